//! Each language's messages. The page fetches those that it shows, and every other program embeds them all.

use std::cell::RefCell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use super::Language;

macro_rules! messages {
    ($language:literal: $($file:literal)*) => {
        concat!($(include_str!(concat!("../../locales/", $language, "/", $file, ".ftl")), "\n",)*)
    };
    ($language:literal) => {
        messages!($language:
            "charts" "class" "command" "common" "countries" "curves" "document" "formats" "import" "page" "places"
            "projection" "reasons" "recipes" "study" "tables" "tours" "working"
        )
    };
}

/// The two parts that the page fetches a language in. `scripts/lib/finish-site.js` says which messages are in each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Words {
    First,
    Later,
}

struct Bundle {
    messages: FluentBundle<FluentResource>,
    parts: Vec<Words>,
}

thread_local! {
    static BUNDLES: [RefCell<Option<Bundle>>; Language::ALL.len()] = Default::default();
}

fn embedded(language: Language) -> &'static str {
    match language {
        Language::English => messages!("en"),
        Language::Spanish => messages!("es"),
        Language::Portuguese => messages!("pt"),
    }
}

pub fn has(language: Language, part: Words) -> bool {
    BUNDLES.with(|bundles| bundles[language as usize].borrow().as_ref().is_some_and(|own| own.parts.contains(&part)))
}

pub fn provide(language: Language, part: Words, messages: String) {
    BUNDLES.with(|bundles| {
        let mut own = bundles[language as usize].borrow_mut();
        let own = own.get_or_insert_with(|| empty_bundle(language));
        // A test proves that every file parses and that no id is repeated.
        own.messages.add_resource_overriding(FluentResource::try_new(messages).unwrap_or_else(|(partial, _)| partial));
        own.parts.push(part);
    });
}

pub fn format(language: Language, id: &str, variables: &FluentArgs) -> Option<String> {
    if !cfg!(feature = "page") && !has(language, Words::First) {
        provide(language, Words::First, embedded(language).to_owned());
    }
    BUNDLES.with(|bundles| {
        let own = bundles[language as usize].borrow();
        let messages = &own.as_ref()?.messages;
        let pattern = messages.get_message(id)?.value()?;
        // Long messages are wrapped in their files, not on the screen.
        Some(messages.format_pattern(pattern, Some(variables), &mut Vec::new()).replace('\n', " "))
    })
}

fn empty_bundle(language: Language) -> Bundle {
    let mut messages = FluentBundle::new(language.code().parse().into_iter().collect());
    messages.set_use_isolating(false);
    _ = messages.add_function("PLURAL", plural);
    Bundle { messages, parts: Vec::new() }
}

/// `{ PLURAL($years, "year", "years") }` in a message.
fn plural<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match arguments {
        [FluentValue::Number(count), one, _] if count.value == 1.0 => one.clone(),
        [FluentValue::String(count), one, _] if count.trim_start_matches(['+', '−']) == "1" => one.clone(),
        [_, _, several] => several.clone(),
        _ => FluentValue::Error,
    }
}
