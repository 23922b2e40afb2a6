//! What reading a template turns up, all of it at once.

use serde::Serialize;
use tsify::Tsify;

use crate::{Problem, Result};

/// More than anyone reads; keeps the report on a hostile file small.
const MOST_KEPT: usize = 200;

#[derive(Debug, Default)]
pub struct Findings {
    pub errors: Vec<Problem>,
    pub warnings: Vec<Problem>,
    /// MTD 1.0: what the package lacks and the network may have.
    pub wanted: Vec<Wanted>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Wanted {
    /// As the template wrote it.
    pub src: String,
    /// The file that refers to it, whose address a relative `src` starts from.
    pub referrer: String,
    /// The template opens without it.
    pub optional: bool,
}

impl Findings {
    pub fn error(&mut self, problem: Problem) {
        keep(&mut self.errors, problem);
    }

    pub fn warn(&mut self, problem: Problem) {
        keep(&mut self.warnings, problem);
    }

    /// The value, or `None` with its problem noted as an error.
    pub fn take<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|problem| self.error(problem)).ok()
    }
}

fn keep(problems: &mut Vec<Problem>, problem: Problem) {
    if problems.len() < MOST_KEPT {
        problems.push(problem);
    }
}
