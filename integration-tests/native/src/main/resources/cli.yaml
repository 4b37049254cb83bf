include: ["classpath*:features/stock.yaml"]
meta:
  description: ${bundle:about}
  resource_bundle: texts
args:
  version: {long: --version, action: version, version: "shop ${build.version}"}
  url: {long: --url, global: true, env: SHOP_URL, sets: spring.datasource.url}
  profile: {long: --profile, global: true, sets: spring.profiles.active}
  greeting: {long: --greeting, global: true, sets: shop.greeting}
  customer: {long: --customer, global: true, default: guest}
  config: {long: --config, action: config_file}
  verbose: {short: -v, global: true, action: verbosity}
parents:
  printed:
    args:
      output: {short: -o, action: output_format}
      fields: {long: --fields, action: output_fields}
      query: {long: --query, action: output_query}
      no_header: {long: --no-header, action: output_no_header}
subcommands:
  echo:
    meta: {function: values.echo}
    args:
      words: {nargs: "*", complete: values.words}
  convert:
    meta: {function: values.convert}
    args:
      size: {long: --size, type: "enum:io.github.aphelper.fixture.Values.Size", default: small}
      sku: {long: --sku, default: a1}
      at: {long: --at, type: date_time, default: "2026-01-31T09:30:00Z"}
      month: {long: --month, default: 2026-01}
      link: {long: --link, default: "https://example.org/"}
      tags: {long: --tag, action: append, dest: tags}
  order:
    meta: {function: values.order, mcp: true}
    args:
      item: {}
      count: {long: --count, type: int, default: 1}
      mail: {long: --mail}
  parcel:
    meta: {function: values.parcel}
    args:
      street: {long: --street}
      grams: {long: --grams, type: int}
  items:
    meta: {function: results.items, parents: [printed], mcp: true, pager: true}
  payment:
    meta: {function: results.payment}
  table:
    meta: {function: results.table}
  later:
    meta: {function: results.later}
  undeclared:
    meta: {function: results.undeclared}
    args:
      kind: {choices: [record, bean]}
  closed:
    meta: {function: values.words, available: runs.whyClosed}
  greet:
    meta: {function: runs.greet}
  audited:
    meta: {function: runs.audited, properties: {shop.audit: "true"}}
  ask:
    meta: {function: runs.ask, confirm: "Go on?", mcp: true}
    args:
      pin: {long: --pin, secret: true, prompt: PIN}
  hold:
    meta: {function: runs.hold, lock: true}
  background:
    meta: {function: runs.background}
  listen:
    meta: {function: runs.listen}
