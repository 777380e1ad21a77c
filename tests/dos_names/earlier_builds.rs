//! Folders as p2c 0.1.0 left them, when every drive and root was the current directory.

use std::path::Path;

use crate::{Disk, SHELL, files_in};

/// The directory that the program changes to, a name, and the file that 0.1.0 used for it.
const LAYOUTS: [(&str, &str, &str); 11] = [
    (".", r"A:\SCORES.DAT", "SCORES.DAT"),
    (".", "B:SCORES.DAT", "scores.dat"),
    (".", r"A:\GAME\SCORES.DAT", "GAME/SCORES.DAT"),
    (".", r"A:\GAME\SCORES.DAT", "SCORES.DAT"),
    (".", r"C:\GAME\SAVED\SCORES.DAT", "SCORES.DAT"),
    ("SUB", r"\SCORES.DAT", "SUB/SCORES.DAT"),
    ("SUB", r"A:\SCORES.DAT", "SUB/SCORES.DAT"),
    (r"D:\SUB", r"\SCORES.DAT", "SUB/SCORES.DAT"),
    (r"D:\SUB", r"C:\SCORES.DAT", "SUB/SCORES.DAT"),
    (r"D:\SUB", "A:SCORES.DAT", "SUB/SCORES.DAT"),
    (r"D:\SUB", r"A:\GAME\SCORES.DAT", "SUB/SCORES.DAT"),
];

/// Runs each script in turn on each layout, with `#` for the name. Since the old file may be
/// that of another name, it must come to no harm.
#[track_caller]
fn in_each_layout(scripts: &[&str]) {
    for (directory, name, file) in LAYOUTS {
        let disk = Disk::with(&[(file, "old")]);
        let before = disk.path.join(file).metadata().unwrap();
        for script in scripts {
            disk.run(&format!("cd {directory}\n{}", script.replace('#', name)));
        }
        disk.holds(file, "old");
        let after = disk.path.join(file).metadata().unwrap();
        assert_eq!(after.permissions(), before.permissions());
        assert_eq!(after.modified().unwrap(), before.modified().unwrap());
    }
}

#[test]
fn reading_finds_the_file_and_leaves_nothing_behind() {
    for (directory, name, file) in LAYOUTS {
        let disk = Disk::with(&[(file, "old")]);
        let before = files_in(&disk.path);
        let last_part = file.rsplit('/').next().unwrap();
        disk.run(&format!(
            "cd {directory}
             read {name} => old
             list {name} => [{last_part}]
             search {name} => {name}
             peek {name} => o"
        ));
        let mut after = files_in(&disk.path);
        after.remove("p2c-drives/D/SUB/"); // from ChDir
        assert_eq!(after, before, "{name}");
    }
}

#[test]
fn updates_last() {
    in_each_layout(&["patch # i\nread # => oid", "append # !", "read # => oid!"]);
    in_each_layout(&["append # er", "peek # => o", "read # => older"]);
    in_each_layout(&["peek # => o\nempty #", "read # =>"]);
    in_each_layout(&["write # new\nread # => new", "read # => new"]);
    in_each_layout(&["peek # => o\nstamp #\nprotect #", "erase # => error 5"]);
}

#[test]
fn an_erased_file_stays_away() {
    let gone = "read # => error 2\npeek # => error 2\nlist # =>\nerase # => error 2";
    in_each_layout(&[
        "read # => old\nerase #",
        gone,
        "write # new",
        "read # => new",
    ]);
    in_each_layout(&["peek # => o\nerase #", gone]);
    in_each_layout(&["append # er", "erase #", gone]);
    in_each_layout(&["write # new\nerase #", gone]);
}

#[test]
fn a_backup_replaces_only_the_backup() {
    in_each_layout(&["peek # => o\nerase #\nwrite # copy", "read # => copy"]);
}

#[test]
fn restoring_a_backup_keeps_the_backup() {
    for (directory, name, file) in LAYOUTS {
        for script in [
            "hold #\nwrite @ longer\nheld => 3",
            "peek # => o\nwrite @ new",
            "read # => old\nerase @",
            "search # => #\nrename @ ~/OTHER",
        ] {
            let disk = Disk::with(&[(file, "old")]);
            let script = script.replace('#', name).replace('@', &format!("~/{file}"));
            disk.run(&format!("cd {directory}\n{script}"));
            disk.run(&format!("cd {directory}\nread {name} => old"));
        }
    }
}

#[test]
fn a_backup_that_equals_the_original_is_kept() {
    let disk = Disk::with(&[("X", "same")]);
    disk.run("stamp X\npeek A:X => s\nwrite A:X same\nstamp A:X");
    disk.run("write X changed\nread A:X => same");
}

#[test]
fn saving_by_renaming_works() {
    in_each_layout(&[
        "read # => old\nrename # #.BAK\nread # => error 2\nwrite #.NEW new\nrename #.NEW #",
        "read # => new\nread #.BAK => old\nrename #.BAK # => error 5",
    ]);
}

#[test]
fn files_of_one_missing_folder_are_taken_over_one_by_one() {
    let disk = Disk::with(&[("ONE", "1"), ("TWO", "2"), ("THREE", "3")]);
    disk.run(
        r"peek C:\GAME\TWO => 2
          read C:\GAME\THREE => 3
          erase C:\GAME\THREE",
    );
    disk.run(
        r"write C:\GAME\THREE new
          append C:\GAME\ONE !",
    );
    disk.run(
        r"read C:\GAME\TWO => 2
          cd C:\GAME
          read ONE => 1!
          append TWO ?
          md ~/GAME
          read C:\GAME\TWO => 2?",
    );
}

