#include "project/edits.h"

const GArray *
nf_sheet_side (const NfSheet *self, NfSpot spot)
{
  const NfRow *row = spot.row < self->rows->len ? nf_sheet_row (self, spot.row) : NULL;

  if (row == NULL)
    return NULL;
  return spot.right == NF_LEFT_SIDE      ? row->left
         : spot.right < row->rights->len ? nf_row_right (row, spot.right)
                                         : NULL;
}

void
nf_sheet_replace_row (NfSheet *self, guint index, NfRow *row)
{
  nf_row_unref (self->rows->pdata[index]);
  self->rows->pdata[index] = row;
}

/* Gives a copy of the row, already in its place, to be changed. */
static NfRow *
open_row (NfSheet *self, guint index)
{
  NfRow *row = nf_row_copy (nf_sheet_row (self, index));

  nf_sheet_replace_row (self, index, row);
  return row;
}

gboolean
nf_sheet_spread_row (NfSheet *self, guint index)
{
  g_autoptr (NfRow) wide = nf_row_ref (nf_sheet_row (self, index));
  if (wide->rights->len <= NF_MOST_GROUPED_RULES)
    return FALSE;

  g_ptr_array_remove_index (self->rows, index);
  for (guint i = 0; i < wide->rights->len; i++)
    {
      nf_sheet_add_row (self, index + i, 0);

      NfRow *row = self->rows->pdata[index + i];
      g_array_append_vals (g_array_set_size (row->left, 0), wide->left->data, wide->left->len);
      if (nf_row_right (wide, i) != NULL)
        row->rights->pdata[0] = g_array_ref (wide->rights->pdata[i]);
    }
  return TRUE;
}

void
nf_sheet_add_row (NfSheet *self, guint index, NfName head)
{
  NfRow *row = nf_row_new ();

  g_array_append_val (row->left, head);
  g_ptr_array_add (row->rights, NULL);
  g_ptr_array_insert (self->rows, (int) index, row);
}

void
nf_sheet_duplicate_row (NfSheet *self, guint index)
{
  g_ptr_array_insert (self->rows, (int) index, nf_row_ref (nf_sheet_row (self, index)));
}

/* A start symbol that is left in no rule would only make the language empty. */
static void
release_start (NfSheet *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    if (nf_row_uses (nf_sheet_row (self, i), self->start))
      return;
  self->start = 0;
}

void
nf_sheet_remove_row (NfSheet *self, guint index)
{
  g_ptr_array_remove_index (self->rows, index);
  if (self->rows->len == 0)
    self->start = 0;
}

void
nf_sheet_move_row (NfSheet *self, guint from, guint to)
{
  for (guint i = 0; i < self->rows->len && self->start == 0; i++)
    self->start = nf_row_head (nf_sheet_row (self, i));
  g_ptr_array_insert (self->rows, (int) (to > from ? to - 1 : to),
                      g_ptr_array_steal_index (self->rows, from));
}

void
nf_sheet_set_head (NfSheet *self, guint row, NfName head)
{
  g_array_append_val (g_array_set_size (open_row (self, row)->left, 0), head);
  release_start (self);
}

void
nf_sheet_insert_right (NfSheet *self, NfSpot spot, const GArray *names)
{
  g_ptr_array_insert (open_row (self, spot.row)->rights, (int) spot.right,
                      names != NULL ? g_array_ref ((GArray *) names) : NULL);
}

void
nf_sheet_set_right (NfSheet *self, NfSpot spot, const GArray *names)
{
  nf_sheet_insert_right (self, spot, names);
  g_ptr_array_remove_index (nf_sheet_row (self, spot.row)->rights, spot.right + 1);
}

void
nf_sheet_remove_right (NfSheet *self, NfSpot spot)
{
  if (nf_sheet_row (self, spot.row)->rights->len == 1)
    nf_sheet_remove_row (self, spot.row);
  else
    g_ptr_array_remove_index (open_row (self, spot.row)->rights, spot.right);
}

void
nf_sheet_move_right (NfSheet *self, NfSpot from, NfSpot to)
{
  nf_sheet_insert_right (self, to, nf_sheet_side (self, from));
  from.right += from.row == to.row && from.right >= to.right;
  nf_sheet_remove_right (self, from);
}

