subcommands:
  sell:
    meta: {function: sales.sell}
    args:
      items: {nargs: +}
      wait: {long: --wait, action: store_true}
  sold:
    meta: {function: sales.sold, parents: [printed]}
  count:
    meta: {function: stocktaking.count}
