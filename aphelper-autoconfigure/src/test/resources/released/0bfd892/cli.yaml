# The keys that came after 928ca15.
meta:
  prog: store
  description: ${bundle:about}
  resource_bundle: texts
  max_help_position: 30
  help_width: 70
  default_subcommand: get
  mcp: true
args:
  config: {long: --config, action: config_file, global: true}
subcommands:
  get:
    meta: {function: run, effect: read, unknown_args: rest}
    args:
      top: {long: --top, type: int, help: "${bundle:top}"}
      tag: {long: --tag, split: ","}
      label: {long: --label, type: key_value, action: append}
      dry_run: {long: --dry-run, action: store_true}
      input: {long: --input, type: path, allow_dash: true}
  list:
    meta: {function: things, starts: [schedules]}
    args:
      output: {long: --output, action: output_format}
      fields: {long: --fields, action: output_fields}
  drop:
    meta: {function: run, effect: destructive, confirm: "Drop %(name)s?"}
    args:
      name: {}
  search:
    meta: {function: "absent#search", optional: true}
