//! The supports and loads of a beam, as they are typed.

use rust_decimal::Decimal;

use super::faults::BeamFault;
use crate::engine::beam::{Beam, Force, Reach, Supports};
use crate::engine::calc::{Amount, Unit};
use crate::input::{Form, Key, Node, Reader, keys, typed};
use crate::kinds::Asked;
use crate::kinds::calculation::{Datum, Ledger, Writing};
use crate::limits;

pub const SUPPORTS: Key =
    Key::node("supports", Form::VALUES, "موضعا المسندين", "Two places, from the left end.").unit("mm").shown();
pub const FIXED: Key =
    Key::node("fixed", Form::Value, "موضع الاندماج", "The end at which a cantilever is held.").unit("mm");
pub const LOADS: Key = Key::node(
    "loads",
    Form::Either(&[Form::List(&Form::Value), Form::Value]),
    "الحمولات",
    "Each as `280 N at 50`, `140 N up at 120` or `2 N/mm from 0 to 40`.",
)
.shown();

#[derive(Clone, Copy, PartialEq)]
enum Cue {
    At,
    From,
    To,
    Up,
    Down,
}

const CUES: [(&[&str], Cue); 5] = [
    (&["at", "@", "à", "en", "عند"], Cue::At),
    (&["from", "de", "من"], Cue::From),
    (&["to", "إلى", "الى"], Cue::To),
    (&["up", "upward", "upwards", "للأعلى", "للاعلى"], Cue::Up),
    (&["down", "downward", "downwards", "للأسفل", "للاسفل"], Cue::Down),
];

/// Reads places along one beam.
struct Ruler<'r> {
    length: Decimal,
    ledger: &'r Ledger,
    /// The places above zero that are typed without a unit.
    bare: Vec<(Decimal, Node)>,
    /// The units of the lengths that have one.
    units: Vec<Unit>,
}

/// A length to the micrometre.
fn millimetres(datum: &Datum) -> Decimal {
    datum.amount.value_in(&Unit::of("mm")).rounded(3).normalize()
}

fn is_length(unit: &Unit) -> bool {
    unit.is_convertible(&Unit::of("mm"))
}

impl Ruler<'_> {
    fn place(&mut self, reader: &mut Reader, node: &Node) -> Option<Decimal> {
        self.places(reader, std::slice::from_ref(node))?.pop()
    }

    /// Places that are typed together. A unit after one of them holds for those without: `from 2 to 6 m`.
    fn places(&mut self, reader: &mut Reader, nodes: &[Node]) -> Option<Vec<Decimal>> {
        let unit_of = |node: &Node| Some(Amount::parse(&typed::technical(node.text()?)).ok()?.unit);
        let shared = nodes.iter().rev().filter_map(unit_of).find(is_length);
        reader.each(nodes, |reader, node| {
            let mut datum = Datum::read_in(reader, node, self.ledger, "mm")?;
            datum.warn_if_result(reader, node);
            let is_bare = unit_of(node).is_some_and(|unit| unit.is_bare());
            if let Some(unit) = shared.as_ref().filter(|_| is_bare) {
                datum.amount.unit = unit.clone();
            }
            let place = millimetres(&datum);
            if !(Decimal::ZERO..=self.length).contains(&place) {
                return reader.fail(node, BeamFault::OffTheBeam { place, length: self.length });
            }
            self.bare.extend((is_bare && shared.is_none() && !place.is_zero()).then(|| (place, node.clone())));
            self.units.push(datum.amount.unit);
            Some(place)
        })
    }

    /// Refuses a bare place that would also be on the beam in a larger unit that another of its lengths has.
    fn check_bare(&self, reader: &mut Reader) -> Option<()> {
        for (place, node) in &self.bare {
            let may_be_meant = |unit: &&Unit| {
                let meant = millimetres(&Amount::new(*place, (*unit).clone()).into());
                *place < meant && meant <= self.length
            };
            if let Some(unit) = self.units.iter().find(may_be_meant) {
                return reader.fail(node, BeamFault::BarePlace { place: *place, unit: unit.to_string() });
            }
        }
        Some(())
    }

    fn supports(&mut self, reader: &mut Reader, asked: &Asked) -> Option<Supports> {
        let fields = asked.fields;
        if let Some(node) = fields.get(&FIXED) {
            reader.refuse_beside(fields, FIXED.name(), keys![SUPPORTS]);
            let place = self.place(reader, node)?;
            return if place.is_zero() || place == self.length {
                Some(Supports::Fixed(place))
            } else {
                reader.fail(node, BeamFault::FixedInside)
            };
        }
        let node = fields.get(&SUPPORTS).or_else(|| reader.fail(fields.node, BeamFault::NotTwoSupports))?;
        let pieces = if node.is_list() {
            reader.list(node)?.to_vec()
        } else {
            values_of(reader.text(node)?, self.ledger).iter().map(|value| node.piece(value)).collect()
        };
        match self.places(reader, &pieces)?[..] {
            [one, other] if one == other => reader.fail(node, BeamFault::SupportsTogether { place: one }),
            [one, other] => Some(Supports::Two([one.min(other), one.max(other)])),
            _ => reader.fail(node, BeamFault::NotTwoSupports),
        }
    }

    fn load(&mut self, reader: &mut Reader, node: &Node) -> Option<(Force, Datum)> {
        let text = typed::symbolic(reader.text(node)?).replace('@', " @ ");
        let mut phrases: Vec<(Option<Cue>, String)> = vec![(None, String::new())];
        for word in text.split_whitespace() {
            match CUES.iter().find(|(words, _)| words.contains(&word.to_lowercase().as_str())) {
                Some((_, cue)) => phrases.push((Some(*cue), String::new())),
                None => phrases.last_mut()?.1.extend([word, " "]),
            }
        }
        let is_upward = phrases.iter().any(|(cue, _)| *cue == Some(Cue::Up));
        phrases.retain(|(cue, words)| !(matches!(cue, Some(Cue::Up | Cue::Down)) && words.is_empty()));
        let piece = |words: &String| node.piece(words.trim());
        let (size, reach) = match &phrases[..] {
            _ if phrases.iter().any(|(_, words)| words.is_empty()) => {
                return reader.fail(node, BeamFault::NotALoad { text });
            }
            [(None, size), (Some(Cue::At), place)] => (size, Reach::At(self.place(reader, &piece(place))?)),
            [(None, size), (Some(Cue::From), from), (Some(Cue::To | Cue::At), to)] => {
                match self.places(reader, &[piece(from), piece(to)])?[..] {
                    [from, to] if from != to => (size, Reach::Along(from.min(to), from.max(to))),
                    _ => return reader.fail(node, BeamFault::NotALoad { text }),
                }
            }
            _ => return reader.fail(node, BeamFault::NotALoad { text }),
        };
        if size.starts_with(['?', '؟']) {
            return reader.fail(node, BeamFault::SoughtLoad);
        }
        if size.starts_with('-') {
            return reader.fail(node, BeamFault::SignedLoad);
        }
        let (name, unit) = if matches!(reach, Reach::At(_)) { ("F", "N") } else { ("q", "N/mm") };
        let datum = Datum::read_positive(reader, &piece(size), self.ledger, unit)?;
        Some((Force { name: name.to_owned(), amount: datum.amount.clone(), is_upward, reach }, datum))
    }
}

