# The keys that came after b61f85c.
include: [reading.yaml, writing.yaml]
meta: {prog: store}
args:
  url: {long: --url, global: true, sets: store.url, mcp: false}
  verbose: {short: -v, global: true, action: verbosity}
