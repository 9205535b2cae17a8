//! The whole run in one picture: a row for each step, or for every so many, with a colour for each symbol.

use std::{collections::BTreeMap, fmt::Write};

use web_sys::Element;
use yew::prelude::*;

use super::tapes::extent;
use crate::{
    eilenberg::{data::BLANK, stepping::Recording},
    prose::{number, shorten},
    ui::{Shared, narration::turing::symbol},
};

const MOST_COLUMNS: usize = 160;
/// A picture with no more rows and columns than this has room for the symbols themselves.
const LETTERED: [usize; 2] = [28, 20];
/// A short run does not stretch to fill the panel.
const LEAST_ROWS: usize = 14;
/// The styles' colours, the least alike first. Further symbols share them.
const TONES: [usize; 7] = [1, 3, 5, 6, 7, 4, 2];

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` while it is being recorded.
    pub run: Option<Shared<Recording>>,
    pub step: usize,
    pub on_seek: Callback<usize>,
}

struct Picture {
    /// Each row's.
    steps: Vec<usize>,
    tapes: Html,
    legend: Html,
}

#[component]
pub fn SpaceTime(Props { run, step, on_seek }: &Props) -> Html {
    let run = run.as_ref().map(|Shared(run)| Shared(run.clone()));
    let picture = use_memo(run, |run| run.as_ref().map(|Shared(run)| Picture::of(run)));
    let area = use_node_ref();
    let Some(Picture { steps, tapes, legend }) = &*picture else {
        return html! { <p class="note">{ "The picture is drawn when there is a whole run to show." }</p> };
    };
    let rows = steps.len().max(LEAST_ROWS);
    let row = steps.partition_point(|own| own <= step).saturating_sub(1);
    let point = {
        let area = area.clone();
        let steps = steps.clone();
        let on_seek = on_seek.clone();
        move |event: &MouseEvent| {
            let Some(area) = area.cast::<Element>().map(|area| area.get_bounding_client_rect()) else { return };
            let row = (f64::from(event.client_y()) - area.top()) / area.height() * rows as f64;
            on_seek.emit(steps[(row as usize).min(steps.len() - 1)]);
        }
    };
    let drag = point.clone();
    let onpointermove = move |event: PointerEvent| {
        if event.buttons() == 1 && event.pointer_type() == "mouse" {
            drag(&event);
        }
    };
    let every = steps.get(1).filter(|&&every| every > 1).map(|&every| format!(" Each row is {} steps.", number(every)));
    html! {
        <>
            <p class="note spoiler">{ "The tape at each step, from the top down." }{ every }{ " Pick a row to go there." }</p>
            <div class="space-time result spoiler" ref={area} role="img" aria-label="Space-time picture of the run"
                style={format!("--rows: {rows}; --row: {row}")} onclick={move |event| point(&event)} {onpointermove}>
                { tapes.clone() }<div class="now" />
            </div>
            <p class="note symbol-legend spoiler">{ legend.clone() }</p>
        </>
    }
}

impl Picture {
    fn of(run: &Recording) -> Self {
        let mut tones = BTreeMap::new();
        let tapes = (0..run.last.data.tapes.len()).map(|tape| draw(run, tape, &mut tones)).collect();
        let entry = |(&own, &tone): (&u32, &usize)| {
            html! { <span data-tone={tone.to_string()}>{ shorten(symbol(&run.task, own), 8) }</span> }
        };
        let legend = html! { <>{ for tones.iter().take(2 * TONES.len()).map(entry) }<span class="track-key">{ "the head" }</span></> };
        Self { steps: run.overview().map(|(step, _)| step).collect(), tapes, legend }
    }
}

/// One tape, in which a square is one unit. `tones` gains each symbol that it meets.
fn draw(run: &Recording, tape: usize, tones: &mut BTreeMap<u32, usize>) -> Html {
    let [first, last] = extent(run, tape);
    let squares = (last - first + 1) as usize;
    let stride = squares.div_ceil(MOST_COLUMNS);
    let columns = squares.div_ceil(stride);
    let rows = run.overview().count().max(LEAST_ROWS);
    let is_lettered = rows <= LETTERED[0] && columns * run.last.data.tapes.len() <= LETTERED[1];
    let mut paths: BTreeMap<usize, String> = BTreeMap::new();
    let mut heads = String::new();
    let mut letters = Vec::new();
    for (row, (_, cell)) in run.overview().enumerate() {
        let own = &cell.data.tapes[tape];
        let symbols = own.sample(first, stride, columns);
        let mut column = 0;
        for stretch in symbols.chunk_by(|a, b| a == b) {
            if stretch[0] != BLANK {
                let unused = TONES[tones.len() % TONES.len()];
                let path = paths.entry(*tones.entry(stretch[0]).or_insert(unused)).or_default();
                _ = write!(path, "M{column} {row}h{0}v1h-{0}z", stretch.len());
            }
            column += stretch.len();
        }
        _ = write!(heads, "M{} {row}h1v1h-1z", (own.position - first) as usize / stride);
        let letter = |&own: &u32| html! { <span>{ (own != BLANK).then(|| shorten(symbol(&run.task, own), 3)) }</span> };
        letters.extend(symbols.iter().filter(|_| is_lettered).map(letter));
    }
    html! {
        <div class={classes!("one-tape", is_lettered.then_some("lettered"))} style={format!("--columns: {columns}")}>
            <svg viewBox={format!("0 0 {columns} {rows}")} preserveAspectRatio="none">
                for (tone, path) in paths { <path data-tone={tone.to_string()} d={path} /> }
                <path class="track-of-head" d={heads} />
            </svg>
            { for letters }
        </div>
    }
}
