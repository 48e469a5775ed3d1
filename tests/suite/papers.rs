//! The two mock papers.

use std::fs;

use serde_json::Value;

use crate::desk::{Desk, project, solve};

const PAPERS: [&str; 2] = ["paint-cans", "drilling-station"];

fn paper(name: &str) -> String {
    fs::read_to_string(project(&format!("exercises/papers/{name}.yaml"))).unwrap()
}

/// With its variables fixed at these values.
fn fixed(name: &str, values: &str) -> Vec<Value> {
    let text = paper(name);
    solve(&format!(
        "{}vary: {values}\n{}",
        &text[..text.find("vary:").unwrap()],
        &text[text.find("exercises:").unwrap()..]
    ))
}

fn value(answers: &[Value], kind: &str, name: &str) -> f64 {
    answers.iter().find(|answer| answer["kind"] == kind).unwrap()["values"][name].as_str().unwrap().parse().unwrap()
}

#[test]
fn each_paper_has_twenty_marks_and_they_cover_the_kinds() {
    let papers = PAPERS.map(|name| solve(&paper(name)));
    for answers in &papers {
        let points = answers.iter().filter_map(|answer| answer["points"].as_str()?.parse::<f64>().ok());
        assert!((points.sum::<f64>() - 20.0).abs() < 1e-9);
    }
    let kinds = "function-box interactions fast linkages kinematic chain fit material gears transmission bending shear torsion cutting geometric grafcet karnaugh table complete";
    for kind in kinds.split(' ') {
        assert!(papers.iter().flatten().any(|answer| answer["kind"] == kind), "{kind}");
    }
}

#[test]
fn the_speed_of_the_motor_reaches_every_answer_that_depends_on_it() {
    for speed in [1200.0, 1500.0] {
        let answers = fixed("paint-cans", &format!("{{speed: {speed}, power: 550, teeth: 50, load: 300, cut: 80}}"));
        // 20/50 × 18/54, and π as the paper takes it.
        let output = speed * 2.0 / 15.0;
        let torque = 30.0 * 0.9 * 550.0 / (314.0 / 100.0 * output);
        assert!((value(&answers, "transmission", "Ns") - output).abs() < 1e-4);
        assert!((value(&answers, "shear", "tau") - 2000.0 * torque / 24.0 / (8.0 * 20.0)).abs() < 1e-4);
        // The drawing has this wheel at Ø84.
        assert_eq!(value(&answers, "gears", "da4"), 84.0);
    }
}

#[test]
fn every_pupil_gets_other_numbers() {
    for name in PAPERS {
        let copies = Desk::with("a.yaml", paper(name)).succeed(&["solve", "a.yaml", "--variants", "12", "--json"]);
        let copies: Value = serde_json::from_str(&copies).unwrap();
        let mut answers: Vec<String> =
            copies["variants"].as_array().unwrap().iter().map(|copy| copy["questions"].to_string()).collect();
        answers.sort();
        answers.dedup();
        assert_eq!(answers.len(), 12);
    }
}
