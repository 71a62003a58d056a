/* What is remembered between runs. */
#pragma once

#include "normalize/options.h"

#include <gtk/gtk.h>

/* Borrowed. */
GSettings *nf_settings (void);

/* The options with which a new grammar starts. */
NfOptions nf_settings_get_options (void);
void nf_settings_keep_options (const NfOptions *options);

void nf_settings_restore_size (GtkWindow *window);
void nf_settings_keep_size (GtkWindow *window);
