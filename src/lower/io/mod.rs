//! Files (6.6.5.2, 6.6.6.5, 6.9). The standard's family and Turbo Pascal each have their own
//! routines in the runtime.

mod codec;
mod layout;
mod read;
mod write;

use super::Lowerer;
use super::expr::{Ordinal, Place, Width};
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{boolean, call, int, null};
use crate::program::{Expr, ExprKind, Function, Layout, Procedure, TypeId, TypeKind, VariableKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Builtin, Operation};

/// A file variable, found once for a statement that may use it in several calls.
struct File {
    address: c::Expr,
    /// Where the statement is, until a call has told the file.
    unnoted: Option<Span>,
    /// What `--checks full` holds until the statement ends.
    holds: usize,
}

impl<'p> Lowerer<'p> {
    pub(super) fn is_text(&self, file: TypeId) -> bool {
        matches!(self.program.kind(file), TypeKind::Text)
            || self
                .survey
                .text_files
                .contains(&self.program.canonical(file))
    }

    /// The component type of a file that is neither text nor untyped.
    fn component(&self, file: TypeId) -> Option<TypeId> {
        match *self.program.kind(file) {
            TypeKind::File { component, .. } if !self.is_text(file) => component,
            _ => None,
        }
    }

    /// Finds the file that `builtin` changes.
    fn changed_file(&mut self, builtin: &Builtin, file: &'p Expr, is_held: bool) -> File {
        if matches!(file.kind, ExprKind::Variable(id) if Some(id) == self.program.known.messages) {
            return File {
                address: call(Runtime::Messages, []),
                unnoted: None,
                holds: 0,
            };
        }
        let (place, holds) = if is_held {
            self.held_place(file, Access::Write)
        } else {
            (self.place(file, Access::Write), 0)
        };
        let moves = || {
            builtin
                .changes
                .disturbs(&self.effects(file, Access::Locate))
        };
        let is_steady =
            matches!(file.kind, ExprKind::Variable(_)) || place.expr.is_simple() && !moves();
        let place = if is_steady {
            place
        } else {
            self.pinned("file", place)
        };
        let address = self.address_as(place, file.ty, false);
        if self.is_strict() {
            self.emit_check(Runtime::AlterFile, [address.clone()], builtin.span);
        }
        let is_noted = self.has_turbo_files()
            || self.is_strict()
            || !self.checks(Check::Other, builtin.span)
            || matches!(builtin.operation, Operation::Write { is_plain: true, .. });
        File {
            address,
            holds,
            unnoted: (!is_noted).then_some(builtin.span),
        }
    }

    /// The file as an argument. The first use tells it the place for its error messages.
    fn file_argument(&mut self, file: &mut File) -> c::Expr {
        match file.unnoted.take() {
            Some(span) => self.check(Runtime::At, [file.address.clone()], span),
            None => file.address.clone(),
        }
    }

    fn file_call(
        &mut self,
        function: Runtime,
        file: &mut File,
        rest: impl IntoIterator<Item = c::Expr>,
    ) -> c::Expr {
        call(function, [self.file_argument(file)].into_iter().chain(rest))
    }

    fn emit_file_call(
        &mut self,
        function: Runtime,
        file: &mut File,
        rest: impl IntoIterator<Item = c::Expr>,
    ) {
        let invocation = self.file_call(function, file, rest);
        self.emit(invocation);
    }

    /// The address of a file that an expression looks at.
    fn inspected_file(&mut self, file: Place<'p>, span: Span) -> c::Expr {
        let address = self.address_as(file.clone(), file.ty, false);
        match self.checks(Check::Other, span) && !self.has_turbo_files() {
            true => self.check(
                if self.is_strict() {
                    Runtime::InspectFile
                } else {
                    Runtime::At
                },
                [address],
                span,
            ),
            false => address,
        }
    }

    pub(super) fn io_checked(&mut self, result: c::Expr, ty: TypeId, span: Span) -> c::Expr {
        let function = match self.program.kind(ty) {
            _ if !self.facts.checking.stops_on_io(self.rules(), span) => {
                return result;
            }
            TypeKind::Boolean => Runtime::IoCheckedBool,
            TypeKind::Real(_) => Runtime::IoCheckedReal,
            _ => Runtime::IoCheckedInt,
        };
        self.check(function, [result], span)
    }

