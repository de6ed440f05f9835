/* One point can be written in many ways. None of them may change a result. */
#include "support/check.h"

#include "base/constants.h"
#include "model/parameters.h"
#include "model/read.h"
#include "observables/observables.h"
#include "support/contains.h"
#include "support/random.h"
#include "support/relic.h"
#include "support/spectrum.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>

static const char *const points[] = {"paper-sample",    "stau-mixed-1",   "stop-1",
                                     "sbottom-1",       "wino-1",         "sneutrino-1",
                                     "bino-higgsino-1", "paper-B-spheno", "tree-2"};

/* A document being rewritten, and the point that it must keep describing. */
typedef struct {
    slha *doc;
    const mssm *m;
    uint64_t seed;
    bool slha2;
} disguise;

static double random_sign(disguise *d)
{
    return random_below(&d->seed, 2) ? 1 : -1;
}

/* Any phase in SLHA2, a sign in SLHA1. */
static double complex random_phase(disguise *d)
{
    return d->slha2 ? cexp(I * random_between(&d->seed, 0, 2 * PI)) : random_sign(d);
}

static void set_row(disguise *d, const char *block, int row, const double *entries, int size,
                    double complex phase)
{
    char imaginary[16];
    snprintf(imaginary, sizeof imaginary, "IM%s", block);
    for (int j = 0; j < size; j++) {
        slha_set(d->doc, slha_key_of(block, 2, row + 1, j + 1), entries[j] * creal(phase), NULL);
        if (d->slha2)
            slha_set(d->doc, slha_key_of(imaginary, 2, row + 1, j + 1), entries[j] * cimag(phase), NULL);
    }
}

static void set_mass(disguise *d, int state, double mass)
{
    slha_set(d->doc, SLHA_KEY1("MASS", particles[state].pdg), mass, NULL);
}

static void disguise_electroweakinos(disguise *d)
{
    int order[4];
    random_order(&d->seed, 4, order);
    for (int i = 0; i < 4; i++) {
        const double mass = d->m->mass[P_N1 + order[i]];
        const bool imaginary = d->slha2 && mass < 0;
        set_mass(d, P_N1 + i, imaginary ? -mass : mass);
        set_row(d, "NMIX", i, d->m->nmix[order[i]], 4, random_sign(d) * (imaginary ? I : 1));
    }
    random_order(&d->seed, 2, order);
    for (int i = 0; i < 2; i++) {
        const double complex phase = random_phase(d);
        const double sign = random_sign(d);
        set_mass(d, P_C1 + i, sign * d->m->mass[P_C1 + order[i]]);
        set_row(d, "UMIX", i, d->m->umix[order[i]], 2, phase);
        set_row(d, "VMIX", i, d->m->vmix[order[i]], 2, sign * conj(phase));
    }
}

/* `states` are in SLHA2's column order; the third and the sixth are mixed by `pair`. */
static void disguise_sfermions(disguise *d, const char *slha1, const char *slha2, const particle states[6],
                               const double pair[2][2])
{
    int order[6];
    random_order(&d->seed, d->slha2 ? 6 : 2, order);
    if (!d->slha2) {
        for (int i = 0; i < 2; i++) {
            set_mass(d, states[2 + 3 * i], d->m->mass[states[2 + 3 * order[i]]]);
            set_row(d, slha1, i, pair[order[i]], 2, random_phase(d));
        }
        return;
    }
    slha_remove_block(d->doc, slha1);
    for (int i = 0; i < 6; i++) {
        double row[6] = {0};
        row[order[i]] = 1;
        if (order[i] % 3 == 2) {
            row[2] = pair[order[i] / 3][0];
            row[5] = pair[order[i] / 3][1];
        }
        set_mass(d, states[i], d->m->mass[states[order[i]]]);
        set_row(d, slha2, i, row, 6, random_phase(d));
    }
}

