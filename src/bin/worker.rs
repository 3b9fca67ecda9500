//! The worker that reads text files and fits curves.

fn main() {
    saldo::app::jobs::serve::<saldo::app::jobs::Plain>();
}
