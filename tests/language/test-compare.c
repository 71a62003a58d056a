#include "grammar/builder.h"
#include "language/compare.h"
#include "language/proof.h"
#include "normalize/conversion.h"
#include "support/support.h"
#include "tutor/exercise.h"

/* Loses a rule, or gains one from another grammar, or both. */
static NfGrammar *
mutate (const NfGrammar *grammar, GRand *random)
{
  g_autoptr (NfBuilder) builder = nf_builder_new_like (grammar);
  g_autoptr (NfGrammar) donor = random_grammar (random);
  guint lost = (guint) g_rand_int_range (random, 0, 2 * (int) nf_grammar_n_rules (grammar) + 1);

  for (guint i = 0; i < nf_grammar_n_rules (grammar); i++)
    if (i != lost)
      nf_builder_import (builder, grammar, nf_grammar_rule (grammar, i));
  if (nf_grammar_n_rules (donor) > 0 && g_rand_boolean (random))
    nf_builder_import (builder, donor, nf_grammar_rule (donor, 0));
  return nf_builder_finish (builder);
}

static void
assert_shortest (GStrv word, guint64 difference)
{
  if (difference != 0)
    g_assert_cmpuint (oracle_bit ((const char *const *) word), ==, __builtin_ctzll (difference));
  else
    g_assert_true (word == NULL || g_strv_length (word) > ORACLE_LENGTH);
}

static void
test_differences_match_the_oracle (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (6);
  guint n_proved = 0, n_different = 0;

  for (guint i = 0; i < 2000; i++)
    {
      g_autoptr (NfGrammar) grammar = random_grammar (random);
      g_autoptr (NfGrammar) answer = mutate (grammar, random);
      g_autoptr (NfComparison) found =
          nf_compare (grammar, answer, &(NfCompareOptions){ .max_length = 8 });
      guint64 expected = oracle_words (grammar), given = oracle_words (answer);
      gboolean differs =
          (found->missing != NULL || found->extra != NULL) && !found->only_empty_word_differs;

      assert_shortest (found->missing, expected & ~given);
      assert_shortest (found->extra, given & ~expected);
      g_assert_false (differs && (found->proved || nf_prove_equal (grammar, answer, NULL)));
      n_proved += found->proved;
      n_different += differs;
    }
  g_assert_cmpuint (MIN (n_proved, n_different), >, 200);
}

static void
test_textbook_answers_are_proved (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (guint i = 0; i < 600; i++)
    {
      g_autoptr (NfGrammar) grammar =
          i % 3 == 0 ? nf_exercise_new (i, NF_LEVEL_MEDIUM + i % 2) : random_grammar (random);
      NfOptions options = nf_options_default ();

      nf_options_set_pipeline (&options, i % NF_PIPELINE_COMPACT);
      options.split = g_rand_int_range (random, 0, NF_N_SPLITS);
      options.naming = NF_NAMES_LETTERS;

      g_autoptr (NfGrammar) answer = nf_convert (grammar, &options, NULL, NULL, NULL, NULL);
      g_autofree char *text = dump (grammar);
      if (!nf_prove_equal (grammar, answer, NULL))
        g_error ("No proof under %s for %s", nf_pipeline_id (options.pipeline), text);
    }
}

/* A proof is not promised for it, as its helpers stand for several strings. */
static void
test_compact_answers_show_no_difference (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (8);
  NfOptions options = nf_options_default ();

  nf_options_set_pipeline (&options, NF_PIPELINE_COMPACT);
  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (NfGrammar) grammar =
          i % 3 == 0 ? nf_exercise_new (i, NF_LEVEL_MEDIUM + i % 2) : random_grammar (random);
      g_autoptr (NfGrammar) answer = nf_convert (grammar, &options, NULL, NULL, NULL, NULL);
      g_autoptr (NfComparison) found =
          nf_compare (grammar, answer, &(NfCompareOptions){ .max_length = 8 });

      g_assert_true (found->missing == NULL && found->extra == NULL);
    }
}

static void
test_says_what_is_known (void)
{
  static const struct
  {
    const char *grammar, *answer;
    gboolean proved, only_empty;
    guint missing_length;
  } cases[] = {
    { "S -> aSb | ε", "S -> aSb | ab", TRUE, TRUE, 0 },
    { "S -> AA\nA -> a | b", "S -> aa | ab | bB\nB -> a | b", TRUE, FALSE, G_MAXUINT },
    { "S -> aS | a", "S -> Sa | a", FALSE, FALSE, G_MAXUINT },
    { "S -> aS | b | AAAAA\nA -> ccccc", "S -> aS | b", FALSE, FALSE, 25 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NfGrammar) grammar = grammar_from (cases[i].grammar);
      g_autoptr (NfGrammar) answer = grammar_from (cases[i].answer);
      g_autoptr (NfComparison) found =
          nf_compare (grammar, answer, &(NfCompareOptions){ .max_length = NF_ANY_LENGTH });

      g_assert_cmpint (found->proved, ==, cases[i].proved);
      g_assert_cmpint (found->only_empty_word_differs, ==, cases[i].only_empty);
      g_assert_cmpuint (found->missing != NULL ? g_strv_length (found->missing) : G_MAXUINT, ==,
                        cases[i].missing_length);
      g_assert_cmpuint (found->checked_to, >=, NF_USUAL_LENGTH);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/compare/differences-match-the-oracle", test_differences_match_the_oracle);
  g_test_add_func ("/compare/textbook-answers-are-proved", test_textbook_answers_are_proved);
  g_test_add_func ("/compare/says-what-is-known", test_says_what_is_known);
  g_test_add_func ("/compare/compact-answers-show-no-difference",
                   test_compact_answers_show_no_difference);
  return g_test_run ();
}
