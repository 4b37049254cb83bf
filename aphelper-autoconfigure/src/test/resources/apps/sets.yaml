meta: {prog: app, mcp: true}
args:
  url: {long: --url, global: true, sets: app.url, env: APP_TEST_URL, default: nowhere}
  profile: {long: --profile, global: true, sets: spring.profiles.active}
  more: {long: --more, sets: spring.config.import}
  level: {long: --level, sets: logging.level.app.level}
  wait: {long: --wait, type: duration, sets: app.wait}
  hosts: {long: --host, action: append, dest: hosts, sets: app.hosts}
  fast: {long: --fast, action: store_true, sets: app.fast}
  key: {long: --key, secret: true, sets: app.key}
  config: {long: --config, action: config_file}
  verbose: {short: -v, action: verbosity, global: true}
subcommands:
  show:
    meta: {function: show}
  log:
    meta: {function: log}
  db:
    meta: {properties: {app.migrate: true, app.url: fixed}}
    subcommands:
      migrate:
        meta: {function: show, properties: {app.steps: 2}}
