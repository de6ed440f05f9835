/* Sending a card to the tree-level spectrum, to the loop-level one or to an external generator. */
#include "spectrum/from_card.h"

#include "base/suggest.h"
#include "spectrum/audit.h"
#include "spectrum/cards/echo.h"
#include "spectrum/external/generator.h"
#include "spectrum/loop/loop.h"
#include "spectrum/tree/builtin.h"

#define BUILTIN_GENERATOR "builtin"
#define LOOP_GENERATOR "loop"

/* The entry with which a loop-level spectrum records an option that its card does not hold. */
#define MATCHING_KEY SLHA_KEY1("LOOPOPTIONS", 1)

static bool is_named(const spectrum_options *o, const char *generator)
{
    return o->generator && span_is(span_of(o->generator), generator);
}

static omegah_status fail_unknown(const char *generator, omegah_error *err)
{
    suggestion nearest = {.typed = span_of(generator)};
    for (int i = 0; i < DRIVER_COUNT; i++)
        suggestion_offer(&nearest, drivers[i]->option);
    suggestion_offer(&nearest, BUILTIN_GENERATOR);
    suggestion_offer(&nearest, LOOP_GENERATOR);
    if (nearest.best)
        return fail(err, OMEGAH_USAGE, "there is no generator '%s'; did you mean %s?",
                    excerpt_of(nearest.typed).text, nearest.best);
    return fail(
        err, OMEGAH_USAGE,
        "there is no generator '%s': choose loop, suspect, softsusy, spheno, isajet or builtin, or give "
        "any other program with --generator-command",
        excerpt_of(nearest.typed).text);
}

omegah_status check_generator_options(const spectrum_options *o, omegah_error *err)
{
    if (!(o->time_limit >= 0))
        return fail(err, OMEGAH_USAGE, "the generator's time limit must be a positive number of seconds");
    if (o->command && (o->generator || o->executable))
        return fail(err, OMEGAH_USAGE, "a generator command cannot go with a generator's name or path");
    const bool external = o->generator && driver_named(o->generator);
    if (o->generator && !external && !is_named(o, BUILTIN_GENERATOR) && !is_named(o, LOOP_GENERATOR))
        return fail_unknown(o->generator, err);
    if (o->executable && !external)
        return fail(err, OMEGAH_USAGE,
                    "a generator's path needs its name too: --generator suspect, softsusy, spheno or isajet");
    return o->command ? generator_check_command(o->command, err) : OMEGAH_OK;
}

static omegah_status run_external(const card *c, const generator_call *call, const spectrum_options *o,
                                  slha **spectrum, note_list *notes, omegah_error *err)
{
    const generator_control control = {o->time_limit > 0 ? o->time_limit : SPECTRUM_TIME_LIMIT, o->cancel,
                                       o->running};
    const omegah_status status = generator_run(c, call, &control, spectrum, notes, err);
    if (status)
        return status;
    if ((*spectrum)->pool.failed)
        return fail_no_memory(err);
    const char *title = call->program->title;
    const audit found = audit_spectrum(c, *spectrum, call->program == &command_driver);
    if (found.verdict == AUDIT_DIFFERS)
        return fail(err, OMEGAH_GENERATOR, "%s: %s " NOT_THE_POINT ": %s; " ANOTHER_GENERATOR, c->doc->name,
                    title, found.reason.text);
    if (found.verdict == AUDIT_UNDECIDED)
        note(notes, NOTE_WARNING, "the soft terms that %s gives are not all checked against the card: %s",
             title, found.reason.text);
    audit_mend_trilinears(&found, *spectrum, notes);
    return (*spectrum)->pool.failed ? fail_no_memory(err) : card_record(c, spectrum, err);
}

const char *spectrum_found_generator(void)
{
    const driver *installed = generator_installed();
    return installed ? installed->option : LOOP_GENERATOR;
}

