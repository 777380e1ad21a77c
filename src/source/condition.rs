//! The expressions of `{$IF}`, and of Apple's `{$IFC}` and `{$SETC}`.

use super::directive::first_word;
use rustc_hash::FxHashMap;

const MAX_DEPTH: usize = 100;

type Operation = fn(i64, i64) -> Option<i64>;

/// Pascal's operators, from the weakest to the strongest. True is 1 and false is 0.
const LEVELS: &[&[(&str, Operation)]] = &[
    &[
        ("=", |a, b| Some((a == b).into())),
        ("<>", |a, b| Some((a != b).into())),
        ("<", |a, b| Some((a < b).into())),
        ("<=", |a, b| Some((a <= b).into())),
        (">", |a, b| Some((a > b).into())),
        (">=", |a, b| Some((a >= b).into())),
    ],
    &[
        ("or", |a, b| Some((a != 0 || b != 0).into())),
        ("|", |a, b| Some((a != 0 || b != 0).into())),
        ("+", i64::checked_add),
        ("-", i64::checked_sub),
    ],
    &[
        ("and", |a, b| Some((a != 0 && b != 0).into())),
        ("&", |a, b| Some((a != 0 && b != 0).into())),
        ("*", i64::checked_mul),
        ("div", i64::checked_div),
        ("mod", i64::checked_rem),
    ],
];

/// `None` if the text is malformed, or needs a symbol that has no value.
pub(super) fn evaluate(text: &str, symbols: &FxHashMap<String, i64>) -> Option<i64> {
    let mut evaluator = Evaluator {
        symbols,
        rest: text,
    };
    let value = evaluator.operations(0, 0)?;
    value.filter(|_| matches!(evaluator.rest, "" | ";"))
}

/// What a well-formed expression gives: nothing if it depends on an undefined symbol.
type Value = Option<i64>;

struct Evaluator<'a> {
    symbols: &'a FxHashMap<String, i64>,
    rest: &'a str,
}

impl<'a> Evaluator<'a> {
    fn operations(&mut self, level: usize, depth: usize) -> Option<Value> {
        let Some(operators) = LEVELS.get(level) else {
            return self.factor(depth);
        };
        let mut left = self.operations(level + 1, depth)?;
        while let Some(&(name, operation)) = operators.iter().find(|row| self.eat(row.0)) {
            let right = self.operations(level + 1, depth)?;
            left = match (name, left) {
                // As in `defined(x) and (x > 1)`.
                ("and" | "&", Some(0)) => Some(0),
                ("or" | "|", Some(decided)) if decided != 0 => Some(1),
                _ => left.zip(right).and_then(|(a, b)| operation(a, b)),
            };
        }
        Some(left)
    }

    fn factor(&mut self, depth: usize) -> Option<Value> {
        let token = self.next()?.to_ascii_lowercase();
        Some(match token.as_str() {
            _ if depth > MAX_DEPTH => return None,
            "not" => self.factor(depth + 1)?.map(|value| (value == 0).into()),
            "-" => self.factor(depth + 1)?.and_then(i64::checked_neg),
            "true" => Some(1),
            "false" => Some(0),
            "defined" => Some(self.is_defined()?.into()),
            "undefined" => Some((!self.is_defined()?).into()),
            "$" => i64::from_str_radix(self.next()?, 16).ok(),
            "(" => {
                let value = self.operations(0, depth + 1)?;
                self.eat(")").then_some(value)?
            }
            word if first_word(word).is_empty() => return None,
            word => word.parse().ok().or(self.symbols.get(word).copied()),
        })
    }

    /// Of the name that follows, with or without parentheses.
    fn is_defined(&mut self) -> Option<bool> {
        let is_enclosed = self.eat("(");
        let symbol = self.next()?.to_ascii_lowercase();
        (!is_enclosed || self.eat(")")).then(|| self.symbols.contains_key(&symbol))
    }

    fn peek(&self) -> Option<&'a str> {
        match self.rest.get(..2) {
            pair @ Some("<>" | "<=" | ">=") => pair,
            _ => self.rest.get(..first_word(self.rest).len().max(1)),
        }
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
