//! `new` and `dispose` (6.6.5.3), with constructors and destructors, and the older heap routines.

use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{boolean, call, int, library_call, null};
use crate::lower::Lowerer;
use crate::lower::knowledge::Fact;
use crate::program::{Call, Expr, ExprKind, Member, Procedure, TypeId, VariantPart};
use crate::runtime::Runtime;
use crate::span::Span;

impl<'p> Lowerer<'p> {
    pub(super) fn new_statement(
        &mut self,
        pointer: &'p Expr,
        tags: &'p [Expr],
        constructor: Option<&'p Call>,
        span: Span,
    ) {
        let mut target = self.place(pointer, Access::Write);
        if !tags.is_empty()
            || constructor.is_some() && !matches!(pointer.kind, ExprKind::Variable(_))
        {
            target = if constructor.is_some() {
                self.pinned("target", target)
            } else {
                self.found_once(pointer, target)
            };
        }
        let block = self.allocation(pointer.ty, constructor, span);
        self.store(target.clone(), block, None, span);
        if let Some(domain) = self
            .program
            .pointer_domain(pointer.ty)
            .filter(|_| !tags.is_empty())
        {
            self.select_variants(target.expr, domain, tags, span);
        }
        self.forget(|this| this.using(pointer, Access::Write));
        if constructor.is_none() {
            self.learn_of_target(pointer, Fact::NotNil);
        }
    }

    /// The address of a new variable for a pointer of type `ty`.
    pub(in crate::lower) fn allocation(
        &mut self,
        ty: TypeId,
        constructor: Option<&'p Call>,
        span: Span,
    ) -> c::Expr {
        let Some(domain) = self.program.pointer_domain(ty) else {
            // Turbo Pascal gives an untyped pointer a block with no room in it.
            return call(Runtime::GetMem, [int(1), self.at_if_checked(span)]);
        };
        let size = self.byte_size(domain);
        let is_zeroed = self.must_start_zeroed(domain) || self.program.holds_files(domain);
        let function = match self.facts.usage.releases_heap {
            _ if self.has_block_heap() => Runtime::GetMem,
            _ if self.uses_handles() => Runtime::NewTracked,
            true => Runtime::NewMarked,
            false if is_zeroed => Runtime::NewZeroed,
            false => Runtime::New,
        };
        let mut block = call(function, [size.clone(), self.at_if_checked(span)]);
        if self.has_block_heap() && is_zeroed {
            block = library_call("memset", [block, int(0), size]);
        } else if self.is_strict() && !self.uses_handles() {
            block = call(Runtime::Undefine, [block, size]);
        }
        let Some(constructor) = constructor else {
            return block;
        };
        let pointer_type = self.address_type(domain, false);
        let object = self.keep("object", pointer_type, block);
        let succeeds = self
            .call(
                constructor,
                Some(self.at_address(object.clone(), domain)),
                None,
            )
            .unwrap_or(boolean(true));
        if !self.survey.has_fail {
            self.emit_result(succeeds);
            return object;
        }
        let undone = c::Expr::Comma(vec![
            call(Runtime::FreeMem, [object.clone(), null()]),
            null(),
        ]);
        self.emit(
            object
                .clone()
                .assign(succeeds.choose(object.clone(), undone)),
        );
        object
    }

    /// The standard leaves the tags undefined, but some compilers assigned them. A routine that
    /// does not do so itself may rely on that.
    fn select_variants(&mut self, pointer: c::Expr, domain: TypeId, tags: &'p [Expr], span: Span) {
        if self.is_strict() {
            return self.fix_variants(pointer, domain, tags, span);
        }
        if !self.rules().new_assigns_tags || self.is_circular(domain) {
            return;
        }
        for ((part, _), value) in self.selected_variants(domain, tags).into_iter().zip(tags) {
            if let Some(tag) = part.tag.filter(|&tag| {
                !self
                    .survey
                    .assigned_tags
                    .contains(&(self.body.routine, tag))
            }) {
                let field = self
                    .field_path(tag)
                    .iter()
                    .fold(pointer.clone().pointee(), c::Expr::member);
                let value = self.constant_ordinal(value);
                self.emit(field.assign(value));
            }
        }
    }

