//! What teachers really type gives the answers of the clean form.

use crate::desk::{Desk, solve};

#[track_caller]
fn assert_same(clean: &str, typed: &[&str]) {
    let clean = solve(clean);
    for yaml in typed {
        assert_eq!(solve(yaml), clean, "{yaml}");
    }
}

/// Each value stands in a question of one kind.
#[track_caller]
fn assert_same_values(kind: &str, clean: &str, typed: &[&str]) {
    let lines: String = [clean].iter().chain(typed).map(|value| format!("  - {kind}: {value}\n")).collect();
    let answers = solve(&format!("questions:\n{lines}"));
    for (answer, value) in answers[1..].iter().zip(typed) {
        assert_eq!(*answer, answers[0], "{value}");
    }
}

#[test]
fn digits_signs_and_units() {
    assert_same_values(
        "size",
        "28 +0.4/-0.2",
        &[
            "٢٨ +٠٫٤/−٠٫٢",
            "۲۸ +۰,۴/‐۰,۲",
            "28 +0،4 / –0،2",
            "28 0,4+ 0,2-",
            "28 0,4+/0,2—",
            "28\u{A0}+0,4\u{202F}-0,2 mm",
            "28 مم +0,4/-0,2",
            "\u{200F}28 \u{202A}+0,4/-0,2\u{202C} مـم",
            "“28 +0,4/-0,2”",
            "28 (+0,4/-0,2)",
            "Φ28 + 0,4 - 0,2 MM",
        ],
    );
    assert_same_values(
        "fit",
        "20 H7/g6",
        &["⌀20\u{A0}H7/g6 mm", "ø٢٠H٧g٦", "∅ 20 H7-g6", "φ20 H₇/g₆", "２０ Ｈ７/ｇ６"],
    );
    assert_same_values("material", "13CrMo4-5", &["١٣ Cr Mo ٤–٥", "13\u{A0}CrMo 4\u{2011}5"]);
    assert_same_values("cumulative", "10 ±0.1; 20 ±0.2", &["١٠ ±٠٫١؛ ٢٠ ٠٫٢±"]);
}

#[test]
fn every_kind_reads_numbers_alike() {
    let clean = "questions:
  - chain: JA = A1 - A2
    sizes: {A1: 30 ±0.1, A2: 28 ±0.2}
    points: 1.5
  - {reading: vernier, value: 21.45, zero-error: -0.05}
  - {gauge: 25 H7, tolerance: 10%, parts: 24.99 25.01}
  - {roughness: profile, heights: 1.5 -2, ask: Ra}";
    assert_same(
        clean,
        &["QUESTIONS:
  - Chain: JA = A₁ − A₂
    Sizes: {A١: 30 ±0,1, A₂: 28 ±0,2}
    POINTS: ١٫٥
  - {Reading: Vernier, value: ٢١،٤٥ مم, zero_error: 0,05-}
  - gauge: ٢٥ H٧
    tolerance: %10
    parts: 24,99؛ 25,01 mm
  - {roughness: profile, heights: ١٫٥ ٢- μm, ask: RA}"],
    );
}

#[test]
fn the_shape_of_a_file() {
    assert_same(
        "questions:\n  - fit: 20 H7/g6\n    points: 2\n  - fit: 20 H7/g6\n    points: 2",
        &[
            "---\n\nquestions:\n\n  - fit: 20 H7/g6   \n\n    points: 2\n\t\n  - {fit: 20 H7/g6, points: 2}\n...\n",
            "questions:\n\t- fit: 20 H7/g6\n\t\tpoints: 2\n\t- fit:\t20 H7/g6\n\t  points: 2",
            "questions :\n– fit:20 H7/g6\n  points : 2\n• \u{200F}fit:\u{A0}20 H7/g6\u{200E}\n  points:2",
            "questions:\r  - &one\r    fit: 20 H7/g6\r    points: 2\r  - *one",
            "questions:\n  - &one {fit: 20 H7/g6, points: 2}\n  - <<: *one\n    points: 2",
        ],
    );
    assert_same(
        "questions:\n  - size: [28 ±0.4, 30 ±0.5]",
        &["questions:\n  - size: [28 ±0,4, 30 ±0,5]", "questions:\n  - size: [28 ±0,4,\n      30 ±0,5]"],
    );
}

#[test]
fn a_sentence_needs_no_quotes() {
    let sentences = [
        "أجب عما يلي: ما الشرط",
        "ما يلي:",
        "**مهم** جدا",
        "* نجمة",
        "%5 من الكربون",
        "\"الجوف\" هو الحاوي",
        "'a' and b",
        "[1] انظر",
        "{x} مجهول",
        "!هام",
        "& غيره",
        "@ الموضع",
        "> 5 مم",
        "- 0,013",
        "?",
        "no",
        "null",
        "~",
        "55E9",
        "0x1F",
        "1_000",
        "12:30",
        "Note: see",
    ];
    for sentence in sentences {
        let wanted = sentence.replace("**", "");
        let answers = solve(&format!(
            "questions:\n  - question: {sentence}\n    answer: {sentence}\n  - question: س\n    answer:\n      - أ\n      - {}",
            sentence.trim_start_matches("- ")
        ));
        assert_eq!(answers[0]["answer"], wanted);
        assert_eq!(answers[1]["answer"], format!("أ\n{}", wanted.trim_start_matches("- ")));
    }
}

#[test]
fn a_text_over_several_lines_is_left_alone() {
    let answers = solve(
        "questions:\n  - question: س\n    answer: |\n      key:value {1,5}\n      **x**: y\n  - question: س\n    answer: أولا\n      ثم: ثانيا",
    );
    assert_eq!(
        (&answers[0]["answer"], &answers[1]["answer"]),
        (&"key:value {1,5}\nx: y".into(), &"أولا ثم: ثانيا".into())
    );
}

#[test]
fn a_misplaced_key_is_never_swallowed() {
    for yaml in [
        "questions:\n  - question: سؤال\n      answer: جواب",
        "questions:\n  - size: [20,5, 30]",
        "questions:\n  - fit: 20 h7/G6",
        "questions:\n  - question: س\n    answer: نعم\n      points: 2",
    ] {
        assert_eq!(Desk::with("a.yaml", yaml).run(&["check", "a.yaml"]).code, 1, "{yaml}");
    }
}

#[test]
fn a_code_page_is_told_from_its_letters() {
    let answer = |encoding: &'static encoding_rs::Encoding, text: &str| {
        let yaml = format!("questions:\r\n  - question: Q\r\n    answer: {text}\r\n");
        assert_eq!(
            Desk::with("a.yaml", encoding.encode(&yaml).0).json(&["solve", "a.yaml"])["questions"][0]["answer"],
            text
        );
    };
    for text in ["التوافق ±0,1 élément", "خ1 = 5", "أ"] {
        answer(encoding_rs::WINDOWS_1256, text);
    }
    for text in ["Ø20 H7 ±0,1 µm", "pièce à usiner, créée", "ØØ", "Écrou ø 12", "À 20 °C", "Größe"] {
        answer(encoding_rs::WINDOWS_1252, text);
    }
}

