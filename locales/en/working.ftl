## Findings and methods

headline-gained = { $region } gained { $people } { $who } by migration between { $from } and { $to }.
headline-lost = { $region } lost { $people } { $who } by migration between { $from } and { $to }.
headline-all-gained =
    Together, the { $regions } regions gained { $people } { $who } by migration between { $from } and { $to }.
headline-all-lost =
    Together, the { $regions } regions lost { $people } { $who } by migration between { $from } and { $to }.
headline-zero =
    Between { $from } and { $to }, the regions that gained relative to the whole gained { $people } { $who }, and the
    rest of the { $regions } lost as many.
who-male = { $people ->
        [1] man
       *[other] men
    }
who-female = { $people ->
        [1] woman
       *[other] women
    }
who-both = { $people ->
        [1] person
       *[other] people
    }
initial-male = m
initial-female = f
net-holds =
    This number is a residual: it holds internal and international migration, and every difference in how well the two
    censuses counted.
direction-forward = Forward
direction-reverse = Reverse
direction-average = Average of both
direction-weighted = { $weight } forward
method-unknown = Unknown ages are spread in proportion, within each region and sex.
method-smoothing = Smoothing of the five-year groups: { $method }.
method-no-rescale = Smoothed counts are not scaled back to the census total.
method-open-group = The open group enters the smoothing formula.
method-already-smoothed = Not smoothed again: { $years }.
method-growth-total = Each census is moved to 30 June at the geometric growth rate of its region and sex.
method-growth-by-age = Each census is moved to 30 June at the geometric growth rate of each age group.
method-survival = Survival comes from { $source }.
method-direction = Net migrants are those of the survival-ratio method: { $direction }.
method-rate = Rates are net migrants over the mean of the cohort's two sizes, for the whole period.
method-rate-yearly = Rates are net migrants over the mean of the cohort's two sizes, per year.
method-children = Children born between the censuses are in the totals.
method-no-children = Children born between the censuses are not in the totals.
method-curve = The Rogers-Castro curve is fitted from many starts, and drawn only over the ages observed.
method-projection =
    { $name }: the ASNM multiregional model, with flows divided by { $divisor } and with { $components }.
method-profile = Age profiles follow the simplified Castro-Rogers model. Shapes: { $shape }. Levels: { $levels }.
scenario-numbered = Scenario { $number }

## Reports and workbooks

report-methods = Methods and settings
report-warnings = Warnings
report-cite = How to cite
report-citation =
    Cite the source of the data, and: The Saldo authors, Saldo: net migration from census files, version { $version }.
report-more-rows = { $rows } more { PLURAL($rows, "row", "rows") } are in this table's CSV file.
sheet-about = Read me
sheet-net = Net
sheet-census = Censuses
sheet-mortality = Mortality
workbook-all-ages = All ages
workbook-how =
    Blue cells are the figures of your files; black cells are formulas. Change a blue cell, and every later step moves.
    The formulas keep the case of each figure as it was exported: an empty cohort, for instance, has no rate.
workbook-fixed = Grey cells in italics are values, not formulas, and do not move: { $steps }.
workbook-too-large =
    A workbook holds up to { $limit } regions, and this study has { $regions }. Choose one region, or merge them into
    zones.
workbook-failed = The workbook cannot be written ({ $reason }). Download the tables as CSV instead.
source-files = Source: { $sources }. Computed with Saldo.
source-unstated = not stated
source-others-unstated = others not stated
source-line = Source: { $source }.
source-theses =
    The method as applied by H. Beltrán Sánchez (UNAM, 1997), M. Á. Pérez Hernández (UNAM) and M. Rodríguez Abreu (UNAM,
    2007).
source-demotools = Quality indices, smoothing and single ages with the conventions of DemoTools (T. Riffe and others).
source-life-table =
    The standard life table, with Coale and Demeny's factors under age 5, as in DemoTools (T. Riffe and others).
source-migest = The survival-ratio method of the United Nations' Manual VI (1970), as in migest (G. Abel).

## Each step's name and its one sentence

