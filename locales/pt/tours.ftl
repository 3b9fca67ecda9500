## Guided tours. The last stop of each is its finding; tests/study/tours.rs checks the facts that they state.

tour-start = Visita guiada
tour-step = Passo { $step } de { $steps }
tour-back = Voltar
tour-next = Avançar
tour-end = Concluir
tour-queretaro-1 =
    Duas contagens, com cinco anos de intervalo. Sem óbitos nem migração, cada barra de 1995 seria igual à barra logo
    abaixo em 1990.
tour-queretaro-2 = A tábua de vida diz quantas pessoas de cada coorte ainda deveriam estar vivas cinco anos depois.
tour-queretaro-3 =
    Quem foi contado além desses sobreviventes deve ter vindo de fora. Selecione uma barra para ver a conta.
tour-queretaro-4 =
    O ganho não é de todos: a capital, San Juan del Río e Corregidora ganham em todas as coortes, e mais do que o estado
    inteiro.
tour-queretaro-5 =
    Conclusão: enquanto as cidades cresciam, a serra perdia seus jovens. Pinal de Amoles foi o município que mais perdeu
    gente, sobretudo quem tinha de 10 a 19 anos em 1990.
tour-campeche-1 = Nos anos 1970, Campeche atraiu população, sobretudo para a capital e para Carmen.
tour-campeche-2 =
    Nos anos 1980, o saldo fica negativo, nesses mesmos dois lugares. Uma cobertura melhor em 1980 do que em 1990 teria
    exatamente o mesmo efeito.
tour-campeche-3 =
    Uma curva de Rogers-Castro resume as taxas de um município em poucos parâmetros. Mova os controles e tente superar o
    ajuste automático.
tour-campeche-4 =
    Conclusão: um bom ajuste não é uma boa previsão. Projetar os parâmetros de Carmen para os anos 1980 dá um resultado
    pior do que repetir os anos 1970.
tour-mexico-city-1 =
    Estas tábuas de vida são construídas com os óbitos registrados em 2000 e 2005. Selecione qualquer número para ver
    como.
tour-mexico-city-2 = A cidade quase não cresceu, embora tenha tido muito mais nascimentos do que óbitos.
tour-mexico-city-3 = Altere qualquer premissa, uma por vez: o tamanho da perda muda, mas nunca o sinal.
tour-mexico-city-4 =
    Conclusão: a capital perdeu cerca de 309.000 pessoas em cinco anos, sobretudo na faixa dos 20 anos. Perguntar às
    pessoas onde moravam dá quase o mesmo: 305.000.
tour-interstate-1 =
    A contagem de 2005 perguntou a todos onde moravam em 2000. Isso mede a migração diretamente, sem tábua de vida.
tour-interstate-2 =
    Os mesmos fluxos, como taxas anuais, projetam cada estado até 2010. Adicione um cenário sem migração interna para
    ver quanto Quintana Roo deve a ela.
tour-interstate-3 =
    Conclusão: a capital perdeu mais gente do que qualquer estado, sobretudo para a própria periferia, do outro lado da
    divisa, no Estado do México.
tour-yucatan-1 = Este censo tem idades simples, por isso mostra quanta gente arredondou a idade para um final 0 ou 5.
tour-yucatan-2 = Dentro da península, o grande fluxo vai de Yucatán para Quintana Roo.
tour-yucatan-3 = E se outras pessoas migrassem? Teste um cenário predefinido ou mova um controle e observe a pirâmide.
tour-yucatan-4 =
    Conclusão: sem contar as mudanças entre seus estados, a península recebeu mais de três pessoas para cada uma que
    saiu: adultos jovens e seus filhos.
