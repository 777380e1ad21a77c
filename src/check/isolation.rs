//! Keeps a fault within its statement or declaration, and guarantees that nothing invalid reaches
//! the later passes without an error.

use super::environment::Environment;
use super::unsupported::ConstructId;
use crate::diagnostics::semantic as problem;
use crate::span::Span;
use std::cell::Cell;

#[derive(Clone, Default)]
pub struct InvalidUse {
    /// A rule has met the invalid type in the current statement or declaration, and let it pass.
    is_met: Cell<bool>,
    /// The first statement or declaration in which that happened.
    first: Option<Span>,
}

impl InvalidUse {
    pub fn note(&self) {
        self.is_met.set(true);
    }
}

/// For whatever checks statements or declarations one at a time.
pub trait Isolate<'a>: Sized {
    fn environment(&mut self) -> &mut Environment<'a>;

    /// Runs `check` on one statement or declaration, and says what in it cannot be translated.
    fn isolated<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> (T, Option<ConstructId>) {
        let env = self.environment();
        let outer = env.unsupported.current.take();
        let invalid_use = env.type_table.invalid_use.clone();
        let checked = check(self);
        let env = self.environment();
        let construct = std::mem::replace(&mut env.unsupported.current, outer);
        if construct.is_some() {
            // The construct has its own report, and what holds it is replaced.
            env.type_table.invalid_use = invalid_use;
        }
        (checked, construct)
    }

    /// Runs `check` on the statement or declaration at `span`, and remembers the place if it met
    /// anything invalid.
    fn accounted<T>(&mut self, span: Span, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.environment().type_table.invalid_use.is_met.take();
        let checked = check(self);
        let invalid_use = &mut self.environment().type_table.invalid_use;
        if invalid_use.is_met.replace(outer) {
            invalid_use.first.get_or_insert(span);
        }
        checked
    }
}

impl<'a> Isolate<'a> for Environment<'a> {
    fn environment(&mut self) -> &mut Environment<'a> {
        self
    }
}

/// What is invalid and has no error of its own comes from a type that was not complete.
pub fn report_unexplained(env: &mut Environment) {
    if let Some(span) = env.type_table.invalid_use.first
        && !env.reports.has_errors()
    {
        env.reports
            .error(span, problem::Incomplete(env.source.quote(span)));
    }
}
