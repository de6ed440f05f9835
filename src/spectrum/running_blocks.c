/* Reading DRbar parameters from SLHA1 (hep-ph/0311123) and SLHA2 (arXiv:0801.0045) blocks. Masses are in GeV.
 */
#include "spectrum/running_blocks.h"

#include "base/constants.h"
#include "spectrum/cards/card.h"

/* Only the ratio of the two vacuum expectation values is used, so their size need not be the file's. */
#define NOMINAL_VEV 246.0

/* A g_3 within this fraction of its value at M_Z has not been run; it falls by 4% up to 200 GeV. */
#define UNRUN_STRONG_COUPLING 0.02

static const struct {
    char yukawa[3], trilinear[3], product[3]; /* the last is SLHA2's T = A Y */
} fermion_blocks[YUKAWA_COUNT] = {[YUKAWA_TOP] = {"YU", "AU", "TU"},
                                  [YUKAWA_BOTTOM] = {"YD", "AD", "TD"},
                                  [YUKAWA_TAU] = {"YE", "AE", "TE"}};

static const struct {
    int entry; /* of MSOFT, which is numbered as EXTPAR is */
    char matrix[5];
} sfermion_blocks[SOFT_COUNT] = {[SOFT_L] = {EXT_ML, "MSL2"},
                                 [SOFT_E] = {EXT_ME, "MSE2"},
                                 [SOFT_Q] = {EXT_MQ, "MSQ2"},
                                 [SOFT_U] = {EXT_MU_RIGHT, "MSU2"},
                                 [SOFT_D] = {EXT_MD, "MSD2"}};

/* Of a block that stands at several scales, the lowest is read. NAN if there is no such entry. */
static double entry_or_nan(const slha *doc, slha_key key)
{
    double value = NAN;
    return slha_optional_number(doc, key, &value, NULL) == OMEGAH_OK ? value : NAN;
}

static double diagonal(const slha *doc, const char *block, int generation)
{
    return entry_or_nan(doc, slha_key_of(block, 2, generation + 1, generation + 1));
}

static double trilinear(const slha *doc, int kind, int generation)
{
    const double plain = diagonal(doc, fermion_blocks[kind].trilinear, generation);
    return is_given(plain) ? plain
                           : diagonal(doc, fermion_blocks[kind].product, generation) /
                                 diagonal(doc, fermion_blocks[kind].yukawa, generation);
}

static double needed(running_blocks *r, double value, slha_key key)
{
    if (!isfinite(value) && !r->missing.block[0])
        r->missing = key;
    return value;
}

static double needed_entry(running_blocks *r, const slha *doc, slha_key key)
{
    return needed(r, entry_or_nan(doc, key), key);
}

/* One-loop running in the Standard Model, from M_Z to the scale of the other parameters. */
static void run_gauge_couplings(running_parameters *p, double mz)
{
    static const double beta[GROUP_COUNT] = {
        [GROUP_U1] = 41.0 / 10, [GROUP_SU2] = -19.0 / 6, [GROUP_SU3] = -7};
    for (int a = 0; a < GROUP_COUNT; a++)
        p->gauge[a] = 1 / sqrt(1 / square(p->gauge[a]) - 2 * LOOP_FACTOR * beta[a] * log(p->scale / mz));
}

static void read_couplings(const slha *doc, const sm_inputs *sm, running_blocks *r)
{
    running_parameters *p = &r->at;
    p->gauge[GROUP_U1] = needed_entry(r, doc, SLHA_KEY1("GAUGE", 1)) / sqrt(HYPERCHARGE_NORM);
    p->gauge[GROUP_SU2] = needed_entry(r, doc, SLHA_KEY1("GAUGE", 2));
    p->gauge[GROUP_SU3] = needed_entry(r, doc, SLHA_KEY1("GAUGE", 3));
    r->gauge_is_estimated = p->scale > 2 * sm->mz &&
                            p->gauge[GROUP_SU3] > (1 - UNRUN_STRONG_COUPLING) * sqrt(4 * PI * sm->alpha_s);
    if (r->gauge_is_estimated)
        run_gauge_couplings(p, sm->mz);
    for (int f = 0; f < YUKAWA_COUNT; f++)
        p->yukawa[f] = needed_entry(r, doc, slha_key_of(fermion_blocks[f].yukawa, 2, 3, 3));
    const double beta = atan(needed_entry(r, doc, SLHA_KEY1("HMIX", 2)));
    p->vev[HIGGS_DOWN] = NOMINAL_VEV * cos(beta);
    p->vev[HIGGS_UP] = NOMINAL_VEV * sin(beta);
}

static void read_soft_terms(const slha *doc, running_blocks *r)
{
    running_parameters *p = &r->at;
    p->gaugino[GROUP_U1] = needed_entry(r, doc, SLHA_KEY1("MSOFT", EXT_M1));
    p->gaugino[GROUP_SU2] = needed_entry(r, doc, SLHA_KEY1("MSOFT", EXT_M2));
    p->gaugino[GROUP_SU3] = needed_entry(r, doc, SLHA_KEY1("MSOFT", EXT_M3));
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        p->trilinear[f] =
            needed(r, trilinear(doc, f, THIRD_GENERATION), slha_key_of(fermion_blocks[f].trilinear, 2, 3, 3));
        const double light = trilinear(doc, f, THIRD_GENERATION - 1);
        r->lacks_light_trilinears[f] = !isfinite(light);
        p->light_trilinear[f] = isfinite(light) ? light : 0;
    }
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++) {
            const slha_key key = SLHA_KEY1("MSOFT", sfermion_blocks[i].entry + n);
            const double mass = entry_or_nan(doc, key);
            p->sfermion2[i][n] = needed(
                r, is_given(mass) ? signed_square(mass) : diagonal(doc, sfermion_blocks[i].matrix, n), key);
        }
    const double down2 = entry_or_nan(doc, SLHA_KEY1("MSOFT", EXT_MHD2));
    const double up2 = entry_or_nan(doc, SLHA_KEY1("MSOFT", EXT_MHU2));
    r->lacks_higgs_masses = !is_given(down2) || !is_given(up2);
    p->higgs2[HIGGS_DOWN] = r->lacks_higgs_masses ? 0 : down2;
    p->higgs2[HIGGS_UP] = r->lacks_higgs_masses ? 0 : up2;
    p->mu = needed_entry(r, doc, SLHA_KEY1("HMIX", 1));
}

running_blocks running_blocks_read(const slha *spectrum, const sm_inputs *sm)
{
    running_blocks r = {.at.scale = slha_scale(spectrum, SLHA_KEY0("MSOFT"))};
    read_soft_terms(spectrum, &r);
    read_couplings(spectrum, sm, &r);
    return r;
}

void running_blocks_shift_light_trilinear(slha *spectrum, int kind, double shift)
{
    for (int n = 0; n < THIRD_GENERATION; n++) {
        const double value = trilinear(spectrum, kind, n) + shift;
        if (!isfinite(value))
            continue;
        const bool is_plain = is_given(diagonal(spectrum, fermion_blocks[kind].trilinear, n));
        const char *block = is_plain ? fermion_blocks[kind].trilinear : fermion_blocks[kind].product;
        slha_set(spectrum, slha_key_of(block, 2, n + 1, n + 1),
                 is_plain ? value : value * diagonal(spectrum, fermion_blocks[kind].yukawa, n), NULL);
    }
}
