/* The loop of a quark and its squark between a neutralino and two gluons. Masses are in GeV.
 *
 * After Hisano, Ishiwata and Nagata (arXiv:1007.2601). With D = x m_q^2 + (1 - x) m_sq^2 - x (1 - x) m_chi^2,
 *     even = -m_chi/3 int dx [m_sq^2 (1 - x)^4 + m_q^2 x^3 (1 - x)]/D^3,
 *     odd = m_q int dx {x^2/(2 D^2) - [m_sq^2 (1 - x)^3 + m_q^2 x^3]/(3 D^3)}.
 * Putting x/(1 - x) = e^t m_sq/m_q turns D into 2 m_q m_sq x (1 - x)(cosh t + c), and the integrals into
 * closed forms. tests/signals/test_gluon_box.c compares those with the integrals above. */
#include "signals/gluon_box.h"

#include <math.h>

#include "base/constants.h"

/* A series takes over where |c - 1| is below this. Both forms hold to 1e-10 there. */
#define SERIES_RADIUS 0.05
enum { SERIES_TERMS = 10 };

/* Element [k] is the integral of cosh(kt) dt over t > 0, over the second or third power of cosh t + c. */
typedef struct {
    double second[2], third[3];
} moments;

/* j[n] is the integral of dt/(cosh t + c)^(n + 1). The closed forms are 0/0 at c = 1, the false pole. */
static void inverse_powers(double c, double j[3])
{
    const double u = c - 1, c2_less_1 = u * (c + 1);
    if (fabs(u) > SERIES_RADIUS) {
        j[0] = (c > 1 ? acosh(c) : acos(c)) / sqrt(fabs(c2_less_1));
        j[1] = (c * j[0] - 1) / c2_less_1;
        j[2] = (3 * c * j[1] - j[0]) / (2 * c2_less_1);
        return;
    }
    j[0] = j[1] = j[2] = 0;
    double term = 1; /* of the series of j[0]; the others are its derivatives */
    for (int k = 0; k < SERIES_TERMS; k++) {
        const double first = (k + 1.0) / (2 * k + 3), second = (k + 2.0) / (2 * k + 5);
        j[0] += term;
        j[1] += term * first * (k + 1);
        j[2] += term * first * second * (k + 1) * (k + 2) / 2;
        term *= -u * first;
    }
}

static moments moments_at(double c)
{
    double j[3];
    inverse_powers(c, j);
    const double second = j[0] - c * j[1], third = j[1] - c * j[2];
    return (moments){{j[1], second}, {j[2], third, 2 * (second - c * third) - j[2]}};
}

gluon_box gluon_box_of_heavy_quark(double neutralino, double quark, double squark)
{
    const double w = 2 * quark * squark, r = squark / quark;
    const moments i = moments_at((square(quark) + (squark - neutralino) * (squark + neutralino)) / w);

    /* The factor 2 extends the integrals to negative t. */
    const double on_squark = 2 * square(squark) / (3 * w * w * w), on_quark = on_squark / (r * r);
    const double even = on_squark * i.third[2] / (r * r) + on_quark * r * i.third[1];
    const double odd =
        on_squark * (i.third[2] / r + i.third[1]) / r + on_quark * r * (i.third[1] + r * i.third[2]);
    return (gluon_box){-neutralino * even, quark * (r * i.second[1] / (w * w) - odd)};
}

gluon_box gluon_box_of_light_quark(double neutralino, double squark)
{
    return (gluon_box){-neutralino / (6 * square(squark) * (square(squark) - square(neutralino))), 0};
}
