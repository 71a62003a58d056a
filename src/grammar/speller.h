/* The spellings of spelling.h as borrowed strings, for filling in a sentence:
 *
 *   g_auto (NfSpeller) say = nf_speller (grammar);
 *   return g_strdup_printf (_("%s is new."), nf_say_rule (&say, rule)); */
#pragma once

#include "grammar/spelling.h"

typedef struct
{
  const NfSymbols *symbols;
  GPtrArray *strings;
} NfSpeller;

static inline NfSpeller
nf_speller (const NfGrammar *grammar)
{
  return (NfSpeller){ nf_grammar_symbols (grammar), g_ptr_array_new_with_free_func (g_free) };
}

static inline void
nf_speller_clear (NfSpeller *self)
{
  g_ptr_array_unref (self->strings);
}

/* Takes over @text, and lends it back. */
static inline const char *
nf_say (const NfSpeller *self, char *text)
{
  g_ptr_array_add (self->strings, text);
  return text;
}

static inline const char *
nf_say_symbol (const NfSpeller *self, NfSymbol symbol)
{
  return nf_say (self, nf_spell_symbol (self->symbols, symbol));
}

static inline const char *
nf_say_string (const NfSpeller *self, NfString string)
{
  return nf_say (self, nf_spell_string (self->symbols, string));
}

static inline const char *
nf_say_rule (const NfSpeller *self, const NfRule *rule)
{
  return nf_say (self, nf_spell_rule (self->symbols, rule));
}

static inline const char *
nf_say_list (const NfSpeller *self, const GArray *symbols)
{
  return nf_say (self, nf_spell_list (self->symbols, nf_string_of (symbols)));
}

static inline const char *
nf_say_set (const NfSpeller *self, const GArray *symbols)
{
  return nf_say (self, nf_spell_set (self->symbols, nf_string_of (symbols)));
}

/* @rules holds `const NfRule *`. */
static inline const char *
nf_say_rules (const NfSpeller *self, const GPtrArray *rules)
{
  return nf_say (self,
                 nf_spell_rules (self->symbols,
                                 (NfRules){ (const NfRule *const *) rules->pdata, rules->len }));
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NfSpeller, nf_speller_clear)
