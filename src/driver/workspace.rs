//! The temporary folder in which a program is compiled and run.

use super::compiler::{Compiler, HOW_TO_GET_ONE};
use super::interrupts::{Interrupts, Reach};
use super::output::{self, Kind};
use super::{Failure, cause};
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::{env, io};
use tempfile::TempDir;

/// Unlike any name that a Pascal source is likely to have.
const SOURCE_NAME: &str = "p2c-program.c";

/// The fields are dropped in order: the folder is gone before a signal ends the process.
pub struct Workspace {
    folder: TempDir,
    interrupts: Interrupts,
}

impl Workspace {
    pub fn new() -> Result<Workspace, Failure> {
        let interrupts = Interrupts::defer()?;
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let folder = builder.prefix("p2c-").tempdir();
        let folder = folder.map_err(Failure::cannot("make a folder in", &env::temp_dir()))?;
        Ok(Workspace { folder, interrupts })
    }

    /// Compiles C to an executable called `name`, and gives its path.
    pub fn compile(
        &mut self,
        compiler: &Compiler,
        name: &OsStr,
        c: &str,
    ) -> Result<PathBuf, Failure> {
        let folder = self.folder.path().to_owned();
        let (source, linked) = (folder.join(SOURCE_NAME), folder.join("program.exe"));
        fs::write(&source, c).map_err(Failure::cannot("write", &source))?;

        // Standard output is the program's.
        let mut command = compiler.command(&source, &linked);
        let status = self.run_tool(command.stdout(io::stderr()));
        if compiler.is_for_stepping && status.as_ref().is_ok_and(ExitStatus::success) {
            // A compiler that cannot do this has still made a good executable.
            self.hide_runtime(compiler, &source, &linked);
        }
        self.interrupts.check()?;
        let compiler = compiler.program.display();
        let status = status.map_err(|error| {
            let cause = cause(&error);
            let advice = match error.kind() {
                io::ErrorKind::WouldBlock | io::ErrorKind::OutOfMemory => {
                    "see the limits on processes and memory in `ulimit -a`"
                }
                _ => HOW_TO_GET_ONE,
            };
            Failure::trouble(format!(
                "cannot run the C compiler `{compiler}`: {cause}; {advice}"
            ))
        })?;
        if !status.success() {
            return Err(Failure::trouble(format!(
                "the C compiler `{compiler}` failed ({status})"
            )));
        }
        if !linked.is_file() {
            return Err(Failure::trouble(format!(
                "the C compiler `{compiler}` made no executable"
            )));
        }
        let executable = folder.join(executable_name(name));
        fs::rename(&linked, &executable).map_err(Failure::cannot("write", &executable))?;
        Ok(executable)
    }

    /// Builds again without line information for the runtime, whose source is about to vanish.
    /// A debugger then steps over it, as over the C library.
    fn hide_runtime(&mut self, compiler: &Compiler, source: &Path, linked: &Path) -> Option<()> {
        let (assembly, relinked) = (source.with_extension("s"), linked.with_extension("new"));
        self.run_quietly(&mut compiler.assembly_command(source, &assembly))?;
        let text = without_lines_of(SOURCE_NAME, &fs::read_to_string(&assembly).ok()?);
        fs::write(&assembly, text).ok()?;
        self.run_quietly(compiler.command(&assembly, &relinked).arg("-w"))?;
        fs::rename(relinked, linked).ok()
    }

    fn run_quietly(&mut self, command: &mut Command) -> Option<()> {
        let status = self.run_tool(command.stdout(Stdio::null()).stderr(Stdio::null()));
        status.ok()?.success().then_some(())
    }

    /// The tool's own temporary files go where they are removed even if it is killed.
    fn run_tool(&mut self, command: &mut Command) -> io::Result<ExitStatus> {
        command
            .stdin(Stdio::null())
            .env("TMPDIR", self.folder.path());
        self.interrupts.run(command, Reach::Descendants)
    }

    pub fn install(self, executable: &Path, destination: &Path) -> Result<(), Failure> {
        let contents = fs::read(executable).map_err(Failure::cannot("read", executable))?;
        drop(self);
        output::write(destination, &contents, Kind::Executable)
    }

    /// Runs the program with this process's streams. Its status, unless 0, is the failure.
    pub fn run(mut self, executable: &Path, arguments: &[OsString]) -> Result<(), Failure> {
        let mut command = Command::new(executable);
        let status = self.interrupts.run(command.args(arguments), Reach::Child);
        let status = status.map_err(Failure::cannot("run", executable))?;
        match self.interrupts.pass_on(status) {
            0 => Ok(()),
            status => Err(Failure::Status(status)),
        }
    }
}

pub fn executable_name(stem: &OsStr) -> PathBuf {
    let mut name = stem.to_owned();
    name.push(env::consts::EXE_SUFFIX);
    name.into()
}

/// Assembly text without the `.loc` directives that refer to a file of this name.
fn without_lines_of(name: &str, assembly: &str) -> String {
    let quoted_end = format!("{name}\"");
    let mut hidden = Vec::new();
    let lines = assembly.split_inclusive('\n').filter(|line| {
        let mut words = line.split_whitespace();
        match (words.next(), words.next()) {
            (Some(".loc"), Some(number)) => return !hidden.contains(&number),
            (Some(".file"), Some(number)) if line.contains(&quoted_end) => hidden.push(number),
            _ => {}
        }
        true
    });
    lines.collect()
}
