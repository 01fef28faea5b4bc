//! Summaries of a sample in which NaN marks a missing value. Each is NaN when nothing is there.

pub fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let add = |(sum, count), value: f64| if value.is_finite() { (sum + value, count + 1) } else { (sum, count) };
    let (sum, count) = values.into_iter().fold((0.0, 0_usize), add);
    sum / count as f64
}

/// With n − 1 in the denominator.
pub fn standard_deviation(values: &[f64]) -> f64 {
    let (centre, count) = (mean(values.iter().copied()), count(values) as f64);
    (mean(values.iter().map(|value| (value - centre).powi(2))) * count / (count - 1.0)).sqrt()
}

pub fn count(values: &[f64]) -> usize {
    values.iter().filter(|value| value.is_finite()).count()
}

/// The smallest and the largest.
pub fn range(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    // In wasm, `min` and `max` are calls, and several times slower.
    for value in values {
        if value.is_finite() {
            low = if value < low { value } else { low };
            high = if value > high { value } else { high };
        }
    }
    if low <= high { (low, high) } else { (f64::NAN, f64::NAN) }
}

/// The range without the value at each end, if there are enough to spare them: one slip cannot stretch it.
pub fn range_but_one(values: &[f64]) -> (f64, f64) {
    trimmed_range(values, 0.0)
}

/// The range without the one value, or the 2 % of them, at each end.
pub fn robust_range(values: &[f64]) -> (f64, f64) {
    trimmed_range(values, 0.02)
}

fn trimmed_range(values: &[f64], share: f64) -> (f64, f64) {
    let mut present = values.to_vec();
    present.retain(|value| value.is_finite());
    let count = present.len();
    if count < 3 {
        return range(values.iter().copied());
    }
    let trimmed = ((share * count as f64) as usize).max(1);
    let mut ranked = |rank: usize| *present.select_nth_unstable_by(rank, f64::total_cmp).1;
    (ranked(trimmed), ranked(count - 1 - trimmed))
}

/// Interpolates between ranks as NumPy does, in linear time.
pub fn quantile(values: impl IntoIterator<Item = f64>, share: f64) -> f64 {
    let mut present: Vec<f64> = values.into_iter().collect();
    present.retain(|value| value.is_finite());
    if present.is_empty() {
        return f64::NAN;
    }
    let rank = share * (present.len() - 1) as f64;
    let (_, &mut below, higher) = present.select_nth_unstable_by(rank as usize, f64::total_cmp);
    let above = defined(range(higher.iter().copied()).0).unwrap_or(below);
    below + rank.fract() * (above - below)
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    quantile(values, 0.5)
}

/// Pearson's r over the rows that have both.
pub fn correlation(x: &[f64], y: &[f64]) -> f64 {
    let [mean_x, mean_y] = paired_means(x, y);
    let (mut xx, mut xy, mut yy) = (0.0, 0.0, 0.0);
    for_pairs(x, y, |x, y| {
        let (dx, dy) = (x - mean_x, y - mean_y);
        (xx, xy, yy) = (xx + dx * dx, xy + dx * dy, yy + dy * dy);
    });
    xy / (xx * yy).sqrt()
}

fn paired_means(x: &[f64], y: &[f64]) -> [f64; 2] {
    let (mut sum_x, mut sum_y, mut count) = (0.0, 0.0, 0.0);
    for_pairs(x, y, |x, y| (sum_x, sum_y, count) = (sum_x + x, sum_y + y, count + 1.0));
    [sum_x / count, sum_y / count]
}

/// Visits the rows that have both.
pub fn for_pairs(x: &[f64], y: &[f64], mut visit: impl FnMut(f64, f64)) {
    for (&x, &y) in x.iter().zip(y) {
        if x.is_finite() && y.is_finite() {
            visit(x, y);
        }
    }
}

/// Spearman's ρ over the rows that have both, and how many those are.
pub fn rank_correlation(x: &[f64], y: &[f64]) -> (f64, usize) {
    let rows: Vec<usize> = (0..x.len().min(y.len())).filter(|&row| x[row].is_finite() && y[row].is_finite()).collect();
    (correlation(&ranks(&pick(x, &rows)), &ranks(&pick(y, &rows))), rows.len())
}

/// Equal values share their mean rank.
fn ranks(values: &[f64]) -> Vec<f64> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|&a, &b| values[a].total_cmp(&values[b]));
    let (mut ranks, mut below) = (vec![0.0; values.len()], 0);
    for equals in order.chunk_by(|&a, &b| values[a] == values[b]) {
        for &row in equals {
            ranks[row] = below as f64 + (equals.len() as f64 + 1.0) / 2.0;
        }
        below += equals.len();
    }
    ranks
}

/// `None` for NaN and the infinities.
pub fn defined(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

/// Those of `rows` that have a value.
pub fn present(values: &[f64], rows: &[usize]) -> Vec<usize> {
    let mut rows = rows.to_vec();
    rows.retain(|&row| values[row].is_finite());
    rows
}

pub fn pick(values: &[f64], rows: &[usize]) -> Vec<f64> {
    rows.iter().map(|&row| values[row]).collect()
}

/// Of the values that are not missing.
pub fn root_mean_square(values: impl IntoIterator<Item = f64>) -> f64 {
    mean(values.into_iter().map(|value| value * value)).sqrt()
}

/// A draw that is near enough to a standard normal.
pub fn noise(random: &mut fastrand::Rng) -> f64 {
    2.0 * (0..3).map(|_| random.f64() - 0.5).sum::<f64>()
}
