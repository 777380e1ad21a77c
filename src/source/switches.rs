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
    /// `$N`
    pub coprocessor: bool,
    /// `$V`
    pub strict_var_strings: bool,
    /// `$X`
    pub extended_syntax: bool,
    /// `$P`
    pub open_strings: bool,
    /// `$T`
    pub typed_address: bool,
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
            coprocessor: self.is_on(b'n'),
            strict_var_strings: self.is_on(b'v'),
            extended_syntax: self.is_on(b'x'),
            open_strings: self.is_on(b'p'),
            typed_address: self.is_on(b't'),
        }
    }
}

/// Whether the switch is obeyed, or makes no difference to a translated program.
pub fn is_known_switch(letter: u8) -> bool {
    let (obeyed, harmless) = (b"binpqrtvx", b"acdefgjklmosuwy");
    let letter = letter.to_ascii_lowercase();
    obeyed.contains(&letter) || harmless.contains(&letter)
}

/// The `R+` at the start of the text.
pub(super) fn switch(text: &str) -> Option<(u8, bool)> {
    match *text.as_bytes() {
        [letter, sign @ (b'+' | b'-'), ..] if letter.is_ascii_alphabetic() => {
            Some((letter.to_ascii_lowercase(), sign == b'+'))
        }
        _ => None,
    }
}

/// `R+,I-`; whatever follows the list is a remark.
pub(super) fn switch_list(text: &str) -> Vec<(u8, bool)> {
    let mut switches = Vec::new();
    for item in text.split(',').map(str::trim) {
        switches.extend(switch(item.trim_start_matches('$')));
        if item.contains(char::is_whitespace) {
            break;
        }
    }
    switches
}

/// The same for both cases of a letter.
fn bit(letter: u8) -> u32 {
    1 << (letter % 32)
}
