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
        performance::Performance,
        score::{Reading, Score},
        slips::Slips,
        terms::{Letter, Slip, Terms},
    },
    ui::view::{Change, Handover, Role, ViewProps, ViewState},
};

pub type Props = ViewProps<State>;

#[derive(Clone)]
pub struct State {
    pub score: Score,
    /// Why `score` cannot be played, if it cannot.
    pub error: Option<Error>,
    /// The last score that could.
    pub piece: Rc<Piece>,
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

/// A score with all that is worked out from it once.
pub struct Piece {
    pub reading: Reading,
    pub performance: Performance,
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

impl Piece {
    fn new(reading: Reading) -> Self {
        let performance = Performance::new(reading.strokes.clone(), reading.vocabulary.terms.clone());
        let survivors = performance.rods(performance.len()).survivors();
        Self { descriptions: describe(&survivors, &performance.terms), reading, performance, survivors }
    }

    pub fn terms(&self) -> &Terms {
        &self.performance.terms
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
        let piece = Rc::new(Piece::new(Reading::default()));
        let score = Score::default();
        let face = Face::Mechanism;
        Self { score, error: None, piece, step: 0, picked: Slip(0), face, marking: false, replaced: 0, opened: 0 }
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
        let piece = self.piece.clone();
        let (score, change) = match action {
            Action::Type(text) => (self.score.typed(text), Change::Typing(Role::Definition, 0)),
            Action::ReadAs(notation) => (self.score.read_as(notation), Change::Edit),
            // These would write over a text that has not been read.
            Action::Press(_) | Action::Join(_) | Action::Mark(_) | Action::MarkAll(_) if self.error.is_some() => {
                return Change::None;
            }
            Action::Press(key) => return self.press(key),
            Action::Join(key) => return self.join(key),
            Action::Finis => (Score { terms: Terms::first(piece.terms().len()), ..Score::default() }, Change::Rewrite),
            Action::AddTerm | Action::DropTerm => {
                let mut terms = piece.terms().clone();
                let next = Letter::all().find(|&letter| !terms.contains(letter));
                match (action, next, piece.spare_term()) {
                    (Action::AddTerm, Some(letter), _) if terms.insert(letter).is_ok() => {}
                    (Action::DropTerm, _, Some(letter)) => terms.remove(letter),
                    _ => return Change::None,
                }
                (Score { terms, ..self.score.clone() }, Change::Edit)
            }
            Action::Mark(slip) => {
                let mut survivors = piece.survivors.clone();
                survivors.set(slip, !survivors.contains(slip));
                self.picked = slip;
                (Score::leaving(&piece.reading, &survivors), Change::Rewrite)
            }
            Action::MarkAll(alive) => {
                let survivors = if alive { Slips::all(piece.terms()) } else { Slips::none(piece.terms()) };
                (Score::leaving(&piece.reading, &survivors), Change::Rewrite)
            }
            setting => {
                self.set(&setting);
                return Change::None;
            }
        };
        let change = if score == self.score { Change::None } else { change };
        self.take(score);
        change
    }

    fn open(&mut self, work: Work) {
        if let Work::Piano(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Piano(self.score.clone())
    }

    fn place(&self) -> Place {
        Place::at(self.step)
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Seek(place.step));
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Slip(slip)) if slip < self.piece.terms().slip_count() => {
                self.apply(Action::Seek(usize::MAX));
                self.apply(Action::Pick(Slip(slip)))
            }
            _ => Change::None,
        }
    }
}

impl State {
    /// Opens `score`. If it has a fault, what comes before the fault is played.
    fn restore(&mut self, score: Score) {
        self.take(score);
        self.opened += 1;
        if let Some(fault) = &self.error
            && self.perform(&self.score.before(fault)).is_err()
        {
            self.piece = Self::default().piece;
            self.step = 0;
            self.picked = Slip(0);
        }
    }

    /// Takes on an edited `score`, played to its end.
    fn take(&mut self, score: Score) {
        self.error = self.perform(&score).err();
        self.score = score;
        self.replaced = 0;
    }

    fn perform(&mut self, score: &Score) -> Result<()> {
        self.piece = Rc::new(Piece::new(score.read()?));
        self.step = self.piece.performance.len();
        self.picked.0 %= self.piece.terms().slip_count();
        Ok(())
    }

    fn set(&mut self, setting: &Action) {
        match *setting {
            Action::Seek(step) => (self.step, self.replaced) = (step.min(self.piece.performance.len()), 0),
            Action::Pick(slip) => self.picked = slip,
            Action::ShowFace(face) => self.face = face,
            Action::SetMarking(marking) => (self.marking, self.step) = (marking, self.piece.performance.len()),
            _ => {}
        }
    }

    /// A key acts on the rods as they stand, so it replaces the strokes ahead, unless it is the next of them.
    fn press(&mut self, key: Key) -> Change {
        let (played, ahead) = self.piece.reading.strokes.split_at(self.step);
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
        let mut strokes = self.piece.reading.strokes.clone();
        if self.step < strokes.len() || !strokes.last_mut().is_some_and(|last| last.join(key)) {
            return self.press(key);
        }
        self.play(strokes);
        Change::Amend
    }

    fn play(&mut self, strokes: Vec<Stroke>) {
        self.take(self.score.performed(&self.piece.reading, strokes));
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
    fn a_fault_keeps_the_text_and_the_last_good_piece() {
        let state = after([Action::Type("A is B".into()), Action::Type("A is B (".into())]);
        assert_eq!(
            (state.score.text.as_str(), state.error.is_some(), state.piece.survivors.count()),
            ("A is B (", true, 12)
        );
    }

    #[test]
    fn keys_leave_a_faulty_text_alone_and_opening_one_plays_its_own_start() {
        let mut state =
            after([Action::Type("A is B".into()), Action::Type("A is BC. (".into()), Action::Press(key("As"))]);
        assert_eq!(state.score.text, "A is BC. (");
        state.restore(state.score.clone());
        assert_eq!(state.piece.survivors.count(), 10);
    }

    #[test]
    fn a_key_in_the_middle_plays_along_or_replaces_the_rest() {
        let start = [Action::Type("A is B. B is C.".into()), Action::Seek(1), Action::Press(key("=>"))];
        let along = after(start.clone());
        assert_eq!((along.step, along.score.text.as_str()), (2, "A is B. B is C."));
        let apart = after(start.into_iter().chain([Action::Press(key("Da"))]));
        assert_eq!((apart.replaced, apart.score.text.as_str()), (6, "A => D"));
    }

    #[test]
    fn only_letters_of_one_side_join() {
        let state = after([
            Action::Press(key("As")),
            Action::Join(key("bs")),
            Action::Join(key("=>")),
            Action::Join(key("Ca")),
        ]);
        assert_eq!(Stroke::write_all(&state.piece.reading.strokes), "As&bs => Ca");
    }

    #[test]
    fn marking_writes_premises_in_the_users_words() {
        let start = [Action::Type("ox is horned".into()), Action::DropTerm, Action::DropTerm, Action::MarkAll(true)];
        let state = after(start.into_iter().chain([Action::Mark(Slip(1)), Action::Mark(Slip(2))]));
        assert_eq!(state.score.text, "ox = horned.");
    }

    #[test]
    fn terms_run_from_two_to_twenty_and_used_ones_stay() {
        assert_eq!(after(vec![Action::AddTerm; 30]).piece.terms().len(), 20);
        let state = after([Action::Type("A is D".into())].into_iter().chain(vec![Action::DropTerm; 4]));
        assert_eq!(state.piece.terms().to_string(), "AD");
    }
}
