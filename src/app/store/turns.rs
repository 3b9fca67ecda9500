//! Long work on the page's own thread, in turns, which gives up as soon as newer work has begun.

use std::cell::Cell;
use std::rc::Rc;

use crate::app::browser::{breathe, now};

/// The longest that work goes on before the browser gets a turn.
const TURN_MS: f64 = 12.0;

/// Knows which run of some work is the latest. Dropping it gives up that one too.
#[derive(Default)]
pub struct Latest(Rc<Cell<u32>>);

impl Latest {
    pub fn begin(&self) -> Turns {
        self.0.update(|run| run + 1);
        Turns { latest: self.0.clone(), own: self.0.get(), since: now().into() }
    }
}

impl Drop for Latest {
    fn drop(&mut self) {
        self.0.update(|run| run + 1);
    }
}

pub struct Turns {
    latest: Rc<Cell<u32>>,
    own: u32,
    since: Cell<f64>,
}

impl Turns {
    pub fn is_current(&self) -> bool {
        self.latest.get() == self.own
    }

    /// `None` if the work is no longer wanted.
    pub async fn pause(&self) -> Option<()> {
        if now() - self.since.get() > TURN_MS {
            breathe().await;
            self.since.set(now());
        }
        self.is_current().then_some(())
    }
}
