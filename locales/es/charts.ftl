## Titles, which state a finding

title-population = { $people } { PLURAL($people, "persona", "personas") } en { $year }
title-population-grew = La población creció de { $earlier } en { $from } a { $later } en { $to }
title-population-fell = La población bajó de { $earlier } en { $from } a { $later } en { $to }
title-smoothing = El suavizado mueve más al grupo { $age }: { $change }
title-unsmoothed = El censo de { $year } se usa sin suavizar
title-split = { $method } conserva el total de cada grupo
title-digits = En { $year }, las edades terminadas en { $digit } atrajeron a más personas: { $share }
title-age-ratios = El grupo más alejado de sus vecinos es { $age } ({ $of }), con { $ratio }
title-sex-ratios = En { $age } había { $ratio } hombres por cada 100 mujeres en { $of }
title-survival =
    De 1000 personas de { $age } años ({ $sex }), se esperan { $alive } al cabo de { $years }
    { PLURAL($years, "año", "años") }
title-expectancy = Esperanza de vida al nacer: { $years }
title-death-rates = El riesgo de morir es mínimo a la edad { $age }
title-gain = La cohorte de { $cohort } fue la que más ganó: { $people } { who-both }
title-loss = La cohorte de { $cohort } fue la que más perdió: { $people } { who-both }
title-no-migration = Ninguna cohorte gana ni pierde
title-none-beyond-margin = Ninguna cohorte gana ni pierde más allá de su margen
title-rate-gain = Antes de los 65, la tasa más intensa es de la cohorte de { $cohort }: gana { $rate }
title-rate-loss = Antes de los 65, la tasa más intensa es de la cohorte de { $cohort }: pierde { $rate }
title-single-gain = Por edades simples, ganó más la cohorte de { $cohort }
title-single-loss = Por edades simples, perdió más la cohorte de { $cohort }
title-sign-holds = Otras decisiones dan de { $low } a { $high }: el signo se sostiene
title-sign-changes = Otras decisiones dan de { $low } a { $high }: hasta el signo está en duda
title-margin-holds = Con su margen y otras decisiones, va de { $low } a { $high }: el signo se sostiene
title-margin-changes = Con su margen y otras decisiones, va de { $low } a { $high }: hasta el signo está en duda
title-balance-gain = Nacimientos y defunciones dejan a la migración una ganancia de { $people } { who-both }
title-balance-loss = Nacimientos y defunciones dejan a la migración una pérdida de { $people } { who-both }
title-ranking = { $first } ganó más población y { $last } fue la región que más perdió
title-ranking-gains = Ninguna región perdió población, y { $first } fue la que más ganó
title-ranking-losses = Ninguna región ganó población, y { $last } fue la que más perdió
title-rates = Para su tamaño, { $first } fue la región que más ganó y { $last } la que más perdió
title-rates-gains = Ninguna región perdió con claridad, y { $first } ganó más para su tamaño
title-rates-losses = Ninguna región ganó con claridad, y { $last } perdió más para su tamaño
title-rates-unclear = Ninguna región ganó ni perdió con claridad
title-classes = En { $count } de { $regions } regiones, los signos de las cohortes son: { $class }
title-comparison-gain = La tasa general más alta es la de { $region } en { $period }: una ganancia de { $rate }
title-comparison-loss = La tasa general más alta es la de { $region } en { $period }: una pérdida de { $rate }
title-comparison-unclear = La tasa general más alta es la de { $region } en { $period }, que cae dentro de su margen
title-comparison-one = { $region }, { $period }: agrega regiones para comparar
title-timeline-gain = La mayor ganancia fue la de { $period }: { $people } { who-both }
title-timeline-gain-yearly = La ganancia más rápida fue la de { $period }: { $people } { who-both } al año
title-timeline-loss = La mayor pérdida fue la de { $period }: { $people } { who-both }
title-timeline-loss-yearly = La pérdida más rápida fue la de { $period }: { $people } { who-both } al año
title-timeline-unclear = Ningún periodo muestra ganancia ni pérdida clara
title-map = { $count } de { $regions } regiones ganaron población por migración
title-map-margin = Más allá de su margen, de { $regions } regiones hay { $count } con ganancia y { $losing } con pérdida
title-curve = Una curva de { $parameters } parámetros explica { $explained } de la variación por edad
title-curve-flat = Las tasas son iguales en todas las edades
title-residuals = La curva falla más en la edad { $age }, por { $residual } de cada 100
title-forecast = La curva a la que apuntan los dos últimos periodos para { $period }
title-forecast-better = El pronóstico (ECM { $forecast }) supera a repetir el último periodo ({ $repeating })
title-forecast-worse = El pronóstico (ECM { $forecast }) es peor que repetir el último periodo ({ $repeating })
title-spline = Un spline pasa por todas las tasas, con todo y ruido
title-largest-flow =
    El mayor flujo fue de { $origin } a { $destination }: { $people } { PLURAL($people, "persona", "personas") }
