## The frame

skip = Saltar al contenido
go-home = Saldo: pantalla inicial
switch-theme = Cambiar entre claro y oscuro
language = Idioma
undo = Deshacer
redo = Rehacer
add = Agregar
add-files = Agregar archivos
choose-files = Elegir archivos
see-files = Ver los archivos
reload = Recargar la página
rename = Cambiar el nombre del estudio
study-title = Nombre del estudio
share = Compartir
download = Descargar
cancel = Cancelar
close = Cerrar
dismiss = Descartar
remove = Quitar
erase = Borrar
automatic = Automático
copied = Copiado
copy-refused = Este navegador no permitió copiar. Selecciona el texto y cópialo, o descárgalo.
views = Vistas
sections = Secciones
settings = Supuestos
view-data = Datos
view-population = Población
view-mortality = Mortalidad
view-net = Saldo migratorio
view-curves = Curvas por edad
view-flows = Flujos
view-projection = Proyección
tab-pyramids = Pirámides
tab-quality = Calidad
tab-smoothing = Suavizado y edades simples
tab-summary = Resumen
tab-regions = Regiones
tab-trust = ¿Qué tan seguro?
tab-steps = Paso a paso
tab-fit = Esta curva
tab-every-fit = Todas las regiones
tab-forecast = Pronóstico
tab-spline = Splines
projection-tab-ahead = Población futura
projection-tab-growth = Por región
projection-tab-compared = Escenarios
projection-tab-backtest = ¿Qué tan buena es?
projection-tab-regions = Totales (ASNM)
projection-tab-profiles = Perfiles por edad
projection-tab-scenarios = Editor de perfiles
picker-hint = Escribe para buscar
picker-none = Ninguna región tiene ese nombre
picker-more = { $count } más: escribe para encontrarlas
number-range = Escribe un número entre { $low } y { $high }.

## The first screen

home-name = migración neta a partir de censos
home-sentence = Suelta dos censos y descubre quién migró, por edad, sexo y lugar.
home-drop = Suelta aquí tus archivos, tal como los descargaste
home-formats = Excel, CSV o zip del INEGI, el IBGE, la ONU y otras oficinas. Nada sale de tu equipo.
home-paste = O pega celdas de una hoja de cálculo
read-cells = Leer estas celdas
pasted-name = celdas pegadas
home-samples = O empieza con un ejemplo
home-showcase = Abrir este ejemplo, de Querétaro
home-templates = Plantillas
home-templates-how =
    Para capturar tus propias cifras. Sus números son inventados; para tener un resultado basta la población.
home-where = ¿Dónde consigo los datos?
where-inegi =
    México (INEGI): en los tabulados interactivos, «Población total por entidad federativa y grupo quinquenal de edad
    según sexo» trae todas las entidades y censos en un archivo. Para municipios, exporta edad por sexo de cada censo.
    El ITER 2010 no trae grupos quinquenales y no sirve.
where-ibge =
    Brasil (IBGE): en SIDRA, la tabla 1378 para 2010 y la 9514 para 2022, por municipio, sexo y edad, con sus totales.
where-us = Estados Unidos (Census Bureau): las estimaciones por condado, edad y sexo, llamadas cc-est…-agesex.
where-un = Cualquier país (Naciones Unidas): World Population Prospects, población por edad y sexo, en CSV.
home-saved = Guardado en este navegador
home-back = Volver al estudio abierto
home-private = Todo se calcula en tu navegador y funciona sin conexión.
sample-queretaro = Querétaro, 1990-1995
sample-campeche = Campeche, 1960-1990
sample-mexico-city = Ciudad de México, 2000-2005
sample-interstate = Entre las entidades de México, 2000-2005
sample-yucatan = Península de Yucatán, 1985-1990
about-queretaro = ¿Cuáles de sus 18 municipios atrajeron población y cuáles la perdieron?
about-campeche = Tres décadas de 8 municipios y sus curvas de Rogers-Castro.
about-mexico-city = De las defunciones registradas a la tabla de vida, y de ahí al saldo.
about-interstate = Quién fue a dónde, y una proyección a 2010.
about-yucatan = Las edades de quienes llegan y se van, y qué pasaría si cambiaran.
credit-queretaro = INEGI, según los cuadros de M. Á. Pérez Hernández (UNAM); tablas de vida de A. Mina Valdés.
credit-campeche = INEGI y DGE, según los cuadros de H. Beltrán Sánchez (UNAM, 1997).
credit-mexico-city = INEGI, según los cuadros de M. Rodríguez Abreu (UNAM, 2007).
credit-interstate = INEGI, según los cuadros de M. Rodríguez Abreu (UNAM, 2007) y de El Colegio de la Frontera Norte.
credit-yucatan = INEGI, según los cuadros de una tesis de maestría en demografía (El Colegio de México, 2000).
derived-queretaro = Las cifras originales no vienen impresas: se recuperaron deshaciendo el suavizado publicado.
derived-campeche =
    El censo de 1970 ya viene suavizado, y las relaciones de supervivencia se derivaron de los resultados publicados.
