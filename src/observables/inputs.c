/* Today's values are second-hand, except that of a_mu: see the sources in docs/observables.md. */
#include "observables/inputs.h"

#include "signals/abundance.h"
#include "signals/nucleon.h"

/* Paper appendix B.1 and B.2.3, where 0.971 is misprinted as |V_ts V_tb|/|V_cb|^2. */
const bsgamma_inputs appendix_inputs = {
    .mb = 4.8,
    .mu_b = 4.8,
    .sqrt_z = 0.22,
    .sqrt_z0 = 0.29,
    .lambda_2 = 0.12,
    .mb_over_ms = 50,
    .ckm = 0.971,
    .semileptonic = 0.1045,
};

const bsmumu_inputs bs_meson = {
    .norm = 7.827e-10,    /* micrOMEGAs' G_F^2 alpha^2 M tau f^2 |V_tb V_ts|^2 m_mu^2/(64 pi^3 s_W^4) */
    .meson_mass = 5.369,  /* micrOMEGAs */
    .width_ratio = 0.064, /* HFLAV; its error of 0.004 moves no result by 1% */
};

/* micrOMEGAs. */
const sm_inputs paper_sm = {
    .alpha_em = 0.00781653,
    .g_fermi = 1.16639e-5,
    .alpha_s = 0.12,
    .sin_theta_w = 0.48076,
    .mz = 91.1876,
};

/* The scheme in which the two-loop corrections to a_mu are known, and GM2Calc's. */
const sm_inputs on_shell_sm = {
    .alpha_em = 1 / 128.94, /* at M_Z, with the light fermions' vacuum polarisation only */
    .sin_theta_w = 0.47246, /* from M_W = 80.369 GeV (Particle Data Group 2024) */
    .mz = 91.188,
};

const reference_values values_today = {
    .photon_cut = 1.6,
    .sm[OBSERVABLE_BSGAMMA] = {3.40e-4, 0.17e-4, "Misiak, Rehman and Steinhauser, arXiv:2002.01548"},
    .sm[OBSERVABLE_BSMUMU] = {3.64e-9, 0.12e-9, "Czaja and Misiak, arXiv:2407.03810"},
    .measured[OBSERVABLE_BSGAMMA] = {3.49e-4, 0.19e-4, "HFLAV"},
    .measured[OBSERVABLE_BSMUMU] = {3.34e-9, 0.27e-9, "Particle Data Group"},
    .measured[OBSERVABLE_A_MU] = {38e-11, 63e-11,
                                  "world average less the SM value of 2025, arXiv:2505.21476"},
    .measured[OBSERVABLE_DELTA_RHO] = {3.8e-4, 2.0e-4, "Particle Data Group, electroweak fit"},
};

const reference_values values_2004 = {
    .photon_cut = 0.24, /* delta = 0.9 */
    .measured[OBSERVABLE_A_MU] = {34.6e-10, 9.83e-10, "the three-sigma range of hep-ph/0405253, section 4.4"},
};

const measurement measured_higgs_mass = {125.20, 0.11, "Particle Data Group 2024"};

const measurement observed_omega_h2 = {0.1200, 0.0012, "Planck 2018, arXiv:1807.06209"};

/* The defaults of micrOMEGAs 6.0. */
const form_factors default_form_factors = {
    .scalar = {[PROTON] = {0.0191, 0.0153, 0.0447}, [NEUTRON] = {0.0273, 0.0110, 0.0447}},
    .spin = {-0.427, 0.842, -0.085},
};

/* Quark plus antiquark, from the CTEQ parton densities, as Hisano, Ishiwata and Nagata use them. */
const double momentum_shares_at_mz[PARTON_FLAVOURS] = {0.146, 0.254, 0.052, 0.038, 0.024};
