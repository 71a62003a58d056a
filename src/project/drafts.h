/* Unsaved work, kept on disk in case of a crash.
 *
 * A draft is a project file in the user's state folder, beside a key file that says where it came
 * from. The running program holds a lock on that one, so a draft with no lock was left behind. */
#pragma once

#include "project/document.h"
#include "project/project-file.h"

#define NF_TYPE_DRAFT (nf_draft_get_type ())
G_DECLARE_FINAL_TYPE (NfDraft, nf_draft, NF, DRAFT, GObject)

/* Writes a draft of @document a second after an edit, which later edits do not postpone, and
 * removes it once the work is saved. Emits "outcome" with a message after a failure, and with NULL
 * after a success. */
NfDraft *nf_draft_new (NfDocument *document);

/* Removes the draft for good: the user has given up the work. */
void nf_draft_discard (NfDraft *self);

/* A draft that was left behind, locked for the caller. */
typedef struct NfOrphan NfOrphan;

/* The caller owns the array, which frees the orphans. */
GPtrArray *nf_orphans_find (void);

/* Borrowed. */
const char *nf_orphan_name (const NfOrphan *self);

/* Loads the work into the draft's document, as modified. The draft takes over the orphan's files.
 */
gboolean nf_draft_adopt (NfDraft *self, NfOrphan *orphan, GError **error);
void nf_orphan_discard (NfOrphan *self);
