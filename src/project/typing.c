#include "project/typing.h"

#include "formats/read.h"
#include "formats/write.h"
#include "grammar/spelling.h"
#include "project/edits.h"

#include <glib/gi18n.h>
#include <string.h>

/* The names that a typed row may use: those of all other rows. Names that it had itself would keep
 * each half-typed word alive. The caller owns the array, which ends in NULL. */
static GPtrArray *
find_known (const NfSheet *sheet, guint except, NfKind kind)
{
  g_autoptr (GArray) seen = g_array_new (FALSE, TRUE, sizeof (guint32));
  GPtrArray *known = g_ptr_array_new ();

  for (guint i = 0; i <= sheet->rows->len; i++)
    {
      const NfRow *row = i < sheet->rows->len ? nf_sheet_row (sheet, i) : NULL;

      for (guint k = 0; i != except && k <= (row != NULL ? row->rights->len : 0); k++)
        {
          const GArray *side = row == NULL ? sheet->spare
                               : k == 0    ? row->left
                                           : nf_row_right (row, k - 1);

          for (guint s = 0; side != NULL && s < side->len; s++)
            {
              NfName name = g_array_index (side, NfName, s);
              if (nf_name_kind (name) == kind && (*nf_name_slot (seen, name))++ == 0)
                g_ptr_array_add (known, (gpointer) nf_name_text (name));
            }
        }
    }
  g_ptr_array_add (known, NULL);
  return known;
}

typedef struct
{
  GPtrArray *known[2];
} Vocabulary;

static Vocabulary
vocabulary_for (const NfSheet *sheet, guint row)
{
  return (Vocabulary){ { find_known (sheet, row, NF_NONTERMINAL),
                         find_known (sheet, row, NF_TERMINAL) } };
}

