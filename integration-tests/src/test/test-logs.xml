<?xml version="1.0" encoding="UTF-8"?>
<!-- The brokers and clients inside the tests' JVM log here. The file is not on the class path, where the tested programs would find it. -->
<configuration>
  <appender name="file" class="ch.qos.logback.core.FileAppender">
    <file>target/tests.log</file>
    <encoder>
      <pattern>%d %level %logger: %msg%n</pattern>
    </encoder>
  </appender>
  <root level="INFO">
    <appender-ref ref="file"/>
  </root>
</configuration>
