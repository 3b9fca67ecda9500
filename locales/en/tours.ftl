## Guided tours. The last stop of each is its finding; tests/study/tours.rs checks the facts that they state.

tour-start = Guided tour
tour-step = Step { $step } of { $steps }
tour-back = Back
tour-next = Next
tour-end = Finish
tour-queretaro-1 =
    Two counts, five years apart. Without deaths or migration, each bar of 1995 would equal the one below it in 1990.
tour-queretaro-2 = The life table says how many of each cohort should still be alive five years later.
tour-queretaro-3 = Whoever is counted beyond those survivors must have arrived. Select a bar to see its arithmetic.
tour-queretaro-4 =
    The gain is not shared: the capital, San Juan del Río and Corregidora gain in every cohort, and more than the whole
    state.
tour-queretaro-5 =
    Finding: while the cities grew, the mountains lost their young. Pinal de Amoles lost the most people of all, above
    all those aged 10 to 19 in 1990.
tour-campeche-1 = In the 1970s Campeche drew people, most of all to its capital and to Carmen.
tour-campeche-2 =
    In the 1980s the balance turns negative, in those same two places. A better count in 1980 than in 1990 would look
    just the same.
tour-campeche-3 =
    A Rogers-Castro curve sums up a municipality's rates in a few parameters. Move the sliders and try to beat the
    automatic fit.
tour-campeche-4 =
    Finding: a good fit is not a good forecast. Carrying Carmen's parameters on to the 1980s does worse than repeating
    the 1970s.
tour-mexico-city-1 =
    These life tables are built from the deaths registered in 2000 and 2005. Select any number to see how.
tour-mexico-city-2 = The city hardly grew, although far more people were born in it than died.
tour-mexico-city-3 = Change any one assumption and the size of the loss moves, but never its sign.
tour-mexico-city-4 =
    Finding: the capital lost some 309,000 people in five years, most of all those in their twenties. Asking people
    where they lived gives nearly the same: 305,000.
tour-interstate-1 =
    The count of 2005 asked everyone where they had lived in 2000. That measures migration directly, with no life table.
tour-interstate-2 =
    The same flows, as yearly rates, project each state to 2010. Add a scenario without internal migration to see how
    much Quintana Roo owes to it.
tour-interstate-3 =
    Finding: the capital lost more people than any state, and mostly to its own suburbs, across the border in the State
    of México.
tour-yucatan-1 = This census has single ages, so it shows how many people rounded theirs to a 0 or a 5.
tour-yucatan-2 = Within the peninsula, the great flow runs from Yucatán to Quintana Roo.
tour-yucatan-3 = What if other people migrated? Try a preset or move a slider, and watch the pyramid.
tour-yucatan-4 =
    Finding: leaving aside moves between its states, the peninsula received more than three people for each one who
    left: young adults, and their children.
