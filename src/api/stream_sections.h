/* The blocks of a text that have been read so far, and the rules by which they are one point or two. */
#ifndef OMEGAH_API_STREAM_SECTIONS_H
#define OMEGAH_API_STREAM_SECTIONS_H

#include "model/particle.h"
#include "slha/slha.h"

enum {
    SECTIONS_MAX = 1024,     /* far more than two points have; later ones are not looked at */
    INPUT_BLOCKS = 4,        /* MODSEL, SMINPUTS, MINPAR and EXTPAR */
    INPUT_INDEX_MAX = 64,    /* they have no entry in use beyond this */
    PARAMETERS_OF_A_CARD = 3 /* fewer lines are a slip, which the reader of the file names */
};

/* The blocks that tell points apart. PARAMETER stands for one line of a file without blocks. */
typedef enum {
    SECTION_OTHER,
    SECTION_DCINFO,
    SECTION_SPINFO,
    SECTION_MODSEL,
    SECTION_SMINPUTS,
    SECTION_MINPAR,
    SECTION_EXTPAR,
    SECTION_MASS,
    SECTION_NMIX,
    SECTION_MIXING_SLHA1, /* of the sfermions */
    SECTION_MIXING_SLHA2,
    SECTION_PARAMETER
} section_kind;

typedef struct {
    char name[SLHA_NAME_SIZE];
    section_kind kind;
    size_t begin;                  /* where the comments above it start */
    bool is_repeat;                /* an earlier section has this name */
    bool has_scale;                /* one point may have such a block once for each scale */
    bool has_tables;               /* DECAY or XSECTION tables follow it */
    bool is_for_cards;             /* an input card may have it */
    bool is_needed;                /* UMIX, VMIX or HMIX, which no card has and every spectrum needs */
    bool names_program, has_error; /* of SPINFO */
    bool beyond_higgs;             /* of MASS: it lists more than a program for the Higgs sector would */
    int entries;                   /* of MASS, MINPAR and EXTPAR; of MODSEL only the choice of model counts */
    int repeated;                  /* entries that an earlier section gave too, */
    int changed;                   /* and those of them that now have another value */
} section;

typedef struct {
    size_t scanned;     /* bytes that have been looked at */
    size_t content_end; /* of the last line that was no comment */
    bool has_blocks;
    bool has_prose;        /* a line above the first block is no parameter */
    size_t document_begin; /* of a second YAML document; else 0 */
    int named;             /* lines that name a card's parameter, since the last line of SLHA */
    size_t named_begin;    /* where the lines after that one start */
    section *open;         /* the block that the next entry belongs to, if it is of interest */
    int count;
    int fresh;  /* the sections from this one on all have different names, unless they have scales */
    int second; /* once a second point has shown, but not where exactly it starts: its first repeat; else 0 */
    bool is_doubtful; /* the two points that were parted start with different blocks */
    double input[INPUT_BLOCKS][INPUT_INDEX_MAX]; /* the latest values, or NAN */
    double mass[PARTICLE_COUNT];                 /* likewise */
    section item[SECTIONS_MAX];
} splitter;

/* Ends the open section. Returns where a second point starts, if that is clear by now; else 0. If a
 * second point has shown but may start further up, the cut waits until all of that point has been seen. */
size_t close_section(splitter *s);

/* While the start of the second point is open: the cut, once that point has been seen up to `end`. */
size_t cut_before_second(splitter *s, int end);

#endif
