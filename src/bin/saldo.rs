//! The `saldo` command.

// A country is a great many small allocations, which the system's allocator makes a third of the time.
#[cfg(not(target_arch = "wasm32"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    saldo::cli::run()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