step-counted = People counted
why-counted = The people of this age in the census, before any correction.
step-unknown = Unknown age
why-unknown = The people whose age the census does not state.
step-known-total = People of known age
why-known-total = The sum of all the ages that the census states.
step-total = Census total
why-total = Everyone counted, whether or not their age is known.
step-prorated = Unknown ages spread
why-prorated = Each age takes its share of the people of unknown age.
step-grouped = Five-year group
why-grouped = The ages of the file, joined into a five-year group.
step-decade = Ten-year group
why-decade = Two groups together, in which most misreported ages cancel out.
step-strong-decade = Averaged ten-year group
why-strong-decade = The decade averaged with its neighbours, and scaled so that ages 10-69 keep their total.
step-smoothed = Smoothed
why-smoothed = Misreported ages are evened out with the neighbouring groups; a group at either end keeps its count.
step-smoothed-total = Total after smoothing
why-smoothed-total = Smoothing can gain or lose a few people; this is what it leaves.
step-corrected = Corrected
why-corrected = The count that the method goes on with; if it was smoothed, it is scaled back to the census total.
step-days-between = Days between the censuses
why-days-between = Counted on the calendar, from one census day to the other.
step-growth = Yearly growth
why-growth = The constant rate that takes the first count to the second.
step-days-to-mid-year = Days to 30 June
why-days-to-mid-year = From census day to mid-year; negative if the census came later.
step-mid-year = At 30 June
why-mid-year = The count grown to mid-year, so that the censuses lie whole years apart.
step-single-age = Single age at 30 June
why-single-age = A group split by Sprague's multipliers, or by a spline where those give a negative.
step-deaths-counted = Deaths registered
why-deaths-counted = The deaths at this age in the file.
step-exposure-counted = Population at risk, as given
why-exposure-counted = The people of this age in the file.
step-deaths = Deaths
why-deaths = A year's deaths in this group, with those of unknown age spread.
step-exposure = Population at risk
why-exposure = The person-years lived in this group during the year.
step-death-rate = Death rate (mx)
why-death-rate = Deaths for each year lived at these ages.
step-separation = Separation factor (ax)
why-separation = The years lived in the group by those who die in it.
step-death-probability = Probability of dying (qx)
why-death-probability = Of those who reach this age, the share who die before the next group.
step-table-survivors = Survivors (lx)
why-table-survivors = How many of the table's births reach this age.
step-table-deaths = Deaths in the table (dx)
why-table-deaths = How many of the table's births die at these ages.
step-years-lived = Years lived (Lx)
why-years-lived =
    The years that the table's births live at these ages; it is also the size of that group in a population without
    migration.
step-years-left = Years left (Tx)
why-years-left = All the years lived from this age on.
step-expectancy = Life expectancy (ex)
why-expectancy = The years left, shared among those who reach this age.
step-table-ratio = Survival ratio of the table
why-table-ratio = The years lived at the cohort's later ages over those at its earlier ones, inside one table.
step-given-ratio = Survival ratio as given
why-given-ratio = The ratio in the file.
step-start = Cohort at the start
why-start = The people of this age on 30 June of the first census's year.
step-end = Cohort at the end
why-end = The same cohort, grown older, on 30 June of the second census's year.
step-census-ratio = Census survival ratio
why-census-ratio = What became of this cohort in the reference population, taken as closed to migration.
step-ratio = Survival ratio
why-ratio =
    The share of the cohort expected at the second census. Several tables are weighed by the time that each covers, and
    a zone's members by their people.
