//! `--file-format 1`, with files that p2c 0.1.0 wrote on a 64-bit host. Each expected output is that
//! of its build of the same program.
#![cfg(target_pointer_width = "64")]

use crate::Folder;
use std::fs;
use std::path::Path;

fn assert_opens(name: &str, flags: &[&str]) {
    let home = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/format_1");
    let expected = fs::read_to_string(home.join(format!("{name}.out"))).unwrap();
    let source = home.join(format!("{name}.pas"));
    let run = |flags: &[&str]| {
        let folder = Folder::with(&[]);
        for entry in fs::read_dir(home.join(format!("{name}.files"))).unwrap() {
            let entry = entry.unwrap();
            folder.write(
                entry.file_name().to_str().unwrap(),
                fs::read(entry.path()).unwrap(),
            );
        }
        folder.p2c(&[&["run", source.to_str().unwrap()], flags].concat())
    };
    assert_eq!(run(flags).succeeded(), expected);
    assert_ne!(run(&[]).stdout, expected, "the formats do not differ here");
}

#[test]
fn short_booleans_and_wide_pointers_open() {
    assert_opens("booleans_and_pointers", &["--file-format", "1"]);
}

#[test]
fn reals_of_full_size_open() {
    assert_opens("full_reals", &["--format-guess", "full-reals"]);
}

#[test]
fn padded_records_open() {
    assert_opens("padded_records", &["--format-guess", "padded-records"]);
}

#[test]
fn a_type_that_needs_two_layouts_is_refused() {
    let source = "type Pair = array [1..2] of Real; var R: record P: Pair end; F: file;
        begin BlockWrite(F, R, SizeOf(R)); WriteLn(SizeOf(Pair)) end.";
    let folder = Folder::with(&[("main.pas", source)]);
    let ended = folder.p2c(&["check", "--format-guess", "full-reals", "main.pas"]);
    ended.failed(1, "needs two layouts");
}
