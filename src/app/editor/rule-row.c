/* One row of the editor: chips, or two entries while it is being typed or is unfinished. */
#include "app/editor/editor-private.h"

#include "grammar/speller.h"
#include "project/typing.h"

struct _NfRuleRow
{
  GtkBox parent_instance;
  NfEditor *editor;
  guint index;
  GtkWidget *line, *start_mark, *add_button;
  NfChipLine *head, *rights;
  GtkLabel *remark; /* made on demand, as the entries are */
  GtkWidget *entries;
  GtkEditable *left, *right;
  NfRow *typed; /* the row that the entries show */
  gboolean is_filling;
};

G_DEFINE_FINAL_TYPE (NfRuleRow, nf_rule_row, GTK_TYPE_BOX)

static const NfRow *
row_of (const NfRuleRow *self)
{
  return nf_sheet_row (self->editor->sheet, self->index);
}

static gboolean
shows_entries (const NfRuleRow *self)
{
  return self->editor->typing == self->index || row_of (self)->problem != NULL;
}

static void
on_typed (NfRuleRow *self)
{
  if (self->is_filling)
    return;

  NfEditor *editor = self->editor;
  NfSheet *sheet =
      nf_sheet_type_row (editor->sheet, self->index, gtk_editable_get_text (self->left),
                         gtk_editable_get_text (self->right));
  guint index = self->index;
  g_clear_pointer (&self->typed, nf_row_unref);
  if (nf_sheet_spread_row (sheet, index))
    {
      nf_editor_commit (editor, sheet, FALSE);
      nf_editor_move_cursor (editor, nf_editor_end_of_row (editor, index));
      return;
    }
  self->typed = nf_row_ref (nf_sheet_row (sheet, self->index));
  editor->typing = self->index;
  editor->cursor = (NfSpot){ self->index, NF_LEFT_SIDE - 1, 0 };
  nf_editor_commit (editor, sheet, TRUE);
}

/* Enter goes on to the next rule, or ends the typing in a rule that was left empty. */
static void
on_enter (NfRuleRow *self)
{
  NfEditor *editor = self->editor;
  gboolean is_last = self->index + 1 == editor->sheet->rows->len;

  if (row_of (self)->problem != NULL)
    gtk_widget_error_bell (GTK_WIDGET (self));
  else if (!is_last)
    nf_editor_type_in (editor, self->index + 1, NULL);
  else
    gtk_widget_activate_action (GTK_WIDGET (self),
                                *gtk_editable_get_text (self->right) != '\0' ? "editor.add-rule"
                                                                             : "editor.delete-rule",
                                NULL);
}

static GtkEditable *
add_entry (NfRuleRow *self, const char *name, gboolean is_right)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "enable-undo", FALSE, "width-chars", 2,
                                   "max-width-chars", is_right ? -1 : 3, "hexpand", is_right,
                                   "placeholder-text", is_right ? "aSb | eps" : "", NULL);

  nf_widget_set_spoken (entry, name);
  g_signal_connect_swapped (entry, "changed", G_CALLBACK (on_typed), self);
  gtk_box_append (GTK_BOX (self->entries), entry);
  return GTK_EDITABLE (entry);
}

static void
fill_entries (NfRuleRow *self)
{
  g_autofree char *left = NULL;
  g_autofree char *right = NULL;

  if (self->entries == NULL)
    {
      self->entries = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
      self->left = add_entry (self, _ ("Left side"), FALSE);
      gtk_box_append (GTK_BOX (self->entries), gtk_label_new ("→"));
      self->right = add_entry (self, _ ("Right sides"), TRUE);
      g_signal_connect_swapped (self->left, "activate", G_CALLBACK (gtk_widget_grab_focus),
                                self->right);
      g_signal_connect_swapped (self->right, "activate", G_CALLBACK (on_enter), self);
      gtk_box_insert_child_after (GTK_BOX (self->line), self->entries, self->start_mark);
    }
  if (self->typed == row_of (self))
    return;

  g_clear_pointer (&self->typed, nf_row_unref);
  self->typed = nf_row_ref (row_of (self));
  nf_sheet_spell_row (self->editor->sheet, self->index, &left, &right);
  self->is_filling = TRUE;
  gtk_editable_set_text (self->left, left);
  gtk_editable_set_max_width_chars (self->left, (int) CLAMP (g_utf8_strlen (left, -1) + 1, 3, 10));
  gtk_editable_set_text (self->right, right);
  self->is_filling = FALSE;
}

