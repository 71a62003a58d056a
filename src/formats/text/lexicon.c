#include "formats/text/lexicon.h"

#define ARROW(spelling)                                                                            \
  {                                                                                                \
    spelling, NF_LEXEME_TOKEN, NF_TOKEN_ARROW, "->"                                                \
  }
#define BAR(spelling)                                                                              \
  {                                                                                                \
    spelling, NF_LEXEME_TOKEN, NF_TOKEN_BAR, "|"                                                   \
  }
#define EMPTY(spelling)                                                                            \
  {                                                                                                \
    spelling, NF_LEXEME_TOKEN, NF_TOKEN_EMPTY, "ε"                                                \
  }
#define SIGN(spelling, text)                                                                       \
  {                                                                                                \
    spelling, NF_LEXEME_TOKEN, NF_TOKEN_SIGN, text                                                 \
  }
#define WORD(spelling, text)                                                                       \
  {                                                                                                \
    spelling, NF_LEXEME_TOKEN, NF_TOKEN_WORD, text                                                 \
  }
#define ROLE(spelling, role)                                                                       \
  {                                                                                                \
    spelling, NF_LEXEME_##role, NF_TOKEN_ERASED, NULL                                              \
  }

/* A spelling stands before those that it begins with. U+F0xx is the Symbol font, as it comes out of
 * a PDF; `â†’` and `Îµ` are UTF-8 that was once taken for Windows-1252. */
/* clang-format off */
static const NfLexeme signs[] = {
  ARROW ("->"), BAR ("|"),
  { "::=", NF_LEXEME_TOKEN, NF_TOKEN_ARROW, "::=" }, { "⩴", NF_LEXEME_TOKEN, NF_TOKEN_ARROW, "::=" },
  { "∷=", NF_LEXEME_TOKEN, NF_TOKEN_ARROW, "::=" }, { ":=", NF_LEXEME_TOKEN, NF_TOKEN_ARROW, ":=" },
  { "≔", NF_LEXEME_TOKEN, NF_TOKEN_ARROW, ":=" }, { "<-", NF_LEXEME_TOKEN, NF_TOKEN_ARROW, "<-" },
  ARROW ("---->"), ARROW ("--->"), ARROW ("-->"), ARROW ("==>"), ARROW ("=>"),
  ARROW ("–>"), ARROW ("—>"), ARROW ("−>"), ARROW ("‑>"), ARROW ("‐>"), ARROW ("−→"), ARROW ("=⇒"),
  ARROW ("→"), ARROW ("⟶"), ARROW ("⇒"), ARROW ("⟹"), ARROW ("➔"), ARROW ("➝"), ARROW ("➞"),
  ARROW ("➜"), ARROW ("➡"), ARROW ("⇾"), ARROW ("⇨"), ARROW ("⭢"), ARROW ("🡪"), ARROW ("🡢"),
  ARROW ("🡒"), ARROW ("↦"), ARROW ("⟼"), ARROW ("￫"), ARROW ("\uF0AE"), ARROW ("\uF0DE"),
  ARROW ("\uF0E0"), ARROW ("\uF0E8"), ARROW ("â†’"), ARROW ("-&gt;"), ARROW ("&rarr;"),
  BAR ("∣"), BAR ("│"), BAR ("┃"), BAR ("¦"), BAR ("｜"), BAR ("ǀ"), BAR ("⏐"), BAR ("⎪"),
  BAR ("⎮"), BAR ("❘"), BAR ("\uF07C"), BAR ("\uF0BD"), BAR ("\uF0E7"), BAR ("\uF0EF"),
  EMPTY ("\uF065"), EMPTY ("\uF06C"), EMPTY ("Îµ"), EMPTY ("&epsilon;"), EMPTY ("%empty"),
  SIGN ("\uF07B", "{"), SIGN ("\uF07D", "}"), SIGN ("\uF0CE", "∈"), SIGN ("–", "-"), SIGN ("—", "-"),
  SIGN ("−", "-"), SIGN ("‑", "-"), SIGN ("‐", "-"), SIGN ("∗", "*"), SIGN ("，", ","), SIGN ("；", ";"),
  SIGN ("：", ":"), SIGN ("（", "("), SIGN ("）", ")"),
  ROLE ("&nbsp;", BLANK), ROLE ("\u200B", NOTHING), ROLE ("\u200C", NOTHING), ROLE ("\u200D", NOTHING),
  ROLE ("\u200E", NOTHING), ROLE ("\u200F", NOTHING), ROLE ("\u2060", NOTHING), ROLE ("\uFEFF", NOTHING),
  ROLE ("\u00AD", NOTHING), ROLE ("\uFE0F", NOTHING), ROLE ("\x1A", NOTHING),
};

