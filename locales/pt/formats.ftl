read-encoding = O texto não está em UTF-8 e foi lido como { $encoding }. Confira os acentos.
read-map-properties = As regiões são identificadas por estas propriedades: { $properties }.
read-encoding-doubtful = A codificação do texto é mista ou incomum. Ele foi lido como { $encoding }, por isso alguns
    nomes podem sair com caracteres trocados. Salve o arquivo como UTF-8.
read-not-a-table = O Saldo não lê este tipo de arquivo. Salve ou baixe a tabela como CSV, xlsx, xls ou ods.
read-damaged = O arquivo está corrompido ou incompleto ({ $reason }). Baixe-o de novo, ou abra-o em um editor de
    planilhas e salve como CSV.
read-malformed-workbook = A planilha está corrompida: seu conteúdo está malformado. Baixe-a de novo, ou abra-a em um
    editor de planilhas e salve como CSV.
read-locked = A planilha está protegida por senha. Salve uma cópia sem senha.
read-map-invalid = Isto não é uma coleção de feições GeoJSON ({ $reason }). Exporte o mapa como GeoJSON, ou a tabela
    como CSV.
read-map-unnamed = O mapa não tem polígonos com nome ou código. Exporte-o com uma propriedade que identifique cada
    região.
read-limit-bytes = O arquivo é grande demais: { $size } MB, e o limite é { $limit } MB. Deixe só as regiões e os anos de
    que você precisa.
read-limit-unpacked = Descompactado, o arquivo fica grande demais: o limite é { $limit } MB. Salve só a tabela de que
    você precisa, como CSV.
read-limit-cells = A tabela é grande demais: o limite é de { $cells } células, contando as vazias, em até { $rows }
    linhas e { $columns } colunas. Apague as células soltas longe da tabela ou deixe só o necessário.
read-limit-sheets = O arquivo tem abas ou arquivos internos demais: o limite é { $limit }. Deixe só os necessários.
read-limit-map = O mapa tem detalhes ou níveis de aninhamento demais: os limites são { $vertices } pontos, { $regions }
    regiões e { $depth } níveis. Simplifique-o e exporte de novo.
read-limit-nesting = Há arquivos compactados uns dentro dos outros, além do limite de { $limit } níveis. Descompacte-os
    e adicione as tabelas ao Saldo.
read-limit-depth = O JSON tem níveis de aninhamento demais: o limite é { $limit }. Baixe a tabela como CSV.
read-limit-cube = A tabela é grande demais: o limite é de { $figures } valores, em { $cells } células com seus rótulos,
    por { $variables } variáveis com { $labels } categorias ao todo. Baixe-a de novo só com as regiões e os anos de que
    você precisa.
read-cut-short = O arquivo termina antes do fim da tabela. Baixe-o de novo.
read-cube-invalid = O arquivo { $format } está corrompido ou incompleto ({ $part }). Baixe-o de novo, ou baixe a tabela
    como CSV.
read-cube-miscounted =
    O arquivo { $format } tem { $found } { PLURAL($found, "valor", "valores") }, e suas variáveis exigem { $declared }.
    Baixe-o de novo, ou baixe a tabela como CSV.
read-locked-zip = O zip está protegido por senha. Descompacte-o com a senha e adicione os arquivos ao Saldo.
read-zip-method = O zip usa uma compactação que o Saldo não abre. Descompacte-o e adicione os arquivos ao Saldo.
read-members-unread = Estes arquivos do zip não são tabelas que o Saldo leia e ficaram de fora: { $members }.
read-map-member = O mapa é { $member }. Ficaram de fora: { $others }. Para usar um deles, descompacte-o e adicione-o
    sozinho; um shapefile vai em um novo zip, com seu .dbf. { $properties }
read-map-layer = O mapa é a camada { $layer }. Ficaram de fora: { $others }. Para usar uma delas, exporte-a sozinha com
    o QGIS ou o mapshaper. { $properties }
read-map-broken = O mapa ({ $format }) está corrompido ou incompleto ({ $reason }). Baixe-o de novo ou exporte-o como
    GeoJSON.

read-is-empty = Nenhuma tabela foi encontrada: o arquivo está vazio. Baixe-o ou salve-o de novo.
read-is-pdf = Isto é um PDF, que o Saldo não lê. Baixe a tabela como CSV, xlsx ou xls, ou copie as células para uma
    planilha, confira e salve.
read-is-document = Isto é um documento ou uma apresentação ({ $format }), que o Saldo não lê. Copie a tabela para uma
    planilha e salve como xlsx ou CSV.
read-is-image = Isto é uma imagem ({ $format }), que o Saldo não lê. Baixe a tabela como CSV ou xlsx, ou digite os
    valores em uma planilha.
read-is-other-workbook = Este é um tipo de planilha ({ $format }) que o Saldo não lê. Abra-a no programa de origem e
    salve como xlsx ou CSV.
read-is-statistical = Este é um arquivo de dados do { $format }, que o Saldo não lê. Abra-o no { $format }, conte as
    pessoas por região, sexo e idade e exporte essa tabela como CSV.
read-is-database = Este é um arquivo de banco de dados ({ $format }), que o Saldo não lê. Exporte a tabela como CSV com
    o programa que o criou.
read-is-other-archive = Este é um tipo de arquivo compactado ({ $format }) que o Saldo não abre. Descompacte-o e
    adicione os arquivos ao Saldo.
read-is-shapefile-part = Isto é só uma parte de um shapefile. Junte em um zip o .shp, o .dbf e o .cpg, se houver, e
    adicione o zip ao Saldo.
read-is-dbf = Esta é uma tabela dBase (.dbf). Se ela for de um shapefile, coloque-a em um zip com o .shp. Se não, abra-a
    em um editor de planilhas e salve como xlsx ou CSV.
read-is-other-map = Este é um tipo de mapa ({ $format }) que o Saldo não lê. Converta-o para GeoJSON, por exemplo com o
    QGIS.
read-is-web-page = Esta é uma página da web sem nenhuma tabela; talvez a página tenha sido salva no lugar do arquivo.
    Volte a ela e use o botão de download (no GitHub, “Download raw file”).
read-is-lfs-pointer = Isto é um ponteiro do Git LFS, que apenas representa o arquivo real. Baixe o arquivo com “git lfs
    pull” ou com o botão de download da página dele.
read-is-other-data = Este { $format } não é de um tipo que o Saldo leia. Baixe tabelas como CSV, xlsx, PC-Axis ou
    JSON-stat, e mapas como GeoJSON.
read-is-zip-of-other = O zip não contém nenhuma tabela ou mapa que o Saldo leia. Seu maior arquivo é { $member }.
    { $reason }
