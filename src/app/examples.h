/* The projects that come with the program. */
#pragma once

#include "project/project.h"

/* Ends in NULL. */
extern const char *const nf_example_ids[];

/* With its title and notes translated; NULL for an unknown @id. The caller owns the result. */
NfProject *nf_example_load (const char *id);
