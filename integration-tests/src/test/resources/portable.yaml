meta: {prog: app, description: Zoë’s tool.}
subcommands:
  say: {meta: {function: say}, args: {words: {nargs: '*'}}}
  poem: {meta: {function: poem}}
  end: {meta: {function: end}, args: {code: {type: int}}}
  pid: {meta: {function: pid}}
  copy: {meta: {function: copy}, args: {from: {type: existing_file, allow_dash: true}, to: {type: path, allow_dash: true}}}
  keep: {meta: {function: keep}, args: {from: {type: existing_file, allow_dash: true}, to: {type: path, atomic: true}}}
  places: {meta: {function: places}, args: {output: {short: -o, action: output_format}}}
  login:
    meta: {function: login}
    args:
      password: {long: --password, secret: true, prompt: Password}
      flavour: {long: --flavour, choices: [crème]}
  order: {meta: {function: order}}
  lines: {meta: {function: lines}}
  sleep: {meta: {function: sleep}}
  child: {meta: {function: child}}
