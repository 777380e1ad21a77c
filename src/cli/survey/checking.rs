//! Checks one program or unit of a tree, with the folders that have what it needs.

use super::findings::{Finding, FindingPool};
use super::tree::{Candidate, Tree};
use super::wording;
use crate::cli::report::deny;
use crate::driver::{Failure, Role, Source, real_path};
use p2c::{FileSystem, Options, Translation};
use std::panic;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Checked<'t> {
    pub candidate: &'t Candidate,
    pub is_unit: bool,
    /// The folders that it needs as `-I`, after the user's.
    pub added_folders: Vec<PathBuf>,
    /// The real paths of its units and includes.
    pub other_sources: Vec<PathBuf>,
    pub findings: Vec<Arc<Finding>>,
}

impl Checked<'_> {
    pub fn translates(&self) -> bool {
        !self.findings.iter().any(|it| it.is_error())
    }
}

pub struct Checker<'t> {
    tree: &'t Tree,
    options: &'t Options,
    denies_warnings: bool,
    pool: FindingPool,
}

impl<'t> Checker<'t> {
    pub fn new(tree: &'t Tree, options: &'t Options, denies_warnings: bool) -> Checker<'t> {
        Checker {
            tree,
            options,
            denies_warnings,
            pool: FindingPool::default(),
        }
    }

    /// The findings are those of `p2c check FILE` with an `-I` for each added folder.
    pub fn check(&self, candidate: &'t Candidate) -> Result<Checked<'t>, Failure> {
        let source = Source::from_argument(&candidate.path)?;
        let mut options = self.options.clone();
        let translation = loop {
            let translation = check_once(&source, &options)?;
            if !self.add_folders(&translation, &mut options.include_dirs) {
                break translation;
            }
        };
        let mut diagnostics = translation.diagnostics;
        if self.denies_warnings {
            diagnostics.iter_mut().for_each(deny);
        }
        let other_sources = translation.sources.iter().map(|it| real_path(it));
        Ok(Checked {
            candidate,
            is_unit: translation.is_unit || matches!(candidate.role, Role::Unit(_)),
            added_folders: (options.include_dirs).split_off(self.options.include_dirs.len()),
            other_sources: (other_sources.filter(|it| *it != candidate.real_path)).collect(),
            findings: self.pool.share(diagnostics, &translation.sources),
        })
    }

    /// Adds the folders that have what was missing, and tells whether any is new. Searching the
    /// whole tree from the start would let any stray file replace a built-in unit, or one that
    /// `TPC.CFG` leads to.
    fn add_folders(&self, translation: &Translation<()>, folders: &mut Vec<PathBuf>) -> bool {
        let known = folders.len();
        for diagnostic in &translation.diagnostics {
            let user = Path::new(&diagnostic.place.file);
            let missing = wording::missing(diagnostic);
            let folder = missing.and_then(|it| self.tree.nearest_folder(&it, user));
            folders.extend(folder.filter(|it| !folders.contains(it)).cloned());
        }
        folders.len() > known
    }
}

/// A fault of p2c's own in one file does not cost the results of all the others.
fn check_once(source: &Source, options: &Options) -> Result<Translation<()>, Failure> {
    let check = || p2c::check(&source.path, &source.bytes, options, &FileSystem);
    let cause = match panic::catch_unwind(check) {
        Ok(translation) if !translation.lacks_memory => return Ok(translation),
        Ok(mut translation) => translation.diagnostics.remove(0).message,
        Err(_) => "p2c has a bug".to_owned(),
    };
    let path = source.path.display();
    Err(Failure::trouble(format!("cannot check `{path}`: {cause}")))
}
