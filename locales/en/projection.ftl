## What a projection by age needs, and its warnings

ahead-no-census = A projection by age starts from two censuses by sex and age. Add them.
ahead-one-census =
    There is only the census of { $year }. Add an earlier or a later one. With one census, only the multiregional and
    biregional models can project, from a table of migrants by origin and destination.
ahead-needs-sexes = A projection needs men and women apart, since children are born to women. Add the census by sex.
ahead-needs-five-years =
    Its ages are in ten-year groups, and a projection needs groups of five years or single ages. Download it with those.
ahead-ends-young =
    Its last group is { $age }, and a projection needs five-year groups up to 55 and over at least. Download it with
    more ages.
ahead-nobody = The regions on show have nobody in { $year }. Choose other regions or censuses.
ahead-needs-flows =
    This model needs migrants by origin and destination, from the census's question on residence five years before. Add
    that table, or choose cohort change.
ahead-needs-mortality =
    This model needs mortality, and the files do not tell their country. Choose the country or a model table in the
    assumptions, or add a life table.
ahead-table-ages =
    A projection needs a life table in five-year groups or single ages, up to 55 and over at least. Add one, or remove
    this file to use the country's.
ahead-table-far =
    It is more than five years from { $period }, and is kept for all the projected years. Add a nearer table if there is
    one.
ahead-mortality-unused = The projection takes its mortality from another source, not from { $files }.
ahead-years = Project from 1 to { $years } years.
ahead-long =
    After { $year } nearly every mother is herself a projection. Read those years as an illustration, not as a forecast.
ahead-runaway =
    These more than triple by { $year }: { $regions }. Few places do. Check their counts and their borders before
    quoting them.
ahead-left-out =
    Left out, because one of the censuses does not count them: { $regions }. If their borders moved, merge them with
    their neighbours into zones.
ahead-spaced =
    The censuses are { $years } years apart, so the first was moved along the straight line between them to { $step }
    years before the second.
ahead-spaced-far =
    The censuses are { $years } { PLURAL($years, "year", "years") } apart, too far from { $step } for their cohorts to
    be followed well, so this projection is rough. Choose censuses about ten years apart.
ahead-short-base =
    The base is only five years, so the band is too narrow: in tests it held 56 to 72 totals of 100, not 80. Choose
    censuses ten years apart if you have them.
ahead-empty =
    These have nobody in { $year }, so they have no growth to rank: { $regions }. If they joined other regions, merge
    them into zones.
ahead-new =
    These had nobody in { $year }, so all their people are taken as migrants: { $regions }. If they were split from
    other regions, merge them into zones.
ahead-alone =
    There is one region, so its migration cannot be told from its deaths and does not fade. Add the other regions, or
    choose components.
ahead-rest =
    This study holds one region, with all the others as one, so its figures may differ a little from those of the whole
    study.
ahead-young-end = The last age group is { $age }, so people of working age and over 65 cannot be told apart.
ahead-band-other =
    The band was measured on cohort change with its usual assumptions. Around this projection it only shows the usual
    size of the error.
fertility-ages = Fertility rates must cover the ages from 15 to 44 without a gap. Add those that are missing.
fertility-impossible =
    A total fertility of { $total } children for each woman cannot be. Give children per woman, such as 2.1, or rates
    per woman or per thousand.
fertility-assumed =
    Its rates cover only the childbearing ages, so they are taken as fertility. If they are of migration, leave the file
    out of the projection.
fertility-per-thousand = Its fertility rates are taken as per thousand women.
fertility-borrowed = Its fertility is that of { $region }, and is used for every region.
fertility-lacking =
    It has no fertility for { $regions }, which keep that of their census's children. Add them, or a row without a
    region, which serves all.
fertility-unused = This model takes fertility from the censuses, not from { $files }. Choose components to use it.
totals-unused =
    These totals are not used: { $regions }. A total must be of a year after { $year }, and of a projected region or of
    a parent whose regions have none.
