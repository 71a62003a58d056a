/* A grammar's place in the Chomsky hierarchy, by the shape of its rules. */
#pragma once

#include "grammar/grammar.h"

typedef enum
{
  NF_TYPE_UNRESTRICTED,
  NF_TYPE_CONTEXT_SENSITIVE, /* no rule shrinks, but for S → ε with S on no right side */
  NF_TYPE_CONTEXT_FREE,
  NF_TYPE_RIGHT_LINEAR, /* A → w B or A → w, for strings w of terminals */
  NF_TYPE_LEFT_LINEAR,  /* A → B w or A → w */
} NfChomskyType;

NfChomskyType nf_find_type (const NfGrammar *grammar);

/* 0 to 3. */
guint nf_type_number (NfChomskyType type);

/* Translated and static. */
const char *nf_type_title (NfChomskyType type);

/* Fails, naming the rule, if a left side is not one nonterminal. */
gboolean nf_require_context_free (const NfGrammar *grammar, GError **error);
