//! Which routine of the runtime formats a write-parameter (6.9.3), and its default width.

use crate::analysis::Interval;
use crate::dialect::{RealArithmetic, RealDigits, Rules};
use crate::limits::LONGEST_C_LITERAL;
use crate::program::{IntegerType, Precision, Program};
use crate::runtime::Runtime;
use crate::steps::build::{number, word};
use crate::steps::{Constant, Kind, OrdinalOp, TextOp, Value};

/// The value of a write-parameter, by the routine that it needs.
pub enum Written {
    Integer(Value),
    Real(Value, RealForm),
    Boolean(Value),
    Char(Value),
    /// A C string.
    Text(Value),
    /// Turbo Pascal's string.
    String(Value),
    Characters(Value),
}

#[derive(Clone, Copy)]
pub enum RealForm {
    /// A `Real` with the digits of a `double`, but no negative zero.
    Plain,
    /// Free Pascal's for this type.
    Native(Precision),
    /// One of Turbo Pascal's, by its name in the runtime.
    Turbo(&'static str),
}

impl RealForm {
    pub fn of(precision: Precision, rules: &Rules) -> RealForm {
        match rules.real_digits {
            RealDigits::Software => RealForm::Turbo("P2C_REAL48"),
            RealDigits::Version3 => RealForm::Turbo("P2C_TURBO3"),
            RealDigits::Coprocessor => RealForm::Turbo("P2C_8087"),
            RealDigits::Native
                if precision == Precision::Real
                    && rules.real_arithmetic != RealArithmetic::Native =>
            {
                RealForm::Plain
            }
            RealDigits::Native => RealForm::Native(precision),
        }
    }
}

pub struct Formatted {
    value: Written,
    width: Option<Value>,
    places: Option<Value>,
}

/// A function of the runtime, and its arguments after the file or the string.
type Routine = (Runtime, Vec<Value>);

impl Written {
    /// The characters of a literal that C has room for.
    fn literal(&self) -> Option<&[u8]> {
        match self {
            Written::Text(text) if matches!(text.kind, Kind::Literal { .. }) => {
                Some(&**text.bytes()?).filter(|it| it.len() <= LONGEST_C_LITERAL)
            }
            _ => None,
        }
    }
}

impl Formatted {
    pub fn new(value: Written, width: Option<Value>, places: Option<Value>) -> Formatted {
        // Older programs give a literal its own length as a width.
        let is_needless = |width: &Value| {
            matches!(width.kind, Kind::Literal { .. })
                && value
                    .literal()
                    .is_some_and(|it| width.ordinal() == Some(it.len() as i128))
        };
        Formatted {
            width: width.filter(|it| !is_needless(it)),
            value,
            places,
        }
    }

    /// Puts a line end into a plain literal, and gives whether it could.
    pub fn end_line(&mut self) -> bool {
        let fits = |text: &&[u8]| self.width.is_none() && text.len() < LONGEST_C_LITERAL;
        let line = self
            .value
            .literal()
            .filter(fits)
            .map(|it| [it, b"\n"].concat());
        match (&mut self.value, line) {
            (Written::Text(text), Some(line)) => {
                text.constant = Some(Constant::String(line.into()));
                true
            }
            _ => false,
        }
    }

    /// The default widths are those of `fpc -Miso`.
    pub fn standard_routine(self, program: &Program, radix: u8) -> Routine {
        let bits = program.evaluation_type(program.integer).bits;
        let with_default = |function, value, width: Option<Value>, default: u8| {
            (function, vec![value, width.unwrap_or(number(default))])
        };
        let (functions, value) = match (self.value, self.width.clone(), self.places) {
            (Written::Integer(value), width, _) if radix != 10 => {
                let wrap = Kind::Ordinal(OrdinalOp::WrapTo(IntegerType::unsigned(bits)));
                let span = value.span;
                let bits = value.giving(wrap, program.integer, span);
                return match radix {
                    8 => with_default(Runtime::WriteOct, bits, width, 11),
                    _ => with_default(Runtime::WriteHex, bits, width, 8),
                };
            }
            (Written::Integer(value), width, _) => {
                let default = if bits == 64 { 20 } else { 11 };
                return with_default(Runtime::WriteInt, value, width, default);
            }
            (Written::Real(value, _), Some(width), Some(places)) => {
                return (Runtime::WriteFixed, vec![value, width, places]);
            }
            (Written::Real(value, _), width, _) => {
                return with_default(Runtime::WriteReal, value, width, 24);
            }
            (Written::Boolean(value), width, _) => {
                return with_default(Runtime::WriteBool, value, width, 5);
            }
            (Written::Char(value), ..) => ([Runtime::WriteChar, Runtime::WriteCharField], value),
            (Written::Text(value) | Written::String(value), ..) => {
                ([Runtime::WriteText, Runtime::WriteTextField], value)
            }
            (Written::Characters(value), ..) => ([Runtime::WriteChars, Runtime::WriteField], value),
        };
        in_field(functions, value, self.width)
    }

