//! Pumping games, played on languages as users type them.

use super::described::Described;
use crate::{
    document::{Document, Work, examples},
    limits::Meter,
    model::{Word, symbol},
    pumping::{
        game::{Game, Moves, Outcome, Position, Side},
        split::{Lemma, Split},
    },
    random::Random,
};

fn games() -> impl Iterator<Item = (&'static str, Game)> {
    examples::read(examples::PUMPING).map(|(id, example)| match example.work {
        Work::Pumping(game) => (id, game),
        _ => panic!("{id} is no game"),
    })
}

fn played(game: &Game, side: Side, moves: Moves) -> Position {
    Game { side, moves, ..game.clone() }
        .played(&Meter::default())
        .unwrap_or_else(|error| panic!("{}: {error}", game.language))
}

/// The examples that satisfy their lemma.
const PUMPABLE: [&str; 7] =
    ["ends-in-abb", "even-length", "thirds", "not-regular", "nested", "mirror-context-free", "bracket-grammar"];

#[test]
fn against_itself_the_page_breaks_just_the_languages_that_cannot_be_pumped() {
    assert!(games().count() >= 16);
    for (id, game) in games() {
        let length = played(&game, Side::Break, Moves::default()).moves;
        let word = played(&game, Side::Defend, length).moves;
        let split = played(&game, Side::Break, word).moves;
        let end = played(&game, Side::Defend, split);
        let expected = if PUMPABLE.contains(&id) {
            Outcome::Survived { has_better_word: false }
        } else {
            Outcome::Broken { survivor: None }
        };
        assert_eq!(end.outcome, Some(expected), "{id}: {:?}", end.moves);
    }
}

/// Every list of `parts` lengths that fits in `length`.
fn cuts(parts: usize, length: usize) -> Vec<Vec<usize>> {
    let longer =
        |cut: Vec<usize>| (0..=length - cut.iter().sum::<usize>()).map(move |next| [&cut[..], &[next]].concat());
    (0..parts).fold(vec![Vec::new()], |all, _| all.into_iter().flat_map(longer).collect())
}

#[test]
fn if_any_split_survives_the_page_plays_one() {
    let mut random = Random::seeded(7);
    let meter = Meter::default();
    let mut survivals = [0, 0];
    for (id, game) in games() {
        let described = Described::read(&game.language).unwrap();
        let language = described.language(&meter);
        let mut draw = || {
            let mut word: Word = (0..3 + random.below(6))
                .map(|_| language.alphabet[random.below(language.alphabet.len())].clone())
                .collect();
            if random.below(2) == 0 {
                word.sort();
            }
            word
        };
        for word in (0..300).map(|_| draw()).filter(|word: &Word| language.contains(word).unwrap()).take(4) {
            let p = 3;
            let is_legal = |cut: &Vec<usize>| match cut[..] {
                [x, y] => y > 0 && x + y <= p,
                [_, v, x, y] => v + y > 0 && v + x + y <= p,
                _ => false,
            };
            let survives =
                |cut: Vec<usize>| (0..=12).all(|i| language.contains(&Split(cut.clone()).pump(&word, i)).unwrap());
            let any = cuts(game.lemma.parts().len() - 1, word.len()).into_iter().filter(is_legal).any(survives);
            let position =
                played(&game, Side::Break, Moves { length: Some(p), word: Some(word.concat()), ..Moves::default() });
            assert!(is_legal(&position.moves.split.unwrap().0), "{id}");
            assert_eq!(position.stays.iter().all(|&stays| stays), any, "{id} on {}", word.concat());
            survivals[usize::from(any)] += 1;
        }
    }
    assert!(survivals.iter().all(|&count| count > 10), "{survivals:?}");
}

#[test]
fn a_split_is_pumped_as_the_lemma_says() {
    let word: Word = "abcde".chars().map(symbol).collect();
    assert_eq!([0, 3].map(|i| Split(vec![1, 2]).pump(&word, i).concat()), ["ade", "abcbcbcde"]);
    assert_eq!(Split(vec![1, 1, 1, 1]).pump(&word, 2).concat(), "abbcdde");
}

