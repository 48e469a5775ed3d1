//! What each command writes, prints and exits with.

use crate::desk::{DRAWING, Desk, assert_holds};

pub const SHEET: &str = "questions:\n  - fit: 20 H7/g6\n";

#[test]
fn build_writes_a_pair_beside_the_document() {
    let desk = Desk::with("فرض 1.2.yml", SHEET);
    desk.succeed(&["build", "فرض 1.2.yml"]);
    assert_eq!(desk.files(""), ["فرض 1.2.blank.pdf", "فرض 1.2.key.pdf", "فرض 1.2.yml"]);
    assert!(desk.read("فرض 1.2.key.pdf").starts_with(b"%PDF"));
}

#[test]
fn a_folder_is_mirrored() {
    let desk = Desk::with("in/a.yaml", SHEET);
    desk.write("in/sub/a.yaml", SHEET);
    desk.write("in/.hidden/b.yaml", "not a document");
    desk.succeed(&["build", "in", "-o", "out", "--only", "key", "--png"]);
    assert_eq!(desk.files("out"), ["a.key-1.png", "a.key.pdf", "sub/a.key-1.png", "sub/a.key.pdf"]);
}

#[test]
fn typst_sources_come_with_their_fonts_and_images() {
    let desk = Desk::with("a.yaml", format!("{SHEET}    figure: a.svg"));
    desk.write("a.svg", DRAWING);
    desk.succeed(&["build", "a.yaml", "-o", "out", "--typst"]);
    let source = String::from_utf8(desk.read("out/a.key.typ")).unwrap();
    let files = desk.files("out");
    assert!(files.iter().any(|file| file.ends_with(".svg") && source.contains(file)));
    assert!(files.contains(&"tamrin-fonts/NotoNaskhArabic-Regular.ttf".to_owned()));
}

#[test]
fn a_failed_build_keeps_the_earlier_pdfs() {
    let desk = Desk::with("a.yaml", SHEET);
    desk.succeed(&["build", "a.yaml"]);
    let earlier = desk.read("a.blank.pdf");
    desk.write("a.yaml", "questions:\n  - fit: 20 H7/t6");
    assert_eq!(desk.run(&["build", "a.yaml"]).code, 1);

    // The key cannot be written, so the blank must not be replaced either.
    desk.write("a.yaml", "questions:\n  - fit: 30 H7/k6");
    std::fs::remove_file(desk.path("a.key.pdf")).unwrap();
    std::fs::create_dir(desk.path("a.key.pdf")).unwrap();
    assert_eq!(desk.run(&["build", "a.yaml"]).code, 1);
    assert_eq!(desk.read("a.blank.pdf"), earlier);
    assert_eq!(desk.files(""), ["a.blank.pdf", "a.yaml"]);
}

#[test]
fn one_bad_file_does_not_stop_a_batch() {
    let desk = Desk::with("a.yaml", "questions: 3");
    desk.write("b.yaml", SHEET);
    let outcome = desk.run(&["build", "."]);
    assert_eq!(outcome.code, 1);
    assert!(outcome.stderr.ends_with("1 of 2 documents failed\n"));
    assert_eq!(desk.files(""), ["a.yaml", "b.blank.pdf", "b.key.pdf", "b.yaml"]);
}

#[test]
fn includes_bring_their_exercises_and_their_own_images() {
    let desk = Desk::with("main.yaml", "exercises:\n  - include: sub\\one.yaml\n  - questions:\n    - size: 5");
    desk.write("sub/one.yaml", format!("{SHEET}    figure: a.svg"));
    desk.write("sub/a.svg", DRAWING);
    assert_holds(&desk.json(&["solve", "main.yaml"]), "questions.0.kind=fit questions.1.kind=size");
    desk.succeed(&["build", "main.yaml"]);
}

#[test]
fn check_reports_every_fault_and_writes_nothing() {
    let desk = Desk::with("a.yaml", "questions:\n  - fit: 20 H7/t6\n    points: x\n  - size: ±1\nstyle: fr");
    let outcome = desk.run(&["check", "a.yaml"]);
    let places: Vec<&str> =
        outcome.stderr.lines().filter_map(|line| line.split_once(": error")).map(|(place, _)| place).collect();
    assert_eq!((outcome.code, places), (1, vec!["a.yaml:2:10", "a.yaml:3:13", "a.yaml:4:11", "a.yaml:5:8"]));
    assert_eq!(desk.files(""), ["a.yaml"]);
}

