## The two recipes

setting-recipe = Receta
recipe-recommended = Recomendada
recipe-textbook = De manual
beside-textbook = La receta de manual da { $figure }.
beside-recommended = La receta recomendada da { $figure }.
beside-guess = La receta recomendada da { $figure }, con una mortalidad conjeturada hasta que elijas el país.
beside-alone = La otra receta da { $figure } para esta región sola, sin las demás.
beside-zero = La receta de manual da cero aquí, por construcción.
own-zero = Su saldo es cero por construcción.
gap-why = ¿Por qué?
gap-lead = De la cifra de manual a la recomendada:
gap-shared = migración que comparten todas las regiones, y que las relaciones censales anulan.
gap-set-aside = error de conteo, que la receta recomendada aparta.
gap-children = niños nacidos en el periodo.
gap-old = quienes tenían { $age } años o más en el primer censo, que la receta recomendada no estima.
gap-smoothing = el resto: el suavizado de la receta de manual y el sentido de su método.
gap-mortality = el resto: otra mortalidad, y el suavizado y el sentido de la receta de manual.

## The headline

headline-about-gained =
    { $region } ganó alrededor de { $people } { $who } por migración entre { $from } y { $to }, con un margen de
    { $margin }.
headline-about-lost =
    { $region } perdió alrededor de { $people } { $who } por migración entre { $from } y { $to }, con un margen de
    { $margin }.
headline-unclear =
    { $region } no muestra ganancia ni pérdida clara por migración entre { $from } y { $to }: su saldo de { $net }
    { $who } cae dentro del margen de { $margin }.
headline-all-about-gained =
    En conjunto, las { $regions } regiones ganaron alrededor de { $people } { $who } por migración entre { $from } y
    { $to }, con un margen de { $margin }.
headline-all-about-lost =
    En conjunto, las { $regions } regiones perdieron alrededor de { $people } { $who } por migración entre { $from } y
    { $to }, con un margen de { $margin }.
headline-all-unclear =
    En conjunto, las { $regions } regiones no muestran ganancia ni pérdida clara por migración entre { $from } y
    { $to }: su saldo de { $net } { $who } cae dentro del margen de { $margin }.
headline-relative-gained =
    En relación con el conjunto, { $region } ganó { $people } { $who } por migración entre { $from } y { $to }.
headline-relative-lost =
    En relación con el conjunto, { $region } perdió { $people } { $who } por migración entre { $from } y { $to }.
headline-all-relative-gained =
    En relación con el conjunto, las { $regions } regiones ganaron { $people } { $who } por migración entre { $from } y
    { $to }.
headline-all-relative-lost =
    En relación con el conjunto, las { $regions } regiones perdieron { $people } { $who } por migración entre { $from }
    y { $to }.
headline-un-total =
    Según el total nacional de la ONU, las { $regions } regiones tuvieron un saldo internacional de alrededor de
    { $net } { $who } entre { $from } y { $to }. Es un dato externo: no sale de los censos.
headline-users-total =
    Según tu total nacional, las { $regions } regiones tuvieron un saldo internacional de { $net } { $who } entre
    { $from } y { $to }. Es un dato externo: no sale de los censos.
headline-borders =
    Pero hay regiones que solo están en un censo, así que esto puede contar a quienes solo cambiaron de región por un
    nuevo límite o nombre.
net-holds-recommended =
    Son llegadas menos salidas, internas e internacionales, con los niños nacidos en el periodo y sin quienes tenían
    { $age } años o más en el primer censo.
net-holds-relative =
    Este número es solo relativo al conjunto: las relaciones censales anulan lo que comparten todas las regiones, como
    lo que el país gana o pierde con el exterior.
relative-to-the-whole = en relación con el conjunto
rates-per-year = por año
rate-per-hundred = { $rate } por cada 100
rate-per-hundred-yearly = { $rate } por cada 100 al año
region-everyone = Toda la población censada
verdict-gain = ganancia
verdict-loss = pérdida
verdict-unclear = dentro del margen
net-given-choose =
    Las edades de todas las regiones juntas siguen un perfil estándar, y no se midieron. Elige una región para ver sus
    edades.

