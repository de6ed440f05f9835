#!/usr/bin/env python3
"""What omegah 1.0.0 stored still opens. That release wrote the results in tests/data/released; never renew them."""
import os
import shutil
from pathlib import Path

import yaml

from harness import SOURCE, Case, blocks, entries, main, table

TABLES = ("--limit", "limit.txt", "--dof", "plasma.txt")


class Released(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(SOURCE / "tests/data/released", "stored")
        os.chdir("stored")

    def assert_holds(self, old, new, where=""):
        """Every key is still there, with its type, and every number is within 0.1%."""
        self.assertIs(type(new), type(old), where)
        if isinstance(old, dict):
            for key in old.keys() - {"version", "notes", "rel_error_numerical", "channels"}:
                self.assert_holds(old[key], new.get(key), f"{where} {key}")
        elif isinstance(old, list):
            self.assertEqual(len(new), len(old), where)
            for one, other in zip(old, new):
                self.assert_holds(one, other, where)
        elif isinstance(old, float):
            self.assert_close(new, old, 1e-3)
        else:
            self.assertEqual(new, old, where)

    def test_its_benchmark_file_passes_and_can_be_recorded_again(self):
        self.assertRegex(self.output("check", "benchmarks.yaml").decode(), r"(\d+) of \1 values")
        before = yaml.safe_load(Path("benchmarks.yaml").read_bytes())
        self.run_omegah("check", "--record", "benchmarks.yaml")
        self.assert_holds(before, yaml.safe_load(Path("benchmarks.yaml").read_bytes()))

    def test_its_yaml_keys_keep_their_meaning(self):
        old = yaml.safe_load(Path("result.yaml").read_bytes())
        new = yaml.safe_load(self.output("card.par", *TABLES, "--sommerfeld", "--format", "yaml"))
        self.assert_holds(old, new)
        self.assertEqual(new["channels"][0].keys(), old["channels"][0].keys())

    def test_its_table_is_continued_under_its_own_header(self):
        before = Path("scan.tsv").read_bytes()
        self.run_omegah("card.par", "card.yaml", *TABLES, "--set", "mu=400", "-o", "scan.tsv", "--resume")
        self.assertTrue(Path("scan.tsv").read_bytes().startswith(before))
        old, new = table(Path("scan.tsv").read_bytes())
        self.assertEqual((list(new), new["mu"]), (list(old), "400"))
        self.assert_close(new["limit_ratio"], old["limit_ratio"], 1e-3)

    def test_its_slha_is_read_and_its_blocks_are_replaced(self):
        old = Path("appended.slha").read_bytes()
        new = self.output("--append", "--blocks", "all", "appended.slha")
        names = [name for name, _ in blocks(new)]
        self.assertEqual(len(names), len(set(names)))
        self.assertLessEqual({name for name, _ in blocks(old)}, set(names))
        for index, value in entries(old, "OMEGAH").items():
            self.assert_close(entries(new, "OMEGAH")[index], value, 1 if index == 5 else 1e-3)


if __name__ == "__main__":
    main()
