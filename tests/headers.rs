//! The committed headers are what cbindgen makes of the source. `make headers` rewrites them.

use cbindgen::{Builder, Config, DocumentationStyle, Language, Style};

fn check(sources: &[&str], header: &str, purpose: &str, includes: &[&str]) {
    let mut config = Config {
        language: Language::C,
        style: Style::Type,
        documentation_style: DocumentationStyle::C99,
        cpp_compat: true,
        usize_is_size_t: true,
        no_includes: true,
        header: Some(format!("// {purpose}\n// Generated from src/ffi by `make headers`.")),
        include_guard: Some(header.replace('.', "_").to_uppercase()),
        after_includes: Some(includes.iter().map(|name| format!("\n#include {name}")).collect()),
        ..Config::default()
    };
    config.export.rename.insert("Function".into(), "digitrev_host_function".into());
    let mut generated = Vec::new();
    let builder = sources.iter().fold(Builder::new(), Builder::with_src);
    builder.with_config(config).generate().unwrap().write(&mut generated);
    let generated = String::from_utf8(generated).unwrap();

    let path = format!("include/{header}");
    if std::env::var_os("DIGITREV_WRITE_HEADERS").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(std::fs::read_to_string(&path).unwrap() == generated, "{path} is stale: make headers");
}

#[test]
fn public_header_matches_the_source() {
    let purpose = "digitrev: bit and digit reversal. Any thread may call any function at any time.";
    check(&["src/ffi/codes.rs", "src/ffi/public.rs"], "digitrev.h", purpose, &["<stddef.h>"]);
}

#[test]
fn host_header_matches_the_source() {
    let purpose = "Private to digitrev's own gateways: this interface may change in any release.";
    check(
        &["src/ffi/host/mod.rs", "src/host/function.rs"],
        "digitrev_host.h",
        purpose,
        &["<stdbool.h>", "<stdint.h>", "\"digitrev.h\""],
    );
}
