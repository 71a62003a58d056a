/* The JSON grammar, whose symbols carry their kind, and the dictionaries that students' programs
 * keep, whose right sides are split as text is. */
#include "formats/json-tidy.h"
#include "formats/read.h"
#include "formats/text/sketch.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <string.h>

typedef struct
{
  NfSketch *sketch;
  NfReading *reading;
  GHashTable *places; /* where each object and array begins, by its address */
  GHashTable *n_members;
  GArray *open_places;
  char *repeated_key;
  NfPlace repeated_at;
  NfPlace place; /* of the innermost object or array being read */
} Reader;

static NfPlace
parser_place (JsonParser *parser)
{
  return (NfPlace){ json_parser_get_current_line (parser),
                    MAX (json_parser_get_current_pos (parser), 1) };
}

static void
on_start (JsonParser *parser, Reader *self)
{
  guint line = json_parser_get_current_line (parser);
  g_array_append_val (self->open_places, line);
}

static void
on_end (JsonParser *parser, gpointer container, Reader *self)
{
  g_hash_table_insert (
      self->places, container,
      GUINT_TO_POINTER (g_array_index (self->open_places, guint, self->open_places->len - 1)));
  g_hash_table_remove (self->n_members, container);
  g_array_set_size (self->open_places, self->open_places->len - 1);
}

/* A repeated key would replace the first without a word. */
static void
on_member (JsonParser *parser, JsonObject *object, const char *key, Reader *self)
{
  guint n_members = GPOINTER_TO_UINT (g_hash_table_lookup (self->n_members, object)) + 1;

  g_hash_table_insert (self->n_members, object, GUINT_TO_POINTER (n_members));
  if (n_members > json_object_get_size (object) && self->repeated_key == NULL)
    {
      self->repeated_key = g_utf8_make_valid (key, -1);
      self->repeated_at = parser_place (parser);
    }
}

/* These give NULL for NULL, and for a node of another type. */
static JsonObject *
as_object (Reader *self, JsonNode *node)
{
  if (node == NULL || !JSON_NODE_HOLDS_OBJECT (node))
    return NULL;
  self->place =
      (NfPlace){ GPOINTER_TO_UINT (g_hash_table_lookup (self->places, json_node_get_object (node))),
                 1 };
  return json_node_get_object (node);
}

static JsonArray *
as_array (Reader *self, JsonNode *node)
{
  if (node == NULL || !JSON_NODE_HOLDS_ARRAY (node))
    return NULL;
  self->place =
      (NfPlace){ GPOINTER_TO_UINT (g_hash_table_lookup (self->places, json_node_get_array (node))),
                 1 };
  return json_node_get_array (node);
}

static const char *
as_string (JsonNode *node)
{
  const char *text = node != NULL && json_node_get_value_type (node) == G_TYPE_STRING
                         ? json_node_get_string (node)
                         : NULL;

  return text != NULL && g_utf8_validate (text, -1, NULL) ? text : NULL;
}

static gboolean
fail_symbol (const Reader *self, GError **error)
{
  return nf_fail (
      error, NF_ERROR_INVALID, self->place,
      _ ("A symbol must be a name that is not empty, as in {\"n\": \"S\"} or {\"t\": \"a\"}."));
}

static gboolean
add_symbol (Reader *self, JsonNode *node, GArray *pieces, GError **error)
{
  JsonObject *object = as_object (self, node);

  if (object != NULL)
    {
      const char *nonterminal = as_string (json_object_get_member (object, "n")),
                 *terminal = as_string (json_object_get_member (object, "t"));
      const char *name = nonterminal != NULL ? nonterminal : terminal;

      if (name == NULL || *name == '\0' || (nonterminal != NULL && terminal != NULL))
        return fail_symbol (self, error);
      nf_sketch_append (self->sketch, pieces,
                        name == terminal ? NF_PIECE_TERMINAL : NF_PIECE_NONTERMINAL, name,
                        self->place);
    }
  else if (json_node_get_value_type (node) == G_TYPE_INT64)
    {
      g_autofree char *digits = g_strdup_printf ("%" G_GINT64_FORMAT, json_node_get_int (node));
      nf_sketch_append (self->sketch, pieces, NF_PIECE_NAME, digits, self->place);
    }
  else if (as_string (node) != NULL)
    nf_sketch_append (self->sketch, pieces, NF_PIECE_NAME, as_string (node), self->place);
  else
    return fail_symbol (self, error);
  return TRUE;
}

