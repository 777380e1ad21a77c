//! The man page and the shells' completions, made from the definition of the command line.

use super::arguments::Arguments;
use clap::CommandFactory;
use clap_mangen::Man;
use std::io;

pub fn completions(shell: clap_complete::Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "p2c", &mut script);
    script
}

/// One page for the command and all its subcommands.
pub fn man_page() -> Vec<u8> {
    let mut page = Vec::new();
    write_man_page(&mut page).expect("writing to memory cannot fail");
    page
}

fn write_man_page(page: &mut Vec<u8>) -> io::Result<()> {
    let command = Arguments::command();
    let man = Man::new(command.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    page.extend(b".SH SYNOPSIS\n");
    append_usage(page, command.clone());
    man.render_options_section(page)?;

    for subcommand in command.get_subcommands() {
        let name = subcommand.get_name();
        let subcommand = subcommand.clone().bin_name(format!("p2c {name}"));
        let about = subcommand.get_about().cloned().unwrap_or_default();
        let has_options = subcommand.get_arguments().next().is_some();
        page.extend(format!(".SH \"P2C {}\"\n", name.to_uppercase()).bytes());
        append_usage(page, subcommand.clone());
        page.extend(format!(".PP\n{about}.\n").bytes());
        if has_options {
            append_options(page, &Man::new(subcommand.disable_help_flag(true)))?;
        }
    }

    let after_help = command.get_after_help().cloned().unwrap_or_default();
    for section in after_help.to_string().split("\n\n") {
        let (title, body) = section.split_once(":\n").unwrap_or(("", section));
        let (title, body) = (title.to_uppercase(), body.replace('-', r"\-"));
        page.extend(format!(".SH \"{title}\"\n.nf\n{body}\n.fi\n").bytes());
    }
    Ok(())
}

fn append_usage(page: &mut Vec<u8>, mut command: clap::Command) {
    let usage = command.render_usage().to_string().replace('-', r"\-");
    for line in usage.trim_start_matches("Usage:").lines() {
        page.extend(format!(".B {}\n.br\n", line.trim()).bytes());
    }
}

/// Appends the section on options without its heading.
fn append_options(page: &mut Vec<u8>, man: &Man) -> io::Result<()> {
    let mut section = Vec::new();
    man.render_options_section(&mut section)?;
    let lines = section.split_inclusive(|&byte| byte == b'\n');
    page.extend(lines.filter(|line| !line.starts_with(b".SH")).flatten());
    Ok(())
}
