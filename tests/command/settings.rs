//! `--switches`, and Turbo Pascal's configuration files.

use crate::Folder;

const MAIN: &str = "uses Part; var s: string[3];
begin s := 'ab'; Show(s); {$IFDEF ONE} write(1); {$ENDIF} {$IFDEF TWO} write(2); {$ENDIF}
{$IFOPT R+} write('R'); {$ENDIF} end.";
const PART: &str = "unit Part; interface procedure Show(var s: string); implementation
procedure Show(var s: string); begin write(s); {$IFOPT V-} write('V') {$ENDIF} end; end.";

#[test]
fn switches_reach_every_module() {
    let folder = Folder::with(&[("main.pas", MAIN), ("part.pas", PART)]);
    folder
        .p2c(&["check", "main.pas"])
        .failed(1, "--switches V-");
    let ended = folder.p2c(&["run", "--switches", "v-,R+", "main.pas"]);
    assert_eq!(ended.succeeded(), "abVR");
    for wrong in ["V", "H+", "VR+"] {
        folder
            .p2c(&["check", "--switches", wrong, "main.pas"])
            .failed(2, "V-,R+");
    }
}

#[test]
fn a_configuration_gives_switches_symbols_and_folders() {
    for (name, folder_option) in [
        ("TPC.CFG", r"/U..\NONE;LIB"),
        ("bpc.cfg", r"-uC:\WORK\LIB\"),
    ] {
        let config =
            format!("/$V-,R+ /B/GD\r\n/$M16384,0,655360\r\n/DONE;TWO\r\n{folder_option}\r\n\x1a?");
        let folder = Folder::with(&[
            ("src/main.pas", MAIN),
            ("src/lib/part.pas", PART),
            (&format!("src/{name}"), &config),
        ]);
        let ended = folder.p2c(&["run", "src/main.pas"]);
        assert_eq!(ended.stderr, "");
        assert_eq!(ended.succeeded(), "abV12R");
        let overridden = folder.p2c(&["run", "--switches=R-", "src/main.pas"]);
        assert_eq!(overridden.succeeded(), "abV12");
        folder
            .p2c(&["check", "--no-config", "src/main.pas"])
            .failed(1, "E0307");
    }
}

#[test]
fn an_unknown_option_is_warned_of_in_its_file() {
    let folder = Folder::with(&[("p.pas", "begin end."), ("TPC.CFG", "/B\n/B/$H+\n")]);
    let ended = folder.p2c(&["check", "--error-format=short", "p.pas"]);
    assert!(
        ended.stderr.starts_with("TPC.CFG:2:3: warning: `/$H+`"),
        "{ended:?}"
    );
}
