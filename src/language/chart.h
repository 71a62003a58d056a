/* The CYK table of a word: which nodes derive which of its stretches. */
#pragma once

#include "language/binary-form.h"

#include <gio/gio.h>

#define NF_MAX_WORD_LENGTH 10000
#define NF_MAX_TABLE_SIZE ((guint64) 2 << 30)

typedef struct NfChart NfChart;

/* @word may hold NF_NO_SYMBOL for what is no terminal. The caller owns the result. */
NfChart *nf_chart_new (const NfBinaryForm *form, NfString word, GCancellable *cancellable,
                       GError **error);

/* For a string in which each of @length places may be any of a set of nodes. */
NfChart *nf_chart_new_for_sets (const NfBinaryForm *form, const NfValues *sets, guint length,
                                GCancellable *cancellable, GError **error);
void nf_chart_free (NfChart *self);

/* Borrowed. */
const NfBinaryForm *nf_chart_form (const NfChart *self);
guint nf_chart_length (const NfChart *self);
guint64 nf_chart_n_entries (const NfChart *self);

/* Whether @node derives the symbols from @from up to, but not including, @to. */
gboolean nf_chart_has (const NfChart *self, guint32 node, guint from, guint to);
gboolean nf_chart_accepts (const NfChart *self);

/* The nonterminals of one cell, in the order of their rules. The caller owns the array. */
GArray *nf_chart_cell (const NfChart *self, guint from, guint to);

typedef struct
{
  guint32 node;
  guint from, to;
} NfItem;

/* One way in which an item is derived. Start a search with { 0 }. */
typedef struct
{
  guint index; /* among the node's productions */
  guint split; /* where the left part ends, plus 1 */
} NfWay;

/* Moves @way to the next one, and gives its parts in @parts, with NF_NO_NODE for those that it
 * lacks. Gives FALSE after the last. */
gboolean nf_chart_next_way (const NfChart *self, NfItem item, NfWay *way, NfItem parts[2]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfChart, nf_chart_free)
