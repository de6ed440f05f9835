#!/usr/bin/env python3
"""Samples the bino and higgsino masses at which a neutralino is all of the dark matter: emcee_fit.py [STEPS]."""
import sys
from pathlib import Path

import emcee  # type: ignore
import numpy as np
from numpy.typing import NDArray

import omegah

CARD = Path(__file__).with_name("weak-scale.par")
OBSERVED, ERROR = 0.12, 0.012  # the error is that of the theory, which is ten times Planck's
LOW, HIGH = 200, 700  # the flat prior of both masses, in GeV
WALKERS = 16


def log_probability(masses: NDArray[np.float64]) -> NDArray[np.float64]:
    """For a row of (MG1, mu) for each walker. One call runs them all, on threads."""
    table = omegah.scan(CARD, {"MG1": masses[:, 0], "mu": masses[:, 1]}, only="relic", quiet=True)
    possible = table.ok & (table.lsp == "~o1") & ((LOW < masses) & (masses < HIGH)).all(axis=1)
    return np.where(possible, -0.5 * ((table.omega_h2 - OBSERVED) / ERROR) ** 2, -np.inf)


steps = int(sys.argv[1]) if len(sys.argv) > 1 else 400
random = np.random.RandomState(1)
start = omegah.solve(CARD, "mu", 300, 500, set={"MG1": 300}, target=OBSERVED)[0].parameters["mu"]
walkers = emcee.State(random.normal([300, start], 1, (WALKERS, 2)), random_state=random.get_state())
sampler = emcee.EnsembleSampler(WALKERS, 2, log_probability, vectorize=True)
sampler.run_mcmc(walkers, steps)

bino, higgsino = sampler.get_chain(discard=steps // 2, flat=True).T
posterior = omegah.scan(CARD, {"MG1": bino, "mu": higgsino})
for name, values in (("MG1", bino), ("mu-MG1", higgsino - bino), ("omega_h2", posterior.omega_h2),
                     ("direct_ratio", posterior.direct_ratio)):
    print(f"{name:12} {values.mean():8.4g} +- {values.std():.2g}")
