//! The required procedures (6.6.5) and the irregular ones of the other dialects, apart from those
//! on files and on the heap.

use super::Expander;
use super::heap::action_list;
use crate::analysis::Interval;
use crate::analysis::walk::Access;
use crate::dialect::RealArithmetic;
use crate::program::{Expr, IntegerType, Precision, Procedure, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{action, detail, here, node, number, runtime, store};
use crate::steps::{Action, Detail, Kind, OrdinalOp, Place, Touch, Value};

impl Expander<'_, '_> {
    /// Gives nothing for a procedure on a file.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn procedure(
        &mut self,
        procedure: Procedure,
        arguments: &[Expr],
        span: Span,
    ) -> Option<Value> {
        Some(match procedure {
            Procedure::Pack | Procedure::Unpack => self.transfer(procedure, arguments, span),
            Procedure::Halt => {
                let wrap = Kind::Ordinal(OrdinalOp::WrapTo(IntegerType::INT32));
                let status = arguments.first().map(|it| self.ordinal(it).within(wrap));
                runtime(Runtime::Halt, Touch::Library, [status.unwrap_or(number(0))])
            }
            Procedure::Mark | Procedure::Release | Procedure::GetMem | Procedure::FreeMem => {
                self.heap_procedure(procedure, arguments, span)
            }
            Procedure::Date => runtime(Runtime::Date, Touch::Library, self.letters(&arguments[0])),
            Procedure::Time => runtime(Runtime::Time, Touch::Library, self.letters(&arguments[0])),
            Procedure::Argv => {
                let (position, [start, count]) =
                    (self.ordinal(&arguments[0]), self.letters(&arguments[1]));
                runtime(
                    Runtime::Argument,
                    Touch::Stops,
                    [position, start, count, here(span)],
                )
            }
            Procedure::Remove => {
                let arguments = [self.characters(&arguments[0]), here(span)];
                runtime(Runtime::Remove, Touch::ChangesFile, arguments)
            }
            Procedure::Val => self.string_to_number(arguments, span),
            Procedure::Insert => self.insert(arguments, span),
            Procedure::Delete => {
                let string = self
                    .place(&arguments[0], Access::Update)
                    .address(Access::Update);
                let [index, count] = [1, 2].map(|position| self.ordinal(&arguments[position]));
                runtime(Runtime::StrDelete, Touch::Nothing, [string, index, count])
            }
            Procedure::Reset
            | Procedure::Rewrite
            | Procedure::Get
            | Procedure::Put
            | Procedure::Page
            | Procedure::Close
            | Procedure::Flush
            | Procedure::BreakIn
            | Procedure::SetPos
            | Procedure::LineLimit
            | Procedure::BlockRead
            | Procedure::BlockWrite => return None,
        })
    }

    /// An array that the runtime fills, and its number of characters.
    pub(super) fn letters(&mut self, array: &Expr) -> [Value; 2] {
        let start = self.place(array, Access::Write).address(Access::Write);
        [start, detail(Detail::Count, array.ty)]
    }

    /// Evaluates operands in order, for an operation that uses them in another. Gives the action,
    /// and a name for each.
    pub(super) fn together<const N: usize>(&mut self, operands: [Value; N]) -> (Value, [Value; N]) {
        let mut bindings = Vec::new();
        let names = operands.map(|operand| {
            let [binding, name] = self.named(operand);
            bindings.push(binding);
            name
        });
        (action(Action::Together, bindings, Span::default()), names)
    }

    /// `Insert(source, string, index)`
    fn insert(&mut self, arguments: &[Expr], span: Span) -> Value {
        let operands = [
            self.string(&arguments[0]),
            self.place(&arguments[1], Access::Update),
            self.ordinal(&arguments[2]),
        ];
        let (found, [part, string, index]) = self.together(operands);
        let operands = [
            string.address(Access::Update),
            self.capacity(&arguments[1]),
            part,
            index,
        ];
        let insertion = runtime(Runtime::StrInsert, Touch::Nothing, operands);
        action_list(vec![found, Value { span, ..insertion }])
    }

    /// `Val(text, variable, code)`
    fn string_to_number(&mut self, arguments: &[Expr], span: Span) -> Value {
        let operands = [
            self.string(&arguments[0]),
            self.place(&arguments[1], Access::Write),
        ];
        let (mut found, [digits, target]) = self.together(operands);
        let status = self.place(&arguments[2], Access::Write);
        let naming = self.naming_for_store(&status);
        let [binding, status] = status.bind(self.new_binding(), "target", naming, Access::Write);
        found.operands.push(binding);
        let [made, code] = self.named(node(
            Kind::Place(Place::Code),
            [],
            self.program.integer,
            span,
        ));
        let operands = [digits, code.clone().address(Access::Write)];
        let number = match self.program.storage(target.ty) {
            _ if self.rules.has_library_of_version_3 && self.is_of_version_3(target.ty) => {
                self.value_of_version_3(operands, &target, span)
            }
            Some(_) if self.scans_as_long(target.ty) => {
                let call = runtime(Runtime::ValLong, Touch::Nothing, operands);
                let number = self.integer_result(call, IntegerType::INT32, Interval::INT32);
                self.converted(number, target.ty, span)
            }
            Some(integer) => {
                let (function, wide) = match integer.signed {
                    true => (Runtime::ValInt, IntegerType::INT64),
                    false => (Runtime::ValUnsigned, IntegerType::unsigned(64)),
                };
                let call = runtime(function, Touch::Nothing, operands);
                let number = self.integer_result(call, wide, wide.into());
                number.within(Kind::Ordinal(OrdinalOp::WrapTo(integer)))
            }
            None => {
                let functions = [Runtime::ValReal48, Runtime::ValReal, Runtime::ValExtended];
                self.real_result(functions, &arguments[1], |it| {
                    runtime(it, Touch::Nothing, operands)
                })
            }
        };
        let code = Value {
            range: Interval::BYTE,
            ..code.within(Kind::Peek)
        };
        action_list(vec![
            found,
            made,
            store(target, number, span),
            store(status, code, span),
        ])
    }

    fn is_of_version_3(&self, ty: TypeId) -> bool {
        match self.program.kind(ty) {
            TypeKind::Real(precision) => *precision == Precision::Real,
            _ => self
                .program
                .held_by(ty)
                .is_within(IntegerType::signed(16).into()),
        }
    }

    /// Turbo Pascal 3's `Val`, which may leave `target` as it is.
    fn value_of_version_3(&self, [digits, code]: [Value; 2], target: &Value, span: Span) -> Value {
        let (operands, ty) = ([digits, code, self.peek(target.clone())], target.ty);
        if !self.program.is_ordinal(ty) {
            let number = runtime(Runtime::Turbo3ValReal, Touch::Nothing, operands);
            return self.rounded(number.typed(ty, span), span);
        }
        let call = runtime(Runtime::Turbo3ValInt, Touch::Nothing, operands);
        let number = self.integer_result(call, IntegerType::INT32, IntegerType::signed(16).into());
        self.converted(number, ty, span)
    }

    /// Whether the text of an integer for a variable of type `ty` is Turbo Pascal's `LongInt`.
    pub(super) fn scans_as_long(&self, ty: TypeId) -> bool {
        self.rules.long_bits <= 32 && self.program.held_by(ty).is_within(Interval::INT32)
    }

    /// A real for `target`, from the function for the range of six bytes, of a `double` or of a
    /// `long double`.
    pub(super) fn real_result(
        &self,
        [six_bytes, double, long]: [Runtime; 3],
        target: &Expr,
        call: impl FnOnce(Runtime) -> Value,
    ) -> Value {
        let (ty, real) = (target.ty, self.program.required.real);
        let is_software =
            self.real_rules_at(target.span).real_arithmetic == RealArithmetic::Software;
        let (function, own_type) = match self.program.kind(ty) {
            TypeKind::Real(Precision::Extended | Precision::Comp) => (long, ty),
            TypeKind::Real(Precision::Real) if is_software => (six_bytes, real),
            _ => (double, real),
        };
        let span = Span::default();
        let number = call(function).typed(own_type, span);
        self.rounded(number.giving(Kind::Convert, ty, span), target.span)
    }
}
