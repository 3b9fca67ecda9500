## What a projection by age needs, and its warnings

ahead-no-census = Uma projeção por idade parte de dois censos por sexo e idade. Adicione-os.
ahead-one-census =
    Há apenas o censo de { $year }. Adicione um anterior ou posterior. Com um só censo, apenas os modelos multirregional
    e birregional conseguem projetar, a partir de uma tabela de migrantes por origem e destino.
ahead-needs-sexes =
    Uma projeção precisa de homens e mulheres separados, pois os nascimentos dependem das mulheres. Adicione o censo por
    sexo.
ahead-needs-five-years =
    As idades estão em grupos decenais, e uma projeção exige grupos quinquenais ou idades simples. Baixe-o nesse
    formato.
ahead-ends-young =
    O último grupo é { $age }, e uma projeção exige grupos quinquenais pelo menos até 55 anos ou mais. Baixe-o com mais
    idades.
ahead-nobody = As regiões exibidas não têm população em { $year }. Escolha outras regiões ou outros censos.
ahead-needs-flows =
    Este modelo precisa dos migrantes por origem e destino, do quesito do censo sobre a residência cinco anos antes
    (data fixa). Adicione essa tabela ou escolha a variação de coortes.
ahead-needs-mortality =
    Este modelo precisa da mortalidade, e os arquivos não indicam o país. Escolha o país ou uma tábua-modelo nas
    premissas, ou adicione uma tábua de vida.
ahead-table-ages =
    Uma projeção exige uma tábua de vida em grupos quinquenais ou idades simples, pelo menos até 55 anos ou mais.
    Adicione uma, ou remova este arquivo para usar a do país.
ahead-table-far =
    A tábua está a mais de cinco anos de { $period } e é mantida em todos os anos projetados. Adicione uma mais próxima,
    se houver.
ahead-mortality-unused = A projeção usa a mortalidade de outra fonte, não a de { $files }.
ahead-years = Projete de 1 a { $years } anos.
ahead-long =
    Depois de { $year }, quase todas as mães são, elas mesmas, uma projeção. Leia esses anos como ilustração, não como
    previsão.
ahead-runaway =
    Estas mais que triplicam até { $year }: { $regions }. Isso ocorre em poucos lugares. Confira suas contagens e seus
    limites antes de citá-las.
ahead-left-out =
    Ficam de fora, porque um dos censos não as conta: { $regions }. Se seus limites mudaram, una-as às vizinhas em
    zonas.
ahead-spaced =
    Há { $years } anos entre os censos, por isso o primeiro foi levado, pela reta que os une, a { $step } anos antes do
    segundo.
ahead-spaced-far =
    Há { $years } { PLURAL($years, "ano", "anos") } entre os censos, longe demais de { $step } para acompanhar bem as
    coortes, por isso esta projeção é grosseira. Escolha censos com cerca de dez anos de intervalo.
ahead-short-base =
    A base é de apenas cinco anos, por isso a faixa é estreita demais: nos testes, conteve de 56 a 72 totais em cada
    100, e não 80. Escolha censos com dez anos de intervalo, se tiver.
ahead-empty =
    Estas não têm população em { $year }, por isso não há crescimento para classificar: { $regions }. Se foram
    incorporadas a outras regiões, una-as em zonas.
ahead-new =
    Estas não tinham população em { $year }, por isso todos os seus habitantes contam como migrantes: { $regions }. Se
    foram desmembradas de outras regiões, una-as em zonas.
ahead-alone =
    Há uma só região, por isso sua migração não se distingue dos óbitos e não se atenua. Adicione as outras regiões ou
    escolha o método das componentes.
ahead-rest =
    Este estudo contém uma região, com todas as outras reunidas em uma só, por isso seus valores podem diferir um pouco
    dos do estudo completo.
ahead-young-end =
    O último grupo etário é { $age }, por isso não é possível separar as pessoas em idade ativa das de 65 anos ou mais.
ahead-band-other =
    A faixa foi medida na variação de coortes, com suas premissas usuais. Em torno desta projeção, ela só indica o
    tamanho usual do erro.
