/* What proton and neutron are made of, as far as it is an input. */
#ifndef OMEGAH_SIGNALS_FORM_FACTORS_H
#define OMEGAH_SIGNALS_FORM_FACTORS_H

#include "base/text.h"

#define NUCLEON_MASS 0.939 /* GeV; the mean of proton and neutron */

typedef enum { PROTON, NEUTRON } nucleon;

/* The last index runs over d, u, s. */
typedef struct {
    double scalar[2][3]; /* <N| m_q qbar q |N>/m_N, for each nucleon */
    double spin[3];      /* Delta q in the proton; d and u change places in the neutron */
} form_factors;

extern const form_factors default_form_factors;

/* The share of the proton's momentum that quark and antiquark carry together, for d, u, s, c and b. */
enum { PARTON_FLAVOURS = 5 };
extern const double momentum_shares_at_mz[PARTON_FLAVOURS];

/* Sets one by name: fd_p fu_p fs_p fd_n fu_n fs_n delta_d delta_u delta_s. Fails with OMEGAH_USAGE for
 * another name or an impossible value. */
omegah_status form_factor_set(form_factors *f, span name, double value, omegah_error *err);

/* For listing them: the name and value of number `index`. */
enum { FORM_FACTOR_COUNT = 9 };
const char *form_factor_name(int index);
double form_factor_value(const form_factors *f, int index);

#endif
