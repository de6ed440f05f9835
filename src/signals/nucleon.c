/* The vertices give operators of the LSP with quarks and gluons, and the form factors turn those into forward
 * amplitudes on a nucleon. For a neutralino, with q any quark,
 *
 *     L = scalar m_q chibar chi qbar q + axial chibar gamma^mu gamma_5 chi qbar gamma_mu gamma_5 q
 *         + twist two.
 *
 * m_q qbar q does not run, so the quark masses cancel outside the loops of b and t. */
#include "signals/nucleon.h"

#include <math.h>

#include "base/constants.h"
#include "model/delta_mb.h"
#include "process/scheme.h"
#include "signals/gluon_box.h"

#define QUARKS (P_T + 1)
#define LIGHT_QUARKS (P_S + 1)

/* GeV. It gives the four lighter quarks their Yukawa couplings, and cancels in the result. */
#define TOKEN_MASS 1e-3

/* A missing term that would change the cross section by more than this earns a warning. */
#define NOTABLE_FACTOR 1.3

static const particle squarks_of[QUARKS][2] = {{P_SD_L, P_SD_R}, {P_SU_L, P_SU_R}, {P_SS_L, P_SS_R},
                                               {P_SC_L, P_SC_R}, {P_SB_1, P_SB_2}, {P_ST_1, P_ST_2}};
static const particle scalar_higgses[] = {P_H_LIGHT, P_H_HEAVY};

/* The vertices of one point, with every quark massive. */
typedef struct {
    scheme scheme;
    const mssm *m;
    double delta[QUARKS]; /* Delta m_b's counterparts for d and s; the b has it in its vertices */
} vertices;

/* For each nucleon, the operators' matrix elements over the nucleon's mass. */
typedef struct {
    double quark[2][QUARKS]; /* m_q qbar q */
    double gluon[2];         /* -alpha_s/(12 pi) G^2, above the top */
} content;

/* A neutralino's coefficient of chibar chi Nbar N, over the nucleon's mass. The scheme keeps Delta m_b and
 * its counterparts out of the higgsino's vertices; `left_out` is what those of d and s would add for the
 * proton. */
typedef struct {
    double on[2], left_out;
} scalar_amplitude;

static void vertices_init(vertices *v, const mssm *m)
{
    v->m = m;
    v->delta[P_B] = v->delta[P_T] = 0;
    scheme_init(&v->scheme, m, (scheme_options){.delta_mb = true});
    double *p = v->scheme.couplings.parameter;
    for (particle q = P_D; q < P_B; q++) {
        v->delta[q] = m->delta_mb != 0 && (q == P_D || q == P_S) ? delta_m_light(m, q) : 0;
        p[PAR_Y_SUSY + q] = scheme_yukawa(&v->scheme, q, TOKEN_MASS);
        p[PAR_Y_HIGGS + q] = p[PAR_Y_SUSY + q] / (1 + v->delta[q]);
        v->scheme.couplings.mass[q] = TOKEN_MASS;
    }
    couplings_forget(&v->scheme.couplings);
}

/* The vertex with the antiparticle of `a`, with `b` and with `c`. */
static vertex_value vertex(vertices *v, particle a, particle b, particle c)
{
    return vertex_coupling(&v->scheme.couplings, particle_conjugate(particles[a].pdg), particles[b].pdg,
                           particles[c].pdg);
}

/* The flavour that is to `n` what `q` is to the proton. */
static particle as_in_proton(particle q, nucleon n)
{
    return n == NEUTRON && q <= P_U ? P_D + P_U - q : q;
}

/* A heavy quark acts through its loop with two gluons, m_Q Qbar Q = -alpha_s/(12 pi) G^2 (1 + 11 alpha_s/4
 * pi). The trace anomaly of the theory without that quark gives G^2, and is taken to the same order. */
static content content_of(const mssm *m, const form_factors *f)
{
    const double threshold[QUARKS] = {[P_C] = CHARM_THRESHOLD, [P_B] = m->qcd.mb_mb, [P_T] = m->qcd.mt_mt};
    content c;
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        double lighter = 0;
        for (particle q = P_D; q < LIGHT_QUARKS; q++)
            lighter += c.quark[n][q] = f->scalar[n][q];
        for (particle q = P_C; q < QUARKS; q++) {
            const double a = qcd_alpha_s(&m->qcd, threshold[q]) / PI, flavours = q;
            const double beta = 11 - 2 * flavours / 3 + a / 4 * (102 - 38 * flavours / 3);
            c.gluon[n] = 2 * (1 - lighter * (1 + 2 * a)) / (3 * beta);
            lighter += c.quark[n][q] = c.gluon[n] * (1 + 11 * a / 4);
        }
    }
    return c;
}

