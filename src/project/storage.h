/* Writing files so that a failure or a crash leaves the old one whole. */
#pragma once

#include <gio/gio.h>

/* Follows a symbolic link, and keeps the file's permissions. A device or a pipe is written to. */
gboolean nf_store_bytes (GFile *file, GBytes *bytes, GError **error);
gboolean nf_store (GFile *file, const char *text, GError **error);

/* A string that changes whenever the file does, or NULL if there is no such file. The caller frees
 * it. */
char *nf_file_stamp (GFile *file);
