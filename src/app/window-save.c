/* Saving, and the questions that keep work from being lost. */
#include "app/window-private.h"

GFile *
nf_window_folder (NfWindow *self)
{
  return nf_document_file (self->document) != NULL
             ? g_file_get_parent (nf_document_file (self->document))
             : NULL;
}

static void
close_now (gpointer data)
{
  g_autoptr (GtkWindow) window = data;
  gtk_window_close (window);
}

/* GTK cannot take a window going before its dialog, which is still handling the click. */
static void
close_soon (NfWindow *self)
{
  g_idle_add_once (close_now, g_object_ref (self));
}

static void
save_to (GtkWidget *widget, GFile *file, gpointer closes)
{
  NfWindow *self = NF_WINDOW (widget);
  g_autoptr (GError) error = NULL;

  if (nf_document_save (self->document, file, &error))
    {
      nf_window_remember_file (file);
      if (closes != NULL)
        close_soon (self);
      return;
    }

  g_autofree char *name = g_file_get_parse_name (file);
  g_autoptr (GError) told = g_error_new (error->domain, error->code,
                                         _ ("%s: %s\n\nThe work is still open, and any old file is "
                                            "unchanged. Use Save As to put it elsewhere."),
                                         name, error->message);
  nf_show_error (widget, _ ("Could Not Save"), told);
}

static void
choose_and_save (NfWindow *self, gboolean closes)
{
  g_autofree char *name = nf_document_name (self->document);
  g_autofree char *file_name = g_strconcat (name, ".nform", NULL);
  g_autoptr (GFile) folder = nf_window_folder (self);

  nf_choose_file (GTK_WIDGET (self), _ ("Save As"), file_name, folder, save_to,
                  GINT_TO_POINTER (closes));
}

void
nf_window_save_as (NfWindow *self)
{
  choose_and_save (self, FALSE);
}

/* The responses are Cancel, a destructive one, and a suggested one. */
static void
ask (NfWindow *self, const char *heading, const char *body, const char *destructive,
     const char *suggested, GCallback on_response)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (self), heading, body));

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "destructive", destructive,
                                    "suggested", suggested, NULL);
  adw_message_dialog_set_response_appearance (dialog, "destructive", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "suggested", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "suggested");
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_object (dialog, "response", on_response, self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_conflict_response (NfWindow *self, const char *response)
{
  if (g_str_equal (response, "destructive"))
    save_to (GTK_WIDGET (self), nf_document_file (self->document),
             GINT_TO_POINTER (self->closes_after_saving));
  else if (g_str_equal (response, "suggested"))
    choose_and_save (self, self->closes_after_saving);
}

static void
save (NfWindow *self, gboolean closes)
{
  self->closes_after_saving = closes;
  if (nf_document_origin (self->document) != NF_ORIGIN_PROJECT)
    choose_and_save (self, closes);
  else if (nf_document_changed_on_disk (self->document))
    ask (self, _ ("The File Has Changed on Disk"),
         _ ("Something else has written to it since it was opened. Overwriting it loses those "
            "changes."),
         _ ("_Overwrite"), _ ("Save _As…"), G_CALLBACK (on_conflict_response));
  else
    save_to (GTK_WIDGET (self), nf_document_file (self->document), GINT_TO_POINTER (closes));
}

void
nf_window_save (NfWindow *self)
{
  save (self, FALSE);
}

static void
on_close_response (NfWindow *self, const char *response)
{
  if (g_str_equal (response, "suggested"))
    save (self, TRUE);
  if (!g_str_equal (response, "destructive"))
    return;
  self->has_project = FALSE;
  close_soon (self);
}

gboolean
nf_window_may_close (NfWindow *self)
{
  gboolean has_vanished = nf_document_origin (self->document) == NF_ORIGIN_PROJECT
                          && !g_file_query_exists (nf_document_file (self->document), NULL);
  if (!self->has_project || !(nf_document_is_modified (self->document) || has_vanished))
    return TRUE;

  g_autofree char *name = nf_document_name (self->document);
  g_autofree char *body = g_strdup_printf (
      has_vanished ? _ (
          "The file of “%s” is no longer there. The work will be lost unless it is saved again.")
                   : _ ("“%s” has changes that will be lost unless they are saved."),
      name);
  ask (self, _ ("Save Before Closing?"), body, _ ("_Discard"), _ ("_Save"),
       G_CALLBACK (on_close_response));
  return FALSE;
}
