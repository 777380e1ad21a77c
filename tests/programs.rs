//! Translates, compiles and runs each program under `tests/programs` and `examples`.
//! See `tests/README.md`.

#[path = "support/comments.rs"]
mod comments;
#[path = "support/runtime_functions.rs"]
mod runtime_functions;
#[path = "support/rust_source.rs"]
mod rust_source;
mod support;

use libtest_mimic::{Arguments, Failed, Trial};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};
use support::{arguments_of, expect, is_blessing, pascal_files, translation_of, user_code};

const ROOT: &str = "tests/programs";
const LEVELS: &str = "standard none full";
const STRICT_CC: &str = "cc -std=c99 -pedantic -Wall -Wextra -Werror";

/// Far more than any program needs; it only keeps a hang from stopping all tests.
const PATIENCE: Duration = Duration::from_secs(120);

fn main() -> ExitCode {
    let mut trials = Vec::new();
    let sources = [ROOT, "examples"].map(|root| pascal_files(Path::new(root)));
    let cases = sources.concat().into_iter().map(Case::new);
    let cases: Vec<_> = cases.filter(|case| !case.is_unit()).collect();
    for case in cases.clone() {
        if !case.is_refused() {
            let case = case.clone();
            let name = format!("comments::{}", case.name());
            trials.push(Trial::test(name, move || case.keeps_comments()));
        }
        trials.push(Trial::test(case.name(), move || case.run()));
    }
    assert!(!trials.is_empty(), "no programs under {ROOT}");
    trials.push(Trial::test("coverage::runtime_functions", move || {
        call_every_runtime_function(&cases)
    }));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// A call that no program makes could be wrong in name, arguments or meaning, unnoticed.
fn call_every_runtime_function(cases: &[Case]) -> Result<(), Failed> {
    let mut missing = runtime_functions::within_reach();
    assert!(missing.len() > 300, "found only {missing:?}");
    for case in cases.iter().filter(|case| !case.is_refused()) {
        let runs = match case.has_one_level() {
            true => vec![case.flags.clone()],
            false => LEVELS.split(' ').map(|it| case.flags_at(it)).collect(),
        };
        for flags in runs {
            for word in runtime_functions::words(&user_code(&case.source, &flags)?) {
                missing.remove(word);
            }
        }
    }
    match missing.is_empty() {
        true => Ok(()),
        false => Err(format!("no test program calls {missing:#?}").into()),
    }
}

#[derive(Clone)]
struct Case {
    source: PathBuf,
    flags: Vec<String>,
    arguments: Vec<String>,
    expected_errors: String,
}

impl Case {
    fn new(source: PathBuf) -> Case {
        let mut folders = source.iter().filter_map(|folder| folder.to_str());
        let dialect = folders.find(|folder| ["iso", "classic", "turbo"].contains(folder));
        let (mut flags, arguments) = arguments_of(&source);
        flags.insert(0, format!("--dialect={}", dialect.unwrap_or("auto")));
        let errors = fs::read(source.with_extension("err")).unwrap_or_default();
        Case {
            source,
            flags,
            arguments,
            expected_errors: String::from_utf8_lossy(&errors).into_owned(),
        }
    }

    fn name(&self) -> String {
        let path = self.source.strip_prefix(ROOT).unwrap_or(&self.source);
        path.with_extension("").display().to_string()
    }

    fn beside(&self, extension: &str) -> PathBuf {
        self.source.with_extension(extension)
    }

    fn has_expectation(&self) -> bool {
        self.beside("out").exists() || self.beside("err").exists()
    }

    /// A unit with nothing expected of it is only there for the programs that use it.
    fn is_unit(&self) -> bool {
        let text = fs::read(&self.source).expect("a readable source");
        let text = String::from_utf8_lossy(&text).to_lowercase();
        !self.has_expectation() && text.lines().any(|line| line.starts_with("unit "))
    }

    fn is_refused(&self) -> bool {
        self.expected_errors.contains(": error: ")
    }

    fn has_one_level(&self) -> bool {
        let names_level = self.flags.iter().any(|flag| flag.starts_with("--checks"));
        names_level || self.is_refused() || reports_error(&self.expected_errors)
    }

    fn flags_at(&self, level: &str) -> Vec<String> {
        [&self.flags[..], &[format!("--checks={level}")]].concat()
    }

    fn keeps_comments(&self) -> Result<(), Failed> {
        let c = user_code(&self.source, &self.flags)?;
        comments::expect_all_kept(&fs::read(&self.source)?, &c)
    }

    fn run(&self) -> Result<(), Failed> {
        if !self.has_expectation() && !is_blessing() {
            return Err("it has neither a .out nor a .err file".into());
        }
        if self.has_one_level() {
            return self.run_with(&self.flags, is_blessing()).map(drop);
        }
        let levels = setting("P2C_TEST_CHECKS", LEVELS);
        for (index, level) in levels.iter().enumerate() {
            let result = self.run_with(&self.flags_at(level), is_blessing() && index == 0);
            let in_level = |failed: Failed| {
                format!("--checks {level}: {}", failed.message().unwrap_or_default())
            };
            if !result.map_err(in_level)? {
                break;
            }
        }
        Ok(())
    }

    /// Tells whether the program was free of errors.
    fn run_with(&self, flags: &[String], bless: bool) -> Result<bool, Failed> {
        let scratch = tempfile::tempdir()?;
        let c_folder = scratch.path().join("c");
        fs::create_dir(&c_folder)?;
        let mut translation = translation_of(&self.source, flags);
        match env::var_os("P2C_TEST_PROJECT") {
            Some(_) => translation.arg("--out-dir").arg(&c_folder),
            None => translation.arg("-o").arg(c_folder.join("program.c")),
        };
        let translated = translation.output()?;
        let mut errors = translated.stderr.clone();
        match translated.status.code() {
            Some(0) if bless || !self.is_refused() => {}
            Some(0) => return Err("p2c accepted it".into()),
            Some(1) => {
                expect(&self.beside("err"), &errors, bless)?;
                return match fs::read_dir(&c_folder)?.next() {
                    Some(_) => Err("C was written in spite of errors".into()),
                    None => Ok(false),
                };
            }
            _ => return Err(failure("p2c", &translated)),
        }

        let executable = scratch.path().join("program.exe");
        self.compile(&c_folder, &executable)?;
        if env::var_os("P2C_TEST_COMPILE_ONLY").is_some() {
            return Ok(true);
        }
        let ran = self.execute(&executable, scratch.path())?;
        errors.extend(&ran.stderr);
        if ran.status.code().is_none() {
            return Err(failure("the program", &ran));
        }
        let is_for_windows = fs::read(&executable)?.starts_with(b"MZ");
        for (extension, text) in [("err", &errors), ("out", &ran.stdout)] {
            match is_for_windows {
                true => self.expect_on_windows(extension, text)?,
                false => expect(&self.beside(extension), text, bless)?,
            }
        }
        let stopped = reports_error(&String::from_utf8_lossy(&ran.stderr));
        let is_right = match fs::read_to_string(self.beside("status")) {
            Ok(status) => ran.status.code() == Some(status.trim().parse()?),
            Err(_) => ran.status.success() != stopped,
        };
        match is_right {
            true => Ok(!stopped),
            false => Err(failure("the program", &ran)),
        }
    }

    /// `NAME.windows.out` is met byte for byte. Without it, CR LF counts as LF.
    fn expect_on_windows(&self, extension: &str, actual: &[u8]) -> Result<(), Failed> {
        let [exact, usual] = [&format!("windows.{extension}"), extension].map(|it| self.beside(it));
        if exact.exists() {
            return expect(&exact, actual, false);
        }
        let (expected, actual) = (
            fs::read(&usual).unwrap_or_default(),
            with_line_feeds(actual),
        );
        match with_line_feeds(&expected) == actual {
            true => Ok(()),
            false => expect(&usual, &actual, false),
        }
    }

    fn compile(&self, c_folder: &Path, executable: &Path) -> Result<(), Failed> {
        let cc = setting("P2C_TEST_CC", STRICT_CC);
        let mut command = Command::new(&cc[0]);
        command.args(&cc[1..]).arg("-o").arg(executable);
        command.args(c_files(c_folder)?);
        command.args(Some(self.beside("c")).filter(|own| own.exists()));
        let compiled = command.arg("-lm").output()?;
        match compiled.status.success() {
            true => Ok(()),
            false => Err(failure(&cc[0], &compiled)),
        }
    }

    /// Runs the program in a folder that holds nothing but copies of its data files.
    fn execute(&self, executable: &Path, scratch: &Path) -> Result<Output, Failed> {
        let [folder, stdout, stderr] = ["run", "stdout", "stderr"].map(|it| scratch.join(it));
        fs::create_dir(&folder)?;
        for entry in fs::read_dir(self.beside("files")).into_iter().flatten() {
            let entry = entry?;
            fs::copy(entry.path(), folder.join(entry.file_name()))?;
        }
        let mut child = command_to_run(executable)
            .args(&self.arguments)
            .current_dir(folder)
            .stdin(File::open(self.beside("in")).map_or(Stdio::null(), Stdio::from))
            .stdout(File::create(&stdout)?)
            .stderr(File::create(&stderr)?)
            .spawn()?;
        let start = Instant::now();
        while child.try_wait()?.is_none() {
            if start.elapsed() > PATIENCE {
                child.kill()?;
            }
            thread::sleep(Duration::from_millis(2).max(start.elapsed() / 8));
        }
        Ok(Output {
            status: child.wait()?,
            stdout: fs::read(stdout)?,
            stderr: fs::read(stderr)?,
        })
    }
}

fn reports_error(stderr: &str) -> bool {
    stderr.contains("run-time error")
}

/// The words of an environment variable.
fn setting(variable: &str, default: &str) -> Vec<String> {
    let text = env::var(variable).unwrap_or(default.to_owned());
    shlex::split(&text).expect("balanced quotes")
}

/// The command that runs a compiled program, through `P2C_TEST_RUNNER` if that is set.
fn command_to_run(executable: &Path) -> Command {
    let runner = setting("P2C_TEST_RUNNER", "");
    let mut words = runner.iter().map(Path::new).chain([executable]);
    let mut command = Command::new(words.next().expect("the executable at least"));
    command.args(words);
    command
}

fn with_line_feeds(text: &[u8]) -> Vec<u8> {
    let kept = (0..text.len()).filter(|&at| !text[at..].starts_with(b"\r\n"));
    kept.map(|at| text[at]).collect()
}

fn c_files(folder: &Path) -> Result<Vec<PathBuf>, Failed> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(c_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "c") {
            files.push(path);
        }
    }
    Ok(files)
}

fn failure(who: &str, output: &Output) -> Failed {
    let stderr = String::from_utf8_lossy(&output.stderr);
    let start: Vec<_> = stderr.lines().take(30).collect();
    format!("{who} ended with {}\n{}", output.status, start.join("\n")).into()
}
