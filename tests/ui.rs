//! Every mistake's error, as rustc prints it. After a deliberate change, run with
//! `TRYBUILD=overwrite` and read each `.stderr` that changed.

use std::fs;

#[test]
fn mistakes_are_errors() {
    // A set of cases of its own, since trybuild checks those in one batch only if all must fail.
    let cases = trybuild::TestCases::new();
    for entry in fs::read_dir("ui-tests").unwrap() {
        let folder = entry.unwrap().file_name().into_string().unwrap();
        if folder != "pass" && !folder.starts_with('.') {
            cases.compile_fail(format!("ui-tests/{folder}/*.rs"));
        }
    }
}

#[test]
fn right_layouts_compile_and_run() {
    trybuild::TestCases::new().pass("ui-tests/pass/*.rs");
}

#[test]
fn the_docs_quote_real_errors() {
    for (page, case) in
        [("README.md", "glass/stroke-misread"), ("docs/language.md", "files/label-unknown")]
    {
        let read = |path: &str| fs::read_to_string(path).unwrap();
        let error = read(&format!("ui-tests/{case}.stderr"));
        let error = error.replace(&format!("ui-tests/{case}.rs"), "src/main.rs");
        let page = read(page);
        let quoted = page.split("```").find_map(|block| block.strip_prefix("text\nerror"));
        assert!(error.starts_with(&format!("error{}", quoted.unwrap())), "{error}");
    }
}
