## The frame

skip = Skip to the content
go-home = Saldo: first screen
switch-theme = Switch between light and dark
language = Language
undo = Undo
redo = Redo
add = Add
add-files = Add files
choose-files = Choose files
see-files = See the files
reload = Reload the page
rename = Rename the study
study-title = The study's name
share = Share
download = Download
cancel = Cancel
close = Close
dismiss = Dismiss
remove = Remove
erase = Erase
automatic = Automatic
copied = Copied
copy-refused = This browser did not allow copying. Select the text and copy it, or download it.
views = Views
sections = Sections
settings = Assumptions
view-data = Data
view-population = Population
view-mortality = Mortality
view-net = Net migration
view-curves = Age curves
view-flows = Flows
view-projection = Projection
tab-pyramids = Pyramids
tab-quality = Quality
tab-smoothing = Smoothing and single ages
tab-summary = Summary
tab-regions = Regions
tab-trust = How sure?
tab-steps = Step by step
tab-fit = This curve
tab-every-fit = Every region
tab-forecast = Forecast
tab-spline = Splines
projection-tab-ahead = Future population
projection-tab-growth = By region
projection-tab-compared = Scenarios
projection-tab-backtest = How good is this?
projection-tab-regions = Totals (ASNM)
projection-tab-profiles = Age profiles
projection-tab-scenarios = Profile editor
picker-hint = Type to search
picker-none = No region has that name
picker-more = { $count } more: type to find them
number-range = Give a number from { $low } to { $high }.

## The first screen

home-name = net migration from census files
home-sentence = Drop two censuses and see who moved, by age, sex and place.
home-drop = Drop your files here, just as you downloaded them
home-formats = Excel, CSV or zip from INEGI, IBGE, the UN and other offices. Nothing leaves your device.
home-paste = Or paste cells from a spreadsheet
read-cells = Read these cells
pasted-name = pasted cells
home-samples = Or start from a sample
home-showcase = Open this example, from Querétaro
home-templates = Templates
home-templates-how =
    To type in your own figures. Their numbers are invented; only the population is needed for a result.
home-where = Where do I get the data?
where-inegi =
    Mexico (INEGI): in the interactive tables, “Población total por entidad federativa y grupo quinquenal de edad según
    sexo” has every state and census in one file. For municipalities, export age by sex for each census. ITER 2010 has
    no five-year groups and cannot serve.
where-ibge =
    Brazil (IBGE): in SIDRA, table 1378 for 2010 and table 9514 for 2022, by municipality, sex and age, with their
    totals.
where-us = United States (Census Bureau): the county estimates by age and sex, named cc-est…-agesex.
where-un = Any country (United Nations): World Population Prospects, population by age and sex, as CSV.
home-saved = Saved in this browser
home-back = Back to the open study
home-private = Everything is computed in your browser, and works offline.
sample-queretaro = Querétaro, 1990-1995
sample-campeche = Campeche, 1960-1990
sample-mexico-city = Mexico City, 2000-2005
sample-interstate = Between Mexico's states, 2000-2005
sample-yucatan = Yucatán Peninsula, 1985-1990
about-queretaro = Which of 18 municipalities drew people, and which lost them?
about-campeche = Three decades of 8 municipalities, and their Rogers-Castro curves.
about-mexico-city = From registered deaths to a life table, and on to the balance.
about-interstate = Who went where, and a projection to 2010.
about-yucatan = The ages of those who come and go, and what if they changed.
credit-queretaro = INEGI, as tabulated by M. Á. Pérez Hernández (UNAM); life tables of A. Mina Valdés.
credit-campeche = INEGI and DGE, as tabulated by H. Beltrán Sánchez (UNAM, 1997).
credit-mexico-city = INEGI, as tabulated by M. Rodríguez Abreu (UNAM, 2007).
credit-interstate = INEGI, as tabulated by M. Rodríguez Abreu (UNAM, 2007) and El Colegio de la Frontera Norte.
credit-yucatan = INEGI, as tabulated in a master's thesis in demography (El Colegio de México, 2000).
derived-queretaro = The raw counts are not printed there: they were recovered by undoing the published smoothing.
derived-campeche =
    The census of 1970 is already smoothed, and the survival ratios are derived from the published results.
