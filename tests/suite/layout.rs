//! The rooms of `docs/architecture.md`: arrows run one way, and a name has one meaning.

use std::collections::BTreeMap;

use crate::desk::project;

/// A room may use those before it.
const ROOMS: [&str; 12] = [
    "limits", "embedded", "engine", "fault", "sheet", "input", "kinds", "document", "print", "workshop", "studio",
    "cli",
];

/// Each source file of a room, with its room and its text up to its tests.
fn sources() -> Vec<(usize, String, String)> {
    let files = walkdir::WalkDir::new(project("src")).into_iter().flatten();
    let source = |file: walkdir::DirEntry| {
        let name = file.path().strip_prefix(project("src")).ok()?.to_str()?.strip_suffix(".rs")?.replace('\\', "/");
        let room = ROOMS.iter().position(|room| name.split('/').next() == Some(room));
        assert!(
            room.is_some() || ["lib", "main"].contains(&name.as_str()) || name.starts_with("page_tests"),
            "{name} is in no room"
        );
        let text = std::fs::read_to_string(file.path()).ok()?;
        Some((room?, name, text.split("#[cfg(test)]\nmod tests").next()?.to_owned()))
    };
    files.filter_map(source).collect()
}

fn word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

#[test]
fn no_room_imports_one_above_it() {
    for (room, name, text) in sources() {
        for path in text.split("crate::").skip(1) {
            let several = path.strip_prefix('{').map_or(word(path), |list| list.split('}').next().unwrap());
            for used in several.split(',').map(|path| word(path.trim())) {
                assert!(ROOMS[..=room].contains(&used), "{name} imports {used}");
            }
        }
        let depth = name.trim_end_matches("/mod").matches('/').count();
        assert!(!text.contains(&"super::".repeat(depth + 1)), "{name} leaves its room by `super`");
    }
}

#[test]
fn no_two_types_share_a_name() {
    let mut homes: BTreeMap<String, String> = BTreeMap::new();
    for (_, file, text) in sources() {
        for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
            let declared = ["struct ", "enum ", "trait "]
                .iter()
                .find_map(|keyword| line.split_once(keyword))
                .map(|(_, rest)| word(rest));
            if let Some(name) = declared.filter(|name| name.starts_with(char::is_uppercase)) {
                assert_eq!(homes.insert(name.to_owned(), file.clone()), None, "{name} is in {file} too");
            }
        }
    }
}

/// By name alone, so it asks for a few docs more than it must.
#[test]
fn what_another_room_uses_has_a_doc() {
    let sources = sources();
    let mut rooms: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    for (room, _, text) in &sources {
        text.split(|c: char| !c.is_alphanumeric() && c != '_')
            .for_each(|word| rooms.entry(word).or_default().push(*room));
    }
    let mut bare = Vec::new();
    for (room, file, text) in &sources {
        let lines: Vec<&str> =
            text.lines().map(str::trim).filter(|line| !line.starts_with("#[") && *line != "keywords!(").collect();
        for pair in lines.windows(2).filter(|pair| !pair[0].starts_with("///")) {
            let item = ["fn ", "const fn ", "struct ", "enum ", "trait ", "type "]
                .iter()
                .find_map(|keyword| pair[1].strip_prefix("pub ")?.strip_prefix(keyword));
            bare.extend(
                item.map(word)
                    .filter(|name| !name.is_empty() && rooms[name].iter().any(|user| user > room))
                    .map(|name| format!("{file}:{name}")),
            );
        }
    }
    assert!(bare.is_empty(), "{}", bare.join(" "));
}
