//! The ids of the messages in `locales/`, checked as the crate is compiled.

use std::cmp::Ordering;

/// In order. `build.rs` lists them, and fails unless every language has them all.
const IDS: &[&str] = include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// A message that exists in every language. `msg!` makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Message(&'static str);

impl Message {
    /// The message whose id is these parts end to end, with a hyphen for each space or underscore.
    pub const fn find(parts: &[&str]) -> Option<Self> {
        let (mut low, mut high) = (0, IDS.len());
        while low < high {
            let middle = low.midpoint(high);
            match compare(IDS[middle].as_bytes(), parts) {
                Ordering::Less => low = middle + 1,
                Ordering::Greater => high = middle,
                Ordering::Equal => return Some(Self(IDS[middle])),
            }
        }
        None
    }

    /// As `locales/` spells it.
    pub const fn id(self) -> &'static str {
        self.0
    }
}

const fn compare(mut id: &[u8], mut parts: &[&str]) -> Ordering {
    while let [part, later_parts @ ..] = parts {
        let mut part = part.as_bytes();
        while let [letter, later_letters @ ..] = part {
            let wanted = if matches!(*letter, b' ' | b'_') { b'-' } else { *letter };
            match id {
                [own, rest @ ..] if *own == wanted => id = rest,
                [own, ..] if *own > wanted => return Ordering::Greater,
                _ => return Ordering::Less,
            }
            part = later_letters;
        }
        parts = later_parts;
    }
    if id.is_empty() { Ordering::Equal } else { Ordering::Greater }
}

/// Something that has a name for programs, such as `net_migrants`, and a message for people.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// For programs.
    pub name: &'static str,
    /// For people.
    pub message: Message,
}

/// A value with a message of its own.
pub trait Worded: Copy {
    /// Its name with that message.
    fn term(self) -> Term;
}

/// What can be put into words: a message, a term, or a value that has one.
pub trait Words: Copy {
    /// The message that words it.
    fn message(self) -> Message;
}

impl Words for Message {
    fn message(self) -> Message {
        self
    }
}

impl Worded for Term {
    fn term(self) -> Term {
        self
    }
}

impl<T: Worded> Words for T {
    fn message(self) -> Message {
        self.term().message
    }
}

/// The message with this id. The build fails if there is none.
macro_rules! msg {
    ($($part:literal),+) => {{
        const MESSAGE: $crate::model::Message =
            $crate::model::Message::find(&[$($part),+]).expect(concat!("locales/ has no message ", $($part),+));
        MESSAGE
    }};
}

/// A name whose message is `<family>-<name>`.
macro_rules! term {
    ($family:literal, $name:literal) => {
        $crate::model::Term { name: $name, message: msg!($family, "-", $name) }
    };
}

/// A notice of the message with this id.
macro_rules! notice {
    ($id:literal) => {
        $crate::model::Notice::of(msg!($id))
    };
}

/// Gives each variant of an enum its name, and so the message `<family>-<name>`.
macro_rules! worded {
    ($type:ident in $family:literal { $($variant:ident = $name:literal,)* }) => {
        impl $type {
            // A trait's method cannot be `const`.
            const fn as_term(self) -> $crate::model::Term {
                match self { $(Self::$variant => term!($family, $name),)* }
            }
        }

        impl $crate::model::Worded for $type {
            fn term(self) -> $crate::model::Term {
                self.as_term()
            }
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_id_is_found_and_nothing_else_is() {
        assert!(IDS.iter().all(|id| Message::find(&[id]) == Some(Message(id))));
        assert_eq!(term!("column", "net_migrants").message.id(), "column-net-migrants");
        for unknown in ["", "column", "column-net-migrant", "column-net-migrantss", "zzz"] {
            assert_eq!(Message::find(&[unknown]), None);
        }
    }
}
