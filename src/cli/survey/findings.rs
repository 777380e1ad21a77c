//! Tells when the diagnostics of several checks are one and the same finding.

use crate::driver::real_path;
use p2c::{Diagnostic, Severity};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

pub struct Finding {
    pub diagnostic: Diagnostic,
    real_path: PathBuf,
}

/// The file under whatever name, the line, the column, the code and the message.
pub type Identity<'a> = (&'a Path, u32, u32, &'static str, &'a str);

impl Finding {
    pub fn is_error(&self) -> bool {
        self.diagnostic.severity == Severity::Error
    }

    pub fn identity(&self) -> Identity<'_> {
        let Diagnostic {
            place,
            code,
            message,
            ..
        } = &self.diagnostic;
        (&self.real_path, place.line, place.column, code, message)
    }
}

/// Holds the findings in a unit once, however many programs use it.
#[derive(Default)]
pub struct FindingPool(Mutex<FxHashMap<(PathBuf, String), Arc<Finding>>>);

impl FindingPool {
    pub fn share(&self, diagnostics: Vec<Diagnostic>, sources: &[PathBuf]) -> Vec<Arc<Finding>> {
        let mut real_paths = FxHashMap::default();
        let shared = diagnostics.into_iter().map(|diagnostic| {
            let real_path = (real_paths.entry(diagnostic.place.file.clone()))
                .or_insert_with_key(|name| real_path_of(name, sources))
                .clone();
            let key = (real_path.clone(), diagnostic.to_json());
            let finding = Finding {
                diagnostic,
                real_path,
            };
            let mut pool = self.0.lock().unwrap();
            Arc::clone(pool.entry(key).or_insert_with(|| Arc::new(finding)))
        });
        shared.collect()
    }
}

/// A name in a message has lost the bytes that are not UTF-8.
fn real_path_of(name: &str, sources: &[PathBuf]) -> PathBuf {
    let source = sources.iter().find(|it| it.to_string_lossy() == name);
    real_path(source.map_or(Path::new(name), PathBuf::as_path))
}

/// Each finding once, by file and place. What is an error for one program and a warning for
/// another is given as the error, and otherwise the plainest path to the file is taken.
pub fn distinct<'a>(findings: impl Iterator<Item = &'a Arc<Finding>>) -> Vec<&'a Diagnostic> {
    let rank = |it: &Finding| (!it.is_error(), it.diagnostic.place.file.len());
    let mut best = BTreeMap::new();
    for finding in findings {
        let kept = best.entry(finding.identity()).or_insert(finding);
        if rank(finding) < rank(kept) {
            *kept = finding;
        }
    }
    best.into_values().map(|it| &it.diagnostic).collect()
}
