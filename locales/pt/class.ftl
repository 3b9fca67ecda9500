## The projector

projector = Projetor
projector-keys = ← → gráficos · ↑ ↓ regiões · Q código · Esc
projector-back = Gráfico anterior
projector-next = Próximo gráfico
projector-region-back = Região anterior
projector-region-next = Próxima região
projector-code = Mostrar ou ocultar o código QR
projector-no-chart = Esta tela ainda não tem gráfico.
projector-code-whole = Abre este estudo nesta tela.
projector-code-region = Abre só esta região.
projector-code-result = Abre só o saldo migratório desta região.
projector-no-code =
    É demais para um código QR. Escolha uma região com ↓, ou publique o arquivo do estudo em Compartilhar.

## Setting an exercise

exercise = Exercício
home-exercises = Pratique
home-exercises-about = Calcule à mão os passos de um exemplo e confira na hora se estão certos.
exercise-set = Criar um exercício
exercise-about = O link mostra só as perguntas. Cada estudante digita os números e sabe na hora se estão certos.
exercise-practice = As respostas estão no próprio link; por isso, isto é um treino, e não uma prova. Nada é enviado.
exercise-steps = Passos a calcular
exercise-cohort = Coorte
exercise-variety = Cada estudante recebe
variety-same = As mesmas perguntas
variety-cohort = Outra coorte
variety-region = Outra região
variety-both = Outra região e outra coorte
exercise-choose = Escolha pelo menos um passo.
exercise-impossible =
    Não há o que perguntar aqui. Um exercício precisa de um censo por idade ou de uma tabela de fluxos.
exercise-link = Link para este exercício
exercise-long =
    Fica mais curto se todos tiverem a mesma região e nenhum passo precisar das outras. Ou compartilhe como arquivo.
exercise-try = Testar como estudante
exercise-no-region = Este exercício trata de { $region }, que não está no estudo. Peça o link de novo.
exercise-no-task =
    O passo “{ $task }” não pode ser pedido para essa coorte de { $region }: o estudo não o calcula ali, ou ele não muda
    nada. Retire-o, ou escolha outra região ou coorte.
task-unknown-ages = Idade ignorada
task-smoothing = Suavização
task-whipple = Índice de Whipple
task-age-ratio = Uma razão de idade
task-growth = A taxa de crescimento
task-mid-year = A população no meio do ano
task-survival-ratio = Uma razão de sobrevivência
task-net = Saldo migratório
task-rate = A taxa líquida de migração
task-flow-net = O saldo a partir dos fluxos
task-out-rate = As saídas por 100
task-effectiveness = A eficácia migratória

## Doing it

exercise-student = Seu nome ou número
exercise-name-decides = Ele define as perguntas que você recebe.
exercise-start = Começar
exercise-answer = Sua resposta
exercise-check = Conferir
exercise-hint = Dica
exercise-reveal = Ver a resposta
exercise-score = { $right } de { $all } certas
exercise-summary = Baixar um resumo para entregar
exercise-again = Recomeçar
exercise-open-study = Abrir o estudo completo
answer-right = Certo.
answer-wrong = Ainda não.
answer-no-number = Digite um só número, sem palavras nem unidades.
answer-shown = A resposta é { $answer }.
answer-shown-both = A resposta é { $answer }, ou { $exact } com os valores sem arredondar.
outcome-open = Não resolvida. Tentativas: { $tries }. Dicas: { $hints }.
outcome-right = Resolvida. Tentativas: { $tries }. Dicas: { $hints }.
outcome-shown = A resposta foi mostrada. Tentativas: { $tries }. Dicas: { $hints }.
given-stayers = Permaneceram na região

## Questions

ask-whole = Responda em pessoas inteiras.
ask-decimals = Responda com { $decimals } { PLURAL($decimals, "casa decimal", "casas decimais") }.
ask-unknown-ages = Distribua proporcionalmente as pessoas de idade ignorada. Quantas ficam com { $age } anos?
ask-smoothing = Suavize o grupo { $age }, sem reajustá-lo ao total. Método: { $method }.
ask-whipple = Quanto vale o índice de Whipple nas idades de 23 a 62?
ask-age-ratio = Qual é a razão de idade do grupo { $age }, por 100 da média dos vizinhos?
ask-growth =
    Os censos são de { $first } e de { $second }. Qual é a taxa de crescimento geométrico, por 100 ao ano? Um ano tem 365¼
    dias.
