meta: {prog: app}
subcommands:
  say: {meta: {function: say}, args: {words: {nargs: '*'}}}
  login:
    meta: {function: login}
    args:
      user: {long: --user, required: true}
      password: {long: --password, secret: true, prompt: Password}
  child: {meta: {function: child}, args: {script: {}}}
  console: {meta: {function: console}}
  line: {meta: {function: line}}
  later: {meta: {function: later}}
  order: {meta: {function: order}}
  flow: {meta: {function: flow}}
  reader: {meta: {function: reader}}
  pick:
    meta: {function: say}
    args:
      conf: {long: --conf, type: path}
      live: {long: --live, complete: candidates}
      mode: {long: --mode, choices: [fast, Fat]}
      words: {nargs: '*'}
  exec:
    meta: {function: say}
    args:
      quiet: {long: --quiet, action: store_true}
      program: {}
      words: {nargs: ...}
