//! Finds the files that a source names, the way DOS would have.

use super::Loader;
use rustc_hash::FxHashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// The entries of a folder, by their names in lower case.
type Listing = FxHashMap<String, Vec<OsString>>;

pub(super) struct Search<'a> {
    loader: &'a dyn Loader,
    listings: FxHashMap<PathBuf, Listing>,
}

impl<'a> Search<'a> {
    pub fn new(loader: &'a dyn Loader) -> Search<'a> {
        Search {
            loader,
            listings: FxHashMap::default(),
        }
    }

    /// The first of the names in the first of the folders that has one. Letter case does not
    /// matter, and `\` separates folders. As a last resort the folders in a name, which are those
    /// of another machine, are left out.
    pub fn find(&mut self, folders: &[&Path], names: &[String]) -> Option<PathBuf> {
        let whole = names.iter().map(String::as_str);
        let last_parts = whole
            .clone()
            .filter_map(|name| name.rsplit(['/', '\\', ':']).next());
        [whole.collect::<Vec<_>>(), last_parts.collect()]
            .iter()
            .find_map(|names| {
                let mut places = folders
                    .iter()
                    .flat_map(|folder| names.iter().map(move |name| (folder, name)));
                places.find_map(|(folder, name)| self.follow(folder, name))
            })
    }

    /// The folder that a DOS path names, as seen from `base`. A path from a drive's root is one of
    /// another machine, so it may have lost any of its first parts.
    pub fn find_folder(&mut self, base: &Path, path: &str) -> Option<PathBuf> {
        let without_drive = path.split_once(':').map_or(path, |parts| parts.1);
        if !without_drive.starts_with('\\') {
            return self.follow(base, without_drive);
        }
        let mut ends = without_drive.trim_end_matches('\\').match_indices('\\');
        ends.find_map(|(at, _)| self.follow(base, &without_drive[at..]))
    }

    pub fn follow(&mut self, folder: &Path, name: &str) -> Option<PathBuf> {
        let mut path = if name.starts_with('/') {
            Path::new("/")
        } else {
            folder
        }
        .to_owned();
        for part in name.split(['/', '\\']) {
            match part {
                "" | "." => {}
                ".." => path.push(part),
                _ => path.push(self.entry(&path, part)?),
            }
        }
        Some(path)
    }

    /// The exact spelling if the folder has it, or else the first in sorted order.
    fn entry(&mut self, folder: &Path, name: &str) -> Option<OsString> {
        let loader = self.loader;
        let listing = self.listings.entry(folder.to_owned()).or_insert_with(|| {
            let mut listing = Listing::default();
            for entry in loader.list(folder).unwrap_or_default() {
                let key = entry.to_string_lossy().to_lowercase();
                listing.entry(key).or_default().push(entry);
            }
            listing
        });
        let spellings = listing.get(&name.to_lowercase())?;
        let exact = spellings.iter().find(|&spelling| spelling == name);
        exact.or(spellings.iter().min()).cloned()
    }
}
