#!/usr/bin/env python3
"""What Python adds to the time of a point: python_overhead.py BUILD_FOLDER [ROUNDS].

Each case runs in turn through the module and in a C program that does the same with the same library. The times
are CPU times, and each figure is the median of all rounds. Needs a C compiler and NumPy.
"""
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Callable

import numpy

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1]).resolve()
ROUNDS = int(sys.argv[2]) if len(sys.argv) > 2 else 50
os.environ["OMEGAH_LIBRARY"] = str(BUILD / "libomegah.so")
sys.path.insert(0, str(SOURCE / "share/python"))
import omegah  # noqa: E402

SPECTRUM, CARD = (str(SOURCE / "share/examples" / name) for name in ("paper-sample.slha", "weak-scale.par"))
PARAMETERS = {words[0]: float(words[1]) for line in Path(CARD).read_text().splitlines()
              if (words := line.split("#")[0].split())}
POINTS = 200
BINO = 200 + 0.5 * numpy.arange(POINTS)


def each(point: Callable[[], omegah.Result]) -> Callable[[], float]:
    return lambda: sum(point().omega_h2 for _ in range(POINTS))


# What the module runs, and the arguments with which python_overhead/main.c does the same.
CASES: dict[str, tuple[Callable[[], float], list[str]]] = {
    "run, a spectrum": (each(lambda: omegah.run(SPECTRUM)), ["run", SPECTRUM]),
    "run, a card with options": (each(lambda: omegah.run(CARD, set={"mu": 400}, only="relic")),
                                 ["run", CARD, "set", "mu=400", "only", "relic"]),
    "run, a dict": (each(lambda: omegah.run(PARAMETERS)), ["run", CARD]),
    "scan, one thread": (lambda: float(omegah.scan(CARD, {"MG1": BINO}, threads=1).omega_h2.sum()), ["scan", CARD]),
}

with tempfile.TemporaryDirectory() as folder:
    program = f"{folder}/in-c"
    subprocess.run([os.environ.get("CC", "cc"), "-O2", Path(__file__).with_suffix("") / "main.c", "-o", program,
                    f"-I{SOURCE}/include", f"-L{BUILD}", f"-Wl,-rpath,{BUILD}", "-lomegah"], check=True)
    print(f"{'case':26} {'C, us':>8} {'Python, us':>11} {'added':>7}")
    for name, (in_python, arguments) in CASES.items():
        c_times, python_times = [], []
        for _ in range(ROUNDS):
            seconds, c_sum = map(float, subprocess.check_output([program, str(POINTS), *arguments]).split())
            start = time.process_time()
            python_sum = in_python()
            python_times.append(time.process_time() - start)
            c_times.append(seconds)
            assert abs(python_sum / c_sum - 1) < 1e-12, "the two did not compute the same"
        c, python = (median(times) / POINTS * 1e6 for times in (c_times, python_times))
        print(f"{name:26} {c:8.0f} {python:11.0f} {median(numpy.divide(python_times, c_times)) - 1:7.1%}")
