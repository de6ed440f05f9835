#include "cli/typeset.h"

#include "cli/messages.h"

#include <stdlib.h>
#include <string.h>

#define BLANK "\u00a0"
#define TILDE "\u0303"
#define BAR "\u0304"

typedef struct {
    const char *name, *symbol;
} spelling;

/* Digits that PDG codes end in. A sparticle's code adds one or two millions to its partner's. */
enum { TOP = 6, BOTTOM = 5, ELECTRON = 11, TAU = 15, LAST_FERMION = 16, MILLION = 1000000 };

// clang-format off
static const char *const fermions[LAST_FERMION + 1] = {
    [1] = "d", "u", "s", "c", "b", "t", [ELECTRON] = "e", "e", "μ", "μ", "τ", "τ"};

static const spelling other_particles[] = {
    {"A", "γ"}, {"Z", "Z"}, {"G", "g"}, {"W+", "W^+"}, {"W-", "W^−"},
    {"h", "h"}, {"H", "H"}, {"H3", "A"}, {"H+", "H^+"}, {"H-", "H^−"}, {"~g", "g" TILDE},
    {"~o1", "χ" TILDE "@_1^0"}, {"~o2", "χ" TILDE "@_2^0"}, {"~o3", "χ" TILDE "@_3^0"}, {"~o4", "χ" TILDE "@_4^0"},
    {"~1+", "χ" TILDE "@_1^+"}, {"~1-", "χ" TILDE "@_1^−"}, {"~2+", "χ" TILDE "@_2^+"}, {"~2-", "χ" TILDE "@_2^−"}};

/* Their units come from the library. */
static const spelling quantities[] = {
    {"omega_h2", "Ωh^2"}, {"x_f", "x_f"}, {"dm_fraction", "Ω/Ω_{DM}"}, {"lsp_mass", "m_{LSP}"},
    {"omega_h2_no_sommerfeld", "Ωh^2 without the Sommerfeld effect"},
    {"omega_h2_no_bound_states", "Ωh^2 without bound states"}, {"omega_h2_default", "Ωh^2 of the default run"},
    {"bino", "bino fraction"}, {"wino", "wino fraction"}, {"higgsino", "higgsino fraction"},
    {"higgs_mass", "M_h"}, {"higgs_mass_error", "δM_h"}, {"delta_mb", "Δ_b"}, {"a_mu", "Δa_μ"}, {"delta_rho", "Δρ"},
    {"bsgamma", "BR(B → X_sγ)"}, {"bsmumu", "BR(B_s → μ^+μ^−)"}, {"btaunu", "BR(B → τν)"},
    {"h_invisible", "BR(h → invisible)"}, {"z_invisible", "Γ(Z → invisible sparticles)"}, {"chi2", "χ^2"},
    {"direct_ratio", "direct detection: signal / limit"}, {"limit_ratio", "signal / limit"},
    {"sigma_v", "σv"}, {"sigma_v_rescaled", "ξ^2σv"}, {"sigma_v_no_sommerfeld", "σv without the Sommerfeld effect"},
    {"sigma_si_p", "σ@_p^{SI}"}, {"sigma_si_n", "σ@_n^{SI}"}, {"sigma_si_xe", "σ^{SI}"},
    {"sigma_sd_p", "σ@_p^{SD}"}, {"sigma_sd_n", "σ@_n^{SD}"},
    {"sigma_si_p_rescaled", "ξσ@_p^{SI}"}, {"sigma_si_n_rescaled", "ξσ@_n^{SI}"}, {"sigma_si_xe_rescaled", "ξσ^{SI}"},
    {"sigma_sd_p_rescaled", "ξσ@_p^{SD}"}, {"sigma_sd_n_rescaled", "ξσ@_n^{SD}"}};

static const spelling pure_numbers[] = {
    {"tb", "tan β"}, {"MINPAR.3", "tan β"}, {"sgn", "sign μ"}, {"alpha", "α"}, {"AlfSMZ", "α_s(M_Z)"},
    {"AlfEMZ", "α(M_Z)"}, {"SW", "sin θ_W"}, {"dMb", "Δ_b"}};

