//! Finds the C compiler and makes its command line. No shell ever sees a word of it.

use super::Failure;
use std::env;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Looked for on the PATH, in this order.
const USUAL_COMPILERS: [&str; 4] = ["cc", "gcc", "clang", "tcc"];

pub const HOW_TO_GET_ONE: &str = "install a C compiler such as gcc or clang, or name yours with \
    `--cc` or the environment variable CC";

pub struct Compiler {
    pub program: OsString,
    flags: Vec<OsString>,
    /// The build is for stepping through the Pascal: it has `-g` and is not optimised.
    pub is_for_stepping: bool,
    /// What is linked after the translated program.
    inputs: Vec<OsString>,
}

impl Compiler {
    /// The one that was asked for, or `$CC`, or one from the PATH.
    pub fn find(asked_for: Option<&OsStr>) -> Result<Compiler, Failure> {
        let named = asked_for.map(OsStr::to_owned).or_else(|| env::var_os("CC"));
        let mut words = match named {
            // A path may have blanks in it.
            Some(command) if Path::new(&command).is_file() => vec![command],
            Some(command) => split(&command.to_string_lossy())?,
            None => Vec::new(),
        };
        let program = match words.is_empty() {
            true => search_path()?,
            false => words.remove(0),
        };
        Ok(Compiler {
            program,
            flags: words,
            is_for_stepping: false,
            inputs: Vec::new(),
        })
    }

    pub fn add_flags(&mut self, cflags: &[String], debug: bool) -> Result<(), Failure> {
        for flags in cflags {
            self.flags.extend(split(flags)?);
        }
        let sets_level = |flag: &OsString| flag.as_encoded_bytes().starts_with(b"-O");
        if !self.flags.iter().any(sets_level) {
            self.flags.push(if debug { "-O0" } else { "-O2" }.into());
            self.is_for_stepping = debug;
        }
        self.flags.extend(debug.then(|| "-g".into()));
        Ok(())
    }

    pub fn add_inputs(
        &mut self,
        files: &[PathBuf],
        library_dirs: &[PathBuf],
        libraries: &[OsString],
    ) -> Result<(), Failure> {
        for file in files {
            if !is_compiler_input(file) {
                return Err(Failure::trouble(format!(
                    "`{}` is not a C file, an object or a library; units are found by their \
                     names, and arguments for `p2c run` go after `--`",
                    file.display()
                )));
            }
            File::open(file).map_err(Failure::cannot("read", file))?;
            self.inputs.push(as_operand(file).into());
        }
        let joined = |flag: &str, value: &OsStr| [flag.as_ref(), value].join(OsStr::new(""));
        let folders = library_dirs.iter().map(|it| as_operand(it));
        (self.inputs).extend(folders.map(|folder| joined("-L", folder.as_os_str())));
        (self.inputs).extend(libraries.iter().map(|library| joined("-l", library)));
        Ok(())
    }

    /// The paths that the compiler may read: each word of its command, and the libraries in the
    /// folders that it is given.
    pub fn possible_inputs(&self) -> Vec<PathBuf> {
        let words = || self.flags.iter().chain(&self.inputs);
        let values = |flag| words().filter_map(move |word| word.to_str()?.strip_prefix(flag));
        let mut paths: Vec<_> = words().chain([&self.program]).map(PathBuf::from).collect();
        for folder in values("-L").map(Path::new) {
            for name in values("-l") {
                let endings = [".a", env::consts::DLL_SUFFIX];
                paths.extend(endings.map(|ending| folder.join(format!("lib{name}{ending}"))));
            }
        }
        paths
    }

    /// Compiles to assembly text, with each function in a section of its own.
    pub fn assembly_command(&self, source: &Path, assembly: &Path) -> Command {
        let mut command = Command::new(&self.program);
        command
            .args(&self.flags)
            .args(["-w", "-S", "-ffunction-sections"]);
        command
            .arg("-o")
            .arg(as_operand(assembly))
            .arg(as_operand(source));
        command
    }

    pub fn command(&self, source: &Path, executable: &Path) -> Command {
        // Linkers want a library after the code that uses it.
        let is_library =
            |flag: &&OsString| flag.len() > 2 && flag.as_encoded_bytes().starts_with(b"-l");
        let (libraries, flags): (Vec<_>, Vec<_>) = self.flags.iter().partition(is_library);
        let mut command = Command::new(&self.program);
        command.args(flags).arg("-o").arg(as_operand(executable));
        command.arg(as_operand(source)).args(&self.inputs);
        command.args(libraries).arg("-lm");
        command
    }
}

/// Splits at blanks and removes quotes as a shell does, but expands nothing.
fn split(text: &str) -> Result<Vec<OsString>, Failure> {
    let words = shlex::split(text);
    let words = words.ok_or_else(|| Failure::trouble(format!("`{text}` has an unclosed quote")))?;
    Ok(words.into_iter().map(OsString::from).collect())
}

fn search_path() -> Result<OsString, Failure> {
    let path = env::var_os("PATH").unwrap_or_default();
    let is_on_path = |name: &&str| {
        let file = format!("{name}{}", env::consts::EXE_SUFFIX);
        env::split_paths(&path).any(|folder| folder.join(&file).is_file())
    };
    let found = USUAL_COMPILERS.into_iter().find(is_on_path);
    let missing = || Failure::trouble(format!("no C compiler was found; {HOW_TO_GET_ONE}"));
    found.map(OsString::from).ok_or_else(missing)
}

fn is_compiler_input(file: &Path) -> bool {
    const EXTENSIONS: [&str; 10] = ["c", "s", "S", "o", "obj", "a", "lib", "so", "dylib", "dll"];
    // A shared library may have a version after its extension.
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let extension = name.rsplit_once('.').map(|(_, extension)| extension);
    name.contains(".so.") || extension.is_some_and(|extension| EXTENSIONS.contains(&extension))
}

/// The path in a form that cannot be taken for an option, or for `@file` with more options.
fn as_operand(path: &Path) -> PathBuf {
    Path::new(".").join(path)
}
