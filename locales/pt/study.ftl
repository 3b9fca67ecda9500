## Censuses and regions

about-census = { $region }, { $sex }, { $year }. { $cause }
about-table = Mortalidade de { $sex }{ $whose }. { $cause }
about-tables = Mortalidade de { $sex }: { $whose }. { $cause }
about-schedule = { $region }, { $sex }{ $when }. { $cause }
schedules-come-first = Sem uso, porque o ajuste é feito com as taxas dos outros arquivos: { $files }.
schedule-of-cohorts =
    As idades destas taxas líquidas são lidas como coortes no início de { $period }, por isso a curva as situa { $half }
    { PLURAL($half, "ano", "anos") } depois, no meio do período. Se forem as idades ao migrar, date as taxas com um
    único ano.
about-profile = { $region }, { $sex }. { $cause }
notices-more = Outros avisos como estes: { $count }.
census-none = Ainda não há nenhum censo. Adicione um arquivo com a população por idade e sexo.
census-single =
    Há apenas um censo, o de { $year }, e o saldo migratório exige dois. Adicione um segundo censo das mesmas regiões.
census-year-missing = Não há censo de { $year }. Escolha entre { $years } ou adicione esse censo.
census-sex-missing =
    Faltam estas contagens, embora outras regiões ou censos as tenham. Adicione-as ou remova essa região do arquivo.
census-not-open =
    As idades terminam em { $age }, por isso faltam os mais velhos. Adicione o grupo aberto (como 85+) ou escreva o
    último grupo com um sinal de mais, se ele já os incluir.
needs-five-year-groups =
    Não é possível formar o grupo etário { $age } com estas idades. Informe idades simples ou grupos quinquenais, sem
    faltar nenhum.
ten-year-unsmoothed = Os grupos decenais ficam como estão, porque as fórmulas exigem grupos quinquenais.
ten-year-groups-interval =
    Não é possível acompanhar grupos decenais por { $years } { PLURAL($years, "ano", "anos") }. Informe grupos
    quinquenais, ou censos com 10 ou 20 anos de intervalo.
period-backwards =
    Um período deve terminar depois de começar, e não é o caso de { $from } a { $to }. Escolha um censo anterior e outro
    posterior.
period-too-short =
    Há menos de meio ano entre os censos de { $from } e { $to }, por isso nenhuma coorte envelheceu. Escolha outro
    período.
period-too-long =
    O grupo aberto { $age } começa cedo demais para acompanhar uma coorte por { $years }
    { PLURAL($years, "ano", "anos") }. Use uma tabela com idades mais avançadas ou um período mais curto.
files-disagree =
    { $region }, { $sex }, { $when }, idade { $age }: aqui o valor é { $value }. { $other } Remova um dos dois arquivos
    ou corrija o ano ou a região dele.
files-disagree-other = a mesma célula vale { $value }.
regions-none-shared =
    Os censos de { $from } ({ $earlier }) e { $to } ({ $later }) não têm nenhuma região em comum. Use os mesmos nomes ou
    códigos nos dois, ou una as regiões em uma zona.
regions-unmatched =
    No censo de { $present }, mas não no de { $absent }, e por isso fora dos resultados: { $regions }. Corrija o nome ou
    una cada uma à região da qual fazia parte.
unmatched-in-whole =
    Essas regiões continuam no conjunto com o qual as demais são comparadas, como se um limite tivesse mudado. Se elas
    apenas faltam em um arquivo, todos os resultados ficam distorcidos: adicione-as a ele ou remova-as do outro.
unmatched-outside-whole =
    Essas regiões também ficam fora do conjunto com o qual as demais são comparadas, porque sua população parece faltar
    no outro censo. Se um limite mudou, una as regiões dos dois lados.
codes-renamed =
    Um mesmo código tem nomes diferentes, tratados como um só lugar: { $regions }. Confirme, ou indique que são dois
    lugares.
codes-renumbered =
    Os códigos dele não são os dos arquivos anteriores: um mesmo código tem nomes diferentes. Por isso, estas são
    identificadas só pelo nome: { $regions }. Confira se cada uma é o mesmo lugar.
regions-jump =
    Com queda de mais de { $fall } ou crescimento de mais de { $rise } ao ano: { $regions }. Se um limite mudou, essa
    variação conta como migração; una as regiões dos dois lados.
