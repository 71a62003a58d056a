/* The spellings that people use, as tables. */
#pragma once

#include "formats/text/tokens.h"

typedef enum
{
  NF_LEXEME_TOKEN,
  NF_LEXEME_BLANK,
  NF_LEXEME_NOTHING,
  NF_LEXEME_WRAPPER,     /* `\mathrm`: its argument stays */
  NF_LEXEME_ENVIRONMENT, /* `\begin`: its arguments go with it */
} NfLexemeRole;

typedef struct
{
  const char *spelling;
  NfLexemeRole role;
  NfTokenKind kind;
  const char *text; /* of the token */
} NfLexeme;

/* The sign or the LaTeX command with which @text begins, or NULL. Static. */
const NfLexeme *nf_lexicon_sign (const char *text);
const NfLexeme *nf_lexicon_command (const char *text);

typedef enum
{
  NF_EMPTY_NEVER,
  NF_EMPTY_PERHAPS,
  NF_EMPTY_SURELY
} NfEmptiness;

/* Whether @text, as a whole alternative, spells the empty word. */
NfEmptiness nf_lexicon_emptiness (const char *text);

/* Whether a run of letters reads as a word (`id`, `while`), not as a string of terminals (`abba`).
 */
gboolean nf_lexicon_is_word (const char *letters);

/* The Latin letter that a Cyrillic or Greek one looks like, or 0. */
char nf_lexicon_latin_twin (gunichar letter);

/* Whether @c can be part of a word token, other than as a prime. */
gboolean nf_is_name_character (gunichar c);
