/* The names that hep-ph/0405253 gives to the parameters and masses of a spectrum (its Tables 1, 2 and 5 to
 * 7). */
#ifndef OMEGAH_MODEL_PARAMETERS_H
#define OMEGAH_MODEL_PARAMETERS_H

#include "base/suggest.h"
#include "model/mssm.h"
#include "slha/slha.h"

typedef struct {
    char name[8];
    char block[12]; /* empty for a derived value, such as MW, which cannot be set */
    int rank, index[2];
    bool inverse;  /* the entry holds 1/value, as SMINPUTS 1 does for AlfEMZ */
    size_t offset; /* of the value in mssm */
} model_parameter;

/* Table 1 comes first, and is the first SM_PARAMETER_COUNT rows. */
enum { SM_PARAMETER_COUNT = 7 };
extern const model_parameter model_parameters[];
extern const int model_parameter_count;

/* The parameter with exactly this name (Ml and Mh are not ML and MH); NULL if there is none. */
const model_parameter *model_parameter_find(span name);

/* Offers every name. */
void model_parameter_suggest(suggestion *s);

double model_parameter_value(const model_parameter *parameter, const mssm *model);

/* Overrides the parameter's entry in a spectrum (or, for Table 1, in an input card). Nothing else is
 * recomputed. Where the file labels its sfermions through a mixing matrix, as SLHA2 does, the entry of the
 * state with that flavour is changed. OMEGAH_USAGE for a derived value. */
omegah_status model_parameter_set(const model_parameter *parameter, double value, slha *doc,
                                  omegah_error *err);

#endif
