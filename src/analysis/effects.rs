//! What evaluating something may read and change, so that order is forced only where it shows.

use super::walk::Access;

/// A set of storage of fixed size. Variables may share a bit, which only errs on the safe side.
#[derive(Clone, Copy, Default)]
pub(super) struct Storage {
    /// Variables that more than one routine uses.
    pub(super) shared: [u64; SHARED_WORDS],
    /// Variables that only their own routine uses.
    pub(super) private: u64,
    pub(super) kinds: u8,
}

pub(super) const SHARED_WORDS: usize = 8;
/// Files, the library's state, and whether the program goes on.
pub(super) const OUTSIDE: u8 = 1;
pub(super) const HEAP: u8 = 2;
/// Whatever a `var` parameter stands for.
pub(super) const THROUGH_PARAMETER: u8 = 4;
/// Something that a `var` parameter could stand for.
pub(super) const REFERABLE: u8 = 8;
/// Something that can still be seen after a run-time error.
pub(super) const LASTING: u8 = 16;

impl Storage {
    pub(super) fn of_kinds(kinds: u8) -> Storage {
        Storage {
            kinds,
            ..Storage::default()
        }
    }

    fn add(&mut self, other: &Storage) {
        self.shared
            .iter_mut()
            .zip(other.shared)
            .for_each(|(word, more)| *word |= more);
        self.private |= other.private;
        self.kinds |= other.kinds;
    }

    fn meets(&self, other: &Storage) -> bool {
        let may_alias =
            |a: &Storage, b: &Storage| a.kinds & THROUGH_PARAMETER != 0 && b.kinds & REFERABLE != 0;
        self.shared
            .iter()
            .zip(other.shared)
            .any(|(word, other)| word & other != 0)
            || self.private & other.private != 0
            || self.kinds & other.kinds & !(REFERABLE | LASTING) != 0
            || may_alias(self, other)
            || may_alias(other, self)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Effects {
    reads: Storage,
    writes: Storage,
    /// It may end by a goto or a halt, so that nothing after it is evaluated.
    pub(super) may_leave: bool,
    /// It has an operation that can be an error.
    may_fail: bool,
    /// It has one whose error is reported.
    may_stop: bool,
}

impl Effects {
    pub fn add(&mut self, other: &Effects) {
        self.reads.add(&other.reads);
        self.writes.add(&other.writes);
        self.may_leave |= other.may_leave;
        self.may_fail |= other.may_fail;
        self.may_stop |= other.may_stop;
    }

    /// These effects, and an operation that can be an error. `is_checked` says that it is reported.
    pub fn failing(mut self, is_checked: bool) -> Effects {
        self.may_fail = true;
        self.may_stop |= is_checked;
        self
    }

    /// Whether they change anything that can be seen after a run-time error.
    pub fn are_lasting(&self) -> bool {
        self.writes.kinds & LASTING != 0
    }

    pub fn changes_anything(&self) -> bool {
        self.writes.meets(&self.writes) || self.writes.kinds != 0
    }

    /// Whether these effects may change what `other` reads.
    pub fn disturbs(&self, other: &Effects) -> bool {
        self.writes.meets(&other.reads)
    }

    pub fn may_stop(&self) -> bool {
        self.may_stop
    }

    pub fn without_stop(mut self) -> Effects {
        self.may_stop = false;
        self
    }

    pub fn may_leave(&self) -> bool {
        self.may_leave
    }

    pub fn observes(&self, other: &Effects) -> bool {
        self.reads.meets(&other.reads)
    }

    /// Whether either changes what the other uses.
    pub fn interferes(&self, other: &Effects) -> bool {
        self.disturbs(other) || other.disturbs(self) || self.writes.meets(&other.writes)
    }

    /// Whether it can be seen that these effects come before `other`. Which of two errors is
    /// reported does not count.
    pub fn conflicts(&self, other: &Effects) -> bool {
        self.interferes(other)
            || self.may_leave && other.may_fail
            || self.may_stop && other.are_lasting()
            || other.may_stop && self.are_lasting()
    }

    pub(super) fn note(&mut self, storage: &Storage, access: Access) {
        if access.may_read() {
            self.reads.add(storage);
        }
        if access.may_write() {
            self.writes.add(storage);
        }
    }
}
