/* The s-wave annihilation of a family of sectors, from the helicity amplitudes of each of its pairs at rest.
 * Only the s-channel propagators of Higgs bosons, which may be resonant, follow the energy. Powers of GeV
 * throughout.
 *
 * A rate is sigma v summed over a sector's spin and colour states, and halved for identical particles.
 * Energies count from the sector's lightest pair, and states are those of potential.h.
 * tests/sommerfeld/test_sectors.c holds the rates against the cross sections at a small velocity. */
#ifndef OMEGAH_SOMMERFELD_S_WAVE_H
#define OMEGAH_SOMMERFELD_S_WAVE_H

#include "process/scheme.h"
#include "sommerfeld/sectors.h"
#include "sommerfeld/thermal.h"

/* Two fermions to two vectors have the most helicities. Only a lone pair has several rows of colour. */
enum { PAIR_HELICITIES_MAX = 36, AMPLITUDES_MAX = CHANNELS_MAX * PARTS_MAX * PAIR_HELICITIES_MAX };
_Static_assert((int)COLOUR_ROWS_MAX <= (int)CHANNELS_MAX, "a coloured pair's amplitudes fit");

/* The amplitude is the sum of part[p] f_p(E), with f as in annihilation_matrix. Each part lists `count` spin
 * and colour states of the pair and of what it becomes, or is NULL if it has no diagram. */
typedef struct {
    int count;
    const double complex *part[PARTS_MAX];
} pair_amplitude;

/* The amplitudes into one final state at a time. */
typedef struct {
    scheme *annihilation;
    const sector_family *family;
    int pole_count;
    particle resonant[POLES_MAX];
    double complex pole_mass[POLES_MAX];
    pair_amplitude amplitude[MULTIPLETS_MAX][CHANNELS_MAX]; /* by sector and pair */
    int stored;
    double complex storage[AMPLITUDES_MAX];
} s_wave;

/* Sets the scales of `annihilation` for the family's lightest pair. `w` points to both. */
void s_wave_init(s_wave *w, scheme *annihilation, const sector_family *family);

void s_wave_evaluate(s_wave *w, const int final[2]);

/* The rate into that final state of a superposition of a sector's pairs, at one energy. */
double s_wave_rate(const s_wave *w, int sector_index, double energy, const double complex *wave);

/* The same for one pair at rest. */
double s_wave_rate_at_rest(const s_wave *w, int sector_index, int channel);

/* Start a sector's annihilation matrix, and add the last final state to it `weight` times. */
void s_wave_clear_matrix(const s_wave *w, int sector_index, annihilation_matrix *gamma);
void s_wave_add_to_matrix(const s_wave *w, int sector_index, double weight, annihilation_matrix *gamma);

#endif
