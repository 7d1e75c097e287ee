//! The one error type.

use crate::formats::Choice;
use std::fmt;

/// Why a shape could not be read or solved. The message names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    choices: Vec<Choice>,
}

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A shape or an option is malformed.
    Input,
    /// The text could mean several shapes, and an option has to say which.
    Ambiguous,
    /// The job is past one of the stated limits.
    Limit,
    /// A result does not hold for the shape that it was checked against.
    Wrong,
}

/// A result that fails with this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), choices: Vec::new() }
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub(crate) fn offering(self, choices: Vec<Choice>) -> Self {
        Self { choices, ..self }
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The readings that the message offers, each with the options that give it. There are none
    /// where all that is missing is `filled`.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
