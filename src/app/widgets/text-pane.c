#include "app/widgets/text-pane.h"

#include "app/widgets/helpers.h"

struct _NfTextPane
{
  GtkBox parent_instance;
  GtkTextView *view;
  GtkWidget *placeholder;
  GtkLabel *messages;
  gboolean is_changed;
};

G_DEFINE_FINAL_TYPE (NfTextPane, nf_text_pane, GTK_TYPE_BOX)

static guint typed_signal;

char *
nf_text_pane_get_text (NfTextPane *self)
{
  char *text;

  g_object_get (gtk_text_view_get_buffer (self->view), "text", &text, NULL);
  return text;
}

void
nf_text_pane_set_text (NfTextPane *self, const char *text)
{
  g_autofree char *old = nf_text_pane_get_text (self);

  if (g_str_equal (old, text))
    return;
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->view), text, -1);
  self->is_changed = FALSE;
}

void
nf_text_pane_set_messages (NfTextPane *self, const GPtrArray *messages)
{
  g_autofree char *text = messages != NULL ? nf_join_lines (messages) : NULL;

  nf_label_offer (self->messages, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->messages), text);
}

static void
on_changed (NfTextPane *self, GtkTextBuffer *buffer)
{
  self->is_changed = TRUE;
  gtk_widget_set_visible (self->placeholder, gtk_text_buffer_get_char_count (buffer) == 0);
}

static void
on_action_ended (NfTextPane *self)
{
  if (self->is_changed)
    g_signal_emit (self, typed_signal, 0);
  self->is_changed = FALSE;
}

static void
nf_text_pane_class_init (NfTextPaneClass *class)
{
  NF_TEMPLATE ("text-pane");
  NF_CHILD (NfTextPane, view);
  NF_CHILD (NfTextPane, placeholder);
  NF_CHILD (NfTextPane, messages);
  typed_signal = g_signal_new ("typed", NF_TYPE_TEXT_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
nf_text_pane_init (NfTextPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* The project's own history covers this text. */
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);
  gtk_text_buffer_set_enable_undo (buffer, FALSE);
  g_signal_connect_object (buffer, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "end-user-action", G_CALLBACK (on_action_ended), self,
                           G_CONNECT_SWAPPED);
}
