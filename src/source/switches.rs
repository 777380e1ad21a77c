//! Turbo Pascal's compiler switches.

/// The switches that change a program's meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Switches {
    /// `$R`
    pub range: bool,
    /// `$Q`
    pub overflow: bool,
    /// `$I`
    pub io: bool,
    /// `$B`
    pub complete_boolean: bool,
    /// `$V`
    pub strict_var_strings: bool,
    /// `$X`
    pub extended_syntax: bool,
}

/// Free Pascal's `{$mode}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Tp,
    Fpc,
    ObjFpc,
    Delphi,
    Iso,
}

/// The state of every switch, one bit for each letter: `{$IFOPT}` may ask about any of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct SwitchLetters(u32);

impl Default for SwitchLetters {
    /// Turbo Pascal 7's defaults.
    fn default() -> SwitchLetters {
        SwitchLetters(b"adeilsvxy".iter().copied().map(bit).sum())
    }
}

impl SwitchLetters {
    pub fn is_on(self, letter: u8) -> bool {
        self.0 & bit(letter) != 0
    }

    pub fn set(&mut self, letter: u8, is_on: bool) {
        self.0 = self.0 & !bit(letter) | if is_on { bit(letter) } else { 0 };
    }

    pub fn meaning(self) -> Switches {
        Switches {
            range: self.is_on(b'r'),
            overflow: self.is_on(b'q'),
            io: self.is_on(b'i'),
            complete_boolean: self.is_on(b'b'),
            strict_var_strings: self.is_on(b'v'),
            extended_syntax: self.is_on(b'x'),
        }
    }
}

/// The same for both cases of a letter.
fn bit(letter: u8) -> u32 {
    1 << (letter % 32)
}
