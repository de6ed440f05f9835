#include "support/check.h"

#include <math.h>
#include <string.h>

#include "signals/exclusion_file.h"

static void assert_curve(const char *content, const exclusion_options *options, signal_kind signal)
{
    exclusion_curve curve;
    omegah_error err;
    if (exclusion_parse(span_of(content), "c", options, &curve, &err) != OMEGAH_OK)
        fail_msg("%s", err.message);
    assert_int_equal(curve.signal, signal);
    const double masses[] = {10, 100, 1000, 2000, 4000}, want[] = {1e-8, 1e-9, 1e-10, 2e-10, 4e-10};
    double limit;
    for (int i = 0; i < 5; i++) {
        assert_true(exclusion_limit(&curve, masses[i], &limit));
        assert_close(limit, want[i], 1e-12);
    }
    assert_false(exclusion_limit(&curve, 9.99, &limit));
    assert_false(exclusion_limit(&curve, 4001, &limit));
    assert_false(exclusion_limit(&curve, NAN, &limit));
    exclusion_free(&curve);
}

static void one_curve_in_many_spellings(void **state)
{
    (void)state;
    assert_curve("# unit: pb\n10 1e-8\n1000 1e-10\n4000 4e-10\n", NULL, SIGNAL_SI_P);
    assert_curve("#Unit : CM^2\n# source: a paper\n\n10,1e-44\n 1000 ,\t1D-46 # best\n4000, 4e-46", NULL,
                 SIGNAL_SI_P);
    assert_curve("4 0.4\n1 0.1\n0.01 10\n# mass unit: TeV\n# signal: sigma_sd_n\n",
                 &(exclusion_options){"zb", NULL, NULL}, SIGNAL_SD_N);
    assert_curve("# Spin-dependent, m [TeV]\n# Units = zb\n# mass_units: TeV\n# signal = sigma_sd_n\n"
                 "4 0.4\n1 0.1\n0.01 10\n",
                 NULL, SIGNAL_SD_N);
    assert_curve("# unit: pb\n\"10\";\"1e-8\"\n1000;1e-10;\n4000;4e-10\n;;\n", NULL, SIGNAL_SI_P);
    assert_curve("# unit: cm3/s\n10 1e-8\n1000 1e-10\n4000 4e-10\n",
                 &(exclusion_options){"cm^3/s", NULL, NULL}, SIGNAL_SIGMA_V);
}

static void headings_say_what_the_columns_hold(void **state)
{
    (void)state;
    const exclusion_options in_pb = {.unit = "pb"};
    assert_curve("LZ,\nX,Y\n4000,4e-10\n10,1e-8\n1000,1e-10\n10,1e-8\n", &in_pb, SIGNAL_SI_P);
    assert_curve("# SD neutron limit, cm2, 13 TeV\n10 1e-44\n1000 1e-46\n4000 4e-46\n", NULL, SIGNAL_SD_N);
    assert_curve(
        "#: name: spin-dependent WIMP-proton\n\nExpected,$\\sigma$ observed [cm$^{2}$],$m_\\chi$ [TeV/c^2]\n"
        "1,1e-44,0.01\n1,1e-46,1\n1,4e-46,4\n",
        NULL, SIGNAL_SD_P);
    assert_curve("#mass,sensitivity_0,upper_limit\n10,1,1e-8\n1000,1,1e-10\n4000,1,4e-10\n", &in_pb,
                 SIGNAL_SI_P);
    assert_curve("# column: 3\n10;1;1,0e-8\n1000;1;1,0e-10\n4000;1;4,0e-10\n", &in_pb, SIGNAL_SI_P);

    static const char ecsv[] =
        "# %ECSV 0.9\n# - {name: mass , unit: TeV, datatype: float32}\n"
        "# - {name: draco, unit: cm3s-1}\n# - {name: sigmav, unit: cm3s-1}\n"
        "# - {channel: \"WW\"}\nmass draco sigmav\n0.01 1 1e-8\n1 1 1e-10\n4 1 4e-10\n";
    assert_curve(ecsv, NULL, SIGNAL_SIGMA_V);
    exclusion_curve curve;
    assert_int_equal(exclusion_parse(span_of(ecsv), "c", NULL, &curve, NULL), OMEGAH_OK);
    assert_string_equal(curve.channel->name, "WW");
    exclusion_free(&curve);

    const struct {
        const char *name, *heading, *unit;
        int signal; /* -1 for a refusal */
    } cases[] = {
        {"WIMPSDn_LZ.csv", "", "pb", SIGNAL_SD_N},
        {"lz_sd.csv", "", "pb", -1},
        {"SDSS.csv", "# SIDE BAND, n = 3", "pb", SIGNAL_SI_P},
        {"c", "mass,sigmaSDp_pb", NULL, SIGNAL_SD_P},
        {"c", "mass,$\\sigma^{SD}_{n}$", "pb", SIGNAL_SD_N},
        {"c", "mass,$\\sigma_{\\chi p}^{\\rm SD}$", "pb", SIGNAL_SD_P},
        {"c", "# axial-vector WIMP-proton coupling", "pb", SIGNAL_SD_P},
        {"c", "# WIMP-electron cross section", "pb", -1},
        {"c", "mass,limit [nb]", "pb", -1},
        {"c", "# gamma gamma line search", "cm3/s", -1},
        {"fermi_bb.txt", "", "cm3/s", -1},
        {"fermi_bb.txt", "# channel: total", "cm3/s", SIGNAL_SIGMA_V},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        char content[200];
        format_portable(content, sizeof content, "%s\n1,1\n2,2\n", cases[i].heading);
        const omegah_status status = exclusion_parse(
            span_of(content), cases[i].name, &(exclusion_options){.unit = cases[i].unit}, &curve, NULL);
        if ((status ? -1 : (int)curve.signal) != cases[i].signal)
            fail_msg("%s, %s", cases[i].name, cases[i].heading);
        exclusion_free(&curve);
    }
}

