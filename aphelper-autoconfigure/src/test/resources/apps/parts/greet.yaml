meta: {function: greet}
args:
  name: {}
