#include "project/row.h"

#include "grammar/array.h"

/* Names are few, and are kept for as long as the program runs. */
static GMutex lock;
static NfSymbols *names;

NfName
nf_name (NfKind kind, const char *text)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);

  if (names == NULL)
    {
      names = nf_symbols_new (NULL);
      nf_symbols_intern (names, NF_NONTERMINAL, "");
    }
  return nf_symbols_intern (names, NF_NONTERMINAL, text) | kind;
}

const char *
nf_name_text (NfName name)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);

  return nf_symbols_name (names, name & ~(NfName) NF_TERMINAL);
}

GArray *
nf_names_of (const NfGrammar *grammar, NfString string)
{
  GArray *result = g_array_set_size (nf_symbol_array_new (), string.length);

  for (guint i = 0; i < string.length; i++)
    g_array_index (result, NfName, i) = nf_name_of (grammar, string.at[i]);
  return result;
}

NfRow *
nf_row_new (void)
{
  NfRow *self = g_atomic_rc_box_new0 (NfRow);

  self->left = nf_symbol_array_new ();
  self->rights = g_ptr_array_new_with_free_func (nf_array_release);
  return self;
}

NfRow *
nf_row_copy (const NfRow *self)
{
  NfRow *copy = nf_row_new ();

  g_array_append_vals (copy->left, self->left->data, self->left->len);
  for (guint i = 0; i < self->rights->len; i++)
    g_ptr_array_add (copy->rights,
                     self->rights->pdata[i] != NULL ? g_array_ref (self->rights->pdata[i]) : NULL);
  return copy;
}

NfRow *
nf_row_ref (const NfRow *self)
{
  return g_atomic_rc_box_acquire ((gpointer) self);
}

static void
clear (gpointer data)
{
  NfRow *self = data;

  g_array_unref (self->left);
  g_ptr_array_unref (self->rights);
  g_free (self->typed_left);
  g_free (self->typed_right);
  g_free (self->problem);
}

void
nf_row_unref (NfRow *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

NfName
nf_row_head (const NfRow *self)
{
  return self->left->len == 1
                 && nf_name_kind (g_array_index (self->left, NfName, 0)) == NF_NONTERMINAL
             ? g_array_index (self->left, NfName, 0)
             : 0;
}

gboolean
nf_row_uses (const NfRow *self, NfName name)
{
  for (guint i = 0; i < self->rights->len; i++)
    if (nf_row_right (self, i) != NULL
        && nf_string_contains (nf_string_of (nf_row_right (self, i)), name))
      return TRUE;
  return nf_string_contains (nf_string_of (self->left), name);
}
