//! The worker that writes workbooks and reports. It is large, so it loads on demand.

fn main() {
    saldo::app::jobs::serve::<saldo::app::jobs::Documents>();
}