static gboolean
add_symbols (Reader *self, JsonArray *array, GArray *pieces, NfRange *range, GError **error)
{
  *range = (NfRange){ pieces->len, json_array_get_length (array) };
  for (guint i = 0; i < range->length; i++)
    if (!add_symbol (self, json_array_get_element (array, i), pieces, error))
      return FALSE;
  return TRUE;
}

/* One right side as a list of symbols, or one or more as a string with bars. */
static gboolean
add_right (Reader *self, NfRange left, JsonNode *node, GError **error)
{
  JsonArray *symbols = as_array (self, node);
  NfSketchRule rule = { .left = left, .place = self->place };

  if (symbols != NULL)
    {
      if (!add_symbols (self, symbols, self->sketch->pieces, &rule.right, error))
        return FALSE;
      g_array_append_val (self->sketch->rules, rule);
      return TRUE;
    }
  if (as_string (node) == NULL)
    return nf_fail (error, NF_ERROR_INVALID, self->place,
                    _ ("A right side must be a string or a list of symbols."));

  g_auto (GStrv) alternatives =
      g_strsplit (as_string (node), strcmp (as_string (node), "|") == 0 ? "\n" : "|", -1);
  for (guint i = 0; i == 0 || (alternatives[0] != NULL && alternatives[i] != NULL); i++)
    {
      rule.right = nf_sketch_append_words (
          self->sketch, alternatives[i] != NULL ? alternatives[i] : "", self->place);
      g_array_append_val (self->sketch->rules, rule);
    }
  return TRUE;
}

static gboolean
add_rule_line (Reader *self, const char *line, GError **error)
{
  g_auto (GStrv) sides = g_regex_split_simple ("-+>|→|::=", line, 0, 0);
  g_autoptr (JsonNode) right = json_node_new (JSON_NODE_VALUE);

  if (g_strv_length (sides) != 2)
    return nf_fail (error, NF_ERROR_INVALID, self->place, _ ("“%s” is not a rule with one arrow."),
                    line);
  json_node_set_string (right, sides[1]);
  return add_right (self, nf_sketch_append_words (self->sketch, sides[0], self->place), right,
                    error);
}

static JsonNode *
find_member (JsonObject *object, const char *const *keys)
{
  while (*keys != NULL && !json_object_has_member (object, *keys))
    keys++;
  return *keys != NULL ? json_object_get_member (object, *keys) : NULL;
}

/* {"lhs": …, "rhs": …}, a pair of both, or a line of text. */
static gboolean
add_rule (Reader *self, JsonNode *node, GError **error)
{
  JsonObject *object = as_object (self, node);
  JsonArray *pair = as_array (self, node);
  gboolean is_pair = pair != NULL && json_array_get_length (pair) == 2;
  JsonNode *left = is_pair ? json_array_get_element (pair, 0)
                   : object != NULL
                       ? find_member (object, (const char *const[]){ "lhs", "left", "head", NULL })
                       : NULL;
  JsonNode *right =
      is_pair          ? json_array_get_element (pair, 1)
      : object != NULL ? find_member (object, (const char *const[]){ "rhs", "right", "body", NULL })
                       : NULL;
  NfRange range = { self->sketch->pieces->len, 1 };

  if (as_string (node) != NULL)
    return add_rule_line (self, as_string (node), error);
  if (left == NULL || right == NULL)
    return nf_fail (error, NF_ERROR_INVALID, self->place,
                    _ ("A rule must have both “lhs” and “rhs”."));
  if (as_array (self, left) != NULL)
    return add_symbols (self, json_node_get_array (left), self->sketch->pieces, &range, error)
           && add_right (self, range, right, error);
  if (as_string (left) == NULL || *as_string (left) == '\0')
    return fail_symbol (self, error);
  nf_sketch_append (self->sketch, self->sketch->pieces, NF_PIECE_NAME, as_string (left),
                    self->place);
  return add_right (self, range, right, error);
}

