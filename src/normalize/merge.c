/* Merges nonterminals that have the same rules once equal nonterminals count as one.
 *
 * All start in one class. A class is split whenever its members' rules differ by classes, until
 * none splits. Only the users of a symbol that changed class are looked at again, and the largest
 * part of a class keeps its number, so a long chain does not cost the square of its length. */
#include "normalize/step-private.h"

#include "grammar/multimap.h"

#include <string.h>

typedef struct
{
  GArray *members;
} Class;

typedef struct
{
  const NfGrammar *grammar;
  guint32 *class_of, *position; /* by symbol; the position is among the class's members */
  GArray *classes;
  NfMultimap *users;
  GArray *waiting;
  guint8 *is_waiting;
} Partition;

static Class *
class_at (const Partition *self, guint32 index)
{
  return &g_array_index (self->classes, Class, index);
}

static int
compare_rights (gconstpointer a, gconstpointer b)
{
  const guint32 *first = *(const guint32 *const *) a, *second = *(const guint32 *const *) b;

  return first[0] != second[0] ? (first[0] > second[0]) - (first[0] < second[0])
                               : memcmp (first, second, (first[0] + 1) * sizeof (guint32));
}

/* The class of @head, and its distinct right sides by classes, sorted. The caller owns the bytes.
 */
static GBytes *
sign (const Partition *self, NfSymbol head)
{
  NfRules rules = nf_grammar_rules_of (self->grammar, head);
  g_autoptr (GPtrArray) rights = g_ptr_array_sized_new (rules.length);
  gsize size = 1, length = 1;

  for (guint i = 0; i < rules.length; i++)
    size += rules.at[i]->length + 1;

  g_autofree guint32 *unsorted = g_new (guint32, size);
  guint32 *signature = g_new (guint32, size), *next = unsorted;
  for (guint i = 0; i < rules.length; i++)
    {
      g_ptr_array_add (rights, next);
      *next++ = rules.at[i]->length;
      for (guint k = 0; k < rules.at[i]->length; k++)
        *next++ = nf_is_terminal (rules.at[i]->rhs[k]) ? rules.at[i]->rhs[k]
                                                       : self->class_of[rules.at[i]->rhs[k]] << 1;
    }
  g_ptr_array_sort (rights, compare_rights);
  signature[0] = self->class_of[head];
  for (guint i = 0; i < rights->len; i++)
    {
      const guint32 *right = g_ptr_array_index (rights, i);
      if (i > 0 && compare_rights (&rights->pdata[i - 1], &rights->pdata[i]) == 0)
        continue;

      memcpy (signature + length, right, (right[0] + 1) * sizeof (guint32));
      length += right[0] + 1;
    }
  return g_bytes_new_take (signature, length * sizeof (guint32));
}

static void
wake_users (Partition *self, NfSymbol symbol)
{
  NfValues users = nf_multimap_get (self->users, symbol);

  for (guint i = 0; i < users.length; i++)
    if (!self->is_waiting[users.at[i]])
      {
        self->is_waiting[users.at[i]] = TRUE;
        g_array_append_vals (self->waiting, &users.at[i], 1);
      }
}

static void
join (Partition *self, NfSymbol symbol, guint32 class)
{
  GArray *members = class_at (self, class)->members;

  self->class_of[symbol] = class;
  self->position[symbol] = members->len;
  g_array_append_val (members, symbol);
}

static void
leave (Partition *self, NfSymbol symbol)
{
  GArray *members = class_at (self, self->class_of[symbol])->members;

  self->position[g_array_index (members, NfSymbol, members->len - 1)] = self->position[symbol];
  g_array_remove_index_fast (members, self->position[symbol]);
}

/* Moves @part, whose members have all left their class, to a new one, unless it is the larger. */
static void
settle (Partition *self, GArray *part)
{
  guint32 old = self->class_of[g_array_index (part, NfSymbol, 0)];
  g_autoptr (GArray) moving = g_array_ref (part);

  if (part->len > class_at (self, old)->members->len)
    {
      g_array_unref (moving);
      moving = g_steal_pointer (&class_at (self, old)->members);
      class_at (self, old)->members = nf_symbol_array_new ();
      for (guint i = 0; i < part->len; i++)
        join (self, g_array_index (part, NfSymbol, i), old);
    }
  if (moving->len == 0)
    return;

  Class class = { .members = nf_symbol_array_new () };
  g_array_append_val (self->classes, class);
  for (guint i = 0; i < moving->len; i++)
    {
      join (self, g_array_index (moving, NfSymbol, i), self->classes->len - 1);
      wake_users (self, g_array_index (moving, NfSymbol, i));
    }
}

