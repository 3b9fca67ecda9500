## The two recipes

setting-recipe = Receita
recipe-recommended = Recomendada
recipe-textbook = Do manual
beside-textbook = A receita do manual dá { $figure }.
beside-recommended = A receita recomendada dá { $figure }.
beside-guess = A receita recomendada dá { $figure }, com uma mortalidade suposta até você escolher o país.
beside-alone = A outra receita dá { $figure } para esta região sozinha, sem as demais.
beside-zero = A receita do manual dá zero aqui, por construção.
own-zero = O saldo delas é zero por construção.
gap-why = Por quê?
gap-lead = Do resultado do manual ao recomendado:
gap-shared = migração comum a todas as regiões, que as razões intercensitárias anulam.
gap-set-aside = erro de contagem, que a receita recomendada desconta.
gap-children = crianças nascidas no período.
gap-old = pessoas com { $age } anos ou mais no primeiro censo, que a receita recomendada não estima.
gap-smoothing = o resto: a suavização da receita do manual e o sentido do seu método.
gap-mortality = o resto: outra mortalidade, e a suavização e o sentido da receita do manual.

## The headline

headline-about-gained =
    { $region } ganhou cerca de { $people } { $who } por migração entre { $from } e { $to }, com margem de erro de
    { $margin }.
headline-about-lost =
    { $region } perdeu cerca de { $people } { $who } por migração entre { $from } e { $to }, com margem de erro de
    { $margin }.
headline-unclear =
    { $region } não mostra ganho ou perda evidente por migração entre { $from } e { $to }: o saldo de { $net } { $who }
    fica dentro da margem de erro de { $margin }.
headline-all-about-gained =
    Juntas, as { $regions } regiões ganharam cerca de { $people } { $who } por migração entre { $from } e { $to }, com
    margem de erro de { $margin }.
headline-all-about-lost =
    Juntas, as { $regions } regiões perderam cerca de { $people } { $who } por migração entre { $from } e { $to }, com
    margem de erro de { $margin }.
headline-all-unclear =
    Juntas, as { $regions } regiões não mostram ganho ou perda evidente por migração entre { $from } e { $to }: o saldo
    de { $net } { $who } fica dentro da margem de erro de { $margin }.
headline-relative-gained =
    Em relação ao conjunto, { $region } ganhou { $people } { $who } por migração entre { $from } e { $to }.
headline-relative-lost =
    Em relação ao conjunto, { $region } perdeu { $people } { $who } por migração entre { $from } e { $to }.
headline-all-relative-gained =
    Em relação ao conjunto, as { $regions } regiões ganharam { $people } { $who } por migração entre { $from } e
    { $to }.
headline-all-relative-lost =
    Em relação ao conjunto, as { $regions } regiões perderam { $people } { $who } por migração entre { $from } e
    { $to }.
headline-un-total =
    Pelo total nacional da ONU, as { $regions } regiões tiveram um saldo migratório internacional de cerca de { $net }
    { $who } entre { $from } e { $to }. É um dado externo: não vem dos censos.
headline-users-total =
    Pelo total nacional que você informou, as { $regions } regiões tiveram um saldo migratório internacional de { $net }
    { $who } entre { $from } e { $to }. É um dado externo: não vem dos censos.
headline-borders =
    Mas algumas regiões estão em um só censo, por isso este número pode contar pessoas que só trocaram de região por
    causa de um novo limite ou nome.
net-holds-recommended =
    São as entradas menos as saídas, internas e internacionais, com as crianças nascidas no período e sem as pessoas com
    { $age } anos ou mais no primeiro censo.
net-holds-relative =
    Este número é apenas relativo ao conjunto: as razões intercensitárias anulam tudo o que é comum a todas as regiões,
    como os ganhos e as perdas do país com o exterior.
relative-to-the-whole = em relação ao conjunto
rates-per-year = por ano
rate-per-hundred = { $rate } por 100
rate-per-hundred-yearly = { $rate } por 100 ao ano
region-everyone = Toda a população recenseada
verdict-gain = ganho
verdict-loss = perda
verdict-unclear = dentro da margem
net-given-choose =
    As idades do conjunto das regiões seguem um perfil padrão e não foram medidas. Escolha uma região para vê-la por
    idade.

