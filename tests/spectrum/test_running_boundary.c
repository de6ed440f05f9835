/* The soft terms that cards prescribe: against closed formulas, and after running against two generators. */
#include "support/contains.h"

#include "spectrum/loop/boundary.h"
#include "support/spectrum.h"

/* `entries` follows the heading of MINPAR. */
static card card_of(card_kind kind, const char *entries)
{
    text content = {0};
    text_printf(&content, "BLOCK MODSEL\n 1 %d\nBLOCK MINPAR\n%s", (int)kind, entries);
    card c = {.doc = document_of_text(content.data)};
    text_free(&content);
    omegah_error err;
    if (card_read(&c, NULL, &err) || card_complete(&c, NULL, &err))
        fail_msg("%s", err.message);
    return c;
}

static running_parameters at_boundary(card_kind kind, const char *entries)
{
    const card c = card_of(kind, entries);
    running_parameters p = {.gauge = {0.5, 0.6, 0.9}, .yukawa = {0.7, 0.1, 0.1}, .higgs2 = {7, 8}};
    boundary_apply(&c, &p);
    slha_free(c.doc);
    return p;
}

#define SUGRA " 1 100\n 2 250\n 3 10\n 4 1\n 5 -300\nBLOCK EXTPAR\n"

static void extpar_overrides_the_universal_values(void **state)
{
    (void)state;
    running_parameters p = at_boundary(CARD_SUGRA, SUGRA " 2 -70\n 12 40\n 22 -900\n 35 -20\n 46 30\n");
    assert_true(p.gaugino[GROUP_U1] == 250 && p.gaugino[GROUP_SU2] == -70 && p.gaugino[GROUP_SU3] == 250);
    assert_true(p.trilinear[YUKAWA_TOP] == -300 && p.trilinear[YUKAWA_BOTTOM] == 40);
    assert_true(p.light_trilinear[YUKAWA_BOTTOM] == -300);
    assert_true(p.higgs2[HIGGS_DOWN] == 1e4 && p.higgs2[HIGGS_UP] == -900);
    assert_true(p.sfermion2[SOFT_E][0] == 1e4 && p.sfermion2[SOFT_E][1] == -400);
    assert_true(p.sfermion2[SOFT_U][2] == 900 && p.sfermion2[SOFT_D][2] == 1e4);
    p = at_boundary(CARD_SUGRA, SUGRA " 23 500\n 26 800\n");
    assert_true(p.higgs2[HIGGS_DOWN] == 7 && p.higgs2[HIGGS_UP] == 8);
}

static running_parameters with_messengers(double lambda, const char *more)
{
    char entries[128];
    format_portable(entries, sizeof entries, " 1 %.17g\n 2 1e6\n 3 10\n 4 1\n 5 3\n%s", lambda, more);
    return at_boundary(CARD_GMSB, entries);
}

static void assert_messenger_loops(double x, double gaugino_loop, double scalar_loop, double limit)
{
    const running_parameters p = with_messengers(1e6 * x, "");
    const double unit = 1e6 * x * LOOP_FACTOR * square(0.5);
    assert_close(p.gaugino[GROUP_U1], 3 * unit * gaugino_loop, limit);
    assert_close(p.sfermion2[SOFT_E][0], 3 * 1.2 * square(unit) * scalar_loop, limit);
    assert_true(p.trilinear[YUKAWA_TOP] == 0 && p.higgs2[HIGGS_UP] == p.sfermion2[SOFT_L][2]);
}

static void messenger_loops_have_their_limits(void **state)
{
    (void)state;
    /* The leading terms of the series, on both sides of the switch to it. */
    static const double small[] = {1e-6, 0.0199, -0.0201, 0.05};
    for (int i = 0; i < COUNT_OF(small); i++) {
        const double x2 = square(small[i]);
        assert_messenger_loops(small[i], 1 + x2 / 6 + x2 * x2 / 15, 1 + x2 / 36 - 11 * x2 * x2 / 450, 1e-9);
    }
    assert_messenger_loops(1 - 1e-12, 2 * log(2), 2 * log(2) * (1 + log(2)) - PI * PI / 6, 1e-8);
    const running_parameters all = with_messengers(1e5, "");
    const running_parameters fewer = with_messengers(1e5, "BLOCK EXTPAR\n 53 1\n");
    assert_close(3 * fewer.gaugino[GROUP_SU3], all.gaugino[GROUP_SU3], 1e-14);
    assert_true(fewer.gaugino[GROUP_SU2] == all.gaugino[GROUP_SU2]);
}

