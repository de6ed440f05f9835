#!/usr/bin/env python3
"""omegah plot: the curves as tables, and what gnuplot makes of them."""
import os
import shutil
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import SAMPLE, SPECTRA, Case, main, table

AWKWARD = "a'b\"`touch ran`; system('touch ran') @x <&> ^_{"


def texts(path):
    return ["".join(node.itertext()).strip() for node in ElementTree.parse(path).findall(".//{*}text")]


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

    def test_the_band_follows_the_observed_value(self):
        write_scan(GRID)
        self.run_omegah("plot", "scan.tsv", "-x", "x", "-y", "y", "-o", "scan.gp")
        band = Path("scan.gp").read_text().split("$band << END")[1].split("END")[0].split()
        self.assertGreater(len(band), 50)
        for x, y in zip(band[::2], band[1::2]):
            self.assert_close(y, x, 0.035)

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
        self.assertLessEqual({AWKWARD, "Spectrum", "Freeze-out", "~l1", "~o1 ~l1 -> A l"}, set(texts("a.svg")))
        self.assertFalse(os.path.exists("ran"))

    def test_other_kinds_of_point(self):
        for name, *words in ("h-funnel-1",), ("lsp-stop-1",), ("sneutrino-1",), ("bulk-1", "--channel-cut", "1"):
            self.draw("plot", SPECTRA / f"{name}.slha", *words, "-o", "a.svg")

    def test_the_page_shows_the_error_and_what_has_the_sommerfeld_effect(self):
        self.draw("plot", SPECTRA / "wino-1.slha", "--sommerfeld", "--uncertainty", "-o", "a.svg")
        self.assertRegex("\n".join(texts("a.svg")), r"= [\d.]+ ± [\d.]+ \([\d.]+ without Sommerfeld\)")
        self.assertIn("Channels", texts("a.svg"))

    def test_scans(self):
        scattered = [(x + y / 10, y + x / 10) for x, y in GRID]
        off_band = [(x, y + 99) for x, y in GRID]
        for points, *words in (GRID, "-y", "y"), (scattered, "-y", "y"), (off_band, "-y", "y"), (GRID,):
            write_scan(points, AWKWARD)
            self.draw("plot", "scan.tsv", "-x", AWKWARD, *words, "-o", "a.svg")
            self.assertIn(AWKWARD, texts("a.svg"))
            self.assertTrue([text for text in texts("a.svg") if text.startswith("Planck: 0.12")])
        self.assertFalse(os.path.exists("ran"))

    def test_cross_sections(self):
        for words in ("e,E->~o1,x", "--pcm", "200:900:15"), ("e,E->~o1,~o2", "--cos", "-1:1"):
            self.draw("xsec", SAMPLE, *words, "-o", "a.svg")
            self.assertIn("e,E->~o1,~o2", texts("a.svg"))


if __name__ == "__main__":
    main()
