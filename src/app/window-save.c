/* Saving, and the questions that keep work from being lost. */
#include "app/window-private.h"

#include "project/project-file.h"

/* A larger project is saved in the background. */
enum
{
  MOST_ROWS_AT_ONCE = 2000
};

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

/* Only the text is made in a thread, so a save that is cancelled has touched no file. */
typedef struct
{
  NfProject *project;
  NfBookmark bookmark;
  GFile *file;
  char *text;
} Saving;

static void
saving_clear (gpointer data)
{
  Saving *self = data;

  nf_project_unref (self->project);
  g_object_unref (self->file);
  g_free (self->text);
}

static void
make_text (gpointer data, NfWork *work)
{
  Saving *self = data;
  self->text = nf_project_write (self->project, self->bookmark);
}

static void
store_text (gpointer owner, gpointer data)
{
  NfWindow *self = owner;
  const Saving *saving = data;
  g_autoptr (GError) error = NULL;

  if (nf_document_save (self->document, saving->project, saving->text, saving->file, &error))
    {
      nf_window_remember_file (saving->file);
      if (self->closes_after_saving)
        close_soon (self);
      return;
    }

  g_autofree char *name = g_file_get_parse_name (saving->file);
  g_autoptr (GError) told = g_error_new (error->domain, error->code,
                                         _ ("%s: %s\n\nThe work is still open, and any old file is "
                                            "unchanged. Use Save As to put it elsewhere."),
                                         name, error->message);
  nf_show_error (GTK_WIDGET (self), _ ("Could Not Save"), told);
}

static void
save_to (GtkWidget *widget, GFile *file, gpointer unused)
{
  static const NfJobKind kind = { N_ ("Saving…"), make_text, store_text, saving_clear };
  NfWindow *self = NF_WINDOW (widget);
  const Saving saving = { nf_project_ref (nf_document_project (self->document)),
                          nf_document_bookmark (self->document), g_object_ref (file) };

  (saving.project->sheet->rows->len > MOST_ROWS_AT_ONCE ? nf_worker_run : nf_worker_run_now) (
      self->save_worker, &kind, g_memdup2 (&saving, sizeof saving), self);
}

static void
choose_and_save (NfWindow *self)
{
  g_autofree char *name = nf_document_name (self->document);
  g_autofree char *file_name = g_strconcat (name, ".nform", NULL);
  g_autoptr (GFile) folder = nf_window_folder (self);

  nf_choose_file (GTK_WIDGET (self), _ ("Save As"), file_name, folder, save_to, NULL);
}

void
nf_window_save_as (NfWindow *self)
{
  self->closes_after_saving = FALSE;
  choose_and_save (self);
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
    save_to (GTK_WIDGET (self), nf_document_file (self->document), NULL);
  else if (g_str_equal (response, "suggested"))
    choose_and_save (self);
}

static void
save (NfWindow *self, gboolean closes)
{
  self->closes_after_saving = closes;
  if (nf_worker_is_busy (self->save_worker))
    return;
  if (nf_document_origin (self->document) != NF_ORIGIN_PROJECT)
    choose_and_save (self);
  else if (nf_document_changed_on_disk (self->document))
    ask (self, _ ("The File Has Changed on Disk"),
         _ ("Something else has written to it since it was opened. Overwriting it loses those "
            "changes."),
         _ ("_Overwrite"), _ ("Save _As…"), G_CALLBACK (on_conflict_response));
  else
    save_to (GTK_WIDGET (self), nf_document_file (self->document), NULL);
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
  if (nf_worker_is_busy (self->save_worker))
    {
      self->closes_after_saving = TRUE;
      return FALSE;
    }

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
