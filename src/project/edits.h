/* The changes that the pointer makes. Each takes a sheet that is a fresh copy. */
#pragma once

#include "project/sheet.h"

/* A symbol in an alternative, or the gap before it. */
typedef struct
{
  guint row, right, index;
} NfSpot;

/* As NfSpot.right, the left side. */
#define NF_LEFT_SIDE G_MAXUINT

/* The symbols at @spot, borrowed; NULL for a blank alternative, or one that does not exist. */
const GArray *nf_sheet_side (const NfSheet *self, NfSpot spot);

/* Takes over @row. */
void nf_sheet_replace_row (NfSheet *self, guint index, NfRow *row);

/* If the row has more than NF_MOST_GROUPED_RULES alternatives, gives each a row of its own, and
 * says so. */
gboolean nf_sheet_spread_row (NfSheet *self, guint index);

/* The row has one blank alternative. */
void nf_sheet_add_row (NfSheet *self, guint index, NfName head);
void nf_sheet_duplicate_row (NfSheet *self, guint index);
void nf_sheet_remove_row (NfSheet *self, guint index);

/* @to counts the rows as they are before the move. */
void nf_sheet_move_row (NfSheet *self, guint from, guint to);
void nf_sheet_set_head (NfSheet *self, guint row, NfName head);

/* Inserts an alternative at @spot. It shares @names, which is NULL for a blank one. */
void nf_sheet_insert_right (NfSheet *self, NfSpot spot, const GArray *names);
void nf_sheet_set_right (NfSheet *self, NfSpot spot, const GArray *names);

/* A row goes with its last alternative. */
void nf_sheet_remove_right (NfSheet *self, NfSpot spot);
void nf_sheet_move_right (NfSheet *self, NfSpot from, NfSpot to);

/* An alternative becomes blank, not ε, with the loss of its last symbol. */
void nf_sheet_insert_symbol (NfSheet *self, NfSpot spot, NfName name);
void nf_sheet_remove_symbol (NfSheet *self, NfSpot spot);
void nf_sheet_move_symbol (NfSheet *self, NfSpot from, NfSpot to);

void nf_sheet_declare (NfSheet *self, NfName name);

/* Everywhere. @to may be of the other kind. */
void nf_sheet_rename (NfSheet *self, NfName from, NfName to);

/* Removes the symbol's rules, and the alternatives that use it. */
void nf_sheet_forget (NfSheet *self, NfName name);

/* Adds or removes one rule, wherever that belongs or stands. */
void nf_sheet_add_rule (NfSheet *self, NfName head, const GArray *names);
void nf_sheet_remove_rule (NfSheet *self, const GArray *left, const GArray *names);
