## Censuses and regions

about-census = { $region }, { $sex }, { $year }. { $cause }
about-table = Mortality of { $sex }{ $whose }. { $cause }
about-tables = Mortality of { $sex }: { $whose }. { $cause }
about-schedule = { $region }, { $sex }{ $when }. { $cause }
schedules-come-first = Not used, because the rates in the other files are fitted instead: { $files }.
schedule-of-cohorts =
    The ages of these net rates are taken as cohorts at the start of { $period }, so the curve places them { $half }
    { PLURAL($half, "year", "years") } later, at mid-period. If they are the ages at moving, date the rates by a single
    year.
about-profile = { $region }, { $sex }. { $cause }
notices-more = More notices like these: { $count }.
census-none = There is no census yet. Add a file with population by age and sex.
census-single =
    There is only one census, of { $year }, and net migration needs two. Add a second census of the same regions.
census-year-missing = There is no census of { $year }. Choose among { $years }, or add that census.
census-sex-missing =
    These counts are missing, although other regions or censuses have them. Add them, or remove that region from the
    file.
census-not-open =
    The ages end at { $age }, so the oldest people are missing. Add the open group (such as 85+), or write the last
    group with a plus sign if it already holds them.
needs-five-year-groups =
    The age group { $age } cannot be made up from these ages. Give single ages or five-year groups, with none missing.
ten-year-unsmoothed = Ten-year groups are left as they are, because the formulas need five-year groups.
ten-year-groups-interval =
    Ten-year groups cannot be followed for { $years } { PLURAL($years, "year", "years") }. Give five-year groups, or
    censuses 10 or 20 years apart.
period-backwards =
    A period must end after it starts, and { $from } to { $to } does not. Choose an earlier and a later census.
period-too-short =
    The censuses of { $from } and { $to } are less than half a year apart, so no cohort has aged. Choose another period.
period-too-long =
    The open group { $age } is too young to follow any cohort for { $years } { PLURAL($years, "year", "years") }. Use a
    table with older age groups, or a shorter period.
files-disagree =
    { $region }, { $sex }, { $when }, age { $age }, is { $value } here. { $other } Remove one of the two files, or
    correct its year or region.
files-disagree-other = the same cell is { $value }.
regions-none-shared =
    The censuses of { $from } ({ $earlier }) and { $to } ({ $later }) have no region in common. Give them the same names
    or codes, or merge them into one zone.
regions-unmatched =
    In the census of { $present } but not in that of { $absent }, and so left out of the results: { $regions }. Correct
    the name, or merge each with the region that it was part of.
unmatched-in-whole =
    Those regions stay in the whole that the others are compared with, as if a border had moved. If they are simply
    missing from one file, every result is off: add them to it, or remove them from the other.
unmatched-outside-whole =
    Those regions are also left out of the whole that the others are compared with, because their people seem to be
    missing from the other census. If a border moved, merge the regions on both sides.
codes-renamed =
    One code carries different names, which are taken for one place: { $regions }. Confirm that, or say that they are two
    places.
codes-renumbered =
    Its codes are not those of the earlier files: one code carries different names. So these go by their names alone:
    { $regions }. Check that each is the same place.
regions-jump =
    Shrinking by over { $fall } or growing by over { $rise } a year: { $regions }. If a border moved, that change is
    counted as migration; merge the regions on both sides of it.
region-assumed =
    A file names no region, and is taken as a census of { $region }. If it is of another place, give it its name.
reference-unknown =
    No file has the reference region { $region }, so it is not used. Choose a region that the files name.
censuses-unused =
    Not used for this result: { $files }. They hold only a total of the regions, which serves if it is chosen as the
    reference.
reference-lacks-census =
    The reference, { $region }, lacks a census or a sex in { $period }, so it is not used. Add what it lacks.
reference-unused =
    { $region } is the reference, and so is left out of the results and the total, but only census survival ratios use a
    reference. Remove that choice to get it back.
zones-unknown =
    These were not merged, because no region, or more than one, has that name or code: { $regions }. Check the spelling,
    or use the code.