    pub fn turbo_routine(self, program: &Program) -> Routine {
        let (functions, value) = match self.value {
            Written::Real(value, form) => {
                let functions = [
                    Runtime::TpWriteReal,
                    Runtime::TpWriteFixed,
                    Runtime::TpWriteFloat,
                    Runtime::TpWriteTurbo,
                ];
                return real_routine(functions, value, form, self.width, self.places);
            }
            Written::Integer(value) if is_signed(&value, program) => {
                return unpadded(Runtime::TpWriteInt, value, self.width);
            }
            Written::Integer(value) => {
                return unpadded(Runtime::TpWriteUnsigned, value, self.width);
            }
            Written::Boolean(value) => return unpadded(Runtime::TpWriteBool, value, self.width),
            Written::Char(value) => ([Runtime::TpWriteChar, Runtime::TpWriteCharField], value),
            Written::Text(value) => ([Runtime::TpWriteText, Runtime::TpWriteTextField], value),
            Written::String(value) => ([Runtime::TpWriteStr, Runtime::TpWriteStrField], value),
            Written::Characters(value) => {
                ([Runtime::TpWriteChars, Runtime::TpWriteCharsField], value)
            }
        };
        in_field(functions, value, self.width)
    }

    /// For Turbo Pascal's `Str`.
    pub fn string_routine(self, program: &Program) -> Routine {
        let (function, value) = match self.value {
            Written::Real(value, form) => {
                let functions = [
                    Runtime::StrReal,
                    Runtime::StrFixed,
                    Runtime::StrFloat,
                    Runtime::StrTurbo,
                ];
                return real_routine(functions, value, form, self.width, self.places);
            }
            Written::Integer(value) if is_signed(&value, program) => (Runtime::StrInt, value),
            Written::Integer(value) => (Runtime::StrUnsigned, value),
            Written::Boolean(value) => (Runtime::StrWord, value.within(Kind::Text(TextOp::Name))),
            Written::Text(word)
            | Written::Char(word)
            | Written::String(word)
            | Written::Characters(word) => (Runtime::StrWord, word),
        };
        unpadded(function, value, self.width)
    }
}

/// Whether `int64_t` holds the integer.
fn is_signed(value: &Value, program: &Program) -> bool {
    let possible = value.ordinal().map(Interval::point);
    (possible.unwrap_or_else(|| program.held_by(value.ty))).is_within(Interval::INT64)
}

fn unpadded(function: Runtime, value: Value, width: Option<Value>) -> Routine {
    (function, vec![value, width.unwrap_or(number(0))])
}

/// The first function, or the second if there is a width.
fn in_field([plain, padded]: [Runtime; 2], value: Value, width: Option<Value>) -> Routine {
    match width {
        Some(width) => (padded, vec![value, width]),
        None => (plain, vec![value]),
    }
}

/// Chooses among the routines for a plain Real in floating-point form and in fixed-point form, for
/// Free Pascal's forms, and for Turbo Pascal's.
fn real_routine(
    [floating, fixed, native, turbo]: [Runtime; 4],
    value: Value,
    form: RealForm,
    width: Option<Value>,
    places: Option<Value>,
) -> Routine {
    let (function, name) = match form {
        RealForm::Plain => {
            return match (width, places) {
                (Some(width), Some(places)) => (fixed, vec![value, width, places]),
                (width, _) => (floating, vec![value, width.unwrap_or(number(17))]),
            };
        }
        RealForm::Native(Precision::Real) => (native, "P2C_REAL"),
        RealForm::Native(Precision::Single) => (native, "P2C_SINGLE"),
        RealForm::Native(Precision::Double) => (native, "P2C_DOUBLE"),
        RealForm::Native(Precision::Extended) => (native, "P2C_EXTENDED"),
        RealForm::Native(Precision::Comp) => (native, "P2C_COMP"),
        RealForm::Turbo(name) => (turbo, name),
    };
    let width = width.unwrap_or(word("P2C_NO_WIDTH"));
    let places = places.unwrap_or(word("P2C_NO_PLACES"));
    (function, vec![word(name), value, width, places])
}
