## What a cell was taken as

part-count = Contagem
part-men = Contagem de homens
part-women = Contagem de mulheres
part-age = Idade
part-sex = Sexo
part-year = Ano ou data
part-region = Região
part-code = Código
part-origin = Origem
part-origin-code = Código da origem
part-measure = Medida
part-category = Outra desagregação
part-total = Total
part-header = Cabeçalho
part-note = Título ou nota
part-ignore = Sem uso

## What became of a number

fate-used = Usado
fate-checked = Total, conferido
fate-total = Total, não conferido
fate-label = Rótulo
fate-derived = Porcentagem ou razão
fate-overlap = Idades sobrepostas
fate-breakdown = Outra desagregação
fate-other-table = Outra tabela
fate-note = Nota
fate-working = Cálculos à parte
fate-incomplete = Incompleto
fate-excluded = Excluído por você
fate-unexplained = Sem explicação

## Summaries

read-summary = { $regions ->
        [1] 1 região
       *[other] { $regions } regiões
    }{ $censuses ->
        [0] {""}
        [1] , 1 censo
       *[other] , { $censuses } censos
    }{ $dates ->
        [0] {""}
        [1] , 1 data
       *[other] , { $dates } datas
    }{ $ages ->
        [0] {""}
        [1] , 1 grupo etário
       *[other] , { $ages } grupos etários
    }{ $totals ->
        [agree] ; os totais conferem
        [unknown] ; os totais conferem ao incluir a idade ignorada
        [differ] ; alguns totais não conferem
       *[none] {""}
    }
read-summary-map = { $regions ->
        [1] O contorno de 1 região
       *[other] Contornos de { $regions } regiões
    }
read-summary-zones = { $regions ->
        [1] 1 região com sua zona
       *[other] { $regions } regiões com suas zonas
    }

## Pieces of other messages

read-whose = { $labels }{ $sex }
read-age = a idade { $age }
read-age-unknown = a idade ignorada
read-age-all = todas as idades
read-from-sheet = o nome da aba
read-from-title = o título
read-from-footer = as notas de rodapé
read-from-file = o nome do arquivo
read-with-flag = { $error } Use { $flag }.
read-cell-flags = --cell { $correct }, ou --cell { $omit } para deixá-la de fora
read-several-tables = O arquivo tem { $count } tabelas. --list mostra todas, e --take escolhe uma.
read-take-one = `saldo read` imprime uma só tabela. Use --take uma única vez.
read-flag-for-no-file = Uma opção se refere ao arquivo “{ $name }”, que não está entre os informados: { $names }.
read-choice-places = Cada um é uma região
read-choice-add = Somar todos
read-choice = { $text }

## Assumptions

read-sheets-chosen = Foi lido: { $sheets }. Outras abas com tabelas, não usadas: { $others }.
read-regions-from-sheets = Cada aba foi lida como a região que lhe dá nome.
read-year = O ano é { $year }, segundo { $source }.
read-years = Os anos são { $year }, segundo { $source }.
read-region = A região, { $region }, vem do título.
read-sex = Os valores são de { $sex }, segundo { $source }.
read-no-sex = O arquivo não indica o sexo, por isso seus valores são tratados como de ambos os sexos.
read-day-stated = A data é { $date }, segundo { $source }.
read-days-stated = Segundo { $source }, as datas são: { $date }.
read-day-known = O arquivo só traz o ano; { $date } é a data de referência do censo desse país.
read-days-known = O arquivo só traz os anos; estas são as datas de referência dos censos desse país: { $date }.
read-unit = As contagens foram multiplicadas por { $unit }.
read-thousands-mark = Em contagens como { $text }, o separador foi lido como de milhar.
read-per-thousand = { $column } está por mil, e os valores foram divididos por 1.000.
read-aggregates = Totais de outras regiões, que não são somados a elas: { $regions }.
read-unknown-from-total = Os totais do arquivo superam a soma das idades em { $share }. Essas pessoas contam como de
    idade ignorada.
read-rare-ages-filled = A idade { $age } não consta ({ $whose }). Foi considerada zero, como outras idades ausentes
    vizinhas de idades com pouquíssimas pessoas. Se alguém tiver essa idade, adicione a linha.
read-zeros-filled = As idades que o arquivo omite por não terem casos foram lidas como zero.
read-parts-added = As partes da população, como a urbana e a rural, foram somadas.
read-measures-left-out = Colunas de valores que não são usadas: { $columns }.
read-columns-joined = Estas colunas são lidas como a mesma contagem das demais, embora o cabeçalho seja diferente:
    { $columns }.
