//! The procedures that open, move and close files (6.6.5.2, 6.9.5), and Turbo Pascal's blocks.

use super::Transput;
use crate::analysis::Interval;
use crate::analysis::walk::Access;
use crate::expand::Expander;
use crate::expand::ordinal::wrapped;
use crate::program::{Expr, IntegerType, Layout, Passing, Procedure, Stmt};
use crate::runtime::Runtime;
use crate::steps::build::{detail, literal, number, store, word};
use crate::steps::{Constant, Detail, Kind, Purpose, Reference, StepKind};

/// The record size of an untyped file that is opened without one.
const DEFAULT_RECORD_SIZE: u8 = 128;

impl Expander<'_, '_> {
    pub(in crate::expand) fn file_procedure(
        &mut self,
        stmt: &Stmt,
        procedure: Procedure,
        arguments: &[Expr],
    ) -> StepKind {
        let purpose = match procedure {
            Procedure::Put => Purpose::Put,
            Procedure::Rewrite | Procedure::Page => Purpose::Renew,
            _ => Purpose::Other,
        };
        let mut transput = self.start_transput(stmt, &arguments[0], purpose, true);
        let (is_turbo, is_text) = (
            self.facts.has_turbo_files(),
            self.facts.is_text(arguments[0].ty),
        );
        match procedure {
            Procedure::Reset | Procedure::Rewrite => {
                self.open(&mut transput, procedure == Procedure::Reset, arguments);
            }
            Procedure::BlockRead | Procedure::BlockWrite => {
                self.transfer_blocks(&mut transput, procedure == Procedure::BlockRead, arguments);
            }
            Procedure::Page if is_turbo => {
                let form_feed = literal(
                    Constant::Ordinal(0x0C),
                    self.program.required.char,
                    stmt.span,
                );
                transput.add_call(Runtime::TpWriteChar, [form_feed]);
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
                transput.add_call(function, arguments.get(1).map(|it| self.ordinal(it)));
            }
        }
        self.finish_transput(transput, true)
    }

    fn open(&mut self, transput: &mut Transput, is_reset: bool, arguments: &[Expr]) {
        let (facts, component) = (self.facts, transput.file.component);
        let mut size = component.map(|ty| detail(Detail::Size, ty));
        match arguments.get(1) {
            None => {}
            Some(record_size)
                if facts.has_turbo_files() && self.program.is_ordinal(record_size.ty) =>
            {
                size = Some(self.ordinal(record_size));
            }
            Some(path) if facts.has_turbo_files() => {
                transput.add_call(Runtime::Assign, [self.string(path)]);
            }
            Some(path) => {
                let mut names = vec![self.characters(path)];
                match arguments.get(2) {
                    Some(options) => names.push(self.characters(options)),
                    None => names.extend([word("NULL"), number(0)]),
                }
                transput.add_call(Runtime::NameFile, names);
            }
        }
        let coded = component.filter(|&ty| !facts.is_flat(ty, Layout::Natural));
        let codec = coded.map(|ty| detail(Detail::Codec, ty));
        let (functions, detail) = match (facts.has_turbo_files(), codec) {
            (true, _) if facts.is_text(arguments[0].ty) => {
                ([Runtime::ResetText, Runtime::RewriteText], None)
            }
            (true, None) => (
                [Runtime::TpReset, Runtime::TpRewrite],
                size.or(Some(number(DEFAULT_RECORD_SIZE))),
            ),
            (true, codec) => ([Runtime::TpResetCoded, Runtime::TpRewriteCoded], codec),
            (false, _) if facts.is_text(arguments[0].ty) => {
                ([Runtime::Reset, Runtime::Rewrite], None)
            }
            (false, None) => ([Runtime::ResetTyped, Runtime::RewriteTyped], size),
            (false, codec) => ([Runtime::ResetCoded, Runtime::RewriteCoded], codec),
        };
        transput.add_call(functions[usize::from(!is_reset)], detail);
    }

    /// `BlockRead` and `BlockWrite`.
    fn transfer_blocks(&mut self, transput: &mut Transput, is_read: bool, arguments: &[Expr]) {
        let span = transput.file.span;
        let buffer = self.place(&arguments[1], Access::Escape);
        let operands = [buffer, self.ordinal(&arguments[2])];
        let (mut found, [bytes, count]) = self.together(operands);
        let done = arguments.get(3).map(|done| {
            let place = self.place(done, Access::Write);
            let [binding, done] = self.named(place);
            found.operands.push(binding);
            done
        });
        transput.add(found);
        let reference = Reference {
            passing: if is_read {
                Passing::Var
            } else {
                Passing::Const
            },
            access: Access::Escape,
            must_stay: false,
        };
        let function = match (is_read, &done) {
            (true, Some(_)) => Runtime::BlockReadSome,
            (true, None) => Runtime::BlockRead,
            (false, Some(_)) => Runtime::BlockWriteSome,
            (false, None) => Runtime::BlockWrite,
        };
        let mut transfer =
            transput.call(function, [bytes.within(Kind::Reference(reference)), count]);
        if let Some(done) = done {
            let count = self.integer_result(transfer, IntegerType::INT32, Interval::INT32);
            let count = wrapped(count, done.ty, span);
            transfer = store(done, count, span);
        }
        transput.add(transfer);
    }
}
