#include "app/editor/editor-private.h"

#include "app/widgets/rule-list.h"
#include "grammar/analysis.h"
#include "grammar/array.h"
#include "grammar/chomsky-type.h"
#include "grammar/speller.h"
#include "project/typing.h"
#include "tutor/remarks.h"

/* A longer text is read in the background. */
enum
{
  LONGEST_READ_AT_ONCE = 20000
};

G_DEFINE_FINAL_TYPE (NfEditor, nf_editor, GTK_TYPE_BOX)

static guint edited_signal;

static gboolean
has_match (const GArray *names, GHashTable *matching)
{
  for (guint i = 0; names != NULL && i < names->len; i++)
    if (g_hash_table_contains (matching, GUINT_TO_POINTER (g_array_index (names, NfName, i))))
      return TRUE;
  return FALSE;
}

static void
refresh_rows (NfEditor *self)
{
  const NfGrammar *grammar = nf_sheet_grammar (self->sheet);
  g_autofree guint8 *matches =
      *self->filter != '\0' ? nf_match_symbols (nf_grammar_symbols (grammar), self->filter) : NULL;
  g_autoptr (GHashTable) matching = g_hash_table_new (NULL, NULL);

  for (NfSymbol symbol = 0; matches != NULL && symbol < nf_grammar_bound (grammar); symbol++)
    if (matches[symbol])
      g_hash_table_add (matching, GUINT_TO_POINTER (nf_name_of (grammar, symbol)));
  g_array_set_size (self->shown, 0);
  for (guint i = 0; i < self->sheet->rows->len; i++)
    {
      const NfRow *row = nf_sheet_row (self->sheet, i);
      gboolean passes = matches == NULL || i == self->cursor.row || has_match (row->left, matching);

      for (guint k = 0; !passes && k < row->rights->len; k++)
        passes = has_match (nf_row_right (row, k), matching);
      if (passes)
        NF_ARRAY_PUSH (self->shown, guint) = i;
    }
  nf_list_refresh (self->list, self->shown->len);
  nf_label_offer (self->placeholder,
                  self->shown->len > 0 ? NULL
                  : matches != NULL
                      ? _ ("No rule has such a symbol.")
                      : _ ("There are no rules yet. Press Add Rule, then type or click symbols."));
}

static void
forget_marks (NfEditor *self)
{
  g_clear_pointer (&self->nullable, nf_symbol_set_free);
  g_clear_pointer (&self->productive, nf_symbol_set_free);
  g_clear_pointer (&self->reachable, nf_symbol_set_free);
}

static void
refresh_status (NfEditor *self)
{
  const NfGrammar *grammar = nf_sheet_grammar (self->sheet);
  g_auto (NfSpeller) say = nf_speller (grammar);
  const char *start =
      nf_say (&say, g_strdup_printf (_ ("Start symbol: %s"),
                                     nf_say_symbol (&say, nf_grammar_start (grammar))));

  nf_label_take (self->status,
                 g_strjoin (" · ", start,
                            nf_say (&say, nf_describe_size (nf_grammar_n_rules (grammar))),
                            nf_grammar_n_rules (grammar) > 0 && !self->hides_marks
                                ? nf_type_title (nf_find_type (grammar))
                                : NULL,
                            NULL));
}

/* Takes over @sheet. */
static void
adopt (NfEditor *self, NfSheet *sheet)
{
  const NfGrammar *grammar = nf_sheet_grammar (sheet);

  forget_marks (self);
  g_clear_pointer (&self->sheet, nf_sheet_unref);
  self->sheet = sheet;
  if (!self->hides_marks && nf_grammar_first_unrestricted (grammar) == NULL)
    {
      self->nullable = nf_find_nullable (grammar);
      self->productive = nf_find_productive (grammar);
      self->reachable = nf_find_reachable (grammar);
    }
  if (self->cursor.row >= sheet->rows->len)
    self->cursor = NF_NO_SPOT;
  else if (self->cursor.right != NF_LEFT_SIDE
           && self->cursor.right >= nf_sheet_row (sheet, self->cursor.row)->rights->len)
    self->cursor = nf_editor_end_of_row (self, self->cursor.row);
  nf_widget_set_style (GTK_WIDGET (self), "dense", sheet->rows->len > NF_MOST_GROUPED_RULES);
  refresh_rows (self);
  refresh_status (self);
  nf_palette_fill (self->palette, self);
}

static gpointer
new_group (void)
{
  static guint n_groups;
  return GUINT_TO_POINTER (++n_groups);
}

/* Text is read off the main thread if there is much of it. */
typedef struct
{
  NfSheet *sheet;
  char *text;
  GPtrArray *messages;
} TextJob;

static void
text_job_clear (gpointer data)
{
  TextJob *job = data;

  g_clear_pointer (&job->sheet, nf_sheet_unref);
  g_clear_pointer (&job->messages, g_ptr_array_unref);
  g_free (job->text);
}

static void
read_text (gpointer data, NfWork *work)
{
  const NfReadOptions options = NF_READ_OPTIONS_INIT;
  TextJob *job = data;

  job->messages = g_ptr_array_new_with_free_func (g_free);
  job->sheet = nf_sheet_new_from_text (job->text, &options, job->messages);
  nf_sheet_grammar (job->sheet);
}

