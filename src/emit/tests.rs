use super::printer::Printer;
use super::{comment, literal};
use crate::c::BinaryOp::*;
use crate::c::build::{braces, int, library_call, local, text};
use crate::c::{Comment, Expr, Name, Noted, Stmt, Type, UnaryOp};

fn var(name: &'static str) -> Expr {
    Expr::Builtin(name)
}

/// The lines of a function's body.
fn printed(body: Vec<Noted<Stmt>>) -> String {
    let printer = Printer::new(None);
    let _ = printer.block(&body).to_string();
    let text = printer.finish().0;
    let lines = text.lines().map(|it| it.strip_prefix("    ").unwrap_or(it));
    lines.collect::<Vec<_>>().join("\n")
}

fn spelled(expression: Expr) -> String {
    let statement = printed(vec![Stmt::Expr(expression).into()]);
    statement.trim_end_matches(';').to_owned()
}

fn commented(text: &str, column: u32) -> String {
    let mut statement = Noted::from(Stmt::Empty);
    statement.notes_mut().leading.push(Comment {
        text: text.to_owned(),
        column,
        blank_after: false,
    });
    printed(vec![statement])
}

#[test]
fn parentheses_are_those_of_precedence_and_warnings() {
    let left = |inner, outer| spelled(var("a").binary(inner, var("b")).binary(outer, var("c")));
    let right = |outer, inner| spelled(var("a").binary(outer, var("b").binary(inner, var("c"))));
    assert_eq!(left(Subtract, Add), "a - b + c");
    assert_eq!(left(Add, Multiply), "(a + b) * c");
    assert_eq!(right(Subtract, Subtract), "a - (b - c)");
    assert_eq!(right(Add, Multiply), "a + b * c");
    assert_eq!(left(Less, And), "a < b && c");
    assert_eq!(left(And, Or), "(a && b) || c");
    assert_eq!(right(And, Or), "a && (b || c)");
    assert_eq!(right(ShiftLeft, Add), "a << (b + c)");
    assert_eq!(left(BitAnd, BitOr), "(a & b) | c");
    assert_eq!(left(BitAnd, Equal), "(a & b) == c");
    assert_eq!(left(Less, Equal), "(a < b) == c");
    assert_eq!(left(Equal, Equal), "(a == b) == c");
    let not_a = var("a").unary(UnaryOp::Not);
    assert_eq!(spelled(not_a.binary(Equal, var("b"))), "(!a) == b");
    assert_eq!(spelled(int(-1).unary(UnaryOp::Negate)), "-(-1)");
    assert_eq!(spelled(var("p").pointee().member(&Name::new("f"))), "p->f");
    assert_eq!(spelled(var("p").pointee().index(int(0))), "(*p)[0]");
}

#[test]
fn extreme_integers_keep_their_types() {
    assert_eq!(spelled(int(i32::MIN.into())), "INT32_MIN");
    assert_eq!(spelled(int(i64::MIN.into())), "INT64_MIN");
    assert_eq!(spelled(int(u64::MAX.into())), "18446744073709551615u");
}

#[test]
fn declarators_read_inside_out() {
    let declared = |ty| printed(vec![local(&Name::new("x"), ty, None).into()]);
    let function = Type::Function {
        result: Box::new(Type::INT.pointer()),
        parameters: Vec::new(),
    };
    assert_eq!(declared(Type::INT.array(int(2)).pointer()), "int (*x)[2];");
    assert_eq!(declared(Type::INT.pointer().array(int(2))), "int *x[2];");
    assert_eq!(declared(Type::INT.constant().pointer()), "const int *x;");
    assert_eq!(declared(Type::INT.pointer().constant()), "int *const x;");
    assert_eq!(declared(function.pointer()), "int *(*x)(void);");
}

#[test]
fn strings_keep_their_bytes() {
    let string = |bytes: &[u8]| spelled(Expr::String(bytes.into()));
    assert_eq!(string(br#"a"b\c"#), r#""a\"b\\c""#);
    assert_eq!(string(b"what??! ???/ ??"), r#""what?\?! ??\?/ ??""#);
    assert_eq!(string(b"\x011\x002\0x\xE9"), r#""\0011\0002\0x\351""#);
    assert_eq!(string("é\u{202E}".as_bytes()), r#""é\342\200\256""#);
    assert_eq!(spelled(Expr::Char(b'\'')), r"'\''");
    assert_eq!(spelled(Expr::Char(200)), "200");
}

#[test]
fn long_strings_are_cut_between_characters() {
    let long = "слово ".repeat(50) + &"я".repeat(200);
    let pieces = literal::pieces(long.as_bytes(), 72);
    assert_eq!(pieces.concat(), long.as_bytes());
    for piece in pieces {
        assert!(str::from_utf8(piece).unwrap().chars().count() <= 72);
    }
}

#[test]
fn comments_cannot_break_out() {
    assert_eq!(comment::harmless("*/ /* /*/ ??/"), "* / / * / * / ?? /");
    assert_eq!(comment::harmless("a\x1B\u{202E}\rb"), "a   b");
    assert_eq!(commented("a*\\ \n/b", 0), "/* a*\\\u{A0}\n   /b */");
    assert_eq!(commented("/", 0), "/* / */");
}

#[test]
fn comments_keep_their_shape() {
    assert_eq!(commented(" a\n      b ", 4), "/* a\n   b */");
    assert_eq!(commented("***\n * a\n ***", 0), "/****\n * a\n ****/");
    assert_eq!(commented("\n  a\n\n    b\n", 0), "/*\n   a\n\n     b\n */");
}

#[test]
fn a_label_always_has_a_statement() {
    let label = || Stmt::Label(Name::new("done")).into();
    let declaration = local(&Name::new("x"), Type::INT, None).into();
    let body = vec![label(), Stmt::Break.into(), label(), declaration, label()];
    assert_eq!(printed(body), "done:\nbreak;\ndone:;\nint x;\ndone:;");
}

#[test]
fn long_lines_wrap_at_the_loosest_operator() {
    let term = || var("a_rather_long_name").binary(Less, var("another_long_name"));
    assert_eq!(
        printed(vec![
            Stmt::While(term().and(term()).and(term()), Vec::new()).into()
        ]),
        "while (a_rather_long_name < another_long_name && a_rather_long_name < another_long_name &&\n       \
         a_rather_long_name < another_long_name) {\n}"
    );
    let words = "word ".repeat(16);
    assert_eq!(
        spelled(library_call("p2c_write_text", [var("file"), text(&words)])),
        format!("p2c_write_text(file,\n    \"{words}\")")
    );
}

#[test]
fn huge_expressions_stay_within_the_margin() {
    let sum = (0..2000).fold(var("x"), |sum, _| sum.binary(Add, var("x")));
    let table = var("t").assign(braces((0..2000).map(int)));
    for text in [spelled(sum), spelled(table)] {
        let longest = text.lines().map(str::len).max();
        assert!(matches!(longest, Some(90..=96)), "{longest:?}");
    }
}

#[test]
fn trailing_comments_line_up_or_move_above() {
    let line = |code: &'static str, text: &str| {
        let mut statement = Noted::from(Stmt::Expr(var(code)));
        statement.notes_mut().trailing.push(Comment {
            text: text.to_owned(),
            column: 0,
            blank_after: false,
        });
        statement
    };
    let long = "x".repeat(90);
    assert_eq!(
        printed(vec![line("a", "1"), line("bbb", "2"), line("cc", &long)]),
        format!("a;   /* 1 */\nbbb; /* 2 */\n/* {long} */\ncc;")
    );
}
