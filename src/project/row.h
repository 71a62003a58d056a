/* One line of the rule editor: a left side with its alternatives, or what was typed if that is not
 * yet a rule. A row that is in a sheet never changes; edits put a changed copy in its place. */
#pragma once

#include "grammar/grammar.h"

/* A symbol by kind and name, which means the same in every grammar. Never 0. */
typedef guint32 NfName;

NfName nf_name (NfKind kind, const char *text);

static inline NfKind
nf_name_kind (NfName name)
{
  return nf_symbol_kind (name);
}

/* Static. */
const char *nf_name_text (NfName name);

static inline NfName
nf_name_of (const NfGrammar *grammar, NfSymbol symbol)
{
  return nf_name (nf_symbol_kind (symbol), nf_grammar_name (grammar, symbol));
}

/* NF_NO_SYMBOL if the grammar has never had it. */
static inline NfSymbol
nf_name_find (NfName name, const NfGrammar *grammar)
{
  return nf_symbols_find (nf_grammar_symbols (grammar), nf_name_kind (name), nf_name_text (name));
}

/* The entry for @name in @table, an array of guint32 that clears what it grows by. Names are small
 * numbers, and this is several times faster than a hash table. */
static inline guint32 *
nf_name_slot (GArray *table, NfName name)
{
  return &g_array_index (name < table->len ? table : g_array_set_size (table, name + 1), guint32,
                         name);
}

/* An array of NfName, for the caller to own. */
GArray *nf_names_of (const NfGrammar *grammar, NfString string);

typedef struct
{
  GArray *left;      /* of NfName; empty in an unfinished row */
  GPtrArray *rights; /* arrays of NfName; NULL for an alternative that is still blank, unlike ε */
  /* As they were typed, or NULL once the row was changed in another way. */
  char *typed_left, *typed_right;
  char *problem; /* why the row is unfinished, or NULL */
} NfRow;

/* With no symbols. The caller owns the result. */
NfRow *nf_row_new (void);

/* A copy of the symbols, to be changed. It shares the arrays of the alternatives. */
NfRow *nf_row_copy (const NfRow *self);

NfRow *nf_row_ref (const NfRow *self);
void nf_row_unref (NfRow *self);

static inline const GArray *
nf_row_right (const NfRow *self, guint index)
{
  return g_ptr_array_index (self->rights, index);
}

/* The one nonterminal on the left, or 0. */
NfName nf_row_head (const NfRow *self);

gboolean nf_row_uses (const NfRow *self, NfName name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfRow, nf_row_unref)
