#include "sommerfeld/strong_coupling.h"

#include <math.h>

/* 1/alpha_s is nearly linear in ln Q: with this many nodes, interpolation is good to 1e-4 above 10 GeV. */
#define NODES_PER_OCTAVE 2

/* Each round gains a factor of 4 to 8. A fixed number of them keeps the result smooth. */
enum { BOHR_ROUNDS = 6 };
#define FIRST_GUESS 0.12

void strong_coupling_init(strong_coupling *table, const scheme *s, double highest)
{
    table->count = (int)fmin(COUPLING_NODES, 2 + NODES_PER_OCTAVE * log2(fmax(highest, 1)));
    for (int i = 0; i < table->count; i++) {
        const double scale = exp2((double)i / NODES_PER_OCTAVE + s->options.scale_shift);
        table->inverse[i] = 1 / (s->options.tree ? s->point->sm.alpha_s : qcd_alpha_s(&s->point->qcd, scale));
    }
}

double strong_coupling_at(const strong_coupling *table, double scale)
{
    const double place = scale > 1 ? NODES_PER_OCTAVE * log2(scale) : 0;
    const int i = place < table->count - 2 ? (int)place : table->count - 2;
    return 1 / (table->inverse[i] + (place - i) * (table->inverse[i + 1] - table->inverse[i]));
}

double bohr_momentum(const strong_coupling *table, double mass)
{
    double momentum = mass * FIRST_GUESS;
    for (int i = 0; i < BOHR_ROUNDS; i++)
        momentum = mass * strong_coupling_at(table, momentum);
    return momentum;
}
