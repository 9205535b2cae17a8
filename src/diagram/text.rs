//! How a diagram's text is cut into lines, and how much room it takes.
//!
//! The core has no fonts, so widths are estimates for Inter that err on the wide side. A browser test checks them.

use super::{
    geometry::{Oval, Point, Rect},
    graph::Note,
};
use crate::prose::shorten;

pub const FONT_SIZE: f64 = 15.0;
pub const LINE_HEIGHT: f64 = 19.0;
const CAPTION_SIZE: f64 = 13.0;
const RADIUS: f64 = 23.0;

fn width(line: &str, font_size: f64) -> f64 {
    let ems = |c: char| match c {
        ' ' | ',' | '.' | ':' | ';' | '\'' | 'i' | 'j' | 'l' | 'I' => 0.31,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '{' | '}' | '/' | '|' | '!' | '-' | 'ₛ' | 'ₐ' => 0.46,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 1.02,
        'A'..='Z' => 0.76,
        _ if c.is_ascii() || ('α'..='ϖ').contains(&c) || c == '•' => 0.66,
        '\u{1f000}'.. => 1.3,
        _ => 1.02,
    };
    line.chars().map(ems).sum::<f64>() * font_size
}

/// A node's name as drawn.
pub fn name(name: &str) -> String {
    shorten(name, 26)
}

pub fn caption(caption: &str) -> String {
    shorten(caption, 32)
}

/// An edge's label as drawn. It breaks at semicolons and line ends and, when long, after commas or else anywhere.
pub fn label(label: &str) -> Vec<String> {
    const LINES: usize = 12;
    let mut lines: Vec<String> = Vec::new();
    for paragraph in label.split("; ").flat_map(|part| part.split('\n')).take(LINES + 1) {
        lines.push(String::new());
        for item in paragraph.split_inclusive(", ").take(20 * LINES) {
            match lines.last_mut() {
                Some(line) if line.is_empty() || line.chars().count() + item.chars().count() <= 20 => {
                    line.push_str(item)
                }
                _ => lines.push(item.to_owned()),
            }
        }
    }
    let cut = |line: &String| {
        let chars: Vec<char> = line.trim_end().chars().take(24 * (LINES + 1)).collect();
        (0..chars.len().max(1)).step_by(24).map(|at| chars.iter().skip(at).take(24).collect()).collect::<Vec<String>>()
    };
    lines = lines.iter().flat_map(cut).collect();
    if lines.len() > LINES {
        lines.splice(LINES - 1.., ["…".to_owned()]);
    }
    lines
}

/// Each line of a label, with its centre.
pub fn placed_label(text: &str, centre: Point) -> impl Iterator<Item = (String, Point)> {
    let lines = label(text);
    let top = centre.y - LINE_HEIGHT * (lines.len() - 1) as f64 / 2.0;
    lines.into_iter().enumerate().map(move |(row, line)| (line, Point::new(centre.x, top + LINE_HEIGHT * row as f64)))
}

pub fn label_size(text: &str) -> Point {
    let lines = label(text);
    Point::new(lines.iter().map(|line| width(line, FONT_SIZE)).fold(0.0, f64::max), lines.len() as f64 * LINE_HEIGHT)
}

pub fn caption_size(text: &str) -> Point {
    Point::new(width(&caption(text), CAPTION_SIZE), 16.0)
}

/// A note as drawn. It breaks at its own line ends, and between words.
fn note_lines(text: &str) -> Vec<String> {
    const LINES: usize = 30;
    const WIDTH: usize = 48;
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.lines().take(LINES + 1) {
        lines.push(String::new());
        for word in paragraph.split_inclusive(' ').take(WIDTH * LINES) {
            match lines.last_mut() {
                Some(line) if line.is_empty() || line.chars().count() + word.chars().count() <= WIDTH => *line += word,
                _ => lines.push(word.to_owned()),
            }
        }
    }
    if lines.len() > LINES {
        lines.splice(LINES - 1.., ["…".to_owned()]);
    }
    lines.iter().map(|line| shorten(line.trim_end(), 2 * WIDTH)).collect()
}

const NOTE_MARGIN: Point = Point::new(8.0, 5.0);
const NOTE_LINE: f64 = 17.0;

pub fn note_box(note: &Note) -> Rect {
    let lines = note_lines(&note.text);
    let widest = lines.iter().map(|line| width(line, CAPTION_SIZE)).fold(0.0, f64::max);
    Rect {
        min: note.corner(),
        max: note.corner() + Point::new(widest, lines.len() as f64 * NOTE_LINE) + NOTE_MARGIN * 2.0,
    }
}

/// Each line of a note, with the middle of its left end.
pub fn placed_note(note: &Note) -> impl Iterator<Item = (String, Point)> {
    let first = note.corner() + NOTE_MARGIN;
    let place = move |row: usize| first + Point::new(0.0, NOTE_LINE * (row as f64 + 0.5));
    note_lines(&note.text).into_iter().enumerate().map(move |(row, line)| (line, place(row)))
}

/// A circle, widened if the name needs it.
pub fn outline(text: &str, centre: Point) -> Oval {
    let needed = width(&name(text), FONT_SIZE) * 0.53 + 7.0;
    Oval { centre, radii: if needed <= RADIUS + 3.0 { Point::new(RADIUS, RADIUS) } else { Point::new(needed, RADIUS) } }
}
