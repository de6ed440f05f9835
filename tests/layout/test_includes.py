#!/usr/bin/env python3
"""Data flows one way: a folder includes only from those above it in docs/architecture.md, and never in a cycle."""
import graphlib
import re
import sys
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
FOLDERS = re.findall(r"^\| `((?:include|src|amplitudes)/[a-z/]+)` \|",
                     (SOURCE / "docs/architecture.md").read_text().split("\n## ")[0], re.M)
FILES = {str(path.relative_to(SOURCE)): path.read_text()
         for top in ("include", "src", "amplitudes") for path in (SOURCE / top).rglob("*.[ch]")}


def rank(name):
    """The place of the deepest folder of the table that holds the file."""
    return FOLDERS.index(max((folder for folder in FOLDERS if name.startswith(folder + "/")), key=len))


def included(name):
    """The project's own files that it includes; generated ones are left out."""
    for path in re.findall(r'^#include ["<](.*)[">]', FILES[name], re.M):
        yield from (whole for whole in (path, f"src/{path}", f"include/{path}") if whole in FILES)


class Includes(unittest.TestCase):
    def test_a_folder_includes_only_from_above(self):
        edges = [(name, other) for name in FILES for other in included(name)]
        self.assertGreater(len(edges), len(FILES) / 2)
        self.assertEqual([(name, other) for name, other in edges if rank(other) > rank(name)], [])

    def test_the_command_line_uses_only_the_public_headers(self):
        self.assertEqual([(name, other) for name in FILES if name.startswith("src/cli/") for other in included(name)
                          if not other.startswith(("src/cli/", "include/"))], [])

    def test_there_is_no_cycle(self):
        """A source file and its header count as one."""
        graph = {}
        for name in FILES:
            graph.setdefault(name[:-2], set()).update(other[:-2] for other in included(name) if other[:-2] != name[:-2])
        self.assertGreaterEqual(len(list(graphlib.TopologicalSorter(graph).static_order())), len(graph))

    def test_no_public_function_is_called_from_above_its_definition(self):
        code = {name: re.sub(r"/\*.*?\*/", "", text, flags=re.S) for name, text in FILES.items() if name[:4] == "src/"}
        defined = {function: name for name, text in code.items() if name.endswith(".c")
                   for function in re.findall(r"^\w.*\b(omegah_\w+)\(", text, re.M)}
        self.assertIn("omegah_compute", defined)
        self.assertEqual([(name, function) for name, text in code.items()
                          for function in re.findall(r"\b(omegah_\w+)\(", text)
                          if function in defined and rank(defined[function]) > rank(name)], [])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
