//! The dialog that gives a link to the work on show, and its QR code.

use gloo::utils::window;
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::desk::Desk;
use crate::{
    document::link,
    prose::count,
    ui::parts::{
        clipboard::use_clipboard,
        controls::{Icon, icon_button},
        dialog::Dialog,
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Callback<(), String>,
}

/// To the work on show, at its step.
pub fn link_to(desk: &Desk) -> String {
    let (here, tab) = (window().location().href().unwrap_or_default(), desk.tab());
    let page = here.split('#').next().unwrap_or_default();
    format!("{page}{}{}", desk.view.route(), link::write(&tab.document(), tab.stage.place()))
}

#[component]
pub fn ShareButton(Props { link }: &Props) -> Html {
    let shared = use_state(|| None::<AttrValue>);
    let (show, hide, link) = (shared.setter(), shared.setter(), link.clone());
    html! {
        <>
            { icon_button(Icon::Share, "Share", true, (move |_| show.set(Some(link.emit(()).into()))).into()) }
            if let Some(link) = (*shared).clone() {
                <Dialog title="Share" aside="The link holds the work itself" on_close={move |()| hide.set(None)}
                    content={move |_| html! { <Sharing link={link.clone()} /> }} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SharingProps {
    link: AttrValue,
}

#[component]
fn Sharing(SharingProps { link }: &SharingProps) -> Html {
    let (copy, report) = use_clipboard(());
    let (text, code) = (link.to_string(), use_memo(link.clone(), |link| qr_code(link)));
    html! {
        <div class="sharing">
            <input readonly=true aria-label="Link" value={link} />
            <div class="buttons copying">
                <button type="button" class="primary" onclick={copy.reform(move |_| (text.clone(), "Copied.".to_owned()))}>{ "Copy the link" }</button>
                { report }
            </div>
            if let Some(code) = (*code).clone() {
                { code }
            } else {
                <p class="note">{ format!("At {}, it is too long for a QR code. Some apps cut long links off.", count(link.len(), "character")) }</p>
            }
        </div>
    }
}

fn qr_code(link: &str) -> Option<Html> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let squares =
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y));
    let (path, side) =
        (squares.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect::<Vec<_>>().concat(), code.size() + 8);
    Some(
        html! { <svg role="img" aria-label="QR code of the link" viewBox={format!("-4 -4 {side} {side}")}><path d={path} /></svg> },
    )
}