static void bad_curves_name_line_and_cause(void **state)
{
    (void)state;
    const struct {
        const char *content;
        exclusion_options options;
        omegah_status status;
        const char *message;
    } cases[] = {
        {"", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "two points"},
        {"1 1\n2 2\n", {NULL, NULL, NULL}, OMEGAH_BAD_INPUT, "unit of the limit is not stated"},
        {"1 1\n2 2\n", {"acre", NULL, NULL}, OMEGAH_USAGE, "'acre'"},
        {"1 1\n2 2\n", {"pb", "sigma", NULL}, OMEGAH_USAGE, "sigma_si_p, sigma_si_n"},
        {"1 1\n2 2\n", {"pb", "sigma_v", NULL}, OMEGAH_BAD_INPUT, "pb is not a unit of sigma_v"},
        {"1 1\n# unit: cm2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:2: the unit is cm2 here"},
        {"# mass unit: keV\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: the mass unit cannot be"},
        {"# m [TeV]\n# m [GeV]\n1 1\n2 2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:2: "},
        {"# Spin-dependent\n1 1\n2 2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "not the default, sigma_si_p"},
        {"# SI and SD on the proton\n1 1\n2 2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: this heading"},
        {"m,limit [10^-45 cm^2]\n1,1\n2,2\n", {NULL, NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: a heading says"},
        {"log10(m),limit\n1,1\n2,2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: a heading says"},
        {"m,limit [fb]\n1,1\n2,2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: the unit is fb here"},
        {"# channel: gamma gamma\n1 1\n2 2\n",
         {"cm3/s", NULL, NULL},
         OMEGAH_BAD_INPUT,
         "channel gamma gamma"},
        {"1 1e-46\n2 1e-47\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "1e-46 pb is no limit"},
        {"1 1e-9\n2 1e-10\n", {"cm2", NULL, NULL}, OMEGAH_BAD_INPUT, "1e-09 cm2 is no limit"},
        {"1 1\n2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:2: column 2 has no value"},
        {"1 1 1\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: it is not clear which of the 3 columns"},
        {"m LZ PandaX\n1 1 1\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: it is not clear"},
        {"1,1\n#N/A,1\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:2: '#N/A' in column 1"},
        {"1 nan\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: 'nan' in column 2"},
        {"1 -45\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:1: mass and limit must be positive"},
        {"1 1\n1 2\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "c:2: the mass 1 has another limit in line 1"},
        {"1 2\n3 1\n5 2\n4 9\n2 9\n", {"pb", NULL, NULL}, OMEGAH_BAD_INPUT, "closed contour"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        exclusion_curve curve;
        omegah_error err;
        assert_int_equal(exclusion_parse(span_of(cases[i].content), "c", &cases[i].options, &curve, &err),
                         cases[i].status);
        if (!strstr(err.message, cases[i].message))
            fail_msg("%s", err.message);
        assert_null(curve.point);
    }
    exclusion_curve curve;
    assert_int_equal(exclusion_read(DATA_DIR "/no-such-curve", NULL, &curve, NULL), OMEGAH_BAD_INPUT);
}

static void a_long_curve_keeps_every_point(void **state)
{
    (void)state;
    text content = {0};
    for (int i = 1; i <= 1000; i++)
        text_printf(&content, "%d %d\n", i, 1 + i % 7);
    exclusion_curve curve;
    assert_int_equal(
        exclusion_parse(text_span(&content), "c", &(exclusion_options){"pb", NULL, NULL}, &curve, NULL),
        OMEGAH_OK);
    for (int i = 1; i <= 1000; i++) {
        double limit;
        assert_true(exclusion_limit(&curve, i, &limit));
        assert_close(limit, 1 + i % 7, 1e-14);
    }
    exclusion_free(&curve);
    text_free(&content);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_curve_in_many_spellings),
        cmocka_unit_test(headings_say_what_the_columns_hold),
        cmocka_unit_test(bad_curves_name_line_and_cause),
        cmocka_unit_test(a_long_curve_keeps_every_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
