//! The `p2c` command as its users see it. Each test works in an empty folder of its own.
#![cfg(unix)]

mod building;
mod debugging;
mod depfiles;
mod diagnostics;
mod dialects;
mod explaining;
mod first_format;
mod folders;
mod layouts;
mod libraries;
mod makefile;
mod memory;
mod one_file;
mod projects;
#[path = "../support/pty_output.rs"]
mod pty_output;
mod recipes;
mod settings;
mod signals;
mod sources;
mod terminal;
mod translating;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use tempfile::TempDir;

const HELLO: &str = "program hello(output); begin writeln('Hello') end.\n";
const WRONG: &str = "program wrong(output);\nbegin\n  writeln(missing)\nend.\n";
const STRICT_CC: &str = "cc -std=c99 -pedantic -Wall -Wextra -Werror";

/// The tests count on no tool but `cc`, so what needs another is left out where there is none.
fn is_installed(tool: &str) -> bool {
    Command::new(tool).arg("--version").output().is_ok()
}

/// A working folder, and a separate one for the command's temporary files.
struct Folder {
    work: TempDir,
    temporary: TempDir,
}

/// How a command ended.
#[derive(Debug)]
struct Ended {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder {
            work: TempDir::new().unwrap(),
            temporary: TempDir::new().unwrap(),
        };
        for (name, text) in files {
            folder.write(name, text);
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.work.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn mode(&self, name: &str) -> u32 {
        fs::metadata(self.path(name)).unwrap().permissions().mode() & 0o777
    }

    /// The names in the working folder, sorted. No temporary file may be left anywhere else.
    fn names(&self) -> Vec<String> {
        assert_eq!(fs::read_dir(&self.temporary).unwrap().count(), 0);
        let entries = fs::read_dir(&self.work).unwrap();
        let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<_> = names.collect();
        names.sort();
        names
    }

    fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(&self.work);
        command.env("TMPDIR", self.temporary.path());
        for variable in ["CC", "NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"] {
            command.env_remove(variable);
        }
        command.stdin(Stdio::null());
        command
    }

    fn p2c_command(&self, arguments: &[&str]) -> Command {
        self.command(env!("CARGO_BIN_EXE_p2c"), arguments)
    }

    fn p2c(&self, arguments: &[&str]) -> Ended {
        self.p2c_command(arguments).output().unwrap().into()
    }

    /// Runs a shell script in which `p2c` is the command under test.
    fn shell(&self, script: &str) -> Ended {
        let script = format!("p2c() {{ \"$P2C\" \"$@\"; }}; {script}");
        let mut command = self.command("sh", &["-c", &script]);
        command.env("P2C", env!("CARGO_BIN_EXE_p2c"));
        command.output().unwrap().into()
    }
}

impl From<Output> for Ended {
    fn from(output: Output) -> Ended {
        Ended {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }
}

impl Ended {
    /// The standard output of a command that must have succeeded in silence.
    #[track_caller]
    fn succeeded(self) -> String {
        assert_eq!((self.status, &*self.stderr), (Some(0), ""));
        self.stdout
    }

    /// The standard error of a command that must have failed with these words and no output.
    #[track_caller]
    fn failed(self, status: i32, words: &str) -> String {
        assert_eq!((self.status, &*self.stdout), (Some(status), ""), "{self:?}");
        assert!(self.stderr.contains(words), "{self:?}");
        self.stderr
    }
}