## The area and its treatment

area-alone = Se estima por sí sola, así que no se compara con un área mayor.
area-regions = El área son las { $regions } regiones juntas.
area-everyone = El área es toda la población de los dos censos.
area-reference = El área es { $region }.
area-kept = Las tasas del área vienen del estudio completo del que se tomó esta región.
area-each = Cada país se estima por sí solo, y se repara si sus conteos son irregulares.
treatment-as-seen = Sus conteos son regulares (zigzag de { $zigzag }), así que todo su residuo se toma como migración.
treatment-repaired =
    Sus censos son irregulares (zigzag de { $zigzag }), así que se apartan los niños omitidos y el zigzag de los
    adultos.
treatment-un-total =
    Sus censos son irregulares (zigzag de { $zigzag }), así que su saldo internacional no sale de ellos, sino de las
    poblaciones de la ONU: { $total }.
treatment-users-total =
    Sus censos son irregulares (zigzag de { $zigzag }), así que su saldo internacional no sale de ellos, sino de tu
    cifra: { $total }.
method-recommended = La receta es la recomendada de Saldo, que no suaviza y usa el método prospectivo.
method-parts =
    El saldo de una región es su parte frente al resto del área, más lo que comparte de la migración del área.
method-old =
    Quienes tenían { $age } años o más en el primer censo no se estiman: su residuo es sobre todo error de mortalidad y
    de edad.
method-youngest-cohort = Los niños nacidos en el periodo migran como la cohorte más joven, durante la mitad del tiempo.
method-margin =
    El margen es el { $share } de la población del segundo censo más el 15 % de las defunciones esperadas. Contiene unos
    cuatro de cada cinco totales.
method-margin-each =
    El margen es el 3 % de la población del segundo censo (1 % en un registro regular) más el 15 % de las defunciones
    esperadas. Contiene unos cuatro de cada cinco totales.

## The country

setting-country = País
country-automatic = Según los archivos
country-each = Cada región es un país
country-none = Ninguno de estos
country-choose = Elige uno
country-question = ¿De qué país son estos censos?
country-why =
    Los archivos no dicen de qué país son, así que la mortalidad es una conjetura y este resultado puede errar mucho.
told-by-user = El país es { $country }.
told-by-titles = El país es { $country }, según los títulos de los archivos.
told-by-names = El país es { $country }, según los nombres y tamaños de las regiones.
told-each = Cada región se toma como un país.
told-none = No se eligió ningún país.
told-by-nobody = Los archivos no dicen de qué país son.
which-country =
    ¿De qué país se trata? Mientras no lo indiques, la mortalidad es una conjetura y el resultado puede errar mucho.
    Elige el país o agrega una tabla de vida.
mortality-guessed =
    La mortalidad es una conjetura, y el resultado puede errar mucho. Agrega una tabla de vida o elige una tabla modelo.
countries-guessed =
    No están entre los países de la ONU que tiene Saldo, así que su mortalidad es una conjetura: { $regions }. Escribe
    sus nombres usuales o agrega tablas de vida.
countries-from-un =
    No tiene tabla para estos países, así que se usa la de la ONU, o una conjetura si no la hay: { $regions }.
atlas-no-such-country =
    Saldo no tiene ningún país llamado { $name }. Da un código, como MX, o un nombre en español, inglés o portugués.
atlas-missing =
    No se pudieron descargar las cifras de la ONU para este país. Conéctate y recarga la página, o usa la receta de
    manual.
atlas-out-of-years =
    Las tablas de la ONU van de 1950 a 2050, y fuera de esos años se usa la más cercana. Agrega una tabla de vida del
    periodo.
