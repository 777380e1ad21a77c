//! Gives the passes, which recurse as deep as the source nests, a stack that is large enough.
//!
//! Only the pages that they touch take memory, but all count against a limit such as `ulimit -v`.
//! Under one, the stack is sized by the deepest tree that the source could possibly have.

use crate::Loader;
use crate::limits::MAX_OPERATORS;
use memmap2::MmapMut;
use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::sync::Mutex;

const MIB: usize = 1 << 20;

/// Over twice what the deepest source within the limits needs.
const AMPLE_BYTES: usize = 256 * MIB;

/// Enough for all that the limits on nesting allow, at up to 12 KiB for each level.
const NESTING_BYTES: usize = 16 * MIB;

/// An operator takes up to 4.7 KiB, with or without optimisation.
const BYTES_PER_OPERATOR: usize = 6 << 10;

const MOST_NEEDED_BYTES: usize = NESTING_BYTES + MAX_OPERATORS * BYTES_PER_OPERATOR;

/// With `,` and `^`, since the arguments of `Concat` and chains of pointer types nest too.
const OPERATOR_SYMBOLS: &[u8] = b"+-*/=<>@,^";
const OPERATOR_WORDS: [&str; 8] = ["and", "div", "in", "mod", "not", "or", "shl", "shr"];

/// The system has refused a stack of this size.
pub struct NoRoom {
    pub mebibytes: usize,
}

/// Calls `work`, which loads through the loader that it is given. It is called again if the files
/// that it loads turn out to need a larger stack.
pub fn with_enough<T>(
    source: &[u8],
    loader: &dyn Loader,
    work: impl Fn(&dyn Loader) -> T,
) -> Result<T, NoRoom> {
    // The heap must not go short for the sake of a stack that is hardly used.
    if has_room_for(4 * AMPLE_BYTES) {
        return Ok(stacker::grow(AMPLE_BYTES, || work(loader)));
    }
    let of_source = Census::of_main(source);
    let mut stack_bytes = of_source.stack_bytes();
    loop {
        if !has_room_for(stack_bytes + MIB) {
            let mebibytes = stack_bytes.div_ceil(MIB);
            return Err(NoRoom { mebibytes });
        }
        let watcher = Watcher {
            loader,
            stack_bytes,
            census: Mutex::new(of_source),
        };
        let result = stacker::grow(stack_bytes, || work(&watcher));
        let needed = watcher.census.into_inner().unwrap().stack_bytes();
        if needed <= stack_bytes {
            return Ok(result);
        }
        // Some to spare, or each further unit would mean another start.
        stack_bytes = MOST_NEEDED_BYTES.min(needed + needed / 4);
    }
}

/// `stacker` panics if it gets no memory, so this asks first.
fn has_room_for(bytes: usize) -> bool {
    MmapMut::map_anon(bytes).is_ok()
}

/// Upper bounds for some files. They count comments and strings too, and so hold in any dialect.
#[derive(Clone, Copy)]
struct Census {
    /// Those of the main file, which is read once.
    main_operators: usize,
    other_operators: usize,
    /// How many times one of the other files can be included.
    repeats: usize,
}

impl Census {
    fn of_main(file: &[u8]) -> Census {
        let text = folded(file);
        Census {
            main_operators: most_operators(&text),
            other_operators: 0,
            repeats: most_includes(&text).max(1),
        }
    }

    fn add(&mut self, file: &[u8]) {
        let text = folded(file);
        self.other_operators += most_operators(&text);
        self.repeats = self.repeats.saturating_mul(most_includes(&text).max(1));
    }

    fn stack_bytes(self) -> usize {
        let repeated = self.other_operators.saturating_mul(self.repeats);
        let operators = repeated.saturating_add(self.main_operators);
        NESTING_BYTES + operators.min(MAX_OPERATORS) * BYTES_PER_OPERATOR
    }
}

/// In lower case, and without zero bytes, so that UTF-16 reads like the other encodings.
fn folded(file: &[u8]) -> Vec<u8> {
    let text = file.iter().filter(|&&byte| byte != 0);
    text.map(u8::to_ascii_lowercase).collect()
}

fn most_operators(text: &[u8]) -> usize {
    let symbols = text.iter().filter(|byte| OPERATOR_SYMBOLS.contains(byte));
    // The digits of a number may stand right before one, as in `$For`.
    let is_operator = |word: &&[u8]| {
        OPERATOR_WORDS
            .iter()
            .any(|it| word.ends_with(it.as_bytes()))
    };
    let words = text.split(|byte| !byte.is_ascii_alphabetic());
    symbols.count() + words.filter(is_operator).count()
}

fn most_includes(text: &[u8]) -> usize {
    let may_include = |it: &&[u8]| matches!(it, [b'$', b'i', next] if !b"+-".contains(next));
    text.windows(3).filter(may_include).count()
}

/// Withholds a file for which the stack may be too small.
struct Watcher<'a> {
    loader: &'a dyn Loader,
    stack_bytes: usize,
    census: Mutex<Census>,
}

impl Loader for Watcher<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = self.loader.read(path)?;
        let mut census = self.census.lock().unwrap();
        census.add(&file);
        match census.stack_bytes() <= self.stack_bytes {
            true => Ok(file),
            false => Err(io::ErrorKind::OutOfMemory.into()),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.loader.list(folder)
    }
}
