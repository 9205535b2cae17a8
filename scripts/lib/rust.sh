# shellcheck shell=bash
# Reaches a Rust toolchain that can build for wasm. Sourced by scripts/setup.

ensure_wasm_toolchain() {
  targets_wasm rustc && return
  if has rustup; then
    say "Adding the $WASM target with rustup"
    add_target_with_rustup && return
    say "rustup could not download it"
  fi
  has apt-get || fail "Install Rust from https://rustup.rs, run 'rustup target add $WASM', and try again."
  install_debian_toolchain
  choose_toolchain
  targets_wasm rustc || fail "Debian's Rust was installed, but it cannot build for $WASM."
}

# Behind some firewalls rustup hangs instead of failing.
add_target_with_rustup() {
  if has timeout; then timeout 60 rustup target add "$WASM"; else rustup target add "$WASM"; fi
}

# Debian ships a current rustc and its library's source, but no wasm build of that library: so build one.
install_debian_toolchain() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web gcc libc6-dev
  local bin sysroot llvm host
  bin=$(dirname "$(dpkg -L rustc-web | grep -m1 '/bin/rustc$')")
  sysroot=$("$bin/rustc" --print sysroot)
  llvm=$("$bin/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  host=$("$bin/rustc" -vV | sed -n 's/^host: //p')
  apt_install "lld-$llvm"

  targets_wasm "$bin/rustc" || build_wasm_std "$bin" "$sysroot/lib/rustlib/$WASM/lib"
  as_root mkdir -p "$sysroot/lib/rustlib/$host/bin"
  as_root ln -sf "$(command -v "lld-$llvm")" "$sysroot/lib/rustlib/$host/bin/rust-lld"

  mkdir -p "$CACHE/debian/bin"
  for tool in rustc rustdoc cargo cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "$bin/$tool" "$CACHE/debian/bin/$tool"
  done
  # Cargo may find rustup's proxies for its subcommands first, so rustup must know this toolchain too.
  if has rustup; then rustup toolchain link debian "$sysroot"; fi
}

build_wasm_std() {
  local bin=$1 destination=$2 crate
  say "Building Rust's standard library for wasm, once"
  crate=$(mktemp -d)
  mkdir "$crate/src"
  touch "$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$crate/Cargo.toml"
  (
    cd "$crate" &&
      RUSTC="$bin/rustc" RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
        "$bin/cargo" build --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort,test,proc_macro
  )
  as_root mkdir -p "$destination"
  as_root find "$crate/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp {} "$destination" \;
  rm -rf "$crate"
}
