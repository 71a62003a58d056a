/* Fresh grammars to practise on. */
#pragma once

#include "grammar/grammar.h"

typedef enum
{
  NF_LEVEL_EASY,
  NF_LEVEL_MEDIUM,
  NF_LEVEL_HARD,
  NF_N_LEVELS
} NfLevel;

/* The names on the command line, by enum value and ending in NULL. */
extern const char *const nf_level_ids[];

/* The same for a seed on every machine and in every release. The caller owns the result. */
NfGrammar *nf_exercise_new (guint64 seed, NfLevel level);