totals-years =
    Each total needs a year after { $year }, and at most { $years } years later. Correct or remove the others.
totals-holder =
    The totals are of { $region }, which holds none of the projected regions. Go back to its regions, or give the totals
    again.
totals-far =
    The total given for { $year } is { $factor } times the model's. Check that it is of these same regions, and in
    people, not thousands.
moves-one-sex = It has no flows of { $sex }. Add them, or the flows of both sexes together.
moves-not-five-years =
    Its flows are of { $period }, and this model needs those of five years. Add them, or use ASNM, which takes any
    period.
moves-period-assumed = Its flows state no period, so they are taken as those of the five years before the census.
moves-stayers-derived =
    It does not count those who stayed, so they are each region's people aged 5 and over, less those who arrived.
moves-both-sexes = Its flows are not by sex, so men and women move alike.
moves-without-ages = Its flows have no ages, so they follow Rogers and Castro's standard pattern.
moves-later = Its flows end after { $year }, so the projection knows moves that had not yet happened.

## What a projection assumes

about-cohort-change =
    Cohort change, from the censuses of { $from } and { $to }: all regions together repeat the change of each cohort,
    and each region its net migration against the others. Migration from outside them stays as it was.
about-hamilton-perry =
    Hamilton-Perry, from the censuses of { $from } and { $to }: each region keeps its own cohort change ratios and
    child-woman ratios. Fast growth compounds without limit.
about-components =
    Components, from the censuses of { $from } and { $to }: in each five-year step people die, net migrants are added,
    and women have children. Net migrants are what the life table leaves unexplained between the censuses.
about-multiregional =
    Multiregional, from the census of { $to }: in each five-year step the survivors of each region move to each other
    region in fixed shares. Nobody crosses the border.
about-biregional =
    Biregional, from the census of { $to }: in each five-year step each region exchanges fixed shares of survivors with
    all the others as one. Nobody crosses the border.
ahead-apart = Each country is projected alone.
moves-source = The shares come from { $file }.
assumes-mid-year = All figures are for 30 June, so those of { $year } may differ a little from the published count.
assumes-closed = Nobody moves between the regions.
assumes-no-migration = There is no migration.
assumes-fading = Migration starts from { $percent }% of that observed, and fades by a quarter each decade.
assumes-observed = Migration stays at { $percent }% of that observed.
assumes-fertility-falls =
    Fertility is that of the census's children. Any fall between the censuses goes on ever more slowly, and not below
    1.6 children.
assumes-fertility-steady = Fertility is that of the census's children, and the regions draw towards their common level.
assumes-fertility-typed = Total fertility follows the values given.
assumes-fertility-files = Fertility comes from { $files }.
assumes-fertility-scaled = The scenario takes { $percent }% of that fertility.
assumes-mortality = Mortality does not change. It comes from { $source }.
assumes-totals = Every sex and age is scaled to meet the totals given.
backtest-needs-three =
    To test a projection, add a third census. Saldo then projects from the first two and sets the third beside it.
backtest-period =
    This period runs from the first census to the last, so none is left to test it by. Choose a shorter one.
backtest-summary =
    Projected from { $from } and { $to }, and compared with the census of { $year }. The mean error is { $total } in a
    region's total and { $ages } by sex and age; naive growth has { $naiveTotal } and { $naiveAges }.
backtest-band = Totals inside the 80% band: { $count } of { $regions }.
backtest-how =
    Naive growth keeps each region's growth rate and age structure. The error by sex and age adds up the errors of all
    groups, without their signs, as a share of the census. A census has errors too.

## The ASNM model in the page

projection-needs-matrix =
    ASNM projects each region's total from the moves between regions. Add a table of migrants by origin and destination.
    Two censuses alone are projected under "Future population".
projection-needs-natural =
    Nothing gives the births and deaths of { $regions }. Add two censuses that count them, births and deaths, or the
    template of a projection's components.
