spring:
  application.name: accounts
  datasource.url: jdbc:h2:file:./data/accounts;AUTO_SERVER=TRUE
  jpa.hibernate.ddl-auto: validate
management.endpoint.health.probes.enabled: true
accounts.census-every: 1m

aphelper:
  definition: classpath:cli.yaml
  mode: service
  beans: needed
  attach.enabled: true
  service:
    command-properties:
      spring.datasource.hikari.maximum-pool-size: 3
      logging.level.root: error
