/* Every option, stated once. Parsing, --help, the record in the output and benchmark files follow from it. */
#ifndef OMEGAH_API_OPTION_TABLE_H
#define OMEGAH_API_OPTION_TABLE_H

#include "api/options.h"

typedef enum {
    TAKES_NOTHING,
    TAKES_NUMBER,
    TAKES_CHOICE, /* one of the words of info.argument */
    TAKES_TEXT,
    TAKES_LIST /* parted by commas; setting it again adds to it */
} option_kind;

typedef struct {
    omegah_option_info info;
    option_kind kind;
    bool unrecorded;    /* has no bearing on the results, or is recorded elsewhere */
    const char *preset; /* the default, as it would be typed */
    double min, max;    /* of a number */
    /* Works out what a text or a whole list means. Changes nothing if it fails. */
    omegah_status (*apply)(omegah_options *o, const char *value, omegah_error *err);
} option_spec;

extern const option_spec option_table[OPTION_COUNT];

value_type option_value_type(option which);

/* Whether this value of the option is the path of a file that it reads. */
bool option_names_file(option which, const char *value);

/* Takes the next item off the front of a list that `separator` parts. False at the end. */
bool next_item(span *rest, char separator, span *item);

#endif
