/* The loop-level spectrum as SLHA (hep-ph/0311123). Running parameters are DRbar' ones at the stops' scale.
 */
#include "spectrum/loop/blocks.h"
#include "spectrum/loop/boundary.h"
#include "spectrum/loop/loop.h"
#include "spectrum/loop/tree_level.h"

enum { PDG_GRAVITINO = 1000039 };

static void write_soft_masses(const loop_solution *s, text *out)
{
    static const int entry[SOFT_COUNT] = {
        [SOFT_L] = EXT_ML, [SOFT_E] = EXT_ME, [SOFT_Q] = EXT_MQ, [SOFT_U] = EXT_MU_RIGHT, [SOFT_D] = EXT_MD};
    const running_parameters *p = &s->last.parameters;
    char comment[64];
    format_portable(comment, sizeof comment, "soft masses, run from the inputs at %.5g GeV",
                    s->last.input_scale);
    write_heading("MSOFT", p->scale, comment, out);
    write_value(EXT_M1, p->gaugino[GROUP_U1], "M_1", out);
    write_value(EXT_M2, p->gaugino[GROUP_SU2], "M_2", out);
    write_value(EXT_M3, p->gaugino[GROUP_SU3], "M_3", out);
    write_value(EXT_MHD2, p->higgs2[HIGGS_DOWN], "m_Hd^2", out);
    write_value(EXT_MHU2, p->higgs2[HIGGS_UP], "m_Hu^2", out);
    for (int i = 0; i < SOFT_COUNT; i++)
        for (int n = 0; n < GENERATION_COUNT; n++)
            write_value(entry[i] + n, signed_root(p->sfermion2[i][n]), extpar_name(entry[i] + n), out);
}

static void write_running(const loop_solution *s, text *out)
{
    static const char *const yukawa[YUKAWA_COUNT] = {
        [YUKAWA_TOP] = "YU", [YUKAWA_BOTTOM] = "YD", [YUKAWA_TAU] = "YE"};
    static const char *const trilinear[YUKAWA_COUNT] = {
        [YUKAWA_TOP] = "AU", [YUKAWA_BOTTOM] = "AD", [YUKAWA_TAU] = "AE"};
    const running_parameters *p = &s->last.parameters;
    write_heading("HMIX", p->scale, "Higgs parameters", out);
    write_value(1, p->mu, "mu", out);
    write_value(2, tan_beta_of(p), "tan(beta)", out);
    write_value(3, total_vev(p), "v, in Feynman gauge", out);
    write_value(4, s->last.running_ma2, "m_A^2", out);
    char comment[64];
    format_portable(comment, sizeof comment, "matched to the Standard Model at %.5g GeV",
                    s->last.matching_scale);
    write_heading("GAUGE", p->scale, comment, out);
    write_value(1, hypercharge_coupling(p->gauge), "g'", out);
    write_value(2, p->gauge[GROUP_SU2], "g", out);
    write_value(3, p->gauge[GROUP_SU3], "g_s", out);
    write_soft_masses(s, out);
    for (int f = 0; f < YUKAWA_COUNT; f++) {
        write_heading(yukawa[f], p->scale, "Yukawa coupling", out);
        write_cell(3, 3, p->yukawa[f], "", out);
        write_heading(trilinear[f], p->scale, "trilinear couplings", out);
        for (int n = 0; n < GENERATION_COUNT; n++)
            write_cell(n + 1, n + 1, n == THIRD_GENERATION ? p->trilinear[f] : p->light_trilinear[f], "",
                       out);
    }
}

void loop_write(const card *c, const loop_solution *s, const loop_masses *masses, text *out)
{
    text_puts(out, "BLOCK SPINFO   # spectrum calculator\n"
                   "     1   omegah-loop   # two-loop running, one-loop pole masses, resummed M_h\n"
                   "     2   " OMEGAH_VERSION_STRING "   # version\n");
    card_write(c, out);
    card_write_block(c, "WEAKANGLE", out);
    write_masses(&masses->poles, out);
    const double gravitino = boundary_gravitino_mass(c);
    if (is_given(gravitino))
        write_value(PDG_GRAVITINO, gravitino, "gravitino", out);
    write_heading("DMASS", 0, "estimated error from the missing orders, GeV", out);
    write_value(particles[P_H_LIGHT].pdg, masses->higgs_error, "h, without the error of the top mass", out);
    write_mixings(&masses->poles, out);
    write_running(s, out);
}
