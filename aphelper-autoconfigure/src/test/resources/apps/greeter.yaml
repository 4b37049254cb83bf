meta: {}
subcommands:
  greet: {include: ./parts/greet.yaml}
