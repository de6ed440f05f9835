#!/usr/bin/env python3
"""omegah xsec and omegah decays, on the paper's sample."""
import yaml

from harness import SAMPLE, SPECTRA, Case, blocks, main, table


class CrossSections(Case):
    def xsec(self, *words):
        return table(self.output("xsec", SAMPLE, *words))

    def test_the_papers_values_by_name_and_by_code(self):
        rows = self.xsec("e,E->~1+,~1-", "11, -11 -> 1000022, 1000023", "-11,11->-1000024,~1+", "--pcm", "500")
        self.assertEqual([row["process"] for row in rows], ["e,E->~1+,~1-", "e,E->~o1,~o2", "E,e->~1-,~1+"])
        for row, value in zip(rows, (7.135e-3, 1.130e-2, 7.135e-3)):
            self.assert_close(row["sigma_pb"], value, 0.01)

    def test_cuts_and_angles_agree(self):
        (cut,) = self.xsec("e,E->~1+,~1-", "--cos-min", "-0.2", "--cos-max", "0.8")
        rows = self.xsec("e,E->~1+,~1-", "--cos", "-0.2:0.8:21")
        weights = [1] + [4, 2] * 9 + [4, 1]
        simpson = sum(w * float(row["dsigma_dcos_pb"]) for w, row in zip(weights, rows)) * 0.05 / 3
        self.assert_close(simpson, cut["sigma_pb"], 1e-5)

    def test_ranges_of_momentum(self):
        rows = self.xsec("e,E->~o1,~o2", "--pcm", "100:10000:3", "--log")
        self.assertEqual([(row["p_cm"], float(row["sigma_pb"]) > 0) for row in rows],
                         [("100", False), ("1000", True), ("10000", True)])
        self.refused(0, "below threshold", "xsec", SAMPLE, "e,E->~o1,~o2", "--pcm", "100")

    def test_numbers_are_read_as_in_every_other_option(self):
        self.assertEqual(self.xsec("e,E->m,M", "--pcm", "5D2:1d3:2", "--cos-min", "-5D-1"),
                         self.xsec("e,E->m,M", "--pcm", "500:1000:2", "--cos-min", "-0.5"))
        for words in ("--pcm", "0x1F4"), ("--pcm", "100:0x1F4:3"), ("--cos", "0x0"), ("--cos-min", "0x0"):
            self.refused(2, words[0], "xsec", SAMPLE, "e,E->m,M", *words)
        self.refused(2, "--jobs", SAMPLE, "-j", "0x2")

    def test_any_final_state(self):
        done = self.refused(0, "e,E->e,E diverges", "xsec", SAMPLE, "e,E->2*x")
        found = {row["process"]: row["sigma_pb"] for row in table(done.stdout)}
        self.assertEqual(found["e,E->e,E"], "")
        self.assertEqual(found["e,E->~o1,~o2"], self.xsec("e,E->~o1,~o2")[0]["sigma_pb"])
        self.assertNotIn("e,E->~t1,~T1", found)
        self.assertEqual({row["process"] for row in self.xsec("e,E->~o2,x")}, {"e,E->~o2,~o1", "e,E->~o2,~o2"})

    def test_the_scale_moves_alpha_s(self):
        low, high = (float(self.xsec("u,U->c,C", "--scale", scale)[0]["sigma_pb"]) for scale in (20, 2000))
        self.assertGreater(low, 1.5 * high)

    def test_refusals(self):
        for cause, *words in (
                ("--cos-min", "e,E->e,E"), ("did you mean '~1+'", "e,E->~1p,~1-"), ("did you mean 'E'", "e,e+->m,M"),
                ("in quotes", "e,E-"), ("not a process", "e,E->m"), ("not a process", "e,E->m,M,A"),
                ("no particle", "e,E->7,-7"), ("above 0", "e,E->m,M", "--pcm", "0"), ("needs a FILE",),
                ("FROM:TO:POINTS", "e,E->m,M", "--pcm", "1:2:3:4"), ("-1 to 1", "e,E->m,M", "--cos", "2"),
                ("no effect", "e,E->m,M", "--tree", "--scale", "100"),
                ("the first below", "e,E->m,M", "--cos-min", "1"), ("a picture needs", "e,E->m,M", "-o", "a.svg")):
            with self.subTest(words=words):
                self.assertEqual(self.refused(2, cause, "xsec", SAMPLE, *words).stdout, b"")

    def test_batch(self):
        words = ("xsec", SPECTRA / "tree-1.slha", "--tree")
        questions = b"\xef\xbb\xbf# two\n11 -11 13 -13 50 0.3\n\n11 11 1 1 50 0"
        first, second = self.output(*words, "--batch", "-", feed=questions).splitlines()
        (row,) = table(self.output(*words, "e,E->m,M", "--pcm", "50", "--cos", "0.3"))
        self.assertRegex(first.decode(), r"^11 -11 13 -13 50 0.3 \d\.\d{9,}e")
        self.assert_close(first.split()[-1], row["dsigma_dcos_pb"], 1e-8)
        self.assertEqual(float(second.split()[-1]), 0)
        for line in b"11 -11 13 -13 50", b"11 -11 13 -13 50 2", b"11 -11 13 7 50 0", b"1" * 10000:
            self.refused(3, "standard input:2: ", *words, "--batch", "-", feed=b"\n" + line + b"\n")


class Decays(Case):
    def test_the_papers_widths_in_all_formats(self):
        tables = dict(blocks(self.output("decays", SAMPLE)))
        self.assert_close(tables["23"][0][0], 2.436, 0.01)
        self.assert_close(tables["25"][0][0], 2.716e-3, 0.02)
        rows = table(self.output("decays", SAMPLE, "--format", "tsv"))
        listed = yaml.safe_load(self.output("decays", SAMPLE, "--format", "yaml"))["decays"]
        decaying = [entry for entry in listed if entry["status"] == "decays"]
        self.assertGreater(len(decaying), 30)
        for entry in decaying:
            (width,), *modes = tables[str(entry["pdg"])]
            ratios = [mode["branching_ratio"] for mode in entry["modes"]]
            self.assertEqual(float(width), entry["width"])
            self.assertEqual([[float(m[0]), *map(int, m[2:])] for m in modes],
                             [[m["branching_ratio"], *m["out"]] for m in entry["modes"]])
            self.assertEqual([float(r["branching_ratio"]) for r in rows if r["particle"] == entry["particle"]], ratios)
            self.assert_close(sum(ratios), 1, 1e-7)

    def test_no_two_body_mode_is_not_stability(self):
        words = ("decays", SPECTRA / "wino-1.slha", "~o1", "-1000024")
        slha = self.output(*words)
        self.assertEqual([name for name, _ in blocks(slha)], ["DCINFO", "1000022"])
        self.assertIn(b"(~1-) has no open two-body mode", slha)
        lsp, chargino = yaml.safe_load(self.output(*words, "--format", "yaml"))["decays"]
        self.assertEqual((lsp["status"], lsp["width"], chargino["status"]), ("stable", 0, "no-two-body-mode"))
        self.assertNotIn("width", chargino)
        self.refused(2, "did you mean '~g'", "decays", SAMPLE, "gluino")
        self.assertIn(b"the table of h lacks", self.output("decays", SAMPLE, "h"))
        self.assertNotIn(b"the table of h lacks", slha)


if __name__ == "__main__":
    main()
