/* Anything that this version does not know is an error, so that no save can drop it. */
#include "formats/xml.h"
#include "project/edits.h"
#include "project/project-file.h"
#include "project/typing.h"

#include <glib/gi18n.h>
#include <string.h>

/* After the first error, reading goes on harmlessly and its result is thrown away. */
typedef struct
{
  GError *error;
  NfReading *reading;
} Reader;

static void G_GNUC_PRINTF (3, 4) fail (Reader *self, const xmlNode *node, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (self->error == NULL)
    nf_fail (&self->error, NF_ERROR_INVALID, nf_xml_place (node), "%s", message);
}

static gboolean
is_listed (const char *list, const char *name, char mark)
{
  gsize length = strlen (name);

  for (const char *p = list; (p = strstr (p, name)) != NULL; p++)
    if ((p == list || p[-1] == ' ')
        && (mark != '\0' ? p[length] == mark : strchr (" *", p[length]) != NULL))
      return TRUE;
  return FALSE;
}

/* Both lists are parted by blanks. A child may be repeated if it has a `*`. NULL allows only text.
 */
static void
expect (Reader *self, const xmlNode *node, const char *attributes, const char *children)
{
  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (!is_listed (attributes, (const char *) attribute->name, '\0'))
      fail (self, node, _ ("<%s> cannot have the attribute “%s”."), (const char *) node->name,
            (const char *) attribute->name);
  for (const xmlNode *child = node->children; child != NULL && self->error == NULL;
       child = child->next)
    {
      const char *name = (const char *) child->name;

      if (child->type == XML_ELEMENT_NODE
          && (children == NULL || !is_listed (children, name, '\0')
              || (!is_listed (children, name, '*') && nf_xml_child (node, name) != child)))
        fail (self, child, _ ("<%s> does not belong at this place in <%s>."), name,
              (const char *) node->name);
      else if ((child->type == XML_TEXT_NODE || child->type == XML_CDATA_SECTION_NODE)
               && children != NULL && !xmlIsBlankNode (child))
        fail (self, node, _ ("<%s> cannot hold text of its own."), (const char *) node->name);
    }
}

static const xmlNode *
require (Reader *self, const xmlNode *node, const char *name)
{
  const xmlNode *child = nf_xml_child (node, name);

  if (child == NULL)
    fail (self, node, _ ("<%s> lacks <%s>."), (const char *) node->name, name);
  return child;
}

static char *
read_text (Reader *self, const xmlNode *node)
{
  char *text = nf_xml_text (node), *to = text;

  if (node != NULL)
    expect (self, node, "", NULL);
  for (const char *from = text; *from != '\0';)
    {
      gunichar c = 0;
      gsize n_digits = 0;

      for (; from[0] == '\\' && from[1] == 'u' && n_digits < 4
             && g_ascii_isxdigit (from[2 + n_digits]);
           n_digits++)
        c = c << 4 | (gunichar) g_ascii_xdigit_value (from[2 + n_digits]);
      if (n_digits == 4 && c != 0 && g_unichar_validate (c))
        {
          to += g_unichar_to_utf8 (c, to);
          from += 6;
        }
      else
        *to++ = *from++;
    }
  *to = '\0';
  return text;
}

static guint
read_number (Reader *self, const xmlNode *node, const char *attribute, guint fallback)
{
  g_autofree char *digits = nf_xml_attribute (node, attribute);
  guint64 number = fallback;

  if (digits != NULL && !g_ascii_string_to_unsigned (digits, 10, 0, G_MAXINT32, &number, NULL))
    fail (self, node, _ ("The attribute “%s” must be a number, not “%s”."), attribute, digits);
  return (guint) number;
}

static NfName
read_name (Reader *self, const xmlNode *node, NfKind kind)
{
  g_autofree char *text = read_text (self, node);

  if (*text == '\0')
    fail (self, node, _ ("A symbol has an empty name."));
  return nf_name (kind, text);
}

/* Gives @names. */
static GArray *
read_names (Reader *self, const xmlNode *node, GArray *names)
{
  if (node != NULL)
    expect (self, node, "", "n* t*");
  for (const xmlNode *child = nf_xml_first (node); child != NULL; child = nf_xml_next (child))
    {
      NfName name = read_name (self, child, nf_xml_is (child, "t") ? NF_TERMINAL : NF_NONTERMINAL);
      g_array_append_val (names, name);
    }
  return names;
}