basis-country = las tablas de vida de la ONU para { $country } (World Population Prospects 2024)
basis-each-country = las tablas de vida de la ONU para cada país (World Population Prospects 2024)
basis-guess = una conjetura: la tabla de vida modelo que mejor explica las cohortes mayores
source-wpp =
    Naciones Unidas, World Population Prospects 2024 (CC BY 3.0 IGO). Los años posteriores a 2020 son su proyección
    media.
source-rogers-castro = A. Rogers y L. Castro, Model Migration Schedules (IIASA, 1981).

## Cautions and settings of the recommended recipe

pandemic-deaths =
    El periodo abarca parte de 2020-2021, cuando hubo más defunciones que en estas tablas. Ese exceso cuenta como gente
    que se fue; para corregirlo, agrega las defunciones registradas de todos los años del periodo.
larger-than-country =
    Los censos cuentan { $times } veces la población de { $country }. Revisa el país, y que ninguna región se cuente dos
    veces.
country-among-regions =
    { $region } parece ser el país entero, pero se suma a las demás regiones, que así se cuentan dos veces. Elígelo como
    referencia.
smooth-reference =
    La referencia, { $region }, es regular, pero las regiones no (zigzag de { $zigzag }). Si es una estimación o una
    proyección, no se aparta ningún error de conteo: quítala, o da en su lugar los mismos censos.
better-beside-country =
    Estos censos son irregulares y cubren solo una parte de { $country }. Para una mejor estimación, agrega los mismos
    dos censos de todo el país y elígelo como referencia.
national-total-not-needed =
    Tu total nacional no se usa: estos conteos son lo bastante regulares para mostrar la migración del área.
national-total-not-whole =
    Tu total nacional no se usa: solo sirve para las regiones de un país entero, o para regiones junto a los censos del
    país.
register-is-rough =
    Se indicó que los conteos son de un registro, pero son irregulares, así que se mantiene el margen amplio de un
    censo.
census-survival-unused =
    La receta recomendada no usa relaciones censales. El resultado de estas es su parte frente al resto del área.
smoothing-not-in-recipe = Esto solo se ve en las pirámides: la receta recomendada no suaviza.
open-cohort-young =
    Las edades de un censo o de la tabla de vida terminan pronto, así que la cohorte abierta, { $age }, no se estima ni
    suma a los totales. Da grupos de más edad para seguir una parte mayor.
cut-for-other-recipe =
    Este estudio se redujo a una región con la otra receta. Aquí la región se estima por sí sola, así que difiere del
    resultado del estudio completo; pide el estudio completo.
no-cohort-estimated =
    Ninguna cohorte es lo bastante joven para seguirla { $years } { PLURAL($years, "año", "años") } con estas edades y
    esta mortalidad. Elige un periodo más corto, o da grupos de más edad.
setting-counts = La población se contó con
counts-census = Un censo
counts-register = Un registro, o estimaciones oficiales
setting-national-total = Saldo internacional del país
national-total-automatic = El de la ONU
national-total-fault = Escribe un número entero de personas, como −500 000.
survival-best-recommended = La mía, o si no la del país

## When files change a result

result-changed = Con este cambio de archivos, el resultado ({ $region }) pasó de { $before } a { $after }.
result-barely-changed =
    Con este cambio de archivos, el resultado redondeado ({ $region }) sigue en { $after }, pero cambió aquello en que
    se basa.
figure-shifted = { $people } trasladadas entre regiones
change-period = El periodo es ahora { $after }, no { $before }.
change-regions = Las regiones son ahora { $after }, no { $before }.
change-survival = La supervivencia sale ahora de { $after }; antes, de { $before }.
change-area = Cambió el área con la que se comparan las regiones. { $treatment }
change-children = Los niños nacidos en el periodo se estiman ahora con otra fuente.
change-figures = El método es el mismo; cambiaron las cifras, las fechas o las regiones que lee.

## Model life tables

