//! Mutations that tend to leave a program well formed. Changed bytes alone seldom get past the
//! parser, and so would leave the later passes untried.

use fastrand::Rng;
use std::ops::Range;

/// Tokens that can stand in for one another.
const KINDS: [&str; 9] = [
    "+ - * / div mod and or xor shl shr = <> < <= > >= in",
    "0 1 2 -1 7 31 32 63 64 127 128 255 256 32767 32768 65535 65536 maxint -maxint 2147483648 \
     4294967295 9223372036854775807 $FFFF 0.0 1.5 1e308 1e-320 nil true [] [0..300]",
    r#"'' 'a' 'ab' '''' '%s%n' '??/' '\' '*/' '"' #0 #255 ^M"#,
    "integer real char boolean text byte word shortint longint int64 qword cardinal single double \
     extended comp string string[1] pointer pchar file alfa 0..0 -3..3 'a'..'z'",
    "abs sqr sqrt ord chr succ pred odd trunc round eof eoln length high low sizeof hi lo swap \
     card random not addr assigned upcase",
    "write writeln read readln get put reset rewrite page new dispose pack unpack inc dec str val \
     fillchar move include exclude close getmem freemem exit halt break continue mark release",
    "to downto",
    "var const",
    "int main errno index linux y1 stdin unix bool p2c_file result self frame display NULL",
];

/// `None` leaves the mutation to libFuzzer.
pub fn mutated(source: &[u8], seed: u32) -> Option<Vec<u8>> {
    let rng = &mut Rng::with_seed(seed.into());
    let (tokens, lines) = (tokens(source), lines(source));
    let text = |range: &Range<usize>| source[range.clone()].to_vec();
    let (place, replacement) = match rng.u8(..10) {
        0..=2 => {
            let place = rng.choice(&tokens)?.clone();
            (place.clone(), same_kind(&source[place], rng)?.into())
        }
        3..=5 => {
            let operands = operands(source, &tokens);
            let (place, other) = (rng.choice(&operands)?, rng.choice(&operands)?);
            (place.clone(), text(other))
        }
        6 => (rng.choice(&lines)?.clone(), Vec::new()),
        7 => {
            let start = rng.choice(&lines)?.start;
            (start..start, text(rng.choice(&lines)?))
        }
        _ => return None,
    };
    Some([&source[..place.start], &replacement, &source[place.end..]].concat())
}

fn same_kind(token: &[u8], rng: &mut Rng) -> Option<&'static str> {
    let has_token = |kind: &&str| {
        let mut members = kind.split_whitespace();
        members.any(|member| token.eq_ignore_ascii_case(member.as_bytes()))
    };
    let kind = KINDS.into_iter().find(has_token).or(match token[0] {
        b'0'..=b'9' => Some(KINDS[1]),
        b'\'' => Some(KINDS[2]),
        _ => None,
    })?;
    rng.choice(kind.split_whitespace().collect::<Vec<_>>())
}

/// Near enough to Pascal's: words, strings, comparisons and single characters.
fn tokens(source: &[u8]) -> Vec<Range<usize>> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some((&first, rest)) = source[start..].split_first() {
        let run = |test: fn(&u8) -> bool| rest.iter().take_while(|byte| test(byte)).count();
        let more = match first {
            b'\'' => (run(|byte| !b"'\n".contains(byte)) + 1).min(rest.len()),
            b'<' | b'>' | b':' => run(|byte| b"=>".contains(byte)),
            _ if is_word_byte(&first) => run(is_word_byte),
            _ => 0,
        };
        tokens.extend((!first.is_ascii_whitespace()).then_some(start..start + 1 + more));
        start += 1 + more;
    }
    tokens
}

/// What looks like a name or a literal, with its selectors, beside an operator or a bracket.
fn operands(source: &[u8], tokens: &[Range<usize>]) -> Vec<Range<usize>> {
    let first_byte = |index: usize| tokens.get(index).map_or(b' ', |token| source[token.start]);
    let operand_at = |start: usize| {
        let (mut last, mut depth) = (start, 0);
        loop {
            match first_byte(last + 1) {
                b'(' | b'[' => depth += 1,
                b')' | b']' if depth > 0 => depth -= 1,
                b'^' | b'.' => {}
                b';' | b' ' => break,
                _ if depth > 0 || first_byte(last) == b'.' => {}
                _ => break,
            }
            last += 1;
        }
        tokens[start].start..tokens[last].end
    };
    let starts = (1..tokens.len()).filter(|&index| {
        let is_word = is_word_byte(&first_byte(index)) || first_byte(index) == b'\'';
        let is_placed = b"([,:=<>+-*/".contains(&first_byte(index - 1))
            || b"([^.:=<>".contains(&first_byte(index + 1));
        is_word && is_placed
    });
    starts.map(operand_at).collect()
}

fn lines(source: &[u8]) -> Vec<Range<usize>> {
    let mut end = 0;
    let lines = source.split_inclusive(|&byte| byte == b'\n');
    lines
        .map(|line| {
            end += line.len();
            end - line.len()..end
        })
        .collect()
}

fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}
