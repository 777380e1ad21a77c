//! Translates, compiles and runs one program, and compares what it prints with the model.

use libtest_mimic::Failed;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use crate::generator::Program;
use crate::support::{expect, translation_of};

const STRICT_CC: &str = "cc -std=c99 -O2 -pedantic -Wall -Wextra -Werror";

/// A correct program ends within milliseconds, so one that takes this long is in a loop.
const PATIENCE: Duration = Duration::from_secs(60);

/// Writes `name.pas`, and what it must print to `name.out`.
pub fn write(program: &Program, folder: &Path, name: &str) {
    fs::create_dir_all(folder).expect("the folder can be made");
    for (extension, text) in [("pas", &program.text), ("out", &program.output)] {
        let path = folder.join(name).with_extension(extension);
        fs::write(path, text).expect("the folder is writable");
    }
}

pub fn examine(program: &Program, folder: &Path) -> Result<(), Failed> {
    write(program, folder, "prog");
    let flags = ["-w", "--dialect", "turbo", "-o", "prog.c"].map(String::from);
    let mut translation = translation_of(&folder.join("prog.pas"), &flags);
    complete("p2c", &mut translation, folder)?;

    let line = env::var("P2C_TEST_CC").unwrap_or(STRICT_CC.to_owned());
    let mut words = line.split_whitespace();
    let mut cc = Command::new(words.next().ok_or("P2C_TEST_CC is empty")?);
    cc.args(words).args(["prog.c", "-o", "prog", "-lm"]);
    complete("cc", &mut cc, folder)?;

    let mut executable = Command::new(folder.join("prog"));
    executable.env("ASAN_OPTIONS", "detect_leaks=0");
    let printed = complete("prog", &mut executable, folder)?;
    expect(&folder.join("prog.out"), &printed, false)
}

/// Runs a command in `folder`, and returns what it printed, which `name.log` keeps.
fn complete(name: &str, command: &mut Command, folder: &Path) -> Result<Vec<u8>, Failed> {
    let log = folder.join(name).with_extension("log");
    let file = File::create(&log)?;
    command.current_dir(folder).stdin(Stdio::null());
    let mut child = command.stdout(file.try_clone()?).stderr(file).spawn()?;
    let started = Instant::now();
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        }
        if started.elapsed() > PATIENCE {
            child.kill()?;
        }
        thread::sleep(Duration::from_millis(2));
    };
    let printed = fs::read(log)?;
    if status.success() {
        return Ok(printed);
    }
    let text = String::from_utf8_lossy(&printed);
    let error = text.lines().find(|line| line.contains("error"));
    Err(format!("{name}: {status}: {}", error.unwrap_or("")).into())
}
