/* A grammar taken through a list of steps. */
#pragma once

#include "normalize/step.h"

/* Everything in it is borrowed from the conversion. */
typedef struct
{
  const NfGrammar *grammar;
  /* Stage 0 is the original, and has none of these. */
  const NfGrammar *before;
  const NfTrace *trace;
  NfStep step;
} NfStage;

/* Immutable and reference-counted. */
typedef struct NfConversion NfConversion;

/* Keeps every stage with its trace. If a step fails, the conversion has the stages before it and
 * the error. The caller owns the result. */
NfConversion *nf_conversion_new (const NfGrammar *grammar, const NfOptions *options,
                                 GCancellable *cancellable);
NfConversion *nf_conversion_ref (const NfConversion *self);
void nf_conversion_unref (NfConversion *self);

const NfOptions *nf_conversion_options (const NfConversion *self);

/* NULL if every step ran. */
const GError *nf_conversion_error (const NfConversion *self);

/* At least 1. */
guint nf_conversion_n_stages (const NfConversion *self);
const NfStage *nf_conversion_stage (const NfConversion *self, guint index);

/* The grammar of the last stage. */
const NfGrammar *nf_conversion_result (const NfConversion *self);

/* Called before each step, which counts from 0. */
typedef void (*NfStepNotify) (guint index, const NfOptions *options, gpointer data);

/* As nf_conversion_new(), telling @notify of each step. */
NfConversion *nf_conversion_new_watched (const NfGrammar *grammar, const NfOptions *options,
                                         NfStepNotify notify, gpointer data,
                                         GCancellable *cancellable);

/* Only the result, in less time and memory. @notify may be NULL. The caller owns the grammar. */
NfGrammar *nf_convert (const NfGrammar *grammar, const NfOptions *options, NfStepNotify notify,
                       gpointer data, GCancellable *cancellable, GError **error);

/* A normal form for a CYK table: @grammar itself if it is one, else by @options if they give one,
 * else by a pipeline that always does. The caller owns the grammar. */
NfGrammar *nf_convert_for_table (const NfGrammar *grammar, const NfOptions *options,
                                 GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NfConversion, nf_conversion_unref)
