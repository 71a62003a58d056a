/* Between a sheet and the keyboard: rows, or the whole sheet, as text and back. */
#pragma once

#include "formats/reading.h"
#include "project/sheet.h"

/* Text that reads back as the row's sides in @sheet. The caller frees both. */
void nf_sheet_spell_row (const NfSheet *sheet, guint index, char **left, char **right);

/* A copy of @sheet in which row @index is what was typed, or is unfinished and says why. A whole
 * rule may be typed on either side. The caller owns the result. */
NfSheet *nf_sheet_type_row (const NfSheet *sheet, guint index, const char *left, const char *right);

/* The caller frees it. */
char *nf_sheet_to_text (const NfSheet *sheet);

/* Never fails: a line that cannot be read becomes an unfinished row. Problems and guesses are
 * added to @messages, which must free its strings. The caller owns the result. */
NfSheet *nf_sheet_new_from_text (const char *text, const NfReadOptions *options,
                                 GPtrArray *messages);
