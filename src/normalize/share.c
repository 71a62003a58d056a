/* Moves the rules that two nonterminals have in common to a helper, which both then reach by a unit
 * rule. `fold` later writes the helper where they are used, if that is cheaper than copying back.
 *
 * Each nonterminal in turn, helpers too, looks for the one with which it has most in common. */
#include "normalize/step-private.h"

#include "grammar/array.h"

enum
{
  LEAST_SHARED = 3,
  MOST_HOLDERS = 64,
  MOST_TRIES = 16
};

/* A nonterminal, with the rules that it still has and the helpers that have the others. */
typedef struct
{
  NfSymbol head;
  GArray *rules, *helpers;
  guint n_common, turn;
} Holder;

/* That a holder has, or once had, a right side. */
typedef struct
{
  guint32 holder;
  gboolean is_gone;
  const NfRule *source;
} Holding;

typedef struct
{
  NfStepRun *run;
  const guint32 *right_id;
  GArray *holders;
  GArray *holdings;
  GPtrArray *by_right; /* of arrays of holdings, or NULL */
  guint turn;
} Sharing;

static Holder *
holder_at (const Sharing *self, guint index)
{
  return &g_array_index (self->holders, Holder, index);
}

static Holding *
holding_at (const Sharing *self, const GArray *indices, guint index)
{
  return &g_array_index (self->holdings, Holding, g_array_index (indices, guint32, index));
}

static guint
add_holder (const Sharing *self, NfSymbol head)
{
  return g_array_append_vals (self->holders,
                              &(Holder){ head, nf_symbol_array_new (), nf_symbol_array_new () }, 1)
             ->len
         - 1;
}

static void
hold (const Sharing *self, guint32 holder, const NfRule *source)
{
  GArray **alike = (GArray **) &self->by_right->pdata[self->right_id[source->index]];

  if (*alike == NULL)
    *alike = nf_symbol_array_new ();
  g_array_append_val (*alike, self->holdings->len);
  g_array_append_val (holder_at (self, holder)->rules, self->holdings->len);
  g_array_append_vals (self->holdings, &(Holding){ holder, FALSE, source }, 1);
}

/* The holdings of the same right side. One that very many have is passed over, to stay linear. */
static const GArray *
find_alike (const Sharing *self, const Holding *holding)
{
  const GArray *alike = g_ptr_array_index (self->by_right, self->right_id[holding->source->index]);

  return holding->is_gone || alike->len > MOST_HOLDERS ? NULL : alike;
}

/* Gives @index itself if there is none. */
static guint
find_partner (Sharing *self, guint index)
{
  const GArray *own = holder_at (self, index)->rules;
  guint partner = index, most = LEAST_SHARED - 1;

  self->turn++;
  for (guint i = 0; i < own->len; i++)
    {
      const GArray *alike = find_alike (self, holding_at (self, own, i));

      for (guint k = 0; alike != NULL && k < alike->len; k++)
        {
          const Holding *holding = holding_at (self, alike, k);
          Holder *other = holder_at (self, holding->holder);
          if (holding->is_gone || holding->holder == index)
            continue;

          other->n_common = other->turn == self->turn ? other->n_common + 1 : 1;
          other->turn = self->turn;
          partner = other->n_common > most ? holding->holder : partner;
          most = MAX (most, other->n_common);
        }
    }
  return partner;
}

static void
extract (const Sharing *self, guint index, guint partner)
{
  guint32 helper = add_holder (self, nf_namer_for_piece (&self->run->namer));
  const GArray *own = holder_at (self, index)->rules;

  for (guint i = 0; i < own->len; i++)
    {
      const GArray *alike = find_alike (self, holding_at (self, own, i));

      for (guint k = 0; alike != NULL && k < alike->len; k++)
        if (holding_at (self, alike, k)->holder == partner && !holding_at (self, alike, k)->is_gone)
          {
            holding_at (self, alike, k)->is_gone = holding_at (self, own, i)->is_gone = TRUE;
            hold (self, helper, holding_at (self, own, i)->source);
          }
    }
  g_array_append_val (holder_at (self, index)->helpers, helper);
  g_array_append_val (holder_at (self, partner)->helpers, helper);
}

static void
add_rules (const Sharing *self, const Holder *holder)
{
  for (guint i = 0; i < holder->rules->len; i++)
    {
      const Holding *holding = holding_at (self, holder->rules, i);

      if (!holding->is_gone)
        nf_run_add (
            self->run, holder->head, nf_rule_right (holding->source),
            (NfCause){ holding->source->lhs == holder->head ? NF_REASON_KEPT : NF_REASON_SHARED,
                       holding->source, NULL });
    }
  for (guint i = 0; i < holder->helpers->len; i++)
    nf_run_add (
        self->run, holder->head,
        (NfString){ &holder_at (self, g_array_index (holder->helpers, guint32, i))->head, 1 },
        (NfCause){ NF_REASON_LEADS_TO_SHARED, NULL, NULL });
}

static void
clear_holder (gpointer holder)
{
  g_array_unref (((Holder *) holder)->rules);
  g_array_unref (((Holder *) holder)->helpers);
}

void
nf_step_share (NfStepRun *run)
{
  NfString heads = nf_grammar_heads (run->input);
  g_autofree guint32 *right_id = nf_run_identify_rights (run);
  g_autoptr (GArray) holders = g_array_new (FALSE, FALSE, sizeof (Holder));
  g_autoptr (GArray) holdings = g_array_new (FALSE, FALSE, sizeof (Holding));
  g_autoptr (GPtrArray) by_right = g_ptr_array_new_with_free_func (nf_array_release);
  Sharing self = { run, right_id, holders, holdings, by_right };

  g_array_set_clear_func (holders, clear_holder);
  g_ptr_array_set_size (by_right, (int) nf_grammar_n_rules (run->input));
  for (guint i = 0; i < heads.length; i++)
    {
      NfRules rules = nf_grammar_rules_of (run->input, heads.at[i]);

      add_holder (&self, heads.at[i]);
      for (guint k = 0; k < rules.length; k++)
        hold (&self, i, rules.at[k]);
    }
  for (guint i = 0; i < holders->len && nf_run_allows (run, holders->len, 0); i++)
    for (guint n_tries = 0, partner;
         n_tries < MOST_TRIES && (partner = find_partner (&self, i)) != i; n_tries++)
      extract (&self, i, partner);
  for (guint i = 0; i < holders->len; i++)
    add_rules (&self, holder_at (&self, i));
}
