//! A scratch folder in which commands are run and measured.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const P2C: &str = env!("CARGO_BIN_EXE_p2c");

/// What a command cost: the least of each figure over its runs, since noise only adds.
pub struct Cost {
    pub seconds: f64,
    pub bytes: f64,
    pub output: Vec<u8>,
}

pub struct Lab {
    folder: PathBuf,
}

impl Lab {
    pub fn new() -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("speed");
        fs::create_dir_all(&folder).expect("the scratch folder can be made");
        let lab = Self { folder };
        lab.write("measure.c", include_str!("measure.c"));
        lab.run(&["cc", "-O2", "measure.c", "-o", "measure"]);
        lab
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.join(name), text).expect("the scratch folder is writable");
    }

    /// Runs a command that must succeed, and returns its output.
    pub fn run(&self, command: &[&str]) -> Vec<u8> {
        let output = Command::new(command[0])
            .args(&command[1..])
            .current_dir(&self.folder)
            .output()
            .unwrap_or_else(|error| panic!("cannot run {}: {error}", command[0]));
        assert!(
            output.status.success(),
            "{command:?} failed:\n{}{}",
            String::from_utf8_lossy(&output.stdout),
            String::from_utf8_lossy(&output.stderr)
        );
        output.stdout
    }

    /// Runs the commands in turn, `rounds` times over, so that a slow spell hits them all alike.
    pub fn race(&self, commands: &[Vec<&str>], rounds: usize) -> Vec<Cost> {
        let mut costs: Vec<_> = commands.iter().map(|each| self.measure(each)).collect();
        for _ in 1..rounds {
            for (command, best) in commands.iter().zip(&mut costs) {
                let cost = self.measure(command);
                best.seconds = best.seconds.min(cost.seconds);
                best.bytes = best.bytes.min(cost.bytes);
            }
        }
        costs
    }

    fn measure(&self, command: &[&str]) -> Cost {
        let output = self.run(&[&["./measure", "report"], command].concat());
        let report = fs::read_to_string(self.folder.join("report")).expect("measure reports");
        let (seconds, kilobytes) = report.split_once(' ').expect("a report has two figures");
        let number = |text: &str| text.parse::<f64>().expect("a figure is a number");
        Cost {
            seconds: number(seconds),
            bytes: number(kilobytes) * 1024.0,
            output,
        }
    }
}

impl Cost {
    pub fn milliseconds(&self) -> f64 {
        self.seconds * 1e3
    }

    pub fn megabytes(&self) -> f64 {
        self.bytes / 1e6
    }
}

/// Starts a Markdown table.
pub fn print_heading(columns: &[&str]) {
    println!("\n| {} |", columns.join(" | "));
    println!("| --- |{}", " ---: |".repeat(columns.len() - 1));
}
