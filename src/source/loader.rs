//! The one way in which files reach the translator.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use crate::limits::MAX_SOURCE_BYTES;

/// Supplies the units and includes that a source names.
pub trait Loader: Sync {
    /// The contents of a file.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The names of the entries of a folder. The empty path is the current folder.
    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>>;
}

/// Loads from the file system.
#[derive(Clone, Copy, Debug, Default)]
pub struct FileSystem;

impl Loader for FileSystem {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        // A device or a pipe could block, or never end.
        if !std::fs::metadata(path)?.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        let mut bytes = Vec::new();
        let enough_to_refuse = MAX_SOURCE_BYTES as u64 + 1;
        std::fs::File::open(path)?
            .take(enough_to_refuse)
            .read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        std::fs::read_dir(Path::new(".").join(folder))?
            .map(|entry| Ok(entry?.file_name()))
            .collect()
    }
}

/// Loads from files held in memory. The default has none.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles {
    files: BTreeMap<PathBuf, Vec<u8>>,
}

impl MemoryFiles {
    /// Adds a file, or replaces it.
    pub fn insert(&mut self, path: impl AsRef<Path>, contents: impl Into<Vec<u8>>) {
        self.files
            .insert(normalized(path.as_ref()), contents.into());
    }
}

impl Loader for MemoryFiles {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let contents = self.files.get(&normalized(path));
        contents.cloned().ok_or(io::ErrorKind::NotFound.into())
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let folder = normalized(folder);
        let entries = self.files.keys().filter_map(|path| {
            let inside = path.strip_prefix(&folder).ok()?;
            Some(inside.iter().next()?.to_owned())
        });
        Ok(entries.collect())
    }
}

/// The path without `.`, and without `..` where a name precedes it.
pub(super) fn normalized(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if result.file_name().is_some() => drop(result.pop()),
            other => result.push(other),
        }
    }
    result
}
