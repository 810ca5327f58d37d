//! `image-tags.sh`.

use super::{assert_prints, assert_stops, run};

#[test]
fn an_image_takes_only_the_names_that_no_higher_release_has() {
    let shallow = "git tag v1; git tag v2.0.0-rc.1; git tag app-v3.0.0; commit a; clone --depth 1";
    for (tag, names) in [
        ("v1.10.0", "1.10.0 1.10 1 latest"),
        ("1.11.0+b", "1.11.0 1.11 1 latest"),
        ("v1.9.2", "1.9.2 1.9"),
        ("refs/tags/v1.9.2", "1.9.2 1.9"),
        ("v1.9.0", "1.9.0"),
        ("v0.9.9", "0.9.9 0.9 0"),
        ("v2.0.0-rc.1", "2.0.0-rc.1"),
        ("v2.0.0rc2", "2.0.0rc2"),
        ("app-v2.5.0", "2.5.0 2.5 2"),
        ("v1.2.3-alpine3.20.1", "1.2.3-alpine3.20.1"),
    ] {
        assert_prints(&[(&format!("{shallow}; image-tags.sh {tag}"), names)]);
    }
    assert_stops(&[
        (
            "clone; rm -rf ../origin; image-tags.sh v1.9.2",
            "cannot get the tags",
        ),
        ("clone; image-tags.sh", "'' is not"),
    ]);
}

#[test]
fn a_commit_that_git_describe_has_named_gets_its_own_version_alone() {
    for (tag, names) in [
        ("v2.0.0-1-gabcdef1", "2.0.0-1-gabcdef1"),
        ("app-v2.0.0-12-g1234567-dirty", "2.0.0-12-g1234567-dirty"),
        ("v2.0.0-rc.1-3-gabcdef1", "2.0.0-rc.1-3-gabcdef1"),
        ("v2.0.0+k3s1-5-gabcdef1", "2.0.0-5-gabcdef1"),
        ("v2.0.0-1-gabcdef1+dirty", "2.0.0-1-gabcdef1-dirty"),
        ("v2.0.0-1-gabcdef1_WIP.2", "2.0.0-1-gabcdef1_WIP.2"),
        ("v1.27.3+k3s1-dirty", "1.27.3-k3s1-dirty"),
        ("v1.10.0+dirty", "1.10.0-dirty"),
        ("v2.0.0-r1-dirty", "2.0.0-r1-dirty"),
        ("v2.0.0-r1", "2.0.0-r1 2.0 2 latest"),
        ("v2.0.0-p1", "2.0.0-p1 2.0 2 latest"),
    ] {
        assert_prints(&[(&format!("clone; image-tags.sh {tag}"), names)]);
    }
}

#[test]
fn an_image_may_have_any_prefix() {
    for prefix in ["socket.io@", "k8s.io/v", "py3.11-v", "c++-", "go", "1.2.3/"] {
        let script = format!("git tag {prefix}4.9.0; clone; image-tags.sh {prefix}4.8.1");
        assert_prints(&[(&script, "4.8.1 4.8")]);
    }
}

#[test]
fn an_image_needs_three_numbers() {
    let tags = ["main", "v1", "v1.2", "v1.2.34.5", "v1.2-alpine3.20.1"];
    for tag in tags {
        let message = format!(
            "image-tags.sh: TAG must be like v1.10.0, with three numbers, and '{tag}' is not\n"
        );
        for result in run(&format!("clone; image-tags.sh {tag}")) {
            result.stdout("").stderr(message.clone()).code(1);
        }
    }
}

#[test]
fn a_variant_does_not_take_the_image_of_its_release() {
    let tags = "git tag v1.10.0+labels; git tag v2.0.0-rc.1; clone --depth 1";
    for tag in ["v1.10.0+labels", "v2.0.0-rc.1+ent"] {
        let script = format!("{tags}; image-tags.sh {tag}");
        assert_stops(&[(&script, "would both be the image")]);
    }
    for (tag, names) in [
        ("v1.10.0", "1.10.0 1.10 1 latest"),
        ("v1.9.2+labels", "1.9.2 1.9"),
        ("v1.9.1+k3s2", "1.9.1 1.9"),
    ] {
        assert_prints(&[(&format!("{tags}; image-tags.sh {tag}"), names)]);
    }
}

#[test]
fn a_name_has_at_most_128_characters() {
    let longest = format!("2.0.0-rc.{}", "1".repeat(119));
    assert_prints(&[(&format!("clone; image-tags.sh v{longest}"), &longest)]);
    for more in ["1", "-1-gabcdef1"] {
        let script = format!("clone; image-tags.sh v{longest}{more}");
        assert_stops(&[(&script, "128 characters")]);
    }
}
