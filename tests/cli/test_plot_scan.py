#!/usr/bin/env python3
"""omegah plot TABLE: what goes into the script, from made-up tables. It needs no gnuplot."""
import random
import re
from pathlib import Path

from harness import Case, main

GRID = [(x, y) for x in range(1, 9) for y in range(1, 9)]
PLANE = "-x", "x", "-y", "y"


def write(header, rows, name="scan.tsv"):
    Path(name).write_text("".join("\t".join(map(str, row)) + "\n" for row in [header.split(), *rows]))


def write_plane(points, lsp=lambda x, y: "~o1"):
    """Omega h^2 = 0.12 y/x, so the Planck band is the diagonal."""
    write("lsp omega_h2 x y", [(lsp(x, y), 0.12 * y / x if lsp(x, y) else "", x, y) for x, y in points])


def write_strip(points):
    """Each point is its x and a list of solutions. As with --columns, a column follows the one solved for."""
    write("lsp omega_h2 options x y more solution solutions",
          [row for x, ys in points for row in
           [("~o1", 0.12, "", x, y, -y, i + 1, len(ys)) for i, y in enumerate(ys)] or [("", "", "", x, "", "", "", 0)]])


class Script:
    def __init__(self, text):
        self.values = dict(re.findall(r"^(\w+) = '?(.*?)'?$", text, re.M))
        self.blocks = dict(re.findall(r"^\$(\w+) << END\n(.*?)^END$", text, re.M | re.S))

    def points(self, block):
        return [tuple(map(float, line.split()[:2])) for line in self.blocks[block].splitlines() if line]

    def shades(self):
        """The points under each role, or under the name in the key."""
        return {self.values.get(f"name_{i}", self.values[f"role_{i}"]): set(self.points(f"shade_{i}"))
                for i in range(1, int(self.values["shades"]) + 1)}

    def joins(self):
        pieces = [tuple(map(float, piece.split())) for piece in self.blocks["strip_1"].split("\n\n")]
        return {min(piece, piece[2:] + piece[:2]) for piece in pieces if len(piece) == 4}


