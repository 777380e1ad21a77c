//! Builds one random program in several ways, and compares what the builds print.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fmt, fs, thread};

use crate::generator::{Order, generate};

const LEVELS: [&str; 3] = ["none", "standard", "full"];
const COMPILERS: [&str; 7] = [
    "gcc -O2",
    "gcc -O0",
    "clang -O2",
    "gcc -O0 -fsanitize=address,undefined -fno-sanitize-recover=all",
    "clang -O0",
    "gcc -O2 -funsigned-char -m32 -msse2 -mfpmath=sse",
    "clang -O0 -fsanitize=undefined -fsanitize-trap=undefined",
];
const STRICT: [&str; 4] = ["-std=c99", "-pedantic", "-Wall", "-Wextra"];

/// A correct program ends within milliseconds, so one that takes this long is in a loop.
const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Build {
    Fpc,
    P2c {
        checks: &'static str,
        compiler: &'static str,
    },
}

pub struct Plan {
    pub seed: u64,
    /// How the sequenced text is built, where fpc is not wanted or cannot compile it.
    reference: Build,
    prefer_fpc: bool,
    /// How the nested text is built.
    pub builds: Vec<Build>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Translation,
    Compilation,
    Run,
    Checksum,
    Warning,
}

pub struct Fault {
    pub kind: Kind,
    pub build: Build,
    detail: String,
}

impl Plan {
    pub fn with_cc_alone(seed: u64) -> Self {
        Self {
            seed,
            reference: p2c("none", "cc -O0"),
            prefer_fpc: false,
            builds: vec![p2c(in_turn(&LEVELS, seed), "cc -O2")],
        }
    }

    /// Every fifth seed also gets a slow compiler. With two dialects, three levels and seven
    /// compilers, 210 seeds in a row meet each combination.
    pub fn with_every_tool(seed: u64) -> Self {
        let mut builds = vec![p2c(in_turn(&LEVELS, seed + 1), "tcc")];
        if seed.is_multiple_of(5) {
            builds.push(p2c(in_turn(&LEVELS, seed), in_turn(&COMPILERS, seed)));
        }
        Self {
            seed,
            reference: p2c("none", "tcc"),
            prefer_fpc: true,
            builds,
        }
    }
}

fn p2c(checks: &'static str, compiler: &'static str) -> Build {
    Build::P2c { checks, compiler }
}

fn in_turn(choices: &[&'static str], seed: u64) -> &'static str {
    choices[(seed % choices.len() as u64) as usize]
}

/// Carries out the plan in `folder`, on the program without the `dropped` statements.
/// Returns the build that the others agreed with.
pub fn examine(plan: &Plan, dropped: &BTreeSet<usize>, folder: &Path) -> Result<Build, Fault> {
    let nested = generate(plan.seed, Order::Nested, dropped);
    let sequenced = generate(plan.seed, Order::Sequenced, dropped);
    for (name, text) in [("nested", &nested.text), ("sequenced", &sequenced.text)] {
        fs::write(folder.join(format!("{name}.pas")), text).expect("the folder is writable");
    }
    let compile = |build: Build| build.compile("sequenced", nested.turbo, folder);
    let reference = if plan.prefer_fpc && sequenced.suits_fpc && compile(Build::Fpc).is_ok() {
        Build::Fpc
    } else {
        compile(plan.reference)?;
        plan.reference
    };
    let expected = reference.run("sequenced", folder)?;
    for build in &plan.builds {
        let warnings = build.compile("nested", nested.turbo, folder)?;
        let printed = build.run("nested", folder)?;
        if printed != expected {
            let detail = format!("{printed:?}, but {reference:?} gives {expected:?}");
            return Err(build.fault(Kind::Checksum, detail));
        }
        if !warnings.is_empty() {
            return Err(build.fault(Kind::Warning, warnings));
        }
    }
    Ok(reference)
}

impl Build {
    /// Makes the executable `name` from `name.pas`, and returns the compiler's warnings.
    fn compile(self, name: &str, turbo: bool, folder: &Path) -> Result<String, Fault> {
        let (pascal, c) = (format!("{name}.pas"), format!("{name}.c"));
        let step = |kind, words: &[&str]| {
            let output = Command::new(words[0])
                .args(&words[1..])
                .current_dir(folder)
                .output()
                .unwrap_or_else(|error| panic!("cannot run {}: {error}", words[0]));
            let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into();
            if output.status.success() {
                Ok(text)
            } else {
                Err(self.fault(kind, text))
            }
        };
        let Build::P2c { checks, compiler } = self else {
            let mode = if turbo { "-Mtp" } else { "-Miso" };
            return step(Kind::Compilation, &["fpc", mode, "-O-", "-v0", &pascal]);
        };
        let p2c = env::var("P2C_TEST_BINARY").unwrap_or(env!("CARGO_BIN_EXE_p2c").into());
        let dialect = if turbo { "turbo" } else { "iso" };
        let flags = ["-w", "--dialect", dialect, "--checks", checks];
        step(
            Kind::Translation,
            &[&[&*p2c, &pascal, "-o", &c], &flags[..]].concat(),
        )?;
        let mut command: Vec<_> = compiler.split(' ').chain(STRICT).collect();
        command.extend([&c, "-o", name, "-lm"]);
        step(Kind::Compilation, &command)
    }

    fn run(self, name: &str, folder: &Path) -> Result<String, Fault> {
        let log = folder.join(format!("{name}.log"));
        let file = fs::File::create(&log).expect("the folder is writable");
        let mut child = Command::new(folder.join(name))
            .env("ASAN_OPTIONS", "detect_leaks=0")
            .stdin(Stdio::null())
            .stdout(file.try_clone().expect("a descriptor is free"))
            .stderr(file)
            .spawn()
            .expect("the program was built");
        let started = Instant::now();
        let status = loop {
            if let Some(status) = child.try_wait().expect("the program is a child") {
                break status;
            }
            if started.elapsed() > PATIENCE {
                child.kill().expect("the program is a child");
            }
            thread::sleep(Duration::from_millis(2));
        };
        let printed = String::from_utf8_lossy(&fs::read(log).expect("the log exists")).into();
        if status.success() {
            Ok(printed)
        } else {
            Err(self.fault(Kind::Run, format!("{name}: {status}: {printed}")))
        }
    }

    fn fault(self, kind: Kind, detail: String) -> Fault {
        Fault {
            kind,
            build: self,
            detail,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?} fault of {:?}", self.kind, self.build)?;
        (self.detail.lines().take(12)).try_for_each(|line| write!(f, "\n    {line}"))
    }
}
