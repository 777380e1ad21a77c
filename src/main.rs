//! The `p2c` command. It uses nothing of the library but its public interface.

mod cli;
mod driver;

fn main() -> std::process::ExitCode {
    driver::on_own_stack(cli::run)
}
