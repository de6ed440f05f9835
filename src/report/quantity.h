/* Every number that a result may hold, stated once. SLHA entries, YAML keys, TSV columns, the look-up by name
 * and benchmark files all follow from this list. */
#ifndef OMEGAH_REPORT_QUANTITY_H
#define OMEGAH_REPORT_QUANTITY_H

#include "base/number.h"
#include "observables/observables.h"

/* The parts of a run, each with a status of its own. An observable's part has the observable's number. */
#define OBSERVABLE_PART(id, ...) PART_##id = OBSERVABLE_##id,
typedef enum {
    OBSERVABLES(OBSERVABLE_PART) PART_LEP = OBSERVABLE_COUNT,
    PART_RELIC,
    PART_SIGMA_V,
    PART_NUCLEON,
    PART_COUNT
} part;

_Static_assert(PART_COUNT < 32, "a set of parts is one unsigned");
#define PART_BIT(name) (1U << PART_##name)
#define PARTS_ALL ((1U << PART_COUNT) - 1)

const char *part_name(part which);

/* X(name, column, SLHA index, REAL or INTEGER, PINNED or DERIVED, the parts it needs, unit, help).
 *
 * The observables' rows in observables/observable_list.h give the columns that are missing here. Users rely
 * on names, columns and indices: take the next free column, and change nothing. A column that is taken twice
 * or left out does not compile, nor does an index that is taken twice. `check --record` stores the PINNED
 * quantities; an estimate of an error, or a copy of an input or of another value, is DERIVED. */
// clang-format off
#define QUANTITIES(X) \
    X(lsp_mass, 0, 12, REAL, PINNED, 0, "GeV", "mass of the lightest sparticle") \
    X(omega_h2, 1, 1, REAL, PINNED, PART_BIT(RELIC), "", "relic density Omega h^2") \
    X(x_f, 2, 2, REAL, PINNED, PART_BIT(RELIC), "", "m/T at freeze-out") \
    X(sigma_v, 9, 31, REAL, PINNED, PART_BIT(SIGMA_V), "cm^3/s", "annihilation today") \
    X(sigma_si_p, 10, 32, REAL, PINNED, PART_BIT(NUCLEON), "pb", "spin-independent, on the proton") \
    X(sigma_si_n, 11, 33, REAL, PINNED, PART_BIT(NUCLEON), "pb", "spin-independent, on the neutron") \
    X(sigma_sd_p, 12, 34, REAL, PINNED, PART_BIT(NUCLEON), "pb", "spin-dependent, on the proton") \
    X(sigma_sd_n, 13, 35, REAL, PINNED, PART_BIT(NUCLEON), "pb", "spin-dependent, on the neutron") \
    X(lsp_pdg, 14, 11, INTEGER, PINNED, 0, "", "the lightest sparticle") \
    X(bino, 15, 13, REAL, DERIVED, 0, "", "bino fraction of the lightest neutralino") \
    X(wino, 16, 14, REAL, DERIVED, 0, "", "wino fraction of the lightest neutralino") \
    X(higgsino, 17, 15, REAL, DERIVED, 0, "", "higgsino fraction of the lightest neutralino") \
    X(higgs_mass, 18, 16, REAL, PINNED, 0, "GeV", "mass of the light Higgs boson") \
    X(delta_mb, 19, 17, REAL, PINNED, 0, "", "relative correction to the b mass") \
    X(lep_failures, 20, 27, INTEGER, PINNED, PART_BIT(LEP), "", "number of LEP mass limits that fail") \
    X(dm_fraction, 21, 3, REAL, DERIVED, PART_BIT(RELIC), "", "Omega h^2 over the observed value") \
    X(sigma_v_rescaled, 22, 41, REAL, DERIVED, PART_BIT(RELIC) | PART_BIT(SIGMA_V), "cm^3/s", \
      "times min(1, dm_fraction)^2") \
    X(sigma_si_p_rescaled, 23, 42, REAL, DERIVED, PART_BIT(RELIC) | PART_BIT(NUCLEON), "pb", \
      "times min(1, dm_fraction)") \
    X(sigma_si_n_rescaled, 24, 43, REAL, DERIVED, PART_BIT(RELIC) | PART_BIT(NUCLEON), "pb", \
      "times min(1, dm_fraction)") \
    X(sigma_sd_p_rescaled, 25, 44, REAL, DERIVED, PART_BIT(RELIC) | PART_BIT(NUCLEON), "pb", \
      "times min(1, dm_fraction)") \
    X(sigma_sd_n_rescaled, 26, 45, REAL, DERIVED, PART_BIT(RELIC) | PART_BIT(NUCLEON), "pb", \
      "times min(1, dm_fraction)") \
    X(limit_ratio, 27, 46, REAL, PINNED, PART_BIT(RELIC), "", \
      "rescaled signal over the limit; above 1 is excluded") \
    X(omega_h2_no_sommerfeld, 28, 4, REAL, PINNED, PART_BIT(RELIC), "", \
      "Omega h^2 without the Sommerfeld effect") \
    X(sigma_v_no_sommerfeld, 29, 36, REAL, PINNED, PART_BIT(SIGMA_V), "cm^3/s", \
      "sigma v without the Sommerfeld effect") \
    X(rel_error_numerical, 30, 5, REAL, DERIVED, PART_BIT(RELIC), "", \
      "relative error of Omega h^2 from the numerics") \
    X(rel_error_plasma, 31, 6, REAL, DERIVED, PART_BIT(RELIC), "", "from the equation of state") \
    X(rel_error_scale, 32, 7, REAL, DERIVED, PART_BIT(RELIC), "", \
      "from the scale of alpha_s and the quark masses") \
    X(rel_error_spectrum, 33, 8, REAL, DERIVED, PART_BIT(RELIC), "", \
      "from the gap to the nearest state or pole") \
    X(rel_error_total, 34, 9, REAL, DERIVED, PART_BIT(RELIC), "", \
      "all five; missing loop corrections are not in it") \
    X(sigma_si_xe, 38, 37, REAL, DERIVED, PART_BIT(NUCLEON), "pb", \
      "spin-independent, for each nucleon of xenon") \
    X(direct_ratio, 39, 47, REAL, PINNED, PART_BIT(RELIC) | PART_BIT(NUCLEON), "", \
      "largest rescaled signal over its limit from LZ or XENONnT") \
    X(chi2, 40, 48, REAL, DERIVED, 0, "", "sum over the constraints that were judged") \
    X(sigma_si_xe_rescaled, 41, 49, REAL, DERIVED, PART_BIT(RELIC) | PART_BIT(NUCLEON), "pb", \
      "times min(1, dm_fraction)") \
    X(higgs_mass_error, 42, 18, REAL, DERIVED, 0, "GeV", "its theory error, as the spectrum states it") \
    X(rel_error_electroweak, 44, 10, REAL, DERIVED, PART_BIT(RELIC), "", "from the definition of sin(theta_W)") \
    X(omega_h2_no_bound_states, 45, 60, REAL, PINNED, PART_BIT(RELIC), "", "Omega h^2 without bound states") \
    X(omega_h2_default, 46, 61, REAL, DERIVED, PART_BIT(RELIC), "", "Omega h^2 without --best") \
    X(factor_spectrum, 47, 62, REAL, DERIVED, PART_BIT(RELIC), "", "on Omega h^2, from the spectrum") \
    X(factor_running_gauge, 48, 63, REAL, DERIVED, PART_BIT(RELIC), "", "from the running gauge couplings") \
    X(factor_higgs_loops, 49, 64, REAL, DERIVED, PART_BIT(RELIC), "", "from the Higgs bosons' loops") \
    X(factor_sommerfeld, 50, 65, REAL, DERIVED, PART_BIT(RELIC), "", "from the Sommerfeld effect") \
    X(factor_bound_states, 51, 66, REAL, DERIVED, PART_BIT(RELIC), "", "from bound states") \
    X(factor_nucleon_loops, 52, 67, REAL, DERIVED, PART_BIT(NUCLEON), "", "on sigma_si_p, from --nucleon-loops")