/* A list of rules, or a map from left side to right sides. */
static gboolean
add_rules (Reader *self, JsonNode *node, GError **error)
{
  JsonArray *list = as_array (self, node);
  JsonObject *map = as_object (self, node);

  if (list == NULL && map == NULL)
    return nf_fail (error, NF_ERROR_INVALID, self->place,
                    _ ("The rules must be a list, or a map from left side to right sides."));
  for (guint i = 0; list != NULL && i < json_array_get_length (list); i++)
    if (!add_rule (self, json_array_get_element (list, i), error))
      return FALSE;

  g_autoptr (GList) keys = map != NULL ? json_object_get_members (map) : NULL;
  for (const GList *key = keys; key != NULL; key = key->next)
    {
      JsonNode *value = json_object_get_member (map, key->data);
      JsonArray *rights = as_array (self, value);

      if (!g_utf8_validate (key->data, -1, NULL))
        return fail_symbol (self, error);

      NfRange left = nf_sketch_append_words (self->sketch, key->data, self->place);
      if (key == keys && left.length == 1 && rights != NULL && json_array_get_length (rights) == 0
          && self->sketch->starts->len == 0)
        nf_sketch_append (self->sketch, self->sketch->starts, NF_PIECE_NAME, key->data,
                          self->place);
      if (rights == NULL && !add_right (self, left, value, error))
        return FALSE;
      for (guint i = 0; rights != NULL && i < json_array_get_length (rights); i++)
        if (!add_right (self, left, json_array_get_element (rights, i), error))
          return FALSE;
    }
  /* A program that sorts its keys need not have the start symbol first. */
  if (keys != NULL && self->sketch->starts->len == 0 && strcmp (keys->data, "S") != 0
      && json_object_has_member (map, "S") && *(const char *) keys->data != 'S')
    {
      const GList *key = keys;

      while (key->next != NULL && strcmp (key->data, key->next->data) < 0)
        key = key->next;
      self->sketch->likely_start =
          key->next == NULL ? "S" : g_string_chunk_insert (self->sketch->strings, keys->data);
      nf_reading_note (self->reading, self->place, _ ("No start symbol is named, so %s was taken."),
                       self->sketch->likely_start);
    }
  return TRUE;
}

static gboolean
add_declared (Reader *self, JsonNode *node, GArray *pieces, GError **error)
{
  JsonArray *array = as_array (self, node);
  NfRange ignored;

  if (array != NULL)
    return add_symbols (self, array, pieces, &ignored, error);
  if (pieces == self->sketch->starts || as_string (node) == NULL)
    return add_symbol (self, node, pieces, error);

  g_auto (GStrv) names = g_strsplit_set (as_string (node), ", ", -1);
  for (guint i = 0; names[i] != NULL; i++)
    nf_sketch_append (self->sketch, pieces, NF_PIECE_NAME, names[i], self->place);
  return TRUE;
}

/* The member that holds the rules, or NULL if @object is itself a map of rules: `P` and `R` are
 * also names of nonterminals. */
static const char *
find_rules_key (Reader *self, JsonObject *object, const GList *keys)
{
  for (const GList *key = keys; key != NULL; key = key->next)
    {
      JsonNode *value = json_object_get_member (object, key->data);
      JsonArray *list = as_array (self, value);
      JsonNode *first = list != NULL && json_array_get_length (list) > 0
                            ? json_array_get_element (list, 0)
                            : NULL;

      if (!g_utf8_validate (key->data, -1, NULL) || nf_label_find (key->data) != NF_LABEL_RULES)
        continue;
      if (strlen (key->data) > 1 || JSON_NODE_HOLDS_OBJECT (value)
          || (first != NULL && JSON_NODE_HOLDS_OBJECT (first)))
        return key->data;
      if (as_string (first) != NULL
          && (strstr (as_string (first), "->") != NULL || strstr (as_string (first), "→") != NULL))
        return key->data;
      for (const GList *other = keys; other != NULL; other = other->next)
        if (g_utf8_validate (other->data, -1, NULL) && strlen (other->data) > 1
            && nf_label_find (other->data) == NF_LABEL_TERMINALS)
          return key->data;
    }
  return NULL;
}

