//! A value that a control shows and changes.

use leptos::prelude::*;

use super::Store;
use super::decisions::showing::Showing;
use crate::methods::Choice;
use crate::study::Settings;

pub struct Binding<T: Send + Sync + 'static> {
    value: Signal<T>,
    change: Callback<T>,
}

impl<T: Send + Sync> Clone for Binding<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Binding<T> {}

impl<T: Clone + Send + Sync> Binding<T> {
    pub fn new(get: impl Fn() -> T + Send + Sync + 'static, set: impl Fn(T) + Send + Sync + 'static) -> Self {
        Self { value: Signal::derive(get), change: Callback::new(set) }
    }

    pub fn get(self) -> T {
        self.value.get()
    }

    /// A field also reports a change as it is taken off the page, when there is nobody left to tell.
    pub fn set(self, value: T) {
        self.change.try_run(value);
    }

    /// The same value in another form. A change that has no way back is ignored.
    pub fn map<U: Clone + Send + Sync>(
        self,
        there: impl Fn(T) -> U + Send + Sync + 'static,
        back: impl Fn(U) -> Option<T> + Send + Sync + 'static,
    ) -> Binding<U> {
        let set = move |value| {
            if let Some(value) = back(value) {
                self.set(value);
            }
        };
        Binding::new(move || there(self.get()), set)
    }

    /// One part of the value.
    pub fn field<U: Clone + Send + Sync>(
        self,
        part: impl Fn(&mut T) -> &mut U + Copy + Send + Sync + 'static,
    ) -> Binding<U> {
        let set = move |value| {
            let mut whole = self.get();
            *part(&mut whole) = value;
            self.set(whole);
        };
        Binding::new(move || part(&mut self.get()).clone(), set)
    }
}

impl<T: Clone + Send + Sync> Binding<[T; 2]> {
    pub fn item(self, at: usize) -> Binding<T> {
        self.field(move |pair| &mut pair[at])
    }
}

impl<C: Choice> Binding<C> {
    pub fn by_name(self) -> Binding<String> {
        self.map(|choice| choice.name().to_owned(), |name| C::from_name(&name))
    }
}

impl Binding<Option<String>> {
    /// With an empty text for none.
    pub fn or_empty(self) -> Binding<String> {
        self.map(Option::unwrap_or_default, |text| Some(Some(text).filter(|text| !text.is_empty())))
    }
}

impl<T: Clone + Send + Sync> From<RwSignal<T>> for Binding<T> {
    fn from(signal: RwSignal<T>) -> Self {
        Self::new(move || signal.get(), move |value| signal.set(value))
    }
}

impl Store {
    /// One setting of the study. Each change is a step to undo.
    pub fn setting<T: Clone + Send + Sync>(&'static self, field: fn(&mut Settings) -> &mut T) -> Binding<T> {
        Binding::new(
            move || field(&mut self.study.read().settings.clone()).clone(),
            move |value| self.edit(|study| *field(&mut study.settings) = value),
        )
    }

    /// A way of showing, which is no edit.
    pub fn showing<S: Showing>(&'static self) -> Binding<S> {
        Binding::new(
            move || S::of(&self.selection.read()),
            move |way: S| self.select(|selection| way.choose(selection)),
        )
    }
}
