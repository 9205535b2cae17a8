//! The results of section 3 of Paul Amblard's *Finite State Evaluation of Logical Formulas*, computed.
//!
//! Only the grammar, the rods' automaton and the Lustre program are given. The rest is made by the general
//! constructions.

use crate::{
    Error, Result,
    automata::{
        Dfa, Nfa,
        commutation::Commutation,
        decide::witness,
        minimize::minimize,
        product::{Operator, pair_up, product},
        subset::determinize,
    },
    document::{Work, examples},
    formats,
    limits::Meter,
    lustre::{circuit::Circuit, compile::compile, program::Program},
    model::{Alphabet, Automaton, StateId, Word},
    piano::{
        automata::{Evaluation, Position, State, Symbol, Syntax},
        key::Side,
    },
};

/// Section 1.2's second grammar, with the constants 0 and 1 for its variables.
pub const GRAMMAR: &str = r#"J -> "0s" K | "1s" K
K -> "0s" K | "1s" K | "+s" J | "=>" L
L -> "0a" M | "1a" M
M -> "0a" M | "1a" M | "+a" L | . N
N -> "0s" K | "1s" K | ε"#;

pub fn alphabet() -> Alphabet {
    Alphabet::new(&Symbol::ALL.map(|symbol| symbol.to_string().into()), [])
}

/// The five parts, and CE made of them.
pub fn program() -> Result<Program> {
    match examples::read(examples::COMPOSE).find(|(id, _)| *id == "evaluator").map(|(_, document)| document.work) {
        Some(Work::Compose(composition)) => Program::read(&composition.text),
        _ => Err(Error::invalid("The example “evaluator” is missing.")),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    SA,
    JE,
    SE,
    CE,
}

/// A DFA over `alphabet()`, with the paper's names for its states.
#[derive(Clone, Debug, PartialEq)]
pub struct Named {
    pub dfa: Dfa,
    pub names: Vec<String>,
}

fn minimal(automaton: &Automaton) -> Result<Dfa> {
    Ok(minimize(&determinize(&Nfa::compile(automaton)?.0.over(&alphabet()), &Meter::default())?).0)
}

impl Figure {
    pub const ALL: [Self; 4] = [Self::SA, Self::JE, Self::SE, Self::CE];

    /// Its name in the paper, and in `Machine::example`.
    pub fn id(self) -> &'static str {
        match self {
            Self::SA => "SA",
            Self::JE => "JE",
            Self::SE => "SE",
            Self::CE => "CE",
        }
    }

    pub fn compute(self) -> Result<Named> {
        Ok(match self {
            Self::SA => {
                let (grammar, linearity) = formats::grammar::read_regular(GRAMMAR)?;
                Named::after::<Syntax>(minimal(&grammar.to_finite_automaton(linearity))?)
            }
            Self::JE => jevons(|position| position == Position::P1),
            Self::SE => Product::compute()?.se,
            Self::CE => {
                let circuit = Circuit::new(&program()?, "CE")?;
                let dfa =
                    minimal(&compile(&circuit, Some(circuit.output_wires().start), &Meter::default())?.automaton())?;
                // The paper's V1 is the start and its V4 is false. The others are numbered as they are found.
                let mut spare = [1, 2, 3].into_iter().chain(5..);
                let number = |&accepting: &bool| if accepting { spare.next() } else { Some(4) };
                Named {
                    names: dfa.accepting.iter().filter_map(number).map(|number| format!("V{number}")).collect(),
                    dfa,
                }
            }
        })
    }
}

/// JE, taken to be true in the positions that `is_true` picks.
pub fn jevons(is_true: impl Fn(Position) -> bool) -> Named {
    let table =
        Position::ALL.iter().flat_map(|position| Symbol::ALL.map(|symbol| position.next(symbol).index() as u32));
    let accepting = Position::ALL.iter().map(|&position| is_true(position)).collect();
    Named::after::<Position>(Dfa { alphabet: alphabet(), start: 0, accepting, table: table.collect() })
}

impl Named {
    /// Names each state after the one that the paper's figure `S` is in after the same word.
    fn after<S: State>(dfa: Dfa) -> Self {
        let mut twins = vec![S::START; dfa.len()];
        for (state, step) in dfa.to_nfa().reachable() {
            if let Some((step, symbol)) = step.and_then(|step| Some((step, step.symbol()?))) {
                twins[state] = twins[step.from()].next(Symbol::ALL[symbol]);
            }
        }
        Self { names: twins.into_iter().map(S::name).collect(), dfa }
    }

