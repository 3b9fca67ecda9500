## Cómo se tomó cada celda

part-count = Cifra
part-men = Cifra de hombres
part-women = Cifra de mujeres
part-age = Edad
part-sex = Sexo
part-year = Año o fecha
part-region = Región
part-code = Clave
part-origin = Origen
part-origin-code = Clave del origen
part-measure = Medida
part-category = Otro desglose
part-total = Total
part-header = Encabezado
part-note = Título o nota
part-ignore = Sin usar

## What became of a number

fate-used = Usada
fate-checked = Total, comprobado
fate-total = Total, sin comprobar
fate-label = Etiqueta
fate-derived = Porcentaje o razón
fate-overlap = Edades que se solapan
fate-breakdown = Otro desglose
fate-other-table = Otro cuadro
fate-note = Nota
fate-working = Cálculos aparte
fate-incomplete = Incompleta
fate-excluded = Excluida por ti
fate-unexplained = Sin explicar

## Resúmenes

read-summary = { $regions ->
        [1] 1 región
       *[other] { $regions } regiones
    }{ $censuses ->
        [0] {""}
        [1] , 1 censo
       *[other] , { $censuses } censos
    }{ $dates ->
        [0] {""}
        [1] , 1 fecha
       *[other] , { $dates } fechas
    }{ $ages ->
        [0] {""}
        [1] , 1 grupo de edad
       *[other] , { $ages } grupos de edad
    }{ $totals ->
        [agree] ; los totales cuadran
        [unknown] ; los totales cuadran al contar la edad no especificada
        [differ] ; algunos totales no cuadran
       *[none] {""}
    }
read-summary-map = { $regions ->
        [1] El contorno de 1 región
       *[other] Contornos de { $regions } regiones
    }
read-summary-zones = { $regions ->
        [1] 1 región con su zona
       *[other] { $regions } regiones con sus zonas
    }

## Partes de otros mensajes

read-whose = { $labels }{ $sex }
read-age = la edad { $age }
read-age-unknown = la edad no especificada
read-age-all = todas las edades
read-from-sheet = el nombre de la hoja
read-from-title = el título
read-from-footer = las notas al pie
read-from-file = el nombre del archivo
read-with-flag = { $error } Usa { $flag }.
read-cell-flags = --cell { $correct }, o --cell { $omit } para dejarla fuera
read-several-tables = El archivo trae { $count } cuadros. --list los muestra y --take elige uno.
read-take-one = `saldo read` imprime un solo cuadro. Usa --take una sola vez.
read-flag-for-no-file = Una opción es para el archivo «{ $name }», que no está entre los indicados: { $names }.
read-choice-places = Cada uno es una región
read-choice-add = Sumarlos todos
read-choice = { $text }

## Supuestos

read-sheets-chosen = Se leyó: { $sheets }. Otras hojas con cuadros, que no se usan: { $others }.
read-regions-from-sheets = Cada hoja se leyó como la región que le da nombre.
read-year = El año, { $year }, se tomó según { $source }.
read-years = Los años { $year } se tomaron según { $source }.
read-region = La región, { $region }, se tomó del título.
read-sex = Las cifras son de { $sex }, según { $source }.
read-no-sex = El archivo no indica el sexo, así que sus cifras se toman como de ambos sexos.
read-day-stated = La fecha { $date } se tomó según { $source }.
read-days-stated = Estas fechas se tomaron según { $source }: { $date }.
read-day-known = El archivo solo da el año; { $date } es la fecha del censo de ese país.
read-days-known = El archivo solo da los años; estas son las fechas de los censos de ese país: { $date }.
read-unit = Las cifras se multiplicaron por { $unit }.
read-thousands-mark = En cifras como { $text }, el separador se tomó como de miles.
read-per-thousand = { $column } viene por mil y se dividió entre 1000.
read-aggregates = Totales de otras regiones, que no se suman a ellas: { $regions }.
read-unknown-from-total = Los totales del archivo superan en { $share } a sus edades. Esas personas cuentan como de edad
    no especificada.
read-rare-ages-filled = No aparece la edad { $age } ({ $whose }). Se tomó como cero, igual que otras edades ausentes junto a
    muy pocas personas. Si alguien tiene esa edad, agrega la fila.
