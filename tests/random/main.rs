//! Hunts for miscompilation with random programs; `README.md` beside this file tells how.

mod builds;
mod generator;
mod shrink;

use std::collections::BTreeSet;
use std::env;
use std::fs;
use std::ops::Range;
use std::path::Path;

use builds::{Plan, examine};

const QUICK_SEEDS: Range<u64> = 0..12;

#[test]
fn every_build_of_a_random_program_prints_the_same_checksum() {
    let seeds = env::var("P2C_RANDOM_SEEDS").map_or(QUICK_SEEDS, |text| {
        parse_range(&text).expect("P2C_RANDOM_SEEDS is a range such as 0..5000")
    });
    let mut faulty = Vec::new();
    for seed in seeds {
        let plan = if env::var_os("P2C_RANDOM_ALL").is_some() {
            Plan::with_every_tool(seed)
        } else {
            Plan::with_cc_alone(seed)
        };
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("random/{seed}"));
        fs::create_dir_all(&folder).expect("the scratch folder can be made");
        match examine(&plan, &BTreeSet::new(), &folder) {
            Ok(reference) => {
                println!("{seed}: agrees with {reference:?}");
                fs::remove_dir_all(&folder).expect("the scratch folder can be removed");
            }
            Err(fault) => {
                println!("{}: {fault}", folder.display());
                if env::var_os("P2C_RANDOM_SHRINK").is_some() {
                    shrink::shrink(plan, &fault, &folder);
                }
                faulty.push(seed);
            }
        }
    }
    assert!(faulty.is_empty(), "faults with the seeds {faulty:?}");
}

fn parse_range(text: &str) -> Option<Range<u64>> {
    let (start, end) = text.split_once("..")?;
    Some(start.parse().ok()?..end.parse().ok()?)
}