static NfString
find_symbols (const NfGrammar *grammar, const GArray *names, GArray *symbols)
{
  enum
  {
    LONGEST = 256
  };

  g_array_set_size (symbols, names != NULL ? MIN (names->len, LONGEST) : 0);
  for (guint i = 0; names != NULL && i < symbols->len; i++)
    g_array_index (symbols, NfSymbol, i) = nf_name_find (g_array_index (names, NfName, i), grammar);
  return nf_string_of (symbols);
}

static void
fill_chips (NfRuleRow *self)
{
  const NfEditor *editor = self->editor;
  const NfGrammar *grammar = nf_sheet_grammar (editor->sheet);
  const NfRow *row = row_of (self);
  g_auto (NfSpeller) say = nf_speller (grammar);
  g_autoptr (GArray) symbols = nf_symbol_array_new ();
  const char *left = nf_say_string (&say, find_symbols (grammar, row->left, symbols));
  gboolean has_cursor = editor->cursor.row == self->index;

  nf_chip_line_show_head (self->head, say.symbols, nf_string_of (symbols));
  nf_widget_set_style (GTK_WIDGET (nf_chip_line_chip (self->head, 0)), "has-caret",
                       has_cursor && editor->cursor.right == NF_LEFT_SIDE);
  nf_chip_line_set_length (self->rights, row->rights->len);
  for (guint i = 0; i < row->rights->len; i++)
    {
      NfChip *chip = nf_chip_line_chip (self->rights, i);
      NfString right = find_symbols (grammar, nf_row_right (row, i), symbols);
      gboolean is_blank = nf_row_right (row, i) == NULL;

      nf_chip_show (chip, say.symbols, right, is_blank ? NF_CHIP_BLANK : NF_CHIP_PLAIN,
                    editor->productive);
      nf_chip_set_caret (chip,
                         has_cursor && editor->cursor.right == i ? editor->cursor.index : NF_NONE);
      nf_widget_set_spoken (
          GTK_WIDGET (chip),
          nf_say (&say, g_strconcat (left, " → ",
                                     is_blank ? _ ("blank") : nf_say_string (&say, right), NULL)));
    }
}

/* What is worth knowing of the row. Gives whether it is a warning. */
static gboolean
find_marks (const NfRuleRow *self, GString *text)
{
  const NfEditor *editor = self->editor;
  const NfGrammar *grammar = nf_sheet_grammar (editor->sheet);
  const NfRow *row = row_of (self);
  NfSymbol head = nf_row_head (row) != 0 ? nf_name_find (nf_row_head (row), grammar) : NF_NO_SYMBOL;
  g_autoptr (GArray) undefined = nf_symbol_array_new ();
  g_autoptr (GArray) symbols = nf_symbol_array_new ();
  g_auto (NfSpeller) say = nf_speller (grammar);

  if (head == NF_NO_SYMBOL)
    g_string_append (text, _ ("not context-free"));
  if (head == NF_NO_SYMBOL || editor->productive == NULL
      || nf_grammar_rules_of (grammar, head).length == 0)
    return TRUE;

  for (guint i = 0; i < row->rights->len; i++)
    {
      NfString right = find_symbols (grammar, nf_row_right (row, i), symbols);

      for (guint k = 0; k < right.length; k++)
        if (!nf_is_terminal (right.at[k]) && nf_grammar_rules_of (grammar, right.at[k]).length == 0
            && !nf_string_contains (nf_string_of (undefined), right.at[k]))
          g_array_append_vals (undefined, &right.at[k], 1);
    }

  gboolean is_first =
               self->index == 0
               || nf_row_head (nf_sheet_row (editor->sheet, self->index - 1)) != nf_row_head (row),
           warns = FALSE;
  const char *const marks[] = {
    is_first && nf_symbol_set_has (editor->nullable, head) ? _ ("nullable") : NULL,
    is_first && !nf_symbol_set_has (editor->reachable, head) ? _ ("unreachable") : NULL,
    is_first && !nf_symbol_set_has (editor->productive, head) ? _ ("unproductive") : NULL,
    undefined->len > 0
        ? nf_say (&say, g_strdup_printf (_ ("no rules for %s"), nf_say_list (&say, undefined)))
        : NULL,
  };
  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (marks[i] != NULL)
      {
        g_string_append (g_string_append (text, text->len > 0 ? " · " : ""), marks[i]);
        warns |= i > 0;
      }
  return warns;
}

