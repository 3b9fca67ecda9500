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
