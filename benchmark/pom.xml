<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hearsay</groupId>
    <artifactId>hearsay</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>hearsay-benchmark</artifactId>
  <description>The Java twin of the C++ baseline. Only the checks build this module.</description>

  <dependencies>
    <dependency>
      <groupId>org.hearsay</groupId>
      <artifactId>hearsay-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