    pub fn automaton(&self) -> Automaton {
        self.dfa.to_nfa().to_automaton(|state| self.names[state].clone())
    }

    /// The states that a word visits, the start included.
    pub fn follow(&self, word: &[Symbol]) -> Vec<StateId> {
        word.iter().fold(vec![self.dfa.start], |mut states, symbol| {
            states.push(self.dfa.next(states[states.len() - 1], symbol.index()));
            states
        })
    }

    /// A shortest word that just one of the two accepts.
    pub fn difference(&self, other: &Self) -> Result<Option<Word>> {
        witness([&self.dfa.to_nfa(), &other.dfa.to_nfa()], Operator::XOR, &Meter::default())
    }

    /// The minimal machine for the words that both accept, named as SE is.
    pub fn times(&self, other: &Self) -> Result<Self> {
        let both = product([&self.dfa.to_nfa(), &other.dfa.to_nfa()], Operator::AND, &Meter::default())?;
        Ok(Self::after::<Evaluation>(minimize(&determinize(&both, &Meter::default())?).0))
    }
}

/// SA × JE, and how it becomes SE.
pub struct Product {
    pub se: Named,
    /// Each reachable pair of states, by their names, with the state of SE that it becomes: figure 6.
    pub pairs: Vec<(String, Position, StateId)>,
}

impl Product {
    pub fn compute() -> Result<Self> {
        let sa = Figure::SA.compute()?;
        let je = Figure::JE.compute()?;
        let (both, pairs) = pair_up([&sa.dfa.to_nfa(), &je.dfa.to_nfa()], Operator::AND, &Meter::default())?;
        let (se, merged_into) = minimize(&Dfa::completing(&both)?);
        let cell = |(&[p, q], into): (&[Option<StateId>; 2], Option<StateId>)| {
            Some((sa.names[p?].clone(), Position::ALL[q?], into?))
        };
        Ok(Self { pairs: pairs.iter().zip(merged_into).filter_map(cell).collect(), se: Named::after::<Evaluation>(se) })
    }

    /// The rod's position in a state of SE, if that settles it.
    pub fn position(&self, state: StateId) -> Option<Position> {
        let mut positions = self.pairs.iter().filter(|pair| pair.2 == state).map(|pair| pair.1);
        positions.next().filter(|&first| positions.all(|other| other == first))
    }
}

/// The sorts of key, each with the symbols that it can be to a slip.
const KEYS: [(&str, &[Symbol]); 6] = [
    ("subject letters", &[Symbol::Constant(Side::Subject, false), Symbol::Constant(Side::Subject, true)]),
    ("the subject's “or”", &[Symbol::Or(Side::Subject)]),
    ("“is”", &[Symbol::Copula]),
    ("predicate letters", &[Symbol::Constant(Side::Predicate, false), Symbol::Constant(Side::Predicate, true)]),
    ("the predicate's “or”", &[Symbol::Or(Side::Predicate)]),
    ("Full stop", &[Symbol::FullStop]),
];