derived-mexico-city =
    The census of 2000 and the separation factors are derived; the exposure under age 5 comes from registered births.
derived-interstate =
    The natural and international rates are derived so as to give the published figures of 2006: they are not estimates.
derived-yucatan = The counts are as printed; the three preset scenarios are derived from the thesis's description.
sample-file = “{ $title }”
file-population = Censuses
file-flows = Flows
file-t1 = Mina T1
file-t2 = Mina T2
file-t3 = Mina T3
file-1970-smoothed = Census of 1970, smoothed
file-ratios = Ratios of the thesis
file-2000 = Census of 2000
file-2005 = Count of 2005
file-deaths = Civil register
file-exposure = Population at risk
file-separation = Separation factors
file-2010 = Census of 2010
file-components = Rates of growth
file-matrix = Matrix of both sexes
file-migrants = Migrants by age

## Files and saving

progress-reading = Reading { $files }
progress-writing = Writing the file
file-unreadable =
    The browser cannot read it. If it is a folder, drop its files; if it was moved or changed, drop it again.
worker-died =
    A background task stopped unexpectedly and was started again. Your study is intact. If it keeps happening, reload
    the page.
worker-died-reading =
    The reader stopped unexpectedly; your study is intact. The file may be damaged or too large for this device, or the
    reader could not be loaded. Check the connection and drop it again, or save it as CSV.
worker-died-writing =
    The file could not be written; your study is intact. Check the connection, reload the page and try again.
store-full =
    This browser's storage is full, so your latest changes are not saved. Download the study as a file, or erase older
    studies on the first screen.
store-blocked =
    This browser does not let Saldo save, so the study will be lost when you close the page. Download it as a file, or
    copy its link.
store-erasable = This browser may erase saved studies. Safari does after seven days without a visit.
store-keep-file = Keep a study file
store-keep-files = Keep a study file of any that matters.
store-understood = Understood
clear-all = Erase everything in this browser
clear-question =
    Every saved study and preference will be erased from this browser, for good. Files that you downloaded, and links in
    the browser's history, stay.
data-drop = Drop more files anywhere: a life table, deaths, births, flows, zones or a map.
data-source = Source, as charts and reports cite it
data-source-hint = Such as: INEGI, Census of 2020
data-original = The original file, as it was understood
data-correct = Correct the reading
data-tidy = The table that was read
data-size =
    { $rows } { PLURAL($rows, "row", "rows") } and { $columns } { PLURAL($columns, "column", "columns") }. A long file
    shows its first and last rows.
data-up = ↑ Earlier rows
data-down = ↓ Later rows
data-end = To the end
data-left = ← Earlier columns
data-right = Later columns →
data-roles-how = Select a column's letter or a row's number to say what it holds, or a cell to correct it.
data-row-is = Row { $row } holds
data-column-is = Column { $column } holds
data-answer = Use it
data-reset = Forget my corrections
type-census = Type in a census
type-how =
    Enter and the arrows move among the cells. You can paste a block from a spreadsheet. If you close this, what you
    typed is kept.
type-date = Year or day
type-open-age = Last group
setting-groups = Age groups
groups-five-year = 0-4, 5-9…
groups-infants-apart = 0, 1-4, 5-9…
groups-single = 0, 1, 2…
setting-sexes = Sexes
sexes-apart = Men and women
sexes-together = Both together
setting-notation = Numbers
notation-whole = Whole (1.234 = 1,234)
notation-point = Decimal point (1,234.5)
notation-comma = Decimal comma (1.234,5)
type-total = Total
type-everyone = In all: { $people }
type-clear = Empty the cells
type-add = Add to the study
type-another = Add and type another
type-added = { $name } is in the study. Change the year or the region, and type the next.
type-was = was { $original }
data-counts = Correct a figure
data-counts-how = Type over a figure or paste a block. The original is kept, and can be restored.
data-counts-when = Date
data-counts-rows = Rows
data-restore = Restore
corrections-lost = { $count ->
        [1] One figure corrected by hand is
       *[other] { $count } figures corrected by hand are
    } not in the new reading. Undo to go back.
