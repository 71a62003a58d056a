/* The editor's commands, and the context menu that offers them. */
#include "app/editor/editor-private.h"

#include "app/editor/name-popover.h"

static gboolean
is_in_right_side (const NfEditor *self)
{
  return self->cursor.row != NF_NONE
         && self->cursor.right < nf_sheet_row (self->sheet, self->cursor.row)->rights->len;
}

/* Takes over @sheet. */
static void
commit_and_move (NfEditor *self, NfSheet *sheet, NfSpot cursor)
{
  self->cursor = cursor;
  nf_editor_commit (self, sheet, FALSE);
  nf_editor_move_cursor (self, self->cursor);
}

/* A copy of the sheet with a place for symbols: the cursor, or else a new rule. */
static NfSheet *
open_spot (const NfEditor *self, NfSpot *spot)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  *spot = is_in_right_side (self) ? self->cursor : (NfSpot){ sheet->rows->len, 0, 0 };
  if (!is_in_right_side (self))
    nf_sheet_add_row (sheet, spot->row, nf_sheet_next_head (self->sheet));
  spot->index = nf_sheet_side (sheet, *spot) != NULL
                    ? MIN (spot->index, nf_sheet_side (sheet, *spot)->len)
                    : 0;
  return sheet;
}

void
nf_editor_insert (NfEditor *self, NfName name)
{
  NfSpot spot = self->cursor;
  gboolean is_left = spot.row != NF_NONE && spot.right == NF_LEFT_SIDE
                     && nf_sheet_row (self->sheet, spot.row)->problem == NULL;

  if (is_left && nf_name_kind (name) == NF_TERMINAL)
    self->cursor = nf_editor_end_of_row (self, spot.row);
  if (is_left && nf_name_kind (name) == NF_NONTERMINAL)
    {
      NfSheet *sheet = nf_sheet_copy (self->sheet);

      nf_sheet_set_head (sheet, spot.row, name);
      commit_and_move (self, sheet, nf_editor_end_of_row (self, spot.row));
      return;
    }

  NfSheet *sheet = open_spot (self, &spot);
  nf_sheet_insert_symbol (sheet, spot, name);
  spot.index++;
  commit_and_move (self, sheet, spot);
}

/* Adds an alternative after the cursor's, unless that one is still blank. */
static void
add_alternative_with (NfEditor *self, const GArray *names)
{
  NfSpot spot;
  NfSheet *sheet = open_spot (self, &spot);

  if (nf_sheet_side (sheet, spot) == NULL)
    nf_sheet_set_right (sheet, spot, names);
  else
    nf_sheet_insert_right (sheet, spot = (NfSpot){ spot.row, spot.right + 1, 0 }, names);
  commit_and_move (self, sheet, spot);
}

static void
add_alternative (NfEditor *self)
{
  add_alternative_with (self, NULL);
}

static void
insert_empty (NfEditor *self)
{
  g_autoptr (GArray) nothing = nf_symbol_array_new ();
  add_alternative_with (self, nothing);
}

static void
duplicate_alternative (NfEditor *self)
{
  add_alternative_with (self, nf_sheet_side (self->sheet, self->cursor));
}

static void
add_rule_for (NfEditor *self, NfName head)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  nf_sheet_add_row (sheet, sheet->rows->len, head);
  nf_editor_commit (self, sheet, FALSE);
  nf_editor_type_in (self, sheet->rows->len - 1, NULL);
}

static void
add_rule (NfEditor *self)
{
  add_rule_for (self, nf_sheet_next_head (self->sheet));
}

static void
add_rule_for_subject (NfEditor *self)
{
  add_rule_for (self, self->subject);
}

static void
type_rule (NfEditor *self)
{
  nf_editor_type_in (self, self->cursor.row, NULL);
}

static void
delete_rule (NfEditor *self)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  nf_sheet_remove_row (sheet, self->cursor.row);
  commit_and_move (self, sheet, (NfSpot){ MIN (self->cursor.row, sheet->rows->len - 1), 0, 0 });
}

static void
delete_alternative (NfEditor *self)
{
  if (!is_in_right_side (self) || nf_sheet_row (self->sheet, self->cursor.row)->rights->len == 1)
    {
      delete_rule (self);
      return;
    }

  NfSheet *sheet = nf_sheet_copy (self->sheet);
  NfSpot before = { self->cursor.row, MAX (self->cursor.right, 1) - 1, 0 };
  nf_sheet_remove_right (sheet, self->cursor);
  before.index = nf_sheet_side (sheet, before) != NULL ? nf_sheet_side (sheet, before)->len : 0;
  commit_and_move (self, sheet, before);
}