projection-natural-from-censuses =
    Natural increase is the growth of { $period } less the migration that the files give, in { $regions }. So it
    includes any moves abroad that they do not give. Add births and deaths to replace it.
divisor-how =
    The matrix counts people who lived elsewhere some years before, and the model needs the moves of one year. Five
    years are divided by 3.5, not by 5, because the question misses those who moved twice or came back. A smaller
    divisor means more migration.

## Controls

ahead-model-cohort-change = Cohort change
ahead-model-hamilton-perry = Hamilton-Perry
ahead-model-components = Components
ahead-model-multiregional = Multiregional
ahead-model-biregional = Biregional
ahead-migration-fading = Fades
ahead-migration-observed = As observed
ahead-migration-none = None
pattern-early = Early, as in Latin America
pattern-middle = Middle, as in the world
pattern-late = Late, as in Europe
pattern-broad = Broad, as in sub-Saharan Africa
pattern-automatic = From the files, or early
setting-ahead-model = Projection model
setting-ahead-years = Years after the census
setting-ahead-migration = Migration
setting-migration-scale = Migration, %
setting-fertility-scale = Fertility, %
setting-fertility-falls = Fertility goes on falling
setting-tfr = Children per woman
setting-pattern = Age at childbearing
setting-totals = Totals to meet
setting-totals-of = Totals to meet in { $region }
setting-reads-fertility = Use the files' fertility
setting-reads-totals = Meet the files' totals
setting-ahead-mortality = Mortality
ahead-mortality-best = The files', or else the country's
ahead-tfr-automatic = From the files or the census
ahead-tfr-fault = Write one value, or a year and a value for each, as in { $example }
ahead-totals-fault = Write a year and its people for each, as in { $example }
ahead-more = More assumptions
ahead-year = Projected year
ahead-play = Play the years
ahead-pause = Pause
ahead-in-year = In { $year }, and in the census of { $census }
ahead-was = was { $value }
ahead-choose-region =
    In this model migration only moves people between the regions. Choose a region to see what it does, or choose
    components.
ahead-no-levers =
    Hamilton-Perry does not set migration or fertility apart, so it has no scenarios. Choose another model to change
    them.
ahead-add-scenario = Add a scenario, and move its sliders to compare it with this one.
ahead-one-region = There is only one region, so there is nothing to rank.
ahead-how = How it is projected
share-only-projection = Its projection may differ a little from this one: the other regions go along as one.
share-only-flows = A model of flows needs every region, so this link will not show it.

## Figures and tables

