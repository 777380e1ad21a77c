//! Writes random Pascal programs that are free of errors by construction.
//!
//! Every variable is defined on entry to its block, and no pointer is ever nil. Each integer
//! expression carries the interval of its values, and is reduced where that would not fit.
//! Loops are counted, and each call that could recur uses up some of a global `fuel`.

mod dice;
mod expression;
mod integer;
mod place;
mod routine;
mod statement;
mod types;

use std::collections::BTreeSet;

use dice::Dice;
use place::Place;
use routine::{Block, Routine};
use types::{INTEGER, Type, TypeId};

/// The two texts of one program. They draw the same random numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// Side effects happen inside expressions.
    Nested,
    /// Each read of a variable and each call is first assigned to a temporary, left to right.
    Sequenced,
}

pub struct Program {
    pub text: String,
    pub turbo: bool,
    /// Free Pascal's sets have members in 0..255 only.
    pub suits_fpc: bool,
    /// The statements are numbered from zero up to this, dropped ones included.
    pub statements: usize,
}

struct Generator<'a> {
    dice: Dice,
    turbo: bool,
    order: Order,
    dropped: &'a BTreeSet<usize>,
    statements: usize,
    types: Vec<Type>,
    variables: Vec<Place>,
    routines: Vec<Routine>,
    /// The blocks being written, outermost first.
    blocks: Vec<Block>,
    /// Assignments to temporaries that must precede the statement being written.
    pending: String,
    calls_allowed: bool,
}

pub fn generate(seed: u64, order: Order, dropped: &BTreeSet<usize>) -> Program {
    let mut generator = Generator {
        dice: Dice::new(seed),
        turbo: seed % 2 == 1,
        order,
        dropped,
        statements: 0,
        types: Vec::new(),
        variables: Vec::new(),
        routines: Vec::new(),
        blocks: Vec::new(),
        pending: String::new(),
        calls_allowed: true,
    };
    let suits_fpc = generator.turbo || generator.dice.percent(80);
    generator.invent_types(suits_fpc);
    Program {
        text: generator.program(),
        turbo: generator.turbo,
        suits_fpc,
        statements: generator.statements,
    }
}

impl Generator<'_> {
    /// Fixes the moment at which `value` is computed.
    fn settle(&mut self, of: TypeId, value: String) -> String {
        if self.order == Order::Nested {
            return value;
        }
        let of = match self.kind(of) {
            Type::Integer(_) => INTEGER,
            _ => of,
        };
        let temporary = self.declare("t", &of.to_string());
        self.pending += &format!("{temporary} := {value}; ");
        temporary
    }

    /// Runs `write`, and returns the assignments that it needs, then its result.
    fn apart<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> (String, T) {
        let outer = std::mem::take(&mut self.pending);
        let result = write(self);
        (std::mem::replace(&mut self.pending, outer), result)
    }

    fn without_calls<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.calls_allowed, false);
        let result = write(self);
        self.calls_allowed = outer;
        result
    }

    /// Runs `write` with more variables in scope.
    fn seeing<T>(&mut self, more: Vec<Place>, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.variables.len();
        self.variables.extend(more);
        let result = write(self);
        self.variables.truncate(outer);
        result
    }
}

fn indent(text: &str) -> String {
    text.lines().map(|line| format!("  {line}\n")).collect()
}
