//! Undo and redo.

const DEPTH: usize = 100;
/// Changes of one control this close together, such as a slider's, are undone as one.
const ONE_GESTURE_MS: f64 = 700.0;

/// One movement of a control that changes the study many times.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gesture {
    pub control: &'static str,
    pub time: f64,
}

/// The states before and after the present one.
#[derive(Debug)]
pub struct Edits<State> {
    undo: Vec<State>,
    redo: Vec<State>,
    last: Option<Gesture>,
}

impl<State> Default for Edits<State> {
    fn default() -> Self {
        Self { undo: Vec::new(), redo: Vec::new(), last: None }
    }
}

impl<State> Edits<State> {
    /// Notes the state that an edit leaves.
    pub fn record(&mut self, before: State, gesture: Option<Gesture>) {
        let continues = self
            .last
            .zip(gesture)
            .is_some_and(|(last, this)| last.control == this.control && this.time - last.time < ONE_GESTURE_MS);
        if !continues {
            self.undo.push(before);
        }
        if self.undo.len() > DEPTH {
            self.undo.remove(0);
        }
        self.redo.clear();
        self.last = gesture;
    }

    pub fn can_step(&self, back: bool) -> bool {
        if back { !self.undo.is_empty() } else { !self.redo.is_empty() }
    }

    /// Undoes or redoes, and gives the state that takes the place of the present one.
    pub fn step(&mut self, back: bool, present: State) -> Option<State> {
        let (from, to) = if back { (&mut self.undo, &mut self.redo) } else { (&mut self.redo, &mut self.undo) };
        let restored = from.pop()?;
        to.push(present);
        self.last = None;
        Some(restored)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn slide(control: &'static str, time: f64) -> Option<Gesture> {
        Some(Gesture { control, time })
    }

    fn all_undone(mut edits: Edits<usize>) -> Vec<usize> {
        std::iter::from_fn(|| edits.step(true, 0)).collect()
    }

    #[test]
    fn undoing_and_redoing_walk_the_states_and_a_new_edit_ends_the_redo() {
        let mut edits = Edits::default();
        edits.record(1, None);
        edits.record(2, None);
        assert_eq!([edits.step(true, 3), edits.step(false, 2), edits.step(false, 3)], [Some(2), Some(3), None]);
        edits.step(true, 3);
        edits.record(2, None);
        assert!(!edits.can_step(false));
        assert_eq!(all_undone(edits), [2, 1]);
    }

    #[test]
    fn a_gesture_is_one_step_until_it_pauses_or_changes_control() {
        let mut edits = Edits::default();
        let gestures = [slide("a", 0.0), slide("a", 600.0), slide("a", 1200.0), slide("a", 2000.0), slide("b", 2001.0)];
        for (state, gesture) in gestures.into_iter().enumerate() {
            edits.record(state, gesture);
        }
        assert_eq!(all_undone(edits), [4, 3, 0]);
    }

    #[test]
    fn a_gesture_that_goes_on_after_an_undo_is_a_new_step() {
        let mut edits = Edits::default();
        edits.record(1, slide("a", 0.0));
        edits.step(true, 2);
        edits.record(1, slide("a", 10.0));
        assert_eq!(all_undone(edits), [1]);
    }

    #[test]
    fn only_the_latest_states_are_kept() {
        let mut edits = Edits::default();
        for state in 0..DEPTH + 5 {
            edits.record(state, None);
        }
        assert_eq!(all_undone(edits), (5..DEPTH + 5).rev().collect::<Vec<_>>());
    }
}
