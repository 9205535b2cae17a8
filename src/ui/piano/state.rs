//! The piano view's state, and everything that can happen to it.

use std::rc::Rc;

use crate::{
    Error, Result,
    document::{Work, link::Place},
    exercise::Play,
    piano::{
        Notation,
        conclusions::{Description, describe},
        key::{Key, Stroke},
        run::Run,
        terms::Slips,
        terms::{Letter, Slip, Terms},
        transcript::{Reading, Transcript},
    },
    ui::view::{Change, Handover, Role, ViewProps, ViewState},
};

pub type Props = ViewProps<State>;

#[derive(Clone)]
pub struct State {
    pub transcript: Transcript,
    /// Why `transcript` cannot be played, if it cannot.
    pub error: Option<Error>,
    /// The last transcript that could.
    pub solved: Rc<Solved>,
    pub step: usize,
    pub picked: Slip,
    pub face: Face,
    /// Picking a slip strikes it out or brings it back: the inverse problem.
    pub marking: bool,
    /// How many later strokes the last key replaced.
    pub replaced: usize,
    /// Counts the documents opened, so that a question asked of one is not put to the next.
    pub opened: usize,
}

/// A transcript with all that is worked out from it once.
pub struct Solved {
    pub reading: Reading,
    pub run: Run,
    /// After the last stroke.
    pub survivors: Slips,
    pub descriptions: Vec<Description>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Mechanism,
    AsBuilt,
}

#[derive(Clone, Debug)]
pub enum Action {
    Type(String),
    ReadAs(Notation),
    Press(Key),
    /// A key pressed while another is still down.
    Join(Key),
    Finis,
    AddTerm,
    DropTerm,
    Seek(usize),
    Pick(Slip),
    Mark(Slip),
    MarkAll(bool),
    ShowFace(Face),
    SetMarking(bool),
}

impl Solved {
    fn new(reading: Reading) -> Self {
        let run = Run::new(reading.strokes.clone(), reading.vocabulary.terms.clone());
        let survivors = run.rods(run.len()).survivors();
        Self { descriptions: describe(&survivors, &run.terms), reading, run, survivors }
    }

    pub fn terms(&self) -> &Terms {
        &self.run.terms
    }

    pub fn uses(&self, letter: Letter) -> bool {
        self.reading.vocabulary.used.contains(&letter)
    }

    /// The term that can be taken away: the last that no key uses.
    pub fn spare_term(&self) -> Option<Letter> {
        let letters = self.terms().letters();
        letters.iter().copied().rfind(|&letter| letters.len() > 2 && !self.uses(letter))
    }
}

impl Default for State {
    fn default() -> Self {
        let solved = Rc::new(Solved::new(Reading::default()));
        let transcript = Transcript::default();
        let face = Face::Mechanism;
        Self { transcript, error: None, solved, step: 0, picked: Slip(0), face, marking: false, replaced: 0, opened: 0 }
    }
}

/// States are never changed once shared, so one is equal only to itself.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        let solved = self.solved.clone();
        let (transcript, change) = match action {
            Action::Type(text) => (self.transcript.typed(text), Change::Typing(Role::Definition, 0)),
            Action::ReadAs(notation) => (self.transcript.read_as(notation), Change::Edit),
            // These would write over a text that has not been read.
            Action::Press(_) | Action::Join(_) | Action::Mark(_) | Action::MarkAll(_) if self.error.is_some() => {
                return Change::None;
            }
            Action::Press(key) => return self.press(key),
            Action::Join(key) => return self.join(key),
            Action::Finis => {
                (Transcript { terms: Terms::first(solved.terms().len()), ..Transcript::default() }, Change::Rewrite)
            }
            Action::AddTerm | Action::DropTerm => {
                let mut terms = solved.terms().clone();
                let next = Letter::all().find(|&letter| !terms.contains(letter));
                match (action, next, solved.spare_term()) {
                    (Action::AddTerm, Some(letter), _) if terms.insert(letter).is_ok() => {}
                    (Action::DropTerm, _, Some(letter)) => terms.remove(letter),
                    _ => return Change::None,
                }
                (Transcript { terms, ..self.transcript.clone() }, Change::Edit)
            }
            Action::Mark(slip) => {
                let mut survivors = solved.survivors.clone();
                survivors.set(slip, !survivors.contains(slip));
                self.picked = slip;
                (Transcript::leaving(&solved.reading, &survivors), Change::Rewrite)
            }
            Action::MarkAll(alive) => {
                let survivors =
                    if alive { Slips::all(solved.terms().len()) } else { Slips::none(solved.terms().len()) };
                (Transcript::leaving(&solved.reading, &survivors), Change::Rewrite)
            }
            setting => {
                self.set(&setting);
                return Change::None;
            }
        };
        let change = if transcript == self.transcript { Change::None } else { change };
        self.take(transcript);
        change
    }

    fn open(&mut self, work: Work) {
        if let Work::Piano(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Piano(self.transcript.clone())
    }

    fn place(&self) -> Place {
        Place::at(self.step)
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Seek(place.step));
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Slip(slip)) if slip < self.solved.terms().slip_count() => {
                self.apply(Action::Seek(usize::MAX));
                self.apply(Action::Pick(Slip(slip)))
            }
            _ => Change::None,
        }
    }
}