region-assumed =
    Um arquivo não indica a região e é tratado como um censo de { $region }. Se for de outro lugar, informe o nome.
reference-unknown =
    Nenhum arquivo tem a região de referência { $region }, por isso ela não é usada. Escolha uma região que conste nos
    arquivos.
censuses-unused =
    Sem uso neste resultado: { $files }. Trazem apenas um total das regiões, que serve se for escolhido como referência.
reference-lacks-census =
    A referência, { $region }, não é usada, porque falta um censo ou um sexo em { $period }. Adicione o que falta.
reference-unused =
    { $region } é a referência e, por isso, fica fora dos resultados e do total, mas só as razões intercensitárias de
    sobrevivência usam uma referência. Desfaça essa escolha para trazê-la de volta.
zones-unknown =
    Estas não foram unidas, porque nenhuma região, ou mais de uma, tem esse nome ou código: { $regions }. Confira a
    grafia ou use o código.
maps-unused = Só o último mapa é desenhado. Estes não são usados: { $files }.
zones-twice = Estas têm mais de uma zona e ficam na primeira: { $regions }. Deixe uma só linha para cada uma.
quality-none =
    Estas idades não permitem nenhum índice. Whipple, Myers e Bachi exigem idades simples; o índice das Nações Unidas
    exige os dois sexos.
myers-keeps-its-ages = As idades { $ages } não formam decênios completos, por isso o índice de Myers mantém as suas.
whipple-adjusted =
    Nas idades { $ages }, as terminadas em 0 ou 5 não são uma em cada cinco, por isso o índice de Whipple é ajustado
    para dar 100 quando não há preferência por dígitos. As idades usuais são 23-62.
split-too-few-groups = Os multiplicadores exigem cinco grupos fechados, e há { $groups }. Use o spline monótono.
split-negative = Este método dá população negativa nas idades { $ages }. Com o spline monótono isso nunca ocorre.
split-modified = O Beers modificado também suaviza: mantém o total geral, mas não o de cada grupo.
spline-points = Um spline exige dois ou mais pontos em ordem crescente, e há { $points }. Informe mais grupos etários.
spline-slopes =
    O número de inclinações, { $slopes }, não serve. Informe duas para um spline fixado, { $points } para um de Hermite
    e nenhuma para os demais.

## Mortality

basis-table = a tábua de vida de { $files }
basis-ratios = as razões de sobrevivência de { $files }
basis-deaths = tábuas de vida construídas com os óbitos de { $files }
basis-census-sum =
    razões intercensitárias de sobrevivência das { $regions } regiões juntas; por isso os saldos de cada coorte somam
    zero
basis-census-everyone =
    razões intercensitárias de sobrevivência de toda a população dos dois censos, na qual os saldos somam zero
basis-census-reference =
    razões intercensitárias de sobrevivência da população de referência ({ $region }), na qual os saldos somam zero
basis-model =
    uma tábua-modelo ({ $family }) com esperança de vida suposta de { $men } anos para os homens e { $women } para as
    mulheres
basis-model-child =
    uma tábua-modelo ({ $family }) em que { $men } meninos e { $women } meninas em cada 1.000 morrem antes dos 5 anos
mortality-none =
    Nenhum arquivo traz a mortalidade. Adicione uma tábua de vida, razões de sobrevivência ou óbitos, ou escolha outra
    fonte de sobrevivência.
mortality-unused = Não é usado, porque não traz nada para { $sex } em { $period }. Adicione o que falta.
mortality-unused-regions =
    Não é usado, porque não traz nenhuma região dos censos. Use os mesmos nomes, ou uma tábua sem região.
mortality-region-missing =
    Não traz nada para { $region }. Adicione essa região ou uma tábua sem região, que serve para todas.
mortality-sex-missing =
    Não traz nada para { $region }, { $sex }, { $period }. Adicione essa tábua ou escolha outra fonte de sobrevivência.
mortality-both-sexes =
    Vale igualmente para homens e mulheres, o que exagera as perdas de homens. Adicione uma tábua para cada sexo.
mortality-borrowed = A mortalidade de { $region } é usada nas regiões que não têm a sua.
mortality-far =
    A mortalidade de { $dates } é usada para { $period }, apesar da distância de { $years }
    { PLURAL($years, "ano", "anos") }. A diferença de óbitos conta como migração; adicione uma tábua do período.