read-zeros-filled = Las edades que el archivo omite por no tener casos se leyeron como cero.
read-parts-added = Se sumaron las partes de la población, como la urbana y la rural.
read-measures-left-out = Columnas de cifras que no se usan: { $columns }.
read-columns-joined = Estas columnas se leen como el mismo conteo que las demás, aunque su encabezado es distinto: { $columns }.
read-answer-unused = En este cuadro no hay nada que se resuelva con: { $answers }.
read-hint-unused = { $part }: el cuadro trae ese dato, y se usa en lugar del que indicaste.
read-origins-in-rows = La matriz se leyó con los orígenes en las filas y los destinos en las columnas.
read-origins-in-columns = La matriz se leyó con los destinos en las filas y los orígenes en las columnas.
read-cell-left-out = «{ $old }» quedó fuera, como pediste.
read-cell-corrected = Se corrigió de «{ $old }» a «{ $text }».
read-working = Quedan fuera por ser cálculos junto al cuadro o debajo de él: { $ranges }.
read-exposure-incomplete = A la población que acompaña a las defunciones le faltan edades, así que solo se leyeron las
    defunciones.
read-last-age-open = La última edad, { $age }, tiene más personas que la anterior, así que se leyó como { $age } y más.
read-men-negative = Todos los hombres son negativos, como en un cuadro hecho para dibujar una pirámide, así que se quitó
    el signo.
read-unit-by-format = Las celdas contienen personas y solo su formato las muestra en la unidad del título, así que se
    leyeron tal cual.
read-seasons-added = Los meses o trimestres se sumaron por año.
read-season-chosen = De cada año se leyó el mes o trimestre más cercano a la mitad del año. Un mes se fecha en su primer
    día y un trimestre en el último; indica las fechas si la oficina usa otras.
read-earlier-territory = { $text } corresponde al territorio anterior a un cambio; se usa el posterior.
read-edition = Las claves de { $column } se leyeron como las de la edición { $edition }. Un censo representa a su año, y
    las estimaciones de julio, a los demás.
read-only-choice = De las maneras de leer este cuadro, solo una da cifras completas: { $choice }.
read-values-added = Se sumaron los valores de «{ $column }»: { $values }.
read-value-kept = De «{ $column }» solo se leyó «{ $text }».

## Advertencias

read-total-differs = Las edades suman { $sum }, más que el total declarado de { $stated } ({ $whose }). Se usan las
    edades; cotéjalas con la fuente.
read-subtotal-differs = El grupo { $age } aparece con { $stated }, pero sus edades suman { $sum } ({ $whose }). Se usan
    las edades más finas; cotéjalas con la fuente.
read-one-sex = Junto a ambos sexos solo hay uno ({ $whose }). Si otra columna trae el otro sexo, ponle por encabezado
    Hombres o Mujeres.
read-sex-exceeds-both = En la edad { $age }, un sexo ({ $whose }) tiene más personas que esta columna, que se tomó por
    ambos sexos. Si trae el otro sexo, agrega Hombres o Mujeres a su encabezado; si no, corrige la cifra.
read-sexes-differ = Hombres y mujeres suman { $sum } y no los { $stated } declarados ({ $whose }). Se usan las cifras de
    cada sexo; cotéjalas con la fuente.
read-regions-exceed = Las regiones suman más que { $region }, así que quizá unas contienen a otras. Quítalas o descarga
    un solo nivel de regiones.
read-regions-withheld = Quedan fuera porque el archivo reserva u omite sus edades: { $regions }. Descarga un cuadro que
    las traiga, o uno de regiones más grandes.
read-namesakes = Algunas regiones se llaman igual y no tienen clave, así que se numeraron en el orden del archivo:
    { $regions }. Agrega una columna de claves para emparejarlas con seguridad.
read-region-unnamed = Algunas cifras no dicen su región, aunque las demás sí, y se leyeron como una región más. Si son
    un total, déjalas fuera; si no, escribe el nombre de su región como el de las otras.
read-closed-last = El último grupo de edad es { $age } y no se cuenta a nadie mayor. Si es abierto, escribe su edad
    inicial con un signo más, como 85+.
read-row-left-out = «{ $text }» no es una edad, así que su fila quedó fuera. Si lo es, escríbela como 20-24 u 85+.
read-repeated = Esta cifra repite una anterior y se cuenta una sola vez. Quita la fila repetida.
read-sex-codes = El sexo viene en números, que se leyeron como 1 para hombres, 2 para mujeres y 0 para ambos. Si las
    claves significan otra cosa, cámbialas por palabras.
