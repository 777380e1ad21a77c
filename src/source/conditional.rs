//! Conditional compilation.

use super::Span;
use super::directive::{Condition, first_word};
use super::switches::SwitchLetters;
use crate::diagnostics::SourceError;
use rustc_hash::FxHashSet;

/// What Turbo Pascal 7 defines, and a symbol by which a source can tell p2c.
const PREDEFINED: [&str; 5] = ["ver70", "msdos", "cpu86", "cpu87", "p2c"];

const MAX_CONDITION_DEPTH: usize = 100;

pub(super) struct Conditionals {
    symbols: FxHashSet<String>,
    open: Vec<Open>,
}

struct Open {
    directive: Span,
    state: State,
    has_else: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// No branch has been taken yet.
    Waiting,
    Active,
    /// A branch was taken, or the whole conditional lies in skipped text.
    Done,
}

impl Conditionals {
    pub fn new(defines: &[String]) -> Conditionals {
        let symbols = defines.iter().map(String::as_str).chain(PREDEFINED);
        Conditionals {
            symbols: symbols.map(str::to_ascii_lowercase).collect(),
            open: Vec::new(),
        }
    }

    pub fn is_active(&self) -> bool {
        self.open
            .last()
            .is_none_or(|open| open.state == State::Active)
    }

    pub fn define(&mut self, symbol: &str) {
        self.symbols.insert(symbol.to_ascii_lowercase());
    }

    pub fn undefine(&mut self, symbol: &str) {
        self.symbols.remove(&symbol.to_ascii_lowercase());
    }

    /// Opens a conditional; [`Self::branch`] then tries its first branch.
    pub fn begin(&mut self, directive: Span) {
        let state = if self.is_active() {
            State::Waiting
        } else {
            State::Done
        };
        self.open.push(Open {
            directive,
            state,
            has_else: false,
        });
    }

    /// Moves to the next branch. `{$ELSE}` has no condition.
    pub fn branch(
        &mut self,
        condition: Option<&Condition>,
        switches: SwitchLetters,
    ) -> Result<(), SourceError> {
        let holds = condition.map_or(Some(true), |condition| self.holds(condition, switches));
        let open = self.open.last_mut().filter(|open| !open.has_else);
        let open = open.ok_or(SourceError::UnmatchedConditional)?;
        open.has_else = condition.is_none();
        open.state = match open.state {
            State::Waiting if holds.ok_or(SourceError::UnknownCondition)? => State::Active,
            State::Waiting => State::Waiting,
            State::Active | State::Done => State::Done,
        };
        Ok(())
    }

    pub fn end(&mut self) -> Result<(), SourceError> {
        self.open
            .pop()
            .map(drop)
            .ok_or(SourceError::UnmatchedConditional)
    }

    /// The directive that hides the rest of the text, if one does.
    pub fn unclosed(&self) -> Option<Span> {
        let hiding = self.open.iter().find(|open| open.state != State::Active);
        hiding.map(|open| open.directive)
    }

    fn is_defined(&self, symbol: &str) -> bool {
        self.symbols.contains(&symbol.to_ascii_lowercase())
    }

    fn holds(&self, condition: &Condition, switches: SwitchLetters) -> Option<bool> {
        match *condition {
            Condition::Defined(symbol, wanted) => Some(self.is_defined(symbol) == wanted),
            Condition::Switch(letter, wanted) => Some(switches.is_on(letter) == wanted),
            Condition::Expression(rest) => {
                let mut evaluator = Evaluator {
                    conditionals: self,
                    rest,
                };
                let value = evaluator.disjunction(0)?;
                evaluator.rest.is_empty().then_some(value)
            }
        }
    }
}

/// Evaluates `defined(x)`, `true` and `false` under `not`, `and`, `or` and parentheses.
struct Evaluator<'a> {
    conditionals: &'a Conditionals,
    rest: &'a str,
}

impl<'a> Evaluator<'a> {
    fn disjunction(&mut self, depth: usize) -> Option<bool> {
        let mut value = self.conjunction(depth)?;
        while self.eat("or") {
            value |= self.conjunction(depth)?;
        }
        Some(value)
    }

    fn conjunction(&mut self, depth: usize) -> Option<bool> {
        let mut value = self.factor(depth)?;
        while self.eat("and") {
            value &= self.factor(depth)?;
        }
        Some(value)
    }

    fn factor(&mut self, depth: usize) -> Option<bool> {
        let value = match self.next()?.to_ascii_lowercase().as_str() {
            _ if depth > MAX_CONDITION_DEPTH => return None,
            "not" => return Some(!self.factor(depth + 1)?),
            "true" | "1" => return Some(true),
            "false" | "0" => return Some(false),
            "defined" if self.eat("(") => self.conditionals.is_defined(self.next()?),
            "(" => self.disjunction(depth + 1)?,
            _ => return None,
        };
        self.eat(")").then_some(value)
    }

    fn peek(&self) -> Option<&'a str> {
        self.rest.get(..first_word(self.rest).len().max(1))
    }

    fn next(&mut self) -> Option<&'a str> {
        let token = self.peek()?;
        self.rest = self.rest[token.len()..].trim_start();
        Some(token)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.peek()
            .is_some_and(|next| next.eq_ignore_ascii_case(token))
            && self.next().is_some()
    }
}