data-cell-says = Cell { $cell } should say
data-leave-out = Leave it out
data-fixed = Changed by you
data-other-pieces = Add the other files
data-tables = This file has { $count } tables
data-table-in-use = In use
data-table-added = Added
data-table-instead = Use instead
data-table-beside = Add too
data-account = What became of its { $count } { PLURAL($count, "number", "numbers") }
data-account-before = This is the file as it was read, before your corrections.
data-account-show = Show { $range } in the grid
data-account-far = { $range } is in a part of the file that is not shown here. Open it in a spreadsheet.
hint-sheet = Sheet
hint-range = Only these cells
hint-kind = What it holds
hint-year = Year of the census
hint-dates = Census days
hint-region = Region
hint-sex = Sex
hint-unit = Unit
hint-decimal-mark = Decimal mark
hint-orientation = Matrix of flows
hint-fault-range = Write it as A5:T200.
hint-fault-year = Write a year of four digits.
hint-fault-dates = Write each as 2020-03-15, with commas between.
unit-1 = Persons
unit-100 = Hundreds
unit-1000 = Thousands
unit-1000000 = Millions
mark-point = Point (1,234.5)
mark-comma = Comma (1.234,5)
matrix-origins-in-rows = Origins in rows
matrix-origins-in-columns = Origins in columns

## Sharing and downloads

share-link = Link to this study
copy-link = Copy
share-holds-data =
    The link contains the data, the assumptions and this screen. Nothing is uploaded, and anyone who has the link can
    see all of it.
share-length = { $length } characters.
share-long = { $length } characters. Classroom tools take about { $most }, and may cut or refuse this link.
share-too-large = This study is too large for a link. Share it as a file, or choose a region and share only that.
share-only = Share only this region: { $region }
share-only-result = Only its net migration in { $period }, for the shortest link
share-only-differs = Alone, this region comes to another result. Share the whole study to keep this one.
share-choose-region = One region alone usually fits. Choose it:
share-fits-region = Keep only { $region }: { $length } characters
share-fits-result = Keep only the net migration of { $region }: { $length } characters
share-fits-file = No part of it is that short. A link to its hosted file would be: see below.
share-title = Title
share-note = A note for whoever opens it
share-code = QR code: select it to fill the screen
share-no-code = It is too long for a QR code. One region alone usually fits.
share-as-file = Share it as a file
share-file-how =
    The file opens by dropping it on Saldo. If you put it on a website that lets other sites read it, give its address
    here to get a short link.
share-address = The file's address
share-address-fault = The address must start with https://
share-hosted-link = Link to the hosted file
fetch-title = Open a study from another site?
fetch-question = This link asks to download a study from { $host }, which will see your request: { $address }
fetch-agree = Download and open
fetch-address = { $address } is not an https address, so it is not fetched. Ask for the study as a file.
fetch-refused =
    { $host } did not answer, or does not let other sites read its files. Open the address yourself, download the file
    and drop it here.
fetch-status = { $host } refused, with code { $status }. The file may be private or have moved; ask for a new link.
fetch-not-study =
    { $host } sent something that is not a Saldo study, perhaps a preview page. Ask for the file's direct address.
document-report = Report (HTML)
document-workbook = Workbook with formulas (Excel)
document-study = Study file (.saldo)
about-report = The same chapter in one file that any browser opens. Print it to get a PDF.
about-workbook = Every step is a real formula: change a count and watch the result move. Projections go as values.
about-study = The data and assumptions, to keep or to send. Drop it on Saldo to open it.
download-others = Each chart and table has its own downloads under it.
download-png = Download the chart as PNG
download-svg = Download the chart as SVG
download-csv = Download the table as CSV, for Excel
download-plain = CSV (R): plain data for R or Python, with commas and decimal points
download-template = Download the template
download-all-cohorts = Download every region's cohorts (CSV)
copy-table = Copy
show-table = Table
chart-keys = Arrow keys read its values; its table follows.

