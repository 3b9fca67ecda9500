//! The page: Leptos components and browser glue. No demography.
//!
//! Imports run one way: `shell` → `views`, `dialogs` → `components` → `store` → `browser` → `jobs` → `heap`.

/// A message as a signal, which follows the page's language.
#[cfg(feature = "page")]
macro_rules! t {
    ($id:literal) => {
        $crate::app::store::words(msg!($id))
    };
}

#[cfg(feature = "page")]
mod browser;
#[cfg(feature = "page")]
mod components;
#[cfg(feature = "page")]
mod dialogs;
#[cfg(feature = "worker")]
mod heap;
#[cfg(feature = "worker")]
pub mod jobs;
#[cfg(feature = "page")]
mod shell;
#[cfg(feature = "page")]
mod store;
#[cfg(feature = "page")]
mod views;

/// The store's decisions need no browser, and so are tested without one.
#[cfg(all(test, not(feature = "page")))]
mod store {
    #[allow(dead_code, reason = "the rest of the store is not built")]
    pub mod decisions;
}
