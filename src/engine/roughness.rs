//! Surface roughness, in micrometres. Roots and π make these results approximate, to some twenty digits.

use rust_decimal::{Decimal, MathematicalOps};

/// Rz takes this many of the highest points, and as many of the lowest.
pub const RZ_POINTS: usize = 5;

#[derive(Debug, Clone, PartialEq)]
pub enum RoughnessError {
    /// In down milling, f·Z/π must stay below the cutter's radius.
    FeedTooLarge,
    OutOfRange,
    TooFewHeights {
        parameter: &'static str,
        needed: usize,
        given: usize,
    },
}

/// How a surface is cut, but for the feed. Lengths are in millimetres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Cut {
    Turning { nose_radius: Decimal },
    Milling { diameter: Decimal, teeth: Decimal, up: bool },
}

fn within_range(value: Option<Decimal>) -> Result<Decimal, RoughnessError> {
    value
        .filter(|value| (Decimal::new(1, 9)..Decimal::from(1_000_000)).contains(value))
        .ok_or(RoughnessError::OutOfRange)
}

impl Cut {
    /// The ideal roughness: f²/(32·NR), or 0.125·f²/(D/2 ± f·Z/π).
    pub fn ideal(self, feed: Decimal) -> Result<Decimal, RoughnessError> {
        let divisor = match self {
            Self::Turning { nose_radius } => Decimal::from(32) * nose_radius,
            Self::Milling { diameter, teeth, up } => {
                let sweep = feed * teeth / Decimal::PI;
                Decimal::from(8) * (diameter / Decimal::TWO + if up { sweep } else { -sweep })
            }
        };
        if divisor <= Decimal::ZERO {
            return Err(RoughnessError::FeedTooLarge);
        }
        within_range((feed * feed * Decimal::ONE_THOUSAND).checked_div(divisor))
    }

    /// The feed that gives an `ideal` roughness.
    pub fn feed(self, ideal: Decimal) -> Result<Decimal, RoughnessError> {
        let height = within_range(Some(ideal))? / Decimal::ONE_THOUSAND;
        within_range(match self {
            Self::Turning { nose_radius } => (Decimal::from(32) * nose_radius * height).sqrt(),
            Self::Milling { diameter, teeth, up } => {
                let k = height * teeth / Decimal::PI;
                (k * k + height * diameter / Decimal::from(4))
                    .sqrt()
                    .map(|root| Decimal::from(4) * (root + if up { k } else { -k }))
            }
        })
    }
}

/// The nose radius that gives an `ideal` roughness in turning.
pub fn nose_radius(feed: Decimal, ideal: Decimal) -> Result<Decimal, RoughnessError> {
    within_range((feed * feed * Decimal::ONE_THOUSAND).checked_div(Decimal::from(32) * within_range(Some(ideal))?))
}

/// Ra, Rq, Rz and Hmax of a sine of amplitude 1.
pub fn of_sine() -> [Decimal; 4] {
    [Decimal::TWO / Decimal::PI, Decimal::new(5, 1).sqrt().unwrap_or_default(), Decimal::TWO, Decimal::TWO]
}

/// Two or more heights, evenly spaced along a surface.
#[derive(Debug, Clone)]
pub struct Profile(Vec<Decimal>);

impl Profile {
    pub fn new(heights: Vec<Decimal>) -> Result<Self, RoughnessError> {
        if heights.len() < 2 {
            Err(RoughnessError::TooFewHeights { parameter: "Ra", needed: 2, given: heights.len() })
        } else {
            Ok(Self(heights))
        }
    }

    pub fn heights(&self) -> &[Decimal] {
        &self.0
    }

    pub fn count(&self) -> Decimal {
        self.0.len().into()
    }

    pub fn sum(&self) -> Decimal {
        self.0.iter().sum()
    }

    pub fn mean(&self) -> Decimal {
        self.sum() / self.count()
    }

    /// Each height about the mean line.
    pub fn deviations(&self) -> impl Iterator<Item = Decimal> {
        let mean = self.mean();
        self.0.iter().map(move |height| height - mean)
    }

    pub fn sum_of_distances(&self) -> Decimal {
        self.deviations().map(|y| y.abs()).sum()
    }

    pub fn sum_of_squares(&self) -> Decimal {
        self.deviations().map(|y| y * y).sum()
    }

    pub fn ra(&self) -> Decimal {
        self.sum_of_distances() / self.count()
    }

    pub fn rq(&self) -> Decimal {
        (self.sum_of_squares() / self.count()).sqrt().unwrap_or_default()
    }

    /// The places of the `count` highest points and of the `count` lowest, each from the most extreme.
    pub fn extremes(&self, count: usize) -> [Vec<usize>; 2] {
        let mut order: Vec<usize> = (0..self.0.len()).collect();
        order.sort_by_key(|index| self.0[*index]);
        [order.iter().rev().take(count).copied().collect(), order.iter().take(count).copied().collect()]
    }

    fn span(&self, count: usize) -> Decimal {
        let [high, low] = self.extremes(count).map(|places| places.iter().map(|index| self.0[*index]).sum::<Decimal>());
        (high - low) / Decimal::from(count)
    }

    pub fn rz(&self) -> Result<Decimal, RoughnessError> {
        let (needed, given) = (2 * RZ_POINTS, self.0.len());
        if given < needed {
            Err(RoughnessError::TooFewHeights { parameter: "Rz", needed, given })
        } else {
            Ok(self.span(RZ_POINTS))
        }
    }

    pub fn hmax(&self) -> Decimal {
        self.span(1)
    }
}
