#!/usr/bin/env python3
"""The examples of docs/python.md run as they stand, and the module's public names are documented."""
import inspect
import os
import re

from common import SOURCE, Case, main, omegah


class Manual(Case):
    def test_the_examples_run(self):
        examples = re.findall(r"(?s)```python\n(.*?)```", (SOURCE / "docs/python.md").read_text())
        printed = []
        os.chdir(SOURCE)
        exec("".join(examples), {"print": lambda *values: printed.append(values)})
        self.assertGreater(len(printed), len(examples))

    def test_docstrings(self):
        things = [getattr(omegah, name) for name in omegah.__all__]
        members = [member for kind in (omegah.Result, omegah.Spectrum, omegah.DecayTables)
                   for name, member in vars(kind).items() if not name.startswith("_")]
        for thing in members + [thing for thing in things if inspect.isfunction(thing) or inspect.isclass(thing)]:
            self.assertTrue(thing.__doc__, thing)


main()