mortality-stretched =
    A mortalidade de { $dates } representa todo o período { $period }. Se ela foi atípica, ou mudou, a diferença conta
    como migração; adicione a dos outros anos.
mortality-dates-unused = A mortalidade de { $dates } não é usada, porque há datas mais próximas de { $period }.
mortality-regions-unused =
    Estas regiões não estão em nenhum resultado, por isso sua mortalidade não é usada: { $regions }. Se alguma deveria
    estar, dê a ela o nome que tem nos censos.
mortality-files-unused = Sem uso neste resultado, porque a sobrevivência vem de outra fonte: { $files }.
census-survival-alone =
    As razões intercensitárias de sobrevivência comparariam esta região com ela mesma. Adicione os censos do país
    inteiro ou de mais regiões, ou use uma tábua de vida.
ratios-ages =
    As razões devem vir por grupos quinquenais de idade no primeiro censo, de 0-4 até um grupo aberto com razão menor
    que 1. Corrija as idades.
ratios-undated =
    Estas razões não indicam o período, por isso se supõe que cobrem o intervalo de { $years }
    { PLURAL($years, "ano", "anos") } entre os censos. Se cobrirem outro, o resultado estará errado; informe o período
    delas.
ratios-above-one =
    A sobrevivência é maior que 1 nas idades { $ages }. Isso pode ocorrer com razões intercensitárias, mas não com uma
    tábua de vida. Confira o arquivo.
life-expectancy-range = Uma esperança de vida de { $years } anos está fora do modelo. Informe um valor de 20 a 95.
life-table-none =
    Nenhum arquivo fornece uma tábua de vida. Adicione óbitos com sua população, ou uma tábua com mx, qx, lx ou Lx.
life-table-needs-no-more =
    Sem uso nestas tábuas: { $files }. A população só serve de denominador dos óbitos, e os nascimentos servem com
    --exposure-from-births.
life-table-no-column =
    Uma tábua de vida precisa de mx, qx, lx ou Lx para duas ou mais idades. Adicione uma dessas colunas.
life-table-gap = Faltam as idades { $age }. Uma tábua de vida deve ir do nascimento até o grupo aberto; adicione-as.
life-table-closed =
    O último grupo, { $age }, é fechado e é lido como { $open }. Se faltarem os mais velhos, a esperança de vida fica
    alta demais; adicione o grupo aberto.
life-table-value =
    O valor da idade { $age } é impossível em uma tábua de vida: as taxas não são negativas, qx não passa de 1, lx nunca
    sobe e ax cabe no seu grupo. Corrija-o; taxas por mil devem ser divididas por 1.000.
life-table-impossible =
    A tábua é impossível nas idades { $ages }: os anos vividos não ficam entre os dos sobreviventes de cada extremo. Ela
    é usada como está; confira essas linhas.
life-table-open-assumed =
    Falta a taxa de mortalidade em { $age }, por isso ali é extrapolada uma esperança de vida de { $years }
    { PLURAL($years, "ano", "anos") }. Informe Lx ou mx desse grupo para substituí-la.
life-table-survivors-estimated =
    Só há Lx, por isso lx e as taxas são interpolados a partir dele. As razões de sobrevivência usam Lx como está.
deaths-need-population =
    Falta a população pela qual dividir estes óbitos. Adicione uma coluna de exposição, a população dessa região a até
    dois anos deles, ou um censo antes e outro depois.
deaths-without-exposure =
    Há óbitos na idade { $age }, e ninguém com essa idade. Corrija a população ou una esta região a uma vizinha.
exposure-other-year =
    Os óbitos são divididos pela população de { $when }, a mais próxima. Adicione a população do meio do ano para obter
    taxas exatas.
exposure-interpolated =
    Os óbitos são divididos por uma população interpolada linearmente entre os censos de { $from } e { $to }. Adicione a
    população do meio do ano para obter taxas exatas.
exposure-divided-evenly =
    A população não separa a idade 0 de 1-4, por isso os menores de 1 ano contam como um quinto de 0-4. Adicione os
    nascimentos para melhorar a estimativa.
exposure-needs-registers =
    A exposição a partir dos nascimentos exige os daquele ano e os dos cinco anteriores. Adicione-os ou desative a
    opção.
