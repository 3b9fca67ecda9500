## Titles, which state a finding

title-population = { $people } { PLURAL($people, "pessoa", "pessoas") } em { $year }
title-population-grew = A população cresceu de { $earlier } em { $from } para { $later } em { $to }
title-population-fell = A população caiu de { $earlier } em { $from } para { $later } em { $to }
title-smoothing = O grupo que a suavização mais altera é { $age }: { $change }
title-unsmoothed = O censo de { $year } é usado sem suavização
title-split = { $method } mantém o total de cada grupo
title-digits = Em { $year }, as idades terminadas em { $digit } atraíram mais pessoas: { $share }
title-age-ratios = O grupo mais distante dos vizinhos é { $age } ({ $of }), com { $ratio }
title-sex-ratios = No grupo { $age } havia { $ratio } homens por 100 mulheres em { $of }
title-survival =
    De 1.000 pessoas de { $age } anos ({ $sex }), esperam-se { $alive } após { $years }
    { PLURAL($years, "ano", "anos") }
title-expectancy = Esperança de vida ao nascer: { $years }
title-death-rates = O risco de morte é mínimo na idade { $age }
title-gain = A coorte de { $cohort } foi a que mais ganhou: { $people } { who-both }
title-loss = A coorte de { $cohort } foi a que mais perdeu: { $people } { who-both }
title-no-migration = Nenhuma coorte ganha nem perde
title-none-beyond-margin = Nenhuma coorte ganha nem perde além da margem de erro
title-rate-gain = Antes dos 65, a taxa mais intensa é um ganho de { $rate }, na coorte de { $cohort }
title-rate-loss = Antes dos 65, a taxa mais intensa é uma perda de { $rate }, na coorte de { $cohort }
title-single-gain = Por idade simples, a coorte de { $cohort } foi a que mais ganhou
title-single-loss = Por idade simples, a coorte de { $cohort } foi a que mais perdeu
title-sign-holds = Outras escolhas dão de { $low } a { $high }: o sinal se mantém
title-sign-changes = Outras escolhas dão de { $low } a { $high }: até o sinal é incerto
title-margin-holds = Com a margem e outras escolhas, vai de { $low } a { $high }: o sinal se mantém
title-margin-changes = Com a margem e outras escolhas, vai de { $low } a { $high }: até o sinal é incerto
title-balance-gain = Descontados nascimentos e óbitos, resta um ganho de { $people } { who-both } por migração
title-balance-loss = Descontados nascimentos e óbitos, resta uma perda de { $people } { who-both } por migração
title-ranking = { $first } teve o maior ganho de população, e { $last }, a maior perda
title-ranking-gains = Nenhuma região perdeu população, e { $first } teve o maior ganho
title-ranking-losses = Nenhuma região ganhou população, e { $last } teve a maior perda
title-rates = Em proporção ao tamanho, { $first } teve o maior ganho, e { $last }, a maior perda
title-rates-gains = Nenhuma região teve perda clara, e { $first } teve o maior ganho proporcional
title-rates-losses = Nenhuma região teve ganho claro, e { $last } teve a maior perda proporcional
title-rates-unclear = Nenhuma região teve ganho ou perda evidente
title-classes = Em { $count } de { $regions } regiões, os sinais das coortes são: { $class }
title-comparison-gain = A maior taxa geral é a de { $region } em { $period }: um ganho de { $rate }
title-comparison-loss = A maior taxa geral é a de { $region } em { $period }: uma perda de { $rate }
title-comparison-unclear = A maior taxa geral é a de { $region } em { $period }, que fica dentro da margem de erro
title-comparison-one = { $region }, { $period }: adicione regiões para comparar
title-timeline-gain = O maior ganho foi em { $period }: { $people } { who-both }
title-timeline-gain-yearly = O ganho mais rápido foi em { $period }: { $people } { who-both } por ano
title-timeline-loss = A maior perda foi em { $period }: { $people } { who-both }
title-timeline-loss-yearly = A perda mais rápida foi em { $period }: { $people } { who-both } por ano
title-timeline-unclear = Nenhum período mostra ganho ou perda evidente
title-map = Houve ganho de população por migração em { $count } de { $regions } regiões
title-map-margin = Além da margem de erro, houve ganho em { $count } de { $regions } regiões e perda em { $losing }
title-curve = Uma curva de { $parameters } parâmetros explica { $explained } da variação por idade
title-curve-flat = As taxas são iguais em todas as idades
title-residuals = O maior erro da curva é na idade { $age }: { $residual } por 100
title-forecast = A curva que os dois últimos períodos indicam para { $period }
title-forecast-better = A previsão (EQM { $forecast }) é melhor do que repetir o último período ({ $repeating })
title-forecast-worse = A previsão (EQM { $forecast }) é pior do que repetir o último período ({ $repeating })
title-spline = Um spline passa por todas as taxas, inclusive pelo ruído
title-largest-flow =
    O maior fluxo foi de { $origin } para { $destination }: { $people } { PLURAL($people, "pessoa", "pessoas") }
