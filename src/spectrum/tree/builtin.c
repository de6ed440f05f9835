/* The built-in spectrum as SLHA, and the limits of its validity. */
#include "spectrum/tree/builtin.h"

#include "base/constants.h"

/* Fifteen digits keep the tiny tree-level gap between a pure wino or higgsino and its chargino. */
#define NUMBER "  % .14E"

static void write_value(int index, double value, const char *comment, text *out)
{
    text_printf(out, " %9d" NUMBER "   # %s\n", index, value + 0.0, comment); /* the sum turns -0 into 0 */
}

static void write_cell(int i, int j, double value, const char *comment, text *out)
{
    text_printf(out, " %4d %4d" NUMBER "%s\n", i, j, value + 0.0, comment);
}

static void write_mixing(const char *name, const char *what, const double rows[2][2], text *out)
{
    text_printf(out, "BLOCK %s   # %s mixing\n", name, what);
    for (int i = 0; i < 4; i++)
        write_cell(i / 2 + 1, i % 2 + 1, rows[i / 2][i % 2], "", out);
}

static void write_masses(const mssm *m, text *out)
{
    text_puts(out, "BLOCK MASS   # GeV\n");
    for (particle p = P_W; p < PARTICLE_COUNT; p++)
        write_value(particles[p].pdg, m->mass[p], particles[p].name, out);
    text_printf(out, "BLOCK ALPHA   # Higgs mixing\n          " NUMBER "   # alpha\n", m->alpha);
    text_puts(out, "BLOCK NMIX   # neutralino mixing\n");
    for (int i = 0; i < 16; i++)
        write_cell(i / 4 + 1, i % 4 + 1, m->nmix[i / 4][i % 4], "", out);
    write_mixing("UMIX", "chargino", m->umix, out);
    write_mixing("VMIX", "chargino", m->vmix, out);
    write_mixing("STOPMIX", "stop", m->stopmix, out);
    write_mixing("SBOTMIX", "sbottom", m->sbotmix, out);
    write_mixing("STAUMIX", "stau", m->staumix, out);
}

static void write_running(const card *c, const builtin_point *p, text *out)
{
    const mssm *m = &p->model;
    char scale[32];
    format_portable(scale, sizeof scale, "Q= %.8E", p->scale);
    const double e = sqrt(4 * PI * m->sm.alpha_em), g = e / m->sm.sin_theta_w, vev = 2 * m->mass[P_W] / g;
    text_printf(out, "BLOCK HMIX %s\n", scale);
    write_value(1, m->mu, "mu", out);
    write_value(2, m->tan_beta, "tan(beta)", out);
    write_value(3, vev, "v", out);
    write_value(4, square(m->mass[P_A]), "M_A^2", out);
    text_printf(out, "BLOCK GAUGE %s\n", scale);
    write_value(1, e * m->sm.mz / m->mass[P_W], "g', as at M_Z", out);
    write_value(2, g, "g, as at M_Z", out);
    write_value(3, sqrt(4 * PI * qcd_alpha_s(&m->qcd, p->scale)), "g_s", out);
    text_printf(out, "BLOCK MSOFT %s\n", scale);
    for (int i = EXT_M1; i <= EXT_M3; i++)
        write_value(i, c->extpar[i], extpar_name(i), out);
    for (int i = 0; i < 3 * SFERMION_KINDS; i++) {
        const int index = sfermion_entries[i / 3] + i % 3;
        write_value(index, c->extpar[index], extpar_name(index), out);
    }
    const double yukawa[] = {p->mt / p->sin_beta, p->mb / p->cos_beta, m->sm.mtau / p->cos_beta};
    const double trilinear[] = {m->a_top, m->a_bottom, m->a_tau};
    for (int i = 0; i < 3; i++) {
        text_printf(out, "BLOCK Y%c %s\n", "UDE"[i], scale);
        write_cell(3, 3, SQRT2 * yukawa[i] / vev, "   # Yukawa coupling", out);
        text_printf(out, "BLOCK A%c %s\n", "UDE"[i], scale);
        if (i == 2)
            write_cell(2, 2, m->a_mu, "   # Am", out);
        write_cell(3, 3, trilinear[i], "   # trilinear coupling", out);
    }
}

static void warn_of_unused_inputs(const card *c, const builtin_point *p, note_list *notes)
{
    const double given = c->extpar[EXT_SCALE];
    if (given > 0)
        note(notes, given > 2 * p->scale || given < p->scale / 2 ? NOTE_WARNING : NOTE_INFO,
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

static void warn_of_validity(const card *c, const builtin_point *p, note_list *notes)
{
    const mssm *m = &p->model;
    const double left = c->extpar[EXT_MQ + 2], right = c->extpar[EXT_MU_RIGHT + 2];
    const double stops = sqrt(fabs(left * right));
    const double x = fabs(m->a_top - m->mu / m->tan_beta), gluino = fabs(m->mass[P_GLUINO]);
    if (fmin(left, right) < 500 || fmax(left, right) > 1e4 || x > 2.5 * stops || gluino > 3 * stops ||
        fabs(m->mu) > 4 * stops)
        note(notes, NOTE_WARNING,
             "the built-in M_h is a rough estimate for soft stop masses of %.5g and %.5g GeV with |X_t| = "
             "%.5g, "
             "mu = %.5g and a gluino at %.5g GeV",
             left, right, x, m->mu, gluino);
    if (m->delta_mb < -0.3)
        note(notes, NOTE_WARNING,
             "the built-in M_h is a rough estimate for Delta m_b = %.2f, where sbottom loops are large",
             m->delta_mb);
    /* Loops of gauge bosons raise a wino's chargino by about 0.16 GeV, and a higgsino's by about 0.35 GeV. */
    const double neutralino = fabs(m->mass[P_N1]), gap = m->mass[P_C1] - neutralino;
    for (particle other = P_FIRST_SPARTICLE; other <= P_GLUINO; other++)
        if (fabs(m->mass[other]) < fmin(neutralino, m->mass[P_C1]))
            return;
    if (gap < 0 && gap > -0.35)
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
    warn_of_validity(c, &point, notes);

    text out = {0};
    text_puts(&out, "BLOCK SPINFO   # spectrum calculator\n"
                    "     1   omegah-tree   # tree-level sparticles; Higgs bosons to the leading two loops\n"
                    "     2   " OMEGAH_VERSION_STRING "   # version\n");
    card_write(c, &out);
    card_write_block(c, "WEAKANGLE", &out);
    write_masses(&point.model, &out);
    write_running(c, &point, &out);
    if (out.failed) {
        text_free(&out);
        return fail_no_memory(err);
    }
    return slha_parse_owned(&out, c->doc->name, spectrum, err);
}
