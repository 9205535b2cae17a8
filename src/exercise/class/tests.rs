use super::{
    command::{Layout, report},
    decisions::Decisions,
    export,
    gather::Class,
    gradebook::Gradebook,
    placement::{Assignments, Placement},
    table::{Marks, Table, points_for},
    unpack::{File, Unpacker},
};
use crate::{
    ErrorKind, Result,
    document::{Document, ExerciseSheet, Work},
    formats::zip,
    limits::{self, Meter},
};

/// A DFA for 2 points, a pushdown automaton for 3, and a formula for 1.5.
const SHEET: &str = include_str!("../../../tests/frozen/v3-practice.json");
const RIGHT: &str = "start: x\naccept: z\nx -> x: b\nx -> y: a\ny -> y: a\ny -> z: b\nz -> y: a\nz -> x: b";
const WRONG: &str = "start: x\naccept: z\nx -> x: b\nx -> y: a\ny -> y: a\ny -> z: b\nz -> z: a, b";
const PUSHDOWN: &str = "pushdown\nstart: p\naccept: r\np -> p: a, Z / A Z; a, A / A A\n\
                        p -> q: b, A / ε\nq -> q: b, A / ε\nq -> r: ε, Z / Z";

fn sheet() -> ExerciseSheet {
    ExerciseSheet::read(SHEET).unwrap()
}

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    zip::write(files.iter().map(|(path, text)| (*path, text.as_bytes()))).unwrap()
}

fn unpacked(files: &[(&str, impl AsRef<[u8]>)]) -> Result<Vec<File>> {
    let mut unpacker = Unpacker::default();
    files.iter().try_for_each(|(path, bytes)| unpacker.add(path, Ok(bytes.as_ref().into())))?;
    unpacker.finish()
}

fn class(files: &[(&str, impl AsRef<[u8]>)]) -> Class {
    Class::gather(&sheet(), &unpacked(files).unwrap(), false, &Meter::default()).unwrap()
}

fn table(files: &[(&str, impl AsRef<[u8]>)]) -> Table {
    let class = class(files);
    Table::mark(&sheet(), &class, &Placement::new(&class, &Assignments::new())).unwrap()
}

/// For each student: the name, any id, and the points. `?` is a cell to look at, and `+1` one unmatched file.
fn check(files: &[(&str, impl AsRef<[u8]>)], expected: &[&str]) {
    let rows = table(files).rows.into_iter().map(|row| {
        let id = row.student.account.as_ref().map_or(String::new(), |account| format!(" ({})", account.id));
        let cells = row.cells.iter().map(|cell| match cell.answer {
            Some(_) => format!(" {}{}", cell.points, if cell.needs_a_look() { "?" } else { "" }),
            None => " -".into(),
        });
        let unmatched = if row.unmatched.is_empty() { String::new() } else { format!(" +{}", row.unmatched.len()) };
        let late = if row.is_late() { " late" } else { "" };
        format!("{}{id}:{}{unmatched}{late}", row.student.name, String::from_iter(cells))
    });
    assert_eq!(Vec::from_iter(rows), expected);
}

#[test]
fn a_moodle_zip_is_read_in_folders_or_flat_and_with_zips_inside() {
    let own = zipped(&[
        ("work/q1.txt", RIGHT),
        ("work/Q2.txt", PUSHDOWN),
        ("__MACOSX/work/._q1.txt", "x"),
        (".DS_Store", ""),
    ]);
    let all = zip::write([
        ("Student A_11_assignsubmission_file_/work.zip", &own[..]),
        ("Student B_12_assignsubmission_file_q1.txt", WRONG.as_bytes()),
        ("Student B_12_assignsubmission_file_3.txt", b"q & p"),
        ("Student B_12_assignsubmission_file_q1.pdf", b"%PDF"),
        ("Student B_13_assignsubmission_file/q3.txt", b"p | q"),
        ("Student C_14_assignsubmission_file/broken.zip", &own[..99]),
    ]);
    check(
        &[("Week 3.zip", all.unwrap())],
        &["Student A (11): 2 3 -", "Student B (12): 0 - 1.5", "Student B (13): - - 0", "Student C (14): - - -"],
    );
}

