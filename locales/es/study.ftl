## Censuses and regions

about-census = { $region }, { $sex }, { $year }. { $cause }
about-table = Mortalidad de { $sex }{ $whose }. { $cause }
about-tables = Mortalidad de { $sex }: { $whose }. { $cause }
about-schedule = { $region }, { $sex }{ $when }. { $cause }
schedules-come-first = No se usan, porque en su lugar se ajustan las tasas de los otros archivos: { $files }.
schedule-of-cohorts =
    Las edades de estas tasas netas se toman como cohortes al inicio de { $period }, así que la curva las sitúa
    { $half } { PLURAL($half, "año", "años") } después, a mitad del periodo. Si son edades al migrar, fecha las tasas
    con un solo año.
about-profile = { $region }, { $sex }. { $cause }
notices-more = Más avisos como estos: { $count }.
census-none = Aún no hay ningún censo. Agrega un archivo con población por edad y sexo.
census-single =
    Solo hay un censo, el de { $year }, y el saldo migratorio necesita dos. Agrega un segundo censo de las mismas
    regiones.
census-year-missing = No hay un censo de { $year }. Elige entre { $years } o agrega ese censo.
census-sex-missing =
    Faltan estas cifras, aunque otras regiones o censos sí las tienen. Agrégalas o quita esa región del archivo.
census-not-open =
    Las edades terminan en { $age }, así que faltan las personas mayores. Agrega el grupo abierto (como 85+) o escribe
    el último grupo con un signo de más si ya las incluye.
needs-five-year-groups =
    El grupo de edad { $age } no se puede formar con estas edades. Indica edades simples o grupos quinquenales, sin que
    falte ninguno.
ten-year-unsmoothed = Los grupos decenales quedan como están, porque las fórmulas necesitan grupos quinquenales.
ten-year-groups-interval =
    Los grupos decenales no se pueden seguir { $years } { PLURAL($years, "año", "años") }. Da grupos quinquenales, o
    censos separados por 10 o 20 años.
period-backwards =
    Un periodo debe terminar después de empezar, y de { $from } a { $to } no ocurre. Elige un censo anterior y otro
    posterior.
period-too-short =
    Los censos de { $from } y { $to } distan menos de medio año, así que ninguna cohorte ha envejecido. Elige otro
    periodo.
period-too-long =
    El grupo abierto { $age } es demasiado joven para seguir a una cohorte durante { $years }
    { PLURAL($years, "año", "años") }. Usa un tabulado con más grupos de edad o un periodo más corto.
files-disagree =
    { $region }, { $sex }, { $when }, edad { $age }, vale { $value } aquí. { $other } Quita uno de los dos archivos o
    corrige su año o su región.
files-disagree-other = la misma celda vale { $value }.
regions-none-shared =
    Los censos de { $from } ({ $earlier }) y { $to } ({ $later }) no tienen ninguna región en común. Ponles los mismos
    nombres o claves, o únelas en una zona.
regions-unmatched =
    En el censo de { $present } pero no en el de { $absent }, y por eso fuera de los resultados: { $regions }. Corrige
    el nombre o une cada una con la región de la que formaba parte.
unmatched-in-whole =
    Esas regiones siguen en el conjunto con el que se comparan las demás, como si hubiera cambiado un límite. Si solo
    faltan en un archivo, todos los resultados se desvían: agrégalas a él o quítalas del otro.
unmatched-outside-whole =
    Esas regiones también quedan fuera del conjunto con el que se comparan las demás, porque su población parece faltar
    en el otro censo. Si cambió un límite, une las regiones de ambos lados.
codes-renamed =
    Una misma clave lleva nombres distintos, que se toman como un solo lugar: { $regions }. Confírmalo, o di que son
    dos lugares.
codes-renumbered =
    Sus claves no son las de los archivos anteriores: una misma clave lleva nombres distintos. Por eso estas se
    identifican solo por su nombre: { $regions }. Revisa que cada una sea el mismo lugar.
regions-jump =
    Decrecen más de { $fall } o crecen más de { $rise } al año: { $regions }. Si cambió un límite, ese cambio se cuenta
    como migración; une las regiones de ambos lados.
