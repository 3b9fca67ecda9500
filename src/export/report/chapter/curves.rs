//! Rogers-Castro curves: of the schedules that were given, or else of the estimate's rates.

use super::{Chapter, works};
use crate::charts::figures::{self, Focus};
use crate::methods::rogers_castro::{Component, Fit};
use crate::model::{Kind, Notice};
use crate::study::curves::{self, Observed, Shape};
use crate::tables::curves as tables;
use crate::tables::grid::{Format, Grid, Value};

impl Chapter<'_> {
    pub(super) fn curves(&mut self) -> Result<(), Notice> {
        let (data, study) = (self.data.clone(), self.study);
        let mut schedules = Vec::new();
        if data.has(Kind::Schedule) {
            self.rests_on(&[Kind::Schedule]);
            let dropped = curves::dropped(&data, &study.settings.curves);
            let regions: Vec<_> = dropped.iter().map(|(subject, _)| subject.region).collect();
            for focus in self.foci(&data, &regions, &[]) {
                let mut selection = study.selection.clone();
                selection.region = (!focus.region.is_sum()).then(|| data.key(focus.region).to_owned());
                if let Some((subject, kind)) = curves::selected(&data, &dropped, &selection) {
                    let focus = Focus { region: subject.region, sex: subject.sex, ..focus };
                    schedules.push((focus, Observed::of_file(&data, subject, kind)?));
                }
            }
        } else if let Some(estimate) = self.estimate.clone() {
            self.rests_on_estimate(&estimate);
            for focus in self.foci(&data, estimate.regions(), estimate.sexes()) {
                if estimate.has_measured_ages(focus.region) {
                    schedules.push((focus, Observed::of_estimate(&estimate, focus.region, focus.sex)?));
                }
            }
        }
        for (at, (focus, observed)) in schedules.into_iter().enumerate() {
            let observed = observed.shaped(study.settings.curves.shape)?;
            let fit = observed.method(&study.settings.curves).fit(&observed.schedule)?;
            if at == 0 {
                self.say_citing(msg!("report-curves"), works::ROGERS_CASTRO);
                if observed.shape == Shape::Readable {
                    self.say(msg!("curves-how-readable"));
                }
            }
            self.curve(focus, &observed, &fit);
            self.warnings.extend(observed.remark().into_iter().chain(fit.notices));
        }
        Ok(())
    }

    fn curve(&mut self, focus: Focus, observed: &Observed, fit: &Fit) {
        self.region_heading(focus);
        let components = fit.curve.model().components();
        let sum: Vec<String> = (1..=components.len()).map(|at| format!("f_{at}(x)")).collect();
        self.say(msg!("method-curve"));
        self.equation(&format!("m(x) = {}", sum.join(" + ")));
        for (name, component) in sum.iter().zip(components) {
            self.equation(&format!("{name} = {}", term(*component)));
        }
        if let Some(pattern) = observed.pattern(fit) {
            self.paragraph(self.text.pattern(observed, &pattern));
        }
        let figure = figures::curves::fitted(focus, observed, fit, None, None);
        let whose = focus.whose(observed.subject.when);
        self.figures([focus.subtitled(figure, msg!("report-figure-curve"), &whose)]);
        let row = |(name, value): (&str, f64)| Some(vec![Value::Term(tables::parameter(name)?), value.into()]);
        let columns = [(col!("parameter"), Format::Label), (col!("value"), Format::Significant(4))];
        let readable = observed.readable(&fit.curve);
        let seen = tables::READABLE.into_iter().filter_map(|(term, _)| Some((term.name, readable?.get(term.name)?)));
        let rows = seen.chain(fit.curve.parameters()).filter_map(row).collect();
        self.table(msg!("report-table-curve"), &whose, &Grid::new(&columns, rows));
        self.note(&notice!("report-note-curve"));
    }
}

fn term(component: Component) -> String {
    let peak = |at: u8| format!(r"a_{at} \exp(-α_{at} (x - μ_{at}) - \exp(-λ_{at} (x - μ_{at})))");
    match component {
        Component::Childhood => r"a_1 \exp(-α_1 x)".to_owned(),
        Component::Labour => peak(2),
        Component::Retirement => peak(3),
        Component::ThirdPeak => peak(4),
        Component::OldAge => r"a_4 \exp(λ_4 x)".to_owned(),
        Component::Constant => "c".to_owned(),
    }
}
