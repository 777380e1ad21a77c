//! The function being written: its current block and its temporaries.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{Binding, OperandWriter, Ordinal};
use crate::c::build::{declaration, declarator, local, name};
use crate::c::{self, Name, Noted};
use crate::lower::declare::{OwnNames, identifier, variations};
use crate::program::{RoutineId, VarId};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::BindId;

#[derive(Default)]
pub struct Body<'p> {
    pub block: c::Block,
    /// What the enclosing for-statements use as their control-variables.
    pub counters: Vec<(VarId, Ordinal)>,
    pub(super) bindings: FxHashMap<BindId, Binding<'p>>,
    /// It holds only the statements of a routine that is jumped into.
    pub is_restartable: bool,
    /// The current expression can have no statements before it.
    pub(super) needs_commas: bool,
    /// The routines whose displays the function has to make.
    pub(super) displays: BTreeSet<RoutineId>,
    /// The Pascal that is being translated.
    pub origin: Option<Span>,
    pub own_names: OwnNames,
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

/// What was being written when a block was opened.
pub struct Outer {
    block: c::Block,
    mark: Mark,
    visible: usize,
}

impl Body<'_> {
    /// Starts a C block, which has its own temporaries.
    pub fn open_block(&mut self) -> Outer {
        Outer {
            block: std::mem::take(&mut self.block),
            mark: self.mark(),
            visible: self.visible_names(),
        }
    }

    pub fn close_block(&mut self, outer: Outer) -> c::Block {
        self.release(outer.mark);
        self.forget_names(outer.visible);
        std::mem::replace(&mut self.block, outer.block)
    }

    pub fn visible_names(&self) -> usize {
        self.temporaries.len()
    }

    /// Ends the scope of all but so many, as the end of a for-statement does for its own.
    pub fn forget_names(&mut self, visible: usize) {
        self.temporaries.truncate(visible);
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

    /// Whether it is a temporary that is a whole `p2c_string`.
    pub fn is_buffer(&self, expr: &c::Expr) -> bool {
        let is_it = |it: &Temporary| {
            matches!(expr, c::Expr::Name(name) if *name == it.name)
                && it.ty == Some(c::Type::Builtin("p2c_string"))
        };
        self.busy
            .iter()
            .any(|&position| is_it(&self.temporaries[position]))
    }

    pub fn is_temporary(&self, expr: &c::Expr) -> bool {
        let is_it = |&position: &usize| matches!(expr, c::Expr::Name(name) if *name == self.temporaries[position].name);
        self.busy.iter().any(is_it)
    }
}

/// A copy that is larger does not go on the stack unless it has to.
const LARGEST_AUTOMATIC_COPY: u64 = 16 << 10;

impl OperandWriter<'_, '_> {
    /// The Pascal of the innermost step that has any.
    pub fn origin(&self) -> Span {
        self.body.origin.unwrap_or_default()
    }

    pub fn emit(&mut self, expr: c::Expr) {
        self.push(c::Stmt::Expr(expr));
    }

    /// A check, unless the statement before it is the same.
    pub fn emit_once(&mut self, check: c::Expr) {
        if !matches!(self.body.block.last(), Some(Noted { node: c::Stmt::Expr(last), .. }) if *last == check)
        {
            self.emit(check);
        }
    }

    pub fn push(&mut self, stmt: c::Stmt) {
        self.body.block.push(Noted {
            origin: self.body.origin,
            ..stmt.into()
        });
    }

    /// A call of the runtime whose last argument is the place of `span`, as a statement.
    pub fn emit_check(
        &mut self,
        function: Runtime,
        arguments: impl IntoIterator<Item = c::Expr>,
        span: Span,
    ) {
        let check = self.file.check(function, arguments, span);
        self.emit(check);
    }

    /// Evaluates an expression for its effects alone.
    pub fn emit_result(&mut self, value: c::Expr) {
        match value {
            c::Expr::Call(..) | c::Expr::Assign(..) => self.emit(value),
            _ if value.has_call() => self.emit(value.discarded()),
            _ => {}
        }
    }

    /// Lowers an expression that may be skipped or repeated, and gives the statements that must run
    /// each time before it. Their declarations go to the current block.
    pub fn detached(&mut self, lower: impl FnOnce(&mut Self) -> c::Expr) -> (c::Block, c::Expr) {
        let outer = std::mem::take(&mut self.body.block);
        let (value, mut steps) = (lower(self), Vec::new());
        for mut stmt in std::mem::replace(&mut self.body.block, outer) {
            let c::Stmt::Declaration(declaration) = &mut stmt.node else {
                steps.push(stmt);
                continue;
            };
            for declarator in &mut declaration.declarators {
                let value = declarator.initializer.take();
                steps.extend(value.map(|value| Noted {
                    origin: stmt.origin,
                    ..c::Stmt::Expr(name(&declarator.name).assign(value)).into()
                }));
            }
            self.body.block.push(stmt);
        }
        (steps, value)
    }

    /// The same where there is no room for statements, so that they become operands of commas.
    pub fn self_contained(&mut self, lower: impl FnOnce(&mut Self) -> c::Expr) -> c::Expr {
        let outer = std::mem::replace(&mut self.body.needs_commas, true);
        let (steps, value) = self.detached(lower);
        self.body.needs_commas = outer;
        let mut operands = Vec::from_iter(steps.into_iter().map(|step| match step.node {
            c::Stmt::Expr(step) => step,
            _ => unreachable!("only `and` and `or` make other statements, and not here"),
        }));
        if operands.is_empty() {
            return value;
        }
        operands.push(value);
        c::Expr::Comma(operands)
    }

    /// Evaluates `value` now, into a temporary that lasts to the end of the statement.
    pub fn keep(&mut self, hint: &str, ty: c::Type, value: c::Expr) -> c::Expr {
        let (temporary, is_new) = self.take_temporary(hint, &ty);
        if is_new {
            self.push(local(&temporary, ty, Some(value)));
        } else if value != name(&temporary) {
            self.emit(name(&temporary).assign(value));
        }
        name(&temporary)
    }

    /// A temporary with no value yet, of `size` bytes.
    pub fn scratch(&mut self, hint: &str, ty: c::Type, size: u64) -> c::Expr {
        let (temporary, is_new) = self.take_temporary(hint, &ty);
        if is_new {
            let is_static = size > LARGEST_AUTOMATIC_COPY
                && !self.facts.effects.is_recursive(self.file.routine);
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
    pub fn repeatable(&mut self, hint: &str, ty: c::Type, value: c::Expr) -> c::Expr {
        if value.is_simple() {
            value
        } else {
            self.keep(hint, ty, value)
        }
    }

    /// A name that the caller declares, and that is taken until the current block ends.
    pub fn fresh_name(&mut self, hint: &str) -> Name {
        let (hint, routine) = (identifier(hint), self.file.routine);
        self.file.scope(routine);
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
                && self.file.is_free_inside(&candidate, true)
                && !self.file.scope(routine).spellings.contains(&candidate)
            {
                break candidate;
            }
        };
        let name = Name::new(spelling);
        self.body.own_names.temporaries.push(name.clone());
        self.body.temporaries.push(Temporary {
            name: name.clone(),
            hint: hint.clone(),
            ty: None,
            is_busy: false,
        });
        name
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
