/* The one-loop diagrams of every self-energy and tadpole, as write_loop_tables.c finds them among the
 * generated vertices. Couplings are indices for coupling_value; 0 stands for none.
 *
 * Fields that mix form a sector. The diagrams of a field serve its whole row of the sector's matrix, so that
 * a loop integral is evaluated once for each row. */
#ifndef OMEGAH_AMPLITUDES_LOOP_TABLES_H
#define OMEGAH_AMPLITUDES_LOOP_TABLES_H

#include "amplitudes/algebra/fields.h"

#include <stdint.h>

enum { SECTOR_MAX = 4 };

/* The spins of the two lines of a loop. */
typedef enum { LINES_SS, LINES_SV, LINES_VV, LINES_FF, LINES_FS, LINES_FV } loop_lines;

/* Two lines between two vertices. `weight` holds the colour and symmetry factors, and the signs of the CP-odd
 * scalars. Couplings are by chirality. With a the incoming state, b the outgoing one, and bars for
 * conjugates, the vertices are
 *
 *                     near                 far
 *   of a boson        (a, line 0, line 1)  (b bar, line 0 bar, line 1 bar)
 *   of a fermion      (line 0, a, line 1)  (b bar, line 0 bar, line 1 bar)
 */
typedef struct {
    double weight;
    uint8_t lines, field[2];
    bool standard; /* both lines exist in the Standard Model, where h stands for its Higgs boson */
    int16_t near[2], far[SECTOR_MAX][2];
} bubble_diagram;

/* One line that returns to its vertex: with four legs in the self-energy of a scalar, and with three in a
 * tadpole. A fermion has an entry for each chirality. */
typedef struct {
    double weight;
    uint8_t spin, field, column;
    int16_t coupling;
} closed_diagram;

/* Each pair of offsets is a first diagram and one past the last. Only h and H have tadpoles. */
typedef struct {
    uint8_t size, sector[SECTOR_MAX];
    uint16_t bubbles[2], seagulls[2], tadpoles[2];
} field_diagrams;

extern const bubble_diagram bubble_diagrams[];
extern const closed_diagram closed_diagrams[];
extern const field_diagrams diagrams_of_field[FIELD_COUNT];

#endif
