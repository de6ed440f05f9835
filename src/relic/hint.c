/* Each guess scales the tree-level parts of 1/Omega. relic_effects holds the guesses against the real
 * factors, and docs/physics.md says how often the note is right. */
#include "relic/hint.h"
#include "base/constants.h"
#include "model/running_gauge.h"
#include "relic/higgs_processes.h"
#include "relic/long_range.h"

#include <stdio.h>
#include <string.h>

/* The change of Omega h^2 that earns the note, and that from which an effect is named in it. */
#define NOTED_CHANGE 0.1
#define NAMED_CHANGE 0.04

/* Omega h^2 falls with this power of the rate, a little under 1, since a higher rate delays the freeze-out.
 */
#define RATE_POWER 0.96

/* The part of a sparticle's couplings that is SU(2)'s and not hypercharge's. */
static double weak_share(const mssm *point, particle p)
{
    static const particle neutralinos[] = {P_N1, P_N2, P_N3, P_N4};
    for (int i = 0; i < COUNT_OF(neutralinos); i++)
        if (p == neutralinos[i])
            return 1 - square(point->nmix[i][0]);
    if (p == P_STAU_1 || p == P_STAU_2)
        return square(point->staumix[p == P_STAU_2][0]);
    return p != P_SE_R && p != P_SMU_R;
}

/* Each colourless sparticle of a pair brings one electroweak coupling into the amplitude. */
static double guess_running_gauge(const rate_set *rates)
{
    const mssm *point = &rates->point;
    const gauge_couplings low = gauge_couplings_at(&point->sm, point->sm.mz),
                          high = gauge_couplings_at(&point->sm, 2 * rates->thermal.table.mass);
    const double weak = square(high.g / low.g), hypercharge = square(high.g_prime / low.g_prime);
    double change[PARTICLE_COUNT], sum = 0;
    for (int p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        change[p] = particles[p].colours > 1 ? 1 : hypercharge + (weak - hypercharge) * weak_share(point, p);
    for (int i = 0; i < rates->count; i++) {
        const rate_process *p = &rates->processes[i];
        sum += p->part * change[field_of(p->state[0])] * change[field_of(p->state[1])];
    }
    return pow(sum / rates->total, -RATE_POWER);
}

relic_factors guess_factors(rate_set *rates, const relic_options *options)
{
    relic_factors guess = {.running_gauge = 1, .higgs_loops = 1, .sommerfeld = 1, .bound_states = 1};
    if (!(rates->total > 0))
        return guess;
    if (!options->running_gauge && !options->sommerfeld)
        guess.running_gauge = guess_running_gauge(rates);
    if (!options->higgs_loops)
        guess.higgs_loops = pow(1 + guess_higgs_loops(rates), -RATE_POWER);
    if (options->sommerfeld && options->bound_states)
        return guess;
    const double forces = long_range_estimate(rates, true, false);
    if (!options->sommerfeld)
        guess.sommerfeld = forces;
    if (!options->bound_states)
        guess.bound_states = long_range_estimate(rates, true, true) / forces;
    return guess;
}

enum { LIST_LENGTH = 96 };

/* Makes "a", "a and b" or "a, b and c". */
static void append_to_list(char list[LIST_LENGTH], const char *item, int index, int count)
{
    const size_t used = strlen(list);
    snprintf(list + used, LIST_LENGTH - used, "%s%s",
             index == 0           ? ""
             : index == count - 1 ? " and "
                                  : ", ",
             item);
}

void note_on_missing_effects(const relic_factors *guess, note_list *notes)
{
    const struct {
        double factor;
        const char *cause, *option;
    } effects[] = {{guess->sommerfeld, "long-range forces", "--sommerfeld"},
                   {guess->bound_states, "bound states", "--bound-states"},
                   {guess->higgs_loops, "Higgs loops", "--higgs-loops"},
                   {guess->running_gauge, "running gauge couplings", "--running-gauge"}};
    double product = 1;
    for (int i = 0; i < COUNT_OF(effects); i++)
        product *= effects[i].factor;

    /* Running couplings offset a part of a wino's Sommerfeld effect, which still deserves the note. */
    if (!(fabs(product - 1) > (fabs(guess->sommerfeld - 1) > NOTED_CHANGE ? NAMED_CHANGE : NOTED_CHANGE)))
        return;

    /* Only effects that act in the direction of the whole are its causes. */
    double change[COUNT_OF(effects)], largest = 0;
    for (int i = 0; i < COUNT_OF(effects); i++) {
        change[i] = product > 1 ? effects[i].factor - 1 : 1 - effects[i].factor;
        largest = fmax(largest, change[i]);
    }
    int named[COUNT_OF(effects)], count = 0;
    for (int i = 0; i < COUNT_OF(effects); i++)
        if (change[i] >= fmin(NAMED_CHANGE, largest))
            named[count++] = i;
    char causes[LIST_LENGTH] = "", options[LIST_LENGTH] = "";
    for (int i = 0; i < count; i++) {
        append_to_list(causes, effects[named[i]].cause, i, count);
        append_to_list(options, effects[named[i]].option, i, count);
    }
    note(notes, NOTE_INFO,
         "%s probably change Omega h^2 by more than 10%%: see %s, or --best for every effect", causes,
         options);
}