region-assumed =
    Un archivo no nombra ninguna región y se toma como un censo de { $region }. Si es de otro lugar, ponle su nombre.
reference-unknown =
    Ningún archivo tiene la región de referencia { $region }, así que no se usa. Elige una región que aparezca en los
    archivos.
censuses-unused =
    No se usan en este resultado: { $files }. Solo tienen un total de las regiones, que sirve si se elige como
    referencia.
reference-lacks-census =
    A la referencia, { $region }, le falta un censo o un sexo en { $period }, así que no se usa. Agrega lo que le falta.
reference-unused =
    { $region } es la referencia, y por eso queda fuera de los resultados y del total, pero solo las relaciones censales
    usan una referencia. Quita esa elección para recuperarla.
zones-unknown =
    No se unieron, porque ninguna región, o más de una, tiene ese nombre o clave: { $regions }. Revisa la escritura o
    usa la clave.
maps-unused = Solo se dibuja el último mapa. No se usan: { $files }.
zones-twice = Tienen más de una zona, y se quedan en la primera: { $regions }. Deja una sola línea para cada una.
quality-none =
    Estas edades no permiten ningún índice. Whipple, Myers y Bachi necesitan edades simples; el de Naciones Unidas
    necesita ambos sexos.
myers-keeps-its-ages = Las edades { $ages } no son decenios completos, así que el índice de Myers conserva las suyas.
whipple-adjusted =
    En las edades { $ages }, las terminadas en 0 o 5 no son una de cada cinco, así que el índice de Whipple se escala
    para dar 100 sin preferencia. Las edades usuales son 23-62.
split-too-few-groups = Los multiplicadores necesitan cinco grupos cerrados y hay { $groups }. Usa el spline monótono.
split-negative = Este método da población negativa en las edades { $ages }. El spline monótono nunca lo hace.
split-modified = Beers modificado también suaviza: conserva el total general, pero no el de cada grupo.
spline-points = Un spline necesita dos o más puntos en orden creciente y hay { $points }. Indica más grupos de edad.
spline-slopes =
    El número de pendientes, { $slopes }, no encaja. Indica dos para un spline sujeto, { $points } para uno de Hermite y
    ninguna para los demás.

## Mortality

basis-table = la tabla de vida de { $files }
basis-ratios = las relaciones de supervivencia de { $files }
basis-deaths = tablas de vida construidas con las defunciones de { $files }
basis-census-sum =
    relaciones de supervivencia censales de las { $regions } regiones juntas; por eso los saldos de cada cohorte suman cero
basis-census-everyone =
    relaciones de supervivencia censales de toda la población de los dos censos, en la que los saldos suman cero
basis-census-reference =
    relaciones de supervivencia censales de la población de referencia ({ $region }), en la que los saldos suman cero
basis-model =
    una tabla de vida modelo ({ $family }) con una esperanza de vida supuesta de { $men } años para los hombres y
    { $women } para las mujeres
basis-model-child =
    una tabla de vida modelo ({ $family }) en la que mueren antes de los 5 años { $men } niños y { $women } niñas de
    cada 1000
mortality-none =
    Ningún archivo trae mortalidad. Agrega una tabla de vida, relaciones de supervivencia o defunciones, o elige otra
    fuente de supervivencia.
mortality-unused = No se usa, porque no tiene nada para { $sex } en { $period }. Agrega lo que le falta.
mortality-unused-regions =
    No se usa, porque no tiene ninguna región de los censos. Ponles los mismos nombres, o da una tabla sin región.
mortality-region-missing =
    No trae nada para { $region }. Agrega esa región o una tabla sin región, que sirve para todas.
mortality-sex-missing =
    No trae nada para { $region }, { $sex }, { $period }. Agrega esa tabla o elige otra fuente de supervivencia.
mortality-both-sexes =
    Se usa igual para hombres y mujeres, lo que exagera las pérdidas de hombres. Agrega una tabla por sexo.
mortality-borrowed = La mortalidad de { $region } se usa para las regiones que no tienen la suya.
mortality-far =
    La mortalidad de { $dates } se usa para { $period }, aunque dista { $years } { PLURAL($years, "año", "años") }. La
    diferencia de defunciones cuenta como migración; agrega una tabla del periodo.
