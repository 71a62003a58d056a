#include "grammar/symbols.h"

typedef struct
{
  guint first; /* how many of this kind the tables below hold */
  GPtrArray *names;
  GHashTable *by_name; /* name → symbol + 1 */
} Shelf;

struct NfSymbols
{
  NfSymbols *base;
  GStringChunk *text;
  Shelf shelves[2];
};

guint
nf_symbols_count (const NfSymbols *self, NfKind kind)
{
  return self->shelves[kind].first + self->shelves[kind].names->len;
}

NfSymbols *
nf_symbols_new (const NfSymbols *base)
{
  NfSymbols *self = g_atomic_rc_box_new0 (NfSymbols);

  self->base = base != NULL ? nf_symbols_ref (base) : NULL;
  self->text = g_string_chunk_new (1024);
  for (NfKind kind = NF_NONTERMINAL; kind <= NF_TERMINAL; kind++)
    self->shelves[kind] = (Shelf){ base != NULL ? nf_symbols_count (base, kind) : 0,
                                   g_ptr_array_new (), g_hash_table_new (g_str_hash, g_str_equal) };
  return self;
}

NfSymbols *
nf_symbols_ref (const NfSymbols *self)
{
  return g_atomic_rc_box_acquire ((gpointer) self);
}

static void
clear (gpointer data)
{
  NfSymbols *self = data;

  for (NfKind kind = NF_NONTERMINAL; kind <= NF_TERMINAL; kind++)
    {
      g_ptr_array_unref (self->shelves[kind].names);
      g_hash_table_unref (self->shelves[kind].by_name);
    }
  g_string_chunk_free (self->text);
  g_clear_pointer (&self->base, nf_symbols_unref);
}

void
nf_symbols_unref (NfSymbols *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

NfSymbol
nf_symbols_find (const NfSymbols *self, NfKind kind, const char *name)
{
  for (; self != NULL; self = self->base)
    {
      gconstpointer found = g_hash_table_lookup (self->shelves[kind].by_name, name);
      if (found != NULL)
        return GPOINTER_TO_UINT (found) - 1;
    }
  return NF_NO_SYMBOL;
}

NfSymbol
nf_symbols_intern (NfSymbols *self, NfKind kind, const char *name)
{
  NfSymbol symbol = nf_symbols_find (self, kind, name);
  if (symbol != NF_NO_SYMBOL)
    return symbol;

  char *copy = g_string_chunk_insert (self->text, name);
  symbol = nf_symbols_count (self, kind) << 1 | kind;
  g_ptr_array_add (self->shelves[kind].names, copy);
  g_hash_table_insert (self->shelves[kind].by_name, copy, GUINT_TO_POINTER (symbol + 1));
  return symbol;
}

static const NfSymbols *
table_of (const NfSymbols *self, NfSymbol symbol)
{
  while (symbol >> 1 < self->shelves[nf_symbol_kind (symbol)].first)
    self = self->base;
  return self;
}

const char *
nf_symbols_name (const NfSymbols *self, NfSymbol symbol)
{
  const Shelf *shelf = &table_of (self, symbol)->shelves[nf_symbol_kind (symbol)];
  return g_ptr_array_index (shelf->names, (symbol >> 1) - shelf->first);
}

guint
nf_symbols_bound (const NfSymbols *self)
{
  return 2 * MAX (nf_symbols_count (self, NF_NONTERMINAL), nf_symbols_count (self, NF_TERMINAL));
}

gboolean
nf_symbols_is_fresh (const NfSymbols *self, NfSymbol symbol)
{
  return table_of (self, symbol)->base != NULL;
}

GArray *
nf_symbol_array_new (void)
{
  return g_array_sized_new (FALSE, FALSE, sizeof (NfSymbol), 4);
}
