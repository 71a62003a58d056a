/* JFLAP 7, where each character is a symbol, and JFLAP 8, where the alphabets split the sides. */
#include "formats/read.h"
#include "formats/text/sketch.h"
#include "formats/xml.h"

#include <glib/gi18n.h>
#include <string.h>

static const struct
{
  const char *types;
  const char *title;
} other_structures[] = {
  { " fa fsa ", N_ ("a finite automaton") },
  { " pda ", N_ ("a pushdown automaton") },
  { " turing turingbb tm block_tm ", N_ ("a Turing machine, a kind of automaton") },
  { " mealy moore ", N_ ("an automaton with output") },
  { " re regex ", N_ ("a regular expression") },
  { " lsystem ", N_ ("an L-system") },
};

static gboolean
refuse (const xmlNode *root, const char *type, GError **error)
{
  g_autofree char *small = g_ascii_strdown (type, -1);
  g_autofree char *key = g_strdup_printf (" %s ", small);

  for (gsize i = 0; i < G_N_ELEMENTS (other_structures); i++)
    if (strstr (other_structures[i].types, key) != NULL)
      return nf_fail (error, NF_ERROR_UNSUPPORTED, nf_xml_place (root),
                      _ ("This JFLAP file holds %s, not a grammar."),
                      _ (other_structures[i].title));
  return nf_fail (error, NF_ERROR_UNSUPPORTED, nf_xml_place (root),
                  _ ("This JFLAP file holds a structure of type “%s”, not a grammar."), type);
}

/* JFLAP takes a typed λ or a stray blank as a terminal, which is seldom what was meant. */
static NfRange
add_characters (NfSketch *sketch, NfReading *reading, const xmlNode *side)
{
  g_autofree char *text = nf_xml_text (side);
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  NfPlace place = side != NULL ? nf_xml_place (side) : NF_NOWHERE;
  NfRange range = { sketch->pieces->len, 0 };
  gboolean keeps_blanks =
      strpbrk (text, " \t\n") != NULL
      && nf_reading_guess (reading, NF_GUESS_BLANKS, *trimmed == '\0' && strcmp (text, " ") == 0,
                           place, text);

  if (*trimmed != '\0'
      && g_strv_contains ((const char *const[]){ "λ", "ε", "ϵ", "Λ", "ɛ", NULL }, trimmed)
      && nf_reading_guess (reading, NF_GUESS_EMPTY_WORD, TRUE, place, trimmed))
    return range;
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      char name[8] = { 0 };

      g_unichar_to_utf8 (g_utf8_get_char (p), name);
      if (keeps_blanks || !g_ascii_isspace (*p))
        nf_sketch_append (sketch, sketch->pieces,
                          g_unichar_isupper (g_utf8_get_char (p)) ? NF_PIECE_NONTERMINAL
                                                                  : NF_PIECE_TERMINAL,
                          name, place);
    }
  range.length = sketch->pieces->len - range.first;
  return range;
}

static void
read_version_7 (const xmlNode *root, NfSketch *sketch, NfReading *reading)
{
  for (const xmlNode *node = nf_xml_first (root); node != NULL; node = nf_xml_next (node))
    {
      if (!nf_xml_is (node, "production"))
        continue;

      NfSketchRule rule = { .place = nf_xml_place (node) };
      rule.left = add_characters (sketch, reading, nf_xml_child (node, "left"));
      rule.right = add_characters (sketch, reading, nf_xml_child (node, "right"));
      if (rule.left.length > 0)
        g_array_append_val (sketch->rules, rule);
      else if (rule.right.length > 0)
        nf_reading_note (reading, rule.place,
                         _ ("The row at line %u has no left side, and was skipped."),
                         rule.place.line);
    }
}

static NfRange
add_side (NfSketch *sketch, const xmlNode *production, const char *name)
{
  g_autofree char *text = nf_xml_text (nf_xml_child (production, name));

  return nf_sketch_append_words (sketch, text, nf_xml_place (production));
}

static void
read_version_8 (const xmlNode *root, NfSketch *sketch)
{
  for (const xmlNode *part = nf_xml_first (root); part != NULL; part = nf_xml_next (part))
    {
      g_autofree char *type = nf_xml_attribute (part, "type");
      GArray *list = g_strcmp0 (type, "variable_alph") == 0   ? sketch->declared[NF_NONTERMINAL]
                     : g_strcmp0 (type, "terminal_alph") == 0 ? sketch->declared[NF_TERMINAL]
                     : g_strcmp0 (type, "start_var") == 0     ? sketch->starts
                                                              : NULL;

      for (const xmlNode *node = nf_xml_first (part); node != NULL; node = nf_xml_next (node))
        if (list != NULL)
          {
            g_autofree char *name = nf_xml_text (node);
            nf_sketch_append (sketch, list, NF_PIECE_NAME, name, nf_xml_place (node));
          }
        else if (nf_xml_is (node, "production"))
          {
            NfSketchRule rule = { .place = nf_xml_place (node) };

            rule.left = add_side (sketch, node, "lhs");
            rule.right = add_side (sketch, node, "rhs");
            if (rule.left.length + rule.right.length > 0)
              g_array_append_val (sketch->rules, rule);
          }
    }
}

gboolean
nf_read_jflap (const char *text, NfReading *reading, GError **error)
{
  g_autoptr (xmlDoc) document = nf_xml_parse (text, error);
  if (document == NULL)
    return FALSE;

  const xmlNode *root = xmlDocGetRootElement (document);
  if (!nf_xml_is (root, "structure"))
    return nf_fail (
        error, NF_ERROR_UNSUPPORTED, nf_xml_place (root),
        _ ("This XML file is neither a Normalform project nor a JFLAP file: it begins with <%s>."),
        (const char *) root->name);

  g_autofree char *type_8 = nf_xml_attribute (root, "type");
  g_autofree char *type_7 = g_strstrip (nf_xml_text (nf_xml_child (root, "type")));
  const char *type = type_8 != NULL ? type_8 : type_7;
  if (strcmp (type, "grammar") != 0)
    return refuse (root, type, error);

  g_autoptr (NfSketch) sketch = nf_sketch_new ();
  if (type_8 != NULL)
    read_version_8 (root, sketch);
  else
    read_version_7 (root, sketch, reading);
  if (sketch->rules->len == 0 && sketch->starts->len == 0)
    nf_reading_note (reading, nf_xml_place (root), _ ("The file has no rules."));
  return nf_sketch_resolve (sketch, reading, error);
}
