//! What is known about variables, from the assignments, checks and conditions so far.

use std::rc::Rc;

use super::Pruner;
use crate::analysis::walk::Access;
use crate::analysis::{Effects, Facts, Interval, Root};
use crate::program::{BinaryOp, TypeKind, VarId, VariableKind};
use crate::steps::{Constant, IntegerOp, Kind, OrdinalOp, Overflow, Path, Place, Value};

/// Of each kind. It keeps the work for each statement constant.
const MOST_FACTS: usize = 8;

/// How far into a condition facts are looked for.
const DEEPEST_CONDITION: u32 = 8;

#[derive(Clone, Default)]
pub struct Knowledge {
    ranges: Vec<(VarId, Interval)>,
    components: Vec<(Rc<Component>, Interval)>,
    not_nil: Vec<Rc<Component>>,
}

/// A variable of which something can be known.
#[derive(Clone)]
pub enum Subject {
    Entire(VarId),
    Pointer(Rc<Component>),
}

/// A variable that is known by its path.
pub struct Component {
    path: Path,
    /// Those of finding and reading it.
    effects: Effects,
}

impl Knowledge {
    /// Keeps what also holds on another way to the same point.
    pub fn merge(&mut self, other: &Knowledge) {
        self.ranges.retain_mut(|(id, range)| {
            let other = other.range(*id);
            other.map(|other| *range = range.hull(other)).is_some()
        });
        self.components.retain_mut(|(own, range)| {
            let other = other.components.iter().find(|it| it.0.path == own.path);
            other.map(|other| *range = range.hull(other.1)).is_some()
        });
        self.not_nil.retain(|it| other.is_not_nil(&it.path));
    }

    fn range(&self, variable: VarId) -> Option<Interval> {
        let known = self.ranges.iter().find(|(id, _)| *id == variable);
        known.map(|(_, range)| *range)
    }

    fn is_not_nil(&self, path: &Path) -> bool {
        self.not_nil.iter().any(|known| known.path == *path)
    }

    pub fn learn_range(&mut self, variable: VarId, range: Interval) {
        self.ranges.retain(|(id, _)| *id != variable);
        remember(&mut self.ranges, (variable, range));
    }

    pub fn learn_not_nil(&mut self, pointer: Rc<Component>) {
        if !self.is_not_nil(&pointer.path) {
            remember(&mut self.not_nil, pointer);
        }
    }
}

fn remember<T>(facts: &mut Vec<T>, fact: T) {
    if facts.len() == MOST_FACTS {
        facts.remove(0);
    }
    facts.push(fact);
}

impl Pruner<'_, '_> {
    pub(super) fn subject(&self, place: &Value) -> Option<Subject> {
        match (&place.bare().kind, self.program.kind(place.ty)) {
            (Kind::Place(Place::Bound(id)), _) => self.bound_places.get(id).cloned(),
            (_, TypeKind::Pointer(_)) => self.component(place).map(Subject::Pointer),
            // C may change an external variable at any time.
            (&Kind::Place(Place::Variable(id)), _) => {
                let is_external = matches!(self.program[id].kind, VariableKind::External(_));
                (!is_external).then_some(Subject::Entire(id))
            }
            _ => None,
        }
    }

    /// The entire variable whose value this is.
    pub(super) fn entire_variable(&self, value: &Value) -> Option<VarId> {
        let place = value.loaded().filter(|it| self.program.is_ordinal(it.ty))?;
        match self.subject(place)? {
            Subject::Entire(id) => Some(id),
            Subject::Pointer(_) => None,
        }
    }

    /// Notes that an ordinal is within `limits`, if it is a variable, perhaps with a constant added.
    pub(super) fn learn_range_of(&mut self, value: &Value, limits: Interval) {
        match (&value.kind, &value.operands[..]) {
            (Kind::Ordinal(OrdinalOp::Arithmetic(it)), [start, distance])
                if it.overflow != Overflow::Wraps =>
            {
                match (it.op, distance.ordinal().map(Interval::point)) {
                    (IntegerOp::Add, Some(distance)) => {
                        self.learn_range_of(start, limits.minus(distance))
                    }
                    (IntegerOp::Subtract, Some(distance)) => {
                        self.learn_range_of(start, limits.plus(distance))
                    }
                    _ => {}
                }
            }
            (Kind::Load, [place]) => {
                if let Some(variable) = self.entire_variable(value) {
                    let left = self.variable_range(variable).intersection(limits);
                    if !left.is_empty() {
                        self.knowledge.learn_range(variable, left);
                    }
                } else if let Some(component) = self.component(place) {
                    let left = value.range.intersection(limits);
                    if !left.is_empty() {
                        self.knowledge
                            .components
                            .retain(|it| it.0.path != component.path);
                        remember(&mut self.knowledge.components, (component, left));
                    }
                }
            }
            _ => {}
        }
    }

    /// What is known of an ordinal that is a field or an element.
    pub(super) fn component_range(&self, value: &Value) -> Option<Interval> {
        let known = Some(&self.knowledge.components).filter(|it| !it.is_empty())?;
        let path = value.path()?;
        known.iter().find(|it| it.0.path == path).map(|it| it.1)
    }

    fn component(&self, place: &Value) -> Option<Rc<Component>> {
        let is_known = |root| {
            root != Root::None
                && !matches!(root, Root::Variable(id) if matches!(self.program[id].kind, VariableKind::External(_)))
        };
        let (path, mut effects) = (
            place.path().filter(|_| is_known(place.site.root))?,
            place.effects(self.facts),
        );
        effects.add(&place.using(self.facts, Access::Read));
        Some(Rc::new(Component { path, effects }))
    }

