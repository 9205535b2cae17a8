//! A machine that is too large to draw, a page of states at a time.

use yew::prelude::*;

use super::{controls::Page, state_table};
use crate::{
    model::Listing,
    prose::{count, number, shorten},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub listing: Listing,
    pub editable: bool,
}

#[component]
pub fn Rows(Props { listing: Listing { states, rows }, editable }: &Props) -> Html {
    let page_number = use_state(|| 0);
    let listed = rows.lines().count();
    let page = Page::new(*page_number, 100, listed);
    let cells = |row: &str| {
        let mut cells = row.split('\t');
        [(); 3].map(|()| shorten(cells.next().unwrap_or_default(), 2000))
    };
    html! {
        <>
            <div class="listing scrolls" tabindex="0" role="group" aria-label="States">
                { state_table::list(rows.lines().skip(page.range().start).take(page.range().len()).map(cells)) }
            </div>
            <div class="toolbar">
                { page.controls(&Callback::from(move |to| page_number.set(to))) }
                if listed < *states {
                    <span class="aside">
                        { format!("The first {} of {} are listed.", number(listed), count(*states, "state")) }
                    </span>
                }
                if !editable { <span class="aside">{ "It is too large to edit on the page." }</span> }
            </div>
        </>
    }
}
