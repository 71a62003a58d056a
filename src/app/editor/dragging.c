/* Dragging from and onto a row. A left side carries its row, and a right side itself, except that
 * in the right side which has the cursor, single symbols are carried. */
#include "app/editor/editor-private.h"

static NfCargo *
nf_cargo_copy (const NfCargo *cargo)
{
  return g_memdup2 (cargo, sizeof *cargo);
}

GType nf_cargo_get_type (void);
G_DEFINE_BOXED_TYPE (NfCargo, nf_cargo, nf_cargo_copy, g_free)

/* Only the editor in which a drag began can make sense of its places. */
static const GtkWidget *dragging_editor;

GdkContentProvider *
nf_cargo_offer (NfCargo cargo, GtkDragSource *source, NfChip *chip)
{
  g_autoptr (GdkPaintable) live = gtk_widget_paintable_new (GTK_WIDGET (chip));
  g_autoptr (GdkPaintable) picture = gdk_paintable_get_current_image (live);

  dragging_editor = gtk_widget_get_ancestor (GTK_WIDGET (chip), NF_TYPE_EDITOR);
  gtk_drag_source_set_icon (source, picture, -8, -8);
  return gdk_content_provider_new_typed (nf_cargo_get_type (), &cargo);
}

static NfRuleRow *
row_of (gpointer controller)
{
  return NF_RULE_ROW (gtk_event_controller_get_widget (controller));
}

static GdkContentProvider *
on_prepare (NfEditor *editor, double x, double y, GtkDragSource *source)
{
  NfPress press;
  NfCargo cargo = { NF_CARGO_RIGHT, 0, nf_rule_row_locate (row_of (source), x, y, &press) };
  const GArray *side = nf_sheet_side (editor->sheet, cargo.spot);

  if (press.line == NULL)
    return NULL;
  if (cargo.spot.right == NF_LEFT_SIDE)
    cargo.kind = NF_CARGO_ROW;
  else if (cargo.spot.row == editor->cursor.row && cargo.spot.right == editor->cursor.right
           && side != NULL && side->len > 1)
    {
      cargo.kind = NF_CARGO_SYMBOL;
      cargo.spot.index = press.symbol;
    }
  return nf_cargo_offer (cargo, source, nf_chip_line_chip (press.line, press.chip));
}

static GdkDragAction
on_motion (NfEditor *editor, double x, double y, GtkDropTarget *target)
{
  const GValue *value = gtk_drop_target_get_value (target);
  const NfCargo *cargo = value != NULL ? g_value_get_boxed (value) : NULL;
  NfPress press;
  NfSpot spot = nf_rule_row_locate (row_of (target), x, y, &press);

  if (cargo != NULL && cargo->kind <= NF_CARGO_SYMBOL && press.line != NULL
      && memcmp (&spot, &editor->cursor, sizeof spot) != 0)
    {
      editor->cursor = spot;
      nf_list_refresh (editor->list, editor->shown->len);
    }
  return GDK_ACTION_COPY;
}

/* Gives the place for the cursor. */
static NfSpot
drop_symbol (NfSheet *sheet, const NfCargo *cargo, NfSpot spot)
{
  if (spot.index == NF_NONE)
    {
      gboolean ends_blank = nf_row_right (nf_sheet_row (sheet, spot.row), spot.right - 1) == NULL;

      spot = (NfSpot){ spot.row, spot.right - ends_blank, 0 };
      if (!ends_blank)
        nf_sheet_insert_right (sheet, spot, NULL);
    }
  if (cargo->kind == NF_CARGO_NAME)
    nf_sheet_insert_symbol (sheet, spot, cargo->name);
  else
    nf_sheet_move_symbol (sheet, cargo->spot, spot);
  spot.index++;
  return spot;
}

static gboolean
on_drop (NfEditor *editor, const GValue *value, double x, double y, GtkDropTarget *target)
{
  const NfCargo *cargo = g_value_get_boxed (value);
  NfPress press;
  NfSpot spot = nf_rule_row_locate (row_of (target), x, y, &press), cursor = NF_NO_SPOT;
  gboolean is_left = spot.right == NF_LEFT_SIDE;
  const GArray *side = nf_sheet_side (editor->sheet, spot);

  if (cargo->kind != NF_CARGO_NAME && dragging_editor != GTK_WIDGET (editor))
    return FALSE;
  if (cargo->kind != NF_CARGO_ROW && nf_sheet_row (editor->sheet, spot.row)->problem != NULL)
    return FALSE;
  if (is_left && cargo->kind <= NF_CARGO_SYMBOL
      && (cargo->kind == NF_CARGO_SYMBOL || nf_name_kind (cargo->name) == NF_TERMINAL))
    return FALSE;

  NfSheet *sheet = nf_sheet_copy (editor->sheet);
  if (cargo->kind == NF_CARGO_ROW)
    nf_sheet_move_row (sheet, cargo->spot.row, spot.row + (spot.row > cargo->spot.row));
  else if (cargo->kind == NF_CARGO_RIGHT)
    {
      gboolean is_after = spot.row == cargo->spot.row ? spot.right > cargo->spot.right
                                                      : side != NULL && 2 * spot.index > side->len;
      nf_sheet_move_right (
          sheet, cargo->spot,
          (NfSpot){ spot.row, is_left ? 0 : spot.right + (press.line != NULL && is_after), 0 });
    }
  else if (is_left)
    nf_sheet_set_head (sheet, spot.row, cargo->name);
  else
    cursor = drop_symbol (sheet, cargo, spot);
  editor->cursor = cursor;
  nf_editor_commit (editor, sheet, FALSE);
  return TRUE;
}

void
nf_rule_row_enable_dragging (NfRuleRow *row, NfEditor *editor)
{
  GtkDragSource *source = gtk_drag_source_new ();
  GtkDropTarget *target = gtk_drop_target_new (nf_cargo_get_type (), GDK_ACTION_COPY);

  gtk_drop_target_set_preload (target, TRUE);
  g_signal_connect_swapped (source, "prepare", G_CALLBACK (on_prepare), editor);
  g_signal_connect_swapped (target, "motion", G_CALLBACK (on_motion), editor);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), editor);
  gtk_widget_add_controller (GTK_WIDGET (row), GTK_EVENT_CONTROLLER (source));
  gtk_widget_add_controller (GTK_WIDGET (row), GTK_EVENT_CONTROLLER (target));
}
