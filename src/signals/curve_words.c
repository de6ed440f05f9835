#include "signals/curve_words.h"

#include "signals/exclusion.h"

#include <string.h>

/* The heading with a blank wherever a symbol joins two words: "sigmaSDp" and "sigma^{SD}_{p}" are "sigma SD
 * p".
 */
static plain_heading parted_at_symbols(span heading)
{
    char parted[sizeof(plain_heading)];
    size_t length = 0;
    for (size_t i = 0; i < heading.length && length + 4 < sizeof parted; i++) {
        const span rest = span_after(heading, i);
        const bool is_spin = rest.length >= 2 && rest.start[0] == 'S' && strchr("DI", rest.start[1]) &&
                             !(rest.length > 2 && rest.start[2] >= 'A' && rest.start[2] <= 'Z' &&
                               !strchr("PN", rest.start[2]));
        if (is_spin) {
            length +=
                (size_t)format_portable(parted + length, sizeof parted - length, " S%c ", rest.start[1]);
            i++;
        } else if (strchr("^{}$\\", rest.start[0])) {
            parted[length++] = ' ';
        } else {
            parted[length++] = rest.start[0];
        }
    }
    return heading_made_plain((span){parted, length});
}

unsigned signal_words_of(span heading)
{
    const plain_heading h = parted_at_symbols(heading);
    const bool has_symbol = heading_has(&h, "si|sd");
    return (heading_has(&h, "si|sigmasi|spin independent") ? SAYS_SI : 0) |
           (heading_has(&h, "sd|sigmasd|sigmasdp|sigmasdn|sdp|sdn|spin dependent|axial") ? SAYS_SD : 0) |
           (heading_has(&h, "proton|protons|sdp|sigmasdp") || (has_symbol && heading_has(&h, "p"))
                ? SAYS_PROTON
                : 0) |
           (heading_has(&h, "neutron|neutrons|sdn|sigmasdn") || (has_symbol && heading_has(&h, "n"))
                ? SAYS_NEUTRON
                : 0) |
           (heading_has(&h, "wimp electron|dm electron|matter electron|electron scattering|inelastic")
                ? SAYS_OTHER_TARGET
                : 0);
}

int signal_of_words(unsigned words)
{
    switch (words) {
    case SAYS_SI | SAYS_PROTON:
        return SIGNAL_SI_P;
    case SAYS_SI | SAYS_NEUTRON:
        return SIGNAL_SI_N;
    case SAYS_SD | SAYS_PROTON:
        return SIGNAL_SD_P;
    case SAYS_SD | SAYS_NEUTRON:
        return SIGNAL_SD_N;
    default:
        return -1;
    }
}

int rank_as_limit(const plain_heading *h)
{
    if (heading_has(h,
                    "expected|exp|median|sensitivity|projected|unconstr|unconstrained|error|err|band|1sigma|"
                    "2sigma|3sigma|1 sigma|2 sigma|lower"))
        return -1;
    return heading_has(h, "observed|obs")                                     ? 3
           : heading_has(h, "limit|ul")                                       ? 2
           : heading_has(h, "sigma|sigmav|cross section|xsec|sv|xs|y|cm2|pb") ? 1
                                                                              : 0;
}

int rank_as_mass(const plain_heading *h)
{
    return heading_has(h, "mass|masses|m|mdm|mchi|mwimp|mx|x") || heading_energy_unit(h, false);
}
