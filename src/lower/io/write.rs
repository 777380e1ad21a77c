//! `write` and `writeln` (6.6.5.2, 6.9.3, 6.9.4), and Turbo Pascal's `Str`.

use super::File;
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{braces, call, declaration, declarator, int, name, text};
use crate::dialect::CharacterModel;
use crate::lower::expr::{Alignment, LONGEST_LITERAL, Ordinal, Place, is_variable_access};
use crate::lower::names::Entity;
use crate::lower::{Lowerer, comments};
use crate::program::{
    ConstId, Expr, ExprKind, IntegerType, Layout, Precision, TypeId, TypeKind, Value, WriteItem,
};
use crate::runtime::Runtime;
use crate::steps::Builtin;

/// The value of a write-parameter, by the routine that it needs.
enum Written {
    Integer(Ordinal),
    Real(c::Expr, Precision),
    Boolean(c::Expr),
    Char(c::Expr),
    /// A C string.
    Text(c::Expr),
    /// Turbo Pascal's string.
    String(c::Expr),
    /// An address and a count.
    Characters(c::Expr, c::Expr),
}

struct Formatted {
    value: Written,
    width: Option<c::Expr>,
    places: Option<c::Expr>,
}

impl Formatted {
    /// Puts a line end into a plain literal, and gives whether it could.
    fn take_line_end(&mut self) -> bool {
        match (&mut self.value, &self.width) {
            (Written::Text(c::Expr::String(text)), None) if text.len() < LONGEST_LITERAL => {
                *text = [text, &b"\n"[..]].concat().into();
                true
            }
            _ => false,
        }
    }
}

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn write(
        &mut self,
        builtin: &Builtin,
        target: &'p Expr,
        items: &'p [WriteItem],
        mut is_line: bool,
    ) {
        let is_endangered = items.iter().any(|item| self.endangers(&item.value, target));
        let mut file = self.changed_file(builtin, target, is_endangered);
        for (position, item) in items.iter().enumerate() {
            let mark = self.body.mark();
            if let Some(component) = self.component(target.ty) {
                self.write_component(&mut file, &item.value, component);
            } else {
                let mut formatted = self.formatted(item);
                if is_line && position + 1 == items.len() {
                    is_line = !formatted.take_line_end();
                }
                let (function, arguments) = if self.needs_turbo_runtime() {
                    turbo_routine(formatted)
                } else {
                    self.standard_routine(formatted, item)
                };
                self.emit_file_call(function, &mut file, arguments);
            }
            self.body.release(mark);
            if let Some(next) = items.get(position + 1) {
                let notes = c::Notes {
                    trailing: self.comments.beside_code(next.value.span.start),
                    ..c::Notes::default()
                };
                comments::attach(&mut self.body.block, notes);
            }
        }
        if is_line {
            self.emit_file_call(
                if self.needs_turbo_runtime() {
                    Runtime::TpWriteln
                } else {
                    Runtime::Writeln
                },
                &mut file,
                [],
            );
        }
        self.spend_buffer(&file, target.ty);
        self.let_go(file.holds);
    }

    fn write_component(&mut self, file: &mut File, value: &'p Expr, component: TypeId) {
        let program = self.program;
        let is_stored = is_variable_access(value)
            && !matches!(value.kind, ExprKind::Variable(id) if self.facts.usage.variable(id).controls_loop);
        let item = match program.kind(component) {
            TypeKind::String { .. } if !is_stored => {
                let (ty, string) = (self.c_type(component), self.string(value));
                let item = Place::new(self.scratch("item", ty, 256), component);
                self.copy_into(item.clone(), string, false);
                item
            }
            _ if program.is_structured(component) => self.whole(value),
            _ => {
                let item = match program.bounds(component) {
                    Some(_) => {
                        let ordinal = self.ordinal(value);
                        let ordinal = self.converted(ordinal, component, value.span);
                        self.assignable(ordinal, component)
                    }
                    None => self.value(value),
                };
                let ty = self.c_type(component);
                let is_lvalue = is_stored
                    && !self.has_turbo_files()
                    && program.canonical(value.ty) == program.canonical(component)
                    && matches!(
                        item,
                        c::Expr::Name(_) | c::Expr::Index(..) | c::Expr::Member(..)
                    );
                Place::new(
                    if is_lvalue {
                        item
                    } else {
                        self.keep("item", ty, item)
                    },
                    component,
                )
            }
        };
        let item =
            if item.alignment == Alignment::Packed && !self.is_flat(component, Layout::Natural) {
                self.copy_of(value, item)
            } else {
                item
            };
        let address = self.address(item);
        self.transfer_component(file, address, component, false);
    }

    fn formatted(&mut self, item: &'p WriteItem) -> Formatted {
        let operands: Vec<_> = [&item.value]
            .into_iter()
            .chain(&item.width)
            .chain(&item.decimals)
            .map(|it| (it, Access::Read))
            .collect();
        let is_checked = |position: usize| position > 0 && self.checks_format(operands[position].0);
        let early = self.early_checked_operands(&operands, is_checked);
        let value = self.written(&item.value, early[0], item.radix);
        let width = item
            .width
            .as_ref()
            .map(|it| self.format_count(it, Runtime::Width, early[1]));
        let places = item
            .decimals
            .as_ref()
            .map(|it| self.format_count(it, Runtime::Places, early[2]));
        // Older programs give a literal its own length as a width.
        let is_exact = matches!(&value, Written::Text(c::Expr::String(text)) if width == Some(int(text.len() as i128)));
        Formatted {
            value,
            width: width.filter(|_| !is_exact),
            places,
        }
    }

    /// 6.9.3.1: less than one is an error in the standard, but older programs write `n:0`.
    fn checks_format(&self, count: &Expr) -> bool {
        self.rules().widths_are_positive
            && count.ordinal().is_none_or(|constant| constant < 1)
            && self.checks(Check::Other, count.span)
    }

    fn format_count(&mut self, count: &'p Expr, check: Runtime, is_early: bool) -> c::Expr {
        let value = self.ordinal_operand(count, is_early);
        if value.range.low >= 1 || !self.checks_format(count) {
            return value.expr;
        }
        let checked = self.check(check, [value.expr.clone()], count.span);
        if is_early {
            self.emit(checked);
            return value.expr;
        }
        checked
    }

    fn written(&mut self, value: &'p Expr, is_early: bool, radix: u8) -> Written {
        match (self.program.kind(self.program.host(value.ty)), &value.value) {
            (kind, _) if radix != 10 || matches!(kind, TypeKind::Integer(_)) => {
                Written::Integer(self.ordinal_operand(value, is_early))
            }
            (TypeKind::Real(precision), _) => {
                Written::Real(self.operand(value, is_early), *precision)
            }
            (TypeKind::Boolean, _) => Written::Boolean(self.operand(value, is_early)),
            (TypeKind::Char, _) => Written::Char(self.operand(value, is_early)),
            (TypeKind::Enum(members), _) => {
                let (names, position) = (
                    self.member_names(value.ty, members),
                    self.ordinal_operand(value, is_early),
                );
                let last = int(members.len() as i128 - 1);
                Written::Text(names.index(self.check(
                    Runtime::Index,
                    [position.expr, int(0), last],
                    value.span,
                )))
            }
            (_, Some(Value::String(bytes))) if !bytes.contains(&0) => {
                Written::Text(self.c_string(value, bytes))
            }
            (TypeKind::Pointer(_), _) => Written::Text(self.operand(value, is_early)),
            (TypeKind::String { .. }, _) => Written::String(self.string_operand(value, is_early)),
            _ if self.program_rules.characters == CharacterModel::Counted
                && self.array_bounds(value.ty)[0].held == Interval::point(0) =>
            {
                let (start, count) = self.characters(value);
                let start = self.repeatable("letters", c::Type::BYTE.constant().pointer(), start);
                Written::Characters(start.clone(), call(Runtime::CharsLength, [start, count]))
            }
            _ => {
                let (start, count) = self.characters_operand(value, is_early);
                Written::Characters(start, count)
            }
        }
    }

    /// An array of the names of an enumeration's members.
    fn member_names(&mut self, ty: TypeId, members: &[ConstId]) -> c::Expr {
        let ty = self.program.host(ty);
        let array = self.type_part(ty, "names");
        if self.output.is_first_use(Entity::OfType(ty, "names")) {
            let names = braces(
                members
                    .iter()
                    .map(|&id| text(&self.program[id].definition.name)),
            );
            let array_type = c::Type::Array(
                Box::new(c::Type::Builtin("char").constant().pointer().constant()),
                None,
            );
            self.output.declare(declaration(
                c::Storage::Static,
                vec![declarator(&array, array_type, Some(names))],
            ));
        }
        name(&array)
    }

    /// The default widths are those of `fpc -Miso`.
    fn standard_routine(
        &self,
        Formatted {
            value,
            width,
            places,
        }: Formatted,
        item: &WriteItem,
    ) -> (Runtime, Vec<c::Expr>) {
        let integer = self.evaluation_type(self.program.integer);
        match (value, width, places) {
            (Written::Integer(value), width, _) if item.radix != 10 => {
                let bits = value
                    .wrapped(IntegerType {
                        signed: false,
                        ..integer
                    })
                    .expr;
                if item.radix == 8 {
                    (Runtime::WriteOct, vec![bits, width.unwrap_or(int(11))])
                } else {
                    (Runtime::WriteHex, vec![bits, width.unwrap_or(int(8))])
                }
            }
            (Written::Integer(value), width, _) => (
                Runtime::WriteInt,
                vec![
                    value.expr,
                    width.unwrap_or(int(if integer.bits == 64 { 20 } else { 11 })),
                ],
            ),
            (Written::Real(value, _), Some(width), Some(places)) => {
                (Runtime::WriteFixed, vec![value, width, places])
            }
            (Written::Real(value, _), width, _) => {
                (Runtime::WriteReal, vec![value, width.unwrap_or(int(24))])
            }
            (Written::Boolean(value), width, _) => {
                (Runtime::WriteBool, vec![value, width.unwrap_or(int(5))])
            }
            (Written::Char(value), None, _) => (Runtime::WriteChar, vec![value]),
            (Written::Char(value), Some(width), _) => (Runtime::WriteCharField, vec![value, width]),
            (Written::Text(value) | Written::String(value), None, _) => {
                (Runtime::WriteText, vec![value])
            }
            (Written::Text(value) | Written::String(value), Some(width), _) => {
                (Runtime::WriteTextField, vec![value, width])
            }
            (Written::Characters(start, count), None, _) => {
                (Runtime::WriteChars, vec![start, count])
            }
            (Written::Characters(start, count), Some(width), _) => {
                (Runtime::WriteField, vec![start, count, width])
            }
        }
    }

    /// `Str(value:width:places, target)`
    pub(in crate::lower) fn number_to_string(&mut self, item: &'p WriteItem, target: &'p Expr) {
        let Formatted {
            value,
            width,
            places,
        } = self.formatted(item);
        let (function, operands) = match value {
            Written::Real(value, precision) => real_routine(
                [Runtime::StrReal, Runtime::StrFixed, Runtime::StrFloat],
                value,
                precision,
                width,
                places,
            ),
            Written::Integer(value) => {
                let function = if value.range.is_within(Interval::INT64) {
                    Runtime::StrInt
                } else {
                    Runtime::StrUnsigned
                };
                (function, vec![value.expr, width.unwrap_or(int(0))])
            }
            Written::Boolean(value) => (
                Runtime::StrWord,
                vec![
                    value.choose(text("TRUE"), text("FALSE")),
                    width.unwrap_or(int(0)),
                ],
            ),
            Written::Text(word)
            | Written::Char(word)
            | Written::String(word)
            | Written::Characters(word, _) => {
                (Runtime::StrWord, vec![word, width.unwrap_or(int(0))])
            }
        };
        let format = |buffer: c::Expr| call(function, [buffer].into_iter().chain(operands));
        if self.is_whole_string(target) && matches!(target.kind, ExprKind::Variable(_)) {
            let string = self.place(target, Access::Write).expr;
            return self.emit(format(string));
        }
        let digits = self.scratch("digits", c::Type::Builtin("p2c_string"), 256);
        self.emit(format(digits.clone()));
        let place = self.place(target, Access::Write).expr;
        let assignment = match self.program.kind(target.ty) {
            TypeKind::String { .. } => {
                call(Runtime::StrAssign, [place, self.capacity(target), digits])
            }
            _ => call(
                Runtime::StrToChars,
                [place, self.character_count(target.ty), digits],
            ),
        };
        self.emit(assignment);
    }
}

