//! What the file-driven tests share: finding cases, running p2c, and comparing with files.

use libtest_mimic::Failed;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The Pascal files in a folder and below it, sorted.
pub fn pascal_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten() {
        let path = entry.expect("a readable folder").path();
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("pas") => files.push(path),
            None => files.extend(pascal_files(&path)),
            Some(_) => {}
        }
    }
    files.sort();
    files
}

/// The command under test.
pub fn p2c() -> Command {
    Command::new(env::var_os("P2C_TEST_BINARY").unwrap_or(env!("CARGO_BIN_EXE_p2c").into()))
}

/// The command that translates a file from within its folder, so that messages have no path.
pub fn translation_of(source: &Path, flags: &[String]) -> Command {
    let mut command = p2c();
    command.current_dir(source.parent().expect("a folder"));
    command.args(["--error-format", "short"]).args(flags);
    command.arg(source.file_name().expect("a file"));
    command
}

/// The C that a file becomes, without its header and the runtime.
pub fn user_code(source: &Path, flags: &[String]) -> Result<String, Failed> {
    let output = translation_of(source, flags).output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let c = String::from_utf8(output.stdout)?;
    let start = c.split_once("/* ======== The translation ======== */\n\n");
    let (_, rest) = start.or(c.split_once("\n\n")).ok_or("no header")?;
    let parts = rest.split("\n/* ======== ");
    let parts = parts.filter(|part| !part.starts_with("The p2c runtime"));
    Ok(Vec::from_iter(parts).join("\n/* ======== "))
}

/// p2c's flags and the program's arguments, from the `.args` file beside a source.
pub fn arguments_of(source: &Path) -> (Vec<String>, Vec<String>) {
    let text = fs::read_to_string(source.with_extension("args")).unwrap_or_default();
    let words = shlex::split(&text).expect("balanced quotes");
    let mut parts = words.splitn(2, |word| word == "--").map(<[_]>::to_vec);
    (
        parts.next().unwrap_or_default(),
        parts.next().unwrap_or_default(),
    )
}

pub fn is_blessing() -> bool {
    env::var_os("P2C_BLESS").is_some()
}

/// Compares with a file, where no file stands for no bytes. With `bless`, updates the file instead.
pub fn expect(path: &Path, actual: &[u8], bless: bool) -> Result<(), Failed> {
    let expected = fs::read(path).unwrap_or_default();
    if expected == actual {
        return Ok(());
    }
    if bless {
        return Ok(fs::write(path, actual)?);
    }
    let same = expected.iter().zip(actual).take_while(|(a, b)| a == b);
    let line = same.filter(|&(&byte, _)| byte == b'\n').count();
    let from_line = |bytes: &[u8]| {
        let lines = bytes.split_inclusive(|&byte| byte == b'\n').skip(line);
        let lines = lines.take(6).map(String::from_utf8_lossy);
        lines.map(|it| format!("  {it:?}\n")).collect::<String>()
    };
    let (path, expected, actual) = (path.display(), from_line(&expected), from_line(actual));
    let line = line + 1;
    Err(format!("{path} differs from line {line}\nexpected:\n{expected}actual:\n{actual}").into())
}
