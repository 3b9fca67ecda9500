## Findings and methods

headline-gained = { $region } ganhou { $people } { $who } por migração entre { $from } e { $to }.
headline-lost = { $region } perdeu { $people } { $who } por migração entre { $from } e { $to }.
headline-all-gained =
    Juntas, as { $regions } regiões ganharam { $people } { $who } por migração entre { $from } e { $to }.
headline-all-lost =
    Juntas, as { $regions } regiões perderam { $people } { $who } por migração entre { $from } e { $to }.
headline-zero =
    Entre { $from } e { $to }, das { $regions } regiões, as que ganharam em relação ao conjunto somaram { $people }
    { $who }, e as demais perderam o mesmo número.
who-male = { $people ->
        [1] homem
       *[other] homens
    }
who-female = { $people ->
        [1] mulher
       *[other] mulheres
    }
who-both = { $people ->
        [1] pessoa
       *[other] pessoas
    }
initial-male = h
initial-female = m
net-holds =
    Este número é um resíduo: inclui a migração interna e a internacional, e toda diferença de cobertura entre os dois
    censos.
direction-forward = Prospectivo
direction-reverse = Retrospectivo
direction-average = Média dos dois
direction-weighted = { $weight } prospectivo
method-unknown = A idade ignorada é distribuída proporcionalmente, em cada região e sexo.
method-smoothing = Suavização dos grupos quinquenais: { $method }.
method-no-rescale = As contagens suavizadas não são reajustadas ao total do censo.
method-open-group = O grupo aberto entra na fórmula de suavização.
method-already-smoothed = Sem nova suavização: { $years }.
method-growth-total = Cada censo é levado a 30 de junho pela taxa geométrica de crescimento de cada região e sexo.
method-growth-by-age = Cada censo é levado a 30 de junho pela taxa geométrica de crescimento de cada grupo etário.
method-survival = A sobrevivência tem como base { $source }.
method-direction = O saldo migratório é o do método das razões de sobrevivência: { $direction }.
method-rate = As taxas são o saldo migratório dividido pela média dos dois tamanhos da coorte, para todo o período.
method-rate-yearly = As taxas são o saldo migratório dividido pela média dos dois tamanhos da coorte, por ano.
method-children = As crianças nascidas entre os censos entram nos totais.
method-no-children = As crianças nascidas entre os censos não entram nos totais.
method-curve =
    A curva de Rogers-Castro é ajustada a partir de muitos pontos iniciais e traçada só nas idades observadas.
method-projection =
    { $name }: modelo multirregional ASNM, com os fluxos divididos por { $divisor } e com { $components }.
method-profile =
    Os perfis etários seguem o modelo simplificado de Castro-Rogers. Formas: { $shape }. Níveis: { $levels }.
scenario-numbered = Cenário { $number }

## Reports and workbooks

report-methods = Métodos e opções
report-warnings = Avisos
report-cite = Como citar
report-citation =
    Cite a fonte dos dados e: Autores do Saldo, Saldo: saldo migratório a partir dos censos, versão { $version }.
report-more-rows = Linhas omitidas: { $rows }. Elas estão no arquivo CSV desta tabela.
sheet-about = Leia-me
sheet-net = Saldo
sheet-census = Censos
sheet-mortality = Mortalidade
workbook-all-ages = Todas
workbook-how =
    As células azuis são os dados dos seus arquivos; as pretas são fórmulas. Altere uma célula azul, e todos os passos
    seguintes mudam. As fórmulas mantêm a situação de cada número no momento da exportação: uma coorte vazia, por
    exemplo, não tem taxa.
workbook-fixed = As células cinza em itálico são valores, não fórmulas, e não mudam: { $steps }.
workbook-too-large =
    A planilha comporta até { $limit } regiões, e este estudo tem { $regions }. Escolha uma região ou una as regiões em
    zonas.
workbook-failed = Não foi possível gerar a planilha ({ $reason }). Baixe as tabelas em CSV.
source-files = Fonte: { $sources }. Calculado com o Saldo.
source-unstated = não informada
source-others-unstated = outras não informadas
source-line = Fonte: { $source }.
source-theses =
    O método como aplicado por H. Beltrán Sánchez (UNAM, 1997), M. Á. Pérez Hernández (UNAM) e M. Rodríguez Abreu (UNAM,
    2007).
source-demotools = Índices de qualidade, suavização e idades simples com as convenções do DemoTools (T. Riffe e outros).
source-life-table =
    A tábua de vida usual, com os fatores de Coale e Demeny abaixo dos 5 anos, como no DemoTools (T. Riffe e outros).
source-migest = O método das razões de sobrevivência do Manual VI das Nações Unidas (1970), como no migest (G. Abel).

