/* What an empty window offers: New, Open, Paste and the examples. */
#pragma once

#include <adwaita.h>

#define NF_TYPE_START_PAGE (nf_start_page_get_type ())
G_DECLARE_FINAL_TYPE (NfStartPage, nf_start_page, NF, START_PAGE, AdwBin)
