#include "app/widgets/chip-line.h"

#include "app/widgets/helpers.h"
#include "grammar/spelling.h"

enum
{
  BAR_WIDTH = 7
};

struct _NfChipLine
{
  GtkWidget parent_instance;
  GPtrArray *chips;
  NfLineKind kind;
  gboolean is_active;
  PangoLayout *arrow; /* only in a head */
};

G_DEFINE_FINAL_TYPE (NfChipLine, nf_chip_line, GTK_TYPE_WIDGET)

static guint pressed_signal;

guint
nf_chip_line_length (NfChipLine *self)
{
  return self->chips->len;
}

NfChip *
nf_chip_line_chip (NfChipLine *self, guint index)
{
  return g_ptr_array_index (self->chips, index);
}

void
nf_chip_line_set_length (NfChipLine *self, guint n_chips)
{
  while (self->chips->len > n_chips)
    gtk_widget_unparent (g_ptr_array_steal_index (self->chips, self->chips->len - 1));
  while (self->chips->len < n_chips)
    {
      GtkWidget *chip = g_object_new (NF_TYPE_CHIP, "focusable", self->is_active, NULL);

      gtk_widget_set_parent (chip, GTK_WIDGET (self));
      g_ptr_array_add (self->chips, chip);
    }
}

void
nf_chip_line_show_head (NfChipLine *self, const NfSymbols *symbols, NfString left)
{
  g_autofree char *spoken = nf_spell_string (symbols, left);

  nf_chip_line_set_length (self, 1);
  nf_chip_show (nf_chip_line_chip (self, 0), symbols, left, NF_CHIP_PLAIN, NULL);
  nf_widget_set_spoken (g_ptr_array_index (self->chips, 0), spoken);
}

static int
measure_arrow (const NfChipLine *self)
{
  int width = 0;

  if (self->arrow != NULL)
    pango_layout_get_pixel_size (self->arrow, &width, NULL);
  return width;
}

/* Gives the height that the chips need in @width, and places them if @allocates. */
static int
flow (NfChipLine *self, int width, gboolean allocates)
{
  int bar = self->kind == NF_LINE_BARS ? BAR_WIDTH : 0, x = 0, y = 0, line_height = 0;

  width -= measure_arrow (self);
  for (guint i = 0; i < self->chips->len; i++)
    {
      GtkWidget *chip = g_ptr_array_index (self->chips, i);
      int least, chip_width, chip_height;

      gtk_widget_measure (chip, GTK_ORIENTATION_HORIZONTAL, -1, &least, &chip_width, NULL, NULL);
      chip_width =
          MAX (least, self->kind >= NF_LINE_CELL
                          ? width
                          : MIN (chip_width, width - (i + 1 < self->chips->len ? bar : 0)));
      gtk_widget_measure (chip, GTK_ORIENTATION_VERTICAL, chip_width, NULL, &chip_height, NULL,
                          NULL);
      if (x > 0 && x + chip_width > width)
        {
          y += line_height;
          x = line_height = 0;
        }
      if (allocates)
        gtk_widget_size_allocate (
            chip,
            &(GtkAllocation){ x, y, chip_width,
                              self->kind == NF_LINE_CELL
                                  ? MAX (chip_height, gtk_widget_get_height (GTK_WIDGET (self)))
                                  : chip_height },
            -1);
      x += chip_width + bar;
      line_height = MAX (line_height, chip_height);
    }
  return y + line_height;
}

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline)
{
  NfChipLine *self = NF_CHIP_LINE (widget);
  int least = 0, whole = 0;

  for (guint i = 0; i < self->chips->len; i++)
    {
      int chip_least, chip_width;

      gtk_widget_measure (g_ptr_array_index (self->chips, i), GTK_ORIENTATION_HORIZONTAL, -1,
                          &chip_least, &chip_width, NULL, NULL);
      least = MAX (least, chip_least);
      whole += chip_width + (i > 0 && self->kind == NF_LINE_BARS ? BAR_WIDTH : 0);
    }
  if (self->kind >= NF_LINE_CELL && self->chips->len > 0)
    {
      /* Wider ones wrap. The limit goes with the height of a line, and so with the zoom. */
      int line_height;

      gtk_widget_measure (g_ptr_array_index (self->chips, 0), GTK_ORIENTATION_VERTICAL, whole, NULL,
                          &line_height, NULL, NULL);
      least = whole =
          MIN (whole, line_height * (self->kind == NF_LINE_HEAD ? 6 : 3)) + measure_arrow (self);
    }
  *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                 ? whole
                 : flow (self, for_size >= 0 ? for_size : whole, FALSE);
  *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? least : *natural;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  flow (NF_CHIP_LINE (widget), width, TRUE);
}

