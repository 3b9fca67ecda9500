//! The recommended recipe computed again, for its working.

use super::{Follower, Recommended, expected, reference_ratio};
use crate::methods::recommended::{Parts, child_share};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, Notice, Number, Scope, Step};
use crate::study::Estimate;
use crate::study::net::align;
use crate::study::net::children::{self, ChildrenFrom};

/// The cohorts of a region and sex, and the nets of its children.
type Retraced<N> = (Vec<Cohort<N>>, Vec<N>);

impl Recommended {
    /// Records the parts and margins too, and the rates of the area that the scope is.
    pub fn retrace<N: Number>(&self, estimate: &Estimate, scope: Scope) -> Result<Retraced<N>, Notice> {
        for area in self.areas.iter().filter(|area| area.region == scope.region) {
            area.compute::<N>(estimate);
        }
        let is_compared = estimate.aligned.coverage.sexes.contains(&scope.sex);
        let retraced = match estimate.position(scope.region) {
            Some(row) if is_compared && !scope.region.is_sum() => self.follow(estimate, row, scope)?,
            Some(_) if estimate.sexes().contains(&scope.sex) => pool(estimate, scope),
            _ => {
                if is_compared && estimate.aligned.coverage.reference == Some(scope.region) {
                    follow_reference::<N>(estimate, scope)?;
                }
                return Ok((Vec::new(), Vec::new()));
            }
        };
        name_totals::<N>(estimate, scope);
        Ok(retraced)
    }

    fn follow<N: Number>(&self, estimate: &Estimate, row: usize, scope: Scope) -> Result<Retraced<N>, Notice> {
        let (mid_year, ratios) = estimate.sizes_and_ratios::<N>(scope)?;
        let follower = Follower { estimate, area: self.area(row), scope };
        let cohorts = follower.cohorts(&mid_year, &ratios);
        let (mut nets, mut born) = (Vec::new(), Vec::new());
        for own in estimate.children(scope.region, scope.sex) {
            let counted = mid_year[1].sum(own.age).unwrap_or(0.0.into());
            nets.push(follower.children((own.age, counted), &cohorts[0], own.born.map(|[_, survivors]| survivors)).0);
            born.extend(Some(counted).filter(|_| own.from != ChildrenFrom::Births));
        }
        name_followers(born, cohorts[0].cohort.end, cohorts[0].expected);
        Ok((cohorts.into_iter().map(|own| own.cohort).collect(), nets))
    }
}

fn name_followers<N: Number>(born: Vec<N>, youngest_end: N, expected: N) {
    (child_share(N::sum(born), youngest_end, expected) * expected).named(Step::Followers);
}

/// The expected survivors of a region, or of all together, in a sex that is compared.
fn known_expected<N: Number>(estimate: &Estimate, scope: Scope, at: usize) -> N {
    let sex = estimate.aligned.coverage.position_of(scope.sex);
    let members = if scope.region.is_sum() { estimate.members(scope) } else { vec![scope] };
    let rows = members.iter().filter_map(|member| estimate.position(member.region));
    N::known(rows.map(|row| expected(estimate, row, sex, at)).sum(), scope.key(Step::Expected, estimate.ages[at]))
}

/// The reference has no results of its own, only what the area's rates need.
fn follow_reference<N: Number>(estimate: &Estimate, scope: Scope) -> Result<(), Notice> {
    let (aligned, all) = (&estimate.aligned, Scope::period(estimate.whole(), scope.sex));
    let mid_year = aligned.pair::<N>(scope.region, scope.sex)?.mid_year;
    N::enter(scope);
    for (at, cohort) in estimate.cohorts(all.region, scope.sex).iter().enumerate() {
        let age = cohort.age;
        let [start, end] = align::sizes(&mid_year, age, estimate.years());
        let first = estimate.ratios_at(0, aligned.coverage.position_of(scope.sex)).values()[at];
        let together = N::known(cohort.start, all.key(Step::Start, age));
        let ratio = reference_ratio(known_expected(estimate, all, at), together, first).at(Step::Ratio, age);
        let expected = (ratio * start).at(Step::Expected, age);
        if at == 0 {
            name_followers(
                children::ages(aligned).into_iter().filter_map(|age| mid_year[1].sum(age)).collect(),
                end,
                expected,
            );
        }
    }
    Ok(())
}

fn pool<N: Number>(estimate: &Estimate, scope: Scope) -> Retraced<N> {
    let (members, second_census) = (estimate.members(scope), estimate.period().to);
    let cohorts = estimate.pool::<N>(scope);
    for (at, &age) in estimate.ages.iter().enumerate() {
        let known = |member: &Scope| {
            estimate.parts(member.region, member.sex)[at].map(|step, part| N::known(part, member.key(step, age)))
        };
        let sum = Parts::sum(members.iter().map(known));
        if estimate.is_estimated(age) { _ = sum.at(age) } else { _ = sum.margin.at(Step::Margin, age) }
    }
    if estimate.aligned.coverage.sexes.contains(&scope.sex) {
        for (at, &age) in estimate.ages.iter().enumerate() {
            N::sum(members.iter().map(|member| known_expected::<N>(estimate, *member, at))).at(Step::Expected, age);
        }
        N::sum(members.iter().map(|member| known_followers::<N>(estimate, *member))).named(Step::Followers);
    }
    let mut nets = Vec::new();
    for (at, own) in estimate.children(scope.region, scope.sex).iter().enumerate() {
        let each = members.iter().map(|member| (*member, &estimate.children(member.region, member.sex)[at]));
        let known = |member, step, value| N::known(value, children::key(member, step, own.age, second_census));
        N::enter(Scope { year: Some(second_census), ..scope });
        N::sum(each.clone().map(|(member, born)| known(member, Step::Born, born.end))).at(Step::Born, own.age);
        Parts::sum(each.clone().map(|(member, born)| born.parts.map(|step, part| known(member, step, part))))
            .at(own.age);
        N::enter(scope);
        nets.push(
            N::sum(each.map(|(member, born)| known(member, Step::Children, born.net))).at(Step::Children, own.age),
        );
    }
    (cohorts, nets)
}

fn known_followers<N: Number>(estimate: &Estimate, scope: Scope) -> N {
    let unregistered = estimate.children(scope.region, scope.sex).iter().filter(|own| own.from != ChildrenFrom::Births);
    let (end, expected) = (estimate.cohorts(scope.region, scope.sex)[0].end, known_expected(estimate, scope, 0));
    let share: f64 = child_share(unregistered.map(|own| own.end).sum(), end, expected);
    N::known(share * expected, scope.key(Step::Followers, AgeGroup::ALL))
}

fn name_totals<N: Number>(estimate: &Estimate, scope: Scope) {
    let cohorts = estimate.ages.iter().zip(estimate.parts(scope.region, scope.sex));
    let cohorts = cohorts.map(|(&age, parts)| {
        let has_working = |step| step == Step::Margin || estimate.is_estimated(age);
        parts.map(|step, part| if has_working(step) { N::known(part, scope.key(step, age)) } else { part.into() })
    });
    let children = estimate.children(scope.region, scope.sex).iter().map(|born| {
        born.parts.map(|step, part| N::known(part, children::key(scope, step, born.age, estimate.period().to)))
    });
    N::enter(scope);
    Parts::sum(cohorts.chain(children)).at(AgeGroup::ALL);
}
