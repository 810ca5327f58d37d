//! Each mistake fails by default, and the way out that it names gives the right answer.

use assert_cmd::assert::Assert;
use predicates::str::contains;

use crate::{command, finish, lines, pipe};

const MAVEN: &str = "Apache Maven 3.8.7\nJava version: 17.0.15, vendor: Debian\nEncoding: UTF-8\n";
const PIP: &str =
    "six (1.17.0)\nAvailable versions: 1.17.0, 1.16.0, 1.9.0, 1.8.0\n  INSTALLED: 1.16.0\n";
const CHARTS: &str = "NAME CHART APP\nweb 0.7.0 5.1.0\nweb 0.6.0 5.0.0\n";
const REMOTE: &str = "9553888c3f0a1b2c3d4e5f60718293a4b5c6d7e8\trefs/tags/v1.2.3\n";

fn in_a_shell(input: impl Into<Vec<u8>>, script: &str) -> Assert {
    let mut shell = command("sh");
    shell.args(["-c", script]);
    finish(shell, input).append_context("script", script.to_owned())
}

/// Each row is `CALL => WHAT IT SAYS => THE MENDED SCRIPT => ITS OUTPUT`, where `no` is exit 1.
fn assert_way_out(input: &str, row: &str) {
    let [call, said, mended, answer] = Vec::from_iter(row.split(" =>").map(str::trim))[..] else {
        panic!("{row} is no row");
    };
    pipe(input, call).code(2).stdout("").stderr(contains(said));
    match answer {
        "no" => in_a_shell(input, mended).code(1),
        words => in_a_shell(input, mended).success().stdout(lines(words)),
    };
}

#[test]
fn a_mistake_in_the_call_has_a_way_out() {
    for row in [
        "--rang ^2 1.2.3 => did you mean --range? => semver --range ^2 1.2.3 => no",
        "1.2.0 gt 1.3.0 => semver compare A OP B => semver compare 1.2.0 gt 1.3.0 => no",
        "-r >=18 <20 20.1.0 => -r '>=18 <20' => semver -r '>=18 <20' 20.1.0 => no",
        "sort '*' ^2 1.0.0 2.0.0 => -r '^2' => semver -r '^2' 1.0.0 2.0.0 => 2.0.0",
        "bump minor 1.2.3 => -i minor VERSION => semver -i minor 1.2.3 => 1.3.0",
        "next major 1.2.3 => -i LEVEL => semver -i major 1.2.3 => 2.0.0",
        "-l compare 2.0.0 1.0.0 => semver compare ... => semver compare -l 2.0.0 1.0.0 => 1",
        "-i prelease 1.2.3 => prerelease, => semver -i prerelease 1.2.3 => 1.2.4-0",
        "major -i 1.2.3 => use -i major => semver -i major 1.2.3 => 2.0.0",
        "--max -i 1.0.0 2.0.0 Minor => use -i minor => semver --max -i minor 1.0.0 2.0.0 => 2.1.0",
        "-i prerelease rc 1.2.3 => --preid rc => semver -i prerelease --preid rc 1.2.3 => 1.2.4-rc.0",
        "-i prerelease --preid rc -n 11 1.2.3 => --format '{major}.{minor}.{patch}-rc.11' \
         => semver -i prerelease --preid rc --format '{major}.{minor}.{patch}-rc.11' 1.2.3 => 1.2.4-rc.11",
        "-i prerelease --preid rc 0.1.2-rc3 => semver --next prerelease --preid rc 0.1.2-rc3 \
         => semver --next prerelease --preid rc 0.1.2-rc3 => 0.1.2-rc4",
        "-i prerelease --preid rc 1.0.0-rc.a.5 => without --preid => semver -i prerelease 1.0.0-rc.a.5 => 1.0.0-rc.a.6",
        "-i patch v1.2.0-2-g26fe0ab => --natural => semver --natural -i patch v1.2.0-2-g26fe0ab => 1.2.1",
        "-l --max 1.2.10.4 1.2.9 => --natural in place => semver --natural --max 1.2.10.4 1.2.9 => 1.2.10.4",
        "-l -r '>=1.2.3.4 <2' 1.0.0 => --natural in place => semver --natural -r '>=1.2.3.4 <2' 1.0.0 => no",
        "-c --stable 1.0.0-rc.1 => with -p => semver -c -p --stable 1.0.0-rc.1 => no",
        "--banner --stable 'a 1.0-rc1' => --lines --natural => semver --lines --natural --stable 'a 1.0-rc1' => no",
        "--prefix a= a=2.0.0 -v a=1.0.0 => put -v => semver --prefix a= -v a=2.0.0 -v a=1.0.0 => 1.0.0 2.0.0",
        "-q --min 22.0.0 => -r '>=22.0.0' => echo v20.1.0 | semver -q -r '>=22.0.0' => no",
        "-q -r '' 1.2.3 => '*' says that => semver -q -r '*' 1.2.3 =>",
        "--invert -r '<13 >=14' 12.0.0 => '||' => semver --invert -r '<13 || >=14' 12.0.0 => no",
        "--invert --require-all -r <13.5.0 13.4.2-a => -p => semver --invert --require-all -pr '<13.5.0' 13.4.2-a => no",
    ] {
        assert_way_out("", row);
    }
}

