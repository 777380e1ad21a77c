//! Conditional compilation.

use super::condition::evaluate;
use super::directive::Condition;
use super::switches::SwitchLetters;
use crate::diagnostics::SourceError;
use crate::span::Span;
use rustc_hash::FxHashMap;

/// What Turbo Pascal 7 defines, and a symbol by which a source can tell p2c.
const PREDEFINED: [&str; 5] = ["ver70", "msdos", "cpu86", "cpu87", "p2c"];

pub(super) struct Conditionals {
    /// In lower case. A symbol that was only defined has the value 1.
    symbols: FxHashMap<String, i64>,
    open: Vec<Open>,
}

struct Open {
    directive: Span,
    state: State,
    has_else: bool,
    /// It is `{$IFDEF FPC}`.
    tests_fpc: bool,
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
            symbols: symbols.map(|it| (it.to_ascii_lowercase(), 1)).collect(),
            open: Vec::new(),
        }
    }

    pub fn is_active(&self) -> bool {
        self.open
            .last()
            .is_none_or(|open| open.state == State::Active)
    }

    /// Whether the text is skipped only for want of the symbol `FPC`.
    pub fn wants_fpc(&self) -> bool {
        matches!(self.open.last(), Some(open) if open.tests_fpc && open.state == State::Waiting)
    }

    pub fn define(&mut self, symbol: &str) {
        self.symbols.insert(symbol.to_ascii_lowercase(), 1);
    }

    pub fn set(&mut self, symbol: &str, expression: &str) -> Result<(), SourceError> {
        let value = evaluate(expression, &self.symbols).ok_or(SourceError::UnknownCondition)?;
        self.symbols.insert(symbol.to_ascii_lowercase(), value);
        Ok(())
    }

    pub fn undefine(&mut self, symbol: &str) {
        self.symbols.remove(&symbol.to_ascii_lowercase());
    }

    /// Opens a conditional; [`Self::branch`] then tries its first branch.
    pub fn begin(&mut self, directive: Span, condition: &Condition) {
        let state = if self.is_active() {
            State::Waiting
        } else {
            State::Done
        };
        self.open.push(Open {
            directive,
            state,
            has_else: false,
            tests_fpc: matches!(condition, Condition::Defined(it, true) if it.eq_ignore_ascii_case("fpc")),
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
        self.symbols.contains_key(&symbol.to_ascii_lowercase())
    }

    fn holds(&self, condition: &Condition, switches: SwitchLetters) -> Option<bool> {
        match *condition {
            Condition::Defined(symbol, wanted) => Some(self.is_defined(symbol) == wanted),
            Condition::Switch(letter, wanted) => Some(switches.is_on(letter) == wanted),
            Condition::Expression(text) => Some(evaluate(text, &self.symbols)? != 0),
        }
    }
}
