//! Scrolls through more pixels than a browser will give an element.
//!
//! The scrollbar's track is shorter than the content. Its two ends match the content's pixel for pixel, and its middle
//! stands for all the rest. A short move, as by a wheel or a key, always moves the content by just as much.

/// Well under every browser's limit.
const LONGEST_TRACK: f64 = 8e6;
const END: f64 = 2e5;
/// Dragging the thumb by one pixel moves a full track by more than this.
const SHORT_MOVE: f64 = 2_500.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Scroller {
    /// How far the scrollbar is from its start.
    pub top: f64,
    /// How much of the content lies above the view.
    pub offset: f64,
}

/// How far the scrollbar can go, when the content can go `range`.
pub fn track(range: f64) -> f64 {
    range.min(LONGEST_TRACK)
}

/// The place along `to` that matches `at` along `from`.
fn matching(at: f64, from: f64, to: f64) -> f64 {
    match at {
        _ if at <= END => at,
        _ if at >= from - END => to - (from - at),
        _ => END + (at - END) * ((to - 2.0 * END) / (from - 2.0 * END)),
    }
}

impl Scroller {
    pub fn at(offset: f64, range: f64) -> Self {
        let offset = offset.clamp(0.0, range);
        Self { top: matching(offset, range, track(range)).round(), offset }
    }

    pub fn scrolled(self, top: f64, range: f64) -> Self {
        let moved = top - self.top;
        let inside = (1.0..track(range) - 1.0).contains(&top);
        let offset =
            if inside && moved.abs() < SHORT_MOVE { self.offset + moved } else { matching(top, track(range), range) };
        Self { top, offset: offset.clamp(0.0, range) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wheel_moves_by_pixels_and_the_thumb_reaches_everywhere() {
        let range = 26.0 * f64::from(1 << 25);
        let middle = Scroller::default().scrolled(track(range) / 2.0, range);
        assert!((middle.offset - range / 2.0).abs() < 1.0);
        assert!((middle.scrolled(middle.top + 120.0, range).offset - middle.offset - 120.0).abs() < 1e-3);
        assert!((middle.scrolled(track(range), range).offset - range).abs() < 1e-3);
        assert_eq!(Scroller::at(middle.offset, range), middle);
        assert_eq!(Scroller::at(9e9, 500.0), Scroller { top: 500.0, offset: 500.0 });
    }
}
