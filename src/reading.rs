//! Parses and checks a source, in the dialect that was asked for or in the one that fits.

use crate::diagnostics::{Report, Severity};
use crate::program::Program;
use crate::source::SourceMap;
use crate::syntax::{self, ast::ModuleKind};
use crate::{Dialect, Loader, Options, check};
use std::path::Path;

/// The codes of errors which say that another dialect has what this one lacks.
const MISSING_FEATURE: [&str; 3] = ["E0220", "E0801", "E0803"];

/// A source as one dialect sees it.
pub struct Reading {
    pub dialect: Dialect,
    pub is_unit: bool,
    pub sources: SourceMap,
    /// `None` if a report is an error.
    pub program: Option<Program>,
    pub reports: Vec<Report>,
}

/// How far a reading that has errors got.
#[derive(Clone, Copy)]
enum Progress {
    /// To a syntax error on this line of the main file, or in a file that it names.
    Syntax {
        line: Option<u32>,
    },
    Checked {
        errors: usize,
    },
}

impl Reading {
    /// Without a dialect in `options`, the heading decides which to try first, and the first
    /// reading that has no error is taken.
    pub fn choose(path: &Path, source: &[u8], options: &Options, loader: &dyn Loader) -> Reading {
        let read = |dialect| Reading::new(path, source, dialect, options, loader);
        if let Some(dialect) = options.dialect {
            return read(dialect).0;
        }
        let (first, second) = match syntax::heading_has_parameters(source) {
            true => (Dialect::Classic, Dialect::Turbo),
            false => (Dialect::Turbo, Dialect::Classic),
        };
        let (first, first_progress) = read(first);
        let Some(obstacle) = first.errors().next().filter(|it| !it.is_past_limit()) else {
            return first;
        };
        let (mut second, second_progress) = read(second);
        // A reading that skips `{$I ...}` or `{$IFDEF}` as a comment is of another program.
        if second.reports.iter().any(Report::is_ignored_directive) {
            return first;
        }
        let second_is_likelier = match (first.misses_a_feature(), second.misses_a_feature()) {
            (true, false) => true,
            (false, true) => false,
            _ => second_progress.is_clearly_past(first_progress),
        };
        if second.program.is_some() {
            let note = second.note_why_not(&first, obstacle);
            second.reports.insert(0, note);
            second
        } else if second_is_likelier {
            second
        } else {
            first
        }
    }

    fn new(
        path: &Path,
        source: &[u8],
        dialect: Dialect,
        options: &Options,
        loader: &dyn Loader,
    ) -> (Reading, Progress) {
        let parsed = syntax::parse_compilation(path, source, dialect, options, loader);
        let main = parsed.modules.last();
        let is_unit = main.is_some_and(|module| matches!(module.kind, ModuleKind::Unit(_)));
        let checked = main.map(|_| check::check(&parsed, dialect, options));
        let mut reading = Reading {
            dialect,
            is_unit,
            sources: parsed.sources,
            program: None,
            reports: parsed.reports,
        };
        let Some((program, reports)) = checked else {
            let line = reading.errors().next().and_then(|it| reading.main_line(it));
            return (reading, Progress::Syntax { line });
        };
        reading.reports.extend(reports);
        let errors = reading.errors().count();
        reading.program = (errors == 0).then_some(program);
        (reading, Progress::Checked { errors })
    }

    fn errors(&self) -> impl Iterator<Item = &Report> {
        let reports = self.reports.iter();
        reports.filter(|report| report.severity == Severity::Error)
    }

    fn misses_a_feature(&self) -> bool {
        self.errors().any(|it| MISSING_FEATURE.contains(&it.code))
    }

    fn main_line(&self, report: &Report) -> Option<u32> {
        let place = self.sources.locate(report.span.start);
        (place.file == self.sources.file(0)).then_some(place.line)
    }

    /// The note that says why this reading was taken, and not the one that was tried first.
    fn note_why_not(&self, other: &Reading, obstacle: &Report) -> Report {
        let place = other.sources.locate(obstacle.span.start);
        let at = match other.main_line(obstacle) {
            Some(line) => format!("line {line}"),
            None => format!("{}:{}", other.sources.file_name(place.file), place.line),
        };
        let message = format!(
            "read as {}, because {} has an error at {at}: {}",
            self.dialect.words(),
            other.dialect.words(),
            obstacle.message
        );
        // The offsets of two readings agree only as far as they follow the same directives.
        let is_shared = other.main_line(obstacle).is_some()
            && self.sources.locate(obstacle.span.start) == place
            && self.sources.locate(obstacle.span.end) == other.sources.locate(obstacle.span.end);
        let span = Some(obstacle.span)
            .filter(|_| is_shared)
            .unwrap_or_default();
        let mut note = Report::new(Severity::Note, "N0101", span, message);
        let flag = self.dialect.flag();
        note.help = Some(format!("`--dialect {flag}` chooses it without this note"));
        note
    }
}

impl Progress {
    /// Whether the evidence outweighs the heading, which favours `other`.
    fn is_clearly_past(self, other: Progress) -> bool {
        use Progress::*;
        match (self, other) {
            (Checked { errors }, Checked { errors: others }) => errors * 2 <= others,
            (Checked { .. }, Syntax { .. }) => true,
            (Syntax { .. }, Checked { .. }) => false,
            (Syntax { line }, Syntax { line: other }) => {
                line.unwrap_or(u32::MAX) > other.unwrap_or(u32::MAX)
            }
        }
    }
}
