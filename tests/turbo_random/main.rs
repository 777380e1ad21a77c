//! Holds p2c to a model of Turbo Pascal's memory and numbers; `README.md` beside this file tells how.

#[path = "../random/generator/dice.rs"]
mod dice;
mod generator;
#[allow(dead_code, reason = "the file-driven tests use the rest")]
#[path = "../support/mod.rs"]
mod support;
mod trial;

use std::ops::Range;
use std::path::Path;
use std::{env, fs, thread};

use generator::generate;

const QUICK_SEEDS: Range<u64> = 0..24;

#[test]
fn a_random_turbo_program_prints_what_the_model_says() {
    let seeds = env::var("P2C_RANDOM_SEEDS").map_or(QUICK_SEEDS, |text| {
        parse_range(&text).expect("P2C_RANDOM_SEEDS is a range such as 0..2000")
    });
    if let Some(folder) = env::var_os("P2C_RANDOM_WRITE") {
        for seed in seeds {
            trial::write(&generate(seed), Path::new(&folder), &seed.to_string());
        }
        return;
    }
    let workers = thread::available_parallelism().map_or(1, usize::from);
    let mut faulty: Vec<_> = thread::scope(|scope| {
        let start = |worker| {
            let share = seeds.clone().skip(worker).step_by(workers);
            scope.spawn(|| share.filter(|&seed| !agrees(seed)).collect::<Vec<_>>())
        };
        let threads: Vec<_> = (0..workers).map(start).collect();
        (threads.into_iter())
            .flat_map(|thread| thread.join().expect("no worker panics"))
            .collect()
    });
    faulty.sort_unstable();
    assert!(faulty.is_empty(), "faults with the seeds {faulty:?}");
}

fn agrees(seed: u64) -> bool {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("turbo_random/{seed}"));
    let verdict = trial::examine(&generate(seed), &folder);
    match &verdict {
        Ok(()) => fs::remove_dir_all(&folder).expect("the scratch folder can be removed"),
        Err(fault) => println!("{}: {}", folder.display(), fault.message().unwrap_or("")),
    }
    verdict.is_ok()
}

fn parse_range(text: &str) -> Option<Range<u64>> {
    let (start, end) = text.split_once("..")?;
    Some(start.parse().ok()?..end.parse().ok()?)
}
