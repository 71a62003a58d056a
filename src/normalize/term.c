/* In a right side of two or more symbols, each terminal a gives way to a fresh nonterminal whose
 * only rule is T_a → a. */
#include "normalize/step-private.h"

typedef struct
{
  NfSymbol terminal;
  const NfRule *first_user;
} Need;

void
nf_step_term (NfStepRun *run)
{
  NfRules rules = nf_grammar_rules (run->input);
  /* By terminal. Symbol 0 is never fresh, so it can mean "none yet". */
  g_autofree NfSymbol *stand_in = g_new0 (NfSymbol, nf_grammar_bound (run->input));
  g_autoptr (GArray) needs = g_array_new (FALSE, FALSE, sizeof (Need));
  g_autoptr (GArray) right = nf_symbol_array_new ();

  nf_builder_expect_distinct (run->result);
  for (guint i = 0; i < rules.length && run->error == NULL; i++)
    {
      const NfRule *rule = rules.at[i];
      NfReason reason = NF_REASON_KEPT;

      g_array_set_size (right, rule->length);
      for (guint k = 0; k < rule->length; k++)
        {
          NfSymbol symbol = rule->rhs[k];

          if (nf_is_terminal (symbol) && rule->length > 1)
            {
              if (stand_in[symbol] == 0)
                {
                  Need need = { symbol, rule };
                  stand_in[symbol] = nf_namer_for_terminal (&run->namer, symbol);
                  g_array_append_val (needs, need);
                }
              symbol = stand_in[symbol];
              reason = NF_REASON_TERMINALS_REPLACED;
            }
          g_array_index (right, NfSymbol, k) = symbol;
        }
      nf_run_add (run, rule->lhs, nf_string_of (right), (NfCause){ reason, rule, NULL });
    }

  for (guint i = 0; i < needs->len; i++)
    {
      const Need *need = &g_array_index (needs, Need, i);
      nf_run_add (run, stand_in[need->terminal], (NfString){ &need->terminal, 1 },
                  (NfCause){ NF_REASON_STANDS_FOR_TERMINAL, need->first_user, NULL });
    }
}
