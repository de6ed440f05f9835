/* The default shares of the quarks in a nucleon's mass, spin and momentum, which are dimensionless, and the
 * names by which users set them. */
#include "signals/form_factors.h"

#include <math.h>

/* The defaults of micrOMEGAs 6.0, which date from arXiv:1305.0237. */
const form_factors default_form_factors = {
    .scalar = {[PROTON] = {0.0191, 0.0153, 0.0447}, [NEUTRON] = {0.0273, 0.0110, 0.0447}},
    .spin = {-0.427, 0.842, -0.085},
};

/* From the CTEQ parton densities, as Hisano, Ishiwata and Nagata use them (arXiv:1007.2601). */
const double momentum_shares_at_mz[PARTON_FLAVOURS] = {0.146, 0.254, 0.052, 0.038, 0.024};

enum { SCALAR_COUNT = 6 };

static const char names[FORM_FACTOR_COUNT][8] = {"fd_p", "fu_p",    "fs_p",    "fd_n",   "fu_n",
                                                 "fs_n", "delta_d", "delta_u", "delta_s"};

const char *form_factor_name(int index)
{
    return names[index];
}

double form_factor_value(const form_factors *f, int index)
{
    return index < SCALAR_COUNT ? f->scalar[index / 3][index % 3] : f->spin[index - SCALAR_COUNT];
}

static omegah_status set_scalar(double share[3], int quark, const char *name, double value, omegah_error *err)
{
    const double room = 1 - share[(quark + 1) % 3] - share[(quark + 2) % 3];
    if (!(value >= 0 && value <= room))
        return fail(err, OMEGAH_USAGE,
                    "%s is a share of the nucleon's mass: it must lie between 0 and %g, not at %g", name,
                    room, value);
    share[quark] = value;
    return OMEGAH_OK;
}

omegah_status form_factor_set(form_factors *f, span name, double value, omegah_error *err)
{
    int i = 0;
    while (i < FORM_FACTOR_COUNT && !span_is(name, names[i]))
        i++;
    if (i == FORM_FACTOR_COUNT)
        return fail(err, OMEGAH_USAGE,
                    "there is no form factor '%s'; choose from fd_p, fu_p, fs_p, fd_n, fu_n, fs_n, delta_d, "
                    "delta_u, delta_s",
                    excerpt_of(name).text);
    if (i < SCALAR_COUNT)
        return set_scalar(f->scalar[i / 3], i % 3, names[i], value, err);
    if (!(fabs(value) <= 2))
        return fail(err, OMEGAH_USAGE,
                    "%s is a share of the proton's spin: it must lie between -2 and 2, not at %g", names[i],
                    value);
    f->spin[i - SCALAR_COUNT] = value;
    return OMEGAH_OK;
}
