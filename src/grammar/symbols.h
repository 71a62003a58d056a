/* Names interned as small integers.
 *
 * A table is filled by one builder and never changes afterwards. A step that needs fresh names
 * lays a new table over its input's, so a symbol means the same in every stage of a conversion. */
#pragma once

#include <glib.h>

/* The lowest bit is the symbol's NfKind, so a terminal and a nonterminal can share a name. */
typedef guint32 NfSymbol;

#define NF_NO_SYMBOL G_MAXUINT32

typedef enum
{
  NF_NONTERMINAL,
  NF_TERMINAL
} NfKind;

typedef struct NfSymbols NfSymbols;

static inline NfKind
nf_symbol_kind (NfSymbol symbol)
{
  return (symbol & 1) ? NF_TERMINAL : NF_NONTERMINAL;
}

static inline gboolean
nf_is_terminal (NfSymbol symbol)
{
  return nf_symbol_kind (symbol) == NF_TERMINAL;
}

/* @base may be NULL. The caller owns the result. */
NfSymbols *nf_symbols_new (const NfSymbols *base);
NfSymbols *nf_symbols_ref (const NfSymbols *self);
void nf_symbols_unref (NfSymbols *self);

NfSymbol nf_symbols_intern (NfSymbols *self, NfKind kind, const char *name);

/* NF_NO_SYMBOL if there is none. */
NfSymbol nf_symbols_find (const NfSymbols *self, NfKind kind, const char *name);

/* The table owns the name. */
const char *nf_symbols_name (const NfSymbols *self, NfSymbol symbol);

guint nf_symbols_count (const NfSymbols *self, NfKind kind);

/* Greater than every symbol: the length of an array that is indexed by symbol. */
guint nf_symbols_bound (const NfSymbols *self);

/* Whether a step made the symbol, not the user. */
gboolean nf_symbols_is_fresh (const NfSymbols *self, NfSymbol symbol);

/* An array of NfSymbol, for the caller to own. */
GArray *nf_symbol_array_new (void);

static inline const NfSymbol *
nf_symbol_array_data (const GArray *array)
{
  return (const NfSymbol *) (const void *) array->data;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfSymbols, nf_symbols_unref)
