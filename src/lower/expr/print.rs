//! The format and the arguments of a call that writes several items.

use super::real::Format;
use super::{OperandWriter, Ordinal, Width};
use crate::analysis::Interval;
use crate::c;
use crate::c::build::call;
use crate::program::Precision;
use crate::runtime::Runtime;
use crate::steps::{Form, Kind, Piece, Print, Printer, Value, item_operands};

/// A format so far, with its arguments.
#[derive(Default)]
struct Line {
    format: Vec<u8>,
    arguments: Vec<c::Expr>,
}

impl Line {
    /// A width or a number of places.
    fn count(&mut self, count: c::Expr) {
        match count.as_int() {
            Some(number @ 0..) => self.format.extend(number.to_string().bytes()),
            _ => {
                self.format.push(b'*');
                self.arguments.push(count);
            }
        }
    }
}

pub fn print(writer: &mut OperandWriter, print: &Print, whole: &Value) -> c::Expr {
    let file = writer.runtime_argument(whole.first());
    let is_standard = print.printer == Printer::Standard;
    if let Some(text) = plain_text(&print.pieces) {
        let function = if is_standard {
            Runtime::WriteText
        } else {
            Runtime::TpWriteText
        };
        return call(function, [file, c::Expr::String(text.into())]);
    }
    let (mut line, mut operands) = (Line::default(), whole.operands[1..].iter());
    for piece in &print.pieces {
        match *piece {
            Piece::Text(ref text) => {
                let doubled = |&it: &u8| std::iter::repeat_n(it, 1 + usize::from(it == b'%'));
                line.format.extend(text.iter().flat_map(doubled));
            }
            Piece::Item {
                form,
                has_width,
                has_places,
            } => {
                let operands = item_operands(&mut operands, has_width, has_places);
                directive(writer, &mut line, print.printer, form, operands);
            }
        }
    }
    let [to_output, to_file] = match print.printer {
        Printer::Standard => [Runtime::Printf, Runtime::Fprintf],
        Printer::Native => [Runtime::TpPrintf, Runtime::TpFprintf],
        Printer::Software => [Runtime::Tp48Printf, Runtime::Tp48Fprintf],
        Printer::Coprocessor => [Runtime::Tp87Printf, Runtime::Tp87Fprintf],
        Printer::Version3 => [Runtime::Tp3Printf, Runtime::Tp3Fprintf],
    };
    let rest = [c::Expr::String(line.format.into())]
        .into_iter()
        .chain(line.arguments);
    match is_output(writer, &file) {
        true => call(to_output, rest),
        false => call(to_file, [file].into_iter().chain(rest)),
    }
}

fn is_output(writer: &mut OperandWriter, address: &c::Expr) -> bool {
    writer.variable(writer.program.known.output).expr.address() == *address
}

fn directive(
    writer: &mut OperandWriter,
    line: &mut Line,
    printer: Printer,
    form: Form,
    [value, width, places]: [Option<&Value>; 3],
) {
    let Some(value) = value else {
        return;
    };
    let mut count = None;
    let (letters, argument): (String, _) = match form {
        Form::Integer => integer_argument(writer.ordinal(value)),
        Form::Real(precision) => {
            let (size, argument) = real_argument(writer, value, printer, precision);
            (
                format!("{size}{}", if places.is_some() { 'f' } else { 'e' }),
                argument,
            )
        }
        Form::Boolean => ("B".into(), as_int(writer.ordinal(value))),
        Form::Character => ("c".into(), as_int(writer.ordinal(value))),
        Form::CString => ("s".into(), writer.runtime_argument(value)),
        Form::CountedString => ("P".into(), writer.string(value)),
        Form::Characters => {
            let (start, length) = writer.characters(value);
            let is_int = matches!(length, c::Expr::Int(_) | c::Expr::Name(_))
                && !writer.program.is_conformant(value.ty);
            count = Some(if is_int {
                length
            } else {
                length.cast(c::Type::INT)
            });
            ("s".into(), start)
        }
    };
    let [width, places] = [width, places].map(|it| it.map(|it| count_argument(writer, it)));
    line.format.push(b'%');
    if form == Form::Real(Some(Precision::Real)) {
        line.format.push(b'#');
    }
    match width {
        // C would take a zero for a flag.
        Some(zero @ c::Expr::Int(0)) => {
            line.format.push(b'*');
            line.arguments.push(zero);
        }
        Some(width) => line.count(width),
        None => {}
    }
    if let Some(places) = places.or(count) {
        line.format.push(b'.');
        line.count(places);
    }
    line.format.extend(letters.bytes());
    line.arguments.push(argument);
}

fn count_argument(writer: &mut OperandWriter, count: &Value) -> c::Expr {
    match count.kind {
        Kind::Detail(_) => writer.argument(count),
        _ => as_int(writer.ordinal(count)),
    }
}

/// The letter for its size, and the number in just that C type.
fn real_argument(
    writer: &mut OperandWriter,
    value: &Value,
    printer: Printer,
    precision: Option<Precision>,
) -> (&'static str, c::Expr) {
    let real = writer.real(value);
    let size = match precision {
        Some(Precision::Single) => "h",
        Some(Precision::Double) => "l",
        Some(Precision::Extended) => "L",
        None if real.format == Format::Long && printer == Printer::Coprocessor => "L",
        _ => "",
    };
    let wanted = if size == "L" {
        Format::Long
    } else {
        Format::Double
    };
    let is_passed_so =
        real.format == wanted || (real.format, wanted) == (Format::Float, Format::Double);
    (
        size,
        if is_passed_so {
            real.expr
        } else {
            real.cast(wanted).expr
        },
    )
}

fn plain_text(pieces: &[Piece]) -> Option<Vec<u8>> {
    let texts = pieces.iter().map(|piece| match piece {
        Piece::Text(text) => Some(&**text),
        Piece::Item { .. } => None,
    });
    Some(texts.collect::<Option<Vec<_>>>()?.concat())
}

/// A variadic function converts nothing, so the directive must name the argument's own type.
fn integer_argument(value: Ordinal) -> (String, c::Expr) {
    let is_small = value.range.is_within(Interval::INT32);
    let (letters, expr) = match value.width {
        Width::Int | Width::Foreign => ("d", as_int(value)),
        Width::Unsigned => ("u", value.expr),
        _ if is_small && !matches!(value.expr, c::Expr::Name(_)) => ("d", as_int(value)),
        Width::Int64 => ("lld", value.expr),
        Width::Unsigned64 => ("llu", value.expr),
    };
    (letters.into(), expr)
}

fn as_int(value: Ordinal) -> c::Expr {
    match value.width {
        Width::Int => value.expr,
        _ => value.expr.cast(c::Type::INT),
    }
}