/* The coupling of a Higgs boson to a nucleon, over the nucleon's mass. A squark's loop is a quarter of a
 * quark's. */
static void higgs_nucleon_coupling(vertices *v, const content *c, particle higgs, double coupling[2])
{
    coupling[PROTON] = coupling[NEUTRON] = 0;
    const double up_type = vertex(v, P_U, P_U, higgs).left / TOKEN_MASS;
    for (particle q = P_D; q < QUARKS; q++) {
        /* The share Delta/(1 + Delta) of a quark's mass comes from the up-type doublet. */
        const double quark = vertex(v, q, q, higgs).left / v->scheme.couplings.mass[q] +
                             up_type * v->delta[q] / (1 + v->delta[q]);
        double squarks = 0;
        for (int i = 0; i < 2; i++) {
            const particle sq = squarks_of[q][i];
            const double qcd_factor = 1 + 25 / (6 * PI) * qcd_alpha_s(&v->m->qcd, v->m->mass[sq]);
            squarks += qcd_factor * vertex(v, sq, sq, higgs).left / (2 * square(v->m->mass[sq]));
        }
        for (nucleon n = PROTON; n <= NEUTRON; n++)
            coupling[n] += c->quark[n][q] * quark + c->gluon[n] * squarks / 4;
    }
}

/* The LSP's vertex with h and H, times their propagators and their couplings to a nucleon over its mass. */
static void higgs_exchange(vertices *v, const content *c, double exchange[2])
{
    exchange[PROTON] = exchange[NEUTRON] = 0;
    for (int i = 0; i < COUNT_OF(scalar_higgses); i++) {
        const particle higgs = scalar_higgses[i];
        double coupling[2];
        higgs_nucleon_coupling(v, c, higgs, coupling);
        for (nucleon n = PROTON; n <= NEUTRON; n++)
            exchange[n] +=
                vertex(v, v->m->lsp, v->m->lsp, higgs).left * coupling[n] / square(v->m->mass[higgs]);
    }
}

/* The share of the proton's momentum in a flavour, evolved at leading order. It falls to 0 near the quark's
 * mass, which keeps the twist-two term of a heavy quark away from its pole. */
static double momentum_share(const mssm *m, particle q, double scale)
{
    double quarks = 0;
    for (int i = 0; i < PARTON_FLAVOURS; i++)
        quarks += momentum_shares_at_mz[i];
    const double eta = qcd_alpha_s(&m->qcd, scale) / m->sm.alpha_s, asymptote = 15.0 / 31;
    const double mean = (asymptote + (quarks - asymptote) * pow(eta, 62.0 / 69)) / PARTON_FLAVOURS;
    return fmax(0, mean + (momentum_shares_at_mz[q] - quarks / PARTON_FLAVOURS) * pow(eta, 32.0 / 69));
}

/* Adds the exchange of the squarks of `q` to `scalar`, and returns their axial coefficient. After Drees and
 * Nojiri, in the form of Hisano, Ishiwata and Nagata. */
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
            scalar->left_out -= c->quark[PROTON][q] * higgsino * v->delta[q] / (1 + v->delta[q]);
            axial += even / (4 * gap[i]);
        }
        for (nucleon n = PROTON; n <= NEUTRON && q < P_T; n++) {
            const double share = momentum_share(m, as_in_proton(q, n), squark - chi);
            scalar->on[n] += share > 0 ? 3.0 / 8 * even * chi * share / square(gap[i]) : 0;
        }
    }

    /* Spectra leave these squarks unmixed, but their mixing is of the same order in m_q as the Yukawa
     * couplings. They give no trilinear coupling for them either, and it is taken as 0. */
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
    } isotopes[] = {{128, 0.0191}, {129, 0.2640}, {130, 0.0407}, {131, 0.2123},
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

static nucleon_cross_sections neutralino_scattering(vertices *v, const content *c, const form_factors *f,
                                                    note_list *notes)
{
    const mssm *m = v->m;
    scalar_amplitude scalar = {0};
    double spin[2] = {0};
    higgs_exchange(v, c, scalar.on);
    for (nucleon n = PROTON; n <= NEUTRON; n++)
        scalar.on[n] *= copysign(0.5, m->mass[P_N1]);

    const vertex_value z_chi = vertex(v, P_N1, P_N1, P_Z);
    for (particle q = P_D; q < QUARKS; q++) {
        const vertex_value z = vertex(v, q, q, P_Z);
        const double axial = squark_exchange(v, c, q, &scalar) -
                             (z_chi.right - z_chi.left) * (z.right - z.left) / (8 * square(m->mass[P_Z]));
        for (nucleon n = PROTON; n <= NEUTRON && q < LIGHT_QUARKS; n++)
            spin[n] += axial * f->spin[as_in_proton(q, n)];
    }

    nucleon_cross_sections sigma;
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        sigma.spin_independent[n] = 4 * phase_space(m) * square(NUCLEON_MASS * scalar.on[n]);
        sigma.spin_dependent[n] = 12 * phase_space(m) * square(spin[n]);
    }
    sigma.on_xenon = 4 * phase_space(m) * square(NUCLEON_MASS) * xenon_square(scalar.on);
    const double factor = square(1 + scalar.left_out / scalar.on[PROTON]);
    if (fabs(log(factor)) > log(NOTABLE_FACTOR) && isfinite(factor))
        note(notes, NOTE_WARNING,
             "the counterparts of Delta m_b in the higgsino's vertices with d and s, which are left out, "
             "would multiply sigma_si_p by %.2g",
             factor);
    return sigma;
}

