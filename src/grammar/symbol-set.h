/* A set of symbols that remembers how it grew: the round in which each member entered, and the
 * rule that admitted it. */
#pragma once

#include "grammar/grammar.h"

typedef struct
{
  NfSymbol symbol;
  guint round;        /* from 1; 0 for the symbol that a search starts from */
  const NfRule *rule; /* borrowed from the grammar; NULL in round 0 */
} NfMember;

typedef struct NfSymbolSet NfSymbolSet;

/* For the symbols of @grammar. The caller owns the result. */
NfSymbolSet *nf_symbol_set_new (const NfGrammar *grammar);
void nf_symbol_set_free (NfSymbolSet *self);

/* Does nothing if the symbol is in the set. Rounds must not decrease. */
void nf_symbol_set_add (NfSymbolSet *self, NfSymbol symbol, guint round, const NfRule *rule);

/* Members count from 0 in order of entry. A member's address holds until the next addition. */
guint nf_symbol_set_size (const NfSymbolSet *self);
const NfMember *nf_symbol_set_member (const NfSymbolSet *self, guint index);

/* NULL if the symbol is not in the set. */
const NfMember *nf_symbol_set_find (const NfSymbolSet *self, NfSymbol symbol);
gboolean nf_symbol_set_has (const NfSymbolSet *self, NfSymbol symbol);

/* The first nonterminal of @string that is not in the set, or NF_NO_SYMBOL. */
NfSymbol nf_symbol_set_first_outside (const NfSymbolSet *self, NfString string);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfSymbolSet, nf_symbol_set_free)
