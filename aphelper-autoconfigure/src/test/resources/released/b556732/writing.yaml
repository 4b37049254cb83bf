subparsers:
  things:
    subcommands:
      migrate:
        meta: {function: run, properties: {store.migrate: "true"}}
