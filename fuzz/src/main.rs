//! Translates whatever libFuzzer makes of the test programs. `fuzz/run` builds and runs it.

#![no_main]

mod mutate;

use libfuzzer_sys::{Corpus, fuzz_mutator, fuzz_target, fuzzer_mutate};
use p2c::{Checks, Dialect, MemoryFiles, Options, Severity, Translation};
use std::path::Path;
use std::sync::LazyLock;

const PATH: &str = "input.pas";

/// Refused inputs soon fill the corpus. Without them the time goes to the later passes.
static KEEPS_REFUSED: LazyLock<bool> =
    LazyLock::new(|| std::env::var("P2C_FUZZ_KEEP").as_deref() != Ok("accepted"));

fuzz_target!(|source: &[u8]| -> Corpus {
    let (path, options) = (Path::new(PATH), options_for(source));
    // The input can include and use itself.
    let mut files = MemoryFiles::default();
    files.insert(path, source);
    if source.len().is_multiple_of(11) {
        verify(&p2c::translate_project(path, source, &options, &files))
    } else {
        verify(&p2c::translate(path, source, &options, &files))
    }
});

fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    match mutate::mutated(&data[..size], seed).filter(|mutant| mutant.len() <= max_size) {
        Some(mutant) => {
            data[..mutant.len()].copy_from_slice(&mutant);
            mutant.len()
        }
        None => fuzzer_mutate(data, size, max_size),
    }
});

/// The length chooses the options, so that an input is plain Pascal that the command can read.
fn options_for(source: &[u8]) -> Options {
    let mut options = Options::default();
    options.checks = [Checks::None, Checks::Standard, Checks::Full][source.len() % 3];
    options.dialect = source.len().is_multiple_of(7).then_some(Dialect::Iso);
    options.allow_unsupported = source.len().is_multiple_of(2);
    options.line_directives = source.len().is_multiple_of(5);
    options
}

fn verify<T>(translation: &Translation<T>) -> Corpus {
    let mut diagnostics = translation.diagnostics.iter();
    let has_error = diagnostics.any(|diagnostic| diagnostic.severity == Severity::Error);
    assert_eq!(translation.output.is_none(), has_error);
    for diagnostic in &translation.diagnostics {
        let text = diagnostic.to_string();
        let is_raw = |c: char| c.is_control() && !matches!(c, '\n' | '\t');
        assert!(!text.contains(is_raw), "a control character in {text:?}");
    }
    if has_error && !*KEEPS_REFUSED {
        return Corpus::Reject;
    }
    Corpus::Keep
}
