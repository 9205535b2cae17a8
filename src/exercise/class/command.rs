//! All that `logical-piano mark` does once it has read the files.

use serde::{Deserialize, Serialize};

use super::{
    export,
    gather::Class,
    placement::{Assignments, Placement},
    table::{MarkedAnswer, Table},
    unpack::File,
};
use crate::{Result, document::ExerciseSheet, limits::Meter};

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    Csv,
    Json,
    /// For one student, who is told of any fault in their files.
    Gradescope,
}

#[derive(Serialize)]
pub struct Report {
    pub output: String,
    /// Each names its file.
    pub warnings: Vec<String>,
}

pub fn report(sheet: &ExerciseSheet, files: Result<Vec<File>>, layout: Layout) -> Result<Report> {
    let is_one_student = layout == Layout::Gradescope;
    let class = match files.and_then(|files| Class::gather(sheet, &files, is_one_student, &Meter::default())) {
        Err(error) if is_one_student => {
            return Ok(Report { output: export::gradescope_refusal(&error), warnings: vec![error.to_string()] });
        }
        class => class?,
    };
    let placement = Placement::new(&class, &Assignments::new());
    let table = Table::mark(sheet, &class, &placement)?;
    let unused = placement.unused.iter().map(|(&index, why)| {
        let submission = &class.submissions[index];
        format!("{} was not marked. {}", submission.name, why.reason(submission))
    });
    let mut warnings: Vec<String> = unused.collect();
    let output = match layout {
        Layout::Csv => export::csv(&table),
        Layout::Json => export::json(&table),
        Layout::Gradescope => export::gradescope(&table.columns, &table.rows[0], &warnings),
    };
    for cell in table.rows.iter().flat_map(|row| &row.cells) {
        let Some(answer @ MarkedAnswer { file, mark, .. }) = &cell.answer else { continue };
        warnings.extend(answer.warnings().iter().map(|warning| format!("{file}: {warning}")));
        if answer.is_unsettled() {
            warnings.push(format!("{file}: {}. {}", cell.result(), mark.feedback));
        }
    }
    Ok(Report { output, warnings })
}
