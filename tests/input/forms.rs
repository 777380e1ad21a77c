//! Sources as they were saved: each form gives the same program as a clean file.

use crate::{accepted, first_error, output_of, translate, translate_with};
use p2c::Options;
use yore::CodePage;
use yore::code_pages::{CP437, CP850, CP866, CP1250, CP1251, CP1252};

/// One program of each family. Each has its error at `word`, if that is misspelt.
const CLEAN: [&str; 2] = [
    "program t(output);\n\n{ First line,\n  second line. }\nvar word: integer; { beside }\n\n\
     begin\n  word := 1;\n\n  writeln('x', word)\nend.\n",
    "// No heading.\nvar word: integer; // beside\n\nbegin {$R+}\n  word := 1;\n  \
     writeln('x', word)\nend.\n",
];

type Form = (&'static str, fn(&str) -> Vec<u8>);

const FORMS: [Form; 18] = [
    ("UTF-8 with a mark", |text| format!("\u{FEFF}{text}").into()),
    ("UTF-16LE", |text| {
        utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes)
    }),
    ("UTF-16BE", |text| {
        utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes)
    }),
    ("UTF-16LE with no mark", |text| {
        utf16(text, u16::to_le_bytes)
    }),
    ("UTF-16BE with no mark", |text| {
        utf16(text, u16::to_be_bytes)
    }),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CRLF converted twice", |text| {
        text.replace('\n', "\r\r\n").into()
    }),
    ("lone CR", |text| text.replace('\n', "\r").into()),
    ("form feeds", |text| text.replace("\n\n", "\n\x0C\n").into()),
    ("tabs", |text| text.replace(" := ", "\t:=\t").into()),
    ("no final line end", |text| text.trim_end().into()),
    ("Ctrl-Z and junk", |text| {
        [text.as_bytes(), b"\x1A{ '\0\xFE\x01"].concat()
    }),
    ("zeros", |text| text.replace("\nend", "\n\0\0end").into()),
    ("padding", |text| [text.as_bytes(), &[0; 400]].concat()),
    ("text after the end", |text| {
        format!("{text}It's \"done\" {{$I none}} (* ?").into()
    }),
    ("no-break spaces", |text| {
        text.replace("  w", "\u{A0}\u{A0}w").into()
    }),
    ("Windows' no-break spaces", |text| {
        encoded(&text.replace("  w", "\u{A0}\u{A0}w"), &CP1252)
    }),
    ("DOS's no-break spaces", |text| {
        encoded(&text.replace("  w", "\u{A0}\u{A0}w"), &CP437)
    }),
];

