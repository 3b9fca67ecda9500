//! CPU seconds to fit the 24 Campeche schedules on one core, beside NumPy and SciPy where that baseline is at hand.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use saldo::methods::rogers_castro::{Model, Options, Schedule, fit};

const SCHEDULES: &str = "tests/reference/campeche/schedules.csv";
const BASELINE: &str = "../shared/baseline/time_fits.py";
const COHORTS: usize = 15;
/// Passes repeat for this long, so that the grain of the clock does not matter.
const LEAST_SECONDS: f64 = 1.5;

fn main() {
    let schedules = schedules();
    println!("parameters,seconds,baseline_seconds,ratio");
    for model in Model::ALL.map(Some).into_iter().chain([None]) {
        let seconds = seconds_per_pass(&schedules, &Options { model, ..Options::default() });
        let name = model.map_or("auto".to_owned(), |model| model.parameter_count().to_string());
        match baseline_seconds(&name) {
            Some(baseline) => println!("{name},{seconds:.4},{baseline:.3},{:.0}", baseline / seconds),
            None => println!("{name},{seconds:.4},,"),
        }
    }
}

fn schedules() -> Vec<Schedule> {
    let mut reader = csv::Reader::from_path(SCHEDULES).expect("the benchmark runs from the project's folder");
    let rate = |row: csv::Result<(String, String, String, String, f64)>| row.expect("a tidy schedule").4;
    let rates: Vec<f64> = reader.deserialize().map(rate).collect();
    let ages: Vec<f64> = (0..COHORTS).map(|cohort| 7.5 + 5.0 * cohort as f64).collect();
    rates.chunks(COHORTS).map(|rates| Schedule::new(ages.clone(), rates.to_vec()).expect("a whole schedule")).collect()
}

fn seconds_per_pass(schedules: &[Schedule], options: &Options) -> f64 {
    let (wall, cpu, mut passes) = (Instant::now(), cpu_seconds(), 0.0);
    while wall.elapsed().as_secs_f64() < LEAST_SECONDS {
        for schedule in schedules {
            black_box(fit(black_box(schedule), options)).expect("a fit");
        }
        passes += 1.0;
    }
    cpu_seconds().zip(cpu).map_or(wall.elapsed().as_secs_f64(), |(end, start)| end - start) / passes
}

/// This thread's time on a processor, where Linux tells it. Elsewhere the wall clock stands in.
fn cpu_seconds() -> Option<f64> {
    let statistics = std::fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    let nanoseconds: f64 = statistics.split(' ').next()?.parse().ok()?;
    (nanoseconds > 0.0).then_some(nanoseconds / 1e9)
}

/// None without the script, Python or its packages, and for the models that the script does not have.
fn baseline_seconds(parameters: &str) -> Option<f64> {
    let one_core = [("OMP_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1")];
    let output = Command::new("python3").args(["-B", BASELINE, parameters]).envs(one_core).output().ok()?;
    String::from_utf8(output.stdout).ok()?.trim().parse().ok()
}
