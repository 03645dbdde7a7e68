//! The command `ll1`.

fn main() -> std::process::ExitCode {
    ll1_cli::main()
}
