//! The dialog that saves a student's work under their name.

use yew::prelude::*;

use crate::{
    document::{About, Document, ExerciseSheet, Work},
    ui::parts::{controls::button, download::download, text_input::TextInput},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: ExerciseSheet,
}

#[component]
pub fn HandIn(Props { sheet }: &Props) -> Html {
    let name = use_state(String::new);
    let save = |what: String, work: Work| {
        let title = format!("{} {what}", name.trim()).trim().to_owned();
        let document = Document { about: About { title, ..About::default() }, work };
        Callback::from(move |_| download(&document.about.title, "json", &document.write()))
    };
    let number = sheet.shown + 1;
    let rename = name.setter();
    let alone = sheet.answer().work.as_deref().map(|work| save(format!("answer {number}"), work.clone()));
    html! {
        <div class="setting">
            <TextInput label="Your name" one_line=true scratch=true placeholder="Your name, for the file"
                value={(*name).clone()} on_input={move |text| rename.set(text)} />
            <div class="buttons">
                if let Some(alone) = alone { { button("Save this answer", alone) } }
                if sheet.items.len() > 1 {
                    { button("Save all my answers", save("answers".into(), Work::Exercises(sheet.clone()))) }
                }
            </div>
            <p class="note">
                { "Give the file to your teacher, who can mark it here. Nothing is sent from this page." }
            </p>
        </div>
    }
}
