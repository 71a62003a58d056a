/* What a finished conversion should satisfy, with the rules that do not. */
#pragma once

#include "grammar/grammar.h"

typedef enum
{
  NF_CHECK_SHAPES,
  NF_CHECK_NO_EMPTY,
  NF_CHECK_NO_UNITS,
  NF_CHECK_REACHABLE,
  NF_CHECK_PRODUCTIVE,
  NF_CHECK_START_UNUSED,
  NF_N_CHECKS
} NfCheck;

/* Why one rule is not in Chomsky normal form. */
typedef enum
{
  NF_SHAPE_FINE,
  NF_SHAPE_NOT_CONTEXT_FREE,
  NF_SHAPE_EMPTY,
  NF_SHAPE_EMPTY_START_USED,
  NF_SHAPE_UNIT,
  NF_SHAPE_TERMINAL_IN_PAIR,
  NF_SHAPE_LONG,
} NfShape;

typedef struct
{
  GPtrArray *offenders[NF_N_CHECKS]; /* of `const NfRule *`, borrowed from the grammar */
  gboolean cnf;
  gboolean strict_cnf;
} NfChecklist;

/* The caller owns the result. */
NfChecklist *nf_checklist_new (const NfGrammar *grammar);
void nf_checklist_free (NfChecklist *self);

NfShape nf_checklist_shape (const NfChecklist *self, const NfGrammar *grammar, const NfRule *rule);

/* The key in JSON, and the translated line. Both are static. */
const char *nf_check_id (NfCheck check);
const char *nf_check_title (NfCheck check);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfChecklist, nf_checklist_free)
