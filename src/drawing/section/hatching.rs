//! Thin lines at 45° over cut parts. Neighbours differ in slope or in spacing.

use super::View;
use crate::engine::assembly::Element;
use crate::sheet::{Drawing, Pen, Point, Rect};

/// Between lines, measured along the axis.
const SPACINGS: [f64; 4] = [1.3, 2.0, 2.9, 3.9];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Hatching {
    rising: bool,
    spacing: f64,
    /// Copper alloys alternate full and dashed lines.
    bronze: bool,
}

/// The stretches of the line `y = level` that lie inside the outlines.
pub fn inside(outlines: &[Vec<Point>], level: f64) -> Vec<(f64, f64)> {
    let edges = outlines.iter().flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)));
    let crossing = edges.filter(|(a, b)| (a.y <= level) != (b.y <= level));
    let mut xs: Vec<f64> = crossing.map(|(a, b)| a.x + (b.x - a.x) * (level - a.y) / (b.y - a.y)).collect();
    xs.sort_by(f64::total_cmp);
    xs.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
}

/// Hatches any outlines, outside an assembly.
pub fn hatch(drawing: &mut Drawing, outlines: &[Vec<Point>], rising: bool) {
    Hatching { rising, spacing: SPACINGS[2], bronze: false }.draw(drawing, outlines);
}

/// About how thick the material is: twice its area over its perimeter.
fn thickness(outlines: &[Vec<Point>]) -> f64 {
    let edges = || outlines.iter().flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)));
    edges().map(|(a, b)| a.x * b.y - b.x * a.y).sum::<f64>().abs()
        / edges().map(|(a, b)| (*b - *a).length()).sum::<f64>()
}

/// Whether some edges of the two run close to each other.
fn are_neighbours(a: &View, b: &View) -> bool {
    let edges = |view: &View| -> Vec<Rect> {
        view.outlines
            .iter()
            .flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)))
            .map(|(a, b)| Rect::new(*a, *b).grown(0.8))
            .collect()
    };
    let others = edges(b);
    edges(a).iter().any(|edge| others.iter().any(|other| edge.touches(other)))
}

impl Hatching {
    /// One for each part: thin parts get close lines, and no neighbours get the same.
    pub fn choose(views: &[View]) -> Vec<Self> {
        let mut chosen: Vec<Self> = Vec::new();
        for view in views {
            let beside = views.iter().zip(&chosen).filter(|(other, _)| other.is_cut && are_neighbours(view, other));
            let neighbours: Vec<Self> = beside.map(|(_, hatching)| *hatching).collect();
            let natural = if view.part.has(Element::Bearing) {
                SPACINGS[0]
            } else {
                (0.9 + 0.22 * thickness(&view.outlines)).min(SPACINGS[2])
            };
            let cost = |own: &Self| {
                let alike = neighbours.iter().filter(|other| other.rising == own.rising);
                alike.map(|other| if other.spacing == own.spacing { 100.0 } else { 1.0 }).sum::<f64>()
                    + (own.spacing - natural).abs()
            };
            let bronze = view.part.has(Element::Bush);
            let options =
                SPACINGS.into_iter().flat_map(|spacing| [true, false].map(|rising| Self { rising, spacing, bronze }));
            chosen.extend(options.min_by(|a, b| cost(a).total_cmp(&cost(b))));
        }
        chosen
    }

    pub fn draw(self, drawing: &mut Drawing, outlines: &[Vec<Point>]) {
        // Sheared like this, the lines of the hatching are level.
        let slope = if self.rising { 1.0 } else { -1.0 };
        let sheared: Vec<Vec<Point>> = outlines
            .iter()
            .map(|outline| outline.iter().map(|point| Point::new(point.x, point.y - slope * point.x)).collect())
            .collect();
        let Some(bounds) = Rect::around(sheared.iter().flatten().copied()) else { return };
        for (pen, parity) in [(Pen::Hatch, 0), (if self.bronze { Pen::HatchDashed } else { Pen::Hatch }, 1)] {
            for index in ((bounds.top / self.spacing).floor() as i64..=(bounds.bottom / self.spacing) as i64)
                .filter(|index| index.rem_euclid(2) == parity)
            {
                let level = (index as f64 + 0.37) * self.spacing;
                for (from, to) in inside(&sheared, level) {
                    drawing.line(pen, (from, level + slope * from), (to, level + slope * to));
                }
            }
        }
    }
}
