//! What each command does.

mod arguments;
mod explain;
mod manual;
mod report;
mod survey;

use crate::driver::{self, Compiler, Depfile, Failure, Kind, RecordingLoader, Source, Workspace};
use arguments::{Arguments, Build, Command, Translate};
use clap::{CommandFactory, Parser};
use p2c::{Options, ProjectFile, Translation};
use report::Reporter;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub fn run() -> ExitCode {
    let Arguments {
        command,
        translate,
        settings,
        reporting,
    } = Arguments::parse();
    let reporter = Reporter::new(reporting);
    driver::say_when_out_of_memory(reporter.trouble_line("out of memory"));
    let mut session = Session {
        options: settings.options(),
        reporter,
    };
    let result = match command {
        None => session.translate(translate),
        Some(_) if translate != Translate::default() => Err(Failure::trouble(
            "a file or an output stands before the command; the command comes first, as in \
             `p2c build prog.pas -o prog`",
        )),
        Some(Command::Check { paths, jobs }) if paths.iter().any(|it| it.is_dir()) => {
            survey::check(&paths, &session.options, jobs, &session.reporter)
        }
        Some(Command::Check { paths, .. }) => session.check(&paths),
        Some(Command::Explain { code: None }) => driver::print(explain::list().as_bytes()),
        Some(Command::Explain { code: Some(code) }) => {
            explain::explanation(&code).and_then(|text| driver::print(text.as_bytes()))
        }
        Some(Command::Build {
            output,
            depfile,
            build,
        }) => session.build(&build, output, depfile.as_deref()),
        Some(Command::Run { build, arguments }) => session.run(&build, &arguments),
        Some(Command::Completions { shell }) => driver::print(&manual::completions(shell)),
        Some(Command::Man) => driver::print(&manual::man_page()),
    };
    session.reporter.point_to_explain();
    let status = result.err().map(|it| session.reporter.failure(it));
    ExitCode::from(status.unwrap_or(0))
}

struct Session {
    options: Options,
    reporter: Reporter,
}

/// One of the library's entry points.
type Translator<T> = fn(&Path, &[u8], &Options, &dyn p2c::Loader) -> Translation<T>;

/// A translation without errors.
struct Translated<T> {
    output: T,
    is_unit: bool,
    sources: Vec<PathBuf>,
}

impl Session {
    fn translate(&self, arguments: Translate) -> Result<(), Failure> {
        let output = arguments.output.filter(|path| path != Path::new("-"));
        let depfile = arguments.depfile.as_deref();
        if depfile.is_some() && output.is_none() && arguments.out_dir.is_none() {
            return Err(Failure::trouble(
                "`--depfile` needs a target for its rule; name one with `-o` or `--out-dir`",
            ));
        }
        let source = read(arguments.file.as_deref())?;
        if let Some(folder) = &arguments.out_dir {
            let project = self.apply(p2c::translate_project, &source)?;
            let depfile = depfile
                .map(|it| project_depfile(it, folder, &project))
                .transpose()?;
            driver::write_project(folder, project.output, &project.sources, arguments.force)?;
            // It comes last, because it may be in the new folder.
            return depfile.map_or(Ok(()), |it| it.write());
        }
        let c = self.apply(p2c::translate, &source)?;
        match output {
            Some(path) => {
                driver::refuse_to_overwrite(&path, Kind::Text, &c.sources)?;
                // It comes first, so that no output is newer than its rule.
                if let Some(depfile) = depfile {
                    Depfile::new(depfile, &path, &c.sources)?.write()?;
                }
                driver::write_text(&path, &c.output)
            }
            None => driver::print(c.output.as_bytes()),
        }
    }

    /// Goes on after a bad file, and ends with the worst status.
    fn check(&self, files: &[PathBuf]) -> Result<(), Failure> {
        let named = files.iter().map(|file| Some(file.as_path()));
        let files = named.chain(files.is_empty().then_some(None));
        let results = files.map(|file| self.apply(p2c::check, &read(file)?));
        let failures = results.filter_map(Result::err);
        match failures.map(|it| self.reporter.failure(it)).max() {
            Some(status) => Err(Failure::Status(status)),
            None => Ok(()),
        }
    }

