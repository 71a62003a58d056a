#include "project/edits.h"
#include "project/practice.h"
#include "project/typing.h"
#include "support/support.h"

#include <libxml/relaxng.h>

static void
assert_valid (const char *text)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "data", "normalform.rng", NULL);
  xmlRelaxNGParserCtxt *parser = xmlRelaxNGNewParserCtxt (path);
  xmlRelaxNG *schema = xmlRelaxNGParse (parser);
  xmlRelaxNGValidCtxt *validator = xmlRelaxNGNewValidCtxt (schema);
  xmlDoc *document = xmlReadDoc (BAD_CAST text, NULL, NULL, XML_PARSE_NONET);

  g_assert_cmpint (xmlRelaxNGValidateDoc (validator, document), ==, 0);
  xmlFreeDoc (document);
  xmlRelaxNGFreeValidCtxt (validator);
  xmlRelaxNGFree (schema);
  xmlRelaxNGFreeParserCtxt (parser);
}

static void
assert_rules (const NfSheet *sheet, const char *expected)
{
  g_autoptr (NfSheet) copy = nf_sheet_copy (sheet);
  g_autofree char *rules = dump (nf_sheet_grammar (copy));

  g_assert_cmpstr (rules, ==, expected);
}

static void
test_version_1_opens_whole (void)
{
  g_autofree char *path = fixture_path ("version-1.nform");
  g_autofree char *text = read_file (path);
  g_autoptr (NfContents) contents = contents_from (text, NULL);
  const NfProject *project = contents->project;
  g_autofree char *again = nf_project_write (project, contents->bookmark);

  assert_valid (text);
  g_assert_cmpstr (again, ==, text);
  g_assert_cmpstr (project->notes, ==, "Two\nlines, a bell \a and \\u.");
  assert_rules (project->sheet, "A: 'A'; S: 'a' S A; S:; 'a' A: 'a'");
  assert_contains (nf_sheet_row (project->sheet, 2)->problem, "not closed");
  g_assert_cmpint (project->options.steps[3], ==, NF_STEP_FOLD);
  g_assert_cmpuint (contents->bookmark.move, ==, 3);
  assert_rules (project->progress.work, "S: 'c'");
  g_assert_cmpuint (project->progress.tallies[1].hints, ==, 4);
}

static void
test_examples_and_odd_projects_are_valid (void)
{
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", NULL);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (10);

  for (const char *name; (name = g_dir_read_name (listing)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *text = read_file (path);
      assert_valid (text);
    }
  for (guint i = 0; i < 100; i++)
    {
      g_autoptr (NfGrammar) grammar = random_odd_grammar (random);
      g_autoptr (NfProject) project = nf_project_new_from_grammar (grammar);
      g_autofree char *text = nf_project_write (project, (NfBookmark){ 1, 2 });
      assert_valid (text);
    }
}

static void
test_edits (void)
{
  g_autoptr (NfGrammar) grammar = grammar_from ("S -> ab | A\nA -> c");
  g_autoptr (NfSheet) original = nf_sheet_new_from_grammar (grammar);
  g_autoptr (NfSheet) sheet = nf_sheet_copy (original);

  nf_sheet_move_symbol (sheet, (NfSpot){ 0, 0, 0 }, (NfSpot){ 0, 0, 2 });
  nf_sheet_move_right (sheet, (NfSpot){ 0, 1, 0 }, (NfSpot){ 0, 0, 0 });
  nf_sheet_move_row (sheet, 0, 2);
  assert_rules (sheet, "A: 'c'; S: A; S: 'b' 'a'");
  nf_sheet_rename (sheet, nf_name (NF_TERMINAL, "b"), nf_name (NF_NONTERMINAL, "B"));
  nf_sheet_remove_symbol (sheet, (NfSpot){ 0, 0, 0 });
  assert_rules (sheet, "S: A; S: B 'a'");
  nf_sheet_forget (sheet, nf_name (NF_NONTERMINAL, "A"));
  assert_rules (sheet, "S: B 'a'");
  assert_rules (original, "S: 'a' 'b'; S: A; A: 'c'");
}

static void
type_rule (NfSheet **sheet, const char *left, const char *right)
{
  g_autoptr (NfSheet) longer = nf_sheet_copy (*sheet);

  nf_sheet_add_row (longer, longer->rows->len, nf_sheet_next_head (*sheet));
  nf_replace_sheet (sheet, nf_sheet_type_row (longer, longer->rows->len - 1, left, right));
}

static void
test_typing (void)
{
  g_autoptr (NfSheet) sheet = nf_sheet_new ();

  type_rule (&sheet, "S", "NP b | e |");
  assert_rules (sheet, "S: N P 'b'; S: 'e'");
  type_rule (&sheet, "N", "NP -> a; | eps");
  assert_rules (sheet, "S: NP 'b'; S: 'e'; NP: 'a' ';'; NP:");
  type_rule (&sheet, "B", "\"x");
  g_assert_nonnull (nf_sheet_row (sheet, 2)->problem);
  nf_replace_sheet (&sheet, nf_sheet_type_row (sheet, 2, "B", "\"x\""));
  g_assert_cmpstr (
      nf_grammar_name (nf_sheet_grammar (sheet), nf_grammar_start (nf_sheet_grammar (sheet))), ==,
      "S");
}

static void
test_a_row_retyped_as_shown_is_the_same (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);

  for (guint i = 0; i < 1500; i++)
    {
      g_autoptr (NfGrammar) grammar = random_odd_grammar (random);
      g_autoptr (NfSheet) sheet = nf_sheet_new_from_grammar (grammar);
      g_autofree char *expected = dump (grammar);
      g_autofree char *left = NULL;
      g_autofree char *right = NULL;
      if (sheet->rows->len == 0)
        continue;

      nf_sheet_spell_row (sheet, 0, &left, &right);
      nf_replace_sheet (&sheet, nf_sheet_type_row (sheet, 0, left, right));
      assert_rules (sheet, expected);
    }
}

