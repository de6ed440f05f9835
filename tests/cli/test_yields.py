#!/usr/bin/env python3
"""omegah yields, on made-up tables."""
import math
from pathlib import Path

from harness import SAMPLE, SPECTRA, Case, main, table

COLUMNS = r"mDM Log[10,x] e \[Mu] \[Tau] q c b t W Z g \[Gamma] h \[Nu]e \[Nu]\[Mu] \[Nu]\[Tau]"


def write_table(path, height, masses=(10, 1000)):
    """Every final state has the same flat dN/dlog10(x)."""
    rows = [f"{mass} {node / 10} " + f"{height} " * 15 for mass in masses for node in range(-40, 1)]
    Path(path).write_text("\n".join([COLUMNS, *rows]))


class Yields(Case):
    def test_a_folder_gives_a_column_for_each_species(self):
        Path("tables").mkdir()
        write_table("tables/AtProduction_gammas.dat", 2)
        write_table("tables/AtProduction-AntiP.dat", 3)
        rows = table(self.output("yields", SAMPLE, "--table", "tables"))
        self.assertEqual((list(rows[0]), len(rows)), (["energy", "x", "photons", "antiprotons"], 41))
        self.assert_close(rows[10]["energy"], 0.2491, 1e-8)
        self.assert_close(rows[10]["photons"], 2 / (0.2491 * math.log(10)), 1e-3)
        self.assert_close(rows[10]["antiprotons"], 3 / (0.2491 * math.log(10)), 1e-3)
        self.output("yields", SAMPLE, "--table", "tables", "-o", "a.svg")
        self.assertIn("γ", Path("a.svg").read_text())

    def test_what_cannot_be_done_is_named(self):
        write_table("gammas.dat", 1, masses=(10, 100))
        self.refused(2, "--table", "yields", SAMPLE)
        self.refused(3, "none.dat", "yields", SAMPLE, "--table", "none.dat")
        self.refused(3, "not a table of PPPC4DMID", "yields", SAMPLE, "--table", SAMPLE)
        self.refused(4, "from 10 to 100 GeV, but the LSP has 249.1", "yields", SAMPLE, "--table", "gammas.dat")
        self.refused(4, "the LSP is ~l1", "yields", SPECTRA / "lsp-stau-1.slha", "--table", "gammas.dat")
        write_table("mine.dat", 1)
        self.refused(0, "massless", "yields", SAMPLE, "--table", "mine.dat")
        self.refused(2, "mine.dat", "yields", SAMPLE, "--table", "mine.dat", "-o", "mine.dat")


if __name__ == "__main__":
    main()
