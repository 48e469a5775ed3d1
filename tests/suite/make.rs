//! The project's Makefile and the manual's, under real Make. Without Make these tests pass over themselves, except in CI.

use std::fs;
use std::process::Command;
use std::time::{Duration, SystemTime};

use crate::commands::SHEET;
use crate::desk::{DRAWING, Desk, project};

fn has_make() -> bool {
    let found = Command::new("make").arg("--version").output().is_ok();
    assert!(found || std::env::var_os("CI").is_none(), "CI must have Make");
    found
}

/// The documents that `make -j2` builds. All files are then made older, so that the next change is the newest.
fn make(desk: &Desk) -> Vec<String> {
    let outcome = desk.shell("MAKEFLAGS= make -j2 TAMRIN=\"$0\"");
    assert_eq!(outcome.code, 0, "{}", outcome.stderr);
    let past = SystemTime::now() - Duration::from_secs(100);
    desk.files("").iter().for_each(|file| fs::File::open(desk.path(file)).unwrap().set_modified(past).unwrap());
    let mut built: Vec<String> =
        outcome.stdout.lines().filter_map(|line| Some(line.strip_suffix(".key.pdf")?.to_owned())).collect();
    built.sort();
    built
}

#[test]
fn the_library_is_rebuilt_only_where_it_changed() {
    if !has_make() {
        return;
    }
    let desk = Desk::with("Makefile", fs::read(project("Makefile")).unwrap());
    let bac = fs::read_dir(project("exercises/bac"))
        .unwrap()
        .map(|entry| format!("bac/{}", entry.unwrap().file_name().display()));
    for name in bac.chain(["bac-booklet.yaml".to_owned(), "fits.yaml".to_owned()]) {
        desk.write(&format!("exercises/{name}"), fs::read(project(&format!("exercises/{name}"))).unwrap());
    }
    assert_eq!(make(&desk).len(), 14);
    assert_eq!(make(&desk), [""; 0]);

    desk.write("exercises/bac/2019-1.yaml", desk.read("exercises/bac/2019-1.yaml"));
    assert_eq!(make(&desk), ["build/bac-booklet", "build/bac/2019-1"]);

    fs::remove_file(desk.path("build/fits.key.pdf")).unwrap();
    assert_eq!(make(&desk), ["build/fits"]);
}

#[test]
fn the_manuals_makefile_follows_odd_names_and_survives_a_deleted_include() {
    if !has_make() {
        return;
    }
    let manual = fs::read_to_string(project("docs/make.md")).unwrap();
    let desk = Desk::with("Makefile", manual.split("```make\n").nth(1).unwrap().split("```").next().unwrap());
    let (include, image) = ("parts/جزء #1 $(shell touch ran) a=b.yaml", "parts/50% [x]: a|b*.svg");
    desk.write(
        "sheet.yaml",
        format!("exercises:\n  - include: '{include}'\n  - figure: '{image}'\n    questions: [size: 5]"),
    );
    desk.write(include, SHEET);
    desk.write(image, DRAWING);
    assert_eq!(make(&desk), ["pdf/sheet"]);
    assert_eq!(make(&desk), [""; 0]);
    for file in [include, image] {
        desk.write(file, desk.read(file));
        assert_eq!(make(&desk), ["pdf/sheet"], "{file}");
    }
    assert!(!desk.path("ran").exists());

    fs::remove_dir_all(desk.path("parts")).unwrap();
    desk.write("sheet.yaml", SHEET);
    assert_eq!(make(&desk), ["pdf/sheet"]);
}

#[test]
fn the_correction_booklet_is_a_target_too() {
    let desk = Desk::with("a.yaml", "questions:\n  - size: 20 ±0,1");
    desk.succeed(&["build", "a.yaml", "--correction", "--only", "key", "--deps", "a.d"]);
    assert!(desk.read("a.correction.pdf").starts_with(b"%PDF"));
    assert_eq!(String::from_utf8(desk.read("a.d")).unwrap(), "a.key.pdf a.correction.pdf: a.yaml\na.yaml:\n");
}
