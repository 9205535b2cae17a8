//! A link as a QR code.

use qrcodegen::QrCodeEcc;
use yew::prelude::*;

use crate::prose::count;

/// The blank border that scanners need, in squares.
const MARGIN: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: AttrValue,
}

#[component]
pub fn QrCode(Props { link }: &Props) -> Html {
    let Ok(code) = qrcodegen::QrCode::encode_text(link, QrCodeEcc::Low) else {
        let length = count(link.len(), "character");
        return html! {
            <p class="note">{ format!("At {length}, it is too long for a QR code. Some apps cut long links off.") }</p>
        };
    };
    let squares = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = squares.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z"));
    let side = code.size() + 2 * MARGIN;
    html! {
        <svg role="img" aria-label="QR code of the link" viewBox={format!("-{MARGIN} -{MARGIN} {side} {side}")}>
            <path d={dark.collect::<Vec<_>>().concat()} />
        </svg>
    }
}
