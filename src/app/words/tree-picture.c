#include "app/words/tree-picture.h"

#include "app/widgets/typeset.h"

#include <cairo-svg.h>
#include <math.h>

enum
{
  LEVEL_HEIGHT = 50,
  LABEL_HEIGHT = 24,
  GAP = 16,
  MARGIN = 16,
  FONT_PIXELS = 18
};

/* A node has a strip as wide as its label or its children together, whichever is more. */
typedef struct
{
  double width, children_width, left, filled, x, first_x, last_x;
  guint level;
} Strip;

struct NfTreePicture
{
  NfTree *tree;
  Strip *strips;
  graphene_size_t size;
};

static PangoLayout *
create_layout (cairo_t *cairo)
{
  PangoLayout *layout = pango_cairo_create_layout (cairo);
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_absolute_size (font, FONT_PIXELS * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  return layout;
}

/* Gives the label's width. */
static int
set_label (const NfTreePicture *self, PangoLayout *layout, guint index, gboolean on_dark)
{
  g_autoptr (GString) markup = g_string_new (NULL);
  NfSymbol symbol = nf_tree_node (self->tree, index)->symbol;
  int width;

  if (symbol == NF_NO_SYMBOL)
    nf_typeset_empty_word (markup);
  else
    nf_typeset_symbol (markup, nf_grammar_symbols (self->tree->grammar), symbol, on_dark);
  pango_layout_set_markup (layout, markup->str, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

NfTreePicture *
nf_tree_picture_new (NfTree *tree)
{
  NfTreePicture *self = g_new (NfTreePicture, 1);
  cairo_surface_t *scratch = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 1, 1);
  cairo_t *cairo = cairo_create (scratch);
  g_autoptr (PangoLayout) layout = create_layout (cairo);
  guint n_nodes = tree->nodes->len, depth = 0;
  Strip *strips = g_new0 (Strip, n_nodes);

  *self = (NfTreePicture){ tree, strips };
  for (guint i = n_nodes; i-- > 0;)
    {
      double own = set_label (self, layout, i, FALSE) + GAP;

      strips[i].width = MAX (own, strips[i].children_width);
      if (i > 0)
        strips[nf_tree_node (tree, i)->parent].children_width += strips[i].width;
      depth = MAX (depth, nf_tree_node (tree, i)->depth);
    }
  for (guint i = 0; i < n_nodes; i++)
    {
      Strip *parent = &strips[nf_tree_node (tree, i)->parent];

      strips[i].left =
          i == 0 ? MARGIN
                 : parent->left + (parent->width - parent->children_width) / 2 + parent->filled;
      parent->filled += i > 0 ? strips[i].width : 0;
    }
  for (guint i = n_nodes; i-- > 0;)
    {
      const NfTreeNode *node = nf_tree_node (tree, i);

      /* The terminals stand in one row, where they read as the word. */
      strips[i].level =
          node->symbol != NF_NO_SYMBOL && nf_is_terminal (node->symbol) ? depth : node->depth;
      strips[i].x = node->n_children == 0 || strips[i].width > strips[i].children_width
                        ? strips[i].left + strips[i].width / 2
                        : (strips[i].first_x + strips[i].last_x) / 2;
      strips[node->parent].first_x = strips[i].x;
      strips[node->parent].last_x = MAX (strips[node->parent].last_x, strips[i].x);
    }
  self->size = GRAPHENE_SIZE_INIT ((float) strips[0].width + 2 * MARGIN,
                                   (float) (depth * LEVEL_HEIGHT + LABEL_HEIGHT + 2 * MARGIN));
  cairo_destroy (cairo);
  cairo_surface_destroy (scratch);
  return self;
}

void
nf_tree_picture_free (NfTreePicture *self)
{
  nf_tree_free (self->tree);
  g_free (self->strips);
  g_free (self);
}

graphene_size_t
nf_tree_picture_size (const NfTreePicture *self)
{
  return self->size;
}

void
nf_tree_picture_draw (const NfTreePicture *self, cairo_t *cairo, gboolean on_dark)
{
  g_autoptr (PangoLayout) layout = create_layout (cairo);
  double ink = on_dark ? 1 : 0.1;

  cairo_set_line_width (cairo, 1.3);
  cairo_set_line_join (cairo, CAIRO_LINE_JOIN_ROUND);
  for (guint i = 0; i < self->tree->nodes->len; i++)
    {
      const Strip *strip = &self->strips[i],
                  *parent = &self->strips[nf_tree_node (self->tree, i)->parent];
      double top = MARGIN + (double) strip->level * LEVEL_HEIGHT;

      if (i > 0)
        {
          cairo_set_source_rgba (cairo, ink, ink, ink, 0.45);
          cairo_move_to (cairo, parent->x,
                         MARGIN + (double) parent->level * LEVEL_HEIGHT + LABEL_HEIGHT);
          cairo_line_to (cairo, strip->x, MARGIN + (double) (parent->level + 1) * LEVEL_HEIGHT - 2);
          cairo_line_to (cairo, strip->x, top - 2);
          cairo_stroke (cairo);
        }
      cairo_set_source_rgb (cairo, ink, ink, ink);
      cairo_move_to (cairo, strip->x - set_label (self, layout, i, on_dark) / 2.0, top);
      pango_cairo_show_layout (cairo, layout);
      cairo_new_path (cairo);
    }
}

static cairo_status_t
collect (void *content, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (content, data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *
nf_tree_picture_render (const NfTreePicture *self, gboolean as_png)
{
  const double most_pixels = 4e7, longest_side = 30000;
  g_autoptr (GByteArray) content = g_byte_array_new ();
  double width = self->size.width, height = self->size.height,
         scale = as_png ? MIN (MIN (2, sqrt (most_pixels / (width * height))),
                               longest_side / MAX (width, height))
                        : 1;
  cairo_surface_t *surface =
      as_png ? cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) ceil (width * scale),
                                           (int) ceil (height * scale))
             : cairo_svg_surface_create_for_stream (collect, content, width, height);
  cairo_t *cairo = cairo_create (surface);

  cairo_set_source_rgb (cairo, 1, 1, 1);
  cairo_paint (cairo);
  cairo_scale (cairo, scale, scale);
  nf_tree_picture_draw (self, cairo, FALSE);
  cairo_destroy (cairo);

  gboolean is_made = (as_png ? cairo_surface_write_to_png_stream (surface, collect, content)
                             : cairo_surface_status (surface))
                     == CAIRO_STATUS_SUCCESS;
  cairo_surface_destroy (surface);
  return is_made ? g_byte_array_free_to_bytes (g_steal_pointer (&content)) : NULL;
}
