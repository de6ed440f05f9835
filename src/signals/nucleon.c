/* Elastic scattering of a neutralino or sneutrino on a nucleon at zero momentum transfer. Masses are in GeV,
 * amplitudes in powers of GeV and cross sections in pb.
 *
 * The vertices give operators of the LSP with quarks and gluons, and the nucleon's content turns those into
 * forward amplitudes. For a neutralino, with q any quark,
 *
 *     L = scalar m_q chibar chi qbar q + axial chibar gamma^mu gamma_5 chi qbar gamma_mu gamma_5 q
 *         + twist two,
 *
 * in the basis where its mass is positive. The operators and the cross sections are those of Drees and Nojiri
 * (hep-ph/9307208), in the form of Hisano, Ishiwata and Nagata (arXiv:1007.2601).
 * tests/signals/test_nucleon.c checks each kind of exchange against its closed form, and the sum against
 * micrOMEGAs 6.0. */
#include "signals/nucleon.h"

#include <math.h>

#include "base/constants.h"
#include "signals/gluon_box.h"
#include "signals/nucleon_loops.h"

/* A term that is left out earns a note if it would change the cross section by more than this factor, which
 * is about the error from the form factors. */
#define NOTABLE_FACTOR 1.3

/* Below this value of Delta m_s, the factor 1/(1 + Delta m_s) more than doubles the error of Delta m_s. */
#define LEAST_SAFE_DELTA_MS (-0.5)

/* The expansion in the quark's momentum needs a gap between squark and LSP of some times the mass of a
 * nucleon, or of the b quark. GeV. */
enum { LEAST_SQUARK_GAP = 5, LEAST_SBOTTOM_GAP = 20 };

/* A neutralino's coefficient of chibar chi Nbar N for each nucleon, over the nucleon's mass. `from_delta` is
 * what the proton's would gain from a factor 1/(1 + Delta) in the higgsino's vertices with d and s. */
typedef struct {
    double on[2], from_delta;
} scalar_amplitude;

/* Adds the exchange of the squarks of `q` to `scalar`, and returns their axial coefficient. `even` and `odd`
 * are the products of couplings that keep and that flip the quark's chirality. */
static double squark_exchange(vertices *v, const content *c, particle q, scalar_amplitude *scalar)
{
    const mssm *m = v->m;
    const double chi = fabs(m->mass[P_N1]), sign = copysign(1, m->mass[P_N1]);
    vertex_value g[2];
    double gap[2], axial = 0, tree = 0, box = 0;
    for (int i = 0; i < 2; i++) {
        const double squark = m->mass[squarks_of[q][i]];
        g[i] = vertex(v, q, P_N1, squarks_of[q][i]);
        gap[i] = (squark - chi) * (squark + chi);
        const double even = (square(g[i].left) + square(g[i].right)) / 2, odd = sign * g[i].left * g[i].right;

        /* The quark's momenta reach up to the distance between squark and neutralino. */
        const double quark =
            q == P_B ? qcd_mb_running(&m->qcd, fmax(squark - chi, m->qcd.mb_mb)) : m->qcd.mt_mt;
        const gluon_box loop =
            q < P_B ? gluon_box_of_light_quark(chi, squark) : gluon_box_of_heavy_quark(chi, quark, squark);
        box -= 3.0 / 4 * (even * loop.even + odd * loop.odd);
        if (q < P_B) {
            const double higgsino = -odd / (4 * TOKEN_MASS * gap[i]);
            tree += even * chi / (8 * square(gap[i])) + higgsino;
            scalar->from_delta -= c->quark[PROTON][q] * higgsino * v->delta[q] / (1 + v->delta[q]);
            axial += even / (4 * gap[i]);
        }

        /* The twist-two term: 3/4 of the quark's share of the momentum takes the place of m_q qbar q. */
        for (nucleon n = PROTON; n <= NEUTRON && q < P_T; n++) {
            const double share = momentum_share(m, as_in_proton(q, n), squark - chi);
            scalar->on[n] += share > 0 ? 3.0 / 8 * even * chi * share / square(gap[i]) : 0;
        }
    }

    /* A spectrum lists the squarks of the first two generations as unmixed. Their mixing is of the same order
     * in m_q as the Yukawa couplings, so it is added here, with a trilinear coupling of 0. */
    if (q < P_B) {
        const double mixing_over_mass =
            -m->mu / (1 + v->delta[q]) * (particles[q].thrice_charge > 0 ? 1 / m->tan_beta : m->tan_beta);
        tree += sign * (g[0].left * g[1].right + g[0].right * g[1].left) * mixing_over_mass /
                (4 * gap[0] * gap[1]);
    }
    for (nucleon n = PROTON; n <= NEUTRON; n++)
        scalar->on[n] += c->quark[n][q] * tree + (q < P_B ? c->gluon[n] : c->quark[n][q]) * box;
    return axial;
}

