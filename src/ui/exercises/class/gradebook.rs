//! The dialog that fills one column of a course system's CSV.

use std::rc::Rc;

use gloo::file::futures::read_as_bytes;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::marked::MarkedClass;
use crate::{
    Error, Result,
    exercise::class::{
        gradebook::{GradeColumn, Gradebook, Roster},
        table::Table,
    },
    limits,
    prose::{count, number, quote, shorten},
    ui::{
        parts::props::Shared,
        parts::{
            context::use_view_context,
            controls::{choice, menu, prose},
            download::download_bytes,
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub marked: Shared<MarkedClass>,
    pub file: File,
}

async fn read(file: File, table: &Table) -> Result<(Gradebook, Roster)> {
    limits::INPUT_BYTES.check(file.size() as usize)?;
    let bytes = read_as_bytes(&file.into()).await.map_err(|error| Error::invalid(error.to_string()))?;
    let book = Gradebook::read(&bytes)?;
    let roster = book.roster(table)?;
    Ok((book, roster))
}

#[component]
pub fn GradebookForm(Props { marked: Shared(marked), file }: &Props) -> Html {
    let opened = use_state(|| None);
    use_effect_with(file.clone(), {
        let opened = opened.setter();
        let marked = marked.clone();
        move |file: &File| {
            let file = file.clone();
            spawn_local(async move { opened.set(Some(read(file, &marked.table).await.map(Rc::new))) });
        }
    });
    match &*opened {
        None => html! { <p class="waiting">{ "Reading…" }</p> },
        Some(Err(error)) => {
            html! { <p class="waiting fault" role="alert">{ prose(&format!("{}: {error}", quote(file.name()))) }</p> }
        }
        Some(Ok(opened)) => {
            html! { <Filling marked={Shared(marked.clone())} opened={Shared(opened.clone())} name={file.name()} /> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct FillingProps {
    marked: Shared<MarkedClass>,
    opened: Shared<(Gradebook, Roster)>,
    name: String,
}

#[component]
fn Filling(FillingProps { marked: Shared(marked), opened: Shared(opened), name }: &FillingProps) -> Html {
    let (book, roster) = &**opened;
    let table = &marked.table;
    let title = use_view_context().title;
    let chosen = use_state(|| book.likely_column(&title));
    let is_scaled = use_state(|| true);

    let new = book.new_column(&title);
    let headings = book.columns.iter().map(|column| column.heading.clone());
    let headings = headings.chain(new.iter().map(|new| format!("A new column, {}", quote(&new.heading))));
    let column = chosen.and_then(|index| book.columns.iter().chain(&new).nth(index)).cloned();
    let most = column.as_ref().and_then(|column| column.most).filter(|&most| most != table.most());
    let options = ["Choose a column…".into()].into_iter().chain(headings);
    let choose = chosen.setter();
    let choose = Callback::from(move |option: usize| choose.set(option.checked_sub(1)));
    let scale = is_scaled.setter();
    let save = column.clone().map(|column| {
        let marked = marked.clone();
        let opened = opened.clone();
        let is_scaled = *is_scaled;
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, "csv"));
        let stem = format!("{stem} filled");
        let extension = extension.to_owned();
        move |_| download_bytes(&stem, &extension, &opened.0.filled(&marked.table, &opened.1, &column, is_scaled))
    });
    let matched = roster.rows.iter().flatten().count();
    let source = book.system.map_or("This list".into(), |system| format!("This {} gradebook", system.name()));
    let found = format!("{source} has {} of the {}", number(matched), count(table.rows.len(), "student"));
    html! {
        <div class="setting">
            <p>{ prose(&format!("{found}, matched by its column {}. No other row changes.", quote(&roster.by))) }</p>
            <div class="conditions">
                <label>
                    { "Put the totals in" }
                    { menu("Column", options, chosen.map_or(0, |index| index + 1), choose) }
                </label>
                if let Some(most) = most {
                    { choice("Scale", &[(true, &format!("Scaled to {most}")), (false, "As they are")], *is_scaled,
                        &Callback::from(move |on| scale.set(on))) }
                }
            </div>
            <div class="cautions" role="status">
                for caution in cautions(table, book, roster, column.as_ref(), *is_scaled) {
                    <p>{ prose(&caution) }</p>
                }
            </div>
            <div class="buttons">
                <span class="aside">{ "Then import the file into your course." }</span>
                <span class="apart" />
                <button type="button" class="primary" disabled={save.is_none()} onclick={save}>
                    { "Download the filled gradebook" }
                </button>
            </div>
        </div>
    }
}

fn cautions(
    table: &Table,
    book: &Gradebook,
    roster: &Roster,
    column: Option<&GradeColumn>,
    is_scaled: bool,
) -> Vec<String> {
    let strangers = table.rows.iter().zip(&roster.rows).filter(|(_, row)| row.is_none());
    let strangers = Vec::from_iter(strangers.map(|(marks, _)| shorten(&marks.student.name, 40))).join(", ");
    let flagged = table.rows.iter().filter(|row| row.needs_a_look()).count();
    let occupied = column.map_or(0, |column| book.occupied(roster, column));
    let own = table.most();
    let scaling = column.and_then(|column| column.most).filter(|&most| most != own).map(|most| match is_scaled {
        true => format!("The sheet is out of {own} and the column out of {most}, so full marks become {most}."),
        false if own > most => format!("The column is out of {most}. The course may refuse a total that is greater."),
        false => format!("The column is out of {most}, and full marks will be {own}."),
    });
    let cautions = [
        (!strangers.is_empty())
            .then(|| format!("These are left out, since they have no row or more than one: {strangers}.")),
        (flagged > 0).then(|| format!("The table still shows {} to look at.", count(flagged, "student"))),
        (occupied > 0).then(|| format!("This replaces {} that the column already has.", count(occupied, "grade"))),
        scaling,
        column
            .is_some_and(|column| column.most.is_none())
            .then(|| format!("The totals go in as they are, out of {own}.")),
    ];
    cautions.into_iter().flatten().collect()
}
