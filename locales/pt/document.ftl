## Choosing a report

document-word = Capítulo de tese (Word)
about-word = Dados, método, passos, resultados e referências, com tabelas e gráficos numerados.
document-latex = Capítulo de tese (LaTeX)
about-latex = O mesmo capítulo com seus gráficos, em um zip que abre no Overleaf.
report-contents = Escolher as seções e regiões do capítulo
report-add-region = Adicionar uma região
report-with-annex = Adicionar um anexo com todas as regiões
report-source-of = Fonte de { $file }, para citar sob as tabelas
document-failed = Não foi possível gerar o documento ({ $reason }). Baixe o relatório em HTML.
latex-how =
    Deixe a pasta de gráficos ao lado deste arquivo e compile duas vezes. Letras não latinas precisam do XeLaTeX e de
    uma fonte que as tenha.

## Its sections and captions

section-data = Os dados e sua qualidade
section-method = Métodos e opções
section-steps = O cálculo, passo a passo
section-results = Resultados
section-curves = Curvas por idade
section-flows = Fluxos
section-projections = Projeções
section-limits = Limitações
section-references = Referências
report-annex = Anexo: todas as regiões
report-indices = Os índices
report-formulas = Fórmulas
report-regions = Comparação entre as regiões
caption-table = Tabela
caption-figure = Gráfico
column-parameter = Parâmetro
report-table-quality = Índices de qualidade da declaração de idade
report-table-cohorts = Sobreviventes esperados e saldo migratório de cada coorte
report-table-net = Saldo migratório e taxas por coorte
report-table-across = Saldo migratório por região e idade no primeiro censo
report-table-curve = Parâmetros da curva de Rogers-Castro
report-table-ahead = População projetada
report-figure-curve = A curva de Rogers-Castro e seus componentes (tracejados).
report-figure-sex-ratios = Homens por 100 mulheres, por idade.
report-note-old = Não há estimativa para quem tinha { $age } anos ou mais no primeiro censo.
report-note-children = Uma idade precedida só pela seta é a dos nascidos no período.
report-note-curve = Eles dão taxas por pessoa. Valores muito diferentes podem traçar quase a mesma curva.
report-source-mortality = Mortalidade: Nações Unidas, World Population Prospects 2024.
report-steps-summed = Cada região é corrigida em separado; estas são as somas.
report-steps-growth = Crescimento anual do total: { $rate } por 100.

## Its prose

report-data = O estudo se baseia nestas tabulações.
report-whipple =
    O índice de Whipple mede a preferência por idades terminadas em 0 ou 5. Vale 100 quando ela não existe, e 500 quando
    nenhuma outra idade é declarada.
report-myers =
    O índice de Myers é a menor porcentagem de pessoas que teriam de mudar o último dígito da idade para que nenhum
    fosse preferido. Na escala de 0 a 180, a soma não é dividida por dois.
report-un =
    O índice das Nações Unidas soma a distância média a 100 das razões de idade dos homens, a das mulheres e o triplo da
    variação média da razão de sexo entre grupos vizinhos.
report-method =
    O saldo migratório é estimado pelo método das razões de sobrevivência. Uma coorte contada em um censo é levada ao
    seguinte como se ninguém tivesse migrado; o que o segundo censo conta a mais ou a menos do que esses sobreviventes é
    atribuído à migração.
report-notation =
    Cada fórmula se aplica a uma região e um sexo. Um grupo etário é indicado por sua idade inicial, x, e as coortes são
    seguidas por n = { $years } { PLURAL($years, "ano", "anos") }.
report-decades = A outra metade do decênio é o que sobra dele. O primeiro e o último decênio têm regras próprias.
report-growth = O crescimento é geométrico e é medido entre as datas de referência dos dois censos.
report-each-total = Total de cada censo
report-given-ratios = As razões de sobrevivência, S, são as fornecidas com os dados.
report-life-table = Para a coorte aberta, os anos a viver substituem os anos vividos.
report-un-tables = As tábuas de vida vêm das taxas de mortalidade do país, na média dos anos entre os censos.
report-margin-share = A proporção da população usada na margem, indicada acima
report-steps =
    As tabelas seguem a ordem do método. São calculadas com todas as casas decimais e só arredondadas na impressão; por
    isso, uma soma pode diferir no último algarismo.
report-steps-differ =
    Os censos das regiões têm grupos etários diferentes; por isso, suas correções não são somadas aqui.
report-curves =
    Um padrão-modelo descreve as taxas de migração por idade, x, como a soma de poucos componentes: uma queda na
    infância, um ou mais picos e um nível constante.
report-flows =
    Uma matriz de origem e destino conta em separado as entradas e as saídas. A diferença é o saldo migratório de uma
    região, e a eficácia é essa diferença para cada 100 movimentos.
report-projection =
    Uma projeção mostra o que decorre de suas premissas, e não é uma previsão. Esta leva cada coorte ao futuro, passo a
    passo.
report-limits =
    Um saldo não diz quantos chegaram e quantos saíram, nem de onde. Não inclui quem saiu e voltou entre os censos. É
    menos seguro nos mais jovens, que os censos mais omitem, e nos mais velhos, em que mais depende da mortalidade.
report-region-lacking = Uma seção nada diz sobre { $region }, porque seus arquivos não têm essa região.