fertility-ages = As taxas de fecundidade devem cobrir as idades de 15 a 44, sem lacunas. Adicione as que faltam.
fertility-impossible =
    Uma fecundidade total de { $total } filhos por mulher é impossível. Informe filhos por mulher, como 2,1, ou taxas
    por mulher ou por mil.
fertility-assumed =
    As taxas cobrem só as idades reprodutivas, por isso são lidas como de fecundidade. Se forem de migração, deixe o
    arquivo fora da projeção.
fertility-per-thousand = As taxas de fecundidade são lidas como por mil mulheres.
fertility-borrowed = A fecundidade é a de { $region } e é usada em todas as regiões.
fertility-lacking =
    Não traz a fecundidade de { $regions }, onde vale a indicada pelas crianças do censo. Adicione essas regiões, ou uma
    linha sem região, que serve para todas.
fertility-unused =
    Este modelo tira a fecundidade dos censos, não de { $files }. Escolha o método das componentes para usá-la.
totals-unused =
    Estes totais não são usados: { $regions }. Um total deve ser de um ano posterior a { $year }, e de uma região
    projetada ou de um conjunto cujas regiões não tenham total próprio.
totals-years =
    Cada total precisa de um ano posterior a { $year }, no máximo { $years } anos depois. Corrija ou remova os demais.
totals-holder =
    Os totais são de { $region }, que não contém nenhuma das regiões projetadas. Volte às suas regiões ou informe os
    totais de novo.
totals-far =
    O total informado para { $year } é { $factor } vezes o do modelo. Confira se ele é destas mesmas regiões e se está
    em pessoas, não em milhares.
moves-one-sex = Não traz fluxos de { $sex }. Adicione-os, ou os de ambos os sexos juntos.
moves-not-five-years =
    Os fluxos são de { $period }, e este modelo exige os de cinco anos. Adicione-os ou use o ASNM, que aceita qualquer
    período.
moves-period-assumed =
    Os fluxos não indicam o período, por isso são tratados como os dos cinco anos anteriores ao censo.
moves-stayers-derived =
    Não traz os não migrantes, por isso eles são as pessoas de 5 anos ou mais de cada região, menos as que chegaram.
moves-both-sexes = Os fluxos não são por sexo, por isso homens e mulheres migram da mesma forma.
moves-without-ages = Os fluxos não têm idades, por isso seguem o padrão etário de Rogers e Castro.
moves-later =
    Os fluxos terminam depois de { $year }, por isso a projeção conhece movimentos que ainda não tinham ocorrido.

## What a projection assumes

about-cohort-change =
    Variação de coortes, com os censos de { $from } e { $to }: o conjunto das regiões repete a variação de cada coorte,
    e cada região, seu saldo migratório com as demais. A migração com o exterior do conjunto continua como era.
about-hamilton-perry =
    Hamilton-Perry, com os censos de { $from } e { $to }: cada região mantém suas razões de variação de coortes e suas
    razões criança-mulher. O crescimento rápido se acumula sem limite.
about-components =
    Método das componentes, com os censos de { $from } e { $to }: a cada quinquênio, subtraem-se os óbitos e somam-se o
    saldo migratório e os nascimentos. O saldo migratório é o que a tábua de vida não explica entre os censos.
about-multiregional =
    Multirregional, com o censo de { $to }: a cada quinquênio, os sobreviventes de cada região vão para cada uma das
    outras em proporções fixas. Ninguém cruza a fronteira.
about-biregional =
    Birregional, com o censo de { $to }: a cada quinquênio, cada região troca proporções fixas de sobreviventes com
    todas as outras, reunidas em uma só. Ninguém cruza a fronteira.
ahead-apart = Cada país é projetado separadamente.
moves-source = As proporções vêm de { $file }.
assumes-mid-year =
    Todos os valores se referem a 30 de junho, por isso os de { $year } podem diferir um pouco da contagem publicada.
assumes-closed = Ninguém migra entre as regiões.
assumes-no-migration = Não há migração.
assumes-fading = A migração parte de { $percent }% da observada e diminui um quarto a cada década.
assumes-observed = A migração se mantém em { $percent }% da observada.
assumes-fertility-falls =
    A fecundidade é a indicada pelas crianças do censo. Se caiu entre os censos, continua caindo cada vez mais devagar,
    sem ficar abaixo de 1,6 filho.
