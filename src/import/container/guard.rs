//! A library may panic on a damaged workbook. Here that becomes a refusal.
//!
//! WebAssembly cannot catch a panic: there the worker dies, and the page replaces it and names the file.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::{Book, Sheet};
use crate::model::Notice;

thread_local!(static IS_GUARDED: Cell<bool> = const { Cell::new(false) });

/// Opens a workbook, and guards the reading of its sheets too.
pub fn open<'a, Inner: Book + 'a>(open: impl FnOnce() -> Result<Inner, Notice>) -> Result<Box<dyn Book + 'a>, Notice> {
    Ok(Box::new(Guarded(guarded(open)?)))
}

/// Keeps the panics that become refusals off standard error. The hook is the whole process's, so only the command asks.
#[cfg(not(target_arch = "wasm32"))]
pub fn hush_caught_panics() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !IS_GUARDED.get() {
            report(panic);
        }
    }));
}

struct Guarded<Inner>(Inner);

impl<Inner: Book> Book for Guarded<Inner> {
    fn names(&self) -> Vec<String> {
        self.0.names()
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.0.is_hidden(position)
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        guarded(|| self.0.sheet(position))
    }
}

fn guarded<Value>(work: impl FnOnce() -> Result<Value, Notice>) -> Result<Value, Notice> {
    IS_GUARDED.set(true);
    // A refusal ends the reading, so no half-changed workbook is used again.
    let outcome = catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(false);
    outcome.unwrap_or_else(|_| Err(notice!("read-malformed-workbook")))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_a_refusal() {
        let outcome = super::guarded::<()>(|| panic!("out of bounds"));
        assert_eq!(outcome.unwrap_err().code(), "read-malformed-workbook");
    }
}