## The area and its treatment

area-alone = A estimativa é feita isoladamente, sem comparação com uma área maior.
area-regions = A área é o conjunto das { $regions } regiões.
area-everyone = A área é toda a população dos dois censos.
area-reference = A área é { $region }.
area-kept = As taxas da área vêm do estudo completo de onde esta região foi extraída.
area-each = Cada país é estimado isoladamente, e corrigido se suas contagens forem irregulares.
treatment-as-seen =
    Suas contagens são regulares (zigue-zague de { $zigzag }), por isso todo o resíduo é atribuído à migração.
treatment-repaired =
    Seus censos são irregulares (zigue-zague de { $zigzag }), por isso a omissão de crianças e o zigue-zague dos adultos
    são descontados.
treatment-un-total =
    Seus censos são irregulares (zigue-zague de { $zigzag }), por isso o saldo migratório internacional não vem deles, e
    sim das populações da ONU: { $total }.
treatment-users-total =
    Seus censos são irregulares (zigue-zague de { $zigzag }), por isso o saldo migratório internacional não vem deles, e
    sim do total que você informou: { $total }.
method-recommended = A receita é a recomendada pelo Saldo, que não suaviza e usa o método prospectivo.
method-parts =
    O saldo de uma região é a sua parte em relação ao resto da área, mais a sua parcela da migração da própria área.
method-old =
    Não há estimativa para quem tinha { $age } anos ou mais no primeiro censo: seu resíduo é sobretudo erro de
    mortalidade e de idade.
method-youngest-cohort = As crianças nascidas no período migram como a coorte mais jovem, durante metade do tempo.
method-margin =
    A margem de erro é { $share } da população no segundo censo mais 15% dos óbitos esperados. Ela cobre cerca de quatro
    em cada cinco totais.
method-margin-each =
    A margem de erro é 3% da população no segundo censo (1% para um registro regular) mais 15% dos óbitos esperados. Ela
    cobre cerca de quatro em cada cinco totais.

## The country

setting-country = País
country-automatic = Conforme os arquivos
country-each = Cada região é um país
country-none = Nenhum destes
country-choose = Escolha um
country-question = De que país são estes censos?
country-why =
    Os arquivos não indicam o país, por isso a mortalidade é uma suposição e este resultado pode estar muito errado.
told-by-user = País: { $country }.
told-by-titles = País: { $country }, a julgar pelos títulos dos arquivos.
told-by-names = País: { $country }, a julgar pelos nomes e tamanhos das regiões.
told-each = Cada região é tratada como um país.
told-none = Nenhum país foi escolhido.
told-by-nobody = Os arquivos não indicam o país.
which-country =
    Qual é o país? Enquanto você não informar, a mortalidade é uma suposição e o resultado pode estar muito errado.
    Escolha o país ou adicione uma tábua de vida.
mortality-guessed =
    A mortalidade é uma suposição, e o resultado pode estar muito errado. Adicione uma tábua de vida ou escolha uma
    tábua-modelo.
countries-guessed =
    Estes não estão entre os países da ONU que o Saldo tem, por isso a mortalidade deles é uma suposição: { $regions }.
    Escreva os nomes usuais ou adicione tábuas de vida.
countries-from-un =
    O arquivo não tem tábua para estes países, por isso vale a da ONU ou, na falta dela, uma suposição: { $regions }.
atlas-no-such-country =
    O Saldo não tem nenhum país chamado { $name }. Informe um código, como BR, ou um nome em português, inglês ou
    espanhol.
atlas-missing =
    Não foi possível baixar os dados da ONU para este país. Conecte-se e recarregue a página, ou use a receita do
    manual.
atlas-out-of-years =
    As tábuas da ONU vão de 1950 a 2050; fora desses anos, usa-se a mais próxima. Adicione uma tábua de vida do período.
