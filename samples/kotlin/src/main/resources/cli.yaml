meta: {description: A list of tasks.}
args:
  output: {short: -o, long: --output, action: output_format, global: true}
  fields: {long: --fields, action: output_fields, global: true}
subcommands:
  greet:
    meta: {help: say hello, function: tasks.greet}
    args:
      name: {long: --name}
  list:
    meta: {help: list the tasks, function: tasks.list}
    args:
      text: {long: --text, help: only tasks with this text}
      limit: {long: --limit, type: int}
  show:
    meta: {help: show one task, function: tasks.show}
    args:
      id: {type: int}
  watch:
    meta: {help: print the open tasks again and again, function: tasks.watch}
