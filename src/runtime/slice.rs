//! The part of the runtime that one C file needs, in an order that compiles.

use std::collections::BTreeSet;

use super::index::{self, ITEMS, Kind};

/// Both fields are whole lines, or empty.
pub struct Slice {
    /// Feature-test macros and `#include`s, for the runtime and for the user's code.
    pub includes: String,
    /// Macros and types, then variables and functions, all `static`.
    pub text: String,
}

/// What code that mentions the identifiers in `used` needs before it.
pub fn slice(used: &BTreeSet<&str>) -> Slice {
    let needed = index::closure(index::items_named(used), |item| ITEMS[item].needs);
    let mut writer = Writer {
        states: vec![State::Waiting; ITEMS.len()],
        ..Writer::default()
    };
    for kind in [
        Kind::ConditionalInclude,
        Kind::Declaration,
        Kind::Definition,
    ] {
        for &item in needed.iter().filter(|&&item| ITEMS[item].kind == kind) {
            writer.write(item);
        }
    }
    Slice {
        includes: index::feature_lines(&needed) + &index::include_lines(&needed, used),
        text: writer.text,
    }
}

#[derive(Clone, Copy)]
enum State {
    Waiting,
    /// Its needs are being written.
    Open,
    Declared,
}

#[derive(Default)]
struct Writer {
    states: Vec<State>,
    text: String,
    last_was_one_line: bool,
}

impl Writer {
    /// Writes an item after those that it needs. Only a cycle leads to a forward declaration.
    fn write(&mut self, index: usize) {
        let item = &ITEMS[index];
        match self.states[index] {
            State::Declared => {}
            State::Open => self.append(item.forward),
            State::Waiting => {
                self.states[index] = State::Open;
                for &needed in item.needs {
                    if is_written_first(ITEMS[needed].kind, item.kind) {
                        self.write(needed);
                    }
                }
                self.append(item.text);
            }
        }
        self.states[index] = State::Declared;
    }

    /// Sets items apart by a blank line, except in a run of one-line ones.
    fn append(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let is_one_line = text.lines().nth(1).is_none();
        if !(self.text.is_empty() || is_one_line && self.last_was_one_line) {
            self.text.push('\n');
        }
        self.text.push_str(text);
        self.last_was_one_line = is_one_line;
    }
}

/// A macro may name a function that is defined later.
fn is_written_first(needed: Kind, by: Kind) -> bool {
    needed == Kind::Declaration || needed == Kind::Definition && by == Kind::Definition
}
