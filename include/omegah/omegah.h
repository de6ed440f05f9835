/* omegah: relic density, observables, cross sections and decays of the MSSM.
 *
 *     input -> model -> result -> text
 *
 * Units. Masses and energies are in GeV, cross sections in pb. Particles are PDG codes.
 *
 * Errors. A function that can fail returns a status and, unless `err` is NULL, explains a failure there.
 * After a failure the outputs hold nothing to use or to free, unless the function says otherwise. The library
 * never prints, exits or aborts. It neither sets GSL's error handler nor calls GSL in a way that can reach
 * it.
 *
 * Ownership. Each handle has a _free function that accepts NULL. No handle refers to another or to the
 * caller's strings, so they can be freed in any order. A returned string lives as long as its handle.
 *
 * Threads. There is no global state. Any number of threads may pass one handle as a pointer to const.
 *
 * Compatibility. Options, parameters and quantities go by name, so that later releases add to them without
 * changing this interface. The layout of the structs and the values of the enumerators are fixed. */
#ifndef OMEGAH_OMEGAH_H
#define OMEGAH_OMEGAH_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* ---- Basics ---- */

/* The outcome of a call. The values are the exit codes of the command line. */
typedef enum {
    OMEGAH_OK = 0,
    OMEGAH_MISMATCH = 1,   /* a benchmark moved */
    OMEGAH_USAGE = 2,      /* an argument or option makes no sense */
    OMEGAH_BAD_INPUT = 3,  /* unreadable or incomplete input */
    OMEGAH_UNPHYSICAL = 4, /* unphysical or unsupported spectrum */
    OMEGAH_GENERATOR = 5,  /* spectrum generator missing or failed */
    OMEGAH_NUMERICAL = 6,  /* numerical failure, or no memory */
    OMEGAH_OUTPUT = 7      /* output not written */
} omegah_status;

/* Why a call failed, as a sentence that names file, line and cause where they are known. */
typedef struct {
    omegah_status status;
    char message[1024];
} omegah_error;

/* Text made by the library: `length` bytes and a terminating zero. */
typedef struct {
    char *data;
    size_t length;
} omegah_text;

typedef enum { OMEGAH_FORMAT_SLHA = 0, OMEGAH_FORMAT_YAML = 1, OMEGAH_FORMAT_TSV = 2 } omegah_format;

/* Such as "1.0.0". */
const char *omegah_version(void);

/* "ok", "mismatch", "usage", "bad-input", "unphysical", "generator", "numerical" or "output". */
const char *omegah_status_name(omegah_status status);

/* Frees `data` and leaves the text empty. */
void omegah_text_free(omegah_text *content);

/* The one of `names` that is nearest to a misspelt word; NULL if none is near. */
const char *omegah_nearest_name(const char *word, const char *const *names, int count);

/* The code for one of the paper's names ("~o1", "E", "W+") or for a code in decimal ("-11"). */
omegah_status omegah_particle_find(const char *name, int *pdg, omegah_error *err);

/* The paper's name; NULL if the MSSM has no such particle. */
const char *omegah_particle_name(int pdg);

/* The code of each particle in turn, from index 0, without antiparticles; 0 after the last. */
int omegah_particle_at(int index);

/* ---- Options ---- */

/* How to compute and what to report. Wherever options are only read, NULL stands for the defaults. */
typedef struct omegah_options omegah_options;

/* How the thermal average is integrated: the values of the option "mode". */
typedef enum { OMEGAH_MODE_FAST = 0, OMEGAH_MODE_ACCURATE = 1, OMEGAH_MODE_EXPANSION = 2 } omegah_mode;

/* What an option acts on. */
typedef enum {
    OMEGAH_TOPIC_SPECTRUM = 0,
    OMEGAH_TOPIC_COUPLINGS = 1,
    OMEGAH_TOPIC_RELIC = 2,
    OMEGAH_TOPIC_OBSERVABLES = 3,
    OMEGAH_TOPIC_CROSS_SECTIONS = 4,
    OMEGAH_TOPIC_REPORT = 5,
    OMEGAH_TOPIC_DECAYS = 6
} omegah_topic;

typedef struct {
    const char *name;
    const char *argument; /* "X", "PATH", "fast|accurate|expansion"; NULL for a switch */
    const char *help;
    omegah_topic topic;
} omegah_option_info;

