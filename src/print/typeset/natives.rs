//! `traced` of `templates/typst/drawing.typ`, in Rust. Evaluated by Typst, the points of a drawing cost more than its layout.

use typst::foundations::{Array, Dict, IntoValue, NativeElement, NativeFunc, Str, Value, func};
use typst::layout::{Abs, Axes};
use typst::visualize::{CloseMode, CurveClose, CurveLine, CurveMove};

/// The components of a curve, from paths such as `0 0,2.5 1;4 0,4 3` in millimetres.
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

/// What the helpers find in `sys.inputs`.
pub fn inputs() -> Dict {
    Dict::from_iter([("traced".into(), Value::Func(traced::func()))])
}
