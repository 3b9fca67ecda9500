## Schedules that cannot be fitted

fit-no-rates = No hay tasas a las que ajustar una curva. Elige una región y un sexo que tengan población.
fit-lengths-differ =
    La serie tiene { $ages } { PLURAL($ages, "edad", "edades") } y { $values } { PLURAL($values, "valor", "valores") }.
    Da un valor para cada edad.
fit-bad-age = No se puede ajustar una curva en la edad { $age }. Usa edades de 0 a { $oldest }.
fit-ages-out-of-order =
    La edad { $age } aparece después de la edad { $before }. Da cada edad una sola vez, de menor a mayor.
fit-bad-rate = La tasa de la edad { $age } no es un número o es demasiado grande. Corrígela o quita esa edad.
fit-bad-count =
    En la edad { $age } los migrantes son negativos, la población expuesta no es mayor que cero o alguno de los dos
    no es un número válido. Corrígelos o quita esa edad.
fit-too-few-points =
    La curva más sencilla necesita tasas en { $needed } edades y esta serie tiene { $points }. Usa más grupos de
    edad, o grupos más estrechos.
fit-all-zero = Todas las tasas son cero, así que no hay curva que ajustar. Revisa que se haya leído la columna correcta.
fit-negative-rate =
    La tasa de la edad { $age } es negativa, y una tasa bruta no puede serlo. Ajusta la serie como migración neta.

## Parameters

fit-parameter-count = Este modelo tiene { $parameters } parámetros y recibió { $values }. Da un valor para cada uno.
fit-bad-parameter = El valor de { $name } no es un número o es demasiado grande. Usa otro.
fit-unknown-parameter = Ningún parámetro se llama «{ $name }». Usa uno de estos: { $known }.
fit-fixed-negative = { $name } no puede ser negativo con tasas brutas. Fíjalo en cero o más, o déjalo libre.
fit-fixed-out-of-bounds =
    { $name } debe estar entre { $low } y { $high }. Fíjalo dentro de ese intervalo o déjalo libre.
fit-fixed-too-large = Los valores fijos alejan demasiado la curva de las tasas. Fija una amplitud menor o déjala libre.
fit-models-differ =
    No se puede proyectar a partir de una curva de { $earlier } parámetros y otra de { $later }. Ajusta los dos
    periodos con el mismo modelo.

## Remarks on a fit

fit-simpler-model =
    Las tasas de { $points } { PLURAL($points, "edad", "edades") } no alcanzan para { $wanted } parámetros, así que la
    curva tiene { $used }.
fit-interpolation =
    Con { $points } parámetros libres para { $points } tasas, la curva interpola: un error pequeño no demuestra que
    el modelo sea correcto.
fit-flat = La tasa es la misma en todas las edades, así que no hay un patrón por edad que describir.
fit-gap = No hay tasas entre las edades { $from } y { $to }. En ese tramo la curva se apoya en las edades vecinas.
fit-poisson-unavailable =
    La verosimilitud de Poisson necesita tasas brutas con migrantes y población expuesta, así que esta curva se
    ajustó por mínimos cuadrados.
fit-fixed-unused = El modelo de { $parameters } parámetros no tiene { $names }, así que fijar ese valor no tuvo efecto.
fit-overshoot =
    La curva se sale del rango de las tasas observadas en { $overshoot } de ese rango. Léela con cautela o prueba
    otro modelo.

## The readable fit

curve-shape-readable = Legible
curve-shape-free = Libre: más ceñido, difícil de leer
setting-curve-shape = Ajuste
model-auto-readable = Automático
curves-how-readable =
    El ajuste legible sitúa un primer pico entre los 12 y los 35 años y, si reduce el error a la mitad, un segundo entre
    los 30 y los 70. Deja fuera a quienes tienen 75 años o más en el segundo censo. Las alturas son tasas por persona, y
    la anchura son los años en que un pico supera la mitad de su altura.
