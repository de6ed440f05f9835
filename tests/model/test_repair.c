/* Signs that a file has lost and rows that it pairs with the wrong masses are restored, and nothing else is
 * touched. The properties are checked on the spectra in tests/data, and on all the reference spectra where a
 * folder of them lies beside the source. */
#include "support/check.h"

#include "base/constants.h"
#include "model/read.h"
#include "support/contains.h"
#include "support/random.h"
#include "support/spectrum.h"

#include <glob.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define REFERENCE SOURCE_DIR "/../shared/reference/spectra/*.slha"

static const particle neutralinos[] = {P_N1, P_N2, P_N3, P_N4};

typedef struct {
    mssm m;
    note_list notes;
} outcome;

/* Reads the document as a file would give it, with no entry marked as set by the user. */
static slha *read_as_file(const slha *doc, outcome *out)
{
    text written = {0};
    slha_write(doc, &written);
    slha *file = document_of_text(written.data);
    text_free(&written);
    omegah_error err;
    out->notes.count = 0;
    if (mssm_read(file, &out->m, &out->notes, &err) != OMEGAH_OK)
        fail_msg("%s: %s", doc->name, err.message);
    return file;
}

static bool is_repaired(const mssm *m)
{
    for (int p = 0; p < PARTICLE_COUNT; p++)
        if (m->repaired[p])
            return true;
    return false;
}

static bool same_numbers(const void *a, const void *b, size_t size)
{
    for (size_t i = 0; i < size / sizeof(double); i++)
        if (((const double *)a)[i] != ((const double *)b)[i])
            return false;
    return true;
}

#define SAME(field) same_numbers(a->field, b->field, sizeof a->field)

/* U and V may differ by the sign of a row in both, so they are compared through the matrix that they make. */
static bool same_point(const mssm *a, const mssm *b)
{
    for (int k = 0; k < 2; k++)
        for (int i = 0; i < 4; i++)
            if (a->umix[k][i / 2] * a->vmix[k][i % 2] != b->umix[k][i / 2] * b->vmix[k][i % 2])
                return false;
    return SAME(mass) && SAME(nmix) && SAME(stopmix) && SAME(sbotmix) && SAME(staumix) &&
           a->delta_mb == b->delta_mb;
}

/* Reads a spoilt document and frees it. What is repaired draws a warning, and written back it needs no
 * repair. */
static void read_spoilt(slha *doc, outcome *out)
{
    slha *file = read_as_file(doc, out);
    if (is_repaired(&out->m)) {
        assert_true(has_note(&out->notes, NOTE_WARNING, "MIX"));
        assert_int_equal(mssm_write_repairs(&out->m, file, NULL), OMEGAH_OK);
        outcome again;
        slha_free(read_as_file(file, &again));
        if (is_repaired(&again.m) || !same_point(&again.m, &out->m))
            fail_msg("%s is another point once its repairs are written", doc->name);
    }
    slha_free(file);
    slha_free(doc);
}

static double number_in(const slha *doc, slha_key key)
{
    double value = 0;
    assert_int_equal(slha_optional_number(doc, key, &value, NULL), OMEGAH_OK);
    return value;
}

static void set_mass(slha *doc, particle p, double mass)
{
    slha_set(doc, SLHA_KEY1("MASS", particles[p].pdg), mass, NULL);
}

static void permute_rows(slha *doc, const char *block, const int *order, int size)
{
    double entry[4][4];
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            entry[i][j] = number_in(doc, slha_key_of(block, 2, order[i] + 1, j + 1));
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            slha_set(doc, slha_key_of(block, 2, i + 1, j + 1), entry[i][j], NULL);
}

static slha *without_signs(const slha *doc, const mssm *m)
{
    slha *copy = slha_copy(doc);
    for (int i = 0; i < COUNT_OF(neutralinos); i++)
        set_mass(copy, neutralinos[i], fabs(m->mass[neutralinos[i]]));
    return copy;
}

/* Calls `check` on each spectrum, and returns the share for which it returned true. */
static double for_spectra(bool (*check)(const slha *doc, const mssm *m))
{
    glob_t files;
    if (glob(REFERENCE, 0, NULL, &files) != 0) {
        puts("only the spectra in tests/data are used: there is no " REFERENCE);
        assert_int_equal(glob(DATA_DIR "/spectra/*.slha", 0, NULL, &files), 0);
    }
    int count = 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        slha *doc;
        mssm m;
        assert_int_equal(slha_read(files.gl_pathv[i], &doc, NULL), OMEGAH_OK);
        assert_int_equal(mssm_read(doc, &m, NULL, NULL), OMEGAH_OK);
        count += check(doc, &m);
        slha_free(doc);
    }
    const double share = count / (double)files.gl_pathc;
    globfree(&files);
    return share;
}