const PAGES: [(&str, &dyn CodePage, &str); 7] = [
    ("cp437", &CP437, "╔══════╗ Größe der Fläche"),
    ("cp850", &CP850, "A função não lê opções"),
    ("cp866", &CP866, "Вычисление суммы элементов"),
    ("cp1250", &CP1250, "Příliš žluťoučký kůň, součet čísel"),
    ("cp1251", &CP1251, "Вычисление суммы элементов"),
    ("cp1252", &CP1252, "Größe der Fläche, déjà vu"),
    ("latin1", &CP1252, "El año próximo"),
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn encoded(text: &str, page: &dyn CodePage) -> Vec<u8> {
    page.encode(text).unwrap().into_owned()
}

fn place_of_error(source: impl AsRef<[u8]>) -> (u32, u32) {
    let place = first_error(translate(source)).place;
    (place.line, place.column)
}

#[test]
fn each_form_gives_the_same_c() {
    for clean in CLEAN {
        let expected = accepted(translate(clean));
        for (name, form) in FORMS {
            assert_eq!(accepted(translate(form(clean))), expected, "{name}");
        }
    }
}

#[test]
fn each_form_gives_the_same_line_and_column() {
    for (clean, place) in CLEAN.into_iter().zip([(10, 16), (6, 16)]) {
        let faulty = clean.replace("word)", "wrod)");
        for (name, form) in FORMS {
            assert_eq!(place_of_error(form(&faulty)), place, "{name}");
        }
    }
}

#[test]
fn comments_after_the_end_are_kept_up_to_other_text() {
    let c = accepted(translate(
        "begin end. { beside }\n\n{ below }\ntext { in the text }",
    ));
    assert!(c.contains("/* beside */") && c.contains("/* below */"));
    assert!(!c.contains("in the text"));
}

#[test]
fn an_include_has_a_form_of_its_own() {
    let others = [("part.inc", "\u{FEFF}writeln('in');\r\n\x1Ajunk")];
    let source = utf16("begin {$I part} writeln('out') end.", u16::to_le_bytes);
    let translation = translate_with(source, &others, &Options::default());
    assert_eq!(output_of(translation), b"in\nout\n");
}

#[test]
fn a_column_is_one_character_in_every_encoding() {
    let faulty = "begin { Привет } writeln('мир', ?) end.";
    assert_eq!(place_of_error(faulty), (1, 33));
    assert_eq!(place_of_error(utf16(faulty, u16::to_be_bytes)), (1, 33));
    assert_eq!(place_of_error(encoded(faulty, &CP866)), (1, 33));
}

#[test]
fn comments_reach_the_c_as_utf8() {
    for (name, page, words) in PAGES {
        let source = encoded(&format!("begin {{ {words} }} end."), page);
        assert!(accepted(translate(source)).contains(words), "{name}");
    }
}

#[test]
fn the_stated_code_page_overrides_the_guess() {
    for (name, page, _) in PAGES {
        let mut options = Options::default();
        options.encoding = Some(name.to_owned());
        let c = accepted(translate_with(b"begin { <\xE6> } end.", &[], &options));
        assert!(c.contains(&*page.decode_lossy(b"<\xE6>")), "{name}");
    }
}

#[test]
fn an_unknown_code_page_is_refused() {
    let mut options = Options::default();
    options.encoding = Some("cp9".to_owned());
    let error = first_error(translate_with("begin end.", &[], &options));
    assert_eq!((error.code, error.place.line), ("E0103", 1));
    assert_eq!(error.message, "unknown encoding `cp9`");
}

#[test]
fn a_string_keeps_its_bytes() {
    let text = "const s = 'мир';\nbegin write(length(s), ' ', ord(s[1]), ' ', s) end.";
    let dos = output_of(translate(encoded(text, &CP866)));
    assert_eq!(dos, b"3 172 \xAC\xA8\xE0");
    for unicode in [text.into(), utf16(text, u16::to_le_bytes)] {
        assert_eq!(output_of(translate(unicode)), "6 208 мир".as_bytes());
    }
}

#[test]
fn a_program_may_be_one_long_line() {
    let filler = " ".repeat(1000);
    let statements = format!("n := n + 1;{filler}").repeat(1000);
    let source = format!("var n: integer; begin n := 0; {statements} write(n) end.");
    assert_eq!(output_of(translate(source)), b"1000");
}

#[test]
fn typographic_quotes_are_named() {
    let source = "begin\n  writeln(‘hello’)\nend.";
    for form in [source.into(), encoded(source, &CP1252)] {
        let error = first_error(translate(form));
        assert_eq!((error.place.line, error.place.column), (2, 11));
        assert!(error.message.contains("typographic quote `‘`"), "{error}");
    }
}

#[test]
fn what_is_not_a_source_is_named() {
    let cases: [(&[u8], &str, &str); 8] = [
        (b"", "E0101", "empty"),
        (b"\xEF\xBB\xBF\r\n", "E0101", "empty"),
        (
            b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0",
            "E0102",
            "a binary file",
        ),
        (
            b"MZ\x90\0\x03\0\0\0\x04\0\0\0\xFF\xFF\0\0\xB8",
            "E0102",
            "a binary file",
        ),
        (
            b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x01",
            "E0102",
            "a binary file",
        ),
        (&[0; 2000], "E0102", "a binary file"),
        (
            b"{\\rtf1\\ansi begin end.\\par}",
            "E0102",
            "an RTF document",
        ),
        (
            b"<!DOCTYPE html><pre>begin end.</pre>",
            "E0102",
            "a web page",
        ),
    ];
    for (bytes, code, cause) in cases {
        let error = first_error(translate(bytes));
        assert_eq!((error.code, error.place.line), (code, 1), "{error}");
        assert!(error.message.contains(cause), "{error}");
    }
}

#[test]
fn junk_after_a_faulty_program_does_not_make_it_binary() {
    let source = [&b"begin writeln(1; end.\x1A"[..], &[1, 0, 2, 3, 4, 200]].concat();
    assert_eq!(first_error(translate(source)).code, "E0205");
}
