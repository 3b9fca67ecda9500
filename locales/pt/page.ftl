## The frame

skip = Pular para o conteúdo
go-home = Saldo: tela inicial
switch-theme = Alternar entre claro e escuro
language = Idioma
undo = Desfazer
redo = Refazer
add = Adicionar
add-files = Adicionar arquivos
choose-files = Escolher arquivos
see-files = Ver os arquivos
reload = Recarregar a página
rename = Renomear o estudo
study-title = Nome do estudo
share = Compartilhar
download = Baixar
cancel = Cancelar
close = Fechar
dismiss = Dispensar
remove = Remover
erase = Apagar
automatic = Automático
copied = Copiado
copy-refused = Este navegador não permitiu copiar. Selecione o texto e copie, ou baixe o arquivo.
views = Telas
sections = Seções
settings = Premissas
view-data = Dados
view-population = População
view-mortality = Mortalidade
view-net = Saldo migratório
view-curves = Curvas por idade
view-flows = Fluxos
view-projection = Projeção
tab-pyramids = Pirâmides
tab-quality = Qualidade
tab-smoothing = Suavização e idades simples
tab-summary = Resumo
tab-regions = Regiões
tab-trust = É confiável?
tab-steps = Passo a passo
tab-fit = Esta curva
tab-every-fit = Todas as regiões
tab-forecast = Previsão
tab-spline = Splines
projection-tab-ahead = População futura
projection-tab-growth = Por região
projection-tab-compared = Cenários
projection-tab-backtest = Quanto ela acerta?
projection-tab-regions = Totais (ASNM)
projection-tab-profiles = Perfis etários
projection-tab-scenarios = Editor de perfis
picker-hint = Digite para buscar
picker-none = Nenhuma região tem esse nome
picker-more = Mais { $count }: digite para encontrar
number-range = Informe um número de { $low } a { $high }.

## The first screen

home-name = saldo migratório a partir dos censos
home-sentence = Arraste dois censos e veja quem migrou, por idade, sexo e lugar.
home-drop = Solte aqui seus arquivos, do jeito que você os baixou
home-formats = Excel, CSV ou zip do IBGE, do INEGI, da ONU e de outros órgãos. Nada sai do seu dispositivo.
home-paste = Ou cole células de uma planilha
read-cells = Ler estas células
pasted-name = células coladas
home-samples = Ou comece com um exemplo
home-showcase = Abrir este exemplo, de Querétaro
home-templates = Planilhas-modelo
home-templates-how =
    Para digitar seus próprios dados. Os números delas são fictícios; para ter um resultado, basta a população.
home-where = Onde consigo os dados?
where-inegi =
    México (INEGI): nas tabelas interativas, “Población total por entidad federativa y grupo quinquenal de edad según
    sexo” traz todos os estados e censos em um só arquivo. Para municípios, exporte idade por sexo de cada censo. O ITER
    2010 não tem grupos quinquenais e não serve.
where-ibge =
    Brasil (IBGE): no SIDRA, a tabela 1378 para 2010 e a tabela 9514 para 2022, por município, sexo e idade, com os
    totais.
where-us = Estados Unidos (Census Bureau): as estimativas por condado, idade e sexo, chamadas cc-est…-agesex.
where-un = Qualquer país (Nações Unidas): World Population Prospects, população por idade e sexo, em CSV.
home-saved = Salvos neste navegador
home-back = Voltar ao estudo aberto
home-private = Tudo é calculado no seu navegador e funciona sem internet.
sample-queretaro = Querétaro, 1990-1995
sample-campeche = Campeche, 1960-1990
sample-mexico-city = Cidade do México, 2000-2005
sample-interstate = Entre os estados do México, 2000-2005
sample-yucatan = Península de Yucatán, 1985-1990
about-queretaro = Dos 18 municípios, quais atraíram população e quais perderam?
about-campeche = Três décadas de 8 municípios e suas curvas de Rogers-Castro.
about-mexico-city = Dos óbitos registrados à tábua de vida, e dela ao saldo.
about-interstate = Quem foi para onde, e uma projeção até 2010.
about-yucatan = As idades de quem chega e de quem sai, e o efeito de mudá-las.
credit-queretaro = INEGI, conforme tabulação de M. Á. Pérez Hernández (UNAM); tábuas de vida de A. Mina Valdés.
credit-campeche = INEGI e DGE, conforme tabulação de H. Beltrán Sánchez (UNAM, 1997).
credit-mexico-city = INEGI, conforme tabulação de M. Rodríguez Abreu (UNAM, 2007).
credit-interstate = INEGI, conforme tabulação de M. Rodríguez Abreu (UNAM, 2007) e de El Colegio de la Frontera Norte.
credit-yucatan = INEGI, conforme tabulação de uma dissertação de mestrado em demografia (El Colegio de México, 2000).
derived-queretaro = As contagens brutas não constam da publicação: foram recuperadas desfazendo a suavização publicada.
derived-campeche =
    O censo de 1970 já está suavizado, e as razões de sobrevivência foram derivadas dos resultados publicados.
