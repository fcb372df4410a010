//! The build script of each package of firmwares.

fn main() {
    // cortex-m-rt's linker script, which reads the `memory.x` at the root of this workspace.
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
