## Words that every part shares

sex-male = Men
sex-female = Women
sex-both = Both sexes
of-male = men
of-female = women
of-both = both sexes
region-unnamed = The whole territory
region-all = All regions
age-unknown = unknown
cohort-ages = { $first } in { $from }, { $second } in { $to }
list-more = { $first } and { $more } more
place-sheet = sheet { $sheet }
place-cell = cell { $cell }
place-line = line { $line }, column { $column }
place-countries = { $count } countries
place-regions-of = { $regions } regions of { $country }
place-regions = { $regions } regions
title-untitled = New study
date = { $day } { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    } { $year }

kind-population = Population
kind-life-table = Life table
kind-survival-ratios = Survival ratios
kind-deaths = Deaths
kind-births = Births
kind-separation-factors = Separation factors
kind-infant-deaths = Infant deaths
kind-schedule = Migration schedule
kind-flows = Origin-destination flows
kind-migrants-by-age = Migrants by age
kind-components = Projection components
kind-fertility = Fertility
kind-zones = Zones
kind-map = Map

column-region = Region
column-code = Code
column-date = Date
column-year = Year
column-period = Period
column-sex = Sex
column-age = Age
column-population = Population
column-deaths = Deaths
column-births = Births
column-exposure = Exposure
column-survival-ratio = Survival ratio
column-rate = Rate
column-migrants = Migrants
column-origin = Origin
column-destination = Destination
column-in-migrants = In-migrants
column-out-migrants = Out-migrants
column-net-migrants = Net migrants
column-net-per-year = Net migrants per year
column-value = Value
column-emigrants = Emigrants abroad
column-tfr = Children per woman
column-fertility-rate = Fertility rate
column-immigrants = Immigrants from abroad
column-international-rate = Rate of international migration
column-natural-rate = Rate of natural increase
column-infant-deaths = Infant deaths
column-destination-code = Destination's code
column-origin-code = Origin's code
column-zone = Zone

ages-length =
    There are { $ages } age groups and { $values } { PLURAL($values, "value", "values") }. Give one value for each
    group.
ages-overlap =
    The age groups { $first } and { $second } overlap or are out of order. Give each age once, youngest first.
ages-not-finite = The value at age { $age } is too large or is not a number. Check the figures at that age.

