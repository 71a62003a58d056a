/* A grammar's language, one length after another. */
#pragma once

#include "language/binary-form.h"
#include "language/word-sets.h"

typedef struct NfLayers NfLayers;

/* Borrows both. The caller owns the result. */
NfLayers *nf_layers_new (const NfBinaryForm *form, NfWordSets *sets);
void nf_layers_free (NfLayers *self);

/* The words of length 0 on the first call, of length 1 on the next, and so on. Gives FALSE, now
 * and ever after, once the budget of the sets is spent. */
gboolean nf_layers_next (NfLayers *self, NfWordSet *words);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfLayers, nf_layers_free)
