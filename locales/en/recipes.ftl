## The two recipes

setting-recipe = Recipe
recipe-recommended = Recommended
recipe-textbook = Textbook
beside-textbook = The textbook recipe gives { $figure }.
beside-recommended = The recommended recipe gives { $figure }.
beside-guess = The recommended recipe gives { $figure }, with a guess at mortality until you choose the country.
beside-alone = The other recipe gives { $figure } for this region alone, without the other regions.
beside-zero = The textbook recipe gives zero here, by construction.
own-zero = Their net is zero by construction.
gap-why = Why?
gap-lead = From the textbook's figure to the recommended one:
gap-shared = migration that all regions share, which census ratios cancel.
gap-set-aside = error of counting, which the recommended recipe sets aside.
gap-children = children born in the period.
gap-old = those aged { $age } and over at the first census, of whom the recommended recipe gives no estimate.
gap-smoothing = the rest: the textbook's smoothing and the direction of its method.
gap-mortality = the rest: another mortality, and the textbook's smoothing and direction.

## The headline

headline-about-gained =
    { $region } gained about { $people } { $who } by migration between { $from } and { $to }, give or take { $margin }.
headline-about-lost =
    { $region } lost about { $people } { $who } by migration between { $from } and { $to }, give or take { $margin }.
headline-unclear =
    { $region } shows no clear gain or loss by migration between { $from } and { $to }: its net of { $net } { $who } is
    within the margin of { $margin }.
headline-all-about-gained =
    Together, the { $regions } regions gained about { $people } { $who } by migration between { $from } and { $to },
    give or take { $margin }.
headline-all-about-lost =
    Together, the { $regions } regions lost about { $people } { $who } by migration between { $from } and { $to }, give
    or take { $margin }.
headline-all-unclear =
    Together, the { $regions } regions show no clear gain or loss by migration between { $from } and { $to }: their net
    of { $net } { $who } is within the margin of { $margin }.
headline-relative-gained =
    Relative to the whole, { $region } gained { $people } { $who } by migration between { $from } and { $to }.
headline-relative-lost =
    Relative to the whole, { $region } lost { $people } { $who } by migration between { $from } and { $to }.
headline-all-relative-gained =
    Relative to the whole, the { $regions } regions gained { $people } { $who } by migration between { $from } and
    { $to }.
headline-all-relative-lost =
    Relative to the whole, the { $regions } regions lost { $people } { $who } by migration between { $from } and
    { $to }.
headline-un-total =
    By the UN's national total, the { $regions } regions had a net international migration of about { $net } { $who }
    between { $from } and { $to }. That was given, not found in the censuses.
headline-users-total =
    By your national total, the { $regions } regions had a net international migration of { $net } { $who } between
    { $from } and { $to }. That was given, not found in the censuses.
headline-borders =
    But some regions are in only one census, so this may count people who only changed region by a new border or name.
net-holds-recommended =
    It is arrivals less departures, internal and international, with the children born in the period and without those
    aged { $age } and over at the first census.
net-holds-relative =
    This number is only relative to the whole: census ratios cancel whatever all regions share, such as the country's
    gains and losses abroad.
relative-to-the-whole = relative to the whole
rates-per-year = per year
rate-per-hundred = { $rate } per 100
rate-per-hundred-yearly = { $rate } per 100 a year
region-everyone = Everyone in the censuses
verdict-gain = gain
verdict-loss = loss
verdict-unclear = within the margin
net-given-choose =
    The ages of all regions together follow a standard profile, and were not measured. Choose a region to see its ages.

## The area and its treatment

area-alone = It is estimated alone, so nothing sets it against a wider area.
area-regions = The area is the { $regions } regions together.
area-everyone = The area is everyone in the two censuses.
area-reference = The area is { $region }.
area-kept = The area's rates come from the whole study that this region was taken from.
area-each = Each country is estimated alone, and repaired if its counts are rough.
treatment-as-seen = Its counts are even (a zigzag of { $zigzag }), so its whole residual is taken for migration.
treatment-repaired =
    Its censuses are rough (a zigzag of { $zigzag }), so missed children and the zigzag of adults are set aside.
treatment-un-total =
    Its censuses are rough (a zigzag of { $zigzag }), so its net international migration is given, not found:
    { $total }, from the UN's populations.
