/* If the start symbol is on a right side, a fresh one takes its place: S0 → S. */
#include "normalize/step-private.h"

void
nf_step_start (NfStepRun *run)
{
  NfRules rules = nf_grammar_rules (run->input);

  if (nf_grammar_first_use (run->input, nf_grammar_start (run->input)) == NULL)
    {
      nf_run_keep_all (run);
      return;
    }
  nf_builder_expect_distinct (run->result);
  nf_run_add_start (run);
  for (guint i = 0; i < rules.length; i++)
    nf_run_keep (run, rules.at[i]);
}
