//! Chooses where drawings and spacing give a little, so that each page is full.

use crate::print::render::{Fitting, Tightness};
use crate::print::typeset::{Column, Slab};

/// No page but the last should be emptier, and the last no emptier than `LAST_EMPTIEST`. Both have a margin to the page standard.
const EMPTIEST: f64 = 0.185;
const LAST_EMPTIEST: f64 = 0.77;
/// The most space between two slabs that a page break has parted.
const UNSEEN_SPACE: f64 = 6.0;
/// The spacing of a page that nothing more fits on may grow by this share.
const MOST_STRETCH: f64 = 1.0;
const STEPS: u32 = 20;
/// What a column costs, against the badness of an empty one and of shrinking.
const COLUMN_COST: f64 = 30.0;

/// How bad a column is that has this share empty.
fn badness(emptiness: f64, is_last: bool) -> f64 {
    let excess = emptiness - if is_last { LAST_EMPTIEST } else { EMPTIEST };
    if excess > 0.0 { 100.0 + 300.0 * excess } else { 0.0 }
}

/// Whether the last page is nearly empty. A sheet of one page wastes none, nor does a page that has reached its second column.
pub fn ends_badly(columns: &[Column]) -> bool {
    matches!(columns, [.., before, last] if before.page != last.page && last.emptiness() > LAST_EMPTIEST)
}

/// How badly laid-out columns are filled; 0 if none is too empty.
pub fn fault_of(columns: &[Column]) -> f64 {
    let Some((last, inner)) = columns.split_last() else { return 0.0 };
    let end = if ends_badly(columns) { badness(last.emptiness(), true) } else { 0.0 };
    end + inner.iter().map(|column| badness(column.emptiness(), false)).sum::<f64>()
}

/// The same, with the paper that they take.
pub fn cost_of(columns: &[Column]) -> f64 {
    fault_of(columns) + COLUMN_COST * columns.len() as f64
}

/// Slabs that stay on one page, as they are when nothing gives.
#[derive(Default)]
struct Stack {
    /// The space above it, which a page break swallows.
    above: f64,
    is_inner: bool,
    starts_page: bool,
    height: f64,
    /// How much of that height is spacing.
    spacing: f64,
    /// The height of each slab's drawings, and the most of it that would shorten the slab.
    elastic: Vec<(f64, f64)>,
    drawings: Vec<usize>,
    places: Vec<usize>,
}

fn stacks(columns: &[Column], fitting: &Fitting) -> Vec<Stack> {
    let (mut stacks, mut share): (Vec<Stack>, f64) = (Vec::new(), 1.0);
    for column in columns {
        let mut before: Option<&Slab> = None;
        for slab in &column.slabs {
            share = slab.starts.map_or(share, |place| *fitting.spaces.get(&place).unwrap_or(&1.0));
            let unseen = if slab.starts.is_some() { UNSEEN_SPACE * fitting.tightness.space } else { 1.0 };
            let space =
                before.map_or(unseen, |before| (slab.top - before.bottom) / if slab.is_inner { 1.0 } else { share });
            let scale = slab.drawings.first().and_then(|drawing| fitting.scales.get(drawing)).unwrap_or(&1.0);
            let given = slab.drawn / scale - slab.drawn;
            match stacks.last_mut().filter(|_| before.is_some_and(|before| before.is_held)) {
                Some(stack) => {
                    (stack.height, stack.spacing) =
                        (stack.height + space, stack.spacing + if space > 1.2 { space } else { 0.0 })
                }
                None => stacks.push(Stack {
                    above: space,
                    is_inner: slab.is_inner || space <= 1.2,
                    starts_page: column.is_forced && before.is_none(),
                    ..Stack::default()
                }),
            }
            if let Some(stack) = stacks.last_mut() {
                stack.height += slab.bottom - slab.top + given;
                stack.elastic.push((slab.drawn + given, slab.slack + given));
                stack.drawings.extend(slab.drawings.iter().filter(|_| slab.slack + given > 0.0));
                stack.places.extend(slab.starts);
            }
            before = Some(slab);
        }
    }
    stacks
}

/// How hard one column is pressed: from -1, stretched, through 0 to 1, where all gives as far as it may.
#[derive(Clone, Copy, Default)]
struct Pressure(f64);

impl Pressure {
    fn strain(self) -> f64 {
        if self.0 == 0.0 { 0.0 } else { 3.0 + 12.0 * self.0.abs() }
    }

