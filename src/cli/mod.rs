//! What each command does.

mod arguments;
mod manual;
mod report;

use crate::driver::{self, Compiler, Failure, Kind, Source, Workspace};
use arguments::{Arguments, Build, Command, Reporting, Translate};
use clap::{CommandFactory, Parser};
use p2c::{FileSystem, Options, Translation};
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
    driver::say_when_out_of_memory(reporting.trouble_line("out of memory"));
    let mut session = Session {
        options: settings.options(),
        reporting,
    };
    let result = match command {
        None => session.translate(translate),
        Some(_) if translate != Translate::default() => Err(Failure::trouble(
            "a file or an output stands before the command; the command comes first, as in \
             `p2c build prog.pas -o prog`",
        )),
        Some(Command::Check { files }) => session.check(&files),
        Some(Command::Build { output, build }) => session.build(&build, output),
        Some(Command::Run { build, arguments }) => session.run(&build, &arguments),
        Some(Command::Completions { shell }) => driver::print(&manual::completions(shell)),
        Some(Command::Man) => driver::print(&manual::man_page()),
    };
    let status = result.err().map(|it| session.reporting.failure(it));
    ExitCode::from(status.unwrap_or(0))
}

struct Session {
    options: Options,
    reporting: Reporting,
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
        let source = read(arguments.file.as_deref())?;
        if let Some(folder) = &arguments.out_dir {
            let project = self.apply(p2c::translate_project, &source)?;
            let (files, sources) = (project.output, &project.sources);
            return driver::write_project(folder, files, sources, arguments.force);
        }
        let c = self.apply(p2c::translate, &source)?;
        match arguments.output.filter(|path| path != Path::new("-")) {
            Some(path) => {
                driver::refuse_to_overwrite(&path, Kind::Text, &c.sources)?;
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
        match failures.map(|it| self.reporting.failure(it)).max() {
            Some(status) => Err(Failure::Status(status)),
            None => Ok(()),
        }
    }

    fn build(&mut self, arguments: &Build, output: Option<PathBuf>) -> Result<(), Failure> {
        let (name, mut c) = self.program(arguments)?;
        let output = output.unwrap_or_else(|| driver::executable_name(&name));
        let compiler = compiler(arguments)?;
        c.sources.extend(compiler.possible_inputs());
        driver::refuse_to_overwrite(&output, Kind::Executable, &c.sources)?;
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
        let translation = translator(&source.path, &source.bytes, &self.options, &FileSystem);
        if translation.lacks_memory {
            return Err(Failure::trouble(&translation.diagnostics[0].message));
        }
        self.reporting.diagnostics(translation.diagnostics)?;
        Ok(Translated {
            output: translation.output.ok_or(report::SOURCE_ERRORS)?,
            is_unit: translation.is_unit,
            sources: translation.sources,
        })
    }
}

fn read(file: Option<&Path>) -> Result<Source, Failure> {
    match file {
        Some(path) if path != Path::new("-") => Source::from_file(path),
        // Someone who types just `p2c` wants to know how it is used.
        None if io::stdin().is_terminal() => {
            report::print(Arguments::command().render_help().to_string().trim_end());
            Err(Failure::trouble("no Pascal file is named"))
        }
        _ => Source::from_stdin(),
    }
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
