use crate::{
    ErrorKind::{self, *},
    piano::{conclusions::describe, *},
};

fn read(text: &str) -> Problem {
    Options::default().read(text).unwrap()
}

fn keys(text: &str) -> String {
    read(text).keys().map(|key| key.to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn texts_play_their_keys() {
    for (text, played) in [
        ("", ""),
        (" \n\u{feff}", ""),
        ("AD + aC => cB.", "As Ds +s as Cs => ca Ba ."),
        ("A D or a C ⇒ c and B •", "As Ds +s as Cs => ca Ba ."),
        ("As Ds +s as Cs ⇒ ca Ba • Bs ⇒ Da +a Aa ca •", "As Ds +s as Cs => ca Ba . Bs => Da +a Aa ca ."),
        ("A is B v C", "As => Ba +a Ca ."),
        ("All men are mortal. No god is mortal. Socrates is not a god", "As => Ba . Cs => ba . Ds => ca ."),
        ("A IS not B", "As => ba ."),
        ("A = AB", "As => Aa Ba . As Bs => Aa ."),
        ("A is B\r\n\r\nB is d\n", "As => Ba . Bs => da ."),
        ("A is B\n + C", "As => Ba +a Ca ."),
        ("A is B. A? Ab.", "As => Ba . As . As bs ."),
        ("Iron and heavy is METAL. metal is not wood.", "As Bs => Ca . Cs => da ."),
        ("iron is metal and metal is not wood", "As => Ba . Bs => ca ."),
        ("“Pig  iron” is non-wood, \"is\". \"pig iron\" are café", "As => ba Ca . As => Da ."),
    ] {
        assert_eq!(keys(text), played, "{text}");
    }
}

#[test]
fn notations_are_told_apart() {
    for text in
        ["A is B", "abc is d", "BA is dc", "DE => abc", "Ef => d", "HK is L", "De = DeBC", "Aa => B", "xyz => p"]
    {
        assert_eq!(read(text).notation, Notation::Letters, "{text}");
    }
    for text in [
        "cat is bad",
        "dad is bad",
        "Ada is bad",
        "Man is Mortal",
        "IRON IS METAL",
        "rain => wet",
        "ox is \"a\"",
        "A is fish",
    ] {
        assert_eq!(read(text).notation, Notation::Words, "{text}");
    }
    let as_words = Options::default().notation(Notation::Words).terms("AB");
    assert_eq!(solve("cab is bad", &as_words).unwrap().survivors, ["AB", "aB", "ab"]);
}

#[test]
fn faults_have_a_place_and_a_cause() {
    let too_many: String = (0..21).map(|n| format!("term{n} is term0.\n")).collect();
    let cases: [(&str, ErrorKind, (usize, usize), &str); 16] = [
        ("A is", Syntax, (1, 5), "Expected a letter next"),
        ("A", Syntax, (1, 2), "Expected “is” next"),
        ("=> B", Syntax, (1, 1), "found “=>”"),
        ("A => B.\nB => + C", Syntax, (2, 6), "found “+”"),
        ("A => B => C", Syntax, (1, 8), "one “is”"),
        ("AB + CD => B1", Syntax, (1, 13), "found “1”"),
        ("A => (B)", Syntax, (1, 6), "no brackets"),
        ("A => not BC", Syntax, (1, 10), "one letter"),
        ("A + B.", Syntax, (1, 6), "strike slips out"),
        ("Some men are wise", Syntax, (1, 1), "cannot say “some”"),
        ("no cat is dog or fox", Syntax, (1, 1), "one term"),
        ("nothing is gold", Syntax, (1, 1), "not a term"),
        ("gold is AB", Syntax, (1, 9), "one notation"),
        ("pig iron is metal", Syntax, (1, 5), "quote a term"),
        ("iron is \"base metal", Syntax, (1, 9), "not closed"),
        (&too_many, Limit, (21, 1), "20 terms"),
    ];
    for (text, kind, place, cause) in cases {
        let error = solve(text, &Options::default()).unwrap_err();
        assert_eq!((error.kind(), (error.line().unwrap(), error.column().unwrap())), (kind, place), "{text}");
        assert!(error.message().contains(cause), "{text}: {error}");
    }
}

#[test]
fn given_terms_are_kept_to() {
    let kind = |text, terms| solve(text, &Options::default().terms(terms)).unwrap_err().kind();
    assert_eq!([kind("A is C", "AB"), kind("", "AA"), kind("", "A1"), kind("ox is cow or hen", "AB")], [Invalid; 4]);
    assert_eq!(kind("", "ABCDEFGHIJKLMNOPQRSTU"), Limit);
    assert_eq!(solve("A is B", &Options::default().terms("BA")).unwrap().survivors, ["BA", "Ba", "ba"]);
    assert_eq!(solve("A is H", &Options::default()).unwrap().survivors[0], "ABCDH");
}

#[test]
fn a_vanished_letter_is_not_an_empty_face() {
    let contradiction = solve("A is B. A is b.", &Options::default()).unwrap();
    assert_eq!((contradiction.survivors.len(), contradiction.vanished), (8, vec!["A".to_owned()]));
    assert!(solve("A = a", &Options::default()).unwrap().survivors.is_empty());
}

#[test]
fn conclusions_may_use_names_letters_or_new_terms() {
    let ask = |conclusion| follows("iron is metal. metal is not wood.", conclusion, &Options::default());
    assert!(ask("Wood is not IRON?").unwrap().holds);
    assert!(ask("A => c").unwrap().holds);
    assert_eq!(ask("metal is iron").unwrap().counterexample.unwrap(), "aBcD");
    assert_eq!(ask("iron is heavy").unwrap().counterexample.unwrap(), "ABcd");
    let of_letters = follows("A is B", "pigs are flying", &Options::default()).unwrap();
    assert_eq!(of_letters.counterexample.unwrap(), "ABCd");
    assert_eq!([ask("").unwrap_err().kind(), ask("iron?").unwrap_err().kind()], [Syntax; 2]);
}

#[test]
fn descriptions_say_what_is_particular_to_a_term() {
    let described = |text| {
        let problem = read(text);
        let vocabulary = &problem.vocabulary;
        let survivors = Abecedarium::after(problem.keys(), &vocabulary.terms).survivors();
        let lines = describe(&survivors, &vocabulary.terms).into_iter();
        lines
            .map(|d| format!("{}: {}", d.subject, vocabulary.write_sum(&d.predicate, Notation::Letters)))
            .collect::<Vec<_>>()
    };
    assert_eq!(described("A is B. B is d."), ["A: Bd", "B: d", "b: a", "D: ab"]);
    assert_eq!(described("A is B. C is D."), ["A: B", "b: a", "C: D", "d: c"]);
    assert_eq!(described("A is B + C. B + C is D.")[0], "A: BD + CD");
    assert!(described("").is_empty());
}

#[test]
fn inverse_problems_have_short_answers() {
    assert_eq!(premises_for(&["ABC", "aBC", "abC", "abc"]).unwrap(), "A => B.\nB => C.");
    assert_eq!(premises_for(&["ABC", "aBc", "abC", "abc"]).unwrap(), "A = BC.");
    assert_eq!(premises_for(&["AB", "Ab", "aB", "ab"]).unwrap(), "");
    assert_eq!(premises_for(&[""; 0]).unwrap(), "A = a.");
    for mixed in [["AB", "AC"], ["AB", "A"], ["AB", "Aa"], ["AB", "Aé"]] {
        assert_eq!(premises_for(&mixed).unwrap_err().kind(), Invalid);
    }
}

#[test]
fn twenty_terms_work() {
    let letters: Vec<char> = ('A'..='T').collect();
    let chain: String = letters.windows(2).map(|pair| format!("{} is {}. ", pair[0], pair[1])).collect();
    let survivors = solve(&chain, &Options::default()).unwrap().survivors;
    assert_eq!(survivors.len(), 21);
    assert!(follows(&chain, "A is T", &Options::default()).unwrap().holds);
    assert_eq!(solve(&premises_for(&survivors).unwrap(), &Options::default()).unwrap().survivors, survivors);
}

#[test]
fn a_question_may_be_asked_as_in_english() {
    let premises = "All Greeks are men. All men are mortal.";
    let holds = |question| crate::piano::follows(premises, question, &Default::default()).unwrap().holds;
    assert_eq!(["Are all Greeks mortal?", "Is a mortal men?"].map(holds), [true, false]);
}

#[test]
fn typing_key_by_key_gives_the_letters_that_pasting_does_and_a_plural_is_noticed() {
    use crate::piano::transcript::Transcript;
    for text in ["All men are mortal. Socrates is a man.", "Every man is mortal. Socrates is a man."] {
        let typed =
            (1..=text.len()).fold(Transcript::default(), |transcript, end| transcript.typed(text[..end].into()));
        assert_eq!(typed.names, Transcript::default().typed(text.into()).names);
        assert_eq!(typed.read().unwrap().vocabulary.look_alikes(), text.starts_with("All").then_some(["men", "man"]));
    }
}
