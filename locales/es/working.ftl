## Findings and methods

headline-gained = { $region } ganó { $people } { $who } por migración entre { $from } y { $to }.
headline-lost = { $region } perdió { $people } { $who } por migración entre { $from } y { $to }.
headline-all-gained =
    En conjunto, las { $regions } regiones ganaron { $people } { $who } por migración entre { $from } y { $to }.
headline-all-lost =
    En conjunto, las { $regions } regiones perdieron { $people } { $who } por migración entre { $from } y { $to }.
headline-zero =
    Entre { $from } y { $to }, de las { $regions } regiones, las que ganaron en relación con el conjunto sumaron
    { $people } { $who }, y las demás perdieron otro tanto.
who-male = { $people ->
        [1] hombre
       *[other] hombres
    }
who-female = { $people ->
        [1] mujer
       *[other] mujeres
    }
who-both = { $people ->
        [1] persona
       *[other] personas
    }
initial-male = h
initial-female = m
net-holds =
    Este número es un residuo: contiene la migración interna e internacional, y toda diferencia en la cobertura de los
    dos censos.
direction-forward = Prospectivo
direction-reverse = Retrospectivo
direction-average = Promedio de ambos
direction-weighted = { $weight } prospectivo
method-unknown = La edad no especificada se prorratea dentro de cada región y sexo.
method-smoothing = Suavizado de los grupos quinquenales: { $method }.
method-no-rescale = Las cifras suavizadas no se reescalan al total censal.
method-open-group = El grupo abierto entra en la fórmula de suavizado.
method-already-smoothed = No se vuelve a suavizar: { $years }.
method-growth-total = Cada censo se lleva al 30 de junio con la tasa de crecimiento geométrico de su región y sexo.
method-growth-by-age = Cada censo se lleva al 30 de junio con la tasa de crecimiento geométrico de cada grupo de edad.
method-survival = Supervivencia según { $source }.
method-direction = Los migrantes netos son los del método de relaciones de supervivencia: { $direction }.
method-rate =
    Las tasas son los migrantes netos entre el promedio de los dos tamaños de la cohorte, para todo el periodo.
method-rate-yearly = Las tasas son los migrantes netos entre el promedio de los dos tamaños de la cohorte, por año.
method-children = Los nacidos entre los censos están en los totales.
method-no-children = Los nacidos entre los censos no están en los totales.
method-curve =
    La curva de Rogers-Castro se ajusta desde muchos puntos de partida y solo se dibuja en las edades observadas.
method-projection =
    { $name }: modelo multirregional ASNM, con los flujos divididos entre { $divisor } y con { $components }.
method-profile =
    Los perfiles por edad siguen el modelo simplificado de Castro y Rogers. Formas: { $shape }. Niveles: { $levels }.
scenario-numbered = Escenario { $number }

## Reports and workbooks

report-methods = Métodos y opciones
report-warnings = Advertencias
report-cite = Cómo citar
report-citation =
    Cita la fuente de los datos y: Autores de Saldo, Saldo: migración neta a partir de archivos censales, versión
    { $version }.
report-more-rows = Filas omitidas: { $rows }. Están en el archivo CSV de esta tabla.
sheet-about = Léeme
sheet-net = Saldo
sheet-census = Censos
sheet-mortality = Mortalidad
workbook-all-ages = Todas
workbook-how =
    Las celdas azules son las cifras de tus archivos; las negras son fórmulas. Cambia una celda azul y se mueven todos
    los pasos posteriores. Las fórmulas conservan el caso de cada cifra tal como se exportó: una cohorte vacía, por
    ejemplo, no tiene tasa.
workbook-fixed = Las celdas grises en cursiva son valores, no fórmulas, y no se mueven: { $steps }.
workbook-too-large =
    Un libro admite hasta { $limit } regiones y este estudio tiene { $regions }. Elige una región o únelas en zonas.
workbook-failed = No se puede escribir el libro ({ $reason }). Descarga las tablas como CSV.
source-files = Fuente: { $sources }. Calculado con Saldo.
source-unstated = no indicada
source-others-unstated = otras no indicadas
source-line = Fuente: { $source }.
source-theses =
    El método como lo aplican H. Beltrán Sánchez (UNAM, 1997), M. Á. Pérez Hernández (UNAM) y M. Rodríguez Abreu (UNAM,
    2007).
source-demotools = Índices de calidad, suavizado y edades simples con las convenciones de DemoTools (T. Riffe y otros).
source-life-table =
    La tabla de vida estándar, con los factores de Coale y Demeny antes de los 5 años, como en DemoTools (T. Riffe y
    otros).
source-migest =
    El método de relaciones de supervivencia del Manual VI de las Naciones Unidas (1970), como en migest (G. Abel).