read-sex-unknown = Las personas de sexo no especificado quedaron fuera. Para contarlas, repártelas entre hombres y
    mujeres en el archivo.
read-months-missing = El primer año de edad viene en meses y faltan algunos, así que la edad 0 queda corta. Lo que los
    totales tienen de más cuenta como edad no especificada. Descarga otra vez el cuadro con la edad 0 completa.
read-empty-skipped = Esta cifra está vacía o reservada y quedó fuera, igual que las demás así. Complétala, con 0 si no
    hubo casos.
read-year-incomplete = A { $year } le faltan meses o trimestres y quedó fuera, como cualquier otro año así. Descarga
    años completos.
read-left-out-as-zero = Sin esta cifra, la edad { $age } queda vacía ({ $whose }) y el resultado de su cohorte será
    erróneo. Corrige la celda si puedes.
read-bad-total = Este total no se puede leer, así que no sirvió para comprobar nada. Corrígelo, o guarda el archivo de
    nuevo para que su fórmula tenga valor.
read-total-beyond = Las edades suman { $sum }, menos que el total declarado de { $stated } ({ $whose }). Se usan las
    edades; agrega una fila de edad no especificada para contar el resto.
read-regions-alike = Se leyeron como regiones, pero parecen versiones de un mismo conteo: { $regions }. Si lo son,
    indica el rango de la que quieres.
read-sums-unchecked = Se apartaron como totales, aunque las regiones del archivo no permiten confirmarlo: { $regions }.
    Si alguna es una región común, dale otro nombre.
read-sums-uneven = Se apartaron como totales, aunque solo en algunas fechas son la suma de otras regiones: { $regions }.
    Revisa si cambiaron sus límites.
read-years-left-out = No se entendieron estas columnas, y ninguna otra trae sus años: { $columns }. Si son cifras,
    márcalas como tales.
read-parent-partial = { $region } se apartó como total, pero sus regiones en el archivo suman solo el { $share }. Si las
    necesitas todas, descarga las que faltan.
read-hidden-sheet = El cuadro viene de una hoja oculta, «{ $sheet }», porque ninguna visible sirve. Comprueba que es el
    que quieres.
read-sheet-failed = No se pudo leer el cuadro de «{ $sheet }», así que se leyó otro. { $error }
read-unexplained = Números que no se leyeron y que nada explica: { $count }, en { $ranges }. Si son del cuadro, indica
    qué contienen sus filas o columnas; si no, indica el rango del cuadro.

## Preguntas

read-ask-year = El archivo no dice de qué año son sus cifras. Indica el año del censo.
read-ask-sex = El archivo no dice si cuenta hombres, mujeres o ambos. Indícalo o agrega una columna de sexo.
read-ask-m = «M» puede ser masculino o mujer, y ninguna otra etiqueta lo aclara. Indica de qué sexo se trata.
read-ask-date = La fecha { $text } es ambigua: puede ser { $one } o { $other }. Indica la fecha del censo o escribe las
    fechas con el año primero.
read-ask-decimal-mark = El número { $text } es ambiguo: su separador puede ser de miles o de decimales. Indica cuál es
    el signo decimal.
read-ask-unit = Las cifras tienen decimales y el archivo no indica la unidad, así que podrían ser miles. Indica si son
    personas o miles.
read-ask-kind = «{ $text }» parece traer tasas o promedios, no número de personas. Descarga las cifras absolutas o
    indica qué tipo de cuadro es.
read-ask-counted = No queda claro qué cuenta «{ $text }». Indica qué tipo de cuadro es, o elige otro valor.
read-ask-rates = El encabezado dice que son tasas, pero las cifras son números enteros grandes. Indica qué tipo de cuadro es.
read-ask-deaths = Nada dice qué cuentan estas cifras, y el { $share } corresponde a 60 años o más, como en las
    defunciones. Indica qué tipo de cuadro es.
read-ask-orientation = Nada indica en qué sentido va esta matriz. Indica si los orígenes son las filas o las columnas.
read-no-such-table = No hay un cuadro { $number }: el archivo tiene { $count }. Elige uno de ellos.
read-ask-edition = { $column } trae claves, y sus años dependen de la edición. ¿Cuál aparece en el nombre que la oficina
    dio a este archivo?
