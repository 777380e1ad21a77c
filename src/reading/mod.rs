//! Parses and checks a source, in the dialect that was asked for or in the one that fits.

mod evidence;

use crate::analysis::numbers;
use crate::diagnostics::{Report, Severity};
use crate::dialect::Mode;
use crate::program::Program;
use crate::source::SourceMap;
use crate::syntax::{self, Opening, ast::ModuleKind};
use crate::{Dialect, Loader, Options, RealBits, check};
use std::path::Path;

/// A source as one dialect sees it.
pub struct Reading {
    pub dialect: Dialect,
    pub is_unit: bool,
    pub sources: SourceMap,
    /// `None` if a report is an error.
    pub program: Option<Program>,
    pub reports: Vec<Report>,
    /// It has no syntax error.
    is_well_formed: bool,
    /// The checker has run.
    is_checked: bool,
}

impl Reading {
    /// Without a dialect in `options`, this follows "How `auto` chooses" in `docs/dialects.md`.
    pub fn choose(path: &Path, source: &[u8], options: &Options, loader: &dyn Loader) -> Reading {
        let mut reading = Reading::fitting(path, source, options, loader);
        if let Some(program) = &reading.program {
            (reading.reports).extend(numbers::reports(program, &reading.sources));
        }
        reading
    }

    fn fitting(path: &Path, source: &[u8], options: &Options, loader: &dyn Loader) -> Reading {
        let opening = match options.dialect {
            Some(Dialect::Iso | Dialect::Turbo | Dialect::Turbo3) => Opening::default(),
            Some(Dialect::Classic) | None => Opening::of(path, source, options, loader),
        };
        let read = |dialect| {
            let parsed = syntax::parse_compilation(path, source, dialect, opening, options, loader);
            Reading::new(parsed, dialect, options)
        };
        if let Some(dialect) = options.dialect {
            return Reading {
                dialect,
                ..read(dialect.language())
            };
        }
        let (first, second) = match opening.mode {
            Some(Mode::Iso) => (Dialect::Classic, Dialect::Turbo),
            None if opening.has_parameters && !opening.has_units => {
                (Dialect::Classic, Dialect::Turbo)
            }
            _ => (Dialect::Turbo, Dialect::Classic),
        };
        let first = read(first);
        let Some(obstacle) = first.obstacle() else {
            return first;
        };
        let mut second = read(second);
        // A reading that skips `{$I ...}` or `{$IFDEF}` as a comment is of another program.
        let is_other_program = second.reports.iter().any(Report::is_ignored_directive);
        let is_ruled_out = is_other_program
            || second.dialect != Dialect::Turbo && (opening.mode.is_some() || opening.has_units);
        // Free Pascal's ISO mode has all of Turbo's library, so that is the last resort.
        let may_win_with_errors = !is_ruled_out && opening.mode.is_none();
        if !is_ruled_out && second.is_better_than(&first) {
            let note = second.note_why_not(&first, obstacle);
            second.reports.insert(0, note);
            second
        } else if may_win_with_errors && first.program.is_none() && second.is_likelier_than(&first)
        {
            second.without_vain_advice(&first)
        } else {
            first.without_vain_advice(&second)
        }
    }

    fn new(parsed: syntax::Parsed, dialect: Dialect, options: &Options) -> Reading {
        let main = parsed.modules.last();
        let is_unit = main.is_some_and(|module| matches!(module.kind, ModuleKind::Unit(_)));
        let checked = main.map(|_| check::check(&parsed, dialect, options));
        let mut reading = Reading {
            dialect,
            is_unit,
            sources: parsed.sources,
            program: None,
            reports: parsed.reports,
            is_well_formed: checked.is_some() && !parsed.damage.is_any(),
            is_checked: checked.is_some(),
        };
        if let Some((mut program, reports)) = checked {
            program.rules.rounds_reals |= options.real_bits == RealBits::Bits48;
            reading.reports.extend(reports);
            let is_clean = reading.errors().next().is_none();
            reading.program = is_clean.then_some(program);
        }
        reading
    }

    fn errors(&self) -> impl Iterator<Item = &Report> {
        let reports = self.reports.iter();
        reports.filter(|report| report.severity == Severity::Error)
    }

    fn main_line(&self, report: &Report) -> Option<u32> {
        let place = self.sources.locate(report.span.start);
        (place.file == self.sources.file(0)).then_some(place.line)
    }

    /// "Turbo Pascal has an error at line 3: ..."
    fn describe(&self, obstacle: &Report) -> String {
        let place = self.sources.locate(obstacle.span.start);
        let at = match self.main_line(obstacle) {
            Some(line) => format!("line {line}"),
            None => format!("{}:{}", self.sources.file_name(place.file), place.line),
        };
        let dialect = self.dialect.words();
        format!("{dialect} has an error at {at}: {}", obstacle.message)
    }

    /// The note that says why this reading was taken, and not the one that was tried first.
    fn note_why_not(&self, other: &Reading, obstacle: &Report) -> Report {
        let reason = other.describe(obstacle);
        let message = format!("read as {}, because {reason}", self.dialect.words());
        // The offsets of two readings agree only as far as they follow the same directives.
        let is_shared = other.main_line(obstacle).is_some()
            && [obstacle.span.start, obstacle.span.end]
                .iter()
                .all(|&at| self.sources.locate(at) == other.sources.locate(at));
        let span = Some(obstacle.span)
            .filter(|_| is_shared)
            .unwrap_or_default();
        let mut note = Report::new(Severity::Note, "N0101", span, message);
        let flag = self.dialect.flag();
        note.help = Some(format!("`--dialect {flag}` chooses it without this note"));
        note
    }

    /// Replaces the advice to try the other dialect, if that fails too, by the reason why it does.
    fn without_vain_advice(mut self, other: &Reading) -> Reading {
        let obstacle = other.errors_beyond(&self).next().or(other.errors().next());
        if let Some(reason) = obstacle.map(|it| other.describe(it)) {
            let help = format!("no dialect takes all of it; {reason}");
            for report in &mut self.reports {
                if report.is_missing_feature() || report.is_ignored_directive() {
                    report.help = Some(help.clone());
                }
            }
        }
        self
    }
}