/* What the card holds that the loop-level spectrum would pass over; "" if there is nothing. */
static excerpt beyond_loop(const card *c)
{
    excerpt entry = {""};
    const char *block = card_further_inputs(c);
    if (c->kind == CARD_OTHER)
        format_portable(entry.text, sizeof entry.text, "this value of MODSEL 1");
    else if (block)
        format_portable(entry.text, sizeof entry.text, "block %.*s", SLHA_NAME_SIZE,
                        excerpt_of(span_of(block)).text);
    else if (card_scalar_factor(c))
        format_portable(entry.text, sizeof entry.text, "MINPAR %d of an AMSB card", card_scalar_factor(c));
    return entry;
}

static omegah_status run_loop(const card *c, const spectrum_options *o, slha **spectrum, note_list *notes,
                              omegah_error *err)
{
    const excerpt beyond = beyond_loop(c);
    if (beyond.text[0])
        return fail(err, OMEGAH_UNPHYSICAL,
                    "%s: the loop-level spectrum does not take %s: name an external program with --generator",
                    c->doc->name, beyond.text);
    const omegah_status status =
        loop_spectrum_with(c, (loop_options){.match_at_stops = o->match_at_stops}, spectrum, notes, err);
    if (!status && o->match_at_stops &&
        !slha_set_int(*spectrum, MATCHING_KEY, 1, "made with --match-at-stops"))
        return fail_no_memory(err);
    return status;
}

static omegah_status run_loop_for_want_of_others(const card *c, const spectrum_options *o, slha **spectrum,
                                                 note_list *notes, omegah_error *err)
{
    const excerpt beyond = beyond_loop(c);
    if (beyond.text[0])
        return fail(
            err, OMEGAH_GENERATOR,
            "%s: %s needs an external spectrum generator, and none was found. Install one and put it on PATH "
            "(suspect2, softpoint.x, SPheno or isasugra.x), or give its path in OMEGAH_SUSPECT, "
            "OMEGAH_SOFTSUSY, OMEGAH_SPHENO or OMEGAH_ISAJET. %s; %s",
            c->doc->name, beyond.text, softsusy_driver.source, spheno_driver.source);
    note(
        notes, NOTE_INFO,
        "no generator is named or installed, so this is omegah's own loop-level spectrum (--generator loop)");
    return run_loop(c, o, spectrum, notes, err);
}

bool is_matched_at_stops(const slha *spectrum)
{
    double value = 0;
    slha_optional_number(spectrum, MATCHING_KEY, &value, NULL);
    return value == 1;
}

omegah_status spectrum_from_card(const card *c, const spectrum_options *options, slha **spectrum,
                                 spectrum_origin *origin, note_list *notes, omegah_error *err)
{
    origin->source = SPECTRUM_GENERATED;
    const bool unnamed = !options->generator && !options->command;
    if (is_named(options, LOOP_GENERATOR) || (unnamed && options->prefer_loop && card_is_at_weak_scale(c)))
        return run_loop(c, options, spectrum, notes, err);

    const bool suits_tree = card_is_at_weak_scale(c) && is_given(c->extpar[EXT_MU]);
    if (is_named(options, BUILTIN_GENERATOR) && !suits_tree)
        return fail(err, OMEGAH_USAGE,
                    "%s: the built-in spectrum needs weak-scale inputs, with mu and the mass of A: use "
                    "--generator loop",
                    c->doc->name);
    if (is_named(options, BUILTIN_GENERATOR) || (unnamed && suits_tree)) {
        if (unnamed)
            note(notes, NOTE_INFO,
                 "the sparticles' masses are tree-level ones: --generator loop adds their loop corrections, "
                 "as --best does");
        origin->source = SPECTRUM_BUILT_IN;
        return builtin_spectrum(c, spectrum, notes, err);
    }

    if (unnamed)
        origin->found_generator = spectrum_found_generator();
    const driver *program =
        options->command ? NULL : driver_named(unnamed ? origin->found_generator : options->generator);
    if (unnamed && !program)
        return run_loop_for_want_of_others(c, options, spectrum, notes, err);
    generator_call call = {0};
    omegah_status status = program ? generator_find(program, options->executable, c->doc->name, &call, err)
                                   : generator_find_command(options->command, c->doc->name, &call, err);
    if (!status)
        status = run_external(c, &call, options, spectrum, notes, err);
    text_free(&call.words);
    return status;
}
