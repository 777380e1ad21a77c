//! The DOS and Windows code pages, and a guess at which of them a text is in.
//!
//! A wrong guess garbles comments and quoted lines only: string literals keep their bytes.

use std::borrow::Cow;
use yore::code_pages::*;

const PAGES: [(u16, &(dyn yore::CodePage + Sync)); 21] = [
    (437, &CP437),
    (737, &CP737),
    (850, &CP850),
    (852, &CP852),
    (855, &CP855),
    (857, &CP857),
    (860, &CP860),
    (861, &CP861),
    (862, &CP862),
    (863, &CP863),
    (865, &CP865),
    (866, &CP866),
    (869, &CP869),
    (874, &CP874),
    (1250, &CP1250),
    (1251, &CP1251),
    (1252, &CP1252),
    (1253, &CP1253),
    (1254, &CP1254),
    (1255, &CP1255),
    (1257, &CP1257),
];

/// The pages that a guess chooses from. The earlier one wins a tie.
const CANDIDATES: [u16; 7] = [437, 1252, 850, 866, 1251, 1250, 852];

/// How many bytes above ASCII a guess looks at.
const EVIDENCE: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub struct CodePage {
    index: usize,
}

impl CodePage {
    pub(super) fn numbered(number: u16) -> Option<CodePage> {
        let index = PAGES.iter().position(|page| page.0 == number)?;
        Some(CodePage { index })
    }

    pub(super) fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        PAGES[self.index].1.decode_lossy(bytes)
    }
}

/// The page in which the bytes above ASCII look most like words and frames.
pub(super) fn guess(text: &[u8]) -> CodePage {
    let at = |index: usize| text.get(index).copied().unwrap_or(b'\n');
    let contexts: Vec<[u8; 3]> = (0..text.len())
        .filter(|&index| !text[index].is_ascii())
        .take(EVIDENCE)
        .map(|index| [at(index.wrapping_sub(1)), text[index], at(index + 1)])
        .collect();
    let all_bytes: Vec<u8> = (0..=u8::MAX).collect();
    let score = |page: &CodePage| -> i32 {
        let characters: Vec<char> = page.decode(&all_bytes).chars().collect();
        let decoded = contexts
            .iter()
            .map(|bytes| bytes.map(|byte| characters[usize::from(byte)]));
        decoded.map(plausibility).sum()
    };
    let pages = CANDIDATES.into_iter().filter_map(CodePage::numbered);
    pages
        .rev()
        .max_by_key(score)
        .unwrap_or(CodePage { index: 0 })
}

/// How likely the middle character is between its neighbours.
fn plausibility([before, character, after]: [char; 3]) -> i32 {
    let beside = |test: &dyn Fn(char) -> bool| i32::from(test(before)) + i32::from(test(after));
    let latin_neighbours = beside(&|c| c.is_ascii_alphabetic());
    let odd_capital = character.is_uppercase() && (before.is_lowercase() || after == character);
    let capital_penalty = 5 * i32::from(odd_capital);
    match character {
        '\u{A0}' => 4 + 2 * beside(&|c| !c.is_alphabetic()),
        _ if is_frame(character) => 2 + 2 * beside(&is_frame) - 3 * beside(&char::is_alphabetic),
        _ if is_cyrillic(character) => {
            let in_word = beside(&|c| is_cyrillic(c) && c != character);
            let frequent = "оеаинтсрвл".contains(character);
            let rare = !('А'..='я').contains(&character);
            in_word * (2 + i32::from(frequent)) + i32::from(character.is_lowercase())
                - 4 * (latin_neighbours + i32::from(rare))
                - capital_penalty
        }
        _ if is_accented(character) => {
            let frequent = "áàâäãåçéèêíñóôöõúüßąćčęěłńřśšżž".contains(character);
            let crowded = beside(&is_accented) == 2;
            latin_neighbours + 1 + 3 * i32::from(frequent)
                - 4 * i32::from(crowded)
                - capital_penalty
        }
        '‘' | '’' | '“' | '”' | '–' | '—' | '…' | '°' | '©' | '€' | '«' | '»' | '¿' | '¡' => {
            3 - 2 * i32::from(latin_neighbours == 2)
        }
        _ if character.is_control() || character == char::REPLACEMENT_CHARACTER => -10,
        _ => 1 - 2 * beside(&char::is_alphabetic),
    }
}

fn is_frame(character: char) -> bool {
    ('\u{2500}'..='\u{25A0}').contains(&character)
}

fn is_cyrillic(character: char) -> bool {
    ('\u{400}'..='\u{4FF}').contains(&character)
}

fn is_accented(character: char) -> bool {
    ('À'..='ž').contains(&character) && character.is_alphabetic()
}
