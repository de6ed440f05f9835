#include "base/format.h"

#include <locale.h>
#include <stdio.h>

int vformat_portable(char *buffer, size_t size, const char *format, va_list args)
{
    /* uselocale acts on this thread alone, and the C locale costs no allocation in glibc or musl. */
    const locale_t c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!c_locale) {
        if (size > 0)
            buffer[0] = '\0';
        return -1;
    }
    const locale_t previous = uselocale(c_locale);
    const int length = vsnprintf(buffer, size, format, args);
    uselocale(previous);
    freelocale(c_locale);
    return length;
}

int format_portable(char *buffer, size_t size, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    const int length = vformat_portable(buffer, size, format, args);
    va_end(args);
    return length;
}
