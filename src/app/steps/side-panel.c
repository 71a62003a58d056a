#include "app/steps/side-panel.h"

#include "app/widgets/helpers.h"
#include "grammar/speller.h"

enum
{
  LONGEST_LINE = 80
};

struct _NfSidePanel
{
  AdwBin parent_instance;
  GtkScrolledWindow *scroller;
  GtkBox *lines;
};

G_DEFINE_FINAL_TYPE (NfSidePanel, nf_side_panel, ADW_TYPE_BIN)

/* Takes over @text. */
static GtkWidget *
add_line (GtkBox *box, char *text, const char *style)
{
  g_autofree char *whole = text;
  g_autofree char *shown = nf_shorten (whole, LONGEST_LINE);
  GtkWidget *label = nf_label_new (shown, style);

  gtk_label_set_max_width_chars (GTK_LABEL (label), 20);
  gtk_widget_set_hexpand (label, TRUE);
  gtk_box_append (box, label);
  return label;
}

void
nf_side_panel_show_boards (NfSidePanel *self, const GPtrArray *boards, guint n_left_out,
                           guint n_rounds, gboolean is_growing)
{
  nf_widget_empty (GTK_WIDGET (self->lines));
  gtk_widget_set_visible (GTK_WIDGET (self), boards->len > 0);
  gtk_widget_set_size_request (GTK_WIDGET (self), 190, -1);
  for (guint i = 0; i < boards->len && n_rounds > 0; i++)
    {
      const NfBoard *board = g_ptr_array_index (boards, i);
      guint round = 0;

      gtk_widget_set_margin_top (add_line (self->lines, nf_board_title (board), "caption-heading"),
                                 i > 0 ? 8 : 0);
      for (; round < MIN (board->n_rounds, NF_MOST_SHOWN_ROUNDS) && n_rounds > 0; round++)
        {
          GtkWidget *line = add_line (self->lines, nf_board_spell_round (board, round), "formula");

          nf_widget_set_style (line, "current", --n_rounds == 0 && is_growing);
        }
      if (round == NF_MOST_SHOWN_ROUNDS && round < board->n_rounds)
        add_line (self->lines, g_strdup (_ ("The later rounds are left out.")), "caption");
      if (round == MIN (board->n_rounds, NF_MOST_SHOWN_ROUNDS)
          && board->kind != NF_BOARD_UNIT_REACH)
        add_line (self->lines, nf_board_conclusion (board), "caption");
    }
  if (n_left_out > 0 && !is_growing)
    add_line (self->lines, g_strdup (_ ("The sets of the other nonterminals are left out.")),
              "caption");
}

void
nf_side_panel_show_checklist (NfSidePanel *self, const NfGrammar *grammar,
                              const NfChecklist *checklist)
{
  g_auto (NfSpeller) say = nf_speller (grammar);

  nf_widget_empty (GTK_WIDGET (self->lines));
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_set_size_request (GTK_WIDGET (self), 270, -1);
  add_line (self->lines, g_strdup (_ ("Checklist")), "caption-heading");
  for (NfCheck check = 0; check < NF_N_CHECKS; check++)
    {
      gboolean passes = checklist->offenders[check]->len == 0;
      const char *style = passes ? "success" : check <= NF_CHECK_NO_UNITS ? "error" : "dim-label";
      GtkBox *row = g_object_new (GTK_TYPE_BOX, "spacing", 8, "margin-top", 2, NULL);
      GtkBox *texts = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
      GtkWidget *icon = g_object_new (GTK_TYPE_IMAGE, "icon-name",
                                      passes ? "object-select-symbolic" : "window-close-symbolic",
                                      "valign", GTK_ALIGN_START, "margin-top", 2, "css-classes",
                                      (const char *[]){ style, NULL }, NULL);

      nf_widget_set_spoken (icon, passes ? _ ("Holds") : _ ("Does not hold"));
      add_line (texts, g_strdup (nf_check_title (check)), NULL);
      if (!passes)
        gtk_widget_add_css_class (
            add_line (texts, g_strdup (nf_say_rules (&say, checklist->offenders[check])),
                      "caption"),
            style);
      gtk_box_append (row, icon);
      gtk_box_append (row, GTK_WIDGET (texts));
      gtk_box_append (self->lines, GTK_WIDGET (row));
    }
}

/* A set that grows is followed to its end. */
static void
on_extent_changed (NfSidePanel *self, GtkAdjustment *adjustment)
{
  for (GtkWidget *line = gtk_widget_get_last_child (GTK_WIDGET (self->lines)); line != NULL;
       line = gtk_widget_get_prev_sibling (line))
    if (gtk_widget_has_css_class (line, "current"))
      gtk_adjustment_set_value (adjustment, gtk_adjustment_get_upper (adjustment));
}

static void
nf_side_panel_class_init (NfSidePanelClass *class)
{
}

static void
nf_side_panel_init (NfSidePanel *self)
{
  self->lines = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                              "css-classes", (const char *[]){ "side", NULL }, NULL);
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                 "child", self->lines, NULL);
  g_object_set (self, "child", self->scroller, "hexpand", FALSE, "overflow", GTK_OVERFLOW_HIDDEN,
                NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "card");
  g_signal_connect_object (gtk_scrolled_window_get_vadjustment (self->scroller), "changed",
                           G_CALLBACK (on_extent_changed), self, G_CONNECT_SWAPPED);
}