maps-unused = Only the last map is drawn. These are not used: { $files }.
zones-twice = These are given more than one zone, and stay in the first: { $regions }. Keep one line for each.
quality-none =
    These ages allow no index. Whipple, Myers and Bachi need single ages; the United Nations' index needs both sexes.
myers-keeps-its-ages = Ages { $ages } are not whole decades, so Myers's index keeps its own.
whipple-adjusted =
    In ages { $ages }, those ending in 0 or 5 are not one in five, so Whipple's index is scaled to give 100 without
    heaping. The usual ages are 23-62.
split-too-few-groups = The multipliers need five closed groups, and there are { $groups }. Use the monotone spline.
split-negative = This method gives a negative population at ages { $ages }. The monotone spline never does.
split-modified = Modified Beers also smooths: it keeps the grand total, but not each group's.
spline-points = A spline needs two or more points in rising order, and there are { $points }. Give more age groups.
spline-slopes =
    The number of slopes, { $slopes }, does not fit. Give two for a clamped spline, { $points } for a Hermite one, and
    none for the others.

## Mortality

basis-table = the life table in { $files }
basis-ratios = the survival ratios in { $files }
basis-deaths = life tables built from the deaths in { $files }
basis-census-sum = census survival ratios of the { $regions } regions together, so each cohort's nets add up to zero
basis-census-everyone = census survival ratios of everyone in the two censuses, over whom nets add up to zero
basis-census-reference =
    census survival ratios of the reference population ({ $region }), over which nets add up to zero
basis-model =
    a model life table ({ $family }) with an assumed life expectancy of { $men } years for men and { $women } for women
basis-model-child =
    a model life table ({ $family }) in which { $men } boys and { $women } girls of 1,000 die before age 5
mortality-none =
    No file gives mortality. Add a life table, survival ratios or deaths, or choose another source of survival.
mortality-unused = It is not used, because it has nothing for { $sex } in { $period }. Add what it lacks.
mortality-unused-regions =
    It is not used, because it has none of the censuses' regions. Give them the same names, or a table without a region.
mortality-region-missing =
    It has nothing for { $region }. Add that region, or a table without a region, which serves all.
mortality-sex-missing =
    It has nothing for { $region }, { $sex }, { $period }. Add that table, or choose another source of survival.
mortality-both-sexes = It serves men and women alike, which overstates the losses of men. Add a table for each sex.
mortality-borrowed = The mortality of { $region } serves the regions that have none of their own.
mortality-far =
    The mortality of { $dates } is used for { $period }, although it is { $years } { PLURAL($years, "year", "years") }
    away. The difference in deaths counts as migration; add a table of the period.
mortality-stretched =
    The mortality of { $dates } stands for all of { $period }. If it was unusual, or changed, the difference counts as
    migration; add that of the other years.
mortality-dates-unused = The mortality of { $dates } is not used, because other dates are nearer to { $period }.
mortality-regions-unused =
    These regions are in no result, so their mortality is not used: { $regions }. If one should be, give it the
    censuses' name.
mortality-files-unused = Not used for this result, because survival has another source: { $files }.
census-survival-alone =
    Census survival ratios would compare this region with itself. Add the censuses of the whole country or of more
    regions, or use a life table.
ratios-ages =
    Ratios must run by five-year groups of age at the first census, from 0-4 to an open group whose ratio is under 1.
    Correct their ages.
ratios-undated =
    These ratios state no period, so they are taken to span the { $years } { PLURAL($years, "year", "years") } between
    the censuses. If they span another interval the result is wrong; give them their period.
ratios-above-one = Survival is above 1 at ages { $ages }. Census ratios can be; a life table's cannot. Check the file.
life-expectancy-range = A life expectancy of { $years } years is outside the model. Give one from 20 to 95.
life-table-none = No file gives a life table. Add deaths with their population, or a table with mx, qx, lx or Lx.
life-table-needs-no-more =
    Not used for these tables: { $files }. A population only divides deaths, and births serve with
    --exposure-from-births.
