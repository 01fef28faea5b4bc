//! Tables written for other programs.

use crate::support::*;

#[test]
fn text_in_a_csv_cannot_run_as_a_formula() {
    let run = run(&["table", "-"], "month\ttmin\t=1+2\t@SUM\n1\t-5\t1\t2\n2\t-4\t1\t2\n");
    assert!(run.output.lines().next().unwrap().split(',').all(|field| !field.starts_with(['=', '@', '+', '-'])));
    assert_says(&run.output, "'=1+2");
    assert_eq!(run.numbers("tmin"), [-5.0, -4.0]);
}
