//! Afterwards, any order of an operation's operands gives the same result, the same output and,
//! where it can be seen, the same failure. C leaves that order open, so an operand is kept in a
//! temporary if, and only if, its order with a later one could be seen.
//!
//! A string or an array is made in its target wherever nothing could see that half assigned.

use crate::analysis::walk::Access;
use crate::analysis::{Effects, Facts};
use crate::steps::{
    Action, Alignment, Check, Count, Kind, Loop, LoopKind, Making, OrdinalOp, Place, Routine,
    SetOp, StepKind, TextOp, Value, Watch,
};

pub fn sequence(routine: &mut Routine, facts: &Facts) {
    let sequencer = Sequencer { facts };
    routine.each_step_mut(|step| {
        if let StepKind::Loop(looping) = &mut step.kind
            && let Loop {
                kind: LoopKind::Count(count),
                changes,
                ..
            } = &mut **looping
        {
            return sequencer.limits(count, changes);
        }
        step.each_value_mut(|value| sequencer.value(value, &mut Effects::default()));
    });
}

struct Sequencer<'f, 'p> {
    facts: &'f Facts<'p>,
}

impl Sequencer<'_, '_> {
    /// `changes` are those of the whole loop.
    fn limits(&self, count: &mut Count, changes: &Effects) {
        let mut later = Effects::default();
        self.value(&mut count.last, &mut later);
        count.is_last_steady = !changes.disturbs(&later);
        self.order(std::slice::from_mut(&mut count.first), true, &mut later);
    }

    /// Orders the operands inside `value`. `effects` starts empty, and gets those of all of it.
    fn value(&self, value: &mut Value, effects: &mut Effects) {
        if value.constant.is_some() {
            return;
        }
        let is_in_order = matches!(
            value.kind,
            Kind::Then
                | Kind::Finally
                | Kind::Ordinal(OrdinalOp::Logic { .. })
                | Kind::Text(TextOp::Concat { .. })
        );
        let has_conflict = self.order(&mut value.operands, !is_in_order, effects);
        self.choose_form(value, has_conflict, effects);
        self.add_own_effects(value, effects);
    }

    fn add_own_effects(&self, value: &Value, effects: &mut Effects) {
        effects.add(&value.own_effects(self.facts));
    }

    /// Goes from the last operand to the first, and adds each to what comes `later` than the next.
    /// Gives whether any conflicts with that.
    fn order(&self, operands: &mut [Value], may_keep: bool, later: &mut Effects) -> bool {
        let mut has_conflict = false;
        for operand in operands.iter_mut().rev() {
            if matches!(operand.kind, Kind::Set(SetOp::Span)) {
                has_conflict |= self.order(&mut operand.operands, may_keep, later);
                continue;
            }
            let mut effects = Effects::default();
            self.value(operand, &mut effects);
            // A check that runs ahead is a statement, and so comes before the later operands anyway.
            if effects.conflicts(later) {
                has_conflict = true;
                if may_keep && (effects.without_stop().conflicts(later) || self.stops_late(operand))
                {
                    keep(operand);
                }
            }
            later.add(&effects);
        }
        has_conflict
    }

    /// Whether it can stop the program other than by a check that runs ahead.
    fn stops_late(&self, value: &Value) -> bool {
        match value.kind {
            Kind::Keep | Kind::Place(Place::Pinned) => false,
            Kind::Check(Check::Index { is_ahead: true, .. } | Check::NotNil { is_ahead: true }) => {
                self.stops_late(value.first())
            }
            _ => {
                value.own_effects(self.facts).may_stop()
                    || value.operands.iter().any(|it| self.stops_late(it))
            }
        }
    }

    /// For the operations that have a form of their own for operands whose order shows.
    fn choose_form(&self, value: &mut Value, has_conflict: bool, of_operands: &Effects) {
        let (program, count) = (self.facts.usage.program, value.operands.len());
        match &mut value.kind {
            Kind::Text(TextOp::Concat { is_stepwise }) => *is_stepwise |= has_conflict,
            Kind::Set(SetOp::Construct { is_stepwise }) => {
                *is_stepwise = count > 1 && of_operands.are_lasting();
            }
            Kind::Ordinal(OrdinalOp::In { is_exhaustive }) => {
                *is_exhaustive = of_operands.changes_anything()
                    && value.operands[1].effects(self.facts).changes_anything();
            }
            Kind::Action(Action::Store(_)) if program.is_string(value.operands[0].ty) => {
                self.place_string(value);
            }
            Kind::Action(Action::Store(store)) if self.can_take_result(&value.operands) => {
                store.making = Making::InPlace {
                    is_whole: true,
                    is_moved: false,
                };
            }
            _ => {}
        }
    }

    /// Whether nothing could see `target` half assigned while `value` is evaluated.
    fn is_blind(&self, value: &Value, target: &Value) -> bool {
        let effects = value.effects(self.facts);
        !effects.may_leave() && !effects.conflicts(&target.using(self.facts, Access::Update))
    }

    /// Whether the operands of a store are an array and a call that can make its result there.
    fn can_take_result(&self, operands: &[Value]) -> bool {
        let (target, source) = (&operands[0], &operands[1]);
        let made = source
            .loaded()
            .filter(|it| matches!(it.kind, Kind::Place(Place::Made)));
        made.is_some_and(|it| matches!(it.first().bare().kind, Kind::Call(_)))
            && self.facts.usage.program.is_sequence(target.ty)
            && target.site.alignment == Alignment::Natural
            && !self.facts.marks_bytes()
            && self.is_blind(source, target)
    }

    fn place_string(&self, whole: &mut Value) {
        let [target, source] = whole.operands();
        let parts = match source.kind {
            Kind::Text(TextOp::Concat { .. }) => &source.operands[..],
            _ => std::slice::from_ref(source),
        };
        let (first, tail) = (&parts[0], &parts[1..]);
        let has_blind_tail = tail.iter().all(|part| self.is_blind(part, target));
        let is_steady = matches!(tail, [only] if !only.effects(self.facts).changes_anything());
        if !tail.is_empty() && (has_blind_tail || is_steady) && first.is_same_variable(target) {
            let parts = whole.operands.pop().into_iter().flat_map(|it| it.operands);
            whole.operands.extend(parts.skip(1));
            whole.kind = Kind::Action(Action::Append);
        } else if has_blind_tail {
            let making = Making::InPlace {
                // Only a function that is written in Pascal minds its argument being its result.
                is_whole: target.is_whole_string(self.facts.usage.program)
                    && (matches!(first.kind, Kind::Text(TextOp::Copy))
                        || self.is_blind(first, target)),
                is_moved: !tail.is_empty() && target.is_moved_by_store(self.facts),
            };
            if let Kind::Action(Action::Store(store)) = &mut whole.kind {
                store.making = making;
            }
        }
    }
}

/// Has an operand evaluated now, unless it is anyway.
fn keep(operand: &mut Value) {
    match &operand.kind {
        Kind::Address(_)
        | Kind::Reference(_)
        | Kind::Bind(_)
        | Kind::Then
        | Kind::Text(TextOp::Name)
        | Kind::Check(Check::Located | Check::Inspected)
        | Kind::Watch(Watch::Entire | Watch::Held | Watch::Constructed) => {
            operand.operands.last_mut().into_iter().for_each(keep);
        }
        Kind::Keep
        | Kind::Bound(_)
        | Kind::Action(_)
        | Kind::Place(Place::Pinned | Place::Bound(_)) => {}
        _ if operand.is_place() => operand.wrap(Kind::Place(Place::Pinned)),
        _ => operand.wrap(Kind::Keep),
    }
}
