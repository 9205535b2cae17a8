//! A row of squares as wide as its box, with a head that moves along it. It scrolls only if the run does not fit.

use yew::prelude::*;

use super::size::use_size;
use crate::prose::shorten;

/// The head comes no nearer to an edge than this many squares.
const MARGIN: f64 = 1.5;

#[derive(Clone, Default, PartialEq)]
pub struct Square {
    pub text: String,
    /// What the styles call it, such as `blank` or `read`.
    pub class: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    /// Each one's position, and what is written on it. The first is kept in sight.
    pub heads: Vec<(i64, String)>,
    /// The first and last positions that the whole run uses.
    pub extent: [i64; 2],
    /// It ends on the left only, so that end goes near the edge of the box.
    #[prop_or_default]
    pub has_left_end: bool,
    /// So many squares from a position on. There is `None` where the tape does not reach.
    pub squares: Callback<(i64, usize), Vec<Option<Square>>>,
}

/// The position in the middle of a box that shows `width` squares.
fn centre(earlier: f64, head: f64, [first, last]: [f64; 2], width: f64) -> f64 {
    let reach = (width / 2.0 - MARGIN).max(0.0);
    match () {
        () if last - first <= 2.0 * reach => (first + last) / 2.0,
        () if (head - earlier).abs() <= reach => earlier,
        () => head.clamp(first + reach, last - reach),
    }
}

#[component]
pub fn Tape(Props { label, heads, extent, has_left_end, squares }: &Props) -> Html {
    let (strip, size) = use_size();
    let width = size.map_or(24.0, |size| size.x / size.y.max(10.0));
    let middle = use_mut_ref(|| f64::INFINITY);
    let head = heads.first().map_or(0, |(at, _)| *at);
    let least = if *has_left_end { width - 6.0 * MARGIN } else { 0.0 };
    let extent = [extent[0].min(head) as f64, (extent[1].max(head) as f64).max(least)];
    let middle = {
        let mut middle = middle.borrow_mut();
        *middle = centre(*middle, head as f64, extent, width);
        *middle
    };
    let first = (middle - width / 2.0).floor() as i64 - 1;
    let place = |at: i64| format!("--at: {}", at as f64 - middle);
    let square = |(at, square): (i64, Option<Square>)| {
        let Square { text, class } = square?;
        let is_under_head = heads.iter().any(|(own, _)| *own == at);
        let class = classes!(class, is_under_head.then_some("seen"), (text.chars().count() > 2).then_some("long"));
        // The styles show a blank's sign, so that the tape's text is only what is written on it.
        let (sign, text) = if class.contains("blank") { (Some(text), None) } else { (None, Some(shorten(&text, 6))) };
        Some(html! { <span key={at} {class} style={place(at)} data-sign={sign}>{ text }</span> })
    };
    let marker = |(key, (at, name)): (usize, &(i64, String))| {
        html! { <div {key} class="tape-head" style={place(*at)}><span>{ shorten(name, 24) }</span></div> }
    };
    html! {
        <div class="long-tape" role="group" aria-label={label}>
            <div class="heads">{ for heads.iter().enumerate().map(marker) }</div>
            <div class="squares" ref={strip} data-tape="">
                { for (first..).zip(squares.emit((first, width as usize + 4))).filter_map(square) }
            </div>
        </div>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tape_stays_still_until_the_head_nears_an_edge() {
        assert_eq!(centre(f64::INFINITY, 0.0, [0.0, 6.0], 20.0), 3.0);
        let mut middle = f64::INFINITY;
        let mut scrolls = 0;
        for head in (0..=100).map(f64::from) {
            let earlier = middle;
            middle = centre(earlier, head, [0.0, 100.0], 20.0);
            scrolls += usize::from(middle != earlier);
            assert!((head - middle).abs() <= 8.5);
        }
        assert!(scrolls <= 12);
    }
}
