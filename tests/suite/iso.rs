//! ISO 286: cells of published tables, and a case for each rule that derives a class.

use crate::desk::{Desk, assert_holds, solve};

/// Each case is a size and class, then the upper and lower deviation in µm.
fn assert_deviations(head: &str, cases: &[(&str, f64, f64)]) {
    let items: String = cases.iter().map(|(size, ..)| format!("  - size: {size}\n")).collect();
    for (answer, (_, upper, lower)) in solve(&format!("{head}\nquestions:\n{items}")).iter().zip(cases) {
        assert_holds(answer, &format!("sizes.0.upper={} sizes.0.lower={}", upper / 1000.0, lower / 1000.0));
    }
}

#[test]
fn cells_of_the_course_tables() {
    assert_deviations(
        "",
        &[
            ("18 H7", 18.0, 0.0),
            ("30 H7", 21.0, 0.0),
            ("30,1 H7", 25.0, 0.0),
            ("80 H8", 46.0, 0.0),
            ("60 h5", 0.0, -13.0),
            ("40 f8", -25.0, -64.0),
            ("15 k6", 12.0, 1.0),
            ("20 p6", 35.0, 22.0),
            ("45 A11", 480.0, 320.0),
            ("380 C11", 760.0, 400.0),
            // The training unit misprints these three.
            ("350 E7", 182.0, 125.0),
            ("350 E9", 265.0, 125.0),
            ("40 F6", 41.0, 25.0),
        ],
    );
}

#[test]
fn derived_classes() {
    assert_deviations(
        "",
        &[
            ("20 K7", 6.0, -15.0),
            ("20 M7", 0.0, -21.0),
            ("20 N8", -3.0, -36.0),
            ("20 P7", -14.0, -35.0),
            ("20 P8", -22.0, -55.0),
            ("3 K7", 0.0, -10.0),
            ("3 N9", -4.0, -29.0),
            ("20 N9", 0.0, -52.0),
            ("300 M6", -9.0, -41.0),
            ("600 N7", -44.0, -114.0),
            ("20 k8", 33.0, 0.0),
            ("20 j6", 9.0, -4.0),
            ("20 J7", 12.0, -9.0),
            ("25 js7", 10.5, -10.5),
            ("25 Js7", 10.5, -10.5),
            ("2 h01", 0.0, -0.3),
            ("3150 H18", 33000.0, 0.0),
            ("8 cd7", -56.0, -71.0),
            ("500 zc8", 2697.0, 2600.0),
        ],
    );
}

#[test]
fn older_books_round_js() {
    assert_deviations("js: rounded", &[("25 js7", 10.0, -10.0), ("25 JS6", 6.5, -6.5)]);
}

#[test]
fn an_undefined_class_is_refused_with_the_sizes_at_which_it_exists() {
    let cases = [
        ("1 a11", 1, 500),
        ("1 h14", 1, 3150),
        ("1 N9", 1, 3150),
        ("24 t6", 24, 3150),
        ("14 V7", 14, 500),
        ("18 y6", 18, 500),
        ("11 fg6", 0, 10),
        ("4 j8", 0, 3),
        ("4 K9", 0, 3),
        ("501 c11", 0, 500),
        ("501 H0", 0, 500),
        ("3151 H7", 0, 3150),
        ("0 H7", 0, 3150),
    ];
    for (size, over, upto) in cases {
        let outcome = Desk::new().run(&["fit", size]);
        assert_eq!(outcome.code, 1);
        assert!(outcome.stderr.contains(&format!("over {over} and up to {upto} mm")), "{size}: {}", outcome.stderr);
    }
}

#[test]
fn a_table_splits_a_range_only_where_a_class_changes() {
    let answers =
        solve("questions:\n  - iso-table: H7\n    sizes: 30..50\n  - iso-table: {classes: [A11], sizes: 30..50}");
    assert_holds(&answers[0], "cells.0.over=30 cells.0.upto=50 cells.0.upper=0.025");
    assert_holds(&answers[1], "cells.0.upto=40 cells.0.lower=0.31 cells.1.upto=50 cells.1.lower=0.32");
}