    pub(super) fn file_function(
        &mut self,
        function: Function,
        file: &'p Expr,
        whole: &Expr,
    ) -> Ordinal {
        let c_name = match (function, self.has_turbo_files()) {
            (Function::Eof, true) if self.is_text(file.ty) => Runtime::TpEofText,
            (Function::Eof, true) => Runtime::TpEof,
            (Function::Eof, false) => Runtime::Eof,
            (Function::Eoln, true) => Runtime::TpEoln,
            (Function::Eoln, false) => Runtime::Eoln,
            (Function::SeekEof, _) => Runtime::SeekEof,
            (Function::SeekEoln, _) => Runtime::SeekEoln,
            (Function::Erstat, _) => Runtime::Erstat,
            _ => Runtime::CurPos,
        };
        let place = self.place(file, Access::Read);
        let result = call(c_name, [self.inspected_file(place, whole.span)]);
        match function {
            Function::Erstat => Ordinal::new(result, Interval::new(0, 0x7FFF), Width::Int),
            Function::CurPos => Ordinal::new(result, self.program.interval(whole.ty), Width::Int64),
            _ => Ordinal::truth(self.io_checked(result, whole.ty, whole.span)),
        }
    }

    /// 6.5.5
    pub(super) fn buffer_variable(
        &mut self,
        file: &'p Expr,
        whole: &Expr,
        access: Access,
    ) -> Place<'p> {
        let mut variable = self.place(file, access);
        if self.is_strict() {
            variable = self.repeatable_place("file", variable);
        }
        let (address, is_text) = (
            self.inspected_file(variable.clone(), whole.span),
            self.is_text(file.ty),
        );
        let size = self.buffer_size(file.ty);
        let is_always_open = matches!(file.kind, ExprKind::Variable(id) if matches!(self.program[id].kind, VariableKind::External(_)));
        let buffer = match is_text {
            _ if self.has_turbo_files() => call(Runtime::UcsdAnyBuffer, [address, size]),
            _ if self.is_strict() => self.check(
                Runtime::TrackedBuffer,
                [
                    address,
                    size,
                    boolean(matches!(access, Access::Read | Access::Update)),
                ],
                whole.span,
            ),
            true => {
                let address = match is_always_open {
                    true => address,
                    false => call(Runtime::WithBuffer, [address, size]),
                };
                return Place::new(call(Runtime::TextBuffer, [address]).pointee(), whole.ty);
            }
            false => call(Runtime::ItemBuffer, [address, size]),
        };
        let buffer = buffer.cast(self.address_type(whole.ty, false));
        let mut place = self.at_address(buffer, whole.ty);
        place.watch = self.watch_buffer(variable, access);
        place
    }

    /// The size of a buffer-variable, where zero stands for text.
    fn buffer_size(&mut self, file: TypeId) -> c::Expr {
        self.component(file)
            .map_or(int(0), |component| self.byte_size(component))
    }

    /// 6.6.5.2: after `rewrite` or `put`, the buffer-variable is undefined.
    fn spend_buffer(&mut self, file: &File, ty: TypeId) {
        if self.is_strict() && self.survey.uses_buffers {
            let size = self.buffer_size(ty);
            self.emit(call(Runtime::SpendBuffer, [file.address.clone(), size]));
        }
    }

    pub(super) fn file_procedure(
        &mut self,
        builtin: &Builtin,
        procedure: Procedure,
        arguments: &'p [Expr],
    ) {
        let (ty, span) = (arguments[0].ty, builtin.span);
        let mut file = self.changed_file(builtin, &arguments[0], false);
        let (is_turbo, is_text) = (self.has_turbo_files(), self.is_text(ty));
        if procedure == Procedure::Put && self.is_strict() {
            let size = self.buffer_size(ty);
            if self
                .component(ty)
                .is_none_or(|component| self.has_data(component))
            {
                self.emit_check(Runtime::CheckPut, [file.address.clone(), size], span);
            }
        }
        match procedure {
            Procedure::Reset | Procedure::Rewrite => {
                self.open(&mut file, procedure == Procedure::Reset, arguments)
            }
            Procedure::BlockRead | Procedure::BlockWrite => {
                self.transfer_blocks(&mut file, procedure, arguments, span)
            }
            Procedure::Page if is_turbo => {
                self.emit_file_call(Runtime::TpWriteChar, &mut file, [c::Expr::Char(0x0C)])
            }
            _ => {
                let function = match procedure {
                    Procedure::Get if is_turbo => Runtime::UcsdGet,
                    Procedure::Put if is_turbo => Runtime::UcsdPut,
                    Procedure::Close if is_turbo => Runtime::TpClose,
                    Procedure::Flush if is_turbo => Runtime::TpFlush,
                    Procedure::Get if is_text => Runtime::GetText,
                    Procedure::Put if is_text => Runtime::PutText,
                    Procedure::Get => Runtime::Get,
                    Procedure::Put => Runtime::Put,
                    Procedure::Page => Runtime::Page,
                    Procedure::Close => Runtime::Close,
                    Procedure::Flush => Runtime::Flush,
                    Procedure::BreakIn => Runtime::BreakIn,
                    Procedure::SetPos => Runtime::SetPos,
                    _ => Runtime::LineLimit,
                };
                let number = arguments.get(1).map(|number| self.ordinal(number).expr);
                self.emit_file_call(function, &mut file, number);
            }
        }
        if matches!(
            procedure,
            Procedure::Rewrite | Procedure::Put | Procedure::Page
        ) {
            self.spend_buffer(&file, ty);
        }
    }

    fn open(&mut self, file: &mut File, is_reset: bool, arguments: &'p [Expr]) {
        let ty = arguments[0].ty;
        let mut size = self
            .component(ty)
            .map(|component| self.byte_size(component));
        match arguments.get(1) {
            None => {}
            Some(record_size)
                if self.has_turbo_files() && self.program.bounds(record_size.ty).is_some() =>
            {
                size = Some(self.ordinal(record_size).expr)
            }
            Some(path) if self.has_turbo_files() => {
                let path = self.string(path);
                self.emit_file_call(Runtime::Assign, file, [path]);
            }
            Some(path) => {
                let (path, length) = self.characters(path);
                let (options, count) = arguments
                    .get(2)
                    .map_or((null(), int(0)), |options| self.characters(options));
                self.emit_file_call(Runtime::NameFile, file, [path, length, options, count]);
            }
        }
        let codec = self
            .component(ty)
            .and_then(|component| self.codec(component));
        let (functions, detail) = match (self.has_turbo_files(), codec) {
            (true, _) if self.is_text(ty) => ([Runtime::ResetText, Runtime::RewriteText], None),
            (true, None) => (
                [Runtime::TpReset, Runtime::TpRewrite],
                size.or(Some(int(128))),
            ),
            (true, codec) => ([Runtime::TpResetCoded, Runtime::TpRewriteCoded], codec),
            (false, _) if self.is_text(ty) => ([Runtime::Reset, Runtime::Rewrite], None),
            (false, None) => ([Runtime::ResetTyped, Runtime::RewriteTyped], size),
            (false, codec) => ([Runtime::ResetCoded, Runtime::RewriteCoded], codec),
        };
        self.emit_file_call(functions[usize::from(!is_reset)], file, detail);
    }

    /// `BlockRead` and `BlockWrite`.
    fn transfer_blocks(
        &mut self,
        file: &mut File,
        procedure: Procedure,
        arguments: &'p [Expr],
        span: Span,
    ) {
        let early = self.early_of(procedure, arguments);
        let buffer = self.place_operand(&arguments[1], Access::Escape, early[1]);
        let is_read = procedure == Procedure::BlockRead;
        let (bytes, original) = self.file_image(buffer, span);
        let operands = [
            self.address_as(bytes.clone(), bytes.ty, !is_read),
            self.ordinal_operand(&arguments[2], early[2]).expr,
        ];
        let function = match (is_read, arguments.get(3)) {
            (true, Some(_)) => Runtime::BlockReadSome,
            (true, None) => Runtime::BlockRead,
            (false, Some(_)) => Runtime::BlockWriteSome,
            (false, None) => Runtime::BlockWrite,
        };
        if let Some(done) = arguments.get(3) {
            let target = self.place(done, Access::Write);
            let count = self.file_call(function, file, operands);
            let count = Ordinal::new(count, Interval::INT32, Width::Int);
            let count = self.cast_ordinal(count, done.ty);
            self.store_ordinal(target, count, span);
        } else {
            self.emit_file_call(function, file, operands);
        }
        if let Some(original) = original.filter(|_| is_read) {
            self.transfer(original, bytes, span);
        }
    }

    /// A buffer in the form that it has in Turbo's files, and the original if that takes a copy.
    fn file_image(&mut self, buffer: Place<'p>, span: Span) -> (Place<'p>, Option<Place<'p>>) {
        let is_image = self.image_size(buffer.ty, buffer.layout).is_some();
        let Some(size) = self
            .image_size(buffer.ty, Layout::Disk)
            .filter(|_| !is_image)
        else {
            return (buffer, None);
        };
        let original = self.repeatable_place("original", buffer);
        let ty = self.component_type(original.ty, Layout::Disk);
        let image = Place {
            layout: Layout::Disk,
            ..Place::new(self.scratch("image", ty, size), original.ty)
        };
        // A read that fails must leave the variable its value.
        self.transfer(image.clone(), original.clone(), span);
        (image, Some(original))
    }
}
