/* Cuts a bare piece into symbols. Known names decide first, the longest one winning. Of the rest,
 * capitals are nonterminals, and a run of small letters is one terminal only if it reads as a word.
 */
#include "formats/text/lexicon.h"
#include "formats/text/resolver.h"
#include "grammar/array.h"

#include <glib/gi18n.h>

enum
{
  LONGEST_GLUED_NAME = 64
};

typedef struct
{
  NfResolver *resolver;
  const NfPiece *piece;
  GArray *symbols;
} Cutter;

static void
add (const Cutter *self, NfKind kind, const char *text, gsize length)
{
  g_autofree char *copy = text[length] != '\0' ? g_strndup (text, length) : NULL;
  NfSymbol symbol = nf_builder_symbol (self->resolver->builder, kind, copy != NULL ? copy : text);

  NF_ARRAY_PUSH (self->symbols, NfSymbol) = symbol;
}

static gboolean
guess (const Cutter *self, NfGuess question, gboolean likely, const char *text, gsize length)
{
  g_autofree char *subject = g_strndup (text, length);
  NfPlace place = self->piece->place;

  if (text - self->piece->text < LONGEST_GLUED_NAME)
    place.column += (guint) g_utf8_pointer_to_offset (self->piece->text, text);
  return nf_reading_guess (self->resolver->reading, question, likely, place, subject);
}

static gboolean
is_known (const NfResolver *self, const char *name, NfKind *kind)
{
  *kind = nf_resolver_has_name (self, name) ? NF_NONTERMINAL : NF_TERMINAL;
  return *kind == NF_NONTERMINAL || nf_sketch_knows_terminal (self->sketch, self->reading, name);
}

/* The length of the longest known name of at most @limit bytes at @text, or 0. */
static gsize
match_known (const NfResolver *self, const char *text, gsize limit, NfKind *kind)
{
  char name[LONGEST_GLUED_NAME + 1];
  gsize length = strnlen (text, MIN (MIN (limit, self->longest_name), LONGEST_GLUED_NAME));

  memcpy (name, text, length);
  for (; length > 0; length--)
    {
      name[length] = '\0';
      if ((text[length] & 0xC0) != 0x80 && is_known (self, name, kind))
        break;
    }
  return length;
}

static gboolean
is_lone (const NfResolver *self, const char *p)
{
  return g_hash_table_contains (self->lone, GUINT_TO_POINTER (g_utf8_get_char (p)));
}

static gboolean
is_epsilon (const char *p)
{
  char character[8] = { 0 };

  g_unichar_to_utf8 (g_utf8_get_char (p), character);
  return (*p & 0x80) && nf_lexicon_emptiness (character) == NF_EMPTY_SURELY;
}

static gsize
measure_character (const char *text)
{
  const char *p = g_utf8_next_char (text);

  while (g_unichar_ismark (g_utf8_get_char (p)))
    p = g_utf8_next_char (p);
  return (gsize) (p - text);
}

/* The kind of a name that is neither a left side nor declared. */
static NfKind
find_kind (const Cutter *self, const char *text, gsize length)
{
  const NfResolver *resolver = self->resolver;
  gboolean is_capital = g_unichar_isupper (g_utf8_get_char (text));
  gboolean is_token = is_capital && resolver->has_small_names
                      && !g_unichar_islower (g_utf8_get_char (g_utf8_next_char (text)));
  gboolean likely_terminal =
      resolver->has_quotes && resolver->has_small_names ? is_token : is_token || !is_capital;

  if (resolver->all_quoted)
    return NF_NONTERMINAL;
  if (resolver->only_angles || !g_unichar_isalpha (g_utf8_get_char (text)))
    return NF_TERMINAL;
  if (!nf_reading_is_told (resolver->reading, NF_GUESS_UNDEFINED))
    {
      if (!is_capital && (!resolver->has_quotes || !resolver->has_small_names))
        return NF_TERMINAL;
      if (is_capital && !is_token
          && (resolver->has_quotes || nf_measure_letter_name (text) == length))
        return NF_NONTERMINAL;
    }
  return guess (self, NF_GUESS_UNDEFINED, likely_terminal, text, length) ? NF_TERMINAL
                                                                         : NF_NONTERMINAL;
}

