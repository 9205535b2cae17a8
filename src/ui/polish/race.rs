//! A race through the whole table: the report's two machines, at their own speed, against this browser.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::reading::Reading;
use crate::{
    formula::{
        count::Count,
        theory::{DelayLines, RELAY_CYCLE, duration, time},
    },
    prose::count,
    ui::{
        Shared,
        jobs::{FormulaSource, Job},
        parts::{
            controls::{button, card, prose},
            job::{Status, use_job},
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub reading: Shared<Reading>,
}

#[component]
pub fn Race(Props { reading: Shared(reading) }: &Props) -> Html {
    let entered = use_state(|| None::<Shared<Reading>>);
    let running = *entered == Some(Shared(reading.clone()));
    let entrant = reading.clone();
    let onclick = move |_| entered.set((!running).then(|| Shared(entrant.clone())));
    let control = html! {
        <div class="buttons">{ button(if running { "Stop the race" } else { "Start the race" }, onclick.into()) }</div>
    };
    card(
        "race panel-tools",
        "1952 against now",
        control,
        html! { if running { <Lanes reading={Shared(reading.clone())} /> } },
    )
}

fn seconds() -> f64 {
    gloo::utils::window().performance().map_or_else(js_sys::Date::now, |clock| clock.now()) / 1000.0
}

#[component]
fn Lanes(Props { reading: Shared(reading) }: &Props) -> Html {
    let length = reading.formula.len();
    let variables = reading.formula.variables.len();
    let start = use_memo((), |()| seconds());
    let redraw = use_force_update();
    let job = use_memo((), |()| Job::Count {
        formula: FormulaSource { text: reading.text.to_string(), notation: reading.notation },
    });
    let status = use_job::<Count>(Some(Rc::clone(&job)));
    let elapsed = seconds() - *start;
    let finish = use_memo(status.result().is_some(), |&finished| finished.then_some(elapsed));

    let relays = time(RELAY_CYCLE, length, variables);
    use_effect(move || {
        let tick = (elapsed < relays).then(|| Timeout::new(100, move || redraw.force_update()));
        move || drop(tick)
    });
    let old = |name, whole: f64| {
        let rows = (elapsed / whole * (variables as f64).exp2()).floor();
        let so_far = if rows.is_finite() { count(rows as usize, "row") } else { count(0, "row") };
        let text = if elapsed < whole {
            format!("{so_far}; needs {}", duration(whole))
        } else {
            format!("done in {}", duration(whole))
        };
        lane(name, Some(elapsed / whole), &text)
    };
    html! {
        <ul class="lanes">
            { old("Relays", relays) }
            { DelayLines::holding(length).map(|lines| old("Delay lines", lines.time(variables))) }
            {
                match (&*status, *finish) {
                    (Status::Done(Err(error)), _) => lane("This browser", Some(0.0), error.message()),
                    (_, Some(taken)) => lane("This browser", Some(1.0), &format!("done in {}", duration(taken))),
                    _ => lane("This browser", None, "working…"),
                }
            }
        </ul>
    }
}

fn lane(name: &'static str, part: Option<f64>, text: &str) -> Html {
    html! {
        <li>
            <b>{ name }</b><span>{ prose(text) }</span>
            <progress aria-label={name} value={part.map(|part| part.min(1.0).to_string())} />
        </li>
    }
}
