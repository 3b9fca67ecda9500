## What a projection by age needs, and its warnings

ahead-no-census = Una proyección por edad parte de dos censos por sexo y edad. Agrégalos.
ahead-one-census =
    Solo está el censo de { $year }. Agrega uno anterior o posterior. Con un solo censo únicamente pueden proyectar los
    modelos multirregional y birregional, a partir de un cuadro de migrantes por origen y destino.
ahead-needs-sexes =
    Una proyección necesita a hombres y mujeres por separado, pues los nacimientos dependen de las mujeres. Agrega el
    censo por sexo.
ahead-needs-five-years =
    Sus edades están en grupos de diez años, y una proyección necesita grupos quinquenales o edades simples. Descárgalo
    así.
ahead-ends-young =
    Su último grupo es { $age }, y una proyección necesita grupos quinquenales al menos hasta 55 y más. Descárgalo con
    más edades.
ahead-nobody = Las regiones a la vista no tienen población en { $year }. Elige otras regiones u otros censos.
ahead-needs-flows =
    Este modelo necesita los migrantes por origen y destino, de la pregunta censal sobre la residencia cinco años antes.
    Agrega ese cuadro o elige el cambio de cohortes.
ahead-needs-mortality =
    Este modelo necesita la mortalidad, y los archivos no indican su país. Elige el país o una tabla modelo en los
    supuestos, o agrega una tabla de vida.
ahead-table-ages =
    Una proyección necesita una tabla de vida en grupos quinquenales o edades simples, al menos hasta 55 y más. Agrega
    una, o quita este archivo para usar la del país.
ahead-table-far =
    Dista más de cinco años de { $period }, y se mantiene en todos los años proyectados. Agrega una tabla más cercana si
    la hay.
ahead-mortality-unused = La proyección toma su mortalidad de otra fuente, no de { $files }.
ahead-years = Proyecta de 1 a { $years } años.
ahead-long =
    Después de { $year } casi todas las madres son a su vez una proyección. Lee esos años como una ilustración, no como
    un pronóstico.
ahead-runaway =
    Estas crecen a más del triple para { $year }: { $regions }. Pocos lugares lo hacen. Revisa sus cifras y sus límites
    antes de citarlas.
ahead-left-out =
    Quedan fuera, porque uno de los censos no las cuenta: { $regions }. Si cambiaron sus límites, únelas con sus vecinas
    en zonas.
ahead-spaced =
    Entre los censos hay { $years } años, así que el primero se llevó, sobre la recta que los une, a { $step } años
    antes del segundo.
ahead-spaced-far =
    Entre los censos hay { $years } { PLURAL($years, "año", "años") }, demasiado lejos de { $step } para seguir bien sus
    cohortes, así que esta proyección es burda. Elige censos separados por unos diez años.
ahead-short-base =
    La base es de solo cinco años, así que la banda es demasiado estrecha: en las pruebas contuvo de 56 a 72 de cada 100
    totales, no 80. Elige censos separados por diez años si los tienes.
ahead-empty =
    Estas no tienen población en { $year }, así que no tienen crecimiento que ordenar: { $regions }. Si se unieron a
    otras regiones, júntalas en zonas.
ahead-new =
    Estas no tenían población en { $year }, así que todos sus habitantes se toman como migrantes: { $regions }. Si se
    separaron de otras regiones, júntalas en zonas.
ahead-alone =
    Hay una sola región, así que su migración no se distingue de sus defunciones y no se atenúa. Agrega las demás
    regiones o elige los componentes.
ahead-rest =
    Este estudio guarda una región, y todas las demás como una sola, así que sus cifras pueden diferir un poco de las
    del estudio completo.
ahead-young-end =
    El último grupo de edad es { $age }, así que no se puede distinguir a quienes están en edad de trabajar de quienes
    tienen 65 y más.
ahead-band-other =
    La banda se midió con el cambio de cohortes y sus supuestos habituales. En torno a esta proyección solo indica el
    tamaño usual del error.
