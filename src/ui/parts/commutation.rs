//! The table of which symbols commute.

use yew::prelude::*;

use crate::{automata::commutation::Commutation, model::write_symbol};

pub fn commutation(Commutation { symbols, table }: &Commutation) -> Html {
    let cell = |row: usize, (column, &holds): (usize, &bool)| {
        let class = classes!(holds.then_some("holds"), (row == column).then_some("diagonal"));
        html! { <td {class}>{ if holds { "yes" } else { "no" } }</td> }
    };
    html! {
        <div class="matrix scrolls" tabindex="0" role="group" aria-label="Which symbols commute">
            <table>
                <caption>{ "Is ab always as good as ba? On the diagonal: is aa as good as a?" }</caption>
                <tr><td />for symbol in symbols { <th scope="col">{ write_symbol(symbol) }</th> }</tr>
                for (row, (symbol, cells)) in symbols.iter().zip(table).enumerate() {
                    <tr>
                        <th scope="row">{ write_symbol(symbol) }</th>
                        { for cells.iter().enumerate().map(|entry| cell(row, entry)) }
                    </tr>
                }
            </table>
        </div>
    }
}