static void
delete_symbol_at (NfEditor *self, guint index)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);
  NfSpot spot = { self->cursor.row, self->cursor.right, index };

  nf_sheet_remove_symbol (sheet, spot);
  commit_and_move (self, sheet, spot);
}

static void
delete_symbol (NfEditor *self)
{
  delete_symbol_at (self, self->subject_index);
}

static void
backspace (NfEditor *self)
{
  const GArray *side = nf_sheet_side (self->sheet, self->cursor);

  if (!is_in_right_side (self))
    return;
  if (side == NULL || side->len == 0)
    delete_alternative (self);
  else if (self->cursor.index > 0)
    delete_symbol_at (self, MIN (self->cursor.index, side->len) - 1);
}

static void
duplicate_rule (NfEditor *self)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  nf_sheet_duplicate_row (sheet, self->cursor.row);
  commit_and_move (self, sheet, (NfSpot){ self->cursor.row + 1, 0, 0 });
}

static void
move_rule (NfEditor *self, guint to)
{
  if (to >= self->sheet->rows->len)
    return;

  NfSheet *sheet = nf_sheet_copy (self->sheet);
  nf_sheet_move_row (sheet, self->cursor.row, to + (to > self->cursor.row));
  commit_and_move (self, sheet, (NfSpot){ to, self->cursor.right, self->cursor.index });
}

static void
move_up (NfEditor *self)
{
  move_rule (self, self->cursor.row - 1);
}

static void
move_down (NfEditor *self)
{
  move_rule (self, self->cursor.row + 1);
}

static void
set_start (NfEditor *self)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  sheet->start = self->subject;
  nf_editor_commit (self, sheet, FALSE);
}

static void
rename_subject (gpointer owner, NfName name)
{
  NfEditor *self = owner;
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  nf_sheet_rename (sheet, self->subject, name);
  if (self->sheet->rows->len == 0 && self->sheet->start == 0
      && nf_name_kind (name) == NF_NONTERMINAL && g_str_equal (nf_name_text (self->subject), "S"))
    sheet->start = name;
  nf_editor_commit (self, sheet, FALSE);
}

static void
switch_kind (NfEditor *self)
{
  rename_subject (self, self->subject ^ NF_TERMINAL);
}

static void
delete_everywhere (NfEditor *self)
{
  NfSheet *sheet = nf_sheet_copy (self->sheet);

  nf_sheet_forget (sheet, self->subject);
  nf_editor_commit (self, sheet, FALSE);
}

static void
declare (gpointer owner, NfName name)
{
  NfSheet *sheet = nf_sheet_copy (NF_EDITOR (owner)->sheet);

  nf_sheet_declare (sheet, name);
  nf_editor_commit (owner, sheet, FALSE);
}

static void
ask_name (NfEditor *self, NfName name, gboolean is_new)
{
  GtkPopover *popover =
      nf_name_popover_new (self->sheet, name, is_new, is_new ? declare : rename_subject, self);

  gtk_popover_set_position (popover, GTK_POS_TOP);
  nf_popover_show_once (popover, GTK_WIDGET (self->palette), NULL);
}

static void
ask_rename (NfEditor *self)
{
  ask_name (self, self->subject, FALSE);
}

static void
new_nonterminal (NfEditor *self)
{
  ask_name (self, nf_sheet_unused_name (self->sheet, NF_NONTERMINAL), TRUE);
}

static void
new_terminal (NfEditor *self)
{
  ask_name (self, nf_sheet_unused_name (self->sheet, NF_TERMINAL), TRUE);
}

/* What a command needs. In the context menu, these are the sections. */
typedef enum
{
  NEEDS_NOTHING,
  NEEDS_NONTERMINAL,
  NEEDS_SYMBOL,
  NEEDS_PALETTE_KEY,
  NEEDS_OCCURRENCE,
  NEEDS_ALTERNATIVE,
  NEEDS_ROW
} Need;

