/* A symbol is nullable if it derives ε. Each rule is replaced by all its non-empty versions with
 * some nullable symbols left out, after which no ε-rule is needed but the one for ε itself.
 *
 * A version is a subsequence of the right side that keeps every symbol which is not nullable.
 * Each is made once, by always taking a symbol's earliest occurrence, so that Aⁿ costs n versions
 * and not 2ⁿ. */
#include "normalize/step-private.h"

#include "grammar/analysis.h"

typedef struct
{
  guint from; /* the first position that is not yet taken or left out */
  guint next; /* the next position to try taking */
} Choice;

typedef struct
{
  double versions, symbols;
} Size;

typedef struct
{
  NfStepRun *run;
  const NfSymbolSet *nullable;

  /* Scratch: the first by symbol, and the others by position in a rule. */
  guint *last_seen, *repeats;
  Size *sizes;
  Choice *choices;
  NfSymbol *version;
} Deletion;

/* A repeat is 1 + the previous position of the same nullable symbol with only nullable symbols
 * between them, or 0. */
static void
find_repeats (const Deletion *self, const NfRule *rule)
{
  for (guint i = 0; i < rule->length; i++)
    self->last_seen[rule->rhs[i]] = 0;
  for (guint i = 0, stretch = 0; i < rule->length; i++)
    {
      NfSymbol symbol = rule->rhs[i];

      self->repeats[i] = 0;
      if (!nf_symbol_set_has (self->nullable, symbol))
        stretch = i + 1;
      else if (self->last_seen[symbol] > stretch)
        self->repeats[i] = self->last_seen[symbol];
      self->last_seen[symbol] = i + 1;
    }
}

/* Counts the distinct versions of each prefix, to refuse before making any. */
static gboolean
versions_fit (const Deletion *self, const NfRule *rule)
{
  const guint *repeats = self->repeats;
  Size *sizes = self->sizes;

  sizes[0] = (Size){ 1, 0 };
  for (guint i = 0; i < rule->length; i++)
    {
      Size size = { sizes[i].versions, sizes[i].symbols + sizes[i].versions };

      if (nf_symbol_set_has (self->nullable, rule->rhs[i]))
        {
          Size twice = repeats[i] > 0 ? sizes[repeats[i] - 1] : (Size){ 0, 0 };

          size.versions += sizes[i].versions - twice.versions;
          size.symbols += sizes[i].symbols - twice.symbols - twice.versions;
        }
      sizes[i + 1] = size;
      if (!nf_run_allows (self->run, size.versions - 1, size.symbols))
        return FALSE;
    }
  return TRUE;
}

static void
add_versions (const Deletion *self, const NfRule *rule)
{
  NfSymbol *version = self->version;
  Choice *choices = self->choices;
  guint length = 0;

  find_repeats (self, rule);
  if (!versions_fit (self, rule))
    return;
  choices[0] = (Choice){ 0, 0 };
  while (self->run->error == NULL)
    {
      Choice *choice = &choices[length];
      guint at = choice->next++;
      gboolean skipped_too_much =
          at > choice->from && !nf_symbol_set_has (self->nullable, rule->rhs[at - 1]);

      if (at < rule->length && !skipped_too_much)
        {
          if (self->repeats[at] <= choice->from)
            {
              version[length++] = rule->rhs[at];
              choices[length] = (Choice){ at + 1, at + 1 };
            }
          continue;
        }
      if (length == 0)
        return;
      if (!skipped_too_much)
        nf_run_add (
            self->run, rule->lhs, (NfString){ version, length },
            (NfCause){ length == rule->length ? NF_REASON_KEPT : NF_REASON_LEFT_OUT, rule, NULL });
      length--;
    }
}

void
nf_step_del (NfStepRun *run)
{
  NfRules rules = nf_grammar_rules (run->input);
  NfSymbol start = nf_grammar_start (run->input);
  g_autoptr (NfSymbolSet) nullable = nf_find_nullable (run->input);

  if (nf_symbol_set_size (nullable) == 0)
    {
      nf_run_keep_all (run);
      return;
    }

  guint longest = nf_run_longest_rule (run);
  g_autofree guint *last_seen = g_new (guint, nf_grammar_bound (run->input));
  g_autofree guint *repeats = g_new0 (guint, longest);
  g_autofree Size *sizes = g_new0 (Size, longest + 1);
  g_autofree Choice *choices = g_new (Choice, longest + 1);
  g_autofree NfSymbol *version = g_new (NfSymbol, longest);
  const Deletion self = { run, nullable, last_seen, repeats, sizes, choices, version };
  const NfMember *empty_word =
      run->options->drop_empty ? NULL : nf_symbol_set_find (nullable, start);
  const NfRule *keeps_empty_word = NULL; /* the start symbol's ε-rule follows this one */
  const NfString nothing = { NULL, 0 };

  if (empty_word != NULL && nf_grammar_first_use (run->input, start) != NULL)
    nf_run_add (run, nf_run_add_start (run), nothing,
                (NfCause){ NF_REASON_KEEPS_EMPTY_WORD, NULL, NULL });
  else if (empty_word != NULL)
    {
      NfRules own = nf_grammar_rules_of (run->input, start);
      keeps_empty_word = empty_word->rule->length == 0 ? empty_word->rule : own.at[own.length - 1];
    }

  for (guint i = 0; i < rules.length && run->error == NULL; i++)
    {
      if (rules.at[i]->length > 0)
        add_versions (&self, rules.at[i]);
      if (empty_word != NULL && rules.at[i] == keeps_empty_word)
        nf_run_add (run, start, nothing,
                    (NfCause){ NF_REASON_KEEPS_EMPTY_WORD, empty_word->rule, NULL });
    }
}