static void scales_and_refusals(void **state)
{
    (void)state;
    static const struct {
        card_kind kind;
        boundary_place place;
        const char *entries, *refusal;
        double scale, gravitino;
    } cases[] = {
        {CARD_SUGRA, BOUNDARY_UNIFICATION, SUGRA, NULL, 0, 0},
        {CARD_SUGRA, BOUNDARY_FIXED, SUGRA " 0 1e12\n", NULL, 1e12, 0},
        {CARD_SUGRA, BOUNDARY_STOPS, SUGRA " 0 -1\n", NULL, 0, 0},
        {CARD_SUGRA, BOUNDARY_FIXED, SUGRA " 0 1e20\n", "input scale", 1e20, 0},
        {CARD_AMSB, BOUNDARY_UNIFICATION, " 1 450\n 2 6e4\n 3 10\n 4 1\n", NULL, 0, 6e4},
        {CARD_GMSB, BOUNDARY_FIXED, " 1 1e5\n 2 2e5\n 3 10\n 4 1\n 5 1\n 6 2\n", NULL, 2e5, 9.484e-9},
        {CARD_GMSB, BOUNDARY_FIXED, " 1 2e5\n 2 2e5\n 3 10\n 4 1\n 5 1\n", "messenger is a tachyon", 2e5, 0},
        {CARD_GMSB, BOUNDARY_FIXED, " 1 10\n 2 20\n 3 10\n 4 1\n 5 1\n", "between M_Z and", 20, 0},
        {CARD_GMSB, BOUNDARY_FIXED, " 1 1e5\n 2 2e5\n 3 10\n 4 1\n 5 -1\n", "negative", 2e5, 0},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const card c = card_of(cases[i].kind, cases[i].entries);
        omegah_error err = {0};
        double scale = 0;
        assert_int_equal(boundary_check(&c, &err), cases[i].refusal ? OMEGAH_UNPHYSICAL : OMEGAH_OK);
        assert_contains(err.message, cases[i].refusal ? cases[i].refusal : "");
        assert_int_equal(boundary_scale(&c, &scale), cases[i].place);
        assert_true(scale == cases[i].scale);
        if (cases[i].gravitino > 0)
            assert_close(boundary_gravitino_mass(&c), cases[i].gravitino, 1e-3);
        slha_free(c.doc);
    }
}

/* The running parameters that SOFTSUSY 4.1.22 and SPheno 4.0.5 print for these cards. Their couplings are run
 * up, and the soft terms down. The difference grows with tan(beta), since they have the light Yukawa
 * couplings. */
