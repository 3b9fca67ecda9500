## What a cell was taken as

part-count = Count
part-men = Count of men
part-women = Count of women
part-age = Age
part-sex = Sex
part-year = Year or date
part-region = Region
part-code = Code
part-origin = Origin
part-origin-code = Origin's code
part-measure = Measure
part-category = Other breakdown
part-total = Total
part-header = Header
part-note = Title or note
part-ignore = Not used

## What became of a number

fate-used = Used
fate-checked = Total, checked
fate-total = Total, not checked
fate-label = Label
fate-derived = Percentage or ratio
fate-overlap = Overlapping ages
fate-breakdown = Other breakdown
fate-other-table = Another table
fate-note = Note
fate-working = Working
fate-incomplete = Incomplete
fate-excluded = Left out by you
fate-unexplained = Unexplained

## Summaries

read-summary = { $regions ->
        [1] 1 region
       *[other] { $regions } regions
    }{ $censuses ->
        [0] {""}
        [1] , 1 census
       *[other] , { $censuses } censuses
    }{ $dates ->
        [0] {""}
        [1] , 1 date
       *[other] , { $dates } dates
    }{ $ages ->
        [0] {""}
        [1] , 1 age group
       *[other] , { $ages } age groups
    }{ $totals ->
        [agree] ; totals agree
        [unknown] ; totals agree once unknown ages are counted
        [differ] ; some totals differ
       *[none] {""}
    }
read-summary-map = { $regions ->
        [1] The outline of 1 region
       *[other] Outlines of { $regions } regions
    }
read-summary-zones = { $regions ->
        [1] 1 region with its zone
       *[other] { $regions } regions with their zones
    }

## Pieces of other messages

read-whose = { $labels }{ $sex }
read-age = age { $age }
read-age-unknown = unknown age
read-age-all = all ages
read-from-sheet = the sheet's name
read-from-title = the title
read-from-footer = the footnotes
read-from-file = the file's name
read-with-flag = { $error } Use { $flag }.
read-cell-flags = --cell { $correct }, or --cell { $omit } to leave it out
read-several-tables = The file holds { $count } tables. --list shows them, and --take chooses one.
read-take-one = `saldo read` prints one table. Give --take once.
read-flag-for-no-file = A flag is for the file “{ $name }”, which is not among those given: { $names }.
read-choice-places = Each is a region
read-choice-add = Add them all up
read-choice = { $text }

## Assumptions

read-sheets-chosen = Read: { $sheets }. Other sheets with tables, not used: { $others }.
read-regions-from-sheets = Each sheet was read as the region that it is named after.
read-year = The year, { $year }, comes from { $source }.
read-years = The years { $year } come from { $source }.
read-region = The region, { $region }, comes from the title.
read-sex = The figures are for { $sex }, according to { $source }.
read-no-sex = The file names no sex, so its figures are taken as both sexes.
read-day-stated = The date { $date } comes from { $source }.
read-days-stated = These dates come from { $source }: { $date }.
read-day-known = The file gives only the year; { $date } is the day of that country's census.
read-days-known = The file gives only years; these are the days of that country's censuses: { $date }.
read-unit = Counts were multiplied by { $unit }.
read-thousands-mark = In counts such as { $text }, the separator was taken to mark thousands.
read-per-thousand = { $column } is given per thousand, and was divided by 1000.
read-aggregates = Totals of other regions, which are not added to them: { $regions }.
read-unknown-from-total = The file's totals hold { $share } more than its ages. Those people count as of unknown age.
read-rare-ages-filled = Age { $age } is not listed ({ $whose }). It was taken as zero, like other missing ages next to
    very few people. If somebody is that age, add the row.
read-zeros-filled = Ages that the file omits for having no cases were read as zero.
read-parts-added = Parts of the population, such as urban and rural, were added up.
read-measures-left-out = Columns of figures that are not used: { $columns }.
read-columns-joined = These columns are read as the same count as the others, though their headings differ: { $columns }.
read-answer-unused = Nothing in this table is settled by: { $answers }.
read-hint-unused = { $part }: the table has its own, which is used in place of the one given.
read-origins-in-rows = The matrix was read with origins in rows and destinations in columns.
read-origins-in-columns = The matrix was read with destinations in rows and origins in columns.
read-cell-left-out = “{ $old }” was left out, as you asked.
read-cell-corrected = Corrected from “{ $old }” to “{ $text }”.
read-working = Left out as calculations beside or under the table: { $ranges }.
read-exposure-incomplete = The population beside the deaths lacks some ages, so only the deaths were read.
read-last-age-open = The last age, { $age }, has more people than the one before, so it was read as { $age } and over.
read-men-negative = All men are negative, as in a table made to draw a pyramid, so their sign was dropped.
read-unit-by-format = The cells hold persons, and only their format shows them in the title's unit, so they were read as
    they are.