/* Z exchange counts the valence quarks. It has the other sign for the antisneutrino, so in the mean it does
 * not interfere with Higgs exchange. */
static nucleon_cross_sections sneutrino_scattering(vertices *v, const content *c)
{
    const mssm *m = v->m;
    double scalar[2], vector[2];
    higgs_exchange(v, c, scalar);
    const double z_sneutrino = vertex(v, m->lsp, m->lsp, P_Z).left / square(m->mass[P_Z]);
    nucleon_cross_sections sigma = {0};
    for (nucleon n = PROTON; n <= NEUTRON; n++) {
        const particle twice = as_in_proton(P_U, n), once = as_in_proton(P_D, n);
        const vertex_value a = vertex(v, twice, twice, P_Z), b = vertex(v, once, once, P_Z);
        vector[n] = z_sneutrino * (a.left + a.right + (b.left + b.right) / 2);
        scalar[n] *= NUCLEON_MASS / (2 * m->mass[m->lsp]);
        sigma.spin_independent[n] = phase_space(m) * (square(vector[n]) + square(scalar[n]));
    }
    sigma.on_xenon = phase_space(m) * (xenon_square(vector) + xenon_square(scalar));
    return sigma;
}

static void note_doubts(const vertices *v, const nucleon_cross_sections *sigma, note_list *notes)
{
    const mssm *m = v->m;
    if (v->delta[P_S] < -0.5)
        note(notes, NOTE_WARNING,
             "the s quark's counterpart of Delta m_b is %.2f, which makes the spin-independent cross section "
             "very uncertain",
             v->delta[P_S]);

    /* W loops alone give a wino about 2e-11 pb, and a higgsino less than a tenth of that. */
    const double wino = square(m->nmix[0][1]), bino = square(m->nmix[0][0]);
    if (bino < 0.5 && sigma->spin_independent[PROTON] < (wino > 0.5 ? 2e-10 : 2e-11))
        note(notes, NOTE_INFO,
             "the spin-independent cross section is so small that electroweak loops, which are left out, "
             "compete with it");
    for (particle q = P_D; q < P_T; q++) {
        const int least_gap = q == P_B ? 20 : 5; /* GeV: some times the mass of the b, or of a nucleon */
        if (fmin(m->mass[squarks_of[q][0]], m->mass[squarks_of[q][1]]) < fabs(m->mass[P_N1]) + least_gap)
            note(notes, NOTE_WARNING,
                 "a %s lies within %d GeV of the LSP, too close for the expansion that gives the nucleon "
                 "cross sections",
                 q == P_B ? "sbottom" : "squark", least_gap);
    }
}

omegah_status nucleon_scattering(const mssm *m, const form_factors *f, nucleon_cross_sections *out,
                                 note_list *notes, omegah_error *err)
{
    const bool sneutrino = particle_is_sneutrino(m->lsp);
    if (m->lsp != P_N1 && !sneutrino)
        return fail(err, OMEGAH_UNPHYSICAL,
                    "scattering on nucleons needs a neutralino or sneutrino LSP, not %s",
                    particles[m->lsp].name);

    vertices v;
    vertices_init(&v, m);
    const content c = content_of(m, f);
    const nucleon_cross_sections sigma =
        sneutrino ? sneutrino_scattering(&v, &c) : neutralino_scattering(&v, &c, f, notes);
    if (!isfinite(sigma.spin_independent[PROTON] + sigma.spin_independent[NEUTRON] +
                  sigma.spin_dependent[PROTON] + sigma.spin_dependent[NEUTRON]))
        return fail(err, OMEGAH_UNPHYSICAL,
                    "the nucleon cross sections diverge: a squark has the LSP's mass, or a Higgs boson none");
    if (!sneutrino)
        note_doubts(&v, &sigma, notes);
    *out = sigma;
    return OMEGAH_OK;
}