read-answer-unused = Nada nesta tabela é decidido por: { $answers }.
read-hint-unused = { $part }: a tabela já traz esse dado, que é usado no lugar do informado.
read-origins-in-rows = A matriz foi lida com as origens nas linhas e os destinos nas colunas.
read-origins-in-columns = A matriz foi lida com os destinos nas linhas e as origens nas colunas.
read-cell-left-out = “{ $old }” ficou de fora, como você pediu.
read-cell-corrected = Corrigido de “{ $old }” para “{ $text }”.
read-working = Ficaram de fora por serem cálculos ao lado ou abaixo da tabela: { $ranges }.
read-exposure-incomplete = Faltam idades na população ao lado dos óbitos, por isso só os óbitos foram lidos.
read-last-age-open = A última idade, { $age }, tem mais pessoas que a anterior, por isso foi lida como { $age } ou mais.
read-men-negative = Todos os valores dos homens são negativos, como em uma tabela feita para desenhar uma pirâmide, por
    isso o sinal foi retirado.
read-unit-by-format = As células contêm pessoas, e só a formatação as mostra na unidade do título, por isso foram lidas
    como estão.
read-seasons-added = Os meses ou trimestres foram somados por ano.
read-season-chosen = De cada ano, foi lido o mês ou trimestre mais próximo do meio do ano. Um mês é datado pelo primeiro
    dia, e um trimestre, pelo último; informe as datas se o instituto usar outras.
read-earlier-territory = { $text } se refere ao território antes de uma mudança; foi usado o posterior a ela.
read-edition = Os códigos de { $column } foram lidos como os da edição { $edition }. Um censo representa o seu ano, e as
    estimativas de julho, os demais.
read-only-choice = Das formas de ler esta tabela, só uma dá valores completos: { $choice }.
read-values-added = Os valores de “{ $column }” foram somados: { $values }.
read-value-kept = De “{ $column }”, só foi lido “{ $text }”.

## Warnings

read-total-differs = As idades somam { $sum }, mais que o total declarado de { $stated } ({ $whose }). São usadas as
    idades; confira-as com a fonte.
read-subtotal-differs = O grupo { $age } consta com { $stated }, mas suas idades somam { $sum } ({ $whose }). São usadas
    as idades mais detalhadas; confira-as com a fonte.
read-one-sex = Ao lado de ambos os sexos há apenas um ({ $whose }). Se outra coluna trouxer o outro sexo, ponha nela o
    cabeçalho Homens ou Mulheres.
read-sex-exceeds-both = Na idade { $age }, um sexo ({ $whose }) tem mais pessoas que esta coluna, lida como de ambos os
    sexos. Se ela trouxer o outro sexo, acrescente Homens ou Mulheres ao cabeçalho; se não, corrija o valor.
read-sexes-differ = Homens e mulheres somam { $sum }, e não o total declarado de { $stated } ({ $whose }). São usados os
    valores de cada sexo; confira-os com a fonte.
read-regions-exceed = As regiões somam mais que { $region }, por isso talvez algumas contenham outras. Remova-as ou
    baixe um só nível territorial.
read-regions-withheld = Ficaram de fora, porque o arquivo omite ou mantém em sigilo suas idades: { $regions }. Baixe uma
    tabela que as traga, ou uma de regiões maiores.
read-namesakes = Algumas regiões têm o mesmo nome e não têm código, por isso foram numeradas na ordem do arquivo:
    { $regions }. Adicione uma coluna de códigos para pareá-las com segurança.
read-region-unnamed = Alguns valores não indicam a região, ao contrário dos demais, e foram lidos como mais uma região.
    Se forem um total, deixe-os de fora; se não, escreva o nome da região como nas outras.
read-closed-last = O último grupo etário é { $age }, e ninguém mais velho é contado. Se ele for aberto, escreva a idade
    inicial com um sinal de mais, como em 85+.
read-row-left-out = “{ $text }” não é uma idade, por isso sua linha ficou de fora. Se for, escreva-a como 20-24 ou 85+.
read-repeated = Este valor repete um anterior e é contado uma só vez. Remova a linha repetida.
read-sex-codes = O sexo vem em números, lidos como 1 para homens, 2 para mulheres e 0 para ambos. Se os códigos
    significarem outra coisa, troque-os por palavras.
