//! The time that each phase of a build takes, summed over its threads.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

#[derive(Clone, Copy)]
pub enum Phase {
    Solve,
    Template,
    Typeset,
    Export,
    Write,
}

const NAMES: [&str; 5] = ["read and solve", "template", "typeset", "export", "write"];

#[derive(Default)]
pub struct Timings([AtomicU64; NAMES.len()]);

impl Timings {
    /// Does `work`, and counts its time towards `phase`.
    pub fn time<T>(&self, phase: Phase, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.0[phase as usize].fetch_add(start.elapsed().as_nanos() as u64, Ordering::Relaxed);
        result
    }

    /// Each phase's name and time.
    pub fn phases(&self) -> impl Iterator<Item = (&'static str, Duration)> {
        NAMES
            .into_iter()
            .zip(&self.0)
            .map(|(name, nanoseconds)| (name, Duration::from_nanos(nanoseconds.load(Ordering::Relaxed))))
    }
}
