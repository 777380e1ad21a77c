//! The temporary folder in which a program is compiled and run.

use super::compiler::{Compiler, HOW_TO_GET_ONE};
use super::interrupts::{Interrupts, Reach};
use super::output::{self, Kind};
use super::{Failure, cause};
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, io};
use tempfile::TempDir;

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
        let folder = self.folder.path();
        let (source, linked) = (folder.join("program.c"), folder.join("program.exe"));
        fs::write(&source, c).map_err(Failure::cannot("write", &source))?;

        let mut command = compiler.command(&source, &linked);
        // Standard input and output are the program's. The compiler's own temporary files go
        // where they are removed even if it is killed.
        command.stdin(Stdio::null()).stdout(io::stderr());
        command.env("TMPDIR", folder);
        let status = self.interrupts.run(&mut command, Reach::Descendants);
        self.interrupts.check()?;
        let compiler = compiler.program.display();
        let status = status.map_err(|error| {
            let cause = cause(&error);
            Failure::trouble(format!(
                "cannot run the C compiler `{compiler}`: {cause}; {HOW_TO_GET_ONE}"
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
