//! Why a command ends early, and the exit status that this gives.

use std::process::ExitCode;

use crate::output;

/// How a command ends.
pub type Outcome<T = ()> = Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// Something is wrong with a file.
    Fault(String),
    /// The same, where the errors have been printed.
    Reported,
    /// The command line asks for something that cannot be done.
    WrongCall(String),
    /// Nobody reads the output any more. A reader that has seen enough, such as `head`, is no error.
    ClosedPipe,
}

impl Failure {
    /// Prints what has not been printed yet, and gives the exit status.
    pub fn report(&self) -> u8 {
        if let Self::Fault(message) | Self::WrongCall(message) = self {
            output::error(message);
        }
        match self {
            Self::ClosedPipe => 0,
            Self::Fault(_) | Self::Reported => 1,
            Self::WrongCall(_) => 2,
        }
    }
}

pub fn exit_code(outcome: Outcome) -> ExitCode {
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}