    fn build(
        &mut self,
        arguments: &Build,
        output: Option<PathBuf>,
        depfile: Option<&Path>,
    ) -> Result<(), Failure> {
        let (name, c) = self.program(arguments)?;
        let output = output.unwrap_or_else(|| driver::executable_name(&name));
        let compiler = compiler(arguments)?;
        let inputs = [&c.sources[..], &compiler.possible_inputs()].concat();
        driver::refuse_to_overwrite(&output, Kind::Executable, &inputs)?;
        if let Some(depfile) = depfile {
            driver::refuse_to_overwrite(depfile, Kind::Text, &inputs)?;
            let prerequisites = [&c.sources[..], &arguments.extra_files].concat();
            Depfile::new(depfile, &output, &prerequisites)?.write()?;
        }
        let mut workspace = Workspace::new()?;
        let executable = workspace.compile(&compiler, &name, &c.output)?;
        workspace.install(&executable, &output)
    }

    fn run(&mut self, arguments: &Build, program_arguments: &[OsString]) -> Result<(), Failure> {
        let (name, c) = self.program(arguments)?;
        let compiler = compiler(arguments)?;
        let mut workspace = Workspace::new()?;
        let executable = workspace.compile(&compiler, &name, &c.output)?;
        workspace.run(&executable, program_arguments)
    }

    /// The name for the program's executable, and its C.
    fn program(&mut self, arguments: &Build) -> Result<(OsString, Translated<String>), Failure> {
        self.options.line_directives |= arguments.debug;
        let source = read(arguments.file.as_deref())?;
        let c = self.apply(p2c::translate, &source)?;
        // The C compiler and the program are about to speak.
        self.reporter.point_to_explain();
        if c.is_unit {
            return Err(Failure::trouble(format!(
                "`{}` is a unit; name the program that uses it, or translate it with `--out-dir`",
                source.path.display()
            )));
        }
        Ok((source.stem(), c))
    }

    fn apply<T>(
        &self,
        translator: Translator<T>,
        source: &Source,
    ) -> Result<Translated<T>, Failure> {
        let loader = RecordingLoader::default();
        let translation = translator(&source.path, &source.bytes, &self.options, &loader);
        if translation.lacks_memory {
            return Err(Failure::trouble(&translation.diagnostics[0].message));
        }
        self.reporter.diagnostics(translation.diagnostics)?;
        Ok(Translated {
            output: translation.output.ok_or(report::SOURCE_ERRORS)?,
            is_unit: translation.is_unit,
            sources: loader.paths_after(translation.sources),
        })
    }
}

fn read(file: Option<&Path>) -> Result<Source, Failure> {
    match file {
        Some(path) => Source::from_argument(path),
        // Someone who types just `p2c` wants to know how it is used.
        None if io::stdin().is_terminal() => {
            report::print(Arguments::command().render_help().to_string().trim_end());
            Err(Failure::trouble("no Pascal file is named"))
        }
        None => Source::from_stdin(),
    }
}

/// Its target is the record of checksums, the only file of a project that every run writes.
fn project_depfile(
    path: &Path,
    folder: &Path,
    project: &Translated<Vec<ProjectFile>>,
) -> Result<Depfile, Failure> {
    let depfile = Depfile::new(path, &folder.join(driver::RECORD), &project.sources)?;
    for file in &project.output {
        let names = [
            Some(file.path.clone()),
            file.object(),
            file.executable.clone(),
        ];
        for name in names.into_iter().flatten() {
            depfile.refuse_to_be(&folder.join(name))?;
        }
    }
    Ok(depfile)
}

fn compiler(arguments: &Build) -> Result<Compiler, Failure> {
    let mut compiler = Compiler::find(arguments.cc.as_deref())?;
    compiler.add_flags(&arguments.cflags, arguments.debug)?;
    compiler.add_inputs(
        &arguments.extra_files,
        &arguments.library_dirs,
        &arguments.libraries,
    )?;
    Ok(compiler)
}
