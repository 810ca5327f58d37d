"""notices.py TARGET FOLDER [GLIBC_SOURCE]: writes the licence notices of all that is linked into the program.

Prints the SPDX expression for the whole. GLIBC_SOURCE is the name of the file that has a static glibc's source.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path

NOTICE_NAMES = ("LICENSE", "LICENCE", "UNLICENSE", "COPYING", "COPYRIGHT", "NOTICE")
RULE = "\n" + "=" * 80 + "\n"

# Every linked crate can be had under these.
CRATE_LICENCES = ("MIT", "BSD-3-Clause", "Zlib")
# Rust's library holds Unicode's tables.
OWN_LICENCES = " AND ".join([*CRATE_LICENCES, "Unicode-3.0"])
GLIBC_LICENCES = "LGPL-2.1-or-later AND GPL-3.0-or-later WITH GCC-exception-3.1"

GLIBC = """\
This program is linked statically with the GNU C Library of {system},
which is under the GNU Lesser General Public License 2.1 or later. Its notices and that licence follow.
Its source is {source} in this version's release, beside the program's own source.
To link the program with another glibc, run .ci/package in the program's source on a system that has it.

It also holds parts of GCC's runtime library, under the GCC Runtime Library Exception 3.1.
"""


def output_of(*words: str) -> str:
    return subprocess.check_output(words, encoding="utf-8").strip()


def is_covered(expression: str) -> bool:
    """True if each part of an expression such as `(Apache-2.0 OR MIT) AND BSD-3-Clause` offers one of CRATE_LICENCES."""
    parts = expression.replace("/", " OR ").split(" AND ")
    return all(set(CRATE_LICENCES) & set(part.strip("()").split(" OR ")) for part in parts)


def crate_notices(target: str) -> str:
    """Each text once, under the crates that have it."""
    tree = ["cargo", "tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none"]
    linked = {tuple(line.split()[:2]) for line in output_of(*tree, f"--target={target}").splitlines()[1:]}
    metadata = output_of("cargo", "metadata", "--locked", "--format-version=1", f"--filter-platform={target}")
    owners: dict[str, list[str]] = {}
    for crate in json.loads(metadata)["packages"]:
        if (crate["name"], "v" + crate["version"]) not in linked:
            continue
        if not is_covered(crate["license"]):
            sys.exit(f"add the licence of {crate['name']} to CRATE_LICENCES: {crate['license']}")
        folder = Path(crate["manifest_path"]).parent
        files = sorted(path for path in folder.iterdir() if path.name.upper().startswith(NOTICE_NAMES))
        if not files:
            sys.exit(f"the crate {crate['name']} has no licence file")
        for path in files:
            owner = f"{crate['name']} {crate['version']} ({crate['license']})"
            owners.setdefault(path.read_text("utf-8").strip(), []).append(owner)
    return "".join(RULE + "\n".join(names) + RULE + text + "\n" for text, names in owners.items())


def glibc_notice(source: str) -> str:
    """Needs Debian or Ubuntu, which keep the texts in known places."""
    system = output_of("sh", "-c", '. /etc/os-release; echo "$PRETTY_NAME"')
    texts = ["/usr/share/doc/libc6/copyright", "/usr/share/common-licenses/LGPL-2.1"]
    head = GLIBC.format(source=source, system=system)
    return RULE.join([head, *(Path(path).read_text("utf-8") for path in texts)])


def main(target: str, folder: Path, glibc_source: str = "") -> None:
    folder.mkdir(parents=True)
    (folder / "crates.txt").write_text(crate_notices(target), "utf-8")
    rust = Path(output_of("rustc", "--print=sysroot"), "share/doc/rust/COPYRIGHT-library.html")
    shutil.copyfile(rust, folder / "rust-library.html")
    if glibc_source:
        (folder / "glibc.txt").write_text(glibc_notice(glibc_source), "utf-8")
    print(f"{OWN_LICENCES} AND {GLIBC_LICENCES}" if glibc_source else OWN_LICENCES, end="")


main(sys.argv[1], Path(sys.argv[2]), *sys.argv[3:])
