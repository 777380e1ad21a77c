//! Embeds `runtime-c/` and indexes its items, so that slicing the runtime parses nothing.
//! The rules that the C keeps to are in `docs/runtime.md`.

mod callables;
mod graph;
mod items;
#[path = "../kind.rs"]
mod kind;
mod tokens;

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use graph::{Graph, SourceFile};

const ROOT: &str = "runtime-c";

fn main() {
    println!("cargo::rerun-if-changed={ROOT}");
    let mut paths = Vec::new();
    list_files("", &mut paths);
    let (units, others): (Vec<_>, Vec<_>) = paths.into_iter().partition(|p| p.ends_with(".pas"));
    let sources = others
        .into_iter()
        .filter(|p| p.ends_with(".h") || p.ends_with(".c"));
    let mut sources: Vec<_> = sources
        .map(|path| SourceFile::new(&path, &read(&path)))
        .collect();
    sources.sort_by_key(SourceFile::rank);

    let callables = sources.iter().flat_map(SourceFile::public_callables);
    write("runtime_callables.rs", &callables::to_rust(callables));
    let index = Graph::new(sources).to_rust() + &unit_table(&units);
    write("runtime_index.rs", &index);
}

fn write(name: &str, rust: &str) {
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out_dir.join(name), rust).expect("OUT_DIR is writable");
}

/// Collects the paths under `folder`, relative to the runtime's root and in a fixed order.
fn list_files(folder: &str, paths: &mut Vec<String>) {
    let entries = fs::read_dir(Path::new(ROOT).join(folder)).expect("the runtime is readable");
    let mut entries: Vec<_> = entries.flatten().collect();
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let path = format!("{folder}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            list_files(&format!("{path}/"), paths);
        } else {
            paths.push(path);
        }
    }
}

/// The text with LF line ends, whatever the checkout did to it.
fn read(path: &str) -> String {
    let text = fs::read_to_string(Path::new(ROOT).join(path));
    text.unwrap_or_else(|error| panic!("{path}: {error}"))
        .replace("\r\n", "\n")
}

fn unit_table(paths: &[String]) -> String {
    let mut table = String::from("pub static UNITS: &[(&str, &str)] = &[\n");
    for path in paths {
        let name = path.trim_start_matches("units/").trim_end_matches(".pas");
        writeln!(table, "({name:?}, {:?}),", read(path)).expect("a string grows");
    }
    table + "];\n"
}