static const spelling in_gev[] = {
    {"m0", "m_0"}, {"mhf", "m_{1/2}"}, {"m12", "m_{1/2}"}, {"a0", "A_0"}, {"A0", "A_0"}, {"mu", "μ"},
    {"MG1", "M_1"}, {"MG2", "M_2"}, {"MG3", "M_3"}, {"At", "A_t"}, {"Ab", "A_b"}, {"Al", "A_τ"}, {"Am", "A_μ"},
    {"Mh", "M_h"}, {"MHH", "M_H"}, {"MH3", "M_A"}, {"MHc", "M_{H±}"}, {"MHu", "m_{Hu}"}, {"MHd", "m_{Hd}"},
    {"MZ", "M_Z"}, {"MW", "M_W"}, {"Mtp", "m_t"}, {"MbMb", "m_b(m_b)"}, {"Ml", "m_τ"},
    {"Ml1", "m_{L1}"}, {"Ml2", "m_{L2}"}, {"Ml3", "m_{L3}"}, {"Mr1", "m_{E1}"}, {"Mr2", "m_{E2}"}, {"Mr3", "m_{E3}"},
    {"Mq1", "m_{Q1}"}, {"Mq2", "m_{Q2}"}, {"Mq3", "m_{Q3}"}, {"Mu1", "m_{U1}"}, {"Mu2", "m_{U2}"}, {"Mu3", "m_{U3}"},
    {"Md1", "m_{D1}"}, {"Md2", "m_{D2}"}, {"Md3", "m_{D3}"}};

/* What a mass's name starts with, and what stands around the rest of it in the particle's name. */
static const struct {
    const char *prefix, *before, *after;
} masses[] = {{"MASS.", "", ""}, {"MNE", "~o", ""}, {"MC", "~", "+"}, {"MSG", "~g", ""}, {"MS", "~", ""}};

static const spelling constraints[] = {
    {"relic", "Ωh^2"}, {"charged_lsp", "charged LSP"}, {"higgs_mass", "M_h"}, {"bsgamma", "b → sγ"},
    {"bsmumu", "B_s → μμ"}, {"btaunu", "B → τν"}, {"lep", "LEP"}, {"direct", "direct"},
    {"h_invisible", "h → inv."}, {"z_invisible", "Z → inv."}};
// clang-format on

#define SYMBOL_IN(table, name, length) symbol_in(table, LENGTH_OF(table), name, length)

static const char *symbol_in(const spelling *table, int count, const char *name, size_t length)
{
    for (int i = 0; i < count; i++)
        if (strlen(table[i].name) == length && strncmp(table[i].name, name, length) == 0)
            return table[i].symbol;
    return NULL;
}

static void put_symbol(FILE *out, const char *symbol)
{
    for (; *symbol; symbol++)
        if (*symbol == ' ')
            fputs(BLANK, out);
        else
            fputc(*symbol, out);
}

static void put_fermion_or_sfermion(FILE *out, int pdg)
{
    const int flavour = abs(pdg) % MILLION, state = abs(pdg) / MILLION;
    const bool lepton = flavour >= ELECTRON, neutrino = lepton && flavour % 2 == 0;
    const bool mixed = flavour == BOTTOM || flavour == TOP || flavour == TAU;
    const char *letter = fermions[flavour], *charge = pdg > 0 ? "−" : "+";
    const char *accent = state ? TILDE : pdg < 0 && (neutrino || !lepton) ? BAR : "";
    fprintf(out, "%s%s", neutrino ? "ν" : letter, accent);
    const char *index = neutrino ? letter : state == 1 ? (mixed ? "1" : "L") : mixed ? "2" : "R";
    if (state && pdg < 0)
        fprintf(out, "@_%s^*", index);
    else if (state || neutrino)
        fprintf(out, "_%s", index);
    else if (lepton)
        fprintf(out, "^%s", charge);
}

