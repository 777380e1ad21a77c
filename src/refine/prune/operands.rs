//! Goes through operands in their order: gives each its range, and notes what each changes.

use super::Pruner;
use super::knowledge::Subject;
use super::ranges::{may_be_poison, settle_ordinal};
use super::widen::separate_checks;
use crate::analysis::Interval;
use crate::program::{BinaryOp, TypeId, TypeKind};
use crate::steps::{
    Action, BindId, Constant, Kind, Naming, Noting, OrdinalOp, Place, PointerOp, SetOp, Value,
};

impl Pruner<'_, '_> {
    pub(super) fn value(&mut self, value: &mut Value) {
        match (&value.kind, &mut value.operands[..]) {
            (&Kind::Ordinal(OrdinalOp::Logic { op, is_lazy: true }), [left, right]) => {
                self.short_circuit(left, right, op == BinaryOp::And);
            }
            (&Kind::Action(Action::Update(id, _)), [target, source]) => {
                self.value(target);
                self.bind_place(id, target);
                self.value(source);
            }
            (Kind::Set(SetOp::Construct { .. }), members) => {
                value.range = hull(members.iter_mut().map(|member| self.member(member)));
            }
            (_, operands) => {
                for operand in operands {
                    self.value(operand);
                }
            }
        }
        self.widen_operands(value);
        self.settle(value);
        separate_checks(value);
    }

    /// Gives whether the condition changes nothing, so that its outcome says something.
    pub(super) fn condition(&mut self, condition: &mut Value, is_conditional: bool) -> bool {
        let (outer, changes) = (self.is_conditional, self.changes);
        self.is_conditional |= is_conditional;
        self.value(condition);
        self.is_conditional = outer;
        self.changes == changes
    }