omegah_status omegah_options_new(omegah_options **options, omegah_error *err);
void omegah_options_free(omegah_options *options);

/* Names and values are those of the command line, without the dashes: ("mode", "accurate"), ("beps", "1e-4"),
 * ("set", "Mtp=173"). A switch takes "true" or "false"; NULL means "true". Files that an option names are
 * read now. After a failure the options are as they were. */
omegah_status omegah_options_set(omegah_options *options, const char *name, const char *value,
                                 omegah_error *err);

/* The value as text; empty if the option has none. */
omegah_status omegah_options_get(const omegah_options *options, const char *name, omegah_text *value,
                                 omegah_error *err);

/* Refuses options that contradict each other. Optional: it finds before a scan what each point would report.
 */
omegah_status omegah_options_check(const omegah_options *options, omegah_error *err);

/* Describes each option in turn, from index 0; NULL after the last. */
const omegah_option_info *omegah_option_at(int index);

/* Ends the spectrum generators that run under these options, and lets no more start: the calls that wait for
 * them clean up and fail with OMEGAH_GENERATOR. Returns how many have yet to do so. Safe in a signal handler,
 * and while other threads use the options. */
int omegah_options_interrupt(omegah_options *options);

/* ---- Input: a point as the user states it ---- */

typedef struct omegah_input omegah_input;

/* An SLHA spectrum, an SLHA input card, `name value` lines or YAML, told apart by content. The path "-" is
 * standard input. `name` is for messages. */
omegah_status omegah_input_read(const char *path, omegah_input **input, omegah_error *err);
omegah_status omegah_input_parse(const char *bytes, size_t length, const char *name, omegah_input **input,
                                 omegah_error *err);

/* mSUGRA parameters at the GUT scale; sign_mu is +1 or -1. */
omegah_status omegah_input_msugra(double m0, double m12, double a0, double tan_beta, int sign_mu,
                                  omegah_input **input, omegah_error *err);

/* An empty input, to be filled by omegah_input_set. */
omegah_status omegah_input_new(omegah_input **input, omegah_error *err);

/* Overrides a parameter, by the paper's name ("Mtp", "MG1") or by SLHA entry ("MINPAR.1", "NMIX.1.2").
 * Setting it again replaces the value. These come after the option "set". */
omegah_status omegah_input_set(omegah_input *input, const char *name, double value, omegah_error *err);

void omegah_input_free(omegah_input *input);

/* ---- Model: one validated spectrum, never changed ---- */

typedef struct omegah_model omegah_model;

/* Makes the spectrum, if the input is not one already, and validates it. */
omegah_status omegah_model_new(const omegah_input *input, const omegah_options *options, omegah_model **model,
                               omegah_error *err);

/* The same from a file. With a NULL path the point comes from the options "msugra" and "set" alone. */
omegah_status omegah_model_read(const char *path, const omegah_options *options, omegah_model **model,
                                omegah_error *err);

void omegah_model_free(omegah_model *model);

/* A parameter or mass by the paper's name ("tb", "MNE1", "Zn11"), or an entry of the spectrum ("MASS.25"). */
omegah_status omegah_model_get(const omegah_model *model, const char *name, double *value, omegah_error *err);

/* The mass, never negative. */
omegah_status omegah_model_mass(const omegah_model *model, int pdg, double *mass, omegah_error *err);

/* The code of the lightest sparticle. */
int omegah_model_lsp(const omegah_model *model);

/* Each warning about the spectrum in turn, from index 0; NULL after the last. */
const char *omegah_model_warning(const omegah_model *model, int index);

/* The spectrum as SLHA. */
omegah_status omegah_model_render(const omegah_model *model, omegah_text *slha_text, omegah_error *err);

typedef enum {
    OMEGAH_ALPHA_S = 0,    /* MSbar */
    OMEGAH_MB_RUNNING = 1, /* MSbar */
    OMEGAH_MT_RUNNING = 2,
    OMEGAH_MB_EFFECTIVE = 3, /* with the QCD corrections to Higgs decays */
    OMEGAH_MT_EFFECTIVE = 4
} omegah_running;

/* A running quantity at a scale > 0. */
omegah_status omegah_model_running(const omegah_model *model, omegah_running which, double scale,
                                   double *value, omegah_error *err);

