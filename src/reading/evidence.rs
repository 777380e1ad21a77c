//! What speaks against a reading, and which of two that both have errors is the likelier.

use super::Reading;
use crate::Dialect;
use crate::diagnostics::Report;
use rustc_hash::FxHashSet;
use std::path::Path;

impl Reading {
    /// The reason to try the other dialect: an error, or a statement that cannot but fail.
    pub(super) fn obstacle(&self) -> Option<&Report> {
        match self.errors().next() {
            Some(error) => Some(error).filter(|it| !it.is_past_limit()),
            None if self.dialect == Dialect::Turbo => self.sure_failure(),
            None => None,
        }
    }

    fn sure_failure(&self) -> Option<&Report> {
        // Under `{$I-}` a failure is expected, and the switch speaks for Turbo Pascal.
        let is_unexpected = |it: &Report| self.sources.switches_at(it.span.start).io;
        let mut reports = self.reports.iter();
        reports.find(|it| it.is_sure_failure() && is_unexpected(it))
    }

    /// Whether it is free of the kind of obstacle that `other` has.
    pub(super) fn is_better_than(&self, other: &Reading) -> bool {
        self.program.is_some() && (other.program.is_none() || self.sure_failure().is_none())
    }

    /// Whether the evidence outweighs the heading, which favours `other`.
    pub(super) fn is_likelier_than(&self, other: &Reading) -> bool {
        if other.reports.iter().any(Report::is_ignored_directive) && !self.is_well_formed {
            // The include that `other` skipped may be what it lacks.
            return self.errors().any(Report::is_missing_include);
        }
        let misses_feature = |it: &Reading| it.errors().any(Report::is_missing_feature);
        if misses_feature(self) != misses_feature(other) {
            return misses_feature(other);
        }
        if self.is_well_formed != other.is_well_formed {
            return self.is_well_formed;
        }
        let (reached, other_reached) = (self.line_reached(), other.line_reached());
        match self.is_well_formed || reached == other_reached {
            true => self.is_checked && other.is_checked && self.doubts(other) < other.doubts(self),
            false => reached > other_reached,
        }
    }

    /// The errors at places where `other` has none of the program's own making.
    pub(super) fn errors_beyond<'r>(
        &'r self,
        other: &'r Reading,
    ) -> impl Iterator<Item = &'r Report> {
        let shared: FxHashSet<_> = other.faults().map(|it| other.place_of(it)).collect();
        self.faults()
            .filter(move |it| !shared.contains(&self.place_of(it)))
    }

    fn doubts(&self, other: &Reading) -> usize {
        self.errors_beyond(other).count()
    }

    /// The errors, without those that a correct program of this dialect can have.
    fn faults(&self) -> impl Iterator<Item = &Report> {
        self.errors().filter(|it| !it.is_untranslatable())
    }

    fn place_of(&self, report: &Report) -> (&Path, u32, u32) {
        let place = self.sources.locate(report.span.start);
        (self.sources.path(place.file), place.line, place.column)
    }

    /// An error in another file means that the main one was read far enough to name it.
    fn line_reached(&self) -> u32 {
        let line = self.errors().next().and_then(|it| self.main_line(it));
        line.unwrap_or(u32::MAX)
    }
}
