//! What the user points with.

/// Whether that is most likely a finger. A hint should then speak of tapping, and not of keys or clicks.
pub fn is_touch() -> bool {
    gloo::utils::window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}