static bool is_untouched(const slha *doc, const mssm *m)
{
    outcome out;
    slha_free(read_as_file(doc, &out));
    for (int i = 0; i < COUNT_OF(neutralinos); i++) {
        assert_true(m->mass[neutralinos[i]] ==
                    number_in(doc, SLHA_KEY1("MASS", m->file_pdg[neutralinos[i]])));
    }
    return !is_repaired(m) && !has_note(&out.notes, NOTE_WARNING, "clear");
}

static void correct_spectra_stay_as_they_are(void **state)
{
    (void)state;
    assert_true(for_spectra(is_untouched) == 1);
}

static bool regains_signs(const slha *doc, const mssm *m)
{
    outcome out, bare;
    read_spoilt(without_signs(doc, m), &out);
    slha *copy = without_signs(doc, m);
    slha_remove_block(copy, "MSOFT");
    slha_remove_block(copy, "EXTPAR");
    read_spoilt(copy, &bare);
    if (!same_numbers(bare.m.mass, m->mass, sizeof m->mass) && bare.m.mass[P_GLUINO] == m->mass[P_GLUINO] &&
        !has_note(&bare.notes, NOTE_WARNING, "not clear"))
        fail_msg("%s without MSOFT is misread in silence", doc->name);
    return same_point(&out.m, m) && has_note(&out.notes, NOTE_WARNING, "lost their signs");
}

static void dropped_signs_are_restored(void **state)
{
    (void)state;
    assert_true(for_spectra(regains_signs) == 1);
}

/* Whether each row has its own mass to 1%: states that are closer than loops can tell may change places. */
static bool rows_have_their_masses(const mssm *got, const mssm *want)
{
    for (int i = 0; i < COUNT_OF(neutralinos); i++)
        for (int j = 0; j < COUNT_OF(neutralinos); j++)
            if (same_numbers(got->nmix[i], want->nmix[j], sizeof got->nmix[i]) &&
                fabs(got->mass[neutralinos[i]] / want->mass[neutralinos[j]] - 1) > 0.01)
                return false;
    return true;
}

static bool regains_rows(const slha *doc, const mssm *m)
{
    bool always = true;
    uint64_t seed = doc->source_length;
    for (int round = 0; round < 6; round++) {
        const bool signed_masses = round > 1;
        slha *copy = signed_masses ? slha_copy(doc) : without_signs(doc, m);
        int order[4];
        random_order(&seed, 4, order);
        permute_rows(copy, "NMIX", order, 4);
        outcome out;
        read_spoilt(copy, &out);
        if (!rows_have_their_masses(&out.m, m) && !has_note(&out.notes, NOTE_WARNING, "not clear"))
            fail_msg("%s is misread in silence in round %d", doc->name, round);
        always &= !signed_masses || same_point(&out.m, m);
    }
    return always;
}

static void permuted_neutralino_rows_are_restored(void **state)
{
    (void)state;
    assert_true(for_spectra(regains_rows) == 1);
}

static bool regains_charginos(const slha *doc, const mssm *m)
{
    bool always = true;
    for (int fault = 0; fault < 6; fault++) {
        slha *copy = slha_copy(doc);
        if (fault < 2)
            permute_rows(copy, "UMIX", (int[]){1, 0}, 2);
        if (fault == 0)
            permute_rows(copy, "VMIX", (int[]){1, 0}, 2);
        for (int i = 0; i < 4 && fault >= 4; i++) { /* U for V, or both transposed */
            const int row = i / 2 + 1, column = i % 2 + 1;
            static const char *const names[] = {"UMIX", "VMIX"};
            for (int k = 0; k < 2; k++)
                slha_set(copy, slha_key_of(names[k], 2, row, column),
                         number_in(doc, fault == 4 ? slha_key_of(names[1 - k], 2, row, column)
                                                   : slha_key_of(names[k], 2, column, row)),
                         NULL);
        }
        if (fault == 2 || fault == 3) {
            const slha_key key = SLHA_KEY1("MASS", fault == 2 ? 1000024 : 1000037);
            slha_set(copy, key, -number_in(copy, key), NULL);
        }
        outcome out;
        read_spoilt(copy, &out);
        /* Transposing matrices that are nearly symmetric changes less than loops do. */
        const double skew = fabs(m->umix[0][1] - m->umix[1][0]) + fabs(m->vmix[0][1] - m->vmix[1][0]);
        always &= same_point(&out.m, m) || (fault == 5 && skew < 0.05);
    }
    return always;
}

