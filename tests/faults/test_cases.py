"""Every case of tests/data/faults/cases.tsv: small inputs that once gave a wrong result, with the right outcome.

A case that names a generator runs the real program, and is skipped unless its OMEGAH_* variable is set. The checks
behind those cases are tested without any generator in tests/spectrum.
"""
import csv
import math
import os
import re
import shlex
import subprocess
import sys
import unittest
from pathlib import Path

BINARY = os.path.abspath(sys.argv[1])
FOLDER = Path(__file__).resolve().parents[1] / "data/faults"
TOLERANCE = 0.02


def holds(condition, done, said):
    """One condition, in the notation that the head of cases.tsv explains."""
    rows = list(csv.DictReader(done.stdout.splitlines(), delimiter="\t"))
    if condition == "refused":
        return done.returncode in (2, 3, 4, 5)
    if condition.startswith(("says:", "table:")):
        where, pattern = condition.split(":", 1)
        return re.search(pattern, said if where == "says" else done.stdout, re.IGNORECASE) is not None
    name, relation, wanted = re.split("([=<>])", condition)
    if name == "exit":
        return done.returncode == int(wanted)
    if name == "rows":
        return [row["status"] for row in rows].count("ok") == int(wanted)
    found = float(rows[0][name] or "nan") if rows else math.nan
    if relation == "=":
        return abs(found - float(wanted)) <= TOLERANCE * abs(float(wanted))
    return found < float(wanted) if relation == "<" else found > float(wanted)


def run_of(case):
    words = shlex.split(case["arguments"])

    def test(self):
        done = subprocess.run([BINARY, "--format", "tsv", *words], cwd=FOLDER, capture_output=True, text=True)
        said = done.stderr.replace(words[0], "")  # the file's name must not pass for a message
        ways = [way.split(" and ") for way in case["right"].split(" or ")]
        self.assertTrue(any(all(holds(condition, done, said) for condition in way) for way in ways),
                        f"wanted {case['right']}; exit code {done.returncode}\n{done.stderr}{done.stdout}")

    if "--generator" in words:
        variable = "OMEGAH_" + words[words.index("--generator") + 1].upper()
        test = unittest.skipUnless(os.environ.get(variable), f"{variable} is not set")(test)
    return test


class Faults(unittest.TestCase):
    def test_the_table_is_whole(self):
        self.assertGreaterEqual(len({case["case"] for case in CASES}), 33)


CASES = list(csv.DictReader((line for line in (FOLDER / "cases.tsv").read_text().splitlines() if line[0] != "#"),
                            delimiter="\t"))
for each in CASES:
    setattr(Faults, "test_" + each["case"].replace("-", "_"), run_of(each))

if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[2:], verbosity=2)
