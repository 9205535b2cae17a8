//! The one control that plays, pauses, steps and scrubs any run or construction.

use gloo::timers::callback::Timeout;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    context::{DisplayMode, TimelineHandle, ViewContext, use_view_context},
    controls::{Icon, icon_button, menu, prose},
    keys::{Focus, clicker, is_plain, use_keys},
    scroll::use_follow,
};
use crate::prose::number;

/// Each speed's name, and its milliseconds to a step.
const SPEEDS: [(&str, u32); 5] = [("½×", 1800), ("1×", 900), ("2×", 450), ("4×", 225), ("16×", 56)];

#[derive(PartialEq, Properties)]
pub struct Props {
    /// How many steps have been taken, from 0 to `steps`.
    pub step: usize,
    pub steps: usize,
    /// What a step is called, capitalised.
    pub noun: &'static str,
    pub on_seek: Callback<usize>,
    /// What to ask a class about the next step, where there is something better than "What happens?".
    #[prop_or_default]
    pub question: String,
    /// The user adds steps at its end, so a new length is not a new run.
    #[prop_or_default]
    pub grows: bool,
    /// Pictures of the steps, made by `chips`.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Timeline(props: &Props) -> Html {
    let &Props { step, steps, noun, ref on_seek, ref question, grows, ref children } = props;
    // The length of the run that is playing: when the run changes, it stops.
    let playing_run = use_state_eq(|| None);
    let context = use_view_context();
    let playing = *playing_run == Some(steps) && step < steps && !context.predicting;
    let speed = use_state(|| 1);
    // Before the first step no chip is current, and the first is still ahead.
    let strip = use_follow("[aria-current], .chip.ahead:first-child", (step, steps));

    use_effect_with((playing, step, *speed), {
        let on_seek = on_seek.clone();
        let playing_run = playing_run.clone();
        move |&(playing, step, speed)| {
            let timer = playing.then(|| Timeout::new(SPEEDS[speed].1, move || on_seek.emit(step + 1)));
            if !playing {
                playing_run.set(None);
            }
            move || drop(timer)
        }
    });
    let seek = {
        let on_seek = on_seek.clone();
        let playing_run = playing_run.clone();
        Callback::from(move |to: usize| {
            playing_run.set(None);
            on_seek.emit(to.min(steps));
        })
    };
    let play = {
        let on_seek = on_seek.clone();
        let playing_run = playing_run.clone();
        Callback::from(move |on: bool| {
            if on && step == steps {
                on_seek.emit(0);
            }
            playing_run.set(on.then_some(steps));
        })
    };
    use_autoplay(context.autoplay.filter(|_| steps > 0), play.clone());
    use_reporting(&context, TimelineHandle { step, steps, seek: seek.clone() });

    // While predicting, going forward first asks what will happen, and only then shows it.
    let asked = use_state_eq(|| None);
    let predicting = context.predicting;
    let asking = context.predicting && *asked == Some((step, steps));
    use_effect_with((predicting, if grows { 0 } else { steps }), {
        // At the end there is nothing left to predict.
        let rewind = (step == steps).then(|| seek.clone());
        move |&(predicting, _)| rewind.into_iter().filter(|_| predicting).for_each(|seek| seek.emit(0))
    });
    let nudge = {
        let seek = seek.clone();
        Callback::from(move |forward: bool| {
            let asks = forward && predicting && !asking && step < steps;
            asked.set(asks.then_some((step, steps)));
            seek.emit(match forward {
                true if !asks => step + 1,
                false if !asking => step.saturating_sub(1),
                _ => step,
            });
        })
    };
    use_stepping_keys(context.display == DisplayMode::Presenting, nudge.clone());
    let (verb, onclick) = match predicting {
        true => (if asking { "Reveal" } else { "Ask" }, nudge.reform(|_| true)),
        false => (if playing { "Pause" } else { "Play" }, play.reform(move |_| !playing)),
    };

