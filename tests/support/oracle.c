/* Brute force, straight from the definitions. */
#include "support/support.h"

#include <string.h>

static guint
length_of (guint bit)
{
  return g_bit_storage (bit) - 1;
}

static guint64
concatenate (guint64 a, guint64 b)
{
  guint64 both = 0;

  for (guint x = 1; x < 64; x++)
    for (guint y = 1; (a >> x & 1) && length_of (x) + length_of (y) <= ORACLE_LENGTH; y++)
      if (b >> y & 1)
        both |= (guint64) 1 << (((x - 1) << length_of (y)) + y);
  return both;
}

guint64
oracle_words (const NfGrammar *grammar)
{
  g_autofree guint64 *words = g_new0 (guint64, nf_grammar_bound (grammar));

  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint i = 0; i < nf_grammar_n_rules (grammar); i++)
        {
          const NfRule *rule = nf_grammar_rule (grammar, i);
          guint64 found = ORACLE_EMPTY_WORD;

          for (guint k = 0; k < rule->length && found != 0; k++)
            found = concatenate (found, !nf_is_terminal (rule->rhs[k]) ? words[rule->rhs[k]]
                                        : *nf_grammar_name (grammar, rule->rhs[k]) == 'a' ? 4
                                                                                          : 8);
          changed |= (found & ~words[rule->lhs]) != 0;
          words[rule->lhs] |= found;
        }
    }
  return words[nf_grammar_start (grammar)];
}

guint
oracle_bit (const char *const *names)
{
  guint bit = 1;

  for (; *names != NULL; names++)
    bit = bit << 1 | (**names == 'b');
  return bit;
}

char *
oracle_word (guint bit)
{
  char *word = g_strnfill (length_of (bit), 'a');

  for (guint i = length_of (bit); i-- > 0; bit >>= 1)
    word[i] = bit & 1 ? 'b' : 'a';
  return word;
}

enum
{
  N_PLACES = ORACLE_LENGTH + 1
};

typedef struct
{
  double of[N_PLACES][N_PLACES];
} Counts;

static void
add_rule_counts (const NfGrammar *grammar, const NfRule *rule, const char *word,
                 const Counts *lower, Counts *sum)
{
  const double cap = 1e30;
  guint length = (guint) strlen (word);

  for (guint from = 0; from <= length; from++)
    {
      double ways[N_PLACES] = { 0 };

      ways[from] = 1;
      for (guint k = 0; k < rule->length; k++)
        for (guint to = length + 1; to-- > from;)
          {
            double total = 0;

            for (guint middle = from; middle <= to; middle++)
              total += ways[middle]
                       * (!nf_is_terminal (rule->rhs[k])
                              ? lower[rule->rhs[k]].of[middle][to]
                              : middle + 1 == to
                                    && word[middle] == *nf_grammar_name (grammar, rule->rhs[k]));
            ways[to] = MIN (total, cap);
          }
      for (guint to = from; to <= length; to++)
        sum->of[from][to] += ways[to];
    }
}

/* Counts the trees of each height. Without a cycle none is higher than `enough`; with one, more
 * keep coming. */
double
oracle_count_trees (const NfGrammar *grammar, const char *word)
{
  guint bound = nf_grammar_bound (grammar),
        enough = (nf_grammar_heads (grammar).length + 1) * ((guint) strlen (word) + 2);
  g_autofree Counts *lower = g_new0 (Counts, bound);
  double settled = 0, count = 0;

  for (guint height = 1; height <= 2 * enough; height++)
    {
      Counts *higher = g_new0 (Counts, bound);

      for (guint i = 0; i < nf_grammar_n_rules (grammar); i++)
        add_rule_counts (grammar, nf_grammar_rule (grammar, i), word, lower,
                         &higher[nf_grammar_rule (grammar, i)->lhs]);
      g_free (lower);
      lower = higher;
      count = lower[nf_grammar_start (grammar)].of[0][strlen (word)];
      settled = height <= enough ? count : settled;
    }
  return count > settled || count >= 1e30 ? -1 : count;
}
