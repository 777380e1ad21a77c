//! Ends the command with a message when memory runs out, where Rust would abort.
#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use memmap2::MmapMut;
use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::sync::OnceLock;

/// For the command itself. The passes have a stack of their own.
const STACK_BYTES: usize = 1 << 20;

/// Made beforehand, since making it takes memory.
static LAST_WORDS: OnceLock<String> = OnceLock::new();

pub fn say_when_out_of_memory(line: String) {
    let _ = LAST_WORDS.set(line);
}

/// The stack that a process starts with is only as large as `ulimit -s` says, and a fault is all
/// that tells when it cannot grow.
pub fn on_own_stack<T>(work: impl FnOnce() -> T) -> T {
    // `stacker` panics if it gets no memory.
    if MmapMut::map_anon(2 * STACK_BYTES).is_err() {
        give_up();
    }
    stacker::grow(STACK_BYTES, work)
}

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

struct Reporting;

// SAFETY: each call goes to the system's allocator as it is, and nothing unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        present(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        present(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        present(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

fn present(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        give_up();
    }
    block
}

fn give_up() -> ! {
    let line = LAST_WORDS.get().map(String::as_str);
    let _ = writeln!(
        io::stderr(),
        "{}",
        line.unwrap_or("p2c: error: out of memory")
    );
    std::process::exit(super::TROUBLE_STATUS.into())
}
