//! A node as a block diagram, after Amblard's figure 7: a block for each call, and one for each other equation.
//!
//! The blocks stand in a row. Inputs run on tracks above it, and the signals between blocks on tracks below, unless one
//! only goes next door. So wires may cross, but never run through a block or along each other.

use indexmap::IndexSet;

use super::{
    circuit::{Circuit, Wire},
    program::{Program, Term},
};
use crate::{
    diagram::{Point, Rect, text},
    prose::shorten,
};

const MOST_BLOCKS: usize = 16;
const MOST_INPUTS: usize = 16;
const TRACK: f64 = 15.0;
const PIN: f64 = 12.0;
const HEIGHT: f64 = 44.0;

struct Block {
    title: String,
    is_call: bool,
    reads: IndexSet<Wire>,
    drives: Vec<Wire>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schematic {
    /// Each block's box, its title, and whether it is a call.
    pub blocks: Vec<(Rect, String, bool)>,
    pub nets: Vec<Net>,
    pub bounds: Rect,
}

/// All the lines that carry one wire.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Net {
    pub wire: Wire,
    /// Empty for the result of a call inside an expression.
    pub name: String,
    /// Where the text that gives its value ends, for an input, or begins.
    pub label: Point,
    /// Lines without arrowheads, and lines with.
    pub lines: Vec<[Point; 2]>,
    pub arrows: Vec<[Point; 2]>,
    pub joints: Vec<Point>,
}

fn blocks(program: &Program, circuit: &Circuit) -> Option<Vec<Block>> {
    let node = program.nodes.get(&circuit.name)?;
    let mut calls = circuit.calls.iter();
    let mut blocks = Vec::new();
    for equation in &node.equations {
        let mut stack: Vec<IndexSet<Wire>> = Vec::new();
        let before = blocks.len();
        for (term, _) in &equation.terms {
            let mut operands = stack.split_off(stack.len() - term.operands()).into_iter();
            let mut reads = operands.next().unwrap_or_default();
            reads.extend(operands.flatten());
            match term {
                Term::Variable(name) => reads.extend(node.variables.get_index_of(name)),
                Term::Call(name) => {
                    let drives = calls.next()?.results.clone();
                    let reads = std::mem::replace(&mut reads, drives.iter().copied().collect());
                    blocks.push(Block { title: name.clone(), is_call: true, reads, drives });
                }
                _ => {}
            }
            stack.push(reads);
        }
        let drives: Vec<Wire> =
            equation.defines.iter().filter_map(|(name, _)| node.variables.get_index_of(name)).collect();
        match (equation.terms.last()?, blocks.last_mut()) {
            _ if drives.is_empty() => blocks.truncate(before),
            ((Term::Call(_), _), Some(call)) => call.drives = drives,
            _ => {
                let title =
                    shorten(&program.text[equation.span.clone()].split_whitespace().collect::<Vec<_>>().join(" "), 22);
                blocks.push(Block { title, is_call: false, reads: stack.pop()?, drives });
            }
        }
        if blocks.len() > MOST_BLOCKS {
            return None;
        }
    }
    // Left to right in the order of flow. Where there is feedback, the text's order decides.
    let mut ordered = Vec::new();
    while !blocks.is_empty() {
        let waits = |at: usize| {
            (0..blocks.len())
                .any(|other| other != at && blocks[other].drives.iter().any(|wire| blocks[at].reads.contains(wire)))
        };
        ordered.push(blocks.remove((0..blocks.len()).find(|&at| !waits(at)).unwrap_or(0)));
    }
    Some(ordered)
}

