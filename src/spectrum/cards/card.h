/* An input card: the parameters from which a spectrum is made, numbered as in SLHA (hep-ph/0311123). */
#ifndef OMEGAH_SPECTRUM_CARDS_CARD_H
#define OMEGAH_SPECTRUM_CARDS_CARD_H

#include "model/mssm.h"
#include "slha/slha.h"

#include <math.h>

/* The first four are the values of MODSEL 1. */
typedef enum { CARD_WEAK = 0, CARD_SUGRA = 1, CARD_GMSB = 2, CARD_AMSB = 3, CARD_OTHER } card_kind;

/* MINPAR of SUGRA, and the entries that mean something else for GMSB and AMSB. Entries 5 to 11 of AMSB are
 * SuSpect's factors on m0^2 for each kind of scalar. */
enum { MIN_M0 = 1, MIN_M12, MIN_TAN_BETA, MIN_SIGN_MU, MIN_A0, MINPAR_SIZE = 12 };
enum { MIN_LAMBDA = 1, MIN_MESSENGER_MASS = 2, MIN_MESSENGER_INDEX = 5, MIN_C_GRAV = 6 };
enum { MIN_GRAVITINO_MASS = 2, MIN_SCALAR_FACTORS = 5 };

/* EXTPAR. A sfermion mass is followed by those of the second and third generation. A_mu has no place in the
 * accord, and takes the one that SuSpect gives it. */
// clang-format off
enum {
    EXT_SCALE, EXT_M1, EXT_M2, EXT_M3,
    EXT_A_TOP = 11, EXT_A_BOTTOM, EXT_A_TAU, EXT_A_MU = 16,
    EXT_MHD2 = 21, EXT_MHU2, EXT_MU, EXT_MA2, EXT_TAN_BETA, EXT_MA, EXT_MH_CHARGED,
    EXT_ML = 31, EXT_ME = 34, EXT_MQ = 41, EXT_MU_RIGHT = 44, EXT_MD = 47,
    EXTPAR_SIZE = 54
};
// clang-format on

/* The value of EXTPAR 0 that stands for sqrt(m_stop1 m_stop2). */
enum { EXT_SCALE_AT_STOPS = -1 };

enum { SFERMION_KINDS = 5 };
extern const int sfermion_entries[SFERMION_KINDS]; /* EXT_ML to EXT_MD */

typedef struct {
    slha *doc; /* owned: the file's name, its other blocks, and entries beyond the two arrays */
    card_kind kind;
    double minpar[MINPAR_SIZE], extpar[EXTPAR_SIZE]; /* NAN where there is no entry */
    sm_inputs sm;                                    /* filled by card_complete */
} card;

static inline bool is_given(double entry)
{
    return !isnan(entry);
}

/* A mass squared that keeps the sign of the mass, and the reverse. */
static inline double signed_square(double mass)
{
    return mass * fabs(mass);
}

static inline double signed_root(double squared)
{
    return copysign(sqrt(fabs(squared)), squared);
}

/* One of the paper's names for an input (its Tables 3 and 4). */
typedef struct {
    char name[4];
    bool in_minpar;
    int index;
    unsigned kinds; /* bit 1 << kind is set where the name has a meaning */
} input_name;

extern const input_name input_names[];
extern const int input_name_count;

/* The name of an entry of EXTPAR; "" if it has none. */
const char *extpar_name(int index);

/* "a weak-scale card" and so on, for messages. */
const char *card_kind_name(card_kind kind);

/* Whether the document has inputs and none of a generator's results. */
bool is_card(const slha *doc);

/* Reads MODSEL, MINPAR and EXTPAR of `c->doc`. */
omegah_status card_read(card *c, note_list *notes, omegah_error *err);

/* Fills in the defaults, with a note for each, and refuses a card that lacks or contradicts something. */
omegah_status card_complete(card *c, note_list *notes, omegah_error *err);

/* Whether the card has these entries of EXTPAR, from `first` to `last`. */
bool card_has_all(const card *c, int first, int last);

/* Whether EXTPAR leaves nothing for m0 to fix. */
bool card_has_all_scalars(const card *c);

double card_tan_beta(const card *c);

/* An entry of EXTPAR; where a SUGRA card has none, the universal value in its place. NAN otherwise. */
double card_soft_term(const card *c, int index);

/* The first entry of MINPAR with which an AMSB card scales m0^2 for one kind of scalar; else 0. */
int card_scalar_factor(const card *c);

/* Whether the parameters hold at the scale of the sparticles, not far above it. */
bool card_is_at_weak_scale(const card *c);

/* Append blocks in the plainest form of SLHA, which every generator reads. The first gives MODSEL, SMINPUTS,
 * MINPAR and EXTPAR, in this order; the second another block of the card, if it is there. */
void card_write(const card *c, text *out);
void card_write_block(const card *c, const char *name, text *out);

/* Appends the whole card, with `prefix` before the name of each block. */
void card_write_prefixed(const card *c, const char *prefix, text *out);

/* Whether card_write covers the block, or it is of no use to a generator. */
bool is_main_card_block(const char *name);

/* Whether the block holds the switches of SuSpect, SOFTSUSY or SPheno. */
bool is_option_block(const char *name);

/* Whether the block holds inputs or switches, and no results. */
bool is_card_block(const char *name);

/* The name of a block that takes the point beyond what MINPAR and EXTPAR describe, as MSQ2IN and QEXTPAR do;
 * NULL if the card has none. */
const char *card_further_inputs(const card *c);

#endif
