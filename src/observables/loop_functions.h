/* The loop functions of one ratio x of squared masses. As printed, each is 0/0 at x = 1. */
#ifndef OMEGAH_OBSERVABLES_LOOP_FUNCTIONS_H
#define OMEGAH_OBSERVABLES_LOOP_FUNCTIONS_H

// clang-format off
typedef enum {
    /* Paper appendix B: leading order, then the SM at next-to-leading order. */
    LOOP_F7_1, LOOP_F8_1, LOOP_F7_2, LOOP_F8_2, LOOP_F7_3, LOOP_F8_3,
    LOOP_G7, LOOP_G8, LOOP_E,
    /* The charged Higgs. _COT marks the coefficient of 1/tan^2(beta). */
    LOOP_G7_H, LOOP_G8_H, LOOP_G7_H_COT, LOOP_G8_H_COT,
    LOOP_DELTA7_H, LOOP_DELTA8_H, LOOP_DELTA7_H_COT, LOOP_DELTA8_H_COT, LOOP_E_H_COT,
    /* The muon's magnetic moment; each is 1 at x = 1. */
    LOOP_F1_N, LOOP_F2_N, LOOP_F1_C, LOOP_F2_C,
    LOOP_FUNCTION_COUNT
} loop_name;
// clang-format on

/* b -> s gamma reaches a function of O_8 by adding 1 to the name of that of O_7. */
_Static_assert(LOOP_F8_1 == LOOP_F7_1 + 1 && LOOP_F8_2 == LOOP_F7_2 + 1 && LOOP_F8_3 == LOOP_F7_3 + 1 &&
                   LOOP_G8 == LOOP_G7 + 1 && LOOP_G8_H == LOOP_G7_H + 1 &&
                   LOOP_G8_H_COT == LOOP_G7_H_COT + 1 && LOOP_DELTA8_H == LOOP_DELTA7_H + 1 &&
                   LOOP_DELTA8_H_COT == LOOP_DELTA7_H_COT + 1,
               "each function of O_8 follows that of O_7");

/* A series takes over where |x - 1| is below this. Closer to 1, the printed forms would lose over 1e-9. */
#define LOOP_SERIES_RADIUS 0.2

/* For x >= 0. */
double loop_function(loop_name name, double x);

/* Li_2(x) for 0 <= x <= 1. */
double dilogarithm(double x);

#endif
