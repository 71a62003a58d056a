#include "project/project.h"

NfProject *
nf_project_new (void)
{
  NfProject *self = g_atomic_rc_box_new (NfProject);

  *self = (NfProject){ .title = g_strdup (""),
                       .notes = g_strdup (""),
                       .sheet = nf_sheet_new (),
                       .options = nf_options_default (),
                       .words = g_new0 (char *, 1),
                       .answer = g_strdup ("") };
  return self;
}

NfProject *
nf_project_new_from_grammar (const NfGrammar *grammar)
{
  NfProject *self = nf_project_new ();

  nf_replace_sheet (&self->sheet, nf_sheet_new_from_grammar (grammar));
  return self;
}

NfProject *
nf_project_copy (const NfProject *self)
{
  NfProject *copy = g_atomic_rc_box_new (NfProject);

  *copy = (NfProject){ g_strdup (self->title), g_strdup (self->notes),  nf_sheet_ref (self->sheet),
                       self->options,          g_strdupv (self->words), g_strdup (self->answer),
                       self->progress };
  if (self->progress.task != NULL)
    {
      nf_sheet_ref (self->progress.task);
      nf_sheet_ref (self->progress.given);
      nf_sheet_ref (self->progress.work);
      copy->progress.picked = g_array_copy (self->progress.picked);
    }
  return copy;
}

NfProject *
nf_project_ref (const NfProject *self)
{
  return g_atomic_rc_box_acquire ((gpointer) self);
}

void
nf_replace_sheet (NfSheet **field, NfSheet *sheet)
{
  g_clear_pointer (field, nf_sheet_unref);
  *field = sheet;
}

void
nf_replace_text (char **field, char *text)
{
  g_free (*field);
  *field = text;
}

void
nf_progress_clear (NfProgress *self)
{
  nf_replace_sheet (&self->task, NULL);
  nf_replace_sheet (&self->given, NULL);
  nf_replace_sheet (&self->work, NULL);
  g_clear_pointer (&self->picked, g_array_unref);
  *self = (NfProgress){ .task = NULL };
}

static void
clear (gpointer data)
{
  NfProject *self = data;

  g_free (self->title);
  g_free (self->notes);
  nf_sheet_unref (self->sheet);
  g_strfreev (self->words);
  g_free (self->answer);
  nf_progress_clear (&self->progress);
}

void
nf_project_unref (NfProject *self)
{
  g_atomic_rc_box_release_full (self, clear);
}
