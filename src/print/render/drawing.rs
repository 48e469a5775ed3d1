//! A drawing as calls to the helpers of `templates/typst/drawing.typ`.

use std::fmt::Debug;

use super::speller::Speller;
use super::syntax::{array, decimal, length};
use crate::sheet::{Align, Drawing, Label, Point, Shape, TextBox};

/// A pen or a fill by its name in lower case, as the helpers' tables have it.
fn named(choice: Option<impl Debug>) -> String {
    choice.map_or("none".to_owned(), |choice| format!("\"{choice:?}\"").to_lowercase())
}

fn point(point: &Point) -> String {
    format!("({},{})", length(point.x), length(point.y))
}

impl Speller {
    /// A school's copy of the helpers may know only the arrays.
    fn paths(&self, paths: &[Vec<Point>]) -> String {
        let paths = paths.iter().filter(|path| path.len() > 1);
        if !self.is_built_in {
            return array(paths.map(|path| array(path.iter().map(point))));
        }
        let pair = |point: &Point| format!("{} {}", decimal(point.x), decimal(point.y));
        format!(
            "\"{}\"",
            paths.map(|path| path.iter().map(pair).collect::<Vec<_>>().join(",")).collect::<Vec<_>>().join(";")
        )
    }

    pub(super) fn drawing(&self, drawing: &Drawing) -> String {
        let marks = drawing.marks.iter().map(|mark| {
            let ink = mark.ink;
            match &mark.shape {
                Shape::Lines(stroke, lines) => {
                    format!("strokes({ink}, {}, {})", named(Some(*stroke)), self.paths(lines))
                }
                Shape::Area(stroke, paint, outlines) => {
                    format!("area({ink}, {}, {}, {})", named(*stroke), named(*paint), self.paths(outlines))
                }
                Shape::Circle(stroke, paint, centre, radius) => {
                    format!(
                        "disc({ink}, {}, {}, {}, {})",
                        named(*stroke),
                        named(*paint),
                        point(centre),
                        length(*radius)
                    )
                }
                Shape::Picture(picture, place) => {
                    format!(
                        "mark({ink}, at: {}, {})",
                        point(&Point::new(place.left, place.top)),
                        self.picture(picture, place.width())
                    )
                }
                Shape::Text(TextBox { area, text, size, is_ruled }) => {
                    let (at, room) =
                        (point(&Point::new(area.left, area.top)), point(&Point::new(area.width(), area.height())));
                    format!(
                        "text-box({ink}, {at}, {room}, {}pt, {is_ruled}, {{ let gap = narrow-gap; {} }})",
                        decimal(*size),
                        self.prose(text).code()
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
