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
report-more-rows = Rows left out: { $rows }. They are in this table's CSV file.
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

## Each step's name

step-counted = People counted
step-unknown = Unknown age
step-known-total = People of known age
step-total = Census total
step-prorated = Unknown ages spread
step-grouped = Five-year group
step-decade = Ten-year group
step-strong-decade = Averaged ten-year group
step-smoothed = Smoothed
step-smoothed-total = Total after smoothing
step-corrected = Corrected
step-days-between = Days between the censuses
step-growth = Yearly growth
step-days-to-mid-year = Days to 30 June
step-mid-year = At 30 June
step-single-age = Single age at 30 June
step-deaths-counted = Deaths registered
step-exposure-counted = Population at risk, as given
step-deaths = Deaths
step-exposure = Population at risk
step-death-rate = Death rate (mx)
step-separation = Separation factor (ax)
step-death-probability = Probability of dying (qx)
step-table-survivors = Survivors (lx)
step-table-deaths = Deaths in the table (dx)
step-years-lived = Years lived (Lx)
step-years-left = Years left (Tx)
step-expectancy = Life expectancy (ex)
step-table-ratio = Survival ratio of the table
step-given-ratio = Survival ratio as given
step-start = Cohort at the start
step-end = Cohort at the end
step-census-ratio = Census survival ratio
step-ratio = Survival ratio
step-survivors = Expected survivors
step-forward = Net migrants, forward
step-reverse = Net migrants, reverse
step-net = Net migrants
step-rate = Net migration rate
step-children = Net migrants born in the period
step-net-total = Net migration
step-whipple = Whipple's index
step-myers-sum = Blended sum
step-myers-share = Blended percentage
step-myers = Myers's index
step-myers-180 = Myers's index (0-180)
step-bachi-share = Bachi's percentage
step-bachi = Bachi's index
step-counted-group = Five-year group as counted
step-age-ratio = Age ratio
step-sex-ratio = Sex ratio
step-age-score = Age-ratio score
step-sex-score = Sex-ratio score
step-un = United Nations' age-sex index
step-un-size-adjusted = UN index, adjusted for size
step-sex-score-from-5 = Sex-ratio score from age 5
step-un-from-5 = UN index from age 5

## Steps of the recommended recipe

step-country-rate = The UN's death rate
step-expected = Survivors by mortality alone
step-residual-rate = The area's residual rate
step-zigzag = Zigzag
step-profile = Standard chance of moving
step-national-total = National total
step-multiple = Level of the national total
step-migration-rate = The area's migration rate
step-counting-ratio = Survival with the error of counting
step-against = Against the rest of the area
why-against = The result of census ratios. It adds up to zero over the area.
step-shared = Shared with the area
why-shared = The area's own migration, at the same rate in every region.
step-set-aside = Set aside as counting error
why-set-aside = The part of the residual that is not taken for migration, and is not in the net.
step-margin = Margin
step-born = Children born in the period
step-child-share = Children for each young migrant
step-followers = Children who follow the youngest cohort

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