/// `None` if there is too much to draw.
pub fn schematic(program: &Program, circuit: &Circuit) -> Option<Schematic> {
    let inputs = circuit.inputs().len();
    let blocks = blocks(program, circuit)?;
    if inputs > MOST_INPUTS || blocks.iter().map(|block| block.drives.len()).sum::<usize>() > 2 * MOST_BLOCKS {
        return None;
    }
    let name = |wire: Wire| circuit.variables.get(wire).map_or(String::new(), |variable| shorten(&variable.name, 14));
    let label_width = |wire| text::caption_size(&format!("{} = 0", name(wire))).x + 8.0;
    let readers = |wire| (0..blocks.len()).filter(|&at| blocks[at].reads.contains(&wire)).collect::<Vec<_>>();
    // The wire, if any, that leaves each block by its side: to the next alone, or out of the last.
    let sideways = |at: usize| {
        let only = |&wire: &Wire| {
            if at + 1 < blocks.len() {
                readers(wire) == [at + 1] && !circuit.output_wires().contains(&wire)
            } else {
                readers(wire).is_empty()
            }
        };
        blocks[at].drives.iter().copied().find(only)
    };
    let mut schematic = Schematic::default();
    let mut nets: Vec<Net> = (0..inputs)
        .chain(blocks.iter().flat_map(|block| block.drives.clone()))
        .map(|wire| Net { wire, name: name(wire), ..Net::default() })
        .collect();
    // Where each net meets a block from above or below, and whether it enters there.
    let mut pins: Vec<(Wire, f64, bool)> = Vec::new();
    let top = TRACK * inputs as f64 + 10.0;
    let mut left = 24.0;
    for (at, block) in blocks.iter().enumerate() {
        let from_the_side = at.checked_sub(1).and_then(sideways);
        let above: Vec<Wire> = (0..inputs).filter(|wire| block.reads.contains(wire)).collect();
        let entering =
            block.reads.iter().filter(|&&wire| wire >= inputs && Some(wire) != from_the_side).map(|&wire| (wire, true));
        let below: Vec<(Wire, bool)> = entering
            .chain(block.drives.iter().filter(|&&wire| Some(wire) != sideways(at)).map(|&wire| (wire, false)))
            .collect();
        let width =
            (text::caption_size(&block.title).x * 1.15 + 20.0).max(PIN * (1 + above.len().max(below.len())) as f64);
        let pin = |index: usize, of: usize| left + width / 2.0 + PIN * (index as f64 - (of - 1) as f64 / 2.0);
        pins.extend(above.iter().enumerate().map(|(index, &wire)| (wire, pin(index, above.len()), true)));
        pins.extend(below.iter().enumerate().map(|(index, &(wire, enters))| (wire, pin(index, below.len()), enters)));
        schematic.blocks.push((
            Rect { min: Point::new(left, top), max: Point::new(left + width, top + HEIGHT) },
            block.title.clone(),
            block.is_call,
        ));

        let exit = Point::new(left + width, top + HEIGHT / 2.0);
        left += width + sideways(at).map_or(26.0, |wire| label_width(wire) + 16.0);
        if let Some(net) = nets.iter_mut().find(|net| Some(net.wire) == sideways(at)) {
            net.arrows.push([exit, Point::new(left, exit.y)]);
            net.label = exit + Point::new(6.0, -10.0);
        }
    }

    let mut bottom = top + HEIGHT;
    let mut right = left;
    for net in nets.iter_mut().filter(|net| net.arrows.is_empty()) {
        let own: Vec<(f64, bool)> =
            pins.iter().filter(|pin| pin.0 == net.wire).map(|&(_, x, enters)| (x, enters)).collect();
        let first = own.first().map_or(0.0, |pin| pin.0);
        let last = own.last().map_or(12.0, |pin| pin.0);
        let (y, edge, span) = if net.wire < inputs {
            net.label = Point::new(-4.0, TRACK * net.wire as f64);
            (net.label.y, top, [0.0, last])
        } else {
            bottom += TRACK + 8.0;
            let leaves = circuit.output_wires().contains(&net.wire);
            net.arrows.extend(leaves.then_some([Point::new(last, bottom), Point::new(left, bottom)]));
            // Above its track, in the first gap between pins that is wide enough.
            let clear =
                |&x: &f64| pins.iter().all(|pin| pin.0 < inputs || !(x..x + label_width(net.wire)).contains(&pin.1));
            let gap = pins
                .iter()
                .filter(|pin| (first..last).contains(&pin.1))
                .map(|pin| pin.1 + 6.0)
                .find(clear)
                .filter(|_| !leaves);
            let beyond = pins.iter().map(|pin| pin.1 + 6.0).filter(|&x| x > last).find(clear).filter(|_| !leaves);
            net.label = gap.map_or(Point::new(beyond.unwrap_or(left + 6.0), bottom), |x| Point::new(x, bottom - 9.0));
            right = right.max(net.label.x + label_width(net.wire));
            (bottom, top + HEIGHT, [first, if leaves { left } else { last }])
        };
        net.lines.push([Point::new(span[0], y), Point::new(span[1].min(last), y)]);
        for (x, enters) in own {
            if enters { &mut net.arrows } else { &mut net.lines }.push([Point::new(x, y), Point::new(x, edge)]);
            net.joints.extend((span[0] < x && x < span[1]).then_some(Point::new(x, y)));
        }
    }
    let margin = (0..inputs).map(label_width).fold(0.0, f64::max);
    let bounds = Rect { min: Point::new(-margin, -4.0), max: Point::new(right, bottom) }.grown(10.0);
    Some(Schematic { nets, bounds, ..schematic })
}
