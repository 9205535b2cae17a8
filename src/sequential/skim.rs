//! A faster run over bytes, which passes over those that change nothing. It acts through the same `Registers`.

use super::{
    machine::{Cell, Machine},
    run::{Classes, Flow, Registers, Word},
};

/// How the machine gets out of idling in a state.
enum Exits {
    /// On one byte only, which has this class and cell.
    Sole(u8, u32, Cell),
    /// The same, where the cell only emits a word and begins the next. No other state follows.
    Cut(u8, u32, Cell),
    /// On each byte that has a cell here.
    Several(Box<[Option<Cell>; 256]>),
}

impl Exits {
    fn of(state: usize, row: &[Cell], classes: &[u32; 256]) -> Self {
        let idling = Cell { next: state as u32, code: 0 };
        let cells = classes.map(|class| Some(row[class as usize]).filter(|&cell| cell != idling));
        let mut exits = (0..=u8::MAX).zip(classes).zip(cells).filter_map(|(byte, cell)| Some((byte, cell?)));
        match (exits.next(), exits.next()) {
            (Some(((byte, &class), cell @ Cell { code: 2 | 9, .. })), None) if cell.next == idling.next => {
                Self::Cut(byte, class, cell)
            }
            (Some(((byte, &class), cell)), None) => Self::Sole(byte, class, cell),
            _ => Self::Several(cells.into()),
        }
    }

    /// The first exit in `bytes`: its place, class and cell. It may miss one in the last few.
    #[inline(always)]
    fn first(&self, bytes: &[u8], classes: &[u32; 256]) -> Option<(usize, u32, Cell)> {
        match self {
            &Self::Sole(byte, class, cell) | &Self::Cut(byte, class, cell) => Some((find(byte, bytes)?, class, cell)),
            Self::Several(cells) => {
                for (place, &byte) in bytes.iter().enumerate() {
                    if let Some(cell) = cells[usize::from(byte)] {
                        return Some((place, classes[usize::from(byte)], cell));
                    }
                }
                None
            }
        }
    }
}

/// The top bit of each of `eight` that is `byte`.
#[inline(always)]
fn matches(byte: u8, eight: [u8; 8]) -> u64 {
    const LOW_BITS: u64 = u64::from_le_bytes([0x7f; 8]);
    let differences = u64::from_le_bytes(eight) ^ (u64::MAX / 255 * u64::from(byte));
    // Adding carries into the top bit from any lower one.
    !(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS)
}

/// Looks at eight bytes at a time, and not at any that are left over.
#[inline(always)]
fn find(byte: u8, bytes: &[u8]) -> Option<usize> {
    for (index, &eight) in bytes.as_chunks().0.iter().enumerate() {
        let found = matches(byte, eight);
        if found != 0 {
            return Some(8 * index + found.trailing_zeros() as usize / 8);
        }
    }
    None
}

/// Runs a state that only cuts at `byte`, up to the last few bytes. The next word begins `gap` after the cut.
#[inline(never)]
fn cut(
    at: &mut Registers,
    bytes: &[u8],
    (byte, class, gap): (u8, u32, i32),
    emit: &mut impl FnMut(Word) -> Flow,
) -> Flow {
    let Registers { mut i, mut j, r: state, .. } = *at;
    for &eight in bytes[i as usize..].as_chunks().0 {
        let mut found = matches(byte, eight);
        while found != 0 {
            let end = i + found.trailing_zeros() as i32 / 8;
            emit(Word { start: j, end, state, class })?;
            j = end + gap;
            found = found & (found - 1);
        }
        i += 8;
    }
    at.i = i;
    at.j = j;
    Ok(())
}

impl Machine {
    #[inline(always)]
    pub(super) fn skim(
        &self,
        mut at: Registers,
        bytes: &[u8],
        classes: &[u32; 256],
        mut emit: impl FnMut(Word) -> Flow,
    ) -> Flow {
        // A large machine's exits are not worth listing, least of all for a short input.
        if self.states() <= 16 + (bytes.len() / 256).min(4_096) {
            let exits = self.exits(classes);
            while let Some((passed, class, cell)) = exits[at.r as usize].first(&bytes[at.i as usize..], classes) {
                at.i += passed as i32;
                at.act(cell.code, class, &mut emit)?;
                at.advance(cell)?;
                if let Exits::Cut(byte, class, Cell { code, .. }) = exits[at.r as usize]
                    && at.held.is_none()
                    && (0..=at.i).contains(&at.j)
                {
                    let mut moved = at;
                    cut(&mut moved, bytes, (byte, class, i32::from(code == 9)), &mut emit)?;
                    at = moved;
                }
            }
            // All was idle up to the last few.
            at.i = at.i.max(bytes.len() as i32 - 8);
        }
        self.resume(at, bytes, classes, &mut emit)
    }

    fn exits(&self, classes: &[u32; 256]) -> Vec<Exits> {
        self.cells.chunks(self.columns).enumerate().map(|(state, row)| Exits::of(state, row, classes)).collect()
    }

    #[inline(never)]
    fn resume(
        &self,
        at: Registers,
        bytes: &[u8],
        classes: &[u32; 256],
        mut emit: &mut dyn FnMut(Word) -> Flow,
    ) -> Flow {
        let input = Classes { len: bytes.len(), at: |i: usize| classes[usize::from(bytes[i])] };
        self.step_through(at, &input, false, &mut |_, _, _| Ok(()), &mut emit)
    }
}
