//! A study as one HTML file that needs nothing else and prints well.

mod projection;

use std::fmt::Write;
use std::sync::Arc;

use super::escape;
use crate::charts::figures::{self, Focus, population::Look};
use crate::charts::{Figure, Theme};
use crate::methods::rogers_castro;
use crate::model::{Kind, Message, Notice, RegionId, Scope, Sex, Step};
use crate::study::curves::{self, Observed};
use crate::study::data::Data;
use crate::study::flows::{self, Flows};
use crate::study::map::Map;
use crate::study::net::trust::Trust;
use crate::study::net::{Aligned, comparison};
use crate::study::profile::{self, Model};
use crate::study::quality::Ranges;
use crate::study::{Estimate, Recipe, Study};
use crate::tables::{
    self,
    grid::{Format, Grid},
};
use crate::text::Text;
use crate::text::corrections;

const WIDTH: f64 = 740.0;
/// A longer table belongs in a CSV file, not on paper.
const MOST_ROWS: usize = 250;

struct Report<'a> {
    study: &'a Study,
    data: Arc<Data>,
    text: Text,
    html: String,
    methods: Vec<String>,
    warnings: Vec<Notice>,
}

/// Every part of the study that its files allow, for the region, sex and period on show.
pub fn report(study: &Study, text: Text) -> Result<String, Notice> {
    let text = text.for_study(study);
    let warnings = study.inputs().iter().flat_map(|input| input.findings().warnings.clone()).collect();
    let mut report =
        Report { study, data: Arc::new(study.data()?), text, html: String::new(), methods: Vec::new(), warnings };
    let title = text.title(study, &report.data);
    report.element("h1", "", &title);
    report.element("p", "muted", &text.source(study));
    report.element("p", "note", &study.note);
    for part in [
        Report::net_migration,
        Report::population,
        Report::schedule,
        Report::flows,
        Report::projection_by_age,
        Report::projection_of_totals,
        Report::profiles,
    ] {
        if let Err(notice) = part(&mut report) {
            report.warnings.push(notice);
        }
    }
    report.closing();
    let (language, title, style) = (text.language().code(), escape(&title), include_str!("report.css"));
    Ok(format!(
        "<!doctype html>\n<html lang=\"{language}\"><head><meta charset=\"utf-8\">\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>{title}</title>\
         <style>{style}</style></head>\n<body><main>\n{}</main></body></html>\n",
        report.html
    ))
}

