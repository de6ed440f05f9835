/* The width of a three-body decay: its squared amplitude integrated over the Dalitz plot. */
#ifndef OMEGAH_PROCESS_DECAYS_DALITZ_H
#define OMEGAH_PROCESS_DECAYS_DALITZ_H

#include "process/decays/three_body_amplitude.h"

typedef enum {
    DALITZ_SURVEY,  /* a few points, which give the order of magnitude */
    DALITZ_MODEST,  /* nine in ten modes within 2e-3 */
    DALITZ_PRECISE, /* nine in ten within 2e-4 */
    DALITZ_FINEST   /* to check the others */
} dalitz_precision;

/* In GeV, averaged over the parent's states, with the factor for identical daughters. The decay must be open,
 * and a line that can go on shell must have been given a width. */
double three_body_width(const three_body *d, dalitz_precision precision);

/* 1, 1/2 or 1/6. */
double three_body_symmetry(const three_body *d);

#endif
