/* Spectra: whatever is accepted keeps the guarantees of model/mssm.h. */
#include "harness.h"

#include "model/parameters.h"
#include "model/read.h"

#include <math.h>

static void check_guarantees(const mssm *m)
{
    for (int i = 0; i < model_parameter_count; i++)
        require(isfinite(model_parameter_value(&model_parameters[i], m)));
    for (int p = P_H_LIGHT; p < PARTICLE_COUNT; p++) {
        const bool may_be_negative = p >= P_GLUINO && p <= P_N4;
        require((may_be_negative ? fabs(m->mass[p]) : m->mass[p]) > 0);
        require(p < P_FIRST_SPARTICLE || fabs(m->mass[p]) >= fabs(m->mass[m->lsp]));
    }
    for (int p = P_N1; p < P_N4; p++)
        require(fabs(m->mass[p]) <= fabs(m->mass[p + 1]));
    require(m->mass[P_C1] <= m->mass[P_C2] && m->mass[P_ST_1] <= m->mass[P_ST_2]);
    require(m->mass[P_SB_1] <= m->mass[P_SB_2] && m->mass[P_STAU_1] <= m->mass[P_STAU_2]);
    const double(*const pairs[])[2] = {m->umix, m->vmix, m->stopmix, m->sbotmix, m->staumix};
    for (int k = 0; k < 5; k++)
        require(fabs(fabs(pairs[k][0][0] * pairs[k][1][1] - pairs[k][0][1] * pairs[k][1][0]) - 1) < 0.25);
}

static void check_reading(const slha *doc)
{
    mssm model;
    note_list notes;
    notes.count = 0;
    omegah_error err = {0};
    if (accepted(mssm_read(doc, &model, &notes, &err), &err))
        check_guarantees(&model);
    require(span_is_printable(span_of(err.message)));
    for (int i = 0; i < notes.count; i++)
        require(span_is_printable(span_of(notes.item[i].text)));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    slha *doc;
    omegah_error err = {0};
    if (!accepted(slha_parse(fuzz_bytes(data, size), "fuzz", &doc, &err), &err))
        return 0;
    check_reading(doc);
    if (accepted(model_parameter_set(&model_parameters[size % model_parameter_count], 0.5, doc, &err), &err))
        check_reading(doc);
    slha_free(doc);
    return 0;
}
