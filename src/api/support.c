/* The helpers of support.h, and the public functions that need no handle. */
#include "api/support.h"

#include "base/constants.h"
#include "model/particle.h"
#include "report/names.h"
#include "report/quantity.h"
#include "signals/abundance.h"

#include <stdlib.h>
#include <string.h>

omegah_status hand_over(text *from, omegah_text *to, omegah_error *err)
{
    if (!text_reserve(from, 0)) {
        text_free(from);
        *to = (omegah_text){0};
        return fail_no_memory(err);
    }
    *to = (omegah_text){from->data, from->length};
    *from = (text){0};
    return OMEGAH_OK;
}

const char *note_at(const note_list *notes, note_kind kind, int index)
{
    for (int i = 0; i < notes->count; i++)
        if (notes->item[i].kind == kind && index-- == 0)
            return notes->item[i].text;
    return NULL;
}

omegah_status check_particle(int pdg, omegah_error *err)
{
    return particle_of_pdg(pdg) >= 0
               ? OMEGAH_OK
               : fail(err, OMEGAH_USAGE, "no particle of the MSSM has the code %d", pdg);
}

const char *omegah_version(void)
{
    return OMEGAH_VERSION_STRING;
}

void omegah_text_free(omegah_text *content)
{
    if (!content)
        return;
    free(content->data);
    *content = (omegah_text){0};
}

const char *omegah_nearest_name(const char *word, const char *const *names, int count)
{
    suggestion nearest = {.typed = span_of(word)};
    for (int i = 0; i < count; i++)
        suggestion_offer(&nearest, names[i]);
    return nearest.best;
}

/* The paper's name for a name that other programs use; NULL if it is not one. */
static const char *paper_name_for(const char *name)
{
    static const char others[][2][8] = {
        {"e-", "e"},      {"e+", "E"},    {"mu-", "m"},   {"mu+", "M"},    {"mu", "m"},   {"tau-", "l"},
        {"tau+", "L"},    {"tau", "l"},   {"gamma", "A"}, {"photon", "A"}, {"g", "G"},    {"gluon", "G"},
        {"gluino", "~g"}, {"go", "~g"},   {"n1", "~o1"},  {"n2", "~o2"},   {"n3", "~o3"}, {"n4", "~o4"},
        {"x1+", "~1+"},   {"x1-", "~1-"}, {"x2+", "~2+"}, {"x2-", "~2-"},  {"A0", "H3"},  {"top", "t"}};
    for (int i = 0; i < COUNT_OF(others); i++)
        if (strcmp(name, others[i][0]) == 0)
            return others[i][1];
    return NULL;
}

omegah_status omegah_particle_find(const char *name, int *pdg, omegah_error *err)
{
    if (parse_int(span_of(name), pdg))
        return check_particle(*pdg, err);
    suggestion nearest = {.typed = span_of(name)};
    for (particle p = 0; p < PARTICLE_COUNT; p++) {
        const particle_info *info = &particles[p];
        if (strcmp(name, info->name) == 0 || strcmp(name, info->antiname) == 0) {
            *pdg = strcmp(name, info->name) == 0 ? info->pdg : -info->pdg;
            return OMEGAH_OK;
        }
        suggestion_offer(&nearest, info->name);
        suggestion_offer(&nearest, info->antiname);
    }
    if (paper_name_for(name))
        nearest.best = paper_name_for(name);
    return fail_unknown(err, "particle", &nearest);
}

const char *omegah_particle_name(int pdg)
{
    return particle_of_pdg(pdg) >= 0 ? particle_name(pdg) : NULL;
}

int omegah_particle_at(int index)
{
    return index >= 0 && index < PARTICLE_COUNT ? particles[index].pdg : 0;
}

const omegah_quantity_info *omegah_quantity_at(int index)
{
    return index >= 0 && index < QUANTITY_COUNT ? &quantities[index].info : NULL;
}

void omegah_observed_omega_h2(double *value, double *error)
{
    *value = observed_omega_h2.value;
    *error = observed_omega_h2.error;
}
