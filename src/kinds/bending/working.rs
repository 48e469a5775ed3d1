//! The working of a beam, laid out as the official keys do.

use rust_decimal::Decimal;

use super::BeamPart;
use crate::engine::beam::{BeamZone, Bent, Course};
use crate::engine::calc::{Amount, Step, symbol};
use crate::kinds::Credit;
use crate::kinds::calculation::{self, Ledger, Writing};
use crate::sheet::{Data, Formula, Row};

/// Writes all that is asked, up to the largest moment.
pub fn write(bent: &Bent, ask: &[BeamPart], writing: &mut Writing, ledger: &Ledger) {
    let asks = |part: BeamPart| ask.contains(&part);
    if asks(BeamPart::Reactions) {
        reactions(bent, writing, ledger);
    } else {
        let moment = bent.fixing.iter().map(|(name, _, amount)| (name, amount));
        let given = bent.reactions.iter().map(|reaction| (&reaction.name, &reaction.amount)).chain(moment);
        writing.given.extend(given.map(|(name, amount)| Formula::valued(name, amount).into()));
    }
    let (zones, [shear, moment]) = (bent.zones.len(), bent.largest());
    if asks(BeamPart::Shear) {
        writing.tasks.push(Data::word("task-shear"));
        writing.credits.push(Credit::new("shear-forces", 2).times(zones));
        bent.zones.iter().for_each(|zone| course(bent, zone, &zone.shear, "shear-forces", writing));
        keep("T_max", &shear, writing, ledger);
    }
    if asks(BeamPart::Moment) {
        writing.tasks.push(Data::word("task-moment"));
        writing.credits.push(Credit::new("bending-moments", 3).times(zones));
        for zone in &bent.zones {
            course(bent, zone, &zone.moment, "bending-moments", writing);
            peak(zone, writing);
        }
    }
    if asks(BeamPart::Diagrams) {
        writing.tasks.push(Data::word("task-diagrams"));
        writing.credits.extend(["shear-diagram", "moment-diagram"].map(|word| Credit::new(word, 1).times(zones)));
    }
    if asks(BeamPart::Stress) {
        writing.rows.push(Row::formula(Formula::valued("Mf_max", &moment)).labelled("largest-moment"));
    }
    if ask.iter().any(|part| *part >= BeamPart::Moment) {
        keep("Mf_max", &moment, writing, ledger);
        ledger.learn("Mf", &moment);
    }
}

fn keep(name: &str, amount: &Amount, writing: &mut Writing, ledger: &Ledger) {
    writing.results.push((symbol::key(name), calculation::marked(amount)));
    ledger.learn(name, amount);
}

fn reactions(bent: &Bent, writing: &mut Writing, ledger: &Ledger) {
    writing.tasks.push(Data::word(if bent.fixing.is_some() { "task-fixing" } else { "task-reactions" }));
    writing.credits.push(Credit::new("reactions", 3).times(bent.balance.len()));
    for (pivot, step) in &bent.balance {
        let sum = pivot.map_or(Formula::new().text("ΣF"), |point| Formula::new().name(&format!("ΣM_{point}"), None));
        writing.convert(step);
        writing.rows.push(Row::formula(sum.equals().then(Formula::law(&step.law))).labelled(if pivot.is_some() {
            "balance-of-moments"
        } else {
            "balance-of-forces"
        }));
        writing.rows.push(Row::result(Formula::worked(step)).earning("reactions"));
        writing.note(step);
        ledger.learn_all([step]);
    }
}

/// `Mf(50) = …`
fn at(place: Decimal, step: &Step) -> Formula {
    Formula::quantity(&step.line.name).text("(").number(place).text(")").members(&step.line.members)
}

fn course(bent: &Bent, zone: &BeamZone, course: &Course, earns: &str, writing: &mut Writing) {
    course.ends.iter().for_each(|step| writing.convert(step));
    let name = Formula::new().text(format!("{}{}", bent.beam.letter(zone.from), bent.beam.letter(zone.to)));
    let range = Formula::new()
        .number(zone.from.normalize())
        .operator("≤")
        .name("x", None)
        .operator("≤")
        .number(zone.to.normalize());
    let label = Data::word("beam-zone")
        .with("quantity", Formula::quantity(&course.ends[0].line.name))
        .with("name", name)
        .with("range", range);
    let [start, end] = &course.ends;
    if course.is_constant() {
        writing.rows.push(Row::result(Formula::worked(start)).headed(label).earning(earns));
        return;
    }
    writing.rows.push(Row::formula(Formula::law(&course.law)).headed(label).earning(earns));
    // The moment at a zone's start has been worked at the end of the zone before.
    let is_known = start.line.name == "Mf" && !zone.from.is_zero();
    let known = Formula::quantity("Mf")
        .text("(")
        .number(zone.from.normalize())
        .text(")")
        .about(start.result.is_exact())
        .amount(&start.result);
    let ends = [
        if is_known { known } else { at(zone.from.normalize(), start).framed() },
        at(zone.to.normalize(), end).framed(),
    ];
    writing.rows.extend(Formula::series(ends).map(Row::formula));
}

fn peak(zone: &BeamZone, writing: &mut Writing) {
    let Some([place, moment]) = &zone.peak else { return };
    let zero = Formula::quantity("T").equals().number(Decimal::ZERO).relation("⇒");
    writing.rows.push(Row::formula(zero.then(Formula::worked(place))).labelled("peak").secret());
    writing.rows.push(Row::result(at(place.result.decimal(), moment)));
}
