//! The values of Turbo Pascal's typed constants, as C's static initialisers.

use super::FileWriter;
use crate::c;
use crate::c::build::{braces, int, zeroes};
use crate::program::{Expr, ExprKind, Initializer, Layout, Precision, TypeId, TypeKind, Value};

impl<'p> FileWriter<'p> {
    /// `layout` is that of the array or record that holds the value.
    pub(super) fn initializer(
        &mut self,
        initializer: &'p Initializer,
        ty: TypeId,
        layout: Layout,
    ) -> c::Expr {
        let program = self.program;
        match (initializer, program.kind(ty)) {
            (Initializer::Value(value), _) => self.initial_value(value, ty, layout),
            (
                Initializer::Array(elements),
                TypeKind::Array {
                    element, layout, ..
                },
            ) if !elements.is_empty() => braces(elements.iter().map(|it| {
                let value = self.initializer(it, *element, *layout);
                self.commented(it, value)
            })),
            (Initializer::Record(fields), TypeKind::Record(record)) => {
                let mut members = Vec::new();
                for (id, value) in fields
                    .iter()
                    .filter(|it| program.void_offset(it.0).is_none())
                {
                    let mut path = self.ancestor_path(ty, program[*id].record);
                    path.extend(self.field_path(*id));
                    let layout = program
                        .as_record(program[*id].record)
                        .unwrap_or(record)
                        .layout;
                    let initial = self.initializer(value, program[*id].ty, layout);
                    members.push((path, self.commented(value, initial)));
                }
                members.extend(self.table_path(ty).map(|path| (path, self.table_link(ty))));
                if members.is_empty() {
                    zeroes()
                } else {
                    c::Expr::Braces(members)
                }
            }
            _ => zeroes(),
        }
    }

    fn initial_value(&mut self, expr: &'p Expr, ty: TypeId, layout: Layout) -> c::Expr {
        let image = (self.program.is_image(ty, layout)).then(|| self.program.turbo_size(ty));
        let size = self.program.size_of(ty) as usize;
        match (constant_under(expr), self.program.kind(ty)) {
            (Some(Value::Set(members)), _) => self.initial_set(&members, ty, image),
            (Some(Value::Real(value)), TypeKind::Real(precision)) if image.is_some() => {
                byte_list(&real_image(value, *precision))
            }
            (Some(Value::Ordinal(value)), TypeKind::Real(precision)) if image.is_some() => {
                byte_list(&real_image(value as f64, *precision))
            }
            (value, TypeKind::String { .. }) => {
                let characters = characters(value, size - 1);
                padded_characters(
                    &[&[characters.len() as u8], &characters[..]].concat(),
                    size,
                    1,
                )
            }
            (value, TypeKind::Array { .. }) => padded_characters(&characters(value, size), size, 0),
            (_, TypeKind::Real(_)) => {
                self.spell_constant(expr, |writer, value| writer.constant_real(value))
            }
            _ => self.constant_value(expr),
        }
    }

    fn initial_set(&mut self, members: &[(i128, i128)], ty: TypeId, image: Option<u64>) -> c::Expr {
        let (shape, lowest) = (self.shape_of(ty), self.program.base_interval(ty).low);
        let (first, unit, count) = match image {
            Some(size) => (lowest / 8 * 8, 8, size as usize),
            None => (shape.members().low, 64, shape.words()),
        };
        let mut words = vec![0u64; count];
        for member in members
            .iter()
            .flat_map(|&(low, high)| low..=high)
            .filter(|&member| member >= first)
        {
            if let Some(word) = words.get_mut(((member - first) / unit) as usize) {
                *word |= 1 << ((member - first) % unit);
            }
        }
        let mut numbers = words.into_iter().map(hexadecimal);
        match image {
            Some(_) => braces([braces(numbers)]),
            None if shape.is_word() => numbers.next().unwrap_or(int(0)),
            None => braces([braces(numbers)]),
        }
    }
}

/// The value of a constant, also of one that is converted to a structured type.
fn constant_under(expr: &Expr) -> Option<Value> {
    match &expr.kind {
        ExprKind::Convert(operand) if expr.value.is_none() => constant_under(operand),
        _ => expr.value.clone(),
    }
}

fn characters(value: Option<Value>, most: usize) -> Vec<u8> {
    match value {
        Some(Value::String(bytes)) => bytes.iter().copied().take(most).collect(),
        Some(Value::Ordinal(code)) => [code as u8].into_iter().take(most).collect(),
        _ => Vec::new(),
    }
}

/// Initialises an array of `size` bytes, the first `counters` of which are numbers. A literal that
/// leaves no room for its NUL draws a warning.
fn padded_characters(bytes: &[u8], size: usize, counters: usize) -> c::Expr {
    if bytes.len() < size && bytes.len() <= crate::limits::LONGEST_C_LITERAL {
        return c::Expr::String(bytes.into());
    }
    let (numbers, letters) = bytes.split_at(counters);
    braces(
        numbers
            .iter()
            .map(|&byte| int(byte.into()))
            .chain(letters.iter().map(|&byte| c::Expr::Char(byte))),
    )
}

fn hexadecimal(word: u64) -> c::Expr {
    if word == 0 {
        int(0)
    } else {
        c::Expr::Number(format!("0x{word:X}").into())
    }
}

fn byte_list(bytes: &[u8]) -> c::Expr {
    braces([braces(bytes.iter().map(|&byte| hexadecimal(byte.into())))])
}

/// The bytes of a real as Turbo Pascal stores it: 6 for Real, 10 for Extended, 8 for Comp.
fn real_image(value: f64, precision: Precision) -> Vec<u8> {
    let (sign, magnitude) = (u64::from(value.is_sign_negative()), value.abs().to_bits());
    match precision {
        Precision::Comp => (value.round_ties_even() as i64).to_le_bytes().into(),
        Precision::Extended if !value.is_normal() => vec![0; 10],
        Precision::Extended => {
            let exponent = (magnitude >> 52) + 16383 - 1023;
            [
                &(1 << 63 | magnitude << 11).to_le_bytes()[..],
                &(sign << 15 | exponent).to_le_bytes()[..2],
            ]
            .concat()
        }
        _ => {
            // Rounding the fraction to 39 bits may carry into the exponent.
            let rounded = (magnitude + (1 << 12)) >> 13;
            let (exponent, fraction) = (
                (rounded >> 39) as i64 - 1023 + 129,
                rounded & ((1 << 39) - 1),
            );
            let bits = match exponent {
                ..=0 => 0,
                1..=255 => sign << 47 | fraction << 8 | exponent as u64,
                _ => sign << 47 | ((1 << 47) - 1),
            };
            bits.to_le_bytes()[..6].into()
        }
    }
}
