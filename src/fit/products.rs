//! The inner loops of the regressions.
//!
//! They are written out because the page is compiled for size, which unrolls no loops.

/// Rows gathered before their products are summed; enough to amortise a pass over the sums, and small for the cache.
pub const BATCH: usize = 128;
/// Three columns against three keep every sum and factor in a processor's sixteen registers.
pub const WIDTH: usize = 3;

/// A few neighbouring columns of a batch.
pub type Strip = [[f64; WIDTH]; BATCH];

/// The dot product of each column of `a` with each of `b`. Never inlined: a browser optimises a function for its
/// next call, and the caller would spend a whole long call in slow code.
#[inline(never)]
pub fn strip_products(a: &Strip, b: &Strip) -> [[f64; WIDTH]; WIDTH] {
    let mut s = [[0.0; WIDTH]; WIDTH];
    for row in 0..BATCH {
        let ([a0, a1, a2], [b0, b1, b2]) = (a[row], b[row]);
        s = [
            [s[0][0] + a0 * b0, s[0][1] + a0 * b1, s[0][2] + a0 * b2],
            [s[1][0] + a1 * b0, s[1][1] + a1 * b1, s[1][2] + a1 * b2],
            [s[2][0] + a2 * b0, s[2][1] + a2 * b1, s[2][2] + a2 * b2],
        ];
    }
    s
}

/// Over the length of the shorter. Four running sums, so that the additions do not wait on one another.
pub fn dot(mut a: &[f64], mut b: &[f64]) -> f64 {
    let mut s = [0.0; 4];
    while let ([a0, a1, a2, a3, a_rest @ ..], [b0, b1, b2, b3, b_rest @ ..]) = (a, b) {
        s = [s[0] + a0 * b0, s[1] + a1 * b1, s[2] + a2 * b2, s[3] + a3 * b3];
        (a, b) = (a_rest, b_rest);
    }
    a.iter().zip(b).fold((s[0] + s[1]) + (s[2] + s[3]), |sum, (a, b)| sum + a * b)
}

pub fn subtract_multiple(mut from: &mut [f64], multiple: f64, mut of: &[f64]) {
    while from.len() >= 4 && of.len() >= 4 {
        from[0] -= multiple * of[0];
        from[1] -= multiple * of[1];
        from[2] -= multiple * of[2];
        from[3] -= multiple * of[3];
        (from, of) = (&mut from[4..], &of[4..]);
    }
    for row in 0..from.len().min(of.len()) {
        from[row] -= multiple * of[row];
    }
}
