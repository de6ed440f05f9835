/* relic_relic checks that merging the generations changes nothing. */
#include "relic/symmetry.h"

#include <math.h>

/* Twins whose masses agree to this are merged. Generators differ between them by up to about 1e-4. */
#define EQUAL_MASSES 3e-4

/* Pairs of the first and second generation. */
typedef struct {
    int count;
    particle twins[6][2];
} family_exchange;

// clang-format off
static const family_exchange exchanges[] = {
    {6, {{P_D, P_S}, {P_U, P_C}, {P_SD_L, P_SS_L}, {P_SU_L, P_SC_L}, {P_SD_R, P_SS_R}, {P_SU_R, P_SC_R}}},
    {5, {{P_E, P_MU}, {P_NU_E, P_NU_MU}, {P_SE_L, P_SMU_L}, {P_SNU_E, P_SNU_MU}, {P_SE_R, P_SMU_R}}},
};
// clang-format on

static void add_exchange(const family_exchange *exchange, mssm *point, symmetries *group)
{
    double *mass = point->mass;
    for (int i = 0; i < exchange->count; i++)
        if (fabs(mass[exchange->twins[i][0]] - mass[exchange->twins[i][1]]) >
            EQUAL_MASSES * mass[exchange->twins[i][0]])
            return;

    uint8_t swapped[STATE_COUNT];
    for (int state = 0; state < STATE_COUNT; state++)
        swapped[state] = (uint8_t)state;
    for (int i = 0; i < exchange->count; i++) {
        const particle a = exchange->twins[i][0], b = exchange->twins[i][1];
        mass[a] = mass[b] = (mass[a] + mass[b]) / 2;
        for (int anti = 0; anti < 2; anti++) {
            swapped[state_of(a) + anti] = (uint8_t)(state_of(b) + anti);
            swapped[state_of(b) + anti] = (uint8_t)(state_of(a) + anti);
        }
    }
    for (int n = 0; n < group->count; n++)
        for (int state = 0; state < STATE_COUNT; state++)
            group->image[group->count + n][state] = swapped[group->image[n][state]];
    group->count *= 2;
}

void find_symmetries(mssm *point, symmetries *group)
{
    group->count = 2;
    for (int state = 0; state < STATE_COUNT; state++) {
        group->image[0][state] = (uint8_t)state;
        group->image[1][state] = state_table[state].conjugate;
    }
    add_exchange(&exchanges[0], point, group);
    add_exchange(&exchanges[1], point, group);
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (fabs(point->mass[p]) < fabs(point->mass[point->lsp]))
            point->lsp = p;
}

/* The states of an image as the bytes of one number, each pair in ascending order. */
static inline uint32_t key_of(const uint8_t *image, const int *state, int legs)
{
    uint32_t key = 0;
    for (int i = 0; i < legs; i += 2) {
        const uint32_t a = image[state[i]], b = image[state[i + 1]];
        key = key << 16 | (a < b ? a << 8 | b : b << 8 | a);
    }
    return key;
}

int orbit_size(const symmetries *group, const int *state, int legs)
{
    const uint32_t own = key_of(group->image[0], state, legs);
    int fixed = 1;
    for (int n = 1; n < group->count; n++) {
        const uint32_t key = key_of(group->image[n], state, legs);
        if (key < own)
            return 0;
        fixed += key == own;
    }
    return group->count / fixed;
}

/* Only a symmetry that keeps the pair can keep the process, or lead to one that comes before it. */
void process_orbit_sizes(const symmetries *group, const int pair[2], int count, int (*finals)[2], int *sizes)
{
    const uint8_t *keeping[SYMMETRIES_MAX];
    int kept = 0;
    for (int n = 1; n < group->count; n++)
        if (key_of(group->image[n], pair, 2) == key_of(group->image[0], pair, 2))
            keeping[kept++] = group->image[n];
    for (int i = 0; i < count; i++) {
        const uint32_t own = key_of(group->image[0], finals[i], 2);
        int fixed = 1;
        bool first = true;
        for (int n = 0; n < kept; n++) {
            const uint32_t key = key_of(keeping[n], finals[i], 2);
            fixed += key == own;
            first &= key >= own;
        }
        sizes[i] = first * (group->count / fixed);
    }
}

int orbit_up_to_conjugation(const symmetries *group, const int state[4], int legs,
                            int images[SYMMETRIES_MAX][4])
{
    uint32_t seen[SYMMETRIES_MAX];
    int count = 0;
    for (int n = 0; n < group->count; n += 2) {
        int exchanged[4];
        for (int i = 0; i < 4; i++)
            exchanged[i] = i < legs ? group->image[n][state[i]] : state[i];
        const uint32_t plain = key_of(group->image[0], exchanged, 4),
                       conjugate = key_of(group->image[1], exchanged, 4);
        seen[count] = plain < conjugate ? plain : conjugate;
        int first = 0;
        while (seen[first] != seen[count])
            first++;
        for (int i = 0; i < 4; i++)
            images[count][i] = (int)(seen[count] >> (24 - 8 * i) & 0xff);
        count += first == count;
    }
    return count;
}