derived-mexico-city =
    El censo de 2000 y los factores de separación son derivados; la exposición de menores de 5 años sale de nacimientos
    registrados.
derived-interstate =
    Las tasas natural e internacional se derivaron para reproducir las cifras publicadas de 2006: no son estimaciones.
derived-yucatan =
    Las cifras son las impresas; los tres escenarios predefinidos se derivaron de la descripción de la tesis.
sample-file = «{ $title }»
file-population = Censos
file-flows = Flujos
file-t1 = Mina T1
file-t2 = Mina T2
file-t3 = Mina T3
file-1970-smoothed = Censo de 1970, suavizado
file-ratios = Relaciones de la tesis
file-2000 = Censo de 2000
file-2005 = Conteo de 2005
file-deaths = Registro civil
file-exposure = Población expuesta
file-separation = Factores de separación
file-2010 = Censo de 2010
file-components = Tasas de crecimiento
file-matrix = Matriz de ambos sexos
file-migrants = Migrantes por edad

## Files and saving

progress-reading = Leyendo { $files }
progress-writing = Escribiendo el archivo
file-unreadable =
    El navegador no puede leerlo. Si es una carpeta, suelta sus archivos; si se movió o cambió, suéltalo de nuevo.
worker-died =
    Una tarea en segundo plano se detuvo de improviso y se reinició. Tu estudio está intacto. Si sigue ocurriendo,
    recarga la página.
worker-died-reading =
    El lector se detuvo de improviso; tu estudio está intacto. El archivo puede estar dañado o ser muy grande para este
    equipo, o el lector no se pudo cargar. Revisa la conexión y suéltalo de nuevo, o guárdalo como CSV.
worker-died-writing =
    No se pudo escribir el archivo; tu estudio está intacto. Revisa la conexión, recarga la página e inténtalo de nuevo.
store-full =
    El almacenamiento de este navegador está lleno, así que tus últimos cambios no se guardaron. Descarga el estudio
    como archivo o borra estudios anteriores en la pantalla inicial.
store-blocked =
    Este navegador no deja que Saldo guarde, así que el estudio se perderá al cerrar la página. Descárgalo como archivo
    o copia su enlace.
store-erasable = Este navegador puede borrar los estudios guardados. Safari lo hace tras siete días sin visitas.
store-keep-file = Guarda el archivo del estudio
store-keep-files = Descarga el archivo de los que te importen.
store-understood = Entendido
clear-all = Borrar todo de este navegador
clear-question =
    Se borrarán de este navegador todos los estudios guardados y las preferencias, para siempre. Los archivos que
    descargaste y los enlaces del historial del navegador se quedan.
data-drop = Suelta más archivos en cualquier parte: tabla de vida, defunciones, nacimientos, flujos, zonas o un mapa.
data-source = Fuente, como la citan las gráficas y los informes
data-source-hint = Por ejemplo: INEGI, Censo de Población y Vivienda 2020
data-original = El archivo original, tal como se entendió
data-correct = Corregir la lectura
data-tidy = La tabla que se leyó
data-size =
    { $rows } { PLURAL($rows, "fila", "filas") } y { $columns } { PLURAL($columns, "columna", "columnas") }. De un
    archivo largo se ven las primeras y las últimas filas.
