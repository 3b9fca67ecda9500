read-encoding = The text is not UTF-8, and was read as { $encoding }. Check the accents.
read-map-properties = Regions are identified by these properties: { $properties }.
read-encoding-doubtful = The text's encoding is mixed or unusual. It was read as { $encoding }, so some names may be
    garbled. Save the file as UTF-8.
read-not-a-table = This is no kind of file that Saldo reads. Save or download the table as CSV, xlsx, xls or ods.
read-damaged = The file is damaged or incomplete ({ $reason }). Download it again, or open it in a spreadsheet and save
    it as CSV.
read-malformed-workbook = The workbook is damaged: its contents are malformed. Download it again, or open it in a
    spreadsheet and save it as CSV.
read-locked = The workbook is protected by a password. Save a copy without one.
read-map-invalid = This is not a GeoJSON collection of features ({ $reason }). Export the map as GeoJSON, or a table as
    CSV.
read-map-unnamed = The map has no polygons with a name or a code. Export it with a property that names each region.
read-limit-bytes = The file is too large: { $size } MB, and the limit is { $limit } MB. Keep only the regions and years
    that you need.
read-limit-unpacked = The file is too large once unpacked: the limit is { $limit } MB. Save only the table that you
    need, as CSV.
read-limit-cells = The table is too large: the limit is { $cells } cells, empty ones included, in at most { $rows } rows
    and { $columns } columns. Delete any stray cell far from the table, or keep only what you need.
read-limit-sheets = The file has too many sheets or members: the limit is { $limit }. Keep only those that you need.
read-limit-map = The map is too detailed or too deeply nested: the limits are { $vertices } points, { $regions } regions
    and { $depth } levels. Simplify it and export it again.
read-limit-nesting = The file has archives within archives, past the limit of { $limit } levels. Unpack it, and give
    Saldo the tables.
read-limit-depth = The JSON is too deeply nested: the limit is { $limit } levels. Download the table as CSV.
read-limit-cube = The table is too large: the limit is { $figures } figures, in { $cells } cells with their labels,
    by { $variables } variables of { $labels } values in all. Download it again with only the regions and years that
    you need.
read-cut-short = The file ends before its table does. Download it again.
read-cube-invalid = The { $format } file is damaged or incomplete ({ $part }). Download it again, or download the table
    as CSV.
read-cube-miscounted =
    The { $format } file has { $found } { PLURAL($found, "figure", "figures") }, and its variables call for
    { $declared }. Download it again, or download the table as CSV.
read-locked-zip = The zip file is protected by a password. Unzip it with the password, and give Saldo the files.
read-zip-method = The zip file is packed in a way that Saldo cannot undo. Unzip it, and give Saldo the files.
read-members-unread = These files in the zip are not tables that Saldo reads, and were left out: { $members }.
read-map-member = The map is { $member }. These were left out: { $others }. To use one of them, unzip it and give it on
    its own; a shapefile goes in a new zip with its .dbf. { $properties }
read-map-layer = The map is the layer { $layer }. These were left out: { $others }. To use one of them, export it on its
    own with QGIS or mapshaper. { $properties }
read-map-broken = The map ({ $format }) is damaged or incomplete ({ $reason }). Download it again, or export it as
    GeoJSON.

read-is-empty = No table was found: the file is empty. Download or save it again.
read-is-pdf = This is a PDF, which Saldo does not read. Download the table as CSV, xlsx or xls, or copy its cells into a
    spreadsheet, check them and save that.
read-is-document = This is a document or a presentation ({ $format }), which Saldo does not read. Copy its table into a
    spreadsheet, and save that as xlsx or CSV.
read-is-image = This is an image ({ $format }), which Saldo does not read. Download the table as CSV or xlsx, or type its
    figures into a spreadsheet.
read-is-other-workbook = This is a kind of workbook ({ $format }) that Saldo does not read. Open it in its spreadsheet
    program, and save it as xlsx or CSV.
read-is-statistical = This is a data file of { $format }, which Saldo does not read. Open it in { $format }, count the
    people by region, sex and age, and export that table as CSV.
read-is-database = This is a database file ({ $format }), which Saldo does not read. Export the table as CSV with the
    program that made it.
read-is-other-archive = This is a kind of archive ({ $format }) that Saldo does not unpack. Unpack it, and give Saldo
    the files.
read-is-shapefile-part = This is only part of a shapefile. Put the .shp, the .dbf and any .cpg together in a zip file,
    and give Saldo the zip.
read-is-dbf = This is a dBase table (.dbf). If it belongs to a shapefile, put it in a zip file with the .shp. Otherwise
    open it in a spreadsheet and save it as xlsx or CSV.
read-is-other-map = This is a kind of map ({ $format }) that Saldo does not read. Convert it to GeoJSON, for example
    with QGIS.
read-is-web-page = This is a web page with no table in it; perhaps the page was saved instead of the file. Go back to it
    and use its download button (on GitHub, “Download raw file”).
read-is-lfs-pointer = This is a Git LFS pointer, which only stands for the real file. Fetch that with “git lfs pull”, or
    with the download button on the file's page.
read-is-other-data = This { $format } is not of a kind that Saldo reads. Download a table as CSV, xlsx, PC-Axis or
    JSON-stat, and a map as GeoJSON.
read-is-zip-of-other = The zip file holds no table or map that Saldo reads. Its largest file is { $member }. { $reason }
