//! The library's entry points, which run the passes in order.

use crate::diagnostics::{self, Diagnostic, Report, Severity};
use crate::emit::{self, Origin, ProjectFile};
use crate::lower::{self, Lowered, Shape};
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
    on_large_stack(|| {
        run(
            path,
            source,
            options,
            loader,
            Shape::SingleFile,
            emit::single_file,
        )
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
    on_large_stack(|| run(path, source, options, loader, Shape::Project, emit::project))
}

/// Gives the diagnostics that [`translate`] would give, and prints no C.
pub fn check(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
) -> Translation<()> {
    on_large_stack(|| run(path, source, options, loader, Shape::SingleFile, |_, _| ()))
}

fn run<T>(
    path: &Path,
    source: &[u8],
    options: &Options,
    loader: &dyn Loader,
    shape: Shape,
    emit: impl FnOnce(&Lowered, &Origin) -> T,
) -> Translation<T> {
    let Reading {
        dialect,
        is_unit,
        sources,
        program,
        reports,
    } = Reading::choose(path, source, options, loader);
    let lowered = program.map(|program| lower::lower(&program, &sources, options, shape));
    let origin = Origin {
        path,
        dialect,
        is_unit,
        lines: options.line_directives.then_some(&sources),
    };
    debug_assert_eq!(
        lowered.is_none(),
        (reports.iter()).any(|report: &Report| report.severity == Severity::Error)
    );
    Translation {
        output: lowered.map(|lowered| emit(&lowered, &origin)),
        diagnostics: diagnostics::locate(reports, &sources),
        dialect,
        is_unit,
        sources: sources.paths().into_iter().map(Path::to_owned).collect(),
    }
}

fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(STACK_BYTES);
        let worker = builder.spawn_scoped(scope, work);
        let result = worker.expect("the system cannot start a thread").join();
        result.unwrap_or_else(|cause| panic::resume_unwind(cause))
    })
}