data-up = ↑ Filas anteriores
data-down = ↓ Filas siguientes
data-end = Al final
data-left = ← Columnas anteriores
data-right = Columnas siguientes →
data-roles-how = Elige la letra de una columna o el número de una fila para decir qué contiene, o una celda para corregirla.
data-row-is = La fila { $row } contiene
data-column-is = La columna { $column } contiene
data-answer = Usar
data-reset = Olvidar mis correcciones
type-census = Escribir un censo
type-how =
    Enter y las flechas recorren las celdas. Puedes pegar un bloque de una hoja de cálculo. Si cierras, lo escrito se
    conserva.
type-date = Año o día
type-open-age = Último grupo
setting-groups = Grupos de edad
groups-five-year = 0-4, 5-9…
groups-infants-apart = 0, 1-4, 5-9…
groups-single = 0, 1, 2…
setting-sexes = Sexos
sexes-apart = Por separado
sexes-together = Ambos juntos
setting-notation = Números
notation-whole = Enteros (1.234 = 1,234)
notation-point = Punto decimal (1,234.5)
notation-comma = Coma decimal (1.234,5)
type-total = Total
type-everyone = En total: { $people }
type-clear = Vaciar las celdas
type-add = Agregar al estudio
type-another = Agregar y escribir otro
type-added = { $name } ya está en el estudio. Cambia el año o la región y escribe el siguiente.
type-was = era { $original }
data-counts = Corregir una cifra
data-counts-how = Escribe sobre una cifra o pega un bloque. La original se conserva y se puede restaurar.
data-counts-when = Fecha
data-counts-rows = Filas
data-restore = Restaurar
corrections-lost = { $count ->
        [1] Una cifra corregida a mano no está
       *[other] { $count } cifras corregidas a mano no están
    } en la nueva lectura. Usa Deshacer para volver.
data-cell-says = La celda { $cell } debe decir
data-leave-out = Dejarla fuera
data-fixed = Cambiada por ti
data-other-pieces = Agregar los otros archivos
data-tables = Este archivo tiene { $count } tablas
data-table-in-use = En uso
data-table-added = Agregada
data-table-instead = Usar en su lugar
data-table-beside = Agregar también
data-account = Qué se hizo con sus { $count } { PLURAL($count, "número", "números") }
data-account-before = Así se leyó el archivo, antes de tus correcciones.
data-account-show = Ver { $range } en la cuadrícula
data-account-far = { $range } está en una parte del archivo que no se muestra aquí. Ábrelo en una hoja de cálculo.
hint-sheet = Hoja
hint-range = Solo estas celdas
hint-kind = Qué contiene
hint-year = Año del censo
hint-dates = Días censales
hint-region = Región
hint-sex = Sexo
hint-unit = Unidad
hint-decimal-mark = Separador decimal
hint-orientation = Matriz de flujos
hint-fault-range = Escríbelo como A5:T200.
hint-fault-year = Escribe un año de cuatro cifras.
hint-fault-dates = Escribe cada uno como 2020-03-15, separados por comas.
unit-1 = Personas
unit-100 = Cientos
unit-1000 = Miles
unit-1000000 = Millones
mark-point = Punto (1,234.5)
mark-comma = Coma (1.234,5)
matrix-origins-in-rows = Orígenes en las filas
matrix-origins-in-columns = Orígenes en las columnas

## Sharing and downloads

share-link = Enlace a este estudio
copy-link = Copiar
share-holds-data =
    El enlace contiene los datos, los supuestos y esta pantalla. No se sube nada, y cualquiera que tenga el enlace puede
    verlo todo.
share-length = { $length } caracteres.
share-long =
    { $length } caracteres. Las plataformas de clase aceptan unos { $most }, y pueden cortar o rechazar este enlace.
share-too-large =
    Este estudio es demasiado grande para un enlace. Compártelo como archivo, o elige una región y comparte solo esa.
