/* Every observable, stated once. Its name in --only and --help, its outputs and its place in the verdict all
 * follow from its row. docs/architecture.md shows how to add one. */
#ifndef OMEGAH_OBSERVABLES_OBSERVABLE_LIST_H
#define OMEGAH_OBSERVABLES_OBSERVABLE_LIST_H

/* X(ID, name, column, SLHA index, what it reports, how the verdict uses it, unit, help).
 *
 * The function observe_NAME, in a file of its own, computes it. Column and index are those of
 * report/quantity.h, and are never changed once released. A row that reports VALUE_AND_SM also takes the next
 * column and index, for NAME_sm. */
// clang-format off
#define OBSERVABLES(X) \
    X(BSGAMMA, bsgamma, 3, 21, VALUE_AND_SM, MEASURED, "", "BR(B -> Xs gamma)") \
    X(BSMUMU, bsmumu, 5, 23, VALUE_AND_SM, MEASURED, "", "BR(Bs -> mu mu)") \
    X(A_MU, a_mu, 7, 25, VALUE, NOT_JUDGED, "", "(g-2)/2 of the muon, from sparticles") \
    X(DELTA_RHO, delta_rho, 8, 26, VALUE, NOT_JUDGED, "", "Delta rho, from sfermions") \
    X(BTAUNU, btaunu, 35, 28, VALUE_AND_SM, MEASURED, "", "BR(B -> tau nu)") \
    X(H_INVISIBLE, h_invisible, 43, 51, VALUE, LIMITED, "", "BR(h -> invisible sparticles)") \
    X(Z_INVISIBLE, z_invisible, 37, 52, VALUE, LIMITED, "GeV", "width of the Z into invisible sparticles")
// clang-format on

#endif
