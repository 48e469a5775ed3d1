//! Every YAML example of the manual builds without a warning.

use std::fs;

use crate::desk::{DRAWING, Desk, project};

#[test]
fn every_example_builds() {
    let pages = fs::read_dir(project("docs")).unwrap().map(|entry| entry.unwrap().path()).chain([project("README.md")]);
    let desk = Desk::with("drawing.svg", DRAWING);
    desk.write("first.yaml", crate::commands::SHEET);
    let mut count = 0;
    for page in pages.filter(|page| page.extension().is_some_and(|ending| ending == "md")) {
        let text = fs::read_to_string(&page).unwrap();
        for (number, block) in (1..).zip(text.split("```yaml").skip(1)) {
            desk.write(
                &format!("{}-{number}.yaml", page.file_stem().unwrap().display()),
                block.split("```").next().unwrap(),
            );
            count += 1;
        }
    }
    desk.succeed(&["build", "."]);
    assert!(count > 10);
}