share-only = Compartir solo esta región: { $region }
share-only-result = Solo su saldo migratorio de { $period }, para el enlace más corto
share-only-differs = Por sí sola, esta región da otro resultado. Comparte el estudio completo para conservar este.
share-choose-region = Una sola región suele caber. Elígela:
share-fits-region = Dejar solo { $region }: { $length } caracteres
share-fits-result = Dejar solo el saldo migratorio de { $region }: { $length } caracteres
share-fits-file = Ninguna parte es tan corta. Un enlace a su archivo publicado sí lo sería: mira abajo.
share-title = Título
share-note = Una nota para quien lo abra
share-code = Código QR: elígelo para llenar la pantalla
share-no-code = Es demasiado largo para un código QR. Una sola región suele caber.
share-as-file = Compartirlo como archivo
share-file-how =
    El archivo se abre soltándolo en Saldo. Si lo subes a un sitio que permita a otros sitios leerlo, escribe aquí su
    dirección para obtener un enlace corto.
share-address = Dirección del archivo
share-address-fault = La dirección debe empezar con https://
share-hosted-link = Enlace al archivo publicado
fetch-title = ¿Abrir un estudio de otro sitio?
fetch-question = Este enlace pide descargar un estudio de { $host }, que verá tu solicitud: { $address }
fetch-agree = Descargar y abrir
fetch-address = { $address } no es una dirección https, así que no se descarga. Pide el estudio como archivo.
fetch-refused =
    { $host } no respondió o no permite que otros sitios lean sus archivos. Abre tú la dirección, descarga el archivo y
    suéltalo aquí.
fetch-status =
    { $host } se negó, con el código { $status }. El archivo puede ser privado o haberse movido; pide un enlace nuevo.
fetch-not-study =
    { $host } envió algo que no es un estudio de Saldo, quizá una página de vista previa. Pide la dirección directa del
    archivo.
document-report = Informe (HTML)
document-workbook = Libro con fórmulas (Excel)
document-study = Archivo del estudio (.saldo)
about-report = El mismo capítulo en un archivo que abre cualquier navegador. Imprímelo para tener un PDF.
about-workbook =
    Cada paso es una fórmula real: cambia una cifra y mira cómo se mueve el resultado. Las proyecciones van como valores.
about-study = Los datos y los supuestos, para guardar o enviar. Suéltalo en Saldo para abrirlo.
download-others = Cada gráfica y cada tabla tiene debajo sus propias descargas.
download-png = Descargar la gráfica como PNG
download-svg = Descargar la gráfica como SVG
download-csv = Descargar la tabla en CSV, para Excel
download-plain = CSV (R): los datos para R o Python, con comas y punto decimal
download-template = Descargar la plantilla
download-all-cohorts = Descargar las cohortes de todas las regiones (CSV)
copy-table = Copiar
show-table = Tabla
chart-keys = Las flechas leen sus valores; después viene su tabla.

## The working

working = Cómo se obtuvo este número
tip-working = Elígelo para ver el cálculo
working-formula = Fórmula
working-back = ← Regresar
working-from = Viene de
working-read = Leído de { $place }.
working-read-somewhere = No tiene celda propia en { $place }: es cero, o lo que un total tiene de más sobre sus edades.
working-typed = Escrito a mano en { $place }.
working-fixed = Escrito a mano sobre { $place }.
working-corrected = Corregido a mano. Era { $original } en { $place }.
working-corrected-sum = Un total que cambió con una cifra corregida a mano. Era { $original } en { $place }.
working-see-file = Ver el archivo
working-constant = Es un supuesto, una cuenta de días o el resultado de un método numérico, así que no tiene fórmula.
working-per-person = La fórmula la da por persona.
working-none = Este número no forma parte del estudio tal como está ahora.

## Settings

