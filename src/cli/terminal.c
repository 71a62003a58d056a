/* All output passes through here, so that none of it mixes with the line of progress. A thread
 * draws that line, and so it goes on counting inside one long step. */
#include "cli/cli.h"

#include <unistd.h>

enum
{
  QUIET_US = G_USEC_PER_SEC / 2,
  TICK_US = G_USEC_PER_SEC / 5
};

#define WIPE "\r\033[K"
#define WRAP_OFF "\033[?7l"
#define WRAP_ON "\033[?7h"

static GMutex lock;
static char activity[256];
static gboolean is_shown, is_mid_line;

static void
wipe (void)
{
  if (is_shown)
    (void) fputs (WIPE, stderr);
  is_shown = FALSE;
}

static gpointer
draw (gpointer unused)
{
  gint64 began = g_get_monotonic_time ();

  for (g_usleep (QUIET_US);; g_usleep (TICK_US))
    {
      G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
      if (*activity == '\0' || is_mid_line)
        continue;

      /* Translators: what the program is doing, and for how many seconds it has run. */
      g_autofree char *line = g_strdup_printf (
          _ ("%s (%u s)"), activity, (guint) ((g_get_monotonic_time () - began) / G_USEC_PER_SEC));
      (void) fprintf (stderr, WIPE WRAP_OFF "%s" WRAP_ON, line);
      is_shown = TRUE;
    }
  return NULL;
}

static gboolean
has_terminal (void)
{
  static enum { UNKNOWN, ABSENT, PRESENT } terminal;

  if (terminal == UNKNOWN)
    {
      terminal =
          isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0 ? PRESENT : ABSENT;
      if (terminal == PRESENT)
        g_thread_unref (g_thread_new ("progress", draw, NULL));
    }
  return terminal == PRESENT;
}

void
nf_cli_progress (const char *message)
{
  if (!has_terminal ())
    return;

  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
  g_strlcpy (activity, message != NULL ? message : "", sizeof activity);
  for (char *p = activity; *p != '\0'; p++)
    if (g_ascii_iscntrl (*p))
      *p = ' ';
  if (message == NULL)
    wipe ();
}

gboolean
nf_cli_emit (FILE *stream, const char *text)
{
  if (*text == '\0')
    return TRUE;

  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
  wipe ();
  is_mid_line = !g_str_has_suffix (text, "\n");
  return fputs (text, stream) >= 0 && fflush (stream) == 0;
}
