//! The Crt unit on a pseudo-terminal, seen through a terminal emulator.
#![cfg(unix)]

#[path = "../support/pty_output.rs"]
mod pty_output;
mod terminal;

use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use terminal::{Program, Terminal};
use vt100::Color;

fn final_screen(program: &str) -> Terminal {
    let mut terminal = Program::new(program).start();
    assert!(terminal.finish().success());
    terminal
}

fn colours(terminal: &Terminal, row: u16, column: u16) -> (Color, Color) {
    let cell = terminal.screen().cell(row, column).unwrap();
    (cell.fgcolor(), cell.bgcolor())
}

#[test]
fn text_takes_its_place_and_the_colours_of_the_moment() {
    let terminal = final_screen(
        "begin
           TextBackground(Blue); ClrScr;
           GotoXY(3, 2); TextColor(Yellow); Write('a');
           TextAttr := $42; Write('b');
           NormVideo; Write('c', WhereX, WhereY);
           GotoXY(0, 1); GotoXY(81, 1); GotoXY(1, 26); Write('!')
         end.",
    );
    assert_eq!(terminal.text(), "\n  abc62!");
    assert_eq!(colours(&terminal, 1, 2), (Color::Idx(11), Color::Idx(4)));
    assert_eq!(colours(&terminal, 1, 3), (Color::Idx(2), Color::Idx(1)));
    assert_eq!(colours(&terminal, 1, 4), (Color::Default, Color::Default));
    assert_eq!(colours(&terminal, 24, 79).1, Color::Idx(4));
}

#[test]
fn a_window_wraps_scrolls_and_clears_alone() {
    let terminal = final_screen(
        "var I: Integer;
         begin
           ClrScr;
           for I := 1 to 5 do WriteLn('########');
           Window(3, 2, 6, 4); ClrScr;
           WriteLn('gone'); Write('abcdefg');
           GotoXY(3, 2); ClrEol;
           GotoXY(1, 1); DelLine; GotoXY(1, 2); InsLine
         end.",
    );
    assert_eq!(
        terminal.text(),
        "########\n##ab  ##\n##    ##\n##efg ##\n########"
    );
}

#[test]
fn the_screen_has_80_columns_and_the_terminals_rows() {
    let program = Program::new(
        "var I: Integer;
         begin
           for I := 1 to 40 do WriteLn(I);
           Write('a':80, 'b', Lo(WindMax), ' ', Hi(WindMax))
         end.",
    );
    let mut terminal = Terminal::new(program.command(), 30, 120);
    terminal.finish();
    let lines: String = (13..=40).map(|line| format!("{line}\n")).collect();
    assert_eq!(terminal.text(), format!("{lines}{:>80}\nb79 29", "a"));
}

#[test]
fn row_25_shows_on_a_terminal_of_24() {
    let program =
        Program::new("begin ClrScr; Window(1, 2, 80, 25); GotoXY(2, 24); Write('x') end.");
    let mut terminal = Terminal::new(program.command(), 24, 80);
    terminal.finish();
    assert_eq!(terminal.text(), "\n".repeat(23) + " x");
}

#[test]
fn earlier_lines_stay_until_the_screen_is_cleared() {
    let program = Program::new("begin GotoXY(3, 2); Write('b'); GotoXY(1, 1); Write('a') end.");
    let mut terminal = program.start().after_prompt("$ main\r\n");
    terminal.finish();
    assert_eq!(terminal.text(), "$ main\na\n  b");
}