ask-mid-year =
    Leve o grupo { $age } para 30 de junho de { $year } com a taxa de crescimento geométrico. Um ano tem 365¼ dias.
ask-survival-ratio =
    Qual é a razão de sobrevivência em { $years } { PLURAL($years, "ano", "anos") } de quem tem { $age } anos?
ask-net =
    Qual é o saldo migratório de quem tinha { $age } anos em { $year }, ao fim de { $years }
    { PLURAL($years, "ano", "anos") }? Uma perda é negativa. Método: { $direction }.
ask-rate =
    Qual é a taxa líquida de migração de todas as pessoas de { $age } anos em { $year }, por 100 do tamanho médio da
    coorte, no período todo?
ask-rate-yearly =
    Qual é a taxa líquida anual de migração de todas as pessoas de { $age } anos em { $year }, por 100 do tamanho médio
    da coorte? Anos do período: { $years }.
ask-flow-net = Qual é o saldo migratório da região com as outras? Uma perda é negativa.
ask-out-rate = Quantos saíram para cada 100 que moravam na região no início?
ask-effectiveness = Qual é a eficácia migratória da região: seu saldo para cada 100 movimentos?
how-flow-net = Subtraia os que saíram dos que chegaram.
how-out-rate = Quem morava ali no início ficou ou saiu. Divida os que saíram por essa soma.
how-effectiveness = Divida as entradas menos as saídas pelas entradas mais as saídas.
how-result = Isso dá { $result }.

## Usual mistakes

mistake-unknown = Revise cada operação ou peça uma dica.
mistake-near = Está muito perto. Mantenha todas as casas decimais até o último passo.
mistake-decimals = Está arredondado demais: dê { $decimals } casas decimais.
mistake-sign = O sinal está trocado.
mistake-per-hundred = Isso é por pessoa. Multiplique por 100.
mistake-not-percent = Isso é uma porcentagem. Dê como proporção, sem multiplicar por 100.
mistake-cohort =
    Isso segue a coorte errada. Quem tinha { $first } no primeiro censo tem { $wanted } no segundo, e não { $taken }.
mistake-row = Isso vem de usar a linha { $taken } de “{ $column }” em vez de { $wanted }.
mistake-other-age = Esse é o resultado da coorte errada: { $taken }, e não { $wanted }.
mistake-unchanged = Essa é a contagem como estava, antes deste passo.
mistake-all-unknown = Isso dá a esta idade todas as pessoas de idade ignorada. A ela cabe só a sua parte.
mistake-only-share = Essa é só a parte dela nas pessoas de idade ignorada. Some os que foram contados.
mistake-inverted = A divisão está invertida.
mistake-plain-mean = Essa é a média simples de cinco grupos. A fórmula os pondera.
mistake-outer-sign = Os dois grupos das pontas são subtraídos, e não somados.
mistake-fifth = Essa é a porcentagem nas idades terminadas em 0 ou 5. O índice a compara com um quinto.
mistake-neighbours-sum = Isso divide pela soma dos dois vizinhos, e não pela média.
mistake-span = Esse é o crescimento no intervalo errado. Em anos, ele é { $wanted }, e não { $taken }.
mistake-not-yearly = Isso cobre o intervalo errado: o período todo, e não um ano.
mistake-yearly = Isso cobre o intervalo errado: um ano, e não o período todo.
mistake-linear = Esse é o crescimento linear. O geométrico extrai uma raiz, e não divide pelos anos.
mistake-exponential = Essa é a taxa exponencial, com logaritmo. A geométrica extrai uma raiz.
mistake-wrong-way = Isso move o censo no sentido contrário. Repare no sinal dos dias.
mistake-no-deaths = Isso não leva em conta os óbitos. Aplique a razão de sobrevivência.
mistake-survivors = Esses são os sobreviventes esperados. Compare-os com o segundo censo.
mistake-direction = Esse é o resultado de outro método: { $direction }.
mistake-rates-added = Isso soma a taxa dos homens à das mulheres. Some os saldos e os tamanhos, e divida uma só vez.
mistake-rates-averaged =
    Essa é a média das taxas de homens e mulheres, mas os tamanhos diferem. Some primeiro as pessoas.
mistake-base = Isso divide pela coorte de um só censo. Divida pela média dos dois tamanhos.
mistake-turnover = Isso soma as entradas e as saídas. O saldo é a diferença.
mistake-residents = Os que moravam ali no início são os que ficaram mais os que saíram.
mistake-one-way = Isso divide pelos movimentos de um só sentido. Divida pelos dois juntos.
