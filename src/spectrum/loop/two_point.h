/* The one-loop integrals with two propagators, at any real momentum. Arguments are in GeV^2.
 *
 * With x the Feynman parameter of the second line, and the scale Q,
 *
 *     chi = (1 - x) m_0^2 + x m_1^2 - x (1 - x) p^2,
 *
 * they are the real parts of Passarino and Veltman's functions without their poles, in the signs of Pierce,
 * Bagger, Matchev and Zhang (hep-ph/9606211). spectrum_loop_integrals checks them against quadrature. */
#ifndef OMEGAH_SPECTRUM_LOOP_TWO_POINT_H
#define OMEGAH_SPECTRUM_LOOP_TWO_POINT_H

/* What the integrals need of one line. */
typedef struct {
    double mass2;
    double log; /* ln(m^2/Q^2) */
    double a0;  /* m^2 (1 - ln(m^2/Q^2)) */
} propagator;

/* `mass2` may be 0, but not negative. */
propagator propagator_of(double mass2, double scale2);

typedef struct {
    double b0; /* minus the integral of ln(chi/Q^2) */
    double b1; /* the same with a factor x */
    /* B22 - (A0(m_0) + A0(m_1))/4, which is what a vector boson's self-energy needs. It is found without
     * cancellation, so that very heavy particles decouple. */
    double b22;
} two_point;

two_point two_point_at(double p2, const propagator *first, const propagator *second);

#endif