static void disguise_sneutrinos_and_trilinears(disguise *d)
{
    int order[3];
    random_order(&d->seed, 3, order);
    for (int i = 0; i < 3; i++) {
        double row[3] = {0};
        row[order[i]] = 1;
        set_mass(d, P_SNU_E + 2 * i, d->m->mass[P_SNU_E + 2 * order[i]]);
        set_row(d, "SNUMIX", i, row, 3, random_phase(d));
    }
    static const char *const blocks[][3] = {
        {"AU", "TU", "YU"}, {"AD", "TD", "YD"}, {"AE", "TE", "YE"}, {"AE", "TE", "YE"}};
    const double couplings[] = {d->m->a_top, d->m->a_bottom, d->m->a_tau, d->m->a_mu};
    for (int k = 0; k < 4; k++) {
        const int g = k < 3 ? 3 : 2;
        const double yukawa = random_between(&d->seed, 0.01, 1);
        slha_remove_block(d->doc, blocks[k][0]);
        slha_set(d->doc, slha_key_of(blocks[k][1], 2, g, g), couplings[k] * yukawa, NULL);
        slha_set(d->doc, slha_key_of(blocks[k][2], 2, g, g), yukawa, NULL);
    }
}

/* The document again, with its blocks and the lines of each in random order. */
static slha *shuffled(disguise *d)
{
    enum { MOST = 128 };
    const slha *doc = d->doc;
    int blocks[MOST], lines[MOST];
    text t = {0};
    assert_true(doc->block_count <= MOST);
    random_order(&d->seed, doc->block_count, blocks);
    for (int b = 0; b < doc->block_count; b++) {
        const slha_block *block = &doc->block[blocks[b]];
        assert_true(block->count <= MOST);
        text_printf(&t, "Block %s Q= %.17g\n", block->name[0] ? block->name : "UNKNOWN", block->scale);
        random_order(&d->seed, block->count, lines);
        for (int e = 0; e < block->count; e++)
            text_printf(&t, " %.*s\n", SPAN_ARGS(slha_span(doc, doc->entry[block->first + lines[e]].fields)));
    }
    slha *result = document_of_text(t.data);
    text_free(&t);
    return result;
}

/* Odd seeds give SLHA2. */
static slha *disguised_document(const char *name, const mssm *m, int seed)
{
    disguise d = {load_document(name), m, (uint64_t)seed, seed % 2};
    disguise_electroweakinos(&d);
    disguise_sfermions(&d, "STOPMIX", "USQMIX", (particle[]){P_SU_L, P_SC_L, P_ST_1, P_SU_R, P_SC_R, P_ST_2},
                       m->stopmix);
    disguise_sfermions(&d, "SBOTMIX", "DSQMIX", (particle[]){P_SD_L, P_SS_L, P_SB_1, P_SD_R, P_SS_R, P_SB_2},
                       m->sbotmix);
    disguise_sfermions(&d, "STAUMIX", "SELMIX",
                       (particle[]){P_SE_L, P_SMU_L, P_STAU_1, P_SE_R, P_SMU_R, P_STAU_2}, m->staumix);
    if (d.slha2)
        disguise_sneutrinos_and_trilinears(&d);
    slha *result = shuffled(&d);
    slha_free(d.doc);
    return result;
}

/* Calls `compare` with each point and `rounds` disguises of it. */
static void for_disguises(int rounds, void (*compare)(const mssm *got, const mssm *want))
{
    for (int i = 0; i < COUNT_OF(points); i++) {
        mssm want, got;
        load_spectrum(points[i], &want);
        for (int round = 0; round < rounds; round++) {
            const int seed = 1000 * i + round;
            slha *doc = disguised_document(points[i], &want, seed);
            note_list notes = {0};
            omegah_error err;
            if (mssm_read(doc, &got, &notes, &err) != OMEGAH_OK)
                fail_msg("%s, seed %d: %s", points[i], seed, err.message);
            if (has_note(&notes, NOTE_WARNING, ""))
                fail_msg("%s, seed %d: %s", points[i], seed, notes.item[0].text);
            for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++) {
                double listed = 0;
                slha_number(doc, SLHA_KEY1("MASS", mssm_file_pdg(&got, particles[p].pdg)), &listed, NULL);
                assert_close(fabs(listed), fabs(got.mass[p]), 0);
            }
            slha_free(doc);
            compare(&got, &want);
        }
    }
}

/* Rows agree up to a sign, which is returned. The files' nine digits set the tolerance, since SLHA2 rows are
 * made orthonormal. */