mortality-stretched =
    La mortalidad de { $dates } representa todo { $period }. Si fue atípica, o cambió, la diferencia cuenta como
    migración; agrega la de los demás años.
mortality-dates-unused = La mortalidad de { $dates } no se usa, porque hay fechas más cercanas a { $period }.
mortality-regions-unused =
    Estas regiones no están en ningún resultado, así que su mortalidad no se usa: { $regions }. Si alguna debería estar,
    ponle el nombre de los censos.
mortality-files-unused = No se usan en este resultado, porque la supervivencia tiene otra fuente: { $files }.
census-survival-alone =
    Las relaciones de supervivencia censales compararían esta región consigo misma. Agrega los censos de todo el país o
    de más regiones, o usa una tabla de vida.
ratios-ages =
    Las relaciones deben ir por grupos quinquenales de edad en el primer censo, desde 0-4 hasta un grupo abierto con
    relación menor que 1. Corrige sus edades.
ratios-undated =
    Estas relaciones no indican su periodo, así que se toman como del tiempo entre los censos,
    { $years } { PLURAL($years, "año", "años") }. Si son de otro intervalo el resultado es erróneo; ponles su periodo.
ratios-above-one =
    La supervivencia es mayor que 1 en las edades { $ages }. Puede ocurrir con relaciones censales, pero no con una
    tabla de vida. Revisa el archivo.
life-expectancy-range = Una esperanza de vida de { $years } años queda fuera del modelo. Indica una entre 20 y 95.
life-table-none =
    Ningún archivo da una tabla de vida. Agrega defunciones con su población, o una tabla con mx, qx, lx o Lx.
life-table-needs-no-more =
    No se usan en estas tablas: { $files }. Una población solo divide defunciones, y los nacimientos sirven con
    --exposure-from-births.
life-table-no-column = Una tabla de vida necesita mx, qx, lx o Lx en dos o más edades. Agrega una de estas columnas.
life-table-gap = Faltan las edades { $age }. Una tabla de vida debe ir del nacimiento a su grupo abierto; agrégalas.
life-table-closed =
    El último grupo, { $age }, es cerrado, y se lee como { $open }. Si faltan los mayores, la esperanza de vida sale
    demasiado alta; agrega el grupo abierto.
life-table-value =
    El valor de la edad { $age } no cabe en una tabla de vida: las tasas no son negativas, qx no pasa de 1, lx nunca
    sube y ax cabe en su grupo. Corrígelo; las tasas por mil deben dividirse entre 1000.
life-table-impossible =
    La tabla es imposible en las edades { $ages }: los años vividos no quedan entre los de los sobrevivientes de cada
    extremo. Se usa tal como viene; revisa esas filas.
life-table-open-assumed =
    Nada da la tasa de mortalidad en { $age }, así que se extrapola ahí una esperanza de vida de { $years }
    { PLURAL($years, "año", "años") }. Indica Lx o mx de ese grupo para sustituirla.
life-table-survivors-estimated =
    Solo viene Lx, así que lx y las tasas se interpolan de ella. Las relaciones de supervivencia usan Lx tal cual.
deaths-need-population =
    Falta la población con la cual calcular las tasas de estas defunciones. Agrega una columna de exposición, la
    población de esa región a no más de dos años, o un censo antes y otro después.
deaths-without-exposure =
    Hay defunciones a la edad { $age } y nadie de esa edad. Corrige la población o une esta región con una vecina.
exposure-other-year =
    Las defunciones se dividen entre la población de { $when }, la más cercana. Agrega su población a mitad de año para
    tener tasas exactas.
exposure-interpolated =
    Las defunciones se dividen entre una población interpolada en línea recta entre los censos de { $from } y { $to }.
    Agrega su población a mitad de año para obtener tasas exactas.
exposure-divided-evenly =
    La población no separa la edad 0 de 1-4, así que los menores de un año se toman como un quinto de 0-4. Agrega
    nacimientos para mejorarlo.
exposure-needs-registers =
    La exposición a partir de nacimientos necesita los de ese año y los cinco anteriores. Agrégalos o desactiva la
    opción.
span-mid-year =
    { $period } se lee como { $years } { PLURAL($years, "año", "años") }, de mitad de año a mitad de año, porque va de
    un censo a otro o colinda con otro lapso.
