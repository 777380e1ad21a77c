//! Lists the files in and below some folders.

use super::Failure;
use rustc_hash::FxHashSet;
use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::{fs, io};
use walkdir::{DirEntry, WalkDir};

/// Each file is listed once, under a name without a symbolic link if it has one.
#[derive(Default)]
pub struct Walk {
    /// Regular files, and links that lead nowhere.
    pub files: Vec<PathBuf>,
    /// One for each folder that cannot be read.
    pub failures: Vec<Failure>,
    seen: FxHashSet<PathBuf>,
    links: VecDeque<PathBuf>,
}

impl Walk {
    pub fn of(folders: &[&Path]) -> Walk {
        let mut walk = Walk::default();
        folders.iter().for_each(|it| walk.add_folder(it));
        let roots: Vec<_> = folders.iter().map(|it| real_path(it)).collect();
        while let Some(link) = walk.links.pop_front() {
            let target = real_path(&link);
            match fs::metadata(&link) {
                // A link back up would bring in all that lies beside the folder.
                Ok(_) if roots.iter().any(|root| root.starts_with(&target)) => {}
                Ok(metadata) if metadata.is_dir() => walk.add_folder(&link),
                Ok(metadata) if !metadata.is_file() => {}
                // Units are found by name, so a link under another name is another file.
                _ if link.file_name() != target.file_name() => walk.files.push(link),
                _ => walk.files.extend(walk.seen.insert(target).then_some(link)),
            }
        }
        walk.files.sort();
        walk
    }

    fn add_folder(&mut self, folder: &Path) {
        let real_folder = real_path(folder);
        let mut entries = WalkDir::new(folder).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    let path = error.path().unwrap_or(folder).to_owned();
                    let cause = error.into_io_error();
                    let cause = cause.unwrap_or(io::ErrorKind::Other.into());
                    self.failures.push(Failure::cannot("read", &path)(cause));
                    continue;
                }
            };
            let (path, kind) = (entry.path(), entry.file_type());
            let inside = path.strip_prefix(folder).unwrap_or(path);
            let is_root = entry.depth() == 0;
            let path = path.strip_prefix(".").unwrap_or(path).to_owned();
            if kind.is_symlink() && !is_root {
                self.links.extend((!is_hidden(&entry)).then_some(path));
            } else if is_hidden(&entry) || !self.seen.insert(real_folder.join(inside)) {
                if kind.is_dir() || is_root {
                    entries.skip_current_dir();
                }
            } else if kind.is_file() {
                self.files.push(path);
            }
        }
    }
}

/// Such as `.git`, and the `._NAME.PAS` that macOS leaves beside a source.
fn is_hidden(entry: &DirEntry) -> bool {
    entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
}

/// The name that all paths to a file have in common.
pub fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
