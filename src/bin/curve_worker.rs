//! The worker that fits curves. It is small, so that a pool of them starts at once.

fn main() {
    saldo::app::jobs::serve::<saldo::app::jobs::Curves>();
}
