use proptest::{collection::vec, prelude::*};

use crate::{Format, Machine, testing::seeded};

const ENDS_IN_1: &str = "states: p, q\nstart: p\naccept: q\np -> p: 0, 1\np -> q: 1\n";

/// Its text form and then its warnings, or else its fault.
fn reading(file: &str) -> String {
    match Machine::load(file) {
        Ok(machine) => machine.export(Format::Text).unwrap() + &machine.warnings().join("\n"),
        Err(error) => error.to_string(),
    }
}

/// All that are misread are listed at once.
fn check(meant: &str, files: &[&str]) {
    let wrong: Vec<_> = files.iter().map(|file| (file, reading(file))).filter(|(_, found)| found != meant).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn tables_as_spreadsheets_save_them() {
    check(
        ENDS_IN_1,
        &[
            "```csv\n,0,1\n->p,p,\"p,q\"\n*q,-,-\n```",
            "Homework 2, part b;;\r\n\r\nδ;0;1\r\n→ p;{p};{p,q}\r\n;;\r\nq*;∅;\r\n",
            "\tState\t0\t1\r'->\tp\tp\tp q\r*\tq\t\t",
            ",0,1\n->p,{p},{p, q}\n*q",
            ",,,\n,,0,1\n,⇒p,p,\"{p,*q}\"\n,q,{},{ }",
            "sep=;\nQ;0;1\np (start);p;p, q\nq (final);;",
        ],
    );
}

#[test]
fn tables_as_they_are_typed() {
    check(
        ENDS_IN_1,
        &[
            "| | 0 | 1 |\n|---|:-:|--|\n| ->p | p | p, q |\n| *q | | |",
            "# M\n\n| **State** | `0` | `1` |\n|-|-|-|\n| **→p** | {p} | {p,q} |\n| \\*q | ∅ | ∅ |\n\n\\* accepts.",
            "δ | 0 | 1\n--- | --- | ---\n$\\to p$ | $\\{p\\}$ | $\\{p, q\\}$\n$*q$ | $\\emptyset$ | -",
            "+-----+---+-----+\n|     | 0 | 1   |\n+=====+===+=====+\n| ->p | p | p,q |\n|  *q | - | -   |\n+-----+---+-----+",
            "    │ 0  1\n────┼────────\n→ p │ p  {p, q}\n* q │ ∅  ∅",
            "      0   1\n->p   p   p,q\n*q    -   -",
            "0 1\n-> p p {p, q}\n* q - -",
            "My first NFA\n\nPresent state   0   1      Remarks\n->  p           p   p, q   waits in p\n *  q                      is done",
            "\\begin{tabular}{c|cc}\n & 0 & 1 \\\\ \\hline\n$\\rightarrow p$ & $p$ & $\\{p,q\\}$ \\\\\n$*q$ & & \\\\\n\\end{tabular}",
        ],
    );
    check(
        "states: p, q\nstart: p\naccept: q\np -> q: b\nq -> p: a\n",
        &["      a    b\n->p        q\n *q   p", "      a    b\n->p        q\n *q   p\n* = accepting state"],
    );
}

#[test]
fn what_surrounds_a_table_is_not_part_of_it() {
    check(
        ENDS_IN_1,
        &[
            "Name:,A. Student,\nDate:,3 May,2026\n,0,1\n->p,p,p q\n*q,,",
            ",0,1\n->p,p,p q\n*q,,\n,,\n* = accepting,,\n-> = start,,",
            ",0,1\n->p,p,p q\n*q,,\nLegend,,\n*,accepting,\n->,start,",
            ",0,1\n->p,p,p q\n*q,,\n→ start\n* final",
            ",0,1\n->p,p,p q\n*q,,\n\np,has read nothing\nq,has just read 1",
            "    0  1\n->p  p  p,q\n*q   -  -\n\n* marks a final state\np = the start",
            "state,0,1,Remarks\n->p,p,p q,q is next\n*q,,,p",
            "State,Input,\n,0,1\n->p,p,p q\n*q,,",
            ",Next state,Next state,Notes\nPresent state,x=0,x=1,\n->p,p,p q,waits\n*q,,,",
            "q,\"δ(q,0)\",\"δ(q,1)\",ε-closure\n->p,p,p q,p\n*q,,,q",
            "State,0,1\n,-,-\n->p,p,p q\n*q,n/a,",
            "State,0,1\n,(zero),(one)\n->p,p,p q\n*q,,",
            "State\tname,0,1\n->p,p,p q\n*q,,",
            ",Input 0,Input 1\nState,,\n->p,p,p q\n*q,,",
            "0,1,state\np,p q,->p\n,,*q",
            "0,,1\np,->p,p q\n,*q,",
            "0,1,State,\np,p q,p,->\n,,q,*",
            "State,0,1,Start?,Accepting\np,p,p q,yes,no\nq,,,no,yes",
            "Type,State,0,1\nstart,p,p,p q\nfinal,q,,",
            "State,0,1\np,p,p q\nq,,\n\nStart state: p\nF = {q}",
        ],
    );
}

#[test]
fn states_may_be_named_as_symbols_sets_or_marks_are() {
    check(
        "states: 0, 1\nstart: 1\naccept: 0\n0 -> 0: 0\n0 -> 1: 1\n1 -> 1: 0\n1 -> 0: 1\n",
        &[
            "Name:,A. Student,\nM,0,1\n*0,0,1\n->1,1,0",
            "Name:,A.,Student\nstate,0,1\n*0,0,1\n->1,1,0",
            "0 1\n*0 0 1\n->1 1 0",
        ],
    );
    check(
        "states: {p}, {p,q₁}\nstart: {p}\naccept: {p,q₁}\n{p} -> {p,q₁}: a\n{p,q₁} -> {p,q₁}: a\n",
        &[",a\n->{p},{p,q₁}\n*{p,q₁},{q_1, p}"],
    );
    check(
        "states: start, accept\nstart: start\naccept: accept\nstart -> accept: note\naccept -> accept: *\n",
        &[",note,*\n->start,accept,\n*accept,,accept"],
    );
    check("alphabet: x\nstates: p\nstart: p\naccept: p\np -> p: 0-3, a, b\n", &["\t0-3\ta,b\tx\n↔p\tp\tp\t-"]);
}

#[test]
fn outputs_make_a_moore_or_mealy_machine() {
    check(
        "moore\nstates: p, q\nstart: p\noutput p: 0\noutput q: 1\np -> q: a\nq -> p: a\n",
        &[",a,Output\n->p,q,0\nq,p,1", "State,Next state,Output\n,a,\n->p,q,0\nq,p,1"],
    );
    check(
        "mealy\nstates: p\nstart: p\np -> p: 0 / x; 1 / y\n",
        &[",0,1\n->p,p/x,p / y", "State,Next state,,Output,\n,x=0,x=1,x=0,x=1\n->p,p,p,x,y"],
    );
}

#[test]
fn nothing_is_left_out_in_silence() {
    for (file, said) in [
        (",0,1\r\n->p,p,q\r\n*q,r,q", "Line 3, column 1: “r”, under “0”, has no row."),
        (",0,1\nr,x,y\n->*p,p,p", "Line 2, column 1: “x”, under “0”, has no row."),
        (",0,1\n*q,p,p\nr,x,y\n->p,p,p", "Line 3, column 1: “x”, under “0”, has no row."),
        ("| | 0 |\n|-|-|\n| ->p | r |", "Line 3, column 1: “r”, under “0”, has no row."),
        ("    0  1\n->p  p  r\n*q   p  q", "“r”, under “1”, has no row."),
        ("0 1\n->p p q\n*q p", "lacks a cell"),
        (",a,Final\n->0,1,0\n1,0,1", "“Final”"),
        (",0,1\n->p,p,p,q\n*q,,", "no symbol"),
        (",0\n->p,p\n*p,p", "a state of its own"),
        (",0\n->*p,p\n\nM2,a\n->r,r", "Another table"),
        (",0\n->*p,p\nFinal states: p, r", "“r” has no row"),
        ("\t0\n->p\t(p, X, R)", "Turing machine"),
        (",0,Bedeutung\n->*p,p,gerade", "“Bedeutung” names no state"),
        ("| | 0 |\n|-|-|\n| ->**p** | p |", "accept: p"),
        ("| | 0 |\n|-|-|\n| ->p | q |\n| **q** | p |", "No state is marked"),
        (",0,0\n->*p,p,p", "two columns"),
        ("State,0\np,p", "No state is a start"),
        (",a,e\n->p,p,q\n*q,q,", "“e” is read as a symbol"),
        ("start: p\np -> q: a, b\nq -> *: a,, b", "Line 3"),
    ] {
        assert!(reading(file).contains(said), "{file}\n{}", reading(file));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_layout_of_a_table_gives_its_machine(
        moves in vec(vec(vec(0..4usize, 0..3), 2), 4),
        start in 0..4usize,
        accepting in 0..4usize,
        state_column in 0..3usize,
        layout in 0..5usize,
        stem in "q|",
        title in "|Exercise 3\n|Name: A. Student\n\n",
        legend in "|\n\n\\* = accepting",
    ) {
        let mut rows = vec![vec!["0".to_owned(), "1".into()]];
        rows[0].insert(state_column, "State".into());
        let mut text = format!("alphabet: 0, 1\nstart: {start}\naccept: {accepting}\n");
        for (state, cells) in moves.iter().enumerate() {
            let set = |cell: &Vec<usize>| cell.iter().map(|to| format!("{stem}{to}")).collect::<Vec<_>>().join(",");
            let mut row: Vec<String> = cells.iter().map(|cell| format!("{{{}}}", set(cell))).collect();
            let marks = [(start, "→"), (accepting, "*")].map(|(own, mark)| if own == state { mark } else { "" });
            row.insert(state_column, format!("{}{stem}{state}", marks.concat()));
            rows.push(row);
            for (symbol, cell) in cells.iter().enumerate() {
                text.extend(cell.iter().map(|to| format!("{state} -> {to}: {symbol}\n")));
            }
        }
        let line = |row: &Vec<String>| match layout {
            0..3 => row.join([",", ";", "\t"][layout]),
            3 => format!("| {} |", row.join(" | ")),
            _ => row.iter().map(|cell| format!("{cell:10}")).collect(),
        };
        let file = format!("{title}{}{legend}", rows.iter().map(line).collect::<Vec<_>>().join("\n"));
        let table = Machine::load(&file).map_err(|error| TestCaseError::fail(format!("{file}\n{error}")))?;
        prop_assert_eq!(table.state_count(), 4, "{}", file);
        prop_assert_eq!(table.difference_from(&Machine::load(text).unwrap()).unwrap(), None, "{}", file);
    }
}
