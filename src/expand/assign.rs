//! Assignments (6.8.2.2), and Turbo Pascal's `Inc`, `Dec` and `+=`.

use super::Expander;
use super::ordinal::wrapped;
use super::value::unconverted;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::dialect::CharacterModel;
use crate::program::{
    BinaryOp, Expr, ExprKind, IntegerType, Kin, Layout, TypeId, TypeKind, VarId, VariableKind,
};
use crate::runtime::Runtime;
use crate::steps::build::{action, detail, node, runtime};
use crate::steps::{
    Action, Constant, Detail, Kind, OrdinalOp, Place, PointerOp, SetOp, StepKind, Store, Touch,
    Value,
};

impl Expander<'_, '_> {
    pub(super) fn assignment(&mut self, target: &Expr, value: &Expr) -> StepKind {
        if matches!(target.kind, ExprKind::Variable(id) if self.facts.survey.twin_of(id) != id) {
            return StepKind::Group(Vec::new());
        }
        let target = if value.value == Some(Constant::Nil) {
            self.behind_at(target)
        } else {
            target
        };
        let (program, mut place) = (self.program, self.place(target, Access::Write));
        if let ExprKind::Convert(source) = &value.kind
            && self.facts.rules.characters == CharacterModel::Counted
            && program.is_sequence(target.ty)
            && !program.is_string(target.ty)
            && !self.is_same_sequence(source, target.ty)
        {
            let count = detail(Detail::Count, target.ty);
            let operands = [place.address(Access::Write), count, self.string(source)];
            return StepKind::Do(runtime(Runtime::StrToChars, Touch::Nothing, operands));
        }
        let store = Store {
            is_statement: true,
            restores_table: self.may_be_descendant(value),
            ..Store::default()
        };
        let value = match place.is_image(program) && program.kin(place.ty) == Kin::Boolean(1) {
            // A byte that is neither 0 nor 1 is copied as it is.
            true => {
                let value = self.stored_ordinal(value);
                if program.is_character(value.ty) {
                    self.view_as_byte(&mut place);
                }
                value
            }
            false => self.assigned(value, place.ty),
        };
        let operands = [place, value];
        StepKind::Do(action(Action::Store(store), operands, target.span))
    }

    /// Whether it is an object whose table of methods may be that of another type.
    pub(super) fn may_be_descendant(&self, value: &Expr) -> bool {
        let is_own = |id: VarId| !matches!(self.program[id].kind, VariableKind::Parameter(_));
        self.program.table_root(value.ty).is_some()
            && (self.program.inner_layout(value.ty) == Layout::Turbo
                || !matches!(value.kind, ExprKind::Variable(id) if is_own(id)))
    }

    /// A value on its way to a variable of type `ty`. Storing a string cuts it short.
    pub(super) fn assigned(&mut self, value: &Expr, ty: TypeId) -> Value {
        match self.program.is_string(value.ty) {
            true => self.string(unconverted(value)),
            false => self.value_for(value, ty),
        }
    }

    pub(super) fn update(&mut self, target: &Expr, op: BinaryOp, operand: &Expr) -> Value {
        let place = self.place(target, Access::Update);
        if self.program.is_string(target.ty) {
            return action(Action::Append, [place, self.string(operand)], target.span);
        }
        let id = self.new_binding();
        let current = Value {
            site: place.site,
            ..node(Kind::Place(Place::Bound(id)), [], place.ty, target.span)
        };
        let value = self.updated(current.load(), op, operand, target);
        action(
            Action::Update(id, Store::default()),
            [place, value],
            target.span,
        )
    }

    fn updated(&mut self, current: Value, op: BinaryOp, operand: &Expr, target: &Expr) -> Value {
        let (ty, span) = (target.ty, target.span);
        match self.program.kind(ty) {
            TypeKind::Set { .. } => {
                let mut members = self.set(unconverted(operand));
                if op == BinaryOp::Add {
                    members = self.assignable(members, ty, operand.span);
                }
                node(Kind::Set(SetOp::Combine(op)), [current, members], ty, span)
            }
            TypeKind::Real(_) => {
                let kind = self.real_operation(op, operand, span);
                let result = node(kind, [current, self.real_operand(operand)], ty, span);
                self.rounded(result.within(Kind::Convert), span)
            }
            TypeKind::Pointer(_) if self.program.is_far(current.ty) => {
                let operands = [current, self.ordinal(operand)];
                self.far_step(op, operands, ty, span)
            }
            TypeKind::Pointer(_) => {
                let operands = [current, self.ordinal(operand)];
                node(Kind::Pointer(PointerOp::Step(op)), operands, ty, span)
            }
            _ => {
                let integer = IntegerType {
                    bits: 64,
                    signed: self.program.storage(ty) != Some(IntegerType::unsigned(64)),
                };
                let operands = vec![current, self.ordinal(unconverted(operand))];
                let result = self.integer_operation(op, operands, integer, target);
                let is_partial = self.program.interval(ty) != self.program.held_by(ty);
                let is_checked =
                    self.checks(Switch::Range, span) || self.checks(Switch::Overflow, span);
                match self.rules.checks_steps && is_checked {
                    true => self.converted_result(result, ty, span),
                    // What has wrapped around must still be in a subrange.
                    false if self.checks(Switch::Range, span) && is_partial => {
                        let storage = self.program.storage(ty).unwrap_or(integer);
                        let result = result.within(Kind::Ordinal(OrdinalOp::WrapTo(storage)));
                        self.converted(result, ty, span)
                    }
                    false => wrapped(result, ty, span),
                }
            }
        }
    }
}
