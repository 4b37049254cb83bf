# Names, choices and help texts that a careless script or page would run or garble.
meta:
  prog: tool
  description: ".so /etc/passwd 'quoted' \\fB back\\slash é"
args:
  quiet: {short: -q, long: --quiet, action: store_true, global: true, help: 'say $(touch pwned) `touch pwned`: less'}
subparsers:
  group:
    meta: {help: "it's a \"group\""}
    subcommands:
      sub:
        meta:
          function: crash
          markdown: true
          description: "# Title\n\n- one\n  1. two\n\n> quote\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n```\n.code\n```"
          examples: [{args: --json, help: as JSON}]
          requires: {json: {NOT: [tag]}}
        args:
          json: {long: --json, action: store_true, exclusive_group: format}
          jpeg: {long: --jpeg, action: store_true, exclusive_group: format}
          judge: {long: --judge, action: store_true}
          tag: {short: -t, long: --tag, action: append, choices: ['a $(touch pwned)', 'b `touch pwned`', "c it's \"q\" \\ *!", 'd:e']}
          file: {nargs: '*', type: path}
  'x $(touch pwned)':
    meta: {function: crash}
    args:
      in: {long: --in, type: existing_directory}
