/* Radial dipole integrals, Int u(r) r u'(r) dr, between solutions of two Coulomb problems whose strengths may
 * differ, as they do when a gluon changes a pair's colour. Momenta are in GeV. A bound level is normalised to
 * 1, and a scattering wave to unit amplitude at infinity. tests/sommerfeld/test_dipole.c holds both kinds
 * against quadrature of GSL's wave functions. */
#ifndef OMEGAH_SOMMERFELD_DIPOLE_H
#define OMEGAH_SOMMERFELD_DIPOLE_H

enum {
    SHELLS_MAX = 8,      /* the highest n of which all l are available */
    PRINCIPAL_MAX = 100, /* the highest n for l = 0 */
};

/* u(r) = exp(-kappa r) r^(l + 1) sum_i coefficient[i] r^i, for i < n - l. */
typedef struct {
    int n, l;
    double kappa;
    double coefficient[SHELLS_MAX];
} coulomb_level;

/* For n <= SHELLS_MAX. The binding energy is kappa^2/(2 mu). */
coulomb_level coulomb_level_of(int n, int l, double kappa);

/* In 1/GeV. */
double transition_dipole(const coulomb_level *a, const coulomb_level *b);

/* All partial waves of momentum k in the potential eta k/(mu r). */
typedef struct {
    double k, eta;
    double log_factor; /* of Sommerfeld's factor for the s wave */
} coulomb_wave;

coulomb_wave coulomb_wave_of(double k, double eta);

/* For each l < l_count of the shell n, sets strength[l] to |<n l m|r|k l' m'>|^2 summed over m, l' and m', in
 * GeV^-3. It needs n <= SHELLS_MAX, or l_count = 1 and n <= PRINCIPAL_MAX. */
void capture_strengths(const coulomb_wave *wave, int n, double kappa, int l_count, double *strength);

#endif