/* The relative correction to the b mass from sparticle loops, eps_b tan(beta). */
double omegah_model_delta_mb(const omegah_model *model);

/* ---- Result: relic density, observables and signals of one point ---- */

typedef struct omegah_result omegah_result;

/* Computes the parts that the options "only" and "skip" choose, all by default. The result is made even if
 * the call fails: it holds status and cause, and the parts that did succeed. Only without memory is it NULL.
 * Options of the topic SPECTRUM, such as "set", act when the model is made and not here. */
omegah_status omegah_compute(const omegah_model *model, const omegah_options *options, omegah_result **result,
                             omegah_error *err);

/* omegah_model_read, then omegah_compute. A file that is refused also gives a result, to report it. */
omegah_status omegah_run(const char *path, const omegah_options *options, omegah_result **result,
                         omegah_error *err);

void omegah_result_free(omegah_result *result);

/* A number by its name in the output: "omega_h2", "x_f", "bsgamma", "sigma_si_p". Fails with the cause if it
 * has no value. */
omegah_status omegah_result_get(const omegah_result *result, const char *name, double *value,
                                omegah_error *err);

/* Each warning, or each note (a default that stood in for an input, or a hint), in turn from index 0; NULL
 * after the last. They include those about the spectrum. */
const char *omegah_result_warning(const omegah_result *result, int index);
const char *omegah_result_note(const omegah_result *result, int index);

/* A process together with its conjugate. */
typedef struct {
    int pdg[4]; /* in, in, out, out */
    double fraction;
} omegah_channel;

/* Each channel above the option "channel-cut" in turn, largest first, from index 0; NULL after the last. The
 * fractions are of 1/Omega for the first function, and of sigma v today for the second. */
const omegah_channel *omegah_result_channel(const omegah_result *result, int index);
const omegah_channel *omegah_result_sigma_v_channel(const omegah_result *result, int index);

typedef enum {
    OMEGAH_CONSTRAINT_PASSED = 0,
    OMEGAH_CONSTRAINT_FAILED = 1,
    OMEGAH_CONSTRAINT_NOT_JUDGED = 2,
    OMEGAH_CONSTRAINT_LEFT_OUT = 3
} omegah_constraint_state;

/* The numbers are 0 unless it passed or failed. */
typedef struct {
    const char *name;
    const char *unit;   /* of value and bound */
    const char *source; /* of the bound, or the reason why there is none */
    omegah_constraint_state state;
    double value;
    double bound;
    double distance; /* beyond the bound, in standard deviations: positive if it failed */
    double chi2;
} omegah_constraint;

/* Each constraint of the verdict in turn, from index 0; NULL after the last. No LHC search is among them. */
const omegah_constraint *omegah_result_constraint(const omegah_result *result, int index);

typedef struct {
    const char *name;
    const char *unit; /* empty for a pure number */
    const char *help;
    int slha_index; /* in BLOCK OMEGAH */
} omegah_quantity_info;

/* Describes each number that a result may hold in turn, from index 0; NULL after the last. */
const omegah_quantity_info *omegah_quantity_at(int index);

/* The measured Omega h^2 of the dark matter, and its standard deviation. */
void omegah_observed_omega_h2(double *value, double *error);

/* ---- Reports ---- */

/* One whole record: SLHA blocks, a YAML document or a TSV row. Records can be concatenated. */
omegah_status omegah_result_render(const omegah_result *result, omegah_format format, omegah_text *record,
                                   omegah_error *err);

/* The first line of a TSV table. It depends on the options "msugra" and "set", whose values are columns. */
omegah_status omegah_table_header(const omegah_options *options, omegah_text *header, omegah_error *err);

/* For continuing a table: succeeds if `row` is one that omegah_run gives for this path under these options,
 * and tells the status it records. */
omegah_status omegah_table_check_row(const char *row, size_t length, const char *path,
                                     const omegah_options *options, omegah_status *recorded,
                                     omegah_error *err);

/* The curves behind a relic density. */
typedef enum {
    OMEGAH_CURVE_SPECTRUM = 0,  /* masses, and which states coannihilate */
    OMEGAH_CURVE_ABUNDANCE = 1, /* Y and its equilibrium value against x = m/T */
    OMEGAH_CURVE_SIGMA_V = 2,   /* sigma v of two LSPs against their momentum */
    OMEGAH_CURVE_FEATURES = 3,  /* the poles and thresholds on that curve */
    OMEGAH_CURVE_CHANNELS = 4   /* shares of 1/Omega */
} omegah_curve;

