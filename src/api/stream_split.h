/* Finds where one point ends and the next starts, in a text that may hold several spectra or cards.
 *
 * SLHA has no mark for that, and a single point may repeat a block, to override an entry. So a repeated block
 * is only a candidate: the text is cut there once the blocks from there on show that they are a point of
 * their own. docs/scans.md states the rules for users. */
#ifndef OMEGAH_API_STREAM_SPLIT_H
#define OMEGAH_API_STREAM_SPLIT_H

#include "slha/slha.h"

enum {
    SECTIONS_MAX = 1024, /* far more than two points have; later ones are not looked at */
    INPUT_BLOCKS = 4,    /* MODSEL, SMINPUTS, MINPAR and EXTPAR */
    INPUT_INDEX_MAX = 64 /* they have no entry in use beyond this */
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
    bool names_program, has_error; /* of SPINFO */
    int entries;                   /* of MASS, MINPAR and EXTPAR; of MODSEL only the choice of model counts */
    int repeated;                  /* inputs that an earlier section gave too, */
    int changed;                   /* and those of them that now have another value */
} section;

typedef struct {
    size_t scanned;     /* bytes that have been looked at */
    size_t content_end; /* of the last line that was no comment */
    bool has_blocks;
    bool has_prose;        /* a line above the first block is no parameter */
    size_t document_begin; /* of a second YAML document; else 0 */
    section *open;         /* the block that the next entry belongs to, if it is of interest */
    int count;
    int fresh;  /* the sections from this one on all have different names, unless they have scales */
    int second; /* once a second point has shown, but not where exactly it starts: its first repeat; else 0 */
    bool is_doubtful; /* the two points that were parted start with different blocks */
    double input[INPUT_BLOCKS][INPUT_INDEX_MAX]; /* the latest values, or NAN */
    section item[SECTIONS_MAX];
} splitter;

void splitter_start(splitter *s);

/* The length of the first point in `content`; 0 while no second one has shown. Call it again with the same
 * text when that has grown. `is_all` says that it will not. */
size_t splitter_find(splitter *s, span content, bool is_all);

#endif
