//! Seconds to project two tidy censuses for 30 years, from their counts in memory: `projection FILE...`.
//! Each line has a model, its median seconds, and everyone in the last year.

use std::hint::black_box;
use std::sync::Arc;
use std::time::Instant;

use saldo::methods::Choice;
use saldo::model::RegionId;
use saldo::study::age_projection::{Base, Model, Projection, Scenario};
use saldo::study::{Input, Study};

const RUNS: usize = 31;

fn main() {
    let mut study = Study::default();
    for path in std::env::args().skip(1).filter(|word| !word.starts_with("--")) {
        let bytes = std::fs::read(&path).expect("a file that exists");
        study.add(Input::read(&path, &bytes).expect("a table")).expect("files that agree");
    }
    if study.is_empty() {
        return eprintln!("scripts/bench projection gives this benchmark its files");
    }
    let data = Arc::new(study.data().expect("files that agree"));
    for model in [Model::CohortChange, Model::HamiltonPerry, Model::Components] {
        study.settings.age_projection.model = model;
        let base = Arc::new(Base::on_show(data.clone(), &study.settings, &study.selection).expect("two censuses"));
        let project = || Projection::<f64>::new(black_box(base.clone()), &Scenario::default(), 30).expect("a projection");
        let mut seconds = [(); RUNS].map(|()| {
            let began = Instant::now();
            black_box(project());
            began.elapsed().as_secs_f64()
        });
        seconds.sort_by(f64::total_cmp);
        println!("{},{},{}", model.name(), seconds[RUNS / 2], project().total(RegionId::ALL, base.year + 30));
    }
}