    pub(super) fn learn_not_nil(&mut self, pointer: &Value) {
        let place = pointer.unconverted().loaded();
        if let Some(Subject::Pointer(pointer)) = place.and_then(|it| self.subject(it)) {
            self.knowledge.learn_not_nil(pointer);
        }
    }

    pub(super) fn is_known_not_nil(&self, pointer: &Value) -> bool {
        !self.knowledge.not_nil.is_empty()
            && (pointer.unconverted().path()).is_some_and(|it| self.knowledge.is_not_nil(&it))
    }

    pub(super) fn variable_range(&self, id: VarId) -> Interval {
        let counter = self.counters.iter().rfind(|it| it.variable == id);
        let declared =
            counter.map_or_else(|| self.program.trusted(self.program[id].ty), |it| it.range);
        let known = self.knowledge.range(id);
        known.map_or(declared, |range| range.confined_to(declared))
    }

    /// Drops the facts that `changes` may end.
    pub(super) fn forget(&mut self, changes: &Effects) {
        let Facts { effects, usage, .. } = self.facts;
        let Knowledge {
            ranges,
            components,
            not_nil,
        } = &mut self.knowledge;
        let reading = |id| effects.using(usage, Root::Variable(id), Access::Read);
        ranges.retain(|&(id, _)| !changes.disturbs(&reading(id)));
        components.retain(|it| !changes.disturbs(&it.0.effects));
        not_nil.retain(|pointer| !changes.disturbs(&pointer.effects));
    }

    /// Notes what follows from the outcome of a condition that has changed nothing.
    pub(super) fn assume(&mut self, condition: &Value, outcome: bool) {
        self.assume_within(condition, outcome, DEEPEST_CONDITION);
    }

    fn assume_within(&mut self, condition: &Value, outcome: bool, depth: u32) {
        match (&condition.kind, &condition.operands[..]) {
            _ if depth == 0 => {}
            (Kind::Ordinal(OrdinalOp::Not), [inner]) => {
                self.assume_within(inner, !outcome, depth - 1)
            }
            (Kind::Ordinal(OrdinalOp::Logic { op, .. }), [left, right])
                if outcome == (*op == BinaryOp::And) =>
            {
                self.assume_within(left, outcome, depth - 1);
                self.assume_within(right, outcome, depth - 1);
            }
            (&Kind::Compare(op), [left, right]) => {
                let op = if outcome { op } else { opposite(op) };
                self.assume_relation(left, op, right);
                self.assume_relation(right, mirrored(op), left);
                self.learn_from_checks(condition);
            }
            _ => self.learn_from_checks(condition),
        }
    }

    fn assume_relation(&mut self, subject: &Value, op: BinaryOp, other: &Value) {
        if op == BinaryOp::NotEqual && other.constant == Some(Constant::Nil) {
            return self.learn_not_nil(subject);
        }
        let Some(variable) = self.entire_variable(subject) else {
            return;
        };
        let (own, bound) = (self.estimate(subject), self.estimate(other));
        let allowed = match op {
            // Free Pascal compares a QWord with a signed value as an Int64.
            _ if !own.hull(bound).is_within(Interval::INT64) => return,
            BinaryOp::Less => Interval::new(own.low, bound.high - 1),
            BinaryOp::LessEqual => Interval::new(own.low, bound.high),
            BinaryOp::Greater => Interval::new(bound.low + 1, own.high),
            BinaryOp::GreaterEqual => Interval::new(bound.low, own.high),
            BinaryOp::Equal => bound,
            _ if bound == Interval::point(own.low) => Interval::new(own.low + 1, own.high),
            _ => return,
        };
        let narrowed = own.intersection(allowed);
        if !narrowed.is_empty() && narrowed != own {
            self.knowledge.learn_range(variable, narrowed);
        }
    }

    /// The values that an ordinal may have by what is known now, without following arithmetic.
    pub(super) fn estimate(&self, value: &Value) -> Interval {
        match (value.ordinal(), self.entire_variable(value), &value.kind) {
            (Some(constant), ..) => Interval::point(constant),
            (_, Some(variable), _) => self.variable_range(variable),
            (.., Kind::Ordinal(OrdinalOp::Arithmetic(it))) if it.op == IntegerOp::Modulo => {
                Interval::INT64.modulo(self.estimate(&value.operands[1]))
            }
            _ => self.program.trusted(value.ty),
        }
    }
}

fn opposite(relation: BinaryOp) -> BinaryOp {
    match relation {
        BinaryOp::Equal => BinaryOp::NotEqual,
        BinaryOp::NotEqual => BinaryOp::Equal,
        BinaryOp::Less => BinaryOp::GreaterEqual,
        BinaryOp::LessEqual => BinaryOp::Greater,
        BinaryOp::Greater => BinaryOp::LessEqual,
        _ => BinaryOp::Less,
    }
}

fn mirrored(relation: BinaryOp) -> BinaryOp {
    match relation {
        BinaryOp::Less => BinaryOp::Greater,
        BinaryOp::LessEqual => BinaryOp::GreaterEqual,
        BinaryOp::Greater => BinaryOp::Less,
        BinaryOp::GreaterEqual => BinaryOp::LessEqual,
        symmetric => symmetric,
    }
}
