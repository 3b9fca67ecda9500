//! Whether an answer is right, and if it is not, why.

use crate::model::Notice;

/// An answer within this share of the right one has only lost digits on the way.
const NEAR: f64 = 0.002;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    /// With the mistake that gives it, or else only that it is wrong.
    Wrong(Notice),
    NoNumber,
}

/// Its numbers are in the unit that is asked for.
#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    /// The study's own result.
    pub answer: f64,
    /// What the rounded figures on show come to.
    pub from_givens: f64,
    pub decimals: u8,
    /// The likeliest first, each with what it comes to.
    pub mistakes: Vec<(Notice, f64)>,
}

impl Marker {
    /// `readings` are the numbers that what was typed can mean.
    pub fn mark(&self, readings: &[f64]) -> Verdict {
        // One in the last place, so that cutting digits off is as good as rounding.
        let slack = 10f64.powi(-i32::from(self.decimals)) * (1.0 + 1e-9);
        let comes_to = |value: f64, slack: f64| readings.iter().any(|typed| (typed - value).abs() <= slack);
        let spread = (self.answer - self.from_givens).abs();
        if readings.is_empty() {
            return Verdict::NoNumber;
        }
        if comes_to(self.answer.midpoint(self.from_givens), slack + spread / 2.0) {
            return Verdict::Right;
        }
        let is_rounded_further = |decimals: u8| {
            let scale = 10f64.powi(decimals.into());
            comes_to((self.answer * scale).round() / scale, 1e-12)
        };
        Verdict::Wrong(match self.mistakes.iter().find(|(_, value)| comes_to(*value, slack)) {
            _ if (1..self.decimals).any(is_rounded_further) => {
                notice!("mistake-decimals").count("decimals", self.decimals.into())
            }
            Some((mistake, _)) => mistake.clone(),
            None if comes_to(self.answer, NEAR * self.answer.abs()) => notice!("mistake-near"),
            None => notice!("mistake-unknown"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_is_right_within_rounding_and_a_near_one_is_told_so() {
        let mistakes = vec![(notice!("mistake-sign"), -1234.56)];
        let marker = Marker { answer: 1234.561, from_givens: 1234.59, decimals: 2, mistakes };
        let code = |typed: f64| match marker.mark(&[typed]) {
            Verdict::Wrong(why) => why.code().to_owned(),
            other => format!("{other:?}"),
        };
        assert_eq!([1234.56, 1234.59, 1234.6].map(code), ["Right"; 3]);
        assert_eq!([1234.54, -1234.56, 1300.0].map(code), ["mistake-near", "mistake-sign", "mistake-unknown"]);
        assert_eq!(marker.mark(&[]), Verdict::NoNumber);
        let ratio = Marker { answer: 0.98765, from_givens: 0.98765, decimals: 5, mistakes: Vec::new() };
        assert_eq!(ratio.mark(&[0.99]), Verdict::Wrong(notice!("mistake-decimals").count("decimals", 5)));
    }
}
