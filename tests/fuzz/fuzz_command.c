/* The user's generator command, split into words. Nothing is run. */
#include "harness.h"

#include "spectrum/external/subprocess.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    text command = {0}, words = {0};
    text_append(&command, (const char *)data, size);
    command_split(text_span(&command).start, &words);
    require(words.length <= size + 1 && (words.length == 0 || words.data[words.length - 1] == '\0'));
    text_free(&words);
    text_free(&command);
    return 0;
}
