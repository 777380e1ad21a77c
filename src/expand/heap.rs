//! `new` and `dispose` (6.6.5.3), with constructors and destructors, and the older heap routines.

use super::Expander;
use crate::analysis::Root;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::dialect::HeapModel;
use crate::program::{Call, Expr, ExprKind, Member, Procedure, TypeId};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::build::{action, check, detail, node, number, quotation, runtime, store, then};
use crate::steps::{Action, Check, Detail, Kind, Naming, Place, PointerOp, Touch, Value};

impl Expander<'_, '_> {
    fn has_block_heap(&self) -> bool {
        self.facts.rules.heap == HeapModel::Blocks
    }

    pub(super) fn new_statement(
        &mut self,
        pointer: &Expr,
        tags: &[Expr],
        constructor: Option<&Call>,
        span: Span,
    ) -> Value {
        let place = self.place(pointer, Access::Write);
        let naming = match constructor {
            Some(_) if !matches!(pointer.kind, ExprKind::Variable(_)) => Naming::Always,
            _ if !tags.is_empty() => self.naming_for_store(&place),
            _ => {
                let block = self.allocation(pointer.ty, constructor, span);
                return self.store_address(place, block, span);
            }
        };
        let [found, target] = place.bind(self.new_binding(), "target", naming, Access::Write);
        let block = self.allocation(pointer.ty, constructor, span);
        let mut actions = vec![found, self.store_address(target.clone(), block, span)];
        if let Some(domain) = self.program.pointer_domain(pointer.ty) {
            let address = self.near(self.peek(target), pointer.ty);
            self.select_variants(address, domain, tags, span, &mut actions);
        }
        action_list(actions)
    }

    fn store_address(&self, target: Value, address: Value, span: Span) -> Value {
        match self.program.is_far(target.ty) {
            true => store(target, self.far_of(address), span),
            false => store(target, address, span),
        }
    }

    /// A block needs segments only if the program has a use for any.
    fn get_mem(&self) -> Runtime {
        match self.program.memory.far {
            Some(_) => Runtime::GetFarMem,
            None => Runtime::GetMem,
        }
    }

    pub(super) fn block_at(&self, address: Value, domain: TypeId) -> Value {
        let span = address.span;
        let mut block = node(Kind::Place(Place::Block), [address], domain, span);
        block.site.root = Root::Heap;
        block
    }

    /// The address of a new variable for a pointer of type `ty`.
    pub(super) fn allocation(
        &mut self,
        ty: TypeId,
        constructor: Option<&Call>,
        span: Span,
    ) -> Value {
        let block = self.new_block(ty, span);
        let (Some(constructor), Some(domain)) = (constructor, self.program.pointer_domain(ty))
        else {
            return block.within(Kind::Pointer(PointerOp::Fresh));
        };
        let [kept, object] = block.bind(self.new_binding(), "object", Naming::Always, Access::Read);
        let mut construction = self.call(constructor, Some(self.block_at(object.clone(), domain)));
        if self.facts.survey.has_fail {
            let operands = [object.clone(), construction];
            construction = node(Kind::Pointer(PointerOp::Undone), operands, ty, span);
        }
        then([kept, construction], object)
    }

    fn new_block(&self, ty: TypeId, span: Span) -> Value {
        let facts = self.facts;
        let allocate = |function, size| {
            runtime(function, Touch::Stops, [size, self.here_if_checked(span)]).typed(ty, span)
        };
        let Some(domain) = self.program.pointer_domain(ty) else {
            // Turbo Pascal gives an untyped pointer a block with no room in it.
            return allocate(self.get_mem(), number(1));
        };
        let is_zeroed = facts.must_start_zeroed(domain) || self.program.holds_files(domain);
        let function = match facts.usage.releases_heap {
            _ if self.has_block_heap() => self.get_mem(),
            _ if facts.uses_handles() => Runtime::NewTracked,
            true => Runtime::NewMarked,
            false if is_zeroed => Runtime::NewZeroed,
            false => Runtime::New,
        };
        let block = allocate(function, self.addressed_size(domain));
        match self.has_block_heap() && is_zeroed {
            true => block.within(Kind::Pointer(PointerOp::Zeroed)),
            false => block,
        }
    }

    /// The standard leaves the tags undefined, but some compilers assigned them. A routine that
    /// does not do so itself may rely on that.
    fn select_variants(
        &mut self,
        pointer: Value,
        record: TypeId,
        tags: &[Expr],
        span: Span,
        actions: &mut Vec<Value>,
    ) {
        let selection = self.selection(record, tags);
        if self.facts.checking.is_strict() {
            if self.facts.has_variant_state(record) && !tags.is_empty() {
                let address = self.followed(pointer, span);
                actions.push(action(Action::FixVariants(selection), [address], span));
            }
            return;
        }
        let parts = self.program.variants_along(record, selection);
        for ((part, _), value) in parts.into_iter().zip(tags) {
            let is_assigned =
                |tag| (self.facts.survey.assigned_tags).contains(&(self.routine, tag));
            if let Some(tag) = part.tag
                && self.rules.new_assigns_tags
                && !is_assigned(tag)
            {
                let field = self.field(self.block_at(pointer.clone(), record), tag, span);
                actions.push(store(field, self.ordinal(value), span));
            }
        }
    }

    /// The position of the variant that each case-constant of `new` or `dispose` selects.
    fn selection(&self, record: TypeId, tags: &[Expr]) -> Box<[usize]> {
        let mut fields = self.program.as_record(record).map(|record| &record.fields);
        let step = |tag: &Expr| {
            let (variants, value) = (&fields?.variants.as_ref()?.variants, tag.ordinal()?);
            let matches =
                |it: &Member| it.bounds().is_some_and(|it| (it.0..=it.1).contains(&value));
            let labelled = variants.iter().position(|it| it.labels.iter().any(matches));
            let index = labelled.or_else(|| variants.iter().position(|it| it.labels.is_empty()));
            fields = index.map(|index| &variants[index].fields);
            Some(index.unwrap_or(variants.len()))
        };
        tags.iter().map_while(step).collect()
    }