/* mu^2/pi in pb GeV^4, with mu the reduced mass. */
static double phase_space(const mssm *m)
{
    const double lsp = fabs(m->mass[m->lsp]);
    return square(lsp * NUCLEON_MASS / (lsp + NUCLEON_MASS)) / PI * PB_PER_INVERSE_GEV2;
}

/* The square of an amplitude for one nucleon of natural xenon. The nucleons of a nucleus add coherently, and
 * published limits divide its cross section by A^2, as if protons and neutrons were alike. */
static double xenon_square(const double amplitude[2])
{
    enum { PROTONS = 54 };
    static const struct {
        int nucleons;
        double abundance;
    } isotopes[] = /* IUPAC's, without the two below 0.1% */
        {{128, 0.0191}, {129, 0.2640}, {130, 0.0407}, {131, 0.2123},
         {132, 0.2691}, {134, 0.1044}, {136, 0.0886}};
    double coherent = 0, alike = 0;
    for (int i = 0; i < COUNT_OF(isotopes); i++) {
        const int a = isotopes[i].nucleons;
        coherent +=
            isotopes[i].abundance * square(PROTONS * amplitude[PROTON] + (a - PROTONS) * amplitude[NEUTRON]);
        alike += isotopes[i].abundance * square(a);
    }
    return coherent / alike;
}

static bool is_notable(double factor)
{
    return isfinite(factor) && fabs(log(factor)) > log(NOTABLE_FACTOR);
}

/* Says what --nucleon-loops would change in a result without it. */
static void note_missing_loops(vertices *v, const content *c, const form_factors *f,
                               const scalar_amplitude *scalar, note_list *notes)
{
    const double by_delta = square(1 + scalar->from_delta / scalar->on[PROTON]);
    if (is_notable(by_delta))
        note(notes, NOTE_WARNING,
             "the counterparts of Delta m_b in the higgsino's vertices with d and s would multiply "
             "sigma_si_p by %.2g; --nucleon-loops or --best includes them",
             by_delta);

    if (square(v->m->nmix[0][0]) > 0.5)
        return; /* for a bino the loops are only a correction to its small mixing */
    const double loops = weak_loops(v, c, f).scalar[PROTON];
    const double with_loops = 4 * phase_space(v->m) * square(NUCLEON_MASS * (scalar->on[PROTON] + loops));
    if (scalar->on[PROTON] == 0 || is_notable(square(1 + loops / scalar->on[PROTON])))
        note(notes, NOTE_INFO,
             "electroweak loops would move sigma_si_p to %.2g pb; --nucleon-loops or --best includes them",
             with_loops);
}

static nucleon_cross_sections neutralino_scattering(vertices *v, const content *c, const form_factors *f,
                                                    bool with_loops, note_list *notes)
{
    const mssm *m = v->m;
    scalar_amplitude scalar = {0};
    double spin[2] = {0};
    for (nucleon n = PROTON; n <= NEUTRON; n++)
        scalar.on[n] = copysign(0.5, m->mass[P_N1]) * higgs_exchange(v, c, P_N1, n);

    const vertex_value z_chi = vertex(v, P_N1, P_N1, P_Z);
    for (particle q = P_D; q < QUARKS; q++) {
        const vertex_value z = vertex(v, q, q, P_Z);
        const double axial = squark_exchange(v, c, q, &scalar) -
                             (z_chi.right - z_chi.left) * (z.right - z.left) / (8 * square(m->mass[P_Z]));
        for (nucleon n = PROTON; n <= NEUTRON && q < LIGHT_QUARKS; n++)
            spin[n] += axial * f->spin[as_in_proton(q, n)];
    }

    if (with_loops) {
        const weak_amplitudes loops = weak_loops(v, c, f);
        for (nucleon n = PROTON; n <= NEUTRON; n++) {
            scalar.on[n] += loops.scalar[n];
            spin[n] += loops.spin[n];
        }
    } else if (notes) {
        note_missing_loops(v, c, f, &scalar, notes);
    }

    nucleon_cross_sections sigma;
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        sigma.spin_independent[n] = 4 * phase_space(m) * square(NUCLEON_MASS * scalar.on[n]);
        sigma.spin_dependent[n] = 12 * phase_space(m) * square(spin[n]);
    }
    sigma.on_xenon = 4 * phase_space(m) * square(NUCLEON_MASS) * xenon_square(scalar.on);
    return sigma;
}