## The working

working = How this number was obtained
tip-working = Select it to see the working
working-formula = Formula
working-back = ← Back
working-from = It comes from
working-read = Read from { $place }.
working-read-somewhere = It has no cell of its own in { $place }: it is zero, or what a total has beyond its ages.
working-typed = Typed by hand in { $place }.
working-fixed = Typed by hand over { $place }.
working-corrected = Corrected by hand. It was { $original } in { $place }.
working-corrected-sum = A total that moved with a figure corrected by hand. It was { $original } in { $place }.
working-see-file = See the file
working-constant = This is an assumption, a count of days or the result of a numerical method, so it has no formula.
working-per-person = The formula gives it per person.
working-none = This number is not part of the study as it now stands.

## Settings

setting-survival = Survival from
survival-best = The best available
survival-table = My table, ratios or deaths
survival-census = Census survival ratios
survival-model = A model life table
setting-e0-male = Life expectancy, men
setting-e0-female = Life expectancy, women
setting-reference = Reference population
reference-automatic = The total
setting-mortality-file = File
setting-smoothing = Smoothing
setting-rescale = Scale back to the census total
setting-open-group = Let the open group enter the formula
setting-already-smoothed = { $year } is already smoothed
setting-split = Single ages by
setting-direction = Method
direction-other = Another weight…
setting-weight = Weight of the forward estimate (0 to 1)
setting-growth = Move to 30 June by
growth-total = The total's growth
growth-by-age = Each age group's growth
setting-per-year = Rates per year
setting-children = Add those born in the period
setting-band-plus = Outlook: more, in %
setting-band-minus = Outlook: less, in %
setting-a0 = Separation factor at age 0
setting-a1 = Separation factor at 1-4
setting-exposure-from-births = Exposure at 0-4 from births and deaths
setting-model = Model
model-auto = Automatic (by AICc)
model-7 = 7: childhood and labour
model-9 = 9: with old age
model-11 = 11: with a second peak
model-13 = 13: with both
model-15 = 15: three peaks
setting-flow = The rates are
flow-auto = Told by their signs
flow-net = Net
flow-gross = Gross
setting-poisson = Poisson likelihood
setting-own-rates = Fit the censuses' rates, not the file's
setting-spline = Spline
setting-slopes = Slopes per 100, with spaces between
slopes-fault = Write numbers with spaces between them.
setting-flows-file = Matrix
setting-spread-unspecified = Spread unspecified origins
setting-transposed = Swap origins and destinations
setting-base-year = Base year
setting-years = Years ahead
setting-scenario-name = Name
setting-divisor = Divide the flows by
divisor-automatic = 3.5 for five years
switch-natural = Natural increase
switch-internal = Internal migration
switch-international = International migration
switch-moving = Moving three-year mean
scenario-add = Add a scenario
setting-shape = Shapes by
shape-least-squares = Least squares
shape-moments = Moments
shape-free-peak = Least squares, free peak
setting-levels = Levels by
levels-nnls = Non-negative least squares
levels-ols = Ordinary least squares
levels-totals = Each flow's total
look-unit = Unit
look-ages = Ages
look-stage = Correction
look-colour = Colour by
look-counts = People
look-shares = Shares
look-five-year = Five-year groups
look-single = Single ages
look-corrected = Corrected
look-counted = Unsmoothed
look-rate = By rate
look-class = By the signs of cohorts
look-this-period = This period
look-every-period = Every period

## The views

table-structure = Age structure
table-quality = How well ages were reported
table-quality-by-region = Quality in every region
table-corrections = Each correction, number by number
table-life-table = The life table
table-classes = Regions, ranked and classed
table-area = The area's rates
table-alternatives = One choice changed at a time
table-cohort-ranges = Which cohorts keep their sign
table-steps = From each census to mid-year
table-cohorts = From cohorts to rates
table-models = Every model on these rates
table-fits = Every region and period
table-forecasts = The parameters carried forward
table-flows = Each region's exchange
table-system = The whole system
table-last-year = Scenarios side by side
table-projection = Every region and year
table-profiles = Levels and shapes
quality-needs-single-ages = Whipple, Myers and Bachi need single ages, and these censuses come in groups.
mortality-how = To use your own mortality, drop a life table, survival ratios, or deaths by age.
net-range = From { $low } to { $high } under other reasonable choices.
net-basis = What this figure holds
net-urgent = { $count ->
        [1] Read one warning before you quote it
       *[other] Read { $count } warnings before you quote it
    }
