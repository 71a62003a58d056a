/* What the steps are written against. A new step is a file, a value of NfStep and a row in
 * step.c. */
#pragma once

#include "normalize/names.h"
#include "normalize/step.h"

typedef struct
{
  NfStep step;
  const NfGrammar *input;
  const NfOptions *options;
  NfBuilder *result;
  NfNamer namer;

  gboolean unchanged;
  GArray *causes; /* NULL unless a trace is wanted */
  guint64 n_symbols;
  guint n_offered;
  GCancellable *cancellable;
  GError *error; /* once set, additions do nothing, and long loops should stop */
} NfStepRun;

void nf_run_add (NfStepRun *run, NfSymbol lhs, NfString right, NfCause cause);
void nf_run_keep (NfStepRun *run, const NfRule *rule);

/* Says, in place of any additions, that the input is the result. */
void nf_run_keep_all (NfStepRun *run);

/* Adds a fresh start symbol with the rule S0 → S, and gives it. */
NfSymbol nf_run_add_start (NfStepRun *run);

/* Whether a result of this size is within the limits and still wanted; sets the error if not. */
gboolean nf_run_allows (NfStepRun *run, double n_rules, double n_symbols);

/* The number of symbols on the longest right side of the input. */
guint nf_run_longest_rule (const NfStepRun *run);

/* By symbol: the number of its cycle of unit rules, where a unit rule never leads to a higher one.
 * NULL if there are no unit rules. The caller frees the array. */
guint32 *nf_run_unit_components (const NfStepRun *run, guint *n_components);

/* By rule: the first rule with the same right side. The caller frees the array. */
guint32 *nf_run_identify_rights (const NfStepRun *run);

void nf_step_start (NfStepRun *run);
void nf_step_del (NfStepRun *run);
void nf_step_unit (NfStepRun *run);
void nf_step_unproductive (NfStepRun *run);
void nf_step_unreachable (NfStepRun *run);
void nf_step_term (NfStepRun *run);
void nf_step_bin (NfStepRun *run);
void nf_step_factor (NfStepRun *run);
void nf_step_fold (NfStepRun *run);
void nf_step_merge (NfStepRun *run);
void nf_step_share (NfStepRun *run);