setting-survival = Supervivencia según
survival-best = Lo mejor disponible
survival-table = Mi tabla, relaciones o defunciones
survival-census = Relaciones censales
survival-model = Una tabla de vida modelo
setting-e0-male = Esperanza de vida, hombres
setting-e0-female = Esperanza de vida, mujeres
setting-reference = Población de referencia
reference-automatic = El total
setting-mortality-file = Archivo
setting-smoothing = Suavizado
setting-rescale = Reescalar al total censal
setting-open-group = Incluir el grupo abierto en la fórmula
setting-already-smoothed = { $year } ya viene suavizado
setting-split = Edades simples por
setting-direction = Método
direction-other = Otro peso…
setting-weight = Peso de la estimación prospectiva (0 a 1)
setting-growth = Llevar al 30 de junio con
growth-total = El crecimiento del total
growth-by-age = El crecimiento de cada grupo
setting-per-year = Tasas anuales
setting-children = Sumar a los nacidos en el periodo
setting-band-plus = Perspectiva: más, en %
setting-band-minus = Perspectiva: menos, en %
setting-a0 = Factor de separación a la edad 0
setting-a1 = Factor de separación en 1-4
setting-exposure-from-births = Exposición de 0-4 con nacimientos y defunciones
setting-model = Modelo
model-auto = Automático (por AICc)
model-7 = 7: infancia y trabajo
model-9 = 9: con vejez
model-11 = 11: con segundo pico
model-13 = 13: con ambos
model-15 = 15: tres picos
setting-flow = Las tasas son
flow-auto = Según sus signos
flow-net = Netas
flow-gross = Brutas
setting-poisson = Verosimilitud de Poisson
setting-own-rates = Ajustar las tasas de los censos, no las del archivo
setting-spline = Spline
setting-slopes = Pendientes por cada 100, separadas por espacios
slopes-fault = Escribe números separados por espacios.
setting-flows-file = Matriz
setting-spread-unspecified = Prorratear el origen no especificado
setting-transposed = Intercambiar orígenes y destinos
setting-base-year = Año base
setting-years = Años a proyectar
setting-scenario-name = Nombre
setting-divisor = Dividir los flujos entre
divisor-automatic = 3⎖5 para cinco años
switch-natural = Crecimiento natural
switch-internal = Migración interna
switch-international = Migración internacional
switch-moving = Promedio móvil de tres años
scenario-add = Agregar un escenario
setting-shape = Formas por
shape-least-squares = Mínimos cuadrados
shape-moments = Momentos
shape-free-peak = Mínimos cuadrados, pico libre
setting-levels = Niveles por
levels-nnls = Mínimos cuadrados no negativos
levels-ols = Mínimos cuadrados ordinarios
levels-totals = El total de cada flujo
look-unit = Unidad
look-ages = Edades
look-stage = Corrección
look-colour = Colorear por
look-counts = Personas
look-shares = Porcentajes
look-five-year = Quinquenios
look-single = Edades simples
look-corrected = Corregida
look-counted = Sin suavizar
look-rate = Por tasa
look-class = Por signos de las cohortes
look-this-period = Este periodo
look-every-period = Todos los periodos

## The views

table-structure = Estructura por edad
table-quality = Qué tan bien se declaró la edad
table-quality-by-region = La calidad en todas las regiones
table-corrections = Cada corrección, número por número
table-life-table = La tabla de vida
table-classes = Las regiones, ordenadas y clasificadas
table-area = Tasas del área
table-alternatives = Una decisión cambiada a la vez
table-cohort-ranges = Qué cohortes conservan su signo
table-steps = De cada censo a la mitad del año
table-cohorts = De las cohortes a las tasas
table-models = Todos los modelos con estas tasas
table-fits = Todas las regiones y periodos
table-forecasts = Los parámetros proyectados
table-flows = El intercambio de cada región
table-system = El sistema completo
table-last-year = Los escenarios lado a lado
table-projection = Todas las regiones y años
table-profiles = Niveles y formas
quality-needs-single-ages = Whipple, Myers y Bachi necesitan edades simples, y estos censos vienen en grupos.
mortality-how =
    Para usar tu propia mortalidad, suelta una tabla de vida, relaciones de supervivencia o defunciones por edad.
net-range = De { $low } a { $high } con otras decisiones razonables.
net-basis = Qué contiene esta cifra
net-urgent = { $count ->
        [1] Lee una advertencia antes de citarla
       *[other] Lee { $count } advertencias antes de citarla
    }
net-warnings = { $count ->
        [1] Una cosa que tener en cuenta
       *[other] { $count } cosas que tener en cuenta
    }
net-choose-region =
    Con relaciones de supervivencia censales, todas las regiones juntas suman cero en cada edad. Elige una región para
    ver sus edades.
trust-ranks-regions =
    La correlación de rangos compara el orden de las regiones: cerca de 1, el orden no depende de esa decisión.