step-survivors = Expected survivors
why-survivors = How many would be there at the end if nobody had moved.
step-forward = Net migrants, forward
why-forward = Those counted at the end beyond the expected survivors must have arrived; a shortfall must have left.
step-reverse = Net migrants, reverse
why-reverse = The final count taken back to the start, less those who were there; it includes migrants who died.
step-net = Net migrants
why-net = The forward and reverse estimates, with the weights chosen.
step-rate = Net migration rate
why-rate = Net migrants for each person in the cohort, whose size is the mean of its two counts.
step-children = Net migrants born in the period
why-children = Estimated apart: from births, from their mothers' migration, or from that of the youngest cohort.
step-net-total = Net migration
why-net-total = The sum over the cohorts that have an estimate, and over the children if they are included.
step-whipple = Whipple's index
why-whipple = The share of ages that end in 0 or 5, scaled so that 100 is no preference and 500 is all of them.
step-myers-sum = Blended sum
why-myers-sum = The people at ages with this final digit, weighted so that no digit gains by coming first.
step-myers-share = Blended percentage
why-myers-share = This digit's part of all the blended sums; 10 is no preference.
step-myers = Myers's index
why-myers = The least percentage of people who would have to change digit for none to be preferred.
step-myers-180 = Myers's index (0-180)
why-myers-180 = The same index without halving, as Mexican courses give it.
step-bachi-share = Bachi's percentage
why-bachi-share = This digit's share of two windows of fifty ages, averaged.
step-bachi = Bachi's index
why-bachi = Half the sum of the digits' distances from 10 percent.
step-counted-group = Five-year group as counted
why-counted-group = The ages of the file joined into a five-year group, before any correction.
step-age-ratio = Age ratio
why-age-ratio = A group against the mean of its neighbours; near 100 if ages are well reported.
step-sex-ratio = Sex ratio
why-sex-ratio = Men for every 100 women of this age.
step-age-score = Age-ratio score
why-age-score = The mean distance of the age ratios from 100.
step-sex-score = Sex-ratio score
why-sex-score = The mean change in the sex ratio from one group to the next.
step-un = United Nations' age-sex index
why-un = Irregular sex ratios weigh three times as much as irregular age ratios.
step-un-size-adjusted = UN index, adjusted for size
why-un-size-adjusted = A population under a million is irregular by chance, and that part is taken off, down to zero.
step-sex-score-from-5 = Sex-ratio score from age 5
why-sex-score-from-5 = The mean change in the sex ratio, leaving out the group 0-4.
step-un-from-5 = UN index from age 5
why-un-from-5 = The same index with sex ratios from 5-9 on.

## Steps of the recommended recipe

step-country-rate = The UN's death rate
why-country-rate =
    The country's rate in that year. The years between are interpolated along its logarithm, leaving out 2020.
step-expected = Survivors by mortality alone
why-expected = How many would be counted at the end if nobody had moved and both censuses counted equally well.
step-residual-rate = The area's residual rate
why-residual-rate =
    How many more the whole area counts than it should by mortality: its migration and its error of counting together.
step-zigzag = Zigzag
why-zigzag =
    How far the cohorts 35-64 stray from their neighbours. Migration does not do that, so above 0.015 the censuses are
    rough.
step-profile = Standard chance of moving
why-profile = The mean of Rogers and Castro's standard schedule over the ages that the cohort lives in the period.
step-national-total = National total
why-national-total =
    The country's net international migration: yours, or else that of the UN's own populations. It is given, not found.
step-multiple = Level of the national total
why-multiple = What the standard profile is multiplied by, so that all nets add up to the national total.
step-migration-rate = The area's migration rate
why-migration-rate =
    The part of the residual rate that is migration: all of it in even counts; in rough ones, its repair or the national
    total's.
step-counting-ratio = Survival with the error of counting
why-counting-ratio = What the area's residual does not call migration is taken to be the same in every region.
step-against = Against the rest of the area
why-against = The result of census ratios. It adds up to zero over the area.
step-shared = Shared with the area
why-shared = The area's own migration, at the same rate in every region.
step-set-aside = Set aside as counting error
why-set-aside = The part of the residual that is not taken for migration, and is not in the net.
step-margin = Margin
why-margin =
    A share of the people counted, for errors of counting, plus a share of the deaths, for errors of mortality. Margins
    add up.
step-born = Children born in the period
why-born = Those too young to have been in the first census, as the second counts them.
step-child-share = Children for each young migrant
why-child-share =
    They move like the youngest cohort, for half as long. That cohort counts as at least half of its expected survivors.
step-followers = Children who follow the youngest cohort
why-followers = The children's net for each unit of that cohort's migration rate.

## The story of a cohort

story-title = The cohort aged { $cohort }
story-were = In { $year } there were (age { $age })
story-expected = Had nobody moved, in { $year } we expected
story-counted = In { $year } we counted (age { $age })
story-difference = The difference is
story-gain = So the net is a gain
story-loss = So the net is a loss
story-unclear = So the net is
story-method =
    The difference holds only the migrants who lived to the second census. The net adds those who died, by the method
    chosen: { $direction }.
story-margin = Its margin is ± { $margin }.
story-within = That is within its margin of ± { $margin }: no clear gain or loss.
story-rate = That is { $rate } per 100 of the cohort's mean size.
story-rate-yearly = That is { $rate } a year per 100 of the cohort's mean size.
story-corrected = These are the censuses as corrected and moved to 30 June.
story-counting-error = Those expected allow for deaths, and for any error of counting that the recipe sets aside.
story-relative = Those expected are as many as if the cohort had fared as it did in the whole.
