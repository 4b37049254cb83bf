spring:
  application.name: connect
  # Each document in this file is a named context, such as
  #   spring.config.activate.on-profile: local
  #   spring.http.serviceclient.connect.base-url: http://localhost:8083
  config.import: optional:file:${HOME:.}/.config/connect/contexts.yaml
  profiles.default: local
aphelper.definition: classpath:cli.yaml
