//! `read` and `write` (6.6.5.2, 6.9), and the routines that share their rules.

use super::Invocation;
use crate::check::expr::{Need, node};
use crate::check::{Checker, problem};
use crate::dialect::Feature;
use crate::program::{Expr, ExprKind, Passing, Procedure, StmtKind, TypeId, TypeKind, WriteItem};
use crate::syntax::ast::{self, Radix};

impl Checker<'_> {
    /// 6.6.5.2, 6.9.1, 6.9.2
    pub fn read(&mut self, line: bool, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 0..=usize::MAX)?;
        let mut targets: Vec<_> = given.iter().map(|it| self.changed_variable(it)).collect();
        let file = match targets.first() {
            Some(first) if self.is_file(first.ty) || self.is_invalid(first.ty) => targets.remove(0),
            _ => self.variable(self.program.known.input, call.name.span),
        };
        let component = self.transferred_type(&file, line, targets.len(), call)?;
        let targets = targets.into_iter().map(|target| {
            let Some(component) = component else {
                if !self.has_short_strings() && self.satisfies(target.ty, Need::CharArray) {
                    self.require(Feature::ReadCharacters, target.span);
                    return target;
                }
                return self.expect(target, Need::Readable, "6.9.1");
            };
            self.convert(node(ExprKind::Invalid, component, target.span), target.ty);
            target
        });
        Some(StmtKind::Read {
            targets: targets.collect(),
            file,
            line,
        })
    }

    /// 6.6.5.2, 6.9.3, 6.9.4
    pub fn write(&mut self, line: bool, call: &Invocation) -> Option<StmtKind> {
        let mut values: Vec<_> = call
            .arguments
            .iter()
            .map(|it| {
                let value = self.expression(&it.value);
                self.typed_address(value)
            })
            .collect();
        let file = match values.first().zip(call.arguments.first()) {
            Some((first, argument)) if self.is_file(first.ty) => {
                self.refuse_format(argument);
                let ast::Expr { kind, span } = &argument.value;
                if matches!(kind, ast::ExprKind::Parenthesized(_))
                    && !self.dialect.has(Feature::ParenthesizedVariable)
                {
                    self.error(*span, problem::NotVariable(self.quote(*span)));
                }
                values.remove(0)
            }
            // It may have been meant as a file of any type.
            Some((first, argument)) if self.is_invalid(first.ty) && argument.format.is_none() => {
                return None;
            }

            _ => self.variable(self.program.known.output, call.name.span),
        };
        self.note_writing(&file);
        let component = self.transferred_type(&file, line, values.len(), call)?;
        let arguments = &call.arguments[call.arguments.len() - values.len()..];
        let items = values.into_iter().zip(arguments).map(|(value, argument)| {
            let Some(component) = component else {
                return self.text_item(value, argument);
            };
            self.refuse_format(argument);
            WriteItem {
                value: self.convert(value, component),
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
        &mut self,
        file: &Expr,
        line: bool,
        count: usize,
        call: &Invocation,
    ) -> Option<Option<TypeId>> {
        if count == 0
            && !line
            && !self.dialect.has(Feature::EmptyTransfer)
            && !self.is_invalid(file.ty)
        {
            self.error(
                call.span,
                problem::NothingToTransfer(self.spelling(call.name)),
            );
        }
        match *self.kind(file.ty) {
            _ if self.satisfies(file.ty, Need::Text) => Some(None),
            TypeKind::File {
                component: Some(component),
            } if !line => Some(Some(component)),
            _ => {
                self.expect(file.clone(), Need::Text, "6.9.4");
                None
            }
        }
    }

    /// 6.9.3.1
    fn text_item(&mut self, value: Expr, argument: &ast::Argument) -> WriteItem {
        if self.is_enumeration(value.ty) {
            self.require(Feature::WriteEnumeration, value.span);
        }
        let value = self.expect(value, Need::Writable, "6.9.3.1");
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
                .map(|part| self.value_argument_of(part, Need::Integer, "6.9.3.1"))
        });
        if let Some(decimals) = decimals
            .as_ref()
            .filter(|_| !self.is_real(value.ty) && !self.is_invalid(value.ty))
        {
            self.error(
                decimals.span,
                problem::FormatMisplaced("only a real number can have a number of decimals"),
            );
        }
        let (radix, value) = match format.radix {
            Some(radix) if self.require(Feature::WriteRadix, format.span) => (
                if radix == Radix::Octal { 8 } else { 16 },
                self.expect(value, Need::Ordinal, ""),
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
    pub fn message(&mut self, call: &Invocation) -> Option<StmtKind> {
        let items = call.arguments.iter().map(|argument| {
            let value = self.expression(&argument.value);
            self.text_item(value, argument)
        });
        let items = items.collect();
        Some(StmtKind::Write {
            file: self.variable(self.program.known.messages?, call.name.span),
            items,
            line: true,
        })
    }

    /// `Str(number:width:decimals, string)`
    pub fn number_to_string(&mut self, call: &Invocation) -> Option<StmtKind> {
        let [number, target] = call.arguments else {
            self.given(call, 2..=2);
            return None;
        };
        self.refuse_format(target);
        let mut value = self.expression(&number.value);
        if !self.is_boolean(value.ty) && !self.is_enumeration(value.ty) {
            value = self.expect(value, Need::Number, "");
        }
        let item = Box::new(self.text_item(value, number));
        let mut target = self.changed_variable(&target.value);
        if self.char_array_length(target.ty).is_none() {
            target = self.expect(target, Need::String, "");
        }
        Some(StmtKind::Str { item, target })
    }

    /// `BlockRead` and `BlockWrite`.
    pub fn block_transfer(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        let given = self.given(call, 3..=4)?;
        let file = self.target_argument(given[0], Need::UntypedFile, "");
        let buffer = match procedure {
            Procedure::BlockRead => self.changed_variable(given[1]),
            _ => self.untyped_argument(given[1], Passing::Const),
        };
        let count = self.with_size_use(self.counting_block_of(&buffer), |checker| {
            checker.integer_argument(given[2])
        });
        let mut arguments = vec![file, self.block_buffer(buffer, &count), count];
        arguments.extend(
            given
                .get(3)
                .map(|done| self.target_argument(done, Need::Integer, "")),
        );
        Some(StmtKind::Procedure(procedure, arguments))
    }

    /// 6.6.5.4
    pub fn packing(&mut self, procedure: Procedure, call: &Invocation) -> Option<StmtKind> {
        const CLAUSE: &str = "6.6.5.4";
        let given = self.given(call, 3..=3)?;
        let is_pack = procedure == Procedure::Pack;
        let [unpacked, start, packed] =
            if is_pack { [0, 1, 2] } else { [1, 2, 0] }.map(|position| given[position]);
        let [unpacked, packed] = [(unpacked, Need::UnpackedArray), (packed, Need::PackedArray)]
            .map(|(array, need)| {
                let access = self.variable_access(array);
                self.expect(access, need, CLAUSE)
            });
        self.note_changed(if is_pack { &packed } else { &unpacked });
        let start = self.expression(start);
        let ((index, element, _), (_, packed_element, _)) = self
            .array_parts(unpacked.ty)
            .zip(self.array_parts(packed.ty))?;
        self.check_index(&start, index, CLAUSE);
        if !self.same_type(element, packed_element) {
            self.error(
                call.span,
                problem::PackMismatch(self.describe(element), self.describe(packed_element)),
            );
        } else if self.contents(element).file {
            self.error(call.span, problem::FileAssigned(self.describe(element)));
        }
        let arguments = if is_pack {
            vec![unpacked, start, packed]
        } else {
            vec![packed, unpacked, start]
        };
        Some(StmtKind::Procedure(procedure, arguments))
    }
}