trust-ranks-cohorts =
    La correlación de rangos compara el orden de las cohortes: cerca de 1, el patrón por edad no depende de esa
    decisión.
steps-how = Elige cualquier número subrayado para ver su fórmula y seguirlo hasta la celda de tu archivo.
steps-choose-region = Cada censo se corrige región por región. Elige una región para ver esos pasos.
map-how = Para ver un mapa, suelta un GeoJSON, un TopoJSON o un shapefile en zip de estas regiones.
compare = Comparar regiones y periodos
compare-add = Agregar una región
zones = Unir regiones
zones-how =
    Une regiones cuyo límite cambió o forma zonas más grandes. También puedes soltar un archivo de dos columnas: región
    y zona.
zones-add = Regiones por unir
zones-name = Nombre de la zona
zones-merge = Unir
zones-existing = Zonas; elige una para separarla de nuevo:
curves-none =
    Las curvas necesitan tasas por edad. Agrega dos censos, o un patrón de tasas o de migrantes con su exposición.
curves-how =
    El ajuste no necesita valores iniciales. Menos parámetros se interpretan mejor; tantos como tasas solo une los
    puntos. Las tasas van por cada 100; los parámetros y el ECM, por persona, como en la literatura.
curves-fitting = Ajustando la curva…
curves-reading = Lo que dice el ajuste
curves-progress = Patrones ajustados: { $fitted } de { $total }
curves-again = Empezar de nuevo
sliders = Pruébalo a mano
sliders-how =
    Mueve un parámetro para ver qué hace. El ECM del ajuste automático es { $automatic }. Fija uno y los demás se
    ajustan de nuevo.
sliders-errors = Tu ECM es { $own }; el del ajuste automático es { $automatic }.
sliders-fix = Fijar { $name }
sliders-reset = Volver al ajuste automático
forecast-how =
    Cada parámetro vuelve a cambiar en el porcentaje en que cambió entre los dos últimos periodos. Los parámetros se
    compensan entre sí, así que esto suele salir peor que repetir la última curva.
flows-headline =
    { $region } recibió { $arrived } { PLURAL($arrived, "persona", "personas") } de las otras regiones y les envió
    { $left }: un saldo de { $net }.
flows-direction =
    Tal como se lee, { $people } { PLURAL($people, "persona", "personas") } fueron de { $origin } a { $destination }. Si
    fue al revés, intercámbialos.
flows-why-differ =
    Por qué difieren: la matriz solo cuenta movimientos entre estas regiones, de personas que sobrevivieron y dijeron
    dónde vivían. El residuo contiene además la migración internacional y toda diferencia de cobertura entre los dos
    censos; y quizá no abarcan los mismos años.
profiles-how =
    Cada flujo es una mezcla de una curva infantil (peso W, edad media mc) y una adulta (edad media ma). Iota y épsilon
    son los niveles de inmigración y emigración por habitante.
scenario-editor = ¿Y si los migrantes fueran otros?
presets-how = Los escenarios de ejemplo son los del estudio de la Península de Yucatán, con sus totales.
preset-1 = 1: salen más, y más jóvenes
preset-2 = 2: llegan más niños
preset-3 = 3: llegan hombres mayores
preset-none = Volver a los flujos ajustados
slider-child-weight = Peso de los niños (W)
slider-adult-age = Edad media adulta (ma)
slider-child-age = Edad media infantil (mc)
slider-total = Migrantes
page-loading = Cargando…
page-incomplete =
    No se pudo descargar una parte de Saldo. Revisa la conexión y recarga la página; tu estudio se conserva.
reading-doubts = { $count ->
        [1] Una advertencia
       *[other] { $count } advertencias
    } sobre cómo se leyeron tus archivos
tip-region = Elígela para estudiar esta región
classes-how =
    Los signos de las cohortes cuentan cuántas ganan y cuántas pierden, sin importar su tamaño, así que pueden diferir
    del total. Las tesis llaman a estas clases atracción, atracción moderada, empate, rechazo moderado y rechazo.
quality-needs-sexes =
    El índice de las Naciones Unidas y las razones por sexo necesitan a hombres y mujeres por separado.
