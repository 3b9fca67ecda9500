use serde::{Deserialize, Serialize};

/// A place that figures refer to.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Region {
    /// As the file spells it. Empty if the file names no region: its figures then serve every region.
    pub name: String,
    /// The office's code, which tells namesakes apart.
    pub code: Option<String>,
    /// Whether it is a region in its own right.
    pub role: Role,
}

/// What a row of regions stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Role {
    /// One of the regions that divide the territory without overlap.
    #[default]
    Unit,
    /// A total or a parent of other regions. Never added to them; it can be a reference population.
    Aggregate,
    /// An origin outside the territory.
    Abroad,
    /// An origin that was not stated.
    Unspecified,
}

impl Region {
    /// An ordinary region without a code.
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// Text for comparing: lower case, no accents, and single spaces in place of punctuation.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let mut gap = false;
    // Latin-1 needs none of Unicode's tables.
    let lowered = text.contains(|letter| letter > 'ÿ').then(|| text.to_lowercase());
    for letter in lowered.as_deref().unwrap_or(text).chars() {
        let is_capital = matches!(letter, 'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ');
        let plain = match if is_capital { char::from(letter as u8 + 0x20) } else { letter } {
            plain @ ('a'..='z' | '0'..='9') => plain,
            '\u{300}'..='\u{36f}' => continue,
            'à'..='å' => 'a',
            'ç' => 'c',
            'è'..='ë' => 'e',
            'ì'..='ï' => 'i',
            'ñ' => 'n',
            'ò'..='ö' => 'o',
            'ù'..='ü' => 'u',
            other if other.is_alphanumeric() => other,
            _ => {
                gap = !folded.is_empty();
                continue;
            }
        };
        if std::mem::take(&mut gap) {
            folded.push(' ');
        }
        folded.push(plain);
    }
    folded
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_letter_folds_as_its_lower_case_does() {
        for letter in '\0'..='ž' {
            assert_eq!(super::fold(&format!("a{letter}b")), super::fold(&format!("a{}b", letter.to_lowercase())));
        }
        assert_eq!(super::fold(" ÑUÑOA×Ørsta, ŁÓDŹ"), "nunoa ørsta łodź");
    }
}
