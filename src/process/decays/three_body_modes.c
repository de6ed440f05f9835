/* The modes are found by following the vertices: the parent emits a spectator and a virtual line, which
 * decays into two more particles. A mode with a photon or gluon is a radiative correction to a two-body mode,
 * and is left out. */
#include "process/decays/three_body_modes.h"
#include "base/fade.h"
#include "process/decays/dalitz.h"
#include "process/decays/hadrons.h"
#include "process/decays/thresholds.h"
#include "process/decays/vertices.h"

#include <limits.h>
#include <string.h>

/* Each mode first gets a survey, which is a rough integral. It is dropped if SURVEY_MARGIN times that
 * estimate is still too small to be listed. The estimate is a difference from the part that is on shell,
 * and that part may be wrong by the share SURVEY_POLE_ERROR. */
#define SURVEY_MARGIN 2.0
#define SURVEY_POLE_ERROR 0.05

/* Modes with a larger branching ratio, or with such a part on shell, get the precise rule. */
#define LEADING_RATIO 0.02

/* The quartic Higgs couplings of the MSSM stay below this, loops included. */
#define QUARTIC_MAX 1.0
enum { QUARTICS = 7 };

enum { DAUGHTER_STATES = 2 * PARTICLE_COUNT };
enum { TRIPLES = DAUGHTER_STATES * (DAUGHTER_STATES + 1) * (DAUGHTER_STATES + 2) / 6 };

typedef struct {
    scheme *s;
    int parent;
    width_table *table;
    int count, lighter[DAUGHTER_STATES];        /* the possible daughters, by mass */
    unsigned char seen[TRIPLES / CHAR_BIT + 1]; /* a bit for each set of three */
} mode_search;

static double mass_of(const mode_search *m, int state)
{
    return fabs(state_mass(&m->s->couplings, state));
}

static bool can_be_daughter(int state)
{
    return state_exists(state) && !is_goldstone(state) && field_of(state) != P_PHOTON &&
           field_of(state) != P_GLUON;
}

static void sort_three(int d[3])
{
    for (int n = 0; n < 3; n++)
        if (d[n % 2] > d[n % 2 + 1]) {
            const int larger = d[n % 2];
            d[n % 2] = d[n % 2 + 1];
            d[n % 2 + 1] = larger;
        }
}

/* Sorts the daughters, and says whether they come up for the first time. */
static bool is_new(mode_search *m, int d[3])
{
    sort_three(d);
    const int index = d[2] * (d[2] + 1) * (d[2] + 2) / 6 + d[1] * (d[1] + 1) / 2 + d[0];
    const unsigned char bit = (unsigned char)(1U << index % CHAR_BIT);
    const bool fresh = !(m->seen[index / CHAR_BIT] & bit);
    m->seen[index / CHAR_BIT] |= bit;
    return fresh;
}

static bool is_colourless_sparticle(int state)
{
    return is_sparticle(state) && state_table[state].colour == COLOUR_SINGLET;
}

/* How far mesons take the place of light quarks in the step from the parent to this daughter. */
static double meson_share(const mode_search *m, int daughter)
{
    if (!is_colourless_sparticle(m->parent) || !is_colourless_sparticle(daughter))
        return 0;
    return fade_out(mass_of(m, m->parent) - mass_of(m, daughter), MESONS_ONLY_GAP, QUARKS_ONLY_GAP);
}

static double quark_share(const mode_search *m, const int d[3])
{
    int light_quarks = 0;
    double mesons = 0;
    for (int i = 0; i < 3; i++) {
        light_quarks += field_of(d[i]) == P_U || field_of(d[i]) == P_D || field_of(d[i]) == P_S;
        mesons += meson_share(m, d[i]);
    }
    if (light_quarks < 2)
        return 1;
    return mass_of(m, m->parent) < MESONS_ONLY_GAP ? 0 : 1 - mesons; /* the muon is lighter than any meson */
}

/* Where the off-shell width falls short of its narrow-width limit, the two-body mode gives up the difference.
 */
static void take_from_two_body_mode(width_table *table, const two_body_mode *part, bool conjugated,
                                    double share)
{
    const int a = pdg_of_state(conjugated ? conjugate_of(part->daughter[0]) : part->daughter[0]);
    const int b = pdg_of_state(conjugated ? conjugate_of(part->daughter[1]) : part->daughter[1]);
    for (table_mode *mode = table->modes; mode < table->modes + table->count; mode++)
        if (mode->pdg[2] == 0 && mode->pdg[mode->pdg[0] != a] == a && mode->pdg[mode->pdg[0] == a] == b) {
            mode->width -= share * part->width;
            table->width -= share * part->width;
        }
}

