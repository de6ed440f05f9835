#include "api/option_table.h"

#include "base/constants.h"

#include <string.h>

bool next_item(span *rest, char separator, span *item)
{
    if (!rest->start)
        return false;
    const char *end = memchr(rest->start, separator, rest->length);
    const size_t length = end ? (size_t)(end - rest->start) : rest->length;
    *item = span_trim((span){rest->start, length});
    *rest = end ? span_after(*rest, length + 1) : (span){0};
    return true;
}

value_type option_value_type(option which)
{
    const option_kind kind = option_table[which].kind;
    return kind == TAKES_NUMBER ? VALUE_NUMBER : kind == TAKES_NOTHING ? VALUE_SWITCH : VALUE_TEXT;
}

bool option_names_file(option which, const char *value)
{
    if (which == OPTION_DOF)
        return strcmp(value, "borsanyi") != 0 && strcmp(value, "saikawa-shirai") != 0;
    return which == OPTION_LIMIT;
}

static omegah_status split_assignment(span item, span *name, double *value, omegah_error *err)
{
    span rest = item;
    next_item(&rest, '=', name);
    if (!rest.start || name->length == 0)
        return fail(err, OMEGAH_USAGE, "'%s' is not of the form NAME=NUMBER", excerpt_of(item).text);
    if (!parse_double(span_trim(rest), value))
        return fail(err, OMEGAH_USAGE, "in '%s' the value is not a number", excerpt_of(item).text);
    return OMEGAH_OK;
}

static omegah_status apply_set(omegah_options *o, const char *value, omegah_error *err)
{
    named_values list = {0};
    omegah_status status = OMEGAH_OK;
    for (span rest = span_of(value), item, name; !status && next_item(&rest, ',', &item);) {
        double number = 0;
        status = split_assignment(item, &name, &number, err);
        if (!status)
            values_put_number(&list, name, number);
    }
    if (!status)
        status = overrides_check(&list, err);
    if (status) {
        values_free(&list);
        return status;
    }
    values_free(&o->overrides);
    o->overrides = list;
    return OMEGAH_OK;
}

static omegah_status apply_msugra(omegah_options *o, const char *value, omegah_error *err)
{
    msugra point;
    const omegah_status status = spectrum_parse_msugra(value, &point, err);
    if (!status)
        o->gut = point;
    return status;
}

static omegah_status apply_dof(omegah_options *o, const char *value, omegah_error *err)
{
    dof_table *table = NULL;
    const omegah_status status = dof_open(value, &table, err);
    if (status)
        return status;
    dof_free(o->dof);
    o->dof = table;
    return OMEGAH_OK;
}

typedef struct {
    const char *name;
    unsigned bits;
} named_bits;

static omegah_status parse_bits(const char *list, const named_bits *known, int count, unsigned *bits,
                                omegah_error *err)
{
    unsigned all = 0;
    for (span rest = span_of(list), item; next_item(&rest, ',', &item);) {
        int i = 0;
        while (i < count && !span_is(item, known[i].name))
            i++;
        if (i == count) {
            text names = {0};
            for (i = 0; i < count; i++)
                text_printf(&names, "%s%s", i ? ", " : "", known[i].name);
            error_set(err, OMEGAH_USAGE, "'%s' is not one of %s", excerpt_of(item).text,
                      text_span(&names).start);
            text_free(&names);
            return OMEGAH_USAGE;
        }
        all |= known[i].bits;
    }
    *bits = all;
    return OMEGAH_OK;
}

static omegah_status parse_parts(const char *list, unsigned *bits, omegah_error *err)
{
    named_bits known[PART_COUNT + 2] = {[PART_COUNT] = {"observables", OBSERVABLES_ALL},
                                        {"signals", PART_BIT(SIGMA_V) | PART_BIT(NUCLEON)}};
    for (part p = 0; p < PART_COUNT; p++)
        known[p] = (named_bits){part_name(p), 1U << p};
    return parse_bits(list, known, COUNT_OF(known), bits, err);
}

static omegah_status apply_only(omegah_options *o, const char *value, omegah_error *err)
{
    return parse_parts(value, &o->only, err);
}

static omegah_status apply_skip(omegah_options *o, const char *value, omegah_error *err)
{
    return parse_parts(value, &o->skip, err);
}

static omegah_status apply_blocks(omegah_options *o, const char *value, omegah_error *err)
{
    named_bits known[LAYOUT_COUNT + 1] = {[LAYOUT_COUNT] = {"all", (1U << LAYOUT_COUNT) - 1}};
    for (layout block = 0; block < LAYOUT_COUNT; block++)
        known[block] = (named_bits){layout_name(block), 1U << block};
    return parse_bits(value, known, COUNT_OF(known), &o->layouts, err);
}

