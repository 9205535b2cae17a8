//! The table of marks. Each cell opens its answer.

use yew::prelude::*;

use super::{marked::MarkedClass, review::focus};
use crate::{
    exercise::class::table::{Cell, Row, Table, hundredths},
    prose::{count, shorten},
    ui::{
        exercises::state::{Action, Subject},
        parts::controls::Page,
        parts::props::Shared,
    },
};

/// About as many cells as the page draws without a pause.
const CELLS_ON_A_PAGE: usize = 600;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub marked: Shared<MarkedClass>,
    /// Only the students who need a look are listed.
    pub is_filtered: bool,
    pub page: UseStateHandle<usize>,
    /// What the teacher has just come back from.
    pub last_seen: Option<Subject>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn MarksTable(Props { marked: Shared(marked), is_filtered, page, last_seen, dispatch }: &Props) -> Html {
    let table = &marked.table;
    let listed = Vec::from_iter(table.rows.iter().enumerate().filter(|(_, row)| !is_filtered || row.needs_a_look()));
    let shown = Page::new(**page, (CELLS_ON_A_PAGE / table.columns.len()).clamp(10, 100), listed.len());
    let grid = use_node_ref();
    use_effect_with((*last_seen, grid.clone()), |(last_seen, grid)| {
        if let Some(Subject::Cell(student, exercise)) = last_seen {
            focus(
                grid,
                &format!(r#"[data-student="{student}"] td.figure:nth-child({} of .figure) button"#, exercise + 1),
            );
        }
    });
    let has_ids = table.rows.iter().any(|row| id(row).is_some());
    let open = {
        let marked = marked.clone();
        dispatch.reform(move |subject| marked.review(subject))
    };
    let line = |&(student, row): &(usize, &Row)| {
        html! {
            <tr key={student} data-student={student.to_string()}>
                <th scope="row">{ shorten(&row.student.name, 40) }{ remarks(row) }</th>
                if has_ids { <td class="aside wide-only">{ id(row).map(|id| shorten(id, 24)) }</td> }
                for (exercise, own) in row.cells.iter().enumerate() {
                    { cell(row, exercise, own, open.reform(move |_| Subject::Cell(student, exercise))) }
                }
                <td class="figure"><b>{ row.total() }</b></td>
            </tr>
        }
    };
    let turn = page.setter();
    html! {
        <div class="marks-pane">
            <div class="marks scrolls" ref={grid} tabindex="0" role="group" aria-label="Marks">
                <table>
                    <thead>{ headings(table, has_ids) }</thead>
                    <tbody>{ for listed[shown.range()].iter().map(line) }</tbody>
                    <tfoot>{ means(table, has_ids) }</tfoot>
                </table>
            </div>
            <div class="toolbar">
                <span class="aside">{ "✓ right, × wrong, ? to look at, ✎ your points, – no answer" }</span>
                <span class="apart" />
                { shown.controls(&Callback::from(move |to| turn.set(to))) }
            </div>
        </div>
    }
}

/// Unless it only repeats the name.
fn id(row: &Row) -> Option<&str> {
    row.student.account.as_ref().map(|account| account.id.as_str()).filter(|id| *id != row.student.name)
}

fn remarks(row: &Row) -> Html {
    html! {
        <>
            if row.is_late() { { " " }<span class="remark">{ "late" }</span> }
            if row.files_not_marked() > 0 {
                { " " }<span class="remark">{ format!("{} not marked", count(row.files_not_marked(), "file")) }</span>
            }
        </>
    }
}

fn headings(table: &Table, has_ids: bool) -> Html {
    let noun = if table.columns.len() <= 6 { "Exercise " } else { "" };
    html! {
        <tr>
            <th scope="col">{ "Student" }</th>
            if has_ids { <th scope="col" class="wide-only">{ "ID" }</th> }
            for (column, number) in table.columns.iter().zip(1..) {
                <th scope="col" class="figure" title={shorten(&column.prompt, 200)}>
                    <span class="wide-only">{ noun }</span>{ number }{ " " }
                    <small>{ format!("of {}", column.points) }</small>
                </th>
            }
            <th scope="col" class="figure">{ "Total " }<small>{ format!("of {}", table.most()) }</small></th>
        </tr>
    }
}

fn means(table: &Table, has_ids: bool) -> Html {
    let mean = |points: &dyn Fn(&Row) -> f64| {
        hundredths(table.rows.iter().map(points).sum::<f64>() / table.rows.len().max(1) as f64)
    };
    html! {
        <tr>
            <th scope="row">{ "Mean" }</th>
            if has_ids { <td class="wide-only" /> }
            for exercise in 0..table.columns.len() {
                <td class="figure">{ mean(&|row| row.cells[exercise].points) }</td>
            }
            <td class="figure"><b>{ mean(&Row::total) }</b></td>
        </tr>
    }
}

fn cell(row: &Row, exercise: usize, cell: &Cell, onclick: Callback<MouseEvent>) -> Html {
    let (class, sign, remark) = match &cell.answer {
        _ if cell.is_overridden => ("given", "✎", ", your points"),
        None => ("missing", "–", ""),
        Some(_) if cell.needs_a_look() => ("caution", "?", ", to look at"),
        Some(answer) if answer.mark.grade.is_right() => ("yes", "✓", ""),
        Some(_) => ("no", "×", ""),
    };
    let result = cell.result().to_lowercase();
    let label = format!("{}, exercise {}: {}, {result}{remark}", row.student.name, exercise + 1, cell.points);
    html! {
        <td class="figure">
            <button type="button" {class} aria-label={label} title={shorten(cell.feedback(), 200)} {onclick}>
                if cell.answer.is_some() || cell.is_overridden { { cell.points }{ " " } }
                { sign }
            </button>
        </td>
    }
}
