/* printf without the locale. */
#ifndef OMEGAH_BASE_FORMAT_H
#define OMEGAH_BASE_FORMAT_H

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, (format_index), (format_index) + 1)))

/* snprintf and vsnprintf with a decimal point in any locale. */
int format_portable(char *buffer, size_t size, const char *format, ...) PRINTF_LIKE(3);
int vformat_portable(char *buffer, size_t size, const char *format, va_list args)
    __attribute__((format(printf, 3, 0)));

#endif
