//! Programs that write records while signals strike and the disk fills. Every record whose write
//! had reported success must be in the file, whole and once.
#![cfg(unix)]

mod descriptors;
mod program;

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Command, Output};
use std::sync::LazyLock;

use libc::{SIGABRT, SIGBUS, SIGFPE, SIGHUP, SIGILL, SIGINT};
use libc::{SIGPIPE, SIGQUIT, SIGSEGV, SIGTERM, SIGXFSZ};
use tempfile::TempDir;

const RECORD_SIZE: usize = 1000;
const TOTAL: usize = 200;
const SIGNALS: [i32; 10] = [
    SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT,
];

const TROUBLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/durability/trouble.c");
static TURBO: LazyLock<PathBuf> =
    LazyLock::new(|| program::build("turbo", "turbo", include_str!("turbo.pas"), &[TROUBLE]));
static STANDARD: LazyLock<PathBuf> = LazyLock::new(|| {
    program::build(
        "standard",
        "classic",
        include_str!("standard.pas"),
        &[TROUBLE],
    )
});

/// The ways of `turbo.pas` in their order, and then `standard.pas`.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Typed,
    Reals,
    Blocks,
    Counted,
    Seeking,
    Letters,
    Checked,
    Standard,
}

use Way::*;

/// The SplitMix64 sequence.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((z ^ z >> 31) % limit as u64) as usize
    }
}

struct Writer {
    way: Way,
    folder: TempDir,
    command: Command,
}

/// How a writer ended, and how many records it left.
struct Outcome {
    output: Output,
    records: usize,
}

impl Writer {
    fn new(way: Way) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut command = Command::new(if way == Standard { &*STANDARD } else { &*TURBO });
        command.args((way != Standard).then(|| (way as u8).to_string()));
        command.current_dir(&folder);
        Self {
            way,
            folder,
            command,
        }
    }

    /// Gives `trouble.c` one of its settings.
    fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.command.env(name, value.to_string());
        self
    }

    fn ending_by(mut self, end: &str) -> Self {
        self.command.arg(end);
        self
    }

    /// Runs the program, and checks its file against the writes that had reported success.
    fn run(&mut self) -> Outcome {
        let output = self.command.output().unwrap();
        let read = |name| fs::read(self.folder.path().join(name)).unwrap();
        let acknowledged = i32::from_ne_bytes(read("acknowledged").try_into().unwrap()) as usize;
        let (data, case) = (read("data"), &self.command);
        let records = data.len() / RECORD_SIZE;
        assert!(
            (acknowledged..=acknowledged + 2).contains(&records),
            "{records} records of {acknowledged}: {case:?}"
        );
        let is_whole = data.len() % RECORD_SIZE == 0;
        assert!(is_whole || self.way == Letters, "a torn record: {case:?}");
        for (number, record) in (1i32..).zip(data.chunks_exact(RECORD_SIZE)) {
            let start = number.to_ne_bytes().repeat(247);
            assert!(record.starts_with(&start), "record {number}: {case:?}");
        }
        Outcome { output, records }
    }
}

fn strike(way: Way, signal: i32, after: usize, steps: usize) {
    let writer = Writer::new(way).with("SIGNAL", signal);
    let mut writer = writer.with("AFTER", after).with("STEPS", steps);
    let outcome = writer.run();
    // Where a timer stands in for the count of steps, the program may finish first.
    let is_too_late = outcome.records == TOTAL && outcome.output.status.success();
    if !is_too_late || cfg!(all(target_arch = "x86_64", target_os = "linux")) {
        let found = outcome.output.status.signal();
        assert_eq!(found, Some(signal), "{:?}", writer.command);
    }
}

#[test]
fn records_outlast_any_signal_at_any_point() {
    let mut random = Random(7185);
    for way in [Typed, Reals, Blocks, Counted, Seeking, Letters, Standard] {
        for signal in SIGNALS.repeat(3) {
            strike(way, signal, 2 + 2 * random.below(70), random.below(1500));
        }
    }
}

