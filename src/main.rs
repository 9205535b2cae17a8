//! The wasm module. Its exports are in the library's `api`.

use logical_piano as _;

fn main() {}
