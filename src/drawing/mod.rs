//! Layouts of the drawings, computed here so that tests can reach them.

pub mod chain;
pub mod charts;
pub mod scan;
pub mod section;
mod spread;
pub mod vectors;
pub mod zones;