    /// The address of the variable that a pointer identifies.
    fn followed(&self, pointer: Value, span: Span) -> Value {
        match self.facts.uses_handles() {
            true => {
                Value { span, ..pointer }.within(Kind::Check(Check::Follow { is_anchor: false }))
            }
            false => pointer,
        }
    }

    pub(super) fn dispose(
        &mut self,
        pointer: &Expr,
        tags: &[Expr],
        destructor: Option<&Call>,
        span: Span,
    ) -> Value {
        let (mut block, mut actions) = (self.pointer(pointer), Vec::new());
        let domain = self.program.pointer_domain(pointer.ty);
        if let Some((destructor, domain)) = destructor.zip(domain) {
            let [kept, object] =
                block.bind(self.new_binding(), "object", Naming::Always, Access::Read);
            actions.push(kept);
            if self.checks(Switch::Other, span) {
                actions.push(check(Runtime::NotNil, [object.clone()], span));
            }
            actions.push(self.call(destructor, Some(self.block_at(object.clone(), domain))));
            block = object;
        }
        match domain {
            _ if self.has_block_heap() => actions.push(self.free_memory(block, pointer.span)),
            None => actions.push(check(Runtime::Disposable, [block], span)),
            Some(domain) => {
                if self.checks(Switch::Other, span) {
                    block = block.giving(Kind::Check(Check::Disposable), pointer.ty, span);
                }
                self.end_variable(block, domain, tags, pointer.span, &mut actions);
            }
        }
        action_list(actions)
    }

    fn end_variable(
        &mut self,
        mut block: Value,
        domain: TypeId,
        tags: &[Expr],
        span: Span,
        actions: &mut Vec<Value>,
    ) {
        let (facts, size) = (self.facts, detail(Detail::Size, domain));
        let (typed, holds_files) = (block.ty, self.program.holds_files(domain));
        if facts.uses_handles() || holds_files {
            let (hint, naming) = match facts.uses_handles() {
                true => ("disposed", Naming::Always),
                false => ("variable", Naming::IfComplex),
            };
            let [mut kept, bound] = block.bind(self.new_binding(), hint, naming, Access::Read);
            kept.ty = self.program.required.pointer;
            actions.push(kept);
            block = bound;
        }
        let address = || self.followed(block.clone().typed(typed, span), span);
        if facts.uses_handles() && facts.has_variant_state(domain) {
            let disposal = Action::CheckDisposal(self.selection(domain, tags));
            actions.push(action(disposal, [address()], span));
        }
        if holds_files {
            let arguments = [address(), size.clone()];
            actions.push(runtime(Runtime::CloseFiles, Touch::ChangesFile, arguments));
        }
        actions.push(match facts.usage.releases_heap {
            _ if facts.uses_handles() => check(Runtime::DisposeTracked, [block, size], span),
            true => runtime(Runtime::DisposeMarked, Touch::Heap, [block, size]),
            false => runtime(Runtime::Dispose, Touch::Heap, [block, size]),
        });
    }

    fn free_memory(&self, block: Value, pointer: Span) -> Value {
        let here = self.here_if_checked(pointer);
        match self.facts.has_quarantine() {
            true => runtime(
                Runtime::Quarantine,
                Touch::Heap,
                [block, quotation(pointer), here],
            ),
            false => runtime(Runtime::FreeMem, Touch::Heap, [block, here]),
        }
    }

    /// `Mark`, `Release`, `GetMem` and `FreeMem`.
    pub(super) fn heap_procedure(
        &mut self,
        procedure: Procedure,
        arguments: &[Expr],
        span: Span,
    ) -> Value {
        let [mark, release] = match self.facts.uses_handles() {
            _ if self.has_block_heap() => [Runtime::TpMark, Runtime::TpRelease],
            true => [Runtime::MarkTracked, Runtime::ReleaseTracked],
            false => [Runtime::Mark, Runtime::ReleaseTo],
        };
        let (pointer, here) = (&arguments[0], self.here_if_checked(span));
        match (procedure, arguments.get(1)) {
            (Procedure::Mark | Procedure::GetMem, size) => {
                let target = self.place(pointer, Access::Write);
                let block = match size {
                    Some(size) => {
                        let size = self.block_size(self.program.pointer_domain(pointer.ty), size);
                        runtime(self.get_mem(), Touch::Stops, [size, here])
                    }
                    None => runtime(mark, Touch::Stops, []),
                };
                self.store_address(
                    target,
                    block.typed(self.program.required.pointer, span),
                    span,
                )
            }
            (Procedure::Release, _) => runtime(release, Touch::Heap, [self.pointer(pointer), here]),
            // The heap knows the size of each block.
            (_, Some(size)) if self.changes_anything(size) => {
                let block = self.pointer(pointer);
                let [found, block] = self.named(block);
                let size = action(Action::Evaluate, [self.ordinal(size)], span);
                let operands = action(Action::Together, [found, size], span);
                then([operands], self.free_memory(block, pointer.span))
            }
            _ => {
                let block = self.pointer(pointer);
                self.free_memory(block, pointer.span)
            }
        }
    }
}

/// One action that does all of these, in order.
pub fn action_list(mut actions: Vec<Value>) -> Value {
    match actions.len() {
        1 => actions.remove(0),
        _ => node(Kind::Then, actions, TypeId::default(), Span::default()),
    }
}
