meta: {function: run, formatter_class: MetavarTypeHelpFormatter}
args:
  str: {long: --str, type: str, default: no}
  int: &number {long: --int, type: int, min: 1, max: 10}
  float: {<<: *number, long: --float, type: float}
  decimal: {long: --decimal, type: decimal}
  bool: {long: --bool, type: bool}
  path: {long: --path, type: path}
  file: {long: --file, type: existing_file}
  directory: {long: --directory, type: existing_directory}
  duration: {long: --duration, type: duration}
  date: {long: --date, type: date}
  time: {long: --time, type: date_time}
  uri: {long: --uri, type: uri}
  pairs: {long: --pairs, type: key_value, nargs: '*'}
  upper: {long: --upper, type: 'bean:upper'}
  twice: {long: --twice, action: 'bean:twice'}