fertility-ages = Las tasas de fecundidad deben cubrir las edades de 15 a 44 sin huecos. Agrega las que faltan.
fertility-impossible =
    Una fecundidad de { $total } hijos por mujer no es posible. Da los hijos por mujer, como 2⎖1, o tasas por mujer o
    por mil.
fertility-assumed =
    Sus tasas cubren solo las edades fértiles, así que se toman como fecundidad. Si son de migración, deja el archivo
    fuera de la proyección.
fertility-per-thousand = Sus tasas de fecundidad se toman como por mil mujeres.
fertility-borrowed = Su fecundidad es la de { $region }, y se usa para todas las regiones.
fertility-lacking =
    No tiene la fecundidad de { $regions }, que conservan la que indican los niños de su censo. Agrégalas, o una fila
    sin región, que sirve para todas.
fertility-unused = Este modelo toma la fecundidad de los censos, no de { $files }. Elige los componentes para usarla.
totals-unused =
    Estos totales no se usan: { $regions }. Un total debe ser de un año posterior a { $year }, y de una región
    proyectada o de un conjunto cuyas regiones no tengan el suyo.
totals-years =
    Cada total necesita un año posterior a { $year }, y a lo sumo { $years } años después. Corrige o quita los demás.
totals-holder =
    Los totales son de { $region }, que no contiene ninguna de las regiones proyectadas. Vuelve a sus regiones o da los
    totales de nuevo.
totals-far =
    El total dado para { $year } es { $factor } veces el del modelo. Revisa que sea de estas mismas regiones, y en
    personas, no en miles.
moves-one-sex = No tiene los flujos de { $sex }. Agrégalos, o los de ambos sexos juntos.
moves-not-five-years =
    Sus flujos son de { $period }, y este modelo necesita los de cinco años. Agrégalos o usa el ASNM, que admite
    cualquier periodo.
moves-period-assumed =
    Sus flujos no indican su periodo, así que se toman como los de los cinco años anteriores al censo.
moves-stayers-derived =
    No cuenta a quienes permanecieron, así que son los habitantes de 5 años y más de cada región, menos los que
    llegaron.
moves-both-sexes = Sus flujos no distinguen el sexo, así que hombres y mujeres migran por igual.
moves-without-ages = Sus flujos no tienen edades, así que siguen el patrón estándar de Rogers y Castro.
moves-later = Sus flujos terminan después de { $year }, así que la proyección conoce movimientos que aún no ocurrían.

## What a projection assumes

about-cohort-change =
    Cambio de cohortes, con los censos de { $from } y { $to }: el conjunto de las regiones repite el cambio de cada
    cohorte, y cada región su migración neta frente a las demás. La migración con el exterior sigue como era.
about-hamilton-perry =
    Hamilton-Perry, con los censos de { $from } y { $to }: cada región conserva sus razones de cambio de cohortes y sus
    razones niños-mujeres. El crecimiento rápido se acumula sin límite.
about-components =
    Componentes, con los censos de { $from } y { $to }: en cada quinquenio se restan las defunciones, se suman los
    migrantes netos y nacen los hijos. Los migrantes netos son lo que la tabla de vida no explica entre los censos.
about-multiregional =
    Multirregional, con el censo de { $to }: en cada quinquenio los sobrevivientes de cada región van a cada una de las
    demás en proporciones fijas. Nadie cruza la frontera.
about-biregional =
    Birregional, con el censo de { $to }: en cada quinquenio cada región intercambia proporciones fijas de
    sobrevivientes con todas las demás como una sola. Nadie cruza la frontera.
ahead-apart = Cada país se proyecta por separado.
moves-source = Las proporciones vienen de { $file }.
assumes-mid-year =
    Todas las cifras son al 30 de junio, así que las de { $year } pueden diferir un poco del conteo publicado.
assumes-closed = Nadie migra entre las regiones.
assumes-no-migration = No hay migración.
assumes-fading = La migración parte del { $percent } % de la observada y se atenúa una cuarta parte cada década.
assumes-observed = La migración se mantiene en el { $percent } % de la observada.
assumes-fertility-falls =
    La fecundidad es la que indican los niños del censo. Si bajó entre los censos, sigue bajando cada vez más despacio,
    y no a menos de 1⎖6 hijos.
