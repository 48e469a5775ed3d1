//! Materials by number: `CW453K`, `EN-JL1020`, `1.4301`.

use super::{Material, Meaning};

/// The letter after a copper number's `C`, and the form of the product.
const COPPER_FORMS: [(char, &str); 3] = [('W', "wrought"), ('C', "cast"), ('B', "ingot")];
/// The closing letters of a copper number, and the main additions of their group.
const COPPER_GROUPS: [(&str, &[&str]); 9] = [
    ("AB", &[]),
    ("CDEF", &[]),
    ("G", &["Al"]),
    ("H", &["Ni"]),
    ("J", &["Ni", "Zn"]),
    ("K", &["Sn"]),
    ("LM", &["Zn"]),
    ("NP", &["Zn", "Pb"]),
    ("RS", &["Zn"]),
];

/// The letters of a cast iron's number, the letters of its symbolic name, and the grades by number.
const IRONS: [(&str, &str, &str); 4] = [
    (
        "JL",
        "GJL",
        "1010:100 1020:150 1030:200 1040:250 1050:300 1060:350 2010:HB155 2020:HB175 2030:HB195 2040:HB215 2050:HB235 2060:HB255",
    ),
    (
        "JS",
        "GJS",
        "1010:350-22 1014:350-22-RT 1015:350-22-LT 1020:400-18 1024:400-18-RT 1025:400-18-LT 1030:400-15 1040:450-10 1050:500-7 1060:600-3 1070:700-2 1080:800-2 1090:900-2",
    ),
    ("JM10", "GJMW", "10:350-4 20:360-12 30:400-5 40:450-7 50:550-4"),
    ("JM1", "GJMB", "110:300-6 130:350-10 140:450-6 150:500-5 160:550-4 170:600-3 180:650-2 190:700-2 200:800-1"),
];

fn is_digits(text: &str, count: usize) -> bool {
    text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A number that tells the family, and for a known iron its grade.
pub fn parse(text: &str) -> Option<Material> {
    let squeezed = text.replace([' ', '-'], "");
    let code = squeezed.strip_prefix("EN").unwrap_or(&squeezed);
    let mut material = copper(code).or_else(|| iron(code))?;
    if code != squeezed {
        material.symbols.insert(0, ("EN".to_owned(), Meaning::Mark("european")));
    }
    Some(material)
}

/// A steel's or an iron's number, which means something only beside its symbols.
pub fn is_bare(text: &str) -> bool {
    text.split_once(['.', ',']).is_some_and(|(group, own)| is_digits(group, 1) && is_digits(own, 4))
        || text.strip_prefix("ZP").is_some_and(|own| is_digits(own, 4))
}

/// A name in another system, such as `AISI 304` or `GG25`, which is printed and not checked.
pub fn is_foreign(text: &str) -> bool {
    let rest = ["AISI", "GGG", "GG", "FGL", "FGS", "Ft"].iter().find_map(|start| text.strip_prefix(start));
    rest.is_some_and(|rest| rest.trim_start_matches([' ', '-']).starts_with(|c: char| c.is_ascii_digit()))
        || is_digits(text.trim_end_matches('L'), 3)
}

fn copper(code: &str) -> Option<Material> {
    let rest = code.strip_prefix('C')?;
    let (form, mark) = COPPER_FORMS.into_iter().find(|(letter, _)| rest.starts_with(*letter))?;
    let (digits, group) =
        rest[1..].split_at_checked(3).filter(|(digits, group)| is_digits(digits, 3) && group.len() == 1)?;
    let (letters, additions) = COPPER_GROUPS.into_iter().find(|(letters, _)| letters.contains(group))?;
    let mut material = Material { cast: mark == "cast", ..Material::new("copper") };
    material.push("C", Meaning::Base("Cu"));
    material.push(form, Meaning::Mark(mark));
    material.push(digits, Meaning::Mark("number"));
    match additions {
        [] => material.push(group, Meaning::Mark(if letters == "AB" { "unalloyed-copper" } else { "other-coppers" })),
        _ => additions.iter().for_each(|element| material.push(group, Meaning::MainAddition(element))),
    }
    Some(material)
}

fn iron(code: &str) -> Option<Material> {
    let (start, letters, grades) =
        IRONS.into_iter().find(|(start, ..)| code.starts_with(start) && is_digits(&code[2..], 4))?;
    let grade = grades.split(' ').find_map(|row| row.strip_prefix(&code[start.len()..])?.strip_prefix(':'));
    let Some(grade) = grade else {
        let mut material = super::iron::of_letters(letters)?;
        material.push(code, Meaning::Mark("number"));
        return Some(material);
    };
    let mut material = Material::parse(&format!("{letters}-{grade}")).ok()?;
    material.symbols.insert(0, (code.to_owned(), Meaning::NumberOf(format!("EN-{letters}-{grade}"))));
    Some(material)
}
