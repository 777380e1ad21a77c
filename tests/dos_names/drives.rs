//! Drives, roots and current directories, in a folder that no earlier build has used.

use crate::{Disk, SHELL, files_in};

#[test]
fn each_drive_has_its_own_files() {
    let disk = Disk::with(&[]);
    disk.run(
        r"write DATA.DAT here
          write A:\DATA.DAT floppy
          write b:data.dat second
          read a:data.dat => floppy
          read B:\DATA.DAT => second
          read C:\DATA.DAT => here
          erase A:DATA.DAT
          read A:\DATA.DAT => error 2
          room A => 1
          room B => 1
          room Q => 0",
    );
    disk.holds("DATA.DAT", "here");
    disk.holds("p2c-drives/B/data.dat", "second");
}

#[test]
fn a_missing_folder_is_not_the_current_one() {
    let disk = Disk::with(&[]);
    for folder in [r"C:\TEMP", r"A:\TEMP", r"\TEMP", "C:TEMP", "TEMP"] {
        disk.run(&format!(
            r"write REPORT.TXT mine
              erase {folder}\REPORT.TXT => error 3
              write {folder}\REPORT.TXT other => error 3
              protect {folder}\REPORT.TXT => error 3
              stamp {folder}\REPORT.TXT => error 3
              rename {folder}\REPORT.TXT {folder}\OTHER.TXT => error 3
              cd {folder} => error 3
              rd {folder} => error 3
              list {folder}\*.* => error 3"
        ));
    }
    let only = [("REPORT.TXT".to_owned(), "mine".to_owned())];
    assert_eq!(files_in(&disk.path), only.into());
}

#[test]
fn a_new_folder_is_empty() {
    let disk = Disk::with(&[("DATA.DAT", "here")]);
    disk.run(
        r"md A:\BACKUP
          md A:\BACKUP => error 5
          md C:\SPARE",
    );
    disk.run(
        r"read A:\BACKUP\DATA.DAT => error 2
          read C:\SPARE\DATA.DAT => error 2
          write A:\BACKUP\DATA.DAT copy
          list A:\BACKUP\*.* => [.][..][DATA.DAT]
          rd A:\BACKUP => error 5
          rename A:\BACKUP A:\OLD
          erase A:\OLD\DATA.DAT
          rd A:\OLD
          cd A:\OLD => error 3",
    );
}

#[test]
fn the_root_stays_put() {
    let disk = Disk::with(&[("SUB/X", "inner"), ("../X", "outer")]);
    disk.run(
        r"cd sub
          write \X top
          read X => inner
          read C:X => inner
          read C:\X => top
          write A:\Y floppy
          write C:\..\X lost => error 3
          write A:..\C\X lost => error 3
          read ..\..\X => outer
          cd \
          pwd @ => ~
          read A:Y => floppy",
    );
    disk.holds("X", "top");
}

#[test]
fn roots_cannot_be_removed() {
    let disk = Disk::with(&[]);
    disk.run(
        r"rd \ => error 5
          rd A:\ => error 5
          write A:\ text => error 5
          erase A: => error 5
          md A:\ => error 5
          write A:\X floppy
          list \*.* =>
          list *.* => [.][..]",
    );
}

#[test]
fn each_drive_has_a_current_directory() {
    let disk = Disk::with(&[("SUB/X", "hard")]);
    disk.run(
        r"cd SUB
          md A:\GAMES
          cd A:\GAMES
          pwd @ => A:\GAMES
          pwd C => ~/SUB
          pwd B => B:\
          write X floppy
          read \GAMES\X => floppy
          read C:X => hard
          cd C:
          read X => hard
          read A:X => floppy
          cd A:
          cd ..
          cd .. => error 3
          pwd @ => A:\
          cd ~/..
          cd A:
          write C:Y outside
          cd C:
          read Y => outside",
    );
}

#[test]
fn a_search_goes_on_in_another_directory() {
    let disk = Disk::with(&[("A.PAS", ""), ("B.PAS", ""), ("SUB/C.PAS", "")]);
    disk.run("list *.PAS SUB => [A.PAS][B.PAS]");
}

#[test]
fn expanded_names_lead_back_and_compare_equal() {
    let disk = Disk::with(&[("Sub/x.dat", "hard")]);
    disk.run(
        r"expand sub\X.DAT => ~/Sub/x.dat
          expand C:\SUB\.\X.DAT => ~/Sub/x.dat
          expand a:x.dat => A:\X.DAT
          expand A:\ONE\..\TWO\ => A:\TWO\
          expand C:\NONE\X => C:\NONE\X
          cd A:
          expand x => A:\X
          expand C:SUB => ~/Sub",
    );
}

#[test]
fn rename_replaces_nothing_and_crosses_drives() {
    Disk::with(&[]).run(
        r"write A:\ONE 1
          write A:\TWO 2
          rename A:\ONE a:two. => error 5
          rename A:\ONE ONE
          read A:\ONE => error 2
          rename ONE B:\ONE
          rename B:\ONE A:\ONE
          rename A:\ONE A:\NUL => error 5
          rename A:\ONE A:\THREE
          list A:*.* => [THREE][TWO]
          read A:\TWO => 2",
    );
}