/* A waiting symbol uses a class that is new, so it differs from all members that do not wait. */
static void
refine (Partition *self)
{
  g_autoptr (GArray) round = g_steal_pointer (&self->waiting);
  g_autoptr (GHashTable) by_signature =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  self->waiting = nf_symbol_array_new ();
  for (guint i = 0; i < round->len; i++)
    {
      NfSymbol symbol = g_array_index (round, NfSymbol, i);
      g_autoptr (GBytes) signature = sign (self, symbol);
      GArray *part = g_hash_table_lookup (by_signature, signature);

      if (part == NULL)
        {
          part = nf_symbol_array_new ();
          g_ptr_array_add (parts, part);
          g_hash_table_insert (by_signature, g_steal_pointer (&signature), part);
        }
      g_array_append_val (part, symbol);
      self->is_waiting[symbol] = FALSE;
      leave (self, symbol);
    }
  for (guint i = 0; i < parts->len; i++)
    settle (self, g_ptr_array_index (parts, i));
}

static void
clear_class (gpointer class)
{
  g_array_unref (((Class *) class)->members);
}

/* By symbol: the first nonterminal that equals it. The caller frees the array. */
static NfSymbol *
find_representatives (NfStepRun *run)
{
  const NfGrammar *grammar = run->input;
  guint bound = nf_grammar_bound (grammar);
  NfRules rules = nf_grammar_rules (grammar);
  g_autofree guint32 *class_of = g_new0 (guint32, bound);
  g_autofree guint32 *position = g_new0 (guint32, bound);
  g_autofree guint8 *is_waiting = g_new0 (guint8, bound);
  g_autoptr (GArray) classes = g_array_new (FALSE, FALSE, sizeof (Class));
  g_autoptr (NfMultimap) users = nf_multimap_new (bound);
  g_autoptr (GArray) all = nf_grammar_alphabet (grammar, NF_NONTERMINAL);
  Partition self = { grammar, class_of, position, classes, users, g_array_copy (all), is_waiting };
  Class everything = { .members = nf_symbol_array_new () };
  /* A start symbol that is on no right side stays so. */
  gboolean start_apart = nf_grammar_first_use (grammar, nf_grammar_start (grammar)) == NULL;

  g_array_set_clear_func (classes, clear_class);
  g_array_append_val (classes, everything);
  for (guint i = 0; i < rules.length; i++)
    for (guint k = 0; k < rules.at[i]->length; k++)
      nf_multimap_add (users, rules.at[i]->rhs[k], rules.at[i]->lhs);
  nf_multimap_freeze (users);
  for (guint i = 0; i < all->len; i++)
    join (&self, g_array_index (all, NfSymbol, i), 0);
  while (self.waiting->len > 0 && nf_run_allows (run, 0, 0))
    refine (&self);
  g_array_unref (self.waiting);

  NfSymbol *representative = g_new (NfSymbol, bound);
  g_autofree guint32 *first_of = g_new0 (guint32, classes->len); /* symbol + 1 */
  for (NfSymbol symbol = 0; symbol < bound; symbol++)
    representative[symbol] = symbol;
  for (guint i = start_apart; i < all->len; i++)
    {
      NfSymbol symbol = g_array_index (all, NfSymbol, i);

      if (first_of[class_of[symbol]] == 0)
        first_of[class_of[symbol]] = symbol + 1;
      representative[symbol] = first_of[class_of[symbol]] - 1;
    }
  return representative;
}

void
nf_step_merge (NfStepRun *run)
{
  NfRules rules = nf_grammar_rules (run->input);
  g_autofree NfSymbol *representative = find_representatives (run);
  g_autoptr (GArray) right = nf_symbol_array_new ();

  for (guint i = 0; i < rules.length && run->error == NULL; i++)
    {
      const NfRule *rule = rules.at[i];
      if (representative[rule->lhs] != rule->lhs)
        continue;

      g_array_set_size (right, rule->length);
      for (guint k = 0; k < rule->length; k++)
        g_array_index (right, NfSymbol, k) = representative[rule->rhs[k]];
      nf_run_add (run, rule->lhs, nf_string_of (right),
                  (NfCause){ nf_string_equal (nf_string_of (right), nf_rule_right (rule))
                                 ? NF_REASON_KEPT
                                 : NF_REASON_RENAMED,
                             rule, NULL });
    }
}
