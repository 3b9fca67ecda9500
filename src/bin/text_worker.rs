//! The worker that reads text files.

fn main() {
    saldo::app::jobs::serve::<saldo::app::jobs::TextFiles>();
}