derived-mexico-city =
    O censo de 2000 e os fatores de separação são derivados; a exposição dos menores de 5 anos vem dos nascimentos
    registrados.
derived-interstate =
    As taxas de crescimento vegetativo e de migração internacional foram derivadas para reproduzir os números publicados
    de 2006: não são estimativas.
derived-yucatan =
    As contagens são as publicadas; os três cenários predefinidos foram derivados da descrição na dissertação.
sample-file = “{ $title }”
file-population = Censos
file-flows = Fluxos
file-t1 = Mina T1
file-t2 = Mina T2
file-t3 = Mina T3
file-1970-smoothed = Censo de 1970, suavizado
file-ratios = Razões da tese
file-2000 = Censo de 2000
file-2005 = Contagem de 2005
file-deaths = Registro civil
file-exposure = População exposta ao risco
file-separation = Fatores de separação
file-2010 = Censo de 2010
file-components = Taxas de crescimento
file-matrix = Matriz de ambos os sexos
file-migrants = Migrantes por idade

## Files and saving

progress-reading = Lendo { $files }
progress-writing = Gerando o arquivo
file-unreadable =
    O navegador não consegue lê-lo. Se for uma pasta, arraste os arquivos dela; se foi movido ou alterado, arraste-o de
    novo.
worker-died =
    Uma tarefa em segundo plano parou inesperadamente e foi reiniciada. Seu estudo está intacto. Se isso se repetir,
    recarregue a página.
worker-died-reading =
    O leitor parou inesperadamente; seu estudo está intacto. O arquivo pode estar danificado ou ser grande demais para
    este dispositivo, ou o leitor não foi carregado. Verifique a conexão e arraste o arquivo de novo, ou salve-o como
    CSV.
worker-died-writing =
    Não foi possível gerar o arquivo; seu estudo está intacto. Verifique a conexão, recarregue a página e tente de novo.
store-full =
    O armazenamento deste navegador está cheio, por isso suas últimas alterações não foram salvas. Baixe o estudo como
    arquivo ou apague estudos antigos na tela inicial.
store-blocked =
    Este navegador não deixa o Saldo salvar, por isso o estudo será perdido quando você fechar a página. Baixe-o como
    arquivo ou copie o link.
store-erasable = Este navegador pode apagar os estudos salvos. O Safari faz isso após sete dias sem visitas.
store-keep-file = Guarde o arquivo do estudo
store-keep-files = Baixe o arquivo dos que forem importantes.
store-understood = Entendi
clear-all = Apagar tudo neste navegador
clear-question =
    Todos os estudos salvos e as preferências serão apagados deste navegador, para sempre. Os arquivos que você baixou e
    os links no histórico do navegador permanecem.
data-drop = Solte mais arquivos em qualquer lugar: tábua de vida, óbitos, nascimentos, fluxos, zonas ou um mapa.
data-source = Fonte, como será citada nos gráficos e relatórios
data-source-hint = Por exemplo: IBGE, Censo Demográfico 2022
data-original = O arquivo original, como foi interpretado
data-correct = Corrigir a leitura
data-tidy = A tabela que foi lida
data-size =
    { $rows } { PLURAL($rows, "linha", "linhas") } e { $columns } { PLURAL($columns, "coluna", "colunas") }. De um
    arquivo longo aparecem as primeiras e as últimas linhas.
