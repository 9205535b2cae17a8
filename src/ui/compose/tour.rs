//! The paper as a guided tour. A stop's results are computed on arrival, and one word plays on all its machines.

use yew::prelude::*;

use super::{
    state::Action,
    stops::{Results, STOPS},
};
use crate::{
    Error, Result, amblard,
    piano::automata::Symbol,
    prose::quote,
    ui::{
        parts::{
            controls::{button, card, choice, prose, this_step},
            text_input::TextInput,
            timeline::{Timeline, chips},
        },
        send,
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// From 1.
    pub stop: usize,
    pub dispatch: Callback<Action>,
}

fn read(text: &str) -> Result<Vec<Symbol>> {
    let alphabet = amblard::alphabet();
    let symbol = |name: &str| {
        let unknown = || Error::syntax(format!("{} is not one of the eight symbols below.", quote(name)));
        alphabet.index(name).map(|index| Symbol::ALL[index]).ok_or_else(unknown)
    };
    crate::limits::INSTANTS.check(text.len() / 3)?;
    alphabet.split(&text.replace('⇒', "=>").replace('•', ".")).iter().map(|name| symbol(name)).collect()
}

#[component]
pub fn Tour(Props { stop, dispatch }: &Props) -> Html {
    let stop = (*stop).clamp(1, STOPS.len());
    let (title, introduction, first_word) = STOPS[stop - 1];
    let results = use_memo(stop, |&stop| Results::at(stop));
    // The word and step belong to the stop at which they were set.
    let playing = use_state(|| (0, String::new(), 0));
    let (text, step) = if playing.0 == stop { (playing.1.clone(), playing.2) } else { (first_word.to_owned(), 0) };
    let read = read(&text);
    // The field shows the fault, and nothing plays until it is mended.
    let word = read.clone().unwrap_or_else(|_| Vec::new());
    let step = step.min(word.len());
    let on_input = {
        let playing = playing.clone();
        Callback::from(move |text| playing.set((stop, text, usize::MAX)))
    };
    let on_seek = {
        let text = text.clone();
        Callback::from(move |step| playing.set((stop, text.clone(), step)))
    };

    let (pictures, findings, sentence) = match &*results {
        Ok(results) => (results.pictures(&word, step), results.findings.clone(), results.explain(&word, step)),
        Err(error) => (html! { <p class="waiting fault">{ error.to_string() }</p> }, Vec::new(), String::new()),
    };
    let numbers =
        ["1", "2", "3", "4", "5"].into_iter().enumerate().map(|(index, name)| (index + 1, name)).collect::<Vec<_>>();
    let guide = html! {
        <>
            <p>{ prose(introduction) }</p>
            <ul class="findings">for finding in &findings { <li>{ prose(finding) }</li> }</ul>
            <div class="buttons">
                if stop > 1 { { button("Previous", send(dispatch, Action::Visit(Some(stop - 1)))) } }
                <button type="button" class="primary"
                    onclick={send(dispatch, Action::Visit((stop < STOPS.len()).then_some(stop + 1)))}>
                    { if stop < STOPS.len() { "Next" } else { "Back to the program" } }
                </button>
            </div>
        </>
    };
    let key = |symbol: Symbol| {
        button(symbol.to_string(), send(&on_input, format!("{} {symbol}", text.trim_end()).trim_start().to_owned()))
    };
    let input = html! {
        <>
            <TextInput label="Word" class="code word" one_line=true scratch=true value={text.clone()} error={read.err()}
                on_input={&on_input} />
            <div class="buttons">{ for Symbol::ALL.map(key) }{ button("Clear", send(&on_input, String::new())) }</div>
        </>
    };
    html! {
        <div class="frame compose tour">
            <div class="stage">
                <section class="card with-panes" aria-label="Machines">
                    <div class="toolbar">
                        { part_switch(true, dispatch) }
                        <span class="aside node">{ "Stop" }</span>
                        { choice("Stop", &numbers, stop, &dispatch.reform(|stop| Action::Visit(Some(stop)))) }
                    </div>
                    <div class="panes" key={stop}>{ pictures }</div>
                </section>
                <Timeline {step} steps={word.len()} noun="Symbol" on_seek={&on_seek}>
                    { chips(step, word.len(), &on_seek,
                        |step| html! { word[step - 1].to_string().replace("=>", "⇒").replace('.', "•") }) }
                </Timeline>
            </div>
            <div class="side">
                { card("guide panel-step", format!("{stop}. {title}"), Html::default(), guide) }
                { card("input panel-input", "Word", Html::default(), input) }
                { this_step(Html::default(), prose(&sentence)) }
            </div>
        </div>
    }
}

/// The switch between the user's program and the tour.
pub fn part_switch(touring: bool, dispatch: &Callback<Action>) -> Html {
    choice(
        "Part",
        &[(false, "Program"), (true, "The paper's tour")],
        touring,
        &dispatch.reform(|tour: bool| Action::Visit(tour.then_some(1))),
    )
}
