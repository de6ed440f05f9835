#include "support/check.h"

#include <math.h>
#include <unistd.h>

#include "base/constants.h"
#include "signals/exclusion_file.h"
#include "signals/nucleon.h"
#include "signals/published_limits.h"
#include "support/spectrum.h"

#define PUBLIC_DATA SOURCE_DIR "/../shared/data/"

static void lz_has_its_published_figures(void **state)
{
    (void)state;
    double limit = 0;
    assert_true(exclusion_limit(&published_limits[0].curve, 40, &limit));
    assert_close(limit, 2.18e-12, 0.003);
    assert_true(exclusion_limit(&published_limits[0].curve, 1000, &limit));
    assert_close(limit, 3.03e-11, 0.003);
}

/* This also shows that the reader finds the limit among each file's columns. */
static void assert_equals_file(const exclusion_curve *shipped, const char *path, double tolerance)
{
    exclusion_curve file;
    omegah_error err;
    if (exclusion_read(path, &(exclusion_options){"cm2", signal_name(shipped->signal), NULL}, &file, &err))
        fail_msg("%s", err.message);
    for (const curve_point *p = file.point; p < file.point + file.count; p++) {
        double limit = 0;
        assert_true(exclusion_limit(shipped, p->mass, &limit));
        assert_close(limit, p->limit, tolerance);
    }
    exclusion_free(&file);
}

static void the_curves_are_the_collaborations_own(void **state)
{
    (void)state;
    if (access(PUBLIC_DATA, F_OK) != 0)
        skip();
    assert_equals_file(&published_limits[0].curve, PUBLIC_DATA "WIMPSI_LZ_2024_2410.17036.csv", 3e-4);
    assert_equals_file(&published_limits[1].curve, PUBLIC_DATA "WIMPSDn_LZ_2024_2410.17036.csv", 3e-4);
    assert_equals_file(&published_limits[2].curve, PUBLIC_DATA "WIMPSDp_LZ_2024_2410.17036.csv", 3e-4);
    assert_equals_file(&published_limits[3].curve, PUBLIC_DATA "WIMPSI_XENONnT_2025_2502.18005.csv", 3e-4);
    assert_equals_file(&neutrino_fog, PUBLIC_DATA "fog_Xe_SI.txt", 0.012);
}

/* Natural xenon has 54 protons among 131.4 nucleons. The Z's couplings to the two have opposite signs. */
static void xenon_weighs_protons_and_neutrons(void **state)
{
    (void)state;
    const char *const names[] = {"paper-sample", "lsp-sneutrino-1"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        mssm m;
        nucleon_cross_sections sigma;
        load_spectrum(names[i], &m);
        assert_int_equal(nucleon_scattering(&m, &default_form_factors, &sigma, NULL, NULL), OMEGAH_OK);
        const double share = 54 / 131.4, sign = m.lsp == P_N1 ? 1 : -1;
        assert_close(sigma.on_xenon,
                     square(sign * share * sqrt(sigma.spin_independent[PROTON]) +
                            (1 - share) * sqrt(sigma.spin_independent[NEUTRON])),
                     0.003);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lz_has_its_published_figures),
        cmocka_unit_test(the_curves_are_the_collaborations_own),
        cmocka_unit_test(xenon_weighs_protons_and_neutrons),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