assumes-fertility-steady =
    La fecundidad es la que indican los niños del censo, y las regiones se acercan a su nivel común.
assumes-fertility-typed = La fecundidad sigue los valores dados.
assumes-fertility-files = La fecundidad viene de { $files }.
assumes-fertility-scaled = El escenario toma el { $percent } % de esa fecundidad.
assumes-mortality = La mortalidad no cambia. Su fuente: { $source }.
assumes-totals = Cada sexo y edad se ajusta para alcanzar los totales dados.
backtest-needs-three =
    Para probar una proyección, agrega un tercer censo. Saldo proyecta entonces con los dos primeros y pone el tercero a
    su lado.
backtest-period =
    Este periodo va del primer censo al último, así que no queda ninguno para probarlo. Elige uno más corto.
backtest-summary =
    Proyectado con { $from } y { $to }, y comparado con el censo de { $year }. El error medio es de { $total } en el
    total de una región y de { $ages } por sexo y edad; el crecimiento ingenuo tiene { $naiveTotal } y { $naiveAges }.
backtest-band = Totales dentro de la banda del 80 %: { $count } de { $regions }.
backtest-how =
    El crecimiento ingenuo conserva la tasa de crecimiento y la estructura por edad de cada región. El error por sexo y
    edad suma los errores de todos los grupos, sin su signo, como proporción del censo. Un censo también tiene errores.

## The ASNM model in the page

projection-needs-matrix =
    El ASNM proyecta el total de cada región a partir de los movimientos entre regiones. Agrega un cuadro de migrantes
    por origen y destino. Dos censos solos se proyectan en «Población futura».
projection-needs-natural =
    Nada da los nacimientos y las defunciones de { $regions }. Agrega dos censos que las cuenten, nacimientos y
    defunciones, o la plantilla de componentes de la proyección.
projection-natural-from-censuses =
    El crecimiento natural es el crecimiento de { $period } menos la migración que dan los archivos, en { $regions }.
    Incluye así los movimientos con el exterior que estos no dan. Agrega nacimientos y defunciones para sustituirlo.
divisor-how =
    La matriz cuenta a quienes vivían en otro lugar unos años antes, y el modelo necesita los movimientos de un año.
    Cinco años se dividen entre 3⎖5, y no entre 5, porque la pregunta omite a quienes se mudaron dos veces o regresaron.
    Un divisor menor significa más migración.

## Controls

ahead-model-cohort-change = Cambio de cohortes
ahead-model-hamilton-perry = Hamilton-Perry
ahead-model-components = Componentes
ahead-model-multiregional = Multirregional
ahead-model-biregional = Birregional
ahead-migration-fading = Se atenúa
ahead-migration-observed = Como la observada
ahead-migration-none = Ninguna
pattern-early = Temprana, como en América Latina
pattern-middle = Intermedia, como en el mundo
pattern-late = Tardía, como en Europa
pattern-broad = Dilatada, como en África subsahariana
pattern-automatic = La de los archivos, o temprana
setting-ahead-model = Modelo de proyección
setting-ahead-years = Años después del censo
setting-ahead-migration = Migración
setting-migration-scale = Migración, %
setting-fertility-scale = Fecundidad, %
setting-fertility-falls = La fecundidad sigue bajando
setting-tfr = Hijos por mujer
setting-pattern = Edad de la maternidad
setting-totals = Totales por alcanzar
setting-totals-of = Totales por alcanzar en { $region }
setting-reads-fertility = Usar la fecundidad de los archivos
setting-reads-totals = Alcanzar los totales de los archivos
setting-ahead-mortality = Mortalidad
ahead-mortality-best = La de los archivos, o la del país
ahead-tfr-automatic = De los archivos o del censo
ahead-tfr-fault = Escribe un valor, o un año y un valor en cada punto, como en { $example }
ahead-totals-fault = Escribe un año y su población en cada punto, como en { $example }
ahead-more = Más supuestos
ahead-year = Año proyectado
ahead-play = Reproducir los años
ahead-pause = Pausar
ahead-in-year = En { $year }, y en el censo de { $census }
ahead-was = antes { $value }
ahead-choose-region =
    En este modelo la migración solo mueve personas entre las regiones. Elige una región para ver su efecto, o elige los
    componentes.
