//! Origin-destination flows.

use std::sync::Arc;

use super::{Chapter, works};
use crate::charts::figures::{Focus, flows as figures};
use crate::model::{Kind, Notice, RegionId};
use crate::study::flows::{self, Flows};
use crate::tables::flows as tables;

impl Chapter<'_> {
    pub(super) fn flows(&mut self) -> Result<(), Notice> {
        let (data, study, text) = (self.data.clone(), self.study, self.text);
        if !data.has(Kind::Flows) {
            return Ok(());
        }
        let sexes = flows::sexes(&data, &study.settings.flows);
        let sex = study.selection.sex_among(&sexes);
        let flows = Arc::new(Flows::of_period(&data, &study.settings.flows, study.selection.period, sex)?);
        self.rests_on(&[Kind::Flows]);
        self.say_citing(msg!("report-flows"), works::BELL);
        self.equation(r"E = 100 \frac{I - O}{I + O}");
        self.legend(&[
            ("E", msg!("column-effectiveness")),
            ("I", msg!("column-in-migrants")),
            ("O", msg!("column-out-migrants")),
        ]);
        let foci = self.foci(&data, &flows.regions, &sexes);
        self.figures(foci.iter().filter_map(|focus| figures::ranking(*focus, &flows)));
        let all = Focus { data: &data, region: RegionId::ALL, sex, text };
        self.figures(
            figures::matrix(if let [only] = foci[..] { only } else { all }, &data, &flows).into_iter().flatten(),
        );
        let whose = all.whose(flows.when);
        let idle = [col!("sex"), col!("period"), col!("from_abroad"), col!("unspecified")];
        self.table(msg!("table-flows"), &whose, &tables::regions(&data, &[&flows]).without(&idle));
        self.table(msg!("table-system"), &whose, &tables::system(&data, &[&flows]).without(&idle));
        self.note(&flows.indices(&data).1);
        self.warnings.extend(flows::repeated_files(&data, &study.settings.flows));
        Ok(())
    }
}
