#!/usr/bin/env python3
"""--solve and --target on real physics. The root finder alone is tested in tests/api/test_scan_roots.c."""
import re
from pathlib import Path

from harness import SOURCE, Case, main, table

CARD = SOURCE / "share/examples/weak-scale.par"
FUNNEL = (CARD, "--set", "mu=1000,tb=40", "--solve", "MH3=300:1500")


class Solve(Case):
    def solutions(self, *words, **more):
        return table(self.output("--format", "tsv", *words, **more))

    def test_both_flanks_of_the_a_funnel(self):
        rows = self.solutions(*FUNNEL)
        self.assertEqual([(row["solution"], row["solutions"]) for row in rows], [("1", "2"), ("2", "2")])
        self.assertTrue(float(rows[0]["MH3"]) < 2 * float(rows[0]["lsp_mass"]) < float(rows[1]["MH3"]))
        for row in rows:
            self.assert_close(row["omega_h2"], 0.12, 1e-4)
            mass = float(row["MH3"])
            at, below, above = (self.row(*FUNNEL[:3], "--set", f"MH3={mass * f}") for f in (1, 0.9999, 1.0001))
            self.assertEqual(at["omega_h2"], row["omega_h2"])
            self.assertLess((float(below["omega_h2"]) - 0.12) * (float(above["omega_h2"]) - 0.12), 0)

    def test_funnels_far_narrower_than_the_first_pass(self):
        words = (CARD, "--only", "relic", "--set", "mu=400")
        fine = self.solutions(*words, "--scan", "MG1=30:80:201")
        crossings = [float(a["MG1"]) for a, b in zip(fine, fine[1:])
                     if (float(a["omega_h2"]) < 0.12) != (float(b["omega_h2"]) < 0.12)]
        self.assertGreaterEqual(len(crossings), 2)
        found = [float(row["MG1"]) for row in self.solutions(*words, "--solve", "MG1=30:280:4")]
        self.assertEqual(len(found), len(crossings))
        for root, left in zip(found, crossings):
            self.assertTrue(left <= root <= left + 0.25)

    def test_the_thermal_wino(self):
        (row,) = self.solutions(SOURCE / "share/examples/pure-wino.slha", "--only", "relic", "--sommerfeld", "--solve",
                                "MNE1=2500:3500:3", "--set", "MC1=MNE1+0.165")
        self.assert_close(row["omega_h2"], 0.12, 1e-4)
        self.assertAlmostEqual(float(row["MC1"]) - float(row["lsp_mass"]), 0.165, places=4)

    def test_the_stau_strip_ends_where_the_lsp_turns_charged(self):
        rows = self.solutions(CARD, "--set", "mu=1500,MG2=2*MG1", "--scan", "MG1=200:600:3", "--solve",
                              "Mr3=150:800", "-j2", status=4)
        self.assertEqual([(row["status"], row["lsp"]) for row in rows][::2], [("ok", "~o1"), ("unphysical", "")])
        self.assertEqual((rows[2]["Mr3"], rows[2]["omega_h2"], rows[2]["solutions"]), ("", "", "0"))
        lowest = re.search(r"values from (\S+) to .* the LSP is ~l1", rows[2]["cause"]).group(1)
        self.assertGreater(float(lowest), 0.12)

    def test_other_targets(self):
        (row,) = self.solutions(CARD, "--solve", "At=0:3500", "--target", "higgs_mass=124")
        self.assert_close(row["higgs_mass"], 124, 1e-4)
        self.refused(2, "a weak-scale card has no such parameter", CARD, "--solve", "m0=1:2")
        self.refused(2, "not computed", CARD, "--solve", "mu=200:300", "--only", "a_mu")

    def test_resume_repeats_a_point_that_lacks_a_solution(self):
        words = (*FUNNEL[:-1], "MH3=300:1500:5", "--scan", "MG1=300:400:2", "--format", "tsv")
        whole = self.output(*words).splitlines(keepends=True)
        self.assertEqual(len(whole), 5)
        for kept in 2, 3, 4:
            Path("strip.tsv").write_bytes(b"".join(whole[:kept]))
            self.refused(0, "2 points: 2 ok", *words, "-o", "strip.tsv", "--resume")
            self.assertEqual(Path("strip.tsv").read_bytes(), b"".join(whole))
        self.refused(2, "other options", *words, "-o", "strip.tsv", "--resume", "--target", "omega_h2=0.1")


if __name__ == "__main__":
    main()
