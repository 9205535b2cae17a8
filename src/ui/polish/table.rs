//! The tab of the truth table. Only the rows in view are computed.

use std::rc::Rc;

use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

use super::{
    Action, State,
    race::Race,
    reading::Reading,
    scroller::{Scroller, track},
    tab::Parts,
};
use crate::{
    formula::{
        notation::infix::Style,
        table::{MOST_VARIABLES, Markup, Options, Table},
    },
    prose::{grouped, number},
    ui::{
        Shared,
        parts::{
            clipboard::use_clipboard,
            controls::{button, choice, toggle},
            size::use_size,
        },
        send,
    },
};

/// Each row in view is evaluated at every frame.
const LONGEST_TABULATED: usize = 50_000;

pub fn parts(state: &State, reading: &Rc<Reading>, dispatch: &Callback<Action>) -> Parts {
    let side = html! { <Race reading={Shared(reading.clone())} /> };
    if reading.formula.variables.len() > MOST_VARIABLES || reading.formula.len() > LONGEST_TABULATED {
        let message =
            format!("Rows are listed for up to {MOST_VARIABLES} variables and {} symbols.", number(LONGEST_TABULATED));
        return Parts { side, ..Parts::saying(&format!("{message} They are still counted, under Result.")) };
    }
    let options = state.options;
    let digits = dispatch.reform(move |letters| Action::Tabulate(Options { letters, ..options }));
    let order = dispatch.reform(move |true_first| Action::Tabulate(Options { true_first, ..options }));
    let tools = html! {
        <>
            <span class="apart" />
            { toggle("Sub-formulas", options.parts,
                send(dispatch, Action::Tabulate(Options { parts: !options.parts, ..options }))) }
            { choice("Values", &[(false, "1/0"), (true, "T/F")], options.letters, &digits) }
            { choice("Order", &[(false, "False first"), (true, "True first")], options.true_first, &order) }
        </>
    };
    let body = html! { <Rows reading={Shared(reading.clone())} {options} sought={state.sought.clone().map(Shared)} /> };
    Parts { tools, body, side, ..Parts::default() }
}

/// Of a row and of the heading, in whole pixels. It follows the text, which a projector enlarges.
fn row_height(view: Option<Element>) -> f64 {
    let text = || window().get_computed_style(&view?).ok()??.get_property_value("font-size").ok();
    (text().and_then(|size| size.trim_end_matches("px").parse().ok()).unwrap_or(14.0_f64) * 1.85).round()
}

#[derive(PartialEq, Properties)]
struct RowsProps {
    reading: Shared<Reading>,
    options: Options,
    sought: Option<Shared<Vec<bool>>>,
}

#[component]
fn Rows(RowsProps { reading: Shared(reading), options, sought }: &RowsProps) -> Html {
    let table = Table::new(&reading.formula, *options);
    let (view, size) = use_size();
    let pitch = row_height(view.cast());
    let height = size.map_or(0.0, |size| size.y);
    let range = ((table.rows() + 1) as f64 * pitch - height).max(0.0);
    let scroller = use_mut_ref(Scroller::default);
    let redraw = use_force_update();
    let marked = sought.as_ref().map(|Shared(row)| table.place(row));

    let request = sought.as_ref().map(|Shared(row)| Shared(row.clone()));
    use_effect_with((request, marked, table.rows(), size.is_some(), pitch), {
        let view = view.clone();
        let scroller = scroller.clone();
        let redraw = redraw.clone();
        move |_| {
            let target = Scroller::at(
                marked.map_or(0.0, |place| place as f64 * pitch - (height / pitch / 3.0).floor() * pitch),
                range,
            );
            scroller.replace(target);
            if let Some(view) = view.cast::<Element>() {
                view.set_scroll_top(target.top as i32);
            }
            redraw.force_update();
        }
    });
    let offset = scroller.borrow().offset.min(range);
    let onscroll = move |event: Event| {
        let top = event.target_unchecked_into::<Element>().scroll_top().into();
        scroller.replace_with(|scroller| scroller.scrolled(top, range));
        redraw.force_update();
    };

    let first = (offset / pitch) as u64;
    let inputs = reading.formula.variables.len();
    let places = first..table.rows().min(first + (height / pitch) as u64 + 1);
    let class = |column: usize| {
        classes!((column == inputs).then_some("first"), (column + 1 == inputs + table.columns.len()).then_some("value"))
    };
    let row = |place: u64| {
        html! {
            <tr aria-rowindex={(place + 2).to_string()} aria-current={(marked == Some(place)).then_some("true")}>
                <th scope="row">{ grouped(&(place + 1).to_string()) }</th>
                for (column, value) in table.row(place).into_iter().enumerate() {
                    <td
                        class={classes!(class(column), value.then_some("true"),
                            (column >= inputs).then_some("spoiler"))}>
                        { table.digit(value) }
                    </td>
                }
            </tr>
        }
    };
    let digits = grouped(&table.rows().to_string()).len();
    let slid = -(offset % pitch);
    let style = format!("height: {height}px; --row: {pitch}px; --slid: {slid}px; --digits: {digits}");
    html! {
        <>
            <div class="truth-table scrolls result" ref={view} {onscroll} tabindex="0" role="group" aria-label="Rows">
                <div style={format!("height: {}px", track(range) + height)}>
                    <div class="window" {style}>
                        <table class={classes!((inputs > 12).then_some("dense"))}
                            aria-rowcount={(table.rows() + 1).to_string()}>
                            <thead>
                                <tr aria-rowindex="1">
                                    <th scope="col">{ "Row" }</th>
                                    for (column, heading) in table.headings(Style::Plain).into_iter().enumerate() {
                                        <th scope="col" class={class(column)}>{ heading }</th>
                                    }
                                </tr>
                            </thead>
                            <tbody>{ for places.map(row) }</tbody>
                        </table>
                    </div>
                </div>
            </div>
            <Copying reading={Shared(reading.clone())} options={*options} {first} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct CopyingProps {
    reading: Shared<Reading>,
    options: Options,
    /// The first row in view.
    first: u64,
}

#[component]
fn Copying(CopyingProps { reading: Shared(reading), options, first }: &CopyingProps) -> Html {
    let (to_clipboard, report) = use_clipboard((Shared(reading.clone()), *options));
    let copy = |(markup, name): (Markup, &'static str)| {
        let reading = reading.clone();
        let options = *options;
        let first = *first;
        let export = move |_| {
            let table = Table::new(&reading.formula, options);
            let rows = table.exported(first);
            let [from, to] = [rows.start + 1, rows.end].map(|row| grouped(&row.to_string()));
            let remark = table.remark(markup).map_or(String::new(), |remark| format!(" {remark}"));
            (table.export(markup, first), format!("Copied rows {from} to {to} as {name}.{remark}"))
        };
        button(name, to_clipboard.reform(export))
    };
    html! {
        <div class="buttons copying">
            <span class="aside">{ "Copy as" }</span>
            { for [(Markup::Csv, "CSV"), (Markup::Markdown, "Markdown"), (Markup::Latex, "LaTeX")].map(copy) }
            { report }
        </div>
    }
}