static void chargino_signs_and_rows_are_restored(void **state)
{
    (void)state;
    assert_true(for_spectra(regains_charginos) == 1);
}

/* An exchange shows only if the two masses differ by more than loops can explain. A few spectra have their
 * soft masses at M_Z, and so far from the pole masses that they fit neither way; those are left as they are.
 */
static bool regains_sfermions(const slha *doc, const mssm *m)
{
    static const struct {
        const char *block;
        particle light, heavy;
    } pairs[] = {{"STOPMIX", P_ST_1, P_ST_2}, {"SBOTMIX", P_SB_1, P_SB_2}, {"STAUMIX", P_STAU_1, P_STAU_2}};
    bool always = true;
    for (int k = 0; k < COUNT_OF(pairs); k++) {
        slha *copy = slha_copy(doc);
        permute_rows(copy, pairs[k].block, (int[]){1, 0}, 2);
        outcome out;
        read_spoilt(copy, &out);
        if (is_repaired(&out.m) && !same_point(&out.m, m))
            fail_msg("%s is repaired wrongly when the rows of %s are exchanged", doc->name, pairs[k].block);
        const bool shows = m->mass[pairs[k].heavy] > 1.15 * m->mass[pairs[k].light];
        always &= !shows || is_repaired(&out.m);
    }
    return always;
}

static void exchanged_sfermion_rows_are_restored(void **state)
{
    (void)state;
    assert_true(for_spectra(regains_sfermions) > 0.9);
}

/* The sign shows only where the mixing moves the masses by more than loops do. */
static bool regains_angles(const slha *doc, const mssm *m)
{
    bool always = true;
    for (int staus = 0; staus < 2; staus++) {
        const char *block = staus ? "STAUMIX" : "SBOTMIX";
        slha *copy = slha_copy(doc);
        mixing_negate_column(copy, block, 2, NULL);
        outcome out;
        read_spoilt(copy, &out);
        if (out.m.reversed[staus ? P_STAU_1 : P_SB_1] && !same_point(&out.m, m))
            fail_msg("%s is repaired wrongly when the angle of %s is reversed", doc->name, block);
        const double mixing = m->sm.mtau * fabs(m->a_tau - m->mu * m->tan_beta);
        if (staus && mixing > 0.05 * square(m->mass[P_STAU_2])) {
            if (!has_note(&out.notes, NOTE_WARNING, block))
                fail_msg("%s is misread in silence when the angle of %s is reversed", doc->name, block);
            always = same_point(&out.m, m);
        }
    }
    return always;
}

static void reversed_sfermion_angles_are_restored(void **state)
{
    (void)state;
    assert_true(for_spectra(regains_angles) > 0.9);
}

static bool keeps_edits(const slha *doc, const mssm *m)
{
    /* A factor for the mass of each state in `edited`; all masses are then written without signs. */
    static const particle edited[] = {P_N1, P_N2, P_N3, P_N4, P_C1, P_C2, P_ST_1, P_STAU_1, P_SNU_TAU};
    static const double factors[][COUNT_OF(edited)] = {{0.5, 1.5, 300, 300, 1.5, 300, 1, 1, 1},
                                                       {0.7, 300, 300, 300, 300, 300, 0.5, 300, 300},
                                                       {0.01, 1, 1, 1, 1, 1, 1, 0.5, 300}};
    bool always = true;
    for (int k = 0; k < COUNT_OF(factors); k++) {
        slha *copy = slha_copy(doc);
        for (int i = 0; i < COUNT_OF(edited); i++)
            set_mass(copy, edited[i], factors[k][i] * fabs(m->mass[edited[i]]));
        outcome out;
        read_spoilt(copy, &out);
        always &= !is_repaired(&out.m);
    }
    return always;
}

static void masses_edited_by_hand_stay_as_they_are(void **state)
{
    (void)state;
    assert_true(for_spectra(keeps_edits) == 1);
}

