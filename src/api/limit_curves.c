#include "api/limit_curves.h"

#include "base/digest.h"
#include "base/file.h"

#include <string.h>

void limit_curves_free(limit_curves *curves)
{
    for (int i = 0; i < USER_CURVES_MAX; i++) {
        exclusion_free(&curves->curve[i]);
        text_free(&curves->content[i]);
    }
    *curves = (limit_curves){0};
}

static uint64_t digest_of(const limit_curves *curves)
{
    uint64_t digest = DIGEST_START;
    for (const exclusion_curve *c = curves->curve; c < curves->curve + curves->count; c++) {
        digest = digest_with(digest, c->signal);
        for (int i = 0; c->channel && i < 2; i++)
            digest = digest_with(digest, c->channel->pdg[i]);
        for (int i = 0; i < c->count; i++)
            digest = digest_with(digest_with(digest, c->point[i].mass), c->point[i].limit);
    }
    return digest;
}

/* Sets `fits` if the curve agrees with the facts, and otherwise keeps the reason in fresh->unfit. */
static omegah_status add_curve(limit_curves *fresh, const limit_curves *old, const char *path,
                               const exclusion_options *facts, bool *fits, omegah_error *err)
{
    if (fresh->count == USER_CURVES_MAX)
        return fail(err, OMEGAH_USAGE, "there can be %d curves at most", USER_CURVES_MAX);
    const int i = fresh->count++;
    text *content = &fresh->content[i];
    if (i < old->count)
        text_append(content, old->content[i].data, old->content[i].length);
    else if (file_read(path, content, err))
        return err->status;
    if (content->failed)
        return fail_no_memory(err);
    const char *name = file_display_name(path);
    if (!exclusion_parse(text_span(content), name, facts, &fresh->curve[i], err)) {
        *fits = true;
        return OMEGAH_OK;
    }
    fresh->unfit = *err;
    return exclusion_parse(text_span(content), name, NULL, &fresh->curve[i], NULL) ? err->status : OMEGAH_OK;
}

omegah_status limit_curves_read(limit_curves *curves, const char *paths, const exclusion_options *facts,
                                omegah_error *err)
{
    limit_curves fresh = {0};
    omegah_error cause;
    omegah_status status = OMEGAH_OK;
    bool fits = false;
    for (span rest = span_of(paths), line; !status && span_next_line(&rest, &line);) {
        text path = {0};
        text_append(&path, line.start, line.length);
        status =
            path.failed ? fail_no_memory(&cause) : add_curve(&fresh, curves, path.data, facts, &fits, &cause);
        text_free(&path);
    }
    if (status) {
        limit_curves_free(&fresh);
        return fail(err, status, "%s", cause.message);
    }
    if (fits)
        fresh.unfit.status = OMEGAH_OK;
    fresh.digest = digest_of(&fresh);
    limit_curves_free(curves);
    *curves = fresh;
    return OMEGAH_OK;
}

omegah_status limit_curves_check(const limit_curves *curves, omegah_error *err)
{
    return curves->unfit.status ? fail(err, curves->unfit.status, "--limit: %s", curves->unfit.message)
                                : OMEGAH_OK;
}