title-matrix = { $people } { PLURAL($people, "pessoa migrou", "pessoas migraram") } entre as { $regions } regiões
title-matrix-part =
    { $people } { PLURAL($people, "pessoa migrou", "pessoas migraram") } entre as { $regions } regiões; estas são as
    { $drawn } de maior movimento
title-partner-gain = { $region } ganhou mais nas trocas com { $first }
title-partner-loss = { $region } perdeu mais nas trocas com { $last }
title-residual =
    As duas medidas têm correlação de { $correlation } e o mesmo sinal em { $count } de { $regions } regiões
title-residual-one = Para { $region }, a matriz dá { $direct }, e o resíduo, { $residual }
title-projection = De { $earlier } { PLURAL($earlier, "pessoa", "pessoas") } em { $from } para { $later } em { $to }
title-components = O que mais pesa: { $component }, { $people } { PLURAL($people, "pessoa", "pessoas") } ao todo
title-profile = Entrada de { $arrived } { PLURAL($arrived, "pessoa", "pessoas") } e saída de { $left }
title-profile-net = O modelo erra em cerca de { $error } { PLURAL($error, "pessoa", "pessoas") } por idade simples
title-scenario-net = O cenário dá { $net }, contra { $observed } observados
title-scenario = Ficaria com { $people } { PLURAL($people, "pessoa", "pessoas") }, contra { $census } recenseadas

## Subtitles, which say what is drawn

figure-pyramid = População por idade e sexo, corrigida.
figure-pyramid-counted = População por idade e sexo, com a idade ignorada distribuída.
figure-smoothing = O censo antes e depois da suavização, sem o grupo aberto.
figure-single-ages = O censo desagregado em idades simples.
figure-digits = Proporção combinada de Myers em cada dígito final; um décimo indica que não há preferência.
figure-age-ratios = Cada grupo em relação à média dos dois vizinhos, vezes 100.
figure-sex-ratios = Saltos entre grupos vizinhos indicam idades mal declaradas.
figure-survival = A proporção de cada coorte esperada no segundo censo.
figure-survivors = Sobreviventes a cada idade na tábua de vida.
figure-death-rates = Taxas de mortalidade por idade, em escala logarítmica.
figure-net = Saldo migratório por coorte. As hastes abrangem outras escolhas razoáveis; um ? marca um sinal incerto.
figure-net-margin = Saldo migratório por coorte. As hastes são a margem de erro, e um ? marca um saldo dentro dela.
figure-rates = Saldo migratório por 100 pessoas do tamanho médio da coorte.
figure-net-single-ages = Saldo migratório segundo um spline que mantém o total de cada coorte.
figure-alternatives = Saldo migratório quando se altera uma só escolha.
figure-balance = A equação compensadora, que inclui os nascidos no período.
figure-ranking = Saldo migratório por 100 pessoas. As hastes abrangem outras escolhas razoáveis.
figure-ranking-margin =
    Saldo migratório por 100 pessoas. As hastes são a margem de erro, e uma barra clara está dentro dela.
figure-classes =
    Saldo migratório das regiões, agrupadas pelo número de coortes que ganham; a faixa é a perspectiva para o próximo
    período.