## Each step's name

step-counted = População recenseada
step-unknown = Idade ignorada
step-known-total = População com idade declarada
step-total = Total do censo
step-prorated = Com a idade ignorada distribuída
step-grouped = Grupo quinquenal
step-decade = Grupo decenal
step-strong-decade = Grupo decenal médio
step-smoothed = População suavizada
step-smoothed-total = Total após a suavização
step-corrected = População corrigida
step-days-between = Dias entre os censos
step-growth = Crescimento anual
step-days-to-mid-year = Dias até 30 de junho
step-mid-year = População em 30 de junho
step-single-age = Idade simples em 30 de junho
step-deaths-counted = Óbitos registrados
step-exposure-counted = População exposta ao risco, informada
step-deaths = Óbitos
step-exposure = População exposta ao risco
step-death-rate = Taxa de mortalidade (mx)
step-separation = Fator de separação (ax)
step-death-probability = Probabilidade de morte (qx)
step-table-survivors = Sobreviventes (lx)
step-table-deaths = Óbitos da tábua (dx)
step-years-lived = Anos vividos (Lx)
step-years-left = Anos a viver (Tx)
step-expectancy = Esperança de vida (ex)
step-table-ratio = Razão de sobrevivência da tábua
step-given-ratio = Razão de sobrevivência informada
step-start = Coorte no início
step-end = Coorte no fim
step-census-ratio = Razão intercensitária de sobrevivência
step-ratio = Razão de sobrevivência
step-survivors = Sobreviventes esperados
step-forward = Saldo, método prospectivo
step-reverse = Saldo, método retrospectivo
step-net = Saldo migratório
step-rate = Taxa líquida de migração
step-children = Saldo dos nascidos no período
step-net-total = Saldo migratório total
step-whipple = Índice de Whipple
step-myers-sum = Soma combinada
step-myers-share = Percentual combinado
step-myers = Índice de Myers
step-myers-180 = Índice de Myers (0-180)
step-bachi-share = Percentual de Bachi
step-bachi = Índice de Bachi
step-counted-group = Grupo quinquenal recenseado
step-age-ratio = Razão de idade
step-sex-ratio = Razão de sexo
step-age-score = Escore das razões de idade
step-sex-score = Escore das razões de sexo
step-un = Índice de idade e sexo das Nações Unidas
step-un-size-adjusted = Índice da ONU, ajustado pelo tamanho
step-sex-score-from-5 = Escore das razões de sexo a partir dos 5 anos
step-un-from-5 = Índice da ONU a partir dos 5 anos

## Steps of the recommended recipe

step-country-rate = Taxa de mortalidade da ONU
step-expected = Sobreviventes só pela mortalidade
step-residual-rate = Taxa residual da área
step-zigzag = Zigue-zague
step-profile = Propensão padrão a migrar
step-national-total = Total nacional
step-multiple = Nível do total nacional
step-migration-rate = Taxa de migração da área
step-counting-ratio = Sobrevivência com o erro de contagem
step-against = Em relação ao resto da área
why-against = O resultado das razões intercensitárias. Soma zero na área.
step-shared = Em comum com a área
why-shared = A migração da própria área, com a mesma taxa em todas as regiões.
step-set-aside = Descontado como erro de contagem
why-set-aside = A parte do resíduo que não é atribuída à migração e não entra no saldo.
step-margin = Margem de erro
step-born = Crianças nascidas no período
step-child-share = Crianças por migrante jovem
step-followers = Crianças que acompanham a coorte mais jovem

## The story of a cohort

story-title = A coorte de { $cohort }
story-were = Em { $year } havia (idade { $age })
story-expected = Se ninguém tivesse migrado, em { $year } esperaríamos
story-counted = Em { $year } contamos (idade { $age })
story-difference = A diferença é
story-gain = Logo, o saldo é um ganho
story-loss = Logo, o saldo é uma perda
story-unclear = Logo, o saldo é
story-method =
    A diferença só inclui os migrantes que sobreviveram até o segundo censo. O saldo soma os que morreram, pelo método
    escolhido: { $direction }.
story-margin = A margem de erro é de ± { $margin }.
story-within = Isso fica dentro da margem de erro de ± { $margin }: não há ganho ou perda evidente.
story-rate = Isso equivale a { $rate } por 100 pessoas do tamanho médio da coorte.
story-rate-yearly = Isso equivale a { $rate } ao ano por 100 pessoas do tamanho médio da coorte.
story-corrected = São os números dos censos já corrigidos e levados a 30 de junho.
story-counting-error = O número esperado leva em conta os óbitos e qualquer erro de contagem que a receita desconte.
story-relative = O número esperado é o que haveria se a coorte tivesse evoluído como no conjunto.
