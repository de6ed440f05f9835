/* The triangle loop of a decay into a photon or gluon and one other particle. Masses are in GeV.
 *
 * The photon leaves a charged line, and a spectator line joins the parent's vertex to the daughter's. With
 * the Feynman parameter x for the spectator, and y and z = 1 - x - y for the charged lines next to the parent
 * and to the daughter, the denominator is
 *
 *     D = x spectator^2 + (1 - x) charged^2 - x y parent^2 - x z daughter^2 - i0. */
#ifndef OMEGAH_PROCESS_DECAYS_TRIANGLE_H
#define OMEGAH_PROCESS_DECAYS_TRIANGLE_H

#include <complex.h>

/* The integrals of 1/D, x/D, x y/D and x z/D over x and y, in GeV^-2. */
typedef struct {
    double complex one, x, xy, xz;
} triangle;

/* The parent must be heavier than the daughter. If a line is massless, `one` diverges and means nothing. */
triangle triangle_integrals(double parent, double daughter, double spectator, double charged);

/* The same in closed form, when all three lines have one mass, which is not 0. It gives only `one` and `xy`.
 */
triangle triangle_of_one_mass(double parent, double daughter, double mass);

#endif
