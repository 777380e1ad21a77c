//! The C runtime by itself: the programs in `tests/runtime`, linked with the runtime's lower layers.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const DEFAULT_COMPILER: &str = "cc -std=c99 -pedantic -Wall -Wextra -Werror -O1";

/// The folders of `runtime-c` that need neither the sanitizer nor Turbo Pascal's library.
const FOLDERS: [&str; 7] = [
    "core", "numbers", "sets", "heap", "files", "text", "classic",
];

/// Those folders, compiled with one set of flags.
struct Runtime {
    folder: PathBuf,
    flags: &'static [&'static str],
}

static NATIVE: LazyLock<Runtime> = LazyLock::new(|| Runtime::new("native", &[]));
static PORTABLE: LazyLock<Runtime> =
    LazyLock::new(|| Runtime::new("portable", &["-DP2C_PORTABLE"]));

fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|it| it == extension))
        .collect()
}

fn succeed(command: &mut Command) {
    let output = command.output().unwrap();
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success(),
        "{command:?}: {}\n{messages}",
        output.status
    );
}

impl Runtime {
    fn new(name: &str, flags: &'static [&'static str]) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("runtime-{name}"));
        if folder.exists() {
            fs::remove_dir_all(&folder).unwrap();
        }
        fs::create_dir_all(&folder).unwrap();
        let runtime = Self { folder, flags };
        let sources = FOLDERS.map(|it| files_in(&Path::new(ROOT).join("runtime-c").join(it), "c"));
        succeed(runtime.compiler().arg("-c").args(sources.concat()));
        runtime
    }

    fn compiler(&self) -> Command {
        let line = env::var("P2C_TEST_CC").unwrap_or_else(|_| DEFAULT_COMPILER.to_owned());
        let mut words = line.split_whitespace();
        let mut command = Command::new(words.next().unwrap());
        command
            .args(words)
            .args(self.flags)
            .current_dir(&self.folder);
        command
    }

    /// Builds `tests/runtime/NAME.c`, and gives the program's path.
    fn link(&self, name: &str) -> PathBuf {
        let mut command = self.compiler();
        command
            .arg(format!("-I{ROOT}/runtime-c"))
            .arg(format!("{ROOT}/tests/runtime/{name}.c"));
        succeed(
            command
                .args(files_in(&self.folder, "o"))
                .args(["-lm", "-o", name]),
        );
        self.folder.join(name)
    }
}

/// Runs a program that checks itself, with the builtins and system calls and then without.
fn passes(name: &str) {
    for runtime in [&NATIVE, &PORTABLE] {
        let folder = tempfile::tempdir().unwrap();
        succeed(Command::new(runtime.link(name)).current_dir(&folder));
    }
}

#[test]
fn numbers_are_written_and_read_exactly() {
    passes("numbers");
}

#[test]
fn arithmetic_stops_exactly_when_the_result_does_not_fit() {
    passes("arithmetic");
}

#[test]
fn sets_behave_as_arrays_of_truth_values() {
    passes("sets");
}

#[test]
fn lines_do_not_depend_on_how_the_bytes_arrive() {
    passes("lines");
}

#[test]
fn typed_files_give_back_their_components() {
    passes("components");
}

#[test]
fn variables_do_not_overlap_and_gotos_release_them() {
    passes("memory");
}

#[cfg(target_os = "linux")]
mod system;
