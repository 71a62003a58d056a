/* The sets that the conversion rests on. Each takes linear time, passes over rules that are not
 * context-free, and gives a set that the caller owns and that borrows rules from the grammar. */
#pragma once

#include "grammar/symbol-set.h"

/* The nonterminals that derive ε. */
NfSymbolSet *nf_find_nullable (const NfGrammar *grammar);

/* The nonterminals that derive some word. */
NfSymbolSet *nf_find_productive (const NfGrammar *grammar);

/* The symbols, terminals too, that occur in something the start symbol derives. */
NfSymbolSet *nf_find_reachable (const NfGrammar *grammar);

/* @from, and the nonterminals that it derives by unit rules alone. */
NfSymbolSet *nf_find_unit_reach (const NfGrammar *grammar, NfSymbol from);

/* The nonterminals that derive some word other than ε. */
NfSymbolSet *nf_find_solid (const NfGrammar *grammar);

/* The symbols that occur in the derivation of some word. */
NfSymbolSet *nf_find_useful (const NfGrammar *grammar);

typedef struct
{
  gboolean empty;
  gboolean finite;
  gboolean has_empty_word;
} NfExtent;

/* How large the language is. */
NfExtent nf_find_extent (const NfGrammar *grammar);
