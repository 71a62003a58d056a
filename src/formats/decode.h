/* Bytes to text. */
#pragma once

#include "formats/reading.h"

#include <gio/gio.h>

#define NF_MAX_FILE_SIZE ((gsize) 64 * 1024 * 1024)
#define NF_MAX_NESTING 256

/* The code pages that are worth offering when the encoding is in doubt. Ends in NULL. */
extern const char *const nf_legacy_encodings[];

/* All of a stream or file, up to NF_MAX_FILE_SIZE. The caller owns the bytes. */
GBytes *nf_load_stream (GInputStream *stream, GCancellable *cancellable, GError **error);
GBytes *nf_load_file (GFile *file, GCancellable *cancellable, GError **error);

/* Valid UTF-8 with no byte order mark, whose lines end in \n. The caller frees it. */
char *nf_decode (GBytes *bytes, NfReading *reading, GError **error);

/* The line and column of @position in @text. */
NfPlace nf_place_in (const char *text, const char *position);
