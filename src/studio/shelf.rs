//! What the page will ask for next, kept in memory for a while.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use crate::print::typeset::Pages;

/// The blanks and keys of the last three previews, and the last few files to download.
const KEPT: usize = 6;

#[derive(Default)]
pub struct Shelf {
    /// Each with the names of its pages.
    previews: VecDeque<(Vec<String>, Arc<Pages>)>,
    downloads: VecDeque<(u64, String, Vec<u8>)>,
    pub pictures: HashMap<String, Vec<u8>>,
}

impl Shelf {
    pub fn keep_preview(&mut self, names: Vec<String>, pages: Pages) {
        self.previews.push_front((names, Arc::new(pages)));
        self.previews.truncate(KEPT);
    }

    /// The preview that has a page of that name, and its place there.
    pub fn page(&self, name: &str) -> Option<(Arc<Pages>, usize)> {
        self.previews.iter().find_map(|(names, pages)| Some((pages.clone(), names.iter().position(|own| own == name)?)))
    }

    pub fn keep_download(&mut self, name: String, bytes: Vec<u8>) -> u64 {
        let number = self.downloads.front().map_or(0, |(last, ..)| last + 1);
        self.downloads.push_front((number, name, bytes));
        self.downloads.truncate(KEPT);
        number
    }

    pub fn download(&self, number: u64) -> Option<(&str, &[u8])> {
        self.downloads.iter().find(|(own, ..)| *own == number).map(|(_, name, bytes)| (name.as_str(), &bytes[..]))
    }
}
