#!/usr/bin/env python3
"""Scans and roots through the module, and the example that samples with emcee."""
import pickle
import subprocess
import sys
import unittest
import warnings
from unittest import mock

from common import CARD, CMSSM, EXAMPLES, HAS_EMCEE, Case, main, omegah, table

import numpy as np  # only now, since `common` may choose another Python


class Scans(Case):
    def test_a_plane_equals_the_command_lines(self):
        with mock.patch("omegah._scan.BATCH", 5):
            got = omegah.scan(CARD, {"MG1": np.array([[200], [300], [400]]), "Ml3": [-500, 100, 700, 1300]},
                              columns=["MASS.25"], threads=3, mode="accurate")
        rows = table(self.output(CARD, "--scan=MG1=200:400:3", "--scan=Ml3=-500:1300:4", "--columns=MASS.25",
                                 "--mode=accurate", "--format=tsv", status=4))
        self.assertEqual(set(got) - {"ok"}, set(rows[0]) - {"file", "options"})
        self.assertEqual(got.ok.tolist(), 3 * [[False, True, True, True]])
        for name in set(got) - {"ok"}:
            want = np.array([row[name] for row in rows], dtype=object).reshape(3, 4)
            if got[name].dtype == object:
                self.assertEqual(got[name].tolist(), want.tolist())
            else:
                np.testing.assert_allclose(got[name], np.where(want == "", "nan", want).astype(float), rtol=1e-8)

    def test_each_point_equals_itself_alone(self):
        m0 = np.array([100, 0, 200, 0, 300], dtype=np.float32)[::2]
        rest = {name: value for name, value in CMSSM.items() if name != "m0"}
        got = pickle.loads(pickle.dumps(omegah.scan(rest, {"m0": m0, "tb": 20}, generator="loop")))
        self.assertEqual(got.omega_h2.tolist(),
                         [omegah.run({**CMSSM, "m0": x, "tb": np.int64(20)}, generator="loop").omega_h2 for x in m0])

    def test_failed_points_are_marked_and_counted(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            omegah.scan(CARD, {"mu": [np.inf]}, quiet=True)
            got = omegah.scan(CARD, {"Mr3": [1000, np.nan, -500, 200]})
        self.assertEqual(got.status.tolist(), ["ok", "usage", "unphysical", "ok"])
        self.assertEqual(np.isnan(got.omega_h2).tolist(), [False, True, True, False])
        self.assertEqual([str(w.message) for w in caught],
                         ["2 of 4 points failed; the first says: the value for Mr3 is not finite",
                          f"1 of 4 points warn; the first says: {got.warnings[3]}"])

    def test_no_point_and_one(self):
        self.assertEqual(omegah.scan(CARD, {"mu": []}).omega_h2.shape, (0,))
        self.assertEqual(omegah.scan(CARD, {"mu": 360}).omega_h2, omegah.run(CARD).omega_h2)

    def test_refusals(self):
        for cause, values, more in (
                ("dict of arrays", {}, {}), ("matching shapes", {"mu": [1, 2], "tb": [1, 2, 3]}, {}),
                ("real arrays", {"mu": [1j]}, {}), ("real arrays", {"mu": ["x"]}, {}), ("MG1", {"mg1": [1]}, {}),
                ("threads", {"mu": [300]}, {"threads": -1}), ("varied already", {"mu": 1, "EXTPAR.23": 1}, {}),
                ("formula", {"mu": [300]}, {"set": {"mu": "2*MG1"}})):
            with self.subTest(cause):
                self.raises(omegah.UsageError, cause, omegah.scan, CARD, values, **more)
        self.raises(omegah.BadInputError, "missing", omegah.scan, "missing", {"mu": [300]})


class Roots(Case):
    def test_both_flanks_of_the_funnel(self):
        fixed = {"mu": 1000, "tb": 40}
        roots = omegah.solve(CARD, "MH3", 300, 1500, set=fixed, columns="MNE1")
        low, high = (root.parameters for root in roots)
        self.assertTrue(low["MH3"] < 2 * low["MNE1"] < high["MH3"])
        for root in roots:
            self.assert_close(root.omega_h2, 0.12, 1e-4)
            self.assertEqual(omegah.run(CARD, set={**fixed, "MH3": root.parameters["MH3"]}).omega_h2, root.omega_h2)

    def test_another_target(self):
        (root,) = omegah.solve(CARD, "MG1", 100, 300, quantity="lsp_mass", target=200, samples=4, log=True)
        self.assert_close(root.lsp_mass, 200, 1e-4)
        self.assertIn("MG1=100:300:4:log", root.render("yaml"))

    def test_no_root(self):
        failure = self.raises(omegah.UnphysicalError, "it takes values from", omegah.solve, CARD, "mu", 800, 900)
        self.assertEqual(failure.result.quantities, {})
        self.raises(omegah.UsageError, "", omegah.solve, CARD, "mu", 900, 800)


class Example(Case):
    @unittest.skipUnless(HAS_EMCEE, "emcee is not installed")
    def test_the_chain_spreads_along_the_strip(self):
        lines = subprocess.check_output([sys.executable, EXAMPLES / "emcee_fit.py", "60"], text=True).splitlines()
        found = {name: (float(mean), float(spread)) for name, mean, _, spread in map(str.split, lines)}
        self.assertAlmostEqual(found["omega_h2"][0], 0.12, delta=0.006)
        self.assertAlmostEqual(found["omega_h2"][1], 0.012, delta=0.005)
        self.assertGreater(found["MG1"][1], 5)  # the walkers start within 1 GeV


main()
