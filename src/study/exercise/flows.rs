//! Questions on a region's exchange with the others.

use super::givens::{Fact, Givens, Label};
use super::{Case, Examiner, Hint, Marker, Question, Task, mistakes};
use crate::methods::flows::Exchange;
use crate::model::{AgeGroup, Scope, Sex, Step};
use crate::study::flows::{self, Flows};

impl Examiner<'_> {
    /// Of everyone, if the file does not count that sex apart.
    pub(super) fn flows(self, sex: Sex) -> Option<Flows> {
        let settings = &self.study.settings.flows;
        let sexes = flows::sexes(self.data, settings);
        let sex = if sexes.contains(&sex) { sex } else { *sexes.last()? };
        Flows::of_period(self.data, settings, self.study.selection.period, sex).ok()
    }

    pub(super) fn question_of_flows(self, task: Task, case: Case) -> Option<Question> {
        let flows = self.flows(case.sex)?;
        let exact = flows.matrix.exchange(flows.position(case.region)?);
        let [arrived, left, stayed] = [exact.in_migrants, exact.out_migrants, exact.stayers].map(f64::round);
        let shown = Exchange { in_migrants: arrived, out_migrants: left, stayers: stayed };
        let (answer, prompt, how, mut mistakes): (fn(Exchange) -> Option<f64>, _, _, _) = match task {
            Task::FlowNet => {
                let added = (notice!("mistake-turnover"), shown.turnover());
                (|own| Some(own.net()), notice!("ask-flow-net"), notice!("how-flow-net"), vec![added])
            }
            Task::OutRate => {
                let base = |people: f64| (notice!("mistake-residents"), 100.0 * left / people);
                (
                    Exchange::out_index,
                    notice!("ask-out-rate"),
                    notice!("how-out-rate"),
                    vec![base(stayed), base(stayed + arrived)],
                )
            }
            _ => {
                let base = |people: f64| (notice!("mistake-one-way"), 100.0 * shown.net() / people);
                (
                    Exchange::effectiveness,
                    notice!("ask-effectiveness"),
                    notice!("how-effectiveness"),
                    vec![base(arrived), base(left)],
                )
            }
        };
        let from_givens = answer(shown)?;
        mistakes.extend(mistakes::of_scale(task, from_givens));
        let facts = [
            (msg!("column-in-migrants"), arrived),
            (msg!("column-out-migrants"), left),
            (msg!("given-stayers"), stayed),
        ];
        let facts = facts[..if stayed > 0.0 { 3 } else { 2 }]
            .iter()
            .map(|&(words, value)| Fact { label: Label::Words(words), value });
        Some(Question {
            task,
            key: Scope { region: case.region, sex: flows.sex, year: flows::end_year(flows.when) }
                .key(Step::NetTotal, AgeGroup::ALL),
            prompt,
            givens: Givens { facts: facts.collect(), cells: Vec::new() },
            hints: vec![
                Hint::Said(how),
                Hint::Said(notice!("how-result").number("result", from_givens, task.decimals())),
            ],
            marker: Marker { answer: answer(exact)?, from_givens, decimals: task.decimals(), mistakes },
        })
    }
}
