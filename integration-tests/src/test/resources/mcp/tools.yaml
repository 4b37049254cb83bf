meta: {prog: app, mcp: true, fromfile_prefix_chars: '@'}
args:
  verbose: {short: -v, dest: verbose, action: count, global: true}
subcommands:
  show:
    meta: {function: show, help: show the values, effect: read, requires: {loud: {AND: [name]}}}
    args:
      words: {nargs: '*'}
      name: {long: --name, help: whom}
      loud: {long: --loud, action: store_true}
      size: {long: --size, type: int, min: 1, max: 9, default: 3}
      json: {long: --json, action: store_const, const: json, dest: format}
      csv: {long: --csv, action: store_const, const: csv, dest: format}
      token: {long: --token, secret: true, env: TOKEN}
  order: {meta: {function: order}}
  rows: {meta: {function: rows}, args: {count: {type: int}}}
  meet: {meta: {function: meet}}
  hang: {meta: {function: hang}}
  drop: {meta: {function: hang, confirm: Sure?}}
  off: {meta: {function: hang, mcp: false}}
  secret: {meta: {function: hang, hidden: true}}
