/* The order in which a spectrum is read, and its masses, which are in GeV. */
#include "model/read.h"

#include "base/constants.h"
#include "model/delta_mb.h"
#include "model/repair.h"

#include <math.h>
#include <string.h>

static void add_to_list(text *list, const char *item)
{
    text_printf(list, "%s%s", list->length ? ", " : "", item);
}

/* Names every block that is missing, so that one run shows them all. */
static void check_blocks(reader *r, const spectrum_blocks *blocks)
{
    static const struct {
        const char *names[3];
        int extpar; /* the entry that may stand in, or 0 */
    } needed[] = {
        {{"NMIX"}, 0},  {{"UMIX"}, 0},      {{"VMIX"}, 0},      {{"ALPHA", "FRALPHA", "SCALARMIX"}, 0},
        {{"HMIX"}, 23}, {{"AU", "TU"}, 11}, {{"AD", "TD"}, 12}, {{"AE", "TE"}, 13}};
    text missing = {0};
    for (int i = 0; i < COUNT_OF(needed); i++) {
        const char *const *name = needed[i].names;
        bool found = needed[i].extpar && extpar_stands_in(blocks, needed[i].extpar);
        for (int k = 0; k < 3 && name[k] && !found; k++)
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
        check_cp_of_parameters(r); /* a spectrum with phases has other blocks: adding these would not help */
        const char *list = text_span(&missing).start;
        const bool several = strchr(list, ',');
        reader_fail(r, OMEGAH_BAD_INPUT, 0,
                    "incomplete spectrum: %s %s %s missing or empty; give a generator's whole output, or the "
                    "input card alone",
                    several ? "blocks" : "block", list, several ? "are" : "is");
    }
    text_free(&missing);
}

/* Unless EXTPAR 0 gives their scale, the inputs of a high-scale model are at its high scale. FeynHiggs
 * writes its weak-scale parameters there whatever the model. */
static bool extpar_is_weak_scale(const reader *r, const block_numbers *extpar)
{
    if (extpar->count == 0 || extpar->value[0] > HIGH_SCALE)
        return false;
    double model = 0;
    slha_optional_number(r->doc, SLHA_KEY1("MODSEL", 1), &model, NULL);
    return model == 0 || extpar->value[0] != 0 || is_written_by(r, "FeynHiggs");
}

static void check_has_sparticles(reader *r, const block_numbers *mass)
{
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (mass->given[p])
            return;
    if (slha_next_block(r->doc, "MASS", NULL))
        reader_fail(r, OMEGAH_BAD_INPUT, mass->first_line,
                    "not an MSSM spectrum: block MASS has no sparticles (codes from 1000001)");
    else
        reader_fail(r, OMEGAH_BAD_INPUT, 0, "not a spectrum: block MASS is missing");
}

/* The Higgs bosons and sparticles, by the file's codes. Generators print a tachyon as -sqrt(-m^2) or 0. */
static void read_masses(reader *r, const block_numbers *mass, mssm *m)
{
    for (int p = P_H_LIGHT; p < PARTICLE_COUNT; p++) {
        const particle_info *info = &particles[p];
        const double value = m->mass[p] = mass->value[p];
        r->was_set[p] = mass->line[p] == 0;
        if (!mass->given[p])
            reader_fail(r, OMEGAH_BAD_INPUT, mass->first_line,
                        "entry MASS %d (%s) is missing; --set MASS.%d=VALUE supplies it", info->pdg,
                        info->name, info->pdg);
        else if (value < 0 && info->twice_spin == 0)
            reader_fail(r, OMEGAH_UNPHYSICAL, mass->line[p],
                        "MASS %d (%s) is %g: a tachyon, so these inputs have no stable vacuum", info->pdg,
                        info->name, value);
        else if (fabs(value) < MASS_MIN || fabs(value) > MASS_MAX)
            reader_fail(r, OMEGAH_UNPHYSICAL, mass->line[p],
                        "MASS %d (%s) is %g: outside %g to %g GeV; --set MASS.%d=VALUE changes it", info->pdg,
                        info->name, value, MASS_MIN, MASS_MAX, info->pdg);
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
        if (mass < lightest || (mass == lightest && particle_is_sneutrino(p) && lsp != P_N1))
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

    check_model(&r, true);
    check_generator_verdict(&r);
    read_block(&r, "MASS", BY_PARTICLE, &blocks.mass);
    check_has_sparticles(&r, &blocks.mass);
    read_block(&r, "EXTPAR", BY_INDEX, &blocks.extpar);
    blocks.extpar_is_weak_scale = extpar_is_weak_scale(&r, &blocks.extpar);
    check_blocks(&r, &blocks);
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
    evidence e;
    read_parameters(&r, &blocks, model, &e);
    if (r.status != OMEGAH_OK)
        return r.status;

    e.is_from_isajet = is_written_by(&r, "ISAJET") || is_written_by(&r, "ISASU");
    const bool charginos_fit = repair_charginos(&r, &e, model);
    if (charginos_fit)
        repair_neutralinos(&r, &e, model);
    read_gaugino_masses(&r, &blocks, model);
    /* The sbottoms' mixing is judged with Delta m_b, which in turn depends a little on the squarks' rows. */
    model->delta_mb = delta_mb(model);
    repair_sfermions(&r, &e, &blocks.msoft, charginos_fit, model);
    if (model->repaired[P_ST_1] || model->repaired[P_SB_1])
        model->delta_mb = delta_mb(model);
    if (!isfinite(model->delta_mb))
        reader_fail(&r, OMEGAH_UNPHYSICAL, blocks.hmix.line[2],
                    "Delta m_b is not finite, as when tan(beta) (HMIX 2 = %g) is so low that the top Yukawa "
                    "coupling diverges below the gluino mass",
                    model->tan_beta);
    model->lsp = lightest_sparticle(model);
    model->lsp_is_unstable = warn_of_unstable_lsp(&r, model);
    check_consistency(&r, &blocks, model);
    return r.status;
}
