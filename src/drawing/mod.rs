//! Layouts of the drawings, computed here so that tests can reach them.

pub mod zones;
