//! Counts what keeps programs and units from being translated.

use super::checking::Checked;
use super::findings::{Finding, Identity};
use super::wording;
use p2c::Diagnostic;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// The errors with one code, and then by their messages.
pub struct Kind<'a> {
    pub total: Blocker<'a>,
    pub causes: Vec<Blocker<'a>>,
}

pub struct Blocker<'a> {
    /// The code of a kind, or the message of a cause.
    pub name: &'a str,
    /// The programs and units that it blocks, as indices of the checks.
    pub files: BTreeSet<usize>,
    /// How many of those have no other blocker.
    pub alone: usize,
    places: FxHashSet<Identity<'a>>,
}

impl<'a> Blocker<'a> {
    fn new(name: &'a str) -> Blocker<'a> {
        Blocker {
            name,
            files: BTreeSet::new(),
            alone: 0,
            places: FxHashSet::default(),
        }
    }

    fn add(&mut self, error: &'a Finding, file: usize, is_alone: bool) {
        self.places.insert(error.identity());
        self.alone += usize::from(self.files.insert(file) && is_alone);
    }

    pub fn places(&self) -> usize {
        self.places.len()
    }

    /// The worst comes first.
    pub fn rank(&self) -> (Reverse<usize>, Reverse<usize>, &'a str) {
        (Reverse(self.files.len()), Reverse(self.places()), self.name)
    }
}

pub fn count<'a>(checked: &'a [Checked]) -> Vec<Kind<'a>> {
    let mut kinds = BTreeMap::new();
    for (file, checked) in checked.iter().enumerate() {
        let errors = errors_with_causes(checked);
        // Pascal's names are the same in any letter case.
        let key = |cause: &Diagnostic| cause.message.to_lowercase();
        let codes: FxHashSet<_> = errors.iter().map(|(_, cause)| cause.code).collect();
        let keys: FxHashSet<_> = errors.iter().map(|(_, cause)| key(cause)).collect();
        for (error, cause) in errors {
            let (total, causes) = (kinds.entry(cause.code))
                .or_insert_with(|| (Blocker::new(cause.code), BTreeMap::new()));
            total.add(error, file, codes.len() == 1);
            let blocker = causes.entry(key(cause));
            let blocker = blocker.or_insert_with(|| Blocker::new(&cause.message));
            blocker.add(error, file, keys.len() == 1);
        }
    }
    let kinds = kinds.into_values().map(|(total, causes)| {
        let mut causes: Vec<_> = causes.into_values().collect();
        causes.sort_by_key(Blocker::rank);
        Kind { total, causes }
    });
    let mut kinds: Vec<_> = kinds.collect();
    kinds.sort_by_key(|it| it.total.rank());
    kinds
}

/// An error is its own cause, except that the names from a unit such as `Graph` count for the unit.
fn errors_with_causes<'a>(checked: &'a Checked) -> Vec<(&'a Finding, &'a Diagnostic)> {
    let errors = || checked.findings.iter().filter(|it| it.is_error());
    let units = errors().filter_map(|it| {
        let unit = wording::untranslatable_unit(&it.diagnostic)?;
        Some((unit, &it.diagnostic))
    });
    let units: FxHashMap<_, _> = units.collect();
    let with_causes = errors().map(|error| {
        let unit = wording::presumed_units(&error.diagnostic).find_map(|it| units.get(it));
        (&**error, unit.copied().unwrap_or(&error.diagnostic))
    });
    with_causes.collect()
}
