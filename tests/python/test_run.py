#!/usr/bin/env python3
"""One point through the module is what the command line gives, in every form of input and every way of failing."""
import copy
import gzip
import pickle
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import yaml

from common import CARD, CMSSM, EXAMPLES, SAMPLE, SPECTRA, Case, main, omegah

STAU_LSP = {**CMSSM, "m0": 20, "m12": 600}


class Points(Case):
    def test_a_file_its_text_and_its_bytes(self):
        row = self.row(SAMPLE)
        for point in (SAMPLE, str(SAMPLE), SAMPLE.read_text(), SAMPLE.read_bytes(), gzip.compress(SAMPLE.read_bytes())):
            result = omegah.run(point)
            self.assert_row(result, row)
            self.assert_close(result.omega_h2, row["omega_h2"], 1e-8)
        self.assertEqual({name: getattr(result, name) for name in result.quantities}, result.quantities)

    def test_parameters(self):
        parameters = yaml.safe_load((EXAMPLES / "weak-scale.yaml").read_text())
        self.assert_row(omegah.run(parameters), self.row(CARD))
        self.assert_row(omegah.run(CARD.read_text()), self.row(CARD))
        row = self.row("--msugra", "100,400,0,10,+", "--generator", "loop")
        self.assert_row(omegah.run(CMSSM, generator="loop"), row)
        self.assert_row(omegah.run(msugra=(100, 400, 0, 10, 1), generator="loop"), row)
        self.assert_row(omegah.run({**CMSSM, "m12": 900}, set={"mhf": 400}, generator="loop"), row)

    def test_set_wins_over_a_dict_and_keeps_every_digit(self):
        parameters = yaml.safe_load((EXAMPLES / "weak-scale.yaml").read_text())
        result = omegah.run(parameters, set={"MG1": 1000 / 3, "MG2": "1.05*MG1+10"})
        self.assert_row(result, self.row(CARD, "--set", f"MG1={1000 / 3!r},MG2=1.05*MG1+10"))

    def test_options(self):
        Path("a,b").write_text("1 1e-8\n10000 1e-8\n")
        Path("c").write_text("1 1e-10\n10000 1e-10\n")
        result = omegah.run(CARD, limit=["a,b", Path("c")], limit_unit="pb", no_delta_mb=True, paper=False, beps=1e-3,
                            skip=["bsmumu", "a_mu"], form_factor={"fs_p": 0.1}, dof=None, skip_constraint=[])
        self.assert_row(result, self.row(CARD, "--limit-unit=pb", "--limit=a,b", "--limit=c", "--no-delta-mb",
                                         "--beps=1e-3", "--skip=bsmumu,a_mu", "--form-factor=fs_p=0.1"))
        self.assertEqual([result.constraints[name].state for name in ("limit_1", "limit_2")], ["passed", "failed"])
        self.assert_row(omegah.run(CARD, best=True), self.row(CARD, "--best"))

    def test_channels_messages_and_verdict(self):
        result = omegah.run(CARD, skip="bsgamma", skip_constraint="lep")
        words = (CARD, "--skip=bsgamma", "--skip-constraint=lep")
        record = yaml.safe_load(self.output("--format=yaml", *words))
        for name in ("channels", "sigma_v_channels"):
            self.assertEqual([(c.process, list(c.pdg), float(f"{c.fraction:.8e}")) for c in getattr(result, name)],
                             [(c["process"], c["in"] + c["out"], c["fraction"]) for c in record[name]])
        self.assertEqual((result.lsp, result.status, list(result.notes)), ("~o1", "ok", record["notes"]))
        self.assertEqual((result.excluded_by, result.not_judged), (("relic", "direct"), ("bsgamma",)))
        self.assertEqual(list(result.constraints), list(record["constraints"]))
        for name, constraint in result.constraints.items():
            want = record["constraints"][name]
            self.assertEqual(constraint.state, want["state"])
            for number in ("value", "bound", "distance", "chi2"):
                got = getattr(constraint, number)
                self.assertEqual(got and float(f"{got:.8e}"), want.get(number))
        for form in ("slha", "yaml"):
            self.assertEqual(result.render(form).encode(), self.output("--format", form, *words))

    def test_warnings_reach_the_callers_line(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            omegah.run(STAU_LSP, generator="loop", quiet=True)
            self.assertEqual(caught, [])
            result = omegah.run(STAU_LSP, generator="loop")
        self.assertIn("charged_lsp", result.excluded_by)
        self.assertIn("charged", result.warnings[0])
        self.assertEqual([(str(w.message), w.category, w.filename) for w in caught],
                         [(text, omegah.PhysicsWarning, __file__) for text in result.warnings])

    def test_threads_give_the_same(self):
        files = sorted(SPECTRA.glob("*.slha"))[:12]
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual([result.quantities for result in pool.map(omegah.run, files)],
                             [omegah.run(file).quantities for file in files])

    def test_copies_outlive_the_original(self):
        for duplicate in (copy.copy, copy.deepcopy, lambda result: pickle.loads(pickle.dumps(result))):
            twin, fresh = duplicate(omegah.run(SAMPLE)), omegah.run(SAMPLE)
            self.assertEqual((twin.omega_h2, twin.channels, twin.constraints, twin.render("yaml"), repr(twin)),
                             (fresh.omega_h2, fresh.channels, fresh.constraints, fresh.render("yaml"), repr(fresh)))
            self.raises(omegah.UsageError, "no limit_ratio", getattr, twin, "limit_ratio")

    def test_only_scans_need_numpy(self):
        script = (f"import sys; sys.modules['numpy'] = None; import omegah; card = {str(CARD)!r}\n"
                  "omegah.run(card), omegah.spectrum(card).decays('h'), omegah.solve(card, 'mu', 320, 360, samples=3)\n"
                  "omegah.scan(card, {'mu': [300]})")
        done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
        self.assertIn("ImportError: omegah.scan needs NumPy", done.stderr)


class Failures(Case):
    def test_each_has_the_status_and_cause_of_the_command_line(self):
        for kind, point, options, words in (
                (omegah.BadInputError, "missing.slha", {}, []),
                (omegah.UnphysicalError, CARD, {"set": {"Ml3": -500}}, ["--set=Ml3=-500"]),
                (omegah.GeneratorError, CARD, {"generator_command": "false"}, ["--generator-command=false"])):
            row = self.row(point, *words, status=kind.code)
            failure = pickle.loads(pickle.dumps(self.raises(kind, row["cause"], omegah.run, point, **options)))
            self.assertEqual((type(failure), failure.status, failure.result.status), (kind, *2 * [row["status"]]))
            self.assertEqual((failure.result.lsp, failure.result.not_judged), (None, ("all",)))
            self.raises(kind, row["cause"], getattr, failure.result, "omega_h2")

    def test_what_is_known_of_a_failed_point_is_kept(self):
        row = self.row(CARD, "--set=Mr3=200", "--only=nucleon", status=4)
        failure = self.raises(omegah.UnphysicalError, row["cause"], omegah.run, CARD, set={"Mr3": 200}, only="nucleon")
        self.assertEqual(failure.result.lsp, "~l1")
        self.assert_row(failure.result, row)

    def test_a_missing_quantity_is_never_a_number(self):
        result = omegah.run(SAMPLE, only="relic")
        self.raises(omegah.UsageError, "no bsgamma", getattr, result, "bsgamma")
        self.assertFalse(hasattr(result, "omega"))

    def test_arguments_that_make_no_sense(self):
        for cause, point, options in (
                ("did you mean 'freeze_out'", SAMPLE, {"freezeout": True}), ("go in set=", CARD, {"MG1": 300}),
                ("is a switch", SAMPLE, {"best": "no"}), ("is not one of", SAMPLE, {"mode": ["fast", "accurate"]}),
                ("not a number", SAMPLE, {"beps": True}), ("Spectrum.decays", SAMPLE, {"complete": True}),
                ("choose one", SAMPLE, {"best": True, "tree": True}), ("NUL", f"{SAMPLE}\0x", {}),
                ("NUL", SAMPLE, {"mode": "fast\0x"}), ("not a list", [SAMPLE], {}),
                ("MG1", CARD, {"set": {"mg1": 300}}),
                ("nan", CARD, {"set": {"mu": float("nan")}}), ("not a number", {"mu": None}, {}),
                ("one or the other", CARD.read_text(), {"msugra": (100, 400, 0, 10, 1)})):
            with self.subTest(cause):
                self.raises(omegah.UsageError, cause, omegah.run, point, **options)

    def test_input_that_is_no_point(self):
        for point in (b"", b"\xff\xfe\x00", "\n", "", ".", {}, None, {"mu": 300}, {**CMSSM, "mg1": 1},
                      2 * SAMPLE.read_text(), {**CMSSM, "m0": float("nan")}, b"BLOCK MASS\n 25 \xe9\n"):
            with self.subTest(point):
                failure = self.raises(omegah.BadInputError, ": ", omegah.run, point)
                str(failure).encode()

    def test_no_library(self):
        for library, cause in (("missing.so", "cannot load its library"), (self.c_library(), "no libomegah")):
            done = subprocess.run(["env", f"OMEGAH_LIBRARY={library}", sys.executable, "-c", "import omegah"],
                                  capture_output=True, text=True)
            self.assertRegex(done.stderr, f"(?s)ImportError: .*{cause}.*share/quickstart.*OMEGAH_LIBRARY")

    @staticmethod
    def c_library():
        return next(line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines() if "/libc." in line)


main()
