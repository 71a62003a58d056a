/* All that a project file holds. To edit, change a copy; a project that is shared never changes. */
#pragma once

#include "normalize/options.h"
#include "project/sheet.h"

typedef struct
{
  guint mistakes, hints, shown;
} NfTally;

/* How far the student is in the Practice view. */
typedef struct
{
  NfSheet *task; /* the grammar that it began with; NULL if it has not begun */
  NfOptions options;
  guint step;     /* in the options' list; their number once all are done */
  NfSheet *given; /* the student's own result of the step before */
  guint n_sets_done;
  GArray *picked; /* of NfName: the set being picked */
  NfSheet *work;
  NfTally tallies[NF_MAX_STEPS];
} NfProgress;

/* It owns all its fields, and none is NULL but those of a progress that has not begun. */
typedef struct
{
  char *title, *notes;
  NfSheet *sheet;
  NfOptions options;
  GStrv words;
  char *answer;
  NfProgress progress;
} NfProject;

/* Where the user is in the step panel. It is saved, but moving is no edit. */
typedef struct
{
  guint stage; /* 0 is the original, and the one after the last step is the result */
  guint move;  /* inside the stage, from 1; 0 shows it whole */
} NfBookmark;

/* The caller owns each result. */
NfProject *nf_project_new (void);
NfProject *nf_project_new_from_grammar (const NfGrammar *grammar);
NfProject *nf_project_copy (const NfProject *self);
NfProject *nf_project_ref (const NfProject *self);
void nf_project_unref (NfProject *self);

/* Puts @sheet, which may be NULL and is taken over, in the place of *@field. */
void nf_replace_sheet (NfSheet **field, NfSheet *sheet);

/* Likewise for a string. */
void nf_replace_text (char **field, char *text);

void nf_progress_clear (NfProgress *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfProject, nf_project_unref)