span-mid-year =
    { $period } é lido como { $years } { PLURAL($years, "ano", "anos") }, de meio de ano a meio de ano, porque vai de um
    censo a outro ou é contíguo a outro intervalo.
span-calendar =
    { $period } é lido como { $years } anos civis completos. Se os valores forem uma média anual, identifique-os pelo
    ano central.
exposure-setting-unused = A exposição a partir dos nascimentos não é usada, porque esta tábua não vem de óbitos.
separation-unused =
    Seus fatores de separação (a0, a1) não são usados, porque a tábua traz seu próprio Lx. Remova essa coluna para
    usá-los.

## Net migration

bare-year = Falta a data de referência do censo de { $years }, por isso se supõe 30 de junho.
odd-interval = { $years ->
        [1] O intervalo é de um ano,
       *[other] O intervalo de { $years } anos não é múltiplo de cinco,
    } por isso cada coorte é acompanhada por idades simples e reagrupada.
interval-by-days =
    Pelas datas, há cerca de { $years } { PLURAL($years, "ano", "anos") } entre os censos de { $period }, por isso as
    coortes são acompanhadas por esse tempo.
ten-year-cohorts = Um censo tem grupos decenais, por isso as coortes abrangem dez anos. Esses grupos não são suavizados.
unknown-ages =
    A idade é ignorada para { $first } das pessoas em { $from } e { $second } em { $to }. Elas são distribuídas
    proporcionalmente; se estavam concentradas em certas idades, essas coortes ficam distorcidas.
unknown-ages-regions =
    Mais de { $share } das idades são ignoradas em { $regions }. Elas são distribuídas proporcionalmente, por isso leia
    com cautela esses resultados por idade.
small-children =
    Os que tinham 0-4 anos no primeiro censo são { $growth } a mais no segundo. Os censos costumam omitir crianças
    pequenas, e as que aparecem depois são confundidas com migrantes.
open-group =
    A coorte aberta, { $age }, tem taxa de { $rate }. Nessas idades, isso costuma indicar idades exageradas ou
    mortalidade inadequada, mais do que migração.
tiny-cohorts =
    Há coortes abaixo dos { $age } anos com menos de { $people } pessoas em { $regions }. Poucas pessoas mudam muito
    essas taxas; una as regiões pequenas em zonas.
smoothed-negative =
    A suavização dá uma contagem negativa em alguma idade em { $regions }, onde há grupos quase vazios. Desative-a ou
    una essas regiões.
smoothing-moves =
    A suavização, sozinha, altera em cerca de { $people } { PLURAL($people, "pessoa", "pessoas") } o saldo da coorte que
    passou de { $age } para { $later } anos em { $region }, e pode alterar outros. Ela achata picos reais e transforma
    variações nos nascimentos em migrantes; desative-a para comparar.
children-from-births =
    As crianças nascidas entre os censos são estimadas pelos nascimentos registrados. O registro tardio e o sub-registro
    contam como migração.
children-from-child-woman =
    As crianças nascidas entre os censos são estimadas pela migração das mães, com razões criança-mulher. É uma
    estimativa mais grosseira que a das coortes, e pode não somar zero mesmo quando a delas soma.
children-need-women =
    Para as crianças nascidas no período, é preciso ter os nascimentos de todas as regiões ou as mulheres contadas à
    parte. Adicione um dos dois ou deixe as crianças de fora.
births-fall-short =
    Estes nascimentos não são usados, porque faltam em alguma região ou ano de { $period }, ou porque falta a
    sobrevivência desde o nascimento. Adicione o restante, com uma tábua de vida.
births-without-children =
    Estes nascimentos não entram na estimativa, porque as crianças nascidas no período ficam de fora. Inclua-as para
    usá-los.
balance-none =
    A equação compensadora exige nascimentos e óbitos das mesmas regiões ao longo do período. Adicione os dois.
balance-left-out = Ficam de fora, por falta de censo, nascimentos ou óbitos em { $period }: { $regions }.
variation-forward = Método prospectivo
variation-reverse = Método retrospectivo
variation-unsmoothed = Sem suavização
variation-smoothed = Com suavização pela fórmula de 1/16
variation-longer = Esperança de vida { $years } anos maior
variation-shorter = Esperança de vida { $years } anos menor
variation-file = Mortalidade de { $file }
variation-model = Tábua-modelo ({ $men } e { $women } anos)
variation-other-model = Com { $model }
forecast-needs-periods =
    Para projetar os parâmetros, são necessários dois períodos consecutivos da mesma região, ajustados com o mesmo
    modelo. Adicione um terceiro censo ou as taxas de outro período.