static const struct {
    card_kind kind;
    const char *entries;
    double limit;
    running_parameters theirs;
} generated[] = {
    /* SOFTSUSY */
    {CARD_SUGRA,
     " 1 3401.14\n 2 2238.2\n 3 6.71447\n 4 -1\n 5 -2079.28\n",
     1e-4,
     {4058.81878,
      {0.471507867, 0.634403531, 0.990096357},
      {0.816622235, 0.0851332426, 0.0659895291},
      {1, 6.43379096},
      {1006.316, 1796.577, 4494.987},
      {-4226.133, -6778.239, -3316.52},
      {-5771.573, -7302.811, -3326.55},
      {{1.351655e+07, 1.351636e+07, 1.346275e+07},
       {1.218366e+07, 1.218329e+07, 1.207539e+07},
       {2.706306e+07, 2.706292e+07, 2.0767e+07},
       {2.570256e+07, 2.570235e+07, 1.305347e+07},
       {2.553279e+07, 2.553271e+07, 2.536188e+07}},
      {1.319673e+07, -6399712},
      0,
      0}},
    /* SOFTSUSY */
    {CARD_GMSB,
     " 1 178796\n 2 3.10191e7\n 3 9.48281\n 4 1\n 5 1\n",
     1e-4,
     {1547.50437,
      {0.46968778, 0.641270019, 1.04121292},
      {0.845592279, 0.123142457, 0.0954062798},
      {1, 9.19266691},
      {246.733, 456.8354, 1214.985},
      {-573.6304, -687.79, -88.02402},
      {-639.9544, -710.7968, -88.178},
      {{429287, 429283.8, 428317.9},
       {115828.3, 115821.8, 113875.6},
       {3084180, 3084172, 2741631},
       {2742664, 2742654, 2061642},
       {2703079, 2703072, 2688203}},
      {405103.6, -646192.9},
      0,
      0}},
    /* SOFTSUSY */
    {CARD_AMSB,
     " 1 1529.91\n 2 254945\n 3 8.8801\n 4 -1\n",
     3e-3,
     {3648.35398,
      {0.471643673, 0.636599833, 0.992699873},
      {0.811648762, 0.105383121, 0.0875753423},
      {1, 8.52828035},
      {2410.799, 779.1846, -4619.24},
      {4295.128, 9419.172, 2483.052},
      {7462.842, 10515.62, 2520.154},
      {{1384195, 1384040, 1339004},
       {1124409, 1124101, 1034046},
       {2.123932e+07, 2.123909e+07, 1.592754e+07},
       {2.148322e+07, 2.148297e+07, 1.112117e+07},
       {2.189243e+07, 2.189223e+07, 2.152941e+07}},
      {772781.6, -1.508538e+07},
      0,
      0}},
    /* SPheno */
    {CARD_SUGRA,
     " 1 743.296\n 2 2465.5\n 3 7.27299\n 4 1\n 5 -1079.74\nBLOCK EXTPAR\n 21 198659\n 22 589287\n",
     1e-4,
     {3748.90319,
      {0.471949686, 0.634554694, 0.989253147},
      {0.804559261, 0.0907521478, 0.0741758999},
      {1, 6.9156073},
      {1109.719, 1978.25, 4934.653},
      {-4250.887, -6366.826, -2443.72},
      {-5540.927, -6806.542, -2452.325},
      {{3047149, 3047103, 3034144},
       {1330505, 1330411, 1304042},
       {1.975206e+07, 1.975198e+07, 1.667834e+07},
       {1.802641e+07, 1.802629e+07, 1.183782e+07},
       {1.778589e+07, 1.778585e+07, 1.768233e+07}},
      {2515928, -6985582},
      0,
      0}},
    /* SPheno */
    {CARD_SUGRA,
     " 1 214.841\n 2 1768.97\n 3 18.3603\n 4 -1\n 5 273.149\n"
     "BLOCK EXTPAR\n 1 987.255\n 2 2636.46\n 3 1154.62\n",
     2e-3,
     {1888.87373,
      {0.470327632, 0.636276149, 1.02066488},
      {0.81818228, 0.244251358, 0.184483373},
      {1, 17.6729289},
      {432.005, 2126.871, 2396.681},
      {-2149.085, -2970.481, -954.1597},
      {-2707.248, -3196.936, -968.3407},
      {{2814980, 2814851, 2778560},
       {173950.5, 173683.7, 98683.09},
       {6801449, 6801387, 5718311},
       {4242580, 4242541, 2215998},
       {4210672, 4210583, 3998270}},
      {2445781, -389852.7},
      0,
      0}},
};

static void soft_terms_are_those_of_the_generators(void **state)
{
    (void)state;
    for (int n = 0; n < COUNT_OF(generated); n++) {
        const card c = card_of(generated[n].kind, generated[n].entries);
        const running_parameters *theirs = &generated[n].theirs;
        const double limit = generated[n].limit;
        running_parameters p = *theirs;
        double scale;
        assert_true(boundary_scale(&c, &scale) == BOUNDARY_FIXED ? running_run_couplings(&p, scale)
                                                                 : running_unify(&p));
        boundary_apply(&c, &p);
        assert_true(running_run(&p, theirs->scale));
        for (int i = 0; i < GROUP_COUNT; i++) {
            assert_close(p.gaugino[i], theirs->gaugino[i], 1e-5);
            assert_close(p.trilinear[i], theirs->trilinear[i], 2e-4);
            assert_close(p.light_trilinear[i], theirs->light_trilinear[i], 2e-4);
        }
        for (int i = 0; i < SOFT_COUNT * GENERATION_COUNT; i++)
            assert_close(p.sfermion2[i / 3][i % 3], theirs->sfermion2[i / 3][i % 3], limit);
        for (int i = 0; i < HIGGS_COUNT; i++)
            assert_close(p.higgs2[i], theirs->higgs2[i], limit);
        slha_free(c.doc);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extpar_overrides_the_universal_values),
        cmocka_unit_test(messenger_loops_have_their_limits),
        cmocka_unit_test(scales_and_refusals),
        cmocka_unit_test(soft_terms_are_those_of_the_generators),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
