#!/usr/bin/env python3
"""--best and the verdict, as the command line shows them."""
import math
from pathlib import Path

import yaml

from harness import SAMPLE, SOURCE, SPECTRA, Case, blocks, main

CARD = SOURCE / "share/examples/weak-scale.par"
SWITCHES = ["match-at-stops", "sommerfeld", "running-gauge", "bound-states", "higgs-loops", "nucleon-loops"]
FACTORS = ["spectrum", "running_gauge", "higgs_loops", "sommerfeld", "bound_states"]


class Best(Case):
    def test_it_is_the_switches_that_it_lists(self):
        best = self.row(CARD, "--best")
        self.assertEqual(set(best["options"].split()), {f"{name}=true" for name in ["best", *SWITCHES]})
        spelt_out = self.row(CARD, "--generator", "loop", *(f"--{name}" for name in SWITCHES))
        for name in "omega_h2", "sigma_v", "sigma_si_p", "higgs_mass":
            self.assert_close(best[name], spelt_out[name], 1e-6)
        self.assertEqual(self.output("decays", SAMPLE, "--best"), self.output("decays", SAMPLE, "--complete"))
        self.refused(2, "--tree", SAMPLE, "--best", "--tree")

    def test_the_factors_lead_from_the_default_result_to_its_own(self):
        for point in [CARD], [SPECTRA / "lsp-stop-1.slha"], ["--msugra", "200,600,0,10,+", "--generator", "loop"]:
            best = self.row(*point, "--best")
            self.assert_close(best["omega_h2_default"], self.row(*point)["omega_h2"], 1e-4)
            product = math.prod(float(best[f"factor_{name}"]) for name in FACTORS)
            self.assert_close(product * float(best["omega_h2_default"]), best["omega_h2"], 1e-7)
            self.assertGreater(abs(product - 1), 0.002)


class Verdict(Case):
    def test_each_format_names_what_excludes_the_point(self):
        """The sample's h has 116 GeV."""
        row = self.row(SAMPLE)
        self.assertIn("higgs_mass", row["excluded_by"].split(","))
        slha = self.output(SAMPLE, "--yaml", "a.yaml")
        document = yaml.safe_load(Path("a.yaml").read_bytes())
        self.assertEqual(",".join(document["results"]["excluded_by"]), row["excluded_by"])
        higgs = document["constraints"]["higgs_mass"]
        self.assertIn([16, higgs["value"], higgs["bound"], higgs["distance"]],
                      [[float(field) for field in fields] for fields in dict(blocks(slha))["OMEGAHCONSTRAINTS"]])
        self.assertIn(b"no LHC search", slha)
        self.assertIn("no LHC search", document["scope"])

        without = self.row(SAMPLE, "--skip-constraint", "higgs_mass")
        self.assertNotIn("higgs_mass", without["excluded_by"])
        self.assert_close(float(without["chi2"]) + higgs["chi2"], row["chi2"], 1e-7)
        self.refused(2, "'higs' is not one of relic", SAMPLE, "--skip-constraint", "higs")

    def test_what_was_not_computed_is_listed(self):
        self.assertEqual(self.row(SAMPLE, "--skip", "relic,bsgamma")["not_judged"], "relic,bsgamma,direct")
        charged = self.row(SPECTRA / "lsp-stau-1.slha")
        self.assertEqual((charged["not_judged"], charged["direct_ratio"]), ("direct", ""))
        self.assertIn("charged_lsp", charged["excluded_by"])
        refused = self.row("none.slha", status=3)
        self.assertEqual((refused["not_judged"], refused["chi2"]), ("all", ""))

    def test_several_curves(self):
        Path("tight, old.txt").write_text("1 1e-50\n1000 1e-50\n")
        Path("bb.txt").write_text("# unit: cm3/s\n# channel: bb\n1 1e-26\n1000 1e-26\n")
        both = ("--limit", "tight, old.txt", "--limit-unit", "cm2", "--limit", "bb.txt")
        document = yaml.safe_load(self.output(SAMPLE, *both, "--format", "yaml"))
        results = document["results"]
        self.assertEqual([name for name in results["excluded_by"] if "limit" in name], ["limit_1"])
        (share,) = (c["fraction"] for c in document["sigma_v_channels"] if c["out"] == [5, -5])
        self.assert_close(results["limit_ratio"], share * results["sigma_v_rescaled"] / 1e-26, 1e-7)
        self.refused(3, "the unit is cm3/s here", SAMPLE, "--limit", "bb.txt", "--limit-unit", "cm2")

        Path("pinned").mkdir()
        self.run_omegah("check", "--record", "pinned/b.yaml", SAMPLE, *both)
        self.run_omegah("check", "pinned/b.yaml")
        self.refused(2, "would overwrite an input", SAMPLE, *both, "-o", "tight, old.txt")


if __name__ == "__main__":
    main()
