/* The points of a scan's table, as a picture needs them. */
#ifndef OMEGAH_CLI_SAMPLES_H
#define OMEGAH_CLI_SAMPLES_H

#include <omegah/omegah.h>

#include <stdbool.h>

typedef enum { AXIS_X, AXIS_Y, AXIS_COLOUR, AXIS_COUNT } axis_role;

typedef enum { SAMPLE_NEUTRAL_LSP, SAMPLE_CHARGED_LSP, SAMPLE_NO_SPECTRUM } sample_kind;

/* A colour's column may hold this many different texts; further ones are not told apart. */
enum { WORDS_MAX = 1024, WORD_NONE = -1, WORD_BEYOND = WORDS_MAX };

/* Numbers are NaN where the table has none. */
typedef struct {
    double at[AXIS_COUNT];
    double omega_h2;
    sample_kind kind;
    int word;    /* which text stands in the colour's column */
    bool judged; /* every constraint was */
    /* In a table from --solve: */
    int solution;      /* from 1; 0 if there is none */
    unsigned at_start; /* a bit for each parameter that has the value of the first row */
} sample;

typedef struct {
    sample *item;
    size_t count;
    const char *column[AXIS_COUNT]; /* the names of those that were read */
    bool solved;                    /* the table is from --solve */
    unsigned stepped; /* then the bit of a parameter that the scan steps through in order, or 0 */
    bool verdict;     /* the colour's column is excluded_by */
    char *word[WORDS_MAX];
    int word_count;
} sample_list;

typedef struct {
    const char *column[AXIS_COUNT]; /* that of the colour may be NULL */
    const char *y_otherwise;        /* if not NULL, it stands in for a y column that the table lacks */
} sample_request;

/* Reads every row. Call samples_free whatever the status. */
omegah_status samples_read(const char *path, const sample_request *request, sample_list *list);
void samples_free(sample_list *list);

/* Whether it has both coordinates. */
bool sample_has_place(const sample *s);

#endif
