meta:
  description: Manages the connectors of a Kafka Connect cluster.
args:
  context:
    long: --context
    global: true
    env: CONNECT_CONTEXT
    sets: spring.profiles.active
    help: a context from ~/.config/connect/contexts.yaml
  url:
    long: --url
    global: true
    type: uri
    required: true
    sets: spring.http.serviceclient.connect.base-url
    help: the cluster's address, unless the context has one
  token: {long: --token, global: true, secret: true, env: CONNECT_TOKEN, help: a bearer token}
  verbose: {short: -v, global: true, action: verbosity}
parents:
  named:
    args:
      name: {help: the connector, complete: connectorCommands.names}
  printed:
    args:
      output: {short: -o, action: output_format}
      fields: {long: --fields, action: output_fields}
      query: {long: --query, action: output_query}
      no_header: {long: --no-header, action: output_no_header}
subcommands:
  list:
    meta:
      help: list the connectors
      function: connectorCommands.list
      parents: [printed]
      columns: [name, connector.state, tasks]
      pager: true
  status:
    meta: {help: show a connector and its tasks, function: connectorCommands.status, parents: [named, printed]}
  health:
    meta: {help: 'list what has failed, and then exit with 3', function: connectorCommands.health, parents: [printed]}
  config:
    meta: {help: show a connector's settings, function: connectorCommands.config, parents: [named, printed]}
  edit:
    meta: {help: change a connector's settings in your editor, function: connectorCommands.edit, parents: [named]}
  restart:
    meta: {help: restart a connector, function: connectorCommands.restart, parents: [named]}
  delete:
    meta: {help: delete a connector, function: connectorCommands.delete, parents: [named], confirm: "Delete %(name)s?"}
