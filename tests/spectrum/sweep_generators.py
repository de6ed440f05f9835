"""Sends seeded random cards through the real generators, and checks that each accepted spectrum is its card's point.

Usage: sweep_generators.py OMEGAH [COUNT [GENERATOR]...]
The generators are those whose OMEGAH_* variable is set, unless some are named. The cards are SUGRA (universal or
not), GMSB, AMSB and weak-scale ones, with all signs, and in a third of the non-universal ones M1 is near M2.
The checks share no code with omegah's own: they use the one-loop invariants of the running. The exit code is 1 if a
spectrum is another point, or if two generators differ in the composition of the lightest neutralino, although
it is not degenerate and they agree on mu.
"""
import collections
import csv
import math
import os
import random
import subprocess
import sys
from dataclasses import dataclass, field

GENERATORS = ("suspect", "softsusy", "spheno", "isajet")
SFERMIONS = (31, 34, 41, 44, 47)
PARTS = ("bino", "wino", "higgsino")
UNIFIED_COUPLING_SQUARED = 0.5
# Generators differ by a few per cent in the neutralinos' masses, so closer ones than this can change places.
DEGENERATE = 0.06
COMPOSITION_TOLERANCE = 0.25
# Near the focus point mu is a small difference of large terms, and the generators' own values can be far apart.
MU_SPREAD = 1.5

Blocks = dict[str, dict[tuple[int, ...], float]]


@dataclass
class Card:
    model: int
    minpar: dict[int, float]
    extpar: dict[int, float] = field(default_factory=dict)

    def text(self) -> str:
        blocks: dict[str, dict[int, float]] = {"MODSEL": {1: self.model}, "SMINPUTS": {3: 0.1175, 6: 172.6},
                                               "MINPAR": self.minpar, "EXTPAR": self.extpar}
        return "".join(f"BLOCK {name}\n" + "".join(f" {i} {value:.6g}\n" for i, value in entries.items())
                       for name, entries in blocks.items() if entries)


class Draw(random.Random):
    def spread(self, low: float, high: float) -> float:
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def sign(self) -> int:
        return self.choice((-1, 1))

    def gauginos(self, wino_per_bino: float) -> dict[int, float]:
        bino = self.spread(200, 1500)
        wino = bino * wino_per_bino * self.uniform(0.9, 1.1) if self.random() < 1 / 3 else self.spread(200, 2000)
        return {1: self.sign() * bino, 2: self.sign() * wino, 3: self.sign() * self.spread(700, 2500)}

    def mu_and_higgs_mass(self) -> dict[int, float]:
        return {23: self.sign() * self.spread(150, 2000), 26: self.spread(500, 3000)}

    def sugra(self) -> Card:
        m0 = self.spread(200, 3000)
        card = Card(1, {1: m0, 2: self.spread(300, 2000), 3: self.uniform(3, 45), 4: self.sign(),
                        5: self.uniform(-1.5, 1.5) * m0})
        if self.random() < 0.1:
            card.minpar[2] *= -1
        for group in self.sample(range(6), self.choice((0, 1, 1, 1, 2))):
            if group < 2:
                card.extpar.update(self.gauginos(0.54))
            elif group == 2:
                card.extpar.update({i: self.uniform(-1.5, 1.5) * m0 for i in (11, 12, 13)})
            elif group == 3:
                card.extpar.update(self.mu_and_higgs_mass() if self.random() < 0.5 else
                                   {i: self.uniform(-1, 1.5) * m0**2 for i in (21, 22)})
            else:
                generations = self.choice(((0, 1), (2,), (2,), (0,), (1,)))
                for first in SFERMIONS:
                    mass = m0 * self.uniform(0.7, 1.5)
                    card.extpar.update({first + n: mass for n in generations})
        return card

    def weak(self) -> Card:
        card = Card(0, {3: self.uniform(3, 45)}, self.gauginos(1))
        card.extpar.update({i: self.uniform(-2000, 2000) for i in (11, 12, 13)})
        for first in SFERMIONS:
            card.extpar.update({first: self.spread(1200, 4000), first + 2: self.spread(1200, 4000)})
        if self.random() < 0.8:
            card.extpar.update(self.mu_and_higgs_mass())
        else:
            card.minpar[4] = self.sign()
            card.extpar.update({21: self.spread(800, 3000)**2, 22: -self.spread(400, 1500)**2})
        if self.random() < 0.3:
            card.extpar[0] = self.spread(1000, 3000)
        return card

    def card(self) -> Card:
        kind = self.random()
        if kind < 0.5:
            return self.sugra()
        if kind < 0.8:
            return self.weak()
        common = {3: self.uniform(3, 45), 4: float(self.sign())}
        if kind < 0.9:
            scale = self.spread(6e4, 4e5)
            return Card(2, {1: scale, 2: scale * self.spread(1.5, 1e9), 5: self.choice((1, 2, 3)), **common})
        return Card(3, {1: self.spread(800, 4000), 2: self.spread(5e4, 2e5), **common})