/* One curve as a TSV table with a header line. */
omegah_status omegah_curve_render(const omegah_model *model, const omegah_options *options,
                                  omegah_curve curve, omegah_text *table, omegah_error *err);

/* A published curve of direct detection that omegah carries. */
typedef struct {
    const char *source;   /* starts with the experiment's name; NULL for the neutrino fog's upper edge */
    const char *quantity; /* what it bounds: "sigma_si_xe", "sigma_sd_n" or "sigma_sd_p" */
    double mass;
    double limit; /* of one of its points */
} omegah_limit_point;

/* Point `index` of curve `curve`, both from 0, rising in mass. Returns 0 after the last of either. */
int omegah_limit_point_at(int curve, int index, omegah_limit_point *point);

/* dN/dE for one annihilation today, as a TSV table with a header line. `path` is a table of PPPC4DMID or
 * CosmiXs, or a folder of them. `warnings` has one on each line. */
omegah_status omegah_yields_render(const omegah_model *model, const omegah_options *options, const char *path,
                                   omegah_text *table, omegah_text *warnings, omegah_error *err);

/* ---- Cross sections: any 2 -> 2 process at tree level ----
 *
 * `pdg` is (in, in, out, out), `p_cm` the incoming momentum in the centre-of-mass frame, and theta the angle
 * there between pdg[0] and pdg[2]. Averaged over initial spins and colours, with a factor 1/2 for identical
 * final particles. A process that is forbidden or below threshold gives 0. */

/* d sigma/d cos(theta). */
omegah_status omegah_differential_cross_section(const omegah_model *model, const omegah_options *options,
                                                const int pdg[4], double p_cm, double cos_theta, double *pb,
                                                omegah_error *err);

/* Its integral from cos_min to cos_max. Fails with OMEGAH_USAGE if that diverges. */
omegah_status omegah_cross_section(const omegah_model *model, const omegah_options *options, const int pdg[4],
                                   double p_cm, double cos_min, double cos_max, double *pb,
                                   omegah_error *err);

/* The final states open to two particles at this momentum. `count` is how many there are; the first
 * `capacity` of them are stored in `pairs` as two codes each. */
omegah_status omegah_final_states(const omegah_model *model, const omegah_options *options, int in1, int in2,
                                  double p_cm, int *pairs, int capacity, int *count, omegah_error *err);

/* ---- Decays: 1 -> 2 at tree level ---- */

typedef struct {
    int pdg[2];
    double width;
} omegah_decay;

/* `count` is how many modes are open, and `total` the sum of their widths; the first `capacity` of them are
 * stored in `modes`, largest first. No open mode does not mean stable: other decays are not computed. */
omegah_status omegah_decays(const omegah_model *model, const omegah_options *options, int pdg,
                            omegah_decay *modes, int capacity, int *count, double *total, omegah_error *err);

/* The decay tables of `count` particles; of all if that is 0. */
omegah_status omegah_decays_render(const omegah_model *model, const omegah_options *options, const int *pdg,
                                   int count, omegah_format format, omegah_text *tables, omegah_error *err);

/* ---- Benchmarks: points with stored values ---- */

/* Runs the points of a benchmark file. Options that were set in `options` win over the file's. Unless the
 * file itself is refused, `summary` is a table of what moved and `junit` the same as JUnit XML. The status is
 * then OMEGAH_OK, OMEGAH_MISMATCH, or the highest of the points that could not be run. */
omegah_status omegah_benchmarks_check(const char *path, const omegah_options *options, omegah_text *summary,
                                      omegah_text *junit, omegah_error *err);

/* The paths of the files that its points and options read, each followed by a NUL. */
omegah_status omegah_benchmarks_files(const char *path, omegah_text *paths, omegah_error *err);

/* The text of the benchmark file with today's values, and with a new point for each of `files` that it lacks
 * under these `options`, which go with the new points only. All else in it stays as it is. The file need not
 * exist, and is not written. */
omegah_status omegah_benchmarks_record(const char *path, const char *const *files, int count,
                                       const omegah_options *options, omegah_text *updated,
                                       omegah_error *err);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