static NfRow *
read_rule (Reader *self, const xmlNode *node)
{
  NfRow *row = nf_row_new ();

  expect (self, node, "", "left right* blank*");
  read_names (self, require (self, node, "left"), row->left);
  for (const xmlNode *child = nf_xml_first (node); child != NULL; child = nf_xml_next (child))
    if (!nf_xml_is (child, "left"))
      g_ptr_array_add (row->rights, nf_xml_is (child, "right")
                                        ? read_names (self, child, nf_symbol_array_new ())
                                        : NULL);
  if (row->left->len == 0)
    fail (self, node, _ ("This rule has no left side."));
  if (row->rights->len == 0)
    require (self, node, "right");
  return row;
}

/* The problem is found again, in the language of today. */
static NfRow *
read_unfinished (Reader *self, const xmlNode *node, gboolean warns)
{
  g_autoptr (NfSheet) alone = nf_sheet_new ();
  NfRow *row = nf_row_new ();

  expect (self, node, "", "left right");
  row->typed_left = read_text (self, nf_xml_child (node, "left"));
  row->typed_right = read_text (self, nf_xml_child (node, "right"));
  g_ptr_array_add (alone->rows, nf_row_new ());

  g_autoptr (NfSheet) typed = nf_sheet_type_row (alone, 0, row->typed_left, row->typed_right);
  row->problem =
      g_strdup (nf_sheet_row (typed, 0)->problem != NULL ? nf_sheet_row (typed, 0)->problem
                                                         : _ ("This rule is unfinished."));
  if (warns)
    nf_reading_note (self->reading, nf_xml_place (node),
                     _ ("The unfinished rule at line %u is not part of the grammar. %s"),
                     nf_xml_place (node).line, row->problem);
  return row;
}

static NfSheet *
read_sheet (Reader *self, const xmlNode *parent, const char *name)
{
  const xmlNode *node = require (self, parent, name);
  NfSheet *sheet = nf_sheet_new ();

  if (node != NULL)
    expect (self, node, "", "start symbols rule* unfinished* source");
  for (const xmlNode *child = nf_xml_first (node); child != NULL && self->error == NULL;
       child = nf_xml_next (child))
    if (nf_xml_is (child, "rule"))
      {
        g_ptr_array_add (sheet->rows, read_rule (self, child));
        nf_sheet_spread_row (sheet, sheet->rows->len - 1);
      }
    else if (nf_xml_is (child, "unfinished"))
      g_ptr_array_add (sheet->rows, read_unfinished (self, child, nf_xml_is (node, "grammar")));
    else if (nf_xml_is (child, "start"))
      sheet->start = read_name (self, child, NF_NONTERMINAL);
    else if (nf_xml_is (child, "symbols"))
      read_names (self, child, sheet->spare);
    else
      sheet->source = read_text (self, child);
  return sheet;
}

static gboolean
parse_pipeline (NfOptions *options, const char *id, GError **error)
{
  return strcmp (id, nf_pipeline_id (NF_PIPELINE_CUSTOM)) == 0
         || nf_options_parse_pipeline (options, id, error);
}

static gboolean
parse_empty_word (NfOptions *options, const char *id, GError **error)
{
  guint index;

  if (!nf_parse_choice (id, (const char *const[]){ "keep", "drop", NULL }, &index, error))
    return FALSE;
  options->drop_empty = index == 1;
  return TRUE;
}

static NfOptions
read_options (Reader *self, const xmlNode *node)
{
  static const struct
  {
    const char *name;
    gboolean (*parse) (NfOptions *, const char *, GError **);
  } attributes[] = {
    { "pipeline", parse_pipeline },       { "steps", nf_options_parse_steps },
    { "names", nf_options_parse_naming }, { "split", nf_options_parse_split },
    { "empty-word", parse_empty_word },
  };
  NfOptions options = nf_options_default ();

  if (node == NULL)
    return options;
  expect (self, node, "pipeline steps names split empty-word max-rules", "");
  for (gsize i = 0; i < G_N_ELEMENTS (attributes); i++)
    {
      g_autofree char *value = nf_xml_attribute (node, attributes[i].name);
      g_autoptr (GError) error = NULL;

      if (value != NULL && !attributes[i].parse (&options, value, &error))
        fail (self, node, "%s: %s", attributes[i].name, error->message);
    }
  options.max_rules = read_number (self, node, "max-rules", options.max_rules);
  return options;
}

