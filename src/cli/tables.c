/* The commands and flags, stated once. Parsing and --help follow from these tables and from the library's. */
#include "cli/commands.h"

#define TOPIC(name) (1U << OMEGAH_TOPIC_##name)
#define FOR(name) (1U << (name))
#define FOR_ALL (FOR(COMMAND_COUNT) - 1)

// clang-format off
const command_spec commands[COMMAND_COUNT] = {
    [RUN] = {
        NULL, "[FILE]...", "relic density, observables and signals",
        TOPIC(SPECTRUM) | TOPIC(COUPLINGS) | TOPIC(RELIC) | TOPIC(OBSERVABLES) | TOPIC(REPORT),
        "  omegah spectrum.slha\n"
        "  omegah --msugra 57,250,0,10,+ --generator softsusy --set Mtp=174.3\n"
        "  softpoint.x leshouches < card | omegah --append | next-tool\n"
        "  omegah --format yaml --sommerfeld --uncertainty wino.slha\n"
        "  omegah card.par --scan MG1=100:900:81 --scan mu=100:900:81 -j0 -o plane.tsv\n"
        "  omegah card.par --solve mu=200:1000 --set MG2=2*MG1\n"
        "  find scan -name '*.slha' | sort | omegah --files-from - -j8 -o scan.tsv --resume\n",
        command_run},
    [SPECTRUM] = {
        "spectrum", "[FILE]", "the SLHA spectrum for weak-scale or GUT inputs",
        TOPIC(SPECTRUM),
        "  omegah spectrum weak-scale.yaml --set mu=400\n"
        "  omegah spectrum --msugra 57,250,0,10,+ --generator spheno -o B.slha\n",
        command_spectrum},
    [XSEC] = {
        "xsec", "FILE PROCESS...", "any 2 -> 2 cross section, in pb",
        TOPIC(SPECTRUM) | TOPIC(COUPLINGS) | TOPIC(CROSS_SECTIONS),
        "  omegah xsec spectrum.slha 'e,E->~1+,~1-' --pcm 500\n"
        "  omegah xsec spectrum.slha 'e,E->2*x' --pcm 500 --cos-min -0.9 --cos-max 0.9\n"
        "  omegah xsec spectrum.slha '11,-11->1000022,1000023' --pcm 300:1500:100 -o energy.svg\n"
        "  omegah xsec spectrum.slha 'e,E->W+,W-' --pcm 100 --cos -1:1:21\n",
        command_xsec},
    [DECAYS] = {
        "decays", "FILE [PARTICLE]...", "widths, lifetimes and branching ratios",
        TOPIC(SPECTRUM) | TOPIC(COUPLINGS) | TOPIC(DECAYS) | TOPIC(REPORT),
        "  omegah decays --complete --append spectrum.slha -o with-decays.slha\n"
        "  omegah decays spectrum.slha h Z '~t1' 1000021 --format yaml\n",
        command_decays},
    [CHECK] = {
        "check", "BENCHMARKS.yaml [FILE]...", "regression against stored values",
        TOPIC(SPECTRUM) | TOPIC(COUPLINGS) | TOPIC(RELIC) | TOPIC(OBSERVABLES),
        "  omegah check --record benchmarks.yaml points/*.slha\n"
        "  omegah check benchmarks.yaml --junit results.xml\n",
        command_check},
    [PLOT] = {
        "plot", "FILE [STRIP]... -o PICTURE", "pictures of one point or of a scan, as SVG, PNG or PDF",
        TOPIC(SPECTRUM) | TOPIC(COUPLINGS) | TOPIC(RELIC),
        "  omegah plot spectrum.slha -o report.svg\n"
        "  omegah plot spectrum.slha --curve abundance > abundance.tsv\n"
        "  omegah plot scan.tsv -x m0 -y mhf -o plane.png\n"
        "  omegah plot scan.tsv strip.tsv -x m0 -y mhf --colour excluded_by -o verdict.pdf\n"
        "  omegah plot scan.tsv --direct si --colour higgsino -o direct.pdf\n",
        command_plot},
    [YIELDS] = {
        "yields", "FILE --table PATH", "spectra of photons, cosmic rays and neutrinos from one annihilation",
        TOPIC(SPECTRUM) | TOPIC(COUPLINGS) | TOPIC(RELIC) | TOPIC(OBSERVABLES),
        "  omegah yields spectrum.slha --table AtProduction_gammas.dat\n"
        "  omegah yields spectrum.slha --table PPPC4DMID/ --best -o yields.svg\n",
        command_yields},
};