/// The 48th write reserves room, the 81st finds the buffer full, and the 70th follows seeks.
#[test]
fn records_outlast_a_signal_inside_a_flush_or_a_seek() {
    for (way, after, length) in [(Typed, 47, 900), (Standard, 80, 1500), (Seeking, 69, 3000)] {
        for steps in (0..length).step_by(length / 150) {
            strike(way, [SIGTERM, SIGSEGV][steps / 30 % 2], after, steps);
        }
    }
}

#[test]
fn records_outlast_real_crashes_and_a_closed_pipe() {
    for (end, signal) in [("overflow", SIGSEGV), ("wild", SIGSEGV), ("talk", SIGPIPE)] {
        let mut writer = Writer::new(Typed).ending_by(end);
        writer.command.stdout(std::io::pipe().unwrap().1);
        let outcome = writer.run();
        assert_eq!(outcome.output.status.signal(), Some(signal), "{end}");
        assert_eq!(outcome.records, TOTAL, "{end}");
    }
}

#[test]
fn an_ignored_signal_stays_ignored() {
    for signal in [SIGINT, SIGHUP, SIGFPE] {
        let writer = Writer::new(Typed).with("SIGNAL", signal);
        let writer = writer.with("IGNORE", signal).with("AFTER", 60);
        let outcome = writer.with("STEPS", 10).run();
        assert!(outcome.output.status.success() && outcome.records == TOTAL);
    }
}

/// Sizes of the disk: some at the edges of a record, and the others anywhere.
fn disk_sizes(seed: u64) -> impl Iterator<Item = usize> {
    let mut random = Random(seed);
    let anywhere = (0..20).map(move |_| random.below(TOTAL * RECORD_SIZE));
    [0, 1, 999, 1000, 48_000, 80_001]
        .into_iter()
        .chain(anywhere)
}

#[test]
fn the_write_that_finds_the_disk_full_says_so_and_the_program_can_go_on() {
    for way in [Typed, Reals, Blocks, Counted, Seeking] {
        for size in disk_sizes(way as u64) {
            let writer = Writer::new(way).with("DISK", size);
            let outcome = writer.with("IGNORE", SIGXFSZ).run();
            let fit = size / RECORD_SIZE;
            let told = String::from_utf8_lossy(&outcome.output.stdout);
            assert_eq!(told, format!("{fit} {fit} {fit}\n"), "{way:?} in {size}");
            assert!(outcome.output.status.success() && outcome.records == TOTAL);
        }
    }
}

#[test]
fn a_program_that_stops_at_a_full_disk_leaves_all_that_fit() {
    for (way, status) in [(Letters, 3), (Checked, 101), (Standard, 1)] {
        for size in disk_sizes(way as u64) {
            let writer = Writer::new(way).with("DISK", size);
            let outcome = writer.with("IGNORE", SIGXFSZ).run();
            assert_eq!(outcome.output.status.code(), Some(status), "{way:?}");
            assert_eq!(outcome.records, size / RECORD_SIZE, "{way:?}");
        }
    }
}

#[test]
fn the_signal_for_a_file_that_is_too_large_leaves_no_torn_record() {
    for size in disk_sizes(25) {
        let writer = Writer::new(Typed).with("DISK", size);
        let outcome = writer.with("SIGNAL", SIGXFSZ).run();
        assert_eq!(outcome.output.status.signal(), Some(SIGXFSZ));
        assert_eq!(outcome.records, size / RECORD_SIZE);
    }
}

#[test]
fn reserved_room_is_given_back_without_a_close() {
    for end in ["", "wild"] {
        let mut writer = Writer::new(Typed).ending_by(end);
        writer.run();
        let data = fs::metadata(writer.folder.path().join("data")).unwrap();
        assert!(
            data.blocks() * 512 <= data.len().next_multiple_of(1 << 16),
            "{end}"
        );
    }
}
