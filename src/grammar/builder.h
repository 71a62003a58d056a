/* Collects rules, leaves out repeats, and makes a grammar of them. */
#pragma once

#include "grammar/grammar.h"

typedef struct NfBuilder NfBuilder;

/* With no symbols yet. The caller owns the result. */
NfBuilder *nf_builder_new (void);

/* With the symbols and the start symbol of @grammar, and none of its rules. Names that are added
 * to it count as fresh. */
NfBuilder *nf_builder_new_like (const NfGrammar *grammar);
void nf_builder_free (NfBuilder *self);

NfSymbol nf_builder_symbol (NfBuilder *self, NfKind kind, const char *name);
const NfSymbols *nf_builder_symbols (const NfBuilder *self);

/* Without this, the start symbol is the first nonterminal on a left side, or else S. */
void nf_builder_set_start (NfBuilder *self, NfSymbol start);

/* A promise that no rule will be added twice, which saves looking for repeats. */
void nf_builder_expect_distinct (NfBuilder *self);

/* Both give FALSE if the rule was there already. */
gboolean nf_builder_add (NfBuilder *self, NfSymbol lhs, NfString right);
gboolean nf_builder_add_general (NfBuilder *self, NfString left, NfString right);

/* Adds a rule of another grammar, going by names. */
gboolean nf_builder_import (NfBuilder *self, const NfGrammar *grammar, const NfRule *rule);

guint nf_builder_n_rules (const NfBuilder *self);

/* The caller owns the grammar. The builder can then only be freed. */
NfGrammar *nf_builder_finish (NfBuilder *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfBuilder, nf_builder_free)
