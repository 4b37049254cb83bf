meta: {prog: notes, help_command: true, subparser_required: true, subparser_metavar: COMMAND, allow_abbrev: false}
args:
  define: {short: -D, dest: settings, type: key_value, action: append, const: "true", global: true}
parents:
  paging:
    meta:
      inherit_rules: true
      requires: [{when: {given: offset}, AND: [{given: limit}]}]
    args:
      limit: {long: --limit, type: int}
      offset: {long: --offset, type: int}
subcommands:
  add:
    meta: {function: notes.add, category: notes, help: add a note, allow_abbrev: false, exclusive_groups: {text: {required: true}}}
    args:
      text: {nargs: "?", default: ==SUPPRESS==, exclusive_group: text}
      text_option: {long: --text, exclusive_group: text}
      priority: {short: -p, long: --priority, type: "enum:io.github.aphelper.port.Notes.Priority", default: normal}
  list:
    meta: {function: notes.list, category: notes, help: list the notes, allow_abbrev: false, parents: [paging]}
    args:
      folder: {nargs: "?", default: inbox}
      format: {long: --format, choices: [text, json], ignore_case: true, default: text}
      color: {long: --color, nargs: "?", require_equals: true, const: always, default: auto}
  connect:
    meta: {function: notes.connect, category: server, help: connect to the server}
  sync:
    meta: {function: notes.sync, category: server, help: send the notes, available: notes.whyOffline}