/* In `0S1`, with the names S and S1 and the terminal 1, the digit could belong either way. */
static gsize
settle_digits (const Cutter *self, const char *text, gsize known)
{
  const NfResolver *resolver = self->resolver;
  gsize letter = measure_character (text), whole = nf_measure_letter_name (text);
  NfKind kind;

  if (whole <= letter || known > whole)
    return MAX (known, letter);
  if (text[letter] == '(')
    return known > 0 ? known : letter;
  if (text[letter] != '.' && !g_ascii_isdigit (text[letter]))
    return known > letter + 1 ? known : whole;
  if (text[letter] == '.')
    return known == whole || (resolver->has_indices && known != letter) ? whole
                                                                        : MAX (known, letter);

  gboolean has_letter = match_known (resolver, text, letter, &kind) > 0;
  if (known == whole && !(has_letter && is_lone (resolver, text + letter) && !resolver->has_gaps))
    return whole;
  if (known == whole)
    {
      const char *first_left =
          resolver->sketch->rules->len > 0
              ? nf_sketch_piece (resolver->sketch, nf_sketch_rule (resolver->sketch, 0)->left, 0)
                    ->text
              : "";
      gboolean is_start = !resolver->reading->options->is_one_rule && strlen (first_left) == whole
                          && strncmp (first_left, text, whole) == 0;

      return guess (self, NF_GUESS_DIGITS, !is_start, text, whole) ? whole : letter;
    }

  gsize shorter = MAX (known, letter);
  if (!g_ascii_isdigit (text[shorter]) || is_lone (resolver, text + shorter)
      || !resolver->has_indices)
    return shorter;
  return known == 0 || guess (self, NF_GUESS_DIGITS, known > letter, text, whole) ? whole : shorter;
}

/* Whether a run of small letters or digits is one terminal. */
static gboolean
is_one_terminal (const Cutter *self, const char *text, gsize length)
{
  const NfResolver *resolver = self->resolver;
  g_autofree char *run = g_strndup (text, length);
  gboolean is_whole = length == strlen (self->piece->text) && !self->piece->glued, all_lone = TRUE,
           all_same = TRUE;

  for (const char *p = run; *p != '\0'; p = g_utf8_next_char (p))
    {
      char letter[8] = { 0 };

      g_unichar_to_utf8 (g_utf8_get_char (p), letter);
      all_lone &= is_lone (resolver, p)
                  || nf_sketch_knows_terminal (resolver->sketch, resolver->reading, letter);
      all_same &= g_str_has_prefix (run, letter);
    }

  gboolean is_spaced = resolver->has_gaps && !resolver->has_glue && is_whole,
           is_word = (!all_lone || is_spaced) && nf_lexicon_is_word (run);
  gboolean is_numbered =
      is_spaced && !all_lone && g_ascii_isalpha (*run) && g_ascii_isdigit (run[length - 1]);
  if (!nf_reading_is_told (resolver->reading, NF_GUESS_WORDS))
    {
      if (is_word && (resolver->only_angles ? is_whole : is_spaced && !all_lone))
        return TRUE;
      if (!is_word && (!is_spaced || all_same || run[strspn (run, "01")] == '\0'))
        return FALSE;
    }
  return guess (self, NF_GUESS_WORDS, is_word || is_numbered, text, length);
}

static gsize
measure_small_run (const NfResolver *self, const char *text)
{
  const char *p = text;
  NfKind kind;

  while (g_unichar_isalnum (g_utf8_get_char (p)) && !is_epsilon (p)
         && (self->only_angles || !g_unichar_isupper (g_utf8_get_char (p)))
         && !(p > text && self->has_small_names && match_known (self, p, G_MAXSIZE, &kind) > 0))
    p += measure_character (p);
  return (gsize) (p - text);
}

/* ε among other symbols adds nothing, while λ there is a terminal, as in the lambda calculus. */
static void
add_character (const Cutter *self, const char *text, gsize length)
{
  gboolean is_lambda = g_str_has_prefix (text, "λ") || g_str_has_prefix (text, "Λ");

  if (!is_epsilon (text) || (is_lambda && !guess (self, NF_GUESS_EMPTY_WORD, FALSE, text, length)))
    add (self, NF_TERMINAL, text, length);
}

/* Splits the first @size bytes of @text, in which a symbol is as a rule one character. */
static void
split_letters (const Cutter *self, const char *text, gsize size)
{
  const NfResolver *resolver = self->resolver;
  const char *split_until = text;

  for (const char *p = text, *end = text + size; p < end;)
    {
      NfKind kind = NF_TERMINAL;
      gsize known = match_known (resolver, p, (gsize) (end - p), &kind),
            length = measure_character (p);
      gsize run = p >= split_until && known <= length ? measure_small_run (resolver, p) : 0;

      split_until = MAX (split_until, p + run);
      if (run > length && is_one_terminal (self, p, run))
        add (self, NF_TERMINAL, p, length = run);
      else if (g_unichar_isupper (g_utf8_get_char (p)) && !resolver->only_angles
               && (known == 0 || kind == NF_NONTERMINAL) && !(known == 0 && is_epsilon (p)))
        add (self, NF_NONTERMINAL, p, length = settle_digits (self, p, known));
      else if (known > 0)
        add (self, kind, p, length = known);
      else
        add_character (self, p, length);
      p += length;
    }
}

