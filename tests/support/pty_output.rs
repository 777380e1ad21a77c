//! What programs write to a pseudo-terminal.

use std::io::Read;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};

use pty_process::blocking::Pty;

/// The output in pieces. The channel closes once every program has closed the terminal.
pub fn pty_output(pty: &Arc<Pty>) -> Receiver<Vec<u8>> {
    let (sender, output) = channel();
    let pty = Arc::clone(pty);
    std::thread::spawn(move || {
        let mut bytes = [0; 4096];
        // Linux looks for output first and for the close second, so it can report the end before
        // the last output. Nothing is written after the close, so the second report is true.
        for _ in 0..2 {
            while let Ok(count @ 1..) = (&*pty).read(&mut bytes) {
                if sender.send(bytes[..count].to_vec()).is_err() {
                    return;
                }
            }
        }
    });
    output
}
