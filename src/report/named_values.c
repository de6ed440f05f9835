#include "report/named_values.h"

#include "report/names.h"

#include <stdlib.h>
#include <string.h>

static int index_of(const named_values *list, span name)
{
    int i = 0;
    while (i < list->count && !span_equals(name, list->item[i].name))
        i++;
    return i;
}

static bool make_room(named_values *list)
{
    if (list->count < list->capacity)
        return true;
    const int capacity = 2 * list->capacity + 16;
    named_value *item = realloc(list->item, (size_t)capacity * sizeof *item);
    if (!item)
        return false;
    list->item = item;
    list->capacity = capacity;
    return true;
}

void values_put(named_values *list, span name, span value, value_type type, bool is_default)
{
    const int i = index_of(list, name);
    char *both = make_room(list) ? calloc(1, name.length + value.length + 2) : NULL;
    if (!both) {
        list->failed = true;
        return;
    }
    memcpy(both, name.start, name.length);
    memcpy(both + name.length + 1, value.start, value.length);
    if (i < list->count) {
        free(list->item[i].name);
        memmove(list->item + i, list->item + i + 1, (size_t)(--list->count - i) * sizeof *list->item);
    }
    list->item[list->count++] = (named_value){both, both + name.length + 1, type, is_default};
}

void values_put_number(named_values *list, span name, double value)
{
    values_put(list, name, span_of(short_number(value).text), VALUE_NUMBER, false);
}

void values_put_all(named_values *list, const named_values *from)
{
    for (int i = 0; i < from->count; i++) {
        const named_value *s = &from->item[i];
        values_put(list, span_of(s->name), span_of(s->value), s->type, s->is_default);
    }
    list->failed |= from->failed;
}

const named_value *values_find(const named_values *list, span name)
{
    const int i = index_of(list, name);
    return i < list->count ? &list->item[i] : NULL;
}

void values_free(named_values *list)
{
    for (int i = 0; i < list->count; i++)
        free(list->item[i].name);
    free(list->item);
    *list = (named_values){0};
}

number_text short_number(double value)
{
    number_text number;
    format_portable(number.text, sizeof number.text, "%.15g", value);
    double read_back = 0;
    return parse_double(span_of(number.text), &read_back) && read_back == value ? number
                                                                                : exact_number(value);
}

void values_write_changed(const named_values *list, text *out)
{
    const char *separator = "";
    for (int i = 0; i < list->count; i++)
        if (!list->item[i].is_default) {
            text_printf(out, "%s%s=", separator, list->item[i].name);
            text_append_printable(out, span_of(list->item[i].value));
            separator = " ";
        }
}