figure-comparison = Taxas líquidas de migração por coorte.
figure-comparison-yearly = Taxas líquidas de migração por coorte, anuais porque os períodos têm durações diferentes.
figure-timeline = Saldo migratório em cada período.
figure-timeline-yearly = Saldo migratório por ano, porque os períodos têm durações diferentes.
figure-map-rates = Saldo migratório por 100 pessoas.
figure-map-classes = Quantas coortes de cada região ganham ou perdem, seja qual for o tamanho delas.
figure-curve = A curva de Rogers-Castro, seus componentes (tracejados) e sua faixa de bootstrap.
figure-residuals = Observada menos ajustada.
figure-forecast = Cada parâmetro projetado pela sua variação percentual.
figure-spline = Taxas interpoladas para idades simples; um spline não é um modelo nem mantém os totais.
figure-chords = Os maiores fluxos, na cor da origem e apontando para o destino.
figure-matrix = Origens nas linhas, destinos nas colunas.
figure-flow-nets = Imigrantes menos emigrantes.
figure-partners = O saldo com cada uma das outras regiões.
figure-residual = Cada ponto é uma região.
figure-projection = População projetada em cada cenário.
figure-components = A variação em cada ano, segundo a causa.
figure-errors = O excesso da projeção sobre o censo, por região.
figure-profile = Migrantes por idade simples (pontos) e o modelo (linhas).
figure-profile-net = Saldo migratório por idade simples.
figure-scenario-net = Saldo migratório no cenário (linha contínua) e observado (tracejada).
figure-scenario-pyramid = O censo com a migração do cenário no lugar da observada.

## Axes and series

axis-age = Idade
axis-cohort = Idade no primeiro censo
axis-cohort-ages = Idade em { $from } (acima) e em { $to } (abaixo)
axis-mid-period-age = Idade no meio do período
axis-people = Pessoas
axis-people-yearly = Pessoas por ano
axis-share = Proporção da população
axis-age-ratios = Razão de idade
axis-sex-ratios = Homens por 100 mulheres
axis-survivors = Sobreviventes (lx)
axis-death-rate = Óbitos por pessoa-ano (mx)
axis-rate = Saldo por 100 pessoas, no período
axis-rate-yearly = Saldo por 100 pessoas, ao ano
axis-net-rate = Saldo por 100 pessoas
axis-gross-rate = Migrantes por 100
axis-residual = Resíduo, por 100
axis-matrix-net = Saldo migratório na matriz
series-evenly = Cada grupo dividido por igual
series-curve = Curva ajustada
series-by-hand = Sua curva
series-chosen = Escolhas atuais
series-change = Variação da população
series-repeated = Curva de { $period }
series-forecast = Previsão
series-matrix = matriz
series-equal = Ambas iguais
series-internal = Migração interna
series-international = Migração internacional
series-mean = média
series-model = Modelo
column-share = Proporção
chart-left-out = … mais { $count }
map-no-value = Sem resultado
map-without-result =
    Contornos que não correspondem a nenhuma região com resultado e ficam em branco: { $regions }. Dê a eles os nomes ou
    os códigos do censo.
map-without-outline = Regiões que não correspondem a nenhum contorno e não estão no mapa: { $regions }.
component-childhood = Infância
component-labour = Pico laboral
component-retirement = Segundo pico
component-third-peak = Terceiro pico
component-old-age = Velhice
component-constant = Constante
smoothing-united-nations = Fórmula de 1/16
smoothing-arriaga = Arriaga
smoothing-carrier-farrag = Carrier-Farrag
smoothing-karup-king-newton = Karup-King-Newton
smoothing-strong = Forte
smoothing-none = Sem suavização
split-sprague = Sprague
split-beers-ordinary = Beers ordinário
split-beers-modified = Beers modificado
split-monotone-spline = Spline monótono
spline-not-a-knot = Not-a-knot
spline-natural = Natural
spline-clamped = Fixado
spline-hermite = Hermite
title-no-change = Nada altera a população
title-zero-by-design = Com razões intercensitárias, este total é zero; outras escolhas dão de { $low } a { $high }
title-given-total = O total nacional é um dado externo, por isso outras escolhas o deixam entre { $low } e { $high }
title-forecast-wild = Os parâmetros disparam, por isso a última curva é repetida
component-first-peak = Primeiro pico
