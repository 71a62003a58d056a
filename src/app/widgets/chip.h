/* A string of symbols that can be pointed at: a right side, a left side or a key of the palette. */
#pragma once

#include "grammar/symbol-set.h"

#include <gtk/gtk.h>

#define NF_TYPE_CHIP (nf_chip_get_type ())
G_DECLARE_FINAL_TYPE (NfChip, nf_chip, NF, CHIP, GtkWidget)

#define NF_NONE G_MAXUINT

typedef enum
{
  NF_CHIP_PLAIN,
  NF_CHIP_ADDED,   /* with a plus sign */
  NF_CHIP_REMOVED, /* struck through */
  NF_CHIP_BLANK,   /* still to be filled in */
  NF_CHIP_SET,     /* with commas, and a dash if it is empty */
} NfChipLook;

/* Nonterminals that are not in @sound, unless that is NULL, get a wavy line. Nothing is kept. */
void nf_chip_show (NfChip *self, const NfSymbols *symbols, NfString string, NfChipLook look,
                   const NfSymbolSet *sound);

/* Before the symbol @gap, or NF_NONE for no caret. */
void nf_chip_set_caret (NfChip *self, guint gap);

/* The symbol at a point, or NF_NONE, and in @gap the nearest gap between symbols. */
guint nf_chip_locate (NfChip *self, double x, double y, guint *gap);
