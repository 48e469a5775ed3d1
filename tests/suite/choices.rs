//! Which choice an answer names.

use crate::desk::{Desk, solve};

fn question(choices: &str, answer: &str) -> String {
    format!("questions:\n  - question: س\n    choices: {choices}\n    {answer}\n")
}

#[test]
fn an_answer_is_a_value_before_it_is_a_position() {
    for (choices, answer, marked) in [
        ("[0.5, 1.0, 2.0, 4.0]", "answer: 2", "2.0"),
        ("[٠٫٥، ١٫٠، ٢٫٠]", "answer: 1", "١٫٠"),
        ("[-1, +2, +1]", "answer: 1", "+1"),
        ("[0.25, 0.50]", "answer: 0,5", "0.50"),
        ("[12.4, 12.40]", "answer: 12.40", "12.40"),
        ("[18%, 7%, 28%]", "answer: 28", "28%"),
        ("[20 N/mm2, 50 N/mm2]", "answer: 50", "50 N/mm2"),
        ("[1 mm, 2 mm]", "answer: 2", "2 mm"),
        ("[H7, g6, h2]", "answer: 2", "g6"),
        ("[φ, Φ]", "answer: Φ", "Φ"),
        ("[2, 6, 8]", "right: 2", "6"),
        ("[2, 6, 8]", "right: [1, 3]", "2\n8"),
    ] {
        assert_eq!(solve(&question(choices, answer))[0]["answer"], marked, "{choices} {answer}");
    }
}

#[test]
fn a_number_that_may_be_either_stays_a_position() {
    let outcome = Desk::with("a.yaml", question("[4%, 1%, 0.25%, 16%]", "answer: 4")).run(&["solve", "a.yaml"]);
    assert!(outcome.stdout.contains("answer: 16%"));
    assert!(outcome.stderr.contains("`right: 4`") && outcome.stderr.contains("`answer: 4%`"));
}

#[test]
fn among_choices_that_vary_the_rule_is_the_same_in_every_copy() {
    let marked = |choices: &str, answer: &str| {
        let desk = Desk::with("a.yaml", format!("vary: {{d: 1..4}}\n{}", question(choices, answer)));
        let copies = desk.json(&["solve", "a.yaml", "--variants", "4"])["variants"].as_array().unwrap().clone();
        let mut marked: Vec<String> =
            copies.iter().map(|copy| copy["questions"][0]["answer"].as_str().unwrap().to_owned()).collect();
        marked.sort();
        marked.join(" ")
    };
    assert_eq!(marked("[$d, ${2 * d}, ${3 * d}]", "answer: 2"), "2 4 6 8");
    assert_eq!(marked("[${d}mm, ${d + 4}mm]", "answer: ${d + 4}"), "5mm 6mm 7mm 8mm");
    assert_eq!(marked("[${d + 4}, ${d + 9}, 1]", "answer: 1"), "1 1 1 1");
}
