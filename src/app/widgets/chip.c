#include "app/widgets/chip.h"

#include "app/widgets/helpers.h"
#include "app/widgets/typeset.h"
#include "grammar/spelling.h"

enum
{
  MOST_SHOWN = 120,
  MOST_IN_SET = 8
};

typedef struct
{
  guint from, to;
} Bytes;

struct _NfChip
{
  GtkWidget parent_instance;
  PangoLayout *layout;
  char *markup[2]; /* for a light and a dark background */
  gboolean is_dark;
  GArray *bytes; /* of Bytes: where each symbol is in the layout's text */
  guint caret;
  GtkRequisition unwrapped;
  guint measured_serial; /* of the font, when that was measured; 0 if the text has changed */
};

G_DEFINE_FINAL_TYPE (NfChip, nf_chip, GTK_TYPE_WIDGET)

static void
apply_markup (NfChip *self)
{
  self->is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  pango_layout_set_markup (
      self->layout, self->markup[self->is_dark] != NULL ? self->markup[self->is_dark] : "", -1);
  self->measured_serial = 0;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static char *
typeset (NfChip *self, const NfSymbols *symbols, NfString string, NfChipLook look,
         const NfSymbolSet *sound, gboolean on_dark)
{
  NfString shown = { string.at,
                     MIN (string.length, look == NF_CHIP_SET ? MOST_IN_SET : MOST_SHOWN) };
  const char *gap = look == NF_CHIP_SET ? ", " : "\u200A";
  GString *markup =
      g_string_new (look == NF_CHIP_REMOVED ? "<s>"
                    : look == NF_CHIP_ADDED ? "<span size='75%' weight='bold' rise='1000'>+</span>"
                                            : "");
  guint at = look == NF_CHIP_ADDED;

  for (guint i = 0; i < shown.length && look != NF_CHIP_SET; i++)
    if (g_utf8_strlen (nf_symbols_name (symbols, shown.at[i]), 8) > 1)
      gap = " ";
  g_array_set_size (self->bytes, shown.length);
  for (guint i = 0; i < shown.length; i++)
    {
      gboolean is_flawed =
          sound != NULL && !nf_is_terminal (shown.at[i]) && !nf_symbol_set_has (sound, shown.at[i]);
      guint from = at + (i > 0 ? (guint) strlen (gap) : 0);

      g_string_append (g_string_append (markup, i > 0 ? gap : ""),
                       is_flawed ? "<span underline='error' underline_color='#e66100'>" : "");
      at = from + (guint) nf_typeset_symbol (markup, symbols, shown.at[i], on_dark);
      g_string_append (markup, is_flawed ? "</span>" : "");
      g_array_index (self->bytes, Bytes, i) = (Bytes){ from, at };
    }
  if (string.length == 0 && (look == NF_CHIP_BLANK || look == NF_CHIP_SET))
    g_string_append (markup, look == NF_CHIP_SET ? "–" : " ");
  else if (string.length == 0)
    nf_typeset_empty_word (markup);
  g_string_append (g_string_append (markup, shown.length < string.length ? " …" : ""),
                   look == NF_CHIP_REMOVED ? "</s>" : "");

  /* A hyphen at a break would pass for a part of the name. */
  g_string_append (g_string_prepend (markup, "<span insert_hyphens='false'>"), "</span>");
  return g_string_free (markup, FALSE);
}

void
nf_chip_show (NfChip *self, const NfSymbols *symbols, NfString string, NfChipLook look,
              const NfSymbolSet *sound)
{
  g_autofree char *light = typeset (self, symbols, string, look, sound, FALSE);

  if (g_strcmp0 (light, self->markup[0]) == 0)
    return;
  g_free (self->markup[0]);
  g_free (self->markup[1]);
  self->markup[0] = g_steal_pointer (&light);
  self->markup[1] = typeset (self, symbols, string, look, sound, TRUE);
  apply_markup (self);
  nf_widget_set_style (GTK_WIDGET (self), "added", look == NF_CHIP_ADDED);
  nf_widget_set_style (GTK_WIDGET (self), "removed", look == NF_CHIP_REMOVED);
  nf_widget_set_style (GTK_WIDGET (self), "blank", look == NF_CHIP_BLANK);
}

void
nf_chip_set_caret (NfChip *self, guint gap)
{
  if (gap == self->caret)
    return;
  self->caret = gap;
  nf_widget_set_style (GTK_WIDGET (self), "has-caret", gap != NF_NONE);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* Wraps the text to @room, or not at all if that is negative, and gives its size. Any change of the
 * layout's width sets the text anew, so the size on one line is kept. */
static GtkRequisition
fit (NfChip *self, int room)
{
  guint serial = pango_context_get_serial (pango_layout_get_context (self->layout));
  GtkRequisition size;

  if (serial != self->measured_serial)
    {
      pango_layout_set_width (self->layout, -1);
      pango_layout_get_pixel_size (self->layout, &self->unwrapped.width, &self->unwrapped.height);
      self->measured_serial = serial;
    }
  if (room < 0 || room >= self->unwrapped.width)
    return self->unwrapped;
  pango_layout_set_width (self->layout, room * PANGO_SCALE);
  pango_layout_get_pixel_size (self->layout, &size.width, &size.height);
  return size;
}

/* Sets the layout's width, and gives the offset that centres it. */
static graphene_point_t
place_layout (NfChip *self)
{
  int room = gtk_widget_get_width (GTK_WIDGET (self)), left = (room - fit (self, room).width) / 2;

  if (room >= self->unwrapped.width)
    pango_layout_set_width (self->layout, -1);
  return GRAPHENE_POINT_INIT ((float) left, 0);
}

guint
nf_chip_locate (NfChip *self, double x, double y, guint *gap)
{
  graphene_point_t origin = place_layout (self);
  int index, trailing;

  pango_layout_xy_to_index (self->layout, (int) ((x - origin.x) * PANGO_SCALE),
                            (int) (y * PANGO_SCALE), &index, &trailing);
  for (*gap = 0; *gap < self->bytes->len; ++*gap)
    {
      Bytes bytes = g_array_index (self->bytes, Bytes, *gap);
      guint symbol = *gap;

      if ((guint) index >= bytes.to && symbol + 1 < self->bytes->len)
        continue;
      *gap += 2 * (guint) (index + trailing) > bytes.from + bytes.to;
      return symbol;
    }
  return NF_NONE;
}

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline)
{
  enum
  {
    NARROWEST = 40
  };
  gboolean is_height = orientation == GTK_ORIENTATION_VERTICAL;
  GtkRequisition size = fit (NF_CHIP (widget), is_height ? for_size : -1);

  *natural = is_height ? size.height : size.width;
  *minimum = is_height ? size.height : MIN (size.width, NARROWEST);
}

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  NfChip *self = NF_CHIP (widget);
  GdkRGBA color;

  graphene_point_t origin = place_layout (self);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &color);
  gtk_snapshot_translate (snapshot, &origin);
  gtk_snapshot_append_layout (snapshot, self->layout, &color);
  if (self->caret == NF_NONE || self->bytes->len == 0)
    return;

  PangoRectangle caret;
  guint gap = MIN (self->caret, self->bytes->len);
  pango_layout_get_cursor_pos (self->layout,
                               (int) (gap > 0 ? g_array_index (self->bytes, Bytes, gap - 1).to : 0),
                               &caret, NULL);
  pango_extents_to_pixels (NULL, &caret);
  gtk_snapshot_append_color (
      snapshot, &color,
      &GRAPHENE_RECT_INIT ((float) caret.x, (float) caret.y, 1.5F, (float) caret.height));
}

static void
css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (nf_chip_parent_class)->css_changed (widget, change);
  if (NF_CHIP (widget)->is_dark != adw_style_manager_get_dark (adw_style_manager_get_default ()))
    apply_markup (NF_CHIP (widget));
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
finalize (GObject *object)
{
  NfChip *self = NF_CHIP (object);

  g_object_unref (self->layout);
  g_array_unref (self->bytes);
  g_free (self->markup[0]);
  g_free (self->markup[1]);
  G_OBJECT_CLASS (nf_chip_parent_class)->finalize (object);
}

static void
nf_chip_class_init (NfChipClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = finalize;
  widget_class->measure = measure;
  widget_class->snapshot = snapshot;
  widget_class->css_changed = css_changed;
  widget_class->get_request_mode = get_request_mode;
  gtk_widget_class_set_css_name (widget_class, "chip");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_BUTTON);
}

static void
nf_chip_init (NfChip *self)
{
  self->layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  self->bytes = g_array_new (FALSE, FALSE, sizeof (Bytes));
  self->caret = NF_NONE;
  pango_layout_set_wrap (self->layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_auto_dir (self->layout, FALSE);
}
