//! Work on several cores.
//!
//! Typst uses rayon inside. Were whole documents rayon tasks too, a thread that waits inside one
//! would start the next on top of it, and so on until its stack overflowed.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::thread;

/// As much as a main thread has on Linux.
pub const STACK: usize = 8 << 20;

/// Cores beside the first that no thread of ours is using.
static SPARE: LazyLock<AtomicUsize> = LazyLock::new(|| AtomicUsize::new(rayon::current_num_threads() - 1));

/// `work` for each item, in order. Calls may nest: an inner one uses whatever cores are spare by then.
pub fn map<T: Send, R: Send>(items: impl IntoIterator<Item = T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let items: Vec<T> = items.into_iter().collect();
    let wanted = items.len().saturating_sub(1);
    let queue = Mutex::new(items.into_iter().enumerate());
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let drain = || std::iter::from_fn(next).map(|(index, item)| (index, work(item))).collect::<Vec<_>>();
    let borrow_core = || SPARE.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |spare| spare.checked_sub(1)).is_ok();
    let mut results = thread::scope(|scope| {
        let helper = || {
            let results = drain();
            SPARE.fetch_add(1, Ordering::Relaxed);
            results
        };
        let helpers: Vec<_> = (0..wanted)
            .take_while(|_| borrow_core())
            .filter_map(|_| thread::Builder::new().stack_size(STACK).spawn_scoped(scope, helper).ok())
            .collect();
        let own = drain();
        let theirs = helpers
            .into_iter()
            .flat_map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        own.into_iter().chain(theirs).collect::<Vec<_>>()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
