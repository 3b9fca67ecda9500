## What each step is for. The reasons of a result's parts are in working.ftl, which the page fetches first.

why-counted = As pessoas desta idade no censo, antes de qualquer correção.
why-unknown = As pessoas cuja idade o censo não informa.
why-known-total = A soma de todas as idades que o censo informa.
why-total = Todas as pessoas recenseadas, com idade conhecida ou não.
why-prorated = Cada idade recebe sua parte das pessoas de idade ignorada.
why-grouped = As idades do arquivo, reunidas em um grupo quinquenal.
why-decade = Dois grupos juntos, nos quais a maioria dos erros de declaração de idade se compensa.
why-strong-decade = A média do decênio com seus vizinhos, ajustada para que as idades 10-69 mantenham seu total.
why-smoothed =
    Os erros de declaração de idade são compensados com os grupos vizinhos; os grupos das pontas mantêm sua contagem.
why-smoothed-total = A suavização pode ganhar ou perder algumas pessoas; este é o total que ela deixa.
why-corrected = A contagem com a qual o método prossegue; se foi suavizada, é reajustada ao total do censo.
why-days-between = Contados no calendário, da data de referência de um censo à do outro.
why-growth = A taxa constante que leva da primeira contagem à segunda.
why-days-to-mid-year = Da data do censo ao meio do ano; negativo se o censo veio depois.
why-mid-year = A contagem levada ao meio do ano, para que haja anos inteiros entre os censos.
why-single-age = Um grupo desagregado pelos multiplicadores de Sprague, ou por um spline onde eles dão valor negativo.
why-deaths-counted = Os óbitos desta idade no arquivo.
why-exposure-counted = As pessoas desta idade no arquivo.
why-deaths = Os óbitos de um ano neste grupo, com os de idade ignorada distribuídos proporcionalmente.
why-exposure = As pessoas-ano vividas neste grupo durante o ano.
why-death-rate = Óbitos por ano vivido nestas idades.
why-separation = Os anos vividos no grupo pelos que morrem nele.
why-death-probability = Dos que chegam a esta idade, a proporção que morre antes do grupo seguinte.
why-table-survivors = Quantos dos nascidos da tábua chegam a esta idade.
why-table-deaths = Quantos dos nascidos da tábua morrem nestas idades.
why-years-lived =
    Os anos que os nascidos da tábua vivem nestas idades; é também o tamanho desse grupo em uma população sem migração.
why-years-left = Todos os anos vividos desta idade em diante.
why-expectancy = Os anos a viver, divididos entre os que chegam a esta idade.
why-table-ratio = Os anos vividos nas idades finais da coorte, divididos pelos das idades iniciais, em uma mesma tábua.
why-given-ratio = A razão que consta no arquivo.
why-start = As pessoas desta idade em 30 de junho do ano do primeiro censo.
why-end = A mesma coorte, mais velha, em 30 de junho do ano do segundo censo.
why-census-ratio = O que aconteceu com esta coorte na população de referência, considerada fechada à migração.
why-ratio =
    A proporção da coorte esperada no segundo censo. Várias tábuas são ponderadas pelo tempo que cada uma cobre, e os
    membros de uma zona, pela população.
why-survivors = Quantos haveria no final se ninguém tivesse migrado.
why-forward = Os contados no final além dos sobreviventes esperados devem ter chegado; os que faltam devem ter saído.
why-reverse = A contagem final levada de volta ao início, menos os que já estavam lá; inclui os migrantes que morreram.
why-net = As estimativas prospectiva e retrospectiva, com os pesos escolhidos.
why-rate = O saldo migratório por pessoa da coorte, cujo tamanho é a média das suas duas contagens.
why-children = Estimadas à parte: pelos nascimentos, pela migração das mães ou pela da coorte mais jovem.
why-net-total = A soma das coortes que têm estimativa, e das crianças, se estiverem incluídas.
why-whipple =
    A proporção de idades terminadas em 0 ou 5, em uma escala em que 100 é nenhuma preferência e 500 são todas.
why-myers-sum = As pessoas em idades com este dígito final, ponderadas para que nenhum dígito ganhe por vir primeiro.
why-myers-share = A parte deste dígito em todas as somas combinadas; 10 indica nenhuma preferência.
why-myers = A menor porcentagem de pessoas que teriam de mudar de dígito para que nenhum fosse preferido.
why-myers-180 = O mesmo índice sem dividir por dois, como é ensinado nos cursos mexicanos.
why-bachi-share = A média da participação deste dígito em duas janelas de cinquenta idades.
why-bachi = A metade da soma dos desvios dos dígitos em relação a 10%.
why-counted-group = As idades do arquivo reunidas em um grupo quinquenal, antes de qualquer correção.
why-age-ratio = Um grupo em relação à média dos vizinhos; perto de 100 se as idades forem bem declaradas.
why-sex-ratio = Homens para cada 100 mulheres desta idade.
why-age-score = O desvio médio das razões de idade em relação a 100.
why-sex-score = A variação média da razão de sexo de um grupo para o seguinte.
why-un = As irregularidades das razões de sexo pesam o triplo das irregularidades das razões de idade.
why-un-size-adjusted =
    Uma população de menos de um milhão é irregular por obra do acaso, e essa parte é descontada, até chegar a zero.
why-sex-score-from-5 = A variação média da razão de sexo, sem o grupo 0-4.
why-un-from-5 = O mesmo índice com as razões de sexo de 5-9 em diante.
why-country-rate = A taxa do país naquele ano. Os anos intermediários são interpolados pelo logaritmo, sem usar 2020.
why-expected = Quantos seriam contados no final se ninguém tivesse migrado e os dois censos tivessem a mesma cobertura.
why-residual-rate =
    Quantos a área inteira conta a mais do que deveria pela mortalidade: sua migração e seu erro de contagem juntos.
why-zigzag =
    Quanto as coortes de 35-64 se afastam das vizinhas. A migração não faz isso; portanto, acima de 0,015, os censos são
    irregulares.
why-profile = A média do padrão etário de Rogers e Castro nas idades que a coorte vive no período.
why-national-total =
    O saldo migratório internacional do país: o seu ou, na falta dele, o das populações da ONU. É um dado, não um
    resultado.
why-multiple = Por quanto o perfil padrão é multiplicado para que todos os saldos somem o total nacional.
why-migration-rate =
    A parte da taxa residual que é migração: toda ela em contagens regulares; nas irregulares, sua correção ou a do
    total nacional.
why-counting-ratio = A parte do resíduo da área que não é atribuída à migração é considerada igual em todas as regiões.
why-margin =
    Uma parte das pessoas contadas, pelos erros de contagem, mais uma parte dos óbitos, pelos erros de mortalidade. As
    margens se somam.
why-born = Os que ainda não tinham nascido no primeiro censo, como o segundo os conta.
why-child-share =
    Migram como a coorte mais jovem, durante metade do tempo. Essa coorte conta, no mínimo, como metade dos seus
    sobreviventes esperados.
why-followers = O saldo das crianças para cada unidade da taxa de migração dessa coorte.
