subparsers:
  things:
    subcommands:
      list:
        meta: {function: things, pager: true, needs: [commands]}
        args:
          output: {short: -o, action: output_format}
          query: {long: --query, action: output_query}
          no_header: {long: --no-header, action: output_no_header}
      show:
        meta: {function: run, columns: [name]}