impl Report<'_> {
    fn element(&mut self, tag: &str, class: &str, words: &str) {
        if !words.is_empty() {
            _ = writeln!(self.html, "<{tag} class=\"{class}\">{}</{tag}>", escape(words));
        }
    }

    fn heading(&mut self, id: Message) {
        self.element("h2", "", &self.text.get(id));
    }

    fn list(&mut self, heading: Message, items: &[String]) {
        if !items.is_empty() {
            self.heading(heading);
            self.items(items);
        }
    }

    fn items(&mut self, items: &[String]) {
        self.html.push_str("<ul>");
        items.iter().for_each(|item| self.element("li", "", item));
        self.html.push_str("</ul>\n");
    }

    fn figures(&mut self, figures: impl IntoIterator<Item = Figure>) {
        for figure in figures {
            let (title, subtitle, svg) =
                (escape(&figure.title), escape(&figure.subtitle), figure.scene(WIDTH, None).to_svg(Theme::Light));
            _ = writeln!(
                self.html,
                "<figure><figcaption><h3>{title}</h3><p class=\"muted\">{subtitle}</p></figcaption><div role=\"img\" aria-label=\"{title}\">{svg}</div></figure>"
            );
        }
    }

    fn table(&mut self, grid: &Grid) {
        if grid.is_empty() {
            return;
        }
        let (text, class) = (self.text, |format| if format == Format::Label { " class=\"label\"" } else { "" });
        self.html.push_str("<table><thead><tr>");
        for column in &grid.columns {
            _ = write!(self.html, "<th scope=\"col\"{}>{}</th>", class(column.format), escape(&column.heading(text)));
        }
        self.html.push_str("</tr></thead><tbody>\n");
        for row in grid.rows().take(MOST_ROWS) {
            self.html.push_str("<tr>");
            for (value, column) in row.iter().zip(&grid.columns) {
                _ = write!(self.html, "<td{}>{}</td>", class(column.format), escape(&value.shown(column.format, text)));
            }
            self.html.push_str("</tr>\n");
        }
        self.html.push_str("</tbody></table>\n");
        if grid.len() > MOST_ROWS {
            self.element(
                "p",
                "muted",
                &text.notice(&notice!("report-more-rows").count("rows", grid.len() - MOST_ROWS)),
            );
        }
    }

    fn net_migration(&mut self) -> Result<(), Notice> {
        let (study, text) = (self.study, self.text);
        let Ok(period) = study.selection.period_in(&self.data) else { return Ok(()) };
        let estimate = Arc::new(study.net_migration(period)?);
        let (data, trust) = (estimate.data(), Arc::new(Trust::new(&estimate)));
        let (region, sex) =
            (study.selection.region_among(data, estimate.regions()), study.selection.sex_among(estimate.sexes()));
        let focus = Focus { data, region, sex, text };
        self.heading(msg!("view-net"));
        self.element("p", "lead", &text.headline(&estimate, region, sex));
        if study.is_of_countries() {
            self.element("p", "note", &text.get(msg!("atlas-estimates")));
        }
        self.element("p", "", &text.holds(&estimate));
        self.parts_and_gap(&estimate, region, sex);
        if estimate.has_measured_ages(region) {
            self.figures(
                [figures::net::by_age(focus, &estimate, Some(&trust)), figures::net::rates(focus, &estimate, None)]
                    .into_iter()
                    .flatten(),
            );
            self.table(
                &tables::net::cohorts(
                    estimate.clone(),
                    vec![Scope::period(region, sex)],
                    Some(trust.clone()).filter(|_| estimate.recipe() == Recipe::Textbook),
                )
                .without(&[
                    col!("region"),
                    col!("period"),
                    col!("sex"),
                    col!("forward"),
                    col!("reverse"),
                    col!("net_against_area"),
                    col!("net_shared"),
                    col!("set_aside"),
                ]),
            );
        }
        self.figures(
            [figures::net::alternatives(focus, &estimate, &trust), figures::net::balance(focus, &estimate)]
                .into_iter()
                .flatten(),
        );
        let map = Map::of(data, &study.settings.recommended);
        self.warnings.extend(figures::map::notices(&map, &estimate));
        if let Some(ranking) = figures::regions::ranking(focus, &estimate, Some(&trust)) {
            let table = figures::regions::ranked_in_brief(ranking.table.clone());
            self.figures([ranking].into_iter().chain(figures::map::figure(focus, &estimate, &map, false)));
            self.table(&table);
            self.element("p", "muted", &text.get(msg!("classes-how")));
        }
        self.methods.extend(text.methods(&estimate));
        self.warnings.extend(estimate.warnings());
        if data.has(Kind::Schedule) || !estimate.has_measured_ages(region) {
            return Ok(());
        }
        self.curve(focus, &Observed::of_estimate(&estimate, region, sex)?)
    }

    fn parts_and_gap(&mut self, estimate: &Estimate, region: RegionId, sex: Sex) {
        let text = self.text;
        let part = |(step, people): (Step, String)| format!("{}: {people}.", text.get(step));
        self.element("p", "", &text.parts(estimate, region, sex).into_iter().map(part).collect::<Vec<_>>().join(" "));
        let settings = comparison::other_recipe(estimate.chosen());
        let aligned = Aligned::new(estimate.aligned().data.clone(), estimate.period(), &settings);
        if let Ok(other) = aligned.and_then(|aligned| Estimate::new(aligned.into(), &settings)) {
            let (figure, reasons) = text.beside(estimate, &other, region, sex);
            self.element("p", "", &format!("{figure} {}", text.get(msg!("gap-lead"))));
            self.items(&reasons);
        }
    }

    fn curve(&mut self, focus: Focus, observed: &Observed) -> Result<(), Notice> {
        let fit = rogers_castro::fit(&observed.schedule, &observed.options(&self.study.settings.curves))?;
        self.heading(msg!("view-curves"));
        self.figures([figures::curves::fitted(focus, observed, &fit, None, None)]);
        let parameters = fit.curve.parameters().filter_map(|(name, value)| {
            Some(format!("{} = {}", self.text.get(tables::curves::parameter(name)?), self.text.significant(value, 4)))
        });
        self.element("p", "muted", &parameters.collect::<Vec<_>>().join(" · "));
        self.methods.push(self.text.get(msg!("method-curve")));
        self.warnings.extend(observed.remark().into_iter().chain(fit.notices));
        Ok(())
    }

    fn focus<'a>(&self, data: &'a Data, regions: &[RegionId], sexes: &[Sex]) -> Focus<'a> {
        Focus {
            data,
            region: self.study.selection.region_among(data, regions),
            sex: self.study.selection.sex_among(sexes),
            text: self.text,
        }
    }

    fn population(&mut self) -> Result<(), Notice> {
        let data = self.data.clone();
        let years = self
            .study
            .selection
            .period_in(&data)
            .map_or_else(|_| data.census_years().to_vec(), |period| vec![period.from, period.to]);
        if years.is_empty() {
            return Ok(());
        }
        let focus = self.focus(&data, data.units(), &[]);
        self.heading(msg!("view-population"));
        self.figures([figures::population::pyramids(
            focus,
            &years,
            &self.study.settings.corrections,
            Look::default(),
        )?]);
        self.figures(figures::population::through_time(focus));
        let scopes: Vec<Scope> = years.iter().map(|year| Scope::year(focus.region, focus.sex, *year)).collect();
        self.table(&tables::census::structure(&data, &scopes).without(&[col!("region"), col!("sex")]));
        self.table(
            &tables::census::quality(&data, &scopes, &Ranges::default()).without(&[col!("region"), col!("sex")]),
        );
        Ok(())
    }

    fn schedule(&mut self) -> Result<(), Notice> {
        let data = self.data.clone();
        let Some((subject, kind)) =
            curves::selected(&data, &curves::dropped(&data, &self.study.settings.curves), &self.study.selection)
        else {
            return Ok(());
        };
        self.curve(
            Focus { data: &data, region: subject.region, sex: subject.sex, text: self.text },
            &Observed::of_file(&data, subject, kind)?,
        )
    }

    fn flows(&mut self) -> Result<(), Notice> {
        let (data, study) = (self.data.clone(), self.study);
        if !data.has(Kind::Flows) {
            return Ok(());
        }
        let sexes = flows::sexes(&data, &study.settings.flows);
        let flows = Arc::new(Flows::of_period(
            &data,
            &study.settings.flows,
            study.selection.period,
            study.selection.sex_among(&sexes),
        )?);
        let focus = self.focus(&data, &flows.regions, &sexes);
        self.heading(msg!("view-flows"));
        self.figures(
            figures::flows::ranking(focus, &flows)
                .into_iter()
                .chain(figures::flows::matrix(focus, &data, &flows).into_iter().flatten()),
        );
        self.table(&tables::flows::regions(&data, &[&flows]).without(&[
            col!("sex"),
            col!("period"),
            col!("from_abroad"),
            col!("unspecified"),
        ]));
        self.table(&tables::flows::system(&data, &[&flows]));
        self.methods.push(self.text.notice(&flows.indices(&data).1));
        self.warnings.extend(flows::repeated_files(&data, &study.settings.flows));
        Ok(())
    }

    fn profiles(&mut self) -> Result<(), Notice> {
        let (data, text, settings) = (self.data.clone(), self.text, &self.study.settings);
        if !data.has(Kind::MigrantsByAge) {
            return Ok(());
        }
        let focus = self.focus(&data, &profile::regions(&data), &[]);
        let models = profile::sexes(&data)
            .into_iter()
            .map(|sex| Model::new(&data, focus.region, sex, settings))
            .collect::<Result<Vec<_>, _>>()?;
        self.heading(msg!("projection-tab-profiles"));
        self.figures(models.iter().flat_map(|model| figures::profile::fitted(focus, model)));
        self.table(
            &tables::profile::parameters(&models.iter().map(|model| (String::new(), model)).collect::<Vec<_>>())
                .without(&[col!("region"), col!("K"), col!("in_rmse"), col!("out_rmse"), col!("collinearity")]),
        );
        if let Some(scenario) = settings.profile.scenario {
            let outcomes: Vec<_> = models
                .iter()
                .map(|model| (focus.region_name(), model, model.outcome(model.flows(Some(scenario)))))
                .collect();
            self.figures(figures::profile::scenario(focus, &outcomes));
        }
        let method = notice!("method-profile").text("shape", text.get(settings.profile.shape));
        self.methods.push(text.notice(&method.text("levels", text.get(settings.profile.levels))));
        self.warnings.extend(models.into_iter().flat_map(|model| model.notices));
        Ok(())
    }

    fn closing(&mut self) {
        let text = self.text;
        self.list(msg!("report-warnings"), &text.notices(&self.warnings));
        let methods = std::mem::take(&mut self.methods);
        self.list(msg!("report-methods"), &methods);
        let describe = |input: &Arc<crate::study::Input>| {
            let said: Vec<Notice> = input.summary().into_iter().chain(input.findings().remarks.clone()).collect();
            let source = text
                .source_of(self.study, input.name())
                .map(|line| notice!("source-line").text("source", line.trim_end_matches('.')));
            let said = text.notices(&[said, source.into_iter().collect()].concat()).join(" ");
            format!("{} ({}). {said}", text.file(input.name()), text.get(input.kind()))
        };
        self.list(msg!("view-data"), &self.study.inputs().iter().map(describe).collect::<Vec<_>>());
        let mut corrected = Vec::new();
        for input in self.study.inputs() {
            for (_, words) in corrections::listed(input, text) {
                corrected.push(format!("{}: {words}", text.file(input.name())));
            }
        }
        self.list(msg!("corrected-counts"), &corrected);
        let citation = text.notice(&notice!("report-citation").text("version", env!("CARGO_PKG_VERSION")));
        let mut sources = vec![
            citation,
            text.get(msg!("source-theses")),
            text.get(msg!("source-demotools")),
            text.get(msg!("source-migest")),
        ];
        if self.study.settings.recipe == Recipe::Recommended {
            sources.push(text.get(msg!("source-wpp")));
        }
        self.list(msg!("report-cite"), &sources);
    }
}