fit-readable-models =
    El ajuste legible es de tasas netas, con 7 u 11 parámetros. Elige uno de esos modelos, o el ajuste libre.
fit-components-cancel =
    Los componentes de esta curva se cancelan entre sí, así que sus parámetros no dicen quién migra. Para
    interpretarlos, elige el ajuste legible.
unused-with-gross = Las tasas son brutas, y tienen un solo tipo de ajuste.
handle-age = edad
handle-height = altura
handle-width = anchura
column-height1 = Altura de la infancia
column-age2 = Edad del primer pico
column-height2 = Altura del primer pico
column-width2 = Anchura del primer pico
column-age3 = Edad del segundo pico
column-height3 = Altura del segundo pico
column-width3 = Anchura del segundo pico
column-carried = Los parámetros se
carried-forward = proyectan
carried-repeated = repiten
forecast-is-readable = El pronóstico proyecta los parámetros del ajuste legible.
forecast-how-readable =
    Cada parámetro del ajuste legible vuelve a cambiar en el porcentaje en que cambió entre los dos últimos periodos. No
    sale de su intervalo, y a lo sumo se duplica o baja a la mitad. Esto suele salir peor que repetir la última curva.

## What a curve shows

who-young = Los jóvenes
who-adults = Los adultos
who-older = Las personas mayores
pattern-leave = { $who } se van, sobre todo a los { $age } años: una pérdida neta de { $rate }.
pattern-arrive = { $who } llegan, sobre todo a los { $age } años: una ganancia neta de { $rate }.
pattern-move = { $who } migran, sobre todo a los { $age } años: { $rate }.
pattern-with-children = Hay niños que migran en el mismo sentido ({ $rate }).
pattern-few-children = Los niños migran mucho menos.
pattern-children-against = Los niños muestran el saldo contrario ({ $rate }).
pattern-slight = Hay poco movimiento neto: ningún pico de la curva llega a { $rate }, ni al doble pasados los 50 años.
pattern-ragged = Las tasas apenas siguen la curva, así que puede ser ruido.
pattern-within-margin = El saldo a la primera de estas edades cabe en su margen, así que puede ser error de conteo.
pattern-moved-border = El límite de esta región parece haber cambiado, así que su curva no muestra solo migración.
rate-as-given = { $rate }, en la unidad del archivo

## Regions by the shape of their curves

tab-groups = Grupos
group-young-leave = Se van los jóvenes
group-families-leave = Se van familias
group-students-arrive = Llegan estudiantes
group-families-arrive = Llegan familias
group-retirees-arrive = Llegan jubilados
group-little-movement = Poco movimiento
group-other = Otro, o incierto
group-size = { $count } { PLURAL($count, "región", "regiones") }
group-members = En este grupo: { $regions }
groups-none = Solo se agrupan tasas netas. Añade dos censos, o un archivo de tasas netas.
groups-sooner = El ajuste legible da los grupos mucho antes.
groups-how =
    Cada región se agrupa por la edad y el sentido de su mayor movimiento, y según participen o no los niños. Los
    nombres son una abreviatura: el censo da la edad de quienes migran, no sus motivos; los «estudiantes» pueden ser
    trabajadores jóvenes.
title-groups = El grupo más numeroso es «{ $group }», con { $count } de { $regions }
title-group-regions = La curva de cada región, grupo por grupo
title-group-examples = Las curvas de { $count } de las { $regions } regiones, grupo por grupo
title-group-map = Dónde está cada grupo
figure-groups = La curva mediana de cada grupo, sobre las de algunas de sus regiones.
figure-group-regions = Del mayor movimiento al menor, en una misma escala.
figure-group-map = Las regiones según la forma de su curva.
table-groups = Lo que muestra la curva de cada región
column-group = Grupo
column-peak-age = Edad
column-peak-rate = Tasa
column-child-rate = Niños
column-reading = En palabras
