/* Appending in inner loops, where the call to memcpy() in g_array_append_val() takes a tenth of a
 * conversion. */
#pragma once

#include <glib.h>

static inline gpointer
nf_array_grow (GArray *array, gsize element_size)
{
  g_array_set_size (array, array->len + 1);
  return array->data + (array->len - 1) * element_size;
}

/* The new last element, to be assigned to. */
#define NF_ARRAY_PUSH(array, Type) (*(Type *) nf_array_grow (array, sizeof (Type)))
