/* One stage as a sequence of moves: the rounds of its sets, then its changes. Move 0 is the stage
 * seen whole. */
#pragma once

#include "tutor/lesson.h"

typedef struct
{
  NfConversion *conversion;
  guint index;
  const NfStage *stage; /* for the result, the last stage */
  NfLesson *lesson;     /* NULL for the original and the result */
  GPtrArray *boards;
  guint n_boards_left_out;
  guint n_rounds, n_moves;
} NfWalk;

/* The caller owns the result. */
NfWalk *nf_walk_new (const NfConversion *conversion, guint index);
void nf_walk_free (NfWalk *self);

/* The board and its round at @move, or the change; NULL if the move is of the other kind. */
const NfBoard *nf_walk_round (const NfWalk *self, guint move, guint *round);
const NfChange *nf_walk_change (const NfWalk *self, guint move);

/* The move that adds a rule of the stage, or removes one of the stage before; 0 if it is kept. */
guint nf_walk_find (const NfWalk *self, gboolean is_after, const NfRule *rule);

/* Pango markup, for the caller to free. The story of a rule has a link `STAGE/RULE` to each
 * earlier rule that it came from. */
char *nf_walk_explain_move (const NfWalk *self, guint move);
char *nf_walk_explain_rule (const NfWalk *self, gboolean is_after, const NfRule *rule);
