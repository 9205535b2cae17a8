//! The state of a sheet of exercises, with the editor of the answer on show inside it.

use std::rc::Rc;

use web_sys::File;

use crate::{
    Error,
    document::{Answer, AnswerKind, Exercise, ExerciseSheet, Work},
    exercise::{Mark, Play},
    ui::{
        jobs::Job,
        parts::folder::is_zip,
        view::{AnyAction, AnyState, Change, Handover, Role, ViewProps, ViewSpec, ViewState, view_for},
    },
};

pub type Props = ViewProps<State>;

/// Each with its path.
pub type Files = Rc<[(String, File)]>;

/// What has been dropped to be marked.
#[derive(Clone, Default, PartialEq)]
pub struct Marking {
    pub files: Files,
    /// One that is waiting to be filled.
    pub gradebook: Option<File>,
}

/// What the teacher is looking at, of a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// A student and an exercise.
    Cell(usize, usize),
    /// A submission that counts for nothing.
    File(usize),
}

#[derive(Clone, Default)]
pub struct State {
    /// Those that an answer can be edited in.
    views: &'static [ViewSpec],
    /// `None` only until one is opened.
    pub sheet: Option<ExerciseSheet>,
    pub editor: Option<AnyState>,
    /// Counts the editors opened, so that nothing typed in one shows in the next.
    pub editors: usize,
    pub checking: Option<Rc<Job>>,
    /// Of the last check, and whether the answer has been edited since.
    pub mark: Option<(Rc<Mark>, bool)>,
    /// Counts the times that its counterexample has been played, until the next edit.
    pub playing: Option<usize>,
    pub is_marking: bool,
    pub marking: Marking,
    /// With its answer, if that can be read. It takes the editor's place, and is no part of the document.
    pub reviewed: Option<(Subject, Option<AnyState>)>,
}

#[derive(Clone)]
pub enum Action {
    Edit(AnyAction),
    Turn(usize),
    Check,
    Marked(Rc<Mark>),
    Play,
    StartAgain,
    /// The student gives their name.
    Sign(String),
    MarkClass(bool),
    /// A class's files, its gradebook, or both.
    TakeFiles(Files),
    ClearClass,
    Fill(Option<File>),
    Review(Subject, Option<Rc<Work>>, Option<Play>),
    EndReview,
    Revise(Rc<Exercise>),
    /// The exercise on show goes to this place.
    Move(usize),
    Remove,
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
        let (Some(sheet), Some(editor)) = (&mut self.sheet, &mut self.editor) else { return Change::None };
        let shown = sheet.shown;
        let exercise = sheet.exercise().clone();
        match action {
            Action::Edit(action) => match &mut self.reviewed {
                Some((_, reviewed)) => _ = reviewed.as_mut().map(|reviewed| reviewed.apply(action)),
                None => {
                    let (change, _) = editor.apply(action);
                    // Running a word, or turning to another tab, leaves the answer as it was checked.
                    let is_a_look = match change {
                        Change::Amend => exercise.kind == AnswerKind::Formula,
                        _ => matches!(change, Change::None | Change::Typing(Role::Input, _)),
                    };
                    return self.keep(change, !is_a_look);
                }
            },
            Action::Turn(to) if to != shown => {
                self.revise(|sheet| sheet.shown = to);
                return Change::Amend;
            }
            Action::Check => {
                let answer = Rc::new(editor.work());
                self.checking = Some(Rc::new(match exercise.assessed {
                    Some(_) => Job::CheckSamples { exercise, answer },
                    None => Job::Mark { exercise, answer },
                }));
                self.mark = None;
            }
            Action::Marked(mark) if self.checking.take().is_some() => {
                sheet.items[shown].1.score = exercise.assessed.is_none().then_some(mark.score);
                self.mark = Some((mark, false));
                return Change::Amend;
            }
            Action::Play => {
                let witness = self.mark.as_ref().and_then(|(mark, _)| mark.witness.clone());
                let change = witness.map_or(Change::None, |witness| editor.receive(Handover::Play(witness.play)));
                self.playing =
                    Some(self.playing.map_or(0, |times| times + 1)).filter(|_| exercise.kind != AnswerKind::Premises);
                return self.keep(change, false);
            }
            Action::StartAgain => return self.revise(|sheet| sheet.items[shown].1 = Answer::default()),
            Action::Sign(name) => {
                sheet.student = name;
                return Change::Typing(Role::Other, 1);
            }
            Action::MarkClass(is_marking) => {
                self.is_marking = is_marking;
                self.reviewed = None;
            }
            Action::TakeFiles(_) if sheet.is_assessed() => {
                let error = Error::invalid("An assessed copy cannot mark a class. Open the teacher's own sheet.");
                self.mark = Some((Rc::new(Mark::unreadable(&error)), false));
            }
            Action::TakeFiles(files) => self.take_files(files),
            Action::ClearClass => self.marking = Marking::default(),
            Action::Fill(gradebook) => self.marking.gradebook = gradebook,
            Action::Review(subject, work, play) => return self.review(subject, work, play),
            Action::EndReview => self.reviewed = None,
            Action::Revise(revised) => {
                return self
                    .revise(|sheet| sheet.items[shown] = (revised, Answer { score: None, ..sheet.answer().clone() }));
            }
            Action::Move(to) if to < sheet.items.len() => {
                return self.revise(|sheet| {
                    sheet.items.swap(shown, to);
                    sheet.shown = to;
                });
            }
            Action::Remove if sheet.items.len() > 1 => return self.revise(|sheet| _ = sheet.items.remove(shown)),
            Action::Turn(_) | Action::Marked(_) | Action::Move(_) | Action::Remove => {}
        }
        Change::None
    }

    fn open(&mut self, work: Work) {
        if let Work::Exercises(sheet) = work {
            self.restore(sheet);
        }
    }

    fn work(&self) -> Work {
        self.sheet.clone().map_or_else(|| Work::Automata(Default::default()), Work::Exercises)
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Answer(work) => self.hand_in(work),
            Handover::Class(files) => self.apply(Action::TakeFiles(files)),
            _ => Change::None,
        }
    }
}

