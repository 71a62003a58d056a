/* A set that a step computes, growing round by round as a teacher writes it on the board.
 * The caller frees every string. */
#pragma once

#include "grammar/symbol-set.h"
#include "normalize/options.h"

typedef enum
{
  NF_BOARD_NULLABLE,
  NF_BOARD_UNIT_REACH,
  NF_BOARD_PRODUCTIVE,
  NF_BOARD_REACHABLE
} NfBoardKind;

typedef struct
{
  NfBoardKind kind;
  NfGrammar *grammar;
  NfSymbol subject; /* whose reach it is, or NF_NO_SYMBOL */
  NfSymbolSet *set;
  guint first_round, n_rounds; /* an empty set has one round */
} NfBoard;

/* The subjects of the boards that @step needs for @input: none, NF_NO_SYMBOL alone, or for `unit`
 * each nonterminal that has a unit rule. The caller owns the array. */
GArray *nf_board_subjects (NfStep step, const NfGrammar *input);

/* The caller owns the result. */
NfBoard *nf_board_new (NfStep step, const NfGrammar *input, NfSymbol subject);
void nf_board_free (NfBoard *self);

char *nf_board_title (const NfBoard *self);

/* Rounds count from 0 here. The members of a round are those from its start to the next one's. */
guint nf_board_round_start (const NfBoard *self, guint round);

/* `N₂ = {C, A}` */
char *nf_board_spell_round (const NfBoard *self, guint round);
char *nf_board_explain_round (const NfBoard *self, guint round);

/* Why @symbol is in the set, or why it is not. */
char *nf_board_explain_symbol (const NfBoard *self, NfSymbol symbol);

/* `S ⇒ A ⇒ B`: how a search came to a member. */
char *nf_board_spell_path (const NfBoard *self, NfSymbol member);

/* What the finished set means for the step. */
char *nf_board_conclusion (const NfBoard *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfBoard, nf_board_free)
