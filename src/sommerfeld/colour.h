/* The colour of a pair of sparticles: its multiplets, the gluon's force in each, and the colour factors for
 * emitting a soft gluon. Everything follows from the Casimirs, for generators with tr(T^a T^b) = delta/2 in
 * the triplet. tests/sommerfeld/test_colour.c repeats it with explicit SU(3) matrices. */
#ifndef OMEGAH_SOMMERFELD_COLOUR_H
#define OMEGAH_SOMMERFELD_COLOUR_H

enum { MULTIPLETS_MAX = 5 }; /* two gluinos: 1, two octets, the 10 with its conjugate, and 27 */

typedef struct {
    int dimension;
    double casimir;
    int symmetry; /* 1 or -1 under exchange of the two colours; 0 if their representations differ */
} colour_multiplet;

typedef struct {
    double own_casimir[2];
    int count;
    colour_multiplet multiplet[MULTIPLETS_MAX]; /* by ascending Casimir */
} colour_product;

/* A representation is given as 1, 3, -3 (the antitriplet) or 8. */
colour_product colour_product_of(int first, int second);

/* T_1.T_2 in one multiplet: the c of the potential V = c alpha_s/r. */
double colour_force(const colour_product *product, int multiplet);

/* A soft gluon couples to the dipole r D^a, where D^a = (1 - share) T_1^a - share T_2^a and `share` is the
 * first particle's part of the pair's mass. Sets weight[i][j] to |<j|D^a|i>|^2, summed over the colours of
 * the gluon and of both multiplets. */
void colour_dipole_weights(const colour_product *product, double share,
                           double weight[MULTIPLETS_MAX][MULTIPLETS_MAX]);

#endif
