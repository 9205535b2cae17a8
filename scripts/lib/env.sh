# shellcheck shell=bash
# Puts the project's tools on PATH and moves to the project's root. Source it; it installs nothing.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || return

# Outside the checkout, so that a fresh clone does not rebuild the tools.
CACHE="${LOGICAL_PIANO_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/logical-piano}"
export PATH="$CACHE/tools/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

WASM=wasm32-unknown-unknown

has() { command -v "$1" >/dev/null 2>&1; }

# Whether the given rustc has a standard library for wasm.
targets_wasm() {
  compgen -G "$("$1" --print target-libdir --target "$WASM" 2>/dev/null)/libstd-*.rlib" >/dev/null
}

# Debian's toolchain stands in when the usual one cannot get the wasm target. See rust.sh.
choose_toolchain() {
  if ! targets_wasm rustc && targets_wasm "$CACHE/debian/bin/rustc"; then
    export PATH="$CACHE/debian/bin:$PATH"
    if has rustup && rustup toolchain list | grep -q '^debian\b'; then export RUSTUP_TOOLCHAIN=debian; fi
  fi
}
choose_toolchain
