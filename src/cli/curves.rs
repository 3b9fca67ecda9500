//! `saldo fit` and `saldo interpolate`.

use std::sync::Arc;

use super::Console;
use super::flags::{Files, number, one_of};
use super::net_flags::NetFlags;
use super::unused::{MORTALITY, Reads, given};
use crate::methods::rogers_castro::{self, Kind as Flow, Model};
use crate::methods::spline::Interpolation;
use crate::model::{Kind, Notice, parallel};
use crate::study::Study;
use crate::study::curves::{self, Forecast, Observed, Shape, Subject};
use crate::study::data::Data;
use crate::tables::{curves as tables, net};

#[derive(clap::Args)]
struct Schedules {
    /// What dropped rates measure [default: net if any is negative, else gross]
    #[arg(long, value_parser = ["net", "gross"])]
    kind: Option<String>,
    /// With the files of `net`: add all regions together, as the region `all`
    #[arg(long)]
    all_regions: bool,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    net: NetFlags,
}

/// The schedules of a study. One that fails is a warning, unless all do.
struct Loaded {
    study: Study,
    data: Arc<Data>,
    observed: Vec<Observed>,
    console: Console,
}

impl Schedules {
    fn load(&self, console: Console) -> Result<Loaded, Notice> {
        let mut study = self.files.study(console, Reads::Tables(&[MORTALITY, &[Kind::Schedule]].concat()))?;
        let kind = self.kind.as_deref().map(|kind| if kind == "net" { Flow::Net } else { Flow::Gross });
        study.settings.curves.kind = kind.or(study.settings.curves.kind);
        let data = self.net.apply(&mut study, console)?;
        let mut attempts = Vec::new();
        if data.has(Kind::Schedule) && !study.settings.curves.own_rates {
            console.warn_all(&data.warnings);
            let mut dropped = curves::dropped(&data, &study.settings.curves);
            let times = self.net.among(dropped.iter().map(|(subject, _)| subject.when).collect())?;
            dropped.retain(|(subject, _)| times.contains(&subject.when));
            let flags = [self.net.unread_beside(&times), given(&[("all-regions", self.all_regions)])].concat();
            console.unused_flags(&flags, notice!("unused-with-schedules"));
            let files: Vec<String> = MORTALITY.iter().flat_map(|kind| data.file_names(*kind)).collect();
            if !files.is_empty() {
                console.warn(&notice!("schedules-come-first").list("files", files));
            }
            if let (None, Some((_, kind))) = (kind, dropped.first()) {
                console.note(&notice!("command-kind-assumed").text("kind", kind.name()));
            }
            attempts
                .extend(dropped.into_iter().map(|(subject, kind)| (subject, Observed::of_file(&data, subject, kind))));
        } else if kind == Some(Flow::Gross) {
            return Err(notice!("command-gross-needs-schedule"));
        } else {
            console.unused_in_table(&[("band", self.net.has_band())]);
            for estimate in self.net.estimates(&mut study, console)? {
                attempts.extend(net::scopes(&estimate, self.all_regions).into_iter().map(|scope| {
                    let subject = Subject::of_estimate(&estimate, scope.region, scope.sex);
                    (subject, Observed::of_estimate(&estimate, scope.region, scope.sex))
                }));
            }
        }
        let observed = successes(&data, attempts, console)?;
        if let Some(remark) = observed.iter().find_map(Observed::remark) {
            console.note(&remark);
        }
        Ok(Loaded { study, data, observed, console })
    }
}

fn successes<T>(data: &Data, attempts: Vec<(Subject, Result<T, Notice>)>, console: Console) -> Result<Vec<T>, Notice> {
    let (mut found, mut failures) = (Vec::new(), Vec::new());
    for (subject, attempt) in attempts {
        match attempt {
            Ok(one) => found.push(one),
            Err(cause) => failures.push(subject.about(data, cause)),
        }
    }
    let fatal = if found.is_empty() { failures.pop() } else { None };
    console.warn_all(&failures);
    fatal.map_or(Ok(found), Err)
}

impl Loaded {
    fn each<T: Send>(
        &self,
        shape: Shape,
        work: impl Fn(&Observed) -> Result<T, Notice> + Sync,
    ) -> Result<Vec<(Observed, T)>, Notice> {
        let attempt = |observed: &Observed| {
            let shaped = observed.clone().shaped(shape);
            (observed.subject, shaped.and_then(|shaped| work(&shaped).map(|done| (shaped, done))))
        };
        successes(&self.data, parallel::map(self.observed.iter().collect(), attempt), self.console)
    }

