/* The Standard Model inputs, as SMINPUTS of hep-ph/0311123 defines them: masses in GeV, G_F in GeV^-2, and
 * the couplings and m_b in the MSbar scheme. */
#include "model/read.h"
#include "model/reader.h"

#include "base/constants.h"

/* An entry of SMINPUTS. The range keeps out mistakes, such as alpha for 1/alpha, and what QCD running cannot
 * take. */
typedef struct {
    char what[24];
    double standard, lowest, highest;
    int pdg; /* of the entry of MASS that holds the same quantity, or 0 */
} sm_entry;

/* The standard values are those of Table 1 in hep-ph/0405253, which has no G_F. */
static const sm_entry sm_entries[] = {
    {"1/alpha_em(M_Z)", 1 / 0.00781653, 50, 300, 0},
    {"G_F", 1.16639e-5, 1e-6, 1e-4, 0},
    {"alpha_s(M_Z)", 0.1172, 0.05, 0.14, 0},
    {"M_Z", 91.1884, 50, 120, 23},
    {"m_b(m_b)", 4.23, 2.5, 10, 0},
    {"the top pole mass", 175.0, 100, 300, 6},
    {"the tau mass", 1.777, 0.1, 10, 15},
};

#define SIN_THETA_W 0.481
#define SIN_THETA_W_MIN 0.1
#define SIN_THETA_W_MAX 0.9

static double read_entry(reader *r, const block_numbers *inputs, int index)
{
    const sm_entry *entry = &sm_entries[index - 1];
    if (inputs->given[index]) {
        const double value = inputs->value[index];
        if (value < entry->lowest || value > entry->highest)
            reader_fail(r, OMEGAH_UNPHYSICAL, inputs->line[index],
                        "SMINPUTS %d, %s, is %g: outside %g to %g; --set SMINPUTS.%d=VALUE changes it", index,
                        entry->what, value, entry->lowest, entry->highest, index);
        return value;
    }
    double mass = 0;
    if (entry->pdg && r->status == OMEGAH_OK)
        r->status = slha_optional_number(r->doc, SLHA_KEY1("MASS", entry->pdg), &mass, r->err);
    if (mass >= entry->lowest && mass <= entry->highest) {
        note(r->notes, NOTE_INFO, "SMINPUTS %d is missing: %s = %g is taken from MASS %d", index, entry->what,
             mass, entry->pdg);
        return mass;
    }
    note(r->notes, NOTE_INFO, "SMINPUTS %d is missing: %s = %g is the default", index, entry->what,
         entry->standard);
    return entry->standard;
}

void read_sm_inputs(reader *r, sm_inputs *sm)
{
    block_numbers block;
    read_block(r, "SMINPUTS", BY_INDEX, &block);
    double *const field[COUNT_OF(sm_entries)] = {&sm->alpha_em, &sm->g_fermi, &sm->alpha_s, &sm->mz,
                                                 &sm->mb_mb,    &sm->mt_pole, &sm->mtau};
    for (int i = 0; i < COUNT_OF(sm_entries); i++)
        *field[i] = read_entry(r, &block, i + 1);
    sm->alpha_em = 1 / sm->alpha_em;

    read_block(r, "WEAKANGLE", BY_INDEX, &block);
    sm->sin_theta_w = block.given[1] ? block.value[1] : SIN_THETA_W;
    if (sm->sin_theta_w < SIN_THETA_W_MIN || sm->sin_theta_w > SIN_THETA_W_MAX)
        reader_fail(r, OMEGAH_UNPHYSICAL, block.line[1],
                    "WEAKANGLE 1, sin(theta_W), is %g: outside %g to %g; --set SW=VALUE changes it",
                    sm->sin_theta_w, SIN_THETA_W_MIN, SIN_THETA_W_MAX);
}

omegah_status sm_inputs_read(const slha *doc, sm_inputs *sm, note_list *notes, omegah_error *err)
{
    reader r = {.doc = doc, .notes = notes, .err = err};
    read_sm_inputs(&r, sm);
    return r.status;
}
