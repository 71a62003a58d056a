/* An article that pdflatex compiles with the base packages alone. */
#include "formats/latex.h"
#include "formats/markup.h"

#include <string.h>

static const char preamble[] =
    "\\documentclass[11pt,a4paper]{article}\n\\usepackage[utf8]{inputenc}\n\\usepackage{amsmath,"
    "amssymb}\n"
    "\\addtolength{\\textwidth}{3cm}\\addtolength{\\oddsidemargin}{-1.5cm}\n\\addtolength{"
    "\\textheight}{3cm}\\addtolength{\\topmargin}{-2cm}\n"
    "\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{4pt}\\raggedright\n"
    "\\newenvironment{points}{\\begin{itemize}\\setlength{\\itemsep}{1pt}\\setlength{\\parskip}{"
    "0pt}}{\\end{itemize}}\n"
    "\\newenvironment{rules}{\\begin{list}{}{\\setlength{\\labelwidth}{5em}\\setlength{"
    "\\leftmargin}{5.5em}\\setlength{\\itemsep}{1pt}\\setlength{\\parsep}{0pt}}}{\\end{list}}\n";

/* `T_a` and `V_N` in a sentence get their subscript. */
static void
escape (GString *out, const char *text)
{
  g_auto (GStrv) parts =
      g_regex_split_simple ("\\b([A-Z])(?:_([A-Za-z][A-Za-z0-9]*)|([0-9]+))\\b()", text, 0, 0);

  for (guint i = 0, n = g_strv_length (parts); i < n; i += 5)
    {
      nf_append_latex_text (out, parts[i], TRUE);
      if (i + 3 < n)
        g_string_append_printf (out, "$\\mathrm{%s_{%s%s}}$", parts[i + 1], parts[i + 2],
                                parts[i + 3]);
    }
}

/* Cyrillic needs a font encoding that a small TeX installation lacks; there it is shown by codes.
 */
static void
declare_cyrillic (GString *head, const char *body)
{
  g_autoptr (GString) codes = g_string_new (NULL);

  for (gunichar c = 0x401; c <= 0x451; c++)
    if (g_utf8_strchr (body, -1, c) != NULL)
      g_string_append_printf (codes, "\\DeclareUnicodeCharacter{%04X}{[U+%04X]}\n", c, c);
  if (codes->len > 0)
    g_string_append_printf (head, "\\IfFileExists{t2aenc.def}{\\usepackage[T2A]{fontenc}}{\n%s}\n",
                            codes->str);
}

static void
wrap (GString *out, const char *title)
{
  g_autoptr (GString) head = g_string_new (preamble);

  declare_cyrillic (head, out->str);
  g_string_append (head, "\\begin{document}\n");
  g_string_append (g_string_prepend (out, head->str), "\\end{document}\n");
}

static void
write_grammar (GString *out, const NfGrammar *grammar, const NfTrace *trace)
{
  NfString heads = nf_grammar_heads (grammar);

  g_string_append (out, "\\begin{rules}\n");
  for (guint i = 0; i < heads.length; i++)
    {
      NfRules rules = nf_grammar_rules_of (grammar, heads.at[i]);

      nf_append_latex_symbol (g_string_append (out, "\\item[{$"), nf_grammar_symbols (grammar),
                              heads.at[i]);
      g_string_append (out, " \\to$}]");
      for (guint k = 0; k < rules.length; k++)
        {
          const NfRule *rule = rules.at[k];
          gboolean is_new = trace != NULL && nf_trace_find_added (trace, rule) != NF_NO_RULE;

          g_string_append_printf (out, "%s$%s{%s", k > 0 ? "~$\\mid$\n  " : " ",
                                  is_new ? "\\underline" : "",
                                  rule->length == 0 ? "\\varepsilon" : "");
          for (guint s = 0; s < rule->length; s++)
            nf_append_latex_symbol (g_string_append (out, s == 0        ? ""
                                                          : s % 16 == 0 ? "}$\n  ${"
                                                                        : "\\,"),
                                    nf_grammar_symbols (grammar), rule->rhs[s]);
          g_string_append (out, "}$");
        }
      g_string_append_c (out, '\n');
    }
  g_string_append (out, "\\end{rules}\n\n");
}

const NfMarkup nf_markup_latex = {
  .escape = escape,
  .wrap = wrap,
  .grammar = write_grammar,
  .headings = { { "{\\LARGE\\bfseries ", "\\par}\\medskip\n\n" },
                { "\\section*{", "}\n" },
                { "\\subsubsection*{", "}\n" } },
  .paragraph = { "", "\n\n" },
  .list = { "\\begin{points}\n", "\\end{points}\n\n" },
  .items = { { "\\item[$\\bullet$] ", "\n" },
             { "\\item[$+$] ", "\n" },
             { "\\item[$-$] ", "\n" },
             { "\\item[$\\checkmark$] ", "\n" },
             { "\\item[$\\times$] ", "\n" } },
};
