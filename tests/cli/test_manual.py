#!/usr/bin/env python3
"""The man page, the docs and the completions keep in step with the tables of options and quantities."""
import os
import pty
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import BINARY, SOURCE, Case, main

PAGES = [(SOURCE / "docs" / name).read_text()
         for name in ("usage.md", "output.md", "scans.md", "pictures.md", "best.md",
                      "verdict.md", "tables.md", "yields.md")]


class Manual(Case):
    def commands(self):
        return re.findall(r"^  omegah ([a-z]+)  ", self.output("--help").decode(), re.M)

    def options(self, *command):
        """Each option's name, with its entry in --help as one line."""
        page = self.output(*command, "--help").decode().replace("\n" + " " * 30, " ")
        return {name: " ".join(entry.split()) for entry, name in re.findall(r"^  ((?:-.,|   ) (--\S+).*)", page, re.M)}

    def all_options(self):
        return {name: entry for command in [[], *([c] for c in self.commands())]
                for name, entry in self.options(*command).items()}

    def test_the_man_page_has_each_option_as_in_the_help(self):
        page = Path(BINARY).with_name("omegah.1").read_text()
        section = page.split(".SH OPTIONS")[1].split(".SH")[0]
        plain = re.sub(r"\\f[BIR]", "", section).replace("\\-", "-").replace("\\(aq", "'").replace("\\&", "")
        described = {" ".join(entry.split()) for entry in re.findall(r"^\.TP\n(.*\n.*)", plain, re.M)}
        self.assertEqual(described, set(self.all_options().values()))
        for command in self.commands():
            self.assertIn(f".B omegah {command}\n", page)

    def test_the_docs_name_only_options_that_exist(self):
        named = {name for page in PAGES for name in re.findall(r"(?<![-\w])--[a-z][a-z-]*", page)}
        self.assertLessEqual(named, set(self.all_options()))

    def test_the_docs_list_each_quantity_under_its_index(self):
        Path("limit").write_text("# unit: pb\n1 1\n1000 1\n")
        slha = self.output("--msugra", "200,600,0,10,+", "--generator", "loop", "--best", "--uncertainty",
                           "--limit", "limit").decode()
        written = re.findall(r"(\d+) +\S+ +# (\w+)", slha.split("BLOCK OMEGAH ")[1].split("BLOCK")[0])
        self.assertEqual(re.findall(r"^\| (\d+) \| `(\w+)`", PAGES[1], re.M), written)

    def bash_completes(self, *words):
        script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_omegah "$1" "${@: -1}" "${@: -2:1}"; printf "%s\\n" "${COMPREPLY[@]}"')
        done = subprocess.run(["bash", "-c", script, "bash", SOURCE / "share/completion/omegah.bash", BINARY, *words],
                              capture_output=True, text=True, check=True)
        return set(done.stdout.split("\n")) - {""}

    def test_bash_completion(self):
        Path("x file").touch()
        self.assertEqual(self.bash_completes("--"), set(self.options()))
        for command in self.commands():
            self.assertEqual(self.bash_completes(command, "-"), set(self.options(command)))
        self.assertEqual(self.bash_completes("x"), {"xsec", "x file"})
        self.assertEqual(self.bash_completes("--mode", ""), {"fast", "accurate", "expansion"})
        self.assertEqual(self.bash_completes("--format", "=", "y"), {"yaml"})
        self.assertEqual(self.bash_completes("--paper", "-o", ""), {"x file"})
        self.assertEqual(self.bash_completes("--beps", ""), set())

    @unittest.skipUnless(shutil.which("zsh"), "zsh is not installed")
    def test_zsh_completion(self):
        """Types each line and a tab into a real zsh, where omegah is then a function that notes its arguments."""
        Path("point.slha").touch()
        Path(".zshrc").write_text(
            f"fpath=({SOURCE}/share/completion $fpath)\nautoload -U compinit\ncompinit -u -D\n"
            f"omegah() {{ if [[ $argv[-1] == --help ]]; then {BINARY} $@; else print -r -- $@ >>typed; fi }}\n")
        lines = {"deca": "decays", "--freez": "--freeze-out", "--mode acc": "--mode accurate",
                 "-o poi": "-o point.slha", "plot --curve=ab": "plot --curve=abundance",
                 "xsec --cos-mi\t1 poi": "xsec --cos-min=1 point.slha"}
        keyboard, terminal = pty.openpty()
        with subprocess.Popen(["zsh", "-d", "-i"], stdin=terminal, stdout=terminal, stderr=terminal,
                              start_new_session=True, env={**os.environ, "ZDOTDIR": os.getcwd(), "TERM": "vt100"}):
            os.close(terminal)
            os.write(keyboard, "".join(f"omegah {line}\t\n" for line in lines).encode() + b"exit\n")
            with self.assertRaises(OSError):  # when zsh has gone
                while os.read(keyboard, 4096):
                    pass
        os.close(keyboard)
        self.assertEqual(Path("typed").read_text().splitlines(), list(lines.values()))


if __name__ == "__main__":
    main()