assumes-fertility-steady =
    A fecundidade é a indicada pelas crianças do censo, e as regiões convergem para o nível comum.
assumes-fertility-typed = A fecundidade total segue os valores informados.
assumes-fertility-files = A fecundidade vem de { $files }.
assumes-fertility-scaled = O cenário adota { $percent }% dessa fecundidade.
assumes-mortality = A mortalidade não muda. Sua fonte: { $source }.
assumes-totals = Cada sexo e idade é ajustado para atingir os totais informados.
backtest-needs-three =
    Para testar uma projeção, adicione um terceiro censo. O Saldo então projeta a partir dos dois primeiros e compara
    com o terceiro.
backtest-period =
    Este período vai do primeiro ao último censo, por isso não sobra nenhum para o teste. Escolha um mais curto.
backtest-summary =
    Projeção feita com { $from } e { $to } e comparada com o censo de { $year }. O erro médio é de { $total } no total
    de uma região e de { $ages } por sexo e idade; o crescimento ingênuo tem { $naiveTotal } e { $naiveAges }.
backtest-band = Totais dentro da faixa de 80%: { $count } de { $regions }.
backtest-how =
    O crescimento ingênuo mantém a taxa de crescimento e a estrutura etária de cada região. O erro por sexo e idade soma
    os erros de todos os grupos, sem o sinal, como proporção do censo. Um censo também tem erros.

## The ASNM model in the page

projection-needs-matrix =
    O ASNM projeta o total de cada região a partir dos movimentos entre as regiões. Adicione uma tabela de migrantes por
    origem e destino. Com apenas dois censos, a projeção fica em “População futura”.
projection-needs-natural =
    Faltam os nascimentos e os óbitos de { $regions }. Adicione dois censos que incluam essas regiões, nascimentos e
    óbitos, ou a planilha-modelo das componentes da projeção.
projection-natural-from-censuses =
    O crescimento vegetativo é o crescimento de { $period } menos a migração que consta nos arquivos, em { $regions }.
    Por isso, inclui as trocas com o exterior que eles não trazem. Adicione nascimentos e óbitos para substituí-lo.
divisor-how =
    A matriz conta quem morava em outro lugar alguns anos antes, e o modelo precisa dos movimentos de um ano. Cinco anos
    são divididos por 3,5, e não por 5, porque o quesito não capta quem se mudou duas vezes ou retornou. Um divisor
    menor significa mais migração.

## Controls

ahead-model-cohort-change = Variação de coortes
ahead-model-hamilton-perry = Hamilton-Perry
ahead-model-components = Componentes
ahead-model-multiregional = Multirregional
ahead-model-biregional = Birregional
ahead-migration-fading = Diminui
ahead-migration-observed = Como a observada
ahead-migration-none = Nenhuma
pattern-early = Jovem, como na América Latina
pattern-middle = Intermediária, como no mundo
pattern-late = Tardia, como na Europa
pattern-broad = Dilatada, como na África Subsaariana
pattern-automatic = A dos arquivos, ou jovem
setting-ahead-model = Modelo de projeção
setting-ahead-years = Anos após o censo
setting-ahead-migration = Migração
setting-migration-scale = Migração, %
setting-fertility-scale = Fecundidade, %
setting-fertility-falls = A fecundidade continua caindo
setting-tfr = Filhos por mulher
setting-pattern = Idade ao ter filhos
setting-totals = Totais a atingir
setting-totals-of = Totais a atingir em { $region }
setting-reads-fertility = Usar a fecundidade dos arquivos
setting-reads-totals = Atingir os totais dos arquivos
setting-ahead-mortality = Mortalidade
ahead-mortality-best = A dos arquivos, ou a do país
ahead-tfr-automatic = Dos arquivos ou do censo
ahead-tfr-fault = Digite um valor, ou pares de ano e valor, como em { $example }
ahead-totals-fault = Digite pares de ano e população, como em { $example }
ahead-more = Mais premissas
ahead-year = Ano projetado
ahead-play = Animar os anos
ahead-pause = Pausar
ahead-in-year = Em { $year } e no censo de { $census }
ahead-was = era { $value }
ahead-choose-region =
    Neste modelo, a migração só desloca pessoas entre as regiões. Escolha uma região para ver o efeito, ou escolha o
    método das componentes.
