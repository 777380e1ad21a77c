//! Which run-time checks are on: by the level, the module's rules and the switches.

use crate::dialect::{Rules, Sanitizer};
use crate::options::Checks;
use crate::source::SourceMap;
use crate::span::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Check {
    /// Governed by `{$R}` in Turbo Pascal.
    Range,
    /// Governed by `{$Q}` in Turbo Pascal.
    Overflow,
    Other,
}

#[derive(Clone, Copy)]
pub struct Checking<'p> {
    pub(super) level: Checks,
    pub(super) sanitizer: Sanitizer,
    pub(super) sources: &'p SourceMap,
}

impl Checking<'_> {
    pub fn is_on(&self, check: Check, rules: &Rules, span: Span) -> bool {
        match self.level {
            Checks::None => false,
            Checks::Standard if rules.follows_switches => self.is_switched_on(check, span),
            Checks::Standard | Checks::Full => true,
        }
    }

    pub fn is_switched_on(&self, check: Check, span: Span) -> bool {
        match check {
            Check::Range => self.sources.switches_at(span.start).range,
            Check::Overflow => self.sources.switches_at(span.start).overflow,
            Check::Other => true,
        }
    }

    /// Turbo Pascal's `{$I+}`. It is part of the program's logic, so it stays at every level.
    pub fn stops_on_io(&self, rules: &Rules, span: Span) -> bool {
        rules.follows_switches && self.sources.switches_at(span.start).io
    }

    /// Turbo Pascal's `{$B+}`: both operands of `and` and `or` are evaluated.
    pub fn evaluates_completely(&self, rules: &Rules, span: Span) -> bool {
        rules.always_evaluates_completely
            || rules.follows_switches && self.sources.switches_at(span.start).complete_boolean
    }

    /// `rules`, as Turbo Pascal's `{$N}` varies them.
    pub fn real_rules_at(&self, rules: &Rules, span: Span) -> Rules {
        rules.with_coprocessor(self.sources.switches_at(span.start).coprocessor)
    }

    /// Whether the runtime is told where it is called from, for errors that it reports anyway.
    pub fn names_places(&self) -> bool {
        self.level != Checks::None
    }

    pub fn is_full(&self) -> bool {
        self.level == Checks::Full
    }

    /// Whether every error of the standard's Annex D is to be found.
    pub fn is_strict(&self) -> bool {
        self.is_full() && self.sanitizer == Sanitizer::Strict
    }
}