/* Z exchange counts the valence quarks. It has the other sign for the antisneutrino, so in the mean it does
 * not interfere with Higgs exchange. */
static nucleon_cross_sections sneutrino_scattering(vertices *v, const content *c)
{
    const mssm *m = v->m;
    double scalar[2], vector[2];
    const double z_sneutrino = vertex(v, m->lsp, m->lsp, P_Z).left / square(m->mass[P_Z]);
    nucleon_cross_sections sigma = {0};
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        const particle twice = as_in_proton(P_U, n), once = as_in_proton(P_D, n);
        const vertex_value a = vertex(v, twice, twice, P_Z), b = vertex(v, once, once, P_Z);
        vector[n] = z_sneutrino * (a.left + a.right + (b.left + b.right) / 2);
        scalar[n] = higgs_exchange(v, c, m->lsp, n) * NUCLEON_MASS / (2 * m->mass[m->lsp]);
        sigma.spin_independent[n] = phase_space(m) * (square(vector[n]) + square(scalar[n]));
    }
    sigma.on_xenon = phase_space(m) * (xenon_square(vector) + xenon_square(scalar));
    return sigma;
}

static void note_doubts(const vertices *v, note_list *notes)
{
    const mssm *m = v->m;
    if (v->delta[P_S] < LEAST_SAFE_DELTA_MS)
        note(notes, NOTE_WARNING,
             "the s quark's counterpart of Delta m_b is %.2f, which makes the spin-independent cross section "
             "very uncertain",
             v->delta[P_S]);
    for (particle q = P_D; q < P_T; q++) {
        const int least_gap = q == P_B ? LEAST_SBOTTOM_GAP : LEAST_SQUARK_GAP;
        if (fmin(m->mass[squarks_of[q][0]], m->mass[squarks_of[q][1]]) < fabs(m->mass[P_N1]) + least_gap)
            note(notes, NOTE_WARNING,
                 "a %s lies within %d GeV of the LSP, too close for the expansion that gives the nucleon "
                 "cross sections",
                 q == P_B ? "sbottom" : "squark", least_gap);
    }
}

static omegah_status scatter(const mssm *m, const form_factors *f, bool with_loops,
                             nucleon_cross_sections *out, note_list *notes, omegah_error *err)
{
    const bool sneutrino = particle_is_sneutrino(m->lsp);
    if (m->lsp != P_N1 && !sneutrino)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "scattering on nucleons needs a neutralino or sneutrino LSP, not %s",
                    particles[m->lsp].name);

    vertices v;
    vertices_init(&v, m, with_loops);
    const content c = content_of(&v, f);
    const nucleon_cross_sections sigma =
        sneutrino ? sneutrino_scattering(&v, &c) : neutralino_scattering(&v, &c, f, with_loops, notes);
    if (!isfinite(sigma.spin_independent[PROTON] + sigma.spin_independent[NEUTRON] +
                  sigma.spin_dependent[PROTON] + sigma.spin_dependent[NEUTRON]))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "the nucleon cross sections diverge: a squark has the LSP's mass, or a Higgs boson none");
    if (!sneutrino)
        note_doubts(&v, notes);
    *out = sigma;
    return OMEGAH_OK;
}

omegah_status nucleon_scattering(const mssm *m, const form_factors *f, nucleon_cross_sections *out,
                                 note_list *notes, omegah_error *err)
{
    return scatter(m, f, false, out, notes, err);
}

omegah_status nucleon_scattering_with_loops(const mssm *m, const form_factors *f, nucleon_cross_sections *out,
                                            note_list *notes, omegah_error *err)
{
    return scatter(m, f, true, out, notes, err);
}
