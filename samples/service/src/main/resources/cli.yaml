meta:
  description: Without a command, this serves the accounts over HTTP.
  mcp: true
args:
  dry_run: {long: --dry-run, action: store_true, global: true, help: roll back what the command changes}
subcommands:
  list:
    meta: {help: list the accounts, function: accountCommands.list}
  add:
    meta: {help: add an account, function: accountCommands.add}
    args:
      login: {}
  enrol:
    meta: {help: add the accounts of a team, function: teamCommands.enrol}
    args:
      logins: {nargs: +}
  lock:
    meta: {help: lock an account, function: accountCommands.lock}
    args:
      login: {}
  load:
    meta: {help: add an account for each line of standard input, function: accountCommands.load, lock: true}
  password:
    meta: {help: suggest a password, function: passwordCommands.suggest}
  export:
    meta: {help: print every account, function: accountCommands.export}
    args:
      output: {short: -o, action: output_format, default: csv}
      fields: {long: --fields, action: output_fields}
