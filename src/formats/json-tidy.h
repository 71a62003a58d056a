/* Makes strict JSON of what people copy out of a program or a chat. */
#pragma once

#include <glib.h>

/* Blanks out comments, Markdown fences and last commas, and turns Python's sets and tuples into
 * lists. Every other character keeps its place. Refuses what json-glib would mishandle: deep
 * nesting, U+0000, and anything but one object or list. The caller frees the result. */
char *nf_json_tidy (const char *text, GError **error);