static double compare_rows(const double *got, const double *want, int size)
{
    double product = 0;
    for (int j = 0; j < size; j++)
        product += got[j] * want[j];
    const double sign = product < 0 ? -1 : 1;
    for (int j = 0; j < size; j++)
        assert_near(sign * got[j], want[j], 0, 1e-8);
    return sign;
}

static void compare_models(const mssm *got, const mssm *want)
{
    assert_int_equal(got->lsp, want->lsp);
    for (int i = 0; i < model_parameter_count; i++)
        if (model_parameters[i].name[0] != 'Z')
            assert_close(model_parameter_value(&model_parameters[i], got),
                         model_parameter_value(&model_parameters[i], want), 1e-7);
    for (int i = 0; i < 4; i++)
        compare_rows(got->nmix[i], want->nmix[i], 4);
    for (int i = 0; i < 2; i++) {
        assert_true(compare_rows(got->umix[i], want->umix[i], 2) ==
                    compare_rows(got->vmix[i], want->vmix[i], 2));
        compare_rows(got->stopmix[i], want->stopmix[i], 2);
        compare_rows(got->sbotmix[i], want->sbotmix[i], 2);
        compare_rows(got->staumix[i], want->staumix[i], 2);
    }
}

static void the_model_is_the_same(void **state)
{
    (void)state;
    for_disguises(30, compare_models);
}

static void compare_observables(const mssm *got, const mssm *want)
{
    for (int paper = 0; paper < 2; paper++) {
        const observable_options options = {.chosen = OBSERVABLES_ALL, .paper = paper};
        observables a, b;
        observables_compute(got, &options, &a, NULL);
        observables_compute(want, &options, &b, NULL);
        for (int k = 0; k < OBSERVABLE_COUNT; k++) {
            assert_true(a.result[k].status == OMEGAH_OK && b.result[k].status == OMEGAH_OK);
            /* Delta rho is a small difference of large terms, which magnifies the files' rounding. */
            assert_near(a.result[k].value, b.result[k].value, 1e-6, k == OBSERVABLE_DELTA_RHO ? 1e-9 : 0);
        }
    }
}

static void the_observables_are_the_same(void **state)
{
    (void)state;
    for_disguises(10, compare_observables);
}

static void compare_relic_densities(const mssm *got, const mssm *want)
{
    const relic_options options = {USUAL_RELIC_OPTIONS, .channel_cut = 0.01};
    relic_result a = relic_with_channels(got, options, NULL), b = relic_with_channels(want, options, NULL);
    assert_close(a.omega_h2, b.omega_h2, 1e-6);
    assert_close(a.x_f, b.x_f, 1e-6);
    assert_int_equal(a.channel_count, b.channel_count);
    for (int i = 0; i < a.channel_count; i++)
        assert_close(a.channels[i].fraction, b.channels[i].fraction, 1e-6);
    relic_result_free(&a);
    relic_result_free(&b);
}

static void the_relic_density_is_the_same(void **state)
{
    (void)state;
    for_disguises(6, compare_relic_densities);
}

/* In SLHA2 a code does not tell the flavour, so a name has to find its state through the mixing matrix. */
static void a_named_mass_is_set_on_the_state_of_that_flavour(void **state)
{
    (void)state;
    mssm original, changed;
    load_spectrum(points[0], &original);
    static const char *const names[] = {"MSeL", "MSmR", "MSnl",   "MSuR", "MScL", "MSdL",
                                        "At",   "Am",   "AlfEMZ", "SW",   "alpha"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        slha *doc = disguised_document(points[0], &original, 2 * i + 1);
        const model_parameter *parameter = model_parameter_find(span_of(names[i]));
        const double value = 1.01 * model_parameter_value(parameter, &original);
        assert_int_equal(model_parameter_set(parameter, value, doc, NULL), OMEGAH_OK);
        assert_int_equal(mssm_read(doc, &changed, NULL, NULL), OMEGAH_OK);
        assert_close(model_parameter_value(parameter, &changed), value, 1e-15);
        slha_free(doc);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_model_is_the_same),
        cmocka_unit_test(the_observables_are_the_same),
        cmocka_unit_test(the_relic_density_is_the_same),
        cmocka_unit_test(a_named_mass_is_set_on_the_state_of_that_flavour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