life-table-no-column = A life table needs mx, qx, lx or Lx for two or more ages. Add one of these columns.
life-table-gap = Ages { $age } are missing. A life table must run from birth to its open group; add them.
life-table-closed =
    The last group, { $age }, is closed, and is read as { $open }. If older people are missing, life expectancy is too
    high; add the open group.
life-table-value =
    The value at age { $age } cannot be in a life table: rates are not negative, qx is at most 1, lx never rises, and ax
    fits inside its group. Correct it; rates per thousand must be divided by 1,000.
life-table-impossible =
    The table is impossible at ages { $ages }: the years lived there do not lie between those of the survivors at either
    end. It is used as given; check those rows.
life-table-open-assumed =
    Nothing gives the death rate at { $age }, so a life expectancy of { $years } { PLURAL($years, "year", "years") }
    there is extrapolated. Give Lx or mx for that group to replace it.
life-table-survivors-estimated =
    Only Lx is given, so lx and the rates are interpolated from it. Survival ratios use Lx as it is.
deaths-need-population =
    These deaths have no population to be divided by. Add an exposure column, the population of that region within two
    years of them, or a census on either side.
deaths-without-exposure =
    There are deaths at age { $age }, and nobody of that age. Correct the population, or merge this region with a
    neighbour.
exposure-other-year =
    The deaths are divided by the population of { $when }, the nearest there is. Add their mid-year population for exact
    rates.
exposure-interpolated =
    The deaths are divided by a population on the straight line between the censuses of { $from } and { $to }. Add their
    mid-year population for exact rates.
exposure-divided-evenly =
    The population does not part age 0 from 1-4, so infants are taken as a fifth of 0-4. Add births to do better.
exposure-needs-registers =
    Exposure from births needs the births of that year and of the five before it. Add them, or switch the option off.
span-mid-year =
    { $period } is read as { $years } { PLURAL($years, "year", "years") }, from mid-year to mid-year, because it runs
    between two censuses or adjoins another span.
span-calendar =
    { $period } is read as { $years } whole calendar years. If the figures are a yearly mean, label them with their
    middle year.
exposure-setting-unused = Exposure from births is not used, because this table does not come from deaths.
separation-unused =
    Your separation factors (a0, a1) are not used, because the table gives its own Lx. Remove that column to use them.

## Net migration

bare-year = No census day is given for { $years }, so 30 June is assumed.
odd-interval = { $years ->
        [1] The interval is one year,
       *[other] The interval of { $years } years is not a multiple of five,
    } so each cohort is followed by single ages and regrouped.
interval-by-days =
    By their days, the censuses of { $period } are about { $years } { PLURAL($years, "year", "years") } apart, so
    cohorts are followed for that long.
ten-year-cohorts = A census has ten-year groups, so the cohorts are ten years wide. Such groups are not smoothed.
unknown-ages =
    Unknown ages are { $first } of the people in { $from } and { $second } in { $to }. They are spread in proportion; if
    they were mostly of certain ages, those cohorts are off.
unknown-ages-regions =
    Over { $share } of ages are unknown in { $regions }. They are spread in proportion, so read those results by age
    with care.
small-children =
    Those aged 0-4 at the first census are { $growth } more at the second. Censuses often miss small children, and those
    found later look like migrants.
open-group =
    The open cohort, { $age }, has a rate of { $rate }. At those ages that more often means overstated ages or
    ill-suited mortality than migration.
tiny-cohorts =
    Cohorts under age { $age } have fewer than { $people } people in { $regions }. A few persons move those rates a lot;
    merge small regions into zones.
smoothed-negative =
    Smoothing gives a negative count at some age in { $regions }, where groups are nearly empty. Switch it off, or merge
    those regions.
smoothing-moves =
    Smoothing alone changes the net of the cohort that went from { $age } to { $later } in { $region } by about
    { $people } { PLURAL($people, "person", "people") }, and may change others. It flattens true peaks and turns changes
    in births into migrants; switch it off to compare.
children-from-births =
    Children born between the censuses are estimated from registered births. Late or missing registrations count as
    migration.
