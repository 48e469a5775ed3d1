//! Every numeric answer of the booklet and the two lessons, held to the source's value or to the corrected one.

use crate::desk::{Desk, assert_holds, assert_solves, project};

/// `expected` has a line for each question of the `kinds`, in order.
#[track_caller]
pub fn assert_document(name: &str, kinds: &[&str], expected: &[&str]) {
    let answers = Desk::new().json(&["solve", project(&format!("exercises/{name}.yaml")).to_str().unwrap()]);
    let answers: Vec<_> = answers["questions"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|answer| kinds.contains(&answer["kind"].as_str().unwrap()))
        .collect();
    assert_eq!(answers.len(), expected.len(), "{kinds:?}");
    answers.iter().zip(expected).for_each(|(answer, expected)| assert_holds(answer, expected));
}

#[test]
fn the_bac_booklet() {
    assert_document(
        "bac-booklet",
        &["fit"],
        &[
            "max_clearance=0.017 min_clearance=-0.012 type=transition",
            "hole.upper=0.021 hole.lower=0 hole.max=19.021 hole.min=19 hole.tolerance=0.021 shaft.upper=0 shaft.lower=-0.013 shaft.max=19 shaft.min=18.987 shaft.tolerance=0.013",
            "max_clearance=-0.001 min_clearance=-0.035 type=interference",
            "hole.nominal=30 max_clearance=0.041 min_clearance=0.007 type=clearance",
            "hole.nominal=26 max_clearance=0.041 min_clearance=0.007 type=clearance",
            "hole.nominal=22 max_clearance=0.041 min_clearance=0.007 type=clearance",
            "shaft.min=29.967 shaft.max=29.98 max_clearance=0.054 min_clearance=0.02 type=clearance",
        ],
    );
    assert_document(
        "bac-booklet",
        &["material"],
        &[
            "family=iron-lamellar properties.Rm=250",
            "family=steel-structural properties.Re=295",
            "elements.Sn=9 elements.P=null",
            "elements.Sn=10 elements.P=null",
            "elements.C=0.4 cast=true",
            "family=aluminium elements.Si=10 elements.Mg=null",
            "elements.C=0.35 elements.Cr=1 elements.Mo=null",
        ],
    );
    assert_document(
        "bac-booklet",
        &["choose-fit"],
        &[
            "rows.0.type=clearance rows.1.type=clearance rows.2.fit=H7/g6 rows.2.type=clearance",
            "rows.0.fit=H7/f7 rows.0.type=clearance rows.1.fit=H7/m6 rows.1.type=transition",
        ],
    );
    let of_2016 = "condition=JA plus=A7,A9 minus=A1";
    assert_document(
        "bac-booklet",
        &["chain"],
        &[
            "condition=Ja",
            "condition=JA",
            "condition=JB",
            "condition=JA",
            "condition=JA",
            "condition=JA",
            "condition=JA",
            "condition=JA",
            "plus=B7,B12 minus=B11 unknown=B11 result.nominal=38 result.max=38.1 result.min=37.8",
            "condition=JA",
            "condition=JB",
            "condition=Ja",
            "condition=Ja",
            of_2016,
            of_2016,
            "unknown=A1 result.nominal=15 result.upper=0.1 result.lower=0",
        ],
    );
}

#[test]
fn the_lesson_on_chains() {
    assert_document(
        "lesson-chains",
        &["size"],
        &[
            "sizes.0.max=20.2 sizes.0.min=19.9 sizes.0.tolerance=0.3",
            "sizes.0.max=28.4 sizes.0.min=27.8 sizes.0.tolerance=0.6 sizes.1.max=30.5 sizes.1.min=30.2 sizes.1.tolerance=0.3 sizes.2.max=25.3 sizes.2.min=24.9 sizes.2.tolerance=0.4",
        ],
    );
    assert_document(
        "lesson-chains",
        &["chain"],
        &[
            "plus=أ1 minus=أ2,أ4",
            "plus=أ3 minus=أ5",
            "plus=A1,A2 minus=A3 result.nominal=8 result.max=8.6 result.min=7.3",
            "plus=B3 minus=B1 result.nominal=48 result.max=48.6 result.min=47.5",
            "plus=خ2,خ3,خ4 minus=خ1 result.nominal=2 result.max=3 result.min=1.3",
            "plus=ج2,ج6 minus=ج1 result.nominal=3 result.max=3.9 result.min=2.7",
            "result=null",
            "result=null",
            "result=null",
            "result=null",
        ],
    );
}

#[test]
fn the_lesson_on_fits() {
    assert_document(
        "lesson-fits",
        &["size", "fit", "choose-fit"],
        &[
            "sizes.0.max=94 sizes.0.min=91 sizes.0.tolerance=3",
            "sizes.0.max=94 sizes.0.min=91 sizes.0.tolerance=3 sizes.1.max=94 sizes.1.min=91 sizes.1.tolerance=3",
            "sizes.0.upper=0.021 sizes.0.lower=0 sizes.1.upper=-0.007 sizes.1.lower=-0.02",
            "max_clearance=0.041 min_clearance=0.007 type=clearance",
            "rows.0.fit=H7/f7 rows.1.fit=H7/p6 rows.2.fit=H7/g6",
            "max_clearance=0.016 min_clearance=-0.025 type=transition",
            "max_clearance=-0.001 min_clearance=-0.035 system=shaft-basis",
        ],
    );
}

#[test]
fn marks_add_up_to_the_points() {
    let fit = |points: &str| format!("fit: 20 H7/g6\nask: clearances type\npoints: {points}");
    assert_solves(
        "",
        &[
            (&fit("2,5"), "points=2.5 marks=1,1,0.5"),
            (&fit("0,7"), "marks=0.3,0.3,0.1"),
            (&fit("0,1"), "marks=0.04,0.04,0.02"),
            (&fit("0,2 0,3 0,25"), "points=0.75 marks=0.2,0.3,0.25"),
            ("question: س\nanswer: ج\npoints: 0,3", "points=0.3 marks="),
        ],
    );
}