#[test]
fn a_folder_on_c_is_used_where_it_is() {
    let disk = Disk::with(&[("GAME/SCORES.DAT", "old"), ("TOP.DAT", "top")]);
    disk.run(
        r"patch C:\GAME\SCORES.DAT i
          append \GAME\SCORES.DAT !
          erase C:\TOP.DAT",
    );
    let only = [("GAME/SCORES.DAT".to_owned(), "oid!".to_owned())];
    assert_eq!(files_in(&disk.path), only.into());
}

#[test]
fn a_folder_on_another_drive_is_listed_entered_and_removed() {
    let disk = Disk::with(&[("GAME/A.SAV", "a"), ("GAME/B.SAV", "b")]);
    disk.run(
        r"list A:\*.* => [GAME]
          list A:\GAME\*.* => [.][..][A.SAV][B.SAV]
          search B.SAV X;A:\GAME => A:\GAME\B.SAV
          cd A:\GAME
          append A.SAV !
          write C.SAV c
          list *.SAV => [A.SAV][B.SAV][C.SAV]
          read A:\GAME\A.SAV => a!
          erase A.SAV
          erase C.SAV
          cd \
          rd GAME => error 5
          erase GAME\B.SAV
          rd GAME",
    );
    disk.run(r"list A:\*.* =>");
    disk.holds("GAME/A.SAV", "a");
    disk.holds("GAME/B.SAV", "b");
}

#[test]
fn an_expanded_name_is_not_that_of_the_borrowed_file() {
    Disk::with(&[("X", "old"), ("SUB/Y", "old")]).run(
        r"expand A:X => A:\X
          expand C:\GAME\X => C:\GAME\X
          cd SUB
          expand \Y => C:\Y",
    );
}

#[test]
fn a_file_with_a_final_dot_is_still_found() {
    let disk = Disk::with(&[("NOEXT.", "old")]);
    disk.run("append NOEXT. er\nread noext => older");
    disk.holds("NOEXT.", "older");
}

#[test]
fn a_relative_name_starts_from_the_borrowed_folder_only_once() {
    Disk::with(&[("X", "top"), ("SUB/X", "sub"), ("SUB/SUB/X", "deep")]).run(
        r"cd D:\SUB
          read X => sub
          read D:X => sub
          read ..\X => top
          read A:\X => sub",
    );
}

#[test]
fn variables_on_one_name_see_each_others_writes() {
    in_each_layout(&["hold #\nget => o\npatch # i\nget => i"]);
    in_each_layout(&["hold # 2\nget => o\npatch # i\nput l\nread # => old"]);
    in_each_layout(&["follow #\nmore => old\nappend # er\nmore => er"]);
    in_each_layout(&["follow #\nhold # 1\nput b\nmore => bld"]);
    in_each_layout(&["hold #\nwrite # newer\nheld => 5\nget => n"]);
}

#[test]
fn the_first_write_finds_its_place_whatever_came_between() {
    in_each_layout(&["hold # 2\ncd /\nput b", "read # => bld"]);
    in_each_layout(&["hold # 2\nerase #\nput b", "read # => error 2"]);
    in_each_layout(&["hold # 2\nrename # #.BAK\nput b", "read #.BAK => bld"]);
    let disk = Disk::with(&[("X", "old")]);
    disk.run("hold A:X 2\nwrite X new\nput b\nread A:X => bld\nread X => new");
}

#[test]
fn a_missing_folder_takes_new_files_beside_a_borrowed_one() {
    Disk::with(&[("DATA", "old")]).run(
        r"write C:\GAME\TEMP new => error 3
          hold C:\GAME\DATA 2
          write C:\GAME\TEMP new",
    );
}

#[test]
fn saving_by_way_of_another_drive_works() {
    in_each_layout(&[
        "read # => old\nwrite ~/TEMP.$$$ new\nerase #\nrename ~/TEMP.$$$ #",
        "read # => new",
    ]);
}

#[test]
fn a_program_that_is_killed_leaves_no_unchanged_copy() {
    let disk = Disk::with(&[("X", "old"), ("end", "kill -KILL $PPID")]);
    let script = format!(
        "printf 'hold A:X 2\\nget\\nexec /bin/sh end\\n' | '{}'; echo $?",
        SHELL.display()
    );
    assert!(disk.output_of(Path::new("sh"), &script).ends_with("137\n"));
    disk.run("write X new\nread A:X => new");
}

#[test]
fn a_copy_that_does_not_fit_is_a_full_disk() {
    let disk = Disk::with(&[("X", &"x".repeat(5000))]);
    for command in ["patch", "append", "empty"] {
        let shell = SHELL.display();
        let script = format!("trap '' XFSZ; ulimit -f 1; '{shell}' {command} A:X y");
        assert_eq!(disk.output_of(Path::new("sh"), &script), "error 101\n");
    }
    let left: Vec<_> = files_in(&disk.path).into_keys().collect();
    assert_eq!(left, ["X", "p2c-drives/A/"]);
}
