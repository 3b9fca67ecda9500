## Schedules that cannot be fitted

fit-no-rates = Não há taxas para ajustar uma curva. Escolha uma região e um sexo que tenham população.
fit-lengths-differ =
    O padrão etário tem { $ages } { PLURAL($ages, "idade", "idades") } e { $values }
    { PLURAL($values, "valor", "valores") }. Informe um valor para cada idade.
fit-bad-age = Não é possível ajustar uma curva na idade { $age }. Use idades de 0 a { $oldest }.
fit-ages-out-of-order =
    A idade { $age } vem depois da idade { $before }. Informe cada idade uma só vez, da menor para a maior.
fit-bad-rate = A taxa na idade { $age } não é um número ou é grande demais. Corrija-a ou deixe essa idade de fora.
fit-bad-count =
    Na idade { $age }, o número de migrantes é negativo, a exposição não é maior que zero ou um dos dois não é um número
    válido. Corrija-os ou deixe essa idade de fora.
fit-too-few-points =
    A curva mais simples precisa de taxas em { $needed } idades, e este padrão etário tem { $points }. Use mais grupos
    etários, ou grupos mais estreitos.
fit-all-zero = Todas as taxas são zero, por isso não há curva a ajustar. Confira se foi lida a coluna certa.
fit-negative-rate =
    A taxa na idade { $age } é negativa, o que uma taxa bruta não pode ser. Ajuste o padrão como de taxas líquidas.

## Parameters

fit-parameter-count = Este modelo tem { $parameters } parâmetros e recebeu { $values }. Informe um valor para cada um.
fit-bad-parameter = O valor de { $name } não é um número ou é grande demais. Informe outro.
fit-unknown-parameter = Nenhum parâmetro se chama “{ $name }”. Use um destes: { $known }.
fit-fixed-negative = { $name } não pode ser negativo com taxas brutas. Fixe-o em zero ou mais, ou deixe-o livre.
fit-fixed-out-of-bounds = { $name } deve estar entre { $low } e { $high }. Fixe-o nesse intervalo ou deixe-o livre.
fit-fixed-too-large = Os valores fixados levam a curva muito além das taxas. Fixe uma amplitude menor ou deixe-a livre.
fit-models-differ =
    Não é possível projetar a partir de uma curva de { $earlier } parâmetros e outra de { $later }. Ajuste os dois
    períodos com o mesmo modelo.

## Remarks on a fit

fit-simpler-model =
    Taxas em { $points } { PLURAL($points, "idade", "idades") } não bastam para { $wanted } parâmetros, por isso a curva
    tem { $used }.
fit-interpolation =
    Com { $points } parâmetros livres para { $points } taxas, a curva interpola: um erro pequeno não prova que o modelo
    está certo.
fit-flat = A taxa é a mesma em todas as idades, por isso não há padrão etário a descrever.
fit-gap = Não há taxas entre as idades { $from } e { $to }. Nesse trecho, a curva se apoia nas idades vizinhas.
fit-poisson-unavailable =
    A verossimilhança de Poisson exige taxas brutas com migrantes e exposição, por isso esta curva foi ajustada por
    mínimos quadrados.
fit-fixed-unused = O modelo de { $parameters } parâmetros não tem { $names }, por isso fixar esse valor não teve efeito.
fit-overshoot =
    A curva sai do intervalo das taxas observadas em { $overshoot } desse intervalo. Interprete-a com cautela ou tente
    outro modelo.

## The readable fit

curve-shape-readable = Legível
curve-shape-free = Livre: mais próximo, difícil de ler
setting-curve-shape = Ajuste
model-auto-readable = Automático
curves-how-readable =
    O ajuste legível situa um primeiro pico entre os 12 e os 35 anos e, se reduzir o erro à metade, um segundo entre os
    30 e os 70. Deixa de fora quem tem 75 anos ou mais no segundo censo. As alturas são taxas por pessoa, e a largura
    são os anos em que um pico supera a metade da sua altura.
