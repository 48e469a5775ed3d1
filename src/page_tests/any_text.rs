//! Whatever stands in a text field comes out as text, or is refused with one of our own errors.

use proptest::prelude::*;

use super::sheets;
use crate::engine::properties::seeded;

/// Every field that is printed holds `§`.
const EVERY_FIELD: &str = "title: §
header: {school: §, class: §, subject: §, duration: §, year: §}
cover: {subtitle: §, note: §}
contents: true
words: {hole: §}
exercises:
  - {title: §, english: §, year: §, topic: §, text: §, questions: [{heading: §, english: §}]}
  - assembly:
      parts: {1: {name: §, shape: [0..9 d20, 9..30 d9]}, 2: {shape: 9..20 d9..20}}
      conditions: {J: {between: 2@20 to 1@30, purpose: §}}
    questions:
      - {chain: J, text: §, ask: purpose chain}
      - {question: §, answer: §}
      - {question: §, choices: [§], answer: §}
      - lesson: §
      - table: [[§], [§]]
      - {chart: fit-types, caption: §}
      - choose-fit: {label: §, use: hand}
      - {formula: §, symbols: {§: §}}
      - {function-box: §, system: §, input: §, output: §, controls: §}
      - {interactions: §, surroundings: [§], functions: [{joins: 1, text: §}]}
      - fast: {§: §}
      - linkages: [{parts: §, linkage: pivot, means: §}]";

fn built(text: &str) -> Option<super::Sheet> {
    let yaml = EVERY_FIELD.replace('§', &serde_json::to_string(text).unwrap());
    let loaded = super::load_bytes("a.yaml".as_ref(), yaml.into_bytes());
    assert!(
        !loaded.documents.is_empty()
            || loaded.faults.iter().any(|fault| fault.is_error() && !fault.report(Default::default()).is_empty())
    );
    let [_, key] = sheets(loaded.documents.first()?);
    Some(key)
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_text_builds_or_is_refused(text in r##"(\PC{0,2}|[ -~]{1,4}|[ا-ي]{1,4}|__|\*\*| |\n|- |①|[٠-٩]|\(|\)|\{\{|\{%|#|\\u\{|"){1,12}"##) {
        built(&text);
    }

    #[test]
    fn code_comes_out_as_text(code in r##"(#panic\(\)|#read\("a"\)|\$x\$|\\|"|\]|\[|//|/\*|@a|<a>|`|~|--|= |\{% raw %|\{\{ 7|\{#|'|;){1,4}"##) {
        let text = format!("a{code}z");
        prop_assert!(built(&text).is_some_and(|key| key.shows(&text)), "{}", text);
    }
}
