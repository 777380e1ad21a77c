//! In a one-file translation the program comes first, and its names do not disturb what follows.

use crate::{Folder, STRICT_CC};
use std::collections::BTreeSet;

const START: &str = "/* ======== The translation";
const END: &str = "/* ======== The p2c runtime (MIT-0): the rest";

/// These need much of the runtime, and many of the system's headers.
const USES: &str = "uses Crt, Dos;";
const VARIABLES: &str = "var Keys: set of Char; Log: Text; Found: SearchRec; Amount: Real;";
const STATEMENTS: &str = "begin
  Keys := ['a'..'z']; Include(Keys, ReadKey);
  ClrScr; GotoXY(1, 2); TextColor(Red); ReadLn(Amount);
  FindFirst('*.*', AnyFile, Found);
  Assign(Log, Found.Name); Rewrite(Log); WriteLn(Log, Amount:8:2, 'q' in Keys); Close(Log)
end.";

fn translation(declarations: &str) -> (Folder, String) {
    let source = format!("{USES}\n{declarations}\n{VARIABLES}\n{STATEMENTS}");
    let folder = Folder::with(&[("main.pas", &source)]);
    folder.p2c(&["main.pas", "-o", "main.c"]).succeeded();
    let c = folder.read("main.c");
    (folder, c)
}

#[test]
fn a_crt_program_starts_within_200_lines() {
    let (_, c) = translation("");
    let (above, _) = c.split_once(START).unwrap();
    assert!(above.lines().count() < 200, "{above}");
    assert!(!above.contains("\n{\n") && !above.contains("unistd.h"));
}

/// The words of the runtime's bodies that Pascal lets the program declare for itself.
fn words_of_the_runtime() -> BTreeSet<String> {
    let reserved = "and array asm begin case const constructor destructor div do downto else end \
        file for function goto if implementation in inherited inline interface label library mod \
        nil not object of or packed procedure program record repeat set shl shr string then to \
        type unit until uses var while with xor";
    let pascal = [reserved, USES, VARIABLES, STATEMENTS].join(" ");
    let words = |text: &str| -> Vec<String> {
        let words = text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
        let is_name = |word: &&str| word.starts_with(|it: char| it.is_ascii_alphabetic());
        words.filter(is_name).map(str::to_owned).collect()
    };
    let mut taken = BTreeSet::from_iter(words(&pascal.to_lowercase()));
    let (_, c) = translation("");
    let pieces = c.split_once(END).unwrap().1.split("/*");
    let code = pieces.filter_map(|piece| Some(piece.split_once("*/")?.1));
    let all = code.flat_map(words).collect::<BTreeSet<_>>().into_iter();
    let is_new = |word: &String| taken.insert(word.to_lowercase());
    all.rev().filter(is_new).collect()
}

#[test]
fn the_program_may_use_any_word_of_the_runtime() {
    let words = words_of_the_runtime();
    assert!(words.contains("count"));
    for form in [
        "const # = 1.5;",
        "type # = 0..9;",
        "var #: 0..9;",
        "procedure #; begin end;",
    ] {
        let declarations: Vec<_> = words.iter().map(|it| form.replace('#', it)).collect();
        let (folder, _) = translation(&declarations.join("\n"));
        let script = format!("{STRICT_CC} -fsyntax-only main.c");
        folder.shell(&script).succeeded();
    }
}

#[test]
fn no_line_of_the_runtime_counts_as_pascal() {
    let (folder, _) = translation("");
    let c = folder.p2c(&["--line-directives", "main.pas"]).succeeded();
    let (above, code) = c.split_once(START).unwrap();
    assert!(!above.contains("#line ") && !code.contains(END));
}

#[test]
fn the_constants_of_a_unit_outlast_the_runtime() {
    let unit = "unit Rates; interface const count = 1.5; procedure Show;
        implementation procedure Show; begin WriteLn(count) end; end.";
    let c = "#include \"rates.c\"\nint main(void) { return count != 1.5; }\n";
    let folder = Folder::with(&[("rates.pas", unit), ("main.c", c)]);
    let script = format!("p2c rates.pas -o rates.c && {STRICT_CC} main.c -lm && ./a.out");
    folder.shell(&script).succeeded();
}
