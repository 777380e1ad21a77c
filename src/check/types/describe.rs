//! Types and values in Pascal's words, for messages.

use super::Types;
use crate::diagnostics::Report;
use crate::program::{TypeId, TypeKind};

/// Components nested deeper than this are left out.
const DEEPEST: u32 = 4;

impl Types<'_> {
    /// A type as a noun phrase, with its Pascal in backquotes.
    pub fn describe(&self, ty: TypeId) -> String {
        match self.kind(ty) {
            TypeKind::CharString(length) => format!("a string of {length} characters"),
            TypeKind::Untyped => "an untyped variable".into(),
            _ => format!("`{}`", self.denoter(ty, DEEPEST)),
        }
    }

    fn denoter(&self, ty: TypeId, depth: u32) -> String {
        if let Some(definition) = &self.program[ty].definition {
            return definition.name.to_string();
        }
        if depth == 0 {
            return "...".into();
        }
        let inner = |ty: &TypeId| self.denoter(*ty, depth - 1);
        let prefix = |packed: &bool| if *packed { "packed " } else { "" };
        match self.kind(ty) {
            TypeKind::Subrange { host, .. } => {
                let (low, high) = self.program.bounds(ty).unwrap_or_default();
                let word = |value| self.ordinal_words(value, *host);
                format!("{}..{}", word(low), word(high))
            }
            TypeKind::Array {
                index,
                element,
                packed,
                ..
            } => format!(
                "{}array [{}] of {}",
                prefix(packed),
                inner(index),
                inner(element)
            ),
            TypeKind::Set { base, packed } => match base {
                Some(base) => format!("{}set of {}", prefix(packed), inner(base)),
                None => "[]".into(),
            },
            TypeKind::Pointer(None) => "nil".into(),
            TypeKind::Record(_) => "record ... end".into(),
            _ => self.source.quote(self.program[ty].span),
        }
    }

    /// A value of an ordinal type, as a constant would spell it.
    pub fn ordinal_words(&self, value: i128, ty: TypeId) -> String {
        match self.kind(self.program.host(ty)) {
            TypeKind::Boolean => (value != 0).to_string(),
            TypeKind::Char => match u8::try_from(value) {
                Ok(byte @ b' '..=b'~') if byte != b'\'' => format!("'{}'", char::from(byte)),
                _ => format!("chr({value})"),
            },
            TypeKind::Enum(members) => match members.get(value as usize) {
                Some(&member) => self.program[member].definition.name.to_string(),
                None => value.to_string(),
            },
            _ => value.to_string(),
        }
    }

    /// Explains why two types that are written alike are not the same.
    pub fn with_distinction(&self, report: Report, a: TypeId, b: TypeId) -> Report {
        let [first, second] = [a, b].map(|ty| self.program[self.program.canonical(ty)].span);
        if first == second
            || !self
                .source
                .quote(first)
                .eq_ignore_ascii_case(&self.source.quote(second))
        {
            return report;
        }
        let report = report.see(first, "one type").see(second, "another type");
        report.advise("types that are written alike still differ: define one, and use its name")
    }
}
