/* A particle of the Standard Model with energy E gives half of what the table has for its pair at the mass E.
 * That covers unequal pairs such as Z h, and holds for charged ones too, since each process comes with its
 * conjugate. A Higgs boson that the table lacks decays in its rest frame, by omegah's complete table, and the
 * spectrum of its daughters is boosted. tests/signals/test_yields.c checks the sum rules of each step. */
#include "signals/yields.h"

#include "base/constants.h"
#include "process/decays/complete.h"
#include "signals/form_factors.h"

#include <math.h>
#include <stdlib.h>

/* The tables' h is the Standard Model's at 125 GeV. Further from that mass, h decays as the model says. */
#define TABLE_HIGGS_MASS 125.0
#define TABLE_HIGGS_RANGE 5.0

/* A final state with a smaller share may be missing from the table. */
#define NEGLIGIBLE_SHARE 1e-3

double yield_energy(const yield_grid *grid, int node)
{
    return grid->scale * pow(10, yield_table_log_x(grid->table, node));
}

/* Each node stands for a bin that reaches halfway to its neighbours. This is log10(x) at its lower end. */
static double lower_edge(const yield_table *table, int node)
{
    const int inner = node < 1 ? 1 : node >= table->nodes ? table->nodes - 1 : node;
    const double left = yield_table_log_x(table, inner - 1), right = yield_table_log_x(table, inner);
    return (left + right) / 2 + (node - inner) * (right - left);
}

static double bin_width(const yield_table *table, int node)
{
    return lower_edge(table, node + 1) - lower_edge(table, node);
}

double yield_number(const yield_grid *grid, const double *spectrum)
{
    double sum = 0;
    for (int i = 0; i < grid->table->nodes; i++)
        sum += spectrum[i] * bin_width(grid->table, i);
    return sum;
}

double yield_total_energy(const yield_grid *grid, const double *spectrum)
{
    double sum = 0;
    for (int i = 0; i < grid->table->nodes; i++)
        sum += spectrum[i] * bin_width(grid->table, i) * (yield_energy(grid, i) + grid->species_mass);
    return sum;
}

/* A particle with energy E and momentum p at rest is spread evenly from gamma (E - beta p) to gamma (E + beta
 * p). The part between two nodes is shared between them so that its number and its energy are kept. */
void yield_add_boosted(const yield_grid *grid, const double *at_rest, double gamma, double weight,
                       double *sum)
{
    const int last = grid->table->nodes - 1;
    const double mass = grid->species_mass, gamma_beta = sqrt(fmax(gamma * gamma - 1, 1e-20));
    for (int i = 0; i <= last; i++) {
        const double number = weight * at_rest[i] * bin_width(grid->table, i),
                     kinetic = yield_energy(grid, i);
        const double middle = gamma * kinetic + (gamma - 1) * mass;
        const double reach = gamma_beta * sqrt(kinetic * (kinetic + 2 * mass));
        for (int k = -1; number > 0 && k <= last; k++) {
            const double left = k < 0 ? -INFINITY : yield_energy(grid, k);
            const double right = k == last ? INFINITY : yield_energy(grid, k + 1);
            const double from = fmax(left, middle - reach), to = fmin(right, middle + reach);
            if (to <= from)
                continue;
            const double part = number * (to - from) / (2 * reach);
            const double upper = k < 0 ? 1 : k == last ? 0 : ((from + to) / 2 - left) / (right - left);
            if (k >= 0)
                sum[k] += part * (1 - upper) / bin_width(grid->table, k);
            if (k < last)
                sum[k + 1] += part * upper / bin_width(grid->table, k + 1);
        }
    }
}

typedef struct {
    const mssm *m;
    const yield_grid *grid;
    scheme decays;
    double *column; /* room for one spectrum */
    omegah_error *err;
} cascade;

/* Adds a column of the table, whose x refers to `energy`, on the grid. */
static void add_rescaled(const yield_grid *grid, const double *column, double energy, double weight,
                         double *sum)
{
    const yield_table *table = grid->table;
    const double shift = log10(energy / grid->scale);
    for (int i = 0; i < table->nodes; i++)
        for (int k = 0; k < table->nodes; k++) {
            const double overlap = fmin(lower_edge(table, i + 1) + shift, lower_edge(table, k + 1)) -
                                   fmax(lower_edge(table, i) + shift, lower_edge(table, k));
            if (overlap > 0)
                sum[k] += weight * column[i] * overlap / bin_width(table, k);
        }
}

static omegah_status add_state(cascade *c, const int *pdg, int count, double total_energy, double weight,
                               double share, double *sum);

/* `share` is the fraction of all annihilations that lead here. The chain ends, since each daughter is
 * lighter. */