#[test]
fn fit_looks_up_fits_and_sizes() {
    let desk = Desk::new();
    assert_holds(&desk.json(&["fit", "20H7g6"]), "kind=fit max_clearance=0.041");
    assert_holds(&desk.json(&["fit", "40", "N7"]), "kind=size sizes.0.lower=-0.033");
    assert!(desk.succeed(&["fit", "20H7g6"]).contains("hole: nominal 20, upper +0.021, lower 0, max 20.021"));
}

#[test]
fn solve_prints_plain_text() {
    let printed = Desk::with("a.yaml", SHEET).succeed(&["solve", "a.yaml"]);
    assert!(printed.starts_with("1. fit\n") && printed.contains("   min clearance: 0.007\n"), "{printed}");
}

#[test]
fn a_wrong_call_exits_with_2() {
    for call in [&["build"][..], &["build", "a.yaml", "--only", "both"], &["frobnicate"]] {
        assert_eq!(Desk::new().run(call).code, 2);
    }
}

#[test]
fn new_writes_a_starter_or_a_copy_and_never_overwrites() {
    let desk = Desk::new();
    assert_eq!(desk.succeed(&["new"]), "sheet.yaml\n");
    assert_eq!(desk.succeed(&["new", "idler-pulley", "mine.yaml"]), "mine.yaml\n");
    assert_eq!(desk.succeed(&["new", "bac-booklet", "-o", "bac"]).lines().count(), 13);
    assert!(desk.succeed(&["new", "--list"]).contains("drills/readings"));
    desk.succeed(&["check", "."]);

    desk.write("again/bac/2016-2.yaml", "mine");
    assert_eq!(desk.run(&["new", "bac-booklet", "-o", "again"]).code, 1);
    assert_eq!(desk.files("again"), ["bac/2016-2.yaml"]);
}

#[test]
fn every_help_has_an_example() {
    let desk = Desk::new();
    let help = desk.succeed(&["--help"]);
    let commands: Vec<&str> = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.len() > 10);
    for command in commands.into_iter().filter(|command| *command != "help") {
        assert!(
            desk.succeed(&[command, "--help"]).split("Example").nth(1).unwrap().contains(&format!("tamrin {command}"))
        );
    }
    assert!(desk.succeed(&["completions", "bash"]).contains("--variants"));
}

#[test]
fn the_example_of_every_kind_in_the_schema_builds() {
    let schema: serde_json::Value = serde_json::from_str(&Desk::new().succeed(&["schema"])).unwrap();
    let exercise = |kind: &serde_json::Value| {
        let mut exercise = kind.get("x-needs").cloned().unwrap_or(serde_json::json!({}));
        exercise["questions"] = kind["examples"].clone();
        exercise
    };
    let exercises: Vec<_> = schema["$defs"]["question"]["oneOf"].as_array().unwrap().iter().map(exercise).collect();
    assert!(exercises.len() > 10);
    Desk::with("a.yaml", serde_json::json!({ "exercises": exercises }).to_string()).succeed(&["build", "a.yaml"]);
}

#[test]
fn the_licences_name_every_crate_in_the_binary() {
    let said = Desk::new().succeed(&["licences"]);
    let tree = std::process::Command::new(env!("CARGO"))
        .args(["tree", "--frozen", "--edges", "normal,no-proc-macro", "--prefix", "none"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    let tree = String::from_utf8(tree.stdout).unwrap();
    let named = |line: &str| line.split(' ').take(2).collect::<Vec<_>>().join(" ").replace(" v", " ");
    let missing: Vec<String> = tree.lines().map(named).filter(|name| !said.contains(&format!("* {name}\n"))).collect();
    assert!(tree.contains("typst-pdf") && missing.is_empty(), "run scripts/licences: {missing:?}");
    assert!(said.contains("SIL OPEN FONT LICENSE") && said.contains("Apache License"));
}
