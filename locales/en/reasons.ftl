## What each step is for. The reasons of a result's parts are in working.ftl, which the page fetches first.

why-counted = The people of this age in the census, before any correction.
why-unknown = The people whose age the census does not state.
why-known-total = The sum of all the ages that the census states.
why-total = Everyone counted, whether or not their age is known.
why-prorated = Each age takes its share of the people of unknown age.
why-grouped = The ages of the file, joined into a five-year group.
why-decade = Two groups together, in which most misreported ages cancel out.
why-strong-decade = The decade averaged with its neighbours, and scaled so that ages 10-69 keep their total.
why-smoothed = Misreported ages are evened out with the neighbouring groups; a group at either end keeps its count.
why-smoothed-total = Smoothing can gain or lose a few people; this is what it leaves.
why-corrected = The count that the method goes on with; if it was smoothed, it is scaled back to the census total.
why-days-between = Counted on the calendar, from one census day to the other.
why-growth = The constant rate that takes the first count to the second.
why-days-to-mid-year = From census day to mid-year; negative if the census came later.
why-mid-year = The count grown to mid-year, so that the censuses lie whole years apart.
why-single-age = A group split by Sprague's multipliers, or by a spline where those give a negative.
why-deaths-counted = The deaths at this age in the file.
why-exposure-counted = The people of this age in the file.
why-deaths = A year's deaths in this group, with those of unknown age spread.
why-exposure = The person-years lived in this group during the year.
why-death-rate = Deaths for each year lived at these ages.
why-separation = The years lived in the group by those who die in it.
why-death-probability = Of those who reach this age, the share who die before the next group.
why-table-survivors = How many of the table's births reach this age.
why-table-deaths = How many of the table's births die at these ages.
why-years-lived =
    The years that the table's births live at these ages; it is also the size of that group in a population without
    migration.
why-years-left = All the years lived from this age on.
why-expectancy = The years left, shared among those who reach this age.
why-table-ratio = The years lived at the cohort's later ages over those at its earlier ones, inside one table.
why-given-ratio = The ratio in the file.
why-start = The people of this age on 30 June of the first census's year.
why-end = The same cohort, grown older, on 30 June of the second census's year.
why-census-ratio = What became of this cohort in the reference population, taken as closed to migration.
why-ratio =
    The share of the cohort expected at the second census. Several tables are weighed by the time that each covers, and
    a zone's members by their people.
why-survivors = How many would be there at the end if nobody had moved.
why-forward = Those counted at the end beyond the expected survivors must have arrived; a shortfall must have left.
why-reverse = The final count taken back to the start, less those who were there; it includes migrants who died.
why-net = The forward and reverse estimates, with the weights chosen.
why-rate = Net migrants for each person in the cohort, whose size is the mean of its two counts.
why-children = Estimated apart: from births, from their mothers' migration, or from that of the youngest cohort.
why-net-total = The sum over the cohorts that have an estimate, and over the children if they are included.
why-whipple = The share of ages that end in 0 or 5, scaled so that 100 is no preference and 500 is all of them.
why-myers-sum = The people at ages with this final digit, weighted so that no digit gains by coming first.
why-myers-share = This digit's part of all the blended sums; 10 is no preference.
why-myers = The least percentage of people who would have to change digit for none to be preferred.
why-myers-180 = The same index without halving, as Mexican courses give it.
why-bachi-share = This digit's share of two windows of fifty ages, averaged.
why-bachi = Half the sum of the digits' distances from 10 percent.
why-counted-group = The ages of the file joined into a five-year group, before any correction.
why-age-ratio = A group against the mean of its neighbours; near 100 if ages are well reported.
why-sex-ratio = Men for every 100 women of this age.
why-age-score = The mean distance of the age ratios from 100.
why-sex-score = The mean change in the sex ratio from one group to the next.
why-un = Irregular sex ratios weigh three times as much as irregular age ratios.
why-un-size-adjusted = A population under a million is irregular by chance, and that part is taken off, down to zero.
why-sex-score-from-5 = The mean change in the sex ratio, leaving out the group 0-4.
why-un-from-5 = The same index with sex ratios from 5-9 on.
why-country-rate =
    The country's rate in that year. The years between are interpolated along its logarithm, leaving out 2020.
why-expected = How many would be counted at the end if nobody had moved and both censuses counted equally well.
why-residual-rate =
    How many more the whole area counts than it should by mortality: its migration and its error of counting together.
why-zigzag =
    How far the cohorts 35-64 stray from their neighbours. Migration does not do that, so above 0.015 the censuses are
    rough.
why-profile = The mean of Rogers and Castro's standard schedule over the ages that the cohort lives in the period.
why-national-total =
    The country's net international migration: yours, or else that of the UN's own populations. It is given, not found.
why-multiple = What the standard profile is multiplied by, so that all nets add up to the national total.
why-migration-rate =
    The part of the residual rate that is migration: all of it in even counts; in rough ones, its repair or the national
    total's.
why-counting-ratio = What the area's residual does not call migration is taken to be the same in every region.
why-margin =
    A share of the people counted, for errors of counting, plus a share of the deaths, for errors of mortality. Margins
    add up.
why-born = Those too young to have been in the first census, as the second counts them.
why-child-share =
    They move like the youngest cohort, for half as long. That cohort counts as at least half of its expected survivors.
why-followers = The children's net for each unit of that cohort's migration rate.
