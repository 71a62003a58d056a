/* Copying and exporting a stage, and exporting the report. */
#include "app/window-private.h"

#include "app/steps/rail.h"
#include "formats/report.h"
#include "formats/write.h"
#include "project/storage.h"

typedef struct
{
  GFile *file;        /* NULL for the clipboard */
  NfGrammar *grammar; /* or else the project is reported on */
  NfProject *project;
  guint format;
  char *text;
  GPtrArray *notes;
  GError *error;
} Export;

static void
export_clear (gpointer data)
{
  Export *self = data;

  g_clear_object (&self->file);
  g_clear_pointer (&self->grammar, nf_grammar_unref);
  g_clear_pointer (&self->project, nf_project_unref);
  g_clear_error (&self->error);
  g_ptr_array_unref (self->notes);
  g_free (self->text);
}

static void
write_export (gpointer data, NfWork *work)
{
  Export *self = data;
  g_autoptr (NfConversion) conversion =
      self->project != NULL ? nf_conversion_new (nf_sheet_grammar (self->project->sheet),
                                                 &self->project->options, work->cancellable)
                            : NULL;

  if (conversion == NULL)
    self->text = nf_write (self->format, self->grammar, self->notes, &self->error);
  else if (nf_conversion_error (conversion) != NULL)
    self->error = g_error_copy (nf_conversion_error (conversion));
  else
    self->text =
        nf_write_report (self->format, conversion, self->project->title, self->project->notes);
  if (self->text != NULL && self->file != NULL && !g_cancellable_is_cancelled (work->cancellable))
    nf_store (self->file, self->text, &self->error);
}

static void
finish_export (gpointer window, gpointer data)
{
  const Export *self = data;
  g_autofree char *notes = nf_join_lines (self->notes);
  const char *done = self->file != NULL ? _ ("Exported") : _ ("Copied");

  if (self->error == NULL && self->file == NULL)
    gdk_clipboard_set_text (gtk_widget_get_clipboard (window), self->text);
  if (self->error != NULL)
    nf_show_error (window, _ ("Could Not Export"), self->error);
  else if (*notes != '\0')
    nf_show_message (window, done, notes);
  else
    nf_toast (window, done);
}

static void
start (NfWindow *self, Export export)
{
  static const NfJobKind kind = { N_ ("Exporting…"), write_export, finish_export, export_clear };

  export.notes = g_ptr_array_new_with_free_func (g_free);
  nf_worker_run (self->export_worker, &kind, g_memdup2 (&export, sizeof export), self);
}

static void
write_stage (GtkWidget *window, GFile *file, gpointer format)
{
  start (NF_WINDOW (window),
         (Export){ file != NULL ? g_object_ref (file) : NULL,
                   nf_grammar_ref (nf_stages_current_grammar (NF_WINDOW (window)->stages)), NULL,
                   GPOINTER_TO_UINT (format) });
}

static void
write_report (GtkWidget *window, GFile *file, gpointer format)
{
  start (NF_WINDOW (window),
         (Export){ g_object_ref (file), NULL,
                   nf_project_ref (nf_document_project (NF_WINDOW (window)->document)),
                   GPOINTER_TO_UINT (format) });
}

/* The name says what it holds, so that it is not that of the imported file. */
static void
choose_file (NfWindow *self, const char *what, const char *suffix, NfFileFunc func, guint format)
{
  g_autofree char *name = nf_document_name (self->document);
  g_autofree char *file_name = g_strdup_printf ("%s (%s).%s", name, what, suffix);
  g_autoptr (GFile) folder = nf_window_folder (self);

  nf_choose_file (GTK_WIDGET (self), _ ("Export"), file_name, folder, func,
                  GUINT_TO_POINTER (format));
}

void
nf_window_copy_stage (NfWindow *self, const char *id)
{
  guint format;

  if (nf_parse_choice (id, nf_format_ids, &format, NULL))
    write_stage (GTK_WIDGET (self), NULL, GUINT_TO_POINTER (format));
}

void
nf_window_export_stage (NfWindow *self, const char *id)
{
  guint format;

  if (nf_parse_choice (id, nf_format_ids, &format, NULL))
    choose_file (self,
                 nf_stage_label (nf_conversion_options (nf_stages_conversion (self->stages)),
                                 nf_stages_current (self->stages)),
                 nf_format_suffix (format), write_stage, format);
}

void
nf_window_export_report (NfWindow *self, const char *id)
{
  static const char *const suffixes[] = {
    [NF_REPORT_MARKDOWN] = "md", [NF_REPORT_LATEX] = "tex", [NF_REPORT_HTML] = "html"
  };
  guint format;

  if (nf_parse_choice (id, nf_report_ids, &format, NULL))
    choose_file (self, _ ("report"), suffixes[format], write_report, format);
}
