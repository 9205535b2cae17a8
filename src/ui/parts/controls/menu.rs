//! One choice out of many.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

pub fn menu(
    label: impl Into<AttrValue>,
    options: impl IntoIterator<Item = String>,
    chosen: usize,
    choose: Callback<usize>,
) -> Html {
    html! { <Menu label={label.into()} options={options.into_iter().collect::<Vec<_>>()} {chosen} {choose} /> }
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    label: AttrValue,
    options: Vec<String>,
    chosen: usize,
    choose: Callback<usize>,
}

#[component]
fn Menu(MenuProps { label, options, chosen, choose }: &MenuProps) -> Html {
    let select = use_node_ref();
    let redraw = use_force_update();
    let chosen = *chosen;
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
        <select ref={select} aria-label={label} {onchange}>
            for option in options { <option>{ option }</option> }
        </select>
    }
}
