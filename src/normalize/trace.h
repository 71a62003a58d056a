/* What one step changed and why, as data. tutor/ turns it into sentences.
 *
 * The sets that a step computed are not kept here. They follow from its input grammar
 * (grammar/analysis.h), and those of `unit` together can be quadratic in its size. */
#pragma once

#include "grammar/grammar.h"

typedef enum
{
  NF_REASON_KEPT,

  /* Why a rule was added. */
  NF_REASON_NEW_START,
  NF_REASON_KEEPS_EMPTY_WORD,
  NF_REASON_LEFT_OUT,
  NF_REASON_INHERITED,
  NF_REASON_TERMINALS_REPLACED,
  NF_REASON_STANDS_FOR_TERMINAL,
  NF_REASON_SHORTENED,
  NF_REASON_PIECE,
  NF_REASON_GROUPED,
  NF_REASON_GROUP_MEMBER,
  NF_REASON_SUBSTITUTED,
  NF_REASON_RENAMED,
  NF_REASON_SHARED,
  NF_REASON_LEADS_TO_SHARED,

  /* Why a rule was removed. */
  NF_REASON_EMPTY_RULE,
  NF_REASON_UNIT_RULE,
  NF_REASON_UNPRODUCTIVE,
  NF_REASON_UNREACHABLE,
  NF_REASON_HAS_TERMINALS,
  NF_REASON_TOO_LONG,
  NF_REASON_MERGED,
  NF_REASON_MOVED,
} NfReason;

/* Why a step put a rule into its result. The rules are of the step's input, and may be NULL. */
typedef struct
{
  NfReason reason;
  const NfRule *source;   /* the rule that it was made from */
  const NfRule *occasion; /* the rule whose treatment brought it in, if not the source */
} NfCause;

typedef struct
{
  NfReason reason;
  gboolean added;
  const NfRule *rule;   /* of the result if added, else of the input */
  const NfRule *source; /* of the input; NULL for a removed rule, or one made from nothing */
} NfChange;

typedef struct NfTrace NfTrace;

/* @causes has an NfCause for each rule of @after. A rule that both grammars have counts as kept,
 * whatever its cause. Every other rule of @before was removed for the reason @removal. The caller
 * owns the trace, which borrows rules from both grammars. */
NfTrace *nf_trace_new (const NfGrammar *before, const NfGrammar *after, const GArray *causes,
                       NfReason removal);
void nf_trace_free (NfTrace *self);

/* The changes come in the order in which one would make them by hand. */
guint nf_trace_n_changes (const NfTrace *self);
guint nf_trace_n_added (const NfTrace *self);
const NfChange *nf_trace_change (const NfTrace *self, guint index);

/* The index of the change that added a rule of the result, or that removed a rule of the input.
 * NF_NO_RULE if the rule was kept. */
guint nf_trace_find_added (const NfTrace *self, const NfRule *of_result);
guint nf_trace_find_removed (const NfTrace *self, const NfRule *of_input);

/* The rule of the input that a rule of the result is, or was made from. May be NULL. */
const NfRule *nf_trace_origin (const NfTrace *self, const NfRule *of_result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfTrace, nf_trace_free)
