## Words that every part shares

sex-male = Homens
sex-female = Mulheres
sex-both = Ambos os sexos
of-male = homens
of-female = mulheres
of-both = ambos os sexos
region-unnamed = Todo o território
region-all = Todas as regiões
age-unknown = ignorada
cohort-ages = { $first } em { $from }, { $second } em { $to }
list-more = { $first } e mais { $more }
place-sheet = aba { $sheet }
place-cell = célula { $cell }
place-line = linha { $line }, coluna { $column }
place-countries = { $count } países
place-regions-of = { $country }, { $regions } regiões
place-regions = { $regions } regiões
title-untitled = Novo estudo
date = { $day }{ PLURAL($day, "º", "") } de { $month ->
        [1] janeiro
        [2] fevereiro
        [3] março
        [4] abril
        [5] maio
        [6] junho
        [7] julho
        [8] agosto
        [9] setembro
        [10] outubro
        [11] novembro
       *[12] dezembro
    } de { $year }

kind-population = População
kind-life-table = Tábua de vida
kind-survival-ratios = Razões de sobrevivência
kind-deaths = Óbitos
kind-births = Nascimentos
kind-separation-factors = Fatores de separação
kind-infant-deaths = Óbitos infantis
kind-schedule = Padrão etário da migração
kind-flows = Fluxos de origem e destino
kind-migrants-by-age = Migrantes por idade
kind-components = Componentes da projeção
kind-fertility = Fecundidade
kind-zones = Zonas
kind-map = Mapa

column-region = Região
column-code = Código
column-date = Data
column-year = Ano
column-period = Período
column-sex = Sexo
column-age = Idade
column-population = População
column-deaths = Óbitos
column-births = Nascimentos
column-exposure = Exposição
column-survival-ratio = Razão de sobrevivência
column-rate = Taxa
column-migrants = Migrantes
column-origin = Origem
column-destination = Destino
column-in-migrants = Imigrantes
column-out-migrants = Emigrantes
column-net-migrants = Saldo migratório
column-net-per-year = Saldo migratório por ano
column-value = Valor
column-emigrants = Emigrantes para o exterior
column-tfr = Filhos por mulher
column-fertility-rate = Taxa de fecundidade
column-immigrants = Imigrantes do exterior
column-international-rate = Taxa de migração internacional
column-natural-rate = Taxa de crescimento vegetativo
column-infant-deaths = Óbitos infantis
column-destination-code = Código do destino
column-origin-code = Código da origem
column-zone = Zona

ages-length =
    Há { $ages } grupos etários e { $values } { PLURAL($values, "valor", "valores") }. Informe um valor para cada grupo.
ages-overlap =
    Os grupos etários { $first } e { $second } se sobrepõem ou estão fora de ordem. Informe cada idade uma só vez, da
    menor para a maior.
ages-not-finite = O valor na idade { $age } é grande demais ou não é um número. Confira os dados dessa idade.

