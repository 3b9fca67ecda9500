//! The page.

fn main() {
    saldo::app::start();
}
