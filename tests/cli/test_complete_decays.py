#!/usr/bin/env python3
"""omegah decays --complete and --append.

tests/data/decays holds spectra with the DECAY tables that SPheno 4.0.5 gave them. With OMEGAH_PYSLHA set to the folder
of pyslha.py, that independent reader must take the files too.
"""
import os
import re
import sys

import yaml

from harness import SAMPLE, SANITIZED, SOURCE, SPECTRA, Case, blocks, main, table

SPHENO = SOURCE / "tests/data/decays"
REFERENCE = SOURCE.parent / "shared/reference/spectra"
# GeV: the lightest pole masses that anyone gives the quarks, and the measured ones of the rest.
MASSES = {3: 0.093, 4: 1.27, 5: 4.18, 11: 0.000511, 13: 0.10565, 15: 1.776, 23: 91.18, 24: 80.36, 111: 0.1349,
          211: 0.1395, 321: 0.4936, 113: 0.77, 213: 0.77}


def tables(data):
    """By PDG code: the width, and the branching ratio of each list of daughters."""
    return {int(name): (float(rows[0][0]), {tuple(map(int, row[2:])): float(row[0]) for row in rows[1:]})
            for name, rows in blocks(data) if name.lstrip("-").isdigit()}


def by_kind(modes):
    """Without signs, and with the neutrinos as one, since SPheno lists them so."""
    merged = {}
    for daughters, ratio in modes.items():
        key = tuple(sorted(12 if abs(code) in (14, 16) else abs(code) for code in daughters))
        merged[key] = merged.get(key, 0) + ratio
    return merged


def masses_of(data):
    return {int(row[0]): abs(float(row[1])) for row in dict(blocks(data))["MASS"]}


class Complete(Case):
    def test_spheno_agrees(self):
        for name, codes in (("bino-wino-01", (1000023, 1000024)), ("bino-higgsino-02", (1000023, 1000024)),
                            ("higgsino-03", (1000023, 1000024)), ("gluino-04", (1000021, 1000023, 1000024))):
            theirs = tables((SPHENO / f"{name}.slha").read_bytes())
            ours = tables(self.output("decays", "--complete", SPHENO / f"{name}.slha", *codes))
            for code in codes:
                with self.subTest(name=name, code=code):
                    self.assert_close(ours[code][0], theirs[code][0], 0.12)
                    got, want = by_kind(ours[code][1]), by_kind(theirs[code][1])
                    for mode in {*got, *want}:
                        self.assertAlmostEqual(got.get(mode, 0), want.get(mode, 0), delta=0.025, msg=mode)
                        if len(mode) == 2 and mode[0] in (21, 22) and mode in want:
                            self.assert_close(got[mode] * ours[code][0], want[mode] * theirs[code][0], 0.1)

    def test_the_photon_mode_with_opposite_signs_is_that_of_sdecay(self):
        """SUSY-HIT gives 1.540e-9 GeV with alpha(M_Z) for the photon. SPheno has a seventh of that."""
        width, modes = tables(self.output("decays", "--complete", SPHENO / "bino-wino-05.slha", "~o2"))[1000023]
        self.assert_close(width * modes[1000022, 22], 1.540e-9 * 127.93 / 137.036, 0.03)

    def check_spectrum(self, path):
        done = self.run_omegah("decays", "--complete", "--append", path)
        found, mass = tables(done.stdout), {6: 170, **masses_of(done.stdout), **MASSES}
        lsp = min((code for code in mass if code > 1000000 and code != 1000039), key=mass.get)
        for code in (c for c in mass if c in (25, 35, 36, 37) or 1000000 < c and c != 1000039):
            if code not in found:
                self.assertRegex(done.stdout.decode(), rf"\n +3 +{code} \(.*\) has no table here: no two- or")
                self.assertIn(b"no table for", done.stderr)
                continue
            width, modes = found[code]
            if width == 0:
                self.assertEqual((mass[code], modes), (mass[lsp], {}))
                continue
            self.assertAlmostEqual(sum(modes.values()), 1, delta=1e-7)
            for daughters, ratio in modes.items():
                self.assertGreater(ratio, 0)
                if code > 1000000 or daughters not in ((24, -24), (23, 23)):  # which stand for W W* and Z Z* too
                    self.assertLess(sum(mass.get(abs(d), 0) for d in daughters), mass[code], (code, daughters))

    def test_every_table_sums_to_one_with_open_modes(self):
        for path in sorted(SPECTRA.glob("*.slha"))[::3]:
            with self.subTest(path.name):
                self.check_spectrum(path)

    def test_the_same_on_the_reference_spectra(self):
        if SANITIZED or not REFERENCE.is_dir():
            self.skipTest(f"needs {REFERENCE} and a build without sanitizers")
        for path in sorted(REFERENCE.glob("*.slha")):
            with self.subTest(path.name):
                self.check_spectrum(path)

    def test_the_formats_agree_and_give_lifetimes(self):
        words = ("decays", "--complete", SPHENO / "higgsino-03.slha", "~1-", "l")
        width, modes = tables(self.output(*words))[-1000024]
        chargino, tau = yaml.safe_load(self.output(*words, "--format", "yaml"))["decays"]
        self.assertEqual({tuple(m["out"]): m["branching_ratio"] for m in chargino["modes"]}, modes)
        self.assert_close(chargino["lifetime"], 6.582119569e-25 / width, 1e-7)
        self.assert_close(chargino["decay_length"], 299792458 * chargino["lifetime"], 1e-7)
        self.assertEqual((tau["status"], "width" in tau, "hadrons" in tau["reason"]), ("not-computed", False, True))
        *rows, last = table(self.output(*words, "--format", "tsv"))
        self.assertEqual([" ".join(r[f"out{i}"] for i in (1, 2, 3)) for r in rows],
                         [m["products"] for m in chargino["modes"]])
        self.assertEqual((float(rows[0]["lifetime"]), last["reason"]), (chargino["lifetime"], tau["reason"]))

    def test_missing_tables_are_named_on_standard_error(self):
        words = ("decays", SPHENO / "higgsino-03.slha")
        self.assertIn(b"no table for ~o2, ~1+: no two-body mode is open; --complete", self.run_omegah(*words).stderr)
        self.assertNotIn(b"no table", self.run_omegah(*words, "--complete").stderr)
        self.assertEqual(self.run_omegah(*words, "-q").stderr, b"")

    def test_inconsistent_higgs_masses_give_no_huge_widths(self):
        words = ("decays", "--complete", SPHENO / "higgsino-03.slha", 37)
        plain = self.run_omegah(*words)
        self.assertNotIn(b"quartic", plain.stderr)
        mass = masses_of((SPHENO / "higgsino-03.slha").read_bytes())[37]
        doubtful = self.run_omegah(*words, "--set", f"MASS.37={1.2 * mass}")
        self.assertIn(b"in the table of H+: the Higgs masses and alpha imply quartic couplings", doubtful.stderr)
        self.assertEqual([mode for mode in tables(doubtful.stdout)[37][1] if len(mode) == 3 and 25 in mode], [])
        absurd = self.run_omegah(*words, "--set", f"MASS.37={30 * mass}")
        self.assertIn(b"no table for H+: its width would pass half its mass", absurd.stderr)
        self.assertEqual(tables(absurd.stdout), {})