/// The usual view of `work`, ready for the answer that `exercise` asks for.
fn editor_for(views: &'static [ViewSpec], work: Work, exercise: Option<&Exercise>) -> Option<AnyState> {
    let view = view_for(views, &work).filter(|view| view.sets_exercises);
    // A document made by hand may hold any work as an answer.
    let view = view.or_else(|| view_for(views, &Work::Automata(Default::default())))?;
    let mut editor = (view.blank)(views);
    editor.open(work);
    if let Some(exercise) = exercise {
        editor.receive(Handover::Ask(exercise.kind));
    }
    Some(editor)
}

impl State {
    pub fn new(views: &'static [ViewSpec]) -> Self {
        Self { views, ..Self::default() }
    }

    fn restore(&mut self, sheet: ExerciseSheet) {
        let exercise = sheet.exercise();
        let work =
            sheet.answer().work.as_deref().or(exercise.start.as_ref()).cloned().unwrap_or_else(|| exercise.blank());
        let is_same_exercise = self.sheet.as_ref().is_some_and(|old| old.exercise() == exercise);
        match &mut self.editor {
            // An undo should leave the editor's tabs and camera as they are.
            Some(editor) if is_same_exercise && view_for(self.views, &editor.work()) == view_for(self.views, &work) => {
                editor.open(work)
            }
            _ => {
                self.editor = editor_for(self.views, work, Some(exercise));
                self.editors += 1;
            }
        }
        // A class is not carried over to another sheet.
        let is_known =
            |own: &Rc<Exercise>| self.sheet.iter().flat_map(ExerciseSheet::exercises).any(|old| old.id == own.id);
        if sheet.is_assessed() || !sheet.exercises().any(is_known) {
            self.is_marking = false;
            self.marking = Marking::default();
        }
        self.sheet = Some(sheet);
        self.checking = None;
        self.mark = None;
        self.playing = None;
        self.reviewed = None;
    }

    pub fn answer(&self) -> Option<Work> {
        self.editor.as_ref().map(AnyState::work)
    }

    /// Keeps what is in the editor, after a change to it.
    fn keep(&mut self, change: Change, is_edit: bool) -> Change {
        if let (Some(work), Some(sheet)) = (self.answer(), &mut self.sheet) {
            let answer = &mut sheet.items[sheet.shown].1;
            // Laying out a diagram is no change, but should be kept with an answer that has been begun.
            if change != Change::None || answer.work.is_some() {
                answer.work = Some(Rc::new(work));
            }
            if is_edit {
                answer.score = None;
                self.checking = None;
                self.playing = None;
                self.mark.iter_mut().for_each(|(_, is_stale)| *is_stale = true);
            }
        }
        // The sheet keeps its title whatever is done to an answer.
        match change {
            Change::Rewrite => Change::Edit,
            Change::Typing(..) => Change::Typing(Role::Other, 0),
            change => change,
        }
    }

