/* What the editor's parts share. */
#pragma once

#include "app/editor/editor.h"
#include "app/widgets/chip-line.h"
#include "app/widgets/helpers.h"
#include "app/widgets/list.h"
#include "app/widgets/text-pane.h"
#include "app/widgets/worker.h"
#include "project/edits.h"

#define NF_TYPE_PALETTE (nf_palette_get_type ())
G_DECLARE_FINAL_TYPE (NfPalette, nf_palette, NF, PALETTE, GtkBox)

#define NF_TYPE_RULE_ROW (nf_rule_row_get_type ())
G_DECLARE_FINAL_TYPE (NfRuleRow, nf_rule_row, NF, RULE_ROW, GtkBox)

#define NF_NO_SPOT ((NfSpot){ NF_NONE, 0, 0 })

struct _NfEditor
{
  GtkBox parent_instance;
  GtkStack *panes;
  NfList *list;
  GtkLabel *placeholder, *status;
  NfTextPane *text_pane;
  NfPalette *palette;
  NfWorker *worker;

  NfSheet *sheet;
  /* NULL while marks are hidden, and for a grammar that is not context-free. */
  NfSymbolSet *nullable, *productive, *reachable;
  gboolean hides_marks;
  char *filter;
  GArray *shown; /* the indices of the rows that pass the filter */

  NfSpot cursor;       /* where the palette inserts, and what commands act on */
  NfName subject;      /* the symbol of the open context menu, or 0 */
  guint subject_index; /* its place at the cursor, or NF_NONE */
  guint typing;        /* the row that is open for typing, or NF_NONE */
  gpointer group;      /* of the keystrokes so far */
};

/* Takes over @sheet. With @is_keystroke, it is undone together with the keystrokes before it. */
void nf_editor_commit (NfEditor *self, NfSheet *sheet, gboolean is_keystroke);

/* Ends any typing, moves the cursor, and gives it the focus. */
void nf_editor_move_cursor (NfEditor *self, NfSpot spot);

/* Opens a row for typing, with @text, which may be NULL, typed at its end. */
void nf_editor_type_in (NfEditor *self, guint row, const char *text);

/* The gap after the last symbol of a row. */
NfSpot nf_editor_end_of_row (const NfEditor *self, guint row);

/* editor-actions.c */
void nf_editor_install_actions (GtkWidgetClass *class);
void nf_editor_insert (NfEditor *self, NfName name);

/* For the rule at the cursor if @in_rule, and for the symbol @name if it is not 0. */
void nf_editor_show_menu (NfEditor *self, GtkWidget *at, gboolean in_rule, NfName name,
                          guint index);

/* dragging.c. What is dragged: a symbol of the palette, or a part of a row. */
typedef enum
{
  NF_CARGO_NAME,
  NF_CARGO_SYMBOL,
  NF_CARGO_RIGHT,
  NF_CARGO_ROW
} NfCargoKind;

typedef struct
{
  NfCargoKind kind;
  NfName name;
  NfSpot spot;
} NfCargo;

/* The caller owns the result. @chip is shown under the pointer. */
GdkContentProvider *nf_cargo_offer (NfCargo cargo, GtkDragSource *source, NfChip *chip);
void nf_rule_row_enable_dragging (NfRuleRow *row, NfEditor *editor);

GtkWidget *nf_rule_row_new (NfEditor *editor);
void nf_rule_row_fill (NfRuleRow *self, guint index);
void nf_rule_row_focus (NfRuleRow *self, const char *typed);

/* The place in the sheet at a point of the row: a gap in a side, or with `index` NF_NONE, past the
 * last alternative. @press gets the details if it is on a chip, and a NULL line if not. */
NfSpot nf_rule_row_locate (NfRuleRow *self, double x, double y, NfPress *press);

void nf_palette_fill (NfPalette *self, NfEditor *editor);