static void
on_text_read (gpointer owner, gpointer data)
{
  NfEditor *self = owner;
  TextJob *job = data;

  for (guint i = 0; i < self->sheet->spare->len; i++)
    if (nf_name_find (g_array_index (self->sheet->spare, NfName, i), nf_sheet_grammar (job->sheet))
        == NF_NO_SYMBOL)
      nf_sheet_declare (job->sheet, g_array_index (self->sheet->spare, NfName, i));
  if (job->sheet->spare->len > 0)
    g_clear_pointer (&job->sheet->grammar, nf_grammar_unref);
  nf_text_pane_set_messages (self->text_pane, job->messages);
  nf_editor_commit (self, g_steal_pointer (&job->sheet), TRUE);
}

static void
on_text_typed (NfEditor *self)
{
  static const NfJobKind kind = { N_ ("Reading the text…"), read_text, on_text_read,
                                  text_job_clear };
  TextJob job = { .text = nf_text_pane_get_text (self->text_pane) };

  self->cursor = NF_NO_SPOT;
  (strlen (job.text) > LONGEST_READ_AT_ONCE ? nf_worker_run : nf_worker_run_now) (
      self->worker, &kind, g_memdup2 (&job, sizeof job), self);
}

static void
refresh_text (NfEditor *self)
{
  if (g_strcmp0 (gtk_stack_get_visible_child_name (self->panes), "text") != 0)
    return;

  g_autofree char *text = nf_sheet_to_text (self->sheet);
  nf_worker_cancel (self->worker);
  nf_text_pane_set_text (self->text_pane, text);
  nf_text_pane_set_messages (self->text_pane, NULL);
}

static void
on_pane_switched (NfEditor *self)
{
  self->typing = NF_NONE;
  self->group = new_group ();
  refresh_rows (self);
  refresh_text (self);
}

void
nf_editor_set_sheet (NfEditor *self, const NfSheet *sheet)
{
  if (sheet == self->sheet)
    return;
  self->typing = NF_NONE;
  adopt (self, nf_sheet_ref (sheet));
  refresh_text (self);
}

void
nf_editor_commit (NfEditor *self, NfSheet *sheet, gboolean is_keystroke)
{
  if (!is_keystroke)
    self->typing = NF_NONE;
  adopt (self, sheet);
  if (!is_keystroke)
    refresh_text (self);
  g_signal_emit (self, edited_signal, 0, sheet, is_keystroke ? self->group : NULL);
}

NfSpot
nf_editor_end_of_row (const NfEditor *self, guint row)
{
  NfSpot spot = { row, MAX (nf_sheet_row (self->sheet, row)->rights->len, 1) - 1, 0 };

  if (nf_sheet_side (self->sheet, spot) != NULL)
    spot.index = nf_sheet_side (self->sheet, spot)->len;
  return spot;
}

static void
focus_cursor (NfEditor *self, const char *typed)
{
  guint position = 0;

  refresh_rows (self);
  while (position < self->shown->len
         && g_array_index (self->shown, guint, position) != self->cursor.row)
    position++;

  GtkWidget *row = nf_list_reveal (self->list, position);
  if (row != NULL)
    nf_rule_row_focus (NF_RULE_ROW (row), typed);
}

void
nf_editor_move_cursor (NfEditor *self, NfSpot spot)
{
  self->typing = NF_NONE;
  self->cursor = spot;
  focus_cursor (self, NULL);
}

void
nf_editor_type_in (NfEditor *self, guint row, const char *text)
{
  gtk_stack_set_visible_child_name (self->panes, "rules");
  self->typing = row;
  self->group = new_group ();
  self->cursor = nf_editor_end_of_row (self, row);
  focus_cursor (self, text);
}

void
nf_editor_set_filter (NfEditor *self, const char *text)
{
  g_free (self->filter);
  self->filter = g_strdup (text);
  self->cursor = NF_NO_SPOT;
  self->typing = NF_NONE;
  refresh_rows (self);
  nf_palette_fill (self->palette, self);
}

void
nf_editor_hide_marks (NfEditor *self)
{
  self->hides_marks = TRUE;
}

static GtkWidget *
create_row (gpointer self)
{
  return nf_rule_row_new (self);
}

static void
fill_row (gpointer self, GtkWidget *row, guint position)
{
  nf_rule_row_fill (NF_RULE_ROW (row), g_array_index (NF_EDITOR (self)->shown, guint, position));
}

static void
finalize (GObject *object)
{
  NfEditor *self = NF_EDITOR (object);

  forget_marks (self);
  nf_sheet_unref (self->sheet);
  g_array_unref (self->shown);
  g_free (self->filter);
  G_OBJECT_CLASS (nf_editor_parent_class)->finalize (object);
}

static void
nf_editor_class_init (NfEditorClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (NF_TYPE_PALETTE);
  NF_TEMPLATE ("editor");
  NF_CHILD (NfEditor, panes);
  NF_CHILD (NfEditor, list);
  NF_CHILD (NfEditor, placeholder);
  NF_CHILD (NfEditor, status);
  NF_CHILD (NfEditor, text_pane);
  NF_CHILD (NfEditor, palette);
  NF_CHILD (NfEditor, worker);
  NF_CALLBACK (on_text_typed);
  nf_editor_install_actions (GTK_WIDGET_CLASS (class));
  edited_signal = g_signal_new ("edited", NF_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_POINTER);
}

static void
nf_editor_init (NfEditor *self)
{
  self->filter = g_strdup ("");
  self->shown = g_array_new (FALSE, FALSE, sizeof (guint));
  self->cursor = NF_NO_SPOT;
  self->typing = NF_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  nf_list_set_source (self->list, create_row, fill_row, self);
  adopt (self, nf_sheet_new ());
  g_signal_connect_object (self->panes, "notify::visible-child", G_CALLBACK (on_pane_switched),
                           self, G_CONNECT_SWAPPED);
}
