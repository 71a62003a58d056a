/* One step of a conversion: a pure function from a context-free grammar to another with the same
 * language. */
#pragma once

#include "normalize/options.h"
#include "normalize/trace.h"

#include <gio/gio.h>

/* The caller owns the result, and *@trace if @trace is not NULL. */
NfGrammar *nf_step_apply (NfStep step, const NfGrammar *grammar, const NfOptions *options,
                          NfTrace **trace, GCancellable *cancellable, GError **error);

/* Static. The label is a word or two; the title is an instruction. Both are translated. */
const char *nf_step_id (NfStep step);
const char *nf_step_label (NfStep step);
const char *nf_step_title (NfStep step);
