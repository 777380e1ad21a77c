//! What only the host can set up. `P2C_TEST_CC='gcc -m32'` makes the most of the large file.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::PermissionsExt;

use crate::{Disk, build};

#[test]
fn exec_reports_a_program_that_cannot_start() {
    let disk = Disk::with(&[
        ("DOSPROG.EXE", "MZ"),
        ("ORPHAN", "#!/no/such/interpreter\n"),
        ("FINE", "#!/bin/sh\nexit 127\n"),
        ("SUB/TEXT", ""),
    ]);
    for name in ["DOSPROG.EXE", "ORPHAN", "FINE"] {
        fs::set_permissions(disk.path.join(name), Permissions::from_mode(0o755)).unwrap();
    }
    disk.run(
        r"exec dosprog.exe => error 11
          exec ORPHAN => error 11
          exec SUB\TEXT => error 5
          exec SUB => error 5
          exec NONE => error 2
          exec NONE\NONE => error 3
          exec FINE",
    );
}

#[test]
fn a_copy_is_as_private_as_the_file() {
    let disk = Disk::with(&[("X", "secret")]);
    fs::set_permissions(disk.path.join("X"), Permissions::from_mode(0o600)).unwrap();
    disk.run("append A:X !");
    let copy = disk.path.join("p2c-drives/A/X").metadata().unwrap();
    assert_eq!(copy.permissions().mode() & 0o777, 0o600);
}

#[test]
fn a_file_that_cannot_be_copied_can_only_be_read() {
    let disk = Disk::with(&[("X", "old"), ("p2c-drives", "in the way")]);
    disk.run("peek A:X => o\npatch A:X i => error 105\nerase A:X => error 3");
    disk.holds("X", "old");
}

#[test]
fn large_files_are_seen() {
    let disk = Disk::with(&[("small.dat", "")]);
    let big = File::create(disk.path.join("BIG.DAT")).unwrap();
    big.set_len(3 << 30).unwrap();
    let output = disk.output_of(&build("large"), "");
    assert_eq!(output, "0 2147483647 BIG.DAT\n0 32\n25165824\n5\n");
    assert_eq!(big.metadata().unwrap().len(), 20_000_000 * 128);
}
