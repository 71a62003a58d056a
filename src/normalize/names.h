/* Fresh nonterminals. A fresh name differs from every name that the conversion has used so far,
 * terminals and removed symbols included. */
#pragma once

#include "grammar/builder.h"
#include "normalize/options.h"

/* Set the first two fields and zero the rest. */
typedef struct
{
  NfBuilder *builder; /* borrowed */
  NfNaming naming;
  guint n_letters, n_terminals, n_pieces; /* how many names of each series were tried */
} NfNamer;

NfSymbol nf_namer_start (NfNamer *self);
NfSymbol nf_namer_for_terminal (NfNamer *self, NfSymbol terminal);
NfSymbol nf_namer_for_piece (NfNamer *self);