#[test]
fn textbooks_words_win_and_their_famous_mistakes_lose() {
    for (language, lemma, word, wins) in [
        ("#a = #b", Lemma::Regular, "a^p b^p", true),
        ("#a = #b", Lemma::Regular, "(ab)^p", false),
        ("ww", Lemma::Regular, "a^p b a^p b", true),
        ("ww", Lemma::Regular, "a^2p", false),
        ("ww", Lemma::ContextFree, "a^p b a^p b", false),
        ("ww", Lemma::ContextFree, "a^p b^p a^p b^p", true),
        ("a^n b^m : n ≠ m", Lemma::Regular, "a^p b^(p+1)", false),
        ("a^n b^m : n ≠ m", Lemma::Regular, "a^p b^(p+p!)", true),
        ("S -> aSb | ε", Lemma::Regular, "a^p b^p", true),
        ("S -> aSb | ε", Lemma::ContextFree, "a^p b^p", false),
        ("a^n b^m : n ≥ 12", Lemma::Regular, "a^p", false),
        ("a^n : n mod 20 = 0", Lemma::Regular, "a^40", false),
        ("a^n b^m : n ≠ 2m", Lemma::Regular, "a^p b^14", true),
        ("{a^n b^n} ∪ {b^n a^n}", Lemma::Regular, "b^p a^p", true),
        ("S -> aS | b", Lemma::Regular, "a^p b", false),
        ("(a+b)*abb", Lemma::ContextFree, "a^p bb", false),
        ("a^n : n ≥ 10", Lemma::Regular, "a^p", false),
        (
            "pushdown\nstart: p\naccept: r\np -> p: a, ε -> A\np -> q: ε, ε -> ε\nq -> q: b, A -> ε\nq -> r: ε, Z -> ε",
            Lemma::Regular,
            "a^p b^p",
            true,
        ),
    ] {
        let game = Game { language: language.into(), lemma, ..Game::default() };
        let position = played(&game, Side::Break, Moves { word: Some(word.into()), ..Moves::default() });
        assert_eq!((position.refusal, position.stays.contains(&false)), (None, wins), "{language}: {word}");
    }
}

#[test]
fn a_regular_language_has_its_loop_and_an_illegal_word_its_reason() {
    let game = Game { language: "a(bc)*d".into(), ..Game::default() };
    let with = |word: &str| played(&game, Side::Break, Moves { word: Some(word.into()), ..Moves::default() });
    let position = with("a(bc)^p d");
    assert_eq!((position.moves.length, position.moves.split), (Some(5), Some(Split(vec![1, 2]))));
    assert_eq!(position.first_loop.unwrap().1, 1..3);
    for (word, reason) in [
        ("ad", "needs at least 5"),
        ("a^p", "not in the language"),
        ("axd", "“x” is not in"),
        ("a^999", "limit of 120"),
    ] {
        assert!(with(word).refusal.unwrap().message().contains(reason), "{word}");
    }
    for text in ["anbn", "palindromes", "equal number of a and b"] {
        assert!(Described::read(text).is_err(), "{text}");
    }
    let unlike = Game { language: "u c v : u, v ∈ {a,b}*, u ≠ v".into(), ..Game::default() };
    let chosen = played(&unlike, Side::Defend, Moves { length: Some(4), ..Moves::default() }).moves;
    assert!(played(&unlike, Side::Break, chosen).stays.contains(&false));
    let bounded = Game { language: "a^n : n < 20".into(), ..Game::default() };
    assert!(played(&bounded, Side::Break, Moves::default()).lacks_words);
    let short = Moves { length: Some(4), word: Some("a^p".into()), ..Moves::default() };
    assert_eq!(played(&bounded, Side::Break, short).stays.iter().position(|stays| !stays), Some(17));
    let finite = Game { language: "ab|c".into(), ..Game::default() };
    assert_eq!(
        played(&finite, Side::Defend, Moves { length: Some(3), ..Moves::default() }).outcome,
        Some(Outcome::NoWord)
    );
}

#[test]
fn a_stored_game_opens_with_its_moves() {
    let text = include_str!("../../tests/frozen/v4-pumping.json");
    let document = Document::read(text).unwrap();
    assert_eq!(document.write(), text);
    let Work::Pumping(game) = document.work else { panic!("no game") };
    let position = game.played(&Meter::default()).unwrap();
    assert_eq!((position.moves, position.outcome), (game.moves, Some(Outcome::Broken { survivor: None })));
}
