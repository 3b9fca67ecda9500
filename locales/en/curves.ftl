## Schedules that cannot be fitted

fit-no-rates = There are no rates to fit a curve to. Choose a region and sex that have people in them.
fit-lengths-differ =
    The schedule has { $ages } { PLURAL($ages, "age", "ages") } and { $values } { PLURAL($values, "value", "values") }.
    Give one value for each age.
fit-bad-age = A curve cannot be fitted at age { $age }. Give ages from 0 to { $oldest }.
fit-ages-out-of-order = Age { $age } comes after age { $before }. Give each age once, from the youngest to the oldest.
fit-bad-rate = The rate at age { $age } is not a number, or is far too large. Correct it or leave that age out.
fit-bad-count =
    At age { $age } the migrants are negative, the exposure is not above zero, or one of them is not a usable number.
    Correct them or leave that age out.
fit-too-few-points =
    The simplest curve needs rates at { $needed } ages, and this schedule has { $points }. Give more or narrower
    age groups.
fit-all-zero = Every rate is zero, so there is no curve to fit. Check that the right column was read.
fit-negative-rate = The rate at age { $age } is negative, which a gross rate cannot be. Fit the schedule as a net one.

## Parameters

fit-parameter-count = This model has { $parameters } parameters, and was given { $values }. Give one value for each.
fit-bad-parameter = The value of { $name } is not a number, or is far too large. Give another.
fit-unknown-parameter = No parameter is called “{ $name }”. Use one of { $known }.
fit-fixed-negative = { $name } cannot be negative in a gross schedule. Fix it at zero or more, or set it free.
fit-fixed-out-of-bounds = { $name } must lie between { $low } and { $high }. Fix it within that range, or set it free.
fit-fixed-too-large = The fixed values put the curve far beyond the rates. Fix a smaller amplitude, or set it free.
fit-models-differ =
    A curve of { $earlier } parameters and one of { $later } cannot be carried forward together. Fit both periods
    with the same model.

## Remarks on a fit

fit-simpler-model =
    Rates at { $points } { PLURAL($points, "age", "ages") } are too few for { $wanted } parameters, so the curve has
    { $used }.
fit-interpolation =
    With { $points } free parameters for { $points } rates, the curve interpolates: a small error does not show that
    the model is right.
fit-flat = The rate is the same at every age, so there is no age pattern to describe.
fit-gap = There are no rates between ages { $from } and { $to }. The curve there rests on the ages around them.
fit-poisson-unavailable =
    The Poisson likelihood needs a gross schedule with migrants and exposures, so this curve was fitted by least squares.
fit-fixed-unused = The model with { $parameters } parameters has no { $names }, so fixing that had no effect.
fit-overshoot =
    The curve leaves the range of the observed rates by { $overshoot } of that range. Read it with care, or try
    another model.

## The readable fit

curve-shape-readable = Readable
curve-shape-free = Free: closest, but hard to read
setting-curve-shape = Fit
model-auto-readable = Automatic
curves-how-readable =
    A readable fit places a first peak between ages 12 and 35 and, where it halves the error, a second between 30 and
    70. It leaves out those aged 75 and over at the second census. Heights are rates per person, and a width is the
    years for which a peak is above half its height.
fit-readable-models =
    A readable fit is of net rates, with 7 or 11 parameters. Choose one of those models, or the free fit.
fit-components-cancel =
    This curve's components cancel each other, so its parameters do not say who moves. To read them, choose the readable
    fit.
unused-with-gross = The rates are gross, and have one kind of fit.
handle-age = age
handle-height = height
handle-width = width
column-height1 = Childhood's height
column-age2 = First peak's age
column-height2 = First peak's height
column-width2 = First peak's width
column-age3 = Second peak's age
column-height3 = Second peak's height
column-width3 = Second peak's width
column-carried = Parameters are
carried-forward = carried forward
carried-repeated = repeated
forecast-is-readable = A forecast carries forward the parameters of the readable fit.
forecast-how-readable =
    Each parameter of the readable fit changes again by the percentage that it changed between the last two periods. It
    stays within its window, and at most doubles or halves. This often does worse than repeating the last curve.

## What a curve shows

who-young = Young people
who-adults = Adults
who-older = Older people
pattern-leave = { $who } leave, most at age { $age }: a net loss of { $rate }.
pattern-arrive = { $who } arrive, most at age { $age }: a net gain of { $rate }.
pattern-move = { $who } move, most at age { $age }: { $rate }.
pattern-with-children = Children move with them ({ $rate }).
pattern-few-children = Children move much less.
pattern-children-against = Children show the opposite balance ({ $rate }).
pattern-slight = There is little net movement: no peak of the curve reaches { $rate }, or twice that after age 50.
pattern-ragged = The rates hardly follow the curve, so this may be noise.
pattern-within-margin = The net at the first of these ages is within its margin, so this may be counting error.
pattern-moved-border = This region's border seems to have moved, so its curve shows more than migration.
rate-as-given = { $rate }, in the file's unit

## Regions by the shape of their curves

tab-groups = Groups
group-young-leave = Young people leave
group-families-leave = Families leave
group-students-arrive = Students arrive
group-families-arrive = Families arrive
group-retirees-arrive = Retirees arrive
group-little-movement = Little movement
group-other = Other, or unclear
group-size = { $count } { PLURAL($count, "region", "regions") }
group-members = In this group: { $regions }
groups-none = Only net rates are grouped. Add two censuses, or a schedule of net rates.
groups-sooner = The readable fit gives the groups much sooner.
groups-how =
    A region is grouped by the age and direction of its strongest movement, and by whether children share in it. The
    names are shorthand: a census tells the age of those who move, not their reasons, so “students” may be young
    workers.
title-groups = The largest group is “{ $group }”, with { $count } of { $regions }
title-group-regions = Each region's curve, group by group
title-group-examples = The curves of { $count } of the { $regions } regions, group by group
title-group-map = Where each group lies
figure-groups = Each group's median curve, over some of its regions'.
figure-group-regions = From the strongest movement to the weakest, on one scale.
figure-group-map = Regions by the shape of their curves.
table-groups = What each region's curve shows
column-group = Group
column-peak-age = Age
column-peak-rate = Rate
column-child-rate = Children
column-reading = In words