#[test]
fn a_mistake_in_the_input_has_a_way_out() {
    let late = "0.1\n".repeat(5000) + "9.1\n1.0.0\n";
    for (input, row) in [
        (
            "v1.9.0\nv1.10\n",
            "--max => --natural => semver --max --natural => v1.10",
        ),
        (&late, "--max => '9.1' => semver --max --natural => 9.1"),
        (
            "a 3.0\nb 2.0.0\n",
            "--lines --max => --natural => semver --lines --max --natural --format {major} => 3",
        ),
        (
            MAVEN,
            "-q -r >=9 => --banner => semver -q -r '>=9' --banner => no",
        ),
        (
            MAVEN,
            "-c -q -r >=5 => --banner in place of -c => semver -q -r '>=5' --banner => no",
        ),
        (
            "GNU Make 4.3\nCopyright 1988\n",
            "-c -r >=5 => --banner => semver --banner -r '>=5' => no",
        ),
        (
            REMOTE,
            "-c => --prefix refs/tags/ --raw => semver --prefix refs/tags/ --raw => refs/tags/v1.2.3",
        ),
        (
            "note\n['2.0', '1.0']\n",
            r"-c => grep '^ *\[' => grep '^ *\[' | semver -c => 1.0.0 2.0.0",
        ),
        (
            "<a>\n<v>1.9.0</v>\n<b x='2.0.0'/>\n</a>",
            "--max => --prefix '<v>' --suffix '</v>' => semver --prefix '<v>' --suffix '</v>' => 1.9.0",
        ),
        (
            "# pinned 9.2.3\n1.2.3\n",
            "--max => awk '{print $1}' => awk '{print $1}' | semver --max => 1.2.3",
        ),
        (
            "2.3-rc3  Release candidate 3\n2.3.1  Fixes\n",
            "--latest => awk '{print $1}' => awk '{print $1}' | semver --latest => 2.3.1",
        ),
        (
            "v18.1.0\n-> v20.1.0\nlts -> v20.18.0\n",
            "--max => grep => grep -v lts | semver --max => 20.1.0",
        ),
        (
            CHARTS,
            "--max => add --lines => semver --max --lines --format {version} => 0.7.0",
        ),
        (
            "Versions\nversion;release date\n1.2.3;15.11.2024\n1.10.0;16.11.2024\n",
            "--max => cut => cut -d';' -f1 | semver --max => 1.10.0",
        ),
        (
            "rails (7.1.3, 7.0.8)\n",
            "--latest => tr -d '()' => tr -d '()' | semver --latest => 7.1.3",
        ),
        (
            "a-1.0.0\n(a-2.0.0)\n",
            "--max --prefix a- => tr -d '()' => tr -d '()' | semver --max --prefix a- => 2.0.0",
        ),
        (
            "1.2.3\n`1.10.0`\n",
            "--max => tr -d '`' => tr -d '`' | semver --max => 1.10.0",
        ),
        (
            "1.2.3\n\u{200b}1.10.0\n",
            r"--latest => LC_ALL=C tr -d '\200-\377' => LC_ALL=C tr -d '\200-\377' | semver --latest => 1.10.0",
        ),
    ] {
        assert_way_out(input, row);
    }
    for input in ["1.9.0 2.0~rc3", "2.0.0 1:1.0", "1.0.0 2.0.0:"] {
        pipe(input, "--max").code(2).stderr(contains("skipped 1"));
    }
}