span-calendar =
    { $period } se lee como { $years } { PLURAL($years, "año", "años") } de calendario. Si las cifras son un
    promedio anual, ponles su año central.
exposure-setting-unused = La exposición a partir de nacimientos no se usa, porque esta tabla no sale de defunciones.
separation-unused =
    Tus factores de separación (a0, a1) no se usan, porque la tabla da su propia Lx. Quita esa columna para usarlos.

## Net migration

bare-year = No se indica el día del censo de { $years }, así que se supone el 30 de junio.
odd-interval = { $years ->
        [1] El intervalo es de un año,
       *[other] El intervalo de { $years } años no es múltiplo de cinco,
    } así que cada cohorte se sigue por edades simples y se reagrupa.
interval-by-days =
    Por sus días, los censos de { $period } distan cerca de { $years } { PLURAL($years, "año", "años") }, así que las
    cohortes se siguen ese tiempo.
ten-year-cohorts = Un censo tiene grupos decenales, así que las cohortes abarcan diez años. Esos grupos no se suavizan.
unknown-ages =
    La edad no especificada es { $first } de la población en { $from } y { $second } en { $to }. Se prorratea; si se
    concentraba en ciertas edades, esas cohortes quedan sesgadas.
unknown-ages-regions =
    Más de { $share } de las edades no están especificadas en { $regions }. Se prorratean, así que lee con cuidado esos
    resultados por edad.
small-children =
    Quienes tenían 0-4 años en el primer censo son { $growth } más en el segundo. Los censos suelen omitir a niños
    pequeños, y los que aparecen después parecen migrantes.
open-group =
    La cohorte abierta, { $age }, tiene una tasa de { $rate }. A esas edades suele indicar edades exageradas o una
    mortalidad inadecuada, más que migración.
tiny-cohorts =
    Hay cohortes menores de { $age } años con menos de { $people } personas en { $regions }. Unas cuantas personas
    mueven mucho esas tasas; une las regiones pequeñas en zonas.
smoothed-negative =
    El suavizado da una cifra negativa en alguna edad en { $regions }, donde hay grupos casi vacíos. Desactívalo o une
    esas regiones.
smoothing-moves =
    El suavizado por sí solo cambia en unas { $people } { PLURAL($people, "persona", "personas") } el saldo de la
    cohorte que pasó de { $age } a { $later } años en { $region }, y puede cambiar otros. Aplana picos verdaderos y
    convierte cambios de natalidad en migrantes; desactívalo para comparar.
children-from-births =
    Los nacidos entre los censos se estiman con los nacimientos registrados. Los registros tardíos u omitidos cuentan
    como migración.
children-from-child-woman =
    Los nacidos entre los censos se estiman con la migración de sus madres, por relaciones niños-mujeres. Es una
    estimación más burda que la de las cohortes, y puede no sumar cero aunque la de ellas sí.
children-need-women =
    Los nacidos en el periodo necesitan nacimientos de todas las regiones o a las mujeres contadas aparte. Agrega uno de
    los dos o déjalos fuera.
births-fall-short =
    Estos nacimientos no se usan, porque faltan en alguna región o año de { $period }, o no se da la supervivencia desde
    el nacimiento. Agrega el resto, con una tabla de vida.
births-without-children =
    Estos nacimientos no se usan en la estimación, porque los niños nacidos en el periodo quedan fuera. Inclúyelos para
    usarlos.
balance-none =
    La ecuación compensadora necesita nacimientos y defunciones de las mismas regiones durante el periodo. Agrega ambos.
balance-left-out = Quedan fuera, por falta de un censo, de nacimientos o de defunciones en { $period }: { $regions }.
variation-forward = Método prospectivo
variation-reverse = Método retrospectivo
variation-unsmoothed = Sin suavizado
variation-smoothed = Con suavizado de 1/16
variation-longer = Esperanza de vida { $years } años mayor
variation-shorter = Esperanza de vida { $years } años menor
variation-file = Mortalidad de { $file }
variation-model = Tabla de vida modelo ({ $men } y { $women } años)
variation-other-model = Con { $model }
forecast-needs-periods =
    Proyectar los parámetros necesita dos periodos consecutivos de la misma región, ajustados con un mismo modelo.
    Agrega un tercer censo o las tasas de otro periodo.

