//! A tolerance frame, with its symbol drawn, since the fonts lack most of them.

use super::ToleranceFrame;
use crate::engine::geometric::Geometrical;
use crate::sheet::{Align, Data, Drawing, Formula, Label, Pen, Point, Rect, Shape, arc};

const HEIGHT: f64 = 7.0;
const SIZE: f64 = 11.0;

fn symbol(drawing: &mut Drawing, limited: Geometrical) {
    let path = |drawing: &mut Drawing, points: &[(f64, f64)]| {
        drawing.polyline(Pen::Medium, points.iter().map(|point| Point::from(*point)).collect())
    };
    let circle = |drawing: &mut Drawing, radius: f64| {
        drawing.add(Shape::Circle(Some(Pen::Medium), None, Point::default(), radius))
    };
    let slanted = |drawing: &mut Drawing, apart: f64| {
        [-apart, apart].into_iter().for_each(|x| path(drawing, &[(x - 1.1, 2.2), (x + 1.1, -2.2)]))
    };
    match limited {
        Geometrical::Straightness => path(drawing, &[(-2.5, 0.0), (2.5, 0.0)]),
        Geometrical::Flatness => path(drawing, &[(-2.7, 1.4), (-1.2, -1.4), (2.7, -1.4), (1.2, 1.4), (-2.7, 1.4)]),
        Geometrical::Roundness => circle(drawing, 2.0),
        Geometrical::Cylindricity => {
            circle(drawing, 1.5);
            slanted(drawing, 1.7);
        }
        Geometrical::LineProfile | Geometrical::SurfaceProfile => {
            drawing.polyline(Pen::Medium, arc(Point::new(0.0, 1.2), 2.5, 180.0, 360.0));
            if limited == Geometrical::SurfaceProfile {
                path(drawing, &[(-2.5, 1.2), (2.5, 1.2)]);
            }
        }
        Geometrical::Parallelism => slanted(drawing, 0.9),
        Geometrical::Perpendicularity => {
            [[(-2.3, 2.0), (2.3, 2.0)], [(0.0, 2.0), (0.0, -2.2)]].iter().for_each(|line| path(drawing, line))
        }
        Geometrical::Angularity => path(drawing, &[(2.4, 1.7), (-2.4, 1.7), (2.2, -1.7)]),
        Geometrical::Position => {
            circle(drawing, 1.5);
            [[(-2.5, 0.0), (2.5, 0.0)], [(0.0, -2.5), (0.0, 2.5)]].iter().for_each(|line| path(drawing, line));
        }
        Geometrical::Coaxiality => [1.2, 2.2].into_iter().for_each(|radius| circle(drawing, radius)),
        Geometrical::Symmetry => [(1.4, -1.3), (2.5, 0.0), (1.4, 1.3)]
            .into_iter()
            .for_each(|(half, y)| path(drawing, &[(-half, y), (half, y)])),
        Geometrical::RunOut => drawing.arrow(Pen::Medium, (-1.7, 2.2), (1.7, -2.2)),
        Geometrical::TotalRunOut => {
            [-1.2, 1.2].into_iter().for_each(|x| drawing.arrow(Pen::Medium, (x - 1.4, 2.2), (x + 1.4, -2.2)));
            path(drawing, &[(-2.6, 2.2), (-0.2, 2.2)]);
        }
    }
}

/// The symbol, the tolerance and each datum, in cells from the left.
pub fn draw(frame: &ToleranceFrame) -> Drawing {
    let mut drawing = Drawing::default();
    symbol(&mut drawing, frame.limited);
    let mut left = HEIGHT / 2.0;
    for text in [frame.written_zone()]
        .into_iter()
        .chain(frame.datums.iter().map(|datum| Formula::new().text(datum)))
        .map(Data::from)
    {
        let width =
            (Label { at: Point::default(), align: Align::Center, text: text.clone(), size: SIZE }.bounds().width()
                + 2.0)
                .max(HEIGHT);
        drawing.line(Pen::Medium, (left, -HEIGHT / 2.0), (left, HEIGHT / 2.0));
        drawing.label((left + width / 2.0, 0.0), Align::Center, SIZE, text);
        left += width;
    }
    drawing.rect(Some(Pen::Medium), None, Rect::new((-HEIGHT / 2.0, -HEIGHT / 2.0), (left, HEIGHT / 2.0)));
    drawing.cropped()
}
