//! The keys, played by pointer or by the computer's keyboard.

use std::rc::Rc;

use gloo::{events::EventListener, utils::window};
use yew::prelude::*;

use super::{
    glyph::letter,
    keymap::{Binding, bindings, character},
    state::{Action, State},
};
use crate::{
    piano::key::Key,
    ui::parts::{
        context::{DisplayMode, use_view_context},
        keys::{Focus, is_plain, use_keys},
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
    pub computer_keys: bool,
}

/// The keys that are down now.
#[derive(Clone)]
struct HeldKeys {
    held: Rc<std::cell::RefCell<Vec<Binding>>>,
    redraw: UseForceUpdateHandle,
    dispatch: Callback<Action>,
}

impl HeldKeys {
    fn action(binding: Binding, together: bool) -> Action {
        binding.key.map_or(Action::Finis, if together { Action::Join } else { Action::Press })
    }

    /// A key acts at once. A later one, pressed while it is down or with Shift, joins its step.
    fn press(&self, binding: Binding, shift: bool) {
        let together = shift || self.held.borrow().iter().any(|held| held.key.and_then(Key::literal).is_some());
        self.held.borrow_mut().push(binding);
        self.dispatch.emit(Self::action(binding, together));
    }

    fn release(&self, lifted: impl Fn(&Binding) -> bool) {
        if self.held.borrow().iter().any(&lifted) {
            self.held.borrow_mut().retain(|held| !lifted(held));
            self.redraw.force_update();
        }
    }
}

#[component]
pub fn Keyboard(Props { state, dispatch, computer_keys }: &Props) -> Html {
    let context = use_view_context();
    let inert = context.display == DisplayMode::ReadOnly;
    let computer_keys = *computer_keys && !inert;
    let held_keys = HeldKeys { held: use_mut_ref(Vec::new), redraw: use_force_update(), dispatch: dispatch.clone() };
    let keys = bindings(state.solved.terms());
    use_computer_keys(held_keys.clone(), if computer_keys { keys.clone() } else { Vec::new() }, context.undo);

    let half = keys.len() / 2;
    let draw = |range: std::ops::Range<usize>| {
        keys[range].iter().map(|&binding| key(binding, state, &held_keys)).collect::<Html>()
    };
    html! {
        <div class={classes!("keyboard", computer_keys.then_some("mapped"))} style={format!("--half: {}", half - 1)}
            {inert}>
            { draw(0..1) }
            <div class="half subject" role="group" aria-label="Subject">{ draw(1..half) }</div>
            { draw(half..half + 1) }
            <div class="half predicate" role="group" aria-label="Predicate">{ draw(half + 1..2 * half) }</div>
            { draw(2 * half..keys.len()) }
        </div>
    }
}

#[hook]
fn use_computer_keys(held_keys: HeldKeys, keys: Vec<Binding>, undo: Callback<()>) {
    let pressing = held_keys.clone();
    use_keys("keydown", move |event, focus| {
        if focus != Focus::Page || !is_plain(event) {
            return;
        }
        let typed = character(&event.code(), &event.key());
        match keys.iter().find(|binding| Some(binding.computer) == typed) {
            Some(_) if event.repeat() => {}
            Some(&binding) => pressing.press(binding, false),
            None if event.key() == "Backspace" => undo.emit(()),
            None => return,
        }
        event.prevent_default();
    });
    let lifting = held_keys.clone();
    use_keys("keyup", move |event, _| {
        lifting.release(|held| Some(held.computer) == character(&event.code(), &event.key()))
    });
    // A key let go in another window sends no event here.
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "blur", move |_| held_keys.release(|_| true));
        move || drop(listener)
    });
}

fn key(binding: Binding, state: &State, held_keys: &HeldKeys) -> Html {
    let run = &state.solved.run;
    let vocabulary = &state.solved.reading.vocabulary;
    let (face, label) = match binding.key {
        None => (html! { "Finis" }, "Finis".to_owned()),
        Some(Key::Letter(side, literal)) => {
            let name = vocabulary.names.get(&literal.letter).cloned().unwrap_or_else(|| literal.letter.to_string());
            (
                letter(literal),
                format!("{literal} ({}{name}), {}", if literal.negated { "not " } else { "" }, side.name()),
            )
        }
        Some(Key::Or(side)) => (html! { "or" }, format!("or, {}", side.name())),
        Some(Key::Copula) => (html! { "is" }, "is".to_owned()),
        Some(Key::FullStop) => (html! { "Full stop" }, "Full stop".to_owned()),
    };
    let last = state.step.checked_sub(1).map_or(&[][..], |last| run.strokes[last].keys());
    let class = classes!(
        "key",
        binding.key.and_then(Key::literal).is_none().then_some("ebony"),
        binding.key.is_some_and(|key| last.contains(&key)).then_some("sounding"),
        binding.key.is_some_and(|key| run.allows(state.step, key)).then_some("allowed"),
        held_keys.held.borrow().contains(&binding).then_some("held"),
    );

    let pressing = held_keys.clone();
    let lifting = held_keys.clone();
    let dispatch = held_keys.dispatch.clone();
    let onpointerdown = move |event: PointerEvent| {
        if event.button() == 0 {
            pressing.press(binding, event.shift_key());
        }
    };
    let lift = Callback::from(move |_: PointerEvent| lifting.release(|held| *held == binding));
    let title = if binding.key.is_none() { "Finis: clear the problem".into() } else { label.clone() };
    // Enter and Space click with no pointer.
    let onclick = move |event: MouseEvent| {
        if event.detail() == 0 {
            dispatch.emit(HeldKeys::action(binding, event.shift_key()));
        }
    };
    html! {
        <button key={binding.shortcut()} type="button" {class}
            data-key={binding.key.map_or("finis".to_owned(), |key| key.to_string())}
            {title} aria-label={label} aria-keyshortcuts={binding.shortcut()}
            {onclick} {onpointerdown} onpointerup={&lift} onpointercancel={&lift} onpointerleave={lift}>
            <kbd aria-hidden="true">{ binding.shortcut().replace("Delete", "Del") }</kbd>
            { face }
        </button>
    }
}
