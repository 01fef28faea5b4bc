//! Project files and links. The samples in tests/saved must open in every release, so never edit them.

use clearness::project::{EXAMPLES, Project, ProjectError};

const VERSION_1: &str = include_str!("../saved/version-1.clearness.json");
const VERSION_1_LINK: &str = include_str!("../saved/version-1.link");

#[test]
fn version_1_opens_whole() {
    let project = Project::from_json(VERSION_1).unwrap();
    let [written, sample] =
        [&project.to_json(), VERSION_1].map(|json| serde_json::from_str::<serde_json::Value>(json).unwrap());
    assert_eq!(written, sample);
    assert_eq!(Project::from_fragment(VERSION_1_LINK.trim()), Some(Ok(project)));
}

#[test]
fn every_example_survives_a_file_and_a_link() {
    for project in EXAMPLES.iter().map(|example| example.project()) {
        assert_eq!(Project::from_json(&project.to_json()).as_ref(), Ok(&project));
        assert_eq!(Project::from_fragment(&project.to_fragment().unwrap()), Some(Ok(project)));
    }
}

#[test]
fn damaged_foreign_and_newer_projects_are_told_apart() {
    assert!(matches!(Project::from_json(&VERSION_1[..200]), Err(ProjectError::Damaged(_))));
    assert!(matches!(Project::from_fragment(&VERSION_1_LINK[..200]), Some(Err(ProjectError::Damaged(_)))));
    assert_eq!(Project::from_json(r#"{"name": "something else"}"#), Err(ProjectError::Foreign));
    assert_eq!(
        Project::from_json(r#"{"format": "clearness", "version": 99, "project": 0}"#),
        Err(ProjectError::Newer(99))
    );
}

#[test]
fn a_link_is_limited_to_a_megabyte_unpacked() {
    use base64::Engine;
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 1_000_001], 6);
    let link = format!("#project={}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed));
    assert_eq!(Project::from_fragment(&link), Some(Err(ProjectError::TooLargeForLink)));
}