#[test]
fn code_page_437_and_utf_8_both_show() {
    let terminal = final_screen(
        "begin
           WriteLn(#201#205#187, #196#191, #219#178, #3, 'f'#129'r');
           Write('für ┌─┐ мир'); Write(WhereX)
         end.",
    );
    assert_eq!(terminal.text(), "╔═╗─┐█▓♥für\nfür ┌─┐ мир12");
}

#[test]
fn keys_have_the_pcs_codes() {
    let program = Program::new(
        "begin
           Write(KeyPressed, ':');
           repeat
             repeat until KeyPressed;
             Write(' ', Ord(ReadKey))
           until False
         end.",
    );
    let mut terminal = program.start();
    let mut expected = "FALSE:".to_owned();
    terminal.wait_for(&expected);
    for (keys, codes) in [
        ("a\r\x7f", "97 13 8"),
        ("\x1b", "27"),
        ("\x1b[A\x1bOD", "0 72 0 75"),
        ("\x1b[3~\x1b[F", "0 83 0 79"),
        ("\x1bOP\x1b[21~", "0 59 0 68"),
        ("\x1b[1;2P\x1b[1;5C", "0 84 0 116"),
        ("\x1bx", "0 45"),
        ("\x1b[200~é", "130"),
    ] {
        terminal.press(keys);
        expected = format!("{expected} {codes}");
        terminal.wait_for(&expected);
    }
}

#[test]
fn a_line_is_edited_inside_the_window() {
    let program = Program::new(
        "var Line: string; N: Integer;
         begin
           ClrScr; Window(3, 1, 8, 9); Write('Name?');
           ReadLn(Line); ReadLn(N); Write(Line, N + 1)
         end.",
    );
    let mut terminal = program.start();
    terminal.wait_for("Name?");
    terminal.press("xyé\x7f\x7f\x7f\x7fab\x1b[Dc\r41\r");
    terminal.finish();
    assert_eq!(terminal.text(), "  Name?a\n  bc\n  41\n  abc42");
}

#[test]
fn the_terminal_is_restored_on_every_way_out() {
    let program = Program::new(
        "var Zero: Integer; P: ^Integer;
         begin
           TextColor(Red); CursorOff; Write('ready');
           case ReadKey of
             'h': Halt(3);
             'e': Write(1 div Zero);
             's': begin P := nil; Inc(P, 4 + Zero); Write(P^) end
           end
         end.",
    );
    for (key, code, signal) in [
        ("n", Some(0), None),
        ("h", Some(3), None),
        ("e", Some(200), None),
        ("s", None, Some(11)),
        ("\x03", None, Some(2)),
    ] {
        let mut terminal = program.start();
        terminal.wait_for("ready");
        assert!(!terminal.is_cooked() && terminal.screen().hide_cursor());
        terminal.press(key);
        let status = terminal.finish();
        assert_eq!((status.code(), status.signal()), (code, signal));
        assert!(terminal.is_cooked(), "after {key:?}");
        assert!(!terminal.screen().hide_cursor(), "after {key:?}");
        assert_eq!(terminal.screen().fgcolor(), Color::Default, "after {key:?}");
    }
}

/// A program that does `waiting` for ever, with an exit procedure and a file that it never closes.
fn interrupted(waiting: &str, redirected: bool) -> (Terminal, Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let program = Program::new(&format!(
        "var F: file of Byte; B: Byte; Line: string;
         procedure Leave; far; begin B := ExitCode; Write(F, B); Write('left') end;
         begin
           Assign(F, 'data'); Rewrite(F); ExitProc := @Leave;
           for B := 1 to 100 do Write(F, B);
           TextColor(Red); Write('ready');
           repeat {waiting} until False
         end."
    ));
    let (input, _silent) = std::io::pipe().unwrap();
    let command = program.command().current_dir(&folder);
    let command = match redirected {
        true => command.stdin(input),
        false => command,
    };
    let mut terminal = Terminal::new(command, 25, 80);
    terminal.wait_for("ready");
    terminal.press("\x03");
    assert_eq!(terminal.finish().signal(), Some(2), "{waiting}");
    assert!(terminal.is_cooked(), "{waiting}");
    assert_eq!(terminal.screen().fgcolor(), Color::Default, "{waiting}");
    (terminal, std::fs::read(folder.path().join("data")).unwrap())
}

#[test]
fn ctrl_c_runs_the_exit_procedures() {
    let expected: Vec<u8> = (1..=100).chain([255]).collect();
    for (waiting, redirected) in [
        ("Line := ReadKey", false),
        ("Line := ReadKey", true),
        ("ReadLn(Line)", false),
        ("ReadLn(Line)", true),
        ("Delay(60000)", false),
        ("if KeyPressed then Halt", false),
        ("GotoXY(6, 1); Write('.')", false),
    ] {
        let (terminal, data) = interrupted(waiting, redirected);
        assert_eq!(data, expected, "{waiting}");
        assert!(terminal.text().ends_with("left"), "{waiting}");
    }
}

#[test]
fn ctrl_c_ends_a_program_that_only_computes() {
    let (_, data) = interrupted("Inc(B)", false);
    assert_eq!(data, Vec::from_iter(1..=100));
}

#[test]
fn ctrl_c_is_a_key_without_check_break() {
    let program =
        Program::new("begin CheckBreak := False; Write(KeyPressed); Write(Ord(ReadKey)) end.");
    let mut terminal = program.start();
    terminal.wait_for("FALSE");
    terminal.press("\x03");
    assert!(terminal.finish().success());
    assert_eq!(terminal.text(), "FALSE3");
}

#[test]
fn redirected_input_gives_plain_text() {
    let program = Program::new("begin ClrScr; TextColor(Red); Write(#218, Ord(ReadKey)) end.");
    let mut terminal = Terminal::new(program.command().stdin(Stdio::null()), 25, 80);
    assert!(terminal.finish().success());
    assert_eq!(terminal.received, "┌13".as_bytes());
}
