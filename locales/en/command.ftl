## Words that only the command says. The page does not fetch them.

command-warning = warning
command-error = error
command-cannot-open = It cannot be opened ({ $reason }). Check the path and its permissions.
command-cannot-write = It cannot be written ({ $reason }). Check the path and the free space.
command-net = { $period }: net migration of all regions is { $net }, with survival from { $source }.
command-total-needs-period = A national total is of one period, and there are several. Choose it with --from and --to.
command-classes =
    A class only counts the cohorts that gain and lose, whatever their size. Whether a region gains is in its net and
    its rate.
command-which-country = Give --country with a code or a name, such as --country MX.
command-area-needs-recipe = The textbook recipe has no area. Add --recipe recommended, or choose another table.
command-recipe-recommended = This study uses the recommended recipe. --recipe textbook gives the one that courses teach.
command-recipe-textbook =
    This is the textbook recipe. --recipe recommended comes closer to known migration, and has a margin.
command-finding = { $finding } Survival comes from { $source }.
command-needs-e0 =
    Survival would come from a model table, which needs life expectancies. Give --e0 MEN,WOMEN (such as --e0 72,77), or
    add a life table.
command-no-such-file = { $name } is not among the files that give mortality ({ $names }). Name one of them.
command-no-mortality-file =
    --life-table chooses among the files given, and none gives mortality. Add { $name } to the files.
command-no-such-age = No age group of the flows starts at { $age }. Choose among those that the file has: { $ages }.
command-one-time = This table is of { $when } alone, and leaves out { $others }. Choose another with --from and --to.
command-no-such-day = --census-date { $date } is not used, because there is no census of { $year }. Check the year.
command-no-such-time = No figures are of the years that --from and --to name. Choose among { $times }.
command-kind-assumed = The rates are taken as { $kind }, by their signs. Give --kind to say otherwise.
command-gross-needs-schedule =
    Two censuses give net rates only. For --kind gross, give a schedule of rates, or of migrants and exposure.
command-no-such-region = No region, or more than one, is called { $region }. Check the spelling, or use its code.
command-no-such-number = The study has no such number. Check --step, --show, --of, --age and --census.
command-output-kind = Its ending says no kind of file. Name it .saldo, .xlsx, .html, .docx or .tex.
command-report-flags = Not used: --sections, --include and --annex are for a report (.html, .docx or .tex).
command-no-source = No source is cited for { $files }. Give one with --source.
command-link-shorter =
    The link has { $length } characters, and classroom tools take about { $most }. --show REGION --only makes it
    shorter, and --brief shortest.
command-link-file =
    The link has { $length } characters, and classroom tools take about { $most }. Share the study as a file instead.
command-no-exercise =
    This study is no exercise. Set one with saldo save --exercise, or save one as a file from the page.
command-several-studies = Its files are used, but not its settings: those of the last study given are.
command-flags-unused = Not used: { $flags }. { $reason }
unused-by-files = The files state their own, or have nothing that it applies to.
unused-without-flows = No flows are projected.
unused-with-schedules = The rates come from a file, not from censuses.
unused-by-survival = Survival comes from another source.
unused-by-textbook = It is for --recipe recommended.
unused-by-recommended = The recommended recipe does not smooth, and goes forward.
unused-by-formula = The smoothing in use does not read it.
unused-in-table = This table does not depend on it.
unused-in-step = This step comes before it.
unused-by-model = This model does not read it.
command-file-unused = It is not used: this command and table do not read its kind ({ $kind }).
command-comparable = Saldo suggests mergers: --table borders shows the evidence, and --comparable accepts them.
command-merged = Merged { $regions }. { $evidence }
command-no-such-doubt = The code { $code } does not carry two names. Give one that the warnings name, or leave the flag out.
command-codes = --same-place CODE confirms a code with two names, and --two-places CODE parts it.
command-other-models = This is ASNM, which projects totals. --model cohort-change projects two censuses by sex and age.
command-table-needs-ages = ASNM has no ages, so it has no such table. Add --model cohort-change or --model components.
command-table-needs-components = This model does not set births and deaths apart. Use --model components.
command-needs-mortality =
    This model needs mortality, and the files do not tell their country. Add a life table, --country or --e0.
command-no-later-census =
    There is no census after { $year } to test the projection by. Add one, or choose earlier years with --from and --to.
command-projection-borders =
    Saldo suggests mergers: `saldo net --table borders` shows the evidence, and --comparable accepts them.