fn turbo_routine(
    Formatted {
        value,
        width,
        places,
    }: Formatted,
) -> (Runtime, Vec<c::Expr>) {
    let (functions, mut arguments) = match value {
        Written::Real(value, precision) => {
            return real_routine(
                [
                    Runtime::TpWriteReal,
                    Runtime::TpWriteFixed,
                    Runtime::TpWriteFloat,
                ],
                value,
                precision,
                width,
                places,
            );
        }
        Written::Integer(value) => {
            let function = if value.range.is_within(Interval::INT64) {
                Runtime::TpWriteInt
            } else {
                Runtime::TpWriteUnsigned
            };
            return (function, vec![value.expr, width.unwrap_or(int(0))]);
        }
        Written::Boolean(value) => {
            return (Runtime::TpWriteBool, vec![value, width.unwrap_or(int(0))]);
        }
        Written::Char(value) => (
            [Runtime::TpWriteChar, Runtime::TpWriteCharField],
            vec![value],
        ),
        Written::Text(value) => (
            [Runtime::TpWriteText, Runtime::TpWriteTextField],
            vec![value],
        ),
        Written::String(value) => ([Runtime::TpWriteStr, Runtime::TpWriteStrField], vec![value]),
        Written::Characters(start, count) => (
            [Runtime::TpWriteChars, Runtime::TpWriteCharsField],
            vec![start, count],
        ),
    };
    let function = functions[usize::from(width.is_some())];
    arguments.extend(width);
    (function, arguments)
}

/// Chooses among the routines for a Real in floating-point form, in fixed-point form, and for the
/// other real types.
fn real_routine(
    [floating, fixed, other]: [Runtime; 3],
    value: c::Expr,
    precision: Precision,
    width: Option<c::Expr>,
    places: Option<c::Expr>,
) -> (Runtime, Vec<c::Expr>) {
    let ty = match (precision, &width, places.clone()) {
        (Precision::Real, Some(width), Some(places)) => {
            return (fixed, vec![value, width.clone(), places]);
        }
        (Precision::Real, ..) => return (floating, vec![value, width.unwrap_or(int(17))]),
        (Precision::Single, ..) => "P2C_SINGLE",
        (Precision::Double, ..) => "P2C_DOUBLE",
        (Precision::Extended, ..) => "P2C_EXTENDED",
        (Precision::Comp, ..) => "P2C_COMP",
    };
    let (width, places) = (
        width.unwrap_or(c::Expr::Builtin("P2C_NO_WIDTH")),
        places.unwrap_or(c::Expr::Builtin("P2C_NO_PLACES")),
    );
    (other, vec![c::Expr::Builtin(ty), value, width, places])
}