def parse(spectrum: str) -> Blocks:
    """Each block at its last scale, which is the lowest. The scale is the entry without an index."""
    blocks: Blocks = collections.defaultdict(dict)
    name = ""
    for words in filter(None, (line.split("#")[0].upper().split() for line in spectrum.splitlines())):
        if words[0] in ("BLOCK", "DECAY"):
            name = words[1]
            if words[-2] == "Q=":
                blocks[name][()] = float(words[-1])
        elif name in ("MASS", "HMIX", "MSOFT", "GAUGE", "SMINPUTS", "AU", "AD", "AE"):
            blocks[name][tuple(map(int, words[:-1]))] = float(words[-1])
    return blocks


def gaugino_masses(card: Card, got: Blocks) -> list[float]:
    """At the spectrum's scale, from the invariants M_a/g_a^2. The couplings are typical ones at a few TeV."""
    squares = (0.221, 0.409, 1 / (1 / 1.11 + 6 / (16 * math.pi**2) * math.log(got["MSOFT"][()] / 1000)))
    if card.model == 0:
        return [card.extpar[i] for i in (1, 2, 3)]
    if card.model == 1:
        return [card.extpar.get(i + 1, card.minpar[2]) * g2 / UNIFIED_COUPLING_SQUARED for i, g2 in enumerate(squares)]
    sources = [card.minpar[1] * card.minpar[5]] * 3 if card.model == 2 else [b * card.minpar[2] for b in (6.6, 1, -3)]
    return [source * g2 / (16 * math.pi**2) for source, g2 in zip(sources, squares)]


def faults(card: Card, got: Blocks) -> list[str]:
    """The ways in which the spectrum is not the card's point."""
    ext, soft, mu = card.extpar, got["MSOFT"], got["HMIX"][1,]
    gauginos = gaugino_masses(card, got)
    gluino = abs(gauginos[2])
    # name, found, wanted, tolerance
    checks = [("top mass", got["SMINPUTS"][6,], 172.6, 0.01), ("alpha_s", got["SMINPUTS"][3,], 0.1175, 1e-6),
              ("sign of mu", math.copysign(1, mu), math.copysign(1, ext.get(23) or card.minpar[4]), 0),
              ("tan(beta)", got["HMIX"][2,], card.minpar[3], 0.08 * card.minpar[3])]
    checks += [(f"M{i + 1}", soft[i + 1,], wanted, 0.15 * abs(wanted) + 0.02 * gluino)
               for i, wanted in enumerate(gauginos)]
    if 23 in ext:
        checks += [("mu", mu, ext[23], 0.03 * abs(ext[23])), ("M_A", got["MASS"][36,], ext[26], 0.01 * ext[26])]
    if card.model == 0:
        stops = math.sqrt(got["MASS"][1000006,] * got["MASS"][2000006,])
        scale = ext[0] if abs(soft[()] - ext.get(0, 0)) < 1 else stops
        checks.append(("ln Q", math.log(soft[()]), math.log(scale), 0.2))
        run = abs(math.log(soft[()] / ext.get(0, soft[()])))
        checks += [(f"MSOFT {i}", soft[i,], ext[i], 0.002 * abs(ext[i]) + 1 + 0.1 * run * (abs(ext[i]) + gluino))
                   for i in (1, 2, 3, 31, 33, 34, 36, 41, 43, 44, 46, 47, 49)]
        checks += [(block, got[block][3, 3], ext[i], 5 + 0.2 * run * (abs(ext[i]) + gluino))
                   for i, block in ((11, "AU"), (12, "AD"), (13, "AE"))]
    if card.model == 1:
        m1, m2 = (ext.get(i, card.minpar[2]) for i in (1, 2))
        a_mu = card.minpar[5] - 0.14 * m1 - 0.47 * m2
        from_bottom = 0.5 * (card.minpar[3] / 50)**2 * (abs(ext.get(12, card.minpar[5])) + gluino)
        checks.append(("A_mu", got["AE"][2, 2], a_mu, 0.15 * (abs(m1) + abs(m2)) + from_bottom))
        for first in SFERMIONS:  # the gauge couplings move the first two generations alike
            wanted = ext.get(first, card.minpar[1])**2 - ext.get(first + 1, card.minpar[1])**2
            checks.append((f"MSOFT {first}", soft[first,]**2 - soft[first + 1,]**2, wanted, 0.01 * soft[first,]**2))
    return [f"{name} is {found:.5g}, not {wanted:.5g}" for name, found, wanted, tolerance in checks
            if not abs(found - wanted) <= tolerance]