title-matrix = { $people } { PLURAL($people, "persona", "personas") } se mudaron entre las { $regions } regiones
title-matrix-part =
    { $people } { PLURAL($people, "persona", "personas") } se mudaron entre las { $regions } regiones; estas son las
    { $drawn } con más movimiento
title-partner-gain = { $region } ganó sobre todo frente a { $first }
title-partner-loss = { $region } perdió sobre todo frente a { $last }
title-residual =
    Las dos medidas tienen correlación de { $correlation } y coinciden en signo en { $count } de { $regions } regiones
title-residual-one = Para { $region }, la matriz da { $direct } y el residuo { $residual }
title-projection = De { $earlier } { PLURAL($earlier, "persona", "personas") } en { $from } a { $later } en { $to }
title-components = Lo que más pesa: { $component }, { $people } { PLURAL($people, "persona", "personas") } en total
title-profile = Llegaron { $arrived } { PLURAL($arrived, "persona", "personas") } y se fueron { $left }
title-profile-net = El modelo falla por unas { $error } { PLURAL($error, "persona", "personas") } en cada edad
title-scenario-net = El escenario da { $net }, frente a { $observed } observados
title-scenario = Dejaría { $people } { PLURAL($people, "persona", "personas") }, frente a { $census } censadas

## Subtitles, which say what is drawn

figure-pyramid = Población por edad y sexo, corregida.
figure-pyramid-counted = Población por edad y sexo, con la edad no especificada prorrateada.
figure-smoothing = El censo antes y después de suavizar, sin su grupo abierto.
figure-single-ages = El censo desagregado en edades simples.
figure-digits = Proporción combinada de Myers en cada dígito final; un décimo indica que no hay preferencia.
figure-age-ratios = Cada grupo por cada 100 del promedio de sus dos vecinos.
figure-sex-ratios = Los saltos entre grupos vecinos apuntan a edades mal declaradas.
figure-survival = Proporción de cada cohorte que se espera en el segundo censo.
figure-survivors = Sobrevivientes a cada edad en la tabla de vida.
figure-death-rates = Tasas de mortalidad por edad, en escala logarítmica.
figure-net = Migrantes netos por cohorte. Los bigotes abarcan otras decisiones razonables; un ? marca un signo en duda.
figure-net-margin = Migrantes netos por cohorte. Los bigotes son el margen, y un ? marca un saldo que cae dentro de él.
figure-rates = Migrantes netos por cada 100 del tamaño medio de la cohorte.
figure-net-single-ages = Migrantes netos según un spline que conserva el total de cada cohorte.
figure-alternatives = Migrantes netos al cambiar una sola decisión.
figure-balance = La ecuación compensadora, que incluye a los nacidos en el periodo.
figure-ranking = Migrantes netos por cada 100 personas. Los bigotes abarcan otras decisiones razonables.
figure-ranking-margin =
    Migrantes netos por cada 100 personas. Los bigotes son el margen, y una barra pálida cae dentro de él.
figure-classes =
    Migrantes netos de las regiones, agrupadas según cuántas de sus cohortes ganan; la banda es la perspectiva para el
    siguiente periodo.
