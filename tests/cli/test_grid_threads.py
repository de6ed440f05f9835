#!/usr/bin/env python3
"""Scans over parameters: --scan, --random, --points, --shard, --columns, and formulas in --set."""
import os
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import SAMPLE, SANITIZED, SOURCE, Case, command, data_kilobytes, main, table

CARD = SOURCE / "share/examples/weak-scale.par"
QUICK = ("--only", "a_mu", "--format", "tsv")
GRID = ("--scan", "MG1=200:400:3", "--scan", "tb=-10:30:5")  # the points with tb <= 0 fail


def column(rows, name):
    return [row[name] for row in rows]


class Grids(Case):
    def rows(self, *words, **more):
        return table(self.output(*QUICK, *words, **more))

    def test_a_grid_equals_its_points_run_alone(self):
        words = (CARD, "--format", "tsv", "--set", "MG2=1.05*MG1+10")
        alone = self.output(*words, "--set", "MG1=0,tb=0", "--header-only")
        for m1 in 200, 300, 400:
            for tb in -10, 0, 10, 20, 30:
                alone += self.output(*words, "--set", f"MG1={m1},tb={tb}", "--no-header", status=(0, 4))
        runs = [self.refused(4, "15 points: 9 ok, 6 unphysical", *words, *GRID, "-j", jobs) for jobs in (1, 3)]
        self.assertEqual([run.stdout for run in runs], [alone] * 2)
        self.assertEqual(runs[0].stderr, runs[1].stderr)
        self.assertIn(b"(at MG1=300 tb=-10)", runs[0].stderr)
        self.assertEqual(column(table(alone), "MG2")[::5], ["220", "325", "430"])

    def test_values_are_those_that_one_would_type(self):
        self.assertEqual(column(self.rows(CARD, "--scan", "Ab=-0.3:0.3:7"), "Ab"),
                         "-0.3 -0.2 -0.1 0 0.1 0.2 0.3".split())
        self.assertEqual(column(self.rows(CARD, "--scan", "mu=-1D4:-100:3:log"), "mu"), ["-10000", "-1000", "-100"])

    def test_shards_together_are_the_whole(self):
        Path("points").write_text("MG1\n200\noops\n300\n400\n")
        Path("three").write_bytes(CARD.read_bytes() * 3)
        names = b"three\nabsent\n" * 2
        for *words, feed in ((CARD, *GRID, b""), (CARD, "--scan", "mu=200:900", "--random", 11, b""), ("three", b""),
                             (CARD, "--points", "-", Path("points").read_bytes()), ("-", CARD.read_bytes() * 5),
                             ("three", CARD, "--points", "points", "--scan", "mu=200:300:2", b""),
                             ("--files-from", "-", names)):
            words += (*QUICK, "--no-header")
            whole = self.output(*words, feed=feed, status=(0, 3, 4))
            self.assertGreater(whole.count(b"\n"), 2)
            shards = [self.output(*words, "--shard", f"{i}/4", feed=feed, status=(0, 3, 4)) for i in range(1, 5)]
            self.assertEqual(b"".join(shards), whole)
            self.assertLess(max(map(len, shards)), len(whole) * 0.51)
        last = self.rows(CARD, "--scan", "MG1=1:1000:1000", "--scan", "mu=1:1000000:1000000", "--shard", "1e9/1e9",
                         status=4)
        self.assertEqual([(row["MG1"], row["mu"]) for row in last], [("1000", "1000000")])

    def test_random_points_fill_their_ranges_and_follow_the_seed(self):
        words = (CARD, "--scan", "MG1=100:300", "--scan", "mu=100:10000:log", "--random")
        rows = self.rows(*words, 800, "-j2")
        quadrants = [0] * 4
        for row in rows:
            self.assertTrue(100 <= float(row["MG1"]) <= 300 and 100 <= float(row["mu"]) <= 10000)
            quadrants[2 * (float(row["MG1"]) > 200) + (float(row["mu"]) > 1000)] += 1
        self.assertTrue(all(160 < count < 240 for count in quadrants), quadrants)  # 3.3 standard deviations
        self.assertEqual(self.rows(*words, 5, "--seed", 1), rows[:5])
        self.assertFalse(set(column(self.rows(*words, 5, "--seed", 2), "mu")) & set(column(rows, "mu")))

    def test_what_makes_no_sense_is_refused_before_any_output(self):
        for cause, *words in (("below HI", "--scan", "mu=500:100:5"), ("below HI", "--scan", "mu=1:1:5"),
                              ("both ends", "--scan", "mu=1:2:1"), ("missing", "--scan", "mu=1:2"),
                              *(("is not NAME", "--scan", word) for word in
                                ("mu", "mu=1", "=1:2:3", "mu=1:2:0", "mu=1:2:2.5", "mu=0x1:2:3", "mu=1:inf:3",
                                 "mu=1:2:3:lin", "mu=1:2:3:log:4")),
                              ("reach 0", "--scan", "mu=-1:1:5:log"), ("did you mean MG1", "--scan", "mg1=1:2:2"),
                              ("already", "--scan", "MG1=1:2:2", "--scan", "EXTPAR.1=1:2:2"),
                              ("limit of 1000000000", *(f"--scan={name}=1:2:1001" for name in ("mu", "MG1", "tb"))),
                              ("follow", "--scan", "mu=1:2:2", "--set", "mu=2*MG1"), ("--scan", "--random", 5),
                              ("whole number", "--scan", "mu=1:2", "--random", 0), ("--random", "--seed", 5),
                              ("--solve", "--target", "a_mu=0"), ("below", "--solve", "mu=5:1"),
                              ("unknown quantity", "--solve", "mu=1:5", "--target", "omega=1"),
                              ("MG1", "--columns", "mg1"),
                              *(("I/N", "--shard", word) for word in ("0/4", "5/4", "1", "1/0", "a/b")),
                              ("linear", "--set", "mu=MG1*MG2"), ("linear", "--set", "mu=1/MG1"),
                              ("linear", "--set", "mu=2MG1"), ("unknown parameter", "--set", "mu=2*M"),
                              ("in turn", "--set", "mu=MG1,MG1=2*EXTPAR.23")):
            self.refused(2, cause, CARD, "-o", "scan.tsv", *words)
        self.refused(3, "absent: cannot open", "absent", *GRID, "-o", "scan.tsv")
        self.assertEqual(os.listdir(), [])

    def test_a_formula_takes_its_values_from_overrides_card_or_spectrum(self):
        for card in CARD, CARD.with_suffix(".slha"), CARD.with_suffix(".yaml"):
            for formulas, numbers in (("MG2=1.05*MG1+10", "MG2=325"), ("mu=-mu", "mu=-360"),
                                      ("MG3=2*MG2,MG2=MG1*3/2 - 1e-1*mu,EXTPAR.1=200", "MG3=528,MG2=264,MG1=200")):
                got, want = self.row(card, "--set", formulas), self.row(card, "--set", numbers)
                self.assertEqual((got["omega_h2"], got["a_mu"]), (want["omega_h2"], want["a_mu"]))
        row = self.row(SAMPLE, "--set", "MASS.1000015=MNE1+5")
        self.assert_close(row["MASS.1000015"], float(row["lsp_mass"]) + 5, 1e-8)
        gut = SOURCE / "share/examples/msugra.slha"
        self.refused(2, "MG2 cannot follow MG1, which this input does not give", gut, "--set", "MG2=2*MG1")
        row = self.row("--msugra", "100,250,0,10,+", "--scan", "m12=300:300:1", "--set", "a0=-2*mhf+m0",
                       "--generator-command", "false", status=5)
        self.assertEqual((row["a0"], row["mhf"]), ("-500", "300"))

    def test_parameters_of_files_as_columns(self):
        rows = self.rows(CARD, SAMPLE, "absent", "--columns", "MG1,MASS.25", "--columns", "Mtp,m0", status=3)
        self.assertEqual([rows[0][name] for name in ("MG1", "Mtp", "m0")], ["300", "172.6", ""])
        for row in rows[:2]:
            self.assert_close(row["MASS.25"], row["higgs_mass"], 1e-8)
        self.assertEqual((rows[1]["m0"], rows[2]["MG1"]), ("107", ""))

    def test_forms_of_a_table(self):
        want = self.rows(CARD, "--scan", "MG1=250.5:1100:2", "--scan", "mu=400:400:1")
        Path("own.tsv").write_bytes(self.output(*QUICK, CARD, "--scan", "MG1=250.5:1100:2", "--set", "mu=400"))
        own = self.rows(CARD, "--points", "own.tsv")
        self.assertEqual(column(own, "a_mu"), column(want, "a_mu"))
        self.refused(0, "become inputs: mu, MG1;", *QUICK, CARD, "--points", "own.tsv")
        self.assertNotIn(b"become inputs", self.run_omegah(*QUICK, CARD, "--points", "-", feed=b"MG1\n300\n").stderr)
        for content in ("MG1 mu\n250.5 400\n1100 400", "# MG1 mu\n2.505e+02 4D2\n\n1.1e3 400 # last\n",
                        "A scan in MG1 and mu\nname;MG1;mu\r\na;250,5;400\r\nb;1100;400\r\n",
                        ",MG1 [TeV],mu (GeV)\n0,0.2505,400\n1,1.1,400\n", "MG1,mu\nTeV,GeV\n.2505,400\n1.1,400\n",
                        "mg1,MU\n-,-\n250.5,400\n1100,400\n"):
            for encoding in "utf-8", "utf-16":
                self.assertEqual(self.rows(CARD, "--points", "-", feed=content.encode(encoding)), want, content)
        for status, cause, content in ((3, "did you mean MG2", "MG1,M_2\n1,2\n"), (3, "no header", "300 400\n"),
                                       (3, "did you mean tb", "mu,tan_beta\n1,2\n"), (0, "for MG1", "mg1\n300\n"),
                                       (3, "only GeV", "MG1 [pb],mu\n1,2\n"), (3, "already", "mu,mu\n1,2\n"),
                                       (0, "'weight' is no parameter", "MG1,weight\n300,2\n"),
                                       (0, "is empty", "MG1\n")):
            self.refused(status, cause, CARD, *QUICK, "--points", "-", feed=content.encode())

    def test_a_malformed_row_costs_that_row_only(self):
        flawed = ["abc def", "300", "300 400 500", "300 nan", "0x10 400", '"300 400']
        Path("points").write_text("MG1 mu\n" + "".join(f"{line}\n300 400\n" for line in flawed))
        rows = self.rows(CARD, "--points", "points", status=3)
        self.assertEqual(column(rows, "status"), ["bad-input", "ok"] * len(flawed))
        self.assertEqual([cause.split(":")[:2] for cause in column(rows, "cause")[::2]],
                         [["points", str(2 * i + 2)] for i in range(len(flawed))])
        self.refused(2, "overwrite an input", CARD, "--points", "points", "-o", "points", "--format", "tsv")

    def test_a_sampler_gets_each_answer_before_it_asks_again(self):
        with subprocess.Popen(command(CARD, *QUICK, "--points", "-", "-q", "-j2"), stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as scan:
            for question, answer in (b"mu", b"\tstatus\t"), (b"?", b"\tbad-input\t"), (b"400", b"\t400\t"):
                scan.stdin.write(question + b"\n")
                self.assertIn(answer, scan.stdout.readline())

    def test_resume_from_any_byte_and_only_the_same_scan(self):
        Path("points").write_text("mu\n300\noops\n400\n")
        words = (CARD, *QUICK, "--points", "points", "--scan", "MG1=100:200", "--random", 2, "--columns", "MASS.25")
        whole = self.output(*words, "--set", "MG2=2*MG1", status=3)
        words += ("-o", "scan.tsv", "--resume")
        for cut in *range(0, len(whole), 311), len(whole):
            Path("scan.tsv").write_bytes(whole[:cut])
            self.refused(3, "6 points: 4 ok", *words, "--set", "MG2=2*MG1")
            self.assertEqual(Path("scan.tsv").read_bytes(), whole)
        self.refused(2, "its MG1 is not", *words, "--set", "MG2=2*MG1", "--seed", 2)
        self.refused(2, "other options", *words, "--set", "MG2=3*MG1")
        self.assertEqual(Path("scan.tsv").read_bytes(), whole)

    @unittest.skipIf(SANITIZED, "sanitizers hold freed memory back")
    def test_memory_does_not_grow_with_the_grid(self):
        with subprocess.Popen(command(CARD, *QUICK, "--scan", "mu=100:900:1000000000", "--set", "MG2=2*MG1"),
                              stdout=subprocess.PIPE) as scan:
            kilobytes = []
            for _ in range(2):
                for _ in range(2000):
                    self.assertTrue(scan.stdout.readline())
                kilobytes.append(data_kilobytes(scan))
            scan.kill()
        self.assertLess(kilobytes[1] - kilobytes[0], 50)


class Caveats(Case):
    def test_notes_reach_the_table(self):
        heavy = [f"{name}=6000" for name in ("mu", "MG3", "MH3")]
        heavy += [f"M{kind}{generation}=6000" for kind in "lrqud" for generation in "123"]
        row = self.row(CARD, "--set", ",".join(["MG1=3500", "MG2=2800", *heavy]))
        self.assertIn("--sommerfeld", row["notes"] + row["warnings"])

    def test_best_gives_the_default_result_beside_its_own(self):
        words = (CARD, "--scan", "mu=350:400:2", "--format", "tsv")
        rows = [table(self.output(*words, *more)) for more in ((), ("--best",))]
        self.assertEqual(column(rows[1], "omega_h2_default"), column(rows[0], "omega_h2"))

    def test_no_message_holds_the_separator_of_its_cell(self):
        self.assertIn("a \u00a6 b: cannot open", self.row("a | b", status=3)["cause"])
        Path("a | b").write_bytes(SAMPLE.read_bytes() + b"BLOCK MASS\n 1000022 90\n")
        done = self.run_omegah("a | b", "--format", "tsv")
        warnings = table(done.stdout)[0]["warnings"]
        self.assertIn(" | ", warnings)
        self.assertEqual(len(warnings.split("|")), done.stderr.count(b"warning: "))

    def test_resume_refuses_a_changed_file(self):
        shutil.copy(SOURCE / "tests/data/dof-borsanyi.thg", "dof")
        Path("limit").write_text("# mass [GeV]  SI [pb]\n10 1e-9\n1000 1e-8\n")
        words = (SAMPLE, "--dof", "dof", "--limit", "limit", "-o", "scan.tsv", "--resume")
        self.run_omegah(*words)
        self.refused(0, "1 from an earlier run", SAMPLE, *words)
        for name, content in ("dof", "0.001 10 10\n1 60 60\n1000 100 100\n"), ("limit", "#GeV pb\n10 1e-9\n999 1e-8\n"):
            before = Path(name).read_text()
            Path(name).write_text(content)
            self.refused(2, f"the content of the --{name} file has changed", SAMPLE, SAMPLE, *words)
            Path(name).write_text(before)

    def test_a_table_of_the_first_release_is_continued_under_its_own_columns(self):
        shutil.copy(CARD, "card.par")
        shutil.copy(SOURCE / "tests/data/dof-borsanyi.thg", "plasma.thg")
        stored = (SOURCE / "tests/data/scans/first-release.tsv").read_bytes()
        words = ("card.par", "absent", "card.par", "--set", "Mtp=173", "--dof", "plasma.thg", "--mode", "accurate")
        today = [line.split(b"\t") for line in self.output(*words, "--format", "tsv", status=3).splitlines()]
        header = stored.splitlines()[0].split(b"\t")
        self.assertEqual(today[0][:len(header)], header)
        for start, *more in (stored,), (stored.split(b"\n", 1)[1], "--no-header"):
            Path("scan.tsv").write_bytes(start + b"card.p")
            for _ in range(2):
                self.refused(3, "3 points: 2 ok", *words, *more, "-o", "scan.tsv", "--resume")
                self.assertEqual(Path("scan.tsv").read_bytes(), start + b"\t".join(today[3][:len(header)]) + b"\n")
            self.refused(2, "other options", *words, *more, "-o", "scan.tsv", "--resume", "--paper")


if __name__ == "__main__":
    main()
