/* Walking through one YAML document in step with libyaml's events. */
#ifndef OMEGAH_BENCHMARKS_YAML_WALK_H
#define OMEGAH_BENCHMARKS_YAML_WALK_H

#include "base/text.h"

#include <yaml.h>

/* After the first failure `status` stays as it is, and every call does nothing and gives false. Aliases are
 * refused and nothing is skipped, so the caller's own loops bound the depth and the work. */
typedef struct {
    yaml_parser_t parser;
    yaml_event_t event; /* the one that is next to be used */
    span content;
    const char *name;
    omegah_status status;
    omegah_error *err;
    size_t characters, bytes; /* libyaml counts characters; this is how far they have been turned to bytes */
    size_t used_to;           /* the byte after the last value or closing bracket that was used */
} yaml_walk;

void walk_open(yaml_walk *r, span content, const char *name, omegah_error *err);
omegah_status walk_close(yaml_walk *r);

/* Fails with OMEGAH_BAD_INPUT, naming the file and the line of the next event. */
void walk_refuse(yaml_walk *r, const char *format, ...) PRINTF_LIKE(2);
void walk_out_of_memory(yaml_walk *r);

bool walk_sees(const yaml_walk *r, yaml_event_type_t type);
void walk_advance(yaml_walk *r);

/* Steps into a mapping or a list, or refuses `what` for not being one. */
bool walk_enter(yaml_walk *r, yaml_event_type_t start, const char *what);

/* Whether the mapping or list has more; if not, steps out of it. */
bool walk_more(yaml_walk *r);

/* The scalar that is next, which holds until walk_advance; or NULL, having refused `what`. */
const char *walk_scalar(yaml_walk *r, const char *what);

/* The byte at which the next event starts. */
size_t walk_offset(yaml_walk *r);

#endif
