//! Small stateless pieces: buttons, cards, choices, pages and prose.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::prose::number;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Back,
    Close,
    First,
    Fit,
    Forward,
    Help,
    Last,
    Minus,
    Plus,
    Present,
    Redo,
    Share,
    Undo,
}

fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::Back => "M10 3 5 8l5 5",
        Icon::Close => "m4 4 8 8m0-8-8 8",
        Icon::First => "M12 3 7 8l5 5M4 3v10",
        Icon::Fit => "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
        Icon::Forward => "m6 3 5 5-5 5",
        Icon::Help => "M5 5.5a3 3 0 1 1 4.4 2.7C8.5 8.7 8 9.2 8 10.5M8 13.5v.1",
        Icon::Present => "M1.5 2.5h13v8.5h-13zM8 11v3m-3 0h6",
        Icon::Last => "m4 3 5 5-5 5m8-10v10",
        Icon::Minus => "M3 8h10",
        Icon::Plus => "M3 8h10M8 3v10",
        Icon::Redo => "m11 2 3 3.5L11 9m3-3.5H6a4 4 0 0 0 0 8h3",
        Icon::Share => "M8 10V2M5 5l3-3 3 3M3 8v6h10V8",
        Icon::Undo => "M5 2 2 5.5 5 9M2 5.5h8a4 4 0 0 1 0 8H7",
    };
    html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

/// When it has nothing to do it is `aria-disabled`, not `disabled`, so that it keeps the keyboard's focus.
pub fn icon_button(picture: Icon, label: impl Into<AttrValue>, enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let label = label.into();
    html! {
        <button type="button" class="square" aria-label={&label} title={label}
            aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>
            { icon(picture) }
        </button>
    }
}

pub fn button(label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label.into() }</button> }
}

/// A button that reads as part of a sentence.
pub fn link(label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="link" {onclick}>{ label.into() }</button> }
}

pub fn toggle(label: impl Into<AttrValue>, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed.to_string()} {onclick}>{ label.into() }</button> }
}

/// One choice out of a few.
pub fn choice<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: &[(T, &str)],
    chosen: T,
    choose: &Callback<T>,
) -> Html {
    let option = |(key, &(value, name)): (usize, &(T, &str))| {
        html! { <key={key}>{ toggle(name.to_owned(), value == chosen, choose.reform(move |_| value)) }</> }
    };
    html! { <div class="choice" role="group" aria-label={label}>{ for options.iter().enumerate().map(option) }</div> }
}

/// One choice out of many.
pub fn menu(
    label: &'static str,
    options: impl IntoIterator<Item = String>,
    chosen: usize,
    choose: Callback<usize>,
) -> Html {
    html! { <Menu {label} options={options.into_iter().collect::<Vec<_>>()} {chosen} {choose} /> }
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    label: &'static str,
    options: Vec<String>,
    chosen: usize,
    choose: Callback<usize>,
}

#[component]
fn Menu(MenuProps { label, options, chosen, choose }: &MenuProps) -> Html {
    let (select, redraw, chosen) = (use_node_ref(), use_force_update(), *chosen);
    // `selected` sets only a first value, and a choice may be refused: so show the truth after every render.
    use_effect({
        let select = select.clone();
        move || select.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_selected_index(chosen as i32))
    });
    let choose = choose.clone();
    let onchange = move |event: Event| {
        choose.emit(
            usize::try_from(event.target_unchecked_into::<HtmlSelectElement>().selected_index()).unwrap_or(chosen),
        );
        redraw.force_update();
    };
    html! {
        <select ref={select} aria-label={*label} {onchange}>
            for option in options { <option>{ option }</option> }
        </select>
    }
}

/// A titled panel. `aside` stands at the right of the title.
pub fn card(class: impl Into<Classes>, title: impl Into<AttrValue>, aside: Html, body: Html) -> Html {
    let title = title.into();
    html! {
        <section class={classes!("card", class.into())} aria-label={&title}>
            <div class="card-head"><h2>{ title }</h2><div class="aside">{ aside }</div></div>
            { body }
        </section>
    }
}

/// Which of `total` items are on show.
#[derive(Clone, Copy)]
pub struct Page {
    number: usize,
    size: usize,
    total: usize,
}

impl Page {
    /// Page `number` from 0, or the last if there are fewer.
    pub fn new(number: usize, size: usize, total: usize) -> Self {
        Self { number: number.min(total.saturating_sub(1) / size), size, total }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.number * self.size..self.total.min((self.number + 1) * self.size)
    }

    pub fn controls(self, turn: &Callback<usize>) -> Html {
        let (at, last, range) = (self.number, self.total.saturating_sub(1) / self.size, self.range());
        let to = |icon, label, page: usize| icon_button(icon, label, page != at, turn.reform(move |_| page));
        html! {
            if last > 0 {
                <div class="pager">
                    { to(Icon::First, "First page", 0) }
                    { to(Icon::Back, "Previous page", at.saturating_sub(1)) }
                    <span>
                        { format!("{} to {} of {}", number(range.start + 1), number(range.end), number(self.total)) }
                    </span>
                    { to(Icon::Forward, "Next page", last.min(at + 1)) }
                    { to(Icon::Last, "Last page", last) }
                </div>
            }
        }
    }
}

/// A sentence from the core, with what it quotes set as logic.
pub fn prose(sentence: &str) -> Html {
    let piece = |piece: &str| match piece.strip_suffix('”').and_then(|open| open.split_once('“')) {
        Some((before, quoted)) => html! { <>{ before }<q>{ quoted }</q></> },
        None => html! { piece },
    };
    sentence.split_inclusive('”').map(piece).collect()
}