ahead-no-levers =
    Hamilton-Perry no separa la migración ni la fecundidad, así que no tiene escenarios. Elige otro modelo para
    cambiarlas.
ahead-add-scenario = Agrega un escenario y mueve sus controles para compararlo con este.
ahead-one-region = Hay una sola región, así que no hay nada que ordenar.
ahead-how = Cómo se proyecta
share-only-projection = Su proyección puede diferir un poco de esta: las demás regiones van como una sola.
share-only-flows = Un modelo de flujos necesita todas las regiones, así que este enlace no lo mostrará.

## Figures and tables

title-ahead-census = { $region }: cerca de { $people } personas en { $year }
title-ahead-more = { $region }: cerca de { $people } personas en { $year }, { $change } más que en { $census }
title-ahead-fewer = { $region }: cerca de { $people } personas en { $year }, { $change } menos que en { $census }
title-ahead-same = { $region }: cerca de { $people } personas en { $year }, como en { $census }
title-total-band = Probablemente entre { $low } y { $high } personas en { $year }
title-total = Cerca de { $people } personas en { $year }
title-broad-ages = Las personas de 65 y más pasarían de { $first } en { $from } a { $last } en { $to }
title-balance-ahead =
    Hasta { $year }: cerca de { $births } nacimientos, { $deaths } defunciones y una migración neta de { $net }
title-migration-adds = El efecto de la migración: cerca de { $people } más en { $year }
title-migration-takes = El efecto de la migración: cerca de { $people } menos en { $year }
title-migration-nothing = El efecto de la migración: ningún cambio en el total de { $year }
title-scenario-totals = Los escenarios dan de { $least } a { $most } personas en { $year }
title-scenario-pyramids = Las pirámides de { $year } tienen de { $least } a { $most } personas
title-growth-ranking = El crecimiento iría de { $most } % en { $first } a { $least } % en { $last }
title-growth-map = Regiones que crecerían para { $year }: { $count } de { $regions }
title-backtest =
    Frente al censo de { $year }, el error por sexo y edad es de { $own }; el del crecimiento ingenuo, de { $naive }
title-backtest-ages = La proyección falla más en las edades { $age }, por { $error }
figure-pyramid-ahead = Población proyectada, con el contorno del censo.
figure-total-ahead = Población censada y proyectada.
figure-broad-ages = Población proyectada por grandes grupos de edad.
figure-balance-ahead = Nacimientos, defunciones y migrantes netos de cada quinquenio.
figure-migration-ahead = La misma proyección con migración y sin ella, contando a los hijos de los migrantes.
figure-scenario-totals = Población proyectada en cada escenario.
figure-scenario-pyramids = La pirámide de cada escenario.
figure-growth-ranking = Crecimiento proyectado de cada región.
figure-map-growth = Crecimiento proyectado, en porcentaje.
figure-backtest = El censo, junto a lo proyectado para su año.
figure-backtest-ages = Error en cada grupo de edad, sin su signo.
figure-backtest-median = Error de la región mediana en cada grupo de edad, sin su signo.
series-censuses = Censos
series-band = Banda del 80 %
series-with-migration = Con migración
series-without-migration = Sin migración
axis-error = Error, como proporción del censo
column-school-age = Edad escolar, 5-14
column-working-age = Edad de trabajar, 15-64
column-old-age = 65 y más
column-median-age = Edad mediana
column-growth = Crecimiento
column-child-woman-ratio = Razón niños-mujeres
column-itfr = iTFR
column-xtfr = xTFR
column-implied-tfr = Fecundidad implícita
column-naive = Crecimiento ingenuo
column-age-error-percent = Error por edad, %
column-naive-error-percent = Error ingenuo, %
column-naive-age-error-percent = Error ingenuo por edad, %
column-band = Banda del 80 %
band-inside = dentro
band-outside = fuera
table-planning = Lo que pregunta la planeación
table-scenarios-ahead = Los escenarios lado a lado
table-growth = Regiones según su crecimiento proyectado
table-balance-ahead = Nacimientos, defunciones y migrantes netos
table-backtest = Cada región frente a su censo
table-cells-ahead = Todas las regiones, años, sexos y edades
table-fertility = La fecundidad que muestra el censo
sheet-projection = Proyección
sheet-totals = Totales proyectados
sheet-balance = Componentes proyectados
sheet-asnm = ASNM
workbook-values =
    Las hojas de proyecciones tienen valores, no fórmulas. Su cálculo está en Saldo: haz clic en cualquier cifra
    proyectada.

