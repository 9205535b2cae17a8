//! Lets the tests that need the outside cases report themselves as ignored when those are absent.

fn main() {
    println!("cargo::rerun-if-env-changed=LOGICAL_PIANO_CASES");
    println!("cargo::rustc-check-cfg=cfg(outside_cases, fuzzing)");
    if std::env::var_os("LOGICAL_PIANO_CASES").is_some() {
        println!("cargo::rustc-cfg=outside_cases");
    }
}
