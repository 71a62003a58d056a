/* A window with one project, or with the start page. */
#pragma once

#include "project/drafts.h"

#include <adwaita.h>

#define NF_TYPE_WINDOW (nf_window_get_type ())
G_DECLARE_FINAL_TYPE (NfWindow, nf_window, NF, WINDOW, AdwApplicationWindow)

/* The application owns it. */
NfWindow *nf_window_new (GtkApplication *application);

/* Borrowed. */
NfDocument *nf_window_document (NfWindow *self);

/* Whether it shows the start page, and is not about to show more. */
gboolean nf_window_is_vacant (NfWindow *self);

/* Each of these uses a new window unless this one is vacant, so that open work is left alone. */
void nf_window_open (NfWindow *self, GFile *file);
void nf_window_recover (NfWindow *self, NfOrphan *orphan);