data-up = ↑ Linhas anteriores
data-down = ↓ Próximas linhas
data-end = Ir ao fim
data-left = ← Colunas anteriores
data-right = Próximas colunas →
data-roles-how =
    Selecione a letra de uma coluna ou o número de uma linha para dizer o que ela contém, ou uma célula para corrigi-la.
data-row-is = A linha { $row } contém
data-column-is = A coluna { $column } contém
data-answer = Usar
data-reset = Descartar minhas correções
type-census = Digitar um censo
type-how =
    Use Enter e as setas para percorrer as células. Você pode colar um bloco de uma planilha. Se fechar, o que digitou
    fica guardado.
type-date = Ano ou data
type-open-age = Último grupo
setting-groups = Grupos etários
groups-five-year = 0-4, 5-9…
groups-infants-apart = 0, 1-4, 5-9…
groups-single = 0, 1, 2…
setting-sexes = Sexos
sexes-apart = Homens e mulheres
sexes-together = Ambos juntos
setting-notation = Números
notation-whole = Inteiros (1.234 = 1,234)
notation-point = Ponto decimal (1,234.5)
notation-comma = Vírgula decimal (1.234,5)
type-total = Total
type-everyone = Ao todo: { $people }
type-clear = Limpar as células
type-add = Adicionar ao estudo
type-another = Adicionar e digitar outro
type-added = { $name } já está no estudo. Mude o ano ou a região e digite o próximo.
type-was = era { $original }
data-counts = Corrigir um valor
data-counts-how = Digite sobre um valor ou cole um bloco. O original fica guardado e pode ser restaurado.
data-counts-when = Data
data-counts-rows = Linhas
data-restore = Restaurar
corrections-lost = { $count ->
        [1] Um valor corrigido à mão não está
       *[other] { $count } valores corrigidos à mão não estão
    } na nova leitura. Use Desfazer para voltar.
data-cell-says = A célula { $cell } deve conter
data-leave-out = Deixar de fora
data-fixed = Alterada por você
data-other-pieces = Adicionar os outros arquivos
data-tables = Este arquivo tem { $count } tabelas
data-table-in-use = Em uso
data-table-added = Adicionada
data-table-instead = Trocar por esta
data-table-beside = Adicionar também
data-account = O que foi feito com { $count } { PLURAL($count, "número", "números") } do arquivo
data-account-before = Este é o arquivo como foi lido, antes das suas correções.
data-account-show = Mostrar { $range } na grade
data-account-far = { $range } está em uma parte do arquivo que não aparece aqui. Abra-o em um editor de planilhas.
hint-sheet = Aba
hint-range = Só estas células
hint-kind = O que contém
hint-year = Ano do censo
hint-dates = Datas de referência
hint-region = Região
hint-sex = Sexo
hint-unit = Unidade
hint-decimal-mark = Separador decimal
hint-orientation = Matriz de fluxos
hint-fault-range = Escreva no formato A5:T200.
hint-fault-year = Escreva um ano com quatro dígitos.
hint-fault-dates = Escreva as datas no formato 2020-03-15, separadas por vírgulas.
unit-1 = Pessoas
unit-100 = Centenas
unit-1000 = Milhares
unit-1000000 = Milhões
mark-point = Ponto (1,234.5)
mark-comma = Vírgula (1.234,5)
matrix-origins-in-rows = Origens nas linhas
matrix-origins-in-columns = Origens nas colunas

## Sharing and downloads

share-link = Link para este estudo
copy-link = Copiar
share-holds-data =
    O link contém os dados, as premissas e esta tela. Nada é enviado a um servidor, e qualquer pessoa com o link pode
    ver tudo.
share-length = { $length } caracteres.
share-long =
    { $length } caracteres. As plataformas de aula aceitam cerca de { $most } e podem cortar ou recusar este link.
share-too-large =
    Este estudo é grande demais para um link. Compartilhe como arquivo, ou escolha uma região e compartilhe só ela.
