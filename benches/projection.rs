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
        let (mut seconds, mut people) = ([0.0; RUNS], 0.0);
        for own in &mut seconds {
            // A new one each time, since it would keep the censuses that it has moved to mid-year.
            let base = Base::on_show(data.clone(), &study.settings, &study.selection).expect("two censuses");
            let (base, began) = (Arc::new(base), Instant::now());
            let projection = black_box(Projection::new(base, &Scenario::default(), 30)).expect("a projection");
            *own = began.elapsed().as_secs_f64();
            people = projection.total(RegionId::ALL, projection.last_year());
        }
        seconds.sort_by(f64::total_cmp);
        println!("{},{},{people}", model.name(), seconds[RUNS / 2]);
    }
}
