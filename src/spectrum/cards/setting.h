/* Settings: "this key has this value", from an override or from a line of a parameter file. */
#ifndef OMEGAH_SPECTRUM_CARDS_SETTING_H
#define OMEGAH_SPECTRUM_CARDS_SETTING_H

#include "model/parameters.h"
#include "spectrum/cards/card.h"

/* What a key changes when the input is a card. */
typedef enum {
    TARGET_SM,    /* a Standard Model input, which cards and spectra both have */
    TARGET_CARD,  /* the card */
    TARGET_RESULT /* the spectrum, once it is made */
} setting_target;

typedef struct {
    char key[SLHA_NAME_SIZE + 40]; /* as typed */
    double value;
    int line; /* of the parameter file; 0 for an override */
    setting_target target;
    /* A name has one of these two, or both as `mu` does. A key of the form BLOCK.i.j has neither. */
    const input_name *input;
    const model_parameter *parameter;
    slha_key entry; /* the entry that the key stands for in a card, or else in a spectrum */
} setting;

/* Start from {0}, and free `item`. */
typedef struct {
    setting *item;
    int count, capacity;
} settings;

/* Adds a setting that stands on `line` of `file`, or with line 0 an override. A bad key or value is
 * OMEGAH_BAD_INPUT in a file and OMEGAH_USAGE otherwise. */
omegah_status settings_add(settings *list, span key, span value, const char *file, int line,
                           omegah_error *err);

/* Adds "KEY=VALUE" overrides. */
omegah_status settings_add_overrides(settings *list, const char *const *overrides, int count,
                                     omegah_error *err);

/* Adds what a decoded parameter file holds: `name value` lines, or YAML. Line numbers count the
 * `lines_above` the content in its file. */
omegah_status settings_add_file(settings *list, span content, const char *file, int lines_above,
                                omegah_error *err);

/* Fails with the status that settings_add would, and a message that starts with the place and the key. */
omegah_status setting_fail(const setting *s, const char *file, omegah_error *err, const char *format, ...)
    PRINTF_LIKE(4);

/* Refuses a BLOCK.i.j key whose block is neither a known one nor in the document. */
omegah_status setting_check_block(const setting *s, const slha *doc, omegah_error *err);

/* Reads the card in `c->doc` with the settings applied, except those for the result. With `infer_model`, the
 * keys of the settings say whether the card is at the weak or the GUT scale. */
omegah_status settings_make_card(const settings *list, bool infer_model, card *c, note_list *notes,
                                 omegah_error *err);

/* Applies the settings to a spectrum: all of them if it was given, else those for the result. */
omegah_status settings_change_spectrum(const settings *list, bool was_given, slha *spectrum, note_list *notes,
                                       omegah_error *err);

#endif