fit-readable-models =
    O ajuste legível é de taxas líquidas, com 7 ou 11 parâmetros. Escolha um desses modelos, ou o ajuste livre.
fit-components-cancel =
    Os componentes desta curva se cancelam, por isso os seus parâmetros não dizem quem migra. Para interpretá-los,
    escolha o ajuste legível.
unused-with-gross = As taxas são brutas, e têm um só tipo de ajuste.
handle-age = idade
handle-height = altura
handle-width = largura
column-height1 = Altura da infância
column-age2 = Idade do primeiro pico
column-height2 = Altura do primeiro pico
column-width2 = Largura do primeiro pico
column-age3 = Idade do segundo pico
column-height3 = Altura do segundo pico
column-width3 = Largura do segundo pico
column-carried = Os parâmetros são
carried-forward = projetados
carried-repeated = repetidos
forecast-is-readable = A previsão projeta os parâmetros do ajuste legível.
forecast-how-readable =
    Cada parâmetro do ajuste legível repete a variação percentual que teve entre os dois últimos períodos. Não sai do
    seu intervalo, e no máximo dobra ou cai à metade. O resultado costuma ser pior do que repetir a última curva.

## What a curve shows

who-young = Os jovens
who-adults = Os adultos
who-older = As pessoas mais velhas
pattern-leave = { $who } saem, sobretudo aos { $age } anos: uma perda líquida de { $rate }.
pattern-arrive = { $who } chegam, sobretudo aos { $age } anos: um ganho líquido de { $rate }.
pattern-move = { $who } migram, sobretudo aos { $age } anos: { $rate }.
pattern-with-children = Há crianças que migram no mesmo sentido ({ $rate }).
pattern-few-children = As crianças migram muito menos.
pattern-children-against = As crianças mostram o saldo contrário ({ $rate }).
pattern-slight = Há pouco movimento líquido: nenhum pico da curva chega a { $rate }, nem ao dobro depois dos 50 anos.
pattern-ragged = As taxas mal seguem a curva, por isso pode ser ruído.
pattern-within-margin = O saldo na primeira destas idades cabe na sua margem, por isso pode ser erro de contagem.
pattern-moved-border = O limite desta região parece ter mudado, por isso a sua curva não mostra só migração.
rate-as-given = { $rate }, na unidade do arquivo

## Regions by the shape of their curves

tab-groups = Grupos
group-young-leave = Saem os jovens
group-families-leave = Saem famílias
group-students-arrive = Chegam estudantes
group-families-arrive = Chegam famílias
group-retirees-arrive = Chegam aposentados
group-little-movement = Pouco movimento
group-other = Outro, ou incerto
group-size = { $count } { PLURAL($count, "região", "regiões") }
group-members = Neste grupo: { $regions }
groups-none = Só se agrupam taxas líquidas. Adicione dois censos, ou um arquivo de taxas líquidas.
groups-sooner = O ajuste legível dá os grupos muito antes.
groups-how =
    Cada região é agrupada pela idade e pelo sentido do seu maior movimento, e conforme as crianças participem ou não.
    Os nomes são uma abreviação: o censo dá a idade de quem migra, não os seus motivos; os “estudantes” podem ser
    trabalhadores jovens.
title-groups = O maior grupo é “{ $group }”, com { $count } de { $regions }
title-group-regions = A curva de cada região, grupo a grupo
title-group-examples = As curvas de { $count } das { $regions } regiões, grupo a grupo
title-group-map = Onde fica cada grupo
figure-groups = A curva mediana de cada grupo, sobre as de algumas das suas regiões.
figure-group-regions = Do maior movimento ao menor, numa mesma escala.
figure-group-map = As regiões segundo a forma da sua curva.
table-groups = O que mostra a curva de cada região
column-group = Grupo
column-peak-age = Idade
column-peak-rate = Taxa
column-child-rate = Crianças
column-reading = Em palavras
