## Choosing a report

document-word = Thesis chapter (Word)
about-word = Data, method, steps, results and references, with numbered tables and figures.
document-latex = Thesis chapter (LaTeX)
about-latex = The same chapter with its figures, in a zip that Overleaf opens.
report-contents = Choose the chapter's sections and regions
report-add-region = Add a region
report-with-annex = Add an annex with every region
report-source-of = Source of { $file }, to cite under its tables
document-failed = The document cannot be written ({ $reason }). Download the HTML report instead.
latex-how =
    Keep the folder of figures beside this file, and compile it twice. Letters beyond the Latin ones need XeLaTeX and a
    font that has them.

## Its sections and captions

section-data = The data and their quality
section-method = Methods and settings
section-steps = The calculation, step by step
section-results = Results
section-curves = Age curves
section-flows = Flows
section-projections = Projections
section-limits = Limits
section-references = References
report-annex = Annex: every region
report-indices = The indices
report-formulas = Formulas
report-regions = The regions side by side
caption-table = Table
caption-figure = Figure
column-parameter = Parameter
report-table-quality = Indices of the quality of age reporting
report-table-cohorts = Expected survivors and net migrants of each cohort
report-table-net = Net migrants and rates by cohort
report-table-across = Net migrants by region and age at the first census
report-table-curve = Parameters of the Rogers-Castro curve
report-table-ahead = Projected population
report-figure-curve = The Rogers-Castro curve and its components (dashed).
report-figure-sex-ratios = Men per 100 women, by age.
report-note-old = Those aged { $age } and over at the first census have no estimate.
report-note-children = An age after an arrow alone is that of children born in the period.
report-note-curve = They give rates per person. Very different values can draw nearly the same curve.
report-source-mortality = Mortality: United Nations, World Population Prospects 2024.
report-steps-summed = Each region is corrected on its own; these are their sums.
report-steps-growth = Yearly growth of the total: { $rate } per 100.

## Its prose

report-data = The study rests on these tables.
report-whipple =
    Whipple's index measures the preference for ages that end in 0 or 5. It is 100 where there is none, and 500 where no
    other age is reported.
report-myers =
    Myers's index is the least percentage of people who would have to change their age's last digit for none to be
    preferred. On the scale of 0 to 180, the sum is not halved.
report-un =
    The United Nations' index adds the mean distance from 100 of men's age ratios, that of women's, and three times the
    mean change in the sex ratio between neighbouring groups.
report-method =
    Net migration is estimated by the survival-ratio method. A cohort counted at one census is carried to the next as if
    nobody had moved; what the second census counts beyond those survivors, or short of them, is taken for migration.
report-notation =
    Each formula is applied to one region and sex. An age group goes by its first age, x, and cohorts are followed for n
    = { $years } { PLURAL($years, "year", "years") }.
report-decades = The decade's other half is what is left of it. The first and last decades have rules of their own.
report-growth = Growth is geometric, and is measured between the two census days.
report-each-total = Total of each census
report-given-ratios = The survival ratios, S, are those given with the data.
report-life-table = For the open cohort, the years left to live take the place of the years lived.
report-un-tables = The life tables come from the country's death rates, averaged over the years between the censuses.
report-margin-share = The share of the people that the margin takes, as stated above
report-steps =
    The tables follow the order of the method. They are computed with every digit and rounded only to be printed, so a
    sum may differ in its last place.
report-steps-differ = The regions' censuses have different age groups, so their corrections are not added up here.
report-curves =
    A model schedule describes migration rates by age, x, as the sum of a few components: a fall through childhood, one
    or more peaks, and a constant level.
report-flows =
    A table of origins and destinations counts arrivals and departures apart. Their difference is a region's net
    migration, and effectiveness is that difference for every 100 moves.
report-projection =
    A projection shows what follows from its assumptions, and is no forecast. This one carries each cohort forward, step
    by step.
report-limits =
    A net tells neither how many came and went, nor from where. Whoever left and came back between the censuses is not
    in it. It is least certain for the youngest, whom censuses miss most, and for the oldest, where it depends most on
    mortality.
report-region-lacking = A section has nothing on { $region }, because its files do not have that region.