/// The chords of two or more keys that are safe: whatever each key is to a slip, neither order nor repeats matter.
pub fn safe_chords(commutation: &Commutation) -> Vec<String> {
    let safe =
        |symbols: &[Symbol]| symbols.iter().all(|a| symbols.iter().all(|b| commutation.table[a.index()][b.index()]));
    let pairs = (0..KEYS.len()).flat_map(|first| KEYS[first..].iter().map(move |second| (KEYS[first], *second)));
    // There is only one of each key that is not a letter.
    let chords =
        pairs.filter(|((a, first), (b, second))| (a != b || first.len() > 1) && safe(&[*first, *second].concat()));
    chords.map(|((a, _), (b, _))| if a == b { a.to_owned() } else { format!("{a} with {b}") }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{outside_cases, strings};

    fn symbols(word: &str) -> Vec<Symbol> {
        word.split(' ').map(|name| Symbol::ALL[alphabet().index(name).unwrap()]).collect()
    }

    fn figure(figure: Figure) -> Named {
        figure.compute().unwrap()
    }

    fn shown(word: Option<Word>) -> Option<String> {
        word.map(|word| word.join(" "))
    }

    #[test]
    #[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
    fn the_computed_machines_are_the_papers_figures() {
        let figures = outside_cases("piano/automata.json");
        assert!(alphabet().iter().map(|symbol| &**symbol).eq(strings(&figures["symbols"])));
        for id in [Figure::SA, Figure::JE, Figure::SE] {
            let Named { dfa, names } = figure(id);
            let expected = &figures[format!("{id:?}")];
            assert_eq!(
                (dfa.len(), &*names[dfa.start]),
                (expected["next"].as_object().unwrap().len(), expected["start"].as_str().unwrap())
            );
            for (state, name) in names.iter().enumerate() {
                assert_eq!(
                    (0..8).map(|symbol| &names[dfa.next(state, symbol)]).collect::<Vec<_>>(),
                    strings(&expected["next"][name])
                );
                assert_eq!(dfa.accepting[state], strings(&expected["accepting"]).contains(&name.as_str()));
            }
        }
    }

    #[test]
    fn the_two_traces() {
        let visits = |word| {
            figure(Figure::JE).follow(&symbols(word))[1..]
                .iter()
                .map(|state| (state + 1).to_string())
                .collect::<String>()
        };
        assert_eq!(visits("0s => 0a +a 0a 1a . 0s 0s +s 1s 0s => 1a 0a ."), "2222221221122221");
        assert_eq!(visits("0s => 1a +a 0a 0a . 0s 1s +s 1s 1s => 0a 0a ."), "2222221221111334");
    }

    #[test]
    fn sa_times_je_is_se_by_figure_6() {
        let product = Product::compute().unwrap();
        assert_eq!((product.pairs.len(), product.se.dfa.len()), (20, 12));
        let accepting = product.pairs.iter().filter(|pair| product.se.dfa.accepting[pair.2]);
        assert_eq!(accepting.map(|pair| (pair.0.as_str(), pair.1)).collect::<Vec<_>>(), [("N", Position::P1)]);
        assert!(product.pairs.iter().filter(|pair| pair.0 == "dead").all(|pair| product.se.names[pair.2] == "Nfa"));
        let at = |position| {
            let states = (0..12)
                .filter(|&state| product.position(state) == Some(position))
                .map(|state| product.se.names[state].as_str());
            Vec::from_iter(states.collect::<std::collections::BTreeSet<_>>()).join(" ")
        };
        assert_eq!(
            [Position::P1, Position::P2, Position::P3].map(at),
            ["Jinit Kp1 LS1 Mp1 Ntr", "Kp0 Ltr Mtr", "JS1 KS1 Mp0"]
        );
    }

    #[test]
    fn ce_has_seven_states_and_differs_from_je_only_off_the_grammar() {
        let [sa, je, se, ce] = Figure::ALL.map(figure);
        assert_eq!(ce.dfa.len(), 7);
        assert_eq!(
            shown(jevons(|position| position != Position::P4).difference(&ce).unwrap()).as_deref(),
            Some("0s .")
        );
        assert_eq!(shown(je.difference(&ce).unwrap()).as_deref(), Some("0s"));
        assert_eq!([&je, &ce].map(|machine| machine.names[machine.follow(&symbols("0s ."))[2]].as_str()), ["P1", "V4"]);
        assert_eq!([sa.times(&je).unwrap(), sa.times(&ce).unwrap()], [se.clone(), se]);
    }

    #[test]
    fn with_subj_started_at_0_ce_would_agree_on_that_word() {
        let text = program().unwrap().text.replace("true -> pre Su", "false -> pre Su");
        let circuit = Circuit::new(&Program::read(&text).unwrap(), "CE").unwrap();
        let dfa = minimal(&compile(&circuit, Some(8), &Meter::default()).unwrap().automaton()).unwrap();
        assert!(dfa.accepting[dfa.next(dfa.next(0, 0), 7)]);
    }

    #[test]
    fn only_letters_of_one_side_make_safe_chords() {
        let chords = |id| safe_chords(&Commutation::of(&minimize(&figure(id).dfa).0).unwrap());
        assert_eq!(chords(Figure::JE), ["subject letters", "predicate letters"]);
        assert!(chords(Figure::CE).contains(&"subject letters with predicate letters".to_owned()), "CE has no sides");
    }
}
