/* `merge` against the plain way: strike out pairs of nonterminals until all that are left agree. */
#include "normalize/step.h"
#include "support/support.h"

enum
{
  N_HEADS = 24,
  N_RULES = 2
};

/* A rule is `a` alone (-1), or `a` before the nonterminal of that number. */
typedef struct
{
  int rules[N_HEADS][N_RULES];
  gboolean differ[N_HEADS][N_HEADS];
} Sample;

static gboolean
has_all_rules_of (const Sample *self, guint head, guint other)
{
  guint n_found = 0;

  for (guint i = 0; i < N_RULES; i++)
    {
      gboolean is_found = FALSE;

      for (guint k = 0; k < N_RULES; k++)
        {
          int a = self->rules[head][k], b = self->rules[other][i];
          is_found |= a < 0 || b < 0 ? a == b : !self->differ[a][b];
        }
      n_found += is_found;
    }
  return n_found == N_RULES;
}

static guint
count_classes (Sample *self)
{
  guint n_classes = 0;

  for (guint round = 0; round < N_HEADS; round++)
    for (guint a = 0; a < N_HEADS; a++)
      for (guint b = 0; b < N_HEADS; b++)
        self->differ[a][b] |= !has_all_rules_of (self, a, b) || !has_all_rules_of (self, b, a);
  for (guint a = 0; a < N_HEADS; a++)
    {
      guint first = 0;

      while (self->differ[a][first])
        first++;
      n_classes += first == a;
    }
  return n_classes;
}

static void
test_classes_match_the_oracle (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (12);
  const NfOptions options = nf_options_default ();

  for (guint i = 0; i < 500; i++)
    {
      g_autoptr (GString) text = g_string_new ("S -> 'b' N0\n");
      Sample sample = { 0 };

      for (guint head = 0; head < N_HEADS; head++)
        for (guint k = 0; k < N_RULES; k++)
          {
            int rule = g_rand_int_range (random, 0, 2 + (int) i % 12) == 0
                           ? -1
                           : g_rand_int_range (random, 0, N_HEADS);

            sample.rules[head][k] = k > 0 && i % 2 == 0 ? sample.rules[head][0] : rule;
            g_string_append_printf (text, "N%u -> 'a'", head);
            if (sample.rules[head][k] >= 0)
              g_string_append_printf (text, " N%d", sample.rules[head][k]);
            g_string_append_c (text, '\n');
          }

      g_autoptr (NfGrammar) grammar = grammar_from (text->str);
      g_autoptr (NfGrammar) merged =
          nf_step_apply (NF_STEP_MERGE, grammar, &options, NULL, NULL, NULL);
      g_assert_cmpuint (nf_grammar_heads (merged).length, ==, count_classes (&sample) + 1);
      g_assert_cmpuint (oracle_words (merged), ==, oracle_words (grammar));
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/merge/classes-match-the-oracle", test_classes_match_the_oracle);
  return g_test_run ();
}
