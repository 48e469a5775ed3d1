//! Surface roughness, in micrometres. Roots and π make these results approximate, to some twenty digits.

use std::cmp::Ordering;

use rust_decimal::{Decimal, MathematicalOps};

/// Rz takes this many peaks, and as many valleys.
pub const RZ_POINTS: usize = 5;

/// Why a roughness cannot be worked out.
#[derive(Debug, Clone, PartialEq)]
pub enum RoughnessError {
    /// In down milling, f·Z/π must stay below the cutter's radius.
    FeedTooLarge,
    OutOfRange,
    /// Rz has had to take the highest and lowest heights instead.
    TooFewPeaks {
        peaks: usize,
        valleys: usize,
    },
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
    /// Refuses fewer than two heights.
    pub fn new(heights: Vec<Decimal>) -> Result<Self, RoughnessError> {
        if heights.len() < 2 {
            Err(RoughnessError::TooFewHeights { parameter: "Ra", needed: 2, given: heights.len() })
        } else {
            Ok(Self(heights))
        }
    }

    /// In the order measured.
    pub fn heights(&self) -> &[Decimal] {
        &self.0
    }

    /// How many heights there are.
    pub fn count(&self) -> Decimal {
        self.0.len().into()
    }

    /// Of all heights.
    pub fn sum(&self) -> Decimal {
        self.0.iter().sum()
    }

    /// The height of the mean line.
    pub fn mean(&self) -> Decimal {
        self.sum() / self.count()
    }

    /// Each height about the mean line.
    pub fn deviations(&self) -> impl Iterator<Item = Decimal> {
        let mean = self.mean();
        self.0.iter().map(move |height| height - mean)
    }

    /// Of all heights from the mean line.
    pub fn sum_of_distances(&self) -> Decimal {
        self.deviations().map(|y| y.abs()).sum()
    }

    /// Of all distances from the mean line.
    pub fn sum_of_squares(&self) -> Decimal {
        self.deviations().map(|y| y * y).sum()
    }

    /// The mean distance from the mean line.
    pub fn ra(&self) -> Decimal {
        self.sum_of_distances() / self.count()
    }

    /// The root mean square of those distances.
    pub fn rq(&self) -> Decimal {
        (self.sum_of_squares() / self.count()).sqrt().unwrap_or_default()
    }

    /// The places of the `count` highest points and of the `count` lowest, each from the most extreme.
    pub fn extremes(&self, count: usize) -> [Vec<usize>; 2] {
        let mut order: Vec<usize> = (0..self.0.len()).collect();
        order.sort_by_key(|index| self.0[*index]);
        [order.iter().rev().take(count).copied().collect(), order.iter().take(count).copied().collect()]
    }

    /// The places of all peaks and of all valleys, each from the most extreme. Equal neighbours count once, and the ends count too.
    fn turning_points(&self) -> [Vec<usize>; 2] {
        let mut places: Vec<usize> = (0..self.0.len()).collect();
        places.dedup_by_key(|place| self.0[*place]);
        [Ordering::Greater, Ordering::Less].map(|way| {
            let stands_out = |rank: usize| {
                let neighbours = [rank.checked_sub(1), Some(rank + 1)].into_iter().filter_map(|rank| places.get(rank?));
                neighbours.map(|other| self.0[places[rank]].cmp(&self.0[*other])).all(|order| order == way)
            };
            let mut found: Vec<usize> =
                (0..places.len()).filter(|rank| stands_out(*rank)).map(|rank| places[rank]).collect();
            found.sort_by_key(|place| if way == Ordering::Greater { -self.0[*place] } else { self.0[*place] });
            found
        })
    }

    /// The places of the five highest peaks and of the five deepest valleys.
    pub fn peaks_and_valleys(&self) -> Result<[Vec<usize>; 2], RoughnessError> {
        match self.turning_points() {
            [peaks, valleys] if peaks.len().min(valleys.len()) < RZ_POINTS => {
                Err(RoughnessError::TooFewPeaks { peaks: peaks.len(), valleys: valleys.len() })
            }
            both => Ok(both.map(|places| places[..RZ_POINTS].to_vec())),
        }
    }

    /// The places of the ten points of Rz. Without five peaks and five valleys, the heights are taken to be those points.
    pub fn ten_points(&self) -> [Vec<usize>; 2] {
        self.peaks_and_valleys().unwrap_or_else(|_| self.extremes(RZ_POINTS))
    }

    fn span(&self, places: [Vec<usize>; 2]) -> Decimal {
        let count = Decimal::from(places[0].len());
        let [high, low] = places.map(|places| places.iter().map(|index| self.0[*index]).sum::<Decimal>());
        (high - low) / count
    }

    /// The ten-point height.
    pub fn rz(&self) -> Result<Decimal, RoughnessError> {
        let (needed, given) = (2 * RZ_POINTS, self.0.len());
        if given < needed {
            Err(RoughnessError::TooFewHeights { parameter: "Rz", needed, given })
        } else {
            Ok(self.span(self.ten_points()))
        }
    }

    /// From the lowest height to the highest.
    pub fn hmax(&self) -> Decimal {
        self.span(self.extremes(1))
    }
}
