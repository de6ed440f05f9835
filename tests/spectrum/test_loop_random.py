#!/usr/bin/env python3
"""Seeded random cards of all kinds. The loop-level spectrum must be whole and finite, or refused with a named
cause; and its verdicts must follow SOFTSUSY's.

    test_loop_random.py OMEGAH [COUNT]          COUNT cards: 360 by default, and 60 under sanitizers
    test_loop_random.py OMEGAH COUNT SOFTSUSY   prints that program's verdicts, as in tests/data/loop
"""
import collections
import math
import os
import random
import subprocess
import sys
from pathlib import Path

VERDICTS = Path(__file__).resolve().parent.parent / "data/loop/softsusy-verdicts.txt"
CAUSES = ("no electroweak breaking", "no stable electroweak breaking", "is a tachyon", "Landau pole",
          "does not converge")
VALID = "valid"
USUAL_COUNT = 60 if os.environ.get("OMEGAH_SANITIZE") else 360  # a sanitized process starts slowly
SFERMIONS = [first + n for first in (31, 34, 41, 44, 47) for n in range(3)]


class Draw:
    """Only random() is the same in all versions of Python."""

    def __init__(self, seed):
        self.random = random.Random(seed).random

    def flat(self, low, high):
        return low + (high - low) * self.random()

    def log(self, low, high):
        return low * (high / low) ** self.random()

    def sign(self):
        return 1 if self.random() < 0.5 else -1


def sugra(d):
    m0, m12 = d.log(30, 8000), d.log(150, 4000)
    return 1, {1: m0, 2: m12, 5: d.flat(-3.5, 3.5) * max(m0, m12)}, {}


def non_universal(d):
    model, minpar, extpar = sugra(d)
    m0, m12 = minpar[1], minpar[2]
    if d.random() < 0.5:
        extpar.update({i: d.sign() * m12 * d.log(0.3, 3) for i in (1, 2, 3)})
    if d.random() < 0.3:
        extpar.update({i: m0 * d.log(0.5, 2) for i in SFERMIONS})
    if d.random() < 0.3:
        extpar[0] = d.log(1e8, 1e16)
    if d.random() < 0.5:
        extpar.update({i: d.flat(-2, 3) * m0 ** 2 for i in (21, 22)})
    else:
        extpar.update({23: d.sign() * d.log(100, 4000), 26: d.log(150, 5000)})
    return model, minpar, extpar


def gauge_mediated(d):
    scale = d.log(2e4, 1e6)
    return 2, {1: scale, 2: scale * d.log(1.05, 1e8), 5: 1 + int(d.flat(0, 5)), 6: 1}, {}


def anomaly_mediated(d):
    return 3, {1: d.log(100, 10000), 2: d.log(2e4, 5e5)}, {}


def weak_scale(d):
    extpar = {i: d.log(200, 6000) for i in SFERMIONS}
    extpar.update({i: d.sign() * d.log(50, 4000) for i in (1, 2)})
    stops = math.sqrt(extpar[43] * extpar[46])
    extpar.update({0: stops if d.random() < 0.5 else -1, 3: d.sign() * d.log(400, 6000)})
    extpar.update({i: d.flat(-3, 3) * stops for i in (11, 12, 13)})
    if d.random() < 0.7:
        extpar.update({23: d.sign() * d.log(80, 4000), 26: d.log(100, 5000)})
    else:
        extpar.update({21: d.flat(-0.5, 2) * stops ** 2, 22: d.flat(-1.5, 0.3) * stops ** 2})
    return 0, {}, extpar


KINDS = (sugra, non_universal, weak_scale, gauge_mediated, anomaly_mediated, non_universal)


def card(number):
    d = Draw(number)
    model, minpar, extpar = KINDS[number % len(KINDS)](d)
    minpar[3] = d.flat(1.5, 62)
    if 23 not in extpar:
        minpar[4] = d.sign()
    inputs = {1: 127.93, 2: 1.16637e-5, 3: d.flat(0.117, 0.119), 4: 91.1876, 5: 4.18, 6: d.flat(171, 175), 7: 1.777}
    blocks = {"MODSEL": {1: model}, "SMINPUTS": inputs, "MINPAR": minpar, "EXTPAR": extpar}
    return "".join(f"BLOCK {name}\n" + "".join(f" {i} {entries[i]:.8g}\n" for i in sorted(entries))
                   for name, entries in blocks.items() if entries)


def run(number, *command):
    return subprocess.run(command, input=card(number), capture_output=True, text=True, timeout=100)


def outcome(number):
    """The cause of a refusal, or else VALID."""
    made = run(number, sys.argv[1], "spectrum", "--generator", "loop", "-")
    if made.returncode == 0:
        words = [word for line in made.stdout.lower().splitlines() for word in line.split("#")[0].split()]
        assert not {"nan", "-nan", "inf", "-inf"} & set(words) and "staumix" in words, card(number)
        return VALID
    causes = [cause for cause in CAUSES if cause in made.stderr]
    assert made.returncode in (4, 6) and causes, f"{made.returncode} {made.stderr}\n{card(number)}"
    return causes[0]


def print_verdicts(count, softsusy):
    for number in range(count):
        made = run(number, softsusy, "leshouches").stdout
        print(int("Block MASS" in made and "Point invalid" not in made), end="\n" if number % 100 == 99 else "")


def main():
    count = int(sys.argv[2]) if len(sys.argv) > 2 else USUAL_COUNT
    if len(sys.argv) > 3:
        print_verdicts(count, sys.argv[3])
        return
    outcomes = [outcome(number) for number in range(count)]
    tally = collections.Counter(outcomes)
    print(dict(tally))
    assert tally[VALID] > count / 3 and tally["does not converge"] <= count / 300

    verdicts = "".join(line for line in VERDICTS.read_text().splitlines() if not line.startswith("#"))[:count]
    differ = collections.Counter(ours for ours, theirs in zip(outcomes, verdicts)
                                 if (ours == VALID) != (theirs == "1"))
    print(f"{sum(differ.values())} of {len(verdicts)} verdicts differ from SOFTSUSY's: {dict(differ)}")
    assert sum(differ.values()) <= 0.05 * len(verdicts)


if __name__ == "__main__":
    main()
