//! The pieces that views and dialogs are made of.

mod by_hand;
mod chart;
mod controls;
mod later;
mod layout;
mod notices;
mod picker;
mod sheet;
mod table;
mod takeaway;

pub use by_hand::ByHand;
pub use chart::{Chart, ChartPair, Plot};
pub use controls::*;
pub use later::{Later, Piece, Pieces};
pub use layout::{AfterPaint, Assumptions, Card, Fold, Items, Unbroken};
pub use notices::{Hint, Lacking, Notices, Tone, Unless};
pub use picker::{Picker, country_options, region_options};
pub use sheet::{Headings, Sheet, SheetFaults, Shown, field_at};
pub use table::{FoldedTable, Table, TableBody, TableDownloads, move_focus};
pub use takeaway::Takeaway;
