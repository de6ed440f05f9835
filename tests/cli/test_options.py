#!/usr/bin/env python3
"""That each option reaches the result it is about, and that bad ones are refused."""
import shutil
from pathlib import Path

from harness import SAMPLE, SPECTRA, Case, blocks, entries, main, table

WEAK_SCALE = ("tb=10,mu=500,MH3=1000,MG1=200,MG2=400,MG3=2000,At=0,Ab=0,Al=0,Am=0," +
              ",".join(f"M{kind}{generation}=1500" for kind in "lrqud" for generation in (1, 2, 3)))


class Options(Case):
    def test_each_option_moves_its_result(self):
        for point, column, *option in (
                ("paper-sample", "omega_h2", "--mode", "accurate"), ("paper-sample", "omega_h2", "--mode=expansion"),
                ("paper-sample", "omega_h2", "--freeze-out"), ("paper-sample", "omega_h2", "--beps", "0.9"),
                ("paper-sample", "omega_h2", "--dof", "saikawa-shirai"), ("paper-sample", "bsgamma", "--paper"),
                ("paper-sample", "bsgamma", "--photon-cut", "1.9"), ("paper-sample", "sigma_v", "--velocity", "0.3"),
                ("paper-sample", "sigma_si_p", "--form-factor", "fs_p=0.1"),
                ("paper-sample", "lsp_mass", "--set", "MASS.1000022=240"),
                ("paper-L-softsusy", "omega_h2", "--no-delta-mb"), ("paper-L-softsusy", "sigma_v", "--no-delta-mb"),
                ("paper-L-softsusy", "sigma_si_p", "--no-delta-mb"), ("paper-L-softsusy", "omega_h2", "--tree"),
                ("wino-1", "omega_h2", "--sommerfeld"), ("wino-1", "sigma_v", "--sommerfeld", "--only=sigma_v"),
                ("wino-1", "omega_h2", "--running-gauge"), ("wino-1", "sigma_v", "--running-gauge")):
            with self.subTest(option=option, column=column):
                path = SPECTRA / f"{point}.slha"
                self.assertNotEqual(float(self.row(path, *option)[column]), float(self.row(path)[column]))

    def test_sommerfeld_gives_both_results(self):
        plain, both = self.row(SAMPLE), self.row(SAMPLE, "--sommerfeld")
        self.assertEqual(plain["omega_h2_no_sommerfeld"], "")
        self.assert_close(both["omega_h2_no_sommerfeld"], plain["omega_h2"], 1e-3)
        self.assertEqual(both["sigma_v_no_sommerfeld"], plain["sigma_v"])

    def test_channel_cut(self):
        shares = [float(r[4]) for r in dict(blocks(self.output(SAMPLE, "--channel-cut", "0.05")))["OMEGAHCHANNELS"]]
        every = [float(r[4]) for r in dict(blocks(self.output(SAMPLE, "--channel-cut", "0")))["OMEGAHCHANNELS"]]
        self.assertEqual(shares, [share for share in every if share >= 0.05])
        self.assert_close(sum(every), 1, 1e-3)

    def test_only_and_skip(self):
        def filled(*words):
            row = self.row(SAMPLE, *words)
            return {c for c in ("omega_h2", "bsgamma", "a_mu", "lep_failures", "sigma_v", "sigma_si_p") if row[c]}
        self.assertEqual(filled("--only", "a_mu,relic"), {"a_mu", "omega_h2"})
        self.assertEqual(filled("--only", "signals", "--only", "lep"), {"sigma_v", "sigma_si_p", "lep_failures"})
        self.assertEqual(filled("--skip", "observables,nucleon"), {"omega_h2", "sigma_v"})
        self.assertEqual(filled("--only", "observables", "--skip", "a_mu"), {"bsgamma", "lep_failures"})
        self.refused(4, "sigma_v", SPECTRA / "lsp-stau-1.slha", "--only", "sigma_v")
        self.assertEqual(self.row(SPECTRA / "lsp-stau-1.slha", "--only", "sigma_v,a_mu")["status"], "ok")

    def test_signals_are_rescaled_and_held_against_a_limit(self):
        Path("limit").write_text("100 1e-47\n1000 1e-47\n")
        row = self.row(SAMPLE, "--limit", "limit", "--limit-unit", "cm2")
        fraction = float(row["dm_fraction"])
        self.assertLess(fraction, 1)
        self.assert_close(row["sigma_v_rescaled"], fraction ** 2 * float(row["sigma_v"]), 1e-7)
        self.assert_close(row["sigma_sd_n_rescaled"], fraction * float(row["sigma_sd_n"]), 1e-7)
        self.assert_close(row["limit_ratio"], fraction * float(row["sigma_si_p"]) / 1e-11, 1e-7)
        self.assertIn(b"sigma_si_p_rescaled over the curve's 1e-11 pb",
                      self.output(SAMPLE, "--limit", "limit", "--limit-unit", "cm2"))
        Path("limit").write_text("# unit: pb\n1 1\n10 1\n")
        self.assertIn("no verdict", self.row(SPECTRA / "lsp-stau-1.slha", "--limit", "limit")["warnings"])
        row = self.row(SAMPLE, "--limit", "limit")
        self.assertEqual(row["limit_ratio"], "")
        self.assertIn("no verdict", row["warnings"])
        self.refused(2, "--limit needs", SAMPLE, "--limit", "limit", "--skip", "relic")

    def test_set_values_are_columns(self):
        words = ("--set", "Mtp=170", "--set", "NMIX.1.2=-1.5d-2", "--set", "Mtp=171.5")
        row = self.row(SAMPLE, *words)
        after = list(row).index("options") + 1
        self.assertEqual(list(row.items())[after:after + 2], [("NMIX.1.2", "-0.015"), ("Mtp", "171.5")])
        joined = self.output("--header-only", *words) + self.output(SAMPLE, "--format=tsv", "--no-header", *words)
        self.assertEqual(table(joined), [row])

    def test_a_point_from_parameters_alone(self):
        spectrum = self.output("spectrum", "--no-input", "--set", WEAK_SCALE)
        self.assert_close(entries(spectrum, "MASS")[1000022], 200, 0.03)
        self.assertEqual(self.row(feed=spectrum)["omega_h2"], self.row("-n", "--set", WEAK_SCALE)["omega_h2"])

    def test_msugra_through_a_command(self):
        row = self.row("--msugra", "108,600,0,5,+", "--set", "m0=107", "--generator-command", f"cat '{SAMPLE}'")
        self.assertEqual([row[c] for c in ("file", "m0", "mhf", "a0", "tb", "sgn", "lsp_mass")],
                         ["msugra:108,600,0,5,+", "107", "600", "0", "5", "1", "2.49100000e+02"])
        self.refused(5, "no spectrum", "--msugra", "107,600,0,5,+", "--generator-command", "false")

    def test_the_highest_exit_code_wins(self):
        Path("invalid").write_bytes(SAMPLE.read_bytes() + b"BLOCK SPINFO\n 4 no good\n")
        done = self.refused(4, "3 points: 1 ok, 1 bad-input, 1 unphysical", "--format=tsv", "invalid", "absent", SAMPLE)
        self.assertEqual([r["status"] for r in table(done.stdout)], ["unphysical", "bad-input", "ok"])

    def test_a_file_with_the_name_of_a_command(self):
        shutil.copy(SAMPLE, "check")
        self.assertEqual(self.row("--", "check")["status"], "ok")
        self.refused(3, "did you mean 'omegah decays'", "decay", SAMPLE)

    def test_bad_usage_is_named_and_writes_nothing(self):
        for cause, *words in (
                ("did you mean --freeze-out", "--freezeout"), ("unknown option -z", "-z"), ("needs a value", "--beps"),
                ("takes no value", "--paper=1"), ("from 0 to 1", "--beps", "2"), ("from 0 to 1", "--beps", "nan"),
                ("fast|accurate", "--mode", "quick"), ("slha|yaml|tsv", "--format", "json"),
                ("bsgamma", "--only", "bsg"), ("nothing to compute", "--only", "lep", "--skip", "lep"),
                ("Mtp", "--set", "Mtop=173"), ("NAME=NUMBER", "--set", "Mtp"), ("not a number", "--set", "Mtp=x"),
                ("another command", "--pcm", "5"), ("another command", "--scale", "5"), ("whole number", "-j", "1.5"),
                ("--format slha", "--append", "--format", "tsv"), ("--format tsv", "--no-header"),
                ("--resume", "--resume"), ("one or the other", "--msugra", "1,2,3,4,+"), ("only once", "-", "-"),
                ("need --limit", "--limit-unit", "pb"), ("--files-from", "-0"), ("would hold SLHA", "-o", "a.csv"),
                ("standard input has none", "-", "-o", "a.tsv", "--resume")):
            with self.subTest(words=words):
                self.assertEqual(self.refused(2, cause, SAMPLE, *words).stdout, b"")

    def test_an_output_named_like_an_archive_is_written_plain_with_a_warning(self):
        self.assertIn(b"a.gz will not be packed", self.run_omegah(SAMPLE, "-o", "a.gz").stderr)
        self.assertEqual(Path("a.gz").read_bytes(), self.output(SAMPLE))


if __name__ == "__main__":
    main()
