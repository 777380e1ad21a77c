//! Actions, and the bindings that later operands name.

use super::{Binding, OperandWriter, Place};
use crate::c;
use crate::c::build::{call, null};
use crate::runtime::Runtime;
use crate::steps::{self, Action, Kind, Naming, PointerOp, Value};

impl<'p> OperandWriter<'_, 'p> {
    /// Evaluates an operand for its effects alone.
    pub fn perform(&mut self, value: &Value) {
        match &value.kind {
            Kind::Action(action) => self.action(action, value),
            Kind::Then => value.operands.iter().for_each(|it| self.perform(it)),
            _ if value.is_place() => drop(self.place(value)),
            Kind::Bind(binding) => self.bind_value(binding, value),
            Kind::Pointer(PointerOp::Undone) => {
                let [object, succeeds] = value.operands().each_ref().map(|it| self.fetched(it));
                let undone = c::Expr::Comma(vec![
                    call(Runtime::FreeMem, [object.clone(), null()]),
                    null(),
                ]);
                self.emit(object.clone().assign(succeeds.choose(object, undone)));
            }
            _ => {
                let invocation = self.invoked(value, None);
                invocation.into_iter().for_each(|it| self.emit_result(it));
            }
        }
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn action(&mut self, action: &Action, whole: &Value) {
        match action {
            &Action::Store(store) => self.assignment(store, whole),
            &Action::Update(id, store) => {
                let [target, source] = whole.operands();
                let place = self.place(target);
                let place = self.repeatable_place("target", place);
                self.body.bindings.insert(id, Binding::Place(place.clone()));
                self.assign(place, source, store, whole.span);
            }
            Action::Append => self.append(whole),
            &Action::Pack { may_overlap } => {
                let [source, target] = whole.operands().each_ref().map(|it| self.place(it));
                let size = self.byte_size(source.ty);
                self.copy_bytes(target.expr, source.expr, size, may_overlap);
            }
            Action::Together => whole.operands.iter().for_each(|it| self.perform(it)),
            Action::Discard => {
                let value = self.value(whole.first());
                self.emit(value.discarded());
            }
            Action::Evaluate => {
                let value = self.value(whole.first());
                self.emit_result(value);
            }
            Action::TagChanged => {
                let tag = self.place(whole.first());
                self.note_tag_change(&tag, whole.span);
            }
            Action::FixVariants(selection) => self.fix_variants(whole.first(), selection),
            Action::CheckDisposal(selection) => {
                self.check_disposal(whole.first(), selection, whole.span)
            }
        }
    }

    pub(super) fn bind_place(&mut self, binding: &steps::Binding, place: &Value) -> Place<'p> {
        let place = self.place(place);
        let place = match binding.naming {
            Naming::IfComplex if place.expr.is_simple() => place,
            Naming::IfLong if is_short(&place.expr) => place,
            Naming::Never => place,
            Naming::Always | Naming::IfComplex | Naming::IfLong => {
                self.pinned(&binding.hint, place)
            }
        };
        let bound = Place {
            anchors: Vec::new(),
            ..place.clone()
        };
        self.body.bindings.insert(binding.id, Binding::Place(bound));
        place
    }

    /// Only a pointer is ever used twice, and so needs a temporary.
    fn bind_value(&mut self, binding: &steps::Binding, whole: &Value) {
        let bound = match self.program.is_ordinal(whole.ty) {
            true => Binding::Ordinal(self.ordinal(whole.first())),
            false => Binding::Other(match (self.value(whole.first()), binding.naming) {
                (value, Naming::Never) => value,
                (value, Naming::IfComplex) if value.is_simple() => value,
                (value, _) => {
                    let ty = match self.program.pointer_domain(whole.ty) {
                        Some(domain) => self.file.reference_type(domain, false),
                        None => c::Type::VOID.pointer(),
                    };
                    self.keep(&binding.hint, ty, value)
                }
            }),
        };
        self.body.bindings.insert(binding.id, bound);
    }
}

/// Whether a record is named so briefly that it may stand before each of its fields.
fn is_short(record: &c::Expr) -> bool {
    fn length(expr: &c::Expr) -> u32 {
        match expr {
            c::Expr::Name(_) => 1,
            c::Expr::Member(whole, _) => length(whole).saturating_add(1),
            c::Expr::Unary(c::UnaryOp::Deref, pointer) => length(pointer),
            _ => u32::MAX,
        }
    }
    length(record) <= 3
}