/* The tuple (V_N, V_T, P, S) as a list. */
static gboolean
is_tuple (JsonArray *array)
{
  return json_array_get_length (array) == 4
         && JSON_NODE_HOLDS_ARRAY (json_array_get_element (array, 0))
         && as_string (json_array_get_element (array, 3)) != NULL;
}

static gboolean
read_root (Reader *self, JsonNode *root, GError **error)
{
  NfSketch *sketch = self->sketch;
  JsonObject *object = as_object (self, root);
  g_autoptr (GList) keys = object != NULL ? json_object_get_members (object) : NULL;
  const char *rules_key = find_rules_key (self, object, keys);
  JsonNode *only = keys != NULL && keys->next == NULL && rules_key == NULL
                       ? json_object_get_member (object, keys->data)
                       : NULL;
  JsonArray *array = as_array (self, only != NULL ? only : root);

  if (only != NULL && JSON_NODE_HOLDS_OBJECT (only))
    return read_root (self, only, error);
  if (array != NULL && is_tuple (array))
    return add_declared (self, json_array_get_element (array, 0), sketch->declared[NF_NONTERMINAL],
                         error)
           && add_declared (self, json_array_get_element (array, 1), sketch->declared[NF_TERMINAL],
                            error)
           && add_declared (self, json_array_get_element (array, 3), sketch->starts, error)
           && add_rules (self, json_array_get_element (array, 2), error);
  if (rules_key == NULL)
    return add_rules (self, root, error);

  for (const GList *key = keys; key != NULL; key = key->next)
    {
      NfLabel label =
          g_utf8_validate (key->data, -1, NULL) ? nf_label_find (key->data) : NF_LABEL_NONE;
      GArray *pieces = label == NF_LABEL_START          ? sketch->starts
                       : label == NF_LABEL_NONTERMINALS ? sketch->declared[NF_NONTERMINAL]
                       : label == NF_LABEL_TERMINALS    ? sketch->declared[NF_TERMINAL]
                                                        : NULL;

      if (pieces != NULL
          && !add_declared (self, json_object_get_member (object, key->data), pieces, error))
        return FALSE;
    }
  sketch->has_directive = strcmp (rules_key, "rules") == 0;
  return add_rules (self, json_object_get_member (object, rules_key), error);
}

gboolean
nf_read_json (const char *text, NfReading *reading, GError **error)
{
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (NfSketch) sketch = nf_sketch_new ();
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) n_members = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) open_places = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GError) failure = NULL;
  Reader self = { sketch, reading, places, n_members, open_places, .place = { 1, 1 } };

  g_autofree char *strict = nf_json_tidy (text, error);
  if (strict == NULL)
    return FALSE;
  g_object_connect (parser, "signal::object-start", on_start, &self, "signal::array-start",
                    on_start, &self, "signal::object-end", on_end, &self, "signal::array-end",
                    on_end, &self, "signal::object-member", on_member, &self, NULL);

  gboolean parsed = json_parser_load_from_data (parser, strict, -1, &failure);
  g_autofree char *repeated_key = self.repeated_key;
  if (!parsed)
    {
      g_autofree char *message = g_utf8_make_valid (failure->message, -1);
      g_auto (GStrv) parts =
          g_regex_split_simple ("^<data>:(\\d+):(\\d+): (?:Parse error: )?", message, 0, 0);
      gboolean has_place = g_strv_length (parts) == 4;
      NfPlace place = has_place
                          ? (NfPlace){ (guint) g_ascii_strtoull (parts[1], NULL, 10),
                                       MAX ((guint) g_ascii_strtoull (parts[2], NULL, 10), 1) }
                          : NF_NOWHERE;

      return nf_fail (error, NF_ERROR_INVALID, place, _ ("The JSON is broken: %s"),
                      has_place ? parts[3] : message);
    }
  if (repeated_key != NULL)
    return nf_fail (error, NF_ERROR_INVALID, self.repeated_at,
                    _ ("The key “%s” occurs twice. Put all its values under one key."),
                    repeated_key);
  if (!read_root (&self, json_parser_get_root (parser), error))
    return FALSE;
  if (sketch->rules->len == 0 && sketch->starts->len == 0)
    return nf_fail (error, NF_ERROR_INVALID, self.place, _ ("The file has no rules."));
  return nf_sketch_resolve (sketch, reading, error);
}