basis-country = as tábuas de vida da ONU ({ $country }, World Population Prospects 2024)
basis-each-country = as tábuas de vida da ONU para cada país (World Population Prospects 2024)
basis-guess = uma suposição: a tábua-modelo que melhor explica as coortes idosas
source-wpp =
    Nações Unidas, World Population Prospects 2024 (CC BY 3.0 IGO). Os anos após 2020 são da variante média da projeção.
source-rogers-castro = A. Rogers e L. Castro, Model Migration Schedules (IIASA, 1981).

## Cautions and settings of the recommended recipe

pandemic-deaths =
    O período abrange parte de 2020-2021, quando houve mais óbitos do que nestas tábuas. Esses óbitos a mais contam como
    pessoas que saíram; para corrigir isso, adicione os óbitos registrados em todos os anos do período.
larger-than-country =
    Os censos contam { $times } vezes a população do país ({ $country }). Confira o país e se nenhuma região foi contada
    duas vezes.
country-among-regions =
    { $region } parece ser o país inteiro, mas entra na soma com as outras regiões, que assim são contadas duas vezes.
    Escolha-o como referência.
smooth-reference =
    A referência, { $region }, é regular, mas as regiões são irregulares (zigue-zague de { $zigzag }). Se ela for uma
    estimativa ou uma projeção, nenhum erro de contagem é descontado: remova-a ou use os mesmos censos no lugar dela.
better-beside-country =
    Estes censos são irregulares e cobrem só parte do país ({ $country }). Para uma estimativa melhor, adicione os
    mesmos dois censos do país inteiro e escolha-o como referência.
national-total-not-needed =
    Seu total nacional não é usado: estas contagens são regulares o bastante para mostrar a migração da própria área.
national-total-not-whole =
    Seu total nacional não é usado: ele só serve para as regiões de um país inteiro ou para regiões acompanhadas dos
    censos do país.
register-is-rough =
    As contagens foram indicadas como de um registro, mas são irregulares, por isso vale a margem de erro mais ampla, a
    de um censo.
census-survival-unused =
    A receita recomendada não usa razões intercensitárias de sobrevivência. O resultado delas é, nessa receita, a parte
    em relação ao resto da área.
smoothing-not-in-recipe = Isto só aparece nas pirâmides: a receita recomendada não suaviza.
open-cohort-young =
    As idades de um censo ou da tábua de vida terminam cedo, por isso a coorte aberta, { $age }, não tem estimativa nem
    entra nos totais. Informe grupos de idades mais avançadas para acompanhar uma parte maior dela.
cut-for-other-recipe =
    Este estudo foi reduzido a uma região com a outra receita. Aqui a região é estimada isoladamente, por isso o
    resultado difere daquele do estudo completo; peça o estudo completo.
no-cohort-estimated =
    Nenhuma coorte é jovem o bastante para ser acompanhada por { $years } { PLURAL($years, "ano", "anos") } com estas
    idades e esta mortalidade. Escolha um período mais curto ou informe grupos de idades mais avançadas.
setting-counts = A população foi contada por
counts-census = Um censo
counts-register = Um registro ou estimativas oficiais
setting-national-total = Saldo migratório internacional do país
national-total-automatic = O da ONU
national-total-fault = Informe um número inteiro de pessoas, como −500.000.
survival-best-recommended = A minha ou, na falta, a do país

## When files change a result

result-changed = Com esta mudança de arquivos, o resultado ({ $region }) passou de { $before } para { $after }.
result-barely-changed =
    Com esta mudança de arquivos, o resultado arredondado ({ $region }) continua sendo { $after }, mas sua base mudou.
figure-shifted = { $people } redistribuídas entre regiões
change-period = O período agora é { $after }, e não { $before }.
change-regions = As regiões agora são { $after }, e não { $before }.
change-survival = A sobrevivência agora tem como base { $after }; antes, { $before }.
change-area = A área com a qual as regiões são comparadas mudou. { $treatment }
change-children = As crianças nascidas no período agora são estimadas com outra fonte.
change-figures = O método é o mesmo; mudaram os números, as datas ou as regiões que ele lê.

## Model life tables