static void
fill_remark (NfRuleRow *self)
{
  g_autoptr (GString) text = g_string_new (row_of (self)->problem);
  gboolean is_problem = text->len > 0, warns = is_problem || find_marks (self, text);

  if (self->remark == NULL && text->len == 0)
    return;
  if (self->remark == NULL)
    gtk_box_append (GTK_BOX (self),
                    GTK_WIDGET (self->remark = GTK_LABEL (nf_label_new ("", "remark"))));
  nf_label_offer (self->remark, text->str);
  nf_widget_set_style (GTK_WIDGET (self->remark), "error", is_problem);
  nf_widget_set_style (GTK_WIDGET (self->remark), "plain", !warns);
}

void
nf_rule_row_fill (NfRuleRow *self, guint index)
{
  const NfGrammar *grammar = nf_sheet_grammar (self->editor->sheet);

  self->index = index;

  gboolean is_typed = shows_entries (self);
  (is_typed ? fill_entries : fill_chips) (self);
  if (!is_typed)
    g_clear_pointer (&self->typed, nf_row_unref);
  if (self->entries != NULL)
    gtk_widget_set_visible (self->entries, is_typed);
  gtk_widget_set_visible (GTK_WIDGET (self->head), !is_typed);
  gtk_widget_set_visible (GTK_WIDGET (self->rights), !is_typed);
  gtk_widget_set_visible (self->add_button, !is_typed);
  gtk_label_set_label (
      GTK_LABEL (self->start_mark),
      nf_row_head (row_of (self)) == nf_name_of (grammar, nf_grammar_start (grammar)) ? "▶" : "");
  fill_remark (self);
}

void
nf_rule_row_focus (NfRuleRow *self, const char *typed)
{
  NfSpot cursor = self->editor->cursor;

  if (!shows_entries (self))
    {
      gtk_widget_grab_focus (GTK_WIDGET (cursor.right < nf_chip_line_length (self->rights)
                                             ? nf_chip_line_chip (self->rights, cursor.right)
                                             : nf_chip_line_chip (self->head, 0)));
      return;
    }

  int end = (int) g_utf8_strlen (gtk_editable_get_text (self->right), -1);
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (self->right));
  if (typed != NULL)
    gtk_editable_insert_text (self->right, typed, -1, &end);
  gtk_editable_set_position (self->right, end);
}

static NfSpot
spot_of (const NfRuleRow *self, const NfPress *press)
{
  NfSpot spot = { self->index, press->line == self->head ? NF_LEFT_SIDE : press->chip, 0 };
  const GArray *side = nf_sheet_side (self->editor->sheet, spot);

  spot.index = side != NULL ? MIN (press->gap, side->len) : 0;
  return spot;
}

NfSpot
nf_rule_row_locate (NfRuleRow *self, double x, double y, NfPress *press)
{
  if (nf_chip_line_locate (self->head, GTK_WIDGET (self), x, y, press)
      || nf_chip_line_locate (self->rights, GTK_WIDGET (self), x, y, press))
    return spot_of (self, press);
  press->line = NULL;
  return (NfSpot){ self->index, row_of (self)->rights->len, NF_NONE };
}

static void
on_pressed (NfRuleRow *self, const NfPress *press)
{
  NfEditor *editor = self->editor;
  NfSpot spot = spot_of (self, press);
  const GArray *side = nf_sheet_side (editor->sheet, spot);
  guint symbol = side != NULL && side->len == 1 ? 0 : press->symbol;

  if (press->kind == NF_PRESS_DOUBLE || press->kind == NF_PRESS_KEY)
    {
      nf_editor_type_in (editor, self->index, NULL);
      return;
    }
  nf_editor_move_cursor (editor, spot);
  if (press->kind == NF_PRESS_MENU)
    nf_editor_show_menu (
        editor, GTK_WIDGET (nf_chip_line_chip (press->line, press->chip)), TRUE,
        side != NULL && symbol < side->len ? g_array_index (side, NfName, symbol) : 0, symbol);
}

static void
on_row_released (NfRuleRow *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  if (shows_entries (self))
    return;
  if (n_presses == 2)
    nf_editor_type_in (self->editor, self->index, NULL);
  else
    nf_editor_move_cursor (self->editor, nf_editor_end_of_row (self->editor, self->index));
  if (gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_SECONDARY)
    nf_editor_show_menu (self->editor, GTK_WIDGET (self), TRUE, 0, NF_NONE);
}