static void
vocabulary_clear (Vocabulary *self)
{
  g_ptr_array_unref (self->known[NF_NONTERMINAL]);
  g_ptr_array_unref (self->known[NF_TERMINAL]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Vocabulary, vocabulary_clear)

/* In a row every sign is a terminal, and the left side is seldom one long name by accident. */
static NfGrammar *
read_rule (const char *text, const Vocabulary *vocabulary, GError **error)
{
  static const NfGuess never[] = { NF_GUESS_EMPTY_WORD, NF_GUESS_SLASH,  NF_GUESS_PUNCTUATION,
                                   NF_GUESS_COMMENTS,   NF_GUESS_COMMAS, NF_GUESS_EBNF };
  NfReadOptions options = { .format = NF_FORMAT_TEXT,
                            .is_one_rule = TRUE,
                            .known = { (const char *const *) vocabulary->known[0]->pdata,
                                       (const char *const *) vocabulary->known[1]->pdata } };

  for (gsize i = 0; i < G_N_ELEMENTS (never); i++)
    options.answers[never[i]] = NF_ANSWER_NO;

  g_autoptr (NfReading) reading = nf_reading_new (&options);
  return nf_read_text (text, reading, error) ? nf_grammar_ref (reading->grammar) : NULL;
}

static gboolean
is_blank (const char *text)
{
  return text[strspn (text, " \t")] == '\0';
}

static gboolean
has_arrow (const char *text)
{
  return g_regex_match_simple ("^\\s*(<[^<>|]+>|[^|\"'<>\\s][^|\"'<>]*'*)\\s*(->|→|::=)", text, 0,
                               0);
}

static NfRow *
read_row (const char *left, const char *right, const Vocabulary *vocabulary)
{
  g_autofree char *text = has_arrow (right)  ? g_strdup (right)
                          : has_arrow (left) ? g_strconcat (left, " ", right, NULL)
                                             : g_strconcat (left, " -> ", right, NULL);
  g_autoptr (GError) error = NULL;
  gboolean ends_open = g_regex_match_simple ("(\\||->|→|::=)\\s*$", text, 0, 0);
  NfRow *row = nf_row_new ();

  row->typed_left = g_strdup (left);
  row->typed_right = g_strdup (right);

  /* What follows a last bar is still to come, and is not ε. A mark holds its place. */
  g_autofree char *closed = g_strconcat (text, ends_open ? " <\\u0001>" : "", NULL);
  g_autoptr (NfGrammar) grammar =
      is_blank (left) && !has_arrow (right) ? NULL : read_rule (closed, vocabulary, &error);
  NfRules rules = grammar != NULL ? nf_grammar_rules (grammar) : (NfRules){ NULL, 0 };
  for (guint i = 1; i < rules.length && row->problem == NULL; i++)
    if (!nf_string_equal (nf_rule_left (rules.at[i]), nf_rule_left (rules.at[0])))
      row->problem =
          g_strdup (_ ("A row holds one left side. Use the Text view to paste several rules."));
  if (rules.length == 0)
    row->problem = g_strdup (error != NULL ? error->message : _ ("This rule has no left side."));
  if (rules.length == 0 || row->problem != NULL)
    return row;

  g_array_unref (row->left);
  row->left = nf_names_of (grammar, nf_rule_left (rules.at[0]));
  for (guint i = 0; i < rules.length; i++)
    g_ptr_array_add (row->rights, ends_open && i + 1 == rules.length
                                      ? NULL
                                      : nf_names_of (grammar, nf_rule_right (rules.at[i])));
  return row;
}

static gboolean
has_same_rules (const NfRow *a, const NfRow *b)
{
  guint k = 0;

  for (guint i = 0; i < a->rights->len; i++)
    if (nf_row_right (a, i) != NULL
        && (k >= b->rights->len || nf_row_right (b, k) == NULL
            || !nf_string_equal (nf_string_of (nf_row_right (a, i)),
                                 nf_string_of (nf_row_right (b, k++)))))
      return FALSE;
  return nf_string_equal (nf_string_of (a->left), nf_string_of (b->left))
         && (k == b->rights->len || nf_row_right (b, k) == NULL);
}

typedef enum
{
  TIGHT,
  SPACED,
  QUOTED,
  MARKED
} Style;

static void
append_side (GString *text, const GArray *names, Style style)
{
  if (names->len == 0)
    g_string_append (text, NF_EPSILON);
  for (guint i = 0; i < names->len; i++)
    {
      NfName name = g_array_index (names, NfName, i);

      if (i > 0
          && (style != TIGHT || g_utf8_strlen (nf_name_text (name), 8) > 1
              || g_utf8_strlen (nf_name_text (g_array_index (names, NfName, i - 1)), 8) > 1))
        g_string_append_c (text, ' ');
      if (style == MARKED || (style == QUOTED && nf_name_kind (name) == NF_TERMINAL))
        nf_append_marked (text, nf_name_kind (name), nf_name_text (name));
      else
        g_string_append (text, nf_name_text (name));
    }
}

void
nf_sheet_spell_row (const NfSheet *sheet, guint index, char **left, char **right)
{
  const NfRow *row = nf_sheet_row (sheet, index);

  *left = g_strdup (row->typed_left);
  *right = g_strdup (row->typed_right);
  if (row->problem != NULL)
    return;

  g_auto (Vocabulary) vocabulary = vocabulary_for (sheet, index);
  for (Style style = TIGHT; style <= MARKED; style++)
    {
      GString *left_text = g_string_new (NULL), *right_text = g_string_new (NULL);

      append_side (left_text, row->left, style);
      for (guint i = 0; i < row->rights->len; i++)
        if (nf_row_right (row, i) != NULL)
          append_side (g_string_append (right_text, right_text->len > 0 ? " | " : ""),
                       nf_row_right (row, i), style);
      g_free (*left);
      g_free (*right);
      *left = g_string_free (left_text, FALSE);
      *right = g_string_free (right_text, FALSE);

      g_autoptr (NfRow) again = read_row (*left, *right, &vocabulary);
      if (has_same_rules (row, again))
        return;
    }
}

static void
retype (NfSheet *sheet, guint index, const char *left, const char *right)
{
  g_auto (Vocabulary) vocabulary = vocabulary_for (sheet, index);

  nf_sheet_replace_row (sheet, index, read_row (left, right, &vocabulary));
}

NfSheet *
nf_sheet_type_row (const NfSheet *sheet, guint index, const char *left, const char *right)
{
  enum
  {
    MOST_RETYPED = 100
  };
  NfSheet *copy = nf_sheet_copy (sheet);
  NfName old_head = nf_row_head (nf_sheet_row (sheet, index));

  retype (copy, index, left, right);

  NfName head = nf_row_head (nf_sheet_row (copy, index));
  if (head == old_head)
    return copy;

  /* `NP` was two symbols in the rows above until it got a rule of its own. */
  gboolean start_has_row = FALSE;
  for (guint i = 0, n_retyped = 0; i < sheet->rows->len; i++)
    {
      const NfRow *row = nf_sheet_row (sheet, i);

      if (i != index && head != 0 && row->typed_right != NULL && strlen (nf_name_text (head)) > 1
          && strstr (row->typed_right, nf_name_text (head)) != NULL && n_retyped++ < MOST_RETYPED)
        retype (copy, i, row->typed_left, row->typed_right);
      start_has_row |= nf_row_head (nf_sheet_row (copy, i)) == copy->start;
    }
  if (old_head != 0 && old_head == copy->start && !start_has_row)
    copy->start = index == 0 ? 0 : head;
  return copy;
}

char *
nf_sheet_to_text (const NfSheet *sheet)
{
  /* A text view lays out a whole line for each change in it. */
  enum
  {
    WIDEST_LINE = 1000
  };

  if (sheet->source != NULL)
    return g_strdup (sheet->source);

  const NfGrammar *grammar = nf_sheet_grammar (sheet);
  g_autofree char *rules = nf_grammar_n_rules (grammar) > 0 || sheet->start != 0
                               ? nf_write_text_within (grammar, WIDEST_LINE)
                               : NULL;
  GString *text = g_string_new (rules);
  for (guint i = 0; i < sheet->rows->len; i++)
    {
      const NfRow *row = nf_sheet_row (sheet, i);

      if (row->problem != NULL)
        g_string_append_printf (text, "%s%s%s\n", row->typed_left,
                                *row->typed_left == '\0' || has_arrow (row->typed_right) ? ""
                                                                                         : " -> ",
                                row->typed_right);
    }
  return g_string_free (text, FALSE);
}

static void
set_aside (char *line, const char *problem, GPtrArray *unfinished)
{
  NfRow *row = nf_row_new ();

  row->typed_left = g_strdup ("");
  row->typed_right = g_strdup (line);
  row->problem = g_strdup (problem);
  g_ptr_array_add (unfinished, row);
  *line = '\0';
}

NfSheet *
nf_sheet_new_from_text (const char *text, const NfReadOptions *options, GPtrArray *messages)
{
  enum
  {
    MOST_TRIES = 8
  };
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GPtrArray) unfinished = g_ptr_array_new_with_free_func ((GDestroyNotify) nf_row_unref);
  NfSheet *sheet = NULL;

  for (guint n_tries = 0; sheet == NULL; n_tries++)
    {
      g_autofree char *rest = g_strjoinv ("\n", lines);
      g_autoptr (NfReading) reading = nf_reading_new (options);
      g_autoptr (GError) error = NULL;

      if (rest[strspn (rest, " \t\n")] == '\0')
        sheet = nf_sheet_new ();
      else if (nf_read (rest, reading, &error))
        {
          sheet = nf_sheet_new_from_grammar (reading->grammar);
          nf_reading_describe (reading, messages);
        }
      else
        {
          guint line = nf_error_place (error).line;
          gboolean is_local = line > 0 && line <= g_strv_length (lines) && *lines[line - 1] != '\0'
                              && n_tries < MOST_TRIES && reading->format != NF_FORMAT_JSON;

          g_ptr_array_add (messages, nf_describe_at (nf_error_place (error), error->message));
          if (is_local)
            set_aside (lines[line - 1], error->message, unfinished);
          else
            {
              for (guint i = 0; lines[i] != NULL; i++)
                if (!is_blank (lines[i]))
                  set_aside (lines[i], error->message, unfinished);
              sheet = nf_sheet_new ();
            }
        }
    }
  g_ptr_array_extend_and_steal (sheet->rows, g_steal_pointer (&unfinished));
  sheet->source = g_strdup (text);
  return sheet;
}
