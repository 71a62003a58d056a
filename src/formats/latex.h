/* Users' text, made safe for pdflatex with no package but amsmath and amssymb. */
#pragma once

#include "grammar/symbols.h"

/* For text mode. A character that the standard fonts lack is shown by its code. Cyrillic is left
 * as it is with @keep_cyrillic, for a document that sets up a font for it. */
void nf_append_latex_text (GString *latex, const char *text, gboolean keep_cyrillic);

/* For math mode. */
void nf_append_latex_symbol (GString *latex, const NfSymbols *symbols, NfSymbol symbol);
