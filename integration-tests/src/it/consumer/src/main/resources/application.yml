spring.application.name: tool
aphelper.definition: classpath:cli.yaml
