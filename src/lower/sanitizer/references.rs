//! Dangling pointers (D.4, D.24), and changes to what a reference stands on (D.2, D.5, D.6).
//!
//! A pointer is a handle with a generation, so a stale one is known even after its memory has been
//! used again. While a `var` parameter or a `with` lasts, it holds its variable's anchors.

use super::{Anchor, Watch};
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{call, int};
use crate::lower::Lowerer;
use crate::lower::expr::{Place, is_variable_access};
use crate::program::{Expr, ExprKind, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;

/// What a variable stands on that could be taken away, from the least demanding up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Anchorage {
    None,
    Heap,
    /// A variant with a tag, or a file's buffer.
    Movable,
    Tagless,
}

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn uses_handles(&self) -> bool {
        self.is_strict() && !self.survey.shares_pointers_with_c
    }

    /// Turbo Pascal's pointers must stay addresses. Freed blocks are set aside for a while instead,
    /// unless the program would notice.
    pub(in crate::lower) fn has_quarantine(&self) -> bool {
        self.facts.checking.is_full()
            && self.is_lenient()
            && !self.facts.usage.releases_heap
            && !self.survey.measures_heap
    }

    pub(in crate::lower) fn live_pointer(&mut self, pointer: c::Expr, source: &Expr) -> c::Expr {
        if !self.uses_handles() || !matches!(self.program.kind(source.ty), TypeKind::Pointer(_)) {
            return pointer;
        }
        self.check(
            Runtime::Live,
            [pointer, self.quoted(source.span)],
            source.span,
        )
    }

    pub(in crate::lower) fn tracked_referent(
        &mut self,
        pointer: &'p Expr,
        whole: &Expr,
        access: Access,
    ) -> Place<'p> {
        let handle = if is_variable_access(pointer) {
            self.fetched(pointer)
        } else {
            self.pointer(pointer)
        };
        let ty = self.address_type(whole.ty, false);
        let address = self.check(
            Runtime::Follow,
            [handle, self.quoted(pointer.span)],
            whole.span,
        );
        let address = if self.is_lasting(access) {
            self.keep("referent", ty, address)
        } else {
            address.cast(ty)
        };
        let anchors = Vec::from_iter(
            self.is_lasting(access)
                .then(|| ("P2C_HEAP_VARIABLE", address.clone())),
        );
        Place {
            watch: Watch {
                is_tracked: true,
                anchors,
                tag_of: None,
            },
            ..self.at_address(address, whole.ty)
        }
    }

    pub(in crate::lower) fn watch_buffer(&mut self, file: Place<'p>, access: Access) -> Watch<'p> {
        let mut watch = Watch {
            is_tracked: self.is_strict(),
            ..file.watch.clone()
        };
        watch.anchors.extend(
            (self.is_strict() && self.is_lasting(access))
                .then(|| ("P2C_FILE_BUFFER", self.address(file))),
        );
        watch
    }

    /// Whether the variable is found for a reference, and not just for one use.
    pub(super) fn is_lasting(&self, access: Access) -> bool {
        self.body.wants_anchors || matches!(access, Access::Reference | Access::Locate)
    }

    /// Finds a variable that is used only after the side effects of other operands, and holds it
    /// meanwhile. Gives the number of holds too.
    pub(in crate::lower) fn held_place(
        &mut self,
        expr: &'p Expr,
        access: Access,
    ) -> (Place<'p>, usize) {
        let outer = std::mem::replace(&mut self.body.wants_anchors, true);
        let mut place = self.place_operand(expr, access, true);
        self.body.wants_anchors = outer;
        let holds = self.hold(&place.watch.anchors, expr.span);
        if !self.is_lasting(access) {
            place.watch.anchors.clear();
        }
        (place, holds)
    }

    /// Whether `operand` may take away the variable `expr` after that has been found.
    pub(in crate::lower) fn endangers(&self, operand: &Expr, expr: &Expr) -> bool {
        self.is_strict()
            && self.anchorage(expr) != Anchorage::None
            && self.effects(operand, Access::Read).changes_anything()
    }

    fn anchorage(&self, expr: &Expr) -> Anchorage {
        match &expr.kind {
            ExprKind::Field { record, field } => {
                let own = self.variants_around(*field).into_iter().map(|(part, _)| {
                    if part.tag.is_some() {
                        Anchorage::Movable
                    } else {
                        Anchorage::Tagless
                    }
                });
                own.fold(self.anchorage(record), Anchorage::max)
            }
            ExprKind::Index { array, .. } => self.anchorage(array),
            ExprKind::Deref(_) => Anchorage::Heap,
            ExprKind::Buffer(_) => Anchorage::Movable,
            _ => Anchorage::None,
        }
    }

    /// Gives how many holds to let go of when the reference ends.
    pub(in crate::lower) fn hold(&mut self, anchors: &[Anchor], span: Span) -> usize {
        for (kind, anchor) in anchors {
            self.emit_check(
                Runtime::Hold,
                [c::Expr::Builtin(kind), anchor.clone(), self.quoted(span)],
                span,
            );
        }
        anchors.len()
    }

    pub(in crate::lower) fn let_go(&mut self, holds: usize) {
        if holds > 0 {
            self.emit(call(Runtime::LetGo, [int(holds as i128)]));
        }
    }

    /// Whether the target of an assignment must be found after its value is known: the value may
    /// dispose of it, or be read from the variant that it replaces.
    pub(in crate::lower) fn is_found_last(&self, target: &Expr, value: &Expr) -> bool {
        match self.anchorage(target) {
            Anchorage::Tagless => self.is_strict() && value.value.is_none(),
            anchorage => anchorage == Anchorage::Heap && self.endangers(value, target),
        }
    }

    pub(in crate::lower) fn dispose_tracked(
        &mut self,
        handle: c::Expr,
        domain: TypeId,
        tags: &'p [Expr],
        span: Span,
    ) {
        let handle = self.keep("disposed", c::Type::VOID.pointer(), handle);
        let (ty, size) = (self.address_type(domain, false), self.byte_size(domain));
        let address = self
            .check(Runtime::Follow, [handle.clone(), self.quoted(span)], span)
            .cast(ty);
        self.check_disposed_variants(address.clone(), domain, tags, span);
        if self.program.holds_files(domain) {
            self.emit(call(Runtime::CloseFiles, [address, size.clone()]));
        }
        self.emit_check(Runtime::DisposeTracked, [handle, size], span);
    }
}
