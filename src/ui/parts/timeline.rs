//! The one control that plays, pauses, steps and scrubs any run or construction.

use gloo::timers::callback::Timeout;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    controls::{Icon, icon_button, menu},
    keys::{Focus, is_plain, use_keys},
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
    /// Pictures of the steps, made by `chips`.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Timeline(props: &Props) -> Html {
    let &Props { step, steps, noun, ref on_seek, ref children } = props;
    // The length of the run that is playing: when the run changes, it stops.
    let playing_run = use_state_eq(|| None);
    let playing = *playing_run == Some(steps) && step < steps;
    let speed = use_state(|| 1);
    let strip = use_follow("[aria-current]", (step, steps));

    use_effect_with((playing, step, *speed), {
        let (on_seek, playing_run) = (on_seek.clone(), playing_run.clone());
        move |&(playing, step, speed)| {
            let timer = playing.then(|| Timeout::new(SPEEDS[speed].1, move || on_seek.emit(step + 1)));
            if !playing {
                playing_run.set(None);
            }
            move || drop(timer)
        }
    });
    let seek = {
        let (on_seek, playing_run) = (on_seek.clone(), playing_run.clone());
        Callback::from(move |to: usize| {
            playing_run.set(None);
            on_seek.emit(to.min(steps));
        })
    };
    let on_play = {
        let on_seek = on_seek.clone();
        move |_| {
            if step == steps {
                on_seek.emit(0);
            }
            playing_run.set((!playing).then_some(steps));
        }
    };
    use_arrow_keys(step, seek.clone());

    let to = |icon, label, to: usize| icon_button(icon, label, to != step, seek.reform(move |_| to));
    let place = format!("{noun} {} of {}", number(step), number(steps));
    let on_scrub =
        seek.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize);
    html! {
        <section class="card timeline" aria-label="Timeline">
            <div class="transport">
                { to(Icon::First, "To the start", 0) }
                { to(Icon::Back, "Step back", step.saturating_sub(1)) }
                <button type="button" class="primary play" disabled={steps == 0} onclick={on_play}>
                    { if playing { "Pause" } else { "Play" } }
                </button>
                { to(Icon::Forward, "Step forward", steps.min(step + 1)) }
                { to(Icon::Last, "To the end", steps) }
            </div>
            <div class="track">
                <div class="chips scrolls" ref={strip} aria-hidden="true" tabindex="-1">{ children.clone() }</div>
                <Slider {step} {steps} place={place.clone()} oninput={on_scrub} />
            </div>
            <span class="place">{ place }</span>
            { menu("Speed", SPEEDS.map(|(name, _)| name.to_owned()), *speed, Callback::from(move |chosen| speed.set(chosen))) }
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
        slider.cast::<HtmlInputElement>().inspect(|slider| slider.set_value_as_number(*step as f64));
    });
    html! {
        <input ref={slider} type="range" min="0" max={steps.to_string()} aria-label="Step" aria-valuetext={place} {oninput} />
    }
}

#[hook]
fn use_arrow_keys(step: usize, seek: Callback<usize>) {
    use_keys("keydown", move |event, focus| {
        let to = match event.key().as_str() {
            _ if focus != Focus::Page || !is_plain(event) => return,
            "ArrowLeft" => step.saturating_sub(1),
            "ArrowRight" => step + 1,
            _ => return,
        };
        event.prevent_default();
        seek.emit(to);
    });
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