share-only = Compartilhar só esta região: { $region }
share-only-result = Só o saldo migratório de { $period }, para o link mais curto
share-only-differs = Sozinha, esta região dá outro resultado. Compartilhe o estudo completo para manter este.
share-choose-region = Uma só região costuma caber. Escolha qual:
share-fits-region = Deixar só { $region }: { $length } caracteres
share-fits-result = Deixar só o saldo migratório de { $region }: { $length } caracteres
share-fits-file = Nenhuma parte é tão curta. Um link para o arquivo publicado seria: veja abaixo.
share-title = Título
share-note = Um recado para quem abrir
share-code = Código QR: selecione para ver em tela cheia
share-no-code = É longo demais para um código QR. Uma só região costuma caber.
share-as-file = Compartilhar como arquivo
share-file-how =
    Para abrir o arquivo, basta arrastá-lo para o Saldo. Se você o publicar em um site que permita a leitura por outros
    sites, informe aqui o endereço para obter um link curto.
share-address = Endereço do arquivo
share-address-fault = O endereço deve começar com https://
share-hosted-link = Link para o arquivo publicado
fetch-title = Abrir um estudo de outro site?
fetch-question = Este link pede para baixar um estudo de { $host }, que verá sua solicitação: { $address }
fetch-agree = Baixar e abrir
fetch-address = { $address } não é um endereço https, por isso não é baixado. Peça o estudo como arquivo.
fetch-refused =
    { $host } não respondeu ou não deixa outros sites lerem seus arquivos. Abra o endereço por conta própria, baixe o
    arquivo e solte-o aqui.
fetch-status =
    { $host } recusou, com o código { $status }. O arquivo pode ser privado ou ter mudado de lugar; peça um novo link.
fetch-not-study =
    { $host } enviou algo que não é um estudo do Saldo, talvez uma página de pré-visualização. Peça o endereço direto do
    arquivo.
document-report = Relatório (HTML)
document-workbook = Planilha com fórmulas (Excel)
document-study = Arquivo do estudo (.saldo)
about-report = O mesmo capítulo em um arquivo que qualquer navegador abre. Imprima para obter um PDF.
about-workbook =
    Cada passo é uma fórmula de verdade: altere uma contagem e veja o resultado mudar. As projeções vão como valores.
about-study = Os dados e as premissas, para guardar ou enviar. Arraste para o Saldo para abrir.
download-others = Abaixo de cada gráfico e tabela há opções para baixá-los.
download-png = Baixar o gráfico em PNG
download-svg = Baixar o gráfico em SVG
download-csv = Baixar a tabela em CSV, para o Excel
download-plain = CSV (R): os dados para R ou Python, com vírgulas e ponto decimal
download-template = Baixar a planilha-modelo
download-all-cohorts = Baixar as coortes de todas as regiões (CSV)
copy-table = Copiar
show-table = Tabela
chart-keys = As setas leem os valores; a tabela vem em seguida.

## The working

working = Como este número foi obtido
tip-working = Selecione para ver a memória de cálculo
working-formula = Fórmula
working-back = ← Voltar
working-from = Vem de
working-read = Lido de { $place }.
working-read-somewhere = Não tem célula própria em { $place }: é zero, ou o que um total tem além da soma das idades.
working-typed = Digitado à mão em { $place }.
working-fixed = Digitado à mão sobre { $place }.
working-corrected = Corrigido à mão. Era { $original } em { $place }.
working-corrected-sum = Um total que mudou com um valor corrigido à mão. Era { $original } em { $place }.
working-see-file = Ver o arquivo
working-constant = É uma premissa, uma contagem de dias ou o resultado de um método numérico, por isso não tem fórmula.
working-per-person = A fórmula dá o valor por pessoa.
working-none = Este número não faz parte do estudo como ele está agora.

## Settings

