//! `write` and `writeln` (6.6.5.2, 6.9.3, 6.9.4), and Turbo Pascal's `Str`.

use super::Transput;
use super::format::{Formatted, RealForm, Written};
use crate::analysis::checking::Check as Switch;
use crate::analysis::is_output;
use crate::analysis::walk::Access;
use crate::expand::Expander;
use crate::expand::value::is_variable_access;
use crate::program::{Expr, ExprKind, Layout, Stmt, TypeId, TypeKind, WriteItem};
use crate::runtime::Runtime;
use crate::steps::build::{detail, node, runtime, temporary, then};
use crate::steps::{
    Alignment, Check, Constant, Detail, Kind, Place, Purpose, StepKind, TextOp, Touch, Value,
};

impl Expander<'_, '_> {
    pub(in crate::expand) fn write(
        &mut self,
        stmt: &Stmt,
        file: &Expr,
        items: &[WriteItem],
        mut is_line: bool,
    ) -> StepKind {
        let can_fail = !is_output(self.program, file) || self.facts.survey.output_may_fail;
        let has_side_effects = items.iter().any(|item| self.changes_anything(&item.value));
        let purpose = Purpose::Write { has_side_effects };
        let mut transput = self.start_transput(stmt, file, purpose, can_fail);
        self.add_for_driver(&mut transput, Runtime::HeedRecord);
        for (position, item) in items.iter().enumerate() {
            let next = items.get(position + 1);
            let action = match transput.file.component {
                Some(component) => self.write_component(&mut transput, &item.value, component),
                None => {
                    let mut formatted = self.formatted(item);
                    is_line =
                        is_line && !(next.is_none() && !self.feeds_lines() && formatted.end_line());
                    let (function, arguments) = match self.needs_turbo_runtime() {
                        true => formatted.turbo_routine(self.program),
                        false => formatted.standard_routine(self.program, item.radix),
                    };
                    transput.call(function, arguments)
                }
            };
            transput.add_item(action, next.map(|it| it.value.span.start));
        }
        if is_line {
            let function = match self.needs_turbo_runtime() {
                true if self.feeds_lines() => Runtime::CrtWriteln,
                true => Runtime::TpWriteln,
                false => Runtime::Writeln,
            };
            transput.add_call(function, []);
        }
        self.add_for_driver(&mut transput, Runtime::FlushRecord);
        self.finish_transput(transput, can_fail)
    }

    /// Whether Crt must tell the end of a line from a `#10`.
    pub(in crate::expand) fn feeds_lines(&self) -> bool {
        self.rules.line_feed_keeps_column && self.facts.survey.feeds_lines
    }

    fn write_component(
        &mut self,
        transput: &mut Transput,
        value: &Expr,
        component: TypeId,
    ) -> Value {
        let (program, span) = (self.program, value.span);
        let is_stored = is_variable_access(value)
            && !matches!(value.kind, ExprKind::Variable(id) if self.facts.usage.variable(id).controls_loop);
        let is_whole =
            program.is_structured(component) && (is_stored || !program.is_string(component));
        let mut item = match is_whole {
            true => self.whole(value),
            false if program.is_far(component) => self.value_for(value, component),
            false if program.is_ordinal(component) => {
                let ordinal = match program.kin(component) != program.kin(value.ty) {
                    true => self.stored_ordinal(value),
                    false => self.ordinal(value),
                };
                self.converted(ordinal, component, span)
            }
            false => self.value(value),
        };
        if item.site.alignment >= Alignment::Packed
            && is_whole
            && !self.facts.is_flat(component, Layout::Natural)
        {
            item.wrap(Kind::Keep);
        }
        let may_be_shared = is_whole
            || is_stored
                && !self.facts.has_turbo_files()
                && program.canonical(value.ty) == program.canonical(component);
        let item = node(
            Kind::Place(Place::Item { may_be_shared }),
            [item],
            component,
            span,
        );
        self.transfer_component(transput, item.address(Access::Read), component, false)
    }

    fn formatted(&mut self, item: &WriteItem) -> Formatted {
        let value = self.written(&item.value, item.radix);
        let width = item
            .width
            .as_ref()
            .map(|it| self.format_count(it, Check::Width));
        let places = item
            .decimals
            .as_ref()
            .map(|it| self.format_count(it, Check::Places));
        Formatted::new(value, width, places)
    }

    /// 6.9.3.1: less than one is an error in the standard, but older programs write `n:0`.
    fn format_count(&mut self, count: &Expr, check: Check) -> Value {
        let is_checked = self.rules.widths_are_positive
            && count.ordinal().is_none_or(|constant| constant < 1)
            && self.checks(Switch::Other, count.span);
        match is_checked {
            true => self.ordinal(count).within(Kind::Check(check)),
            false => self.ordinal(count),
        }
    }

    fn written(&mut self, value: &Expr, radix: u8) -> Written {
        match (self.program.kind(self.program.host(value.ty)), &value.value) {
            (kind, _) if radix != 10 || matches!(kind, TypeKind::Integer(_)) => {
                Written::Integer(self.ordinal(value))
            }
            (TypeKind::Real(precision), _) => {
                let form = RealForm::of(*precision, &self.real_rules_at(value.span));
                Written::Real(self.real_operand(value), form)
            }
            (TypeKind::Boolean, _) => Written::Boolean(self.ordinal(value)),
            (TypeKind::Char, _) => Written::Char(self.ordinal(value)),
            (TypeKind::Enum(_), _) => {
                Written::Text(self.ordinal(value).within(Kind::Text(TextOp::Name)))
            }
            (_, Some(Constant::String(bytes))) if !bytes.contains(&0) => {
                Written::Text(self.c_string(value, bytes))
            }
            (TypeKind::Pointer(_), _) => Written::Text(self.pointer(value)),
            (TypeKind::String { .. }, _) => Written::String(self.string(value)),
            _ => Written::Characters(self.text_of_array(value)),
        }
    }

    /// `Str(value:width:places, target)`
    pub(in crate::expand) fn number_to_string(&mut self, item: &WriteItem, target: &Expr) -> Value {
        let (function, operands) = self.formatted(item).string_routine(self.program);
        let format = |buffer: Value| {
            let arguments = [buffer.address(Access::Write)].into_iter().chain(operands);
            runtime(function, Touch::Nothing, Vec::from_iter(arguments))
        };
        let place = self.place(target, Access::Write);
        if place.is_whole_string(self.program) && matches!(target.kind, ExprKind::Variable(_)) {
            return format(place);
        }
        let [made, digits] = self.named(temporary(
            "digits",
            self.program.required.string,
            target.span,
        ));
        let (assignment, room) = match self.program.is_string(target.ty) {
            true => (Runtime::StrAssign, self.capacity(target)),
            false => (Runtime::StrToChars, detail(Detail::Count, target.ty)),
        };
        let arguments = [
            place.address(Access::Write),
            room,
            digits.clone().address(Access::Read),
        ];
        then(
            [made, format(digits)],
            runtime(assignment, Touch::Nothing, arguments),
        )
    }
}
