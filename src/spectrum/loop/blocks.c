#include "spectrum/loop/blocks.h"

/* Fifteen digits keep the tiny tree-level gap between a pure wino or higgsino and its chargino. */
static void end_entry(double value, const char *comment, text *out)
{
    text_printf(out, "  % .14E%s%s\n", value + 0.0, comment[0] ? "   # " : "", comment); /* -0 + 0 is 0 */
}

void write_heading(const char *name, double scale, const char *comment, text *out)
{
    text_printf(out, "BLOCK %s", name);
    if (scale > 0)
        text_printf(out, " Q= %.8E", scale);
    text_printf(out, "%s%s\n", comment[0] ? "   # " : "", comment);
}

void write_value(int index, double value, const char *comment, text *out)
{
    text_printf(out, " %9d", index);
    end_entry(value, comment, out);
}

void write_cell(int i, int j, double value, const char *comment, text *out)
{
    text_printf(out, " %4d %4d", i, j);
    end_entry(value, comment, out);
}

void write_masses(const mssm *m, text *out)
{
    write_heading("MASS", 0, "GeV", out);
    for (particle p = P_W; p < PARTICLE_COUNT; p++)
        write_value(particles[p].pdg, m->mass[p], particles[p].name, out);
}

static void write_mixing(const char *name, const char *comment, const double rows[2][2], text *out)
{
    write_heading(name, 0, comment, out);
    for (int i = 0; i < 4; i++)
        write_cell(i / 2 + 1, i % 2 + 1, rows[i / 2][i % 2], "", out);
}

void write_mixings(const mssm *m, text *out)
{
    write_heading("ALPHA", 0, "Higgs mixing", out);
    text_puts(out, "          ");
    end_entry(m->alpha, "alpha", out);
    write_heading("NMIX", 0, "neutralino mixing", out);
    for (int i = 0; i < 16; i++)
        write_cell(i / 4 + 1, i % 4 + 1, m->nmix[i / 4][i % 4], "", out);
    write_mixing("UMIX", "chargino mixing", m->umix, out);
    write_mixing("VMIX", "chargino mixing", m->vmix, out);
    write_mixing("STOPMIX", "stop mixing", m->stopmix, out);
    write_mixing("SBOTMIX", "sbottom mixing", m->sbotmix, out);
    write_mixing("STAUMIX", "stau mixing", m->staumix, out);
}
