//! Assignment-compatibility (6.4.6), and the conversions that it implies.

use super::{LONGEST_MADE_STRING, fold, literal, node, ordinal_literal};
use crate::check::{Checker, Kind, problem};
use crate::diagnostics::Report;
use crate::dialect::{Feature, OrdinalModel};
use crate::program::{Expr, ExprKind, Precision, TypeId, TypeKind, Value};
use std::rc::Rc;

impl Checker<'_> {
    /// `value` as a value of `to`, if it is assignment-compatible with that.
    pub fn convert(&mut self, value: Expr, to: TypeId) -> Expr {
        let (from, span) = (value.ty, value.span);
        if self.is_invalid(from) || self.is_invalid(to) {
            return self.invalid(span);
        } else if self.contents(to).file {
            self.error(span, problem::FileAssigned(self.describe(to)));
            return self.invalid(span);
        } else if self.signature(to).is_some() {
            return self.convert_to_routine(value, to);
        } else if self.same_type(from, to) && !self.is_untyped(to) {
            self.note_pointer_conversion(&value, to);
            return value;
        }
        let value = self.padded(value, to);
        if self.is_assignable(&value, to) {
            return self.conversion(value, to);
        }
        let mut report = problem::Mismatch(self.describe(to), self.describe(from)).at(span);
        if self.is_real(from) && self.is_integer(to) {
            report = report.advise("`trunc` and `round` make an integer of a real number");
        } else if self.is_char(to)
            && self
                .constant_bytes(&value)
                .is_some_and(|it| is_one_character(&it))
        {
            report = report.advise("a `char` is one byte, and this character takes more in UTF-8");
        } else if let Some(length) = self.char_array_length(to).filter(|_| self.is_textual(from)) {
            report = report.advise(format!("a string of exactly {length} characters is needed"));
        }
        self.report(self.with_distinction(report, to, from));
        self.invalid(span)
    }

    /// Explains why two types that are written alike are not the same.
    pub fn with_distinction(&self, report: Report, a: TypeId, b: TypeId) -> Report {
        let [first, second] = [a, b].map(|ty| self.program[self.program.canonical(ty)].span);
        if first == second || !self.quote(first).eq_ignore_ascii_case(&self.quote(second)) {
            return report;
        }
        let report = report.see(first, "one type").see(second, "another type");
        report.advise("types that are written alike still differ: define one, and use its name")
    }

    fn is_assignable(&self, value: &Expr, to: TypeId) -> bool {
        let from = value.ty;
        let lengths = self.char_array_length(from).zip(self.char_array_length(to));
        self.compatible_ordinals(from, to)
            || self.is_number(from) && self.is_real(to)
            || self.compatible_sets(from, to)
            || self.assignable_pointers(from, to)
            || lengths.is_some_and(|(from, to)| from == to)
            || self.has_short_strings() && self.is_assignable_text(value, to)
            || self.matches_by_structure() && self.descends_from(from, to)
    }

    fn is_assignable_text(&self, value: &Expr, to: TypeId) -> bool {
        let from = value.ty;
        if self.is_string(to) {
            self.is_textual(from) || self.is_pchar(from)
        } else if self.char_array_length(to).is_some() {
            self.is_string(from) || self.is_textual(from) && value.value.is_some()
        } else {
            self.is_pchar(to)
                && self.is_textual(from)
                && (value.value.is_some() || self.char_array_length(from).is_some())
        }
    }

    /// Wraps `value`, which is known to suit `to`, unless it has that type.
    pub fn conversion(&mut self, mut value: Expr, to: TypeId) -> Expr {
        if self.precision(to) == Some(Precision::Extended) {
            self.extend(&mut value);
        }
        self.note_pointer_conversion(&value, to);
        if self.same_type(value.ty, to) {
            return value;
        } else if self.is_pchar(to) && !self.is_pointer(value.ty) {
            self.note_assigned(&value);
        }
        self.warn_if_outside(&value, to);
        let (span, constant) = (value.span, self.converted_value(&value, to));
        Expr {
            kind: ExprKind::Convert(Box::new(value)),
            ty: to,
            span,
            value: constant,
        }
    }

    fn converted_value(&self, value: &Expr, to: TypeId) -> Option<Value> {
        match (value.value.as_ref()?, self.kind(to)) {
            (constant, TypeKind::Real(precision)) => {
                let real = match constant {
                    Value::Extended(text) => text.parse().ok()?,
                    _ => fold::real_of(constant)?,
                };
                let rounded = match precision {
                    Precision::Single => f64::from(real as f32),
                    Precision::Comp => real.round_ties_even(),
                    _ => real,
                };
                rounded.is_finite().then_some(Value::Real(rounded))
            }
            (_, &TypeKind::String { capacity, .. }) => {
                let bytes = self.constant_bytes(value)?;
                Some(Value::String(
                    bytes[..bytes.len().min(capacity.into())].into(),
                ))
            }
            (_, TypeKind::Array { .. } | TypeKind::CharString(_)) => {
                let mut bytes = self.constant_bytes(value)?.to_vec();
                let length = self.char_array_length(to)?;
                bytes.resize(
                    (length <= LONGEST_MADE_STRING.max(bytes.len())).then_some(length)?,
                    0,
                );
                Some(Value::String(bytes.into()))
            }
            (Value::Nil, _) => Some(Value::Nil),
            (_, TypeKind::Pointer(_)) => None,
            (constant, _) => self
                .first_outside(constant, to)
                .is_none()
                .then(|| constant.clone()),
        }
    }

    /// The ordinal number of a value, or of a member, that `ty` does not have.
    fn first_outside(&self, constant: &Value, ty: TypeId) -> Option<(i128, TypeId)> {
        let (ends, range) = match (constant, self.kind(ty)) {
            (&Value::Ordinal(ordinal), _) if self.is_ordinal(ty) => ([ordinal; 2], ty),
            (Value::Set(ranges), &TypeKind::Set { base, .. }) => {
                ([ranges.first()?.0, ranges.last()?.1], base?)
            }
            _ => return None,
        };
        ends.into_iter()
            .find(|&end| !self.holds(range, end))
            .map(|end| (end, range))
    }

    pub fn warn_if_outside(&mut self, value: &Expr, ty: TypeId) {
        if let Some(Value::Extended(text)) = &value.value
            && self.converted_value(value, ty).is_none()
        {
            let report = problem::ConstantFault(fold::OVERFLOW).at(value.span);
            return self.report(report.labelled(format!("only an `Extended` holds {text}")));
        }
        let Some((ordinal, range)) = value
            .value
            .as_ref()
            .and_then(|it| self.first_outside(it, ty))
        else {
            return;
        };
        // Turbo programs write bit patterns with either sign: `$FFFF` for -1, `not 1` for 254.
        // Any 32 bits are a `LongInt`, even under `$R+`.
        if let TypeKind::Integer(integer) = self.kind(ty)
            && self.program.rules.ordinals == OrdinalModel::Wrapping
            && (-1 << (integer.bits - 1)..1 << integer.bits).contains(&ordinal)
            && (integer.bits == 32 && integer.signed
                || !self.parsed.sources.switches_at(value.span.start).range)
        {
            return;
        }
        let words = self.ordinal_words(ordinal, range);
        self.error(value.span, problem::OutOfRange(words, self.describe(range)));
    }

    /// The characters of a string constant or a character constant.
    pub fn constant_bytes(&self, value: &Expr) -> Option<Rc<[u8]>> {
        match value.value.as_ref()? {
            Value::String(bytes) => Some(bytes.clone()),
            &Value::Ordinal(code) if self.is_char(value.ty) => Some([code as u8].into()),
            _ => None,
        }
    }

    /// In the classic dialect, a constant that is shorter than the string-type `to` gets blanks.
    pub fn padded(&mut self, value: Expr, to: TypeId) -> Expr {
        match self.constant_bytes(&value).zip(self.char_array_length(to)) {
            Some((bytes, length))
                if (bytes.len() + 1..=LONGEST_MADE_STRING).contains(&length)
                    && self.dialect.has(Feature::PaddedString) =>
            {
                let mut bytes = bytes.to_vec();
                bytes.resize(length, b' ');
                literal(
                    Value::String(bytes.into()),
                    self.char_string(length as u32),
                    value.span,
                )
            }
            _ => value,
        }
    }

    /// The value of a typed constant keeps only the bits that its type has.
    pub fn wrapped_constant(&mut self, value: Expr, ty: TypeId) -> Expr {
        match value.ordinal().zip(self.program.storage(ty)) {
            Some((ordinal, storage))
                if self.compatible_ordinals(value.ty, ty) && !self.holds(ty, ordinal) =>
            {
                self.warn_if_outside(&value, ty);
                ordinal_literal(fold::wrap(ordinal, storage), ty, value.span)
            }
            _ => value,
        }
    }

    /// 6.6.3.6
    fn convert_to_routine(&mut self, value: Expr, to: TypeId) -> Expr {
        let span = value.span;
        let (from, heading) = match value.kind {
            ExprKind::Routine(id) => (self.signature_of(id), self.program[id].definition.span),
            _ => (value.ty, Default::default()),
        };
        self.link_routines(from, to);
        if self.congruent(from, to) {
            return Expr { ty: to, ..value };
        } else if self.has_routine_variables() && value.value == Some(Value::Nil) {
            return self.conversion(value, to);
        } else if self.has_routine_variables()
            && matches!(self.kind(value.ty), TypeKind::Pointer(None))
        {
            return node(ExprKind::Cast(Box::new(value)), to, span);
        } else if self.signature(from).is_some() {
            let report = problem::NotCongruent(self.quote(span))
                .at(span)
                .see(heading, "declared here");
            self.report(report.see(
                self.program[self.program.canonical(to)].span,
                "what is needed",
            ));
        } else {
            let is_function = self.signature(to).is_some_and(|it| it.result.is_some());
            let wanted = if is_function {
                "a function"
            } else {
                "a procedure"
            };
            let report = problem::Mismatch(wanted.into(), self.describe(from)).at(span);
            self.report(report.under("6.6.3.4"));
        }
        self.invalid(span)
    }
}

fn is_one_character(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| text.chars().count() == 1)
}
