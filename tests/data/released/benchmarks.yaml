# Run with: omegah check FILE. A value holds within relative * |value| + absolute.
schema: 1
tolerances:
  default: {relative: 0.001, absolute: 0}
points:
- file: "card.par"
  expect:
    lsp_mass: 2.84723554e+02
    omega_h2: 1.97062471e-01
    x_f: 2.39727503e+01
    bsgamma: 3.59186109e-04
    bsmumu: 3.59228952e-09
    a_mu: 1.90051078e-10
    delta_rho: 6.70190219e-06
    sigma_v: 1.20517612e-26
    sigma_si_p: 6.86489470e-09
    sigma_si_n: 7.02694401e-09
    sigma_sd_p: 5.45855719e-05
    sigma_sd_n: 4.21094864e-05
    lsp_pdg: 1000022
    higgs_mass: 1.26493320e+02
    delta_mb: 2.58901209e-02
    lep_failures: 0
- file: "card.yaml"
  expect:
    lsp_mass: 2.84723554e+02
    omega_h2: 1.97062471e-01
    x_f: 2.39727503e+01
    bsgamma: 3.59186109e-04
    bsmumu: 3.59228952e-09
    a_mu: 1.90051078e-10
    delta_rho: 6.70190219e-06
    sigma_v: 1.20517612e-26
    sigma_si_p: 6.86489470e-09
    sigma_si_n: 7.02694401e-09
    sigma_sd_p: 5.45855719e-05
    sigma_sd_n: 4.21094864e-05
    lsp_pdg: 1000022
    higgs_mass: 1.26493320e+02
    delta_mb: 2.58901209e-02
    lep_failures: 0
- file: "spectrum.slha"
  expect:
    lsp_mass: 2.84723554e+02
    omega_h2: 1.97062471e-01
    x_f: 2.39727503e+01
    bsgamma: 3.59186109e-04
    bsmumu: 3.59228952e-09
    a_mu: 1.90051078e-10
    delta_rho: 6.70190219e-06
    sigma_v: 1.20517612e-26
    sigma_si_p: 6.86489470e-09
    sigma_si_n: 7.02694401e-09
    sigma_sd_p: 5.45855719e-05
    sigma_sd_n: 4.21094864e-05
    lsp_pdg: 1000022
    higgs_mass: 1.26493320e+02
    delta_mb: 2.58901209e-02
    lep_failures: 0
- name: "card.par dof=plasma.txt paper=true limit=limit.txt mu=400"
  file: "card.par"
  options: {"dof": "plasma.txt", "paper": true, "limit": "limit.txt"}
  set: {"mu": 400.0}
  expect:
    lsp_mass: 2.90125452e+02
    omega_h2: 4.52593142e-01
    x_f: 2.30061819e+01
    bsgamma: 3.91861268e-04
    bsmumu: 3.00722903e-09
    a_mu: 1.97743740e-10
    delta_rho: 6.72493964e-06
    sigma_v: 4.72152548e-27
    sigma_si_p: 3.43602372e-09
    sigma_si_n: 3.51796386e-09
    sigma_sd_p: 2.50118681e-05
    sigma_sd_n: 1.94060712e-05
    lsp_pdg: 1000022
    higgs_mass: 1.26465810e+02
    delta_mb: 2.86637119e-02
    lep_failures: 0
    limit_ratio: 3.24386748e+02
- name: "card.par mode=accurate sommerfeld=true MG1=3000 MG2=900 mu=950"
  file: "card.par"
  options: {"mode": "accurate", "sommerfeld": true}
  set: {"MG1": 3000.0, "MG2": 900.0, "mu": 950.0}
  expect:
    lsp_mass: 8.59075530e+02
    omega_h2: 2.11650366e-02
    x_f: 2.80939042e+01
    bsgamma: 3.56613539e-04
    bsmumu: 3.58858518e-09
    a_mu: 1.30290356e-10
    delta_rho: 6.24165453e-06
    sigma_v: 2.53728730e-25
    sigma_si_p: 3.07795336e-08
    sigma_si_n: 3.14951881e-08
    sigma_sd_p: 2.80164816e-05
    sigma_sd_n: 2.21069589e-05
    lsp_pdg: 1000022
    higgs_mass: 1.26022066e+02
    delta_mb: 6.42648635e-02
    lep_failures: 0
    omega_h2_no_sommerfeld: 3.06150052e-02
    sigma_v_no_sommerfeld: 1.08902931e-25