#[test]
fn a_value_is_a_sentence_by_its_place_and_not_by_its_name() {
    for name in ["name", "title", "text", "note", "label", "answer", "table"] {
        let yaml = format!("vary:\n  {name}: [Ali, Ali]\nquestions:\n  - question: من؟\n    answer: ${name}");
        assert_eq!(solve(&yaml)[0]["answer"], "Ali", "{name}");
    }
    let symbols =
        solve("questions:\n  - formula: a = b\n    symbols:\n      a: __Note: see__\n      R_i': [1] __voir__");
    assert_eq!(symbols[0]["gaps"], serde_json::json!(["Note: see", "voir"]));
}

#[track_caller]
fn assert_answers(rows: &[(&str, &str)]) {
    for (typed, meant) in rows {
        assert_eq!(solve(&format!("questions:\n  - question: س\n    answer: {typed}"))[0]["answer"], *meant, "{typed}");
    }
}

#[test]
fn a_block_header_needs_lines_under_it() {
    assert_answers(&[
        (">2\n      a: b\n      c", "a: b c"),
        (">2- # note\n      a", "a"),
        ("|-2\n      a\n      b", "a\nb"),
        (">2", ">2"),
        (">2\n    lines: 2", ">2"),
        (">25", ">25"),
    ]);
}

#[test]
fn the_arabic_comma_parts_a_list_that_no_latin_comma_parts() {
    assert_answers(&[
        ("[أ، ب،ج]", "أ\nب\nج"),
        ("[أولا، ثم ثانيا, ثالثا]", "أولا، ثم ثانيا\nثالثا"),
        ("[0،5، 1،5]", "0،5\n1،5"),
        ("[0,5، 1,5]", "0,5\n1,5"),
        ("['أ، ب'، \"ج، د\"]", "أ، ب\nج، د"),
        ("[القطعتان (1، 2)، غيرهما]", "القطعتان (1، 2)\nغيرهما"),
        ("[أ،   # تعليق, طويل\n      ب]", "أ\nب"),
        ("[**أ**، %5]", "أ\n%5"),
    ]);
    assert_same("questions:\n  - {size: 5, points: 2}", &["questions:\n  - {size: 5، points: 2}"]);
}

#[test]
fn brackets_are_a_list_only_as_the_whole_value() {
    assert_answers(&[
        ("[H7, H8]          # اثنان", "H7\nH8"),
        ("[H7, H8]\t# [x]", "H7\nH8"),
        ("[H7\n      , H8]", "H7\nH8"),
        ("[1] انظر [2]", "[1] انظر [2]"),
        ("[30 ; 50]", "[30 ; 50]"),
        ("[30 ; 50[", "[30 ; 50["),
        ("[30 ; 50)\n    choices: ['[30 ; 50)', ']30 ; 50]']", "[30 ; 50)"),
    ]);
}

