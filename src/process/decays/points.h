/* A batch of points in the phase space of a three-body decay, in GeV and in the rest frame of the parent. */
#ifndef OMEGAH_PROCESS_DECAYS_POINTS_H
#define OMEGAH_PROCESS_DECAYS_POINTS_H

/* The momenta of the four legs at several points. Three that add up to zero lie in a plane, which is taken as
 * that of x and z. */
enum { BATCH_POINTS = 4 };
typedef struct {
    double energy[4][BATCH_POINTS], x[4][BATCH_POINTS], z[4][BATCH_POINTS];
} decay_points;

#endif
