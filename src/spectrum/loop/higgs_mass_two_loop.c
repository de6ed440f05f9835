/* Two-loop tadpoles and Higgs mass matrices at zero momentum, in GeV^2: central differences of the effective
 * potential. They are exact for the terms that are quadratic in the fields, which are by far the largest. */
#include "spectrum/loop/higgs_mass.h"

#include "spectrum/loop/higgs_mass_potential.h"

#include <math.h>

/* The step in either field, over v. The quartic terms come out with an error of about its square. */
#define FIELD_STEP 0.02

/* The step in the relative phase of the doublets, on which the quadratic terms depend through its cosine. */
#define PHASE_STEP 0.2

typedef struct {
    const running_parameters *p;
    double ma2;
    higgs_fields centre;
    double step;
    double above[HIGGS_COUNT], below[HIGGS_COUNT]; /* the potential one step away in each field */
} stencil;

static double potential_at(const stencil *s, int down, int up, double phase)
{
    const higgs_fields fields = {s->centre.down + down * s->step, s->centre.up + up * s->step, phase};
    return two_loop_potential(s->p, s->ma2, fields);
}

static stencil first_derivatives(const running_parameters *p, double ma2, double tadpole[HIGGS_COUNT])
{
    stencil s = {.p = p, .ma2 = ma2, .centre = fields_for_derivatives(p)};
    s.step = FIELD_STEP * hypot(s.centre.down, s.centre.up);
    for (int i = 0; i < HIGGS_COUNT; i++) {
        const int down = i == HIGGS_DOWN, up = i == HIGGS_UP;
        s.above[i] = potential_at(&s, down, up, 0);
        s.below[i] = potential_at(&s, -down, -up, 0);
        tadpole[i] = (s.above[i] - s.below[i]) / (2 * s.step * (up ? s.centre.up : s.centre.down));
    }
    return s;
}

void higgs_two_loop_tadpoles(const running_parameters *p, double ma2, double tadpole[HIGGS_COUNT])
{
    first_derivatives(p, ma2, tadpole);
}

void higgs_two_loop_terms(const running_parameters *p, double ma2, higgs_two_loop *terms)
{
    const stencil s = first_derivatives(p, ma2, terms->tadpole);
    const double centre = potential_at(&s, 0, 0, 0), step2 = square(s.step);
    double mixed = (potential_at(&s, 1, 1, 0) + potential_at(&s, -1, -1, 0) - 2 * centre) / (2 * step2);
    for (int i = 0; i < HIGGS_COUNT; i++) {
        const double second = (s.above[i] + s.below[i] - 2 * centre) / step2;
        terms->even[i][i] = second - terms->tadpole[i];
        mixed -= second / 2;
    }
    terms->even[HIGGS_DOWN][HIGGS_UP] = terms->even[HIGGS_UP][HIGGS_DOWN] = mixed;

    const double field = hypot(s.centre.down, s.centre.up);
    const double heavy[HIGGS_COUNT] = {
        [HIGGS_DOWN] = -s.centre.up / field, [HIGGS_UP] = s.centre.down / field};
    terms->odd = (potential_at(&s, 0, 0, PHASE_STEP) - centre) / (1 - cos(PHASE_STEP)) /
                 square(field * heavy[HIGGS_DOWN] * heavy[HIGGS_UP]);

    /* For very heavy stops the derivatives were taken at enlarged fields (fields_for_derivatives). The
     * part of the CP-even matrix that is not the mass of the heavy doublet is proportional to the squared
     * fields, so it is scaled back. */
    const double shrink = square(p->vev[HIGGS_UP] / s.centre.up);
    for (int i = 0; i < HIGGS_COUNT; i++)
        for (int j = 0; j < HIGGS_COUNT; j++)
            terms->even[i][j] = shrink * terms->even[i][j] + (1 - shrink) * terms->odd * heavy[i] * heavy[j];
}
