//! The part of the runtime that one C file needs, in an order that compiles.

use std::collections::BTreeSet;

use super::index::{self, ITEMS, Item, Kind};

/// Each field is whole lines, or empty. All functions and variables are `static`.
pub struct Slice {
    /// The feature-test macros, and the `#include`s for the interface and for the user's code.
    pub includes: String,
    /// The macros, types and prototypes that the user's code needs before it.
    pub interface: String,
    /// All else, with its own `#include`s. It may follow the user's code.
    pub bodies: String,
}

/// What code that mentions the identifiers in `used` needs. Those in `used_later` are mentioned only
/// after the bodies.
pub fn slice(used: &BTreeSet<&str>, used_later: &BTreeSet<&str>) -> Slice {
    let visible = index::closure(index::items_named(used), |item| ITEMS[item].interface_needs);
    let named = index::items_named(&(used | used_later));
    let mut needed = index::closure(named, |item| ITEMS[item].needs);
    needed.extend(&visible);

    let mut writer = Writer {
        states: vec![State::Waiting; ITEMS.len()],
        ..Writer::default()
    };
    in_order(&visible).for_each(|item| writer.declare(item));
    let interface = std::mem::take(&mut writer.text);

    let early_includes = index::include_lines(&visible, used);
    let includes = index::include_lines(&needed, used);
    writer.append(&String::from_iter(&includes - &early_includes));
    in_order(&needed).for_each(|item| writer.write(item));
    Slice {
        includes: index::feature_lines(&needed) + &String::from_iter(early_includes),
        interface,
        bodies: writer.text,
    }
}

fn in_order(items: &BTreeSet<usize>) -> impl Iterator<Item = usize> {
    let kinds = [
        Kind::ConditionalInclude,
        Kind::Declaration,
        Kind::Definition,
    ];
    let of_kind = |kind| (items.iter().copied()).filter(move |&item| ITEMS[item].kind == kind);
    kinds.into_iter().flat_map(of_kind)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Waiting,
    /// Its needs are being written.
    Open,
    /// It has a prototype in the interface, and no body yet.
    Promised,
    Done,
}

#[derive(Default)]
struct Writer {
    states: Vec<State>,
    text: String,
    last_was_one_line: bool,
}

impl Writer {
    /// Writes what the user's code must see of an item, after what that needs.
    fn declare(&mut self, index: usize) {
        let item = &ITEMS[index];
        match self.states[index] {
            State::Open => self.append(item.forward),
            State::Promised | State::Done => {}
            State::Waiting => {
                self.states[index] = State::Open;
                written_first(item, item.interface_needs).for_each(|it| self.declare(it));
                if item.interface.is_empty() {
                    self.append(&[item.comment, item.text].concat());
                    self.states[index] = State::Done;
                } else {
                    self.append(item.interface);
                    self.states[index] = State::Promised;
                }
            }
        }
    }

    /// Writes an item after those that it needs. Only a cycle leads to a forward declaration.
    fn write(&mut self, index: usize) {
        let item = &ITEMS[index];
        match self.states[index] {
            State::Done => return,
            State::Open => self.append(item.forward),
            state @ (State::Promised | State::Waiting) => {
                let is_declared = state == State::Promised;
                self.states[index] = if is_declared {
                    State::Done
                } else {
                    State::Open
                };
                written_first(item, item.needs).for_each(|it| self.write(it));
                self.append(item.text);
            }
        }
        self.states[index] = State::Done;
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

/// Those of an item's needs that precede it. A macro may name a function that is defined later.
fn written_first(item: &Item, needs: &[usize]) -> impl Iterator<Item = usize> {
    needs.iter().copied().filter(|&it| match ITEMS[it].kind {
        Kind::Declaration => true,
        Kind::Definition => item.kind == Kind::Definition,
        _ => false,
    })
}