static void
read_progress (Reader *self, const xmlNode *node, NfProgress *progress)
{
  guint n_tallies = 0;

  expect (self, node, "step sets-done", "conversion task given picked work tally*");
  progress->options = read_options (self, nf_xml_child (node, "conversion"));
  progress->step = read_number (self, node, "step", 0);
  progress->n_sets_done = read_number (self, node, "sets-done", 0);
  progress->task = read_sheet (self, node, "task");
  progress->given = read_sheet (self, node, "given");
  progress->work = read_sheet (self, node, "work");
  progress->picked = read_names (self, nf_xml_child (node, "picked"), nf_symbol_array_new ());
  for (const xmlNode *child = nf_xml_first (node); child != NULL; child = nf_xml_next (child))
    if (nf_xml_is (child, "tally") && n_tallies++ < NF_MAX_STEPS)
      {
        expect (self, child, "mistakes hints shown", "");
        progress->tallies[n_tallies - 1] = (NfTally){ read_number (self, child, "mistakes", 0),
                                                      read_number (self, child, "hints", 0),
                                                      read_number (self, child, "shown", 0) };
      }
  if (MAX (progress->step, n_tallies) > progress->options.n_steps)
    fail (self, node, _ ("The practice is at a step that its pipeline does not have."));
  if (nf_grammar_first_unrestricted (nf_sheet_grammar (progress->given)) != NULL)
    fail (self, node, _ ("The practice is on a grammar that is not context-free."));
}

static void
read_project (Reader *self, const xmlNode *root, NfProject *project, NfBookmark *bookmark)
{
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();
  const xmlNode *mark = nf_xml_child (root, "bookmark");

  expect (self, root, "version", "title notes grammar conversion bookmark word* answer practice");
  nf_replace_text (&project->title, read_text (self, nf_xml_child (root, "title")));
  nf_replace_text (&project->notes, read_text (self, nf_xml_child (root, "notes")));
  nf_replace_text (&project->answer, read_text (self, nf_xml_child (root, "answer")));
  nf_replace_sheet (&project->sheet, read_sheet (self, root, "grammar"));
  project->options = read_options (self, nf_xml_child (root, "conversion"));
  if (mark != NULL)
    expect (self, mark, "stage move", "");
  *bookmark = mark != NULL ? (NfBookmark){ read_number (self, mark, "stage", 0),
                                           read_number (self, mark, "move", 0) }
                           : (NfBookmark){ 0, 0 };
  for (const xmlNode *child = nf_xml_first (root); child != NULL; child = nf_xml_next (child))
    if (nf_xml_is (child, "word"))
      {
        g_autofree char *word = read_text (self, child);
        g_strv_builder_add (words, word);
      }
  g_strfreev (project->words);
  project->words = g_strv_builder_end (words);
  if (nf_xml_child (root, "practice") != NULL)
    read_progress (self, nf_xml_child (root, "practice"), &project->progress);
}

NfProject *
nf_project_read (const char *text, NfReading *reading, NfBookmark *bookmark, GError **error)
{
  g_autoptr (xmlDoc) document = nf_xml_parse (text, error);
  if (document == NULL)
    return NULL;

  g_autoptr (NfProject) project = nf_project_new ();
  const xmlNode *root = xmlDocGetRootElement (document);
  Reader self = { NULL, reading };
  guint version = nf_xml_is (root, "normalform") ? read_number (&self, root, "version", 0) : 0;

  if (!nf_xml_is (root, "normalform"))
    fail (
        &self, root,
        _ ("This XML file is neither a Normalform project nor a JFLAP file: it begins with <%s>."),
        (const char *) root->name);
  else if (version == 0)
    fail (&self, root, _ ("The project does not say which version of the format it has."));
  else if (version > NF_PROJECT_VERSION)
    fail (&self, root,
          _ ("The project has format version %u, from a newer Normalform. This one reads up to "
             "version %d; update it to open the file."),
          version, NF_PROJECT_VERSION);
  else
    read_project (&self, root, project, bookmark);

  if (self.error != NULL)
    {
      g_propagate_error (error, self.error);
      return NULL;
    }
  nf_reading_finish (reading, nf_grammar_ref (nf_sheet_grammar (project->sheet)));
  return g_steal_pointer (&project);
}