ahead-no-levers =
    O Hamilton-Perry não separa a migração nem a fecundidade, por isso não tem cenários. Escolha outro modelo para
    alterá-las.
ahead-add-scenario = Adicione um cenário e mova os controles para compará-lo com este.
ahead-one-region = Há uma só região, por isso não há o que classificar.
ahead-how = Como a projeção é feita
share-only-projection = A projeção pode diferir um pouco desta: as outras regiões vão reunidas em uma só.
share-only-flows = Um modelo de fluxos precisa de todas as regiões, por isso este link não o mostrará.

## Figures and tables

title-ahead-census = { $region }: cerca de { $people } pessoas em { $year }
title-ahead-more = { $region }: cerca de { $people } pessoas em { $year }, { $change } a mais que em { $census }
title-ahead-fewer = { $region }: cerca de { $people } pessoas em { $year }, { $change } a menos que em { $census }
title-ahead-same = { $region }: cerca de { $people } pessoas em { $year }, como em { $census }
title-total-band = Provavelmente entre { $low } e { $high } pessoas em { $year }
title-total = Cerca de { $people } pessoas em { $year }
title-broad-ages = As pessoas de 65 anos ou mais passariam de { $first } em { $from } para { $last } em { $to }
title-balance-ahead = Até { $year }: cerca de { $births } nascimentos, { $deaths } óbitos e saldo migratório de { $net }
title-migration-adds = O efeito da migração: cerca de { $people } a mais em { $year }
title-migration-takes = O efeito da migração: cerca de { $people } a menos em { $year }
title-migration-nothing = O efeito da migração: nenhuma mudança no total de { $year }
title-scenario-totals = Os cenários dão de { $least } a { $most } pessoas em { $year }
title-scenario-pyramids = As pirâmides de { $year } têm de { $least } a { $most } pessoas
title-growth-ranking = O crescimento iria de { $most }% em { $first } a { $least }% em { $last }
title-growth-map = Regiões que cresceriam até { $year }: { $count } de { $regions }
title-backtest =
    Em relação ao censo de { $year }, o erro por sexo e idade é de { $own }; o do crescimento ingênuo, de { $naive }
title-backtest-ages = A projeção erra mais nas idades { $age }, em { $error }
figure-pyramid-ahead = População projetada, com o contorno do censo.
figure-total-ahead = População recenseada e projetada.
figure-broad-ages = População projetada por grandes grupos etários.
figure-balance-ahead = Nascimentos, óbitos e saldo migratório em cada quinquênio.
figure-migration-ahead = A mesma projeção com e sem migração, incluindo os filhos dos migrantes.
figure-scenario-totals = População projetada em cada cenário.
figure-scenario-pyramids = A pirâmide de cada cenário.
figure-growth-ranking = Crescimento projetado de cada região.
figure-map-growth = Crescimento projetado, em porcentagem.
figure-backtest = O censo, ao lado do que foi projetado para aquele ano.
figure-backtest-ages = Erro em cada grupo etário, sem o sinal.
figure-backtest-median = Erro da região mediana em cada grupo etário, sem o sinal.
series-censuses = Censos
series-band = Faixa de 80%
series-with-migration = Com migração
series-without-migration = Sem migração
axis-error = Erro, como proporção do censo
column-school-age = Idade escolar, 5-14
column-working-age = Idade ativa, 15-64
column-old-age = 65 ou mais
column-median-age = Idade mediana
column-growth = Crescimento
column-child-woman-ratio = Razão criança-mulher
column-itfr = iTFR
column-xtfr = xTFR
column-implied-tfr = Fecundidade implícita
column-naive = Crescimento ingênuo
column-age-error-percent = Erro por idade, %
column-naive-error-percent = Erro ingênuo, %
column-naive-age-error-percent = Erro ingênuo por idade, %
column-band = Faixa de 80%
band-inside = dentro
band-outside = fora
table-planning = O que o planejamento quer saber
table-scenarios-ahead = Os cenários lado a lado
table-growth = Regiões por crescimento projetado
table-balance-ahead = Nascimentos, óbitos e saldo migratório
table-backtest = Cada região comparada ao seu censo
table-cells-ahead = Todas as regiões, anos, sexos e idades
table-fertility = A fecundidade que o censo mostra
sheet-projection = Projeção
sheet-totals = Totais projetados
sheet-balance = Componentes projetadas
sheet-asnm = ASNM
workbook-values =
    As abas de projeções contêm valores, não fórmulas. A memória de cálculo está no Saldo: clique em qualquer número
    projetado.

