<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{30}: %message%n</pattern>
    </encoder>
  </appender>
  <logger name="org.springframework.web.servlet" level="error"/>
  <logger name="org.springdoc" level="error"/>
  <root level="warn">
    <appender-ref ref="console"/>
  </root>
</configuration>
