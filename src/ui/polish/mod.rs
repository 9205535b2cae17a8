//! The view `#/polish`.

mod entry;
mod flip_flop;
mod machine;
mod operation;
mod race;
mod reading;
mod schematic;
mod scroller;
pub mod spec;
mod state;
mod tab;
mod table;
mod theory;
mod verdict;

pub use state::{Action, Props, State};
use yew::prelude::*;

use self::tab::Parts;
use super::parts::controls::choice;
use crate::document::Tab;

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let Parts { tools, body, timeline, side } = match (&state.reading, state.work.tab) {
        (None, _) => Parts::saying("Type a formula, or pick an example."),
        (Some(_), Tab::Machine) => machine::parts(state, dispatch),
        (Some(reading), Tab::Theory) => theory::parts(state, reading, dispatch),
        (Some(reading), Tab::Table) => table::parts(state, reading, dispatch),
    };
    let tabs = [(Tab::Machine, "Relay machine"), (Tab::Theory, "Theory"), (Tab::Table, "Truth table")];
    html! {
        <div class={classes!("frame", "polish", state.fault.is_some().then_some("stale"))}>
            <div class="stage">
                <section class="card evaluator" aria-label="Evaluator">
                    <div class="toolbar">
                        { choice("Part", &tabs, state.work.tab, &dispatch.reform(Action::Show)) }{ tools }
                    </div>
                    { body }
                </section>
                { timeline }
            </div>
            <div class="side">
                { entry::formula(state, dispatch) }
                { side }
                <verdict::Models {state} {dispatch} />
                <verdict::Comparing {state} {dispatch} />
            </div>
        </div>
    }
}
