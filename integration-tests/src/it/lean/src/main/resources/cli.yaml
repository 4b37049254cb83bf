meta: {prog: lean}
subcommands:
  rows: {meta: {function: rows}}
