<!-- One JSON object to a line. The stack's fault alarm counts those whose level is ERROR. -->
<configuration>
  <appender name="json" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder class="ch.qos.logback.classic.encoder.JsonEncoder">
      <withFormattedMessage>true</withFormattedMessage>
      <withMessage>false</withMessage>
      <withArguments>false</withArguments>
      <withContext>false</withContext>
      <withSequenceNumber>false</withSequenceNumber>
      <withNanoseconds>false</withNanoseconds>
      <withMDC>false</withMDC>
    </encoder>
  </appender>
  <root level="WARN">
    <appender-ref ref="json"/>
  </root>
</configuration>
