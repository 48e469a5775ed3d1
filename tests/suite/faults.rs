//! Each file of `tests/faults` holds faulty documents under `=== name` lines. All that `check`
//! says of them is kept as a snapshot, in English and in Arabic.

use std::fs;

use crate::desk::{DRAWING, Desk, project};

#[test]
fn faults_are_worded_for_teachers() {
    for entry in fs::read_dir(project("tests/faults")).unwrap() {
        let path = entry.unwrap().path();
        let desk = Desk::with("drawing.svg", DRAWING);
        desk.write("broken.png", b"\x89PNG\r\n\x1a\n and no more");
        let mut said = String::new();
        for case in fs::read_to_string(&path).unwrap().split("=== ").skip(1) {
            let (name, document) = case.split_once('\n').unwrap();
            desk.write("a.yaml", document);
            let [english, arabic] = ["en", "ar"].map(|language| desk.run(&["check", "a.yaml", "--lang", language]));
            assert!(!english.stderr.is_empty(), "{name}: nothing was said");
            assert_eq!(english.code, i32::from(english.stderr.contains(": error: ")), "{name}");
            let without_snippets =
                arabic.stderr.lines().filter(|line| line.starts_with("a.yaml") || line.starts_with("  = "));
            said += &format!("=== {name}\n{}{}\n\n", english.stderr, without_snippets.collect::<Vec<_>>().join("\n"));
        }
        insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), said);
    }
}
