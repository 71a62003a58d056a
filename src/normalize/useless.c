/* The two steps that only remove rules. No derivation of a word can use a rule with a symbol that
 * derives no word, or whose left side the start symbol never reaches. */
#include "normalize/step-private.h"

#include "grammar/analysis.h"

static gboolean
is_within (const NfRule *rule, const NfSymbolSet *set)
{
  return nf_symbol_set_has (set, rule->lhs)
         && nf_symbol_set_first_outside (set, nf_rule_right (rule)) == NF_NO_SYMBOL;
}

static void
keep_within (NfStepRun *run, const NfSymbolSet *set)
{
  NfRules rules = nf_grammar_rules (run->input);
  guint first_lost = 0;

  while (first_lost < rules.length && is_within (rules.at[first_lost], set))
    first_lost++;
  if (first_lost == rules.length)
    {
      nf_run_keep_all (run);
      return;
    }
  nf_builder_expect_distinct (run->result);
  for (guint i = 0; i < rules.length; i++)
    if (i < first_lost || is_within (rules.at[i], set))
      nf_run_keep (run, rules.at[i]);
}

void
nf_step_unproductive (NfStepRun *run)
{
  g_autoptr (NfSymbolSet) productive = nf_find_productive (run->input);
  keep_within (run, productive);
}

void
nf_step_unreachable (NfStepRun *run)
{
  g_autoptr (NfSymbolSet) reachable = nf_find_reachable (run->input);
  keep_within (run, reachable);
}
