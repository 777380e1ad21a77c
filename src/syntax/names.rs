//! Interned identifiers.

use rustc_hash::FxHashMap;
use std::sync::Arc;

/// An interned name. Symbols are numbered densely from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(u32);

impl Symbol {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The names of one compilation.
#[derive(Debug, Default)]
pub struct Names {
    symbols: FxHashMap<Arc<str>, Symbol>,
    entries: Vec<Entry>,
}

#[derive(Debug)]
struct Entry {
    text: Arc<str>,
    key: Symbol,
}

impl Names {
    /// The symbol for exactly this spelling. A name in lower case is its own key.
    pub fn intern(&mut self, spelling: &str) -> Symbol {
        if let Some(&symbol) = self.symbols.get(spelling) {
            return symbol;
        }
        let has_capital = spelling.bytes().any(|byte| byte.is_ascii_uppercase());
        let key = has_capital.then(|| self.intern(&spelling.to_ascii_lowercase()));
        let symbol = Symbol(self.entries.len() as u32);
        let text: Arc<str> = spelling.into();
        self.symbols.insert(text.clone(), symbol);
        let key = key.unwrap_or(symbol);
        self.entries.push(Entry { text, key });
        symbol
    }

    /// The symbol for exactly this spelling, if it has been interned.
    pub fn get(&self, spelling: &str) -> Option<Symbol> {
        self.symbols.get(spelling).copied()
    }

    /// The lower-case form, which all spellings of a name share (6.1.1).
    pub fn key(&self, spelling: Symbol) -> Symbol {
        self.entries[spelling.index()].key
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn text(&self, symbol: Symbol) -> &str {
        &self.entries[symbol.index()].text
    }
}
