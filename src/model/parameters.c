/* The table of names, each with its entry in a spectrum and its place in the model. */
#include "model/parameters.h"

#include "base/constants.h"
#include "model/reader.h"

#include <math.h>
#include <string.h>

// clang-format off
#define MASS(name, pdg, state) {name, "MASS", 1, {pdg}, false, offsetof(mssm, mass[state])}
#define DERIVED(name, field) {name, "", 0, {0}, false, offsetof(mssm, field)}
#define CELL(name, block, field, i, j) \
    {name #i #j, block, 2, {i, j}, false, offsetof(mssm, field[(i) - 1][(j) - 1])} /* NOLINT: no expressions */
#define ROW_OF_2(name, block, field, i) CELL(name, block, field, i, 1), CELL(name, block, field, i, 2)
#define ROW_OF_4(name, block, field, i) \
    ROW_OF_2(name, block, field, i), CELL(name, block, field, i, 3), CELL(name, block, field, i, 4)
#define MATRIX_OF_2(name, block, field) ROW_OF_2(name, block, field, 1), ROW_OF_2(name, block, field, 2)
// clang-format on

const model_parameter model_parameters[] = {
    {"AlfEMZ", "SMINPUTS", 1, {1}, true, offsetof(mssm, sm.alpha_em)},
    {"AlfSMZ", "SMINPUTS", 1, {3}, false, offsetof(mssm, sm.alpha_s)},
    {"SW", "WEAKANGLE", 1, {1}, false, offsetof(mssm, sm.sin_theta_w)},
    {"MZ", "SMINPUTS", 1, {4}, false, offsetof(mssm, sm.mz)},
    {"Ml", "SMINPUTS", 1, {7}, false, offsetof(mssm, sm.mtau)},
    {"Mtp", "SMINPUTS", 1, {6}, false, offsetof(mssm, sm.mt_pole)},
    {"MbMb", "SMINPUTS", 1, {5}, false, offsetof(mssm, sm.mb_mb)},
    {"tb", "HMIX", 1, {2}, false, offsetof(mssm, tan_beta)},
    {"alpha", "ALPHA", 0, {0}, false, offsetof(mssm, alpha)},
    {"mu", "HMIX", 1, {1}, false, offsetof(mssm, mu)},
    {"At", "AU", 2, {3, 3}, false, offsetof(mssm, a_top)},
    {"Ab", "AD", 2, {3, 3}, false, offsetof(mssm, a_bottom)},
    {"Al", "AE", 2, {3, 3}, false, offsetof(mssm, a_tau)},
    {"Am", "AE", 2, {2, 2}, false, offsetof(mssm, a_mu)},
    {"MG1", "MSOFT", 1, {1}, false, offsetof(mssm, m1)},
    {"MG2", "MSOFT", 1, {2}, false, offsetof(mssm, m2)},
    MASS("Mh", 25, P_H_LIGHT),
    MASS("MHH", 35, P_H_HEAVY),
    MASS("MH3", 36, P_A),
    MASS("MHc", 37, P_H_CHARGED),
    MASS("MNE1", 1000022, P_N1),
    MASS("MNE2", 1000023, P_N2),
    MASS("MNE3", 1000025, P_N3),
    MASS("MNE4", 1000035, P_N4),
    MASS("MC1", 1000024, P_C1),
    MASS("MC2", 1000037, P_C2),
    MASS("MSG", 1000021, P_GLUINO),
    MASS("MSne", 1000012, P_SNU_E),
    MASS("MSnm", 1000014, P_SNU_MU),
    MASS("MSnl", 1000016, P_SNU_TAU),
    MASS("MSeL", 1000011, P_SE_L),
    MASS("MSeR", 2000011, P_SE_R),
    MASS("MSmL", 1000013, P_SMU_L),
    MASS("MSmR", 2000013, P_SMU_R),
    MASS("MSl1", 1000015, P_STAU_1),
    MASS("MSl2", 2000015, P_STAU_2),
    MASS("MSuL", 1000002, P_SU_L),
    MASS("MSuR", 2000002, P_SU_R),
    MASS("MScL", 1000004, P_SC_L),
    MASS("MScR", 2000004, P_SC_R),
    MASS("MSt1", 1000006, P_ST_1),
    MASS("MSt2", 2000006, P_ST_2),
    MASS("MSdL", 1000001, P_SD_L),
    MASS("MSdR", 2000001, P_SD_R),
    MASS("MSsL", 1000003, P_SS_L),
    MASS("MSsR", 2000003, P_SS_R),
    MASS("MSb1", 1000005, P_SB_1),
    MASS("MSb2", 2000005, P_SB_2),
    ROW_OF_4("Zn", "NMIX", nmix, 1),
    ROW_OF_4("Zn", "NMIX", nmix, 2),
    ROW_OF_4("Zn", "NMIX", nmix, 3),
    ROW_OF_4("Zn", "NMIX", nmix, 4),
    MATRIX_OF_2("Zu", "UMIX", umix),
    MATRIX_OF_2("Zv", "VMIX", vmix),
    MATRIX_OF_2("Zl", "STAUMIX", staumix),
    MATRIX_OF_2("Zt", "STOPMIX", stopmix),
    MATRIX_OF_2("Zb", "SBOTMIX", sbotmix),
    DERIVED("MW", mass[P_W]),
    DERIVED("dMb", delta_mb),
};
const int model_parameter_count = COUNT_OF(model_parameters);

const model_parameter *model_parameter_find(span name)
{
    for (int i = 0; i < model_parameter_count; i++) {
        const char *known = model_parameters[i].name;
        if (strlen(known) == name.length && memcmp(known, name.start, name.length) == 0)
            return &model_parameters[i];
    }
    return NULL;
}

void model_parameter_suggest(suggestion *s)
{
    for (int i = 0; i < model_parameter_count; i++)
        suggestion_offer(s, model_parameters[i].name);
}

double model_parameter_value(const model_parameter *parameter, const mssm *model)
{
    double value;
    memcpy(&value, (const char *)model + parameter->offset, sizeof value);
    return value;
}

omegah_status model_parameter_set(const model_parameter *parameter, double value, slha *doc,
                                  omegah_error *err)
{
    if (!parameter->block[0])
        return fail(err, OMEGAH_USAGE, "%s is computed from other parameters and cannot be set",
                    parameter->name);
    const double stored = parameter->inverse ? 1 / value : value;
    if (!isfinite(stored))
        return fail(err, OMEGAH_USAGE, "%s cannot be set to %g", parameter->name, value);
    slha_key key = slha_key_of(parameter->block, parameter->rank, parameter->index[0], parameter->index[1]);
    reader r = {.doc = doc, .err = err};
    locate_sfermion_entry(&r, &key);
    if (r.status != OMEGAH_OK)
        return r.status;
    return slha_set(doc, key, stored, slha_find(doc, key) ? NULL : parameter->name) ? OMEGAH_OK
                                                                                    : fail_no_memory(err);
}