#[test]
fn an_alias_takes_the_last_anchor_of_its_name() {
    assert_same(
        "questions: [size: 1, size: 2, size: 3, size: 2, size: 3]",
        &[
            "questions:\n  - size: &a 1\n  - size: &a 2\n  - size: &b 3\n  - size: *a\n  - size: *b",
            "questions:\n  - &a {size: 1}\n  - &a\n    size: 2\n  - &b {size: 3}\n  - *a\n  - <<: *b",
            "questions: [size: &a 1, size: &a 2, {size: &b 3}, {size: *a}, size: *b]",
        ],
    );
}

#[test]
fn sizes_as_they_are_printed() {
    assert_same_values(
        "size",
        "24.95..24.98",
        &[
            "24.95 - 24.98",
            "24,95–24,98 mm",
            "24.98 / 24.95",
            "24.95/24.98",
            "من 24,95 إلى 24,98",
            "24,95 ≤ d ≤ 24,98",
            "Ø24.95 ~ Ø24.98",
        ],
    );
    assert_same_values(
        "size",
        "25 -0.040/-0.070",
        &[
            "25 -40/-70 µm",
            "25 mm -40 μm / -70 μm",
            "25 (-40/-70) um",
            "25 -0.040 mm/-70 ميكرون",
            "25^{-0.040}_{-0.070}",
            "$\\varnothing 25_{-0{,}070}^{-0{,}040}\\,\\mathrm{mm}$",
            "25 -0.040/-0.070 Ⓔ",
            "{nominal: 25, upper: -40 µm, lower: -70 µm}",
        ],
    );
    assert_same_values("size", "25 +0.1/0", &["25^{+0.1}_0", "25^+0.1_0"]);
    assert_same_values("size", "25 ±0.008", &["25 ±8 µm", "25 \\pm 0.008", "25^{\\pm 0.008}"]);
    assert_same_values(
        "size",
        "20 H7",
        &[
            "Ø20 H7 Ⓔ",
            "20H7(E)",
            "20 H7 (+0,021/0)",
            "20H7(+21/0)",
            "20 H7 +21/0 µm",
            "20 H7 (+0,021)",
            "20 +0,021/0 (H7)",
            "20 H7 (20,000 / 20,021) Ⓔ",
            "20 H7^{+0.021}_{0}",
            "20 H7(^{+0.021}_{~0})",
        ],
    );
    assert_same_values("fit", "20 H7/g6", &["20 H7/g6 Ⓔ", "Ø20 H7(+0,021/0)/g6(-0,007/-0,020)"]);
}

#[test]
fn a_condition_in_signs_or_words() {
    let chain = |condition: &str| format!("a = a1 - a2\n    sizes:\n      a2: 10 ±0,1\n      a: {condition}");
    let same = |clean: &str, typed: &str| {
        let typed: Vec<String> = typed.split('|').map(chain).collect();
        assert_same_values("chain", &chain(clean), &typed.iter().map(String::as_str).collect::<Vec<_>>());
    };
    same(
        "1..2",
        "1 ≤ a ≤ 2|2 >= a >= 1|1 < a < 2|من 1 الى 2 مم|بين ١ و٢|de 1 à 2|de 1 a 2|entre 1 et 2|min 1 max 2|a_max = 2 ; a_min = 1|1 mini, 2 maxi|1 - 2|a ≥ 1 و a ≤ 2",
    );
    same(
        "min 0.5",
        "a ≥ 0,5|0,5 ≤ a|> 0,5|على الأقل 0,5|0,5 مم على الاقل|لا يقل عن 0,5|أكبر من 0,5|au moins 0,5|supérieur ou égal à 0,5|a min = 0,5|minimum 0,5",
    );
    same("max 0.5", "a <= 0,5|0,5 ≥ a|على الأكثر 0,5|لا يتجاوز 0,5|0,5 كحد أقصى|au plus 0,5|inférieur à 0,5");
    same("0.100..0.500", "من 100 إلى 500 µm|100..500 µm");
}

#[test]
fn an_unknown_link_may_have_its_nominal_size_chosen() {
    crate::desk::assert_solves(
        "",
        &[
            (
                "chain: a = a1 - a2\nsizes: {a: 3.6..4.5, a2: 18 ±0.25, a1: 22 ?}",
                "result.nominal=22 result.upper=0.25 result.lower=-0.15",
            ),
            (
                "chain: a = a1 - a2\nsizes: {a: 4 ±0.5, a2: 18 ±0.25, a1: ٢١ ±؟}",
                "result.nominal=21 result.upper=1.25 result.lower=0.75",
            ),
        ],
    );
}

#[test]
fn a_gap_may_have_an_underscore_too_many() {
    for (lesson, gaps) in [
        ("هو ___H7___ غالبا", "H7"),
        ("___أ__ ثم __ب___، و____ج د____.", "أ|ب|ج د"),
        ("**هو ___H7___**", "H7"),
        ("الاسم: ______ اللقب: ______ والرمز __H7__", "H7"),
        ("D_max - D_min بـــ a_1 وتمـــرين، ___ و ___", ""),
    ] {
        let found = solve(&format!("questions:\n  - lesson: {lesson}"))[0]["gaps"].as_array().unwrap().clone();
        assert_eq!(found.iter().map(|gap| gap.as_str().unwrap()).collect::<Vec<_>>().join("|"), gaps);
    }
}
