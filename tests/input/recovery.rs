//! Reading on after a syntax error. `tests/programs/syntax-errors/several-*` has whole programs.

use crate::{translate, translate_with, with_declarations, with_statements};
use p2c::{Dialect, Options, Severity, Translation};

/// The line and the code of each error.
fn errors(translation: &Translation<String>) -> Vec<(u32, &'static str)> {
    let diagnostics = translation.diagnostics.iter();
    let errors = diagnostics.filter(|it| it.severity == Severity::Error);
    errors.map(|it| (it.place.line, it.code)).collect()
}

const SAMPLE: &str = "program Sample ( output ) ;
    label 9 ;
    const size = 10 ;
    type colour = ( red , green ) ;
      node = record key : integer ; case tint : colour of red : ( r : real ) ; green : ( ) end ;
    var table : array [ 1 .. size ] of node ; i , j : integer ;
    function Larger ( a , b : integer ) : integer ;
    begin if a > b then Larger := a else Larger := b end ;
    begin
      for i := 1 to size do with table [ i ] do begin key := Larger ( i , 3 ) ; tint := red end ;
      repeat j := i div 2 until j < 5 ;
      case j of 1 , 2 : writeln ( 'low' , j : 3 ) ; 3 : goto 9 end ;
      9 : while j > 0 do j := j - 1
    end .";

#[test]
fn any_one_token_lost_or_doubled_gives_one_syntax_error_and_nothing_else() {
    let tokens: Vec<_> = SAMPLE.split(' ').filter(|it| !it.is_empty()).collect();
    let mut failures = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        for copies in [0, 2] {
            let mut slipped = tokens.clone();
            slipped.splice(index..=index, vec![*token; copies]);
            let errors = errors(&translate(slipped.join(" ")));
            if errors.len() > 1 && errors.iter().any(|(_, code)| code.starts_with("E02")) {
                failures.push(format!("{copies} of token {index}, {token}: {errors:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn each_of_many_slips_has_its_error() {
    let translation = translate(with_statements(&"a := b\n".repeat(201)));
    let expected: Vec<_> = (4..204).map(|line| (line, "E0202")).collect();
    assert_eq!(errors(&translation), expected);
    assert!(translation.output.is_none());
}

#[test]
fn the_errors_of_one_module_have_a_limit() {
    let mut options = Options::default();
    options.dialect = Some(Dialect::Iso);
    let source = with_statements(&"a = b; a := 1; a := 2; a := 3;\n".repeat(1100));
    let errors = errors(&translate_with(source, &[], &options));
    assert_eq!(errors.len(), 1001);
    assert_eq!(errors[1000], (1004, "E0120"));
}

#[test]
fn a_text_in_another_language_has_one_error() {
    let c = "static int n = 0;\nint next(void) { return n++; }\nchar *name = \"x\";\n";
    let prose = "This is not a program, and it never was.\nRead it to the end; then stop.\n";
    for text in [c, prose] {
        assert_eq!(errors(&translate(text.repeat(50))).len(), 1, "{text}");
    }
}

#[test]
fn a_slip_does_not_change_the_dialect() {
    let classic = "program p; var f: text; c: char;\nbegin c := f^; get(f)\nwriteln end.";
    let turbo = "program p(output); var s: string;\nbegin s := Copy(s, 1, 2)\nClrScr end.";
    for (source, dialect) in [(classic, Dialect::Classic), (turbo, Dialect::Turbo)] {
        let translation = translate(source);
        assert_eq!(translation.dialect, dialect);
        assert_eq!(errors(&translation), [(2, "E0202")]);
    }
}

#[test]
fn a_unit_beyond_repair_leaves_its_user_to_be_checked() {
    let source = "uses Junk;\nvar n: Integer;\nbegin FromJunk;\nn := 'text' end.";
    let units = [("junk.pas", "Dear reader, this is no unit.")];
    let translation = translate_with(source, &units, &Options::default());
    assert_eq!(errors(&translation), [(1, "E0201"), (4, "E0501")]);
}

#[test]
fn a_call_in_a_damaged_statement_still_counts() {
    let source = "procedure Beep(n: Byte);\nbegin Port[$61] := n end;\nbegin Beep(1 +) end.";
    assert_eq!(errors(&translate(source)), [(3, "E0201"), (2, "E0802")]);
}

#[test]
fn a_routine_without_its_heading_has_one_error() {
    let routines = "begin writeln end;\nprocedure a; begin end;\nprocedure b; begin a end;";
    assert_eq!(
        errors(&translate(with_declarations(routines))),
        [(2, "E0206")]
    );
}
