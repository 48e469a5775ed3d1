//! Quicker twins of Typst functions. The helpers look for them in `sys.inputs`, and do without in stock Typst.

use comemo::Tracked;
use typst::diag::{At, SourceResult};
use typst::engine::Engine;
use typst::foundations::{Array, Content, Context, Dict, IntoValue, NativeElement, NativeFunc, Str, Value, dict, func};
use typst::introspection::{Locator, LocatorLink};
use typst::layout::{Abs, Axes, Length, Region, Size};
use typst::syntax::Span;
use typst::visualize::{CloseMode, CurveClose, CurveLine, CurveMove};

/// The components of a curve, from paths such as `0 0,2.5 1;4 0,4 3` in millimetres.
/// Evaluated by Typst, the points of a drawing cost more than its layout.
#[func]
fn traced(paths: Str, is_closed: bool) -> Array {
    let point = |text: &str| {
        let (x, y) = text.split_once(' ')?;
        Some(Axes::new(Abs::mm(x.parse().ok()?).into(), Abs::mm(y.parse().ok()?).into()))
    };
    let mut components = Array::new();
    for path in paths.as_str().split_terminator(';') {
        for (rank, at) in path.split(',').filter_map(point).enumerate() {
            components.push(if rank == 0 { CurveMove::new(at).pack() } else { CurveLine::new(at).pack() }.into_value());
        }
        components.extend(is_closed.then(|| CurveClose::new().with_mode(CloseMode::Straight).pack().into_value()));
    }
    components
}

/// The size of `body` in a room. Typst's `measure` adds a style, and so shares nothing with the layout that follows.
#[func(contextual)]
fn measure_in(
    engine: &mut Engine,
    context: Tracked<Context>,
    span: Span,
    room_width: Length,
    room_height: Length,
    body: Content,
) -> SourceResult<Dict> {
    let link = LocatorLink::measure(context.location().at(span)?, span);
    let room = Region::new(Size::new(room_width.abs, room_height.abs), Axes::splat(false));
    let frame = typst_layout::layout_frame(engine, &body, Locator::link(&link), context.styles().at(span)?, room)?;
    Ok(dict! { "width" => frame.width(), "height" => frame.height() })
}

/// What the helpers find in `sys.inputs`.
pub fn inputs() -> Dict {
    dict! { "traced" => Value::Func(traced::func()), "measure-in" => Value::Func(measure_in::func()) }
}
