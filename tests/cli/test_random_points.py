#!/usr/bin/env python3
"""Seeded weak-scale points over wide ranges, with exact degeneracies and poles: each has values or a physical cause.

OMEGAH_POINTS sets how many there are.
"""
import collections
import math
import os
import random
from pathlib import Path

from harness import SANITIZED, Case, main, table

COUNT = int(os.environ.get("OMEGAH_POINTS", 60 if SANITIZED else 400))
SFERMIONS = [f"M{kind}{generation}" for kind in "lrqud" for generation in (1, 2, 3)]
# For each part of a run, the quantities that are never negative.
NEVER_NEGATIVE = {"relic": ("omega_h2", "x_f", "rel_error_numerical"), "bsgamma": ("bsgamma",), "bsmumu": ("bsmumu",),
                  "sigma_v": ("sigma_v",), "nucleon": ("sigma_si_p", "sigma_si_n", "sigma_sd_p", "sigma_sd_n")}


def log_uniform(chance, low, high):
    return math.exp(chance.uniform(math.log(low), math.log(high)))


def random_point(chance):
    lightest = log_uniform(chance, 1, 20000)
    floor = max(lightest, 100)
    point = {name: floor * log_uniform(chance, 1, 20) for name in ["MG1", "MG2", "MG3", "mu", "MH3", *SFERMIONS]}
    point[chance.choice(["MG1", "MG1", "MG2", "mu"])] = lightest
    if chance.random() < 0.4:
        for name in chance.sample(sorted(set(point) - {"MH3"}), chance.choice([1, 2, 4, 19])):
            point[name] = lightest
    for name in "MG1", "MG2", "MG3", "mu":
        point[name] *= chance.choice([1, 1, -1])
    point.update({name: chance.uniform(-2, 2) * point["Mq3" if name in ("At", "Ab") else "Ml3"]
                  for name in ("At", "Ab", "Al", "Am")})
    point["tb"] = log_uniform(chance, 1.5, 65)
    return point


class RandomPoints(Case):
    def run_points(self, names):
        done = self.run_omegah("--format", "tsv", "--files-from", "-", "-j2", "-q", feed="\n".join(names).encode(),
                               status=(0, 4, 6))
        rows = table(done.stdout)
        self.assertEqual([row["file"] for row in rows], names)
        return rows

    def put_on_pole(self, chance, row):
        """The point's spectrum, with the LSP at exactly half the mass of Z, h, H or A, or at a threshold."""
        spectrum = self.output("spectrum", row["file"], "-q").decode()
        lsp = float(row["lsp_mass"])
        changes = chance.choice([{36: 2 * lsp}, {35: 2 * lsp}, {1000022: float(row["higgs_mass"]) / 2},
                                 {1000022: 91.1884 / 2}, {1000022: 91.1884}, {1000024: lsp, 1000015: lsp}])
        changes.setdefault(int(row["lsp_pdg"]), lsp)
        Path(row["file"] + ".slha").write_text(
            spectrum + "BLOCK MASS\n" + "".join(f" {pdg} {mass!r}\n" for pdg, mass in changes.items()))
        return row["file"] + ".slha"

    def test_each_point_has_values_or_a_physical_cause(self):
        chance = random.Random(20040525)
        names = [f"point-{i}" for i in range(COUNT * 9 // 10)]
        for name in names:
            Path(name).write_text("".join(f"{key} {value!r}\n" for key, value in random_point(chance).items()))
        rows = self.run_points(names)
        good = [row for row in rows if row["status"] == "ok"]
        rows += self.run_points([self.put_on_pole(chance, row) for row in good[:COUNT - len(names)]])

        statuses = collections.Counter(row["status"] for row in rows)
        print(dict(statuses))
        self.assertLessEqual(set(statuses), {"ok", "unphysical", "numerical"})
        self.assertGreater(statuses["ok"], COUNT / 2)
        self.assertLess(statuses["numerical"], COUNT / 10000, [r["cause"] for r in rows if r["status"] == "numerical"])
        for row in rows:
            self.assertTrue(float(row["omega_h2"]) > 0 if row["status"] == "ok" else row["cause"], row)
            for part, names in NEVER_NEGATIVE.items():
                excused = row["status"] != "ok" or f"no {part}: " in row["warnings"] + row["notes"]
                for name in names:
                    self.assertTrue(0 <= float(row[name]) < math.inf if row[name] else excused, (name, row))


if __name__ == "__main__":
    main()
