#!/usr/bin/env python3
"""omegah plot: the curves as tables, and what gnuplot makes of them."""
import os
import shutil
import signal
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import SAMPLE, SOURCE, SPECTRA, Case, main, table

AWKWARD = "a'b\"`touch ran`; system('touch ran') @x <&> ^_{"
AWKWARD_SHOWN = AWKWARD.replace(" ", "")


def texts(path):
    """Without blanks, which SVG spells in several ways."""
    return ["".join("".join(node.itertext()).split()) for node in ElementTree.parse(path).findall(".//{*}text")]


def write_scan(points, x_name="x"):
    """Omega h^2 = 0.12 y/x, so the Planck band is the diagonal."""
    quoted = '"' + x_name.replace('"', '""') + '"'
    Path("scan.tsv").write_text(f"file\tlsp\tomega_h2\t{quoted}\ty\n" + '"a\nb"\t\t\t1\t9\n' +
                                "".join(f"p\t~o1\t{0.12 * y / x}\t{x}\t{y}\n" for x, y in points))


GRID = [(x, y) for x in range(1, 9) for y in range(1, 9)]


class Curves(Case):
    def curve(self, name, point=SAMPLE):
        return table(self.output("plot", point, "--curve", name))

    def test_the_curves_lead_to_the_result(self):
        row, last = self.row(SAMPLE), self.curve("abundance")[-1]
        self.assert_close(2.742e8 * float(row["lsp_mass"]) * float(last["y"]), row["omega_h2"], 0.1)
        spectrum = self.curve("spectrum")
        self.assertEqual([state["particle"] for state in spectrum[:3]], ["h", "~o1", "~l1"])
        self.assert_close(sum(float(state["share_at_freeze_out"] or 0) for state in spectrum), 1, 1e-3)
        self.assertEqual(self.curve("channels")[0]["process"], "~o1 ~l1 -> A l")

    def test_a_pole_is_marked_where_sigma_v_peaks(self):
        funnel = SPECTRA / "h-funnel-1.slha"
        peak = max(self.curve("sigma-v", funnel), key=lambda row: float(row["sigma_v"]))
        (pole,) = [row for row in self.curve("features", funnel) if row["particles"] == "h"]
        self.assert_close(peak["p_cm"], pole["p_cm"], 0.01)

    def test_refusals(self):
        write_scan(GRID, "mass")
        self.refused(2, ".svg", "plot", SAMPLE)
        self.refused(2, "did you mean mass", "plot", "scan.tsv", "-x", "mas", "-o", "a.svg")
        self.refused(2, "-x COLUMN", "plot", "scan.tsv", "-o", "a.svg")
        self.refused(2, "do not apply", "plot", "scan.tsv", "-x", "mass", "--sommerfeld", "-o", "a.svg")
        self.refused(3, "omega_h2", "plot", SAMPLE, "-x", "x", "-o", "a.svg")
        self.refused(7, "gnuplot-nox", "plot", SAMPLE, "-o", "a.svg", "--gnuplot", "./absent")
        self.refused(7, "could not draw", "plot", SAMPLE, "-o", "a.svg", "--gnuplot", "false")
        self.assertEqual(os.listdir(), ["scan.tsv"])