    /// Takes a file's work as the answer, if it is for the same editor.
    fn hand_in(&mut self, work: Rc<Work>) -> Change {
        let fits = |own: Work| std::mem::discriminant(&own) == std::mem::discriminant(&work);
        match self.answer().is_some_and(fits) {
            true => self.revise(|sheet| sheet.items[sheet.shown].1 = Answer { work: Some(work), score: None }),
            false => Change::None,
        }
    }

    /// A CSV that comes alone, or beside nothing but zips and folders, is a gradebook and not an answer.
    fn take_files(&mut self, files: Files) {
        let loose = Vec::from_iter(files.iter().filter(|(path, file)| !path.contains('/') && !is_zip(file)));
        let is_table =
            |path: &str| [".csv", ".tsv", ".xls", ".xlsx"].iter().any(|end| path.to_lowercase().ends_with(end));
        let mut answers = files.to_vec();
        if let [(path, gradebook)] = loose[..]
            && is_table(path)
        {
            self.marking.gradebook = Some(gradebook.clone());
            answers.retain(|(own, _)| own != path);
        }
        if !answers.is_empty() {
            self.marking.files = answers.into();
        }
        self.is_marking = true;
        self.reviewed = None;
    }

    /// The sheet turns to the exercise of a cell, so that its prompt stands above the answer.
    fn review(&mut self, subject: Subject, work: Option<Rc<Work>>, play: Option<Play>) -> Change {
        let place = if let Subject::Cell(_, exercise) = subject { Some(exercise) } else { None };
        let change = place.map_or(Change::None, |place| self.apply(Action::Turn(place)));
        let exercise = self.sheet.as_ref().filter(|_| place.is_some()).map(|sheet| &**sheet.exercise());
        let mut editor = work.and_then(|work| editor_for(self.views, Rc::unwrap_or_clone(work), exercise));
        if let (Some(editor), Some(play)) = (&mut editor, play) {
            editor.receive(Handover::Play(play));
        }
        self.editors += 1;
        self.reviewed = Some((subject, editor));
        change
    }

    fn revise(&mut self, change: impl FnOnce(&mut ExerciseSheet)) -> Change {
        let Some(mut sheet) = self.sheet.clone() else { return Change::None };
        change(&mut sheet);
        sheet.shown = sheet.shown.min(sheet.items.len() - 1);
        self.restore(sheet);
        Change::Edit
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        document::{Document, examples},
        exercise::Examiner,
        ui::automata::{self, Field},
    };

    fn typed(field: Field, text: &str) -> Action {
        Action::Edit(Rc::new(automata::Action::Type(field, text.into())))
    }

    fn check(state: &mut State) {
        state.apply(Action::Check);
        let examiner = Examiner::new(state.sheet.as_ref().unwrap().exercise().clone()).unwrap();
        state.apply(Action::Marked(Rc::new(examiner.mark(&state.answer().unwrap()))));
    }

    #[test]
    fn a_result_outlasts_a_run_and_a_turn_but_not_an_edit() {
        let mut state = State::new(&[automata::spec::VIEW]);
        let Work::Exercises(sheet) = Document::read(examples::EXERCISES[0].1).unwrap().work else { panic!("no sheet") };
        state.restore(sheet);
        let right = |state: &State| state.sheet.as_ref().unwrap().answer().is_right();
        state.apply(Action::Turn(3));
        state.apply(typed(Field::Expression, "a*"));
        check(&mut state);
        state.apply(Action::Play);
        let Some(Work::Automata(bench)) = state.answer() else { panic!("no workbench") };
        assert_eq!((bench.tab().word.as_str(), bench.tab().expression.as_str()), ("b", "a*"));

        for action in [typed(Field::Word, "aa"), Action::Turn(0), Action::Turn(3)] {
            state.apply(action);
        }
        assert_eq!(right(&state), Some(false));
        state.apply(typed(Field::Expression, "(a|ba)*b?"));
        assert_eq!(right(&state), None);
        check(&mut state);
        assert_eq!(right(&state), Some(true));
    }
}
