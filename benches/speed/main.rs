//! Measures p2c and its output against Free Pascal and C, and prints Markdown tables.
//!
//! `cargo bench` runs every part. `cargo bench -- WORD...` runs the parts named `programs`,
//! `translation`, `scaling` or `startup`, or only the programs whose names contain a word.

mod lab;
mod programs;
mod sources;
mod translation;

use lab::Lab;

fn main() {
    let (flags, words): (Vec<_>, Vec<_>) = std::env::args()
        .skip(1)
        .partition(|argument| argument.starts_with('-'));
    // `cargo test --all-targets` runs this too, without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return;
    }
    let wanted = |part: &str| words.is_empty() || words.iter().any(|word| word == part);
    let lab = Lab::new();
    programs::report(&lab, |name| {
        wanted("programs") || words.iter().any(|word| name.contains(word))
    });
    if wanted("translation") {
        translation::report_against_fpc(&lab);
    }
    if wanted("scaling") {
        translation::report_scaling(&lab);
    }
    if wanted("startup") {
        translation::report_startup(&lab);
    }
}
