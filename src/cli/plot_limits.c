/* The built-in limits of direct detection and the neutrino fog, for a picture. */
#include "cli/plot_layers.h"

#include <string.h>

void write_limits(draft *script, const char *quantity)
{
    FILE *out = script->stream;
    omegah_limit_point p;
    int limits = 0;
    for (int curve = 0; omegah_limit_point_at(curve, 0, &p); curve++) {
        if (strcmp(p.quantity, quantity) != 0)
            continue;
        if (p.source) {
            const char *paper = strstr(p.source, "arXiv");
            fprintf(out, "limit_name_%d = '%.*s (%s)'\n", ++limits, (int)strcspn(p.source, " "), p.source,
                    paper ? paper : "90% CL");
            fprintf(out, "$limit_%d << END\n", limits);
        } else {
            fputs("has_fog = 1\n$fog << END\n", out);
        }
        for (int i = 0; omegah_limit_point_at(curve, i, &p); i++)
            fprintf(out, "%.6g\t%.6g\n", p.mass, p.limit);
        fputs("END\n", out);
    }
    fprintf(out, "limits = %d\n", limits);
}
