//! Layouts of the drawings, computed here so that tests can reach them.

pub mod chain;
pub mod charts;
pub mod gauges;
pub mod instruments;
pub mod profile;
pub mod scan;
pub mod section;
mod spread;
pub mod stepped;
pub mod vectors;
pub mod zones;
