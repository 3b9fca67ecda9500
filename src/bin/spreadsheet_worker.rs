//! The worker that reads workbooks and archives. It is large, so it loads on demand.

fn main() {
    saldo::app::jobs::serve::<saldo::app::jobs::Spreadsheets>();
}
