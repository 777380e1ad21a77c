//! Finds comments with scanners of its own, to show that translation loses none.

use libtest_mimic::Failed;

/// Fails unless every comment of the Pascal is in a comment of the C, as often as it was written.
pub fn expect_all_kept(pascal: &[u8], c: &str) -> Result<(), Failed> {
    let mut kept: Vec<_> = c_comments(c.as_bytes()).map(essence).collect();
    let mut written = pascal_comments(pascal);
    // A short comment must not claim a part of a longer one.
    written.sort_by_key(|comment| std::cmp::Reverse(comment.len()));
    let mut lost = Vec::new();
    for comment in written {
        let wanted = essence(comment);
        let equal = kept.iter().position(|it| *it == wanted);
        match equal.or_else(|| kept.iter().position(|it| it.contains(&wanted))) {
            Some(index) => kept[index] = kept[index].replacen(&wanted, " ", 1),
            None => lost.push(String::from_utf8_lossy(comment)),
        }
    }
    match lost.is_empty() {
        true => Ok(()),
        false => Err(format!("these comments are not in the C: {lost:#?}").into()),
    }
}

/// What no change of layout or encoding touches.
fn essence(comment: &[u8]) -> String {
    let visible = comment.iter().filter(|byte| byte.is_ascii_graphic());
    visible.map(|&byte| byte as char).collect()
}

/// Without directives, and without the text under a conditional, which may be skipped.
fn pascal_comments(mut text: &[u8]) -> Vec<&[u8]> {
    let mut comments = Vec::new();
    let mut open_conditionals = 0;
    while !text.is_empty() {
        let (comment, rest) = match text {
            [b'\'', rest @ ..] => (None, split_at_first(rest, &["'", "\n"]).1),
            [b'{', rest @ ..] => some(split_at_first(rest, &["}", "*)"])),
            [b'(', b'*', rest @ ..] => some(split_at_first(rest, &["}", "*)"])),
            [b'/', b'/', rest @ ..] => some(split_at_first(rest, &["\n", "\r"])),
            [b'e' | b'E', b'n' | b'N', b'd' | b'D', b'.', next, ..] if *next <= b' ' => break,
            _ => (None, &text[1..]),
        };
        match comment.map(<[u8]>::to_ascii_uppercase).as_deref() {
            Some([b'$', b'I', b'F', ..]) => open_conditionals += 1,
            Some([b'$', b'E', b'N', b'D', b'I', b'F', ..]) => open_conditionals -= 1,
            Some([b'$', ..]) => {}
            _ => comments.extend(comment.filter(|_| open_conditionals == 0)),
        }
        text = rest;
    }
    comments
}

fn some<T>((comment, rest): (T, T)) -> (Option<T>, T) {
    (Some(comment), rest)
}

fn c_comments(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut quote = None;
    std::iter::from_fn(move || {
        loop {
            text = match (text, quote) {
                ([], _) => return None,
                ([b'\\', _, rest @ ..], Some(_)) => rest,
                ([b'/', b'*', rest @ ..], None) => {
                    let comment;
                    (comment, text) = split_at_first(rest, &["*/"]);
                    return Some(comment);
                }
                ([byte, rest @ ..], _) => {
                    match quote {
                        None if b"'\"".contains(byte) => quote = Some(*byte),
                        _ => quote = quote.filter(|quote| quote != byte),
                    }
                    rest
                }
            };
        }
    })
}

/// The text before the first of the `ends`, and the text after it.
fn split_at_first<'a>(text: &'a [u8], ends: &[&str]) -> (&'a [u8], &'a [u8]) {
    let split = |at: usize| {
        let mut rests = ends
            .iter()
            .map(|end| text[at..].strip_prefix(end.as_bytes()));
        Some((&text[..at], rests.find_map(|rest| rest)?))
    };
    (0..text.len()).find_map(split).unwrap_or((text, &[]))
}