bool has_false_quartics(const scheme *s, int parent)
{
    const int field = field_of(parent);
    if (field != P_H_HEAVY && field != P_A && field != P_H_CHARGED)
        return false;
    for (int i = 0; i < QUARTICS; i++)
        if (fabs(s->couplings.parameter[PAR_LAMBDA + i]) > QUARTIC_MAX)
            return true;
    return false;
}

static bool are_ordinary_bosons(const int d[3])
{
    for (int i = 0; i < 3; i++)
        if (is_sparticle(d[i]) || state_table[d[i]].spin == SPIN_FERMION)
            return false;
    return true;
}

static void add_mode(mode_search *m, int d[3])
{
    if (!is_new(m, d) || (are_ordinary_bosons(d) && has_false_quartics(m->s, m->parent)))
        return;
    int mirror[3] = {conjugate_of(d[0]), conjugate_of(d[1]), conjugate_of(d[2])};
    const bool mirrored = conjugate_of(m->parent) == m->parent && is_new(m, mirror);
    const double share = quark_share(m, d), least = SMALLEST_THREE_BODY_RATIO * m->table->width;
    three_body decay;
    if (share == 0 || !three_body_build(&decay, &m->s->couplings, m->parent, d))
        return;
    const on_shell_parts on_shell = prepare_lines(m->s, &decay);
    const double listed = on_shell.total;
    dalitz_precision precision = DALITZ_PRECISE;
    if (listed <= LEADING_RATIO * m->table->width) {
        const double survey = three_body_width(&decay, DALITZ_SURVEY);
        if (SURVEY_MARGIN * fabs(survey - listed) + SURVEY_POLE_ERROR * listed < least)
            return;
        precision = survey < LEADING_RATIO * m->table->width ? DALITZ_MODEST : DALITZ_PRECISE;
    }
    const double width = share * (three_body_width(&decay, precision) - listed);
    for (int side = 0; side <= mirrored; side++) {
        table_add_states(m->table, side ? mirror : d, 3, width);
        for (int i = 0; i < on_shell.count && width < 0; i++)
            take_from_two_body_mode(m->table, &on_shell.part[i], side, -width / listed);
    }
}

/* The modes in which the virtual state `inner` decays beside the spectator. */
static void add_modes_through(mode_search *m, int spectator, int inner)
{
    const double room = mass_of(m, m->parent) - mass_of(m, spectator);
    for (int i = 0; i < m->count && 2 * mass_of(m, m->lighter[i]) < room; i++) {
        const int first = m->lighter[i];
        const vertex_range range = vertices_with(inner, conjugate_of(first));
        for (const vertex_entry *v = range.first; v < range.end; v++)
            if (mass_of(m, first) + mass_of(m, v->third) < room && can_be_daughter(v->third))
                add_mode(m, (int[]){spectator, first, conjugate_of(v->third)});
    }
}

static void add_mesons(mode_search *m, int daughter)
{
    const double share = meson_share(m, daughter);
    meson_mode modes[MESON_MODES_MAX];
    const int count = share > 0 ? meson_modes(&m->s->couplings, m->parent, daughter, modes) : 0;
    for (int i = 0; i < count; i++)
        table_add(m->table, (table_mode){{pdg_of_state(daughter), modes[i].pdg[0], modes[i].pdg[1]},
                                         share * modes[i].width});
}

/* This also sorts the modes again. */
static void drop_rare_modes(width_table *table)
{
    const double least = SMALLEST_THREE_BODY_RATIO * table->width;
    const int count = table->count;
    table->count = 0;
    table->width = 0;
    for (int i = 0; i < count; i++) {
        const table_mode mode = table->modes[i];
        if (mode.width >= least || (mode.pdg[2] == 0 && !meson_name(mode.pdg[1])))
            table_add(table, mode);
    }
}

void add_three_body_modes(scheme *s, int parent, width_table *table)
{
    mode_search m = {.s = s, .parent = parent, .table = table};
    for (int state = 0; state < DAUGHTER_STATES; state++) {
        if (!can_be_daughter(state) || mass_of(&m, state) >= mass_of(&m, parent))
            continue;
        int place = m.count++;
        for (; place > 0 && mass_of(&m, m.lighter[place - 1]) > mass_of(&m, state); place--)
            m.lighter[place] = m.lighter[place - 1];
        m.lighter[place] = state;
    }
    for (int i = 0; i < m.count; i++) {
        const int spectator = m.lighter[i];
        const vertex_range range = vertices_with(parent, conjugate_of(spectator));
        for (const vertex_entry *v = range.first; v < range.end; v++)
            if (exchange_weight(s, parent, spectator, v->third) > 0)
                add_modes_through(&m, spectator, conjugate_of(v->third));
        add_mesons(&m, spectator);
    }
    drop_rare_modes(table);
}
