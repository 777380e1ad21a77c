//! The C arguments of routines and of the runtime.

use super::{OperandWriter, Place};
use crate::c;
use crate::c::build::{call, int, text};
use crate::program::{Passing, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::{Check, Detail, Kind, TextOp, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn argument(&mut self, argument: &Value) -> c::Expr {
        match &argument.kind {
            &Kind::Detail(detail) => self.detail(detail, argument),
            Kind::Reference(reference) => self.reference(reference.passing, argument),
            _ => self.value(argument),
        }
    }

    /// Characters take two arguments.
    pub(super) fn add_runtime_argument(&mut self, argument: &Value, arguments: &mut Vec<c::Expr>) {
        if matches!(argument.bare().kind, Kind::Text(TextOp::Characters { .. })) {
            let (start, count) = self.characters(argument);
            return arguments.extend([start, count]);
        }
        arguments.push(self.runtime_argument(argument));
    }

    pub(super) fn runtime_argument(&mut self, argument: &Value) -> c::Expr {
        match (
            &argument.kind,
            self.program.kind(self.program.host(argument.ty)),
        ) {
            (Kind::Address(_), _) => {
                let place = self.place(argument.first());
                self.address(place)
            }
            (&Kind::Check(check @ (Check::Located | Check::Inspected)), _) => {
                let file = self.runtime_argument(argument.first());
                self.located(file, check, argument.span)
            }
            (Kind::Text(TextOp::Name), _) => self.name_of_ordinal(argument.first()),
            (Kind::Literal { .. } | Kind::Named(_), TypeKind::Invalid) => self.c_string(argument),
            (Kind::Detail(_) | Kind::Reference(_), _) => self.argument(argument),
            // The parameter is wider than the argument's type, and so would not wrap it around.
            (_, TypeKind::Integer(_)) => self.ordinal(argument).expr,
            _ => self.value(argument),
        }
    }

    /// The address of a file, after telling it where it is used.
    pub(super) fn located(
        &mut self,
        file: c::Expr,
        check: Check,
        span: crate::span::Span,
    ) -> c::Expr {
        let function = match check {
            Check::Inspected => Runtime::InspectFile,
            _ => Runtime::At,
        };
        self.file.check(function, [file], span)
    }

    fn name_of_ordinal(&mut self, ordinal: &Value) -> c::Expr {
        let TypeKind::Enum(members) = self.program.kind(self.program.host(ordinal.ty)) else {
            return self.value(ordinal).choose(text("TRUE"), text("FALSE"));
        };
        let (names, position) = (
            self.file.member_names(ordinal.ty, members),
            self.ordinal(ordinal),
        );
        let operands = [position.expr, int(0), int(members.len() as i128 - 1)];
        names.index(self.file.check(Runtime::Index, operands, ordinal.span))
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn detail(&mut self, detail: Detail, whole: &Value) -> c::Expr {
        let ty = whole.ty;
        match detail {
            Detail::Number(number) => int(number.into()),
            Detail::Word(word) => c::Expr::Builtin(word),
            Detail::Here => self.file.at(whole.span),
            Detail::Quotation => self.file.quoted(whole.span),
            Detail::Size => self.size_in(ty, whole.site.layout),
            Detail::Count => self.character_count(ty),
            Detail::LastOffset => {
                let [first, last] = self.array_bounds(ty);
                last.signed().expr.minus(first.signed().expr)
            }
            Detail::Capacity(variable) => self.capacity(ty, variable),
            Detail::Lowest | Detail::Highest => {
                let [lowest, highest] = self.file.type_bounds(ty);
                if detail == Detail::Lowest {
                    lowest
                } else {
                    highest
                }
            }
            Detail::Codec => self.codec(ty),
            Detail::Messages => call(Runtime::Messages, []),
        }
    }

    fn reference(&mut self, passing: Passing, whole: &Value) -> c::Expr {
        let (program, formal, operand) = (self.program, whole.ty, whole.first());
        let place = match operand.is_place() {
            true => self.place(operand),
            false if program.is_string(formal) => return self.string(operand),
            false => self.whole(operand),
        };
        let is_const = self.file.is_passed_as_const(passing, formal);
        match program.is_conformant(formal) {
            true => self.first_element(place, formal, is_const),
            false => self.address_as(place, formal, is_const),
        }
    }

    fn first_element(&mut self, array: Place<'p>, formal: TypeId, is_const: bool) -> c::Expr {
        let element = |ty| self.program.canonical(self.program.stored_element(ty));
        if matches!(self.program.kind(array.ty), TypeKind::CharString(_))
            || element(array.ty) == element(formal)
        {
            self.address_as(array, formal, is_const)
        } else {
            self.address(array)
                .cast(self.file.address_type(formal, is_const))
        }
    }
}
