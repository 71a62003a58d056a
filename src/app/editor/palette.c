/* V_N and V_T as keys to click or drag into a rule. */
#include "app/editor/editor-private.h"

#include "app/widgets/rule-list.h"
#include "grammar/spelling.h"

enum
{
  MOST_KEYS = 40, /* Find brings the others into view */
  KEYS_IN_A_LINE = 7
};

struct _NfPalette
{
  GtkBox parent_instance;
  NfChipLine *nonterminals, *terminals;
  NfEditor *editor;
  GArray *names[2]; /* by NfKind: those that have a key */
};

G_DEFINE_FINAL_TYPE (NfPalette, nf_palette, GTK_TYPE_BOX)

static NfName
name_at (const NfPalette *self, const NfPress *press)
{
  return g_array_index (self->names[press->line == self->terminals], NfName, press->chip);
}

static void
on_pressed (NfPalette *self, const NfPress *press)
{
  if (press->kind == NF_PRESS_MENU)
    nf_editor_show_menu (self->editor, GTK_WIDGET (nf_chip_line_chip (press->line, press->chip)),
                         FALSE, name_at (self, press), NF_NONE);
  else
    nf_editor_insert (self->editor, name_at (self, press));
}

static GdkContentProvider *
on_prepare (NfPalette *self, double x, double y, GtkDragSource *source)
{
  GtkWidget *line = gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (source));
  NfPress press;

  if (!nf_chip_line_locate (NF_CHIP_LINE (line), line, x, y, &press))
    return NULL;
  if (self->editor->typing != NF_NONE)
    nf_editor_move_cursor (self->editor, self->editor->cursor);
  return nf_cargo_offer ((NfCargo){ NF_CARGO_NAME, name_at (self, &press) }, source,
                         nf_chip_line_chip (press.line, press.chip));
}

static void
fill_line (NfPalette *self, NfChipLine *line, NfKind kind, const guint8 *matches)
{
  const NfGrammar *grammar = nf_sheet_grammar (self->editor->sheet);
  g_autoptr (GArray) symbols = nf_sheet_symbols (self->editor->sheet, kind);
  GArray *names = g_array_set_size (self->names[kind], 0);

  for (guint i = 0; i < symbols->len && names->len < MOST_KEYS; i++)
    {
      NfSymbol symbol = g_array_index (symbols, NfSymbol, i);
      if (matches != NULL && symbols->len > MOST_KEYS && !matches[symbol])
        continue;

      NfName name = nf_name_of (grammar, symbol);
      if (g_array_append_val (names, name)->len > nf_chip_line_length (line))
        nf_chip_line_set_length (line, names->len);

      NfChip *chip = nf_chip_line_chip (line, names->len - 1);
      g_autofree char *spoken = g_strdup_printf (
          kind == NF_TERMINAL ? _ ("Terminal %s") : _ ("Nonterminal %s"), nf_name_text (name));
      nf_chip_show (chip, nf_grammar_symbols (grammar), (NfString){ &symbol, 1 }, NF_CHIP_PLAIN,
                    nf_grammar_n_rules (grammar) > 0 ? self->editor->productive : NULL);
      nf_widget_set_style (GTK_WIDGET (chip), "start", symbol == nf_grammar_start (grammar));
      nf_widget_set_spoken (GTK_WIDGET (chip), spoken);
    }
  nf_chip_line_set_length (line, names->len);

  /* A scrolled window asks for the height of the keys as if they all stood in one line. */
  GtkScrolledWindow *scroller =
      GTK_SCROLLED_WINDOW (gtk_widget_get_ancestor (GTK_WIDGET (line), GTK_TYPE_SCROLLED_WINDOW));
  gtk_scrolled_window_set_min_content_height (
      scroller,
      names->len > KEYS_IN_A_LINE ? gtk_scrolled_window_get_max_content_height (scroller) : -1);

  g_autofree char *hint =
      symbols->len > MOST_KEYS ? g_strdup_printf (
          _ ("Showing %u of %u. Use Find to reach the others."), names->len, symbols->len)
                               : NULL;
  gtk_widget_set_tooltip_text (GTK_WIDGET (line), hint);
}

void
nf_palette_fill (NfPalette *self, NfEditor *editor)
{
  g_autofree guint8 *matches =
      *editor->filter != '\0'
          ? nf_match_symbols (nf_grammar_symbols (nf_sheet_grammar (editor->sheet)), editor->filter)
          : NULL;

  self->editor = editor;
  fill_line (self, self->nonterminals, NF_NONTERMINAL, matches);
  fill_line (self, self->terminals, NF_TERMINAL, matches);
}

static void
finalize (GObject *object)
{
  g_array_unref (NF_PALETTE (object)->names[NF_NONTERMINAL]);
  g_array_unref (NF_PALETTE (object)->names[NF_TERMINAL]);
  G_OBJECT_CLASS (nf_palette_parent_class)->finalize (object);
}

static void
nf_palette_class_init (NfPaletteClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  NF_TEMPLATE ("palette");
  NF_CHILD (NfPalette, nonterminals);
  NF_CHILD (NfPalette, terminals);
}

static void
nf_palette_init (NfPalette *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (NfKind kind = NF_NONTERMINAL; kind <= NF_TERMINAL; kind++)
    {
      NfChipLine *line = kind == NF_TERMINAL ? self->terminals : self->nonterminals;
      GtkDragSource *source = gtk_drag_source_new ();

      self->names[kind] = nf_symbol_array_new ();
      nf_chip_line_activate (line);
      g_signal_connect_swapped (line, "pressed", G_CALLBACK (on_pressed), self);
      g_signal_connect_swapped (source, "prepare", G_CALLBACK (on_prepare), self);
      gtk_widget_add_controller (GTK_WIDGET (line), GTK_EVENT_CONTROLLER (source));
    }
}