class Scans(Case):
    def script(self, *words):
        self.run_omegah("plot", "scan.tsv", *words, "-o", "a.gp")
        return Script(Path("a.gp").read_text())

    def test_the_band_follows_the_observed_value(self):
        write_plane(GRID)
        band = self.script(*PLANE).points("band")
        self.assertGreater(len(band), 25)
        for x, y in band:
            self.assert_close(y, x, 0.035)

    def test_the_band_stops_at_a_charged_lsp_and_where_there_is_no_spectrum(self):
        write_plane(GRID, lambda x, y: "~l1" if x > 6 else "" if x < 3 else "~o1")
        script = self.script(*PLANE)
        along = [x for x, _ in script.points("band")]
        self.assertEqual((min(along), max(along)), (3, 6))
        self.assertEqual({role: {x for x, _ in points} for role, points in script.shades().items()},
                         {"no_spectrum": {1, 2}, "value": {3, 4, 5, 6}, "charged": {7, 8}})

    def test_only_neutral_scattered_points_are_in_the_band(self):
        write_plane([(1, 1), (2, 2), (3, 3.1), (4, 4.05)], lambda x, y: "~t1" if x == 2 else "~ne")
        self.assertEqual(self.script(*PLANE).points("band"), [(1, 1), (4, 4.05)])

    def test_logarithmic_axes(self):
        draw = random.Random(1)
        for values, expected in (([100 * 1.1**i for i in range(8)], "1"), (range(1, 2000, 100), "0"),
                                 ([10**draw.uniform(2, 3.3) for _ in range(99)], "1"),
                                 ([draw.uniform(1, 2000) for _ in range(99)], "0")):
            write_plane([(x, y) for x in values for y in (1, 2, 3)])
            found = self.script(*PLANE).values
            self.assertEqual((found["x_log"], found["y_log"], found["z_log"]), (expected, "0", "1"))
        found = self.script(*PLANE, "--log-axes", "x,y", "--linear-axes", "z").values
        self.assertEqual((found["x_log"], found["y_log"], found["z_log"]), ("1", "1", "0"))

    def test_any_column_is_the_colour(self):
        write("lsp omega_h2 x y a_mu", [("~o1", "", 1, 1, -3e-10), ("~o1", "", 2, 1, 5e-10), ("~o1", "", 3, 1, "NA")])
        script = self.script(*PLANE, "--colour", "a_mu")
        self.assertEqual((float(script.values["z_low"]), float(script.values["z_high"])), (-3e-10, 5e-10))
        self.assertEqual(script.shades(), {"value": {(1, 1), (2, 1)}, "no_value": {(3, 1)}})
        self.refused(3, "--colour", "plot", "scan.tsv", *PLANE, "-o", "a.gp")

    def test_only_a_point_that_was_fully_judged_is_allowed(self):
        verdicts = ("", "", 1), ("", "direct", 1), ("lep,limit_2", "direct", 9), ("lep", "", 9), ()
        write("lsp omega_h2 x y excluded_by not_judged chi2", [("~o1", 0.1, x, 1, *v) for x, v in enumerate(verdicts)])
        self.assertEqual(self.script(*PLANE, "-c", "excluded_by").shades(),
                         {"allowed": {(0, 1)}, "not_judged": {(1, 1), (4, 1)}, "LEP,\xa0limit\xa02": {(2, 1)},
                          "LEP": {(3, 1)}})
        write("lsp omega_h2 x y excluded_by", [("~o1", 0.1, 1, 1, "")])
        self.refused(3, "not_judged", "plot", "scan.tsv", *PLANE, "-c", "excluded_by", "-o", "a.gp")

    def test_branches_are_joined_but_not_across_a_gap(self):
        write_strip([(1, [50]), (2, [10, 51]), (3, [11, 52]), (4, [12]), (5, []), (6, [13])])
        script = self.script(*PLANE)
        self.assertEqual(script.joins(), {(1, 50, 2, 51), (2, 10, 3, 11), (2, 51, 3, 52), (3, 11, 4, 12)})
        self.assertIn((6, 13), script.points("strip_1"))

    def test_a_lone_solution_joins_the_branch_that_heads_for_it(self):
        """As where one flank of a steep funnel leaves the range."""
        write_strip([(1, [23]), (2, [22, 28]), (3, [27, 33]), (4, [32])])
        self.assertEqual(self.script(*PLANE).joins(), {(1, 23, 2, 28), (2, 22, 3, 27), (2, 28, 3, 33), (3, 27, 4, 32)})

    def test_a_grid_gives_a_strip_for_each_run_and_random_points_give_none(self):
        write_strip([(1, [5]), (2, [6]), (1, [7]), (2, [8])])
        self.assertEqual(self.script(*PLANE).joins(), {(1, 5, 2, 6), (1, 7, 2, 8)})
        write_strip([(2, [6]), (3, [7]), (1, [5]), (4, [8])])
        self.assertEqual(self.script(*PLANE).joins(), set())

    def test_the_limits_are_those_of_the_chosen_signal(self):
        """The columns are those of omegah 1.0. The lowest points are as LZ and O'Hare publish them, in pb."""
        write("omega_h2 lsp_mass sigma_si_p_rescaled sigma_sd_n_rescaled sigma_sd_p_rescaled", [(0.1, 100, 1, 2, 3)])
        for signal, y, limits, lowest in ("si", 1, "2", 2.2e-12), ("sd-n", 2, "1", 3.7e-7), ("sd-p", 3, "1", 9.8e-6):
            script = self.script("--direct", signal)
            self.assertEqual((script.points("shade_1"), script.values["limits"]), ([(100, y)], limits))
            self.assertEqual("fog" in script.blocks, signal == "si")
            self.assert_close(min(limit for _, limit in script.points("limit_1")), lowest, 0.05)

    def test_a_table_as_a_spreadsheet_saves_it(self):
        write_plane([(x + 0.5, y) for x, y in GRID])
        expected = self.script(*PLANE).blocks
        saved = Path("scan.tsv").read_text().replace("\t", ";").replace(".", ",").replace("\n", "\r\n")
        Path("scan.tsv").write_bytes(("My scan\r\n" + saved).encode("utf-16"))
        self.assertEqual(self.script(*PLANE).blocks, expected)

    def test_headings_in_other_letter_case_and_a_row_of_totals(self):
        write("status omega_h2 X Y", [("ok", 0.1, 1, 2), ("ok", 0.1, 3, 4), ("", 0.2, 4, 6)])
        self.assertEqual(self.script(*PLANE).points("shade_1"), [(1, 2), (3, 4)])

    def test_a_row_that_was_cut_short_is_left_out(self):
        Path("scan.tsv").write_text("omega_h2\tx\ty\tnotes\n0.1\t1\t125\t\n0.1\t2\t12")
        self.refused(0, "no line end", "plot", "scan.tsv", *PLANE, "-o", "a.gp")
        self.assertEqual(self.script(*PLANE).points("shade_1"), [(1, 125)])

    def test_refusals(self):
        write_plane(GRID)
        for words, cause in ((("--log-axes", "w"), "letters"), (("--log-axes", "x", "--linear-axes", "x"), "both"),
                             (("--direct", "si"), "in place of"), (("scan.tsv",), "--solve"),
                             (("-c", "omega_h"), "did you mean omega_h2")):
            self.refused(2, cause, "plot", "scan.tsv", *PLANE, *words, "-o", "a.gp")
        write("omega_h2 x y", [(0.1, 1, 1), (0.1, "1O", 1)])
        self.refused(3, "scan.tsv:3: '1O'", "plot", "scan.tsv", *PLANE, "-o", "a.gp")


if __name__ == "__main__":
    main()
