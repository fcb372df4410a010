//! Names the linker script of cortex-m-rt, which reads the `memory.x` that embassy-stm32 writes.

fn main() {
    for argument in ["--nmagic", "-Tlink.x"] {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
}