## Each step's name and its one sentence

source-cohort-change =
    C. H. Hamilton y J. Perry (1962); M. Hauer (2019); T. Wilson e I. Grossman (2022). La atenuación es propia de Saldo.
source-implied-fertility = M. Hauer y C. Schmertmann, sobre la fecundidad a partir de pirámides de población (2020).
source-multiregional = A. Rogers, Introduction to Multiregional Mathematical Demography (1975).
step-base = Población en el censo
why-base =
    El censo sin suavizar. Cuando hay dos, cada uno se lleva al 30 de junio con el crecimiento de su región y sexo.
step-spaced = Población un paso antes
why-spaced =
    El primer censo, llevado sobre la recta que une a ambos a exactamente un paso antes del segundo. Nunca baja de cero.
step-whole = Todas las regiones juntas
why-whole = La suma de todas las regiones proyectadas.
step-shared-survivors = Esperados en el censo
why-shared-survivors = Lo que habría contado la región si esta cohorte hubiera cambiado como en el conjunto.
step-cohort-net = Migrantes netos entre los censos
why-cohort-net = Los censados a esta edad en el segundo censo, menos los esperados.
step-whole-ahead = Todas las regiones, proyectadas
why-whole-ahead =
    Lo que deben sumar las regiones. Una ganancia se repite en personas, una pérdida en proporción, y los niños siguen
    al número de mujeres.
step-expected-ahead = Esperados sin migración
why-expected-ahead = La parte de esta cohorte que tenía la región un paso antes, aplicada al conjunto proyectado.
step-kept = Proporción que se conserva
why-kept =
    Cada década conserva tres cuartas partes de lo que distingue a una región, pues pocos lugares siguen siendo
    atípicos.
step-migration-weight = Peso de la migración
why-migration-weight = Cuánta de la migración observada repite el escenario en este paso.
step-unscaled = Antes del ajuste
why-unscaled =
    Antes de ajustar las regiones a su suma. Una ganancia de migrantes se repite en personas y una pérdida en
    proporción, sin bajar de cero.
step-mothers = Mujeres en edad fértil
why-mothers = Las mujeres que pueden ser las madres de estos niños.
step-child-woman = Razón niños-mujeres
why-child-woman = Niños por mujer en el censo. Una región sin mujeres toma la del conjunto.
step-child-weight = Participación en los niños
why-child-weight = Las mujeres de la región por su razón niños-mujeres, que se acerca a la del conjunto.
step-itfr = Fecundidad implícita (iTFR)
why-itfr = Siete veces los menores de 5 años por cada mujer de 15-49.
step-xtfr = Fecundidad extendida (xTFR)
why-xtfr = Los menores de 5 años por cada mujer de 15-49, corregidos por la proporción de ellas que tiene 25-34.
step-fertility-fall = Descenso de la fecundidad en una década
why-fertility-fall = El cambio de la razón niños-mujeres del conjunto. Un aumento no se prolonga, y cuenta como 1.
step-fertility-trend = Factor de la fecundidad
why-fertility-trend =
    El descenso sigue cada vez más despacio y se detiene en 1⎖6 hijos. El escenario puede multiplicarlo.
