//! The exponential and the logarithm in plain arithmetic.
//!
//! Unlike the system's, these inline and vectorise, and give the same bits on every machine and in WebAssembly.

use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

const MANTISSA_BITS: u32 = f64::MANTISSA_DIGITS - 1;
/// Adding 1.5·2^52 rounds to a whole number and leaves it in the low bits; the 1023 is the exponent's bias.
const ROUNDER: f64 = 6_755_399_441_055_744.0 + 1023.0;

/// `e^x` to about 13 digits, with `x` held to ±700 so that the result is never zero or infinite.
#[inline(always)]
pub(super) fn exp(x: f64) -> f64 {
    exp_in_range(at_most(at_least(x, -700.0), 700.0))
}

/// [`exp`] for an `x` known to be within ±700.
#[inline(always)]
pub(super) fn exp_in_range(x: f64) -> f64 {
    let rounded = x * LOG2_E + ROUNDER;
    let power_of_two = f64::from_bits(rounded.to_bits() << MANTISSA_BITS);
    let r = x - (rounded - ROUNDER) * LN_2;
    // The (5, 5) Padé approximant: (even + odd) / (even - odd).
    let square = r * r;
    let even = 30240.0 + square * (3360.0 + square * 30.0);
    let odd = r * (15120.0 + square * (420.0 + square));
    (even + odd) / (even - odd) * power_of_two
}

/// The natural logarithm of a positive number, to about 13 digits.
#[inline]
pub(super) fn ln(x: f64) -> f64 {
    let exponent = (x.to_bits() as i64 - FRAC_1_SQRT_2.to_bits() as i64) >> MANTISSA_BITS;
    let mantissa = f64::from_bits((x.to_bits() as i64 - (exponent << MANTISSA_BITS)) as u64);
    // ln m = 2·atanh((m - 1) / (m + 1)), whose series is short for m between √½ and √2.
    let s = (mantissa - 1.0) / (mantissa + 1.0);
    let (s2, s4) = (s * s, s * s * (s * s));
    let pair = |k: f64| 2.0 / k + 2.0 / (k + 2.0) * s2;
    let series = (pair(1.0) + pair(5.0) * s4) + (pair(9.0) + pair(13.0) * s4) * (s4 * s4);
    exponent as f64 * LN_2 + s * series
}

/// One instruction, where `f64::max` needs several for its rule on NaN.
#[inline(always)]
pub(super) fn at_least(x: f64, floor: f64) -> f64 {
    if x < floor { floor } else { x }
}

#[inline(always)]
pub(super) fn at_most(x: f64, ceiling: f64) -> f64 {
    if ceiling < x { ceiling } else { x }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exp_and_ln_agree_with_the_standard_library() {
        for step in -70_000..=70_000 {
            let x = f64::from(step) / 100.0;
            assert!((exp(x) / x.exp() - 1.0).abs() < 2e-13, "exp {x}");
            assert!((ln(x.exp()) - x).abs() < 2e-14 * (1.0 + x.abs()), "ln exp {x}");
        }
        assert_eq!((exp(0.0), ln(1.0)), (1.0, 0.0));
    }

    #[test]
    fn exp_is_never_zero_or_infinite() {
        assert!(exp(f64::NEG_INFINITY) > 0.0 && exp(f64::INFINITY).is_finite());
    }
}