static void
test_broken_text_loses_nothing (void)
{
  const char *text = "# mine\nS -> aA\nA -> \"b\nA -> c";
  g_autoptr (GPtrArray) messages = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (NfSheet) sheet =
      nf_sheet_new_from_text (text, &(NfReadOptions) NF_READ_OPTIONS_INIT, messages);
  g_autofree char *again = nf_sheet_to_text (sheet);

  assert_rules (sheet, "S: 'a' A; A: 'c'");
  assert_contains (messages->pdata[0], "Line 3");
  g_assert_cmpstr (nf_sheet_row (sheet, 2)->typed_right, ==, "A -> \"b");
  g_assert_cmpstr (again, ==, text);
}

static void
test_a_wide_row_is_spread (void)
{
  g_autoptr (GString) xml =
      g_string_new ("<normalform version='1'><grammar><rule><left><n>S</n></left>");

  for (guint i = 0; i < NF_MOST_GROUPED_RULES; i++)
    g_string_append_printf (xml, "<right><t>%u</t></right>", i);
  g_string_append (xml, "<blank/></rule></grammar></normalform>");

  g_autoptr (NfContents) contents = contents_from (xml->str, NULL);
  const NfSheet *sheet = contents->project->sheet;
  g_assert_cmpuint (sheet->rows->len, ==, NF_MOST_GROUPED_RULES + 1);
  g_assert_cmpuint (nf_grammar_n_rules (nf_sheet_grammar (sheet)), ==, NF_MOST_GROUPED_RULES);
  g_assert_true (nf_row_uses (nf_sheet_row (sheet, 7), nf_name (NF_TERMINAL, "7")));
  g_assert_null (nf_row_right (nf_sheet_row (sheet, NF_MOST_GROUPED_RULES), 0));
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_func ("/project/version-1-opens-whole", test_version_1_opens_whole);
  g_test_add_func ("/project/examples-and-odd-projects-are-valid",
                   test_examples_and_odd_projects_are_valid);
  g_test_add_func ("/project/edits", test_edits);
  g_test_add_func ("/project/typing", test_typing);
  g_test_add_func ("/project/a-row-retyped-as-shown-is-the-same",
                   test_a_row_retyped_as_shown_is_the_same);
  g_test_add_func ("/project/broken-text-loses-nothing", test_broken_text_loses_nothing);
  g_test_add_func ("/project/a-wide-row-is-spread", test_a_wide_row_is_spread);
  return g_test_run ();
}