step-change-ratio = Razón de cambio de la cohorte
why-change-ratio = La cohorte en el segundo censo, entre su tamaño un paso antes.
step-stationary-people = Años vividos por cada nacimiento
why-stationary-people = Lx entre el rádix, en la tabla de vida que indican los supuestos.
step-step-survival = Sobrevivencia en cinco años
why-step-survival = La proporción de una cohorte que vive cinco años, hasta tener esta edad.
step-decade-survival = Sobrevivencia en diez años
why-decade-survival = La proporción de una cohorte que vive diez años, hasta tener esta edad.
step-newborn = Niños que deja un nacimiento
why-newborn =
    La proporción de los nacimientos que son de este sexo y viven al final del paso. Nacen 105 niños por 100 niñas.
step-step-net = Migrantes netos en cinco años
why-step-net = La cuarta parte de cada una de las dos cohortes que pasaron por esta edad en la década.
step-survivors-before = Sobrevivientes entre los censos
why-survivors-before = Las personas entre las que se contaron esos migrantes netos.
step-survivors-ahead = Sobrevivientes
why-survivors-ahead = Los miembros de la cohorte que viven cinco años después, antes de que nadie migre.
step-unit-births = Nacimientos con un hijo por mujer
why-unit-births = Los nacimientos de cinco años de las mujeres presentes a su término, si la fecundidad fuera de 1.
step-implied-fertility = Fecundidad en el censo
why-implied-fertility =
    La fecundidad que da justo los menores de 5 años que contó el censo. Queda baja si omitió a algunos.
step-fertility = Tasa global de fecundidad
why-fertility =
    Hijos por mujer en este paso: los dados para su mitad, o los del censo, que se acercan a los del conjunto.
step-mobility = Movilidad relativa
why-mobility = La tasa estándar de migración a esta edad, entre su promedio en la población de la región.
step-leaving = Proporción que sale
why-leaving =
    En el cuadro de flujos: quienes salieron de la región, entre todos los que vivían en ella cinco años antes. Es a lo
    sumo 1.
step-departures = Salidas
why-departures = Los sobrevivientes que se mudan a otra región.
step-attraction = Proporción que llega
why-attraction = En el cuadro de flujos: la proporción de los habitantes de las demás regiones que llegó a esta.
step-arrivals = Llegadas
why-arrivals = La parte que toca a esta región de las salidas de las demás.
step-stepped = Población proyectada
why-stepped = El resultado del modelo para este sexo y edad. A mitad de una década es el promedio de los pasos vecinos.
step-model-total = Total del modelo
why-model-total = Toda la población proyectada, antes de ajustarla a los totales dados.
step-control-factor = Factor de ajuste a los totales
why-control-factor =
    El total dado, entre el del modelo. Parte de 1, es lineal entre los años dados y después se mantiene.
step-projected = Población
why-projected =
    La población del modelo, sobre la recta entre sus resultados quinquenales, ajustada a los totales si los hay y
    sumada según se necesite.
step-unusual-growth = Crecimiento atípico
why-unusual-growth = Cuánto dista el logaritmo del crecimiento de la región en una década del de todas las regiones.
step-band-width = Semiancho de la banda
why-band-width =
    En logaritmos. Es mayor en años lejanos, regiones pequeñas y crecimientos atípicos, como los errores de proyecciones
    pasadas.
step-band-low = Límite inferior de la banda
why-band-low = Cerca de uno de cada diez totales debería quedar por debajo.
step-band-high = Límite superior de la banda
why-band-high = Cerca de uno de cada diez totales debería quedar por encima.
step-growth-ahead = Crecimiento proyectado
why-growth-ahead = El cambio desde el censo, como proporción de este.
step-dependency = Razón de dependencia
why-dependency = Personas menores de 15 o mayores de 64 por cada 100 de 15-64.
step-median-age = Edad mediana
why-median-age = La mitad de la población es más joven. Se reparte por igual dentro de su grupo quinquenal.
step-births-ahead = Nacimientos
why-births-ahead =
    En el quinquenio que termina este año: la fecundidad, aplicada al promedio de las mujeres al inicio y al final.
step-deaths-ahead = Defunciones
why-deaths-ahead = En el quinquenio que termina este año: de la población inicial y de los nacidos en él.
step-net-ahead = Migrantes netos
why-net-ahead =
    El cambio del quinquenio que no explican los nacimientos ni las defunciones. Incluye el ajuste a los totales, si lo
    hay.
