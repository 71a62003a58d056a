#include "grammar/checklist.h"

#include "grammar/analysis.h"

#include <glib/gi18n.h>

static const struct
{
  const char *id;
  const char *title;
} checks[NF_N_CHECKS] = {
  [NF_CHECK_SHAPES] = { "shapes", N_ ("Every rule has the form A → BC or A → a") },
  [NF_CHECK_NO_EMPTY] = { "no_empty_rules",
                          N_ ("No ε-rules, except for a start symbol on no right side") },
  [NF_CHECK_NO_UNITS] = { "no_unit_rules", N_ ("No unit rules") },
  [NF_CHECK_REACHABLE] = { "reachable", N_ ("Every symbol is reachable") },
  [NF_CHECK_PRODUCTIVE] = { "productive", N_ ("Every symbol is productive") },
  [NF_CHECK_START_UNUSED] = { "start_on_no_right_side",
                              N_ ("The start symbol is on no right side (strict form only)") },
};

const char *
nf_check_id (NfCheck check)
{
  return checks[check].id;
}

const char *
nf_check_title (NfCheck check)
{
  return _ (checks[check].title);
}

NfShape
nf_checklist_shape (const NfChecklist *self, const NfGrammar *grammar, const NfRule *rule)
{
  if (rule->lhs == NF_NO_SYMBOL)
    return NF_SHAPE_NOT_CONTEXT_FREE;

  switch (rule->length)
    {
    case 0:
      if (rule->lhs != nf_grammar_start (grammar))
        return NF_SHAPE_EMPTY;
      return self->offenders[NF_CHECK_START_UNUSED]->len > 0 ? NF_SHAPE_EMPTY_START_USED
                                                             : NF_SHAPE_FINE;
    case 1:
      return nf_rule_is_unit (rule) ? NF_SHAPE_UNIT : NF_SHAPE_FINE;
    case 2:
      return nf_is_terminal (rule->rhs[0]) || nf_is_terminal (rule->rhs[1])
                 ? NF_SHAPE_TERMINAL_IN_PAIR
                 : NF_SHAPE_FINE;
    default:
      return NF_SHAPE_LONG;
    }
}

static void
record (NfChecklist *self, NfCheck check, const NfRule *rule, gboolean fails)
{
  if (fails)
    g_ptr_array_add (self->offenders[check], (gpointer) rule);
}

NfChecklist *
nf_checklist_new (const NfGrammar *grammar)
{
  NfChecklist *self = g_new (NfChecklist, 1);
  NfRules rules = nf_grammar_rules (grammar);
  g_autoptr (NfSymbolSet) reachable = nf_find_reachable (grammar);
  g_autoptr (NfSymbolSet) productive = nf_find_productive (grammar);
  /* The two sets mean nothing once a left side has context. */
  gboolean context_free = nf_grammar_first_unrestricted (grammar) == NULL;

  for (NfCheck check = 0; check < NF_N_CHECKS; check++)
    self->offenders[check] = g_ptr_array_new ();
  for (guint i = 0; i < rules.length; i++)
    record (self, NF_CHECK_START_UNUSED, rules.at[i],
            nf_string_contains (nf_rule_right (rules.at[i]), nf_grammar_start (grammar)));

  for (guint i = 0; i < rules.length; i++)
    {
      const NfRule *rule = rules.at[i];
      NfShape shape = nf_checklist_shape (self, grammar, rule);

      record (self, NF_CHECK_SHAPES, rule, shape != NF_SHAPE_FINE);
      record (self, NF_CHECK_NO_EMPTY, rule, shape != NF_SHAPE_FINE && rule->length == 0);
      record (self, NF_CHECK_NO_UNITS, rule, shape == NF_SHAPE_UNIT);
      record (self, NF_CHECK_REACHABLE, rule,
              context_free && !nf_symbol_set_has (reachable, rule->lhs));
      record (self, NF_CHECK_PRODUCTIVE, rule,
              context_free
                  && nf_symbol_set_first_outside (productive, nf_rule_right (rule))
                         != NF_NO_SYMBOL);
    }
  self->cnf = self->offenders[NF_CHECK_SHAPES]->len == 0;
  self->strict_cnf = self->cnf && self->offenders[NF_CHECK_START_UNUSED]->len == 0;
  return self;
}

void
nf_checklist_free (NfChecklist *self)
{
  for (NfCheck check = 0; check < NF_N_CHECKS; check++)
    g_ptr_array_unref (self->offenders[check]);
  g_free (self);
}
