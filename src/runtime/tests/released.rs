//! C that was written against the projects of version 0.1.0 still compiles and links.

use super::{STRICT, assert_clean, compile, default_compiler, main_using, runtime_names};
use crate::runtime::files;

/// A paragraph for each header of that version: its path, then the functions that it declared.
const RELEASED: &str = include_str!("released.txt");

#[test]
fn each_header_has_its_path_and_its_functions() {
    let mut sources = files(&runtime_names(|_| true)).sources;
    sources.retain(|(path, _)| path.ends_with(".h"));
    for paragraph in RELEASED.replace('\r', "").split("\n\n") {
        let mut words = paragraph.split_whitespace();
        let header = words.next().unwrap();
        let text = format!("#include \"runtime/{header}\"\n{}", main_using(words));
        sources.push((format!("{}.c", header.replace('/', "-")), text));
    }
    let flags = [STRICT, &["-fsyntax-only"]].concat();
    assert_clean(
        "released.txt",
        &compile(&default_compiler(), &flags, &sources),
    );
}

#[test]
fn each_function_links() {
    let (mut includes, mut functions) = (String::new(), Vec::new());
    let released = RELEASED.replace('\r', "");
    for paragraph in released.split("\n\n") {
        let mut words = paragraph.split_whitespace();
        includes += &format!("#include \"runtime/{}\"\n", words.next().unwrap());
        functions.extend(words);
    }
    let mut sources = files(&runtime_names(|_| true)).sources;
    sources.push(("main.c".into(), includes + &main_using(functions)));
    let flags = [STRICT, &["-lm"]].concat();
    assert_clean(
        "released.txt",
        &compile(&default_compiler(), &flags, &sources),
    );
}
