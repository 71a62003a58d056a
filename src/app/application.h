#pragma once

#include <adwaita.h>

#define NF_TYPE_APPLICATION (nf_application_get_type ())
G_DECLARE_FINAL_TYPE (NfApplication, nf_application, NF, APPLICATION, AdwApplication)

/* The caller owns the result. */
NfApplication *nf_application_new (void);