## Flows, projection and age profiles

flows-none = Nenhum arquivo traz fluxos. Adicione uma tabela de migrantes por origem e destino, em lista ou em matriz.
flows-repeated = Sem uso, porque outro arquivo foi escolhido ou traz fluxos do mesmo período e sexo: { $files }.
flows-sex-missing = Não traz fluxos de { $sex }. Escolha outro sexo ou adicione-os.
flows-too-many =
    Tem { $regions } regiões, e uma matriz comporta { $limit }. Una-as em zonas com um arquivo de duas colunas.
flows-no-shared-regions = A matriz e os censos não têm nenhuma região em comum. Use os mesmos nomes ou códigos.
indices-from-files = Os índices usam a população de cada região que consta nos outros arquivos.
indices-from-matrix = Os índices tiram da matriz a população de cada região: seus não migrantes e seus imigrantes.
indices-without-population =
    Os demais índices precisam da população de cada região. Adicione um censo, ou os não migrantes na diagonal.
projection-no-population =
    Uma projeção precisa da população de cada região e de como ela cresce. Preencha a planilha-modelo das componentes
    da projeção, ou adicione nascimentos e óbitos a um censo.
projection-no-year = Nenhum arquivo diz de que ano é a população. Informe o ano-base.
projection-year-missing = Não há população de { $year }. Escolha um ano-base que conste nos arquivos.
projection-left-out =
    Estas não têm população de { $year } e ficam fora da projeção e do seu total: { $regions }. Adicione-a.
projection-regions-differ =
    Estas regiões não estão ao mesmo tempo na matriz e em { $files }: { $regions }. Use os mesmos nomes ou códigos nos
    dois, ou adicione as que faltam.
projection-no-flows = Não há matriz, por isso ninguém se muda entre as regiões. Adicione uma para ter migração interna.
projection-flows-chosen = São usados os fluxos de { $when }, os mais próximos de { $year }. Estes não: { $others }.
projection-no-natural =
    O crescimento vegetativo é considerado zero em { $regions }. Adicione sua taxa, ou nascimentos e óbitos.
projection-no-international =
    A migração internacional é considerada zero em { $regions }. Adicione sua taxa, ou imigrantes e emigrantes.
projection-long = Este modelo mantém as taxas e ignora a idade, por isso diz pouco além de { $years } anos.
projection-settings = Projete de 1 a { $years } anos, com um divisor maior que zero.
divisor-assumed =
    Os fluxos não indicam o período, por isso são tratados como de cinco anos e divididos por { $divisor }. Defina o
    divisor para mudar isso.
divisor-by-period = { $years ->
        [1] Os fluxos cobrem um ano,
       *[other] Os fluxos cobrem { $years } anos,
    } por isso são divididos por { $divisor } para se tornarem anuais. Defina o divisor para mudar isso.
projection-empties =
    Com estas taxas, a população de { $region } acabaria, ou cresceria sem medida, até { $year }. As taxas são por
    pessoa e por ano (0,012, não 12); confira as taxas, o divisor e a população.
projection-rate-unusual =
    Há uma taxa acima de { $rate } ao ano em { $regions }. Confira se ela é por pessoa, e não uma porcentagem.
projection-rate-impossible =
    { $region } tem uma taxa de { $rate }, que não pode ser por pessoa e por ano. Se for uma porcentagem, divida-a por
    100; se for por mil, por 1.000.
projection-no-census = Nenhum censo cai nos anos projetados. Adicione a população de um ano posterior para medir o erro.
projection-error = Em relação ao censo de { $year }, o erro médio é { $mean }, com desvio-padrão de { $deviation }
profile-no-migrants =
    Nenhum arquivo traz migrantes por idade. Adicione uma tabela com região, sexo, idade, imigrantes e emigrantes.
profile-flow-missing = Faltam os imigrantes ou os emigrantes. Adicione os dois, por idade.
profile-no-flows =
    Os movimentos entre as regiões unidas continuam nos dois fluxos, porque nenhuma matriz por idade os informa. O saldo
    migratório não muda; adicione a matriz para descontá-los.
