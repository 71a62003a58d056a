/* A seeded random walk through the real window. A plain list of the states so far is the oracle
 * for undo, redo and reopening. NORMALFORM_WALK_STEPS makes the walk longer. */
#include "app/driver.h"
#include "app/editor/editor-private.h"
#include "app/window-private.h"

#define PICK(list) ((list)[g_rand_int_range (self->random, 0, G_N_ELEMENTS (list))])

typedef struct
{
  GRand *random;
  const char *path;
  NfWindow *window;
  GPtrArray *past, *future; /* of states as text; the last of the past is the present */
} Walk;

static char *
describe (const Walk *self)
{
  return nf_project_write (nf_document_project (self->window->document), (NfBookmark){ 0, 0 });
}

static void
assert_present (const Walk *self)
{
  g_autofree char *state = describe (self);

  g_assert_cmpstr (state, ==, self->past->pdata[self->past->len - 1]);
  g_assert_true (self->window->editor->sheet
                 == nf_document_project (self->window->document)->sheet);
}

static void
record (Walk *self)
{
  g_ptr_array_add (self->past, describe (self));
  g_ptr_array_set_size (self->future, 0);
}

static void
run_editor_command (Walk *self)
{
  static const char *const commands[] = { "editor.add-alternative",
                                          "editor.insert-empty",
                                          "editor.backspace",
                                          "editor.set-start",
                                          "editor.switch-kind",
                                          "editor.delete-symbol",
                                          "editor.duplicate-alternative",
                                          "editor.delete-alternative",
                                          "editor.duplicate-rule",
                                          "editor.move-up",
                                          "editor.move-down",
                                          "editor.delete-rule",
                                          "editor.add-rule",
                                          "editor.delete-everywhere" };
  static const char *const names[] = { "S", "A", "B", "a", "b", "<&>" };
  NfEditor *editor = self->window->editor;
  const char *name = PICK (names);

  editor->subject = nf_name (g_ascii_isupper (*name) ? NF_NONTERMINAL : NF_TERMINAL, name);
  editor->subject_index = 0;
  if (editor->sheet->rows->len > 0)
    nf_editor_move_cursor (
        editor,
        nf_editor_end_of_row (
            editor, (guint) g_rand_int_range (self->random, 0, (int) editor->sheet->rows->len)));
  if (g_rand_boolean (self->random))
    nf_editor_insert (editor, editor->subject);
  else
    gtk_widget_activate_action (GTK_WIDGET (editor), PICK (commands), NULL);
}

static void
edit (Walk *self)
{
  static const char *const texts[] = { "aSb|A", "eps", "\"x", "B|", "SS|b" };
  static const char *const pipelines[] = { "hopcroft", "sipser", "compact" };
  g_autoptr (NfProject) before = nf_project_ref (nf_document_project (self->window->document));
  int choice = g_rand_int_range (self->random, 0, 8);

  if (choice == 0)
    gtk_widget_activate_action (GTK_WIDGET (self->window), "win.pipeline", "s", PICK (pipelines));
  else if (choice > 1)
    run_editor_command (self);
  else
    {
      press ("ctrl+Return");
      record (self);
      type (PICK (texts));
    }
  if (nf_document_project (self->window->document) != before)
    record (self);
}

static void
travel (Walk *self, const char *action, GPtrArray *from, GPtrArray *to, guint least)
{
  g_assert_cmpint (g_action_group_get_action_enabled (G_ACTION_GROUP (self->window), action), ==,
                   from->len > least);
  if (from->len <= least)
    return;
  g_action_group_activate_action (G_ACTION_GROUP (self->window), action, NULL);
  g_ptr_array_add (to, g_ptr_array_steal_index (from, from->len - 1));
}

static void
look_around (Walk *self)
{
  static const char *const views[] = { "steps", "steps", "words", "check", "practice" };
  static const char *const moves[] = { "next-stage", "next-stage", "next-move", "previous-move",
                                       "previous-stage" };

  gtk_widget_activate_action (GTK_WIDGET (self->window), "win.view", "s", PICK (views));
  gtk_widget_activate_action (GTK_WIDGET (self->window), "win.step", "s", PICK (moves));
}

static void
save_and_reopen (Walk *self)
{
  NfBookmark bookmark = nf_document_bookmark (self->window->document);

  press ("ctrl+s");
  g_assert_false (nf_document_is_modified (self->window->document));
  close_all_windows ();
  self->window = open_window (self->path);
  g_assert_cmpuint (nf_document_bookmark (self->window->document).stage, ==, bookmark.stage);
  g_ptr_array_remove_range (self->past, 0, self->past->len - 1);
  g_ptr_array_set_size (self->future, 0);
}

static void
test_nothing_is_lost (void)
{
  const char *steps = g_getenv ("NORMALFORM_WALK_STEPS");
  g_autofree char *path = scratch_file (
      "walk.nform",
      "<normalform version='1'><grammar/><word>ab</word><answer>S -> a</answer></normalform>");
  g_autoptr (GRand) random = g_rand_new_with_seed (12);
  g_autoptr (GPtrArray) past = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) future = g_ptr_array_new_with_free_func (g_free);
  Walk self = { random, path, open_window (path), past, future };

  record (&self);
  for (guint64 i = steps != NULL ? g_ascii_strtoull (steps, NULL, 10) : 150; i > 0; i--)
    {
      int choice = g_rand_int_range (random, 0, 40);

      if (choice < 22)
        edit (&self);
      else if (choice < 27)
        travel (&self, "undo", past, future, 1);
      else if (choice < 30)
        travel (&self, "redo", future, past, 0);
      else
        (choice < 39 ? look_around : save_and_reopen) (&self);
      settle ();
      assert_present (&self);
    }
  close_all_windows ();
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  g_test_add_func ("/walk/nothing-is-lost", test_nothing_is_lost);
  return g_test_run ();
}
