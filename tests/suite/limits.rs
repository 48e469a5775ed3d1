//! Real use fits well inside the limits. What lies beyond them is in the snapshots of `faults`.

use crate::desk::Desk;

#[test]
fn a_bank_of_two_thousand_questions_builds() {
    let questions: String = (0..2000).map(|n| format!("  - fit: {} H7/g6\n    ask: type\n", 4 + n % 400)).collect();
    let desk = Desk::with("bank.yaml", format!("questions:\n{questions}"));
    desk.succeed(&["build", "bank.yaml", "--only", "key"]);
    assert_eq!(desk.json(&["solve", "bank.yaml"])["questions"].as_array().unwrap().len(), 2000);
}
