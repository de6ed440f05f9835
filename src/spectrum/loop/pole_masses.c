/* Each sector's matrix is written between its tree-level states. Element (i, j) takes the mean of the
 * self-energy at the momenta m_i^2 and m_j^2, which makes the matrix symmetric and every eigenvalue right at
 * one loop (Eberl, Kincel, Majerotto and Yamada, hep-ph/0104109). One diagonalisation then gives masses and
 * mixings that belong together, also where two states cross.
 *
 * The momenta are not moved to the poles. That would be a part of the two-loop result, and one that spoils
 * the gap between a wino and its chargino (McKay, Scott and Athron, arXiv:1710.01511).
 *
 * spectrum_loop holds the results against SOFTSUSY, SPheno and SuSpect. */
#include "spectrum/loop/pole_masses.h"

#include "spectrum/cards/card.h"
#include "spectrum/loop/tree_level.h"

#include <string.h>

/* Turns the states in `mixing`, a matrix of SLHA stored row by row, into their combinations `rows`. */
static void rotate_states(int size, const small_matrix *rows, double *mixing)
{
    double before[MATRIX_MAX * MATRIX_MAX];
    memcpy(before, mixing, sizeof *mixing * size * size);
    for (int i = 0; i < size * size; i++) {
        mixing[i] = 0;
        for (int k = 0; k < size; k++)
            mixing[i] += rows->at[i / size][k] * before[k * size + i % size];
    }
}

static small_matrix scalar_matrix(loop_model *m, const field_diagrams *f)
{
    small_matrix matrix = {0};
    for (int i = 0; i < f->size; i++) {
        double row[SECTOR_MAX];
        const double mass2 = m->line[f->sector[i]].mass2;
        scalar_self_energy(m, f->sector[i], mass2, row);
        matrix.at[i][i] += mass2;
        for (int k = 0; k < f->size; k++) {
            matrix.at[i][k] -= row[k] / 2;
            matrix.at[k][i] -= row[k] / 2;
        }
    }
    return matrix;
}

/* The first index is that of the right-handed field. For Majorana fermions the matrix comes out symmetric. */
static small_matrix fermion_matrix(loop_model *m, const field_diagrams *f)
{
    small_matrix matrix = {0};
    for (int i = 0; i < f->size; i++) {
        fermion_terms row[SECTOR_MAX];
        const double mass = m->couplings.mass[f->sector[i]];
        fermion_self_energy(m, f->sector[i], mass * mass, row);
        matrix.at[i][i] += mass;
        for (int k = 0; k < f->size; k++) {
            const double other = m->couplings.mass[f->sector[k]], *vector = row[k].vector;
            matrix.at[k][i] -= (row[k].scalar[LEFT] + (vector[RIGHT] * mass + other * vector[LEFT]) / 2) / 2;
            matrix.at[i][k] -= (row[k].scalar[RIGHT] + (vector[LEFT] * mass + other * vector[RIGHT]) / 2) / 2;
        }
    }
    return matrix;
}

/* `mixings` is a copy of the model's parameters, whose mixing matrices are replaced. */
static void correct_sector(loop_model *m, particle first, double *mass, double *mixings)
{
    const field_diagrams *f = &diagrams_of_field[first];
    const bool scalar = particles[first].twice_spin == 0;
    const small_matrix matrix = scalar ? scalar_matrix(m, f) : fermion_matrix(m, f);
    double value[SECTOR_MAX];
    small_matrix rows, left_rows;
    if (first == P_C1) {
        diagonalise_dirac(&matrix, value, &rows, &left_rows);
        rotate_states(f->size, &rows, &mixings[PAR_UMIX]);
        rotate_states(f->size, &left_rows, &mixings[PAR_VMIX]);
    } else {
        diagonalise_symmetric(f->size, matrix, scalar ? BY_VALUE : BY_MAGNITUDE, value, &rows);
        if (f->size > 1)
            rotate_states(f->size, &rows, &mixings[mixing_parameter(first)]);
    }
    for (int i = 0; i < f->size; i++)
        mass[f->sector[i]] = scalar ? signed_root(value[i]) : value[i];
}

void sparticle_pole_masses(loop_model *m, mssm *point)
{
    double mixings[PARAMETER_COUNT];
    memcpy(mixings, m->couplings.parameter, sizeof mixings);
    for (particle p = P_FIRST_SPARTICLE; p < PARTICLE_COUNT; p++)
        if (diagrams_of_field[p].sector[0] == p)
            correct_sector(m, p, point->mass, mixings);
    memcpy(point->nmix, &mixings[PAR_NMIX], sizeof point->nmix);
    memcpy(point->umix, &mixings[PAR_UMIX], sizeof point->umix);
    memcpy(point->vmix, &mixings[PAR_VMIX], sizeof point->vmix);
    memcpy(point->stopmix, &mixings[PAR_STOPMIX], sizeof point->stopmix);
    memcpy(point->sbotmix, &mixings[PAR_SBOTMIX], sizeof point->sbotmix);
    memcpy(point->staumix, &mixings[PAR_STAUMIX], sizeof point->staumix);
}
