//! Users' text stays text: in the C, in `#line`, in the Makefile and on the terminal.

use crate::{output_of, succeed, translate, translate_with, with_statements};
use p2c::{Checks, MemoryFiles, Options, ProjectFile};
use std::path::Path;
use std::process::Command;

/// Each means something to C, to `printf`, to make or to a shell.
const AWKWARD: [&str; 14] = [
    "*/ x /*",
    "/*",
    "\\",
    "*\\",
    "??/",
    "??=??(",
    "\"",
    "%s%n%",
    "$(x)`x`",
    "#x",
    "-o",
    "a b;c:d",
    "naïve 名前",
    "\x1B[31m\x07",
];

#[test]
fn a_string_is_printed_as_it_was_written() {
    let all_bytes: Vec<u8> = (0..=255).filter(|byte| !b"\n\r'".contains(byte)).collect();
    let long = "?\\".repeat(3000);
    let mut texts = AWKWARD.map(str::as_bytes).to_vec();
    texts.extend([&all_bytes, long.as_bytes(), b"\x01\x37\xFFa"]);
    let (mut source, mut expected) = (b"program t(output); begin\n".to_vec(), Vec::new());
    for text in texts {
        source.extend([b"writeln('", text, b"');\n"].concat());
        expected.extend([text, b"\n"].concat());
    }
    source.extend(b"end.");
    assert_eq!(output_of(translate(source)), expected);
}

#[test]
fn a_comment_stays_a_comment() {
    let shapes = ["{@}", "{ @ }", "{ @\n/ }", "{\n@\r/ }", "//@\n", "// @ \n"];
    let mut source = String::from("var a: integer;\nbegin a := 0;\n");
    for text in AWKWARD.iter().chain(&["*", "/", "\0", "\u{202E}"]) {
        for shape in shapes {
            let comment = shape.replace('@', text);
            source += &format!("{comment}\na := a + {comment} 1; {comment}\n");
        }
    }
    assert_eq!(output_of(translate(source + "write(a) end.")), b"108");
}

#[test]
fn untranslated_text_stays_a_comment() {
    let mut options = Options::default();
    options.allow_unsupported = true;
    let source = "begin if ParamCount > 0 then asm db '*/ ??/', \"/*\\\" \\\nend; write(1) end.";
    assert_eq!(output_of(translate_with(source, &[], &options)), b"1");
}

fn file_names() -> impl Iterator<Item = String> {
    let names = AWKWARD.into_iter().chain(["two\nlines"]);
    names.map(|name| format!("{name}.pas"))
}

#[test]
fn a_file_name_stays_a_name_in_the_c() {
    let source = with_statements("a := 1; b := 2; writeln(a + b:1)");
    let mut options = Options::default();
    (options.checks, options.line_directives) = (Checks::Full, true);
    for name in file_names() {
        let files = MemoryFiles::default();
        let translation = p2c::translate(Path::new(&name), source.as_bytes(), &options, &files);
        assert_eq!(output_of(translation), b"3\n", "{name}");
    }
}

#[test]
#[cfg(unix)]
fn a_file_name_stays_a_name_on_the_command_line() {
    for name in file_names().filter(|name| !name.contains('/')) {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(&name), "begin write(1) end.").unwrap();
        let mut p2c = Command::new(env!("CARGO_BIN_EXE_p2c"));
        p2c.current_dir(&folder).args(["run", &format!("./{name}")]);
        assert_eq!(succeed(&mut p2c), b"1", "{name}");
    }
}

#[test]
fn a_file_name_stays_a_name_in_a_project() {
    let is_plain = |c: char| c.is_alphanumeric() || "_-./".contains(c);
    let makefile_syntax = |name: &str| {
        let (options, files) = (Options::default(), MemoryFiles::default());
        let project = p2c::translate_project(Path::new(name), b"begin end.", &options, &files);
        let files = project.output.unwrap();
        for ProjectFile { path, .. } in &files {
            assert!(
                path.chars().all(is_plain) && !path.starts_with('-'),
                "{path}"
            );
        }
        let makefile = files.iter().find(|file| file.path == "Makefile").unwrap();
        makefile.text.replace(is_plain, "")
    };
    let expected = makefile_syntax("plain.pas");
    for name in file_names() {
        assert_eq!(makefile_syntax(&name), expected, "{name}");
    }
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let sources = [
        "begin a := \x1B[2J; end.",
        "begin write(1 '\x1B[2J\x07\u{9B}') end.",
        "begin { \x1B]0;title\x07 \u{202E} } undeclared end.",
        "begin {$I \x1B[2J} end.",
        "var n: integer; begin n := '\x1B[2J' end.",
    ];
    let is_raw = |c: char| c.is_control() && c != '\n' || c == '\u{202E}';
    for source in sources {
        let (options, files) = (Options::default(), MemoryFiles::default());
        let checked = p2c::check(
            Path::new("\x1B[2J.pas"),
            source.as_bytes(),
            &options,
            &files,
        );
        assert!(!checked.diagnostics.is_empty(), "{source:?}");
        for diagnostic in checked.diagnostics {
            let text = diagnostic.to_human(false) + &diagnostic.to_string() + &diagnostic.to_json();
            assert!(!text.contains(is_raw), "{text:?}");
        }
    }
}
