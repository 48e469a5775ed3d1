//! The fourteen geometric tolerances, and what a frame of each may hold.

/// What a frame limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Geometrical {
    Straightness,
    Flatness,
    Roundness,
    Cylindricity,
    LineProfile,
    SurfaceProfile,
    Parallelism,
    Perpendicularity,
    Angularity,
    Position,
    Coaxiality,
    Symmetry,
    RunOut,
    TotalRunOut,
}

impl Geometrical {
    /// `form`, `orientation`, `position` or `run-out`. A profile is one of position once it has a datum.
    pub fn family(self, has_datum: bool) -> &'static str {
        match self {
            Self::LineProfile | Self::SurfaceProfile if has_datum => "position",
            Self::Parallelism | Self::Perpendicularity | Self::Angularity => "orientation",
            Self::Position | Self::Coaxiality | Self::Symmetry => "position",
            Self::RunOut | Self::TotalRunOut => "run-out",
            _ => "form",
        }
    }

    /// Whether it must have a datum, or must have none. `None` where either will do.
    pub fn takes_datum(self) -> Option<bool> {
        match self {
            Self::LineProfile | Self::SurfaceProfile | Self::Position => None,
            _ => Some(self.family(false) != "form"),
        }
    }

    /// Whether its zone can be a cylinder, which `Ø` says.
    pub fn can_be_cylindrical(self) -> bool {
        matches!(self, Self::Straightness | Self::Position | Self::Coaxiality) || self.family(false) == "orientation"
    }
}