static omegah_status apply_form_factors(omegah_options *o, const char *value, omegah_error *err)
{
    form_factors factors = default_form_factors;
    for (span rest = span_of(value), item, name; next_item(&rest, ',', &item);) {
        double number = 0;
        omegah_status status = split_assignment(item, &name, &number, err);
        if (status || (status = form_factor_set(&factors, name, number, err)))
            return status;
    }
    o->nucleon = factors;
    return OMEGAH_OK;
}

static omegah_status read_limit(omegah_options *o, const char *path, exclusion_options columns,
                                omegah_error *err)
{
    if (!path)
        return OMEGAH_OK;
    exclusion_curve curve;
    const omegah_status status = exclusion_read(path, &columns, &curve, err);
    if (status)
        return status;
    exclusion_free(&o->limit);
    o->limit = curve;
    return OMEGAH_OK;
}

static omegah_status apply_limit(omegah_options *o, const char *value, omegah_error *err)
{
    return read_limit(o, value,
                      (exclusion_options){o->given[OPTION_LIMIT_UNIT], o->given[OPTION_LIMIT_SIGNAL]}, err);
}

static omegah_status apply_limit_unit(omegah_options *o, const char *value, omegah_error *err)
{
    return read_limit(o, o->given[OPTION_LIMIT], (exclusion_options){value, o->given[OPTION_LIMIT_SIGNAL]},
                      err);
}

static omegah_status apply_limit_signal(omegah_options *o, const char *value, omegah_error *err)
{
    return read_limit(o, o->given[OPTION_LIMIT], (exclusion_options){o->given[OPTION_LIMIT_UNIT], value},
                      err);
}

