//! Every code that p2c can report is in the manual, and has a test.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

fn is_code(word: &str) -> bool {
    matches!(word.as_bytes(), [b'E' | b'W' | b'N', b'0', rest @ ..]
        if rest.len() == 3 && rest.iter().all(u8::is_ascii_digit))
}

/// The codes in the files at or under `path` that have one of these extensions.
fn codes_in(path: &Path, extensions: &[&str]) -> BTreeSet<String> {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries
            .flat_map(|entry| codes_in(&entry.unwrap().path(), extensions))
            .collect();
    } else if !path
        .extension()
        .is_some_and(|own| extensions.iter().any(|it| own == *it))
    {
        return BTreeSet::new();
    }
    let bytes = fs::read(path).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    let words = text.split(|letter: char| !letter.is_ascii_alphanumeric());
    words
        .filter(|word| is_code(word))
        .map(str::to_owned)
        .collect()
}

fn reported() -> BTreeSet<String> {
    codes_in(Path::new("src"), &["rs"])
}

#[test]
fn the_manual_has_a_row_for_each_code_and_no_other() {
    let manual = fs::read_to_string("docs/diagnostics.md").unwrap();
    let rows = manual
        .lines()
        .filter_map(|line| line.strip_prefix("| ")?.get(..5));
    let listed: BTreeSet<_> = rows
        .filter(|word| is_code(word))
        .map(str::to_owned)
        .collect();
    let reported = reported();
    let differing: Vec<_> = listed.symmetric_difference(&reported).collect();
    assert!(
        !listed.is_empty() && differing.is_empty(),
        "in only one of src and the manual: {differing:?}"
    );
}

#[test]
fn each_code_is_expected_by_a_test() {
    let (reported, tested) = (reported(), codes_in(Path::new("tests"), &["err", "rs"]));
    let untested: Vec<_> = reported.difference(&tested).collect();
    assert!(untested.is_empty(), "no test expects {untested:?}");
}
