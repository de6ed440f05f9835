/* The theory below the sfermions: the Standard Model in the MSbar scheme, which the charginos and neutralinos
 * and the gluino may join. Masses are in GeV. */
#ifndef OMEGAH_SPECTRUM_LOOP_RUNNING_STANDARD_H
#define OMEGAH_SPECTRUM_LOOP_RUNNING_STANDARD_H

#include "model/mssm.h"
#include "spectrum/loop/running.h"

typedef struct {
    double scale;
    double gauge[GROUP_COUNT];   /* g_1 = sqrt(5/3) g', g_2, g_3 */
    double yukawa[YUKAWA_COUNT]; /* m = y v/sqrt(2) */
    double quartic;              /* V = quartic |H|^4, so M_h^2 = 2 quartic v^2 at tree level */
    double vev;                  /* in Feynman gauge */
} standard_parameters;

/* The fermions that take part in the running besides the Standard Model's. */
typedef struct {
    bool electroweakinos, gluino;
    double sin_2beta; /* enters their couplings to the Higgs boson */
} extra_fermions;

/* The parameters at the top's pole mass, for a Higgs boson of 125 GeV. `vev` is that of G_F at tree level,
 * and the bottom and tau Yukawa couplings are left at 0. */
void standard_at_top(const sm_inputs *sm, standard_parameters *p);

/* That y_t includes the three-loop QCD term of the top's pole mass. Without it, y_t is this many times
 * larger. */
double standard_three_loop_top_factor(const sm_inputs *sm);

/* The squared pole mass of the Higgs boson, from the quartic coupling at the top's pole mass. */
double standard_higgs_mass2(const sm_inputs *sm, double quartic);

/* Run up or down. The result is a continuous function of the inputs. */
void standard_run(standard_parameters *p, double scale);
void standard_run_with(standard_parameters *p, extra_fermions extra, double scale);

#endif
