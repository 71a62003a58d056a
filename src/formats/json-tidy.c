#include "formats/json-tidy.h"

#include "formats/decode.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  char *text;
  struct
  {
    char *at;
    gboolean has_colon;
  } open[NF_MAX_NESTING];
  guint depth;
  char *last; /* the last character that counts, or NULL */
} Tidier;

/* Gives the closing quote, the end of the text, or NULL after an error. */
static char *
skip_string (const Tidier *self, char *opening, GError **error)
{
  char *p = opening + 1;

  for (; *p != '\0' && *p != *opening; p += *p == '\\' && p[1] != '\0' ? 2 : 1)
    if (*p == '\\' && strncmp (p, "\\u0000", 6) == 0)
      {
        nf_fail (error, NF_ERROR_INVALID, nf_place_in (self->text, p),
                 _ ("A name cannot hold the character U+0000."));
        return NULL;
      }
  return *p != '\0' ? p : p - 1;
}

static void
close_bracket (Tidier *self, char *p)
{
  char *opening = self->open[--self->depth].at;
  gboolean is_set =
      *opening == '{' && *p == '}' && !self->open[self->depth].has_colon && self->last != opening;

  if (*self->last == ',')
    *self->last = ' ';
  if (is_set || (*opening == '(' && *p == ')'))
    {
      *opening = '[';
      *p = ']';
    }
}

static gboolean
take (Tidier *self, char *p, GError **error)
{
  gboolean opens = *p == '{' || *p == '[' || *p == '(';

  if (self->depth == 0 && self->last != NULL)
    return nf_fail (error, NF_ERROR_INVALID, nf_place_in (self->text, p),
                    _ ("More text follows the end of the JSON."));
  if (self->depth == 0 && !opens)
    return nf_fail (error, NF_ERROR_INVALID, nf_place_in (self->text, p),
                    _ ("A grammar in JSON begins with a brace or a bracket."));
  if (opens && self->depth == NF_MAX_NESTING)
    return nf_fail (error, NF_ERROR_LIMIT, nf_place_in (self->text, p),
                    _ ("The file is nested deeper than the limit, which is 256 levels. A grammar "
                       "needs only a few."));
  if (*p == '/')
    return nf_fail (error, NF_ERROR_INVALID, nf_place_in (self->text, p),
                    _ ("A comment must begin with // or #."));

  if (opens)
    {
      self->open[self->depth].at = p;
      self->open[self->depth++].has_colon = FALSE;
    }
  else if (*p == '}' || *p == ']' || *p == ')')
    close_bracket (self, p);
  else if (*p == ':')
    self->open[self->depth - 1].has_colon = TRUE;
  return TRUE;
}

char *
nf_json_tidy (const char *text, GError **error)
{
  g_autofree char *copy = g_strdup (text);
  Tidier self = { .text = copy };

  for (char *p = copy; *p != '\0'; p++)
    {
      if (*p == '#' || *p == '`' || (*p == '/' && p[1] == '/'))
        memset (p, ' ', strcspn (p, "\n"));
      if (g_ascii_isspace (*p))
        continue;
      if (!take (&self, p, error)
          || ((*p == '"' || *p == '\'') && (p = skip_string (&self, p, error)) == NULL))
        return NULL;
      self.last = p;
    }
  if (self.last != NULL)
    return g_steal_pointer (&copy);
  nf_fail (error, NF_ERROR_INVALID, NF_NOWHERE, _ ("The file is empty."));
  return NULL;
}
