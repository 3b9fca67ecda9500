//! The `saldo` command.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    saldo::cli::run()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