@unittest.skipUnless(shutil.which("gnuplot"), "gnuplot is not installed")
class Pictures(Case):
    def draw(self, *words):
        self.assertEqual(self.run_omegah(*words, "-q").stderr, b"")

    def test_a_page_for_a_point(self):
        shutil.copy(SAMPLE, AWKWARD)
        for name in "a.svg", "a.png", "a.pdf":
            self.draw("plot", AWKWARD, "-o", name)
        self.assertEqual((Path("a.png").read_bytes()[:4], Path("a.pdf").read_bytes()[:4]), (b"\x89PNG", b"%PDF"))
        self.assertLessEqual({AWKWARD_SHOWN, "Spectrum", "Freeze-out", "τ̃1", "χ̃10τ̃1→γτ−"}, set(texts("a.svg")))
        self.assertFalse(os.path.exists("ran"))

    def test_other_kinds_of_point(self):
        for name, *words in ("h-funnel-1",), ("lsp-stop-1",), ("sneutrino-1",), ("bulk-1", "--channel-cut", "1"):
            self.draw("plot", SPECTRA / f"{name}.slha", *words, "-o", "a.svg")

    def test_the_page_shows_the_error_and_what_has_the_sommerfeld_effect(self):
        self.draw("plot", SPECTRA / "wino-1.slha", "--sommerfeld", "--uncertainty", "-o", "a.svg")
        self.assertRegex("\n".join(texts("a.svg")), r"=[\d.]+±[\d.]+\([\d.]+withoutSommerfeld\)")
        self.assertIn("Channels", texts("a.svg"))

    def test_scans(self):
        scattered = [(x + y / 10, y + x / 10) for x, y in GRID]
        off_band = [(x, y + 99) for x, y in GRID]
        for points, *words in (GRID, "-y", "y"), (scattered, "-y", "y"), (off_band, "-y", "y"), (GRID,):
            write_scan(points, AWKWARD)
            self.draw("plot", "scan.tsv", "-x", AWKWARD, *words, "-o", "a.svg")
            self.assertIn(AWKWARD_SHOWN, texts("a.svg"))
            self.assertEqual(any(text.startswith("Planck:0.12") for text in texts("a.svg")), points != off_band)
        self.assertFalse(os.path.exists("ran"))

    def test_axes_have_symbols_and_units(self):
        for column, label in (("mhf", "m1/2[GeV]"), ("tb", "tanβ"), ("MSt1", "m(t̃1)[GeV]"), ("MC1", "m(χ̃1+)[GeV]"),
                              ("MASS.36", "m(A)[GeV]"), ("sigma_v", "σv[cm3/s]"), ("MSOFT.1", "MSOFT.1")):
            write_scan(GRID, column)
            self.draw("plot", "scan.tsv", "-x", column, "-o", "a.svg")
            self.assertLessEqual({label, "Ωh2"}, set(texts("a.svg")))

    def test_a_real_scan_with_its_strip_its_verdict_and_the_limits(self):
        card = SOURCE / "share/examples/weak-scale.par", "--scan", "MG1=200:400:3", "-q"
        self.run_omegah(*card, "--scan", "mu=100:500:3", "-o", "scan.tsv")
        self.run_omegah(*card, "--solve", "mu=200:600:3", "-o", "strip.tsv")
        os.rename("strip.tsv", AWKWARD + ".tsv")
        plane = "-x", "MG1", "-y", "mu"
        for words, shown in (((AWKWARD + ".tsv", *plane, "-c", "excluded_by"), {AWKWARD_SHOWN, "Ωh2,direct"}),
                             ((*plane, "-c", "higgs_mass", "--log-axes", "xyz"), {"Mh[GeV]", "μ[GeV]", "300"}),
                             (("--direct", "si"), {"neutrinofoginxenon", "XENONnT(arXiv:2502.18005)"}),
                             (("--direct", "sd-p", "-c", "lsp"), {"LZ(arXiv:2410.17036)", "χ̃10"})):
            self.draw("plot", "scan.tsv", *words, "-o", "a.svg")
            self.assertLessEqual(shown, set(texts("a.svg")))
        self.draw("plot", AWKWARD + ".tsv", *plane, "-o", "a.svg")
        self.assertFalse(os.path.exists("ran"))

    def test_text_in_the_colours_column_stays_text(self):
        Path("scan.tsv").write_text('omega_h2\tx\tkind\n0.1\t1\t"' + AWKWARD.replace('"', '""') + '"\n')
        self.draw("plot", "scan.tsv", "-x", "x", "-c", "kind", "-o", "a.svg")
        self.assertIn(AWKWARD_SHOWN, texts("a.svg"))
        self.assertFalse(os.path.exists("ran"))

    def test_sigchld_may_be_ignored(self):
        write_scan(GRID)
        self.run_omegah("plot", "scan.tsv", "-x", "x", "-o", "a.svg",
                        preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertIn("Ωh2", texts("a.svg"))

    def test_yields(self):
        heading = r"mDM Log[10,x] e \[Mu] \[Tau] q c b t W Z g \[Gamma] h \[Nu]e \[Nu]\[Mu] \[Nu]\[Tau]"
        rows = [f"{mass} {node / 10}" + " 1" * 15 for mass in (10, 1000) for node in range(-40, 1)]
        os.mkdir("tables")
        Path("tables/AtProduction_antiprotons.dat").write_text("\n".join([heading, *rows]))
        self.draw("yields", SAMPLE, "--table", "tables", "-o", "a.svg")
        self.assertIn("p̄", texts("a.svg"))

    def test_antiparticles(self):
        self.draw("xsec", SAMPLE, "u,U->~t1,~T1", "ne,Ne->~1+,~1-", "--pcm", "1500:2000:3", "-o", "a.svg")
        self.assertLessEqual({"uu\u0304→t̃1t̃1*", "νeν̄e→χ̃1+χ̃1−"}, set(texts("a.svg")))

    def test_cross_sections(self):
        for words in ("e,E->~o1,x", "--pcm", "200:900:15"), ("e,E->~o1,~o2", "--cos", "-1:1"):
            self.draw("xsec", SAMPLE, *words, "-o", "a.svg")
            self.assertIn("e−e+→χ̃10χ̃20", texts("a.svg"))


if __name__ == "__main__":
    main()