profile-flows-unused = Não é usado: os fluxos só descontam os movimentos entre regiões unidas, e não há nenhuma.
profile-negative =
    Na idade { $age }, os movimentos entre as regiões unidas superam o total de seus migrantes. Confira se a matriz e os
    migrantes são do mesmo censo.
profile-no-shape =
    Um fluxo não tem crianças ou não tem adultos, por isso sua forma não pode ser estimada. Una esta região a outras.
profile-no-census =
    Os níveis são por habitante, e não há censo desta região e deste sexo. Adicione sua população por idade.
profile-collinear =
    As duas curvas são quase colineares (correlação { $correlation }), por isso iota e épsilon são incertos
    isoladamente. Confie mais na diferença entre eles.

## Saved studies

study-cut-off =
    O link ou o estudo está cortado: falta o final. Copie de novo o link inteiro ou peça o estudo como arquivo.
study-damaged = O link ou o estudo está corrompido e não pode ser aberto. Peça-o de novo.
study-newer =
    Este estudo foi feito em uma versão mais nova do Saldo (formato { $version }). Recarregue a página ou atualize o
    Saldo para abri-lo.
study-unknown-setting =
    Este estudo usa um método de uma versão mais nova do Saldo. Recarregue a página ou atualize o Saldo para abri-lo.
study-too-large =
    Descompactado, este estudo passa de { $megabytes } MB, o máximo que o Saldo abre. Refaça-o com menos regiões ou
    anos.

census-other-date =
    Há duas contagens no mesmo ano: a de { $used } é usada, e a de { $other }, não. Remova a que você não quer.
life-table-implausible =
    Resulta em uma esperança de vida de { $years } anos, o que não é plausível. Confira os óbitos ou una a região a uma
    zona maior.
profile-old-children =
    A curva das crianças tem idade média de { $age }, por isso também representa adultos, e W é maior que a proporção de
    crianças. As formas por momentos preservam esse significado.
flows-no-stayers = Os índices de imigração e de emigração precisam dos não migrantes. Adicione-os na diagonal.

## Typed and corrected figures

counts-corrected = { $count ->
        [1] Um valor foi corrigido à mão e difere
       *[other] { $count } valores foram corrigidos à mão e diferem
    } da fonte. Informe isso ao citar os resultados.
corrected-counts = Valores corrigidos à mão
corrected-line = { $figure }: { $value } em vez de { $original }
typed-summary = Digitado à mão, em { $ages } grupos etários.
typed-unknown-age = Idade ignorada
typed-days = { $days } { PLURAL($days, "dia", "dias") }
typed-as-thousands = “{ $text }” é lido como { $digits }: o separador é de milhar.
typed-as-decimals = “{ $text }” é lido com decimais, não como { $digits }.
typed-empty = Está vazia. Digite 0 se não houver ninguém.
typed-not-number = “{ $text }” não é um número.
typed-not-whole = “{ $text }” não é um número inteiro. Corrija-o ou escolha decimais em “Números”.
typed-other-mark = “{ $text }” tem o outro separador decimal. Corrija-o ou altere “Números”.
typed-negative = “{ $text }” é negativo, e este valor não pode ser.
typed-too-large = “{ $text }” é grande demais para este valor.
typed-is-total = “{ $text }” é o total das idades acima. Apague-o.
typed-needs-region = Informe o nome da região.
typed-needs-date = Informe o ano do censo, como 2020, ou a data, como 2020-03-15.
typed-unfinished = { $count ->
        [1] Uma célula está vazia ou incorreta.
       *[other] { $count } células estão vazias ou incorretas.
    }
typed-twice = “{ $name }” já está no estudo. Mude a região ou o ano, ou corrija os valores em Dados.
paste-other-ages =
    Nada foi colado: “{ $text }” cairia em outra idade. Escolha os mesmos grupos etários e comece na linha
    correspondente, ou copie só as contagens.
paste-other-heading = Nada foi colado: “{ $text }” cairia sob outro cabeçalho. Copie uma coluna por vez.
paste-too-long =
    Nada foi colado: há { $rows } { PLURAL($rows, "linha", "linhas") } e espaço para { $room }. Confira as idades e não
    copie os totais.
paste-too-wide =
    Nada foi colado: há { $columns } { PLURAL($columns, "coluna", "colunas") } e espaço para { $room }. Não copie os
    totais.