treatment-users-total =
    Its censuses are rough (a zigzag of { $zigzag }), so its net international migration is given, not found: your
    { $total }.
method-recommended = The recipe is Saldo's recommended one, which does not smooth and goes forward.
method-parts = A region's net is its part against the rest of the area, plus its share of the area's own migration.
method-old =
    Those aged { $age } and over at the first census have no estimate: their residual is mostly error in mortality and
    age.
method-youngest-cohort = Children born in the period move like the youngest cohort, for half as long.
method-margin =
    The margin is { $share } of the people at the second census plus 15% of the expected deaths. It holds about four
    totals in five.
method-margin-each =
    The margin is 3% of the people at the second census (1% for an even register) plus 15% of the expected deaths. It
    holds about four totals in five.

## The country

setting-country = Country
country-automatic = As the files say
country-each = Each region is a country
country-none = None of these
country-choose = Choose one
country-question = Which country are these censuses of?
country-why = The files do not tell the country, so mortality is a guess and this result may be far off.
told-by-user = The country is { $country }.
told-by-titles = The country is { $country }, going by the files' titles.
told-by-names = The country is { $country }, going by the names and sizes of the regions.
told-each = Each region is taken for a country.
told-none = No country is chosen.
told-by-nobody = The files do not tell the country.
which-country =
    Which country is this? Until you say, mortality is a guess, and the result may be far off. Choose the country, or
    add a life table.
mortality-guessed = Mortality is a guess, and the result may be far off. Add a life table, or choose a model table.
countries-guessed =
    These are not among the UN's countries that Saldo has, so their mortality is a guess: { $regions }. Write their
    usual names, or add life tables.
countries-from-un = It has no table for these, so the UN's serve, or a guess where there is none: { $regions }.
atlas-no-such-country =
    Saldo has no country called { $name }. Give a code such as MX, or a name in English, Spanish or Portuguese.
atlas-missing =
    The UN's figures for this country could not be fetched. Connect and reload the page, or use the textbook recipe.
atlas-out-of-years =
    The UN's tables run from 1950 to 2050, and the nearest one is used beyond them. Add a life table of the period.
basis-country = the UN's life tables for { $country } (World Population Prospects 2024)
basis-each-country = the UN's life tables for each country (World Population Prospects 2024)
basis-guess = a guess: the model life table that best explains the old cohorts
source-wpp =
    United Nations, World Population Prospects 2024 (CC BY 3.0 IGO). Years after 2020 are its medium projection.
source-rogers-castro = A. Rogers and L. Castro, Model Migration Schedules (IIASA, 1981).

## Cautions and settings of the recommended recipe

pandemic-deaths =
    The period covers part of 2020-2021, when deaths were higher than in these tables. Those extra deaths count as
    people who left; to mend that, add the registered deaths of every year of the period.
larger-than-country =
    The censuses count { $times } times the people of { $country }. Check the country, and that no region is counted
    twice.
country-among-regions =
    { $region } seems to be the whole country, yet it is added to the other regions, which counts them twice. Choose it
    as the reference.
smooth-reference =
    The reference, { $region }, is even, but the regions are rough (a zigzag of { $zigzag }). If it is an estimate or a
    projection, no error of counting is set aside: remove it, or give the same censuses in its place.
better-beside-country =
    These censuses are rough, and cover only part of { $country }. Add the same two censuses of the whole country for a
    better estimate, and choose it as the reference.
national-total-not-needed =
    Your national total is not used: these counts are even enough to show the area's own migration.
national-total-not-whole =
    Your national total is not used: it serves only the regions of a whole country, or regions beside its censuses.
register-is-rough = The counts are said to be a register's, but they are rough, so the wide margin of a census is kept.
census-survival-unused =
    The recommended recipe does not use census survival ratios. Their result is its part against the rest of the area.
smoothing-not-in-recipe = This shows on the pyramids only: the recommended recipe does not smooth.
open-cohort-young =
    The ages of a census or of the life table end young, so the open cohort, { $age }, has no estimate and adds nothing
    to the totals. Give older age groups to follow more of it.
cut-for-other-recipe =
    This study was cut down to one region under the other recipe. Here the region is estimated alone, so it differs from
    the whole study's result; ask for the whole study.
