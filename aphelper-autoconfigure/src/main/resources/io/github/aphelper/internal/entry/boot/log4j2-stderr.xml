<?xml version="1.0" encoding="UTF-8"?>
<!-- Used in place of Boot's console-only default, which writes to standard output. -->
<Configuration status="WARN">
  <Properties>
    <Property name="CONSOLE_LOG_PATTERN">%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %5p %c{1.} : %m%n%xwEx</Property>
  </Properties>
  <Appenders>
    <Console name="Console" target="SYSTEM_ERR" follow="true">
      <PatternLayout pattern="${sys:CONSOLE_LOG_PATTERN}"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="warn">
      <AppenderRef ref="Console"/>
    </Root>
  </Loggers>
</Configuration>