net-warnings = { $count ->
        [1] One thing to keep in mind
       *[other] { $count } things to keep in mind
    }
net-choose-region =
    With census survival ratios, all regions together are zero at every age. Choose a region to see its ages.
trust-ranks-regions =
    The rank correlation compares the order of the regions: near 1, the ranking does not depend on that choice.
trust-ranks-cohorts =
    The rank correlation compares the order of the cohorts: near 1, the age pattern does not depend on that choice.
steps-how = Select any underlined number to see its formula, and follow it back to the cell of your file.
steps-choose-region = Each census is corrected region by region. Choose a region to see those steps.
map-how = To see a map, drop a GeoJSON, a TopoJSON or a zipped shapefile of these regions.
compare = Compare regions and periods
compare-add = Add a region
zones = Merge regions
zones-how =
    Join regions whose border moved, or build larger zones. You can also drop a file of two columns: region and zone.
zones-add = Regions to merge
zones-name = Name of the zone
zones-merge = Merge
zones-existing = Zones; select one to part it again:
curves-none = Curves need rates by age. Add two censuses, or a schedule of rates or of migrants with their exposure.
curves-how =
    The fit needs no starting values. Fewer parameters are easier to read; as many as there are rates only joins the
    dots. Rates are shown per 100; the parameters and the MSE are per person, as the literature gives them.
curves-fitting = Fitting the curve…
curves-reading = What the fit says
curves-progress = { $fitted } of { $total } schedules fitted
curves-again = Start again
sliders = Try it by hand
sliders-how =
    Move a parameter to see what it does. The automatic fit's MSE is { $automatic }. Hold one, and the rest are fitted
    again.
sliders-errors = Your MSE is { $own }; the automatic fit's is { $automatic }.
sliders-fix = Hold { $name }
sliders-reset = Back to the automatic fit
forecast-how =
    Each parameter changes again by the percentage that it changed between the last two periods. Parameters offset one
    another, so this often does worse than repeating the last curve.
flows-headline =
    { $region } received { $arrived } { PLURAL($arrived, "person", "people") } from the other regions and sent them
    { $left }: a balance of { $net }.
flows-direction =
    As it is read, { $people } { PLURAL($people, "person", "people") } went from { $origin } to { $destination }. If it
    was the other way, swap them.
flows-why-differ =
    Why they differ: the matrix counts only moves between these regions, of people who survived and said where they
    lived. The residual also holds international moves, and every difference in how well the two censuses counted; and
    the two may not cover the same years.
profiles-how =
    Each flow is a mix of a child curve (weight W, mean age mc) and an adult curve (mean age ma). Iota and epsilon are
    the levels of in- and out-migration per inhabitant.
scenario-editor = What if migrants were different?
presets-how = The presets are those of the Yucatán Peninsula study, with its totals.
preset-1 = 1: more and younger leavers
preset-2 = 2: more children arrive
preset-3 = 3: older men arrive
preset-none = Back to the fitted flows
slider-child-weight = Weight of children (W)
slider-adult-age = Mean age of adults (ma)
slider-child-age = Mean age of children (mc)
slider-total = Migrants
page-loading = Loading…
page-incomplete = Part of Saldo could not be downloaded. Check the connection and reload the page; your study is kept.
reading-doubts = { $count ->
        [1] One warning
       *[other] { $count } warnings
    } about how your files were read
tip-region = Select it to study this region
classes-how =
    The signs of the cohorts count how many gain and how many lose, whatever their size, so they can differ from the
    total. Theses call these classes attraction, moderate attraction, tie, moderate rejection and rejection.
quality-needs-sexes = The United Nations index and the sex ratios need men and women apart.
