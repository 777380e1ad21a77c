//! The settings that Turbo Pascal's command-line compiler took from `TPC.CFG` or `BPC.CFG`.

use super::encoding::CTRL_Z;
use super::switches::{is_known_switch, switch_list};
use std::ops::Range;

pub(super) const CONFIG_NAMES: [&str; 2] = ["tpc.cfg", "bpc.cfg"];

/// The options about the build, the map file, the target, and folders of other things than source.
const HARMLESS_OPTIONS: &str = "bcefglmoqrtv";

#[derive(Debug, Default)]
pub(super) struct Config {
    pub switches: Vec<(u8, bool)>,
    pub defines: Vec<String>,
    /// Where units and includes were, as DOS paths.
    pub folders: Vec<String>,
    /// The places of the options that are not obeyed, and might matter.
    pub unknown: Vec<Range<usize>>,
}

impl Config {
    pub fn parse(bytes: &[u8]) -> Config {
        let mut config = Config::default();
        let text = bytes.split(|&byte| byte == CTRL_Z).next().unwrap_or(bytes);
        let mut start = 0;
        for word in text.split(u8::is_ascii_whitespace) {
            let mut at = start;
            for option in options(word) {
                let known = match option {
                    [b'/' | b'-', rest @ ..] => config.option(&String::from_utf8_lossy(rest)),
                    _ => None,
                };
                config
                    .unknown
                    .extend(known.is_none().then_some(at..at + option.len()));
                at += option.len();
            }
            start += word.len() + 1;
        }
        config
    }

    fn option(&mut self, option: &str) -> Option<()> {
        let (letter, argument) = option.split_at_checked(1)?;
        let items = argument.split([';', ',']).filter(|item| !item.is_empty());
        match letter.to_ascii_lowercase().as_str() {
            "d" => self.defines.extend(items.map(str::to_owned)),
            "i" | "u" => self.folders.extend(items.map(str::to_owned)),
            "$" => {
                let switches = switch_list(argument);
                self.switches.extend(&switches);
                let is_memory = switches.is_empty() && argument.starts_with(['m', 'M']);
                let is_known = |&(letter, _): &(u8, bool)| is_known_switch(letter);
                return (is_memory || !switches.is_empty() && switches.iter().all(is_known))
                    .then_some(());
            }
            letter => return HARMLESS_OPTIONS.contains(letter).then_some(()),
        }
        Some(())
    }
}

/// Options that start with `/` need no blank between them, as in `/B/DDEBUG`. A folder that is
/// written the Unix way takes the rest of the word.
fn options(word: &[u8]) -> impl Iterator<Item = &[u8]> {
    let is_single = matches!(
        word,
        [b'-', ..] | [b'/', b'i' | b'I' | b'u' | b'U', b'/' | b'.', ..]
    );
    word.chunk_by(move |_, &next| is_single || next != b'/')
}