static omegah_status add_decay(cascade *c, particle higgs, double energy, double weight, double share,
                               double *sum)
{
    width_table *table = malloc(sizeof *table);
    double *at_rest = calloc((size_t)c->grid->table->nodes, sizeof *at_rest);
    omegah_status status = table && at_rest ? OMEGAH_OK : fail_no_memory(c->err);
    if (!status)
        complete_table(&c->decays, particles[higgs].pdg, table);
    if (!status && table->gap == GAP_TOO_WIDE && share > NEGLIGIBLE_SHARE)
        status = fail(
            c->err, OMEGAH_UNPHYSICAL,
            "the Higgs masses and alpha make %s wider than half its mass, so its decays cannot be followed",
            particles[higgs].name);
    for (int i = 0; !status && i < table->count; i++) {
        const table_mode *mode = &table->modes[i];
        const double ratio = mode->width / table->width;
        status =
            add_state(c, mode->pdg, mode->pdg[2] ? 3 : 2, c->m->mass[higgs], ratio, share * ratio, at_rest);
    }
    if (!status)
        yield_add_boosted(c->grid, at_rest, energy / c->m->mass[higgs], weight, sum);
    free(table);
    free(at_rest);
    return status;
}

/* Tables of antinuclei leave out the leptons and photons, which hardly make any. */
static bool makes_no_nuclei(const yield_grid *grid, particle p)
{
    const bool is_lepton = particles[p].twice_spin == 1 && particles[p].colours == 1;
    return grid->species_mass > NUCLEON_MASS / 2 && (is_lepton || p == P_PHOTON);
}

static omegah_status add_particle(cascade *c, particle p, double energy, double weight, double share,
                                  double *sum)
{
    const yield_table *table = c->grid->table;
    const bool is_tabulated_higgs = p == P_H_LIGHT && table->column_of[p] >= 0 &&
                                    fabs(c->m->mass[p] - TABLE_HIGGS_MASS) <= TABLE_HIGGS_RANGE;
    if (p == P_H_HEAVY || p == P_A || p == P_H_CHARGED || (p == P_H_LIGHT && !is_tabulated_higgs))
        return add_decay(c, p, energy, weight, share, sum);
    if (yield_table_column(table, p, energy, c->column))
        add_rescaled(c->grid, c->column, energy, weight / 2, sum);
    else if (table->column_of[p] < 0 && share > NEGLIGIBLE_SHARE && !makes_no_nuclei(c->grid, p))
        return fail(c->err, OMEGAH_BAD_INPUT,
                    "%s: there is no column for %s, which %.2g%% of the annihilations give", table->name,
                    particles[p].name, 100 * share);
    return OMEGAH_OK;
}

/* The momentum at which these masses have the total energy. For two particles that is exact; three, as in h
 * -> W f f', are each given this typical momentum. It is 0 for a pair below its threshold. */
static double common_momentum(const double *mass, int count, double total_energy)
{
    double low = 0, high = total_energy;
    for (int step = 0; step < 60; step++) {
        double energy = 0;
        const double middle = (low + high) / 2;
        for (int i = 0; i < count; i++)
            energy += hypot(mass[i], middle);
        *(energy > total_energy ? &high : &low) = middle;
    }
    return low;
}

/* Adds two or three particles that are at rest as a whole. */
static omegah_status add_state(cascade *c, const int *pdg, int count, double total_energy, double weight,
                               double share, double *sum)
{
    double mass[3] = {0}, at_momentum = 0;
    for (int i = 0; i < count; i++)
        mass[i] = particle_of_pdg(pdg[i]) < 0 ? 0 : fabs(c->m->mass[particle_of_pdg(pdg[i])]);
    const double momentum = common_momentum(mass, count, total_energy);
    for (int i = 0; i < count; i++)
        at_momentum += hypot(mass[i], momentum);
    omegah_status status = OMEGAH_OK;
    for (int i = 0; !status && i < count; i++)
        if (particle_of_pdg(pdg[i]) >= 0)
            status = add_particle(c, (particle)particle_of_pdg(pdg[i]),
                                  hypot(mass[i], momentum) * total_energy / at_momentum, weight, share, sum);
    return status;
}

omegah_status yield_of_annihilation(const mssm *m, const annihilation_table *modes, const yield_grid *grid,
                                    double *spectrum, omegah_error *err)
{
    const yield_table *table = grid->table;
    const double lightest = yield_table_mass(table, 0), heaviest = yield_table_mass(table, table->masses - 1);
    if (!(grid->scale >= lightest && grid->scale <= heaviest))
        return fail(err, OMEGAH_UNPHYSICAL, "%s covers masses from %g to %g GeV, but the LSP has %.6g GeV",
                    table->name, lightest, heaviest, grid->scale);
    if (!(modes->sigma_v > 0))
        return fail(err, OMEGAH_UNPHYSICAL, "the LSP does not annihilate at tree level, so it has no yields");
    cascade c = {.m = m, .grid = grid, .column = malloc((size_t)table->nodes * sizeof *c.column), .err = err};
    omegah_status status = c.column ? OMEGAH_OK : fail_no_memory(err);
    decay_scheme_init(&c.decays, m, (scheme_options){.delta_mb = true});
    for (int i = 0; i < table->nodes; i++)
        spectrum[i] = 0;
    for (const annihilation_mode *mode = modes->modes; !status && mode < modes->modes + modes->count;
         mode++) {
        const double share = mode->sigma_v / modes->sigma_v;
        status = add_state(&c, mode->pdg, 2, 2 * grid->scale, share, share, spectrum);
    }
    free(c.column);
    return status;
}
