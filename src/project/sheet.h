/* A grammar as the editor shows it: rows, some perhaps unfinished, and symbols that wait in the
 * palette. To edit, change a copy (edits.h, typing.h); a sheet that is shared never changes. */
#pragma once

#include "project/row.h"

typedef struct
{
  GPtrArray *rows;
  NfName start;  /* 0 for the first nonterminal on a left side */
  GArray *spare; /* of NfName: made by the user, whether or not a rule uses them */
  char *source;  /* the text that it was typed as, or NULL once it was changed in another way */
  NfGrammar *grammar; /* made on demand */
} NfSheet;

/* A grammar with more rules than this is shown one rule to a row, to keep rows light. */
#define NF_MOST_GROUPED_RULES 300

/* The caller owns each result. */
NfSheet *nf_sheet_new (void);
NfSheet *nf_sheet_new_from_grammar (const NfGrammar *grammar);
NfSheet *nf_sheet_copy (const NfSheet *self);
NfSheet *nf_sheet_ref (const NfSheet *self);
void nf_sheet_unref (NfSheet *self);

static inline const NfRow *
nf_sheet_row (const NfSheet *self, guint index)
{
  return g_ptr_array_index (self->rows, index);
}

/* The finished rules. Borrowed; the sheet must not be changed afterwards. */
const NfGrammar *nf_sheet_grammar (const NfSheet *self);

/* V_N or V_T of its grammar, with the spare symbols. The caller owns the array. */
GArray *nf_sheet_symbols (const NfSheet *self, NfKind kind);

/* The first of S, A, B, … or of a, b, … that is not in use. */
NfName nf_sheet_unused_name (const NfSheet *self, NfKind kind);

/* The left side that a new row most likely wants: a nonterminal that has no row yet. */
NfName nf_sheet_next_head (const NfSheet *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfSheet, nf_sheet_unref)
