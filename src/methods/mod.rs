//! Pure demography, one method family to a module. Formulas and sources are in `docs/methods.md`.

pub mod age_profile;
#[doc(hidden)]
pub mod age_projection;
pub mod flows;
pub mod growth;
pub mod life_table;
pub mod projection;
pub mod quality;
#[doc(hidden)]
pub mod recommended;
pub mod rogers_castro;
pub mod single_ages;
pub mod smoothing;
pub mod spline;
pub(crate) mod statistics;
pub mod survival_ratio;
pub mod typology;
pub mod unknown_age;

/// Declares a choice of methods, each with the name that flags and saved studies use. Its message is
/// `<family>-<name>`.
macro_rules! choice {
    ($(#[$about:meta])* $type:ident in $family:literal { $($(#[$doc:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        #[non_exhaustive]
        pub enum $type { $($(#[$doc])* #[serde(rename = $name)] $variant,)* }

        worded!($type in $family { $($variant = $name,)* });

        impl $crate::methods::Choice for $type {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn name(self) -> &'static str {
                self.as_term().name
            }
        }
    };
}
pub(crate) use choice;

/// One of a fixed set of named alternatives.
pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    /// Every alternative.
    const ALL: &[Self];

    /// Its name in flags and tables.
    fn name(self) -> &'static str;

    /// The alternative with this name.
    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.name() == name)
    }
}