    /// The right operand is evaluated only if the left one has the given outcome.
    fn short_circuit(&mut self, left: &mut Value, right: &mut Value, outcome: bool) {
        let is_steady = self.condition(left, false);
        let skipped = self.knowledge.clone();
        if is_steady {
            self.assume(left, outcome);
        }
        self.condition(right, true);
        self.knowledge.merge(&skipped);
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn settle(&mut self, value: &mut Value) {
        match &value.kind {
            Kind::Literal { .. } | Kind::Named(_) => {
                value.range = value.ordinal().map_or(value.range, Interval::point);
            }
            Kind::Load => {
                value.range = match self.entire_variable(value) {
                    Some(variable) => self.variable_range(variable),
                    None => {
                        (self.component_range(value)).unwrap_or_else(|| self.range_of(value.ty))
                    }
                };
            }
            &Kind::Check(check) => self.check(check, value),
            Kind::Convert => self.settle_conversion(value),
            Kind::Compare(_) => {
                value.range = value.ordinal().map_or(Interval::BOOLEAN, Interval::point)
            }
            Kind::Ordinal(op) => {
                if *op == OrdinalOp::Random {
                    self.note_changes(value);
                }
                settle_ordinal(self.program, value);
            }
            &Kind::Set(op) => value.range = self.members(op, value),
            Kind::Call(_) => {
                self.note_changes(value);
                value.range = self.range_of(value.ty);
            }
            Kind::Action(Action::Store(_) | Action::Update(..)) => self.store(value),
            Kind::Runtime(_)
            | Kind::Print(_)
            | Kind::Action(_)
            | Kind::Pointer(PointerOp::Undone) => {
                self.note_changes(value);
            }
            Kind::Bind(binding) => {
                let (id, bound) = (binding.id, value.first());
                if !bound.is_place() {
                    self.bound_ranges.insert(id, bound.range);
                } else if binding.naming != Naming::Always {
                    self.bind_place(id, bound);
                }
                value.range = bound.range;
            }
            Kind::Bound(id) => value.range = self.bound_ranges[id],
            Kind::Keep | Kind::Finally => value.range = value.first().range,
            Kind::Then => value.range = value.operands[value.operands.len() - 1].range,
            Kind::Place(Place::Element { is_trusted: true }) => self.trust_index(value),
            Kind::Place(_)
            | Kind::Watch(_)
            | Kind::Peek
            | Kind::Real(_)
            | Kind::Pointer(_)
            | Kind::Text(_)
            | Kind::Detail(_)
            | Kind::Address(_)
            | Kind::Reference(_)
            | Kind::HeapCopy => {}
        }
        settle_constant(value);
    }

    pub(super) fn settle_conversion(&self, value: &mut Value) {
        value.range = match self.program.bounds(value.ty) {
            Some(limits) => value.first().range.confined_to(limits.into()),
            None => self.range_of(value.ty),
        };
    }

    /// The values or the members that a variable of type `ty` can have.
    fn range_of(&self, ty: TypeId) -> Interval {
        match self.program.kind(ty) {
            TypeKind::Set { .. } => self.program.base_interval(ty),
            _ => self.program.trusted(ty),
        }
    }

    /// The values of a member of a set-constructor, by what is known when it is evaluated.
    fn member(&mut self, member: &mut Value) -> Interval {
        let mut estimated = |end: &mut Value| {
            self.value(end);
            self.estimate(end)
        };
        let values = match (&member.kind, &mut member.operands[..]) {
            (Kind::Set(SetOp::Span), [low, high]) => {
                let values = Interval::new(estimated(low).low, estimated(high).high);
                self.settle(member);
                values
            }
            _ => estimated(member),
        };
        self.program.possible_members(values)
    }

    fn members(&self, op: SetOp, set: &Value) -> Interval {
        match (op, &set.operands[..]) {
            (SetOp::Span, [low, high]) => Interval::new(low.range.low, high.range.high),
            (SetOp::Combine(BinaryOp::Add), [left, right]) => hull([left.range, right.range]),
            (SetOp::Combine(BinaryOp::Multiply), [left, right]) => {
                hull([left.range.intersection(right.range)])
            }
            (SetOp::Combine(_), [left, _]) => left.range,
            _ => set.range,
        }
    }

    /// Lets a name stand for the place, unless a store may change what that denotes.
    fn bind_place(&mut self, id: BindId, place: &Value) {
        if let Some(subject) = self.subject(place)
            && !place.is_moved_by_store(self.facts)
        {
            self.bound_places.insert(id, subject);
        }
    }

    fn note_changes(&mut self, operation: &Value) {
        let effects = operation.own_effects(self.facts);
        if effects.changes_anything() {
            self.changes += 1;
            self.forget(&effects);
        }
    }

    fn store(&mut self, whole: &mut Value) {
        let [target, source] = whole.operands();
        let (range, ty) = (source.range, target.ty);
        let is_not_nil = matches!(source.unconverted().kind, Kind::Pointer(PointerOp::Fresh))
            || self.is_known_not_nil(source);
        self.note_changes(whole);
        let is_ordinal = self.program.is_ordinal(ty);
        let is_telling = match whole.kind {
            Kind::Action(Action::Update(..)) => false,
            _ if is_ordinal => range != self.program.trusted(ty),
            _ => is_not_nil && !target.is_moved_by_store(self.facts),
        };
        match is_telling.then(|| self.subject(target)).flatten() {
            Some(Subject::Entire(id)) if is_ordinal => self.knowledge.learn_range(id, range),
            Some(Subject::Pointer(pointer)) => self.knowledge.learn_not_nil(pointer),
            _ => {}
        }
        if let Kind::Action(Action::Store(store) | Action::Update(_, store)) = &mut whole.kind
            && store.noting == Noting::IfPoison
            && is_ordinal
            && !may_be_poison(self.program, range, ty)
        {
            store.noting = Noting::Never;
        }
    }
}

/// The operators of a constant stay only if they give its value with no check.
fn settle_constant(value: &mut Value) {
    match &value.constant {
        Some(Constant::Set(members)) => value.range = hull(members.iter().map(|&it| it.into())),
        &Some(Constant::Ordinal(number))
            if !value.operands.is_empty()
                && !matches!(value.kind, Kind::Text(_))
                && (value.range != Interval::point(number) || value.is_checked()) =>
        {
            value.kind = Kind::Literal { is_written: false };
            value.operands.clear();
            value.range = Interval::point(number);
        }
        _ => {}
    }
}

fn hull(ranges: impl IntoIterator<Item = Interval>) -> Interval {
    let filled = ranges.into_iter().filter(|it| !it.is_empty());
    filled.reduce(Interval::hull).unwrap_or(Interval::EMPTY)
}
