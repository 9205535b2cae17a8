//! The dialog that saves a student's work under their name.

use yew::prelude::*;

use super::state::Action;
use crate::{
    document::{About, Document, ExerciseSheet, HandedIn, Work},
    prose::{list, number},
    ui::parts::{download::download, text_input::TextInput},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: ExerciseSheet,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn HandIn(Props { sheet, dispatch }: &Props) -> Html {
    let student = sheet.student.trim();
    let titled = |what: &str, work: Work| Document {
        about: About { title: format!("{student} {what}").trim().into(), ..About::default() },
        work,
    };
    let alone = sheet.answer().work.as_deref().map(|work| {
        let document = titled(&format!("answer {}", sheet.shown + 1), work.clone());
        let handed_in = HandedIn { exercise: sheet.exercise().id.clone(), student: student.into() };
        move |_| download(&document.about.title, "json", &document.write_answer(handed_in.clone()))
    });
    let all = titled("answers", Work::Exercises(sheet.clone()));
    let save_all = move |_| download(&all.about.title, "json", &all.write());
    let has_many = sheet.items.len() > 1;
    let needs_name = student.is_empty() && sheet.is_assessed();
    let missing = sheet.items.iter().zip(1..).filter(|((_, answer), _)| answer.work.is_none());
    let missing = list(missing.map(|(_, place)| number(place)), "or");
    html! {
        <div class="setting hand-in">
            <h3>{ "Your name" }</h3>
            <TextInput label="Your name" one_line=true scratch=true placeholder="As your teacher knows you"
                value={sheet.student.clone()} on_input={dispatch.reform(Action::Sign)} />
            if !missing.is_empty() { <p class="caution">{ format!("You have not answered exercise {missing}.") }</p> }
            <div class="buttons">
                if has_many {
                    <button type="button" class="primary" disabled={needs_name} onclick={save_all}>
                        { "Save all my answers" }
                    </button>
                }
                if let Some(onclick) = alone {
                    <button type="button" class={(!has_many).then_some("primary")} disabled={needs_name} {onclick}>
                        { "Save this answer" }
                    </button>
                }
                if needs_name { <span class="aside">{ "Give your name first." }</span> }
            </div>
            <p class="note">{ "Nothing is sent from this page. Upload the file where your teacher asks for it." }</p>
        </div>
    }
}