static GArray *
copy_side (const NfSheet *self, NfSpot spot)
{
  const GArray *side = nf_sheet_side (self, spot);

  return side != NULL ? g_array_append_vals (nf_symbol_array_new (), side->data, side->len)
                      : nf_symbol_array_new ();
}

void
nf_sheet_insert_symbol (NfSheet *self, NfSpot spot, NfName name)
{
  g_autoptr (GArray) names = copy_side (self, spot);

  nf_sheet_set_right (self, spot, g_array_insert_val (names, MIN (spot.index, names->len), name));
}

void
nf_sheet_remove_symbol (NfSheet *self, NfSpot spot)
{
  g_autoptr (GArray) names = copy_side (self, spot);

  nf_sheet_set_right (self, spot, names->len > 1 ? g_array_remove_index (names, spot.index) : NULL);
}

void
nf_sheet_move_symbol (NfSheet *self, NfSpot from, NfSpot to)
{
  nf_sheet_insert_symbol (self, to, g_array_index (nf_sheet_side (self, from), NfName, from.index));
  from.index += from.row == to.row && from.right == to.right && from.index >= to.index;
  nf_sheet_remove_symbol (self, from);
}

void
nf_sheet_declare (NfSheet *self, NfName name)
{
  if (!nf_string_contains (nf_string_of (self->spare), name))
    g_array_append_val (self->spare, name);
}

static void
substitute (GArray *names, NfName from, NfName to)
{
  for (guint i = 0; i < names->len; i++)
    if (g_array_index (names, NfName, i) == from)
      g_array_index (names, NfName, i) = to;
}

void
nf_sheet_rename (NfSheet *self, NfName from, NfName to)
{
  for (guint i = 0; i < self->rows->len; i++)
    {
      if (!nf_row_uses (nf_sheet_row (self, i), from))
        continue;

      NfRow *row = open_row (self, i);
      substitute (row->left, from, to);
      for (guint k = 0; k < row->rights->len; k++)
        if (nf_row_right (row, k) != NULL)
          {
            g_autoptr (GArray) shared = row->rights->pdata[k];

            row->rights->pdata[k] = g_array_copy (shared);
            substitute (row->rights->pdata[k], from, to);
          }
    }
  substitute (self->spare, from, to);
  if (self->start == from)
    self->start = nf_name_kind (to) == NF_NONTERMINAL ? to : 0;
}

void
nf_sheet_forget (NfSheet *self, NfName name)
{
  for (guint i = self->rows->len; i-- > 0;)
    if (nf_string_contains (nf_string_of (nf_sheet_row (self, i)->left), name))
      nf_sheet_remove_row (self, i);
    else
      for (guint k = nf_sheet_row (self, i)->rights->len; k-- > 0;)
        {
          const GArray *right = nf_row_right (nf_sheet_row (self, i), k);
          if (right != NULL && nf_string_contains (nf_string_of (right), name))
            nf_sheet_remove_right (self, (NfSpot){ i, k, 0 });
        }
  for (guint i = self->spare->len; i-- > 0;)
    if (g_array_index (self->spare, NfName, i) == name)
      g_array_remove_index (self->spare, i);
  if (self->start == name)
    self->start = 0;
}

void
nf_sheet_add_rule (NfSheet *self, NfName head, const GArray *names)
{
  for (guint i = self->rows->len; i-- > 0;)
    if (nf_row_head (nf_sheet_row (self, i)) == head)
      {
        nf_sheet_insert_right (self, (NfSpot){ i, nf_sheet_row (self, i)->rights->len, 0 }, names);
        return;
      }
  nf_sheet_add_row (self, self->rows->len, head);
  nf_sheet_set_right (self, (NfSpot){ self->rows->len - 1, 0, 0 }, names);
}

void
nf_sheet_remove_rule (NfSheet *self, const GArray *left, const GArray *names)
{
  NfName start = self->start;

  for (guint i = self->rows->len; i-- > 0;)
    for (guint k =
             nf_string_equal (nf_string_of (nf_sheet_row (self, i)->left), nf_string_of (left))
                 ? nf_sheet_row (self, i)->rights->len
                 : 0;
         k-- > 0;)
      {
        const GArray *right = nf_row_right (nf_sheet_row (self, i), k);
        if (right != NULL && nf_string_equal (nf_string_of (right), nf_string_of (names)))
          nf_sheet_remove_right (self, (NfSpot){ i, k, 0 });
      }
  self->start = start;
}
