use serde::{Deserialize, Serialize};

/// Whom figures count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sex {
    /// Men and boys.
    Male,
    /// Women and girls.
    Female,
    /// Everyone.
    #[default]
    Both,
}

worded!(Sex in "sex" {
    Male = "male",
    Female = "female",
    Both = "both",
});

impl Sex {
    /// Every value, in the order that tables print them.
    pub const ALL: [Self; 3] = [Self::Male, Self::Female, Self::Both];

    /// Its word in tidy tables.
    pub const fn name(self) -> &'static str {
        self.as_term().name
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|sex| sex.name() == name)
    }
}