setting-survival = Fonte da sobrevivência
survival-best = A melhor disponível
survival-table = Minha tábua, razões ou óbitos
survival-census = Razões intercensitárias
survival-model = Uma tábua-modelo
setting-e0-male = Esperança de vida, homens
setting-e0-female = Esperança de vida, mulheres
setting-reference = População de referência
reference-automatic = O total
setting-mortality-file = Arquivo
setting-smoothing = Suavização
setting-rescale = Reajustar ao total do censo
setting-open-group = Incluir o grupo aberto na fórmula
setting-already-smoothed = { $year } já está suavizado
setting-split = Idades simples por
setting-direction = Método
direction-other = Outro peso…
setting-weight = Peso da estimativa prospectiva (0 a 1)
setting-growth = Levar a 30 de junho com
growth-total = O crescimento do total
growth-by-age = O crescimento de cada grupo
setting-per-year = Taxas anuais
setting-children = Somar os nascidos no período
setting-band-plus = Perspectiva: a mais, em %
setting-band-minus = Perspectiva: a menos, em %
setting-a0 = Fator de separação na idade 0
setting-a1 = Fator de separação em 1-4
setting-exposure-from-births = Exposição de 0-4 por nascimentos e óbitos
setting-model = Modelo
model-auto = Automático (pelo AICc)
model-7 = 7: infância e trabalho
model-9 = 9: com velhice
model-11 = 11: com segundo pico
model-13 = 13: com ambos
model-15 = 15: três picos
setting-flow = As taxas são
flow-auto = Conforme os sinais
flow-net = Líquidas
flow-gross = Brutas
setting-poisson = Verossimilhança de Poisson
setting-own-rates = Ajustar as taxas dos censos, não as do arquivo
setting-spline = Spline
setting-slopes = Inclinações por 100, separadas por espaços
slopes-fault = Escreva números separados por espaços.
setting-flows-file = Matriz
setting-spread-unspecified = Distribuir a origem ignorada
setting-transposed = Inverter origens e destinos
setting-base-year = Ano-base
setting-years = Anos a projetar
setting-scenario-name = Nome
setting-divisor = Dividir os fluxos por
divisor-automatic = 3,5 para cinco anos
switch-natural = Crescimento vegetativo
switch-internal = Migração interna
switch-international = Migração internacional
switch-moving = Média móvel de três anos
scenario-add = Adicionar um cenário
setting-shape = Formas por
shape-least-squares = Mínimos quadrados
shape-moments = Momentos
shape-free-peak = Mínimos quadrados, pico livre
setting-levels = Níveis por
levels-nnls = Mínimos quadrados não negativos
levels-ols = Mínimos quadrados ordinários
levels-totals = Total de cada fluxo
look-unit = Unidade
look-ages = Idades
look-stage = Correção
look-colour = Cores
look-counts = Pessoas
look-shares = Proporções
look-five-year = Grupos quinquenais
look-single = Idades simples
look-corrected = Corrigida
look-counted = Sem suavização
look-rate = Pela taxa
look-class = Pelos sinais das coortes
look-this-period = Este período
look-every-period = Todos os períodos

## The views

table-structure = Estrutura etária
table-quality = Qualidade da declaração de idade
table-quality-by-region = Qualidade em cada região
table-corrections = Cada correção, número por número
table-life-table = A tábua de vida
table-classes = As regiões, ordenadas e classificadas
table-area = As taxas da área
table-alternatives = Uma escolha alterada por vez
table-cohort-ranges = Quais coortes mantêm o sinal
table-steps = De cada censo ao meio do ano
table-cohorts = Das coortes às taxas
table-models = Todos os modelos com estas taxas
table-fits = Todas as regiões e períodos
table-forecasts = Os parâmetros projetados
table-flows = As trocas de cada região
table-system = O sistema inteiro
table-last-year = Cenários lado a lado
table-projection = Todas as regiões e anos
table-profiles = Níveis e formas
quality-needs-single-ages = Whipple, Myers e Bachi exigem idades simples, e estes censos vêm em grupos.
mortality-how =
    Para usar sua própria mortalidade, arraste uma tábua de vida, razões de sobrevivência ou óbitos por idade.
net-range = De { $low } a { $high } com outras escolhas razoáveis.
net-basis = O que este número inclui
net-urgent = { $count ->
        [1] Leia um aviso antes de citá-lo
       *[other] Leia { $count } avisos antes de citá-lo
    }
net-warnings = { $count ->
        [1] Um ponto de atenção
       *[other] { $count } pontos de atenção
    }
net-choose-region =
    Com razões intercensitárias de sobrevivência, as regiões somam zero em todas as idades. Escolha uma região para
    vê-la por idade.
