# A second definition for the consumer's jar.
meta: {}
subcommands:
  deaf: {meta: {function: deaf}, args: {file: {}}}
  touch: {meta: {function: touch}, args: {file: {}}}
  child: {meta: {function: child}}
  pooled: {meta: {function: pooled}}
  quit: {meta: {function: quit}}
  apart:
    meta: {attach: never}
    subcommands:
      child: {meta: {function: child}}
  live: {meta: {function: heap, attach: required}}
  login:
    meta: {function: login}
    args:
      user: {long: --user, default: ada}
      password: {long: --password, secret: true, prompt: Password}