## Each step's name and its one sentence

source-cohort-change =
    C. H. Hamilton e J. Perry (1962); M. Hauer (2019); T. Wilson e I. Grossman (2022). A atenuação é própria do Saldo.
source-implied-fertility = M. Hauer e C. Schmertmann, sobre a fecundidade a partir de pirâmides etárias (2020).
source-multiregional = A. Rogers, Introduction to Multiregional Mathematical Demography (1975).
step-base = População no censo
why-base = O censo sem suavização. Quando há dois, cada um é levado a 30 de junho pelo crescimento da sua região e sexo.
step-spaced = População um passo antes
why-spaced =
    O primeiro censo, levado pela reta que une os dois a exatamente um passo antes do segundo. Nunca fica abaixo de
    zero.
step-whole = Todas as regiões juntas
why-whole = A soma de todas as regiões projetadas.
step-shared-survivors = Esperados no censo
why-shared-survivors = O que a região teria contado se esta coorte tivesse variado como no conjunto das regiões.
step-cohort-net = Saldo migratório entre os censos
why-cohort-net = Os contados nesta idade no segundo censo, menos os esperados.
step-whole-ahead = Todas as regiões, projetadas
why-whole-ahead =
    Quanto as regiões devem somar. Um ganho se repete em números absolutos, uma perda, em proporção, e as crianças
    acompanham o número de mulheres.
step-expected-ahead = Esperados sem migração
why-expected-ahead = A participação da região nesta coorte um passo antes, aplicada ao conjunto projetado.
step-kept = Proporção mantida
why-kept = Cada década mantém três quartos do que distingue uma região, pois poucos lugares continuam atípicos.
step-migration-weight = Peso da migração
why-migration-weight = Quanto da migração observada o cenário repete neste passo.
step-unscaled = Antes do ajuste
why-unscaled =
    Antes de ajustar as regiões à sua soma. Um ganho de migrantes se repete em números absolutos, e uma perda, em
    proporção, sem ficar abaixo de zero.
step-mothers = Mulheres em idade reprodutiva
why-mothers = As mulheres que podem ser as mães destas crianças.
step-child-woman = Razão criança-mulher
why-child-woman = Crianças por mulher no censo. Uma região sem mulheres usa a razão do conjunto.
step-child-weight = Peso na divisão das crianças
why-child-weight = As mulheres da região vezes sua razão criança-mulher, que converge para a do conjunto.
step-itfr = Fecundidade total implícita (iTFR)
why-itfr = Sete vezes as crianças menores de 5 anos por mulher de 15-49.
step-xtfr = Fecundidade total estendida (xTFR)
why-xtfr = Crianças menores de 5 anos por mulher de 15-49, com correção pela proporção dessas mulheres que tem 25-34.
step-fertility-fall = Queda da fecundidade em uma década
why-fertility-fall = A variação da razão criança-mulher do conjunto. Um aumento não é prolongado e conta como 1.
step-fertility-trend = Fator da fecundidade
why-fertility-trend = A queda continua cada vez mais devagar e para em 1,6 filho. O cenário pode multiplicar o fator.
step-change-ratio = Razão de variação da coorte
why-change-ratio = A coorte no segundo censo, dividida pelo seu tamanho um passo antes.
step-stationary-people = Anos vividos por nascimento
why-stationary-people = Lx dividido pela raiz, na tábua de vida indicada nas premissas.
step-step-survival = Sobrevivência em cinco anos
why-step-survival = A proporção de uma coorte que vive cinco anos, até ter esta idade.
step-decade-survival = Sobrevivência em dez anos
why-decade-survival = A proporção de uma coorte que vive dez anos, até ter esta idade.
step-newborn = Crianças sobreviventes por nascimento
why-newborn =
    A proporção dos nascidos que são deste sexo e estão vivos no fim do passo. Nascem 105 meninos para cada 100 meninas.