read-seasons-added = Months or quarters were added up to years.
read-season-chosen = Of each year, the month or quarter nearest mid-year was read. A month stands for its first day and
    a quarter for its last; give the dates if the office means others.
read-earlier-territory = { $text } is for the territory before a change, and was left out for the one after it.
read-edition = The codes in { $column } were read as those of the edition { $edition }. A census stands for its year,
    and July's estimates for the others.
read-only-choice = Of the ways to read this table, only one gives whole figures: { $choice }.
read-values-added = The values of “{ $column }” were added up: { $values }.
read-value-kept = Of “{ $column }”, only “{ $text }” was read.

## Warnings

read-total-differs = The ages add up to { $sum }, more than the stated total of { $stated } ({ $whose }). The ages are
    used; check them against the source.
read-subtotal-differs = Group { $age } is given as { $stated }, but its ages add up to { $sum } ({ $whose }). The finer
    ages are used; check them against the source.
read-one-sex = Beside both sexes there is only one ({ $whose }). If another column holds the other sex, head it Men
    or Women.
read-sex-exceeds-both = At age { $age }, one sex ({ $whose }) has more people than this column, which was taken for both
    sexes. If it holds the other sex, add Men or Women to its heading; if not, correct the figure.
read-sexes-differ = Men and women add up to { $sum }, not to the stated { $stated } ({ $whose }). Each sex's own figures
    are used; check them against the source.
read-regions-exceed = The regions add up to more than { $region }, so some may contain others. Remove those, or download
    one level of regions only.
read-regions-withheld = Left out, because the file withholds or lacks their ages: { $regions }. Download a table that
    has them, or one for larger regions.
read-namesakes = Some regions share a name and have no code, so they were numbered in the file's order: { $regions }.
    Add a column of codes to match them safely.
read-region-unnamed = Some figures name no region, although the rest do, and were read as one more region. If they are
    a total, leave them out; if not, write their region's name as the others have theirs.
read-closed-last = The last age group is { $age }, and nobody older is counted. If it is open, add a plus sign to its
    first age, as in 85+.
read-row-left-out = “{ $text }” is no age, so its row was left out. If it is one, write it as 20-24 or 85+.
read-repeated = This figure repeats an earlier one and is counted once. Remove the repeated row.
read-sex-codes = Sex is given in numbers, read as 1 for men, 2 for women and 0 for both. If the codes mean otherwise,
    replace them with words.
read-sex-unknown = People of unknown sex were left out. To count them, share them between men and women in the file.
read-months-missing = The first year of age is given in months, and some are missing, so age 0 is too low. What the
    totals hold beyond the ages counts as unknown age. Download the table again with age 0 whole.
read-empty-skipped = This figure is empty or withheld, and was left out, like any other such. Fill it in, with 0 if
    there were no cases.
read-year-incomplete = { $year } lacks some months or quarters, and was left out, like any other such year. Download
    whole years.
read-left-out-as-zero = With this count left out, age { $age } holds nobody ({ $whose }), and its cohort's result will
    be wrong. Correct the cell if you can.
read-bad-total = This total cannot be read, so nothing was checked against it. Correct it, or save the file again so
    that its formula has a value.
read-total-beyond = The ages add up to { $sum }, less than the stated total of { $stated } ({ $whose }). The ages are
    used; add a row of unknown age to count the rest.
read-regions-alike = These were read as regions, but look like versions of one count: { $regions }. If they are, give
    the range of the one that you want.
read-sums-unchecked = Set aside as totals, although the file's regions cannot confirm them: { $regions }. If one is an
    ordinary region, give it another name.
read-sums-uneven = Set aside as totals, although they are the sum of other regions on only some dates: { $regions }.
    Check whether their borders changed.
read-years-left-out = These columns were not understood, and no other has their years: { $columns }. If they are counts,
    mark them as such.
read-parent-partial = { $region } was set aside as a total, but its regions in the file make up only { $share } of it.
    If you need all of them, download the rest.
read-hidden-sheet = The table comes from a hidden sheet, “{ $sheet }”, because no visible one serves. Check that it is
    the one you want.
read-sheet-failed = The table in “{ $sheet }” could not be read, so another was. { $error }
read-unexplained = Numbers that were not read, and that nothing explains: { $count }, in { $ranges }. If they belong to
    the table, say what their rows or columns hold; if not, give the table's range.

## Questions

