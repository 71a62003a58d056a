#include "project/storage.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static gboolean
fail_with (int number, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (number), g_strerror (number));
  return FALSE;
}

/* Closes @descriptor. Gives 0 or an error number. */
static int
write_all (int descriptor, GBytes *bytes, gboolean syncs)
{
  gsize left;
  const char *text = g_bytes_get_data (bytes, &left);
  int number = 0;

  while (left > 0 && number == 0)
    {
      gssize n_written = write (descriptor, text, left);

      if (n_written >= 0)
        text += n_written, left -= (gsize) n_written;
      else if (errno != EINTR)
        number = errno;
    }
  if (number == 0 && syncs && fsync (descriptor) != 0 && errno != EINVAL)
    number = errno;
  return close (descriptor) != 0 && number == 0 ? errno : number;
}

/* GIO's replace falls back to writing in place, and g_file_set_contents() names its temporary file
 * in errors and lets the umask cut the old permissions. */
gboolean
nf_store_bytes (GFile *file, GBytes *bytes, GError **error)
{
  const char *given = g_file_peek_path (file);
  if (given == NULL)
    return g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                    NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);

  GStatBuf status;
  gboolean exists = g_stat (given, &status) == 0;
  if (exists && g_access (given, W_OK) != 0)
    return fail_with (errno, error);
  if (exists && !S_ISREG (status.st_mode))
    {
      int descriptor = g_open (given, O_WRONLY | O_CLOEXEC, 0);
      int number = descriptor < 0 ? errno : write_all (descriptor, bytes, FALSE);

      return number == 0 || fail_with (number, error);
    }

  g_autofree char *resolved = realpath (given, NULL);
  const char *path = resolved != NULL ? resolved : given;
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".normalform-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, 0666);
  if (descriptor < 0)
    return fail_with (errno, error);

  if (exists)
    fchmod (descriptor, status.st_mode & 0777);

  int number = write_all (descriptor, bytes, TRUE);
  if (number == 0 && g_rename (temporary, path) != 0)
    number = errno;
  if (number != 0)
    g_unlink (temporary);
  return number == 0 || fail_with (number, error);
}

gboolean
nf_store (GFile *file, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  return nf_store_bytes (file, bytes, error);
}

char *
nf_file_stamp (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, NULL);

  return info != NULL ? g_strdup_printf ("%s %" G_GOFFSET_FORMAT, g_file_info_get_etag (info),
                                         g_file_info_get_size (info))
                      : NULL;
}
