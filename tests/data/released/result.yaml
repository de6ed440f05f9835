---
schema: 1
program: omegah
version: "1.0.0"
file: "card.par"
status: ok
results:
  lsp: "~o1"
  lsp_mass: 2.84723554e+02
  omega_h2: 1.84426691e-01
  x_f: 2.39558432e+01
  bsgamma: 3.59186109e-04
  bsgamma_sm: 3.40000000e-04
  bsmumu: 3.59228952e-09
  bsmumu_sm: 3.64000000e-09
  a_mu: 1.90051078e-10
  delta_rho: 6.70190219e-06
  sigma_v: 1.23787381e-26
  sigma_si_p: 6.86489470e-09
  sigma_si_n: 7.02694401e-09
  sigma_sd_p: 5.45855719e-05
  sigma_sd_n: 4.21094864e-05
  lsp_pdg: 1000022
  bino: 8.04812011e-01
  wino: 1.64827924e-03
  higgsino: 1.93539709e-01
  higgs_mass: 1.26493320e+02
  delta_mb: 2.58901209e-02
  lep_failures: 0
  dm_fraction: 1.53688909e+00
  sigma_v_rescaled: 1.23787381e-26
  sigma_si_p_rescaled: 6.86489470e-09
  sigma_si_n_rescaled: 7.02694401e-09
  sigma_sd_p_rescaled: 5.45855719e-05
  sigma_sd_n_rescaled: 4.21094864e-05
  limit_ratio: 6.58427425e+02
  omega_h2_no_sommerfeld: 1.89510386e-01
  sigma_v_no_sommerfeld: 1.20517612e-26
  rel_error_numerical: 3.68684463e-04
channels:
- {process: "~o1 ~o1 -> t T", fraction: 7.10781512e-01, in: [1000022, 1000022], out: [6, -6]}
- {process: "~o1 ~o1 -> W+ W-", fraction: 1.28494290e-01, in: [1000022, 1000022], out: [24, -24]}
- {process: "~o1 ~o1 -> Z Z", fraction: 9.12142273e-02, in: [1000022, 1000022], out: [23, 23]}
- {process: "~o1 ~o1 -> Z h", fraction: 2.85996146e-02, in: [1000022, 1000022], out: [23, 25]}
- {process: "~o1 ~o1 -> h h", fraction: 1.07733944e-02, in: [1000022, 1000022], out: [25, 25]}
sigma_v_channels:
- {process: "~o1 ~o1 -> t T", fraction: 7.40111674e-01, in: [1000022, 1000022], out: [6, -6]}
- {process: "~o1 ~o1 -> W+ W-", fraction: 1.34394264e-01, in: [1000022, 1000022], out: [24, -24]}
- {process: "~o1 ~o1 -> Z Z", fraction: 9.53119898e-02, in: [1000022, 1000022], out: [23, 23]}
- {process: "~o1 ~o1 -> Z h", fraction: 2.37845839e-02, in: [1000022, 1000022], out: [23, 25]}
lep: []
warnings: []
notes:
- "SMINPUTS 1 is missing: 1/alpha_em(M_Z) = 127.934 is the default"
- "SMINPUTS 2 is missing: G_F = 1.16639e-05 is the default"
- "SMINPUTS 4 is missing: M_Z = 91.1884 is the default"
- "SMINPUTS 7 is missing: the tau mass = 1.777 is the default"
- "limit_ratio is sigma_si_p_rescaled over the curve's 1.043e-11 pb"
parts:
  bsgamma: {status: ok}
  bsmumu: {status: ok}
  a_mu: {status: ok}
  delta_rho: {status: ok}
  lep: {status: ok}
  relic: {status: ok}
  sigma_v: {status: ok}
  nucleon: {status: ok}
measurements:
  omega_h2: {value: 0.12, error: 0.0012, source: "Planck 2018, arXiv:1807.06209"}
  bsgamma: {value: 0.000349, error: 1.9e-05, source: "HFLAV"}
  bsmumu: {value: 3.34e-09, error: 2.7e-10, source: "Particle Data Group"}
  a_mu: {value: 3.8e-10, error: 6.3e-10, source: "world average less the SM value of 2025, arXiv:2505.21476"}
  delta_rho: {value: 0.00038, error: 0.0002, source: "Particle Data Group, electroweak fit"}
  higgs_mass: {value: 125.2, error: 0.11, source: "Particle Data Group 2024"}
options:
  "no-delta-mb": false
  "tree": false
  "mode": "fast"
  "freeze-out": false
  "beps": 1.0e-06
  "channel-cut": 0.01
  "dof": "plasma.txt"
  "sommerfeld": true
  "running-gauge": false
  "uncertainty": false
  "paper": false
  "velocity": 0.001
  "limit": "limit.txt"
set: {}
sm_inputs:
  AlfEMZ: 0.00781653
  AlfSMZ: 0.118
  SW: 0.481
  MZ: 91.1884
  Ml: 1.777
  Mtp: 172.6
  MbMb: 4.18
  GF: 1.16639e-05
generator:
  spectrum: built-in
  program: "omegah-tree"
  version: "1.0.0"
...
