/* The constants that the observables take from outside the spectrum, with their sources. Masses are in GeV,
 * and "the paper" is hep-ph/0405253. */
#include "observables/inputs.h"

#include <math.h>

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

/* The constants of micrOMEGAs' a_mu and Delta rho. */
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

omegah_status require_parameter(double value, const char *name, const char *key, omegah_error *err)
{
    return isnan(value)
               ? fail(err, OMEGAH_BAD_INPUT, "the spectrum lacks %s: give it with --set %s=VALUE", name, key)
               : OMEGAH_OK;
}