read-sex-unknown = As pessoas de sexo ignorado ficaram de fora. Para contá-las, distribua-as entre homens e mulheres no
    arquivo.
read-months-missing = O primeiro ano de idade vem em meses, e faltam alguns, por isso a idade 0 fica subestimada. O que
    os totais têm além das idades conta como idade ignorada. Baixe a tabela de novo com a idade 0 completa.
read-empty-skipped = Este valor está vazio ou sob sigilo e ficou de fora, como os outros na mesma situação. Preencha-o,
    com 0 se não houve casos.
read-year-incomplete = Faltam meses ou trimestres em { $year }, que ficou de fora, como os outros anos na mesma
    situação. Baixe anos completos.
read-left-out-as-zero = Sem esta contagem, a idade { $age } fica sem ninguém ({ $whose }), e o resultado da sua coorte
    sairá errado. Corrija a célula, se puder.
read-bad-total = Não foi possível ler este total, por isso nada foi conferido com ele. Corrija-o, ou salve o arquivo de
    novo para que a fórmula tenha um valor.
read-total-beyond = As idades somam { $sum }, menos que o total declarado de { $stated } ({ $whose }). São usadas as
    idades; adicione uma linha de idade ignorada para contar o restante.
read-regions-alike = Foram lidas como regiões, mas parecem versões de uma mesma contagem: { $regions }. Se forem,
    informe o intervalo de células da que você quer.
read-sums-unchecked = Separadas como totais, embora as regiões do arquivo não permitam confirmar isso: { $regions }. Se
    alguma for uma região comum, dê a ela outro nome.
read-sums-uneven = Separadas como totais, embora só em algumas datas sejam a soma de outras regiões: { $regions }.
    Confira se seus limites mudaram.
read-years-left-out = Estas colunas não foram entendidas, e nenhuma outra traz os anos delas: { $columns }. Se forem
    contagens, marque-as assim.
read-parent-partial = { $region } ficou à parte como total, mas suas regiões no arquivo somam apenas { $share } desse
    total. Se você precisa de todas, baixe as que faltam.
read-hidden-sheet = A tabela vem de uma aba oculta, “{ $sheet }”, porque nenhuma das visíveis serve. Confira se é a que
    você quer.
read-sheet-failed = Não foi possível ler a tabela de “{ $sheet }”, por isso outra foi lida. { $error }
read-unexplained = Números que não foram lidos e que nada explica: { $count }, em { $ranges }. Se forem da tabela,
    indique o que suas linhas ou colunas contêm; se não, informe o intervalo de células da tabela.

## Questions

read-ask-year = O arquivo não diz de que ano são os valores. Informe o ano do censo.
read-ask-sex = O arquivo não diz se conta homens, mulheres ou ambos. Indique qual é o caso ou adicione uma coluna de
    sexo.
read-ask-m = “M” pode ser masculino ou mulher, e nenhum outro rótulo esclarece. Indique qual é o sexo.
read-ask-date = A data { $text } é ambígua: pode ser { $one } ou { $other }. Informe a data do censo ou escreva as datas
    com o ano primeiro.
read-ask-decimal-mark = O número { $text } é ambíguo: o separador pode ser de milhar ou decimal. Indique qual é o
    separador decimal.
read-ask-unit = As contagens têm decimais e o arquivo não informa a unidade, por isso podem estar em milhares. Indique
    se são pessoas ou milhares.
read-ask-kind = “{ $text }” parece trazer taxas ou médias, e não contagens de pessoas. Baixe os números absolutos ou
    indique o tipo da tabela.
read-ask-counted = Não está claro o que “{ $text }” conta. Indique o tipo da tabela ou escolha outro valor.
read-ask-rates = O cabeçalho diz que são taxas, mas os valores são números inteiros grandes. Indique o tipo da tabela.
read-ask-deaths = Nada diz o que estes valores contam, e { $share } deles estão nas idades de 60 anos ou mais, como
    ocorre com os óbitos. Indique o tipo da tabela.
read-ask-orientation = Nada diz qual é o sentido desta matriz. Indique se as origens estão nas linhas ou nas colunas.
read-no-such-table = Não há tabela { $number }: o arquivo tem { $count }. Escolha uma delas.
read-ask-edition = { $column } traz códigos, cujos anos dependem da edição. Qual aparece no nome que o instituto deu a
    este arquivo?
