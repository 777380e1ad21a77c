//! The library's entry points, which run the passes in order.

mod stack;
#[cfg(test)]
mod tests;

use crate::analysis::{Facts, analyse};
use crate::diagnostics::{Report, Severity};
use crate::emit::{self, Origin, ProjectFile};
use crate::expand::{expand, expand_constant};
use crate::layout::lay_out;
use crate::located::{Diagnostic, locate};
use crate::lower::{Lowered, Shape, lower};
use crate::program::{Expr, Program, RoutineId};
use crate::reading::Reading;
use crate::refine::{prune_constant, refine};
use crate::source::SourceMap;
use crate::span::Span;
use crate::steps::{Routine, Supply, Value};
use crate::{Dialect, Loader, MemoryFiles, Options};
use stack::NoRoom;
use std::path::{Path, PathBuf};

/// What p2c made of a source.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Translation<T> {
    /// The result, which is `None` exactly if a diagnostic is an error.
    pub output: Option<T>,
    /// Errors, warnings and notes.
    pub diagnostics: Vec<Diagnostic>,
    /// The dialect in which the source was read.
    pub dialect: Dialect,
    /// Whether the source is a unit, whose C has no `main`.
    pub is_unit: bool,
    /// Every file that was read, the main one first.
    pub sources: Vec<PathBuf>,
    /// Whether the only error is that the system has no memory for the passes' stack.
    pub lacks_memory: bool,
}

/// Translates a program or a unit, with the units that it uses, to one self-contained C file.
///
/// `source` is the file's contents, in any supported encoding. `path` names it in messages, and
/// `loader` is asked for the units and includes beside it. Nothing else is read or written.
pub fn translate(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
) -> Translation<String> {
    run(path, source, options, loader, |program, origin| {
        let lowered = back_end(program, origin.sources, options, Shape::SingleFile);
        emit::single_file(&lowered, origin)
    })
}

/// Like [`translate`], but makes the files of a C project: a `.c` file for the program, a `.c` and
/// a `.h` for each unit, the runtime, and a Makefile.
pub fn translate_project(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
) -> Translation<Vec<ProjectFile>> {
    run(path, source, options, loader, |program, origin| {
        let lowered = back_end(program, origin.sources, options, Shape::Project);
        emit::project(&lowered, origin)
    })
}

/// Gives the diagnostics that [`translate`] would give, and makes no C.
pub fn check(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
) -> Translation<()> {
    run(path, source, options, loader, |_, _| ())
}

fn back_end(program: &Program, sources: &SourceMap, options: &Options, shape: Shape) -> Lowered {
    let facts = analyse(program, sources, options.checks);
    lower(&facts, &Middle(&facts), sources, options, shape)
}

/// The passes between the checked AST and `lower`.
struct Middle<'f, 'p>(&'f Facts<'p>);

impl Supply for Middle<'_, '_> {
    fn routine(&self, id: RoutineId) -> Routine {
        let mut routine = expand(self.0, id);
        refine(&mut routine, self.0);
        routine
    }

    fn constant(&self, constant: &Expr, routine: RoutineId) -> Value {
        let mut value = expand_constant(self.0, routine, constant);
        prune_constant(&mut value, self.0);
        value
    }
}

/// Reads the source and, if it has no error, hands it to `finish`.
fn run<T>(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
    finish: impl Fn(&Program, &Origin) -> T,
) -> Translation<T> {
    let translation = stack::with_enough(source, loader, |loader| {
        let mut reading = Reading::choose(path, source, options, loader);
        if let Some(program) = &mut reading.program {
            reading.reports.extend(lay_out(program, options));
        }
        let is_error = |report: &Report| report.severity == Severity::Error;
        reading
            .program
            .take_if(|_| reading.reports.iter().any(is_error));
        let sources = &reading.sources;
        let origin = Origin {
            path,
            sources,
            dialect: reading.dialect,
            is_unit: reading.is_unit,
            line_directives: options.line_directives,
            prefix: options.prefix.as_deref(),
        };
        Translation {
            output: reading.program.map(|program| finish(&program, &origin)),
            diagnostics: locate(reading.reports, sources),
            dialect: reading.dialect,
            is_unit: reading.is_unit,
            sources: sources.paths().into_iter().map(Path::to_owned).collect(),
            lacks_memory: false,
        }
    });
    translation.unwrap_or_else(|no_room| lack_of_memory(path, options, no_room))
}

fn lack_of_memory<T>(path: &Path, options: &Options, no_room: NoRoom) -> Translation<T> {
    // An error needs a place, which an empty source gives with next to no stack.
    let empty = Reading::choose(path, b"", options, &MemoryFiles::default());
    let message = format!(
        "out of memory: there is no room for a stack of {} MiB",
        no_room.mebibytes
    );
    let report = Report::new(Severity::Error, "E0120", Span::default(), message);
    Translation {
        output: None,
        diagnostics: locate(vec![report], &empty.sources),
        dialect: empty.dialect,
        is_unit: false,
        sources: vec![path.to_owned()],
        lacks_memory: true,
    }
}
