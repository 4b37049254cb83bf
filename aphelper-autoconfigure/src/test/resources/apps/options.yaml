func: show
arguments:
  - {name: --debug, action: store_true}
  - {name: --name}
  - {name: --logging.own}
  - {name: rest, nargs: '*'}
