/* What the steps of mssm_read share. Private to this folder. */
#ifndef OMEGAH_MODEL_READER_H
#define OMEGAH_MODEL_READER_H

#include "model/mssm.h"
#include "slha/slha.h"

#include <complex.h>

/* The first failure is kept and later ones are dropped, so a step need not check after every look-up. */
typedef struct {
    const slha *doc;
    note_list *notes;
    omegah_error *err;
    omegah_status status;
    double scale; /* running blocks are read at the Q nearest to this, in GeV */

    /* What the user has overridden, which no repair may undo. States are indexed by the file's codes. */
    bool was_set[PARTICLE_COUNT], nmix_was_set;
} reader;

static inline bool state_was_set(const reader *r, const mssm *m, particle state)
{
    return r->was_set[particle_of_pdg(m->file_pdg[state])];
}

/* The line on which a block starts; 0 if the file has none. */
int block_line(const reader *r, const char *name);

/* Each takes the line that the sentence is about, or 0. */
void reader_fail(reader *r, omegah_status status, int line, const char *format, ...) PRINTF_LIKE(4);
void reader_warn(reader *r, int line, const char *format, ...) PRINTF_LIKE(3);

/* The value of the entry found under `key`, with checks on the rest of its line. False after any failure. */
bool read_number(reader *r, const slha_entry *entry, slha_key key, double *value);

/* The range of masses, in GeV. It leaves room for the 1e9 and more that people write to decouple a state. */
#define MASS_MIN 1e-6
#define MASS_MAX 1e20

enum { SLOT_COUNT = 64, MATRIX_MAX = 6 };
_Static_assert((int)PARTICLE_COUNT <= SLOT_COUNT && MATRIX_MAX * MATRIX_MAX <= SLOT_COUNT,
               "a block has a slot for every particle, and for every entry of the largest matrix");

/* How a block's indices map to slots. Entries without a slot are not read. */
typedef enum {
    BY_INDEX,    /* one index: itself */
    BY_PARTICLE, /* a PDG code: its particle; the antiparticle's code counts if that is missing */
    BY_CELL      /* two indices from 1 to MATRIX_MAX: cell(i - 1, j - 1) */
} block_layout;

static inline int cell(int row, int column)
{
    return row * MATRIX_MAX + column;
}

/* The numbers of one block. A slot that is not given holds 0. */
typedef struct {
    const char *name;
    int first_line, count;
    bool edited; /* some entry was set, not read from the file */
    bool given[SLOT_COUNT];
    int line[SLOT_COUNT];
    double value[SLOT_COUNT];
} block_numbers;

/* Fails on a line that is not numbers, and warns of an entry with two values. The block may be absent. */
void read_block(reader *r, const char *name, block_layout layout, block_numbers *block);

/* The masses of the file by their codes, before any relabelling, and the running parameters. */
typedef struct {
    block_numbers mass, hmix, msoft, minpar, extpar;
    bool extpar_is_weak_scale; /* so that it may stand in for the running parameters */
} spectrum_blocks;

/* Inputs at a scale above this many GeV are those of a high-scale model. */
#define HIGH_SCALE 1e6

/* Whether this entry of EXTPAR can stand in for a running parameter. Its mu is at the weak scale in any
 * model. */
static inline bool extpar_stands_in(const spectrum_blocks *blocks, int index)
{
    return blocks->extpar.given[index] && (blocks->extpar_is_weak_scale || index == 23);
}

/* Whether SPINFO 1 holds this name, in any letter case. */
bool is_written_by(const reader *r, const char *program);

/* The running parameters that vouch for the masses, in GeV. One that the file lacks, or that the user has
 * overridden and the masses therefore do not follow, is a NaN. */
typedef struct {
    double m1, m2, mu, tan_beta;
    double a_top, a_bottom, a_tau;
    bool is_from_isajet; /* whose charginos follow the neutralinos less closely than other programs' do */
} evidence;

/* Row: mass eigenstate. Column: gauge eigenstate. */
typedef struct {
    const char *name;
    int size, line;
    bool edited; /* some entry was set */
    double complex entry[MATRIX_MAX][MATRIX_MAX];
} mixing_matrix;

static inline double norm_squared(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* The name of the block that holds a block's imaginary parts. */
typedef struct {
    char text[SLHA_NAME_SIZE];
} block_name;
block_name imaginary_block(const char *name);

/* Reads blocks NAME and IMNAME, and refuses a matrix that is not unitary. */
void read_mixing(reader *r, const char *name, int size, mixing_matrix *matrix);

/* The largest phase, in radians, that is put down to rounding or to CKM loops, and dropped. */
#define PHASE_TOLERANCE 0.01

/* Writes the real row nearest to `row` / phase, and returns the phase. Refuses a row whose entries differ in
 * phase; `matrix` is for the message. */
double complex real_row(reader *r, const mixing_matrix *matrix, const double complex *row, int size,
                        double *real);

/* Drops a phase or mixing between CP-even and CP-odd states if it is small, and refuses it otherwise. */
void judge_phase(reader *r, double phase, int line, const char *where);

void swap_numbers(double *a, double *b, int count);

/* Orders `states` by |mass|, with their codes in the file and the rows of one or two matrices; `other` may be
 * NULL. */
void order_states(mssm *m, const particle *states, int count, double *rows, double *other);

/* The steps, in the order they run. After a failure they may leave nonsense in `m`, but do no harm. */
void check_model(reader *r, bool is_spectrum);
void check_generator_verdict(reader *r);
void read_sm_inputs(reader *r, sm_inputs *sm);
void read_neutralinos(reader *r, mssm *m);
void read_charginos(reader *r, mssm *m);
void read_sfermions(reader *r, mssm *m);
void check_cp_of_parameters(reader *r);
void read_parameters(reader *r, const spectrum_blocks *blocks, mssm *m, evidence *e);
void read_gaugino_masses(reader *r, const spectrum_blocks *blocks, mssm *m);
void check_consistency(reader *r, const spectrum_blocks *blocks, const mssm *m);
bool stop_mixing_is_reversed(const mssm *m);         /* of which check_consistency warns */
bool warn_of_unstable_lsp(reader *r, const mssm *m); /* returns whether it warned */

/* STOPMIX, SBOTMIX or STAUMIX for `which` = 0 to 2, if the file lacks it and its 6 x 6 form; else NULL. */
const char *missing_sfermion_mixing(const slha *doc, int which);

/* An entry of the mass matrix, in the gauge basis, that the masses and mixings imply. */
double neutralino_matrix(const mssm *m, int i, int j);
double chargino_matrix(const mssm *m, int i, int j);
double sfermion_matrix(const mssm *m, const double mixing[2][2], particle first, particle second, int i,
                       int j);

/* If the file holds the entry that SLHA1 calls `key` elsewhere, because its sfermions are labelled through a
 * mixing matrix, changes `key` to that place. */
void locate_sfermion_entry(reader *r, slha_key *key);

#endif
