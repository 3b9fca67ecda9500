# Levels

within = Dentro de
within-all = Todo el territorio
within-enter = Ver sus regiones
within-unknown =
    Ninguna región mayor ni zona se llama { $region }, así que no hay regiones suyas que mostrar. Los archivos tienen:
    { $parents }.
within-flat =
    Los archivos no dicen qué regiones están en { $region }. Agrega una columna de regiones mayores o de claves, o un
    archivo de zonas.
within-uncounted = { $region } no tiene regiones en el censo de { $year }. Elige otro lugar o periodo, o agrega su archivo.
level = Nivel
level-regions = Regiones
level-parents = Un nivel arriba
level-grandparents = Dos niveles arriba
level-great-grandparents = Tres niveles arriba
level-finest = { $count } { PLURAL($count, "región", "regiones") }
level-summed = Sumadas en { $count }
level-missing =
    Los archivos no dicen a qué pertenecen estas regiones en ese nivel, así que no se pueden sumar. Agrega una columna
    de regiones mayores o de claves, o un archivo de zonas.
censuses-above =
    Estos archivos tienen censos de otros años, pero de regiones mayores: { $files }. Para usarlos, suma las regiones a ese
    nivel.
region-all-within = Todas las regiones de { $region }
region-whole = Todo el estudio
region-elsewhere = El resto
column-parent = Dentro de
zones-cross =
    Estas zonas abarcan más de una región mayor, y no se reparten entre ellas: { $regions }. Así que las cifras de esas
    regiones no son exactamente las de su territorio.
unmatched-elsewhere =
    Algunas regiones de otras partes están en un solo censo, y siguen en el conjunto con el que se comparan estas. Muestra
    todo el territorio para revisarlas.
extent-one-parent =
    El censo de { $narrower } solo cubre { $region }. Las otras { $count } regiones de { $wider } quedan fuera.
extent-differs =
    El censo de { $narrower } cubre menos que el de { $wider }, cuyas otras { $count } regiones quedan fuera:
    { $regions }.

# Borders

tab-borders = Límites
border-moved = cambió de límites
column-border = Límites
borders-moved =
    Estas regiones parecen haber ganado o perdido territorio, así que sus resultados cuentan a personas que no se
    mudaron: { $regions }. Quedan fuera de la clasificación. Une cada una con las regiones a las que cedió o
    de las que recibió.
headline-border-moved = Pero sus límites parecen haber cambiado, así que esto cuenta a personas que no se mudaron.
ranking-without-moved = Sin { $count } { PLURAL($count, "región que cambió", "regiones que cambiaron") } de límites
borders-offer =
    Algunas regiones están en un solo censo. { $count } { PLURAL($count, "unión las haría", "uniones las harían") }
    comparables.
borders-see = Ver los indicios
borders-accept = Unir
borders-accept-all = Unir como se sugiere
borders-none = Todas las regiones están en ambos censos. Un cambio de límites entre dos de ellas no deja ese rastro.
borders-suggested = Uniones sugeridas
borders-how =
    Saldo no tiene un registro de límites. Busca entre las vecinas aquellas cuyo cambio a cada edad corresponde a la
    región que apareció o desapareció. Coteja cada una con la lista del instituto de estadística.
borders-by-age = Por edad
borders-more = Mostrar más (faltan { $count })
borders-unexplained = Sin sugerencia
borders-unexplained-how = Quedan fuera de los resultados. Empareja cada una con su otro nombre, o con la región donde se contó a su gente.
borders-pair = { $region }, solo en { $year }, va con
evidence-shared = { $region }: { $first } personas en { $from }, { $second } en { $to }.
evidence-vanished = { $region }: { $first } personas en { $from }, ausente en { $to }.
evidence-new = { $region }: ausente en { $from }, { $second } personas en { $to }.
evidence-ratios =
    Por cada 100 personas de { $from }, en { $to } sus cohortes tienen { $apart } si siguen separadas y { $together } si
    se unen. En la región típica, { $usual }.
evidence-ratio =
    Por cada 100 personas de { $from }, sus cohortes tienen { $together } en { $to }. En la región típica, { $usual }.
evidence-same-name = El nombre es el mismo.
evidence-near-name = Los nombres difieren en una letra o un signo.
evidence-weak = Dudosa: los indicios son débiles.
evidence-rivals = Dudosa: encajarían casi igual de bien: { $regions }.
evidence-clear = claros
evidence-doubtful = dudosos
table-borders = Regiones sin pareja y sus sugerencias
status-vanished = desaparece
status-new = nueva
status-shared = en ambos
column-status = Situación
column-first-census = Primer censo
column-second-census = Segundo censo
column-suggestion = Sugerencia
column-evidence = Indicios
column-ratio-apart = Separadas, por 100
column-ratio-together = Unidas, por 100
column-ratio-usual = Típica, por 100
codes-title = Una clave, dos nombres
codes-how = Se toman como un solo lugar. Si una clave pasó a otro lugar, sepáralos.
codes-same = Mismo lugar
codes-apart = Dos lugares
codes-all-same = Confirmar todas
codes-ask-again = Volver a preguntar por lo ya respondido ({ $count })
zones-save = Guardar como archivo de zonas

# Maps

map-step = { $low } a { $high }
map-shipped = Contornos: Natural Earth
map-matches-nothing =
    Ningún contorno corresponde a una región, así que no hay mapa. Tiene { $outlines }, y los censos tienen
    { $regions }. Dales los mismos nombres o claves.
map-of-parents =
    Este mapa es de regiones mayores que las mostradas ({ $outlines }), así que no se dibuja. Suma las regiones a ese
    nivel.
map-ids-contradict =
    Los identificadores de estos contornos son claves de otras regiones, así que se usan sus nombres: { $regions }.
    Comprueba que los nombres sean correctos.
zoom-in = Acercar
zoom-out = Alejar
zoom-whole = Mostrar todo el mapa
zoom-keys = Más y menos acercan y alejan, y Mayús con una flecha mueve el mapa.

# Countries

home-country = ¿Sin archivos? Busca un país
home-country-about = Sus pirámides y su migración neta por edad de 1950 a 2020, con las estimaciones de la ONU.
atlas-estimates =
    Son estimaciones de la ONU, no censos. La ONU las construyó con una migración supuesta, así que el residuo devuelve
    sobre todo ese supuesto.
atlas-unreachable = No se pudieron descargar las cifras de la ONU para { $region }. Conéctate y recarga la página.
source-atlas = Naciones Unidas, World Population Prospects 2024
countries-compare = Comparar con otros países
countries-add = Agregar un país
title-pyramids = Los menores de 15 años eran el { $first } en { $from }, y el { $last } en { $to }
figure-pyramids = Cada edad y sexo como proporción de la población de ese año.
