//! Where DOS names lead on a Unix host, across runs: see `docs/file-names.md`.
//!
//! Each test gives commands to `shell.pas` in a folder of its own. A line of a script is a
//! command, then ` => ` and the answer unless that is `ok`. `~` stands for the folder.

#![cfg(unix)]

mod drives;
mod earlier_builds;
mod host;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

/// Translates with `--out-dir`, so that each file of the runtime is compiled by itself.
fn build(source: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("dos_names-{source}"));
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    let mut p2c = Command::new(env!("CARGO_BIN_EXE_p2c"));
    p2c.arg(format!("tests/dos_names/{source}.pas"));
    assert!(
        p2c.arg("--out-dir")
            .arg(&folder)
            .status()
            .unwrap()
            .success()
    );
    let cc = env::var("P2C_TEST_CC").unwrap_or("cc -std=c99".to_owned());
    let cc = shlex::split(&cc).expect("balanced quotes");
    let sources = files_in(&folder).into_keys();
    let mut command = Command::new(&cc[0]);
    command.current_dir(&folder).args(&cc[1..]);
    command.args(sources.filter(|path| path.ends_with(".c")));
    command.args(["-o", source, "-lm"]);
    assert!(command.status().unwrap().success());
    folder.join(source)
}

static SHELL: LazyLock<PathBuf> = LazyLock::new(|| build("shell"));

/// The text of each file in and below a folder. An empty folder counts as a file `NAME/`.
fn files_in(folder: &Path) -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        if path.is_dir() {
            let mut inner = files_in(&path);
            if inner.is_empty() {
                inner.insert(String::new(), String::new());
            }
            files.extend(
                inner
                    .into_iter()
                    .map(|it| (format!("{name}/{}", it.0), it.1)),
            );
        } else {
            files.insert(name.to_owned(), fs::read_to_string(&path).unwrap());
        }
    }
    files
}

/// The folder in which the program starts.
struct Disk {
    path: PathBuf,
    variables: Vec<(&'static str, String)>,
    _scratch: tempfile::TempDir,
}

impl Disk {
    fn with(files: &[(&str, &str)]) -> Disk {
        let scratch = tempfile::tempdir().unwrap();
        let path = scratch.path().canonicalize().unwrap().join("start");
        fs::create_dir(&path).unwrap();
        for (name, text) in files {
            fs::create_dir_all(path.join(name).parent().unwrap()).unwrap();
            fs::write(path.join(name), text).unwrap();
        }
        Disk {
            path,
            variables: Vec::new(),
            _scratch: scratch,
        }
    }

    fn setting(mut self, variable: &'static str, value: &str) -> Disk {
        self.variables.push((variable, self.fill_in(value)));
        self
    }

    fn fill_in(&self, text: &str) -> String {
        text.replace('~', self.path.to_str().unwrap())
    }

    fn output_of(&self, program: &Path, input: &str) -> String {
        let input_path = self.path.with_file_name("input");
        fs::write(&input_path, input).unwrap();
        let mut command = Command::new(program);
        command.env_remove("P2C_DRIVES").env_remove("P2C_ROOT");
        command.envs(self.variables.clone()).current_dir(&self.path);
        command.stdin(fs::File::open(input_path).unwrap());
        let output = command.output().unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// One run of the program.
    #[track_caller]
    fn run(&self, script: &str) {
        let script = self.fill_in(script);
        let lines = script.lines().map(str::trim);
        let steps = lines.map(|line| line.split_once(" =>").unwrap_or((line, "ok")));
        let input: String = steps.clone().map(|it| format!("{}\n", it.0)).collect();
        let output = self.output_of(&SHELL, &input);
        let mut answers = output.lines();
        for (command, expected) in steps {
            let actual = answers.next();
            assert_eq!(actual, Some(expected.trim()), "`{command}` in\n{script}");
        }
    }

    #[track_caller]
    fn holds(&self, name: &str, text: &str) {
        assert_eq!(fs::read_to_string(self.path.join(name)).unwrap(), text);
    }
}