no-cohort-estimated =
    No cohort is young enough to be followed for { $years } { PLURAL($years, "year", "years") } with these ages and this
    mortality. Choose a shorter period, or give older age groups.
setting-counts = People were counted by
counts-census = A census
counts-register = A register, or official estimates
setting-national-total = The country's net international migration
national-total-automatic = The UN's
national-total-fault = Give a whole number of people, such as −500,000.
survival-best-recommended = Mine, or else the country's

## When files change a result

result-changed = With this change of files, the result ({ $region }) went from { $before } to { $after }.
result-barely-changed =
    With this change of files, the rounded result ({ $region }) is still { $after }, but what it rests on has changed.
figure-shifted = { $people } shifted between regions
change-period = The period is now { $after }, not { $before }.
change-regions = The regions are now { $after }, not { $before }.
change-survival = Survival now comes from { $after }; before, from { $before }.
change-area = The area that regions are compared with has changed. { $treatment }
change-children = Children born in the period are now estimated from another source.
change-figures = The method is the same; the figures, the dates or the regions that it reads are not.

## Model life tables

setting-family = Family
setting-level = Level by
level-expectancy = Life expectancy
level-child = Child mortality
setting-q5-male = Boys dead by 5, per 1,000
setting-q5-female = Girls dead by 5, per 1,000
family-brass = Brass, on Querétaro
family-log-quadratic = Log-quadratic
family-west = Coale-Demeny West
family-north = Coale-Demeny North
family-east = Coale-Demeny East
family-south = Coale-Demeny South
family-latin-american = UN Latin American
family-chilean = UN Chilean
family-south-asian = UN South Asian
family-far-eastern = UN Far Eastern
family-general = UN General
model-two-entries =
    Only the log-quadratic family takes two figures: child mortality, with life expectancy or adult mortality. Give one
    figure, or choose that family.
model-expectancy-range = A life expectancy of { $years } years is outside this family. Give one from 25 to 85.
model-out-of-reach =
    This family cannot reach { $wanted }; the nearest is { $nearest }. Check the figure, or choose another family.
model-shape-at-limit =
    With that child mortality the model cannot reach { $wanted }: it stops at its limit, { $nearest }. Check that both
    figures are of one population.
model-stretched =
    Above a life expectancy of { $years } years this family is stretched beyond its data. The log-quadratic, or the
    country's own table, does better.

## Accuracy

tab-accuracy = Accuracy
accuracy-title = How accurate is each recipe?
accuracy-lead =
    Both were tried on pairs of counts whose migration is known by other means. The recommended recipe erred less on all
    five.
accuracy-scale =
    An error of 0 is perfect, and 100 is what answering “nobody moved” scores. The last column is the share of totals
    whose true value fell within the recommended recipe's margin.
table-accuracy = Error against known migration
column-benchmark = Counts
column-totals-textbook = Totals, textbook
column-totals-recommended = Totals, recommended
column-ages-textbook = By age, textbook
column-ages-recommended = By age, recommended
column-inside-margin = Within the margin
benchmark-sweden = Sweden, register
benchmark-us-counties-a = US counties, estimates
benchmark-countries-a = 74 countries, estimates
benchmark-mexico-1990-2010 = Mexico, censuses
benchmark-mexico-counts = Mexico, every five years
accuracy-limits = Limits
limit-designed = The recipe was designed on these same counts, so these scores flatter it a little.
limit-censuses =
    The large gains are on registers and corrected estimates. On raw censuses they are modest: a total typically still
    misses by 1.3 to 2.1% of the region's people, and on one pair of US censuses the error rose from 59 to 67.
limit-truth =
    Mexico's known migration is itself weak: CONAPO's two versions differ by about 40 on this scale. The countries'
    figures are a best case, since they are already corrected.
limit-state =
    One state of a country with rough censuses does better beside the country's own censuses. Without the country's
    mortality, errors can be three times as large.
limit-margin =
    The margin is a rule that holds about four totals in five, not a confidence interval. The UN's tables are of every
    tenth year, so they miss a war, a disaster or an epidemic between two of them, and spread one that fell on such a
    year.
limit-textbook =
    The textbook recipe reproduces published studies, and its census ratios are right when only internal migration is
    wanted.
accuracy-sources =
    Known migration comes from Statistics Sweden, the US Census Bureau, the UN's World Population Prospects 2019 and
    CONAPO.