children-from-child-woman =
    Children born between the censuses are estimated from their mothers' migration, by child-woman ratios. It is a
    rougher estimate than the cohorts', and need not add up to zero where theirs do.
children-need-women =
    Children born in the period need either births for every region or the women counted apart. Add one, or leave the
    children out.
births-fall-short =
    These births are not used, because some region or year of { $period } lacks them, or survival from birth is not
    given. Add the rest, with a life table.
births-without-children =
    These births are not used in the estimate, because the children born in the period are left out. Include them to use
    it.
balance-none = The balancing equation needs births and deaths of the same regions over the period. Add both.
balance-left-out = Left out, for lack of a census, births or deaths in { $period }: { $regions }.
variation-forward = Forward method
variation-reverse = Reverse method
variation-unsmoothed = Without smoothing
variation-smoothed = Smoothed by the 1/16 formula
variation-longer = Life expectancy { $years } years higher
variation-shorter = Life expectancy { $years } years lower
variation-file = Mortality from { $file }
variation-model = Model life table ({ $men } and { $women } years)
variation-other-model = With { $model }
forecast-needs-periods =
    Carrying parameters forward needs two consecutive periods of the same region, fitted with one model. Add a third
    census or another period's rates.

## Flows, projection and age profiles

flows-none = No file gives flows. Add a table of migrants by origin and destination, long or square.
flows-repeated = Not used, because another file was chosen or gives flows of the same time and sex: { $files }.
flows-sex-missing = It has no flows of { $sex }. Choose another sex, or add them.
flows-too-many =
    It has { $regions } regions, and a matrix can have { $limit }. Merge them into zones with a two-column file.
flows-no-shared-regions = The matrix and the censuses have no region in common. Give them the same names or codes.
indices-from-files = The indices use each region's population in the other files.
indices-from-matrix = The indices take each region's population from the matrix: its stayers and its in-migrants.
indices-without-population =
    The other indices need each region's population. Add a census, or the stayers on the diagonal.
projection-no-population =
    A projection needs each region's population and how it grows. Fill in the template of a projection's components, or
    add births and deaths to a census.
projection-no-year = No file says which year the population is of. Give the base year.
projection-year-missing = There is no population of { $year }. Choose a base year that the files have.
projection-left-out =
    These have no population of { $year }, and are left out of the projection and its total: { $regions }. Add it.
projection-regions-differ =
    These regions are not both in the matrix and in { $files }: { $regions }. Give them the same names or codes in both,
    or add those that are missing.
projection-no-flows = There is no matrix, so nobody moves between regions. Add one for internal migration.
projection-flows-chosen = The flows of { $when } are used, as the nearest to { $year }. These are not: { $others }.
projection-no-natural = Natural increase is taken as zero in { $regions }. Add its rate, or births and deaths.
projection-no-international =
    International migration is taken as zero in { $regions }. Add its rate, or immigrants and emigrants.
projection-long = This model keeps its rates and ignores age, so it says little beyond { $years } years.
projection-settings = Project from 1 to { $years } years, with a divisor above zero.
divisor-assumed =
    The flows state no period, so they are taken as those of five years and divided by { $divisor }. Set the divisor to
    change that.
divisor-by-period = { $years ->
        [1] The flows span one year,
       *[other] The flows span { $years } years,
    } so they are divided by { $divisor } to make them yearly. Set the divisor to change that.
projection-empties =
    These rates would empty { $region }, or grow it past all reason, by { $year }. Rates are per person and year (0.012,
    not 12); check them, the divisor and the population.
projection-rate-unusual =
    A rate is over { $rate } a year in { $regions }. Check that it is per person, not a percentage.
projection-rate-impossible =
    { $region } has a rate of { $rate }, which cannot be per person and year. If it is a percentage, divide it by 100;
    if per thousand, by 1,000.
projection-no-census =
    No census falls within the projected years. Add the population of a later year to measure the error.
projection-error =
    Against the census of { $year }, the mean error is { $mean }, with a standard deviation of { $deviation }