/* Every quantity, for the macro that is called QUANTITY where this is used. */
#define ALL_QUANTITIES QUANTITIES(QUANTITY) OBSERVABLES(QUANTITIES_OF_OBSERVABLE)
#define QUANTITIES_OF_OBSERVABLE(id, name, column, index, reports, use, unit, help) \
    QUANTITY(name, column, index, REAL, PINNED, PART_BIT(id), unit, help) \
    SM_QUANTITY_IF_##reports(name##_sm, (column) + 1, (index) + 1, REAL, DERIVED, PART_BIT(id), unit, \
                             help " in the SM")
#define SM_QUANTITY_IF_VALUE(...)
#define SM_QUANTITY_IF_VALUE_AND_SM(...) QUANTITY(__VA_ARGS__)

#define QUANTITY(name, ...) COUNTED_##name,
enum { ALL_QUANTITIES QUANTITIES_COUNTED };
#define QUANTITY_COUNT ((int)QUANTITIES_COUNTED)
#undef QUANTITY

#define QUANTITY(name, column, ...) Q_##name = (column),
typedef enum { ALL_QUANTITIES } quantity;
#undef QUANTITY
// clang-format on

/* The tables of release 1.0 have the columns below this one. */
enum { QUANTITY_COUNT_RELEASED = 35 };

typedef struct {
    omegah_quantity_info info;
    enum { QUANTITY_REAL, QUANTITY_INTEGER } type;
    enum { QUANTITY_PINNED, QUANTITY_DERIVED } role;
    unsigned parts;
} quantity_spec;

extern const quantity_spec quantities[QUANTITY_COUNT];

/* The quantities that hold an observable's value and its SM value. Both are its value if it reports no other.
 */
typedef struct {
    quantity value, sm;
} observable_quantities;
observable_quantities quantities_of(observable which);

/* The quantity with this index in BLOCK OMEGAH; -1 if there is none. */
enum { SLHA_INDEX_MAX = 99 };
int quantity_at_index(int index);

/* Fails with OMEGAH_USAGE, and suggests the nearest name. */
omegah_status quantity_find(span name, quantity *found, omegah_error *err);

/* Nine digits, in a form that Python, Fortran, awk and YAML 1.1 all read as a number. */
number_text real_text(double value);
number_text quantity_text(quantity which, double value);

#endif
