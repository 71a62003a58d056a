/* A grammar to read, or two side by side with each nonterminal's rules level with each other.
 *
 * "rule-chosen" is emitted with the column and the `const NfRule *` that was clicked. */
#pragma once

#include "app/widgets/chip.h"

#define NF_TYPE_RULE_LIST (nf_rule_list_get_type ())
G_DECLARE_FINAL_TYPE (NfRuleList, nf_rule_list, NF, RULE_LIST, GtkBox)

typedef struct
{
  NfChipLook look;
  gboolean is_current, is_hidden;
} NfRuleState;

typedef NfRuleState (*NfRuleStateFunc) (gpointer owner, guint column, const NfRule *rule);

/* Without this, all rules are plain and take no clicks. Call it first. */
void nf_rule_list_set_states (NfRuleList *self, NfRuleStateFunc func, gpointer owner);

/* @second and its title are NULL for one column. */
void nf_rule_list_show (NfRuleList *self, const NfGrammar *first, const char *first_title,
                        const NfGrammar *second, const char *second_title);

/* Keeps to the rules that have a symbol whose name holds @text. */
void nf_rule_list_set_filter (NfRuleList *self, const char *text);

/* Asks for the states again. */
void nf_rule_list_refresh (NfRuleList *self);
void nf_rule_list_reveal (NfRuleList *self, guint column, const NfRule *rule);

/* By symbol: whether Find for @text means it. A symbol of just that name excludes all others. The
 * caller frees the array. */
guint8 *nf_match_symbols (const NfSymbols *symbols, const char *text);
