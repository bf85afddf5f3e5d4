<?xml version="1.0" encoding="UTF-8"?>
<!--
  For `mvn test` and your IDE. Running needs no build: Hearsay compiles the sources itself.
  On another machine, or after an upgrade, run `hearsay maven` once, so that Maven finds Hearsay.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>study</groupId>
  <artifactId>@NAME@</artifactId>
  <version>1</version>

  <properties>
    <hearsay.version>@VERSION@</hearsay.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-protocols</artifactId>
      <version>${hearsay.version}</version>
    </dependency>
    <dependency>
      <!-- The test kit. -->
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-host</artifactId>
      <version>${hearsay.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>@NAME@</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
