/* The longest that the main loop is held, in milliseconds, while a user works on the grammar in
 * NORMALFORM_BENCH_FILE. That is the time between two polls, drawing included. */
#include "app/driver.h"
#include "app/editor/editor-private.h"
#include "app/window-private.h"

static gint64 left_poll, longest;

static int
timed_poll (GPollFD *descriptors, guint n_descriptors, int timeout)
{
  longest = MAX (longest, left_poll > 0 ? g_get_monotonic_time () - left_poll : 0);

  int result = g_poll (descriptors, n_descriptors, timeout);
  left_poll = g_get_monotonic_time ();
  return result;
}

static void
begin (void)
{
  longest = left_poll = 0;
}

static void
report (const char *what)
{
  g_print ("figure %s %.1f\n", what, (double) longest / 1000);
  begin ();
}

static void
measure (void)
{
  NfWindow *window = open_window (g_getenv ("NORMALFORM_BENCH_FILE"));

  g_main_context_set_poll_func (NULL, timed_poll);
  click_at (GTK_WIDGET (window->editor->list), 0.5, "5");
  begin ();
  for (guint i = 0; i < 3; i++)
    {
      click_at (GTK_WIDGET (window->editor->list), 0.5, "--repeat 15 --delay 30 5");
      click_at (GTK_WIDGET (window->step_panel), 0.3, "--repeat 15 --delay 30 5");
    }
  report ("scrolling");
  for (guint i = 0; i < 7; i++)
    press ("alt+Right alt+Down");
  report ("stage");
  press ("alt+Left alt+Left alt+Left alt+Left alt+Left ctrl+Return");
  begin ();
  for (guint i = 0; i < 4; i++)
    type (i % 2 == 0 ? "ab" : " |");
  report ("typing");
  close_all_windows ();
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  g_test_add_func ("/bench/window", measure);
  return g_test_run ();
}