setting-family = Familia
setting-level = Nivel según
level-expectancy = Esperanza de vida
level-child = Mortalidad en la niñez
setting-q5-male = Niños que mueren antes de los 5, por 1000
setting-q5-female = Niñas que mueren antes de los 5, por 1000
family-brass = Brass, sobre Querétaro
family-log-quadratic = Log-cuadrática
family-west = Coale-Demeny Oeste
family-north = Coale-Demeny Norte
family-east = Coale-Demeny Este
family-south = Coale-Demeny Sur
family-latin-american = ONU Latinoamericana
family-chilean = ONU Chilena
family-south-asian = ONU Asia del Sur
family-far-eastern = ONU Lejano Oriente
family-general = ONU General
model-two-entries =
    Solo la familia log-cuadrática admite dos cifras: la mortalidad en la niñez, con la esperanza de vida o la
    mortalidad adulta. Da una sola cifra o elige esa familia.
model-expectancy-range = Una esperanza de vida de { $years } años queda fuera de esta familia. Da una de 25 a 85.
model-out-of-reach =
    Esta familia no alcanza { $wanted }; lo más cercano es { $nearest }. Revisa la cifra o elige otra familia.
model-shape-at-limit =
    Con esa mortalidad en la niñez el modelo no alcanza { $wanted }: se detiene en su límite, { $nearest }. Revisa que
    ambas cifras sean de la misma población.
model-stretched =
    Con una esperanza de vida de más de { $years } años esta familia se estira más allá de sus datos. La log-cuadrática,
    o la tabla del país, sirve mejor.

## Accuracy

tab-accuracy = Exactitud
accuracy-title = ¿Qué tan exacta es cada receta?
accuracy-lead =
    Ambas se probaron con pares de conteos cuya migración se conoce por otros medios. La receta recomendada erró menos
    en los cinco casos.
accuracy-scale =
    Un error de 0 es perfecto, y 100 es lo que obtiene responder «nadie se mudó». La última columna es la proporción de
    totales cuyo valor verdadero cayó dentro del margen de la receta recomendada.
table-accuracy = Error frente a la migración conocida
column-benchmark = Conteos
column-totals-textbook = Totales, de manual
column-totals-recommended = Totales, recomendada
column-ages-textbook = Por edad, de manual
column-ages-recommended = Por edad, recomendada
column-inside-margin = Dentro del margen
benchmark-sweden = Suecia, registro
benchmark-us-counties-a = Condados de EE. UU.
benchmark-countries-a = 74 países, estimaciones
benchmark-mexico-1990-2010 = México, censos
benchmark-mexico-counts = México, cada cinco años
accuracy-limits = Límites
limit-designed = La receta se diseñó con estos mismos conteos, así que estas cifras la favorecen un poco.
limit-censuses =
    Las grandes mejoras se dan con registros y estimaciones corregidas. Con censos sin corregir son modestas: un total
    aún suele errar entre el 1⎖3 y el 2⎖1 % de la población de la región, y en un par de censos de EE. UU. el error
    subió de 59 a 67.
limit-truth =
    La migración conocida de México es también débil: las dos versiones del CONAPO difieren en cerca de 40 en esta
    escala. Las cifras de los países son el mejor caso, pues ya están corregidas.
limit-state =
    Un estado de un país con censos irregulares se estima mejor junto a los censos del país. Sin la mortalidad del país,
    los errores pueden triplicarse.
limit-margin =
    El margen es una regla que contiene unos cuatro de cada cinco totales, no un intervalo de confianza. Las tablas de
    la ONU son de cada diez años, así que no ven una guerra, un desastre o una epidemia entre dos de ellas, y extienden
    la que cayó en uno de esos años.
limit-textbook =
    La receta de manual reproduce los estudios publicados, y sus relaciones censales son lo adecuado cuando solo
    interesa la migración interna.
accuracy-sources =
    La migración conocida proviene de la oficina de estadística de Suecia, la Oficina del Censo de EE. UU., World
    Population Prospects 2019 de la ONU y el CONAPO.
