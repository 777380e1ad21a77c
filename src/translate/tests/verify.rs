use super::ISO_UNCHECKED;
use crate::steps::{BindId, Kind, LoopId, Place, Routine, Step, StepKind, Target, Value, verify};

/// Whether a routine with one assignment is still sound after `spoil`.
fn survives(spoil: impl Fn(&mut Routine)) -> bool {
    let source = "var a, b: char; procedure p; begin a := b end;";
    ISO_UNCHECKED.inspect(source, |mut routine, _| {
        spoil(&mut routine);
        verify(&routine).is_ok()
    })
}

/// The same, where the target and the value of the assignment are spoilt.
fn operands_survive(spoil: fn(&mut [Value; 2])) -> bool {
    survives(|routine| {
        routine.each_step_mut(|step| step.each_value_mut(|store| spoil(store.operands_mut())));
    })
}

#[test]
fn a_jump_must_have_a_way() {
    let leave = |target| Step::implied(StepKind::Leave(target));
    assert!(survives(|_| {}));
    assert!(!survives(|it| it
        .body
        .insert(0, leave(Target::Break(LoopId(0))))));
    assert!(!survives(|it| it.guard(vec![leave(Target::Program)])));
    assert!(!survives(|it| drop(it.body.pop())));
}

#[test]
fn places_and_values_do_not_mix() {
    assert!(operands_survive(|[_, value]| value.wrap(Kind::Keep)));
    assert!(!operands_survive(|[target, _]| target.wrap(Kind::Load)));
    assert!(!operands_survive(|[_, value]| value.kind = Kind::Keep));
}

#[test]
fn a_name_is_bound_before_its_use() {
    assert!(!operands_survive(|[target, _]| {
        target.kind = Kind::Place(Place::Bound(BindId(0)));
    }));
}
