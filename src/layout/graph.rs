//! Facts about what a program can see of its memory, and what follows from what.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::{Kin, VarId};
use crate::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    /// Its bytes can be seen. For a scalar, that is only where it is reached by address.
    Bytes(Kin),
    /// Only the bytes of its variants can.
    Overlaid(Kin),
    /// Such pointers are a segment and an offset.
    Far(Target),
    /// What lies beside the variable is reached by way of it.
    Overrun(Reference),
    /// The variable may be unaligned, or of another type.
    Viewed(Reference),
    /// What goes through `Pointer` can come back as another type.
    Mixed,
    /// The bytes behind a `Pointer` can be seen, or are counted.
    Raw,
}

/// What a pointer or a procedural value leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Variable(Kin),
    Untyped,
    Code,
}

/// A name for variables that lie somewhere else.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reference {
    Parameter(VarId),
    /// A parameter of any routine that is called by way of a procedural value.
    Callback(Kin),
    /// What a pointer points to, and the `Self` of an object.
    Domain(Kin),
}

/// The use from which a fact first followed.
#[derive(Clone, Copy)]
pub struct Cause {
    /// It goes on "because ...".
    pub words: &'static str,
    pub span: Span,
}

#[derive(Default)]
pub struct Graph {
    /// The implications whose conditions are not known to hold.
    waiting: FxHashMap<Fact, Vec<Fact>>,
    known: FxHashMap<Fact, Cause>,
    /// What keeps C's layout whatever is seen of it, for the sake of files in format 1.
    pub frozen: FxHashSet<Kin>,
}

impl Graph {
    pub fn assert(&mut self, fact: Fact, cause: Cause) {
        let mut pending = vec![fact];
        while let Some(fact) = pending.pop() {
            let is_frozen = matches!(fact, Fact::Bytes(kin) if self.frozen.contains(&kin));
            if !self.holds(fact) && !is_frozen {
                self.known.insert(fact, cause);
                pending.extend(self.waiting.remove(&fact).unwrap_or_default());
            }
        }
    }

    pub fn imply(&mut self, condition: Fact, consequence: Fact) {
        match self.cause(condition) {
            Some(cause) => self.assert(consequence, cause),
            None => {
                let waiting = self.waiting.entry(condition).or_default();
                if waiting.last() != Some(&consequence) {
                    waiting.push(consequence);
                }
            }
        }
    }

    pub fn equate(&mut self, one: Fact, other: Fact) {
        if one != other {
            self.imply(one, other);
            self.imply(other, one);
        }
    }

    pub fn holds(&self, fact: Fact) -> bool {
        self.known.contains_key(&fact)
    }

    pub fn cause(&self, fact: Fact) -> Option<Cause> {
        self.known.get(&fact).copied()
    }

    pub fn facts(&self) -> impl Iterator<Item = Fact> {
        self.known.keys().copied()
    }
}