static const struct
{
  const char *name;
  void (*run) (NfEditor *self);
  Need need;
  const char *label;
} commands[] = {
  { "editor.add-rule", add_rule, NEEDS_NOTHING },
  { "editor.add-alternative", add_alternative, NEEDS_NOTHING },
  { "editor.insert-empty", insert_empty, NEEDS_NOTHING },
  { "editor.backspace", backspace, NEEDS_NOTHING },
  { "editor.new-nonterminal", new_nonterminal, NEEDS_NOTHING },
  { "editor.new-terminal", new_terminal, NEEDS_NOTHING },
  { "editor.set-start", set_start, NEEDS_NONTERMINAL, N_ ("Set as Start Symbol") },
  { "editor.add-rule-for", add_rule_for_subject, NEEDS_NONTERMINAL, N_ ("Add a Rule for It") },
  { "editor.rename", ask_rename, NEEDS_SYMBOL, N_ ("Rename Everywhere…") },
  { "editor.switch-kind", switch_kind, NEEDS_SYMBOL, N_ ("Make It a Terminal") },
  { "editor.delete-everywhere", delete_everywhere, NEEDS_PALETTE_KEY,
    N_ ("Delete with Its Rules") },
  { "editor.delete-symbol", delete_symbol, NEEDS_OCCURRENCE, N_ ("Delete Symbol") },
  { "editor.duplicate-alternative", duplicate_alternative, NEEDS_ALTERNATIVE,
    N_ ("Duplicate Alternative") },
  { "editor.delete-alternative", delete_alternative, NEEDS_ALTERNATIVE, N_ ("Delete Alternative") },
  { "editor.type-rule", type_rule, NEEDS_ROW, N_ ("Type the Rule") },
  { "editor.duplicate-rule", duplicate_rule, NEEDS_ROW, N_ ("Duplicate Rule") },
  { "editor.move-up", move_up, NEEDS_ROW, N_ ("Move Up") },
  { "editor.move-down", move_down, NEEDS_ROW, N_ ("Move Down") },
  { "editor.delete-rule", delete_rule, NEEDS_ROW, N_ ("Delete Rule") },
};

static gboolean
is_met (const NfEditor *self, Need need)
{
  const GArray *side = is_in_right_side (self) ? nf_sheet_side (self->sheet, self->cursor) : NULL;

  switch (need)
    {
    case NEEDS_NOTHING:
      return TRUE;
    case NEEDS_NONTERMINAL:
      return self->subject != 0 && nf_name_kind (self->subject) == NF_NONTERMINAL;
    case NEEDS_OCCURRENCE:
      return side != NULL && self->subject_index < side->len;
    case NEEDS_ALTERNATIVE:
      return is_in_right_side (self);
    case NEEDS_ROW:
      return self->cursor.row != NF_NONE;
    default:
      return self->subject != 0;
    }
}

static void
run_command (GtkWidget *widget, const char *name, GVariant *parameter)
{
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (name, commands[i].name) && is_met (NF_EDITOR (widget), commands[i].need))
      commands[i].run (NF_EDITOR (widget));
}

void
nf_editor_install_actions (GtkWidgetClass *class)
{
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    NF_ACTION (commands[i].name, NULL, run_command);
}

void
nf_editor_show_menu (NfEditor *self, GtkWidget *at, gboolean in_rule, NfName name, guint index)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) symbol = g_menu_new ();
  g_autoptr (GMenu) alternative = g_menu_new ();
  g_autoptr (GMenu) row = g_menu_new ();
  graphene_rect_t bounds;

  self->subject = name;
  self->subject_index = index;
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      Need need = commands[i].need;
      gboolean is_here = need < NEEDS_PALETTE_KEY || (need == NEEDS_PALETTE_KEY) != in_rule;
      gboolean makes_nonterminal =
          commands[i].run == switch_kind && nf_name_kind (name) == NF_TERMINAL;

      if (commands[i].label != NULL && is_here && is_met (self, need))
        g_menu_append (need == NEEDS_ROW           ? row
                       : need == NEEDS_ALTERNATIVE ? alternative
                                                   : symbol,
                       makes_nonterminal ? _ ("Make It a Nonterminal") : _ (commands[i].label),
                       commands[i].name);
    }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (symbol));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (alternative));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (row));
  if (!gtk_widget_compute_bounds (at, GTK_WIDGET (self), &bounds))
    return;

  GtkPopover *popover = GTK_POPOVER (gtk_popover_menu_new_from_model (G_MENU_MODEL (menu)));
  gtk_popover_set_position (popover, GTK_POS_RIGHT);
  nf_popover_show_once (popover, GTK_WIDGET (self),
                        &(GdkRectangle){ (int) bounds.origin.x, (int) bounds.origin.y,
                                         (int) bounds.size.width, (int) bounds.size.height });
}