// clang-format off
const option_spec option_table[OPTION_COUNT] = {
    [OPTION_SET] = {
        .info = {"set", "KEY=VALUE",
                 "override an input: MINPAR.1=107, NMIX.1.2=0, or a name of the paper, Mtp=173",
                 OMEGAH_TOPIC_SPECTRUM},
        .kind = TAKES_LIST, .apply = apply_set, .unrecorded = true},
    [OPTION_MSUGRA] = {
        .info = {"msugra", "m0,m12,A0,tanb,sign",
                 "an mSUGRA point in place of FILE; needs a spectrum generator", OMEGAH_TOPIC_SPECTRUM},
        .kind = TAKES_TEXT, .apply = apply_msugra, .unrecorded = true},
    [OPTION_GENERATOR] = {
        .info = {"generator", "suspect|softsusy|spheno|isajet|builtin",
                 "what makes the spectrum from parameters; without it, builtin at the weak scale and else "
                 "the first that is installed", OMEGAH_TOPIC_SPECTRUM},
        .kind = TAKES_CHOICE},
    [OPTION_GENERATOR_PATH] = {
        .info = {"generator-path", "PATH", "the generator's executable", OMEGAH_TOPIC_SPECTRUM},
        .kind = TAKES_TEXT},
    [OPTION_GENERATOR_COMMAND] = {
        .info = {"generator-command", "COMMAND",
                 "your own generator: card on standard input, spectrum on standard output",
                 OMEGAH_TOPIC_SPECTRUM},
        .kind = TAKES_TEXT},
    [OPTION_GENERATOR_TIMEOUT] = {
        .info = {"generator-timeout", "SECONDS",
                 "time limit for one call of a generator", OMEGAH_TOPIC_SPECTRUM},
        .kind = TAKES_NUMBER, .preset = "60", .min = 0.001, .max = 1e6, .unrecorded = true},

    [OPTION_NO_DELTA_MB] = {
        .info = {"no-delta-mb", NULL, "leave Delta m_b out of the Higgs vertices", OMEGAH_TOPIC_COUPLINGS},
        .kind = TAKES_NOTHING, .preset = "false"},
    [OPTION_TREE] = {
        .info = {"tree", NULL,
                 "m_t, m_b and alpha_s as in SMINPUTS at every scale, no Delta m_b, and no widths in xsec",
                 OMEGAH_TOPIC_COUPLINGS},
        .kind = TAKES_NOTHING, .preset = "false"},

    [OPTION_MODE] = {
        .info = {"mode", "fast|accurate|expansion",
                 "how the thermal average is integrated", OMEGAH_TOPIC_RELIC},
        .kind = TAKES_CHOICE, .preset = "fast"},
    [OPTION_FREEZE_OUT] = {
        .info = {"freeze-out", NULL,
                 "the freeze-out approximation in place of the full Boltzmann equation", OMEGAH_TOPIC_RELIC},
        .kind = TAKES_NOTHING, .preset = "false"},
    [OPTION_BEPS] = {
        .info = {"beps", "X", "leave out pairs with a Boltzmann factor below X", OMEGAH_TOPIC_RELIC},
        .kind = TAKES_NUMBER, .preset = "1e-6", .min = 0, .max = 1},
    [OPTION_CHANNEL_CUT] = {
        .info = {"channel-cut", "X", "list the channels with a share above X", OMEGAH_TOPIC_RELIC},
        .kind = TAKES_NUMBER, .preset = "0.01", .min = 0, .max = 1},
    [OPTION_DOF] = {
        .info = {"dof", "NAME|PATH",
                 "degrees of freedom: borsanyi, saikawa-shirai, or a table of T, h_eff, g_eff",
                 OMEGAH_TOPIC_RELIC},
        .kind = TAKES_TEXT, .preset = "borsanyi", .apply = apply_dof},
    [OPTION_SOMMERFELD] = {
        .info = {"sommerfeld", NULL,
                 "include the Sommerfeld effect; the result without it is given too", OMEGAH_TOPIC_RELIC},
        .kind = TAKES_NOTHING, .preset = "false"},
    [OPTION_RUNNING_GAUGE] = {
        .info = {"running-gauge", NULL,
                 "annihilate with the electroweak couplings at twice the LSP's mass, not at M_Z",
                 OMEGAH_TOPIC_RELIC},
        .kind = TAKES_NOTHING, .preset = "false"},
    [OPTION_UNCERTAINTY] = {
        .info = {"uncertainty", NULL,
                 "add the errors from the plasma, the QCD scale and the spectrum", OMEGAH_TOPIC_RELIC},
        .kind = TAKES_NOTHING, .preset = "false"},

    [OPTION_ONLY] = {
        .info = {"only", "PARTS",
                 "compute only these: relic; observables (bsgamma, bsmumu, a_mu, delta_rho, lep); signals "
                 "(sigma_v, nucleon)", OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_LIST, .apply = apply_only},
    [OPTION_SKIP] = {
        .info = {"skip", "PARTS", "compute all but these", OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_LIST, .apply = apply_skip},
    [OPTION_PAPER] = {
        .info = {"paper", NULL,
                 "observables with the inputs and approximations of 2004 in place of today's",
                 OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_NOTHING, .preset = "false"},
    [OPTION_PHOTON_CUT] = {
        .info = {"photon-cut", "GEV",
                 "lowest photon energy in B -> Xs gamma; without it 1.6, or 0.24 with --paper",
                 OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_NUMBER, .min = PHOTON_CUT_MIN, .max = PHOTON_CUT_MAX},
    [OPTION_VELOCITY] = {
        .info = {"velocity", "V",
                 "relative velocity for sigma v today, in units of c", OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_NUMBER, .preset = "0.001", .min = 1e-6, .max = 0.999},
    [OPTION_FORM_FACTOR] = {
        .info = {"form-factor", "NAME=X",
                 "set a nucleon form factor: fd_p, fu_p, fs_p, fd_n, fu_n, fs_n, delta_d, delta_u or "
                 "delta_s", OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_LIST, .apply = apply_form_factors},
    [OPTION_LIMIT_UNIT] = {
        .info = {"limit-unit", "cm2|pb|fb|ab|zb|cm3/s",
                 "unit of the exclusion curve, if its file does not say", OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_CHOICE, .apply = apply_limit_unit},
    [OPTION_LIMIT_SIGNAL] = {
        .info = {"limit-signal", "sigma_si_p|sigma_si_n|sigma_sd_p|sigma_sd_n|sigma_v",
                 "what the curve limits, if its file does not say", OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_CHOICE, .apply = apply_limit_signal},
    [OPTION_LIMIT] = {
        .info = {"limit", "PATH",
                 "hold the rescaled signal against an exclusion curve of mass and cross section",
                 OMEGAH_TOPIC_OBSERVABLES},
        .kind = TAKES_TEXT, .apply = apply_limit},

    [OPTION_SCALE] = {
        .info = {"scale", "GEV",
                 "scale of alpha_s and the running quark masses; without it, sqrt(s)",
                 OMEGAH_TOPIC_CROSS_SECTIONS},
        .kind = TAKES_NUMBER, .min = 1, .max = 1e19, .unrecorded = true},

    [OPTION_APPEND] = {
        .info = {"append", NULL,
                 "print the spectrum before the SLHA blocks, less those of an earlier run",
                 OMEGAH_TOPIC_REPORT},
        .kind = TAKES_NOTHING, .preset = "false", .unrecorded = true},
    [OPTION_BLOCKS] = {
        .info = {"blocks", "NAMES",
                 "add blocks that other scripts read: DARKMATTER, ABUNDANCE, FOBS, SPhenoLowEnergy or all",
                 OMEGAH_TOPIC_REPORT},
        .kind = TAKES_LIST, .apply = apply_blocks, .unrecorded = true},
};
// clang-format on