#[test]
fn a_copy_between_the_root_and_the_current_directory_keeps_both() {
    for (source, target) in [("X", r"C:\X"), ("X", r"\X"), ("X", "C:X"), (r"C:\X", "X")] {
        let disk = Disk::with(&[("X", "precious")]);
        disk.run(&format!("hold {source}\nwrite {target} new\nheld => 8"));
        disk.run(&format!(
            r"read {source} => precious
              read {target} => new
              list C:\*.* => [X]
              erase {target}
              erase {target} => error 2
              read {source} => precious"
        ));
    }
}

#[test]
fn the_user_maps_drives_and_folders() {
    let files = [("X", "here"), ("../floppy/X", "floppy"), ("disk/X", "c")];
    let mapping = r"nonsense;a:=~/../floppy;C=disk;C:\GAME=.;B=missing";
    let disk = Disk::with(&files).setting("P2C_DRIVES", mapping);
    disk.run(
        r"read A:X => floppy
          read \X => c
          append c:\game\x !
          read C:\GAMES\X => error 3
          write B:\X lost => error 3
          room B => 0
          rd C:\GAME => error 5
          cd A:\
          write Y new
          read ..\start\X => error 3
          read C:\GAME\X => here!",
    );
    disk.holds("../floppy/Y", "new");
    assert!(!disk.path.join("p2c-drives").exists());
}

#[test]
fn the_user_chooses_the_root() {
    let disk = Disk::with(&[("../X", "top")]).setting("P2C_ROOT", "..");
    disk.run(
        r"read \X => top
          write C:\START\Y here
          write A:\Y floppy",
    );
    disk.holds("Y", "here");
    disk.holds("../p2c-drives/A/Y", "floppy");
}

#[test]
fn a_program_that_is_run_sees_the_same_drives() {
    let disk = Disk::with(&[("SUB/X", "")]);
    let script = format!("cd SUB\nexec {} write A:X child\n", SHELL.display());
    assert_eq!(disk.output_of(&SHELL, &script), "ok\nok\nok\n");
    disk.holds("p2c-drives/A/X", "child");
}

#[test]
fn devices_have_any_extension_and_are_in_every_folder() {
    let disk = Disk::with(&[("SUB/con.txt", "stored")]);
    disk.run(
        r"write NUL.TXT lost
          write SUB\NUL lost
          write A:\nul. lost
          write NONE\NUL lost => error 3
          write PRN.LST page
          read SUB\CON.TXT => stored",
    );
    let names: Vec<_> = files_in(&disk.path).into_keys().collect();
    assert_eq!(names, ["SUB/con.txt", "printer.txt"]);
}

#[test]
fn wildcards_and_letter_case_reach_no_other_file() {
    let disk = Disk::with(&[("A.BAK", "a")]);
    disk.run(
        r"erase *.BAK => error 2
          write a.bak same
          write B.BAK b
          rename B.BAK a.Bak => error 5
          list *.BAK => [A.BAK][B.BAK]",
    );
    disk.holds("A.BAK", "same");
}

#[test]
fn a_name_is_cut_to_8_3_only_for_reading() {
    let disk = Disk::with(&[("CUSTOMER.DAT", "short"), ("LONGFOLD/X", "inner")]);
    disk.run(
        r"erase CUSTOMERS2.DAT => error 2
          read customers.data => short
          peek A:\CUSTOMERS.DAT => s
          read LONGFOLDER\X => inner
          append CUSTOMERS1.DAT ! => error 2
          erase customers.data => error 2
          rename customers.data OTHER => error 2
          protect customers.data => error 2
          append A:\CUSTOMERS.DAT ! => error 2
          write NEW one
          rename NEW CUSTOMERS1.DAT
          write CUSTOMERS2.DAT two
          erase CUSTOMERS2.DAT",
    );
    disk.run(
        r"read CUSTOMERS1.DAT => one
          read CUSTOMERS2.DAT => error 2",
    );
    disk.holds("CUSTOMER.DAT", "short");
}

#[test]
fn a_write_after_reset_goes_to_the_file_of_the_cut_name() {
    let disk = Disk::with(&[("CUSTOMER.DAT", "short")]);
    disk.run(
        r"patch CUSTOMERS.DAT p
          patch A:\CUSTOMERS.DAT n
          read A:\CUSTOMER.DAT => snort
          list *.* => [.][..][CUSTOMER.DAT]",
    );
    disk.holds("CUSTOMER.DAT", "sport");
}

#[test]
fn no_name_is_cut_to_fit() {
    let deep = "D".repeat(120);
    let mut disk = Disk::with(&[(&format!("{deep}/{deep}/SUB/X"), "deep")]);
    disk.run(&format!(
        r"write A:\{deep}\{deep}\SUB\Y z => error 3
          cd {deep}
          cd {deep}
          pwd @ => C:\{deep}\{deep}
          expand SCORES.TEXT.BAK => SCORES.TEXT.BAK
          search X.LONG.ENOUGH.TO.BE.CUT SUB =>"
    ));
    disk.path.extend([&deep, &deep]);
    disk.run(
        r"cd SUB
          pwd20 => C:\SUB
          expand X => C:\SUB\X
          write A:\X floppy
          read C:\SUB\X => deep",
    );
    disk.holds("p2c-drives/A/X", "floppy");
}