title-ahead-census = { $region }: about { $people } people in { $year }
title-ahead-more = { $region }: about { $people } people in { $year }, { $change } more than in { $census }
title-ahead-fewer = { $region }: about { $people } people in { $year }, { $change } fewer than in { $census }
title-ahead-same = { $region }: about { $people } people in { $year }, as in { $census }
title-total-band = Likely between { $low } and { $high } people in { $year }
title-total = About { $people } people in { $year }
title-broad-ages = People of 65 and over would go from { $first } in { $from } to { $last } in { $to }
title-balance-ahead = By { $year }: about { $births } births, { $deaths } deaths and a net migration of { $net }
title-migration-adds = What migration does: about { $people } more in { $year }
title-migration-takes = What migration does: about { $people } fewer in { $year }
title-migration-nothing = What migration does: no change in the total of { $year }
title-scenario-totals = The scenarios give from { $least } to { $most } people in { $year }
title-scenario-pyramids = The pyramids of { $year } hold from { $least } to { $most } people
title-growth-ranking = Growth would range from { $most }% in { $first } to { $least }% in { $last }
title-growth-map = Regions that would grow by { $year }: { $count } of { $regions }
title-backtest = Against the census of { $year } the error by sex and age is { $own }; that of naive growth, { $naive }
title-backtest-ages = The projection misses most at ages { $age }, by { $error }
figure-pyramid-ahead = Projected population on the census's outline.
figure-total-ahead = Counted and projected population.
figure-broad-ages = Projected population in broad age groups.
figure-balance-ahead = Births, deaths and net migrants in each five years.
figure-migration-ahead = The same projection with migration and without it, migrants' children included.
figure-scenario-totals = Projected population in each scenario.
figure-scenario-pyramids = Each scenario's pyramid.
figure-growth-ranking = Projected growth of each region.
figure-map-growth = Projected growth, in percent.
figure-backtest = The census, beside what was projected for its year.
figure-backtest-ages = Error in each age group, without its sign.
figure-backtest-median = The median region's error in each age group, without its sign.
series-censuses = Censuses
series-band = 80% band
series-with-migration = With migration
series-without-migration = Without migration
axis-error = Error, as a share of the census
column-school-age = School age, 5-14
column-working-age = Working age, 15-64
column-old-age = 65 and over
column-median-age = Median age
column-growth = Growth
column-child-woman-ratio = Child-woman ratio
column-itfr = iTFR
column-xtfr = xTFR
column-implied-tfr = Implied fertility
column-naive = Naive growth
column-age-error-percent = Error by age, %
column-naive-error-percent = Naive error, %
column-naive-age-error-percent = Naive error by age, %
column-band = 80% band
band-inside = inside
band-outside = outside
table-planning = What planners ask
table-scenarios-ahead = The scenarios side by side
table-growth = Regions by projected growth
table-balance-ahead = Births, deaths and net migrants
table-backtest = Each region against its census
table-cells-ahead = Every region, year, sex and age
table-fertility = The fertility that the census shows
sheet-projection = Projection
sheet-totals = Projected totals
sheet-balance = Projected components
sheet-asnm = ASNM
workbook-values =
    The sheets of projections hold values, not formulas. Their working is in Saldo: click any projected number.

## Each step's name and its one sentence

source-cohort-change =
    C. H. Hamilton and J. Perry (1962); M. Hauer (2019); T. Wilson and I. Grossman (2022). The fading is Saldo's own.
source-implied-fertility = M. Hauer and C. Schmertmann, on fertility from population pyramids (2020).
source-multiregional = A. Rogers, Introduction to Multiregional Mathematical Demography (1975).
step-base = Population at the census
why-base = The census without smoothing. Where there are two, each moves to 30 June at the growth of its region and sex.
step-spaced = Population one step before
why-spaced =
    The first census, moved along the straight line between both to exactly one step before the second. It is never
    below zero.
step-whole = All regions together
why-whole = The sum of every region that is projected.
step-shared-survivors = Expected at the census
why-shared-survivors = What the region would have counted had this cohort changed as in all regions together.
step-cohort-net = Net migrants between the censuses
why-cohort-net = Those counted at this age in the second census, less those expected.
step-whole-ahead = All regions, projected
why-whole-ahead =
    What the regions must add up to. A gain is repeated in numbers, a loss as a share, and children follow the number of
    women.
step-expected-ahead = Expected without migration
why-expected-ahead = The region's share of this cohort a step before, applied to all regions projected.
step-kept = Share that is kept
why-kept = Each decade keeps three quarters of what sets a region apart, since places seldom stay unusual.
step-migration-weight = Weight of migration
why-migration-weight = How much of the observed migration the scenario repeats in this step.
step-unscaled = Before scaling
why-unscaled =
    Before the regions are scaled to their sum. A gain of migrants is repeated in numbers and a loss as a share, never
    below zero.
