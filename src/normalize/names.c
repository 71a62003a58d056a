#include "normalize/names.h"

enum
{
  N_CAPITALS = 26,
  LONGEST_READABLE_NAME = 24
};

typedef struct
{
  const char *before;
  const char *after;
} Pattern;

static const struct
{
  Pattern named_terminal, numbered_terminal, piece;
} styles[NF_N_NAMINGS] = {
  [NF_NAMES_INDEXED] = { { "T_", "" }, { "T", "" }, { "X", "" } },
  [NF_NAMES_DOTTED] = { { NULL, NULL }, { "Y.", "" }, { "X.", "" } },
  [NF_NAMES_JFLAP] = { { "B(", ")" }, { "B(", ")" }, { "D(", ")" } },
};

/* NF_NO_SYMBOL if the name is taken. */
static NfSymbol
claim (NfNamer *self, const char *name)
{
  const NfSymbols *symbols = nf_builder_symbols (self->builder);
  guint n_before = nf_symbols_count (symbols, NF_NONTERMINAL);

  if (nf_symbols_find (symbols, NF_TERMINAL, name) != NF_NO_SYMBOL)
    return NF_NO_SYMBOL;

  NfSymbol symbol = nf_builder_symbol (self->builder, NF_NONTERMINAL, name);
  return symbol >> 1 < n_before ? NF_NO_SYMBOL : symbol;
}

/* Gives the end of what it wrote. A stage can need a million names, and printf() is slow. */
static char *
write_number (char *to, guint number)
{
  char *end = to + 1;

  for (guint rest = number; rest >= 10; rest /= 10)
    end++;
  *end = '\0';
  for (char *digit = end; digit > to; number /= 10)
    *--digit = (char) ('0' + number % 10);
  return end;
}

static NfSymbol
claim_numbered (NfNamer *self, Pattern pattern, guint *last)
{
  NfSymbol symbol = NF_NO_SYMBOL;

  while (symbol == NF_NO_SYMBOL)
    {
      char name[32];

      g_stpcpy (write_number (g_stpcpy (name, pattern.before), ++*last), pattern.after);
      symbol = claim (self, name);
    }
  return symbol;
}

static NfSymbol
claim_letter (NfNamer *self)
{
  NfSymbol symbol = NF_NO_SYMBOL;

  for (; symbol == NF_NO_SYMBOL; self->n_letters++)
    {
      char name[32] = { (char) ('A' + self->n_letters % N_CAPITALS) };

      if (self->n_letters >= N_CAPITALS)
        write_number (name + 1, self->n_letters / N_CAPITALS);
      symbol = claim (self, name);
    }
  return symbol;
}

NfSymbol
nf_namer_start (NfNamer *self)
{
  NfSymbol symbol = claim (self, "S0");
  guint last = 0;

  return symbol != NF_NO_SYMBOL ? symbol : claim_numbered (self, (Pattern){ "S", "" }, &last);
}

/* Between JFLAP's parentheses a sign reads well too. */
static gboolean
is_readable (const char *name, NfNaming naming)
{
  if (g_utf8_strlen (name, -1) > LONGEST_READABLE_NAME)
    return FALSE;
  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (naming == NF_NAMES_JFLAP ? !g_unichar_isgraph (c) : !g_unichar_isalnum (c) && c != '_')
        return FALSE;
    }
  return TRUE;
}

NfSymbol
nf_namer_for_terminal (NfNamer *self, NfSymbol terminal)
{
  const char *terminal_name = nf_symbols_name (nf_builder_symbols (self->builder), terminal);
  Pattern named = styles[self->naming].named_terminal;

  if (self->naming == NF_NAMES_LETTERS)
    return claim_letter (self);
  if (named.before != NULL && is_readable (terminal_name, self->naming))
    {
      g_autofree char *name = g_strconcat (named.before, terminal_name, named.after, NULL);
      NfSymbol symbol = claim (self, name);

      if (symbol != NF_NO_SYMBOL)
        return symbol;
    }
  return claim_numbered (self, styles[self->naming].numbered_terminal, &self->n_terminals);
}

NfSymbol
nf_namer_for_piece (NfNamer *self)
{
  if (self->naming == NF_NAMES_LETTERS)
    return claim_letter (self);
  return claim_numbered (self, styles[self->naming].piece, &self->n_pieces);
}
