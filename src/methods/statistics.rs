//! Summary statistics. Each is `None` where it is not defined.

pub fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

pub fn median(values: &[f64]) -> Option<f64> {
    let order = order(values);
    Some(values[*order.get(order.len() / 2)?].midpoint(values[order[(order.len() - 1) / 2]]))
}

/// With `n − 1` degrees of freedom.
pub fn standard_deviation(values: &[f64]) -> Option<f64> {
    (values.len() > 1).then_some((co_deviation(values, values)? / (values.len() as f64 - 1.0)).sqrt())
}

/// Pearson's.
pub fn correlation(x: &[f64], y: &[f64]) -> Option<f64> {
    let spread = (co_deviation(x, x)? * co_deviation(y, y)?).sqrt();
    (spread > 0.0).then_some(co_deviation(x, y)? / spread)
}

/// Spearman's, with tied values sharing their mean rank.
pub fn rank_correlation(x: &[f64], y: &[f64]) -> Option<f64> {
    correlation(&ranks(x), &ranks(y))
}

fn co_deviation(x: &[f64], y: &[f64]) -> Option<f64> {
    let (mean_x, mean_y) = (mean(x)?, mean(y)?);
    Some(x.iter().zip(y).map(|(x, y)| (x - mean_x) * (y - mean_y)).sum())
}

/// The positions of the values, from the lowest value to the highest. Sorting through here keeps the page small,
/// since each sorted type adds its own copy of the algorithm.
pub fn order(values: &[f64]) -> Vec<usize> {
    order_by(values.len(), &|one, other| values[one].total_cmp(&values[other]))
}

/// The positions `0..length` in the given order; equal ones keep theirs.
pub fn order_by(length: usize, compare: &dyn Fn(usize, usize) -> std::cmp::Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_by(|one, other| compare(*one, *other));
    order
}

fn ranks(values: &[f64]) -> Vec<f64> {
    let (mut ranks, mut below) = (vec![0.0; values.len()], 0.0);
    for tied in order(values).chunk_by(|one, other| values[*one] == values[*other]) {
        for at in tied.iter() {
            ranks[*at] = below + (tied.len() as f64 + 1.0) / 2.0;
        }
        below += tied.len() as f64;
    }
    ranks
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rank_correlation_equals_scipy_with_ties() {
        let rho = rank_correlation(&[1.0, 2.0, 3.0, 4.0, 5.0], &[5.0, 6.0, 7.0, 8.0, 7.0]).unwrap();
        assert!((rho - 0.820_782_681_668_123_3).abs() < 1e-12);
    }

    #[test]
    fn a_constant_has_no_correlation() {
        assert_eq!(correlation(&[1.0, 1.0], &[2.0, 3.0]), None);
    }
}
