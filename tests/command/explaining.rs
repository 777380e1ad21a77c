//! `p2c explain`. The examples are taken from what it prints, and run.

use crate::{Folder, HELLO, WRONG};
use std::fs;

/// The codes in the tables of the manual, which `tests/checker/codes.rs` holds to those in `src/`.
fn documented_codes() -> Vec<String> {
    let manual = fs::read_to_string("docs/diagnostics.md").unwrap();
    let cells = manual
        .lines()
        .filter_map(|it| it.strip_prefix("| ")?.get(..5));
    let codes = cells.filter(|it| it.ends_with(|last: char| last.is_ascii_digit()));
    codes.map(str::to_owned).collect()
}

/// The indented lines under a title.
fn listing(explanation: &str, title: &str) -> Option<String> {
    let (_, rest) = explanation.split_once(&format!("\n{title}:\n\n"))?;
    let lines = rest.lines().map_while(|it| it.strip_prefix("    "));
    Some(lines.map(|it| format!("{it}\n")).collect())
}

/// The diagnostics that a listing gives, in the short form.
fn diagnostics_of(listing: &str) -> String {
    if let Some(rest) = listing.strip_prefix("options.encoding = Some(\"") {
        let mut options = p2c::Options::default();
        options.encoding = rest.split('"').next().map(str::to_owned);
        let files = p2c::MemoryFiles::default();
        let checked = p2c::check("prog.pas".as_ref(), HELLO.as_bytes(), &options, &files);
        return checked
            .diagnostics
            .iter()
            .map(|it| format!("{it}\n"))
            .collect();
    }
    let folder = Folder::with(&[]);
    let (mut name, mut text, mut script) = ("prog.pas", String::new(), String::new());
    for line in listing.split_inclusive('\n') {
        if let Some(next) = line.strip_prefix("$ cat ") {
            (name, text) = (next.trim_end(), String::new());
        } else if let Some(command) = line.strip_prefix("$ ") {
            script += command;
        } else {
            text += line;
            folder.write(name, &text);
        }
    }
    if !script.contains("p2c ") {
        script += "p2c check prog.pas";
    }
    let script = script.replace("p2c check", "p2c check --error-format short");
    folder.shell(&script).stderr
}

#[test]
fn each_example_gives_its_code_alone_and_each_correction_gives_none() {
    let folder = Folder::with(&[]);
    let mut faults = Vec::new();
    for code in documented_codes() {
        let text = folder.p2c(&["explain", &code]).stdout;
        let Some(example) = listing(&text, "Example") else {
            faults.push(format!("{code} has no section in docs/explanations"));
            continue;
        };
        let paragraphs: Vec<_> = text.split("\n\n").collect();
        let is_complete = paragraphs[0].starts_with(&format!("{code}: "))
            && !paragraphs[1].is_empty()
            && text.contains("\nRemedy: ");
        if !is_complete || text.contains("](") {
            faults.push(format!("{code} is malformed:\n{text}"));
        }
        let said = diagnostics_of(&example);
        if said.is_empty() || !said.lines().all(|it| it.ends_with(&format!("[{code}]"))) {
            faults.push(format!("the example of {code} gives:\n{said}"));
        }
        let said = listing(&text, "Corrected").map(|it| diagnostics_of(&it));
        if let Some(said) = said.filter(|it| !it.is_empty()) {
            faults.push(format!("the correction of {code} gives:\n{said}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_list_and_the_pages_have_the_codes_of_the_manual() {
    let mut documented = documented_codes();
    let list = Folder::with(&[]).p2c(&["explain"]).succeeded();
    assert_eq!(Vec::from_iter(list.lines().map(|it| &it[..5])), documented);

    let pages = fs::read_dir("docs/explanations").unwrap();
    let text: String = (pages.map(|it| fs::read_to_string(it.unwrap().path()).unwrap())).collect();
    let mut sections = Vec::from_iter(text.lines().filter_map(|it| it.strip_prefix("## ")));
    sections.sort();
    documented.sort();
    assert_eq!(sections, documented);
}

#[test]
fn a_code_is_taken_in_any_letter_case_and_no_other_word_is() {
    let folder = Folder::with(&[]);
    let text = folder.p2c(&["explain", "E0309"]).succeeded();
    assert!(text.contains("6.10") && text.contains("Old compilers"));
    for spelling in ["e0309", "[E0309]"] {
        assert_eq!(folder.p2c(&["explain", spelling]).succeeded(), text);
    }
    for word in ["E9999", "E03", "code", ""] {
        folder.p2c(&["explain", word]).failed(2, "is not the code");
    }
}

#[test]
fn a_run_points_to_it_once_and_only_for_people() {
    let suspect = "program p(output); var n: integer; begin if false then writeln(n) end.";
    let folder = Folder::with(&[("a.pas", suspect), ("b.pas", WRONG), ("c.pas", WRONG)]);
    for (command, code) in [
        ("check a.pas b.pas c.pas", Some("E0301")),
        ("check .", Some("E0301")),
        ("b.pas", Some("E0301")),
        ("run a.pas", Some("W0301")),
        ("-w a.pas", None),
        ("--error-format short b.pas", None),
        ("--error-format json b.pas", None),
    ] {
        let said = folder.shell(&format!("p2c {command}")).stderr;
        let pointers = said.split("`p2c explain ").skip(1).map(|it| &it[..5]);
        assert_eq!(Vec::from_iter(pointers), Vec::from_iter(code), "{command}");
    }
}
