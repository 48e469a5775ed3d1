//! Chains given as equations, with the values of the lesson and the booklet.

use crate::desk::assert_solves;

#[test]
fn the_condition_is_solved() {
    assert_solves(
        "",
        &[
            (
                "chain: A = A1 + A2 - A3\nsizes: {A1: 10 +0.3/-0.1, A2: 56 ±0.1, A3: 58 +0.5/-0.2}",
                "unknown=A plus=A1,A2 minus=A3 result.max=8.6 result.min=7.3 result.nominal=8 result.upper=0.6 result.lower=-0.7",
            ),
            (
                "chain: خ = (خ2 + خ3 + خ4) - خ1\nsizes: {خ1: 28 +0.3/-0.1, خ2: 15 ±0.1, خ3: 3 +0.5/-0.2, خ4: 12 +0.3/-0.1}",
                "minus=خ1 result.max=3 result.min=1.3 result.nominal=2",
            ),
            ("chain: J = (D - d)/2\nsizes: {D: 40 H8, d: 36 0/-0.1}", "result.min=2 result.max=2.0695"),
            (
                "chain: A1 - 2*A2 - 5 = J\nsizes: {A1: 30 ±0.1, A2: 10 ±0.1}",
                "condition=J result.max=5.3 result.min=4.7",
            ),
        ],
    );
}

#[test]
fn an_unknown_link_is_solved() {
    assert_solves(
        "",
        &[
            (
                "chain: JB = B7 + B12 - B11\nsizes: {JB: 2 ±0.4, B7: 30 ±0.2, B12: 10 ±0.1}",
                "unknown=B11 result.nominal=38 result.max=38.1 result.min=37.9",
            ),
            (
                "chain: JA = A9 + A7 - A1\nsizes: {JA: 3 ±0.2, A7: 3 +0.1/0, A9: 15 ±0.1}",
                "unknown=A1 result.nominal=15 result.upper=0.1 result.lower=0",
            ),
            (
                "chain: JA = A1 - (A2 + A3)\nsizes: {JA: min 0.5, A2: 20 ±0.1, A3: 5 0/-0.2}",
                "unknown=A1 result.min=25.6 result.max=null",
            ),
            (
                "chain: JA = A1 - A2\nsizes: {JA: min 0.5, A1: 20 ±0.1, A2: '?'}",
                "unknown=A2 result.max=19.4 result.min=null",
            ),
            (
                "chain: J = (D - d)/2\nsizes: {J: 1..1.2, D: 40 +0.1/0}",
                "unknown=d result.max=38 result.min=37.7 result.nominal=null",
            ),
        ],
    );
}

#[test]
fn a_condition_is_checked() {
    let check =
        |condition: &str| format!("chain: JA = A1 - A2\nsizes: {{JA: {condition}, A1: 20.2 ±0.1, A2: 20 ±0.05}}");
    assert_solves(
        "",
        &[
            (&check("0.1..0.3"), "unknown=null holds=false result.min=0.05 result.max=0.35"),
            (&check("0.05..0.35"), "holds=true"),
            (&check("max 0.35"), "holds=true"),
            ("chain: JA = A1 - (A2 - A3)\nask: equation result", "plus=A1,A3 minus=A2 unknown=null result=null"),
        ],
    );
}

#[test]
fn an_equation_that_agrees_with_the_drawing_passes_in_any_form() {
    for equation in ["JA = A1 - (A3 + A2)", "JA = a1 - a2 - 4", "JA = L - e", "JC = C1 - C2"] {
        assert_eq!(crate::desk::solve(&format!("assembly: idler-pulley\nquestions:\n  - chain: {equation}")).len(), 1);
    }
}

#[test]
fn a_greek_letter_in_a_name_is_no_diameter() {
    assert_solves(
        "",
        &[("chain: J = φ1 - Φ2\nsizes: {φ1: φ20 ±0.1, Ø2: 10 ±0.1}", "plus=φ1 minus=Φ2 result.max=10.2")],
    );
}
