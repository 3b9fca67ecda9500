//! Round numbers along an axis.

use crate::tables::grid::Format;
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub low: f64,
    pub high: f64,
    step: f64,
}

impl Axis {
    /// Covers the values with about so many steps of 1, 2 or 5 times a power of ten, from one step to another.
    pub fn covering(values: impl IntoIterator<Item = f64>, steps: f64) -> Self {
        let Self { low, high, step } = Self::tight(values, steps);
        Self { low: (low / step + 1e-9).floor() * step, high: (high / step - 1e-9).ceil() * step, step }
    }

    /// The same, but it does not spend most of a step on nothing.
    pub fn snug(values: impl IntoIterator<Item = f64>, steps: f64) -> Self {
        let Self { low, high, step } = Self::tight(values, steps);
        let whole = Self::covering([low, high], steps);
        Self { low: whole.low.max(low - 0.4 * step), high: whole.high.min(high + 0.4 * step), step }
    }

    /// The same steps, but ending at the values themselves.
    pub fn tight(values: impl IntoIterator<Item = f64>, steps: f64) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let (low, high) = finite.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let (low, high) = match high - low {
            span if span > 1e-9 * high.abs().max(1e-3) => (low, high),
            span if span >= 0.0 => (low - 1.0, high + 1.0),
            _ => (0.0, 1.0),
        };
        let rough = (high - low) / steps.max(1.0);
        let power = 10f64.powf(rough.log10().floor());
        Self {
            low,
            high,
            step: power * [1.0, 2.0, 5.0].into_iter().find(|round| rough / power <= round * 1.3).unwrap_or(10.0),
        }
    }

    /// No finer than whole numbers.
    pub fn whole(self) -> Self {
        Self { step: self.step.max(1.0), ..self }
    }

    pub fn ticks(self) -> impl Iterator<Item = f64> + Clone {
        let (first, last) = ((self.low / self.step - 1e-9).ceil(), (self.high / self.step + 1e-9).floor());
        (0..=(last - first).clamp(0.0, 100.0) as u32).map(move |tick| (first + f64::from(tick)) * self.step)
    }

    /// From 0 at its low end to 1 at its high one.
    pub fn along(self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    /// With the decimals that the step needs, and millions shortened.
    pub fn label(self, tick: f64, format: Format, text: Text) -> String {
        let decimals = |step: f64| (-step.log10() - 1e-9).ceil().clamp(0.0, 9.0) as u8;
        match format {
            Format::Percent(_) => text.percent(tick, decimals(self.step * 100.0)),
            Format::Label => format!("{tick:.0}"),
            _ if tick == 0.0 => "0".to_owned(),
            Format::PerHundred(_) => text.signed(100.0 * tick, decimals(100.0 * self.step)),
            Format::SignificantPerHundred(_) => text.number(100.0 * tick, decimals(100.0 * self.step)),
            _ if self.high.abs().max(self.low.abs()) >= 2e6 && self.step >= 1e4 => {
                format!("{} M", text.number(tick / 1e6, decimals(self.step / 1e6)))
            }
            Format::Signed(_) => text.signed(tick, decimals(self.step)),
            _ => text.number(tick, decimals(self.step)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        assert_eq!(
            Axis::covering([-130.0, 870.0], 5.0).ticks().collect::<Vec<_>>(),
            [-200.0, 0.0, 200.0, 400.0, 600.0, 800.0, 1000.0]
        );
    }

    #[test]
    fn a_slight_loss_gets_no_step_of_its_own() {
        let axis = Axis::snug([-10.0, 990.0], 5.0);
        assert_eq!((axis.low, axis.high, axis.ticks().next()), (-90.0, 1000.0, Some(0.0)));
    }

    #[test]
    fn no_values_or_equal_ones_still_give_an_axis() {
        for values in [vec![], vec![0.0, 0.0], vec![f64::NAN, 3.0], vec![1e-12, -1e-12]] {
            let axis = Axis::covering(values, 5.0);
            assert!(axis.high > axis.low && axis.ticks().count() > 1);
        }
    }
}