step-mothers = Women of childbearing age
why-mothers = The women who can be the mothers of these children.
step-child-woman = Child-woman ratio
why-child-woman = Children for each woman in the census. A region without women takes that of all.
step-child-weight = Claim on the children
why-child-weight = The region's women times its child-woman ratio, which draws towards that of all regions.
step-itfr = Implied total fertility (iTFR)
why-itfr = Seven times the children under 5 for each woman of 15-49.
step-xtfr = Extended total fertility (xTFR)
why-xtfr = Children under 5 for each woman of 15-49, corrected for the share of those women who are 25-34.
step-fertility-fall = Fall of fertility in a decade
why-fertility-fall = The change in the child-woman ratio of all regions. A rise is not carried on, and counts as 1.
step-fertility-trend = Factor on fertility
why-fertility-trend = The fall goes on ever more slowly, and stops at 1.6 children. The scenario may scale it.
step-change-ratio = Cohort change ratio
why-change-ratio = The cohort at the second census, over its size one step before.
step-stationary-people = Years lived for each birth
why-stationary-people = Lx over the radix, in the life table that the assumptions name.
step-step-survival = Survival over five years
why-step-survival = The share of a cohort that lives five years, to be of this age.
step-decade-survival = Survival over ten years
why-decade-survival = The share of a cohort that lives ten years, to be of this age.
step-newborn = Children left by a birth
why-newborn =
    The share of births that are of this sex and alive at the end of the step. There are 105 boys for 100 girls.
step-step-net = Net migrants in five years
why-step-net = A quarter of each of the two cohorts that passed through this age in the decade.
step-survivors-before = Survivors between the censuses
why-survivors-before = The people among whom those net migrants were counted.
step-survivors-ahead = Survivors
why-survivors-ahead = Those of the cohort who are alive five years on, before anyone moves.
step-unit-births = Births for one child per woman
why-unit-births = The births of five years to the women who are there at their end, if total fertility were 1.
step-implied-fertility = Fertility in the census
why-implied-fertility =
    The total fertility that gives just the children under 5 that the census counted. It is too low if it missed some.
step-fertility = Total fertility
why-fertility =
    Children per woman in this step: those given for its middle, or the census's, drawing towards that of all regions.
step-mobility = Relative mobility
why-mobility = The standard rate of migration at this age, over its mean in the region's population.
step-leaving = Share that leaves
why-leaving =
    In the table of flows: those who left the region, over all who lived in it five years before. It is at most 1.
step-departures = Departures
why-departures = The survivors who move to another region.
step-attraction = Share that arrives
why-attraction = In the table of flows: the share of all the other regions' people who came here.
step-arrivals = Arrivals
why-arrivals = This region's part of the other regions' departures.
step-stepped = Projected population
why-stepped =
    The model's result for this sex and age. Midway through a decade it is the mean of the steps on either side.
step-model-total = The model's total
why-model-total = Everyone projected, before the totals given are met.
step-control-factor = Factor to meet the totals
why-control-factor =
    The total given, over the model's. It starts at 1, is linear between the years given, and then stays.
step-projected = Population
why-projected =
    The model's people on the straight line between its five-year results, scaled to any totals, and summed as needed.
step-unusual-growth = Unusual growth
why-unusual-growth = How far the logarithm of the region's growth in a decade is from that of all regions.
step-band-width = Half-width of the band
why-band-width =
    In logarithms. It is wider for distant years, small regions and unusual growth, as the errors of past projections
    were.
step-band-low = Low edge of the band
why-band-low = About one total in ten should fall below it.
step-band-high = High edge of the band
why-band-high = About one total in ten should fall above it.
step-growth-ahead = Projected growth
why-growth-ahead = The change since the census, as a share of it.
step-dependency = Dependency ratio
why-dependency = People under 15 or over 64 for every 100 of 15-64.
step-median-age = Median age
why-median-age = Half the people are younger. They are spread evenly within their five-year group.
step-births-ahead = Births
why-births-ahead =
    In the five years up to this one: total fertility, applied to the mean of the women at their start and end.
step-deaths-ahead = Deaths
why-deaths-ahead = In the five years up to this one: of the people at their start, and of those born in them.
step-net-ahead = Net migrants
why-net-ahead = The change of five years that births and deaths do not explain. It includes any scaling to totals.