static bool obeys_overrides(const slha *doc, const mssm *m)
{
    static const slha_key keys[] = {
        {"HMIX", 1, {1}, 0},       {"MSOFT", 1, {1}, 0},      {"MSOFT", 1, {2}, 0},     {"AU", 2, {3, 3}, 0},
        {"MASS", 1, {1000022}, 0}, {"MASS", 1, {1000025}, 0}, {"MASS", 1, {1000024}, 0}};
    (void)m;
    for (int i = 0; i < COUNT_OF(keys); i++) {
        slha *copy = slha_copy(doc);
        slha_set(copy, keys[i], -number_in(copy, keys[i]), NULL);
        mssm changed;
        assert_int_equal(mssm_read(copy, &changed, NULL, NULL), OMEGAH_OK);
        if (is_repaired(&changed))
            fail_msg("%s is repaired after %s is set", doc->name, slha_key_text(keys[i]).text);
        slha_free(copy);
    }
    return true;
}

static void a_sign_that_the_user_sets_is_kept(void **state)
{
    (void)state;
    assert_true(for_spectra(obeys_overrides) == 1);
}

static void softsusys_bino_is_not_read_as_a_wino(void **state)
{
    (void)state;
    slha *doc;
    assert_int_equal(slha_read(DATA_DIR "/faults/softsusy-rows-1.slha", &doc, NULL), OMEGAH_OK);
    for (int overridden = 0; overridden < 2; overridden++) {
        if (overridden) {
            set_mass(doc, P_N1, 455);
            slha_set(doc, SLHA_KEY1("HMIX", 2), 30, NULL);
        }
        outcome out = {0};
        assert_int_equal(mssm_read(doc, &out.m, &out.notes, NULL), OMEGAH_OK);
        assert_close(out.m.nmix[0][0], 0.999114672, 0);
        assert_true(
            has_note(&out.notes, NOTE_WARNING, "MASS 1000022 goes with row 2, 1000023 goes with row 1"));
    }
    slha_free(doc);
}

/* Isajet's charginos are several per cent from their neutral partners. */
static void isajets_charginos_do_not_hinder_a_repair(void **state)
{
    (void)state;
    slha *doc;
    mssm m;
    assert_int_equal(slha_read(SOURCE_DIR "/tests/model/recorded/isajet-light-chargino.slha", &doc, NULL),
                     OMEGAH_OK);
    assert_int_equal(mssm_read(doc, &m, NULL, NULL), OMEGAH_OK);
    assert_true(is_untouched(doc, &m) && regains_rows(doc, &m));
    outcome out;
    read_spoilt(without_signs(doc, &m), &out);
    assert_true(same_point(&out.m, &m));
    slha_free(doc);
}

/* Turning the bino and wino rows into each other leaves a matrix that no pairing makes right. */
static void a_mixing_angle_that_does_not_fit_is_named(void **state)
{
    (void)state;
    static const struct {
        double angle;
        const char *words;
    } cases[] = {{0.4, "by about 0.4 rad"}, {PI / 4, "not clear"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        slha *doc;
        assert_int_equal(slha_read(DATA_DIR "/faults/softsusy-rows-1.slha", &doc, NULL), OMEGAH_OK);
        mssm m;
        assert_int_equal(mssm_read(doc, &m, NULL, NULL), OMEGAH_OK);
        const double c = cos(cases[i].angle), s = sin(cases[i].angle);
        for (int j = 0; j < 4; j++) {
            slha_set(doc, SLHA_KEY2("NMIX", 1, j + 1), c * m.nmix[0][j] + s * m.nmix[1][j], NULL);
            slha_set(doc, SLHA_KEY2("NMIX", 2, j + 1), c * m.nmix[1][j] - s * m.nmix[0][j], NULL);
        }
        outcome out;
        read_spoilt(doc, &out);
        assert_false(is_repaired(&out.m));
        assert_true(has_note(&out.notes, NOTE_WARNING, cases[i].words));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(correct_spectra_stay_as_they_are),
        cmocka_unit_test(dropped_signs_are_restored),
        cmocka_unit_test(permuted_neutralino_rows_are_restored),
        cmocka_unit_test(chargino_signs_and_rows_are_restored),
        cmocka_unit_test(exchanged_sfermion_rows_are_restored),
        cmocka_unit_test(reversed_sfermion_angles_are_restored),
        cmocka_unit_test(masses_edited_by_hand_stay_as_they_are),
        cmocka_unit_test(a_sign_that_the_user_sets_is_kept),
        cmocka_unit_test(softsusys_bino_is_not_read_as_a_wino),
        cmocka_unit_test(isajets_charginos_do_not_hinder_a_repair),
        cmocka_unit_test(a_mixing_angle_that_does_not_fit_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