static gboolean
on_key (NfRuleRow *self, guint key, guint code, GdkModifierType state)
{
  NfEditor *editor = self->editor;
  NfChipLine *line = nf_chip_line_focused (self->head) != NF_NONE ? self->head : self->rights;
  NfPress press = { .line = line, .chip = nf_chip_line_focused (line), .gap = NF_NONE };
  char typed[8] = { 0 };

  if (key == GDK_KEY_Escape && editor->typing == self->index)
    {
      nf_editor_move_cursor (editor, editor->cursor);
      return GDK_EVENT_STOP;
    }
  if (shows_entries (self) || press.chip == NF_NONE || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return GDK_EVENT_PROPAGATE;

  NfSpot focused = spot_of (self, &press);
  const char *action = key == GDK_KEY_F2          ? "editor.type-rule"
                       : key == GDK_KEY_BackSpace ? "editor.backspace"
                       : key != GDK_KEY_Delete    ? NULL
                       : line == self->head       ? "editor.delete-rule"
                                                  : "editor.delete-alternative";
  if (action != NULL
      && (focused.row != editor->cursor.row || focused.right != editor->cursor.right))
    editor->cursor = focused;
  if (action != NULL)
    return gtk_widget_activate_action (GTK_WIDGET (self), action, NULL);
  if (!g_unichar_isgraph (gdk_keyval_to_unicode (key)))
    return GDK_EVENT_PROPAGATE;
  g_unichar_to_utf8 (gdk_keyval_to_unicode (key), typed);
  nf_editor_type_in (editor, self->index, typed);
  return GDK_EVENT_STOP;
}

static void
on_button_clicked (NfRuleRow *self, GtkWidget *button)
{
  self->editor->cursor = nf_editor_end_of_row (self->editor, self->index);
  gtk_widget_activate_action (
      GTK_WIDGET (self),
      button == self->add_button ? "editor.add-alternative" : "editor.delete-rule", NULL);
}

static GtkWidget *
add_button (NfRuleRow *self, const char *icon, const char *name)
{
  GtkWidget *button = nf_icon_button_new (icon, name);

  /* The keyboard has the context menu, and would otherwise stop twice more in each row. */
  g_object_set (button, "valign", GTK_ALIGN_START, "can-focus", FALSE, NULL);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_button_clicked), self);
  gtk_box_append (GTK_BOX (self->line), button);
  return button;
}

static NfChipLine *
add_chips (NfRuleRow *self, NfLineKind kind)
{
  NfChipLine *chips = nf_chip_line_new (kind);

  nf_chip_line_activate (chips);
  gtk_widget_set_hexpand (GTK_WIDGET (chips), kind == NF_LINE_BARS);
  g_signal_connect_swapped (chips, "pressed", G_CALLBACK (on_pressed), self);
  gtk_box_append (GTK_BOX (self->line), GTK_WIDGET (chips));
  return chips;
}

GtkWidget *
nf_rule_row_new (NfEditor *editor)
{
  NfRuleRow *self = g_object_new (NF_TYPE_RULE_ROW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

  self->editor = editor;
  nf_rule_row_enable_dragging (self, editor);
  return GTK_WIDGET (self);
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&NF_RULE_ROW (object)->typed, nf_row_unref);
  G_OBJECT_CLASS (nf_rule_row_parent_class)->finalize (object);
}

static void
nf_rule_row_class_init (NfRuleRowClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
nf_rule_row_init (NfRuleRow *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_widget_add_css_class (GTK_WIDGET (self), "rule-row");
  self->line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  self->start_mark = g_object_new (GTK_TYPE_LABEL, "valign", GTK_ALIGN_START, "accessible-role",
                                   GTK_ACCESSIBLE_ROLE_PRESENTATION, "css-classes",
                                   (const char *[]){ "start-mark", NULL }, NULL);
  gtk_box_append (GTK_BOX (self), self->line);
  gtk_box_append (GTK_BOX (self->line), self->start_mark);
  self->head = add_chips (self, NF_LINE_HEAD);
  self->rights = add_chips (self, NF_LINE_BARS);
  self->add_button = add_button (self, "list-add-symbolic", _ ("Add Alternative"));
  add_button (self, "user-trash-symbolic", _ ("Delete Rule"));

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_row_released), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}
