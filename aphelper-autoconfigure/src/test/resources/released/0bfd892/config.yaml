get:
  top: 5
  tag: [a, b]
  label: {k: v}
  dry-run: true
