/* How the language of an answer differs from that of a grammar, and how much of that is known. */
#pragma once

#include "grammar/grammar.h"

#include <gio/gio.h>

/* As a length: at least NF_USUAL_LENGTH if the budget allows, and further while that is cheap. */
#define NF_ANY_LENGTH G_MAXUINT
#define NF_USUAL_LENGTH 20

typedef struct
{
  /* A word that the answer lacks, and one that it adds, or NULL. Each is a shortest one, unless it
   * is longer than `checked_to`. */
  GStrv missing, extra;
  gboolean only_empty_word_differs; /* as far as is known */
  gboolean proved;                  /* that no word but ε differs */
  guint checked_to;                 /* every word up to this length was compared */
  guint n_sampled;                  /* random longer words that were tried */
} NfComparison;

typedef struct
{
  guint max_length;
  gboolean ignores_empty_word;
  GCancellable *cancellable;
  int *progress; /* atomically set to the length reached; may be NULL */
} NfCompareOptions;

/* Both must be context-free. After a cancellation the result is meaningless. The caller owns it. */
NfComparison *nf_compare (const NfGrammar *grammar, const NfGrammar *answer,
                          const NfCompareOptions *options);
void nf_comparison_free (NfComparison *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfComparison, nf_comparison_free)