#[test]
fn the_latest_file_counts_even_if_it_is_worse_and_any_other_choice_is_flagged() {
    check(
        &[
            ("a_1_900_q1.txt", RIGHT),
            ("a_1_1000_q1-1.txt", WRONG),
            ("b_LATE_2_902_q1-2.txt", RIGHT),
            ("c_3_903_q1.txt", RIGHT),
            ("c_3_904_q1_old.txt", WRONG),
            ("c_5_907_q1.txt", RIGHT),
            ("c_5_908_ex1.txt", WRONG),
            ("c_6_909_all.json", include_str!("../../../tests/frozen/v3-answered.json")),
            ("c_6_910_all-1.json", &include_str!("../../../tests/frozen/v3-answered.json").replace("z -> x", "z -> z")),
            ("d_4_905_q1.txt", RIGHT),
            ("d_4_906_q1-1.txt", "start: x\nx ->"),
        ],
        &["a (1): 0 - -", "b (2): 2 - - late", "c (3): 0? - -", "c (5): 0? - -", "c (6): 0 0 -", "d (4): 2? - -"],
    );
}

#[test]
fn a_zip_is_a_students_only_if_a_course_system_named_it() {
    let own = zip::write([("a_48_990_work.zip", &zipped(&[("q1.txt", RIGHT)])[..])]).unwrap();
    check(&[("all.zip", own)], &["a (48): 2 - -"]);
    let folders = zipped(&[("A/q1.txt", RIGHT), ("B/q1.txt", WRONG)]);
    check(&[("week_3_2026_all.zip", folders)], &["A: 2 - -", "B: 0 - -"]);
    let canvas = zipped(&[("a_1_99001_q1.txt", RIGHT), ("b_2_99002_q1.txt", WRONG)]);
    check(&[("course_12345_67890_all.zip", canvas)], &["a (1): 2 - -", "b (2): 0 - -"]);
}

#[test]
fn blackboards_attempts_and_receipts_are_understood() {
    let files = [
        ("HW_3_s_a_attempt_2026-01-31-02-51-33_q1.txt", WRONG),
        ("HW_3_s_a_attempt_2026-01-31-02-51-33_q2.txt", PUSHDOWN),
        ("HW_3_s_a_attempt_2026-02-01-01-00-00_ex1.txt", RIGHT),
        ("HW_3_s_a_attempt_2026-02-01-01-00-00.txt", "Name: Student A (s_a)\nAssignment: HW_3"),
        ("HW_3_s_b_attempt_2026-01-31-02-51-33.txt", ""),
    ];
    check(&files, &["s_b (s_b): - - -", "Student A (s_a): 2 3 -"]);
}

#[test]
fn folders_and_loose_files_are_sorted_into_students() {
    check(
        &[("c/A/q1.txt", RIGHT), ("c/A/more/q2.txt", PUSHDOWN), ("c/B/q1/mine.txt", WRONG)],
        &["A: 2 3 -", "B: 0 - -"],
    );
    check(&[("c/q1/A.txt", RIGHT), ("c/q2/A.txt", PUSHDOWN), ("c/q1/B.txt", WRONG)], &["A: 2 3 -", "B: 0 - -"]);
    check(&[("s10_q1.txt", RIGHT), ("s10-Q2.txt", PUSHDOWN), ("q1 s9.txt", WRONG)], &["s9: 0 - -", "s10: 2 3 -"]);
    check(
        &[("c/one/A/q1.txt", RIGHT), ("c/one/B/q1.txt", WRONG), ("c/two/q1.txt", RIGHT)],
        &["one/A: 2 - -", "one/B: 0 - -", "two: 2 - -"],
    );
    check(&[("A/q1.txt", RIGHT), ("A/q2.txt", PUSHDOWN)], &["A: 2 3 -"]);
    check(
        &[("A.zip", zipped(&[("q1.txt", RIGHT)])), ("B.zip", zipped(&[("q1.txt", WRONG)]))],
        &["A: 2 - -", "B: 0 - -"],
    );
}

