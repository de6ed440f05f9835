/* Joins the generated vertices into one-loop diagrams. The build runs:  write_loop_tables TABLES.c
 *
 * Ghosts have no vertices, and the contact terms of an outer vector boson are not listed. Gauge invariance
 * ties both to the cubic vertices, and the formulas of src/spectrum/loop/self_energy.c include them. */
#include "amplitudes/algebra/poly.h"
#include "amplitudes/algebra/tables.h"
#include "amplitudes/loops/loop_tables.h"
#include "base/constants.h"

#include <stdio.h>

enum { DIAGRAMS_MAX = 4096 };

typedef struct {
    int bubble_count, closed_count;
    bubble_diagram bubbles[DIAGRAMS_MAX];
    closed_diagram closed[DIAGRAMS_MAX];
    field_diagrams fields[FIELD_COUNT];
} diagram_list;

/* The sectors of more than one field. */
static const field_diagrams mixing[] = {
    {.size = 2, .sector = {P_H_LIGHT, P_H_HEAVY}}, {.size = 2, .sector = {P_ST_1, P_ST_2}},
    {.size = 2, .sector = {P_SB_1, P_SB_2}},       {.size = 2, .sector = {P_STAU_1, P_STAU_2}},
    {.size = 2, .sector = {P_C1, P_C2}},           {.size = 4, .sector = {P_N1, P_N2, P_N3, P_N4}},
};

static field_diagrams sector_of(int field)
{
    for (int i = 0; i < COUNT_OF(mixing); i++)
        for (int k = 0; k < mixing[i].size; k++)
            if (mixing[i].sector[k] == field)
                return mixing[i];
    return (field_diagrams){.size = 1, .sector = {(uint8_t)field}};
}

static int bar(int state)
{
    return state_table[state].conjugate;
}

static int spin_of(int state)
{
    return state_table[state].spin;
}

static int colours_of(int state)
{
    return particles[field_particle(field_of(state))].colours;
}

/* The sign of a propagator; see fields.h. */
static double parity_of(int state)
{
    return field_is_cp_odd(field_of(state)) ? -1 : 1;
}

static bool is_standard(int state)
{
    const particle p = field_particle(field_of(state));
    return particles[p].pdg <= particles[P_H_LIGHT].pdg;
}

/* The sum of the squared colour tensor of a vertex whose legs have these numbers of colours: of delta, T^a
 * or f^abc. */
static double colour_norm(int a, int b, int c)
{
    const int octets = (a == 8) + (b == 8) + (c == 8), triplets = (a == 3) + (b == 3) + (c == 3);
    return octets == 3 ? 24 : octets == 2 ? 8 : triplets == 0 ? 1 : octets == 1 ? 4 : 3;
}

/* Copies the two couplings of a vertex; false if there is no such vertex. */
static bool find_vertex(int a, int b, int third, int16_t coupling[2])
{
    const uint16_t *first = &vertex_first[a * STATE_COUNT + b];
    for (const vertex_entry *v = vertex_table + first[0]; v < vertex_table + first[1]; v++)
        if (v->third == third) {
            coupling[LEFT] = v->coupling[LEFT];
            coupling[RIGHT] = v->coupling[RIGHT];
            return true;
        }
    return false;
}

/* The order of two lines in a diagram: a fermion before a scalar before a vector, and then by state. */
static int line_rank(int state)
{
    return (spin_of(state) == SPIN_FERMION ? 0 : spin_of(state) == SPIN_SCALAR ? 1 : 2) * STATE_COUNT + state;
}

static int pair_rank(int s, int t)
{
    const int x = line_rank(s), y = line_rank(t);
    return x < y ? x * 3 * STATE_COUNT + y : y * 3 * STATE_COUNT + x;
}

static loop_lines lines_of(int s, int t)
{
    if (spin_of(s) == SPIN_FERMION)
        return spin_of(t) == SPIN_FERMION ? LINES_FF : spin_of(t) == SPIN_SCALAR ? LINES_FS : LINES_FV;
    return spin_of(s) == SPIN_VECTOR ? LINES_VV : spin_of(t) == SPIN_VECTOR ? LINES_SV : LINES_SS;
}

static void add_bubble(diagram_list *list, const field_diagrams *f, int a, int s, int t)
{
    const bool fermion = spin_of(a) == SPIN_FERMION;
    bubble_diagram d = {.lines = (uint8_t)lines_of(s, t),
                        .field = {(uint8_t)field_of(s), (uint8_t)field_of(t)},
                        .standard = is_standard(s) && is_standard(t)};
    if (!find_vertex(fermion ? s : a, fermion ? a : s, t, d.near))
        return;
    for (int k = 0; k < f->size; k++)
        find_vertex(bar(state_of(f->sector[k])), bar(s), bar(t), d.far[k]);

    const double norm = colour_norm(colours_of(a), colours_of(s), colours_of(t));
    d.weight = norm / colours_of(a) * parity_of(a) * parity_of(s) * parity_of(t) * (s == t ? 0.5 : 1);
    if (norm == 24 && !fermion) /* (i f^abc)^2; a fermion's two vertices have opposite orders */
        d.weight = -d.weight;

    /* In a neutral boson a loop equals its conjugate, so one stands for both. */
    if (!fermion && a == bar(a)) {
        if (pair_rank(s, t) > pair_rank(bar(s), bar(t)))
            return;
        d.weight *= pair_rank(s, t) < pair_rank(bar(s), bar(t)) ? 2 : 1;
    }
    require(list->bubble_count < DIAGRAMS_MAX, "the bubbles fit DIAGRAMS_MAX");
    list->bubbles[list->bubble_count++] = d;
}