const flag_spec flags[FLAG_COUNT] = {
    [FLAG_FORMAT] = {"format", "slha|yaml|tsv", 0, FOR(RUN) | FOR(DECAYS),
                     "what to write; without it slha, or what the extension of --output says"},
    [FLAG_YAML] = {"yaml", "PATH", 0, FOR(RUN), "write the YAML there as well"},
    [FLAG_OUTPUT] = {"output", "PATH", 'o', FOR_ALL, "write there in place of standard output"},
    [FLAG_NO_INPUT] = {"no-input", NULL, 'n', FOR_ALL & ~FOR(CHECK), "no FILE: --set gives all parameters"},
    [FLAG_FILES_FROM] = {"files-from", "PATH", 0, FOR(RUN),
                         "also run the files listed there, one to a line; - is standard input"},
    [FLAG_NULL] = {"null", NULL, '0', FOR(RUN), "names in --files-from end with NUL, as from find -print0"},
    [FLAG_SCAN] = {"scan", "NAME=LO:HI:N[:log]", 0, FOR(RUN),
                   "N values of a parameter of --set, ends included; repeated, it makes a grid of up to "
                   "1e9 points"},
    [FLAG_RANDOM] = {"random", "N", 0, FOR(RUN), "N draws from the ranges of --scan in place of the grid"},
    [FLAG_SEED] = {"seed", "S", 0, FOR(RUN), "which draws --random makes; 1 without it"},
    [FLAG_POINTS] = {"points", "PATH", 0, FOR(RUN),
                     "a point for each row of a table whose header names parameters; - is standard input, "
                     "and each row is answered as it comes"},
    [FLAG_SOLVE] = {"solve", "NAME=LO:HI", 0, FOR(RUN),
                    "a record for each value of a parameter that meets the target with a neutral LSP"},
    [FLAG_TARGET] = {"target", "QUANTITY=X", 0, FOR(RUN), "what --solve aims at; omega_h2=0.12 without it"},
    [FLAG_COLUMNS] = {"columns", "NAMES", 0, FOR(RUN),
                      "add parameters of each point to the table, such as m0,mhf,MASS.25"},
    [FLAG_SHARD] = {"shard", "I/N", 0, FOR(RUN), "run only the I-th of N parts of the points, I from 1"},
    [FLAG_JOBS] = {"jobs", "N", 'j', FOR(RUN), "threads, 1 without it; 0 is one for each processor"},
    [FLAG_RESUME] = {"resume", NULL, 0, FOR(RUN), "continue the table in --output after its last whole row"},
    [FLAG_NO_HEADER] = {"no-header", NULL, 0, FOR(RUN) | FOR(XSEC), "leave out the table's header line"},
    [FLAG_HEADER_ONLY] = {"header-only", NULL, 0, FOR(RUN), "write only the table's header line"},
    [FLAG_PCM] = {"pcm", "RANGE", 0, FOR(XSEC),
                  "momentum in the centre-of-mass frame: GEV, or FROM:TO:POINTS; without it 500"},
    [FLAG_COS_MIN] = {"cos-min", "X", 0, FOR(XSEC),
                      "lower cut on cos(theta), between the first particle in and the first out"},
    [FLAG_COS_MAX] = {"cos-max", "X", 0, FOR(XSEC), "upper cut on cos(theta)"},
    [FLAG_COS] = {"cos", "RANGE", 0, FOR(XSEC), "give dsigma/dcos(theta) at X, or at FROM:TO:POINTS"},
    [FLAG_LOG] = {"log", NULL, 0, FOR(XSEC), "space the momenta logarithmically"},
    [FLAG_BATCH] = {"batch", "PATH", 0, FOR(XSEC),
                    "dsigma/dcos(theta) for each line 'in1 in2 out1 out2 p_cm cos_theta' there"},
    [FLAG_RECORD] = {"record", NULL, 0, FOR(CHECK), "store today's values, and add each FILE as a new point"},
    [FLAG_JUNIT] = {"junit", "PATH", 0, FOR(CHECK), "write JUnit XML there as well"},
    [FLAG_CURVE] = {"curve", "spectrum|abundance|sigma-v|features|channels", 0, FOR(PLOT),
                    "write the numbers of one curve as TSV in place of the picture"},
    [FLAG_X] = {"x-column", "COLUMN", 'x', FOR(PLOT),
                "FILE is a scan's table: draw Omega h^2 against this column"},
    [FLAG_Y] = {"y-column", "COLUMN", 'y', FOR(PLOT), "the second column, for a plane"},
    [FLAG_COLOUR] = {"colour", "COLUMN", 'c', FOR(PLOT),
                     "colour the points by this column in place of omega_h2; excluded_by shows the verdict"},
    [FLAG_DIRECT] = {"direct", "si|sd-n|sd-p", 0, FOR(PLOT),
                     "draw a scan's points against the limits of direct detection"},
    [FLAG_LOG_AXES] = {"log-axes", "AXES", 0, FOR(PLOT),
                       "make these of x, y and z (the colour) logarithmic; the others follow the numbers"},
    [FLAG_LINEAR_AXES] = {"linear-axes", "AXES", 0, FOR(PLOT), "make these of x, y and z linear"},
    [FLAG_TABLE] = {"table", "PATH", 0, FOR(YIELDS), "a table of PPPC4DMID or CosmiXs, or a folder of them"},
    [FLAG_GNUPLOT] = {"gnuplot", "PATH", 0, FOR(XSEC) | FOR(PLOT) | FOR(YIELDS),
                      "gnuplot's executable, if it is not on the search path"},
    [FLAG_QUIET] = {"quiet", NULL, 'q', FOR_ALL, "say only errors: no warnings, progress or count"},
    [FLAG_HELP] = {"help", NULL, 'h', FOR_ALL, "show this help"},
    [FLAG_VERSION] = {"version", NULL, 0, FOR_ALL, "show the version"},
};
// clang-format on
