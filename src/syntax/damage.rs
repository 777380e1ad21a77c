//! The parts of the syntax tree that recovery has guessed, about which the checker must say nothing.

use super::Symbol;
use super::ast::Ident;
use crate::span::Span;
use rustc_hash::FxHashSet;

/// Empty unless there is a syntax error.
#[derive(Debug, Default)]
pub struct Damage {
    /// The modules that have any.
    pub modules: Stretches,
    /// The declarations, simple statements and heads of structured statements that have an error.
    pub items: Stretches,
    /// The statement-parts in which it is not certain what is nested in what.
    pub bodies: Stretches,
    /// Those of them that have a `with`, whose fields may have left its scope.
    pub(super) bodies_with_records: Stretches,
    /// The `uses` clauses that have lost a name.
    pub uses_clauses: Stretches,
    /// The declarations among the items that lack their name.
    pub nameless: Vec<Span>,
    /// The names in damaged declarations.
    pub(super) declared: FxHashSet<Symbol>,
    /// The names in any of the items.
    pub(super) mentioned: FxHashSet<Symbol>,
    /// The units that could not be read to their end.
    pub(super) partial_units: FxHashSet<Symbol>,
}

impl Damage {
    pub fn is_any(&self) -> bool {
        !self.modules.0.is_empty() || !self.partial_units.is_empty()
    }

    /// Whether the name may have a declaration that is not in the tree, or not in its scope.
    pub fn may_hide(&self, name: Ident) -> bool {
        self.declared.contains(&name.key) || self.bodies_with_records.touch(name.span)
    }

    pub fn mentions(&self, key: Symbol) -> bool {
        self.mentioned.contains(&key)
    }

    pub fn is_partial_unit(&self, name: Ident) -> bool {
        self.partial_units.contains(&name.key)
    }
}

/// Spans in ascending order, no two of which touch.
#[derive(Debug, Default)]
pub struct Stretches(Vec<Span>);

impl Stretches {
    /// Their ends count, since a token that recovery has added takes no room.
    pub fn touch(&self, span: Span) -> bool {
        let next = self.0.partition_point(|it| it.end < span.start);
        self.0.get(next).is_some_and(|it| it.start <= span.end)
    }

    pub(super) fn cover(&self, span: Span) -> bool {
        let next = self.0.partition_point(|it| it.end < span.end);
        self.0.get(next).is_some_and(|it| it.contains(span))
    }

    pub(super) fn add(&mut self, span: Span) {
        let first = self.0.partition_point(|it| it.end < span.start);
        let end = self.0.partition_point(|it| it.start <= span.end);
        let joined = self.0[first..end].iter().fold(span, |all, it| {
            Span::new(all.start.min(it.start), all.end.max(it.end))
        });
        self.0.splice(first..end, [joined]);
    }
}
