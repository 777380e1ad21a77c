//! The speed of translated programs, against `fpc -O3` and against their twins in C.

use std::fs;
use std::path::Path;

use crate::lab::{Cost, Lab, P2C, print_heading};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/programs");
const ROUNDS: usize = 5;

/// Every program gets these arguments, for the files in its heading.
const DATA_FILES: [&str; 3] = ["first.dat", "second.dat", "third.dat"];

struct Row {
    name: String,
    fpc: Cost,
    unchecked: Cost,
    standard: Cost,
    full: Cost,
    twin: Option<Cost>,
}

pub fn report(lab: &Lab, wanted: impl Fn(&str) -> bool) {
    let mut names: Vec<String> = fs::read_dir(FOLDER)
        .expect("the programs are in the checkout")
        .filter_map(|entry| {
            let file = entry.ok()?.file_name();
            Some(file.to_str()?.strip_suffix(".pas")?.to_owned())
        })
        .filter(|name| wanted(name))
        .collect();
    if names.is_empty() {
        return;
    }
    names.sort();
    print_heading(&[
        "program",
        "fpc, ms",
        "fpc / none",
        "fpc / standard",
        "full / none",
        "none / C",
        "fpc, MB",
        "memory, none / fpc",
    ]);
    let mut table = Vec::new();
    for name in names {
        let row = measure(lab, name);
        println!(
            "| {} | {:.0} | {} | {:.1} | {:.2} |",
            row.name,
            row.fpc.milliseconds(),
            cells(row.time_ratios()),
            row.fpc.megabytes(),
            row.unchecked.bytes / row.fpc.bytes
        );
        table.push(row.time_ratios());
    }
    let means =
        std::array::from_fn(|column| geometric_mean(table.iter().filter_map(|row| row[column])));
    println!("| **geometric mean** | | {} | | |", cells(means));
}

fn measure(lab: &Lab, name: String) -> Row {
    let pascal = format!("{FOLDER}/{name}.pas");
    let twin = format!("{FOLDER}/{name}.c");
    let mode = if name.starts_with("turbo") {
        "-Mtp"
    } else {
        "-Miso"
    };
    lab.run(&["fpc", mode, "-O3", "-FE.", "-oby-fpc", &pascal]);
    let mut builds = vec!["./by-fpc"];
    for build in ["./none", "./standard", "./full"] {
        lab.run(&[P2C, "build", "--checks", &build[2..], &pascal, "-o", build]);
        builds.push(build);
    }
    if Path::new(&twin).exists() {
        lab.run(&["cc", "-O2", &twin, "-o", "twin"]);
        builds.push("./twin");
    }

    let commands: Vec<_> = builds
        .iter()
        .map(|&build| [&[build], &DATA_FILES[..]].concat())
        .collect();
    let costs = lab.race(&commands, ROUNDS);
    for (build, cost) in builds.iter().zip(&costs) {
        assert_eq!(
            String::from_utf8_lossy(&cost.output),
            String::from_utf8_lossy(&costs[0].output),
            "{name}: {build} and fpc's build disagree"
        );
    }
    let mut costs = costs.into_iter();
    let mut next = || costs.next().expect("each build was measured");
    Row {
        name,
        fpc: next(),
        unchecked: next(),
        standard: next(),
        full: next(),
        twin: costs.next(),
    }
}

impl Row {
    fn time_ratios(&self) -> [Option<f64>; 4] {
        let unchecked = self.unchecked.seconds;
        [
            Some(self.fpc.seconds / unchecked),
            Some(self.fpc.seconds / self.standard.seconds),
            Some(self.full.seconds / unchecked),
            self.twin.as_ref().map(|twin| unchecked / twin.seconds),
        ]
    }
}

fn cells(ratios: [Option<f64>; 4]) -> String {
    ratios
        .map(|ratio| ratio.map_or(String::new(), |ratio| format!("{ratio:.2}")))
        .join(" | ")
}

fn geometric_mean(ratios: impl Iterator<Item = f64>) -> Option<f64> {
    let logarithms: Vec<_> = ratios.map(f64::ln).collect();
    let count = logarithms.len() as f64;
    (count > 0.0).then(|| (logarithms.iter().sum::<f64>() / count).exp())
}