    fn fits(&self) -> Result<Vec<(Observed, rogers_castro::Fit)>, Notice> {
        let settings = &self.study.settings.curves;
        let fits = self.each(settings.shape, |observed| observed.method(settings).fit(&observed.schedule))?;
        // One case of each kind is enough where thousands of regions say the same.
        let mut said: Vec<&Notice> = Vec::new();
        for (subject, notice) in
            fits.iter().flat_map(|(observed, fit)| fit.notices.iter().map(|notice| (observed.subject, notice)))
        {
            if said.iter().filter(|said| said.is_like(notice)).count() < 3 {
                said.push(notice);
                self.console.warn(&subject.about(&self.data, notice.clone()));
            }
        }
        Ok(fits)
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum FitTable {
    /// Errors, parameters and landmarks
    Fits,
    /// Observed and fitted rates
    Residuals,
    /// The curve at each single age
    Rates,
    /// Every model's errors, side by side
    Models,
    /// Parameters carried from two periods to the next
    Forecast,
    /// What each curve shows, and its group
    Groups,
}

fn parameter(text: &str) -> Result<(String, f64), String> {
    let (name, value) = text.split_once('=').ok_or("give a name and a value, as in mu2=22")?;
    Ok((name.to_owned(), number(value)?))
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo fit schedules.csv --kind gross --parameters 11\n  saldo fit population.csv life-table.csv --fix mu2=22\n  \
    saldo fit population.csv life-table.csv --shape readable --table groups\n  \
    saldo fit schedules.csv --table rates --bootstrap 1"
)]
pub struct Fit {
    /// The fit of net rates; a readable one has peaks that mean what they show, and 7 or 11 parameters [default: free]
    #[arg(long, value_parser = one_of::<Shape>())]
    shape: Option<Shape>,
    /// The model; `auto` chooses by AICc, or keeps a readable second peak if it halves the error [default: auto]
    #[arg(long, value_parser = ["7", "9", "11", "13", "15", "auto"])]
    parameters: Option<String>,
    /// Maximise the Poisson likelihood of a gross schedule with migrants and exposure
    #[arg(long)]
    poisson: bool,
    /// Hold a parameter and fit the rest
    #[arg(long, value_name = "NAME=VALUE", value_parser = parameter)]
    fix: Vec<(String, f64)>,
    /// With `--table rates`: add a bootstrap band drawn with this seed
    #[arg(long, value_name = "SEED")]
    bootstrap: Option<u64>,
    /// Which table to print
    #[arg(long, value_enum, default_value = "fits")]
    table: FitTable,
    #[command(flatten)]
    schedules: Schedules,
}

impl Fit {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut loaded = self.schedules.load(console)?;
        console.unused_in_table(&[
            ("bootstrap", self.bootstrap.is_some() && self.table != FitTable::Rates),
            ("parameters", self.parameters.is_some() && self.table == FitTable::Models),
        ]);
        if loaded.observed.iter().all(|observed| observed.kind == Flow::Gross) {
            console.unused_flags(&given(&[("shape", self.shape.is_some())]), notice!("unused-with-gross"));
        }
        let settings = &mut loaded.study.settings.curves;
        settings.set_shape(self.shape.unwrap_or(settings.shape));
        settings.model = self.parameters.map_or(settings.model, |count| count.parse().ok().and_then(Model::from_count));
        settings.poisson |= self.poisson;
        settings.fixed.extend(self.fix);
        if self.table == FitTable::Forecast {
            let own = Forecast::settings(settings, loaded.observed.iter().cloned());
            if own.shape != settings.shape && loaded.observed.iter().any(|observed| observed.kind == Flow::Net) {
                console.note(&notice!("forecast-is-readable"));
            }
            *settings = own;
        }
        let (data, settings) = (&loaded.data, &loaded.study.settings.curves);
        console.print(&match self.table {
            FitTable::Fits => tables::fits(data, loaded.fits()?.iter().map(|(observed, fit)| (observed, fit))),
            FitTable::Groups => {
                let fits = loaded.fits()?;
                let patterns = fits.iter().filter_map(|(observed, fit)| Some((observed, observed.pattern(fit)?)));
                tables::patterns(data, patterns, console.text)
            }
            FitTable::Residuals => tables::residuals(data, &loaded.fits()?),
            FitTable::Rates => {
                let with_band = |(observed, fit): (Observed, _)| {
                    let band =
                        self.bootstrap.map(|seed| observed.method(settings).band(&observed.schedule, &fit, seed));
                    (observed, fit, band)
                };
                tables::single_ages(data, &parallel::map(loaded.fits()?, with_band))
            }
            FitTable::Models => {
                let models = loaded
                    .each(settings.shape, |observed| observed.method(settings).every_model(&observed.schedule))?;
                tables::models(
                    data,
                    &models.into_iter().map(|(observed, fits)| (observed.subject, fits)).collect::<Vec<_>>(),
                )
            }
            FitTable::Forecast => {
                let forecasts = Forecast::all(&loaded.fits()?);
                if forecasts.is_empty() {
                    return Err(notice!("forecast-needs-periods"));
                }
                tables::forecasts(data, &forecasts)
            }
        })
    }
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo interpolate schedules.csv --spline natural\n  saldo interpolate schedules.csv --spline clamped --slopes -0.002,0"
)]
pub struct Interpolate {
    /// The kind of spline
    #[arg(long, value_parser = one_of::<Interpolation>(), default_value = "not-a-knot")]
    spline: Interpolation,
    /// Slopes per year of age: two for a clamped spline, one for each rate for a Hermite spline
    #[arg(long, value_delimiter = ',', value_parser = number, allow_hyphen_values = true)]
    slopes: Vec<f64>,
    #[command(flatten)]
    schedules: Schedules,
}

impl Interpolate {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let loaded = self.schedules.load(console)?;
        let splines = loaded.each(Shape::Free, |observed| {
            self.spline.through(observed.schedule.x(), observed.schedule.rates(), &self.slopes)
        })?;
        console.print(&tables::interpolated(&loaded.data, &splines))
    }
}