impl State {
    /// Opens `transcript`. If it has a fault, what comes before the fault is played.
    fn restore(&mut self, transcript: Transcript) {
        self.take(transcript);
        self.opened += 1;
        if let Some(fault) = &self.error
            && self.solve(&self.transcript.before(fault)).is_err()
        {
            self.solved = Self::default().solved;
            self.step = 0;
            self.picked = Slip(0);
        }
    }

    /// Takes on an edited `transcript`, played to its end.
    fn take(&mut self, transcript: Transcript) {
        self.error = self.solve(&transcript).err();
        self.transcript = transcript;
        self.replaced = 0;
    }

    fn solve(&mut self, transcript: &Transcript) -> Result<()> {
        self.solved = Rc::new(Solved::new(transcript.read()?));
        self.step = self.solved.run.len();
        self.picked.0 %= self.solved.terms().slip_count();
        Ok(())
    }

    fn set(&mut self, setting: &Action) {
        match *setting {
            Action::Seek(step) => (self.step, self.replaced) = (step.min(self.solved.run.len()), 0),
            Action::Pick(slip) => self.picked = slip,
            Action::ShowFace(face) => self.face = face,
            Action::SetMarking(marking) => (self.marking, self.step) = (marking, self.solved.run.len()),
            _ => {}
        }
    }

    /// A key acts on the rods as they stand, so it replaces the strokes ahead, unless it is the next of them.
    fn press(&mut self, key: Key) -> Change {
        let (played, ahead) = self.solved.reading.strokes.split_at(self.step);
        if ahead.first() == Some(&Stroke::from(key)) {
            self.step += 1;
            return Change::None;
        }
        let replaced = ahead.len();
        self.play([played, &[key.into()]].concat());
        self.replaced = replaced;
        if replaced > 0 { Change::Rewrite } else { Change::Edit }
    }

    fn join(&mut self, key: Key) -> Change {
        let mut strokes = self.solved.reading.strokes.clone();
        if self.step < strokes.len() || !strokes.last_mut().is_some_and(|last| last.join(key)) {
            return self.press(key);
        }
        self.play(strokes);
        Change::Amend
    }

    fn play(&mut self, strokes: Vec<Stroke>) {
        self.take(self.transcript.with_strokes(&self.solved.reading, strokes));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        actions.into_iter().for_each(|action| _ = state.apply(action));
        state
    }

    fn key(name: &str) -> Key {
        Key::named(name).unwrap()
    }

    #[test]
    fn a_fault_keeps_the_text_and_the_last_good_problem() {
        let state = after([Action::Type("A is B".into()), Action::Type("A is B (".into())]);
        assert_eq!(
            (state.transcript.text.as_str(), state.error.is_some(), state.solved.survivors.count()),
            ("A is B (", true, 12)
        );
    }

    #[test]
    fn keys_leave_a_faulty_text_alone_and_opening_one_plays_its_own_start() {
        let mut state =
            after([Action::Type("A is B".into()), Action::Type("A is BC. (".into()), Action::Press(key("As"))]);
        assert_eq!(state.transcript.text, "A is BC. (");
        state.restore(state.transcript.clone());
        assert_eq!(state.solved.survivors.count(), 10);
    }

    #[test]
    fn a_key_in_the_middle_plays_along_or_replaces_the_rest() {
        let start = [Action::Type("A is B. B is C.".into()), Action::Seek(1), Action::Press(key("=>"))];
        let along = after(start.clone());
        assert_eq!((along.step, along.transcript.text.as_str()), (2, "A is B. B is C."));
        let apart = after(start.into_iter().chain([Action::Press(key("Da"))]));
        assert_eq!((apart.replaced, apart.transcript.text.as_str()), (6, "A => D"));
    }

    #[test]
    fn only_letters_of_one_side_join() {
        let state = after([
            Action::Press(key("As")),
            Action::Join(key("bs")),
            Action::Join(key("=>")),
            Action::Join(key("Ca")),
        ]);
        assert_eq!(Stroke::write_all(&state.solved.reading.strokes), "As&bs => Ca");
    }

    #[test]
    fn marking_writes_premises_in_the_users_words() {
        let start = [Action::Type("ox is horned".into()), Action::DropTerm, Action::DropTerm, Action::MarkAll(true)];
        let state = after(start.into_iter().chain([Action::Mark(Slip(1)), Action::Mark(Slip(2))]));
        assert_eq!(state.transcript.text, "ox = horned.");
    }

    #[test]
    fn terms_run_from_two_to_twenty_and_used_ones_stay() {
        assert_eq!(after(vec![Action::AddTerm; 30]).solved.terms().len(), 20);
        let state = after([Action::Type("A is D".into())].into_iter().chain(vec![Action::DropTerm; 4]));
        assert_eq!(state.solved.terms().to_string(), "AD");
    }
}
