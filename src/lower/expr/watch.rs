//! The sanitizer's checks and notes on places: calls of `runtime-c/sanitizer/`.

use super::{OperandWriter, Place};
use crate::analysis::POISON;
use crate::c;
use crate::c::build::{call, int};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Value, Watch};

impl<'p> OperandWriter<'_, 'p> {
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn watched(&mut self, watch: &Watch, whole: &Value) -> Place<'p> {
        let (place, span) = (self.place(whole.first()), whole.span);
        match watch {
            Watch::Defined => Place {
                expr: self.defined_value(&place, span),
                ..place
            },
            Watch::PartlyDefined => {
                let place = self.repeatable_place("source", place);
                let [address, size] = self.extent(&place);
                self.emit_check(
                    Runtime::PartlyDefined,
                    [address, size, self.file.quoted(span)],
                    span,
                );
                place
            }
            Watch::EachDefined => {
                let count = self.character_count(place.ty);
                let size = self.byte_size(self.program.stored_element(place.ty));
                let arguments = [place.expr, count, size, self.file.quoted(span)];
                Place {
                    expr: self.file.check(Runtime::EachDefined, arguments, span),
                    ..place
                }
            }
            Watch::Entire => self.entire(place, span),
            Watch::Variants(variants) => self.enter_variants(place, variants, span),
            Watch::Held => {
                for (kind, anchor) in &place.anchors {
                    let arguments = [
                        c::Expr::Builtin(kind),
                        anchor.clone(),
                        self.file.quoted(span),
                    ];
                    self.emit_check(Runtime::Hold, arguments, span);
                }
                place
            }
            Watch::Constructed => {
                let object = self.repeatable_place("object", place);
                let table = self.method_table(&object);
                self.emit_check(Runtime::CheckConstructed, table, span);
                object
            }
        }
    }

    /// The address and the size of a place.
    pub fn extent(&mut self, place: &Place) -> [c::Expr; 2] {
        [self.address(place.clone()), self.byte_size(place.ty)]
    }

    /// The value of a variable that is not structured, and may be undefined.
    pub(super) fn defined_value(&mut self, place: &Place, span: Span) -> c::Expr {
        let pointer = self.file.address_type(place.ty, true);
        let [address, size] = self.extent(place);
        let defined = self.file.check(
            Runtime::Defined,
            [address, size, self.file.quoted(span)],
            span,
        );
        defined.cast(pointer).pointee()
    }

    /// The target in a form that still denotes it after the store, which may change an index.
    pub fn found_for_store(&mut self, target: Place<'p>) -> Place<'p> {
        fn is_fixed(expr: &c::Expr) -> bool {
            match expr {
                c::Expr::Member(whole, _) | c::Expr::Unary(c::UnaryOp::Deref, whole) => {
                    is_fixed(whole)
                }
                expr => matches!(expr, c::Expr::Name(_)),
            }
        }
        if is_fixed(&target.expr) {
            target
        } else {
            self.pinned("target", target)
        }
    }

    pub fn note_store(&mut self, target: &Place<'p>, span: Span) {
        let function = match self.program.as_record(target.ty) {
            Some(_) => Runtime::Filled,
            None => Runtime::Stored,
        };
        let arguments = self.extent(target);
        self.emit(call(function, arguments));
        self.note_tag_change(target, span);
    }

    /// A string literal, which may hold the poison byte as a character.
    pub(super) fn defined_literal(&self, literal: c::Expr, bytes: &[u8]) -> c::Expr {
        if self.facts.marks_bytes() && bytes.contains(&POISON) {
            call(Runtime::Filled, [literal, int(bytes.len() as i128)])
        } else {
            literal
        }
    }
}
