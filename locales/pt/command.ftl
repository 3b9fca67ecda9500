## Words that only the command says. The page does not fetch them.

command-warning = aviso
command-error = erro
command-cannot-open = Não foi possível abrir ({ $reason }). Verifique o caminho e as permissões.
command-cannot-write = Não foi possível gravar ({ $reason }). Verifique o caminho e o espaço livre.
command-net = { $period }: o saldo migratório de todas as regiões é { $net }; a sobrevivência tem como base { $source }.
command-total-needs-period = Um total nacional vale para um só período, e há vários. Escolha um com --from e --to.
command-classes =
    A classe só conta as coortes que ganham e que perdem, seja qual for o tamanho delas. Para saber se uma região ganha,
    veja o saldo e a taxa.
command-which-country = Informe --country com um código ou um nome, como --country BR.
command-area-needs-recipe = A receita do manual não tem área. Acrescente --recipe recommended ou escolha outra tabela.
command-recipe-recommended = Este estudo usa a receita recomendada. --recipe textbook dá a que se ensina nos cursos.
command-recipe-textbook =
    Esta é a receita do manual. --recipe recommended chega mais perto da migração conhecida e tem margem de erro.
command-finding = { $finding } A sobrevivência tem como base { $source }.
command-needs-e0 =
    A sobrevivência viria de uma tábua-modelo, que precisa de esperanças de vida. Informe --e0 HOMENS,MULHERES (como
    --e0 72,77) ou adicione uma tábua de vida.
command-no-such-file = { $name } não está entre os arquivos com mortalidade ({ $names }). Indique um deles.
command-no-mortality-file =
    --life-table escolhe entre os arquivos informados, e nenhum traz mortalidade. Adicione { $name } aos arquivos.
command-no-such-age = Nenhum grupo etário dos fluxos começa em { $age }. Escolha entre os que o arquivo tem: { $ages }.
command-one-time = Esta tabela é só de { $when } e deixa de fora { $others }. Escolha outro período com --from e --to.
command-no-such-day = --census-date { $date } não é usado, porque não há censo de { $year }. Confira o ano.
command-no-such-time = Não há dados dos anos indicados em --from e --to. Escolha entre { $times }.
command-kind-assumed = Pelos sinais, as taxas são tratadas como { $kind }. Se não for o caso, informe --kind.
command-gross-needs-schedule =
    Dois censos só dão taxas líquidas. Para --kind gross, informe um padrão etário de taxas, ou de migrantes e
    exposição.
command-no-such-region = Nenhuma região, ou mais de uma, se chama { $region }. Confira a grafia ou use o código.
command-no-such-number = O estudo não tem esse número. Confira --step, --show, --of, --age e --census.
command-output-kind = A extensão não indica um tipo de arquivo. Use .saldo, .xlsx, .html, .docx ou .tex.
command-report-flags = Sem efeito: --sections, --include e --annex são para um relatório (.html, .docx ou .tex).
command-no-source = Nenhuma fonte é citada para { $files }. Informe-a com --source.
command-link-shorter =
    O link tem { $length } caracteres, e as plataformas de aula aceitam cerca de { $most }. --show REGIÃO --only o
    encurta, e --brief ainda mais.
command-link-file =
    O link tem { $length } caracteres, e as plataformas de aula aceitam cerca de { $most }. Compartilhe o estudo como
    arquivo.
command-no-exercise =
    Este estudo não é um exercício. Crie um com saldo save --exercise, ou salve-o como arquivo na página.
command-several-studies = Os arquivos dele são usados, mas não as premissas: valem as do último estudo informado.
command-flags-unused = Sem efeito: { $flags }. { $reason }
unused-by-files = Os arquivos já trazem essa informação, ou não têm nada a que ela se aplique.
unused-without-flows = Nenhum fluxo é projetado.
unused-with-schedules = As taxas vêm de um arquivo, não de censos.
unused-by-survival = A sobrevivência vem de outra fonte.
unused-by-textbook = Só vale com --recipe recommended.
unused-by-recommended = A receita recomendada não suaviza e usa o método prospectivo.
unused-by-formula = A suavização escolhida não usa isso.
unused-in-table = Esta tabela não depende disso.
unused-in-step = Este passo vem antes disso.
unused-by-model = Este modelo não usa isso.
command-file-unused = Não é usado: este comando e esta tabela não leem arquivos desse tipo ({ $kind }).
command-comparable = O Saldo sugere uniões: --table borders mostra os indícios, e --comparable as aceita.
command-merged = Regiões unidas: { $regions }. { $evidence }
command-no-such-doubt = O código { $code } não tem dois nomes. Informe um dos citados nos avisos ou retire a opção.
command-codes = --same-place CÓDIGO confirma um código com dois nomes, e --two-places CÓDIGO os separa.
command-other-models = Este é o ASNM, que projeta totais. --model cohort-change projeta dois censos por sexo e idade.
command-table-needs-ages =
    O ASNM não tem idades, por isso não tem essa tabela. Acrescente --model cohort-change ou --model components.
command-table-needs-components = Este modelo não separa nascimentos e óbitos. Use --model components.
command-needs-mortality =
    Este modelo precisa da mortalidade, e os arquivos não indicam o país. Adicione uma tábua de vida, --country ou --e0.
command-no-later-census =
    Não há censo posterior a { $year } para testar a projeção. Adicione um ou escolha anos anteriores com --from e --to.
command-projection-borders =
    O Saldo sugere uniões: `saldo net --table borders` mostra os indícios, e --comparable as aceita.
