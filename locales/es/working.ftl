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
report-more-rows = Hay { $rows } { PLURAL($rows, "fila", "filas") } más en el archivo CSV de esta tabla.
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

## Each step's name and its one sentence

step-counted = Población censada
why-counted = Las personas de esta edad en el censo, antes de toda corrección.
step-unknown = Edad no especificada
why-unknown = Las personas cuya edad no indica el censo.
step-known-total = Población de edad conocida
why-known-total = La suma de todas las edades que indica el censo.
step-total = Total censal
why-total = Todas las personas censadas, se conozca o no su edad.
step-prorated = Población prorrateada
why-prorated = Cada edad recibe su parte de las personas de edad no especificada.
step-grouped = Grupo quinquenal
why-grouped = Las edades del archivo, reunidas en un grupo quinquenal.
step-decade = Grupo decenal
why-decade = Dos grupos juntos, en los que casi todas las edades mal declaradas se compensan.
step-strong-decade = Grupo decenal promediado
why-strong-decade = El decenio promediado con sus vecinos y reescalado para que las edades 10-69 conserven su total.
step-smoothed = Población suavizada
why-smoothed =
    Las edades mal declaradas se emparejan con los grupos vecinos; un grupo de los extremos conserva su cifra.
step-smoothed-total = Total tras suavizar
why-smoothed-total = El suavizado puede ganar o perder algunas personas; esto es lo que deja.
step-corrected = Población corregida
why-corrected = La cifra con la que sigue el método; si se suavizó, se reescala al total censal.
step-days-between = Días entre los censos
why-days-between = Contados en el calendario, de un día censal al otro.
step-growth = Crecimiento anual
why-growth = La tasa constante que lleva de la primera cifra a la segunda.
step-days-to-mid-year = Días al 30 de junio
why-days-to-mid-year = Del día del censo a la mitad del año; negativo si el censo fue después.
step-mid-year = Población al 30 de junio
why-mid-year = La cifra llevada a mitad de año, para que los censos disten años enteros.
step-single-age = Edad simple al 30 de junio
why-single-age = Un grupo desagregado con los multiplicadores de Sprague, o con un spline si estos dan un negativo.
step-deaths-counted = Defunciones registradas
why-deaths-counted = Las defunciones de esta edad en el archivo.
step-exposure-counted = Población expuesta, según el archivo
why-exposure-counted = Las personas de esta edad en el archivo.
step-deaths = Defunciones
why-deaths = Las defunciones de un año en este grupo, con las de edad no especificada prorrateadas.
step-exposure = Población expuesta
why-exposure = Los años-persona vividos en este grupo durante el año.
step-death-rate = Tasa de mortalidad (mx)
why-death-rate = Defunciones por cada año vivido en estas edades.
step-separation = Factor de separación (ax)
why-separation = Los años que viven en el grupo quienes mueren en él.
step-death-probability = Probabilidad de morir (qx)
why-death-probability = De quienes llegan a esta edad, la proporción que muere antes del siguiente grupo.
step-table-survivors = Sobrevivientes (lx)
why-table-survivors = Cuántos de los nacidos de la tabla llegan a esta edad.
step-table-deaths = Defunciones de la tabla (dx)
why-table-deaths = Cuántos de los nacidos de la tabla mueren a estas edades.
step-years-lived = Años vividos (Lx)
why-years-lived =
    Los años que viven en estas edades los nacidos de la tabla; es también el tamaño de ese grupo en una población sin
    migración.
step-years-left = Años por vivir (Tx)
why-years-left = Todos los años vividos de esta edad en adelante.
step-expectancy = Esperanza de vida (ex)
why-expectancy = Los años por vivir, repartidos entre quienes llegan a esta edad.
step-table-ratio = Relación de supervivencia de la tabla
why-table-ratio =
    Los años vividos en las edades finales de la cohorte entre los de sus edades iniciales, dentro de una misma tabla.
step-given-ratio = Relación de supervivencia dada
why-given-ratio = La relación que viene en el archivo.
step-start = Cohorte al inicio
why-start = Las personas de esta edad al 30 de junio del año del primer censo.
step-end = Cohorte al final
why-end = La misma cohorte, ya mayor, al 30 de junio del año del segundo censo.
step-census-ratio = Relación de supervivencia censal
why-census-ratio = Lo que fue de esta cohorte en la población de referencia, que se toma como cerrada a la migración.
step-ratio = Relación de supervivencia
why-ratio =
    La proporción de la cohorte que se espera en el segundo censo. Varias tablas se ponderan por el tiempo que cubre
    cada una, y los miembros de una zona por su población.
step-survivors = Sobrevivientes esperados
why-survivors = Cuántos habría al final si nadie se hubiera mudado.
step-forward = Migrantes netos, método prospectivo
why-forward =
    Los censados al final que exceden a los sobrevivientes esperados debieron llegar; los que faltan debieron irse.
