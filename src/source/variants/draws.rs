//! Which combination of its variables each variant gets.
//!
//! This is a promise: variant k of seed S is the same on every machine, for any number of variants,
//! and in every later release. The combinations of each `vary` are shuffled by Fisher–Yates, from
//! ChaCha8 keyed with the seed and the `vary`'s place in the document. They are tried in that order,
//! and variant k takes the k-th that passes.

use std::collections::{HashMap, HashSet};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::limits;

/// What became of one combination.
pub enum Attempt {
    /// It passes, and gives a sheet with this fingerprint.
    Passed(u64),
    /// It fails `require`, which costs little to find out.
    Refused,
    Unsolved,
    /// No other combination could do better.
    Hopeless,
}

/// No combination passes.
pub struct Exhausted {
    pub tried: usize,
}

/// The draws of a document, kept from one variant to the next.
pub struct Draws {
    seed: u64,
    decks: Vec<Deck>,
    /// The variant being read, from 0, and how many of its `vary` maps have been met.
    variant: usize,
    met: usize,
    /// How many different sheets those can make, once all of them have run out.
    sheets: Option<usize>,
}

struct Deck {
    random: ChaCha8Rng,
    size: u64,
    dealt: u64,
    /// The places of the shuffle that no longer hold their own number.
    moved: HashMap<u64, u64>,
    passed: Vec<u64>,
    fingerprints: HashSet<u64>,
    is_spent: bool,
}

impl Deck {
    fn new(seed: u64, place: usize, size: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        key[8..16].copy_from_slice(&(place as u64).to_le_bytes());
        Self {
            random: ChaCha8Rng::from_seed(key),
            size,
            dealt: 0,
            moved: HashMap::new(),
            passed: Vec::new(),
            fingerprints: HashSet::new(),
            is_spent: false,
        }
    }

    fn deal(&mut self) -> Option<u64> {
        let left = Some(self.size - self.dealt).filter(|left| *left > 0)?;
        let place = self.dealt + ((u128::from(self.random.next_u64()) * u128::from(left)) >> 64) as u64;
        let first = self.moved.remove(&self.dealt).unwrap_or(self.dealt);
        let card = if place == self.dealt { first } else { self.moved.insert(place, first).unwrap_or(place) };
        self.dealt += 1;
        Some(card)
    }

    /// Deals until one more combination passes, or the deck is spent.
    fn advance(&mut self, attempt: &mut impl FnMut(u64) -> Attempt) {
        let (mut refused, mut unsolved) = (0, 0);
        while refused < limits::REFUSED_DRAWS && unsolved < limits::UNSOLVED_DRAWS {
            let Some(card) = self.deal() else { break };
            match attempt(card) {
                Attempt::Passed(fingerprint) if self.fingerprints.insert(fingerprint) => return self.passed.push(card),
                Attempt::Passed(_) | Attempt::Unsolved => unsolved += 1,
                Attempt::Refused => refused += 1,
                Attempt::Hopeless => break,
            }
        }
        self.is_spent = true;
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl Draws {
    pub const DEFAULT_SEED: u64 = 1;

    pub fn new(seed: u64) -> Self {
        Self { seed, decks: Vec::new(), variant: 0, met: 0, sheets: Some(1) }
    }

    pub fn start(&mut self, variant: usize) {
        (self.variant, self.met, self.sheets) = (variant, 0, Some(1));
    }

    /// How many different sheets there are, if the variant just read repeats one of them.
    pub fn ran_out_at(&self) -> Option<usize> {
        self.sheets.filter(|sheets| *sheets <= self.variant)
    }

    /// The combination for the next `vary` of this variant, out of `size`.
    pub fn next(&mut self, size: u64, mut attempt: impl FnMut(u64) -> Attempt) -> Result<u64, Exhausted> {
        if self.met == self.decks.len() {
            self.decks.push(Deck::new(self.seed, self.met, size));
        }
        let deck = &mut self.decks[self.met];
        self.met += 1;
        while deck.passed.len() <= self.variant && !deck.is_spent {
            deck.advance(&mut attempt);
        }
        if deck.passed.is_empty() {
            return Err(Exhausted { tried: deck.dealt as usize });
        }
        if self.variant < deck.passed.len() {
            self.sheets = None;
            return Ok(deck.passed[self.variant]);
        }
        // A spent deck starts again. It slips by one whenever it would fall in step with those
        // before it, so that the sheets differ until every pairing has been used.
        let count = deck.passed.len();
        let slip = self.sheets.map_or(0, |before| {
            self.variant % before.saturating_mul(count) / (before / gcd(before, count)).saturating_mul(count)
        });
        self.sheets = self.sheets.map(|before| before.saturating_mul(count));
        Ok(deck.passed[(self.variant + slip) % count])
    }
}
