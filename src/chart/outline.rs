//! The world's coasts and borders, from Natural Earth (public domain). `scripts/outline.py` describes the file.

const OUTLINE: &str = include_str!("../../static/outline.txt");

/// Longitudes and latitudes of the lines that come within `reach` degrees of `centre`, with NaN between lines.
pub fn outline_within(centre: (f64, f64), reach: f64) -> Vec<(f64, f64)> {
    let is_near = |point: &(f64, f64)| (point.0 - centre.0).abs() < reach && (point.1 - centre.1).abs() < reach;
    OUTLINE.lines().map(points).filter(|line| line.iter().any(is_near)).flatten().collect()
}

fn points(line: &str) -> Vec<(f64, f64)> {
    const BREAK: (f64, f64) = (f64::NAN, f64::NAN);
    let steps: Vec<f64> = line.split(' ').filter_map(|step| step.parse().ok()).collect();
    let (mut points, mut at) = (Vec::new(), (0.0, 0.0));
    for &[east, north] in steps.as_chunks().0 {
        at = (at.0 + east / 10.0, at.1 + north / 10.0);
        let crosses_date_line = east.abs() > 1800.0;
        points.extend(crosses_date_line.then_some(BREAK).into_iter().chain([at]));
    }
    points.push(BREAK);
    points
}
