//! Finds and signals the processes that a child has started.

use libc::{SIGSTOP, c_int, pid_t};
use std::fs;
use std::process::Command;

struct Process {
    id: pid_t,
    parent: pid_t,
}

/// Stops a child and its descendants, and gives their ids. One that is stopped can neither start
/// another unseen nor reap one, whose id could then pass to a stranger.
pub fn stop_family(child: pid_t) -> Vec<pid_t> {
    let mut family = Vec::new();
    let mut generation = vec![child];
    while !generation.is_empty() {
        generation.iter().for_each(|&id| send(id, SIGSTOP));
        family.append(&mut generation);
        let all = listed_in_proc().or_else(listed_by_ps).unwrap_or_default();
        let is_new = |it: &&Process| family.contains(&it.parent) && !family.contains(&it.id);
        generation.extend(all.iter().filter(is_new).map(|it| it.id));
    }
    family
}

#[expect(unsafe_code, reason = "the standard library can send only SIGKILL")]
pub fn send(target: pid_t, signal: c_int) {
    // SAFETY: `kill` touches no memory.
    unsafe { libc::kill(target, signal) };
}

/// `None` unless the system has a `/proc` like Linux's, which numbers processes as this one does.
fn listed_in_proc() -> Option<Vec<Process>> {
    let read = |name: &str| {
        // "ID (NAME) STATE PARENT ...", where the name can hold anything.
        let bytes = fs::read(format!("/proc/{name}/stat")).ok()?;
        let line = String::from_utf8_lossy(&bytes);
        let id = line.split(' ').next()?.parse().ok()?;
        let parent = line.rsplit_once(") ")?.1.split(' ').nth(1)?.parse().ok()?;
        Some(Process { id, parent })
    };
    read("self").filter(|own| own.id as u32 == std::process::id())?;
    let entries = fs::read_dir("/proc").ok()?.flatten();
    let processes = entries.filter_map(|entry| read(entry.file_name().to_str()?));
    Some(processes.collect())
}

fn listed_by_ps() -> Option<Vec<Process>> {
    let arguments = ["-A", "-o", "pid=", "-o", "ppid="];
    let output = Command::new("ps").args(arguments).output().ok()?;
    let text = String::from_utf8(output.stdout).ok()?;
    let processes = text.lines().filter_map(|line| {
        let mut numbers = line.split_whitespace().map(|word| word.parse().ok());
        let (id, parent) = (numbers.next()??, numbers.next()??);
        Some(Process { id, parent })
    });
    Some(processes.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_list_has_this_process_under_its_parent() {
        let own = (std::process::id(), std::os::unix::process::parent_id());
        let lists: Vec<_> = listed_in_proc().into_iter().chain(listed_by_ps()).collect();
        assert!(!lists.is_empty());
        for list in lists {
            assert!(
                list.iter()
                    .any(|it| (it.id as u32, it.parent as u32) == own)
            );
        }
    }
}
