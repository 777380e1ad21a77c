//! Limits on memory give a translation or a message, and never a crash.
#![cfg(target_os = "linux")]

use crate::{Ended, Folder, HELLO};

fn under(limit: &str, folder: &Folder, arguments: &str) -> Ended {
    folder.shell(&format!("ulimit {limit}; exec \"$P2C\" {arguments}"))
}

/// Raises the limit until `p.pas` translates. Until then, each run must say why it does not.
#[track_caller]
fn assert_message_until_it_fits(folder: &Folder, first_mib: usize, step_mib: usize) {
    for mib in (first_mib..1024).step_by(step_mib) {
        let limit = format!("-d {}", mib << 10);
        let ended = under(&limit, folder, "-w --checks full p.pas");
        if ended.status == Some(0) {
            return assert!(mib > first_mib, "the first limit is too high to tell");
        }
        ended.failed(2, "p2c: error: out of memory");
    }
    panic!("it never fits");
}

#[test]
fn an_ordinary_program_translates_under_modest_limits() {
    let folder = Folder::with(&[
        ("p.pas", "uses Crt, u; begin {$I part} end."),
        (
            "u.pas",
            "unit u; interface var a, b: Byte; implementation end.",
        ),
        ("part.inc", "WriteLn(a + b * 2)"),
    ]);
    let c = folder.p2c(&["p.pas"]).succeeded();
    for limit in ["-v 65536", "-d 32768", "-s 64"] {
        assert_eq!(under(limit, &folder, "p.pas").succeeded(), c);
    }
}

#[test]
fn too_little_is_trouble() {
    let folder = Folder::with(&[("p.pas", HELLO)]);
    assert_message_until_it_fits(&folder, 2, 1);
}

#[test]
fn a_full_heap_is_trouble_in_the_format_asked_for() {
    let source = format!("begin {} end.", "WriteLn;".repeat(500_000));
    let folder = Folder::with(&[("p.pas", &source)]);
    let ended = under("-d 40000", &folder, "--error-format json p.pas -o p.c");
    ended.failed(2, r#"{"message":"out of memory","#);
    assert_eq!(folder.names(), ["p.pas"]);
}

#[test]
fn the_deepest_sources_do_not_overflow_a_smaller_stack() {
    let program = |body: &str| format!("var a: Boolean; begin {body} end.");
    let nested = |core: &str| "case a of True: ".repeat(990) + core + &" end".repeat(990);
    let chain = |operators| format!("a := a{}", " xor a".repeat(operators));
    let unit = format!("unit u; interface implementation {}", program(&chain(8000)));
    let part = " xor a".repeat(400);
    for source in [
        program(&nested("a := a")),
        program(&nested(&chain(19_990))),
        program(&format!("a := a {}", "{$I part}".repeat(20))),
        "uses u; begin end.".to_owned(),
    ] {
        let folder = Folder::with(&[("p.pas", &source), ("u.pas", &unit), ("part.inc", &part)]);
        assert_message_until_it_fits(&folder, 8, 32);
    }
}
