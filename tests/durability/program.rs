//! Builds the programs under test.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Translates the source in a dialect, compiles it with the C files given, and gives its path.
pub fn build(name: &str, dialect: &str, source: &str, c_files: &[&str]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("durability-{name}"));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("main.pas"), source).unwrap();
    let mut p2c = Command::new(env!("CARGO_BIN_EXE_p2c"));
    p2c.args(["-w", "--dialect", dialect, "main.pas", "-o", "main.c"]);
    let mut cc = Command::new("cc");
    cc.args(["-O2", "-w", "main.c", "-o", "main"]);
    cc.args(c_files).arg("-lm");
    for mut command in [p2c, cc] {
        assert!(command.current_dir(&folder).status().unwrap().success());
    }
    folder.join("main")
}
