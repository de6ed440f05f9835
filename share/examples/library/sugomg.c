/* The masses, relic density, channels and observables of an mSUGRA point, as the paper's sugomg prints them.
 * A single argument names a finished spectrum to take in its place. */
#include <omegah/omegah.h>

#include <stdio.h>
#include <stdlib.h>

static void check(omegah_status status, const omegah_error *err)
{
    if (status != OMEGAH_OK) {
        fprintf(stderr, "sugomg: %s\n", err->message);
        exit((int)status);
    }
}

static double number(const char *word)
{
    char *end;
    const double value = strtod(word, &end);
    if (end == word || *end) {
        fprintf(stderr, "sugomg: '%s' is not a number\n", word);
        exit(OMEGAH_USAGE);
    }
    return value;
}

static omegah_input *read_arguments(int count, char **word)
{
    omegah_input *input;
    omegah_error err;
    if (count == 1) {
        check(omegah_input_read(word[0], &input, &err), &err);
    } else if (count >= 5 && count <= 8) {
        const int sign = number(word[4]) < 0 ? -1 : 1;
        check(omegah_input_msugra(number(word[0]), number(word[1]), number(word[2]), number(word[3]), sign,
                                  &input, &err),
              &err);
        const char *const optional[] = {"Mtp", "MbMb", "AlfSMZ"};
        for (int i = 5; i < count; i++)
            check(omegah_input_set(input, optional[i - 5], number(word[i]), &err), &err);
    } else {
        fputs("usage: sugomg m0 mhf a0 tb sgn [Mtp [MbMb [AlfSMZ]]]\n       sugomg FILE\n", stderr);
        exit(OMEGAH_USAGE);
    }
    return input;
}

static void print_masses(const omegah_model *model)
{
    omegah_error err;
    puts("Masses of Higgs bosons and sparticles");
    for (int i = 0, pdg; (pdg = omegah_particle_at(i)); i++)
        if (pdg >= 25) {
            double mass;
            check(omegah_model_mass(model, pdg, &mass, &err), &err);
            printf("  %-4s%8.1f\n", omegah_particle_name(pdg), mass);
        }
}

static void print_results(const omegah_result *result)
{
    omegah_error err;
    const char *const names[] = {"x_f", "omega_h2", "delta_rho", "a_mu", "bsgamma", "bsmumu"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        double value;
        check(omegah_result_get(result, names[i], &value, &err), &err);
        printf("%-10s%10.3E\n", names[i], value);
    }

    puts("Channels with more than 1% of 1/Omega");
    const omegah_channel *channel;
    for (int i = 0; (channel = omegah_result_channel(result, i)); i++)
        printf("%5.1f%% %s %s -> %s %s\n", 100 * channel->fraction, omegah_particle_name(channel->pdg[0]),
               omegah_particle_name(channel->pdg[1]), omegah_particle_name(channel->pdg[2]),
               omegah_particle_name(channel->pdg[3]));

    const char *warning;
    for (int i = 0; (warning = omegah_result_warning(result, i)); i++)
        fprintf(stderr, "sugomg: warning: %s\n", warning);
}

int main(int argc, char **argv)
{
    omegah_input *input = read_arguments(argc - 1, argv + 1);
    omegah_options *options;
    omegah_model *model;
    omegah_result *result;
    omegah_error err;

    check(omegah_options_new(&options, &err), &err);
    check(omegah_options_set(options, "paper", "true", &err), &err); /* the observables as of 2004 */
    check(omegah_model_new(input, options, &model, &err), &err);
    check(omegah_compute(model, options, &result, &err), &err);
    print_masses(model);
    print_results(result);

    omegah_result_free(result);
    omegah_model_free(model);
    omegah_options_free(options);
    omegah_input_free(input);
    return 0;
}