static void
snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  NfChipLine *self = NF_CHIP_LINE (widget);
  GdkRGBA color;

  GTK_WIDGET_CLASS (nf_chip_line_parent_class)->snapshot (widget, snapshot);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &color);
  color.alpha *= 0.55F;
  for (guint i = 0; i + 1 < self->chips->len && self->kind == NF_LINE_BARS; i++)
    {
      GtkAllocation box;

      gtk_widget_get_allocation (g_ptr_array_index (self->chips, i), &box);
      gtk_snapshot_append_color (snapshot, &color,
                                 &GRAPHENE_RECT_INIT ((float) (box.x + box.width) + 3,
                                                      (float) box.y + 4, 1,
                                                      (float) box.height - 8));
    }
  if (self->arrow == NULL)
    return;
  gtk_snapshot_translate (
      snapshot,
      &GRAPHENE_POINT_INIT ((float) (gtk_widget_get_width (widget) - measure_arrow (self)), 2));
  gtk_snapshot_append_layout (snapshot, self->arrow, &color);
}

gboolean
nf_chip_line_locate (NfChipLine *self, GtkWidget *from, double x, double y, NfPress *press)
{
  for (guint i = 0; i < self->chips->len && gtk_widget_get_mapped (GTK_WIDGET (self)); i++)
    {
      GtkWidget *chip = g_ptr_array_index (self->chips, i);
      double chip_x, chip_y;

      if (gtk_widget_translate_coordinates (from, chip, x, y, &chip_x, &chip_y)
          && gtk_widget_contains (chip, chip_x, chip_y))
        {
          *press = (NfPress){ .line = self, .chip = i };
          press->symbol = nf_chip_locate (NF_CHIP (chip), chip_x, chip_y, &press->gap);
          return TRUE;
        }
    }
  return FALSE;
}

guint
nf_chip_line_focused (NfChipLine *self)
{
  guint index;

  return g_ptr_array_find (self->chips, gtk_widget_get_focus_child (GTK_WIDGET (self)), &index)
             ? index
             : NF_NONE;
}

/* On release, so that a drag is no click. */
static void
on_released (NfChipLine *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  NfPress press;

  if (!nf_chip_line_locate (self, GTK_WIDGET (self), x, y, &press))
    return;
  press.kind = gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_SECONDARY
                   ? NF_PRESS_MENU
               : n_presses == 2 ? NF_PRESS_DOUBLE
                                : NF_PRESS_CLICK;
  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  g_signal_emit (self, pressed_signal, 0, &press);
}

static gboolean
on_key (GtkWidget *widget, GVariant *kind, gpointer data)
{
  NfPress press = { g_variant_get_uint32 (kind), NF_CHIP_LINE (widget),
                    nf_chip_line_focused (NF_CHIP_LINE (widget)), NF_NONE, NF_NONE };

  if (press.chip != NF_NONE)
    g_signal_emit (widget, pressed_signal, 0, &press);
  return press.chip != NF_NONE;
}

void
nf_chip_line_activate (NfChipLine *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  self->is_active = TRUE;
  gtk_widget_add_css_class (GTK_WIDGET (self), "active");
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
}

NfChipLine *
nf_chip_line_new (NfLineKind kind)
{
  NfChipLine *self = g_object_new (NF_TYPE_CHIP_LINE, "valign",
                                   kind == NF_LINE_CELL ? GTK_ALIGN_FILL : GTK_ALIGN_START, NULL);

  self->kind = kind;
  if (kind == NF_LINE_HEAD)
    {
      gtk_widget_add_css_class (GTK_WIDGET (self), "head");
      self->arrow = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
      pango_layout_set_markup (
          self->arrow, "<span size='120%' font_family='DejaVu Serif,serif'>→\u2009</span>", -1);
    }
  return self;
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return NF_CHIP_LINE (widget)->kind >= NF_LINE_CELL ? GTK_SIZE_REQUEST_CONSTANT_SIZE
                                                     : GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
dispose (GObject *object)
{
  nf_chip_line_set_length (NF_CHIP_LINE (object), 0);
  G_OBJECT_CLASS (nf_chip_line_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (NF_CHIP_LINE (object)->chips);
  g_clear_object (&NF_CHIP_LINE (object)->arrow);
  G_OBJECT_CLASS (nf_chip_line_parent_class)->finalize (object);
}

static void
nf_chip_line_class_init (NfChipLineClass *class)
{
  static const struct
  {
    guint key;
    GdkModifierType modifiers;
    NfPressKind kind;
  } keys[] = {
    { GDK_KEY_Return, 0, NF_PRESS_KEY },
    { GDK_KEY_KP_Enter, 0, NF_PRESS_KEY },
    { GDK_KEY_space, 0, NF_PRESS_KEY },
    { GDK_KEY_Menu, 0, NF_PRESS_MENU },
    { GDK_KEY_F10, GDK_SHIFT_MASK, NF_PRESS_MENU },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  widget_class->measure = measure;
  widget_class->size_allocate = size_allocate;
  widget_class->snapshot = snapshot;
  widget_class->get_request_mode = get_request_mode;
  gtk_widget_class_set_css_name (widget_class, "chipline");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_widget_class_add_binding (widget_class, keys[i].key, keys[i].modifiers, on_key, "u",
                                  keys[i].kind);
  pressed_signal = g_signal_new ("pressed", NF_TYPE_CHIP_LINE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
nf_chip_line_init (NfChipLine *self)
{
  self->chips = g_ptr_array_new ();
}
