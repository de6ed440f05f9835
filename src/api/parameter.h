/* Reading a parameter back by the name under which it can be set: from overrides, an input or a model. */
#ifndef OMEGAH_API_PARAMETER_H
#define OMEGAH_API_PARAMETER_H

#include "api/input.h"
#include "spectrum/cards/setting.h"

/* A name, and the entry of a card or a spectrum that holds its value. */
typedef struct {
    char name[SLHA_NAME_SIZE + 40];
    slha_key entry;
    enum { HELD_AS_IS, HELD_SQUARED, HELD_INVERTED } form;
    bool is_card_input;              /* it stands in MINPAR or EXTPAR */
    const model_parameter *in_model; /* NULL unless a model has a value of this name */
} parameter_key;

/* Refuses, with OMEGAH_USAGE, a name that can neither be set nor be read from a model. */
omegah_status parameter_check_readable(span name, omegah_error *err);

/* For a name that has passed that check. */
parameter_key parameter_key_of(span name);

/* Whether two names stand for one entry, as m12, mhf and MINPAR.2 do. */
bool parameters_are_same(const parameter_key *a, const parameter_key *b);

/* What an input states, parsed when it is first asked for. Start from {.input = ...}. */
typedef struct {
    const omegah_input *input;
    bool is_parsed;
    slha *doc;      /* NULL unless the input is SLHA */
    settings lines; /* of a parameter file */
} stated_input;

omegah_status stated_parse(stated_input *stated, omegah_error *err);
void stated_free(stated_input *stated);

/* For an input that has been parsed. */
bool stated_is_spectrum(const stated_input *stated);
bool stated_value(const stated_input *stated, const parameter_key *key, double *value);

/* The last of the overrides, other than number `except`, that sets this parameter; -1 if none does. */
int override_find(const named_values *overrides, const parameter_key *key, int except);

/* The value that this override gives `key`. False while it is still a formula. */
bool override_value(const named_value *override, const parameter_key *key, double *value);

/* The value in a spectrum. `point` is what was read from it, or NULL if it was refused. */
bool spectrum_value(const slha *spectrum, const mssm *point, const parameter_key *key, double *value);

/* With this many significant digits, so that 0.1 + 0.2 is recorded, and computed, as 0.3. */
double rounded_to_digits(double value, int digits);

#endif
