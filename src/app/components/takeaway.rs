//! A chart or a table on its way out of the page. The code that writes them is not in the first download.

use leptos::prelude::GetUntracked;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use crate::app::browser::{breathe, canvas, files, preferences, spawn};
use crate::app::store::Store;
use crate::charts::{Figure, Theme};
use crate::export::clipboard::copied;
use crate::export::delimited::{Dialect, csv_of_rows, csv_parts};
use crate::model::Term;
use crate::tables::grid::Grid;

const POSTER_WIDTH: f64 = 860.0;

/// A CSV file is called after the name beside its table.
pub enum Takeaway {
    Png(Figure),
    Svg(Figure),
    /// For the reader's spreadsheet.
    Csv(&'static str, Grid),
    PlainCsv(&'static str, Grid),
    /// Of this kind of table, from its plain CSV.
    Template(Term, &'static str),
    Copied(Grid),
}

impl Takeaway {
    pub fn give(self, store: &'static Store) {
        spawn(async move {
            match (preferences::fetch_later_words().await, writer().await) {
                (true, Ok(write)) => write(self, store),
                _ => store.overlays.alert(notice!("page-incomplete")),
            }
        });
    }

    fn write(self, store: &'static Store) {
        let text = store.text();
        let poster = |figure: &Figure| figure.poster(POSTER_WIDTH, &text.source(&store.study.get_untracked()));
        match self {
            Self::Png(figure) => _ = canvas::download_png(format!("saldo-{}.png", figure.name), &poster(&figure)),
            Self::Svg(figure) => {
                let svg = poster(&figure).to_svg(Theme::Light);
                files::download(&format!("saldo-{}.svg", figure.name), "image/svg+xml", svg.as_bytes());
            }
            Self::Csv(name, grid) => spawn(save_csv(name, grid, Dialect::of_reader(text))),
            Self::PlainCsv(name, grid) => spawn(save_csv(name, grid, Dialect::Plain)),
            Self::Template(kind, plain) => files::download_csv(kind.name, &Dialect::of_reader(text).rewrite(plain)),
            Self::Copied(grid) => store.overlays.copy(copied(&grid, text)),
        }
    }
}

#[wasm_split(others, fallible)]
fn writer() -> Result<fn(Takeaway, &'static Store), SplitLoaderError> {
    Ok(Takeaway::write)
}

/// Writes a long table in turns, so that the page goes on answering.
async fn save_csv(name: &'static str, grid: Grid, dialect: Dialect) {
    let mut csv = String::new();
    for rows in csv_parts(&grid) {
        if rows.start > 0 {
            breathe().await;
        }
        csv += &csv_of_rows(&grid, rows, dialect);
    }
    files::download_csv(&format!("saldo-{name}"), &csv);
}
