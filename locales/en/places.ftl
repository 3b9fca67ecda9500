# Levels

within = Within
within-all = Everywhere
within-enter = See its regions
within-unknown =
    No parent or zone is called { $region }, so there are no regions of it to show. The files have: { $parents }.
within-flat =
    The files do not say which regions are in { $region }. Add a column of parents or of codes, or a file of zones.
within-uncounted = { $region } has no regions in the census of { $year }. Choose another place or period, or add its file.
level = Level
level-regions = Regions
level-parents = Parents
level-grandparents = Grandparents
level-great-grandparents = Great-grandparents
level-finest = { $count } { PLURAL($count, "region", "regions") }
level-summed = Summed to { $count }
level-missing =
    The files do not say what holds these regions at that level, so they cannot be summed. Add a column of parents or of
    codes, or a file of zones.
censuses-above =
    These files have censuses of other years, but of larger regions: { $files }. To use them, sum the regions to that level.
region-all-within = All regions of { $region }
region-whole = The whole study
region-elsewhere = Elsewhere
column-parent = Within
zones-cross =
    These zones reach into more than one parent, and are not divided between them: { $regions }. So those parents'
    figures are not quite of their own territory.
unmatched-elsewhere =
    Some regions elsewhere are in only one census, and stay in the whole that these are compared with. Show every region to
    check them.
extent-one-parent =
    The census of { $narrower } covers only { $region }. The { $count } regions of { $wider } outside it are left out.
extent-differs =
    The census of { $narrower } covers less than that of { $wider }, whose { $count } other regions are left out:
    { $regions }.

# Borders

tab-borders = Borders
border-moved = border moved
column-border = Border
borders-moved =
    These seem to have gained or lost territory, so their results count people who never moved: { $regions }. They are
    left out of the ranking. Merge each with the regions that it gave to or took from.
headline-border-moved = But its border seems to have moved, so this counts people who only changed region.
ranking-without-moved = Without { $count } whose border moved
borders-offer =
    Some regions are in only one census. { $count } { PLURAL($count, "merger", "mergers") } would make them comparable.
borders-see = See the evidence
borders-accept = Merge
borders-accept-all = Merge as suggested
borders-none = Every region is in both censuses. A border that moved between two of them leaves no such trace.
borders-suggested = Suggested mergers
borders-how =
    Saldo has no record of borders. It looks among the neighbours for those whose change at every age matches the region
    that appeared or vanished. Check each against the office's own list.
borders-by-age = By age
borders-more = Show more ({ $count } left)
borders-unexplained = Without a suggestion
borders-unexplained-how = These are left out of the results. Pair each with its other name, or with the region that held its people.
borders-pair = { $region }, only in { $year }, goes with
evidence-shared = { $region }: { $first } people in { $from }, { $second } in { $to }.
evidence-vanished = { $region }: { $first } people in { $from }, absent in { $to }.
evidence-new = { $region }: absent in { $from }, { $second } people in { $to }.
evidence-ratios =
    For every 100 people in { $from }, their cohorts count { $apart } in { $to } if they stay apart and { $together }
    together. In the usual region, { $usual }.
evidence-ratio =
    For every 100 people in { $from }, their cohorts count { $together } in { $to }. In the usual region, { $usual }.
evidence-same-name = The name is the same.
evidence-near-name = The names differ by one letter or sign.
evidence-weak = Doubtful: the evidence is weak.
evidence-rivals = Doubtful: these would fit nearly as well: { $regions }.
evidence-clear = clear
evidence-doubtful = doubtful
table-borders = Unmatched regions and their suggestions
status-vanished = vanished
status-new = new
status-shared = in both
column-status = Status
column-first-census = First census
column-second-census = Second census
column-suggestion = Suggestion
column-evidence = Evidence
column-ratio-apart = Apart, per 100
column-ratio-together = Together, per 100
column-ratio-usual = Usual, per 100
codes-title = One code, two names
codes-how = These are taken for one place. If a code was given to another place, part them.
codes-same = Same place
codes-apart = Two places
codes-all-same = Confirm them all
codes-ask-again = Ask again about the { $count } already answered
zones-save = Save as a zones file

# Maps

map-step = { $low } to { $high }
map-shipped = Outlines: Natural Earth
map-matches-nothing =
    No outline matches a region, so there is no map. It has { $outlines }, and the censuses have { $regions }. Give
    them the same names or codes.
map-of-parents =
    This map is of larger regions than those on show ({ $outlines }), so it is not drawn. Sum the regions to that level.
map-ids-contradict =
    The ids of these outlines are the codes of other regions, so they go by their names: { $regions }. Check that the
    names are right.
zoom-in = Zoom in
zoom-out = Zoom out
zoom-whole = Show the whole map
zoom-keys = Plus and minus zoom, and Shift with an arrow moves the map.

# Countries

home-country = No files? Search for a country
home-country-about = Its pyramids and its net migration by age from 1950 to 2020, from the UN's estimates.
atlas-estimates =
    These are the UN's estimates, not censuses. The UN built them with an assumed migration, so the residual mostly
    returns that assumption.
atlas-unreachable = The UN's figures for { $region } could not be fetched. Connect and reload the page.
source-atlas = United Nations, World Population Prospects 2024
countries-compare = Compare with other countries
countries-add = Add a country
title-pyramids = People under 15 were { $first } of all in { $from }, and { $last } in { $to }
figure-pyramids = Each age and sex as a share of that year's people.
