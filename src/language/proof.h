/* Proofs that two context-free grammars have the same words other than ε. Equality is undecidable,
 * so FALSE means only that no proof was found. */
#pragma once

#include "grammar/grammar.h"

#include <gio/gio.h>

gboolean nf_prove_equal (const NfGrammar *a, const NfGrammar *b, GCancellable *cancellable);
