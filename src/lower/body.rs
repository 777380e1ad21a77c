//! The function being written: its current block and its temporaries.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowerer;
use super::expr::{Ordinal, Place};
use super::knowledge::Knowledge;
use super::names::{identifier, variations};
use super::sanitizer::Anchor;
use super::stmt::Scope;
use crate::c::build::{declaration, declarator, local, name};
use crate::c::{self, Name, Noted};
use crate::program::{RoutineId, VarId, WithId};
use crate::span::Span;

pub struct Body<'p> {
    pub routine: RoutineId,
    pub block: c::Block,
    pub knowledge: Knowledge<'p>,
    /// What the enclosing for-statements use as their control-variables.
    pub counters: Vec<(VarId, Ordinal)>,
    pub withs: FxHashMap<WithId, Place<'p>>,
    /// What the records of with-statements stand on, under `--checks full`.
    pub with_anchors: FxHashMap<WithId, Vec<Anchor>>,
    /// What a jump from the current step may cross, the innermost last.
    pub scopes: Vec<Scope<'p>>,
    /// The variable being found is going to be held, whatever its access.
    pub wants_anchors: bool,
    /// It holds only the statements of a routine that is jumped into.
    pub is_restartable: bool,
    /// It is the function that bears the routine's name, and so can call it with no prototype.
    pub is_own_function: bool,
    /// The routines whose displays the function has to make.
    pub displays: std::collections::BTreeSet<RoutineId>,
    pub labels: FxHashSet<String>,
    /// The Pascal that is being translated.
    pub origin: Option<Span>,
    /// Statements would end up inside an expression, where they read badly.
    pub is_inside_expression: bool,
    /// The temporaries of the whole function.
    pub extra_names: Vec<Name>,
    /// Local arrays and records, as opposed to pointers.
    pub aggregates: FxHashSet<Name>,
    /// Those that the current block can see.
    temporaries: Vec<Temporary>,
    /// The positions of those that are in use, oldest first.
    busy: Vec<usize>,
}

struct Temporary {
    name: Name,
    hint: String,
    /// `None` for a name that is not to be used again.
    ty: Option<c::Type>,
    is_busy: bool,
}

/// Remembers which temporaries were in use.
#[derive(Clone, Copy)]
pub struct Mark(usize);

impl<'p> Body<'p> {
    pub fn new(routine: RoutineId) -> Body<'p> {
        Body {
            routine,
            block: Vec::new(),
            knowledge: Knowledge::default(),
            counters: Vec::new(),
            withs: FxHashMap::default(),
            with_anchors: FxHashMap::default(),
            scopes: Vec::new(),
            wants_anchors: false,
            is_restartable: false,
            is_own_function: false,
            displays: Default::default(),
            labels: FxHashSet::default(),
            origin: None,
            is_inside_expression: false,
            extra_names: Vec::new(),
            aggregates: FxHashSet::default(),
            temporaries: Vec::new(),
            busy: Vec::new(),
        }
    }

    pub fn mark(&self) -> Mark {
        Mark(self.busy.len())
    }

    /// Frees the temporaries taken since `mark`.
    pub fn release(&mut self, mark: Mark) {
        for position in self.busy.drain(mark.0..) {
            self.temporaries[position].is_busy = false;
        }
    }

    /// Frees the temporaries taken since `mark`, until `reclaim` is given the result.
    pub fn lend(&mut self, mark: Mark) -> Vec<usize> {
        let lent = self.busy[mark.0..].to_vec();
        self.release(mark);
        lent
    }

    pub fn reclaim(&mut self, lent: Vec<usize>) {
        for position in lent {
            if !std::mem::replace(&mut self.temporaries[position].is_busy, true) {
                self.busy.push(position);
            }
        }
    }

    pub fn is_temporary(&self, expr: &c::Expr) -> bool {
        let is_it = |&position: &usize| matches!(expr, c::Expr::Name(name) if *name == self.temporaries[position].name);
        self.busy.iter().any(is_it)
    }
}

/// A copy that is larger does not go on the stack unless it has to.
const LARGEST_AUTOMATIC_COPY: u64 = 16 << 10;

