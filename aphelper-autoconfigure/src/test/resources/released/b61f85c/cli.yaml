# The keys that came after 0bfd892.
meta:
  prog: store
  help_command: true
parents:
  paging:
    meta:
      inherit_rules: true
      requires: {page: {AND: [size]}}
    args:
      page: {long: --page, type: int}
      size: {long: --size, type: int}
subcommands:
  get:
    meta: {function: run, help: show a thing, category: reading, parents: [paging]}
    args:
      day: {long: --day, type: "enum:java.time.DayOfWeek"}
      unit: {long: --unit, choices: [kB, MiB], ignore_case: true}
      color: {long: --color, nargs: "?", const: always, require_equals: true}
      define: {short: -D, type: key_value, action: append, const: "true"}
      name: {nargs: "?"}
  export:
    meta: {function: run, help: write all things, category: writing, attach: never}
    args:
      target: {type: path, atomic: true}
  sync:
    meta: {function: run, help: fetch the things, category: writing, available: commands.whyNot, lock: true}
  flush:
    meta: {function: run, help: empty the cache, category: writing, attach: required}
  drop:
    meta: {function: run, help: remove all things, confirm: true}
