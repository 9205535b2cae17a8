use proptest::{collection::vec, prelude::*, sample::select};

use super::{Symbols, is_grammar, read, symbols_of, warnings, with_symbols, write, write_one_to_a_line};
use crate::{
    Machine, Verdict,
    grammar::{Grammar, Item, Rule},
    testing::seeded,
};

/// The rules, with every variable in brackets and a space between symbols.
fn rules(text: &str) -> String {
    let item = |item: &Item| item.variable().map_or_else(|| item.to_string(), |name| format!("<{name}>"));
    let side = |side: &[Item]| side.iter().map(item).collect::<Vec<_>>().join(" ");
    let rules = read(text).unwrap_or_else(|error| panic!("{text}: {error}")).rules();
    let line = |alike: &[Rule]| {
        let rights: Vec<String> =
            alike.iter().map(|rule| if rule.right.is_empty() { "ε".into() } else { side(&rule.right) }).collect();
        format!("{} = {}", side(&alike[0].left), rights.join(" | "))
    };
    rules.chunk_by(|a, b| a.left == b.left).map(line).collect::<Vec<_>>().join("; ")
}

/// Each text must have these rules and no warning. All that do not are listed at once.
fn check(cases: &[(&str, &str)]) {
    let found = cases.iter().map(|&(text, meant)| (text, meant, rules(text), warnings(text)));
    let wrong: Vec<_> = found.filter(|(_, meant, found, warnings)| meant != found || !warnings.is_empty()).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_empty_word_arrows_and_bars_have_many_spellings() {
    for empty in [
        "ε",
        "∈",
        "ɛ",
        "є",
        "𝜀",
        "Λ",
        "\\epsilon",
        "$\\varepsilon$",
        "Epsilon",
        "LAMBDA",
        "''",
        "\"\"",
        "",
        "<empty>",
        "%empty",
    ] {
        check(&[(&format!("S -> aSb | {empty}"), "<S> = a <S> b | ε")]);
    }
    for arrow in ["→", "-->", "⟶", "=>", "⇒", "::=", ":=", ":", "=", "\\to", "\\rightarrow"] {
        check(&[(&format!("S {arrow} aSb ∣ T\nT {arrow} c"), "<S> = a <S> b | <T>; <T> = c")]);
    }
    check(&[("S &\\to aS_1 \\mid \\lambda \\\\\nS_{1} &\\to b", "<S> = a <S_1> | ε; <S_1> = b")]);
}

#[test]
fn a_textbooks_definition_may_stand_around_the_rules() {
    for text in [
        "G = ({S, T}, {a, b}, P, S)\nT → ab\nS → aSb | T",
        "G₁ = ⟨V, Σ, S, R⟩\nT → ab\nS → aSb | T",
        "G = (V, Σ, R, S), where\nV = {S, T}\nΣ = {a, b}\nR:\nS → aSb | T\nT → ab",
        "G = ({S, T}, {a, b}, {T → ab, S → aSb | T}, S)",
        "G = (N, T, P, S)\nP: S → aSb | T\n   T → ab",
        "P = {S → aSb, S → T, T → ab}",
        "P = {\n  S → aSb | T,\n  T → ab\n}\nV = {S, T}",
        "{S → aSb | T, T → ab}",
        "G1: S → aSb | T\n    T → ab",
        "Grammar for balanced words\nS → aSb | T\nT → ab",
        "Consider these rules:\nS → aSb | T\nT → ab",
        "Non-terminals: S, T\nTerminals: a, b\nProductions:\nT -> ab\nS -> aSb | T\nStart symbol: S",
        "S → aSb   (1)\n  | T     (2)\nT → ab    (3)",
    ] {
        check(&[(text, "<S> = a <S> b | <T>; <T> = a b")]);
        assert_eq!(Machine::load(text).unwrap().run("aabb", None).verdict, Verdict::Accept, "{text}");
    }
    check(&[
        ("G = ({P}, {0, 1}, A, P)\nP → 0P0 | 1", "<P> = 0 <P> 0 | 1"),
        ("G = (V, T, P, S)\nP → a\nS → PP", "<S> = <P> <P>; <P> = a"),
        ("P = {S → {S}, S → a}", "<S> = { <S> } | a"),
        ("S → f(1)\nS → g(2)", "<S> = f ( 1 ) | g ( 2 )"),
        ("S → a (1)\nS → b (1)", "<S> = a ( 1 ) | b ( 1 )"),
        ("P : Q -> P | Q\nQ : a", "<P> = <Q> -> <P> | <Q>; <Q> = a"),
    ]);
    assert_eq!(read("Start symbol: T\nS → a").unwrap_err().message(), "The start “T” has no rule.");
    assert_eq!(read("S aSb\nS → a").unwrap_err().line(), Some(1));
}

#[test]
fn a_left_side_that_is_also_a_right_side_is_not_taken_for_a_name() {
    check(&[
        ("S → aSb\naSb → c", "<S> = a <S> b; a <S> b = c"),
        (
            "S → S₁B\nS₁ → aS₁b\nbB → bbbB\naS₁b → aa\nB → λ",
            "<S> = <S₁> <B>; <S₁> = a <S₁> b; b <B> = b b b <B>; a <S₁> b = a a; <B> = ε",
        ),
        ("S → Sum | a\nSum → S+S", "<S> = <Sum> | a; <Sum> = <S> + <S>"),
    ]);
}

#[test]
fn signs_with_another_use_keep_it() {
    assert_eq!(rules("F -> p | F\n  <-> F"), "<F> = p | <F> < - > <F>");
    check(&[
        ("F -> x ∈ y | F ⇒ F", "<F> = x ∈ y | <F> ⇒ <F>"),
        ("S -> a<+>\n<+> -> b", "<S> = a <+>; <+> = b"),
        ("R -> ∈ | ⊆", "<R> = ∈ | ⊆"),
        ("A -> 0A1 | B\nB -> #", "<A> = 0 <A> 1 | <B>; <B> = #"),
        ("S -> aSa | #S | #", "<S> = a <S> a | # <S> | #"),
        ("L -> aL | c | d | e", "<L> = a <L> | c | d | e"),
        ("T -> T / F\nT -> F\nF -> a", "<T> = <T> / <F> | <F>; <F> = a"),
        (
            "E -> E+T | T*F | (E) | \"id\"\nT -> a\nF -> b",
            "<E> = <E> + <T> | <T> * <F> | ( <E> ) | id; <T> = a; <F> = b",
        ),
        ("R -> R+R | RR | R* | (R) | \"a\"", "<R> = <R> + <R> | <R> <R> | <R> * | ( <R> ) | a"),
        ("S -> [S] | {S} | SS | \"a\"", "<S> = [ <S> ] | { <S> } | <S> <S> | a"),
        ("S -> 'S' | a", "<S> = ' <S> ' | a"),
        ("E -> E' | (E) | x", "<E> = <E> ' | ( <E> ) | x"),
        ("C -> /* T */\nT -> a", "<C> = / * <T> * /; <T> = a"),
        ("N -> D.D | D.\nD -> 0", "<N> = <D> . <D> | <D> .; <D> = 0"),
        ("<e> ::= <e> < <e> | <e> > <e> | <e> -> <e> | x", "<e> = <e> < <e> | <e> > <e> | <e> -> <e> | x"),
        ("E -> E || E | x", "<E> = <E> || <E> | x"),
    ]);
}

#[test]
fn letters_stay_letters() {
    check(&[
        ("S -> a S b | ab", "<S> = a <S> b | a b"),
        (
            "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbC -> bc",
            "<S> = a <S> <B> <C> | a <B> <C>; <C> <B> = <B> <C>; a <B> = a b; b <C> = b c",
        ),
        ("S -> AB c\nAB -> BA\nA -> a\nB -> b", "<S> = <A> <B> c; <A> <B> = <B> <A>; <A> = a; <B> = b"),
        ("S -> iEtSS' | a\nS' -> eS | ε\nE -> b", "<S> = i <E> t <S> <S'> | a; <S'> = e <S> | ε; <E> = b"),
        ("S -> A1 | A1A\nA -> 0", "<S> = <A> 1 | <A> 1 <A>; <A> = 0"),
        ("S -> yes | no", "<S> = y e s | n o"),
        (
            "S → S₁S_2 | aV_a\nS1 → a\nS₂ → b\nV_a → E′\nE’ → c",
            "<S> = <S1> <S₂> | a <V_a>; <S1> = a; <S₂> = b; <V_a> = <E'>; <E'> = c",
        ),
        ("S‴ → aS''\nS″ → b", "<S'''> = a <S''>; <S''> = b"),
        ("s -> asb | t\nt -> c", "<s> = a <s> b | <t>; <t> = c"),
        ("S -> aa\naa -> b", "<S> = a a; a a = b"),
        ("<w> ::= A | B<w>", "<w> = A | B <w>"),
    ]);
}

#[test]
fn words_are_told_from_the_whole_text() {
    check(&[
        ("E → TE'\nE' → +TE' | ε\nT → (E) | id", "<E> = <T> <E'>; <E'> = + <T> <E'> | ε; <T> = ( <E> ) | id"),
        ("S -> if E then S | x := E\nE -> NUM", "<S> = if <E> then <S> | x := <E>; <E> = NUM"),
        (
            "S -> NP VP\nNP -> Sam | I | the N\nVP -> ran\nN -> ox",
            "<S> = <NP> <VP>; <NP> = Sam | I | the <N>; <VP> = ran; <N> = ox",
        ),
        ("Expr->Expr-Term|Term\nTerm->(Expr)|num", "<Expr> = <Expr> - <Term> | <Term>; <Term> = ( <Expr> ) | num"),
        (
            "stmt-list -> stmt ; stmt-list | stmt\nstmt -> skip",
            "<stmt-list> = <stmt> ; <stmt-list> | <stmt>; <stmt> = skip",
        ),
        ("Start -> 0Start1 | 01", "<Start> = 0 <Start> 1 | 0 1"),
        ("⟨EXPR⟩ → ⟨EXPR⟩+⟨TERM⟩ | ⟨TERM⟩\n⟨TERM⟩ → a", "<EXPR> = <EXPR> + <TERM> | <TERM>; <TERM> = a"),
        ("<s> ::= BEGIN <s> END | skip", "<s> = BEGIN <s> END | skip"),
        ("S -> [qZp]\n[qZp] -> a[qZp] | b", "<S> = <[qZp]>; <[qZp]> = a <[qZp]> | b"),
        ("E -> E op E | n\nop -> + | *", "<E> = <E> <op> <E> | n; <op> = + | *"),
    ]);
}

#[test]
fn the_switch_is_kept_in_the_text() {
    let text = "S -> a S b | ab";
    let as_words = with_symbols(text, Symbols::Words);
    assert_eq!((as_words.as_str(), symbols_of(&as_words)), ("symbols: words\nS -> a S b | ab", Some(Symbols::Words)));
    assert_eq!(rules(&as_words), "<S> = a <S> b | ab");
    assert_eq!(with_symbols(&as_words, Symbols::Letters), text);
    assert_eq!(rules(&with_symbols("grammar\nE -> E + id | id", Symbols::Letters)), "<E> = <E> + i d | i d");
}

#[test]
fn rules_are_laid_out_in_many_ways() {
    let meant = "<S> = a <S> | <A>; <A> = b | ε";
    for text in [
        "S → aS | A,\nA → b,\nA → λ.",
        "S -> a S .\nS -> A .\nA -> b .\nA -> .",
        "S → aS, S → A, A → b | ε",
        "1. S -> aS\n2. S -> A\n3. A -> b | eps",
        "(1) S -> aS | A\n(2) A -> b |",
        "S -> aS |\nA\nA -> b\n  -> ε",
        "# A comment\nS\n  : 'a' S\n  | A\n  ;\nA : ‘b’ | /* empty */ ;",
        "S:\n  a S\n  A\nA:\n  b\n  ε",
        "start: S\nA -> b | ε\nS -> aS | A",
        "S ::= \"a\"\n    S | A ; (* so far *)\nA ::= “b” | ;",
    ] {
        check(&[(text, meant)]);
    }
    check(&[
        ("D -> 0 | 1 | ... | 4", "<D> = 0 | 1 | 2 | 3 | 4"),
        ("D -> [a-c] | 'x'..'z'", "<D> = a | b | c | x | y | z"),
    ]);
}

#[test]
fn ebnf_is_written_out() {
    check(&[
        ("<s> ::= \"a\" \"b\"*", "<s> = a <s_1>; <s_1> = b <s_1> | ε"),
        (
            "list = \"[\", [ an item ], \"]\" ;\nan item = { 'x' | 'y' } ;",
            "<list> = [ <list_1> ]; <an item> = <an item_1>; <list_1> = <an item> | ε; <an item_1> = x <an item_1> | y <an item_1> | ε",
        ),
        (
            "sum = term {\"+\" term}.\nterm = NUM.",
            "<sum> = <term> <sum_1>; <term> = NUM; <sum_1> = + <term> <sum_1> | ε",
        ),
    ]);
    let machine = Machine::load("number ::= [+-]? [0-9]+ ('.' [0-9]+ | #x21)?").unwrap();
    let accepted =
        ["7", "-12.50", "3!", "", "1.", "+-1"].map(|word| machine.run(word, None).verdict == Verdict::Accept);
    assert_eq!((accepted, machine.warnings()), ([true, true, true, false, false, false], &[][..]));
    for (text, name) in [("a = b - \"x\";", "exception"), ("a = 3 * \"x\";", "counts"), ("a ::= 'x' [^y]", "“[^”")]
    {
        assert!(read(text).unwrap_err().message().contains(name), "{text}");
    }
}

#[test]
fn a_bison_file_gives_its_rules_and_not_its_code() {
    let file = include_str!("../../../fuzz/seeds/grammar/bison.txt");
    let meant = "<input> = ε | <input> <line>; <line> = \n | <exp> \n | error; <exp> = NUM | <exp> LE <exp> | - <exp> | { <exp> }";
    check(&[(file, meant)]);
}

#[test]
fn each_warning_names_its_sign_and_its_fix_ends_it() {
    for (text, named, mended) in [
        ("S -> aSb | #", "“#”", "<S> = a <S> b | ε"),
        ("S -> aSb | ∅", "“∅”", "<S> = a <S> b | ε"),
        ("S -> aSb | φ", "“φ”", "<S> = a <S> b | ε"),
        (
            "expr → term {+ term}\nterm → x",
            "“{”",
            "<expr> = <term> <expr_1>; <term> = x; <expr_1> = + <term> <expr_1> | ε",
        ),
        ("S -> aSb | e", "“e”", "<S> = a <S> b | ε"),
        ("S -> aS\nS -> ^", "“^”", "<S> = a <S> | ε"),
        ("S -> aS | null", "“null”", "<S> = a <S> | ε"),
        ("S -> aS | E", "“E”", "<S> = a <S> | ε"),
        ("S -> aA/b\nA -> a/ε", "“/”", "<S> = a <A> | b; <A> = a | ε"),
        ("S -> aS, b", "“,”", "<S> = a <S> | b"),
        ("S -> aS | b.", "“.”", "<S> = a <S> | b"),
        ("S -> aB", "no rule for “B”", "<S> = a B"),
        ("Expr -> Term + Expr | Trem\nTerm -> id", "“Trem”", "<Expr> = <Term> + <Expr> | <Term>; <Term> = id"),
        ("Expr -> Term + Expr | id", "“Term”", "<Expr> = Term + <Expr> | id"),
        ("E -> λx.E | x", "“λ”", "<E> = λ x . <E> | x"),
        ("S -> aSb\n     ab", "no arrow", "<S> = a <S> b | a b"),
        ("<s> ::=\n | a\n | b", "first “|”", "<s> = a | b"),
        ("<d> ::= 0\n<n> ::= <d><n> | <d>", "“<n>”", "<n> = <d> <n> | <d>; <d> = 0"),
        ("<expr> → x {+ x}", "“{”", "<expr> = x <expr_1>; <expr_1> = + x <expr_1> | ε"),
        ("S -> (a | b)*", "EBNF", "<S> = <S_2>; <S_1> = a | b; <S_2> = <S_1> <S_2> | ε"),
    ] {
        let found = warnings(text);
        assert!(found.len() == 1 && found[0].message.contains(named), "{text}: {found:?}");
        check(&[(&found[0].fix.as_ref().unwrap().text, mended)]);
        assert_eq!(Machine::load(text).unwrap().warnings(), [found[0].message.clone()]);
    }
    assert!(warnings("E -> a T E'\nT -> b")[0].message.contains("no rule for “E'”"));
}

#[test]
fn a_machine_with_a_fault_is_not_taken_for_a_grammar() {
    for text in [
        "p -> q",
        "q0 -> q1 a",
        "A -> B: a\nB -> C",
        "start: A\naccept: B\nA -> B",
        "turing\nA -> B",
        "x = 1",
        "Name: A\n| a | b |",
    ] {
        assert!(!is_grammar(text), "{text}");
    }
    for text in ["S -> aS\nA b", "s -> a s | b", "expr -> expr + id", "a = 'x';", "list: list ITEM | ;", "<a> ::= b"] {
        assert!(is_grammar(text), "{text}");
    }
    assert_eq!(Machine::load("A -> B: a").unwrap().state_count(), 2);
}

#[test]
fn a_jflap_left_side_may_lack_a_variable() {
    let rule = |left, right| format!("<production><left>{left}</left><right>{right}</right></production>");
    let file =
        format!("<structure><type>grammar</type>{}{}{}</structure>", rule("S", "aa"), rule("aa", "b"), rule("b", "c"));
    let loaded = Machine::load(file).unwrap();
    for machine in [&loaded, &Machine::load(loaded.export(crate::Format::Text).unwrap()).unwrap()] {
        assert_eq!(
            ["aa", "b", "c", "a"].map(|word| machine.run(word, None).verdict == Verdict::Accept),
            [true, true, true, false]
        );
    }
}

#[test]
fn a_word_is_split_so_that_every_part_is_a_terminal() {
    let machine = Machine::load("S -> \"in\" \"tone\" | \"into\" S").unwrap();
    assert_eq!(
        ["intone", "into in tone", "into"].map(|word| machine.run(word, None).verdict == Verdict::Accept),
        [true, true, false]
    );
}

fn items() -> impl Strategy<Value = Item> {
    let terminals = "a e i d 0 1 # ' . , ; * + ( ) [ ] { } / \\ | < > - = : _ ∈ λ … A id eps";
    prop_oneof![
        select(vec!["S", "A", "A1", "S'", "S₁", "s", "expr", "a b"]).prop_map(|name| Item::Variable(name.into())),
        select(terminals.split(' ').collect::<Vec<_>>()).prop_map(|name| Item::Terminal(name.into())),
    ]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_rules_read_back_as_themselves(sides in vec((vec(items(), 1..3), vec(items(), 0..5)), 1..5)) {
        let mut rules: Vec<Rule> = sides.into_iter().map(|(left, right)| Rule { left, right }).collect();
        rules[0].left = vec![Item::Variable("S".into())];
        prop_assert_eq!(&read(&write_one_to_a_line(&rules)).unwrap().rules(), &rules);
        prop_assert_eq!(&read(&write(&Grammar::new(rules.clone()).unwrap())).unwrap().rules(), &rules);
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(
        text in r#"(S|Expr|a|id|<x>| -> | ::= |=|:|\||\n| |'|"|[-(){}\[\]*+?.,;#%_/\\<>]|%%|ε|’|₁|\PC){0,16}"#,
    ) {
        is_grammar(&text);
        with_symbols(&text, Symbols::Words);
        warnings(&text);
        prop_assert!(read(&text).err().is_none_or(|error| text.get(error.span().unwrap_or_default()).is_some()));
    }
}