## Each step's name

step-counted = Población censada
step-unknown = Edad no especificada
step-known-total = Población de edad conocida
step-total = Total censal
step-prorated = Población prorrateada
step-grouped = Grupo quinquenal
step-decade = Grupo decenal
step-strong-decade = Grupo decenal promediado
step-smoothed = Población suavizada
step-smoothed-total = Total tras suavizar
step-corrected = Población corregida
step-days-between = Días entre los censos
step-growth = Crecimiento anual
step-days-to-mid-year = Días al 30 de junio
step-mid-year = Población al 30 de junio
step-single-age = Edad simple al 30 de junio
step-deaths-counted = Defunciones registradas
step-exposure-counted = Población expuesta, según el archivo
step-deaths = Defunciones
step-exposure = Población expuesta
step-death-rate = Tasa de mortalidad (mx)
step-separation = Factor de separación (ax)
step-death-probability = Probabilidad de morir (qx)
step-table-survivors = Sobrevivientes (lx)
step-table-deaths = Defunciones de la tabla (dx)
step-years-lived = Años vividos (Lx)
step-years-left = Años por vivir (Tx)
step-expectancy = Esperanza de vida (ex)
step-table-ratio = Relación de supervivencia de la tabla
step-given-ratio = Relación de supervivencia dada
step-start = Cohorte al inicio
step-end = Cohorte al final
step-census-ratio = Relación de supervivencia censal
step-ratio = Relación de supervivencia
step-survivors = Sobrevivientes esperados
step-forward = Migrantes netos, método prospectivo
step-reverse = Migrantes netos, método retrospectivo
step-net = Migrantes netos
step-rate = Tasa neta de migración
step-children = Migrantes netos nacidos en el periodo
step-net-total = Saldo neto migratorio
step-whipple = Índice de Whipple
step-myers-sum = Suma combinada
step-myers-share = Porcentaje combinado
step-myers = Índice de Myers
step-myers-180 = Índice de Myers (0-180)
step-bachi-share = Porcentaje de Bachi
step-bachi = Índice de Bachi
step-counted-group = Grupo quinquenal censado
step-age-ratio = Razón de edades
step-sex-ratio = Razón de sexos
step-age-score = Puntaje de razones de edad
step-sex-score = Puntaje de razones de sexo
step-un = Índice de Naciones Unidas
step-un-size-adjusted = Índice de la ONU, ajustado por tamaño
step-sex-score-from-5 = Puntaje de razones de sexo desde los 5 años
step-un-from-5 = Índice de la ONU desde los 5 años

## Steps of the recommended recipe

step-country-rate = Tasa de mortalidad de la ONU
step-expected = Sobrevivientes solo por mortalidad
step-residual-rate = Tasa residual del área
step-zigzag = Zigzag
step-profile = Propensión estándar a migrar
step-national-total = Total nacional
step-multiple = Nivel del total nacional
step-migration-rate = Tasa de migración del área
step-counting-ratio = Supervivencia con el error de conteo
step-against = Frente al resto del área
why-against = El resultado de las relaciones censales. Suma cero en el área.
step-shared = Compartido con el área
why-shared = La migración de la propia área, con la misma tasa en todas las regiones.
step-set-aside = Apartado como error de conteo
why-set-aside = La parte del residuo que no se toma como migración, y que no está en el saldo.
step-margin = Margen
step-born = Niños nacidos en el periodo
step-child-share = Niños por cada migrante joven
step-followers = Niños que siguen a la cohorte más joven

## The story of a cohort

story-title = La cohorte de { $cohort }
story-were = En { $year } había (edad { $age })
story-expected = Si nadie se hubiera mudado, en { $year } esperábamos
story-counted = En { $year } contamos (edad { $age })
story-difference = La diferencia es
story-gain = Así que el saldo es una ganancia
story-loss = Así que el saldo es una pérdida
story-unclear = Así que el saldo es
story-method =
    La diferencia solo incluye a los migrantes que llegaron vivos al segundo censo. El saldo suma a los que murieron,
    según el método elegido: { $direction }.
story-margin = Su margen es de ± { $margin }.
story-within = Cae dentro de su margen de ± { $margin }: no hay ganancia ni pérdida clara.
story-rate = Son { $rate } por cada 100 del tamaño medio de la cohorte.
story-rate-yearly = Son { $rate } al año por cada 100 del tamaño medio de la cohorte.
story-corrected = Son las cifras de los censos ya corregidas y llevadas al 30 de junio.
story-counting-error =
    Los esperados descuentan las defunciones, y toman en cuenta el error de conteo que la receta aparte.
story-relative = Los esperados son los que habría si a la cohorte le hubiera ido como en el conjunto.
