//! Each language's messages. The page fetches those that it shows, and every other program embeds them all.

use std::cell::OnceCell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use super::Language;

macro_rules! messages {
    ($language:literal: $($file:literal)*) => {
        concat!($(include_str!(concat!("../../locales/", $language, "/", $file, ".ftl")), "\n",)*)
    };
    ($language:literal) => {
        messages!($language:
            "charts" "command" "common" "countries" "curves" "formats" "import" "page" "places" "projection" "recipes" "study"
            "tables" "tours" "working"
        )
    };
}

thread_local! {
    static BUNDLES: [OnceCell<FluentBundle<FluentResource>>; Language::ALL.len()] = Default::default();
}

fn embedded(language: Language) -> &'static str {
    match language {
        Language::English => messages!("en"),
        Language::Spanish => messages!("es"),
    }
}

pub fn provide(language: Language, messages: String) {
    BUNDLES.with(|bundles| _ = bundles[language as usize].get_or_init(|| bundle(language, messages)));
}

pub fn format(language: Language, id: &str, variables: &FluentArgs) -> Option<String> {
    BUNDLES.with(|bundles| {
        let own = &bundles[language as usize];
        let bundle = if cfg!(feature = "page") {
            own.get()?
        } else {
            own.get_or_init(|| bundle(language, embedded(language).to_owned()))
        };
        let pattern = bundle.get_message(id)?.value()?;
        // Long messages are wrapped in their files, not on the screen.
        Some(bundle.format_pattern(pattern, Some(variables), &mut Vec::new()).replace('\n', " "))
    })
}

fn bundle(language: Language, messages: String) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new(language.code().parse().into_iter().collect());
    bundle.set_use_isolating(false);
    _ = bundle.add_function("PLURAL", plural);
    // A test proves that every file parses and that no id is repeated.
    bundle.add_resource_overriding(FluentResource::try_new(messages).unwrap_or_else(|(partial, _)| partial));
    bundle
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