static const NfLexeme commands[] = {
  ARROW ("\\to"), ARROW ("\\rightarrow"), ARROW ("\\longrightarrow"), ARROW ("\\Rightarrow"),
  ARROW ("\\Longrightarrow"), ARROW ("\\implies"), ARROW ("\\mapsto"), ARROW ("\\rarr"),
  ARROW ("\\textrightarrow"), BAR ("\\mid"), BAR ("\\vert"), BAR ("\\|"), BAR ("\\textbar"),
  EMPTY ("\\epsilon"), EMPTY ("\\varepsilon"), EMPTY ("\\eps"), WORD ("\\lambda", "λ"),
  WORD ("\\Lambda", "Λ"), WORD ("\\Sigma", "Σ"), WORD ("\\alpha", "α"), WORD ("\\beta", "β"),
  WORD ("\\gamma", "γ"), WORD ("\\delta", "δ"), WORD ("\\sigma", "σ"), WORD ("\\_", "_"),
  SIGN ("\\{", "{"), SIGN ("\\}", "}"), SIGN ("\\lbrace", "{"), SIGN ("\\rbrace", "}"),
  SIGN ("\\$", "$"), SIGN ("\\#", "#"), SIGN ("\\&", "&"), SIGN ("\\%", "%"), SIGN ("\\ast", "*"),
  SIGN ("\\times", "×"), SIGN ("\\cdot", "·"), SIGN ("\\div", "÷"), SIGN ("\\land", "∧"),
  SIGN ("\\wedge", "∧"), SIGN ("\\lor", "∨"), SIGN ("\\vee", "∨"), SIGN ("\\neg", "¬"),
  SIGN ("\\lnot", "¬"), SIGN ("\\cup", "∪"), SIGN ("\\cap", "∩"), SIGN ("\\in", "∈"),
  SIGN ("\\emptyset", "∅"), SIGN ("\\varnothing", "∅"), SIGN ("\\lt", "<"), SIGN ("\\gt", ">"),
  SIGN ("\\ldots", "…"), SIGN ("\\dots", "…"), SIGN ("\\cdots", "…"),
  { "\\\\", NF_LEXEME_TOKEN, NF_TOKEN_BREAK, "" }, { "\\newline", NF_LEXEME_TOKEN, NF_TOKEN_BREAK, "" },
  { "\\cr", NF_LEXEME_TOKEN, NF_TOKEN_BREAK, "" }, { "\\item", NF_LEXEME_TOKEN, NF_TOKEN_BREAK, "" },
  ROLE ("\\,", BLANK), ROLE ("\\;", BLANK), ROLE ("\\:", BLANK), ROLE ("\\ ", BLANK),
  ROLE ("\\space", BLANK), ROLE ("\\quad", BLANK), ROLE ("\\qquad", BLANK), ROLE ("\\enspace", BLANK),
  ROLE ("\\[", BLANK), ROLE ("\\]", BLANK), ROLE ("\\(", BLANK), ROLE ("\\)", BLANK),
  ROLE ("\\!", NOTHING), ROLE ("\\left", NOTHING), ROLE ("\\right", NOTHING), ROLE ("\\big", NOTHING),
  ROLE ("\\Big", NOTHING), ROLE ("\\displaystyle", NOTHING), ROLE ("\\nonumber", NOTHING),
  ROLE ("\\notag", NOTHING), ROLE ("\\allowbreak", NOTHING), ROLE ("\\hline", NOTHING),
  ROLE ("\\text", WRAPPER), ROLE ("\\mathrm", WRAPPER), ROLE ("\\mathit", WRAPPER),
  ROLE ("\\mathbf", WRAPPER), ROLE ("\\mathsf", WRAPPER), ROLE ("\\mathtt", WRAPPER),
  ROLE ("\\texttt", WRAPPER), ROLE ("\\textit", WRAPPER), ROLE ("\\textbf", WRAPPER),
  ROLE ("\\textrm", WRAPPER), ROLE ("\\mbox", WRAPPER), ROLE ("\\mathcal", WRAPPER),
  ROLE ("\\begin", ENVIRONMENT), ROLE ("\\end", ENVIRONMENT), ROLE ("\\tag", ENVIRONMENT),
  ROLE ("\\label", ENVIRONMENT), ROLE ("\\hspace", ENVIRONMENT), ROLE ("\\phantom", ENVIRONMENT),
  ROLE ("\\documentclass", ENVIRONMENT), ROLE ("\\usepackage", ENVIRONMENT),
};

