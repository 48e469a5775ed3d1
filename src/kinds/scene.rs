//! What the questions of one exercise share.

use std::cell::RefCell;
use std::sync::Arc;

use super::assembly::Mechanism;

#[derive(Default)]
pub struct Scene {
    /// `Some(None)` is an assembly whose faults have been reported.
    assembly: Option<Option<Arc<Mechanism>>>,
    /// The conditions that a question has drawn so far.
    shown: RefCell<Vec<String>>,
}

impl Scene {
    pub fn new(assembly: Option<Option<Mechanism>>) -> Self {
        Self { assembly: assembly.map(|mechanism| mechanism.map(Arc::new)), shown: RefCell::default() }
    }

    pub fn has_assembly(&self) -> bool {
        self.assembly.is_some()
    }

    pub fn mechanism(&self) -> Option<&Arc<Mechanism>> {
        self.assembly.as_ref()?.as_ref()
    }

    /// Notes that a condition is drawn, and tells whether this is the first time.
    pub fn show(&self, condition: &str) -> bool {
        let mut shown = self.shown.borrow_mut();
        let is_first = shown.iter().all(|name| name != condition);
        shown.extend(is_first.then(|| condition.to_owned()));
        is_first
    }

    /// The assembly, if no question draws it; the exercise then does.
    pub fn undrawn(&self) -> Option<Arc<Mechanism>> {
        self.mechanism().filter(|_| self.shown.borrow().is_empty()).cloned()
    }
}
