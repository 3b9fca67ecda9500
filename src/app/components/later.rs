//! A piece of a view whose code is downloaded when it is first shown.

use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Piece {
    Regions,
    Trust,
    Steps,
    Accuracy,
    Map,
    Borders,
    Country,
    Places,
    ByAge,
    Asnm,
    Exercise,
}

impl Piece {
    pub const ALL: [Self; 11] = [
        Self::Regions,
        Self::Trust,
        Self::Steps,
        Self::Accuracy,
        Self::Map,
        Self::Borders,
        Self::Country,
        Self::Places,
        Self::ByAge,
        Self::Asnm,
        Self::Exercise,
    ];
}

/// The shell, which knows the downloads, puts this in the context.
#[derive(Clone, Copy)]
pub struct Pieces(pub fn(Piece) -> AnyView);

#[component]
pub fn Later(piece: Piece, #[prop(into)] when: Signal<bool>) -> impl IntoView {
    let Pieces(show) = expect_context();
    view! { <Show when=move || when.get()>{show(piece)}</Show> }
}
