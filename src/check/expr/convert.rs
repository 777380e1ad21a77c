//! Assignment-compatibility (6.4.6), and the conversions that it implies.

use super::{LONGEST_MADE_STRING, fold, literal, node, ordinal_literal};
use crate::check::body::BodyChecker;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{Feature, OrdinalModel};
use crate::program::{Expr, ExprKind, Precision, TypeId, TypeKind, Value};

impl BodyChecker<'_, '_> {
    /// `value` as a value of `to`, if it is assignment-compatible with that.
    pub fn convert(&mut self, value: Expr, to: TypeId) -> Expr {
        let (from, span) = (value.ty, value.span);
        if self.types().is_invalid(from) || self.types().is_invalid(to) {
            return self.types().invalid(span);
        } else if self.types().contents(to).file {
            self.error(span, problem::FileAssigned(self.types().describe(to)));
            return self.types().invalid(span);
        } else if self.types().signature(to).is_some() {
            return self.convert_to_routine(value, to);
        } else if self.types().same_type(from, to) && !self.types().is_untyped(to) {
            return value;
        }
        let value = self.padded(value, to);
        if self.types().is_assignable(&value, to) {
            return self.conversion(value, to);
        }
        let mut report =
            problem::Mismatch(self.types().describe(to), self.types().describe(from)).at(span);
        if self.types().is_real(from) && self.types().is_integer(to) {
            report = report.advise("`trunc` and `round` make an integer of a real number");
        } else if self.types().is_char(to)
            && self
                .types()
                .constant_bytes(&value)
                .is_some_and(|it| is_one_character(&it))
        {
            report = report.advise("a `char` is one byte, and this character takes more in UTF-8");
        } else if let Some(length) = self
            .types()
            .char_array_length(to)
            .filter(|_| self.types().is_textual(from))
        {
            report = report.advise(format!("a string of exactly {length} characters is needed"));
        }
        self.report(self.types().with_distinction(report, to, from));
        self.types().invalid(span)
    }

    /// Wraps `value`, which is known to suit `to`, unless it has that type.
    pub fn conversion(&mut self, mut value: Expr, to: TypeId) -> Expr {
        if self.types().precision(to) == Some(Precision::Extended) {
            self.extend(&mut value);
        }
        if self.types().same_type(value.ty, to) {
            return value;
        } else if self.types().is_pchar(to) && !self.types().is_pointer(value.ty) {
            self.env.usage.note_assigned(&self.env.program, &value);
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
        match (value.value.as_ref()?, self.types().kind(to)) {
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
                let bytes = self.types().constant_bytes(value)?;
                Some(Value::String(
                    bytes[..bytes.len().min(capacity.into())].into(),
                ))
            }
            (_, TypeKind::Array { .. } | TypeKind::CharString(_)) => {
                let mut bytes = self.types().constant_bytes(value)?.to_vec();
                let length = self.types().char_array_length(to)?;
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
        let (ends, range) = match (constant, self.types().kind(ty)) {
            (&Value::Ordinal(ordinal), _) if self.types().is_ordinal(ty) => ([ordinal; 2], ty),
            (Value::Set(ranges), &TypeKind::Set { base, .. }) => {
                ([ranges.first()?.0, ranges.last()?.1], base?)
            }
            _ => return None,
        };
        ends.into_iter()
            .find(|&end| !self.types().holds(range, end))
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
        if let TypeKind::Integer(integer) = self.types().kind(ty)
            && self.env.program.rules.ordinals == OrdinalModel::Wrapping
            && (-1 << (integer.bits - 1)..1 << integer.bits).contains(&ordinal)
            && (integer.bits == 32 && integer.signed
                || !self.env.source.switches_at(value.span).range)
        {
            return;
        }
        let words = self.types().ordinal_words(ordinal, range);
        self.error(
            value.span,
            problem::OutOfRange(words, self.types().describe(range)),
        );
    }

    /// In the classic dialect, a constant that is shorter than the string-type `to` gets blanks.
    pub fn padded(&mut self, value: Expr, to: TypeId) -> Expr {
        match self
            .types()
            .constant_bytes(&value)
            .zip(self.types().char_array_length(to))
        {
            Some((bytes, length))
                if (bytes.len() + 1..=LONGEST_MADE_STRING).contains(&length)
                    && self.env.source.has(Feature::PaddedString) =>
            {
                let mut bytes = bytes.to_vec();
                bytes.resize(length, b' ');
                literal(
                    Value::String(bytes.into()),
                    self.env.char_string(length as u32),
                    value.span,
                )
            }
            _ => value,
        }
    }

    /// The value of a typed constant keeps only the bits that its type has.
    pub fn wrapped_constant(&mut self, value: Expr, ty: TypeId) -> Expr {
        match value.ordinal().zip(self.env.program.storage(ty)) {
            Some((ordinal, storage))
                if self.types().compatible_ordinals(value.ty, ty)
                    && !self.types().holds(ty, ordinal) =>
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
            ExprKind::Routine(id) => (
                self.env.routines.signature_of(id),
                self.env.program[id].definition.span,
            ),
            _ => (value.ty, Default::default()),
        };
        self.link_routines(from, to);
        if self.types().congruent(from, to) {
            return Expr { ty: to, ..value };
        } else if self.types().has_routine_variables() && value.value == Some(Value::Nil) {
            return self.conversion(value, to);
        } else if self.types().has_routine_variables()
            && matches!(self.types().kind(value.ty), TypeKind::Pointer(None))
        {
            return node(ExprKind::Cast(Box::new(value)), to, span);
        } else if self.types().signature(from).is_some() {
            let report = problem::NotCongruent(self.env.source.quote(span))
                .at(span)
                .see(heading, "declared here");
            self.report(report.see(
                self.env.program[self.env.program.canonical(to)].span,
                "what is needed",
            ));
        } else {
            let is_function = self
                .types()
                .signature(to)
                .is_some_and(|it| it.result.is_some());
            let wanted = if is_function {
                "a function"
            } else {
                "a procedure"
            };
            let report = problem::Mismatch(wanted.into(), self.types().describe(from)).at(span);
            self.report(report.under("6.6.3.4"));
        }
        self.types().invalid(span)
    }
}

fn is_one_character(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| text.chars().count() == 1)
}