static gsize
measure_identifier (const char *text)
{
  const char *p = text;

  while (nf_is_name_character (g_utf8_get_char (p))
         || (p > text && (*p == '\'' || (*p == '-' && g_ascii_isalpha (p[1]) && p - text > 1))))
    p = g_utf8_next_char (p);
  return (gsize) (p - text);
}

/* Whether known names cover @length bytes but for single letters, with a nonterminal among them. */
static gboolean
is_glued_names (const NfResolver *self, const char *text, gsize length)
{
  gboolean has_nonterminal = FALSE, after_letter = FALSE;

  for (gsize at = 0, step; at < length; at += step)
    {
      NfKind kind;

      step = match_known (self, text + at, length - at, &kind);
      has_nonterminal |=
          step > 0 && kind == NF_NONTERMINAL && (step > 2 || g_ascii_isupper (text[at]));
      if (step == 0
          && (after_letter
              || !(g_ascii_islower (text[at]) || g_ascii_isdigit (text[at]) || text[at] == '-')))
        return FALSE;
      after_letter = step == 0;
      step = MAX (step, 1);
    }
  return has_nonterminal;
}

/* Splits a piece in which a symbol is as a rule a whole word. */
static void
split_words (const Cutter *self, const char *text)
{
  const NfResolver *resolver = self->resolver;

  if (text[strspn (text, "<>=!:+-*/&.%^~")] == '\0')
    {
      add (self, NF_TERMINAL, text, strlen (text));
      return;
    }
  for (const char *p = text; *p != '\0';)
    {
      NfKind kind = NF_TERMINAL;
      gsize length = measure_identifier (p), known = match_known (resolver, p, G_MAXSIZE, &kind);

      if (known > 0 && known >= length)
        add (self, kind, p, length = known);
      else if (length <= measure_character (p) && !g_ascii_isalpha (*p))
        add_character (self, p, length = measure_character (p));
      else if (is_glued_names (resolver, p, length)
               && !guess (self, NF_GUESS_WORDS, FALSE, p, length))
        split_letters (self, p, length);
      else
        add (self, find_kind (self, p, length), p, length);
      p += length;
    }
}

/* Whether a piece among one-letter names is a long name after all, as in S → Noun 'runs'. */
static gboolean
is_stray_word (const Cutter *self, const char *text)
{
  const NfResolver *resolver = self->resolver;
  gsize length = strlen (text);

  if (resolver->only_angles || resolver->has_glue || measure_identifier (text) != length
      || nf_measure_letter_name (text) == length || !g_unichar_isupper (g_utf8_get_char (text)))
    return FALSE;
  return (resolver->has_quotes || (resolver->has_gaps && nf_lexicon_is_word (text)))
         && !is_glued_names (resolver, text, length);
}

/* `<S>` beside a bare left side S is more likely S between two terminals. */
static void
split_angled (const Cutter *self, const char *name)
{
  const NfResolver *resolver = self->resolver;
  gboolean in_doubt = nf_resolver_has_name (resolver, name)
                      && resolver->reading->format != NF_FORMAT_JSON && !resolver->has_quotes
                      && !resolver->only_angles
                      && resolver->sketch->declared[NF_NONTERMINAL]->len == 0
                      && resolver->reading->options->known[NF_NONTERMINAL] == NULL;
  gboolean are_terminals =
      in_doubt && guess (self, NF_GUESS_BRACKETS, !resolver->has_long_names, name, strlen (name));

  if (are_terminals)
    add (self, NF_TERMINAL, "<", 1);
  add (self, NF_NONTERMINAL, name, strlen (name));
  if (are_terminals)
    add (self, NF_TERMINAL, ">", 1);
}

void
nf_resolver_split (NfResolver *resolver, const NfPiece *piece, GArray *symbols)
{
  const Cutter self = { resolver, piece, symbols };
  const char *text = piece->text;
  NfKind kind;

  if (piece->kind == NF_PIECE_EMPTY)
    return;
  if (piece->kind == NF_PIECE_TERMINAL)
    add (&self, NF_TERMINAL, text, strlen (text));
  else if (piece->kind == NF_PIECE_NONTERMINAL)
    split_angled (&self, text);
  else if (is_known (resolver, text, &kind))
    add (&self, kind, text, strlen (text));
  else if (piece->kind == NF_PIECE_NAME || resolver->all_quoted || is_stray_word (&self, text))
    add (&self, find_kind (&self, text, strlen (text)), text, strlen (text));
  else if (resolver->has_long_names
           || (resolver->only_angles && text[strspn (text, "<>=!:")] == '\0'))
    split_words (&self, text);
  else
    split_letters (&self, text, strlen (text));
}
