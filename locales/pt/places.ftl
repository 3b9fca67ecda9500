# Levels

within = Dentro de
within-all = Todo o território
within-enter = Ver suas regiões
within-unknown =
    Nenhuma região superior ou zona se chama { $region }, por isso não há regiões dela para mostrar. Os arquivos têm:
    { $parents }.
within-flat =
    Os arquivos não dizem quais regiões ficam em { $region }. Adicione uma coluna de regiões superiores ou de códigos,
    ou um arquivo de zonas.
within-uncounted =
    { $region } não tem regiões no censo de { $year }. Escolha outro lugar ou período, ou adicione o arquivo que falta.
level = Nível
level-regions = Regiões
level-parents = Um nível acima
level-grandparents = Dois níveis acima
level-great-grandparents = Três níveis acima
level-finest = { $count } { PLURAL($count, "região", "regiões") }
level-summed = Somadas em { $count }
level-missing =
    Os arquivos não dizem a que pertencem estas regiões nesse nível, por isso não é possível somá-las. Adicione uma
    coluna de regiões superiores ou de códigos, ou um arquivo de zonas.
censuses-above =
    Estes arquivos têm censos de outros anos, mas de regiões maiores: { $files }. Para usá-los, some as regiões nesse
    nível.
region-all-within = Todas as regiões de { $region }
region-whole = Todo o estudo
region-elsewhere = Outros lugares
column-parent = Dentro de
zones-cross =
    Estas zonas abrangem mais de uma região superior e não são divididas entre elas: { $regions }. Assim, os números
    dessas regiões superiores não correspondem exatamente ao território delas.
unmatched-elsewhere =
    Algumas regiões de outros lugares estão em um só censo e continuam no conjunto com o qual estas são comparadas.
    Mostre todas as regiões para conferi-las.
extent-one-parent =
    O censo de { $narrower } só cobre { $region }. As outras { $count } regiões de { $wider } ficam de fora.
extent-differs =
    O censo de { $narrower } cobre menos que o de { $wider }, cujas outras { $count } regiões ficam de fora:
    { $regions }.

# Borders

tab-borders = Limites
border-moved = limite alterado
column-border = Limite
borders-moved =
    Estas regiões parecem ter ganhado ou perdido território, por isso seus resultados contam pessoas que nunca se
    mudaram: { $regions }. Elas ficam fora da classificação. Una cada uma às regiões com que trocou território.
headline-border-moved =
    Mas seus limites parecem ter mudado, por isso este número conta pessoas que trocaram de região sem se mudar.
ranking-without-moved = Sem { $count } com limites alterados
borders-offer =
    Algumas regiões estão em um só censo. Com { $count } { PLURAL($count, "união", "uniões") }, elas ficariam
    comparáveis.
borders-see = Ver os indícios
borders-accept = Unir
borders-accept-all = Unir como sugerido
borders-none =
    Todas as regiões estão nos dois censos. Uma mudança de limite entre duas delas não deixa esse tipo de rastro.
borders-suggested = Uniões sugeridas
borders-how =
    O Saldo não tem um histórico dos limites. Ele procura, entre as vizinhas, aquelas cuja variação em cada idade
    corresponde à região que surgiu ou desapareceu. Confira cada uma na lista do órgão de estatística.
borders-by-age = Por idade
borders-more = Mostrar mais (restam { $count })
borders-unexplained = Sem sugestão
borders-unexplained-how =
    Estas ficam fora dos resultados. Associe cada uma ao seu outro nome ou à região em que sua população foi contada.
borders-pair = { $region }, só em { $year }, fica com
evidence-shared = { $region }: { $first } pessoas em { $from }, { $second } em { $to }.
evidence-vanished = { $region }: { $first } pessoas em { $from }, ausente em { $to }.
evidence-new = { $region }: ausente em { $from }, { $second } pessoas em { $to }.
evidence-ratios =
    Para cada 100 pessoas em { $from }, suas coortes têm { $apart } em { $to } se as regiões ficam separadas e
    { $together } se são unidas. Na região típica, { $usual }.
evidence-ratio =
    Para cada 100 pessoas em { $from }, suas coortes têm { $together } em { $to }. Na região típica, { $usual }.
evidence-same-name = O nome é o mesmo.
evidence-near-name = Os nomes diferem em uma letra ou um sinal.
evidence-weak = Duvidosa: os indícios são fracos.
evidence-rivals = Duvidosa: estas serviriam quase tão bem: { $regions }.
evidence-clear = claros
evidence-doubtful = duvidosos
table-borders = Regiões sem par e suas sugestões
status-vanished = desapareceu
status-new = nova
status-shared = em ambos
column-status = Situação
column-first-census = Primeiro censo
column-second-census = Segundo censo
column-suggestion = Sugestão
column-evidence = Indícios
column-ratio-apart = Separadas, por 100
column-ratio-together = Unidas, por 100
column-ratio-usual = Típica, por 100
codes-title = Um código, dois nomes
codes-how = São tratados como um só lugar. Se um código passou para outro lugar, separe-os.
codes-same = Mesmo lugar
codes-apart = Dois lugares
codes-all-same = Confirmar todos
codes-ask-again = Rever o que já foi respondido ({ $count })
zones-save = Salvar como arquivo de zonas

# Maps

map-step = { $low } a { $high }
map-shipped = Contornos: Natural Earth
map-matches-nothing =
    Nenhum contorno corresponde a uma região, por isso não há mapa. O arquivo tem { $outlines }, e os censos têm
    { $regions }. Use neles os mesmos nomes ou códigos.
map-of-parents =
    Este mapa é de regiões maiores que as exibidas ({ $outlines }), por isso não é desenhado. Some as regiões nesse
    nível.
map-ids-contradict =
    Os identificadores destes contornos são códigos de outras regiões, por isso valem os nomes: { $regions }. Confira se
    os nomes estão certos.
zoom-in = Aproximar
zoom-out = Afastar
zoom-whole = Mostrar o mapa inteiro
zoom-keys = As teclas mais e menos aproximam e afastam, e Shift com uma seta move o mapa.

# Countries

home-country = Sem arquivos? Busque um país
home-country-about = As pirâmides e o saldo migratório por idade de 1950 a 2020, pelas estimativas da ONU.
atlas-estimates =
    São estimativas da ONU, não censos. A ONU as construiu com uma hipótese de migração, por isso o resíduo reproduz
    sobretudo essa hipótese.
atlas-unreachable = Não foi possível baixar os dados da ONU ({ $region }). Conecte-se e recarregue a página.
source-atlas = Nações Unidas, World Population Prospects 2024
countries-compare = Comparar com outros países
countries-add = Adicionar um país
title-pyramids = Os menores de 15 anos eram { $first } do total em { $from } e { $last } em { $to }
figure-pyramids = Cada idade e sexo como proporção da população daquele ano.
