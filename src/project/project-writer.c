#include "formats/xml.h"
#include "project/project-file.h"

#include <string.h>

/* XML cannot hold most control characters, so they are written as \uXXXX. */
static void
write_text (NfXmlWriter *xml, const char *element, const char *text)
{
  g_autoptr (GString) safe = g_string_sized_new (strlen (text));

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if ((c < ' ' && c != '\n' && c != '\t') || c == 0xFFFE || c == 0xFFFF
          || (c == '\\' && p[1] == 'u'))
        g_string_append_printf (safe, "\\u%04X", c);
      else
        g_string_append_unichar (safe, c);
    }
  nf_xml_leaf (xml, element, safe->str);
}

static void
write_names (NfXmlWriter *xml, const char *element, const GArray *names)
{
  nf_xml_open (xml, element, NF_XML_LINE);
  for (guint i = 0; i < names->len; i++)
    write_text (xml, nf_name_kind (g_array_index (names, NfName, i)) == NF_TERMINAL ? "t" : "n",
                nf_name_text (g_array_index (names, NfName, i)));
  nf_xml_close (xml);
}

static void
set_number (const NfXmlWriter *xml, const char *attribute, guint number)
{
  g_autofree char *digits = g_strdup_printf ("%u", number);
  nf_xml_set (xml, attribute, digits);
}

static void
write_row (NfXmlWriter *xml, const NfRow *row)
{
  if (row->problem != NULL)
    {
      nf_xml_open (xml, "unfinished", NF_XML_LINE);
      write_text (xml, "left", row->typed_left);
      write_text (xml, "right", row->typed_right);
    }
  else
    {
      nf_xml_open (xml, "rule", row->rights->len > 1 ? NF_XML_BLOCK : NF_XML_LINE);
      write_names (xml, "left", row->left);
      for (guint i = 0; i < row->rights->len; i++)
        if (nf_row_right (row, i) != NULL)
          write_names (xml, "right", nf_row_right (row, i));
        else
          nf_xml_leaf (xml, "blank", "");
    }
  nf_xml_close (xml);
}

static void
write_sheet (NfXmlWriter *xml, const char *element, const NfSheet *sheet)
{
  nf_xml_open (xml, element, NF_XML_BLOCK);
  if (sheet->start != 0)
    write_text (xml, "start", nf_name_text (sheet->start));
  if (sheet->spare->len > 0)
    write_names (xml, "symbols", sheet->spare);
  for (guint i = 0; i < sheet->rows->len; i++)
    write_row (xml, nf_sheet_row (sheet, i));
  if (sheet->source != NULL)
    write_text (xml, "source", sheet->source);
  nf_xml_close (xml);
}

static void
write_options (NfXmlWriter *xml, const NfOptions *options)
{
  g_autofree char *steps = nf_options_format_steps (options);

  nf_xml_open (xml, "conversion", NF_XML_LINE);
  nf_xml_set (xml, "pipeline", nf_pipeline_id (options->pipeline));
  if (options->pipeline == NF_PIPELINE_CUSTOM)
    nf_xml_set (xml, "steps", steps);
  nf_xml_set (xml, "names", nf_naming_ids[options->naming]);
  nf_xml_set (xml, "split", nf_split_ids[options->split]);
  nf_xml_set (xml, "empty-word", options->drop_empty ? "drop" : "keep");
  if (options->max_rules != NF_DEFAULT_MAX_RULES)
    set_number (xml, "max-rules", options->max_rules);
  nf_xml_close (xml);
}

static void
write_progress (NfXmlWriter *xml, const NfProgress *progress)
{
  nf_xml_open (xml, "practice", NF_XML_BLOCK);
  set_number (xml, "step", progress->step);
  set_number (xml, "sets-done", progress->n_sets_done);
  write_options (xml, &progress->options);
  write_sheet (xml, "task", progress->task);
  write_sheet (xml, "given", progress->given);
  write_names (xml, "picked", progress->picked);
  write_sheet (xml, "work", progress->work);
  for (guint i = 0; i < progress->options.n_steps && i <= progress->step; i++)
    {
      nf_xml_open (xml, "tally", NF_XML_LINE);
      set_number (xml, "mistakes", progress->tallies[i].mistakes);
      set_number (xml, "hints", progress->tallies[i].hints);
      set_number (xml, "shown", progress->tallies[i].shown);
      nf_xml_close (xml);
    }
  nf_xml_close (xml);
}

char *
nf_project_write (const NfProject *project, NfBookmark bookmark)
{
  NfXmlWriter xml = nf_xml_writer_begin ();

  nf_xml_open (&xml, "normalform", NF_XML_BLOCK);
  set_number (&xml, "version", NF_PROJECT_VERSION);
  if (*project->title != '\0')
    write_text (&xml, "title", project->title);
  if (*project->notes != '\0')
    write_text (&xml, "notes", project->notes);
  write_sheet (&xml, "grammar", project->sheet);
  write_options (&xml, &project->options);

  nf_xml_open (&xml, "bookmark", NF_XML_LINE);
  set_number (&xml, "stage", bookmark.stage);
  set_number (&xml, "move", bookmark.move);
  nf_xml_close (&xml);

  for (guint i = 0; project->words[i] != NULL; i++)
    write_text (&xml, "word", project->words[i]);
  if (*project->answer != '\0')
    write_text (&xml, "answer", project->answer);
  if (project->progress.task != NULL)
    write_progress (&xml, &project->progress);
  nf_xml_close (&xml);
  return nf_xml_writer_end (&xml);
}
