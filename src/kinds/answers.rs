//! Numbers and sizes as `solve --json` gives them: strings with a point, so that they stay exact.

use rust_decimal::Decimal;
use serde_json::Value;

use crate::engine::quantities::Quantity;
use crate::engine::size::{Bounds, Limit, Size};

pub fn number(value: impl Into<Option<Decimal>>) -> Value {
    value.into().map_or(Value::Null, |value| value.to_string().into())
}

pub fn size(size: &Size) -> Value {
    bounds(&Bounds::Both(*size))
}

pub fn bounds(bounds: &Bounds) -> Value {
    let value = |quantity: Quantity| match quantity {
        Quantity::Max => bounds.limit(Limit::Max),
        Quantity::Min => bounds.limit(Limit::Min),
        _ => quantity.of(&bounds.size()?),
    };
    Quantity::ALL.into_iter().map(|quantity| (quantity.name(), number(value(quantity)))).collect()
}
