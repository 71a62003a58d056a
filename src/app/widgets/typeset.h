/* Symbols as Pango markup, set like a textbook: nonterminals in italics with their index lowered,
 * fresh ones in bold italics, and terminals upright in a typewriter face. */
#pragma once

#include "grammar/symbols.h"

/* The text inside the markup has as many bytes as the function gives back. */
gsize nf_typeset_symbol (GString *markup, const NfSymbols *symbols, NfSymbol symbol,
                         gboolean on_dark);

/* The same for ε. */
gsize nf_typeset_empty_word (GString *markup);