/// The values of `0 80` or `0,2 m; 1,4 m`: a unit stays with its number, and a name such as `L` does not.
fn values_of(text: &str, ledger: &Ledger) -> Vec<String> {
    let is_name = |word: &str| ledger.amount(word).is_some() || ledger.spare(word).is_some();
    let is_unit =
        |word: &str| Unit::parse(word).is_ok_and(|unit| is_length(&unit) || !(unit.is_bare() || is_name(word)));
    let mut values: Vec<String> = Vec::new();
    for word in
        text.split([' ', ';', '؛']).map(|word| word.trim_end_matches([',', '،'])).filter(|word| !word.is_empty())
    {
        match values.last_mut() {
            Some(last) if is_unit(word) && last.ends_with(char::is_numeric) => last.extend([" ", word]),
            _ => values.push(word.to_owned()),
        }
    }
    values
}

/// The beam, and whether one of its loads is an earlier result. The loads are stated in `writing`.
pub fn read(
    reader: &mut Reader,
    asked: &Asked,
    length: &Key,
    is_sagging_positive: bool,
    writing: &mut Writing,
) -> Option<(Beam, bool)> {
    let ledger = &asked.scene.ledger;
    let typed_length = Datum::of_key(reader, asked.fields, length, ledger).ok()??;
    typed_length.warn_if_result(reader, asked.value);
    let length = reader.require_positive(asked.value, millimetres(&typed_length))?;
    let mut ruler = Ruler { length, ledger, bare: Vec::new(), units: vec![typed_length.amount.unit] };
    let supports = ruler.supports(reader, asked);
    let list = reader.required_node(asked.fields, &LOADS)?;
    let nodes = reader.items(list)?;
    reader.at_most(list, nodes.len(), limits::LOADS)?;
    let (supports, mut loads) = supports.zip(reader.each(&nodes, |reader, node| ruler.load(reader, node)))?;
    ruler.check_bare(reader)?;
    loads.sort_by_key(|(force, _)| force.start());
    for letter in ["F", "q"] {
        let mut alike: Vec<&mut (Force, Datum)> = loads.iter_mut().filter(|(force, _)| force.name == letter).collect();
        let is_alone = alike.len() == 1;
        for (number, (force, datum)) in (1..).zip(&mut alike) {
            force.name = if is_alone { letter.to_owned() } else { format!("{letter}{number}") };
            writing.given.push(datum.stated(&force.name));
        }
    }
    let leans_on_result = loads.iter().any(|(_, datum)| datum.result.is_some());
    Some((
        Beam { length, supports, loads: loads.into_iter().map(|(force, _)| force).collect(), is_sagging_positive },
        leans_on_result,
    ))
}
