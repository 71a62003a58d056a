/* What the builder hands to the grammar that it makes. */
#pragma once

#include "grammar/grammar.h"

/* Takes over all three: @rules points into the blocks of memory in @blocks. */
NfGrammar *nf_grammar_new_take (NfSymbols *symbols, NfSymbol start, GPtrArray *rules,
                                GPtrArray *blocks);
