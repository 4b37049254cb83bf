meta: {prog: ledger}
subcommands:
  book: {meta: {function: book}, args: {id: {type: int}}}
  stall: {meta: {function: stall}}