read-ask-table = Estos cuadros dan cifras distintas para los mismos lugares y años: { $tables }. ¿Cuál quieres?
read-ask-columns = Varias columnas podrían tener las cifras: { $columns }. ¿Cuál es el conteo?
read-ask-value = «{ $column }» tiene { $count } valores. ¿Cuál es el conteo?
read-shares = Las cifras parecen porcentajes o tasas, no número de personas. Descarga las cifras absolutas, o indica la
    unidad si son miles o millones.
read-no-sheet = No existe la hoja «{ $sheet }». Elige una de estas: { $sheets }.
read-own-workbook =
    Este es un libro que escribió Saldo: sus cifras son cálculos, no un censo. Abre en su lugar el archivo del estudio
    (.saldo) o los censos originales.

## Errores

read-no-table = No se encontró ningún cuadro que Saldo pueda usar. Necesita cifras por edad o flujos entre regiones, por
    ejemplo con las columnas región, fecha, sexo, edad y población. Si el cuadro está ahí, indica su rango y qué
    contiene cada columna.
read-no-figures = El cuadro tiene etiquetas, pero ninguna cifra utilizable. Descárgalo de nuevo con sus cifras.
read-no-ages = No se encontraron edades. Descarga la población por sexo y edad quinquenal o desplegada, o indica qué
    columna trae las edades.
read-starts-late = Las edades empiezan en { $age }: falta el grupo desde los 0 años, así que no es toda la población.
    Agrégalo o descarga la población de todas las edades por sexo y grupos quinquenales.
read-regions-repeat = { $region } se repite aquí con otras cifras, igual que muchas regiones. Agrega la columna que
    distingue las filas, o indica el rango de una sola serie de ellas.
read-uncomputed = Esta celda es una fórmula cuyo valor nunca se guardó, como cualquier otra así. Abre el archivo en una
    hoja de cálculo y guárdalo de nuevo.
read-ends-early = El archivo trae solo algunas edades: terminan en { $age }. Agrega los archivos con las demás, o
    descarga la población de todas las edades.
read-broad-groups = El archivo no trae grupos quinquenales de edad, solo grupos amplios como { $age }, con los que no se
    pueden seguir cohortes. Descarga la población por sexo y edad quinquenal o desplegada. Para México, usa los
    tabulados o la consulta interactiva del INEGI en lugar del ITER 2010.
read-missing-age = Falta el grupo de edad { $age } ({ $whose }). Agrega su fila, con 0 si nadie tiene esa edad.
read-empty-count = La cifra de la edad { $age } está vacía o reservada ({ $whose }). Complétala, con 0 si nadie tiene
    esa edad.
read-total-far = Las edades suman { $sum }, mucho menos que el total declarado de { $stated } ({ $whose }). Descarga
    todas las edades, o excluye este total si es de otra cosa.
read-conflict = Hay dos valores distintos para { $age } ({ $whose }): { $first } en la fila { $row } y { $second } aquí.
    Quita uno o agrega la columna que los distingue, como la clave de la región o el año.
read-bad-number = «{ $text }» no es un número, o no está escrito como los demás. Corrígelo, solo con dígitos.
read-long-row = Esta fila tiene más celdas que el encabezado. Si un número o un nombre lleva coma, ponlo entre comillas
    o quita la coma.
read-negative = { $text } es negativo, y esta cifra no puede serlo. Corrígela.
read-too-large = { $text } es demasiado grande para ser correcto. Corrígelo.
read-bad-age = «{ $text }» no es una edad. Escríbela como 7, 20-24, 85+ o no especificado.
read-bad-sex = «{ $text }» no es un sexo. Escribe hombres, mujeres o ambos.
read-bad-date = «{ $text }» no es una fecha. Escríbela como 2020, 2020-03-15 o 2010-2020.
read-period = Una población corresponde a una fecha, no al periodo { $text }. Escribe el año o la fecha del censo.
read-not-square = La matriz no es cuadrada. Estas regiones tienen fila o columna, pero no ambas: { $regions }. Dale las
    dos a cada región, escritas igual.
read-two-zones = { $region } está en dos zonas, { $first } y { $second }. Deja solo una.

## Límites

read-limit-figures = El archivo tiene demasiadas cifras: el límite es de { $figures }, en { $series } series. Deja solo
    las regiones y los años que necesitas.
read-limit-regions = El archivo tiene demasiadas regiones: el límite es de { $limit }. Divídelo o usa regiones más
    grandes.