static void put_particle(FILE *out, int pdg)
{
    const char *name = omegah_particle_name(pdg), *symbol = SYMBOL_IN(other_particles, name, strlen(name));
    if (symbol)
        fputs(symbol, out);
    else if (abs(pdg) % MILLION <= LAST_FERMION)
        put_fermion_or_sfermion(out, pdg);
}

bool typeset_particle(FILE *out, const char *name)
{
    int pdg;
    const bool is_name =
        !omegah_particle_find(name, &pdg, NULL) && strcmp(omegah_particle_name(pdg), name) == 0;
    if (is_name)
        put_particle(out, pdg);
    return is_name;
}

void typeset_particles(FILE *out, const char *text)
{
    while (*text) {
        size_t length = 0;
        while (text[length] && !strchr(" ,\t\n", text[length]) && strncmp(text + length, "->", 2) != 0)
            length++;
        char word[8];
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        if (length >= sizeof word || !typeset_particle(out, word))
            fwrite(text, 1, length, out);
        text += length;
        const size_t gap = strspn(text, " ,");
        if (strncmp(text + gap, "->", 2) == 0) {
            put_symbol(out, " → ");
            text += gap + 2 + strspn(text + gap + 2, " ");
        } else if (gap > 0) {
            fputs(BLANK, out);
            text += gap;
        } else if (*text) {
            fputc(*text++, out);
        }
    }
}

static bool put_quantity(FILE *out, const char *name)
{
    const char *symbol = SYMBOL_IN(quantities, name, strlen(name));
    const omegah_quantity_info *info;
    for (int i = 0; symbol && (info = omegah_quantity_at(i)); i++)
        if (strcmp(info->name, name) == 0) {
            put_symbol(out, symbol);
            if (info->unit[0])
                fprintf(out, BLANK "[%s]", info->unit);
            if (strstr(name, "_rescaled"))
                put_symbol(out, ",  ξ = min(1, Ω/Ω_{DM})");
            return true;
        }
    return false;
}

static bool put_mass(FILE *out, const char *name)
{
    for (int i = 0; i < LENGTH_OF(masses); i++) {
        const size_t length = strlen(masses[i].prefix);
        if (strncmp(name, masses[i].prefix, length) != 0)
            continue;
        char particle[32];
        int pdg;
        snprintf(particle, sizeof particle, "%s%s%s", masses[i].before, name + length, masses[i].after);
        if (omegah_particle_find(particle, &pdg, NULL))
            return false;
        fputs("m(", out);
        put_particle(out, pdg);
        put_symbol(out, ") [GeV]");
        return true;
    }
    return false;
}

bool typeset_column(FILE *out, const char *name)
{
    const char *pure = SYMBOL_IN(pure_numbers, name, strlen(name));
    const char *mass = SYMBOL_IN(in_gev, name, strlen(name));
    if (!pure && !mass)
        return put_quantity(out, name) || put_mass(out, name);
    put_symbol(out, pure ? pure : mass);
    put_symbol(out, pure ? "" : " [GeV]");
    return true;
}

/* How many digits number a user's curve, in a name such as limit_2; 0 for another name. */
static size_t curve_digits(const char *name, size_t length)
{
    const size_t start = strlen("limit_");
    const bool is_curve =
        strncmp(name, "limit_", start) == 0 && start + strspn(name + start, "0123456789") == length;
    return is_curve ? length - start : 0;
}

bool typeset_constraints(FILE *out, const char *list)
{
    for (int writing = 0; writing <= 1; writing++)
        for (const char *name = list; *name;) {
            const size_t length = strcspn(name, ","), digits = curve_digits(name, length);
            const char *symbol = SYMBOL_IN(constraints, name, length);
            if (!symbol && !digits)
                return false;
            if (writing) {
                put_symbol(out, name == list ? "" : ", ");
                put_symbol(out, symbol ? symbol : "limit ");
                fwrite(name + length - digits, 1, digits, out);
            }
            name += length + (name[length] == ',');
        }
    return true;
}