step-reverse = Migrantes netos, método retrospectivo
why-reverse = La cifra final llevada al inicio, menos quienes ya estaban; incluye a los migrantes que murieron.
step-net = Migrantes netos
why-net = Las estimaciones prospectiva y retrospectiva, con los pesos elegidos.
step-rate = Tasa neta de migración
why-rate = Migrantes netos por cada persona de la cohorte, cuyo tamaño es el promedio de sus dos cifras.
step-children = Migrantes netos nacidos en el periodo
why-children = Se estiman aparte: con los nacimientos, con la migración de sus madres o con la de la cohorte más joven.
step-net-total = Saldo neto migratorio
why-net-total = La suma de las cohortes que tienen estimación, y de los niños si se incluyen.
step-whipple = Índice de Whipple
why-whipple = La proporción de edades terminadas en 0 o 5, en una escala donde 100 es sin preferencia y 500 son todas.
step-myers-sum = Suma combinada
why-myers-sum = Las personas con edades de este dígito final, ponderadas para que ningún dígito gane por ir primero.
step-myers-share = Porcentaje combinado
why-myers-share = La parte de este dígito en todas las sumas combinadas; 10 es sin preferencia.
step-myers = Índice de Myers
why-myers = El menor porcentaje de personas que tendrían que cambiar de dígito para que ninguno fuera preferido.
step-myers-180 = Índice de Myers (0-180)
why-myers-180 = El mismo índice sin dividir entre dos, como se da en los cursos mexicanos.
step-bachi-share = Porcentaje de Bachi
why-bachi-share = La parte de este dígito en dos ventanas de cincuenta edades, promediada.
step-bachi = Índice de Bachi
why-bachi = La mitad de la suma de las distancias de cada dígito al 10 por ciento.
step-counted-group = Grupo quinquenal censado
why-counted-group = Las edades del archivo reunidas en un grupo quinquenal, antes de toda corrección.
step-age-ratio = Razón de edades
why-age-ratio = Un grupo frente al promedio de sus vecinos; cerca de 100 si las edades están bien declaradas.
step-sex-ratio = Razón de sexos
why-sex-ratio = Hombres por cada 100 mujeres de esta edad.
step-age-score = Puntaje de razones de edad
why-age-score = La distancia media de las razones de edades a 100.
step-sex-score = Puntaje de razones de sexo
why-sex-score = El cambio medio de la razón de sexos de un grupo al siguiente.
step-un = Índice de Naciones Unidas
why-un = Las razones de sexo irregulares pesan el triple que las razones de edades irregulares.
step-un-size-adjusted = Índice de la ONU, ajustado por tamaño
why-un-size-adjusted =
    Una población de menos de un millón es irregular por azar, y esa parte se descuenta, hasta llegar a cero.
step-sex-score-from-5 = Puntaje de razones de sexo desde los 5 años
why-sex-score-from-5 = El cambio medio de la razón de sexos, sin el grupo 0-4.
step-un-from-5 = Índice de la ONU desde los 5 años
why-un-from-5 = El mismo índice con las razones de sexo de 5-9 en adelante.

## Steps of the recommended recipe

step-country-rate = Tasa de mortalidad de la ONU
why-country-rate = La tasa del país en ese año. Los años intermedios se interpolan en su logaritmo, sin usar 2020.
step-expected = Sobrevivientes solo por mortalidad
why-expected = Cuántos se contarían al final si nadie se hubiera mudado y ambos censos contaran igual de bien.
step-residual-rate = Tasa residual del área
why-residual-rate =
    Cuántos más cuenta toda el área de los que debería según la mortalidad: su migración y su error de conteo juntos.
step-zigzag = Zigzag
why-zigzag =
    Cuánto se apartan de sus vecinas las cohortes de 35 a 64. La migración no hace eso, así que por encima de 0.015 los
    censos son irregulares.
step-profile = Propensión estándar a migrar
why-profile = El promedio del patrón estándar de Rogers y Castro en las edades que vive la cohorte durante el periodo.
step-national-total = Total nacional
why-national-total =
    El saldo internacional del país: el tuyo, o si no el de las poblaciones de la ONU. No sale de los censos.
step-multiple = Nivel del total nacional
why-multiple = Por cuánto se multiplica el perfil estándar para que todos los saldos sumen el total nacional.
step-migration-rate = Tasa de migración del área
why-migration-rate =
    La parte de la tasa residual que es migración: toda en conteos regulares; en los irregulares, su reparación o la del
    total nacional.
step-counting-ratio = Supervivencia con el error de conteo
why-counting-ratio = Lo que del residuo del área no es migración se supone igual en todas las regiones.
step-against = Frente al resto del área
why-against = El resultado de las relaciones censales. Suma cero en el área.
step-shared = Compartido con el área
why-shared = La migración de la propia área, con la misma tasa en todas las regiones.
step-set-aside = Apartado como error de conteo
why-set-aside = La parte del residuo que no se toma como migración, y que no está en el saldo.
step-margin = Margen
why-margin =
    Una parte de la población contada, por errores de conteo, más una parte de las defunciones, por errores de
    mortalidad. Los márgenes se suman.
step-born = Niños nacidos en el periodo
why-born = Quienes no habían nacido en el primer censo, según los cuenta el segundo.
step-child-share = Niños por cada migrante joven
why-child-share =
    Migran como la cohorte más joven, durante la mitad del tiempo. Esa cohorte cuenta al menos como la mitad de sus
    sobrevivientes esperados.
step-followers = Niños que siguen a la cohorte más joven
why-followers = El saldo de los niños por cada unidad de la tasa de migración de esa cohorte.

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