read-ask-table = Estas tabelas dão valores diferentes para os mesmos lugares e anos: { $tables }. Qual você quer?
read-ask-columns = Várias colunas podem conter os valores: { $columns }. Qual é a contagem?
read-ask-value = “{ $column }” tem { $count } valores. Qual é a contagem?
read-shares = Os valores parecem porcentagens ou taxas, e não contagens de pessoas. Baixe os números absolutos, ou
    informe a unidade se forem milhares ou milhões.
read-no-sheet = Não há aba “{ $sheet }”. Escolha uma destas: { $sheets }.
read-own-workbook =
    Esta planilha foi gerada pelo Saldo: seus valores são cálculos, não um censo. Abra o arquivo do estudo (.saldo) ou
    os censos originais.

## Errors

read-no-table = Não foi encontrada nenhuma tabela que o Saldo possa usar. Ele precisa de valores por idade ou de fluxos
    entre regiões, por exemplo com as colunas região, data, sexo, idade e população. Se a tabela estiver aí, informe o
    intervalo de células e o que cada coluna contém.
read-no-figures = A tabela tem rótulos, mas nenhum valor utilizável. Baixe-a de novo com as contagens.
read-no-ages = Nenhuma idade foi encontrada. Baixe a população por sexo e por grupos quinquenais ou idades simples, ou
    indique qual coluna traz as idades.
read-starts-late = As idades começam em { $age }: falta o grupo a partir de 0 ano, por isso esta não é a população
    inteira. Adicione-o, ou baixe a população de todas as idades por sexo e grupos quinquenais.
read-regions-repeat = { $region } se repete aqui com outros valores, como muitas regiões. Adicione a coluna que
    distingue as linhas ou informe o intervalo de um só conjunto delas.
read-uncomputed = Esta célula é uma fórmula cujo valor nunca foi salvo, e pode haver outras assim. Abra o arquivo em um
    editor de planilhas e salve-o de novo.
read-ends-early = O arquivo traz só algumas idades: elas terminam em { $age }. Adicione os arquivos com as demais ou
    baixe a população de todas as idades.
read-broad-groups = O arquivo não tem grupos quinquenais, só grandes grupos como { $age }, que não permitem acompanhar
    coortes. Baixe a população por sexo e por grupos quinquenais ou idades simples. Para o México, use os “tabulados” ou
    a “consulta interactiva” do INEGI em vez do ITER 2010.
read-missing-age = Falta o grupo etário { $age } ({ $whose }). Adicione a linha dele, com 0 se ninguém tiver essa idade.
read-empty-count = A contagem da idade { $age } está vazia ou sob sigilo ({ $whose }). Preencha-a, com 0 se ninguém
    tiver essa idade.
read-total-far = As idades somam { $sum }, muito menos que o total declarado de { $stated } ({ $whose }). Baixe todas as
    idades, ou deixe este total de fora se ele for de outra coisa.
read-conflict = Há dois valores diferentes para { $age } ({ $whose }): { $first } na linha { $row } e { $second } aqui.
    Remova um deles ou adicione a coluna que os distingue, como o código da região ou o ano.
read-bad-number = “{ $text }” não é um número, ou não está escrito como os outros. Corrija-o, usando só algarismos.
read-long-row = Esta linha tem mais células que o cabeçalho. Se um número ou um nome tiver vírgula, coloque-o entre
    aspas ou remova a vírgula.
read-negative = { $text } é negativo, e este valor não pode ser. Corrija-o.
read-too-large = { $text } é grande demais para estar certo. Corrija-o.
read-bad-age = “{ $text }” não é uma idade. Escreva-a como 7, 20-24, 85+ ou ignorada.
read-bad-sex = “{ $text }” não é um sexo. Escreva homens, mulheres ou ambos.
read-bad-date = “{ $text }” não é uma data. Escreva-a como 2020, 2020-03-15 ou 2010-2020.
read-period = Uma população se refere a uma data, não ao período { $text }. Escreva o ano ou a data do censo.
read-not-square = A matriz não é quadrada. Estas regiões têm linha ou coluna, mas não as duas: { $regions }. Dê as duas
    a cada região, com a mesma grafia.
read-two-zones = { $region } está em duas zonas, { $first } e { $second }. Deixe só uma.

## Limits

read-limit-figures = O arquivo tem valores demais: o limite é { $figures }, em { $series } séries. Deixe só as regiões e
    os anos de que você precisa.
read-limit-regions = O arquivo tem regiões demais: o limite é { $limit }. Divida-o ou use regiões maiores.
