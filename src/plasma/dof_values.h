/* The plasma at one temperature T. Its entropy density is (2 pi^2/45) h_eff T^3, and its energy density
 * (pi^2/30) g_eff T^4. */
#ifndef OMEGAH_PLASMA_DOF_VALUES_H
#define OMEGAH_PLASMA_DOF_VALUES_H

typedef struct {
    double h_eff;       /* entropy */
    double g_eff;       /* energy */
    double dlnh_dlnt;   /* d ln h_eff / d ln T */
    double sqrt_g_star; /* (h_eff/sqrt(g_eff)) (1 + dlnh_dlnt/3) */
} dof_values;

#endif
