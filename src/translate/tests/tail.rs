use super::{Setting, TURBO, TURBO_FULL};
use crate::refine::refine;
use crate::steps::print;

#[test]
fn what_comes_last_is_marked_unless_a_guard_follows() {
    let source = "var b: boolean; function p: integer;
        begin p := 1; while b do begin p := 2; exit end; if b then p := 3 end;";
    let last = |setting: Setting| {
        let text = setting.inspect(source, |mut routine, facts| {
            refine(&mut routine, facts);
            print(&routine, facts.usage.program)
        });
        let marked = text
            .lines()
            .filter_map(|it| it.trim().strip_suffix(" (last)"));
        marked.map(String::from).collect::<Vec<_>>()
    };
    assert_eq!(last(TURBO), ["p := 2", "p := 3"]);
    assert_eq!(last(TURBO_FULL), [""; 0]);
}
