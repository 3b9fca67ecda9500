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
