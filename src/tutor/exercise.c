/* Draws grammars until one has the qualities of its level. Teachers hand out seeds, so any change
 * to what is drawn or accepted changes their tasks. */
#include "tutor/exercise.h"

#include "grammar/analysis.h"
#include "grammar/builder.h"
#include "normalize/conversion.h"

const char *const nf_level_ids[] = { "easy", "medium", "hard", NULL };

static const struct
{
  guint n_nonterminals, n_plain, n_units, n_empty, longest, least_result, most_result;
} levels[NF_N_LEVELS] = {
  [NF_LEVEL_EASY] = { 3, 5, 1, 1, 3, 8, 14 },
  [NF_LEVEL_MEDIUM] = { 5, 9, 2, 1, 4, 14, 26 },
  [NF_LEVEL_HARD] = { 6, 10, 3, 2, 4, 22, 40 },
};

/* SplitMix64. GRand can be switched to another algorithm by the environment. */
static guint
draw (guint64 *state, guint bound)
{
  guint64 z = *state += 0x9E3779B97F4A7C15U;

  g_assert (bound > 0);
  z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
  z = (z ^ z >> 27) * 0x94D049BB133111EBU;
  return (guint) ((z ^ z >> 31) % bound);
}

static NfGrammar *
draw_grammar (guint64 *state, NfLevel level)
{
  enum
  {
    MOST_RULES = 16
  };
  g_autoptr (NfBuilder) builder = nf_builder_new ();
  guint n_heads = levels[level].n_nonterminals, n_plain = levels[level].n_plain,
        n_rules = n_plain + levels[level].n_units + levels[level].n_empty;
  struct
  {
    guint head, length;
    NfSymbol right[4];
  } rules[MOST_RULES];
  NfSymbol heads[6], terminals[2];

  for (guint i = 0; i < n_heads; i++)
    heads[i] = nf_builder_symbol (builder, NF_NONTERMINAL, (char[]){ "SABCDE"[i], '\0' });
  for (guint i = 0; i < 2; i++)
    terminals[i] = nf_builder_symbol (builder, NF_TERMINAL, (char[]){ "ab"[i], '\0' });
  for (guint i = 0; i < n_rules; i++)
    {
      gboolean is_plain = i < n_plain;

      rules[i].head = i < n_heads ? i : draw (state, n_heads - (level != NF_LEVEL_EASY));
      rules[i].length =
          is_plain ? 1 + draw (state, levels[level].longest) : i < n_plain + levels[level].n_units;
      for (guint k = 0; k < rules[i].length; k++)
        rules[i].right[k] = is_plain && (rules[i].length == 1 || draw (state, 2) == 0)
                                ? terminals[draw (state, 2)]
                                : heads[draw (state, n_heads)];
    }
  for (guint head = 0; head < n_heads; head++)
    for (guint i = 0; i < n_rules; i++)
      if (rules[i].head == head && !(rules[i].length == 1 && rules[i].right[0] == heads[head]))
        nf_builder_add (builder, heads[head], (NfString){ rules[i].right, rules[i].length });
  return nf_builder_n_rules (builder) == n_rules ? nf_builder_finish (builder) : NULL;
}

static gboolean
has_unit_cycle (const NfGrammar *grammar)
{
  for (guint i = 0; i < nf_grammar_n_rules (grammar); i++)
    {
      const NfRule *rule = nf_grammar_rule (grammar, i);
      g_autoptr (NfSymbolSet) reach =
          nf_rule_is_unit (rule) ? nf_find_unit_reach (grammar, rule->rhs[0]) : NULL;

      if (reach != NULL && nf_symbol_set_has (reach, rule->lhs))
        return TRUE;
    }
  return FALSE;
}

static gboolean
suits (const NfGrammar *grammar, NfLevel level)
{
  if (has_unit_cycle (grammar) != (level == NF_LEVEL_HARD))
    return FALSE;

  NfExtent extent = nf_find_extent (grammar);
  if (extent.finite || extent.has_empty_word != (level == NF_LEVEL_HARD))
    return FALSE;

  NfOptions options = nf_options_default ();
  g_autoptr (NfConversion) conversion = nf_conversion_new (grammar, &options, NULL);
  for (guint i = 1; i < nf_conversion_n_stages (conversion); i++)
    {
      const NfStage *stage = nf_conversion_stage (conversion, i);
      gboolean removes_only =
          stage->step == NF_STEP_UNPRODUCTIVE || stage->step == NF_STEP_UNREACHABLE;
      guint n_rules = nf_grammar_n_rules (stage->grammar);

      if (removes_only ? (nf_trace_n_changes (stage->trace) > 0) == (level == NF_LEVEL_EASY)
                       : nf_trace_n_added (stage->trace) == 0)
        return FALSE;
      if (n_rules > levels[level].most_result
          || (removes_only && nf_grammar_heads (stage->grammar).length < 3))
        return FALSE;
    }

  g_autoptr (GArray) terminals =
      nf_grammar_alphabet (nf_conversion_result (conversion), NF_TERMINAL);
  return terminals->len == 2
         && nf_grammar_n_rules (nf_conversion_result (conversion)) >= levels[level].least_result;
}

NfGrammar *
nf_exercise_new (guint64 seed, NfLevel level)
{
  guint64 state = seed;

  state = (guint64) draw (&state, G_MAXUINT32) << 32 ^ seed * NF_N_LEVELS ^ level;
  for (;;)
    {
      g_autoptr (NfGrammar) grammar = draw_grammar (&state, level);
      if (grammar != NULL && suits (grammar, level))
        return g_steal_pointer (&grammar);
    }
}
