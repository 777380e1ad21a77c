//! `read` and `write` (6.6.5.2, 6.9), and the routines that share their rules.

use super::arguments::{Invocation, integer_argument, target_argument, value_argument_of};
use crate::check::body::BodyChecker;
use crate::check::expr::node;
use crate::check::types::Need;
use crate::diagnostics::semantic as problem;
use crate::dialect::Feature;
use crate::program::{Expr, ExprKind, Passing, Procedure, StmtKind, TypeId, TypeKind, WriteItem};
use crate::syntax::ast::{self, Radix};

/// 6.6.5.2, 6.9.1, 6.9.2
pub fn read(body: &mut BodyChecker, line: bool, call: &Invocation) -> Option<StmtKind> {
    let given = call.given(body, 0..=usize::MAX)?;
    let mut targets: Vec<_> = given.iter().map(|it| body.changed_variable(it)).collect();
    let file = match targets.first() {
        Some(first) if body.types().is_file(first.ty) || body.types().is_invalid(first.ty) => {
            targets.remove(0)
        }
        _ => body.variable(body.env.program.known.input, call.name.span),
    };
    let component = transferred_type(body, &file, line, targets.len(), call)?;
    let targets = targets.into_iter().map(|target| {
        let Some(component) = component else {
            if !body.types().has_short_strings()
                && body.types().satisfies(target.ty, Need::CharArray)
            {
                body.env.require(Feature::ReadCharacters, target.span);
                return target;
            }
            return body.expect(target, Need::Readable, "6.9.1");
        };
        body.convert(node(ExprKind::Invalid, component, target.span), target.ty);
        target
    });
    Some(StmtKind::Read {
        targets: targets.collect(),
        file,
        line,
    })
}

/// 6.6.5.2, 6.9.3, 6.9.4
pub fn write(body: &mut BodyChecker, line: bool, call: &Invocation) -> Option<StmtKind> {
    let mut values: Vec<_> = call
        .arguments
        .iter()
        .map(|it| {
            let value = body.expression(&it.value);
            body.typed_address(value)
        })
        .collect();
    let file = match values.first().zip(call.arguments.first()) {
        Some((first, argument)) if body.types().is_file(first.ty) => {
            body.refuse_format(argument);
            let ast::Expr { kind, span } = &argument.value;
            if matches!(kind, ast::ExprKind::Parenthesized(_))
                && !body.env.source.has(Feature::ParenthesizedVariable)
            {
                body.error(*span, problem::NotVariable(body.env.source.quote(*span)));
            }
            values.remove(0)
        }
        // It may have been meant as a file of any type.
        Some((first, argument))
            if body.types().is_invalid(first.ty) && argument.format.is_none() =>
        {
            return None;
        }

        _ => body.variable(body.env.program.known.output, call.name.span),
    };
    body.env.file_use.note_writing(&file);
    let component = transferred_type(body, &file, line, values.len(), call)?;
    let arguments = &call.arguments[call.arguments.len() - values.len()..];
    let items = values.into_iter().zip(arguments).map(|(value, argument)| {
        let Some(component) = component else {
            return text_item(body, value, argument);
        };
        body.refuse_format(argument);
        WriteItem {
            value: body.convert(value, component),
            width: None,
            decimals: None,
            radix: 10,
        }
    });
    Some(StmtKind::Write {
        items: items.collect(),
        file,
        line,
    })
}

/// The component type of a file, or `Some(None)` for text.
fn transferred_type(
    body: &mut BodyChecker,
    file: &Expr,
    line: bool,
    count: usize,
    call: &Invocation,
) -> Option<Option<TypeId>> {
    if count == 0
        && !line
        && !body.env.source.has(Feature::EmptyTransfer)
        && !body.types().is_invalid(file.ty)
    {
        body.error(
            call.span,
            problem::NothingToTransfer(body.env.source.spelling(call.name)),
        );
    }
    match *body.types().kind(file.ty) {
        _ if body.types().satisfies(file.ty, Need::Text) => Some(None),
        TypeKind::File {
            component: Some(component),
        } if !line => Some(Some(component)),
        _ => {
            body.expect(file.clone(), Need::Text, "6.9.4");
            None
        }
    }
}

