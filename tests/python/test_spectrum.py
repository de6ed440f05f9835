#!/usr/bin/env python3
"""Spectra, decays, cross sections and yields through the module, against the command line."""
import copy
from pathlib import Path

import yaml

from common import CARD, CMSSM, SAMPLE, SOURCE, Case, main, omegah, table

COMPRESSED = SOURCE / "tests/data/decays/higgsino-03.slha"


class Spectra(Case):
    def test_masses_and_parameters(self):
        made = omegah.spectrum(CMSSM, generator="loop")
        result = omegah.run(CMSSM, generator="loop")
        self.assertEqual(made.render().encode(), self.output("spectrum", "--msugra=100,400,0,10,+", "--generator=loop"))
        self.assertEqual((made.lsp, made.masses["~o1"], made.mass(result.lsp_pdg)), ("~o1", *2 * [result.lsp_mass]))
        self.assertEqual((made["MINPAR.2"], made["MASS.25"]), (400, made.mass("h")))
        self.assert_close(made.running("alpha_s", made["MZ"]), made["AlfSMZ"], 1e-6)
        self.assert_close(made.running("mb_running", made["MbMb"]), made["MbMb"], 1e-4)
        self.assertEqual(omegah.run(made.render()).omega_h2, result.omega_h2)

    def test_its_options_hold_for_its_methods(self):
        made = omegah.spectrum(CARD, set={"mu": 400}, mode="accurate", paper=True)
        self.assert_row(made.run(paper=False), self.row(CARD, "--set=mu=400", "--mode=accurate"))
        self.assert_row(made.run(), self.row(CARD, "--set=mu=400", "--mode=accurate", "--paper"))
        self.raises(omegah.UsageError, "give it to omegah.spectrum", made.run, set={"mu": 500})

    def test_refusals(self):
        made = omegah.spectrum(SAMPLE)
        self.raises(omegah.UsageError, "~o9", made.mass, "~o9")
        self.raises(omegah.UsageError, "4294967321", made.mass, 2**32 + 25)
        self.raises(omegah.UsageError, "MNE1", made.__getitem__, "MNe1")
        self.raises(omegah.UsageError, "two particles on each side", made.cross_section, "e->E,m,M", 500)
        self.raises(omegah.UnphysicalError, "tachyon", omegah.spectrum, CARD, set={"Ml3": -500})
        self.raises(TypeError, "cannot be pickled", copy.deepcopy, made)


class Decays(Case):
    def test_tables(self):
        made = omegah.spectrum(COMPRESSED)
        tables = made.decays("~o2", -1000024, "~o1", complete=True)
        words = ("decays", COMPRESSED, "--complete", "--", "~o2", "-1000024", "~o1")
        self.assertEqual(tables.render().encode(), self.output(*words))
        self.assertEqual(list(tables), ["~o2", "~1-", "~o1"])
        self.assertEqual((tables["~o1"].status, tables["~o1"].lifetime, tables["~o1"].modes), ("stable", None, ()))
        second = tables["~o2"]
        self.assertEqual((second.pdg, second.mass), (1000023, made.mass("~o2")))
        self.assertEqual({len(mode.pdg) for mode in second.modes}, {2, 3})
        self.assertIn(("~o1 A", (1000022, 22)), [mode[:2] for mode in second.modes])
        self.assert_close(sum(mode.width for mode in second.modes), second.width, 1e-9)
        self.assert_close(sum(mode.branching_ratio for mode in second.modes), 1, 1e-9)
        self.assert_close(second.width * second.lifetime, 6.582119569e-25, 1e-8)
        self.assert_close(second.decay_length / second.lifetime, 299792458, 1e-8)

    def test_a_missing_table_warns(self):
        with self.assertWarnsRegex(omegah.PhysicsWarning, "~o2"):
            tables = omegah.spectrum(COMPRESSED).decays()
        self.assertEqual((tables["~o2"].status, tables["~o2"].width), ("no-two-body-mode", None))
        self.assertEqual(yaml.safe_load(tables.render("yaml")),
                         yaml.safe_load(self.output("decays", COMPRESSED, "--format=yaml")))


class Collisions(Case):
    def test_cross_sections(self):
        made = omegah.spectrum(SAMPLE)
        Path("batch").write_text("11 -11 1000024 -1000024 500 0.3\n")
        want = self.output("xsec", SAMPLE, "--tree", "--batch=batch").split()[-1]
        for process in ("e,E->~1+,~1-", "e E -> ~1+ ~1-", (11, "E", 1000024, "~1-")):
            self.assert_close(made.differential_cross_section(process, 500, 0.3, tree=True), want, 1e-8)
        self.assert_close(made.cross_section(process, 500, 0.299, 0.301, tree=True) / 0.002, want, 1e-5)
        self.assert_close(made.cross_section(process, 500),
                          made.cross_section(process, 500, cos_max=0) + made.cross_section(process, 500, 0), 1e-5)
        self.assertEqual(made.cross_section(process, 50), 0)

    def test_final_states(self):
        made = omegah.spectrum(SAMPLE)
        low, high = ({frozenset(pair) for pair in made.final_states("e", "E", p_cm)} for p_cm in (50, 500))
        self.assertIn({"m", "M"}, low)
        self.assertIn({"~1+", "~1-"}, high - low)

    def test_yields(self):
        lines = [f"{mass} {-decade}" + f" {decade}" * 15 for mass in (100, 1000) for decade in (3, 2, 1, 0)]
        header = "mDM Log[10,x] e mu tau q c b t W Z g gamma h nue numu nutau"
        Path("AtProduction_gammas.dat").write_text("\n".join([header, *lines]))
        got = omegah.spectrum(CARD).yields("AtProduction_gammas.dat")
        rows = table(self.output("yields", CARD, "--table=AtProduction_gammas.dat"))
        self.assertEqual(got, {name: [float(row[name]) for row in rows] for name in rows[0]})
        self.assertGreater(max(got["photons"]), 0)


main()
