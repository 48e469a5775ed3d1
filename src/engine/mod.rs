//! The mechanics, in exact decimals. Nothing here reads a file or knows YAML, Arabic or Typst.

pub mod assembly;
pub mod beam;
pub mod calc;
pub mod chain;
pub mod cumulative;
pub mod cutting;
pub mod cycle;
pub mod drive;
pub mod equation;
pub mod fit;
pub mod gauge;
pub mod geometric;
pub mod instrument;
pub mod iso;
pub mod linkage;
pub mod logic;
pub mod marking;
pub mod material;
pub mod notation;
pub mod number;
pub mod principal;
pub mod quantities;
pub mod roughness;
pub mod size;
pub mod strength;

#[cfg(test)]
pub mod properties;
