//! The files of a source tree: which are to be checked, and where a missing one may be.

use super::wording::Missing;
use crate::driver::{self, Failure, Role, Source, Walk, real_path};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::path::{Path, PathBuf};

const MODULE_EXTENSIONS: [&str; 5] = ["pas", "pp", "p", "dpr", "lpr"];

/// What the translator tries after the name of an include.
const INCLUDE_ENDINGS: [&str; 5] = ["", ".pas", ".inc", ".pp", ".text"];

/// A file that was named, or that has the extension of a program or a unit.
pub struct Candidate {
    pub path: PathBuf,
    pub real_path: PathBuf,
    pub role: Role,
    is_named: bool,
}

impl Candidate {
    pub fn name(&self) -> String {
        self.path.to_string_lossy().into_owned()
    }

    pub fn may_be_include(&self) -> bool {
        !self.is_named && matches!(self.role, Role::Unsure | Role::Piece)
    }
}

#[derive(Default)]
pub struct Tree {
    pub candidates: Vec<Candidate>,
    /// The folders that have a unit or a file, by its name in lower case.
    unit_folders: FxHashMap<String, Vec<PathBuf>>,
    file_folders: FxHashMap<String, Vec<PathBuf>>,
}

impl Tree {
    /// `paths` are folders, and files that are checked whatever they are.
    pub fn find(paths: &[PathBuf]) -> (Tree, Vec<Failure>) {
        let paths = paths.iter().map(PathBuf::as_path);
        let (folders, named): (Vec<_>, Vec<_>) = paths.partition(|it| it.is_dir());
        let walk = Walk::of(&folders);
        let (mut tree, mut failures) = (Tree::default(), walk.failures);
        for file in &walk.files {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            let folders = tree.file_folders.entry(name.to_lowercase()).or_default();
            folders.push(folder_of(file));
        }
        let found = walk.files.iter().filter(|it| has_module_extension(it));
        let named = named.into_iter().map(|path| (path, true));
        let mut seen = FxHashSet::default();
        for (path, is_named) in named.chain(found.map(|path| (path.as_path(), false))) {
            let role = match role_of(path, is_named) {
                Ok(role) => role,
                Err(failure) => {
                    failures.push(failure);
                    continue;
                }
            };
            if let Role::Unit(name) = &role
                && is_named_after(path, name)
            {
                let folders = tree.unit_folders.entry(name.clone()).or_default();
                folders.push(folder_of(path));
            }
            let real_path = real_path(path);
            if seen.insert(real_path.clone()) {
                tree.candidates.push(Candidate {
                    path: path.to_owned(),
                    real_path,
                    role,
                    is_named,
                });
            }
        }
        (tree, failures)
    }

    /// Of the folders that have what `user` misses, the one that shares most of its path, and
    /// then the highest.
    pub fn nearest_folder(&self, missing: &Missing, user: &Path) -> Option<&PathBuf> {
        let folders: Vec<_> = match missing {
            Missing::Unit(name) => Vec::from_iter(self.unit_folders.get(&name.to_lowercase())),
            Missing::Include(name) => {
                let last_part = name.rsplit(['/', '\\', ':']).next()?.to_lowercase();
                let names = INCLUDE_ENDINGS.iter().map(|it| format!("{last_part}{it}"));
                names.filter_map(|it| self.file_folders.get(&it)).collect()
            }
        };
        folders.into_iter().flatten().min_by_key(|&folder| {
            let shared = folder.iter().zip(user).take_while(|(a, b)| a == b).count();
            let depth = folder.iter().filter(|&part| part != ".").count();
            (Reverse(shared), depth, folder)
        })
    }
}

fn role_of(path: &Path, is_named: bool) -> Result<Role, Failure> {
    // A pipe can be read only once, which is left to the check.
    match is_named && !path.is_file() {
        true => Ok(Role::Unsure),
        false => Ok(driver::role(&Source::from_file(path)?.bytes)),
    }
}

fn has_module_extension(path: &Path) -> bool {
    let own = path.extension().unwrap_or_default();
    (MODULE_EXTENSIONS.iter()).any(|it| own.eq_ignore_ascii_case(it))
}

/// Whether `uses` would find the unit in this file, whose name DOS may have cut short.
fn is_named_after(path: &Path, unit: &str) -> bool {
    const DOS_NAME_LENGTH: usize = 8;
    let stem = path.file_stem().unwrap_or_default();
    let mut names = [Some(unit), unit.get(..DOS_NAME_LENGTH)]
        .into_iter()
        .flatten();
    names.any(|it| stem.eq_ignore_ascii_case(it))
}

fn folder_of(file: &Path) -> PathBuf {
    let folder = file.parent().filter(|it| !it.as_os_str().is_empty());
    folder.unwrap_or(Path::new(".")).to_owned()
}