setting-family = Família
setting-level = Nível por
level-expectancy = Esperança de vida
level-child = Mortalidade na infância
setting-q5-male = Óbitos antes dos 5 anos, por 1.000 meninos
setting-q5-female = Óbitos antes dos 5 anos, por 1.000 meninas
family-brass = Brass, padrão de Querétaro
family-log-quadratic = Log-quadrática
family-west = Coale-Demeny Oeste
family-north = Coale-Demeny Norte
family-east = Coale-Demeny Leste
family-south = Coale-Demeny Sul
family-latin-american = ONU Latino-americana
family-chilean = ONU Chilena
family-south-asian = ONU Sul da Ásia
family-far-eastern = ONU Extremo Oriente
family-general = ONU Geral
model-two-entries =
    Só a família log-quadrática aceita dois valores: a mortalidade na infância, com a esperança de vida ou a mortalidade
    adulta. Informe um só valor ou escolha essa família.
model-expectancy-range = Uma esperança de vida de { $years } anos está fora desta família. Informe uma de 25 a 85.
model-out-of-reach =
    Esta família não alcança { $wanted }; o mais próximo é { $nearest }. Confira o valor ou escolha outra família.
model-shape-at-limit =
    Com essa mortalidade na infância, o modelo não alcança { $wanted }: ele para no seu limite, { $nearest }. Confira se
    os dois valores são da mesma população.
model-stretched =
    Acima de { $years } anos de esperança de vida, esta família é extrapolada além dos seus dados. A log-quadrática ou a
    tábua do próprio país funciona melhor.

## Accuracy

tab-accuracy = Exatidão
accuracy-title = Qual é a exatidão de cada receita?
accuracy-lead =
    As duas foram testadas em pares de contagens cuja migração é conhecida por outros meios. A receita recomendada errou
    menos nos cinco casos.
accuracy-scale =
    Um erro de 0 é perfeito, e 100 é o erro de quem responde “ninguém migrou”. A última coluna é a proporção dos totais
    cujo valor verdadeiro ficou dentro da margem de erro da receita recomendada.
table-accuracy = Erro em relação à migração conhecida
column-benchmark = Contagens
column-totals-textbook = Totais, do manual
column-totals-recommended = Totais, recomendada
column-ages-textbook = Por idade, do manual
column-ages-recommended = Por idade, recomendada
column-inside-margin = Dentro da margem
benchmark-sweden = Suécia, registro
benchmark-us-counties-a = Condados dos EUA, estimativas
benchmark-countries-a = 74 países, estimativas
benchmark-mexico-1990-2010 = México, censos
benchmark-mexico-counts = México, a cada cinco anos
accuracy-limits = Limitações
limit-designed = A receita foi elaborada com estas mesmas contagens, por isso estes resultados a favorecem um pouco.
limit-censuses =
    As grandes melhoras ocorrem com registros e estimativas corrigidas. Com censos sem correção, são modestas: um total
    ainda costuma errar em 1,3% a 2,1% da população da região, e em um par de censos dos EUA o erro subiu de 59 para 67.
limit-truth =
    A própria migração conhecida do México é frágil: as duas versões do CONAPO diferem em cerca de 40 nesta escala. Os
    números dos países são o melhor caso, pois já estão corrigidos.
limit-state =
    Um estado de um país com censos irregulares é mais bem estimado junto com os censos do país. Sem a mortalidade do
    país, os erros podem triplicar.
limit-margin =
    A margem de erro é uma regra que cobre cerca de quatro em cada cinco totais, não um intervalo de confiança. As
    tábuas da ONU são de dez em dez anos, por isso não captam uma guerra, um desastre ou uma epidemia entre duas delas,
    e estendem aos anos vizinhos o que ocorreu no ano de uma tábua.
limit-textbook =
    A receita do manual reproduz estudos publicados, e suas razões intercensitárias são adequadas quando só interessa a
    migração interna.
accuracy-sources =
    A migração conhecida vem do instituto de estatística da Suécia, do Census Bureau dos EUA, do World Population
    Prospects 2019 da ONU e do CONAPO.