    /// The variant parts that the case-constants of `new` or `dispose` go through, with the
    /// position of the variant in each.
    pub(in crate::lower) fn selected_variants(
        &self,
        record: TypeId,
        tags: &[Expr],
    ) -> Vec<(&'p VariantPart, usize)> {
        let mut fields = self.program.as_record(record).map(|record| &record.fields);
        let step = |tag: &Expr| {
            let part = fields?.variants.as_ref()?;
            let matches = |label: &Member| {
                (label.low.ordinal()..=label.high.as_ref().unwrap_or(&label.low).ordinal())
                    .contains(&tag.ordinal())
            };
            let labelled = part
                .variants
                .iter()
                .position(|variant| variant.labels.iter().any(matches));
            let index = labelled.or_else(|| {
                part.variants
                    .iter()
                    .position(|variant| variant.labels.is_empty())
            });
            fields = index.map(|index| &part.variants[index].fields);
            Some((part, index.unwrap_or(part.variants.len())))
        };
        tags.iter().map_while(step).collect()
    }

    pub(super) fn dispose(
        &mut self,
        pointer: &'p Expr,
        tags: &'p [Expr],
        destructor: Option<&'p Call>,
        span: Span,
    ) {
        let mut block = self.pointer(pointer);
        let Some(domain) = self.program.pointer_domain(pointer.ty) else {
            return match self.has_block_heap() {
                true => self.free_memory(block, pointer.span),
                false => self.emit_check(Runtime::Disposable, [block], span),
            };
        };
        if let Some(destructor) = destructor {
            let ty = self.address_type(domain, false);
            block = self.keep("object", ty, block);
            if self.checks(Check::Other, span) {
                self.emit_check(Runtime::NotNil, [block.clone()], span);
            }
            self.procedure_call(destructor, Some(self.at_address(block.clone(), domain)));
        }
        if self.has_block_heap() {
            return self.free_memory(block, pointer.span);
        }
        if self.checks(Check::Other, span) && !self.is_known_not_nil(pointer) {
            block = self.check(Runtime::Disposable, [block], span);
        }
        if self.uses_handles() {
            return self.dispose_tracked(block, domain, tags, pointer.span);
        }
        let size = self.byte_size(domain);
        if self.program.holds_files(domain) {
            block = self.repeatable("variable", c::Type::VOID.pointer(), block);
            self.emit(call(Runtime::CloseFiles, [block.clone(), size.clone()]));
        }
        self.emit(call(
            if self.facts.usage.releases_heap {
                Runtime::DisposeMarked
            } else {
                Runtime::Dispose
            },
            [block, size],
        ));
    }

    fn free_memory(&mut self, block: c::Expr, pointer: Span) {
        let at = self.at_if_checked(pointer);
        self.emit(match self.has_quarantine() {
            true => call(Runtime::Quarantine, [block, self.quoted(pointer), at]),
            false => call(Runtime::FreeMem, [block, at]),
        });
    }

    pub(super) fn heap_procedure(
        &mut self,
        procedure: Procedure,
        arguments: &'p [Expr],
        span: Span,
    ) {
        let [mark, release] = match self.uses_handles() {
            _ if self.has_block_heap() => [Runtime::TpMark, Runtime::TpRelease],
            true => [Runtime::MarkTracked, Runtime::ReleaseTracked],
            false => [Runtime::Mark, Runtime::ReleaseTo],
        };
        let is_early = arguments
            .get(1)
            .is_some_and(|size| self.must_precede(&arguments[0], Access::Read, size));
        match procedure {
            Procedure::Mark | Procedure::GetMem => {
                let target = self.place_operand(&arguments[0], Access::Write, is_early);
                let block = match arguments.get(1) {
                    Some(size) => call(
                        Runtime::GetMem,
                        [self.ordinal(size).expr, self.at_if_checked(span)],
                    ),
                    None => call(mark, []),
                };
                self.store(target, block, None, span);
            }
            Procedure::Release => {
                let arguments = [self.pointer(&arguments[0]), self.at_if_checked(span)];
                self.emit(call(release, arguments));
            }
            _ => {
                let block = self.operand(&arguments[0], is_early);
                // The heap knows the size of each block.
                if let Some(size) = arguments
                    .get(1)
                    .filter(|size| self.effects(size, Access::Read).changes_anything())
                {
                    let size = self.ordinal(size).expr;
                    self.emit_result(size);
                }
                self.free_memory(block, arguments[0].span);
            }
        }
    }
}
