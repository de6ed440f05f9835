#include "base/quadrature.h"

#include <math.h>

/* The roots of the Legendre polynomials and their weights; tabulated, since a run needs them within
 * microseconds. */
static const gauss_rule rules[] = {
    {2, {-0.5773502691896257, 0.5773502691896257}, {1.0, 1.0}},
    {4,
     {-0.8611363115940526, -0.33998104358485626, 0.33998104358485626, 0.8611363115940526},
     {0.34785484513745385, 0.6521451548625461, 0.6521451548625461, 0.34785484513745385}},
    {6,
     {-0.932469514203152, -0.6612093864662645, -0.2386191860831969, 0.2386191860831969, 0.6612093864662645,
      0.932469514203152},
     {0.17132449237917036, 0.3607615730481386, 0.46791393457269104, 0.46791393457269104, 0.3607615730481386,
      0.17132449237917036}},
    {8,
     {-0.9602898564975363, -0.7966664774136267, -0.525532409916329, -0.1834346424956498, 0.1834346424956498,
      0.525532409916329, 0.7966664774136267, 0.9602898564975363},
     {0.10122853629037626, 0.22238103445337448, 0.31370664587788727, 0.362683783378362, 0.362683783378362,
      0.31370664587788727, 0.22238103445337448, 0.10122853629037626}},
    {16,
     {-0.9894009349916499, -0.9445750230732326, -0.8656312023878318, -0.755404408355003, -0.6178762444026438,
      -0.45801677765722737, -0.2816035507792589, -0.09501250983763744, 0.09501250983763744,
      0.2816035507792589, 0.45801677765722737, 0.6178762444026438, 0.755404408355003, 0.8656312023878318,
      0.9445750230732326, 0.9894009349916499},
     {0.027152459411754096, 0.062253523938647894, 0.09515851168249279, 0.12462897125553388,
      0.14959598881657674, 0.16915651939500254, 0.18260341504492358, 0.1894506104550685, 0.1894506104550685,
      0.18260341504492358, 0.16915651939500254, 0.14959598881657674, 0.12462897125553388, 0.09515851168249279,
      0.062253523938647894, 0.027152459411754096}},
};

const gauss_rule *gauss_legendre(int order)
{
    return &rules[order <= 8 ? order / 2 - 1 : 4];
}

/* The longest panel from `low` whose ellipse leaves out the point. On the ellipse, the distances to the foci
 * add up to k times the length L, with k = (rho + 1/rho)/2. For a point at distance d from `low` and a ahead
 * of it, that gives L = 2 (k d - a)/(k^2 - 1). */
typedef struct {
    double k, factor; /* factor = 2/(k^2 - 1) */
} ellipse;

static ellipse ellipse_of(double rho)
{
    const double k = (rho + 1 / rho) / 2;
    return (ellipse){k, 2 / (k * k - 1)};
}

static double longest_panel(double low, singularity point, ellipse e)
{
    const double ahead = point.real - low;
    const double distance =
        point.imaginary == 0 ? fabs(ahead) : sqrt(ahead * ahead + point.imaginary * point.imaginary);
    return e.factor * (e.k * distance - ahead);
}

bool singularities_are_far(double low, double high, const singularity *points, int count, double rho)
{
    const ellipse e = ellipse_of(rho);
    for (int i = 0; i < count; i++)
        if (longest_panel(low, points[i], e) < high - low)
            return false;
    return true;
}

void panels_extend(panels *p, double high, const singularity *points, int count, double rho)
{
    const ellipse e = ellipse_of(rho);
    if (p->count == PANELS_MAX)
        p->edge[p->count] = high;
    while (p->edge[p->count] < high) {
        const double low = p->edge[p->count];
        double length = high - low;
        for (int i = 0; i < count; i++) {
            const double longest = longest_panel(low, points[i], e);
            length = longest < length ? longest : length;
        }
        /* The least length steps over a singularity that lies on the path itself. */
        const double least = 1e-11 * (fabs(low) + fabs(high)), next = low + (length > least ? length : least);
        p->count++;
        p->edge[p->count] = length >= high - low || next > high || p->count == PANELS_MAX ? high : next;
    }
}
