//! Enumerates the rows, a block at a time, in memory that does not grow with their number.
//!
//! The variables that are constant within a block are set one after another, and after each the gates are folded.
//! So a block evaluates only what is left of the formula, and once nothing is left, all its rows are counted at once.

use indexmap::IndexSet;

use super::{
    blocks::{self, Evaluator},
    gates::{GateList, Gates, Signal, TRUE},
    tally::{Method, Tally},
};
use crate::limits::Meter;

struct Search<'m> {
    /// Each variable's bit in a row's number.
    bits: Vec<u32>,
    evaluator: Evaluator,
    /// Scratch space: what each node has become, and its last reader.
    images: Vec<Signal>,
    last_readers: Vec<u32>,
    models: u64,
    /// A false row and a true one.
    rows: [Option<u64>; 2],
    meter: &'m Meter<'m>,
}

pub fn tally(gates: &Gates, meter: &Meter) -> Tally {
    let variables = gates.variables.len();
    // The variables that occur most are the ones set first, because they fold most away.
    let mut uses = vec![0usize; gates.list.first as usize];
    gates
        .list
        .gates
        .iter()
        .flat_map(|gate| gate.inputs)
        .for_each(|input| uses.get_mut(input as usize >> 1).into_iter().for_each(|uses| *uses += 1));
    let rank = |variable: usize| (uses[variable + 1], std::cmp::Reverse(gates.variables[variable]));
    let bits: Vec<u32> = (0..variables)
        .map(|variable| (0..variables).filter(|&other| rank(other) < rank(variable)).count() as u32)
        .collect();

    let mut evaluator = Evaluator::new(&bits);
    let (list, output) = hoist(gates, &bits, &mut evaluator);
    let mut search =
        Search { evaluator, bits, images: Vec::new(), last_readers: Vec::new(), models: 0, rows: [None; 2], meter };
    let open = (variables as u32).max(blocks::VARIABLES);
    let mut levels = vec![GateList { first: list.first, gates: Vec::new() }; (open - blocks::VARIABLES) as usize];
    search.visit(&list, output, 0, open, &mut levels);

    let values = |row: u64| search.bits.iter().map(|bit| row >> bit & 1 == 1).collect();
    // A block repeats the rows of a formula that has fewer variables than it.
    Tally {
        models: (search.models >> (open - variables as u32)).into(),
        rows: search.rows.map(|row| row.map(values)),
        method: Method::Enumeration,
    }
}

/// A part of the formula that has only the variables within a block is the same in every block. So the largest such
/// parts are evaluated once and kept, as if they were more variables. Gives the gates that are left, and their output.
fn hoist(Gates { list, output, .. }: &Gates, bits: &[u32], evaluator: &mut Evaluator) -> (GateList, Signal) {
    /// More would push the blocks in use out of the cache.
    const MOST_KEPT: usize = 256;
    let mut is_inner: Vec<bool> = [true].into_iter().chain(bits.iter().map(|&bit| bit < blocks::VARIABLES)).collect();
    let mut kept = IndexSet::new();
    for gate in &list.gates {
        let nodes = gate.inputs.map(|input| input >> 1);
        let inner = nodes.map(|node| is_inner[node as usize]);
        let lone = (inner[0] != inner[1]).then(|| nodes[usize::from(inner[1])]);
        kept.extend(lone.filter(|&node| node >= list.first && kept.len() < MOST_KEPT));
        is_inner.push(inner == [true; 2]);
    }
    evaluator.keep(list, &Vec::from_iter(kept.iter().map(|node| 2 * node)));

    let mut rest = GateList { first: list.first + kept.len() as u32, gates: Vec::new() };
    let mut images: Vec<Signal> = (0..list.first).map(|node| 2 * node).collect();
    for (node, gate) in (list.first..).zip(&list.gates) {
        let [a, b] = gate.inputs.map(|input| images[input as usize >> 1] ^ input & 1);
        images.push(
            kept.get_index_of(&node)
                .map_or_else(|| rest.add(gate.is_xor, a, b), |place| 2 * (list.first + place as u32)),
        );
    }
    (rest, images[*output as usize >> 1] ^ output & 1)
}

impl Search<'_> {
    /// Counts the rows from `row` on in which only the lowest `open` bits vary. Recursion is as deep as `levels` is
    /// long.
    fn visit(&mut self, list: &GateList, output: Signal, row: u64, open: u32, levels: &mut [GateList]) {
        if output <= TRUE {
            self.models += u64::from(output) << open;
            self.rows[output as usize].get_or_insert(row);
        } else if let Some((folded, deeper)) = levels.split_first_mut() {
            for value in [0, 1] {
                let output = self.fold(list, output, open - 1, value, folded);
                self.visit(folded, output, row | u64::from(value) << (open - 1), open - 1, deeper);
            }
        } else {
            let column = self.evaluator.evaluate(list, output);
            let models = column.count();
            self.models += models;
            for (value, absent) in [(0, 1 << blocks::VARIABLES), (1, 0)] {
                if self.rows[value].is_none() && models != absent {
                    let words = column.words().into_iter().map(|word| if value == 1 { word } else { !word });
                    self.rows[value] = (0..)
                        .zip(words)
                        .find(|&(_, word)| word != 0)
                        .map(|(index, word)| row + 64 * index + u64::from(word.trailing_zeros()));
                }
            }
            self.meter.passed(
                (row >> open) as usize,
                1 << (self.bits.len() as u32).saturating_sub(open),
                "blocks of rows",
            );
        }
    }

    /// Writes into `folded` the gates that are left when the variable at `bit` is `value`, and returns their output.
    fn fold(&mut self, list: &GateList, output: Signal, bit: u32, value: Signal, folded: &mut GateList) -> Signal {
        list.last_readers(output, &mut self.last_readers);
        self.images.clear();
        self.images.extend((0..list.first).map(|node| 2 * node));
        if let Some(variable) = self.bits.iter().position(|&own| own == bit) {
            self.images[1 + variable] = value;
        }
        folded.gates.clear();
        for (gate, &reader) in list.gates.iter().zip(&self.last_readers[list.first as usize..]) {
            let image = |input: Signal| self.images[input as usize >> 1] ^ input & 1;
            let image =
                if reader == 0 { 0 } else { folded.add(gate.is_xor, image(gate.inputs[0]), image(gate.inputs[1])) };
            self.images.push(image);
        }
        self.images[output as usize >> 1] ^ output & 1
    }
}
