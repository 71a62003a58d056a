/* The whole worked solution as a document. */
#pragma once

#include "normalize/conversion.h"

typedef enum
{
  NF_REPORT_MARKDOWN,
  NF_REPORT_LATEX,
  NF_REPORT_HTML,
  NF_N_REPORT_FORMATS,
  NF_REPORT_PLAIN = NF_N_REPORT_FORMATS
} NfReportFormat;

/* The names on the command line, by enum value and ending in NULL. */
extern const char *const nf_report_ids[];

/* @title and @notes may be empty. @conversion must have no error. The caller frees the text.
 * NF_REPORT_PLAIN has each explanation as a comment above its stage's rules. */
char *nf_write_report (NfReportFormat format, const NfConversion *conversion, const char *title,
                       const char *notes);
