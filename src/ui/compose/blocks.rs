//! The block diagram, with each wire's value at this instant.

use yew::prelude::*;

use super::state::State;
use crate::{
    diagram::{Point, Rect, Stroke},
    lustre::blocks::Net,
    ui::parts::diagram::{arrow, path, picture, px},
};

pub fn diagram(state: &State) -> Html {
    let Some(schematic) = &state.built.schematic else {
        let why = if state.nodes.is_empty() {
            "Write a node, and its blocks appear here."
        } else {
            "This node has too many parts to draw."
        };
        return html! { <p class="waiting">{ why }</p> };
    };
    let inputs = state.built.circuit.inputs().len();
    let net = |net: &Net| {
        let value =
            state.step.checked_sub(1).and_then(|instant| state.simulation.value(instant, net.wire)).map(u8::from);
        html! {
            <g class="net" data-wire={net.name.clone()} data-value={value.map(|value| value.to_string())}
                data-taken={(value == Some(1)).then_some("")}>
                for line in &net.lines { <path class="line" d={path(line, 'L')} /> }
                { net.arrows.iter().map(|&[from, to]| arrow(&Stroke::straight(from, to))).collect::<Html>() }
                for joint in &net.joints { <circle class="head" cx={px(joint.x)} cy={px(joint.y)} r="2.8" /> }
                <text class={if net.wire < inputs { "before" } else { "after" }} x={px(net.label.x)}
                    y={px(net.label.y + 4.0)}>
                    { format!("{} = {}", net.name,
                        value.map_or("?".into(), |value| value.to_string())).trim_start_matches(" = ") }
                </text>
            </g>
        }
    };
    let block = |(rect, title, is_call): &(Rect, String, bool)| {
        let Point { x, y } = rect.centre();
        html! {
            <g class={classes!("block", is_call.then_some("call"))}>
                <rect x={px(rect.min.x)} y={px(rect.min.y)} width={px(rect.size().x)} height={px(rect.size().y)}
                    rx="6" />
                <text x={px(x)} y={px(y + 4.5)}>{ title }</text>
            </g>
        }
    };
    let content =
        html! { <><g>{ for schematic.nets.iter().map(net) }</g><g>{ for schematic.blocks.iter().map(block) }</g></> };
    html! { <div class="holder result">{ picture("Block diagram", schematic.bounds, content) }</div> }
}
