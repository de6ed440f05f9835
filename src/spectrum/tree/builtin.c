/* Writes the built-in spectrum as SLHA (hep-ph/0311123), in GeV, and warns where its approximations are poor.
 */
#include "spectrum/tree/builtin.h"

#include "base/constants.h"
#include "spectrum/loop/blocks.h"

/* The range in which M_h is within about 4 GeV of SOFTSUSY's, as measured by tests/spectrum/higgs_spread.py:
 * the soft stop masses in GeV, and X_t, the gluino mass and mu over their geometric mean. */
#define LIGHTEST_STOP 500
#define HEAVIEST_STOP 1e4
#define LARGEST_MIXING 2.5
#define HEAVIEST_GLUINO 3
#define LARGEST_MU 4

/* Below this Delta m_b the bottom Yukawa coupling is so large that its second loop matters. */
#define LOWEST_DELTA_MB (-0.3)

/* GeV. Loops of gauge bosons raise a wino's chargino above the neutralino by about 0.16 GeV, and a higgsino's
 * by up to this much. */
#define LARGEST_LOOP_GAP 0.35

/* The parameters run by a few percent over this factor in the scale. */
#define HARMLESS_SCALE_FACTOR 2

static void write_running(const card *c, const builtin_point *p, text *out)
{
    const mssm *m = &p->model;
    const double e = sqrt(4 * PI * m->sm.alpha_em), g = e / m->sm.sin_theta_w, vev = 2 * m->mass[P_W] / g;
    write_heading("HMIX", p->scale, "", out);
    write_value(1, m->mu, "mu", out);
    write_value(2, m->tan_beta, "tan(beta)", out);
    write_value(3, vev, "v", out);
    write_value(4, square(m->mass[P_A]), "M_A^2", out);
    write_heading("GAUGE", p->scale, "", out);
    write_value(1, e * m->sm.mz / m->mass[P_W], "g', as at M_Z", out);
    write_value(2, g, "g, as at M_Z", out);
    write_value(3, sqrt(4 * PI * qcd_alpha_s(&m->qcd, p->scale)), "g_s", out);
    write_heading("MSOFT", p->scale, "", out);
    for (int i = EXT_M1; i <= EXT_M3; i++)
        write_value(i, c->extpar[i], extpar_name(i), out);
    for (int i = 0; i < 3 * SFERMION_KINDS; i++) {
        const int index = sfermion_entries[i / 3] + i % 3;
        write_value(index, c->extpar[index], extpar_name(index), out);
    }
    const struct {
        const char *yukawa_block, *trilinear_block;
        double mass_over_share, trilinear; /* the share is that of its Higgs doublet in v */
        bool with_muon;
    } fermions[] = {{"YU", "AU", p->mt / p->sin_beta, m->a_top, false},
                    {"YD", "AD", p->mb / p->cos_beta, m->a_bottom, false},
                    {"YE", "AE", m->sm.mtau / p->cos_beta, m->a_tau, true}};
    for (int i = 0; i < COUNT_OF(fermions); i++) {
        write_heading(fermions[i].yukawa_block, p->scale, "", out);
        write_cell(3, 3, SQRT2 * fermions[i].mass_over_share / vev, "Yukawa coupling", out);
        write_heading(fermions[i].trilinear_block, p->scale, "", out);
        if (fermions[i].with_muon)
            write_cell(2, 2, m->a_mu, "Am", out);
        write_cell(3, 3, fermions[i].trilinear, "trilinear coupling", out);
    }
}

static void warn_of_unused_inputs(const card *c, const builtin_point *p, note_list *notes)
{
    const double given = c->extpar[EXT_SCALE];
    const bool is_far = given > HARMLESS_SCALE_FACTOR * p->scale || given < p->scale / HARMLESS_SCALE_FACTOR;
    if (given > 0)
        note(notes, is_far ? NOTE_WARNING : NOTE_INFO,
             "the built-in spectrum does not run the parameters: it takes them at Q = %.5g GeV, not at "
             "EXTPAR 0 = %g",
             p->scale, given);
    for (int b = 0; b < c->doc->block_count; b++) {
        const slha_block *block = &c->doc->block[b];
        if (block->count > 0 && !is_main_card_block(block->name))
            note(notes, NOTE_WARNING, "the built-in spectrum does not use block %s",
                 excerpt_of(span_of(block->name)).text);
    }
}

static void warn_of_rough_higgs_mass(const card *c, const builtin_point *p, note_list *notes)
{
    const mssm *m = &p->model;
    const double left = c->extpar[EXT_MQ + 2], right = c->extpar[EXT_MU_RIGHT + 2];
    const double stops = sqrt(fabs(left * right));
    const double x = fabs(m->a_top - m->mu / m->tan_beta), gluino = fabs(m->mass[P_GLUINO]);
    if (fmin(left, right) < LIGHTEST_STOP || fmax(left, right) > HEAVIEST_STOP ||
        x > LARGEST_MIXING * stops || gluino > HEAVIEST_GLUINO * stops || fabs(m->mu) > LARGEST_MU * stops)
        note(notes, NOTE_WARNING,
             "the built-in M_h is a rough estimate for soft stop masses of %.5g and %.5g GeV with abs(X_t) = "
             "%.5g, mu = %.5g and a gluino at %.5g GeV",
             left, right, x, m->mu, gluino);
    if (m->delta_mb < LOWEST_DELTA_MB)
        note(notes, NOTE_WARNING,
             "the built-in M_h is a rough estimate for Delta m_b = %.2f, where sbottom loops are large",
             m->delta_mb);
}

static void warn_of_chargino_lsp(const mssm *m, note_list *notes)
{
    const double neutralino = fabs(m->mass[P_N1]), gap = m->mass[P_C1] - neutralino;
    for (particle other = P_FIRST_SPARTICLE; other < PARTICLE_COUNT; other++)
        if ((particles[other].twice_spin == 0 || other == P_GLUINO) &&
            fabs(m->mass[other]) < fmin(neutralino, m->mass[P_C1]))
            return;
    if (gap < 0 && gap > -LARGEST_LOOP_GAP)
        note(notes, NOTE_WARNING,
             "at tree level the chargino is %.2g GeV below the neutralino; loops are likely to reverse that "
             "(use --generator)",
             -gap);
}

omegah_status builtin_spectrum(const card *c, slha **spectrum, note_list *notes, omegah_error *err)
{
    builtin_point point;
    omegah_status status = tree_sparticles(c, &point, err);
    if (!status)
        status = higgs_bosons(c, &point, err);
    if (status)
        return status;
    warn_of_unused_inputs(c, &point, notes);
    warn_of_rough_higgs_mass(c, &point, notes);
    warn_of_chargino_lsp(&point.model, notes);

    text out = {0};
    text_puts(&out, "BLOCK SPINFO   # spectrum calculator\n"
                    "     1   omegah-tree   # tree-level sparticles; Higgs bosons to the leading two loops\n"
                    "     2   " OMEGAH_VERSION_STRING "   # version\n");
    card_write(c, &out);
    card_write_block(c, "WEAKANGLE", &out);
    write_masses(&point.model, &out);
    write_mixings(&point.model, &out);
    write_running(c, &point, &out);
    if (out.failed) {
        text_free(&out);
        return fail_no_memory(err);
    }
    return slha_parse_owned(&out, c->doc->name, spectrum, err);
}
