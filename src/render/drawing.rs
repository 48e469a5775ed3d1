//! A drawing as calls to the helpers of `templates/typst/drawing.typ`.

use super::speller::Speller;
use super::syntax::{array, decimal, length};
use crate::sheet::{Align, Drawing, Fill, Label, Pen, Point, Shape};

fn pen(pen: Option<Pen>) -> &'static str {
    match pen {
        None => "none",
        Some(Pen::Thick) => "\"thick\"",
        Some(Pen::Medium) => "\"medium\"",
        Some(Pen::Thin) => "\"thin\"",
        Some(Pen::Hatch) => "\"hatch\"",
        Some(Pen::Leader) => "\"leader\"",
        Some(Pen::HatchDashed) => "\"hatch-dashed\"",
        Some(Pen::Grid) => "\"grid\"",
        Some(Pen::Halo) => "\"halo\"",
        Some(Pen::Axis) => "\"axis\"",
        Some(Pen::Dashed) => "\"dashed\"",
        Some(Pen::Dotted) => "\"dotted\"",
    }
}

fn fill(fill: Option<Fill>) -> &'static str {
    match fill {
        None => "none",
        Some(Fill::Solid) => "\"solid\"",
        Some(Fill::White) => "\"white\"",
        Some(Fill::Light) => "\"light\"",
        Some(Fill::Mid) => "\"mid\"",
    }
}

fn point(point: &Point) -> String {
    format!("({},{})", length(point.x), length(point.y))
}

fn paths(paths: &[Vec<Point>]) -> String {
    array(paths.iter().filter(|path| path.len() > 1).map(|path| array(path.iter().map(point))))
}

impl Speller {
    pub(super) fn drawing(&self, drawing: &Drawing) -> String {
        let marks = drawing.marks.iter().map(|mark| {
            let ink = mark.ink;
            match &mark.shape {
                Shape::Lines(stroke, lines) => format!("strokes({ink}, {}, {})", pen(Some(*stroke)), paths(lines)),
                Shape::Area(stroke, paint, outlines) => {
                    format!("area({ink}, {}, {}, {})", pen(*stroke), fill(*paint), paths(outlines))
                }
                Shape::Circle(stroke, paint, centre, radius) => {
                    format!("disc({ink}, {}, {}, {}, {})", pen(*stroke), fill(*paint), point(centre), length(*radius))
                }
                Shape::Picture(picture, place) => {
                    format!(
                        "mark({ink}, at: {}, {})",
                        point(&Point::new(place.left, place.top)),
                        self.picture(picture, place.width())
                    )
                }
                Shape::Label(Label { at, align, text, size }) => {
                    let align = match align {
                        Align::Left => "left",
                        Align::Center => "center",
                        Align::Right => "right",
                    };
                    format!("lettering({ink}, {}, {align}, {}pt, {})", point(at), decimal(*size), self.spell(text))
                }
            }
        });
        format!(
            "drawing({}, {}, {{\n{}}})",
            length(drawing.width),
            length(drawing.height),
            marks.map(|mark| mark + "\n").collect::<String>()
        )
    }
}
