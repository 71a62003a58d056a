#include "cli/cli.h"

NfExit
nf_command_export (NfCli *cli)
{
  guint format = NF_FORMAT_TEXT;

  if (!nf_cli_parse (cli, NF_CLI_READS | NF_CLI_TO, NULL, 1, 1)
      || !nf_cli_choice ("--to", cli->to, nf_format_ids, &format))
    return NF_EXIT_TROUBLE;

  g_autoptr (NfContents) contents = nf_cli_load (cli, cli->arguments[0], NULL);
  return contents != NULL ? nf_cli_write_grammar (cli, contents->reading->grammar, format,
                                                  contents->project, contents->bookmark)
                          : NF_EXIT_TROUBLE;
}
