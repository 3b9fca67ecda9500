read-encoding = El texto no está en UTF-8 y se leyó como { $encoding }. Revisa los acentos.
read-map-properties = Las regiones se identifican con estas propiedades: { $properties }.
read-encoding-doubtful = La codificación del texto es mixta o poco común. Se leyó como { $encoding }, así que algunos
    nombres pueden salir mal. Guarda el archivo como UTF-8.
read-not-a-table = Saldo no lee este tipo de archivo. Guarda o descarga el cuadro como CSV, xlsx, xls u ods.
read-damaged = El archivo está dañado o incompleto ({ $reason }). Descárgalo de nuevo, o ábrelo en una hoja de cálculo y
    guárdalo como CSV.
read-malformed-workbook = El libro está dañado: su contenido está mal formado. Descárgalo de nuevo, o ábrelo en una hoja
    de cálculo y guárdalo como CSV.
read-locked = El libro está protegido con contraseña. Guarda una copia sin ella.
read-map-invalid = No es una colección de objetos GeoJSON ({ $reason }). Exporta el mapa como GeoJSON, o el cuadro como
    CSV.
read-map-unnamed = El mapa no tiene polígonos con nombre o clave. Expórtalo con una propiedad que nombre cada región.
read-limit-bytes = El archivo es demasiado grande: { $size } MB, y el límite es de { $limit } MB. Deja solo las regiones
    y los años que necesitas.
read-limit-unpacked = El archivo es demasiado grande al descomprimirlo: el límite es de { $limit } MB. Guarda solo el
    cuadro que necesitas, como CSV.
read-limit-cells = El cuadro es demasiado grande: el límite es de { $cells } celdas, contando las vacías, en no más de
    { $rows } filas y { $columns } columnas. Borra cualquier celda suelta lejos del cuadro, o deja solo lo que
    necesitas.
read-limit-sheets = El archivo tiene demasiadas hojas o archivos: el límite es de { $limit }. Deja solo los que
    necesitas.
read-limit-map = El mapa es demasiado detallado o tiene demasiados niveles: los límites son { $vertices } puntos,
    { $regions } regiones y { $depth } niveles. Simplifícalo y expórtalo de nuevo.
read-limit-nesting = El archivo tiene comprimidos dentro de otros, y el límite es de { $limit } niveles. Descomprímelo y
    dale a Saldo los cuadros.
read-limit-depth = El JSON tiene demasiados niveles: el límite es de { $limit }. Descarga el cuadro como CSV.
read-limit-cube = El cuadro es demasiado grande: el límite es de { $figures } cifras, en { $cells } celdas con sus
    etiquetas, por { $variables } variables de { $labels } valores en total. Descárgalo de nuevo solo con las regiones y
    los años que necesitas.
read-cut-short = El archivo termina antes que su cuadro. Descárgalo de nuevo.
read-cube-invalid = El archivo { $format } está dañado o incompleto ({ $part }). Descárgalo de nuevo, o descarga el
    cuadro como CSV.
read-cube-miscounted =
    El archivo { $format } tiene { $found } { PLURAL($found, "cifra", "cifras") }, y sus variables piden { $declared }.
    Descárgalo de nuevo, o descarga el cuadro como CSV.
read-locked-zip = El zip está protegido con contraseña. Descomprímelo con ella y dale a Saldo los archivos.
read-zip-method = El zip está comprimido con un método que Saldo no conoce. Descomprímelo y dale a Saldo los archivos.
read-members-unread = Estos archivos del zip no son cuadros que Saldo lea, y se dejaron fuera: { $members }.
read-map-member = El mapa es { $member }. Se dejaron fuera: { $others }. Para usar uno de ellos, descomprímelo y dalo por
    separado; un shapefile va en un zip nuevo con su .dbf. { $properties }
read-map-layer = El mapa es la capa { $layer }. Se dejaron fuera: { $others }. Para usar una de ellas, expórtala por
    separado con QGIS o mapshaper. { $properties }
read-map-broken = El mapa ({ $format }) está dañado o incompleto ({ $reason }). Descárgalo de nuevo, o expórtalo como
    GeoJSON.

read-is-empty = No se encontró ningún cuadro: el archivo está vacío. Descárgalo o guárdalo de nuevo.
read-is-pdf = Es un PDF, y Saldo no lo lee. Descarga el cuadro como CSV, xlsx o xls, o copia sus celdas a una hoja de
    cálculo, revísalas y guárdala.
read-is-document = Es un documento o una presentación ({ $format }), y Saldo no lee ese formato. Copia su cuadro a una
    hoja de cálculo y guárdala como xlsx o CSV.
read-is-image = Es una imagen ({ $format }), y Saldo no la lee. Descarga el cuadro como CSV o xlsx, o escribe sus cifras
    en una hoja de cálculo.
read-is-other-workbook = Es un tipo de libro ({ $format }) que Saldo no lee. Ábrelo en su programa de hojas de cálculo y
    guárdalo como xlsx o CSV.
read-is-statistical = Es un archivo de datos de { $format }, y Saldo no lo lee. Ábrelo en { $format }, cuenta a las
    personas por región, sexo y edad, y exporta ese cuadro como CSV.
read-is-database = Es un archivo de base de datos ({ $format }), y Saldo no lo lee. Exporta el cuadro como CSV con el
    programa que lo creó.
read-is-other-archive = Es un tipo de comprimido ({ $format }) que Saldo no abre. Descomprímelo y dale a Saldo los
    archivos.
read-is-shapefile-part = Es solo una parte de un shapefile. Junta en un zip el .shp, el .dbf y el .cpg si lo hay, y dale
    a Saldo el zip.
read-is-dbf = Es una tabla de dBase (.dbf). Si pertenece a un shapefile, ponla en un zip con el .shp. Si no, ábrela en
    una hoja de cálculo y guárdala como xlsx o CSV.
read-is-other-map = Es un tipo de mapa ({ $format }) que Saldo no lee. Conviértelo a GeoJSON, por ejemplo con QGIS.
read-is-web-page = Es una página web sin ningún cuadro; quizá se guardó la página en vez del archivo. Vuelve a ella y usa
    su botón de descarga (en GitHub, «Download raw file»).
read-is-lfs-pointer = Es un puntero de Git LFS, que solo representa al archivo verdadero. Obtenlo con «git lfs pull», o
    con el botón de descarga de su página.
read-is-other-data = Este { $format } no es de un tipo que Saldo lea. Descarga un cuadro como CSV, xlsx, PC-Axis o
    JSON-stat, y un mapa como GeoJSON.
read-is-zip-of-other = El zip no contiene ningún cuadro ni mapa que Saldo lea. Su archivo más grande es { $member }.
    { $reason }
