//! The passes over steps: Pascal in, and the printed steps of its routine `p` out.

use super::{run, steps};
use crate::analysis::analyse;
use crate::options::{Checks, Dialect};
use crate::steps::{LoopId, Routine, Step, StepKind, Target, print, verify};
use crate::{MemoryFiles, Options};

/// What `look` makes of the routine `p` among `declarations`, and of its text form.
fn inspect<T>(
    dialect: Dialect,
    checks: Checks,
    declarations: &str,
    look: impl Fn(Routine, String) -> T,
) -> T {
    let source = format!("program t(output); {declarations} begin end.");
    let options = Options {
        dialect: Some(dialect),
        checks,
        ..Options::default()
    };
    let files = MemoryFiles::default();
    let translation = run(
        "t.pas".as_ref(),
        source.as_bytes(),
        &options,
        &files,
        |program, origin| {
            let facts = analyse(program, origin.sources, checks);
            let mut routines = steps(&facts, origin.sources).into_values();
            let routine = routines
                .find(|it| &*program[it.id].definition.name == "p")
                .unwrap();
            let text = print(&routine, program, origin.sources);
            look(routine, text)
        },
    );
    let Some(output) = translation.output else {
        panic!("{:?}", translation.diagnostics)
    };
    output
}

#[track_caller]
fn assert_steps(dialect: Dialect, checks: Checks, declarations: &str, expected: &[&str]) {
    let text = inspect(dialect, checks, declarations, |_, text| text);
    assert_eq!(text.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn expand_asks_the_rules_what_an_unmatched_case_does() {
    let source = "procedure p(i: integer); begin case i of 1: end end;";
    let skipping = ["open frame", "declare i", "case i", "when 1", "return"];
    let failing = [
        "open frame",
        "declare i",
        "case i",
        "when 1",
        "otherwise fail",
        "return",
    ];
    assert_steps(Dialect::Iso, Checks::Standard, source, &failing);
    assert_steps(Dialect::Iso, Checks::None, source, &skipping);
    assert_steps(Dialect::Turbo, Checks::Standard, source, &skipping);
}

#[test]
fn expand_leaves_no_switch() {
    let source = "var f: text; procedure p; begin {$I-} reset(f); {$I+} close(f) end;";
    let expected = ["open frame", "reset(f)", "close(f)", "check io", "return"];
    assert_steps(Dialect::Turbo, Checks::None, source, &expected);
}

#[test]
fn expand_names_the_loop_of_each_jump() {
    let source = "var b: boolean; procedure p; begin while b do begin repeat break until b; continue end end;";
    let expected = [
        "open frame",
        "loop 0 while b",
        "  loop 1 until b",
        "    break loop 1",
        "  continue loop 0",
        "return",
    ];
    assert_steps(Dialect::Turbo, Checks::Standard, source, &expected);
}

#[test]
fn expand_sets_apart_statements_that_are_jumped_into() {
    let source = "procedure p; label 1, 2; procedure q; begin goto 1 end; begin 2: q; 1: end;";
    let expected = [
        "open frame",
        "run restartable",
        "return",
        "on restart",
        "restartable",
        "  q",
        "  label 1",
    ];
    assert_steps(Dialect::Iso, Checks::Standard, source, &expected);
}

#[test]
fn own_guards_a_local_file_only_where_the_dialect_closes_it() {
    let source = "procedure p; var f: text; begin {$I-} rewrite(f) end;";
    let guarded = [
        "open frame",
        "own files of f",
        "declare f",
        "guard",
        "  rewrite(f)",
        "clean up",
        "  release 1",
        "return",
    ];
    assert_steps(
        Dialect::Iso,
        Checks::Standard,
        &source.replace("{$I-}", ""),
        &guarded,
    );
    let plain = ["open frame", "declare f", "rewrite(f)", "return"];
    assert_steps(Dialect::Turbo, Checks::Standard, source, &plain);
}

#[test]
fn sanitize_guards_the_activation_and_each_with() {
    let source = "var r: record x: char end; procedure p; label 1; begin with r do goto 1; 1: end;";
    let expected = [
        "open frame",
        "enter chain",
        "guard",
        "  with r",
        "    hold 0",
        "    guard",
        "      goto 1",
        "    clean up",
        "      let go 0",
        "  label 1",
        "  keep holds []",
        "clean up",
        "  exit chain",
        "return",
    ];
    assert_steps(Dialect::Iso, Checks::Full, source, &expected);
}

#[test]
fn tail_marks_what_comes_last_unless_a_guard_follows() {
    let source = "var b: boolean; function p: integer; begin p := 1; while b do begin p := 2; exit end; if b then p := 3 end;";
    let last = |checks| {
        inspect(Dialect::Turbo, checks, source, |_, text| {
            let marked = text
                .lines()
                .filter_map(|it| it.trim().strip_suffix(" (last)"));
            marked.map(String::from).collect::<Vec<_>>()
        })
    };
    assert_eq!(last(Checks::Standard), ["p := 2", "p := 3"]);
    assert_eq!(last(Checks::Full), [""; 0]);
}

#[test]
fn verify_notices_a_jump_that_has_no_way() {
    let verdict = |spoil: fn(&mut Routine)| {
        inspect(
            Dialect::Iso,
            Checks::None,
            "procedure p; begin end;",
            |mut routine, _| {
                spoil(&mut routine);
                verify(&routine).is_ok()
            },
        )
    };
    fn stray<'p>() -> Step<'p> {
        Step::implied(StepKind::Leave(Target::Break(LoopId(0))))
    }
    assert!(verdict(|_| {}));
    assert!(!verdict(|routine| routine.body.insert(0, stray())));
    assert!(!verdict(
        |routine| routine.guard(vec![Step::implied(StepKind::Leave(Target::Program))])
    ));
    assert!(!verdict(|routine| drop(routine.body.pop())));
}
