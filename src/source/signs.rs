//! What in a text shows which compiler it was written for.

use super::directive::{self, Directive};
use crate::dialect::Compiler;

/// The switches that mean nothing to Free Pascal.
const TURBO_SWITCHES: &[u8] = b"efgknou";

/// Where a text first shows each compiler.
#[derive(Clone, Copy, Default)]
pub struct Signs {
    turbo: Option<u32>,
    free_pascal: Option<u32>,
}

impl Signs {
    pub fn note(&mut self, compiler: Compiler, offset: u32) {
        match compiler {
            Compiler::Turbo | Compiler::Turbo3 => _ = self.turbo.get_or_insert(offset),
            Compiler::FreePascal => _ = self.free_pascal.get_or_insert(offset),
            Compiler::Either => {}
        }
    }

    /// The compilers that show before the offset.
    pub fn before(self, end: u32) -> impl Iterator<Item = Compiler> {
        let firsts = [
            (Compiler::Turbo, self.turbo),
            (Compiler::FreePascal, self.free_pascal),
        ];
        (firsts.into_iter()).filter_map(move |(compiler, first)| (first? < end).then_some(compiler))
    }
}

pub(super) fn of_switch(letter: u8) -> Compiler {
    match letter.to_ascii_lowercase() {
        b'h' => Compiler::FreePascal,
        letter if TURBO_SWITCHES.contains(&letter) => Compiler::Turbo,
        _ => Compiler::Either,
    }
}

/// `text` is what follows `{$`. The letters of a list of switches are left to [`of_switch`].
pub(super) fn of_directive(directive: &Directive, text: &str) -> Compiler {
    let word = directive::first_word(text).to_ascii_lowercase();
    match directive {
        Directive::Mode(_) | Directive::SaveSwitches => Compiler::FreePascal,
        Directive::Switches(_) if word.len() > 1 => Compiler::FreePascal,
        Directive::LinkObject => Compiler::Turbo,
        Directive::Harmless => match word.trim_end_matches(|c: char| c.is_ascii_digit()) {
            // Only Turbo Pascal's has the heap's two limits after the size of the stack.
            "m" if text.matches(',').count() == 2 => Compiler::Turbo,
            "o" | "g" | "p" => Compiler::Turbo,
            "apptype" | "asmmode" | "codepage" | "coperators" | "goto" | "inline"
            | "optimization" => Compiler::FreePascal,
            _ => Compiler::Either,
        },
        _ => Compiler::Either,
    }
}
