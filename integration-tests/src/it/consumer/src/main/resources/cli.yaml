meta:
  fromfile_prefix_chars: '@'
subcommands:
  echo:
    meta: {function: echo}
    args:
      name: {long: --name, default: nobody}
      debug: {long: --debug, action: store_true}
      trace: {long: --trace, action: store_true}
      color: {long: --color, choices: [red, rose], help: a colour}
  property:
    meta: {function: property}
    args:
      key: {}
      name: {long: --name}
  fail:
    meta: {function: fail}
    args:
      code: {type: int}
  crash: {meta: {function: crash}}
  cat: {meta: {function: cat}}
  copy:
    meta: {function: copy}
    args: {from: {type: existing_file, allow_dash: true}, to: {type: path}}
  yes: {meta: {function: yes}}
  log: {meta: {function: log}}
  sleep: {meta: {function: sleep}}
  spin: {meta: {function: spin}}
  heap: {meta: {function: heap}}
  login:
    meta: {function: login}
    args:
      user: {long: --user, prompt: true}
      password: {long: --password, secret: true, prompt: Password}
