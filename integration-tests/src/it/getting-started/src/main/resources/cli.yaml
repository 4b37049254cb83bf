meta:
  prog: bill
  description: Works out restaurant bills.
args:
  version: {long: --version, action: version, version: "bill ${build.version}"}
subcommands:
  split:
    meta:
      help: share a bill evenly
      function: billCommands.split
    args:
      amount: {type: decimal, help: the sum on the bill}
      people:
        short: -p
        long: --people
        type: int
        min: 1
        default: 2
        help: "how many pay (default: %(default)s)"
      round_up: {long: --round-up, action: store_true, help: pay whole amounts}