static const char *const surely_empty[] = {
  "ε", "ϵ", "𝜀", "𝜖", "𝛆", "𝛜", "𝜺", "𝝐", "Ɛ", "ɛ", "ԑ", "Ԑ", "ℇ", "λ", "Λ", "ƛ", "𝜆", "𝛌", "epsilon",
  "Epsilon", "EPSILON", "eps", "Eps", "EPS", "lambda", "Lambda", "LAMBDA", "varepsilon", NULL
};

static const char *const perhaps_empty[] = {
  "e", "$", "&", "#", ".", "/", "^", "~", "_", "@", "!", "?", "∈", "∊", "€", "∧", "£", "є", "Є", "э",
  "ξ", "ℰ", "∅", "Ø", "ø", "□", "null", "NULL", "Null", "nil", "empty", "EMPTY", "Empty", "lamda",
  "lam", "epsilion", "eplison", NULL
};

static const char *const short_words[] = {
  "id", "if", "do", "or", "fi", "od", "in", "to", "of", "op", "is", "on", "an", "at", "by", "it", "he",
  "we", "me", "my", "no", "eq", "lt", "gt", "ID", "IF", "add", NULL
};
/* clang-format on */

const NfLexeme *
nf_lexicon_sign (const char *text)
{
  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (*signs[i].spelling == *text
        && strncmp (text, signs[i].spelling, strlen (signs[i].spelling)) == 0)
      return &signs[i];
  return NULL;
}

const NfLexeme *
nf_lexicon_command (const char *text)
{
  gsize length = 1 + MAX (strspn (text + 1, G_CSET_A_2_Z G_CSET_a_2_z), 1);

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (strlen (commands[i].spelling) == length
        && strncmp (text, commands[i].spelling, length) == 0)
      return &commands[i];
  return NULL;
}

static gboolean
is_among (const char *const *words, const char *text)
{
  for (; *words != NULL; words++)
    if (**words == *text && strcmp (*words, text) == 0)
      return TRUE;
  return FALSE;
}

NfEmptiness
nf_lexicon_emptiness (const char *text)
{
  if (is_among (surely_empty, text))
    return NF_EMPTY_SURELY;
  return is_among (perhaps_empty, text) ? NF_EMPTY_PERHAPS : NF_EMPTY_NEVER;
}

static gboolean
is_made_of (const char *text, const char *characters)
{
  return text[strspn (text, characters)] == '\0';
}

gboolean
nf_lexicon_is_word (const char *letters)
{
  g_autofree char *small = g_utf8_strdown (letters, -1);

  if (is_among (short_words, letters))
    return TRUE;
  if (g_utf8_strlen (small, -1) < 3 || is_made_of (small, "abcdef0123456789")
      || is_made_of (small, "abcuvwxyz"))
    return FALSE;
  return !g_str_is_ascii (small) || strpbrk (small, "aeiouy") != NULL || strcmp (small, "str") == 0
         || strcmp (small, "stmt") == 0;
}

char
nf_lexicon_latin_twin (gunichar letter)
{
  static const char foreign[] = "АВСЕНКМОРТХасеорхуΑΒΕΗΚΜΝΟΡΤΧΖο";
  static const char latin[] = "ABCEHKMOPTXaceopxyABEHKMNOPTXZo";
  const char *found = letter < 0x80 ? NULL : g_utf8_strchr (foreign, -1, letter);

  return found != NULL ? latin[g_utf8_pointer_to_offset (foreign, found)] : '\0';
}

gboolean
nf_is_name_character (gunichar c)
{
  if (c < 0x80)
    return g_ascii_isalnum (c) || c == '_';
  return (g_unichar_isalnum (c) || g_unichar_ismark (c)) && c != 0x01C0 /* a bar */ && c != 0xFE0F;
}