class Append(Case):
    def test_an_unstable_lsp_is_not_called_stable(self):
        plain = re.split(rb"(?m)^DECAY", (SPHENO / "gluino-04.slha").read_bytes())[0]
        self.assertEqual(tables(self.output("decays", "--append", feed=plain))[1000022], (0, {}))
        decaying = plain + b"DECAY 1000022 2e-12\n 1.0 3 11 -11 12\n"
        for options in ((), ("--complete",)):
            done = self.run_omegah("decays", "--append", *options, feed=decaying)
            self.assertEqual(tables(done.stdout)[1000022], (2e-12, {(11, -11, 12): 1}))
            self.assertIn(b"no table for ~o1: the input lets it decay", done.stderr)

    def test_the_spectrum_passes_and_a_second_run_changes_nothing(self):
        plain = re.split(rb"(?m)^DECAY", (SPHENO / "gluino-04.slha").read_bytes())[0]
        once = self.output("decays", "--complete", "--append", feed=plain)
        self.assertTrue(once.startswith(plain))
        self.assertEqual(self.output("decays", "--complete", "--append", feed=once), once)
        self.assertFalse({11, 13, 23, 24} & set(tables(once)))

    def test_only_the_tables_that_omegah_has_are_replaced(self):
        path = SPHENO / "higgsino-03.slha"
        before = tables(path.read_bytes())
        done = self.run_omegah("decays", "--append", path, "~o2", "~g")
        after = tables(done.stdout)
        self.assertEqual(len(re.findall(rb"(?m)^DECAY", done.stdout)), len(before))
        self.assertEqual([code for code in before if after[code] != before[code]], [1000021])
        self.assertIn(b"the input's own table of ~o2 stays", done.stderr)

    def test_overrides_show_in_the_spectrum(self):
        made = self.output("decays", "--complete", "--append", SPHENO / "higgsino-03.slha", "--set", "MASS.1000024=258")
        self.assertEqual(masses_of(made)[1000024], 258)
        self.assertIn((1000022, 211), tables(made)[1000024][1])

    def test_the_codes_are_the_files_own(self):
        plain = self.output("spectrum", SAMPLE).decode()
        exchange = {"1000006": "2000006", "2000006": "1000006"}
        swapped = re.sub(r"(?m)^( +)([12]000006)\b", lambda m: m[1] + exchange[m[2]], plain)
        head, mix, rest = re.split(r"(?is)(block stopmix.*?)(?=\nblock)", swapped)
        mix = re.sub(r"(?m)^( +)([12])", lambda m: m[1] + str(3 - int(m[2])), mix)
        want = tables(self.output("decays", "--complete", "-", "~t2", feed=plain.encode()))[2000006]
        for word in "~t2", "1000006":
            got = tables(self.output("decays", "--complete", "-", word, feed=(head + mix + rest).encode()))
            self.assertEqual(list(got), [1000006])
            self.assert_close(got[1000006][1][2000006, 23], want[1][1000006, 23], 1e-6)

    def test_options_that_do_not_apply_are_refused(self):
        self.refused(2, "--append needs --format slha", "decays", SAMPLE, "--append", "--format", "yaml")
        self.refused(2, "--blocks does not apply", "decays", SAMPLE, "--blocks", "all")

    def test_pyslha_reads_the_file(self):
        if not os.environ.get("OMEGAH_PYSLHA"):
            self.skipTest("OMEGAH_PYSLHA is not set")
        sys.path.append(os.environ["OMEGAH_PYSLHA"])
        import pyslha
        for path in sorted([*SPECTRA.glob("*.slha"), *SPHENO.glob("*.slha"), *REFERENCE.glob("*.slha")]):
            made = self.output("decays", "--complete", "--append", path)
            read = pyslha.readSLHA(made.decode()).decays
            for code, (width, modes) in tables(made).items():
                self.assertEqual(read[code].totalwidth, width)
                self.assertEqual({tuple(d.ids): d.br for d in read[code].decays}, modes)


if __name__ == "__main__":
    main()
