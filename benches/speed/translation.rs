//! The speed of p2c itself.

use crate::lab::{Lab, P2C, print_heading};
use crate::sources;

pub fn report_against_fpc(lab: &Lab) {
    lab.write("typical.pas", &sources::many_routines(10_000));
    let costs = lab.race(
        &[
            vec![P2C, "typical.pas", "-o", "typical.c"],
            vec!["fpc", "-Miso", "-s", "typical.pas"],
        ],
        10,
    );
    let (p2c, fpc) = (&costs[0], &costs[1]);
    print_heading(&["input", "p2c, ms", "fpc -s, ms", "fpc / p2c"]);
    println!(
        "| 10,000 lines | {:.1} | {:.1} | {:.2} |",
        p2c.milliseconds(),
        fpc.milliseconds(),
        fpc.seconds / p2c.seconds
    );
}

pub fn report_scaling(lab: &Lab) {
    print_heading(&[
        "direction",
        "10,000 lines, ms",
        "time, 100,000 / 10,000",
        "time, million / 100,000",
        "memory, million / 100,000",
        "bytes per source byte",
    ]);
    for (direction, source) in sources::DIRECTIONS {
        let largest = source(1_000_000);
        lab.write("small.pas", &source(10_000));
        lab.write("medium.pas", &source(100_000));
        lab.write("large.pas", &largest);
        let commands = ["small.pas", "medium.pas", "large.pas"]
            .map(|file| vec![P2C, "-w", file, "-o", "scaled.c"]);
        let costs = lab.race(&commands, 2);
        let (small, medium, large) = (&costs[0], &costs[1], &costs[2]);
        println!(
            "| {direction} | {:.1} | {:.1} | {:.1} | {:.1} | {:.0} |",
            small.milliseconds(),
            medium.seconds / small.seconds,
            large.seconds / medium.seconds,
            large.bytes / medium.bytes,
            large.bytes / largest.len() as f64
        );
    }
}

pub fn report_startup(lab: &Lab) {
    lab.write(
        "hello.pas",
        "program hello(output);\nbegin writeln('Hello, world') end.\n",
    );
    lab.write(
        "hello.c",
        "#include <stdio.h>\nint main(void) { puts(\"Hello, world\"); return 0; }\n",
    );
    let costs = lab.race(
        &[
            vec![P2C, "run", "hello.pas"],
            vec!["cc", "-O2", "hello.c", "-o", "hello"],
        ],
        20,
    );
    let (p2c, cc) = (&costs[0], &costs[1]);
    assert_eq!(p2c.output, b"Hello, world\n");
    print_heading(&["input", "p2c run, ms", "cc -O2, ms", "p2c / cc"]);
    println!(
        "| hello world | {:.1} | {:.1} | {:.2} |",
        p2c.milliseconds(),
        cc.milliseconds(),
        p2c.seconds / cc.seconds
    );
}
