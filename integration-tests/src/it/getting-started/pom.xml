<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>bill</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>io.github.aphelper</groupId>
      <artifactId>aphelper-spring-boot-starter</artifactId>
      <version>0.1.0-SNAPSHOT</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>bill</finalName>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <executions>
          <!-- Gives the program its version. -->
          <execution>
            <id>build-info</id>
            <goals><goal>build-info</goal></goals>
          </execution>
          <!-- Fails the build if the definition does not fit the code. -->
          <execution>
            <id>check-definition</id>
            <phase>process-test-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <arguments>
                <argument>--aphelper-check</argument>
                <argument>--strict</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Java 24 and later warn without this when the program uses the terminal. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries><Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
