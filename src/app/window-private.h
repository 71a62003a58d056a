/* What the parts of the window share. */
#pragma once

#include "app/check-view.h"
#include "app/editor/editor.h"
#include "app/practice-view.h"
#include "app/steps/step-panel.h"
#include "app/widgets/helpers.h"
#include "app/window.h"
#include "app/words/words-view.h"

struct _NfWindow
{
  AdwApplicationWindow parent_instance;
  AdwSplitButton *open_button;
  GtkWidget *history_buttons, *save_button, *draft_bar, *editor_pane;
  GtkStack *title_stack, *pages;
  GtkLabel *draft_label, *name_label;
  AdwToastOverlay *toasts;
  GtkSearchBar *search_bar;
  GtkEditable *search_entry;
  NfEditor *editor;
  AdwViewStack *views;
  NfStepPanel *step_panel;
  NfWordsView *words_view;
  NfCheckView *check_view;
  NfPracticeView *practice_view;
  NfWorker *file_worker, *save_worker, *export_worker, *stage_worker;
  GMenu *examples_menu;

  NfDocument *document;
  NfStages *stages;
  NfDraft *draft;
  gboolean has_project;
  gboolean closes_after_saving;
};

/* This window if it has no project, else a new one; either way showing its work pages. Borrowed. */
NfWindow *nf_window_claim (NfWindow *self);

/* Shows @project, which is in no file, in the window that nf_window_claim() gives. Borrowed. */
NfWindow *nf_window_show_project (NfWindow *self, const NfProject *project);

/* With the options that the user last chose. @grammar may be NULL. The caller owns the result. */
NfProject *nf_window_make_project (NfWindow *self, const NfGrammar *grammar);

/* window-actions.c */
void nf_window_add_actions (NfWindow *self);
void nf_window_update_actions (NfWindow *self);

/* window-open.c */
void nf_window_choose_file (NfWindow *self);
void nf_window_paste (NfWindow *self);
void nf_window_enable_opening (NfWindow *self);
void nf_window_remember_file (GFile *file);

/* window-save.c. The last gives whether the window may close now; if not, it asks the user, or
 * closes it once a save is done. */
void nf_window_save (NfWindow *self);
void nf_window_save_as (NfWindow *self);
gboolean nf_window_may_close (NfWindow *self);

/* The folder of the document's file, or NULL. The caller owns it. */
GFile *nf_window_folder (NfWindow *self);

/* window-export.c. Each takes the name of a format. */
void nf_window_copy_stage (NfWindow *self, const char *id);
void nf_window_export_stage (NfWindow *self, const char *id);
void nf_window_export_report (NfWindow *self, const char *id);
