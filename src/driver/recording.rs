//! Loads units and includes from the file system, and remembers which.

use p2c::{FileSystem, Loader};
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

/// It sees more than a translation's `sources`: also the files that only helped to choose the
/// dialect, and on which the result depends all the same.
#[derive(Default)]
pub struct RecordingLoader {
    paths: Mutex<Vec<PathBuf>>,
}

impl RecordingLoader {
    /// `first`, and then the other files that were read, each once.
    pub fn paths_after(self, mut first: Vec<PathBuf>) -> Vec<PathBuf> {
        let mut seen = rustc_hash::FxHashSet::default();
        first.extend(self.paths.into_inner().unwrap());
        first.retain(|path| seen.insert(path.clone()));
        first
    }
}

impl Loader for RecordingLoader {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = FileSystem.read(path)?;
        self.paths.lock().unwrap().push(path.to_owned());
        Ok(bytes)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        FileSystem.list(folder)
    }
}
