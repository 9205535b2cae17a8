//! The view `#/eilenberg`.

mod data;
mod machine;
mod search;
pub mod spec;
mod state;
mod tree;
mod verdict;

pub use state::{Action, Props, State};
use yew::prelude::*;

use self::search::Moment;
use super::{
    automata::{self, Field, Panel},
    engine::{tests_card::Tests, word},
    parts::{
        context::{DisplayMode, use_view_context},
        controls::prose,
        splitter::side_splitter,
        text_input::TextInput,
    },
    send,
};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let editing = dispatch.reform(Action::Edit);
    let editors = &state.editors;
    automata::use_arrangement(editors, &editing);
    let moment = state.search.as_ref().map(|search| Moment::new(&search.trace, state));
    let display = use_view_context().display;

    let panel = match (editors.panel, &moment) {
        (Some(Panel::SearchTree), Ok(moment)) => Some(tree::search_tree(moment, dispatch)),
        (Some(Panel::SearchTree), Err(_)) => Some(Html::default()),
        (Some(Panel::Lexicon), _) => Some(lexicon(state, dispatch)),
        _ => None,
    };
    let marks = moment.as_ref().map(Moment::marks).unwrap_or_default();
    let side = match &moment {
        Err(error) => {
            word::card(editors, &editing, Html::default(), html! { <p class="fault">{ prose(error.message()) }</p> })
        }
        Ok(moment) => html! {
            <>
                { word::card(editors, &editing, Html::default(), html! { <verdict::Verdict {state} {dispatch} /> }) }
                { data::card(moment, editors, &editing) }
                if display == DisplayMode::Editing && !editors.tab().tests.is_empty() {
                    <Tests editors={&editors.0} accepted={None} dispatch={&editing} />
                }
                { moment.cards(state, dispatch) }
            </>
        },
    };
    html! {
        <div class={classes!("frame", "eilenberg", editors.tab().fault.is_some().then_some("stale"))}>
            <div class="stage">
                { machine::card(state, marks, panel, display, dispatch) }
                if let Ok(moment) = &moment { { moment.timeline(dispatch) } }
                { side_splitter() }
            </div>
            <div class="side">{ side }</div>
        </div>
    }
}

fn lexicon(state: &State, dispatch: &Callback<Action>) -> Html {
    let words = &state.editors.tab().lexicon;
    html! {
        <div class="split">
            <TextInput label="Lexicon" class="code" value={words.clone()}
                placeholder="able am amiable get her i to together"
                on_input={dispatch.reform(|text| Action::Edit(automata::Action::Type(Field::Lexicon, text)))} />
            <div class="beside">
                <div class="buttons">
                    <button type="button" class="primary" disabled={words.trim().is_empty()}
                        onclick={send(dispatch, Action::BuildSegmenter)}>
                        { "Build segmenter" }
                    </button>
                </div>
                <p class="note">
                    { "Words, with spaces or commas between. Build the segmenter again after any change to them." }
                </p>
            </div>
        </div>
    }
}
