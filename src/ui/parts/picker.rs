//! A button that asks for files.

use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Wanted {
    #[default]
    One,
    Many,
    Folder,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    #[prop_or_default]
    pub wanted: Wanted,
    /// Never given none.
    pub on_pick: Callback<Vec<File>>,
}

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}

#[component]
pub fn Picker(Props { label, wanted, on_pick }: &Props) -> Html {
    let input = use_node_ref();
    let on_pick = on_pick.clone();
    let onclick = {
        let input = input.clone();
        move |_| input.cast::<HtmlInputElement>().iter().for_each(|input| input.click())
    };
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = listed(input.files());
        // Or choosing the same file again would not be a change.
        input.set_value("");
        if !files.is_empty() {
            on_pick.emit(files);
        }
    };
    let folder = *wanted == Wanted::Folder;
    html! {
        <>
            <button type="button" {onclick}>{ *label }</button>
            <input ref={input} type="file" hidden=true multiple={*wanted == Wanted::Many} webkitdirectory={folder}
                {onchange} />
        </>
    }
}
