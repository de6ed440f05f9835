#include "support/check.h"

#include <math.h>

#include "base/constants.h"
#include "observables/invisible.h"
#include "observables/observables.h"
#include "support/spectrum.h"

/* The width of the Z into one kind of massless neutrino. */
static double neutrino_width(const mssm *m)
{
    const double sin2 = square(m->sm.sin_theta_w);
    return m->sm.alpha_em * m->sm.mz / (24 * sin2 * (1 - sin2));
}

static double speed_cubed(const mssm *m, particle p)
{
    return pow(1 - square(2 * m->mass[p] / m->sm.mz), 1.5);
}

static void the_z_has_the_closed_forms(void **state)
{
    (void)state;
    mssm m;
    load_spectrum("z-funnel-1", &m);
    m.mass[P_N1] = 30;
    const double neutralinos =
        neutrino_width(&m) * square(square(m.nmix[0][2]) - square(m.nmix[0][3])) * speed_cubed(&m, P_N1);
    assert_close(invisible_width(&m, P_Z), neutralinos, 1e-9);

    m.mass[P_SNU_MU] = 40;
    assert_close(invisible_width(&m, P_Z), neutralinos + neutrino_width(&m) / 2 * speed_cubed(&m, P_SNU_MU),
                 1e-9);

    m.mass[P_STAU_1] = 35; /* now the sneutrino can decay into it */
    assert_close(invisible_width(&m, P_Z), neutralinos, 1e-9);

    load_spectrum("paper-sample", &m);
    assert_close(invisible_width(&m, P_Z), 0, 0);
}

static void the_higgs_boson_agrees_with_micromegas(void **state)
{
    (void)state;
    const struct {
        const char *name;
        double ratio; /* micrOMEGAs 6.0 */
    } points[] = {{"h-funnel-1", 0.00205}, {"z-funnel-1", 0.01615}, {"paper-sample", 0}};
    for (int i = 0; i < COUNT_OF(points); i++) {
        mssm m;
        prediction found = {0};
        load_spectrum(points[i].name, &m);
        assert_int_equal(observe_h_invisible(&m, &(observable_options){0}, &found, NULL, NULL), OMEGAH_OK);
        assert_close(found.value, points[i].ratio, 0.06);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_z_has_the_closed_forms),
        cmocka_unit_test(the_higgs_boson_agrees_with_micromegas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
