//! Buttons and fields, each with its label.

mod buttons;
mod choices;
mod fields;

pub use buttons::{Button, Chips, Offer, StepButtons, TEMPLATES, TemplateButton};
pub use choices::{Checkbox, ChoiceMenu, ChoiceSegments, FileMenu, Menu, Options, Segments, Tabs, options_of};
pub use fields::{NumberField, OptionalNumberField, Slider, TextField, parse_number, select_all};