## Flows, projection and age profiles

flows-none = Ningún archivo trae flujos. Agrega una tabla de migrantes por origen y destino, en lista o en matriz.
flows-repeated = No se usan, porque se eligió otro archivo o este da flujos del mismo periodo y sexo: { $files }.
flows-sex-missing = No trae flujos de { $sex }. Elige otro sexo o agrégalos.
flows-too-many =
    Tiene { $regions } regiones y una matriz admite { $limit }. Únelas en zonas con un archivo de dos columnas.
flows-no-shared-regions = La matriz y los censos no tienen ninguna región en común. Ponles los mismos nombres o claves.
indices-from-files = Los índices usan la población de cada región en los otros archivos.
indices-from-matrix = Los índices toman la población de cada región de la matriz: sus no migrantes y sus inmigrantes.
indices-without-population =
    Los demás índices necesitan la población de cada región. Agrega un censo o los no migrantes en la diagonal.
projection-no-population =
    Una proyección necesita la población de cada región y cómo crece. Llena la plantilla de componentes de la
    proyección, o agrega nacimientos y defunciones a un censo.
projection-no-year = Ningún archivo dice de qué año es la población. Indica el año base.
projection-year-missing = No hay población de { $year }. Elige un año base que esté en los archivos.
projection-left-out =
    No tienen población de { $year }, y quedan fuera de la proyección y de su total: { $regions }. Agrégala.
projection-regions-differ =
    Estas regiones no están a la vez en la matriz y en { $files }: { $regions }. Ponles los mismos nombres o claves en
    ambos, o agrega las que faltan.
projection-no-flows = No hay matriz, así que nadie se mueve entre regiones. Agrega una para tener migración interna.
projection-flows-chosen = Se usan los flujos de { $when }, los más cercanos a { $year }. No se usan: { $others }.
projection-no-natural =
    El crecimiento natural se toma como cero en { $regions }. Agrega su tasa, o nacimientos y defunciones.
projection-no-international =
    La migración internacional se toma como cero en { $regions }. Agrega su tasa, o inmigrantes y emigrantes.
projection-long = Este modelo mantiene sus tasas e ignora la edad, así que dice poco más allá de { $years } años.
projection-settings = Proyecta de 1 a { $years } años, con un divisor mayor que cero.
divisor-assumed =
    Los flujos no indican su periodo, así que se toman como de cinco años y se dividen entre { $divisor }. Fija el
    divisor para cambiarlo.
divisor-by-period = { $years ->
        [1] Los flujos abarcan un año,
       *[other] Los flujos abarcan { $years } años,
    } así que se dividen entre { $divisor } para hacerlos anuales. Fija el divisor para cambiarlo.
projection-empties =
    Estas tasas vaciarían { $region }, o la harían crecer sin medida, para { $year }. Las tasas son por persona y año
    (0⎖012, no 12); revísalas junto con el divisor y la población.
projection-rate-unusual =
    Una tasa supera el { $rate } anual en { $regions }. Revisa que sea por persona, y no un porcentaje.
projection-rate-impossible =
    { $region } tiene una tasa de { $rate }, que no puede ser por persona y año. Si es un porcentaje, divídela entre
    100; si es por mil, entre 1000.
projection-no-census =
    Ningún censo cae en los años proyectados. Agrega la población de un año posterior para medir el error.
projection-error = Frente al censo de { $year }, el error medio es { $mean }, con desviación estándar de { $deviation }
profile-no-migrants =
    Ningún archivo trae migrantes por edad. Agrega una tabla con región, sexo, edad, inmigrantes y emigrantes.
profile-flow-missing = Faltan los inmigrantes o los emigrantes. Agrega ambos, por edad.
profile-no-flows =
    Los movimientos entre las regiones unidas siguen en ambos flujos, porque ninguna matriz por edad los da. El saldo no
    cambia; agrega la matriz para quitarlos.
profile-flows-unused =
    No se usa: los flujos solo descuentan los movimientos entre regiones fusionadas, y no hay ninguna.
