/* The order of reading, and the masses. */
#include "model/read.h"

#include "base/constants.h"
#include "model/delta_mb.h"
#include "model/reader.h"

#include <math.h>
#include <string.h>

static void add_to_list(text *list, const char *item)
{
    text_printf(list, "%s%s", list->length ? ", " : "", item);
}

/* Names every block that is missing, so that one run shows them all. */
static void check_blocks(reader *r)
{
    static const char alternatives[][3][12] = {
        {"NMIX"}, {"UMIX"},     {"VMIX"},     {"ALPHA", "FRALPHA", "SCALARMIX"},
        {"HMIX"}, {"AU", "TU"}, {"AD", "TD"}, {"AE", "TE"}};
    text missing = {0};
    for (int i = 0; i < COUNT_OF(alternatives); i++) {
        const char(*name)[12] = alternatives[i];
        bool found = false;
        for (int k = 0; k < 3 && name[k][0] && !found; k++)
            found = slha_has_entries(r->doc, name[k]);
        if (!found)
            add_to_list(&missing, name[0]);
    }
    for (int sector = 0; sector < 3; sector++) {
        const char *name = missing_sfermion_mixing(r->doc, sector);
        if (name)
            add_to_list(&missing, name);
    }
    if (missing.length > 0 || missing.failed) {
        const char *list = text_span(&missing).start;
        const bool several = strchr(list, ',');
        reader_fail(r, OMEGAH_BAD_INPUT, 0, "incomplete spectrum: %s %s %s missing or empty",
                    several ? "blocks" : "block", list, several ? "are" : "is");
    }
    text_free(&missing);
}

static void check_has_sparticles(reader *r, const block_numbers *mass)
{
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (mass->given[p])
            return;
    if (slha_next_block(r->doc, "MASS", NULL))
        reader_fail(r, OMEGAH_BAD_INPUT, mass->first_line,
                    "not an MSSM spectrum: block MASS has no sparticles");
    else
        reader_fail(r, OMEGAH_BAD_INPUT, 0, "not a spectrum: block MASS is missing");
}

/* Merging two points would take the masses of the last, and the running parameters of whichever has the
 * nearer scale. */
static void check_one_spectrum(reader *r, const block_numbers *mass)
{
    if (mass->changes == 0 || mass->count < 2 * (PARTICLE_COUNT - P_H_LIGHT))
        return;
    const slha_block *second = slha_next_block(r->doc, "MASS", slha_next_block(r->doc, "MASS", NULL));
    if (second)
        reader_fail(r, OMEGAH_BAD_INPUT, second->line,
                    "a second spectrum, with other masses than on line %d: give each point its own file",
                    mass->first_line);
}

/* The Higgs bosons and sparticles, by the file's codes. Generators print a tachyon as -sqrt(-m^2) or 0. */
static void read_masses(reader *r, const block_numbers *mass, mssm *m)
{
    for (int p = P_H_LIGHT; p < PARTICLE_COUNT; p++) {
        const particle_info *info = &particles[p];
        const double value = m->mass[p] = mass->value[p];
        if (!mass->given[p])
            reader_fail(r, OMEGAH_BAD_INPUT, mass->first_line, "entry MASS %d (%s) is missing", info->pdg,
                        info->name);
        else if (value < 0 && info->twice_spin == 0)
            reader_fail(r, OMEGAH_UNPHYSICAL, mass->line[p], "MASS %d (%s) is %g: a tachyon", info->pdg,
                        info->name, value);
        else if (fabs(value) < MASS_MIN || fabs(value) > MASS_MAX)
            reader_fail(r, OMEGAH_UNPHYSICAL, mass->line[p], "MASS %d (%s) is %g: outside %g to %g GeV",
                        info->pdg, info->name, value, MASS_MIN, MASS_MAX);
    }
}

static void read_standard_model(reader *r, mssm *m)
{
    read_sm_inputs(r, &m->sm);
    if (r->status != OMEGAH_OK)
        return;
    const sm_inputs *sm = &m->sm;
    omegah_error cause;
    if (qcd_init(&m->qcd, sm->alpha_s, sm->mz, sm->mb_mb, sm->mt_pole, &cause) != OMEGAH_OK)
        reader_fail(r, cause.status, 0, "%s", cause.message);
    m->mass[P_B] = sm->mb_mb;
    m->mass[P_T] = sm->mt_pole;
    m->mass[P_TAU] = sm->mtau;
    m->mass[P_Z] = sm->mz;
    m->mass[P_W] = sm->mz * sqrt(1 - square(sm->sin_theta_w));
}

/* A tie goes to the neutralino, then to a sneutrino. */
static particle lightest_sparticle(const mssm *m)
{
    particle lsp = P_N1;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
        const double mass = fabs(m->mass[p]), lightest = fabs(m->mass[lsp]);
        const bool sneutrino = particles[p].thrice_charge == 0 && particles[p].twice_spin == 0;
        if (mass < lightest || (mass == lightest && sneutrino && lsp != P_N1))
            lsp = p;
    }
    return lsp;
}

omegah_status mssm_read(const slha *doc, mssm *model, note_list *notes, omegah_error *err)
{
    reader r = {.doc = doc, .notes = notes, .err = err};
    spectrum_blocks blocks;
    memset(model, 0, sizeof *model);
    for (int p = 0; p < PARTICLE_COUNT; p++)
        model->file_pdg[p] = particles[p].pdg;

    check_model(&r);
    check_generator_verdict(&r);
    read_block(&r, "MASS", BY_PARTICLE, &blocks.mass);
    check_has_sparticles(&r, &blocks.mass);
    check_one_spectrum(&r, &blocks.mass);
    check_blocks(&r);
    read_masses(&r, &blocks.mass, model);
    read_standard_model(&r, model);
    read_sfermions(&r, model);
    if (r.status != OMEGAH_OK)
        return r.status;

    r.scale = sqrt(model->mass[P_ST_1] * model->mass[P_ST_2]);
    check_cp_of_parameters(&r);
    read_neutralinos(&r, model);
    read_charginos(&r, model);
    read_block(&r, "HMIX", BY_INDEX, &blocks.hmix);
    read_block(&r, "MSOFT", BY_INDEX, &blocks.msoft);
    read_block(&r, "MINPAR", BY_INDEX, &blocks.minpar);
    read_block(&r, "EXTPAR", BY_INDEX, &blocks.extpar);
    read_parameters(&r, &blocks, model);
    if (r.status != OMEGAH_OK)
        return r.status;

    model->lsp = lightest_sparticle(model);
    model->delta_mb = delta_mb(model);
    if (!isfinite(model->delta_mb))
        reader_fail(&r, OMEGAH_UNPHYSICAL, 0,
                    "Delta m_b is not finite, as when tan(beta) is so low that the top Yukawa coupling "
                    "diverges below the gluino mass");
    check_lsp_stability(&r, model);
    check_consistency(&r, &blocks, model);
    return r.status;
}
