//! Function-designators (6.7.3), procedure-statements (6.8.2.3), and routines as values.

use super::{Context, Designator, node};
use crate::check::body::BodyChecker;
use crate::check::builtin::{self, Builtin, BuiltinFunction};
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{Feature, RoutineValues};
use crate::program::{Call, Callee, Expr, ExprKind, Role, RoutineId, StmtKind, TypeId};
use crate::span::Span;
use crate::syntax::ast;
use std::ops::RangeInclusive;

impl BodyChecker<'_, '_> {
    /// `base(arguments)`: a call or a cast.
    pub fn apply(
        &mut self,
        base: Designator,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Designator {
        let name = base.span();
        let is = match base {
            Designator::Routine(callee, _) => return self.call(callee, name, arguments, span),
            Designator::Value(value) if self.types().signature(value.ty).is_some() => {
                self.decide_by_call(value.ty, arguments);
                return self.call(Callee::Indirect(value), name, arguments, span);
            }
            Designator::Builtin(builtin, name) => {
                return builtin::check_call(self, builtin, name, arguments, span);
            }
            Designator::Type(ty, _) => {
                return Designator::Value(self.cast(ty, name, arguments, span));
            }
            Designator::Value(value) if self.types().is_invalid(value.ty) => None,
            Designator::Value(value) if value.value.is_some() => Some("a constant"),
            Designator::Value(value) if self.types().is_variable(&value) => Some("a variable"),
            Designator::Value(_) => Some("a value"),
            Designator::Unit(..) => Some("a unit"),
            Designator::Statement(..) => Some("a call of a procedure"),
        };
        if let Some(is) = is {
            self.error(
                name,
                problem::WrongKind(self.env.source.quote(name), is, "a procedure or a function"),
            );
        }
        self.check_all_loosely(arguments);
        Designator::Value(self.types().invalid(span))
    }

    pub fn check_all_loosely(&mut self, arguments: &[ast::Argument]) {
        arguments
            .iter()
            .for_each(|argument| self.check_loosely(&argument.value));
    }

    pub fn has_result(&self, callable: &Designator) -> bool {
        match callable {
            Designator::Routine(callee, _) => self.result_of(callee).is_some(),
            Designator::Builtin(builtin, _) => builtin.is_function(),
            Designator::Value(value) => self
                .types()
                .signature(value.ty)
                .is_some_and(|it| it.result.is_some()),
            _ => false,
        }
    }

    fn callee_type(&self, callee: &Callee) -> TypeId {
        match *callee {
            Callee::Routine(id) | Callee::Method { method: id, .. } => {
                self.env.routines.signature_of(id)
            }
            Callee::Indirect(ref value) => value.ty,
        }
    }

    /// A constructor tells whether it succeeded.
    fn result_of(&self, callee: &Callee) -> Option<TypeId> {
        match *callee {
            Callee::Method { method, .. } if self.env.program.method(method)?.is_constructor => {
                Some(self.env.basic.boolean)
            }
            _ => self.types().signature(self.callee_type(callee))?.result,
        }
    }

    fn call(
        &mut self,
        callee: Callee,
        name: Span,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Designator {
        if let (&Callee::Routine(id), [argument]) = (&callee, arguments)
            && let Some(twin) = self.env.routines.state(id).for_strings
        {
            let value = self.character_or_string_call([id, twin], argument, span);
            return Designator::Value(value.unwrap_or_else(|| self.types().invalid(span)));
        }
        let result = self.result_of(&callee);
        match (self.checked_call(callee, name, arguments, span), result) {
            (None, _) => Designator::Value(self.types().invalid(span)),
            (Some(call), None) => Designator::Statement(StmtKind::Call(call), span),
            (Some(call), Some(ty)) => Designator::Value(node(
                ExprKind::Call(Box::new(call)),
                self.env.usable(ty, span),
                span,
            )),
        }
    }

    fn character_or_string_call(
        &mut self,
        [for_character, for_string]: [RoutineId; 2],
        argument: &ast::Argument,
        span: Span,
    ) -> Option<Expr> {
        self.refuse_format(argument);
        let value = self.expression(&argument.value);
        let value = self.types().valid(value)?;
        let id = if self.types().is_char(value.ty) {
            for_character
        } else {
            for_string
        };
        let signature = self.types().signature(self.env.routines.signature_of(id))?;
        let (formal, result) = (signature.parameters.first()?.ty, signature.result?);
        let call = Call {
            callee: Callee::Routine(id),
            arguments: vec![self.convert(value, formal)],
            span,
        };
        Some(node(ExprKind::Call(Box::new(call)), result, span))
    }

    pub fn checked_call(
        &mut self,
        callee: Callee,
        name: Span,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Option<Call> {
        let ty = self.callee_type(&callee);
        let routine = match callee {
            Callee::Routine(id) | Callee::Method { method: id, .. } => Some(id),
            Callee::Indirect(_) => None,
        };
        routine.inspect(|&id| self.note_callee(id));
        let count = self.types().signature(ty)?.parameters.len();
        let defaults = routine.map_or(0, |id| self.env.routines.default_arguments(id).len());
        let heading = routine.filter(|&id| !self.env.program.is_library_routine(id));
        let heading = heading.map_or(Span::default(), |id| self.env.program[id].definition.span);
        let given =
            self.plain_arguments(name, heading, arguments, count - defaults..=count, span)?;
        let role = routine.and_then(|id| self.env.program.role(id));
        if role == Some(Role::AssignsName) {
            self.env.file_use.note_naming();
        }
        let mut arguments = self.arguments(ty, routine, &given);
        if let Some(id) = routine {
            let missing =
                &self.env.routines.default_arguments(id)[defaults + given.len() - count..];
            arguments.extend_from_slice(missing);
        }
        if let (Some(Role::MakesPointer), [segment, offset]) = (role, &arguments[..])
            && segment
                .ordinal()
                .is_some_and(|it| it != 0 || offset.ordinal() > Some(0))
        {
            self.env.note_unsupported("a fixed address", span);
            return None;
        }
        Some(Call {
            callee,
            arguments,
            span,
        })
    }

    /// The arguments, if there is an allowed number of them. They may not have field widths.
    pub fn plain_arguments<'s>(
        &mut self,
        name: Span,
        heading: Span,
        arguments: &'s [ast::Argument],
        allowed: RangeInclusive<usize>,
        span: Span,
    ) -> Option<Vec<&'s ast::Expr>> {
        arguments
            .iter()
            .for_each(|argument| self.refuse_format(argument));
        if allowed.contains(&arguments.len()) {
            return Some(arguments.iter().map(|argument| &argument.value).collect());
        }
        let wanted = match allowed.into_inner() {
            (0, 0) => "no arguments".into(),
            (1, 1) => "1 argument".into(),
            (least, usize::MAX) => format!("{least} or more arguments"),
            (least, most) if least == most => format!("{least} arguments"),
            (least, most) => format!("{least} to {most} arguments"),
        };
        let report =
            problem::ArgumentCount(self.env.source.quote(name), wanted, arguments.len()).at(span);
        self.report(report.see(heading, "declared here"));
        self.check_all_loosely(arguments);
        None
    }

    pub fn refuse_format(&mut self, argument: &ast::Argument) {
        if let Some(format) = &argument.format {
            let rule = "only a value that is written as text can have a field width";
            self.error(format.span, problem::FormatMisplaced(rule));
        }
    }

    fn note_callee(&mut self, callee: RoutineId) {
        let caller = self.env.blocks.routine();
        self.env.routines.state(caller).callees.push(callee);
    }

    /// 6.6.3.4, 6.6.3.5: an expression in which a routine's name stands for the routine.
    pub fn routine_value(&mut self, expr: &ast::Expr) -> Expr {
        match self.designator(expr, Context::Routine) {
            Designator::Value(value) => value,
            other => self.routine_of(other),
        }
    }

    /// The library's routine that does what a required function does.
    fn passable_twin(&self, builtin: Builtin) -> Option<RoutineId> {
        match builtin {
            Builtin::Function(BuiltinFunction::Arithmetic(function))
                if self.env.source.has(Feature::RequiredAsArgument) =>
            {
                self.env.program.routine_with(Role::Passable(function))
            }
            _ => None,
        }
    }

    /// The routine that a designator other than a value names.
    pub fn routine_of(&mut self, designator: Designator) -> Expr {
        let span = designator.span();
        match designator {
            Designator::Routine(Callee::Routine(id), _) => {
                if self.env.program.rules.routine_values == RoutineValues::Addresses
                    && self.env.program.is_nested(id)
                {
                    self.error(
                        span,
                        problem::NestedRoutineValue(self.env.source.quote(span)),
                    );
                } else if self.env.program.is_library_routine(id) {
                    self.error(
                        span,
                        problem::RequiredAsArgument(self.env.source.quote(span)),
                    );
                } else {
                    self.note_callee(id);
                    return node(
                        ExprKind::Routine(id),
                        self.env.routines.signature_of(id),
                        span,
                    );
                }
            }
            Designator::Routine(..) => self
                .env
                .note_unsupported("a method as a procedural value", span),
            Designator::Builtin(builtin, _) => {
                if let Some(id) = self.passable_twin(builtin) {
                    return node(
                        ExprKind::Routine(id),
                        self.env.routines.signature_of(id),
                        span,
                    );
                }
                let report = problem::RequiredAsArgument(self.env.source.quote(span)).at(span);
                self.report(report.advise("pass a routine of your own that calls it"));
            }
            Designator::Type(ty, _) if self.types().is_invalid(ty) => {}
            other => return self.value_of(other),
        }
        self.types().invalid(span)
    }
}
