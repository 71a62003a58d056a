/* What a report asks of a markup language. All text that is passed in is plain, and is escaped. */
#pragma once

#include "normalize/trace.h"

typedef enum
{
  NF_ITEM_PLAIN,
  NF_ITEM_ADDED,
  NF_ITEM_REMOVED,
  NF_ITEM_PASSED,
  NF_ITEM_FAILED
} NfItemKind;

/* What goes before and after a text. */
typedef struct
{
  const char *open, *close;
} NfTags;

typedef struct
{
  void (*escape) (GString *out, const char *text);
  /* Puts a beginning and an end around the finished body. May be NULL. */
  void (*wrap) (GString *out, const char *title);
  /* @trace, which may be NULL, tells which rules are new. */
  void (*grammar) (GString *out, const NfGrammar *grammar, const NfTrace *trace);
  NfTags headings[3], paragraph, list, items[NF_ITEM_FAILED + 1];
} NfMarkup;

extern const NfMarkup nf_markup_markdown, nf_markup_latex, nf_markup_html, nf_markup_plain;