step-step-net = Saldo migratório em cinco anos
why-step-net = Um quarto de cada uma das duas coortes que passaram por esta idade na década.
step-survivors-before = Sobreviventes entre os censos
why-survivors-before = As pessoas entre as quais esse saldo migratório foi contado.
step-survivors-ahead = Sobreviventes
why-survivors-ahead = Os membros da coorte que estão vivos cinco anos depois, antes de qualquer migração.
step-unit-births = Nascimentos com um filho por mulher
why-unit-births = Os filhos tidos em cinco anos pelas mulheres presentes no fim deles, se a fecundidade total fosse 1.
step-implied-fertility = Fecundidade no censo
why-implied-fertility =
    A fecundidade total que dá exatamente as crianças menores de 5 anos contadas no censo. Fica subestimada se ele
    omitiu algumas.
step-fertility = Taxa de fecundidade total
why-fertility =
    Filhos por mulher neste passo: os informados para o meio dele, ou os do censo, convergindo para os do conjunto.
step-mobility = Mobilidade relativa
why-mobility = A taxa padrão de migração nesta idade, dividida pela sua média na população da região.
step-leaving = Proporção que sai
why-leaving =
    Na tabela de fluxos: os que saíram da região, divididos por todos os que moravam nela cinco anos antes. É no máximo
    1.
step-departures = Saídas
why-departures = Os sobreviventes que se mudam para outra região.
step-attraction = Proporção que chega
why-attraction = Na tabela de fluxos: a proporção dos habitantes de todas as outras regiões que veio para esta.
step-arrivals = Entradas
why-arrivals = A parte das saídas das outras regiões que cabe a esta.
step-stepped = População projetada
why-stepped = O resultado do modelo para este sexo e idade. No meio de uma década, é a média dos passos vizinhos.
step-model-total = Total do modelo
why-model-total = Toda a população projetada, antes do ajuste aos totais informados.
step-control-factor = Fator de ajuste aos totais
why-control-factor =
    O total informado, dividido pelo do modelo. Começa em 1, é linear entre os anos informados e depois se mantém.
step-projected = População
why-projected =
    A população do modelo, na reta entre seus resultados quinquenais, ajustada aos totais, se houver, e somada conforme
    necessário.
step-unusual-growth = Crescimento atípico
why-unusual-growth = Quanto o logaritmo do crescimento da região em uma década se afasta do logaritmo do conjunto.
step-band-width = Semiamplitude da faixa
why-band-width =
    Em logaritmos. É maior em anos distantes, regiões pequenas e crescimentos atípicos, como foram os erros de projeções
    passadas.
step-band-low = Limite inferior da faixa
why-band-low = Cerca de um total em cada dez deve ficar abaixo dele.
step-band-high = Limite superior da faixa
why-band-high = Cerca de um total em cada dez deve ficar acima dele.
step-growth-ahead = Crescimento projetado
why-growth-ahead = A variação desde o censo, como proporção dele.
step-dependency = Razão de dependência
why-dependency = Pessoas com menos de 15 ou mais de 64 anos para cada 100 de 15-64.
step-median-age = Idade mediana
why-median-age = Metade das pessoas é mais jovem. Elas são distribuídas uniformemente dentro do grupo quinquenal.
step-births-ahead = Nascimentos
why-births-ahead =
    No quinquênio que termina neste ano: a fecundidade total, aplicada à média das mulheres no início e no fim.
step-deaths-ahead = Óbitos
why-deaths-ahead = No quinquênio que termina neste ano: da população inicial e dos nascidos nele.
step-net-ahead = Saldo migratório
why-net-ahead =
    A variação do quinquênio que os nascimentos e os óbitos não explicam. Inclui o ajuste aos totais, se houver.