/* A line is listed by its particle, and stands for the antiparticle too. */
static void add_closed(diagram_list *list, int s, int column, int coupling, double colour)
{
    if (coupling == 0 || colour == 0)
        return;
    require(list->closed_count < DIAGRAMS_MAX, "the closed lines fit DIAGRAMS_MAX");
    list->closed[list->closed_count++] =
        (closed_diagram){colour * parity_of(s) * (s == bar(s) ? 0.5 : 1), (uint8_t)spin_of(s),
                         (uint8_t)field_of(s), (uint8_t)column, (int16_t)coupling};
}

/* The contact terms of the scalars a and b bar with a line s that closes on itself. */
static void add_seagulls(diagram_list *list, int a, int b, int column, int s)
{
    const int state[4] = {a, bar(b), s, bar(s)};
    int place[4]; /* of each leg, once the states are in ascending order */
    uint32_t key = 0;
    for (int i = 0; i < 4; i++) {
        place[i] = 0;
        for (int k = 0; k < 4; k++)
            place[i] += state[k] < state[i] || (state[k] == state[i] && k < i);
        key |= (uint32_t)state[i] << (8 * (3 - place[i]));
    }
    for (const contact_entry *v = contact_table; v < contact_table + contact_count; v++) {
        if (v->key != key)
            continue;
        /* The colour of the loop either closes on itself, or is that of the outer legs passing through. */
        const int exchanged = v->colour == COLOUR_SINGLET ? 1 : v->colour == COLOUR_OCTET ? 8 : 3;
        const double colour = v->colour_channel == (place[0] ^ place[1])
                                  ? (exchanged == 1 ? colours_of(s) : 0)
                                  : colour_norm(colours_of(a), colours_of(s), exchanged) / colours_of(a);
        add_closed(list, s, column, v->coupling, colour * parity_of(a));
    }
}

static void add_field(diagram_list *list, int field)
{
    field_diagrams f = sector_of(field);
    const int a = state_of(field);

    f.bubbles[0] = (uint16_t)list->bubble_count;
    for (int s = 0; s < STATE_COUNT; s++)
        for (int t = 0; t < STATE_COUNT; t++)
            if (state_exists(s) && state_exists(t) && line_rank(s) <= line_rank(t))
                add_bubble(list, &f, a, s, t);
    f.bubbles[1] = (uint16_t)list->bubble_count;

    /* The loop of a massless photon or gluon vanishes. */
    f.seagulls[0] = (uint16_t)list->closed_count;
    for (int line = 0; line < FIELD_COUNT && spin_of(a) == SPIN_SCALAR; line++)
        for (int k = 0; k < f.size && line != P_PHOTON && line != P_GLUON; k++)
            add_seagulls(list, a, state_of(f.sector[k]), k, state_of(line));
    f.seagulls[1] = f.tadpoles[0] = (uint16_t)list->closed_count;

    for (int line = 0; line < FIELD_COUNT && f.sector[0] == P_H_LIGHT; line++) {
        const int s = state_of(line);
        int16_t coupling[2] = {0};
        find_vertex(a, s, bar(s), coupling);
        add_closed(list, s, 0, coupling[LEFT], colours_of(s));
        add_closed(list, s, 0, coupling[RIGHT], colours_of(s));
    }
    f.tadpoles[1] = (uint16_t)list->closed_count;
    list->fields[field] = f;
}

static void write_list(FILE *out, const diagram_list *list)
{
    fputs("/* Generated from the vertices by amplitudes/loops. Do not edit. */\n"
          "#include \"amplitudes/loops/loop_tables.h\"\n"
          "const bubble_diagram bubble_diagrams[] = {\n",
          out);
    for (const bubble_diagram *d = list->bubbles; d < list->bubbles + list->bubble_count; d++) {
        fprintf(out, "{%.17g, %d, {%d, %d}, %d, {%d, %d}, {", d->weight, d->lines, d->field[0], d->field[1],
                d->standard, d->near[LEFT], d->near[RIGHT]);
        for (int k = 0; k < SECTOR_MAX; k++)
            fprintf(out, "{%d, %d},", d->far[k][LEFT], d->far[k][RIGHT]);
        fputs("}},\n", out);
    }
    fputs("};\nconst closed_diagram closed_diagrams[] = {\n", out);
    for (const closed_diagram *d = list->closed; d < list->closed + list->closed_count; d++)
        fprintf(out, "{%.17g, %d, %d, %d, %d},\n", d->weight, d->spin, d->field, d->column, d->coupling);
    fputs("};\nconst field_diagrams diagrams_of_field[FIELD_COUNT] = {\n", out);
    for (const field_diagrams *f = list->fields; f < list->fields + FIELD_COUNT; f++)
        fprintf(out, "{%d, {%d, %d, %d, %d}, {%d, %d}, {%d, %d}, {%d, %d}},\n", f->size, f->sector[0],
                f->sector[1], f->sector[2], f->sector[3], f->bubbles[0], f->bubbles[1], f->seagulls[0],
                f->seagulls[1], f->tadpoles[0], f->tadpoles[1]);
    fputs("};\n", out);
}

int main(int argc, char **argv)
{
    require(argc == 2, "the argument is TABLES");
    diagram_list *list = allocate(sizeof *list);
    for (int field = 0; field < FIELD_COUNT; field++)
        add_field(list, field);
    FILE *out = fopen(argv[1], "w");
    require(out != NULL, "the output can be created");
    write_list(out, list);
    require(fclose(out) == 0, "the output can be written");
    return 0;
}
