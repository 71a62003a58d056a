/* Runs the fuzz target, which aborts on a fault, on its seeds and on the inputs that once broke it.
 */
#include "fuzz/fuzz-readers.h"
#include "support/support.h"

static void
test_corpus (gconstpointer format)
{
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "fuzz", "corpus", format, NULL);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  g_setenv ("NORMALFORM_FUZZ_FORMAT", format, TRUE);
  for (const char *name; (name = g_dir_read_name (listing)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *data = NULL;
      gsize size;

      g_test_message ("%s", name);
      g_assert_true (g_file_get_contents (path, &data, &size, NULL));
      LLVMFuzzerTestOneInput ((const guint8 *) data, size);
    }
}

int
main (int argc, char **argv)
{
  test_init (&argc, &argv);
  g_test_add_data_func ("/corpus/text", "text", test_corpus);
  g_test_add_data_func ("/corpus/json", "json", test_corpus);
  g_test_add_data_func ("/corpus/jflap", "jff", test_corpus);
  g_test_add_data_func ("/corpus/project", "xml", test_corpus);
  return g_test_run ();
}