@dataclass
class Neutralino:
    parts: list[float]
    gap: float  # to the next one, or between M1 and M2, relative to the mass
    mu: float


def lightest_neutralino(omegah: str, spectrum: str, got: Blocks) -> Neutralino:
    """The composition as omegah reads it, which is after it has matched the rows of NMIX to the masses."""
    run = subprocess.run([omegah, "--format", "tsv", "--only", "lep"], input=spectrum, capture_output=True, text=True)
    (row,) = csv.DictReader(run.stdout.splitlines(), delimiter="\t")
    parts = [float(row[part] or "nan") for part in PARTS]
    masses = sorted(abs(got["MASS"][code,]) for code in (1000022, 1000023, 1000025))
    rival = masses[2] if parts[2] > 0.9 else masses[1]  # the two higgsinos have one composition
    lighter, heavier = sorted(abs(got["MSOFT"][i,]) for i in (1, 2))
    gaps = [rival / masses[0] - 1] + ([heavier / lighter - 1] if parts[2] < 0.5 else [])
    return Neutralino(parts, min(gaps), abs(got["HMIX"][1,]))


def outcome_of(run: "subprocess.CompletedProcess[str]") -> str:
    if run.returncode == 0:
        return "accepted"
    causes = {"as invalid": "invalid", "gave up": "given up", "was asked for": "another point", "time limit": "hung",
              "use another generator": "card refused"}
    return next((name for words, name in causes.items() if words in run.stderr), "failed")


def main() -> int:
    omegah = sys.argv[1]
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 1000
    generators = sys.argv[3:] or [name for name in GENERATORS if os.environ.get("OMEGAH_" + name.upper())]
    tally = {name: collections.Counter[str]() for name in generators}
    wrong = compared = degenerate = tuned = differing = 0
    for seed in range(count):
        card = Draw(seed).card()
        found: dict[str, Neutralino] = {}
        for name in generators:
            run = subprocess.run([omegah, "spectrum", "--generator", name, "--generator-timeout", "10"],
                                 input=card.text(), capture_output=True, text=True)
            outcome = outcome_of(run)
            tally[name][outcome] += 1
            if outcome in ("another point", "failed", "hung"):
                print(f"card {seed}, {name}: {run.stderr.strip()}")
            if outcome != "accepted":
                continue
            got = parse(run.stdout)
            for fault in faults(card, got):
                wrong += 1
                print(f"card {seed}, {name}: WRONG POINT: {fault}")
            found[name] = lightest_neutralino(omegah, run.stdout, got)
        if len(found) < 2:
            continue
        compared += 1
        if all(max(values) - min(values) < COMPOSITION_TOLERANCE for values in zip(*(n.parts for n in found.values()))):
            continue
        if min(n.gap for n in found.values()) < DEGENERATE:
            degenerate += 1
        elif max(n.mu for n in found.values()) > MU_SPREAD * min(n.mu for n in found.values()):
            tuned += 1
        else:
            differing += 1
            print(f"card {seed}: COMPOSITION DIFFERS: {found}")
    for name, outcomes in tally.items():
        print(f"{name}: " + ", ".join(f"{n} {outcome}" for outcome, n in outcomes.most_common()))
    print(f"{wrong} faults in accepted spectra. Of {compared} cards with two spectra or more, the composition differs "
          f"on {degenerate} with degenerate masses, on {tuned} with different mu, and on {differing} others.")
    return 1 if wrong or differing or not any(outcomes["accepted"] for outcomes in tally.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
