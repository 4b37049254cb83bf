aphelper:
  definition: classpath:cli.yaml
  beans: needed
  shell.operators: true
spring:
  application.name: shop
  datasource.url: jdbc:postgresql://127.0.0.1:1/none
  sql.init.mode: always
shop.greeting: hello
---
spring.config.activate.on-profile: german
shop.greeting: hallo
