//! The kernels on one thread: `kernels peers BITS`, or
//! `kernels radices KERNEL [PART OF A GROUP'S NAME]`.
//!
//! `make bench` compiles this with `target-cpu=native` for the peers' sake. digitrev gets no such
//! help: it is loaded from the cdylib that users get.

mod library;
#[path = "../tests/support/oracle.rs"]
mod oracle;
mod peers;
mod race;
mod radices;

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    match arguments[1].as_str() {
        "peers" => print!("{}", peers::times(arguments[2].parse().unwrap())),
        _ => radices::print(&arguments[2], arguments.get(3).map_or("", String::as_str)),
    }
}