profile-no-migrants = No file gives migrants by age. Add a table with region, sex, age, in-migrants and out-migrants.
profile-flow-missing = In-migrants or out-migrants are missing. Add both, by age.
profile-no-flows =
    Moves between the merged regions stay in both flows, because no matrix by age gives them. Net migration is not
    affected; add the matrix to take them out.
profile-flows-unused = It is not used: flows only take out the moves between merged regions, and none are merged.
profile-negative =
    At age { $age }, the moves between the merged regions are more than all their migrants. Check that the matrix and
    the migrants are of the same census.
profile-no-shape = A flow has no children or no adults, so its shape cannot be estimated. Merge this region with others.
profile-no-census =
    The levels are per inhabitant, and there is no census of this region and sex. Add its population by age.
profile-collinear =
    The two curves are nearly collinear (correlation { $correlation }), so iota and epsilon are uncertain on their own.
    Trust their difference more.

## Saved studies

study-cut-off =
    The link or study is cut off: its end is missing. Copy the whole link again, or ask for the study as a file.
study-damaged = The link or study is damaged and cannot be opened. Ask for it again.
study-newer =
    This study was made by a newer version of Saldo (format { $version }). Reload the page or update Saldo to open it.
study-unknown-setting =
    This study uses a method of a newer version of Saldo. Reload the page or update Saldo to open it.
study-too-large =
    This study unpacks to more than { $megabytes } MB, the most that Saldo opens. Make it with fewer regions or years.

census-other-date =
    There are two counts in one year: that of { $used } is used, and that of { $other } is not. Remove the one that you
    do not want.
life-table-implausible =
    It gives a life expectancy of { $years } years, which is not plausible. Check the deaths, or merge the region into a
    larger zone.
profile-old-children =
    The children's curve has a mean age of { $age }, so it also stands for adults, and W is more than the share of
    children. Shapes by moments keep that meaning.
flows-no-stayers = The in- and out-migration indices need the people who stayed. Add them on the diagonal.

## Typed and corrected figures

counts-corrected = { $count ->
        [1] One figure was corrected by hand, and differs
       *[other] { $count } figures were corrected by hand, and differ
    } from the source. Say so when you quote the results.
corrected-counts = Figures corrected by hand
corrected-line = { $figure }: { $value } in place of { $original }
typed-summary = Typed by hand, in { $ages } age groups.
typed-unknown-age = Unknown age
typed-days = { $days } { PLURAL($days, "day", "days") }
typed-as-thousands = “{ $text }” is read as { $digits }: its mark separates thousands.
typed-as-decimals = “{ $text }” is read with decimals, not as { $digits }.
typed-empty = It is empty. Write 0 if there is nobody.
typed-not-number = “{ $text }” is not a number.
typed-not-whole = “{ $text }” is not a whole number. Correct it, or choose decimals under “Numbers”.
typed-other-mark = “{ $text }” has the other decimal mark. Correct it, or change “Numbers”.
typed-negative = “{ $text }” is negative, which this figure cannot be.
typed-too-large = “{ $text }” is too large for this figure.
typed-is-total = “{ $text }” is the total of the ages above. Erase it.
typed-needs-region = Give the region's name.
typed-needs-date = Give the year of the census, as 2020, or its day, as 2020-03-15.
typed-unfinished = { $count ->
        [1] One cell is empty or wrong.
       *[other] { $count } cells are empty or wrong.
    }
typed-twice = “{ $name }” is already in the study. Change the region or the year, or correct its figures under Data.
paste-other-ages =
    Nothing was pasted: “{ $text }” would fall on another age. Choose the same age groups and start at its row, or copy
    the counts alone.
paste-other-heading = Nothing was pasted: “{ $text }” would fall under another heading. Copy one column at a time.
paste-too-long =
    Nothing was pasted: there are { $rows } { PLURAL($rows, "row", "rows") }, and room for { $room }. Check the ages,
    and copy no totals.
paste-too-wide =
    Nothing was pasted: there are { $columns } { PLURAL($columns, "column", "columns") }, and room for { $room }. Copy
    no totals.
