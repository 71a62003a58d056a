/* Reads a grammar in any format but the project file. */
#pragma once

#include "formats/reading.h"

/* Each takes decoded text. They finish @reading, or fail. */
gboolean nf_read_text (const char *text, NfReading *reading, GError **error);
gboolean nf_read_json (const char *text, NfReading *reading, GError **error);
gboolean nf_read_jflap (const char *text, NfReading *reading, GError **error);

/* Calls the reader for the format of @reading, which is found first if it is unknown. */
gboolean nf_read (const char *text, NfReading *reading, GError **error);