read-ask-year = The file does not say which year its figures are for. Give the year of the census.
read-ask-sex = The file does not say whether it counts men, women or both. Say which, or add a column for sex.
read-ask-m = “M” could mean male or mujer, and no other label tells. Say which sex it is.
read-ask-date = The date { $text } is ambiguous: it could be { $one } or { $other }. Give the day of the census, or
    write dates with the year first.
read-ask-decimal-mark = The number { $text } is ambiguous: its separator could mark thousands or decimals. Say which
    sign is the decimal mark.
read-ask-unit = The counts have decimals and the file states no unit, so they may be thousands. Say whether they are
    persons or thousands.
read-ask-kind = “{ $text }” seems to hold rates or averages, not counts of people. Download the counts, or say what kind
    of table it is.
read-ask-counted = It is not clear what “{ $text }” counts. Say what kind of table this is, or keep another value.
read-ask-rates = The figures are headed as rates, but are large whole numbers. Say what kind of table this is.
read-ask-deaths = Nothing says what these figures count, and { $share } of them are at age 60 or over, as deaths are.
    Say what kind of table it is.
read-ask-orientation = Nothing says which way this matrix runs. Say whether the origins are its rows or its columns.
read-no-such-table = There is no table { $number }: the file has { $count }. Choose one of those.
read-ask-edition = { $column } holds codes, whose years depend on the edition. Which is in the name that the office gave
    this file?
read-ask-table = These tables give different figures for the same places and years: { $tables }. Which do you want?
read-ask-columns = Several columns could hold the figures: { $columns }. Which is the count?
read-ask-value = “{ $column }” has { $count } values. Which is the count?
read-shares = The figures look like percentages or rates, not counts of people. Download the counts, or give the unit if
    they are thousands or millions.
read-no-sheet = There is no sheet “{ $sheet }”. Choose one of: { $sheets }.
read-own-workbook =
    This is a workbook that Saldo wrote: its figures are working, not a census. Open the study file (.saldo) or the
    original censuses instead.

## Errors

read-no-table = No table that Saldo can use was found. It needs figures by age or flows between regions, such as the
    columns region, date, sex, age, population. If the table is there, give its range and what its columns hold.
read-no-figures = The table has labels but no usable figures. Download it again with its counts.
read-no-ages = No ages were found. Download population by sex and by five-year or single ages, or say which column holds
    the ages.
read-starts-late = The ages start at { $age }: the group from age 0 is missing, so this is not the whole population. Add
    it, or download population of all ages by sex and five-year groups.
read-regions-repeat = { $region } comes again here with other figures, as many regions do. Add the column that tells the
    rows apart, or give the range of one set of them.
read-uncomputed = This cell is a formula whose value was never saved, like any other such. Open the file in a
    spreadsheet and save it again.
read-ends-early = The file has only some ages: they end at age { $age }. Add the files that hold the others, or download
    population of all ages.
read-broad-groups = The file has no five-year age groups, only broad ones such as { $age }, through which cohorts cannot
    be followed. Download population by sex and five-year or single ages. For Mexico, use INEGI's tabulados or consulta
    interactiva in place of ITER 2010.
read-missing-age = Age group { $age } is missing ({ $whose }). Add its row, with 0 if nobody is that age.
read-empty-count = The count for age { $age } is empty or withheld ({ $whose }). Fill it in, with 0 if nobody is that
    age.
read-total-far = The ages add up to { $sum }, far short of the stated total of { $stated } ({ $whose }). Download all
    ages, or leave this total out if it is of something else.
read-conflict = There are two different values for { $age } ({ $whose }): { $first } in row { $row } and { $second }
    here. Remove one, or add the column that tells them apart, such as a region's code or the year.
read-bad-number = “{ $text }” is not a number, or is not written like the others. Correct it, with digits only.
read-long-row = This row has more cells than the header. If a number or a name holds a comma, put it in quotes or remove
    the comma.
read-negative = { $text } is negative, which this figure cannot be. Correct it.
read-too-large = { $text } is too large to be right. Correct it.
read-bad-age = “{ $text }” is not an age. Write it as 7, 20-24, 85+ or unknown.
read-bad-sex = “{ $text }” is not a sex. Write male, female or both.
read-bad-date = “{ $text }” is not a date. Write it as 2020, 2020-03-15 or 2010-2020.
read-period = A population belongs to one date, not to the period { $text }. Write the year or the day of the census.
read-not-square = The matrix is not square. These regions have a row or a column, but not both: { $regions }. Give each
    region both, spelled alike.
read-two-zones = { $region } is in two zones, { $first } and { $second }. Keep one.

## Limits

read-limit-figures = The file has too many figures: the limit is { $figures }, in { $series } series. Keep only the
    regions and years that you need.
read-limit-regions = The file has too many regions: the limit is { $limit }. Split it, or use larger regions.