#[test]
fn a_mistake_about_tags_has_a_way_out() {
    let long = String::from_iter((0..4000).map(|patch| format!("v1.0.{patch}  Needs Go 1.21.3\n")));
    for (input, row) in [
        (
            "1.0 1.1 a-1.2 a-1.3",
            "--latest => --prefix a- => semver --latest --prefix a- => a-1.3",
        ),
        (
            "v1.0.0 v1.1.0 v1.2.0 v1.3.0 v1.4.2 19.0614",
            "--latest => -r '<19' => semver --latest -r '<19' => v1.4.2",
        ),
        (
            "v833 v839",
            "--next major - v0.0.0 => leave out the starting point => semver --next major => v840",
        ),
        (
            "a-1.0.0",
            "--next minor - v0.0.0 => --prefix a- without => semver --next minor --prefix a- => a-1.1.0",
        ),
        (
            "v1.0.0-rc.1",
            "--next minor - v0.0.0 => --next release => semver --next release - v0.0.0 => v1.0.0",
        ),
        (
            "v3.17.4",
            "--next patch v3.17 => put -r before it => semver --next patch -r v3.17 => v3.17.5",
        ),
        (
            "other",
            "--next patch v3.17 => </dev/null => semver --next patch v3.17 </dev/null => v3.17.1",
        ),
        (
            "v1.0.0",
            "--next minor v0.0.0 => put - before it => semver --next minor - v0.0.0 => v1.1.0",
        ),
        (
            "v1.2.0  Start\nv1.3.0-rc.1  Before v1.3.0-rc.5\n",
            "--next minor --preid rc => awk => awk '{print $1}' | semver --next minor --preid rc => v1.3.0-rc.2",
        ),
        (
            &long,
            "--latest => awk => awk '{print $1}' | semver --latest => v1.0.3999",
        ),
    ] {
        assert_way_out(input, row);
    }
}

#[test]
fn a_right_call_is_not_refused() {
    let monorepo =
        String::from_iter((0..4000).map(|name| format!("lib{name}/v1.4.0  Release v1.4.0\n")));
    let objects = format!(
        "[{}{{}}]",
        r#"{"tagName":"v1.2.0","body":"a \"b\""},"#.repeat(4000)
    );
    for (input, call, answer) in [
        ("", "1.2.3 -> 'lts/*' 1.3.0", "1.2.3 1.3.0"),
        ("", "--max 1.0~1 2.0.0", "2.0.0"),
        ("", "bump 1.2.3 -i minor", "1.3.0"),
        ("", "--max -i v0.1 v1.2.3", "1.2.4"),
        ("", "--max -i minor v1.2.3 release", "1.3.0"),
        ("", "-i prerelease --preid beta 1.0.0-rc.2", "1.0.0-beta.0"),
        ("", "-l --max 1.2.10.4 2.0.0", "2.0.0"),
        ("", "-l -r '== 1.2' 1.2.9", "1.2.9"),
        ("", "--next minor 2025.11.3", "2025.12.0"),
        ("v1.5", "--next minor 1.4", "1.5"),
        (REMOTE, "-c --rtl", "1.2.3"),
        (MAVEN, "-q -r >=3.8", ""),
        (PIP, "-q -r 1.16.0", ""),
        ("# needs 9.1\n1.2.3\n", "--max", "1.2.3"),
        ("# was 9.0.0\n9.1.0\n", "-q -r 9", ""),
        ("版本1.0\n版本1.1\n", "--latest", "版本1.1"),
        ("v3.5  Release 3.5.0\nv3.4  Fixes\n", "--latest", "v3.5"),
        (
            &(monorepo + "v1.3.0  Old\nv1.4.0  New\n"),
            "--latest",
            "v1.4.0",
        ),
        (&("0.1\n".repeat(5000) + "1.0.0"), "--max", "1.0.0"),
        (&objects, "--max", "1.2.0"),
    ] {
        pipe(input, call).success().stdout(lines(answer));
    }
}

#[test]
fn a_list_with_another_things_version_gets_no_hint_that_loses_it() {
    let input = PIP.replace("INSTALLED: 1.16.0", "INSTALLED: 0.1.0");
    assert_way_out(
        &input,
        "-r <1 => with grep => grep Available | semver -r '<1' => no",
    );
}

#[test]
fn the_test_for_unread_input_consumes_none() {
    in_a_shell("a\nb\n", "semver --latest 3 2>/dev/null; cat").stdout("a\nb\n");
}
