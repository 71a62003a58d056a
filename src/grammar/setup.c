#include "config.h"

#include "grammar/setup.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
nf_find_data_folder (const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  if (program == NULL)
    return NULL;

  g_autofree char *folder = g_path_get_dirname (program);
  g_autofree char *mark = g_build_filename (folder, "..", "meson-info", NULL);
  g_autofree char *path = g_build_filename (
      folder, "..", g_file_test (mark, G_FILE_TEST_IS_DIR) ? built : installed, NULL);
  return g_file_test (path, G_FILE_TEST_IS_DIR) ? g_steal_pointer (&path) : NULL;
}

void
nf_setup_locale (void)
{
  g_autofree char *folder = nf_find_data_folder ("po", "share/locale");

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
