//! Names the shared library for the loader, and compiles the C client for `cargo test`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "macos") {
        // The default is the build folder, where no installed gateway would find it.
        println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libdigitrev.dylib");
        // Room for the load command of a signature.
        println!("cargo::rustc-link-arg-cdylib=-Wl,-headerpad,400");
    }
    #[cfg(feature = "test-client")]
    compile_c_client();
}

/// Only `tests/c_client.rs` links the archive, so none of it reaches the cdylib.
#[cfg(feature = "test-client")]
fn compile_c_client() {
    println!("cargo::rerun-if-changed=tests/c/client.c");
    println!("cargo::rerun-if-changed=include/digitrev.h");
    cc::Build::new()
        .file("tests/c/client.c")
        .include("include")
        .std("c99")
        .cargo_metadata(false)
        .compile("c_client");
    let out_dir = std::env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    println!("cargo::rustc-link-search=native={out_dir}");
}
