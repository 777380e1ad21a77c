//! The library's entry points, which run the passes in order.

use crate::diagnostics::{self, Diagnostic};
use crate::emit::{self, Origin, ProjectFile};
use crate::lower::{Shape, lower};
use crate::program::Program;
use crate::reading::Reading;
use crate::{Dialect, Loader, Options};
use std::path::{Path, PathBuf};
use std::{panic, thread};

/// The passes recurse as deep as the source nests. Only the pages that they touch take memory.
const STACK_BYTES: usize = 256 << 20;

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
}

/// Translates a program or a unit, with the units that it uses, to one self-contained C file.
///
/// `source` is the file's contents, in any supported encoding. `path` names it in messages, and
/// `loader` is asked for the units and includes beside it. Nothing else is read or written.
///
/// # Panics
///
/// The passes run on a thread of their own. Like [`std::thread::spawn`], this panics if the
/// system cannot start one.
pub fn translate(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
) -> Translation<String> {
    run(path, source, options, loader, |program, origin| {
        let lowered = lower(program, origin.sources, options, Shape::SingleFile);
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
        let lowered = lower(program, origin.sources, options, Shape::Project);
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

/// Reads the source and, if it has no error, hands it to `finish`.
fn run<T: Send>(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
    finish: impl FnOnce(&Program, &Origin) -> T + Send,
) -> Translation<T> {
    on_large_stack(|| {
        let mut reading = Reading::choose(path, source, options, loader);
        reading.reports.extend(
            reading
                .program
                .iter()
                .flat_map(crate::analysis::copy_warnings),
        );
        let sources = &reading.sources;
        let origin = Origin {
            path,
            sources,
            dialect: reading.dialect,
            is_unit: reading.is_unit,
            line_directives: options.line_directives,
        };
        Translation {
            output: reading.program.map(|program| finish(&program, &origin)),
            diagnostics: diagnostics::locate(reading.reports, sources),
            dialect: reading.dialect,
            is_unit: reading.is_unit,
            sources: sources.paths().into_iter().map(Path::to_owned).collect(),
        }
    })
}

fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(STACK_BYTES);
        let worker = builder.spawn_scoped(scope, work);
        let result = worker.expect("the system cannot start a thread").join();
        result.unwrap_or_else(|cause| panic::resume_unwind(cause))
    })
}