    let to = |icon, label, to: usize| icon_button(icon, label, to != step, seek.reform(move |_| to));
    let usual_question = format!("What happens at {} {}?", noun.to_lowercase(), number(step + 1));
    let place = format!("{noun} {} of {}", number(step), number(steps));
    let on_scrub =
        seek.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize);
    html! {
        <section class={classes!("card", "timeline", asking.then_some("asking"))} aria-label="Timeline">
            if predicting {
                <p class="question" role="status">
                    if asking { { prose(if question.is_empty() { &usual_question } else { question }) } }
                </p>
            }
            <div class="transport">
                { to(Icon::First, "To the start", 0) }
                { icon_button(Icon::Back, "Step back", step > 0, nudge.reform(|_| false)) }
                <button type="button" class="primary play" disabled={steps == 0 || (predicting && step == steps)}
                    {onclick}>
                    { verb }
                </button>
                { icon_button(Icon::Forward, "Step forward", step < steps, nudge.reform(|_| true)) }
                { to(Icon::Last, "To the end", steps) }
            </div>
            <div class="track">
                <div class="chips scrolls" ref={strip} aria-hidden="true" tabindex="-1">{ children.clone() }</div>
                <Slider {step} {steps} place={place.clone()} oninput={on_scrub} />
            </div>
            <span class="place">{ place }</span>
            { menu("Speed", SPEEDS.map(|(name, _)| name.to_owned()), *speed,
                Callback::from(move |chosen| speed.set(chosen))) }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct SliderProps {
    step: usize,
    steps: usize,
    place: AttrValue,
    oninput: Callback<InputEvent>,
}

#[component]
fn Slider(SliderProps { step, steps, place, oninput }: &SliderProps) -> Html {
    let slider = use_node_ref();
    // Yew sets `value` before `max`, and the browser would clamp it to the old maximum.
    use_effect_with((slider.clone(), *step, *steps), |(slider, step, _)| {
        if let Some(slider) = slider.cast::<HtmlInputElement>() {
            slider.set_value_as_number(*step as f64);
        }
    });
    html! {
        <input ref={slider} type="range" min="0" max={steps.to_string()} aria-label="Step" aria-valuetext={place}
            {oninput} />
    }
}

/// `nudge` takes `true` for forward.
#[hook]
fn use_stepping_keys(presenting: bool, nudge: Callback<bool>) {
    use_keys("keydown", move |event, focus| {
        let forward = match event.key().as_str() {
            _ if presenting => clicker(event, focus),
            "ArrowLeft" | "ArrowRight" if focus == Focus::Page && is_plain(event) => Some(event.key() == "ArrowRight"),
            _ => None,
        };
        if let Some(forward) = forward {
            event.prevent_default();
            nudge.emit(forward);
        }
    });
}

#[hook]
fn use_autoplay(count: Option<usize>, play: Callback<bool>) {
    use_effect_with(count, move |count| play.emit(count.is_some()));
}

#[hook]
fn use_reporting(context: &ViewContext, timeline: TimelineHandle) {
    let moved = context.on_timeline.clone();
    let gone = context.on_timeline.clone();
    use_effect(move || moved.emit(Some(timeline)));
    use_effect_with((), move |()| move || gone.emit(None));
}

/// A chip for each step near `step`. `picture(n)` draws step `n`, counted from 1.
pub fn chips(step: usize, steps: usize, on_seek: &Callback<usize>, picture: impl Fn(usize) -> Html) -> Html {
    const NEAR: usize = 40;
    let chip = |n: usize| {
        html! {
            <span key={n} class={classes!("chip", (n > step).then_some("ahead"))}
                aria-current={(n == step).then_some("step")} onclick={on_seek.reform(move |_| n)}>
                { picture(n) }
            </span>
        }
    };
    (step.saturating_sub(NEAR).max(1)..=steps.min(step + NEAR)).map(chip).collect()
}