    fn drawings(self, tightness: Tightness) -> f64 {
        1.0 - self.0.max(0.0) * tightness.drawing_give()
    }

    fn spacing(self, tightness: Tightness) -> f64 {
        1.0 - self.0 * if self.0 > 0.0 { tightness.space_give() } else { MOST_STRETCH }
    }

    /// The height of `stacks` in one column. A question that started on an earlier page keeps the spacing that it has there.
    fn height(self, stacks: &[Stack], tightness: Tightness) -> f64 {
        let (mut total, mut share) = (0.0, 1.0);
        for (place, stack) in stacks.iter().enumerate() {
            share = if stack.places.is_empty() { share } else { self.spacing(tightness) };
            let given: f64 =
                stack.elastic.iter().map(|(drawn, slack)| (drawn * (1.0 - self.drawings(tightness))).min(*slack)).sum();
            let above = if place == 0 { 0.0 } else { stack.above * if stack.is_inner { 1.0 } else { share } };
            total += above + stack.height - given + stack.spacing * (share - 1.0);
        }
        total
    }
}

/// A better fitting than the one that `columns` were laid out with, and its foreseen cost. It leaves `margin` millimetres for its own errors.
pub fn replanned(columns: &[Column], fitting: &Fitting, margin: f64) -> (Fitting, f64) {
    let (tightness, stacks) = (fitting.tightness, stacks(columns, fitting));
    let room = columns.first().map_or(1.0, |first| first.area.height());
    let pressures = |way: f64| (1..=STEPS).map(move |step| Pressure(way * f64::from(step) / f64::from(STEPS)));
    // From each stack on: the least cost, and where and how hard the column that starts with it ends.
    let mut best = vec![(0.0, 0, Pressure::default()); stacks.len() + 1];
    for start in (0..stacks.len()).rev() {
        let height = |end: usize, pressure: Pressure| pressure.height(&stacks[start..end], tightness);
        let bad = |end: usize, pressure: Pressure, margin: f64| match end == stacks.len() {
            true if start == 0 => 0.0,
            is_last => badness(1.0 - (height(end, pressure) - margin) / room, is_last),
        };
        let most = (start + 1..stacks.len()).find(|next| stacks[*next].starts_page).unwrap_or(stacks.len());
        let natural =
            (start + 1..=most).take_while(|end| height(*end, Pressure(0.0)) <= room + 0.01).last().unwrap_or(start + 1);
        let stretched =
            pressures(-1.0).find(|pressure| natural < stacks.len() && bad(natural, *pressure, margin) == 0.0);
        let pressed = (natural + 1..=most)
            .map_while(|end| Some((end, pressures(1.0).find(|pressure| height(end, *pressure) <= room - margin)?)));
        // Stretching can also push a little more onto a last page that would be nearly empty.
        let is_nearly_all = natural < stacks.len() && best[natural].1 == stacks.len();
        let pushed = (start + 1..natural).rev().take(if is_nearly_all { 4 } else { 0 }).filter_map(|end| {
            let pushes =
                |pressure: &Pressure| height(end + 1, *pressure) > room + margin && height(end, *pressure) <= room;
            Some((end, pressures(-1.0).find(pushes)?))
        });
        let choices = [(natural, Pressure(0.0))]
            .into_iter()
            .chain(stretched.map(|pressure| (natural, pressure)))
            .chain(pressed)
            .chain(pushed);
        let priced = choices.map(|(end, pressure)| {
            (best[end].0 + bad(end, pressure, 0.0) + COLUMN_COST + pressure.strain(), end, pressure)
        });
        best[start] = priced.min_by(|one, other| one.0.total_cmp(&other.0)).unwrap_or_default();
    }
    let (mut planned, mut start, mut strains) = (Fitting::from(tightness), 0, 0.0);
    while start < stacks.len() {
        let (_, end, pressure) = best[start];
        for stack in stacks[start..end].iter().filter(|_| pressure.0 != 0.0) {
            planned.scales.extend(
                stack
                    .drawings
                    .iter()
                    .filter(|_| pressure.0 > 0.0)
                    .map(|drawing| (*drawing, pressure.drawings(tightness))),
            );
            planned.spaces.extend(stack.places.iter().map(|place| (*place, pressure.spacing(tightness))));
        }
        (start, strains) = (end, strains + pressure.strain());
    }
    (planned, best[0].0 - strains)
}
