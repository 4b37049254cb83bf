# Everything that goes beyond argparse, for the fuzzers to start from.
meta:
  markup: true
  show_rules: true
  suggest_on_error: true
  formatter_class: [ParagraphHelpFormatter, ArgumentDefaultsHelpFormatter]
  description: ['[bold]One[/] `two`', '', 日本語]
parents:
  common: {args: {debug: {long: --debug, action: store_true}}}
args:
  verbose: &flag {short: -v, action: count, global: true, env: VERBOSE}
  key: {short: -k, long: --key, secret: true, global: true, help: '%(default)5s'}
subcommands:
  a:
    meta:
      markdown: true
      intermixed: true
      parents: [common]
      epilog: "# H\n\n- *a*\n  1. `b`\n\n> c\n\n| d |\n| -: |\n| [e](f) |"
      examples: [{args: -t 1s, help: one}]
      requires:
        - {when: {given: t}, EXACTLY_ONE: [d, {NOT: [n]}, {value: u, is: [x, y]}]}
    args:
      t: {short: -t, type: duration, max: 1h}
      d: {short: -d, type: date_time, min: '2020-01-01T00:00'}
      n: {short: -n, type: decimal, min: 0, nargs: +}
      u: {short: -u, type: uri, pattern: '[a-z:/]+'}
      p: {short: -p, type: key_value, action: append, default: [a=b]}
      b: {<<: *flag, short: -b, global: false}
      rest: {nargs: '*', type: date}
  b: {meta: {hidden: true, aliases: [c]}, args: {path: {type: path, secret: true}}}
