//! A straight line by least squares, as it is worked on paper.
//!
//! Models are not fitted this way, since the differences of large sums lose digits.

#[derive(Debug, Clone, Copy)]
pub struct Sums {
    pub count: f64,
    pub x: f64,
    pub y: f64,
    pub xx: f64,
    pub xy: f64,
}

impl Sums {
    pub fn of(points: &[(f64, f64)]) -> Self {
        Self {
            count: points.len() as f64,
            x: points.iter().map(|(x, _)| x).sum(),
            y: points.iter().map(|(_, y)| y).sum(),
            xx: points.iter().map(|(x, _)| x * x).sum(),
            xy: points.iter().map(|(x, y)| x * y).sum(),
        }
    }

    pub fn slope(self) -> f64 {
        (self.count * self.xy - self.x * self.y) / (self.count * self.xx - self.x * self.x)
    }

    pub fn intercept(self) -> f64 {
        (self.y - self.slope() * self.x) / self.count
    }
}
