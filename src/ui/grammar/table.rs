//! A table that fills step by step. A long one shows the page that the step is about.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::{
    Shared,
    narration::grammar::{Cell, Entry, Shape, Table},
    parts::{
        controls::Page,
        export::{Downloads, FileFormat},
        layout::pane,
        scroll::use_follow,
        table_file,
    },
};

/// So many cells are drawn at once, and so many entries in a cell.
const MOST_CELLS: usize = 1_200;
const MOST_ENTRIES: usize = 150;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub table: Shared<Table>,
    pub now: usize,
}

#[component]
pub fn TableFigure(&Props { ref title, table: Shared(ref table), now }: &Props) -> Html {
    // A page that is turned to lasts for one step.
    let turned = use_state(|| None);
    let sheet = use_follow("[aria-current]", (now, Shared(table.clone())));
    let rows = table.shown_rows(now);
    let lit = table.lit.get(&now).map_or(&[][..], Vec::as_slice);
    let size = (MOST_CELLS / table.headings.len()).clamp(5, 60);
    let followed = lit.first().map_or(0, |&(row, _)| rows.partition_point(|&own| own < row) / size);
    let page = Page::new(turned.filter(|&(step, _)| step == now).map_or(followed, |(_, page)| page), size, rows.len());

    let row = |&row: &usize| {
        let width = table.headings.len() - if table.shape == Shape::Triangle { row } else { 0 };
        html! { <tr key={row}>{ for (0..width).map(|column| cell(table, (row, column), lit, now)) }</tr> }
    };
    let shape = ["lattice", "lattice triangle", "lines", "productions"][table.shape as usize];
    let content = html! {
        <>
            <div class="worksheet scrolls" ref={sheet} tabindex="0" role="group" aria-label={title}>
                <table class={classes!(shape)}>
                    <thead><tr>for heading in &table.headings { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>{ for rows[page.range()].iter().map(row) }</tbody>
                </table>
                if !table.legend.is_empty() {
                    <p class="rule-numbers logic">
                        for line in table.legend.iter().take(MOST_CELLS) { <span>{ line }</span> }
                    </p>
                }
            </div>
            { page.controls(&Callback::from(move |page| turned.set(Some((now, page))))) }
            <div class="corner">{ downloads(title, table.clone(), now) }</div>
        </>
    };
    let width = if matches!(table.shape, Shape::Grid | Shape::Triangle) { 480.0 } else { 300.0 };
    pane(title, Some(width), Some(content))
}

fn cell(table: &Table, place @ (row, column): (usize, usize), lit: &[(usize, usize)], now: usize) -> Html {
    let own = table.rows[row].cells.get(&column);
    let entries: Vec<&Entry> = own.iter().flat_map(|own| &own.entries).filter(|entry| entry.is_shown(now)).collect();
    let is_conflict = matches!(own, Some(Cell { is_exclusive: true, .. })) && entries.len() > 1;
    // In a triangle the first cell is being filled, and the others feed it.
    let feeds = table.shape == Shape::Triangle && lit.iter().skip(1).any(|&own| own == place);
    let current = (lit.contains(&place) && !feeds).then_some("step");
    let divides = table.divider == Some(column);
    let class = classes!(is_conflict.then_some("conflict"), feeds.then_some("feeds"), divides.then_some("divides"));
    let entry = |(index, entry): (usize, &&Entry)| {
        let text = match entry {
            _ if entry.struck == Some(now) => html! { <del>{ &entry.text }</del> },
            _ if entry.step == now && now > 0 => html! { <ins>{ &entry.text }</ins> },
            _ => html! { <span>{ &entry.text }</span> },
        };
        html! { <>if index > 0 { { &table.separator } }{ text }</> }
    };
    let more = (entries.len() > MOST_ENTRIES).then_some(" …");
    let content = html! { <>{ for entries.iter().take(MOST_ENTRIES).enumerate().map(entry) }{ more }</> };
    match column {
        0 => html! { <th scope="row" aria-current={current}>{ content }</th> },
        _ => html! { <td {class} aria-current={current}>{ content }</td> },
    }
}

fn downloads(title: &AttrValue, table: Rc<Table>, now: usize) -> Html {
    let write = Callback::from(move |format| {
        let rows = table.texts(now);
        Ok(match format {
            FileFormat::Csv => (table_file::csv(&rows), None),
            FileFormat::Markdown => (table_file::markdown(&rows), None),
            _ => table_file::latex(&rows),
        })
    });
    let formats: &[FileFormat] = &[FileFormat::Csv, FileFormat::Markdown, FileFormat::Latex];
    html! { <Downloads label="Export the table" {title} {formats} {write} /> }
}
