#include "cli/cli.h"
#include "language/layers.h"
#include "language/word.h"
#include "tutor/verdict.h"

typedef struct
{
  NfCli *cli;
  const char *gap;
} Listing;

static gboolean
print_word (const char *const *names, gpointer data)
{
  enum
  {
    BLOCK = 1 << 16
  };
  const Listing *self = data;
  GString *out = self->cli->out;

  for (guint i = 0; names[i] != NULL; i++)
    g_string_append (g_string_append (out, i > 0 ? self->gap : ""), names[i]);
  g_string_append (out, names[0] == NULL ? "ε\n" : "\n");
  return out->len < BLOCK || nf_cli_flush (self->cli);
}

/* Words are written so that `parse` splits them back: with blanks, unless all terminals are
 * letters. */
static const char *
choose_gap (const NfGrammar *grammar)
{
  g_autoptr (GPtrArray) terminals = nf_list_terminals (grammar);

  for (guint i = 0; i < terminals->len; i++)
    if (g_utf8_strlen (g_ptr_array_index (terminals, i), -1) > 1)
      return " ";
  return "";
}

NfExit
nf_command_words (NfCli *cli)
{
  enum
  {
    BUDGET = 100000000
  };
  gboolean counts = FALSE;
  const GOptionEntry entries[] = {
    { "max-length", 0, 0, G_OPTION_ARG_FILENAME, (gpointer) &cli->max_length,
      _ ("The length of the longest words"), "N" },
    { "count", 0, 0, G_OPTION_ARG_NONE, &counts, _ ("Print the number of words of each length"),
      NULL },
    G_OPTION_ENTRY_NULL,
  };
  guint64 max_length;

  if (!nf_cli_parse (cli, NF_CLI_READS, entries, 1, 1)
      || !nf_cli_number ("--max-length", cli->max_length != NULL ? cli->max_length : "",
                         NF_MAX_WORD_LENGTH, &max_length))
    return NF_EXIT_TROUBLE;

  g_autoptr (NfContents) contents = nf_cli_load_context_free (cli);
  if (contents == NULL)
    return NF_EXIT_TROUBLE;

  g_autoptr (NfBinaryForm) form = nf_binary_form_new (contents->reading->grammar);
  g_autoptr (NfWordSets) sets = nf_word_sets_new (form->grammar, NULL, NULL);
  g_autoptr (NfLayers) layers = nf_layers_new (form, sets);
  Listing listing = { cli, choose_gap (form->grammar) };
  nf_word_sets_set_budget (sets, BUDGET);
  for (guint length = 0; length <= max_length; length++)
    {
      g_autofree char *message = g_strdup_printf (_ ("Words of length %u…"), length);
      NfWordSet words;

      nf_cli_progress (message);

      g_autofree char *count =
          nf_layers_next (layers, &words) && counts ? nf_word_sets_count (sets, words) : NULL;
      if (!nf_word_sets_spend (sets, 0))
        {
          g_autofree char *refusal =
              g_strdup_printf (_ ("The words of length %u pass the limit on the size of tables. "
                                  "With this grammar, --max-length %u works."),
                               length, MAX (length, 1) - 1);

          nf_cli_warn (cli, NF_NOWHERE, refusal);
          return NF_EXIT_TROUBLE;
        }
      if (counts)
        g_string_append_printf (cli->out, "%u\t%s\n", length, count);
      if ((!counts && !nf_word_sets_foreach (sets, words, print_word, &listing))
          || !nf_cli_flush (cli))
        return NF_EXIT_TROUBLE;
    }
  return NF_EXIT_YES;
}