impl Lowerer<'_> {
    /// The Pascal of the innermost step that has any.
    pub(super) fn origin(&self) -> Span {
        self.body.origin.unwrap_or_default()
    }

    pub(super) fn emit(&mut self, expr: c::Expr) {
        self.push(c::Stmt::Expr(expr));
    }

    pub(super) fn push(&mut self, stmt: c::Stmt) {
        self.body.block.push(Noted {
            origin: self.body.origin,
            ..stmt.into()
        });
    }

    /// The statements that `write` makes, as a C block with its own temporaries.
    pub(super) fn inner_block(&mut self, write: impl FnOnce(&mut Self)) -> c::Block {
        let outer = std::mem::take(&mut self.body.block);
        let (mark, visible) = (self.body.mark(), self.body.temporaries.len());
        write(self);
        self.body.release(mark);
        self.body.temporaries.truncate(visible);
        std::mem::replace(&mut self.body.block, outer)
    }

    /// Lowers an expression that may be skipped or repeated, so that its statements must stay
    /// inside it, as operands of commas.
    pub(super) fn self_contained(&mut self, lower: impl FnOnce(&mut Self) -> c::Expr) -> c::Expr {
        let outer = std::mem::take(&mut self.body.block);
        let was_inside = std::mem::replace(&mut self.body.is_inside_expression, true);
        let value = lower(self);
        self.body.is_inside_expression = was_inside;
        let mut steps = Vec::new();
        for mut stmt in std::mem::replace(&mut self.body.block, outer) {
            if let c::Stmt::Expr(step) = stmt.node {
                steps.push(step);
                continue;
            }
            if let c::Stmt::Declaration(declaration) = &mut stmt.node {
                for declarator in &mut declaration.declarators {
                    let value = declarator.initializer.take();
                    steps.extend(value.map(|value| name(&declarator.name).assign(value)));
                }
            }
            self.body.block.push(stmt);
        }
        if steps.is_empty() {
            return value;
        }
        steps.push(value);
        c::Expr::Comma(steps)
    }

    /// Evaluates `value` now, into a temporary that lasts to the end of the statement.
    pub(super) fn keep(&mut self, hint: &str, ty: c::Type, value: c::Expr) -> c::Expr {
        let (temporary, is_new) = self.take_temporary(hint, &ty);
        if is_new {
            self.push(local(&temporary, ty, Some(value)));
        } else {
            self.emit(name(&temporary).assign(value));
        }
        name(&temporary)
    }

    /// A temporary with no value yet, of `size` bytes.
    pub(super) fn scratch(&mut self, hint: &str, ty: c::Type, size: u64) -> c::Expr {
        let (temporary, is_new) = self.take_temporary(hint, &ty);
        if is_new {
            let is_static = size > LARGEST_AUTOMATIC_COPY
                && !self.facts.effects.is_recursive(self.body.routine);
            let storage = if is_static {
                c::Storage::Static
            } else {
                c::Storage::Plain
            };
            let declared = declaration(storage, vec![declarator(&temporary, ty, None)]);
            self.push(c::Stmt::Declaration(declared));
        }
        name(&temporary)
    }

    /// `value` in a form that can be written several times.
    pub(super) fn repeatable(&mut self, hint: &str, ty: c::Type, value: c::Expr) -> c::Expr {
        if value.is_simple() {
            value
        } else {
            self.keep(hint, ty, value)
        }
    }

    /// A name that the caller declares, and that is taken until the current block ends.
    pub(super) fn fresh_name(&mut self, hint: &str) -> Name {
        let (hint, routine) = (identifier(hint), self.body.routine);
        self.scope(routine);
        let alike = self
            .body
            .temporaries
            .iter()
            .filter(|it| it.hint == hint)
            .count();
        let mut candidates = variations(&hint, alike);
        let spelling = loop {
            let candidate = candidates.next().unwrap_or_default();
            let is_visible = |it: &Temporary| *it.name.spelling() == candidate;
            if !self.body.temporaries.iter().any(is_visible)
                && self.is_free_inside(&candidate, true)
                && !self.scope(routine).spellings.contains(&candidate)
            {
                break candidate;
            }
        };
        let name = Name::new(spelling);
        self.body.extra_names.push(name.clone());
        self.body.temporaries.push(Temporary {
            name: name.clone(),
            hint: hint.clone(),
            ty: None,
            is_busy: false,
        });
        name
    }

    /// Runs `write`, whose fresh names belong to the for-statement that it makes.
    pub(super) fn with_loop_names(&mut self, write: impl FnOnce(&mut Self)) {
        let visible = self.body.temporaries.len();
        write(self);
        self.body.temporaries.truncate(visible);
    }

    /// A label of p2c's own.
    pub(super) fn fresh_label(&mut self, hint: &str) -> Name {
        let is_free =
            |it: &String| !self.body.labels.contains(it) && self.is_free_inside(it, false);
        let spelling = variations(
            hint,
            self.body
                .labels
                .iter()
                .filter(|it| it.contains(hint))
                .count(),
        )
        .find(is_free)
        .unwrap_or_default();
        self.body.labels.insert(spelling.clone());
        Name::new(spelling)
    }

    fn take_temporary(&mut self, hint: &str, ty: &c::Type) -> (Name, bool) {
        let hint = identifier(hint);
        let fits = |it: &Temporary| !it.is_busy && it.hint == hint && it.ty.as_ref() == Some(ty);
        let found = self.body.temporaries.iter().position(fits);
        let position = found.unwrap_or_else(|| {
            self.fresh_name(&hint);
            self.body.temporaries.len() - 1
        });
        self.body.busy.push(position);
        let temporary = &mut self.body.temporaries[position];
        temporary.is_busy = true;
        temporary.ty = Some(ty.clone());
        (temporary.name.clone(), found.is_none())
    }
}
