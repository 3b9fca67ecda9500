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
