//! One palette, which stays distinct in the common kinds of colour blindness. `style/base.css` repeats its text colours.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// A colour by its meaning.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Text,
    Muted,
    Grid,
    Paper,
    Men,
    Women,
    Gain,
    Loss,
    /// One of several that differ only in being different.
    Series(usize),
    /// From the greatest loss (−1) through none to the greatest gain (1).
    Diverging(f64),
}

impl Ink {
    pub fn of_sex(sex: crate::model::Sex) -> Self {
        [Self::Men, Self::Women, Self::Text][sex as usize]
    }

    pub fn of_sign(value: f64) -> Self {
        if value < 0.0 { Self::Loss } else { Self::Gain }
    }

    pub fn rgb(self, theme: Theme) -> [u8; 3] {
        let pick = |light: u32, dark: u32| {
            let [_, rgb @ ..] = if theme == Theme::Dark { dark } else { light }.to_be_bytes();
            rgb
        };
        match self {
            Self::Text => pick(0x1d2733, 0xe8ecf1),
            Self::Muted => pick(0x586574, 0xa3aebb),
            Self::Grid => pick(0xe3e7ec, 0x303a46),
            Self::Paper => pick(0xffffff, 0x1a212a),
            Self::Men => pick(0x3569b0, 0x7aa9ec),
            Self::Women => pick(0xb86e00, 0xf0b050),
            Self::Gain => pick(0x0b7a75, 0x4cc3ba),
            Self::Loss => pick(0xc2452d, 0xf28b72),
            Self::Series(number) => match number % 8 {
                0 => Self::Men.rgb(theme),
                1 => Self::Women.rgb(theme),
                2 => Self::Gain.rgb(theme),
                3 => pick(0x9a4f96, 0xd79bd3),
                4 => Self::Loss.rgb(theme),
                5 => pick(0x2b8fbd, 0x8ad4f5),
                6 => pick(0x6f7a1f, 0xc3cf6b),
                _ => Self::Muted.rgb(theme),
            },
            Self::Diverging(strength) => {
                let (none, full) = (pick(0xf1f3f5, 0x27303b), Self::of_sign(strength).rgb(theme));
                let along = strength.abs().min(1.0);
                [0, 1, 2].map(|at| (f64::from(none[at]) * (1.0 - along) + f64::from(full[at]) * along).round() as u8)
            }
        }
    }
}
