/* A grammar as editable text, with the reader's messages under it. Emits "typed" after each change
 * by the user. */
#pragma once

#include <gtk/gtk.h>

#define NF_TYPE_TEXT_PANE (nf_text_pane_get_type ())
G_DECLARE_FINAL_TYPE (NfTextPane, nf_text_pane, NF, TEXT_PANE, GtkBox)

/* Does nothing if the text is there already, so that the cursor stays. */
void nf_text_pane_set_text (NfTextPane *self, const char *text);

/* The caller frees it. */
char *nf_text_pane_get_text (NfTextPane *self);

/* @messages holds strings, and may be NULL. */
void nf_text_pane_set_messages (NfTextPane *self, const GPtrArray *messages);