figure-comparison = Tasas netas de migración por cohorte.
figure-comparison-yearly = Tasas netas de migración por cohorte, anuales porque los periodos no duran lo mismo.
figure-timeline = Migrantes netos en cada periodo.
figure-timeline-yearly = Migrantes netos por año, porque los periodos no duran lo mismo.
figure-map-rates = Migrantes netos por cada 100 personas.
figure-map-classes = Cuántas cohortes de cada región ganan o pierden, sin importar su tamaño.
figure-curve = La curva de Rogers-Castro, sus componentes (en guiones) y su banda bootstrap.
figure-residuals = Observada menos ajustada.
figure-forecast = Cada parámetro proyectado según su cambio porcentual.
figure-spline = Tasas interpoladas a edades simples; un spline no es un modelo ni conserva totales.
figure-chords = Los mayores flujos, del color de su origen y con la punta en su destino.
figure-matrix = Orígenes en las filas, destinos en las columnas.
figure-flow-nets = Inmigrantes menos emigrantes.
figure-partners = El saldo con cada una de las otras regiones.
figure-residual = Cada punto es una región.
figure-projection = Población proyectada en cada escenario.
figure-components = El cambio de cada año, según su causa.
figure-errors = Exceso de la proyección sobre el censo, por región.
figure-profile = Migrantes por edad simple (puntos) y el modelo (líneas).
figure-profile-net = Migrantes netos por edad simple.
figure-scenario-net = Migrantes netos en el escenario (línea continua) y observados (en guiones).
figure-scenario-pyramid = El censo con la migración del escenario en lugar de la observada.

## Axes and series

axis-age = Edad
axis-cohort = Edad en el primer censo
axis-cohort-ages = Edad en { $from } (arriba) y en { $to } (abajo)
axis-mid-period-age = Edad a mitad del periodo
axis-people = Personas
axis-people-yearly = Personas por año
axis-share = Proporción de la población
axis-age-ratios = Razón de edades
axis-sex-ratios = Hombres por cada 100 mujeres
axis-survivors = Sobrevivientes (lx)
axis-death-rate = Defunciones por persona-año (mx)
axis-rate = Migrantes netos por cada 100, en el periodo
axis-rate-yearly = Migrantes netos por cada 100, al año
axis-net-rate = Migrantes netos por cada 100
axis-gross-rate = Migrantes por cada 100
axis-residual = Residuo, por cada 100
axis-matrix-net = Saldo en la matriz
series-evenly = Cada grupo repartido por igual
series-curve = Curva ajustada
series-by-hand = Tu curva
series-chosen = Lo elegido
series-change = Cambio de población
series-repeated = Curva de { $period }
series-forecast = Pronóstico
series-matrix = matriz
series-equal = Ambas iguales
series-internal = Migración interna
series-international = Migración internacional
series-mean = media
series-model = Modelo
column-share = Proporción
chart-left-out = … { $count } más
map-no-value = Sin resultado
map-without-result =
    Contornos que no coinciden con ninguna región con resultado y quedan en blanco: { $regions }. Ponles los nombres o
    las claves del censo.
map-without-outline = Regiones que no coinciden con ningún contorno y no están en el mapa: { $regions }.
component-childhood = Infancia
component-labour = Pico laboral
component-retirement = Segundo pico
component-third-peak = Tercer pico
component-old-age = Vejez
component-constant = Constante
smoothing-united-nations = Fórmula de 1/16
smoothing-arriaga = Arriaga
smoothing-carrier-farrag = Carrier-Farrag
smoothing-karup-king-newton = Karup-King-Newton
smoothing-strong = Fuerte
smoothing-none = Sin suavizado
split-sprague = Sprague
split-beers-ordinary = Beers ordinario
split-beers-modified = Beers modificado
split-monotone-spline = Spline monótono
spline-not-a-knot = Sin nudo
spline-natural = Natural
spline-clamped = Sujeto
spline-hermite = Hermite
title-no-change = Nada cambia la población
title-zero-by-design =
    Con relaciones censales este total es cero por construcción; otras decisiones dan de { $low } a { $high }
title-given-total = El total nacional es un dato externo, así que otras decisiones lo dejan entre { $low } y { $high }
title-forecast-wild = Los parámetros se disparan, así que se repite la última curva
component-first-peak = Primer pico
