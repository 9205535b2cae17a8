//! A field for points.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::{document::check_points, limits};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub points: f64,
    /// Given nothing while what is typed is no number of points.
    pub on_input: Callback<Option<f64>>,
}

fn read(text: &str) -> Option<f64> {
    check_points(text.trim().replace(',', ".").parse().ok()?).ok()
}

#[component]
pub fn PointsField(Props { points, on_input }: &Props) -> Html {
    // What is being typed, with the points that it leaves. It stands until something else changes those.
    let typed = use_state(|| None::<(String, f64)>);
    let text = typed.as_ref().filter(|(_, left)| left == points).map_or(points.to_string(), |(text, _)| text.clone());
    let is_invalid = read(&text).is_none();
    let before = *points;
    let oninput = on_input.reform(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        let points = read(&text);
        typed.set(Some((text, points.unwrap_or(before))));
        points
    });
    html! {
        <label class="points">
            { "Points" }
            <input inputmode="decimal" value={text} aria-invalid={is_invalid.to_string()} {oninput} />
            if is_invalid { <span class="fault">{ format!("Give a number from 0 to {}.", limits::POINTS.most) }</span> }
        </label>
    }
}