/// 6.9.3.1
fn text_item(body: &mut BodyChecker, value: Expr, argument: &ast::Argument) -> WriteItem {
    if body.types().is_enumeration(value.ty) {
        body.env.require(Feature::WriteEnumeration, value.span);
    }
    let value = body.expect(value, Need::Writable, "6.9.3.1");
    let Some(format) = &argument.format else {
        return WriteItem {
            value,
            width: None,
            decimals: None,
            radix: 10,
        };
    };
    let [width, decimals] = [&format.width, &format.decimals].map(|part| {
        part.as_ref()
            .map(|part| value_argument_of(body, part, Need::Integer, "6.9.3.1"))
    });
    if let Some(decimals) = decimals
        .as_ref()
        .filter(|_| !body.types().is_real(value.ty) && !body.types().is_invalid(value.ty))
    {
        body.error(
            decimals.span,
            problem::FormatMisplaced("only a real number can have a number of decimals"),
        );
    }
    let (radix, value) = match format.radix {
        Some(radix) if body.env.require(Feature::WriteRadix, format.span) => (
            if radix == Radix::Octal { 8 } else { 16 },
            body.expect(value, Need::Ordinal, ""),
        ),
        _ => (10, value),
    };
    WriteItem {
        value,
        width,
        decimals,
        radix,
    }
}

/// Berkeley's `message` writes a line to standard error.
pub fn message(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let items = call.arguments.iter().map(|argument| {
        let value = body.expression(&argument.value);
        text_item(body, value, argument)
    });
    let items = items.collect();
    Some(StmtKind::Write {
        file: body.variable(body.env.program.known.messages?, call.name.span),
        items,
        line: true,
    })
}

/// `Str(number:width:decimals, string)`
pub fn number_to_string(body: &mut BodyChecker, call: &Invocation) -> Option<StmtKind> {
    let [number, target] = call.arguments else {
        call.given(body, 2..=2);
        return None;
    };
    body.refuse_format(target);
    let mut value = body.expression(&number.value);
    if !body.types().is_boolean(value.ty) && !body.types().is_enumeration(value.ty) {
        value = body.expect(value, Need::Number, "");
    }
    let item = Box::new(text_item(body, value, number));
    let mut target = body.changed_variable(&target.value);
    if body.types().char_array_length(target.ty).is_none() {
        target = body.expect(target, Need::String, "");
    }
    Some(StmtKind::Str { item, target })
}

/// `BlockRead` and `BlockWrite`.
pub fn block_transfer(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    let given = call.given(body, 3..=4)?;
    let file = target_argument(body, given[0], Need::UntypedFile, "");
    let buffer = match procedure {
        Procedure::BlockRead => body.changed_variable(given[1]),
        _ => body.untyped_argument(given[1], Passing::Const),
    };
    let mut arguments = vec![file, buffer, integer_argument(body, given[2])];
    arguments.extend(
        given
            .get(3)
            .map(|done| target_argument(body, done, Need::Integer, "")),
    );
    Some(StmtKind::Procedure(procedure, arguments))
}

/// 6.6.5.4
pub fn packing(
    body: &mut BodyChecker,
    procedure: Procedure,
    call: &Invocation,
) -> Option<StmtKind> {
    const CLAUSE: &str = "6.6.5.4";
    let given = call.given(body, 3..=3)?;
    let is_pack = procedure == Procedure::Pack;
    let [unpacked, start, packed] =
        if is_pack { [0, 1, 2] } else { [1, 2, 0] }.map(|position| given[position]);
    let [unpacked, packed] =
        [(unpacked, Need::UnpackedArray), (packed, Need::PackedArray)].map(|(array, need)| {
            let access = body.variable_access(array);
            body.expect(access, need, CLAUSE)
        });
    body.note_changed(if is_pack { &packed } else { &unpacked });
    let start = body.expression(start);
    let ((index, element, _), (_, packed_element, _)) = body
        .types()
        .array_parts(unpacked.ty)
        .zip(body.types().array_parts(packed.ty))?;
    body.check_index(&start, index, CLAUSE);
    if !body.types().same_type(element, packed_element) {
        body.error(
            call.span,
            problem::PackMismatch(
                body.types().describe(element),
                body.types().describe(packed_element),
            ),
        );
    } else if body.types().contents(element).file {
        body.error(
            call.span,
            problem::FileAssigned(body.types().describe(element)),
        );
    }
    let arguments = if is_pack {
        vec![unpacked, start, packed]
    } else {
        vec![packed, unpacked, start]
    };
    Some(StmtKind::Procedure(procedure, arguments))
}