profile-negative =
    A la edad { $age }, los movimientos entre las regiones unidas superan a todos sus migrantes. Revisa que la matriz y
    los migrantes sean del mismo censo.
profile-no-shape =
    Un flujo no tiene niños o no tiene adultos, así que no se puede estimar su forma. Une esta región con otras.
profile-no-census = Los niveles son por habitante y no hay censo de esta región y sexo. Agrega su población por edad.
profile-collinear =
    Las dos curvas son casi colineales (correlación { $correlation }), así que iota y épsilon son inciertas por
    separado. Confía más en su diferencia.

## Saved studies

study-cut-off =
    El enlace o el estudio está cortado: le falta el final. Copia de nuevo el enlace completo o pide el estudio como
    archivo.
study-damaged = El enlace o el estudio está dañado y no se puede abrir. Pídelo de nuevo.
study-newer =
    Este estudio se hizo con una versión más nueva de Saldo (formato { $version }). Recarga la página o actualiza Saldo
    para abrirlo.
study-unknown-setting =
    Este estudio usa un método de una versión más nueva de Saldo. Recarga la página o actualiza Saldo para abrirlo.
study-too-large =
    Este estudio ocupa más de { $megabytes } MB al abrirse, el máximo de Saldo. Hazlo con menos regiones o años.

census-other-date =
    Hay dos conteos en un mismo año: se usa el del { $used } y no el del { $other }. Quita el que no quieras.
life-table-implausible =
    Da una esperanza de vida de { $years } años, que no es verosímil. Revisa las defunciones o une la región a una zona
    mayor.
profile-old-children =
    La curva infantil tiene una edad media de { $age }, así que también representa a adultos y W supera la proporción de
    niños. Las formas por momentos conservan ese sentido.
flows-no-stayers = Los índices de inmigración y emigración necesitan a quienes no se mudaron. Agrégalos en la diagonal.

## Cifras escritas y corregidas

counts-corrected = { $count ->
        [1] Una cifra se corrigió a mano y difiere
       *[other] { $count } cifras se corrigieron a mano y difieren
    } de la fuente. Dilo cuando cites los resultados.
corrected-counts = Cifras corregidas a mano
corrected-line = { $figure }: { $value } en lugar de { $original }
typed-summary = Escrito a mano, en { $ages } { PLURAL($ages, "grupo", "grupos") } de edad.
typed-unknown-age = No especificada
typed-days = { $days } { PLURAL($days, "día", "días") }
typed-as-thousands = «{ $text }» se lee como { $digits }: su signo separa los miles.
typed-as-decimals = «{ $text }» se lee con decimales, no como { $digits }.
typed-empty = Está vacía. Escribe 0 si no hay nadie.
typed-not-number = «{ $text }» no es un número.
typed-not-whole = «{ $text }» no es un número entero. Corrígelo, o elige decimales en «Números».
typed-other-mark = «{ $text }» lleva el otro separador decimal. Corrígelo, o cambia «Números».
typed-negative = «{ $text }» es negativo, y esta cifra no puede serlo.
typed-too-large = «{ $text }» es demasiado grande para esta cifra.
typed-is-total = «{ $text }» es el total de las edades de arriba. Bórralo.
typed-needs-region = Escribe el nombre de la región.
typed-needs-date = Escribe el año del censo, como 2020, o su día, como 2020-03-15.
typed-unfinished = { $count ->
        [1] Una celda está vacía o mal escrita.
       *[other] { $count } celdas están vacías o mal escritas.
    }
typed-twice = «{ $name }» ya está en el estudio. Cambia la región o el año, o corrige sus cifras en Datos.
paste-other-ages =
    No se pegó nada: «{ $text }» caería en otra edad. Elige los mismos grupos de edad y empieza en su fila, o copia solo
    las cifras.
paste-other-heading = No se pegó nada: «{ $text }» caería bajo otro encabezado. Copia una columna a la vez.
paste-too-long =
    No se pegó nada: hay { $rows } { PLURAL($rows, "fila", "filas") } y lugar para { $room }. Revisa las edades y no
    copies totales.
paste-too-wide =
    No se pegó nada: hay { $columns } { PLURAL($columns, "columna", "columnas") } y lugar para { $room }. No copies
    totales.