#[test]
fn files_that_were_handed_in_say_whose_they_are_and_what_for() {
    let sheet = include_str!("../../../tests/frozen/v3-answered.json");
    let alone = include_str!("../../../tests/frozen/v1-answer.json");
    let released =
        r#"{"format": "logical-piano", "version": 1, "title": "Student C answer 3", "polish": {"text": "Kqp"}}"#;
    check(
        &[("q2.json", sheet), ("q1.json", alone), ("x.json", released), ("Student D.json", SHEET)],
        &["Student A: 2 0 -", "Student B: - - 1.5", "Student C: - - 1.5", "Student D: - - -"],
    );
}

#[test]
fn a_student_cannot_mark_themselves() {
    let forged = SHEET
        .replace("p and q", "p")
        .replace(r#""points": 1.5,"#, r#""points": 99, "right": true, "answer": {"polish": {"text": "p"}},"#);
    check(&[("A.json", forged)], &["A: - - 0"]);
}

#[test]
fn a_guess_is_flagged_and_between_guesses_the_teacher_chooses() {
    let files = [("c/A/stack.txt", PUSHDOWN), ("c/B/one.txt", RIGHT), ("c/B/two.txt", WRONG), ("c/C/q7.txt", RIGHT)];
    check(&files, &["A: - 3? -", "B: - - - +2", "C: - - - +1"]);

    let mut sheet = sheet();
    let before = class(&files);
    let mut decisions = Decisions::default();
    decisions.assign(&sheet, &before, 1, Some(0));
    let placement = Placement::new(&before, &decisions.assignments(&sheet, &before));
    assert_eq!(Table::mark(&sheet, &before, &placement).unwrap().rows[1].total(), 2.0);
    decisions.give(&sheet, &before, &placement, (0, 1), Some(2.5));
    decisions.give(&sheet, &before, &placement, (2, 1), Some(1.0));

    // Another student has come, C has handed in again, and the exercises have changed places.
    let after = class(&[&files[..], &[("c/0/q1.txt", RIGHT), ("c/C/q2.txt", PUSHDOWN)]].concat());
    let placement = Placement::new(&after, &decisions.assignments(&sheet, &after));
    let table = Table::new(&sheet, &after, &placement, &Marks::new(), &decisions.overrides(&sheet, &after, &placement));
    assert_eq!(Vec::from_iter(table.rows.iter().map(|row| row.total())), [0.0, 2.5, 0.0, 0.0]);
    sheet.items.swap(0, 2);
    assert_eq!(decisions.assignments(&sheet, &after), [(2, Some(2))].into());
}

#[test]
fn less_than_all_never_earns_all() {
    let cases = [(1.0, 2.0), (0.999, 2.0), (0.5, 1.5), (0.0, 0.0), (1.0 / 3.0, 10.0)];
    assert_eq!(cases.map(|(share, most)| points_for(share, most).to_string()), ["2", "1.99", "0.75", "0", "3.33"]);
}

#[test]
fn one_students_zip_cannot_spoil_the_class() {
    let blanks = " ".repeat(limits::SUBMISSION_BYTES.most);
    let swollen = zipped(&["1", "2", "3", "4", "5"].map(|name| (name, blanks.as_str())));
    let crowded = zipped(&[("q1.txt", ""); limits::OWN_ZIP_FILES.most + 1]);
    let deep = (0..3).fold(zipped(&[("q1.txt", RIGHT)]), |inner, _| zip::write([("in.zip", &inner[..])]).unwrap());
    let large = blanks.clone() + " ";
    let all = zip::write([
        ("a_1_1_a.zip", &swollen[..]),
        ("b_2_2_b.zip", &crowded),
        ("c_3_3_c.zip", &deep),
        ("d_4_4_q1.txt", large.as_bytes()),
        ("e_5_5_q1.txt", RIGHT.as_bytes()),
    ]);
    let files = unpacked(&[("class.zip", all.unwrap())]).unwrap();
    let causes = files.iter().map(|file| file.text.clone().err());
    let limits = [limits::OWN_ZIP_BYTES, limits::OWN_ZIP_FILES, limits::ZIP_NESTING, limits::SUBMISSION_BYTES];
    assert!(causes.eq(limits.map(|limit| Some(limit.refusal())).into_iter().chain([None])));

    let refused = |bytes: &[u8]| unpacked(&[("class.zip", bytes)]).err().unwrap();
    assert_eq!(refused(&zipped(&vec![("a", ""); limits::SUBMISSIONS.most + 1])).kind(), ErrorKind::Limit);
    assert!(refused(&deep[..deep.len() - 9]).message().contains("cut off"));
}

#[test]
fn the_table_is_exported_with_its_text_as_text() {
    let table = table(&[("=1+1;@x_007_1_q1.txt", WRONG), ("b_8_2_q1.txt", WRONG), ("b_8_3_q3.txt", "p & q")]);
    assert_eq!(table.counterexamples(0), [("aba", vec![0, 1])]);
    let written = export::csv(&table);
    let rows = Vec::from_iter(csv::Reader::from_reader(written.as_bytes()).into_records().map(|row| row.unwrap()));
    assert_eq!(Vec::from_iter(rows[0].iter().take(7)), ["'=1+1;'@x", "007", "0", "0", "0", "0", "6.5"]);
    assert_eq!(Vec::from_iter(rows[1].iter().take(7)), ["b", "8", "0", "0", "1.5", "1.5", "6.5"]);
    assert!(rows[1][9].starts_with("Wrong. It accepts “aba”"));
}

#[test]
fn the_command_tells_of_every_file_that_it_left_or_guessed() {
    let files = unpacked(&[("c/A/stack.txt", PUSHDOWN), ("c/B/q9.txt", RIGHT), ("c/B/notes.pdf", "")]);
    let warnings = report(&sheet(), files, Layout::Json).unwrap().warnings;
    let beginnings =
        ["B/notes.pdf was not marked. A .pdf", "B/q9.txt was not marked. Nothing", "A/stack.txt: Its name"];
    assert!(warnings.len() == 3 && warnings.iter().zip(beginnings).all(|(own, start)| own.starts_with(start)));
}

#[test]
fn an_answer_that_is_not_unicode_is_marked_with_a_warning() {
    let files = unpacked(&[("c/A/q1.txt", &b"start: p\np -> p: \xE5"[..]), ("c/B/q1.txt", RIGHT.as_bytes())]);
    let warnings = report(&sheet(), files, Layout::Json).unwrap().warnings;
    assert!(warnings[0].starts_with("A/q1.txt: This file is not Unicode"), "{warnings:?}");
}

/// The gradebook with its likely column filled and scaled, for two students who have 2 and 1.5 of 6.5.
fn filled(paths: [&str; 2], gradebook: &str) -> Result<String> {
    let table = table(&[(&format!("{}q1.txt", paths[0]), RIGHT), (&format!("{}q3.txt", paths[1]), "p & q")]);
    let book = Gradebook::read(gradebook.as_bytes())?;
    let column = book.likely_column("Week 3").map(|index| book.columns[index].clone()).or(book.new_column("Week 3"));
    Ok(String::from_utf8(book.filled(&table, &book.roster(&table)?, &column.unwrap(), true)).unwrap())
}

/// In `gradebook`, `<before|after>` marks what is to change.
fn check_filling(paths: [&str; 2], gradebook: &str) {
    let change = regex::Regex::new(r"<([^|>]*)\|([^>]*)>").unwrap();
    assert_eq!(filled(paths, &change.replace_all(gradebook, "$1")).unwrap(), change.replace_all(gradebook, "$2"));
}

#[test]
fn each_systems_gradebook_gets_one_column_filled() {
    let canvas = ["a_48_1_", "b_LATE_4_2_"];
    check_filling(
        canvas,
        "Student,ID,SIS User ID,Section,Week 2 (6),Week 3 (7),Current Score\n,,,,,Manual Posting,\n    Points \
         Possible,,,,5.00,6.50,(read only)\n\"B, Student\",4,48,S,1.00,<0.00|1.5>,9\n\"A, Student\",48,4,S,,<|2>,9\n\
         \"C, Student\",5,,S,,,9\n",
    );
    check_filling(
        canvas,
        "Student,ID,Section<|,Week 3>\r\nPoints Possible,,<|,6.5>\r\nA,48,S<|,2>\r\nB,4,S<|,1.5>\r\nC,5,S<|,>",
    );
    check_filling(canvas, "Student,ID,Section,W (7)\nPoints\u{a0}Possible,,,13\nA,48.0,S,<|4>\nB,4.0,S,<|3>\n");
    let moodle = ["A_657717_assignsubmission_file/", "B_57717_assignsubmission_file_"];
    check_filling(moodle, "Identifier,Grade,Maximum grade\nParticipant 57717,<|3>,13\nTotal,,26\n");
    check_filling(
        moodle,
        "\u{feff}Identifier,\"Full name\",Grade,\"Maximum grade\",\"Last modified (grade)\"\n\"Participant \
         57717\",B,<|23.08>,100.00,-\n\"Participant 657717\",A,<|30.77>,100.00,-\n",
    );
    check_filling(
        moodle,
        "ID,Name,Gruppe,Bewertung,Bestwertung,Zuletzt\nTeilnehmer/in657717,A,1,<|4>,\"13,00\",-\n\
         Teilnehmer/in57717,B,1,<|3>,\"13,00\",-\n",
    );
    check_filling(
        ["HW_3_s_a_attempt_2026-01-31-02-51-33_", "HW_3_s_b_attempt_2026-01-31-02-51-33_"],
        "\"Last Name\",\"Username\",\"HW_3 [Total Pts: 65 Score] |3229258\"\r\n\"A\",\"s_a\",\"<Needs Grading|20>\"\r\n\
         \"B\",\"s_b\",\"<|15>\"\r\n\"C\",\"a\",\"\"\r\n",
    );
    check_filling(["c/s1/", "c/s2/"], "Login,Group,Year,Week 3\ns1,x,2026,<|2>\ns2,y,2026,<|1.5>\n");
    check_filling(["c/Student A/", "c/Student B/"], "Nr;Name;Week 3\n1;B, Student;<|1,5>\n2;student a;<|2>\n");
}

#[test]
fn a_mark_goes_in_no_row_that_might_be_anothers() {
    check_filling(["c/A/", "c/B/"], "Name,Week 3\nA,\nA,\nB,<|1.5>\n");
    for (gradebook, cause) in [
        ("Identifier,Grade,Maximum grade\nParticipant 48,,100", "came from Canvas, but this gradebook is from Moodle"),
        ("Student,ID,SIS User ID,Section\nA,1,48,S", "None of these students"),
        ("Student,ID,Section\n", "no gradebook"),
    ] {
        assert!(filled(["a_48_1_", "b_4_2_"], gradebook).unwrap_err().message().contains(cause), "{cause}");
    }
}

#[test]
fn a_zero_that_may_be_undeserved_is_to_be_looked_at() {
    let joined = PUSHDOWN.replace("A Z", "AZ");
    let files: [(&str, &[u8]); 3] = [
        ("Student A_1_assignsubmission_file/q2.txt", joined.as_bytes()),
        ("Student B_2_assignsubmission_file/homework.pdf", b"%PDF-1.4\n\0\xff"),
        ("Student C_3_assignsubmission_file/q1.txt", WRONG.as_bytes()),
    ];
    let table = table(&files);
    assert_eq!(Vec::from_iter(table.rows.iter().map(|row| row.needs_a_look())), [true, true, false]);
    assert!(export::csv(&table).contains("it holds no answer that can be read"));
}

#[test]
fn a_file_with_a_classmates_name_in_it_is_to_be_looked_at() {
    let answered = ExerciseSheet::read(include_str!("../../../tests/frozen/v3-answered.json")).unwrap();
    let signed = Document::from(Work::Exercises(ExerciseSheet { student: "Student A".into(), ..answered })).write();
    let paths = ["Student A_1_assignsubmission_file/hw.json", "Student B_2_assignsubmission_file/hw.json"];
    let table = table(&paths.map(|path| (path, &signed)));
    let doubts = Vec::from_iter(table.answers(0).map(|(_, answer)| answer.uncertainty.as_deref()));
    assert_eq!(doubts, [None, Some("The name inside the file is “Student A”, who is also in the class.")]);
}
