## The projector

projector = Projector
projector-keys = ← → charts · ↑ ↓ regions · Q code · Esc
projector-back = Previous chart
projector-next = Next chart
projector-region-back = Previous region
projector-region-next = Next region
projector-code = Show or hide the QR code
projector-no-chart = This view has no chart yet.
projector-code-whole = It opens this study, on this view.
projector-code-region = It opens this region alone.
projector-code-result = It opens this region's net migration alone.
projector-no-code = This is too much for a QR code. Choose one region with ↓, or host the study's file from Share.

## Setting an exercise

exercise = Exercise
home-exercises = Practise
home-exercises-about = Work out an example's steps by hand, and learn at once whether each is right.
exercise-set = Set an exercise
exercise-about = The link shows only the questions. Students type each number, and are told at once whether it is right.
exercise-practice =
    The answers can be worked out from the link itself, so this is practice and not an exam. Nothing is sent anywhere.
exercise-steps = Steps to work out
exercise-cohort = Cohort
exercise-variety = Each student gets
variety-same = The same questions
variety-cohort = Another cohort
variety-region = Another region
variety-both = Another region and cohort
exercise-choose = Choose at least one step.
exercise-impossible = There is nothing to ask here. An exercise needs a census by age, or a table of flows.
exercise-link = Link to this exercise
exercise-long = It is shorter if every student has the same region and no step needs the others. Or share it as a file.
exercise-try = Try it as a student
exercise-no-region = This exercise is about { $region }, which its study does not have. Ask for the link again.
exercise-no-task =
    The step “{ $task }” cannot be asked of that cohort in { $region }: the study does not compute it there, or it
    changes nothing. Leave it out, or choose another region or cohort.
task-unknown-ages = Unknown ages
task-smoothing = Smoothing
task-whipple = Whipple's index
task-age-ratio = An age ratio
task-growth = The growth rate
task-mid-year = The population at mid-year
task-survival-ratio = A survival ratio
task-net = Net migrants
task-rate = The net migration rate
task-flow-net = Net migration from flows
task-out-rate = Out-migration per 100
task-effectiveness = Effectiveness

## Doing it

exercise-student = Your name or number
exercise-name-decides = It decides which questions you get.
exercise-start = Start
exercise-answer = Your answer
exercise-check = Check
exercise-hint = Hint
exercise-reveal = Show the answer
exercise-score = { $right } of { $all } right
exercise-summary = Download a summary to hand in
exercise-again = Start again
exercise-open-study = Open the whole study
answer-right = Right.
answer-wrong = Not yet.
answer-no-number = Type one number, with no words or units.
answer-shown = The answer is { $answer }.
answer-shown-both = The answer is { $answer }, or { $exact } from the unrounded figures.
outcome-open = Not solved. Tries: { $tries }. Hints: { $hints }.
outcome-right = Solved. Tries: { $tries }. Hints: { $hints }.
outcome-shown = The answer was shown. Tries: { $tries }. Hints: { $hints }.
given-stayers = Stayed in the region

## Questions

ask-whole = Answer in whole people.
ask-decimals = Answer with { $decimals } { PLURAL($decimals, "decimal", "decimals") }.
ask-unknown-ages = Spread the people of unknown age in proportion. How many are then aged { $age }?
ask-smoothing = Smooth the group { $age }, without scaling it back to the total. Method: { $method }.
ask-whipple = What is Whipple's index over the ages 23 to 62?
ask-age-ratio = What is the age ratio of the group { $age }, per 100 of the mean of its neighbours?
ask-growth =
    The censuses are of { $first } and { $second }. What is the geometric growth rate, per 100 a year? A year has 365¼
    days.
ask-mid-year = Move the group { $age } to 30 June { $year }, at the geometric growth rate. A year has 365¼ days.
ask-survival-ratio =
    What is the survival ratio over { $years } { PLURAL($years, "year", "years") } of those aged { $age }?
ask-net =
    What is the net migration of those aged { $age } in { $year }, over the next { $years }
    { PLURAL($years, "year", "years") }? A loss is negative. Method: { $direction }.
ask-rate =
    What is the net migration rate of everyone aged { $age } in { $year }, per 100 of the cohort's mean size, for the
    whole period?
ask-rate-yearly =
    What is the yearly net migration rate of everyone aged { $age } in { $year }, per 100 of the cohort's mean size?
    Years in the period: { $years }.
ask-flow-net = What is the region's net migration with the others? A loss is negative.
ask-out-rate = How many left, for every 100 who lived in the region at the start?
ask-effectiveness = What is the effectiveness of the region's migration: its net for every 100 moves?
how-flow-net = Take those who left from those who arrived.
how-out-rate = Those who lived there at the start either stayed or left. Divide those who left by that sum.
how-effectiveness = Divide arrivals less departures by arrivals plus departures.
how-result = That comes to { $result }.

## Usual mistakes

mistake-unknown = Check each operation, or take a hint.
mistake-near = It is very near. Keep every digit until the last step.
mistake-decimals = It is rounded too far: give { $decimals } decimals.
mistake-sign = The sign is the other way round.
mistake-per-hundred = That is per person. Multiply it by 100.
mistake-not-percent = That is a percentage. Give it as a share of one.
mistake-cohort =
    That follows the wrong cohort. Those aged { $first } at the first census are { $wanted } at the second, not
    { $taken }.
mistake-row = That comes of taking the row { $taken } of “{ $column }” in place of { $wanted }.
mistake-other-age = That is the result of the wrong cohort: { $taken }, and not { $wanted }.
mistake-unchanged = That is the count as it was, before this step.
mistake-all-unknown = That gives this age everyone of unknown age. It takes only its share.
mistake-only-share = That is only its share of the unknown. Add those who were counted.
mistake-inverted = The division is upside down.
mistake-plain-mean = That is the plain mean of five groups. The formula weighs them.
mistake-outer-sign = The two outer groups are subtracted, not added.
mistake-fifth = That is the percentage at ages ending in 0 or 5. The index compares it with a fifth.
mistake-neighbours-sum = That divides by the sum of the two neighbours, and not by their mean.
mistake-span = That is growth over the wrong span. In years it is { $wanted }, and not { $taken }.
mistake-not-yearly = That is over the wrong span: the whole period, and not one year.
mistake-yearly = That is over the wrong span: one year, and not the whole period.
mistake-linear = That is linear growth. Geometric growth takes a root, and does not divide by the years.
mistake-exponential = That is the exponential rate, from a logarithm. The geometric one takes a root.
mistake-wrong-way = That moves the census the wrong way in time. Look at the sign of the days.
mistake-no-deaths = That leaves out the deaths. Apply the survival ratio.
mistake-survivors = Those are the expected survivors. Compare them with the second census.
mistake-direction = That is the result of another method: { $direction }.
mistake-rates-added = That adds the men's rate to the women's. Add their migrants and their sizes, and divide once.
mistake-rates-averaged =
    That is the mean of the men's rate and the women's, but the two differ in size. Add the people first.
mistake-base = That divides by the cohort at one census. Divide by the mean of its two sizes.
mistake-turnover = That adds arrivals and departures. The net is their difference.
mistake-residents = Those who lived there at the start are those who stayed and those who left.
mistake-one-way = That divides by the moves in one direction. Divide by both together.