trust-ranks-regions = A correlação de postos compara a ordem das regiões: perto de 1, a ordem não depende dessa escolha.
trust-ranks-cohorts =
    A correlação de postos compara a ordem das coortes: perto de 1, o padrão etário não depende dessa escolha.
steps-how = Selecione qualquer número sublinhado para ver a fórmula e rastreá-lo até a célula do seu arquivo.
steps-choose-region = Cada censo é corrigido região por região. Escolha uma região para ver esses passos.
map-how = Para ver um mapa, arraste um GeoJSON, um TopoJSON ou um shapefile em zip destas regiões.
compare = Comparar regiões e períodos
compare-add = Adicionar uma região
zones = Unir regiões
zones-how =
    Una regiões cujos limites mudaram ou forme zonas maiores. Você também pode arrastar um arquivo de duas colunas:
    região e zona.
zones-add = Regiões a unir
zones-name = Nome da zona
zones-merge = Unir
zones-existing = Zonas; selecione uma para desfazê-la:
curves-none =
    As curvas precisam de taxas por idade. Adicione dois censos, ou um padrão etário de taxas ou de migrantes com a
    exposição.
curves-how =
    O ajuste não precisa de valores iniciais. Com menos parâmetros, é mais fácil de interpretar; com tantos quantas são
    as taxas, só liga os pontos. As taxas aparecem por 100; os parâmetros e o EQM, por pessoa, como na literatura.
curves-fitting = Ajustando a curva…
curves-reading = O que o ajuste mostra
curves-progress = Padrões ajustados: { $fitted } de { $total }
curves-again = Recomeçar
sliders = Tente à mão
sliders-how =
    Mova um parâmetro para ver o que ele faz. O EQM do ajuste automático é { $automatic }. Fixe um, e os demais são
    ajustados de novo.
sliders-errors = Seu EQM é { $own }; o do ajuste automático é { $automatic }.
sliders-fix = Fixar { $name }
sliders-reset = Voltar ao ajuste automático
forecast-how =
    Cada parâmetro repete a variação percentual que teve entre os dois últimos períodos. Os parâmetros se compensam, por
    isso o resultado costuma ser pior do que repetir a última curva.
flows-headline =
    { $region } recebeu { $arrived } { PLURAL($arrived, "pessoa", "pessoas") } das outras regiões e enviou { $left }
    para elas: um saldo de { $net }.
flows-direction =
    Nesta leitura, { $people } { PLURAL($people, "pessoa foi", "pessoas foram") } de { $origin } para { $destination }.
    Se foi o contrário, inverta.
flows-why-differ =
    Por que diferem: a matriz só conta as mudanças entre estas regiões, de pessoas que sobreviveram e declararam onde
    moravam. O resíduo inclui também a migração internacional e toda diferença de cobertura entre os dois censos; e as
    duas medidas podem não abranger os mesmos anos.
profiles-how =
    Cada fluxo combina uma curva infantil (peso W, idade média mc) e uma curva adulta (idade média ma). Iota e épsilon
    são os níveis de imigração e de emigração por habitante.
scenario-editor = E se os migrantes fossem outros?
presets-how = Os cenários predefinidos são os do estudo da Península de Yucatán, com os totais dele.
preset-1 = 1: saem mais, e mais jovens
preset-2 = 2: chegam mais crianças
preset-3 = 3: chegam homens mais velhos
preset-none = Voltar aos fluxos ajustados
slider-child-weight = Peso das crianças (W)
slider-adult-age = Idade média dos adultos (ma)
slider-child-age = Idade média das crianças (mc)
slider-total = Migrantes
page-loading = Carregando…
page-incomplete =
    Não foi possível baixar uma parte do Saldo. Verifique a conexão e recarregue a página; seu estudo fica guardado.
reading-doubts = { $count ->
        [1] Um aviso
       *[other] { $count } avisos
    } sobre a leitura dos seus arquivos
tip-region = Selecione para estudar esta região
classes-how =
    Os sinais das coortes contam quantas ganham e quantas perdem, seja qual for o tamanho delas, por isso podem diferir
    do total. As teses chamam essas classes de atração, atração moderada, empate, repulsão moderada e repulsão.
quality-needs-sexes = O índice das Nações Unidas e as razões de sexo exigem homens e mulheres separados.
